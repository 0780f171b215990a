"""Named columns of one height. Each step gives a new table, which shares the columns that did not change."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from bidcheck.tabular.cells import Cell, Cells
from bidcheck.tabular.masks import Bools, Mask, Rows, rows_of
from bidcheck.tabular.repeats import factorised

Key = str | Cells  # a column of the table, by its name, or another of the same height
_ROOM = 2**62
_ROWS_COUNTED_SINGLY = 200


class Groups(NamedTuple):
    """The rows that agree in some keys, in the order of those keys."""

    firsts: Rows
    lasts: Rows
    of_row: Rows

    @property
    def sizes(self) -> Rows:
        return np.bincount(self.of_row)


class Table:
    __slots__ = ("columns", "height")

    def __init__(self, height: int = 0, columns: Mapping[str, Cells] | None = None) -> None:
        self.height = height
        self.columns = columns or {}

    @classmethod
    def of_rows(cls, rows: Sequence[Mapping[str, Cell]]) -> "Table":
        if len(rows) == 1:
            return cls(1, {name: Cells(1, cell) for name, cell in rows[0].items()})
        names = dict.fromkeys(chain.from_iterable(rows))
        return cls(len(rows), {name: Cells.of([row.get(name) for row in rows]) for name in names})

    @classmethod
    def joined(cls, parts: Sequence["Table"]) -> "Table":
        """One after another. A column that a part lacks is empty there."""
        if len(parts) == 1:
            return parts[0]
        names = dict.fromkeys(name for part in parts for name in part.columns)
        columns = {name: Cells.joined([part.get(name) for part in parts]) for name in names}
        return cls(sum(part.height for part in parts), columns)

    def __contains__(self, name: str) -> bool:
        return name in self.columns

    def __getitem__(self, name: str) -> Cells:
        return self.columns[name]

    def get(self, name: str) -> Cells:
        """Empty, if there is no such column."""
        return self.columns.get(name) or Cells(self.height, None)

    def row(self, row: int) -> dict[str, Any]:
        return {name: cells[row] for name, cells in self.columns.items()}

    def rows(self) -> list[dict[str, Any]]:
        return [dict(zip(self.columns, cells, strict=True)) for cells in self.tuples(*self.columns)]

    def tuples(self, *keys: Key) -> Iterator[tuple[Any, ...]]:
        return zip(*(cells.to_list() for cells in self._cells(keys)), strict=True)

    def with_columns(self, **columns: Cells | Cell | Rows | Bools) -> "Table":
        added = {name: each if isinstance(each, Cells) else Cells(self.height, each) for name, each in columns.items()}
        return Table(self.height, {**self.columns, **added})

    def select(self, *names: str) -> "Table":
        return Table(self.height, {name: self.columns[name] for name in names})

    def without(self, *names: str) -> "Table":
        return Table(self.height, {name: cells for name, cells in self.columns.items() if name not in names})

    def take(self, rows: Rows) -> "Table":
        return Table(len(rows), {name: cells.take(rows) for name, cells in self.columns.items()})

    def filter(self, mask: Mask) -> "Table":
        return self if mask is True else self.take(rows_of(mask, self.height))

    def head(self, height: int) -> "Table":
        return self if height >= self.height else self.take(np.arange(height))

    def slices(self, height: int) -> Iterator["Table"]:
        for start in range(0, self.height, height):
            yield self if height >= self.height else self.take(np.arange(start, min(start + height, self.height)))

    def order(self, *keys: Key) -> Rows:
        """The rows in ascending order, with empty cells first. Those that tie keep their order."""
        return self.ranks(*keys).argsort(kind="stable")

    def sorted(self, *keys: Key) -> "Table":
        ranks = self.ranks(*keys)
        return self.take(ranks.argsort(kind="stable")) if np.count_nonzero(ranks[1:] < ranks[:-1]) else self

    def ranks(self, *keys: Key) -> Rows:
        """One number for each row, which sorts as its keys do."""
        packed, size = np.zeros(self.height, np.int64), 1
        for cells in self._cells(keys):
            if (ranks := cells.ranks()) is None:
                continue
            span = int(ranks.max()) + 1
            if size * span >= _ROOM:
                (packed, size), (ranks, span) = _dense(packed), _dense(ranks)
            packed, size = packed * span + ranks, size * span
        return packed

    def groups(self, *keys: Key) -> Groups:
        ranks = self.ranks(*keys)
        order = ranks.argsort(kind="stable")
        ranks, is_edge, of_row = ranks[order], np.ones(self.height + 1, bool), np.empty_like(order)
        is_edge[1:-1] = ranks[1:] != ranks[:-1]
        of_row[order] = is_edge[:-1].cumsum() - 1
        return Groups(order[is_edge[:-1]], order[is_edge[1:]], of_row)

    def counts(self, *keys: Key) -> Counter[tuple[Any, ...]]:
        if self.height <= _ROWS_COUNTED_SINGLY:
            return Counter(self.tuples(*keys))
        groups = self.groups(*keys)
        distinct = zip(*(cells.take(groups.firsts).to_list() for cells in self._cells(keys)), strict=True)
        return Counter(dict(zip(distinct, groups.sizes.tolist(), strict=True)))

    def last_of_each(self, *keys: Key) -> "Table":
        return self.take(np.sort(self.groups(*keys).lasts))

    def partitions(self, *keys: Key) -> Iterator["Table"]:
        """A table for each group, in the order of their first rows."""
        groups = self.groups(*keys)
        rows = np.split(groups.of_row.argsort(kind="stable"), groups.sizes.cumsum())
        return (self.take(rows[group]) for group in groups.firsts.argsort())

    def _cells(self, keys: Sequence[Key]) -> list[Cells]:
        return [self.columns[key] if isinstance(key, str) else key for key in keys]


def _dense(ranks: Rows) -> tuple[Rows, int]:
    distinct, positions = factorised(ranks)
    return positions, len(distinct)
