"""The errors that bidcheck shows to its users."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

_QUOTED_CHARACTERS = 60


@dataclass(frozen=True)
class Problem:
    """One thing wrong with an input or a rule file, and where it is."""

    file: str
    line: int | None
    cause: str
    field: str | None = None

    def __post_init__(self) -> None:
        for name in ("file", "cause", "field"):
            if text := getattr(self, name):
                object.__setattr__(self, name, printable(text))

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return ": ".join(part for part in (place, self.field, self.cause) if part)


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


def nearest(name: str, known: Iterable[str]) -> str | None:
    by_lower_case = {candidate.lower(): candidate for candidate in known}
    near = get_close_matches(name[:_QUOTED_CHARACTERS].lower(), by_lower_case, n=1)
    return by_lower_case[near[0]] if near else None


def suggestion(name: str, known: Iterable[str]) -> str:
    """A clause naming the nearest known name, or nothing if none is near."""
    return f"; did you mean {found!r}?" if (found := nearest(name, known)) else ""
