"""Facts as tables: a row for each hour of each record, a column for each field that any row fills.

A field that a row's format cannot carry is true in the column `field?`. Each row also has its `file`, `line` and whether
it is `history`. `as_of` is a download's time stamp. Where order matters, a row also has its place in the input:

- `turn` counts the arguments, or the requests to the service;
- `lot` stands for the file or sheet, by its content. Lots of one turn have no order;
- `step` is its position within that file or sheet.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from decimal import Decimal
from functools import lru_cache
from typing import Any

from pydantic import BaseModel

from bidcheck.errors import Problem
from bidcheck.facts import calendar
from bidcheck.facts.fixed import to_fixed
from bidcheck.facts.kinds import ORDERED_KINDS
from bidcheck.facts.readings import TABLE, Reading
from bidcheck.tabular import Cell, Table

FactRow = dict[str, Cell]
PLACE_IN_INPUT = ("turn", "lot", "step")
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
    def in_turn(cls, parts: Iterable["Facts"]) -> "Facts":
        """Joined, with each part's turns after those of the part before."""
        shifted, first = [], 0
        for part in parts:
            turns = {kind: table.get("turn").or_else(0) for kind, table in part.tables.items() if kind in ORDERED_KINDS}
            taken = {turn for cells in turns.values() for turn in cells.distinct()} or {0}
            shift = first - min(taken)
            tables = {
                kind: part.tables[kind].with_columns(turn=cells.mapped(shift.__add__)) for kind, cells in turns.items()
            }
            shifted.append(replace(part, tables=part.tables | tables))
            first = shift + max(taken) + 1
        return cls.joined(shifted)

    def placed(self, **columns: Cell) -> "Facts":
        """With the same `turn`, `lot` or time on every row whose order matters."""
        placed = {kind: table.with_columns(**columns) for kind, table in self.tables.items() if kind in ORDERED_KINDS}
        return replace(self, tables=self.tables | placed)

    def without(self, *kinds: str) -> "Facts":
        return replace(self, tables={kind: table for kind, table in self.tables.items() if kind not in kinds})

    def as_history(self) -> "Facts":
        tables = {kind: table.with_columns(history=True) for kind, table in self.tables.items()}
        return replace(self, tables=tables)

    def rows(self, kind: str) -> list[FactRow]:
        return self.tables[kind].rows() if kind in self.tables else []

    @property
    def sheets(self) -> set[str]:
        """The names, as rows give their file, of the inputs that are a user's own tables."""
        return {reading.name for reading in self.readings if reading.format == TABLE}

    @property
    def row_count(self) -> int:
        return sum(table.height for table in self.tables.values())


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
