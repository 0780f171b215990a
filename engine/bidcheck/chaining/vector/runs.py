"""A bid repeats its curve from hour to hour. In a large table, a function of lists is worked out once for each run."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from bidcheck.chaining.vector.columns import Column, is_array
from bidcheck.tabular.masks import Bools, Rows
from bidcheck.tabular.repeats import run_starts

Lists = Sequence[list[Column]]


@dataclass(frozen=True)
class Runs:
    lists: Lists  # a row for each run
    of_row: Rows

    @classmethod
    def of(cls, lists: Lists, height: int) -> "Runs":
        is_start = changes([column for items in lists for column in items], height)
        firsts = np.flatnonzero(is_start)
        return cls([[column.at(firsts, True, False) for column in items] for items in lists], is_start.cumsum() - 1)

    def apply(self, function: Callable[..., Column]) -> Column:
        return function(*self.lists).at(self.of_row, True, False)


def changes(columns: Sequence[Column], height: int, rows: Rows | None = None) -> Bools:
    """Where one of the rows differs from the one before it."""
    parts = (part for column in columns for part in (column.values, column.given, column.unknown) if is_array(part))
    return run_starts(parts if rows is None else (np.take(part, rows) for part in parts), height)
