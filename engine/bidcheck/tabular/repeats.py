"""Finding the values that repeat in arrays, so that work is done once for each."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from bidcheck.tabular.masks import FEW_ROWS, Bools, Rows


def run_starts(arrays: Iterable[Any], height: int) -> Bools:
    """Where a row differs from the one before it in any of the arrays."""
    is_start = np.zeros(height, bool)
    is_start[:1] = True
    for array in arrays:
        is_start[1:] |= array[1:] != array[:-1]
    return is_start


def distinct_of(values: Rows) -> Rows:
    """In ascending order. A plain sort is several times quicker than the one behind `np.unique`."""
    ordered = np.sort(values)
    distinct: Rows = ordered[run_starts([ordered], len(ordered))]
    return distinct


def factorised(values: Rows) -> tuple[Rows, Rows]:
    """The distinct values, and each row's place among them."""
    distinct = distinct_of(values if len(values) <= FEW_ROWS else values[run_starts([values], len(values))])
    return distinct, places_among(distinct, values)


def places_among(ordered: Rows, values: Rows) -> Rows:
    """For each value, the place of the last that is no larger; -1 if there is none."""
    if len(values) > FEW_ROWS and len(starts := np.flatnonzero(run_starts([values], len(values)))) < len(values) / 2:
        return np.repeat(ordered.searchsorted(values[starts], "right") - 1, np.diff(starts, append=len(values)))
    return ordered.searchsorted(values, "right") - 1
