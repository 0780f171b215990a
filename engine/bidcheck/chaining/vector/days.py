"""Functions of the values that a party has in all the hours of a day."""

import numpy as np

from bidcheck.chaining.vector.columns import Column, Values, bounded, largest, widened
from bidcheck.chaining.vector.tables import NumberedTable
from bidcheck.tabular.masks import Mask, Rows, both, either, in_full, shortened

NO_GAP = 2**62
_MOST_HOURS = 25


def over_day(op: str, column: Column, table: NumberedTable, is_peer: Mask, first_gaps: Rows | None) -> Column:
    """`first_gaps` gives, for each of the table's days, the first hour for which a row may be missing."""
    if column.given is False and isinstance(column.unknown, bool) and is_peer is True and first_gaps is None:
        return Column(True, op == "same_all_day", column.unknown)
    starts, day_of_row = table.day_groups
    given, unknown = (in_full(both(mask, is_peer), table.height) for mask in (column.given, column.unknown))
    values = np.where(given, column.values, False)
    gaps = np.full(len(starts), NO_GAP) if first_gaps is None else first_gaps
    if op in ("day_total", "running_total"):
        values = widened(values.astype(np.int64, copy=False), largest(values) * _MOST_HOURS)
    if op == "running_total":
        total, absurd = bounded(_so_far(values, table))
        is_open = (_so_far(unknown.astype(np.int64), table) > 0) | (gaps[day_of_row] < table.array("hour"))
        return Column(total, given, either(both(is_open, is_peer), both(absurd, given)))
    first_rows = np.minimum.reduceat(np.where(given, np.arange(table.height), table.height), starts)
    has_value: Mask = first_rows < table.height
    first_rows = np.minimum(first_rows, table.height - 1)
    result, is_unknown = values[first_rows], gaps < NO_GAP
    if op == "day_total":
        result, absurd = bounded(np.add.reduceat(values, starts))
        is_unknown |= absurd
    elif op == "day_first":
        is_unknown &= ~(has_value & (table.array("hour")[first_rows] < gaps))
    else:
        result, has_value = ~np.logical_or.reduceat(given & (values != result[day_of_row]), starts), True
        is_unknown &= result
    is_unknown |= np.logical_or.reduceat(unknown, starts)
    return Column(result, shortened(has_value), is_unknown).at(day_of_row, True, False)


def _so_far(values: Values, table: NumberedTable) -> Values:
    """A total over many days may wrap around, but the difference within one day is still exact."""
    starts, day_of_row = table.day_groups
    totals = np.cumsum(values)
    return totals - (totals - values)[starts][day_of_row]
