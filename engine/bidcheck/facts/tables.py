"""Facts as tables: a row for each hour of each record, a column for each field that any row fills.

A field that a row's format cannot carry is true in the column `field?`. Each row also has its `file`, `line` and whether
it is `history`. `as_of` is a download's time stamp, and `turn` the order of the sources, where a deletion needs it.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from decimal import Decimal
from functools import lru_cache
from typing import Any

from pydantic import BaseModel

from bidcheck.errors import Problem
from bidcheck.facts import calendar
from bidcheck.facts.fixed import to_fixed
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.readings import Reading
from bidcheck.tabular import Cell, Table

FactRow = dict[str, Cell]
_TO_CELL: dict[type, Callable[[Any], Cell]] = {
    Decimal: to_fixed,
    datetime: calendar.instant,
    date: calendar.day_number,
    str: str,
    bool: bool,
}


@dataclass(frozen=True)
class InputFile:
    name: str
    digest: str
    password_removed: bool = False  # before the digest was taken, since a digest would let one test guesses


@dataclass
class Facts:
    """All that some input states, and what was wrong with it."""

    tables: dict[str, Table] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    inputs: list[InputFile] = field(default_factory=list)
    readings: list[Reading] = field(default_factory=list)

    @classmethod
    def joined(cls, parts: Iterable["Facts"]) -> "Facts":
        whole = cls()
        stacked: dict[str, list[Table]] = {}
        for part in parts:
            whole.problems += part.problems
            whole.notes += part.notes
            whole.inputs += part.inputs
            whole.readings += part.readings
            for kind, table in part.tables.items():
                if table.height:
                    stacked.setdefault(kind, []).append(table)
        whole.tables = {kind: Table.joined(tables) for kind, tables in stacked.items()}
        return whole

    @classmethod
    def in_turn(cls, parts: Sequence["Facts"]) -> "Facts":
        """Joined, with their order kept: a deletion withdraws only the bids that came before it."""
        if not any(kind.startswith("deletion") for part in parts for kind in part.tables):
            return cls.joined(parts)
        return cls.joined(
            replace(part, tables={kind: _with_turn(kind, table, turn) for kind, table in part.tables.items()})
            for turn, part in enumerate(parts)
        )

    def without(self, *kinds: str) -> "Facts":
        return replace(self, tables={kind: table for kind, table in self.tables.items() if kind not in kinds})

    def as_history(self) -> "Facts":
        tables = {kind: table.with_columns(history=True) for kind, table in self.tables.items()}
        return replace(self, tables=tables)

    def rows(self, kind: str) -> list[FactRow]:
        return self.tables[kind].rows() if kind in self.tables else []

    @property
    def row_count(self) -> int:
        return sum(table.height for table in self.tables.values())


def _with_turn(kind: str, table: Table, turn: int) -> Table:
    return table.with_columns(turn=turn) if "submitted_at" in KINDS[kind].fields else table


@lru_cache(maxsize=4096)
def unknown_column(field_name: str) -> str:
    return field_name.partition(".")[0].partition("#")[0] + "?"


def item_columns(columns: Iterable[str], name: str) -> list[str]:
    """The columns of a list field, up to the last that any row fills."""
    positions = [int(column[len(name) + 1 :]) for column in columns if column.startswith(name + "#")]
    return [f"{name}#{position}" for position in range(max(positions, default=0) + 1)]


def flattened(model: BaseModel, prefix: str = "", suffix: str = "") -> FactRow:
    row: FactRow = {}
    for name, value in model.__dict__.items():
        if value is None:
            continue
        if to_cell := _TO_CELL.get(type(value)):
            row[prefix + name + suffix] = to_cell(value)
        elif type(value) is list:
            for position, item in enumerate(value):
                if to_cell := _TO_CELL.get(type(item)):
                    row[f"{prefix}{name}#{position}"] = to_cell(item)
                elif item is not None:
                    row |= flattened(item, f"{prefix}{name}.", f"#{position}")
        elif type(value) is not tuple:  # the one tuple is `hours`, which becomes rows
            row |= flattened(value, f"{prefix}{name}.", suffix)
    return row
