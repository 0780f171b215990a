"""The errors that bidcheck shows to its users."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches

_QUOTED_CHARACTERS = 60
_PLACES_NAMED = 4
_VALUE = re.compile(r"""(?<!\w)'[^']*'|"[^"]*\"""")


@dataclass(frozen=True)
class Problem:
    """One thing wrong with an input or a rule file, and where it is."""

    file: str
    line: int | None
    cause: str
    field: str | None = None
    # In a table: the column's own header, and the cell as a formula would name it.
    header: str | None = None
    cell: str | None = None
    count: int = 1  # of the places that have this same fault
    other_places: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        for name in ("file", "cause", "field", "header"):
            if text := getattr(self, name):
                object.__setattr__(self, name, printable(text))

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        label = self.header or self.field
        what = f"{self.cell} ({label})" if self.cell and label else self.cell or label
        said = ": ".join(part for part in (place, what, self.cause) if part)
        if self.count == 1:
            return said
        others = ", ".join(self.other_places[:_PLACES_NAMED]) + (", ..." if self.count - 1 > _PLACES_NAMED else "")
        return f"{said} [{self.count:,} times; also {others}]"


def once_each(problems: Iterable[Problem]) -> list[Problem]:
    """One problem for each cause in each column of a file, whatever the value that it quotes, with its count."""
    by_cause: dict[tuple[str | None, ...], list[Problem]] = {}
    for each in dict.fromkeys(problems):
        workbook = re.sub(r"\[[^\[\]]*\]$", "", each.file)
        cause = _VALUE.sub("", each.cause, count=1)
        by_cause.setdefault((workbook, each.header or each.field, cause), []).append(each)
    return [_with_others(*alike) for alike in by_cause.values()]


def _with_others(first: Problem, *others: Problem) -> Problem:
    places = list(first.other_places)
    for each in others:
        line = f"line {each.line}" if each.file == first.file else f"{each.file}:{each.line}"
        places += [each.cell or line, *each.other_places]
    places = [place for place in dict.fromkeys(places) if place != first.cell]
    return replace(first, count=len(places) + 1, other_places=tuple(places))


class BidcheckError(Exception):
    """Base of every error that is meant for a user's eyes."""


class InputError(BidcheckError):
    """The input cannot be used."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class LimitError(InputError):
    """The input is beyond one of the stated limits."""


class RuleError(InputError):
    """The rule files cannot be used."""


class EngineError(BidcheckError):
    """An evaluator or the solver is unavailable, or failed."""


def printable(text: str) -> str:
    """With no character that a terminal would obey, such as an escape."""
    return text if text.isprintable() else "".join(each if each.isprintable() else repr(each)[1:-1] for each in text)


def quoted(value: object) -> str:
    """A user's value, cut to a length that suits a message."""
    text = str(value)
    return repr(text if len(text) <= _QUOTED_CHARACTERS else text[:_QUOTED_CHARACTERS] + "...")


def first_of(names: Sequence[str], most: int = 5) -> str:
    """A few of them, with a count of the rest."""
    return ", ".join(names[:most]) + (f" and {len(names) - most:,} more" if len(names) > most else "")


def nearest(name: str, known: Iterable[str]) -> str | None:
    by_lower_case = {candidate.lower(): candidate for candidate in known}
    near = get_close_matches(name[:_QUOTED_CHARACTERS].lower(), by_lower_case, n=1)
    return by_lower_case[near[0]] if near else None


def suggestion(name: str, known: Iterable[str]) -> str:
    """A clause naming the nearest known name, or nothing if none is near."""
    return f"; did you mean {found!r}?" if (found := nearest(name, known)) else ""
