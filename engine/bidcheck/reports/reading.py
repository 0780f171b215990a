"""How files were read, for a person: in full for `bidcheck read`, and as a line for each table in a report."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from itertools import groupby
from textwrap import wrap
from typing import Any

from bidcheck.errors import Problem
from bidcheck.facts.readings import TABLE, ColumnUse, Reading
from bidcheck.facts.tables import Facts
from bidcheck.files.sources import Inputs
from bidcheck.limits import Limits
from bidcheck.readers import read_with_context
from bidcheck.readers.choices import Names, maps_of
from bidcheck.reports.report import FORMAT_VERSION, Gaps, plural

_WIDTH = 118
_MARGIN = 13


@dataclass(frozen=True)
class Account:
    readings: list[Reading]
    problems: list[Problem]
    notes: list[str]

    @classmethod
    def of(cls, facts: Facts) -> "Account":
        return cls(facts.readings, facts.problems, facts.notes)

    @property
    def gaps(self) -> Gaps:
        return Gaps(unread=[gap for each in self.readings for gap in each.gaps])

    @property
    def exit_status(self) -> int:
        return 2 if self.problems else 0

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT_VERSION,
            "status": self.exit_status,
            "reading": list(map(asdict, self.readings)),
            "gaps": {"unread": list(map(asdict, self.gaps.unread))},
            "errors": list(map(asdict, self.problems)),
            "notes": self.notes,
        }

    def lines(self) -> Iterator[str]:
        for each in self.readings:
            yield headline(each)
            for label, items in _details(each) if each.kind else ():
                for position, line in enumerate(line for item in items for line in _wrapped(item)):
                    yield f"  {'' if position else label + ':'}".ljust(_MARGIN) + line
            yield ""
        yield from (f"note: {note}" for note in self.notes)
        yield self._conclusion()

    def _conclusion(self) -> str:
        said = [f"Read {plural(sum(each.records for each in self.readings), 'record')}."]
        if self.gaps:
            said.append(f"Gaps: {self.gaps}.")
        if self.problems:
            said.append(f"{plural(len(self.problems), 'error')} must be mended before the input can be used.")
        return " ".join(said)


def read(
    inputs: Inputs,
    *,
    columns: Inputs | None = None,
    skip_sheets: Names = (),
    round: bool = False,
    limits: Limits | None = None,
) -> Account:
    """How each file and sheet is read, and what is left out. Nothing is judged."""
    return Account.of(read_with_context(inputs, (), limits, maps_of(columns, skip_sheets, round)))


def headline(reading: Reading) -> str:
    """Such as: book.xlsx[Offers]: supply bids, 2 records for 24 hours."""
    if reading.kind is None:
        return f"{reading.name}: nothing is read{''.join(f'; {each.why}' for each in reading.left_out)}"
    if not reading.records:
        return f"{reading.name}: no record is read"
    hours = f" for {plural(reading.hours, 'hour')}" if reading.hours else ""
    return f"{reading.name}: {reading.kind.replace('_', ' ')}, {plural(reading.records, 'record')}{hours}"


def headlines(readings: Sequence[Reading]) -> list[str]:
    """Of a desk's own tables, where the kind of record was worked out from the headers."""
    return [headline(each) for each in readings if each.format == TABLE]


def _details(reading: Reading) -> Iterator[tuple[str, list[str]]]:
    if reading.format == TABLE:
        by_map = f", with the column map {reading.column_map}" if reading.column_map else ""
        yield "format", [f"a table with its header in row {reading.header_line}{by_map}"]
    else:
        yield "format", [reading.format]
    yield "columns", list(_columns(reading.columns))
    yield "each row", [f"{each.field} is {each.value} ({each.source})" for each in reading.given]
    yield "first", [reading.first]
    yield "rounded", [plural(reading.rounded, "number")] if reading.rounded else []
    yield "left out", [f"{each.where}{f' {each.text!r}' if each.text else ''}: {each.why}" for each in reading.left_out]


def _columns(columns: list[ColumnUse]) -> Iterator[str]:
    """Hours that are laid out across take one line."""
    for is_hour, run in groupby(columns, lambda each: each.field.startswith("hour ")):
        own = list(run)
        if is_hour and len(own) > 1:
            first, last = own[0], own[-1]
            yield f"{first.column}-{last.column}  {first.header} ... {last.header} -> {first.field} ... {last.field}"
        else:
            yield from (f"{each.column:<3}{each.header} -> {each.field}" for each in own)


def _wrapped(text: str) -> list[str]:
    return wrap(text, _WIDTH - _MARGIN, subsequent_indent="  ", break_on_hyphens=False)
