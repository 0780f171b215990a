"""Sums and searches across the records that stand for the same hour and market."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from bidcheck.chaining.completeness import ANY_PARTY, Extent
from bidcheck.chaining.vector.columns import Column, Truth, Values, bounded
from bidcheck.chaining.vector.links import hours_covered
from bidcheck.chaining.vector.operations import COMPARISONS
from bidcheck.chaining.vector.tables import PER_MARKET, NumberedTable
from bidcheck.facts.kinds import KINDS
from bidcheck.language.nodes import Across
from bidcheck.tabular.masks import Mask, Rows, any_of, both, either, negated, rows_of, without


@dataclass
class Others:
    """The records that count, by their hour and the keys that must be equal."""

    by_keys: defaultdict[tuple[int, ...], list[tuple[Any, ...]]] = field(default_factory=lambda: defaultdict(list))
    unsure_hours: list[int] = field(default_factory=list)  # in which a record may count, or may not


def other_records(
    what: Across, table: NumberedTable, stands: Mask, truth: Truth, value: Column, keys: list[Column]
) -> Others:
    others, hours = Others(), _hours(what, table)
    may_count = without(stands, any_of([truth[1], *(key.empty for key in keys)]))
    is_unsure = any_of([negated(truth[0]), *(key.unknown for key in keys)])
    others.unsure_hours = hours[rows_of(both(may_count, is_unsure), table.height)].tolist()
    rows = rows_of(without(may_count, is_unsure), table.height)
    amounts = _cells(table, rows, [np.where(value.given, value.values, 0), value.unknown])
    for (same, rest), amount in zip(_keys(what, table, rows, keys), amounts, strict=True):
        others.by_keys[same].append((rest, *amount))
    return others


def across(what: Across, table: NumberedTable, keys: list[Column], others: Others, extent: Extent) -> Column:
    days, hours = ([slot for slot in slots if slot[0] == ANY_PARTY] for slots in (extent.days, extent.hours))
    unknown = negated(hours_covered(table, Extent(extent.everything, days, hours), _markets(what, table)))
    total: Values = 0
    found: Mask = False
    if others.unsure_hours:
        unknown = either(unknown, np.isin(_hours(what, table), others.unsure_hours))
    if others.by_keys:
        has_keys = negated(any_of(negated(key.given) for key in keys))
        has_others = np.isin(_hours(what, table), [same[0] for same in others.by_keys])
        rows = rows_of(both(has_keys, has_others), table.height)
        totals, found, lacking = (np.zeros(table.height, type_) for type_ in (object, bool, bool))
        tests = [COMPARISONS[sign] for sign in what.comparisons if sign != "=="]
        for row, (same, rest) in zip(rows, _keys(what, table, rows, keys), strict=True):
            for theirs, amount, is_unknown in others.by_keys.get(same, ()):
                if all(test(other, own) for test, other, own in zip(tests, theirs, rest, strict=True)):
                    totals[row], found[row], lacking[row] = totals[row] + amount, True, lacking[row] or is_unknown
        total, absurd = bounded(totals)
        unknown = any_of([unknown, lacking, absurd])
    # An empty key matches nothing, whatever else there may be.
    unknown = without(any_of([unknown, *(key.unknown for key in keys)]), any_of(key.empty for key in keys))
    return Column(found, True, without(unknown, found)) if what.function == "any" else Column(total, True, unknown)


def _markets(what: Across, table: NumberedTable) -> Values:
    return table.markets if "market" in KINDS[what.kind].fields else 0


def _hours(what: Across, table: NumberedTable) -> Rows:
    hours: Rows = table.hour_numbers + _markets(what, table) * PER_MARKET
    return hours


def _keys(
    what: Across, table: NumberedTable, rows: Rows, keys: list[Column]
) -> Iterator[tuple[tuple[int, ...], tuple[int, ...]]]:
    """For each row: its hour with the keys that must be equal, and the other keys."""
    same, rest = (
        [key.values for key, sign in zip(keys, what.comparisons, strict=True) if (sign == "==") is wanted]
        for wanted in (True, False)
    )
    return zip(_cells(table, rows, [_hours(what, table), *same]), _cells(table, rows, rest), strict=True)


def _cells(table: NumberedTable, rows: Rows, columns: list[Values]) -> list[tuple[Any, ...]]:
    lists = [np.broadcast_to(values, table.height)[rows].tolist() for values in columns]
    return list(zip(*lists, strict=True)) if lists else [()] * len(rows)
