"""Facts as tables: a row for each hour of each record, a column for each field that any row fills.

A null is a field left empty. A field that a row's format cannot carry is true in the column `field?`.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from decimal import Decimal
from typing import Any

import polars as pl
from pydantic import BaseModel

from bidcheck.errors import Problem
from bidcheck.facts import calendar
from bidcheck.facts.fields import ValueType
from bidcheck.facts.fixed import to_fixed
from bidcheck.facts.kinds import KINDS, Kind

Cell = int | str | bool | None
FactRow = dict[str, Cell]
DTYPES: dict[ValueType, pl.DataType] = dict.fromkeys(ValueType, pl.Int64()) | {
    ValueType.TEXT: pl.String(),
    ValueType.FLAG: pl.Boolean(),
}
_BOOKKEEPING: dict[str, pl.DataType] = {
    "file": pl.String(),
    "line": pl.Int64(),
    "history": pl.Boolean(),
    "as_of": pl.Int64(),  # a download's time stamp
    "turn": pl.Int64(),  # the order of the sources, where a deletion makes it matter
}
_FEW_ROWS = 200


@dataclass(frozen=True)
class InputFile:
    name: str
    digest: str
    password_removed: bool = False  # before the digest was taken, since a digest would let one test guesses


@dataclass
class Facts:
    """All that some input states, and what was wrong with it."""

    tables: dict[str, pl.DataFrame] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    inputs: list[InputFile] = field(default_factory=list)

    @classmethod
    def joined(cls, parts: Iterable["Facts"]) -> "Facts":
        whole = cls()
        frames: dict[str, list[pl.DataFrame]] = {}
        for part in parts:
            whole.problems += part.problems
            whole.notes += part.notes
            whole.inputs += part.inputs
            for kind, frame in part.tables.items():
                if frame.height:
                    frames.setdefault(kind, []).append(frame)
        whole.tables = {kind: pl.concat(stacked, how="diagonal") for kind, stacked in frames.items()}
        return whole

    @classmethod
    def in_turn(cls, parts: Sequence["Facts"]) -> "Facts":
        """Joined, with their order kept: a deletion withdraws only the bids that came before it."""
        if not any(kind.startswith("deletion") for part in parts for kind in part.tables):
            return cls.joined(parts)
        return cls.joined(
            replace(part, tables={kind: _with_turn(kind, frame, turn) for kind, frame in part.tables.items()})
            for turn, part in enumerate(parts)
        )

    def without(self, *kinds: str) -> "Facts":
        return replace(self, tables={kind: frame for kind, frame in self.tables.items() if kind not in kinds})

    def as_history(self) -> "Facts":
        tables = {kind: frame.with_columns(history=pl.lit(True)) for kind, frame in self.tables.items()}
        return Facts(tables, self.problems, self.notes, self.inputs)

    def rows(self, kind: str) -> list[FactRow]:
        return self.tables[kind].to_dicts() if kind in self.tables else []

    @property
    def row_count(self) -> int:
        return sum(frame.height for frame in self.tables.values())


def _with_turn(kind: str, frame: pl.DataFrame, turn: int) -> pl.DataFrame:
    return frame.with_columns(turn=pl.lit(turn, pl.Int64)) if "submitted_at" in KINDS[kind].fields else frame


def column_or_null(frame: pl.DataFrame, name: str, dtype: type[pl.DataType] = pl.Int64) -> pl.Expr:
    """A table lacks the column of a field that no row fills."""
    return (pl.col(name) if name in frame.columns else pl.lit(None, dtype)).alias(name)


def unknown_column(field_name: str) -> str:
    return field_name.partition(".")[0].partition("#")[0] + "?"


def item_columns(columns: Iterable[str], name: str) -> list[str]:
    """The columns of a list field, up to the last that any row fills."""
    positions = [int(column[len(name) + 1 :]) for column in columns if column.startswith(name + "#")]
    return [f"{name}#{position}" for position in range(max(positions, default=0) + 1)]


def flattened(model: BaseModel, prefix: str = "", suffix: str = "") -> FactRow:
    row: FactRow = {}
    for name, value in model.__dict__.items():
        if value is None or isinstance(value, tuple):  # the one tuple is `hours`, which becomes rows
            continue
        items = enumerate(value) if isinstance(value, list) else [(None, value)]
        for position, item in items:
            place = suffix if position is None else f"#{position}"
            if isinstance(item, BaseModel):
                row |= flattened(item, f"{prefix}{name}.", place)
            elif item is not None:
                row[prefix + name + place] = to_cell(item)
    return row


def to_cell(value: Decimal | datetime | date | str | bool) -> Cell:
    if isinstance(value, Decimal):
        return to_fixed(value)
    if isinstance(value, datetime):
        return calendar.instant(value)
    return calendar.day_number(value) if isinstance(value, date) else value


def frame_of(kind: Kind, rows: Sequence[Mapping[str, Cell]]) -> pl.DataFrame:
    columns = dict.fromkeys(column for row in rows for column in row)
    return pl.DataFrame([pl.Series(name, [row.get(name) for row in rows], dtype_of(kind, name)) for name in columns])


def dtype_of(kind: Kind, column: str) -> pl.DataType:
    if column.endswith("?"):
        return pl.Boolean()
    return _BOOKKEEPING.get(column) or DTYPES[kind.fields[column.partition("#")[0]].type]


def map_distinct(series: pl.Series, function: Callable[[Any], Any], dtype: pl.DataType) -> pl.Series:
    """Apply a Python function once to each distinct value of a column, in order. Nulls stay null."""
    few = len(series) <= _FEW_ROWS
    values = series.to_list() if few else series.unique().to_list()
    results = {value: function(value) for value in sorted(set(values) - {None})}
    if few or not results:
        return pl.Series(series.name, [results.get(value) for value in series.to_list()], dtype)
    return series.replace_strict(results, default=None, return_dtype=dtype)
