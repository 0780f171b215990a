"""Arithmetic, list, curve and calendar functions on columns."""

import operator
from collections.abc import Callable
from functools import partial, reduce
from itertools import pairwise
from typing import Any

import numpy as np

from bidcheck.chaining.vector.columns import (
    EMPTY,
    Column,
    Values,
    bounded,
    by_distinct,
    choice,
    is_array,
    largest,
    multiply_divide,
    where,
    widened,
)
from bidcheck.facts import calendar
from bidcheck.facts.fixed import SCALE
from bidcheck.tabular.masks import Mask, Rows, any_of, both, either, in_full, negated, shortened, without
from bidcheck.tabular.repeats import distinct_of

Items = list[Column]
Result = tuple[Values, Mask]  # the values, and where there is none to be had
_LOWEST = -(2**62)


def _plain(function: Callable[..., Values]) -> Callable[..., Result]:
    return lambda *operands: (function(*(operand.values for operand in operands)), False)


def _by_calendar(function: Callable[[int], int]) -> Callable[[Column], Result]:
    return lambda column: by_distinct(column, lambda value: calendar.safely(function, value))


def _at(day: Column, clock: Column) -> Result:
    values: Values = 0
    lacking: Mask = False
    for clock_us in distinct_of(clock.values).tolist() if is_array(clock.values) else [clock.values]:
        times, beyond = _by_calendar(partial(calendar.at_clock, clock_us=clock_us))(day)
        is_this = clock.values == clock_us
        values, lacking = where(is_this, times, values), either(lacking, both(is_this, beyond))
    return values, lacking


def _multiple_of(value: Column, step: Column) -> Result:
    is_zero = shortened(step.values == 0)
    return value.values % where(is_zero, 1, step.values) == 0, is_zero


COMPARISONS: dict[str, Callable[[Any, Any], Mask]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
ON_VALUES: dict[str, Callable[..., Result]] = {
    **{name: _plain(compare) for name, compare in COMPARISONS.items()},
    "+": lambda left, right: bounded(left.values + right.values),
    "-": lambda left, right: bounded(left.values - right.values),
    "*": lambda left, right: multiply_divide(left.values, right.values, SCALE),
    "/": lambda left, right: multiply_divide(left.values, SCALE, right.values),
    "abs": _plain(abs),
    "multiple_of": _multiple_of,
    "at": _at,
    "date": _by_calendar(calendar.day_of),
    "month": _by_calendar(lambda day: calendar.day_date(day).month * SCALE),
}


def on_values(function: Callable[..., Result], operands: Items) -> Column:
    """Empty if an operand is; else unknown if one is, or if there is no result."""
    given: Mask = True
    for operand in operands:
        if operand.given is not True:
            given = both(given, operand.given)
    if given is True:
        values, lacking = function(*operands)
        return Column(values, True, lacking)
    values, lacking = (False, False) if given is False else function(*operands)
    unknown = both(given, lacking)
    if (unknown_operand := any_of(operand.unknown for operand in operands)) is not False:
        unknown = either(unknown, without(unknown_operand, any_of(operand.empty for operand in operands)))
    return Column(values, given, unknown)


def _filled(items: Items) -> Items:
    return [item for item in items if item.given is not False]


def _unknown(*lists: Items) -> Mask:
    return any_of([item.unknown for items in lists for item in items])


def _folded(items: Items, takes_over: Callable[[Values, Values], Mask]) -> Column:
    best, *others = _filled(items) or [EMPTY]
    values, given = best.values, best.given
    for item in others:
        is_better = both(item.given, either(negated(given), takes_over(item.values, values)))
        values, given = where(is_better, item.values, values), either(given, item.given)
    return Column(values, given, _unknown(items))


def _sum(items: Items) -> Column:
    terms = [where(item.given, item.values, 0) for item in _filled(items)]
    size = sum(map(largest, terms))
    total, absurd = bounded(sum(widened(term, size) for term in terms))
    return Column(total, True, either(absurd, _unknown(items)))


def _count(items: Items) -> Column:
    return Column(sum(item.given * SCALE for item in _filled(items)), True, _unknown(items))


def _steps(items: Items) -> Items:
    """Each item less the last one given before it."""
    steps = []
    before, *others = _filled(items) or [EMPTY]
    values, given = before.values, before.given
    for item in others:
        steps.append(Column(item.values - values, both(item.given, given)))
        values, given = where(item.given, item.values, values), either(given, item.given)
    return _filled(steps)


def _no_step(is_wrong: Callable[[Values, int], Mask]) -> Callable[[Items], Column]:
    def holds(items: Items) -> Column:
        wrong = any_of(both(step.given, is_wrong(step.values, 0)) for step in _steps(items))
        return Column(negated(wrong), True, _unknown(items))

    return holds


def _gapless(items: Items) -> Column:
    gaps = any_of(without(later.given, earlier.given) for earlier, later in pairwise(items))
    return Column(negated(gaps), True, _unknown(items))


def _largest_step(items: Items) -> Column:
    step = _folded([Column(abs(step.values), step.given) for step in _steps(items)], operator.gt)
    return Column(step.values, step.given, _unknown(items))


def _interpolate(xs: Items, ys: Items, wanted: Items) -> Column:
    (at,) = wanted
    has_below, x_below, y_below = _nearest_point(xs, ys, at, is_on_side=operator.le, is_nearer=operator.ge)
    has_above, x_above, y_above = _nearest_point(xs, ys, at, is_on_side=operator.gt, is_nearer=operator.lt)
    rise, _ = multiply_divide(at.values - x_below, y_above - y_below, x_above - x_below)
    result = where(has_below, where(has_above, y_below + rise, y_below), y_above)
    return Column(result, either(has_below, has_above), _unknown(xs, ys, wanted))


def _nearest_point(
    xs: Items, ys: Items, at: Column, is_on_side: Callable[..., Mask], is_nearer: Callable[..., Mask]
) -> tuple[Mask, Values, Values]:
    """Where there is a point on one side of a value, and the x and y of the nearest."""
    found: Mask = False
    nearest_x, nearest_y = 0, 0
    for x, y in zip(xs, ys, strict=False):
        if (is_point := both(at.given, both(x.given, y.given))) is not False:
            is_point = both(is_point, is_on_side(x.values, at.values))
            takes_over = both(is_point, either(negated(found), is_nearer(x.values, nearest_x)))
            nearest_x, nearest_y = where(takes_over, x.values, nearest_x), where(takes_over, y.values, nearest_y)
            found = either(found, is_point)
    return found, nearest_x, nearest_y


def _priced_above(mw: Items, price: Items, other_mw: Items, other_price: Items) -> Column:
    above: Mask = False
    other_blocks = _blocks(other_mw, other_price)
    for is_block, *block in _blocks(mw, price) if other_blocks else ():
        # Few curves have many steps, so each step is compared only in the rows that have it.
        rows = None if isinstance(is_block, bool) else np.flatnonzero(is_block)
        start, end, cost = (_at_rows(values, rows) for values in block)
        found: Mask = False
        for is_other, other_start, other_end, other_cost in other_blocks:
            dearer = shortened(both(_at_rows(is_other, rows), cost > _at_rows(other_cost, rows)))
            if dearer is not False:
                overlaps = both(start < _at_rows(other_end, rows), _at_rows(other_start, rows) < end)
                found = either(found, both(dearer, overlaps))
        if rows is not None and not isinstance(is_block, bool):
            found, at_rows = in_full(False, len(is_block)), found
            found[rows] = at_rows
        above = either(above, found)
    return Column(above, True, _unknown(mw, price, other_mw, other_price))


def _at_rows(values: Values, rows: Rows | None) -> Values:
    return values[rows] if rows is not None and is_array(values) else values


def _blocks(mw: Items, price: Items) -> list[tuple[Mask, Values, Values, Values]]:
    """Where each step is given, and its start, end and price."""
    blocks: list[tuple[Mask, Values, Values, Values]] = []
    start = _LOWEST
    for end, cost in zip(mw, price, strict=False):
        if (is_block := shortened(both(end.given, cost.given))) is not False:
            blocks.append((is_block, start, end.values, cost.values))
        start = where(end.given, end.values, start)
    return blocks


def _first_given(items: Items) -> Column:
    if items[0].given is True:
        return items[0]
    return reduce(lambda later, item: choice(shortened(item.empty), later, item), reversed(items))


# These take the items of all their arguments as one list.
ON_ITEMS: dict[str, Callable[[Items], Column]] = {
    "has": lambda items: Column(any_of([item.given for item in items]), True, _unknown(items)),
    "known": lambda items: Column(negated(_unknown(items))),
    "first_given": _first_given,
    "min": lambda items: _folded(items, operator.lt),
    "max": lambda items: _folded(items, operator.gt),
    "sum": _sum,
    "count": _count,
    "first": lambda items: _folded(items, lambda *_: False),
    "last": lambda items: _folded(items, lambda *_: True),
    "rising": _no_step(operator.le),
    "never_falls": _no_step(operator.lt),
    "gapless": _gapless,
    "largest_step": _largest_step,
}
ON_CURVES: dict[str, Callable[..., Column]] = {"interpolate": _interpolate, "priced_above": _priced_above}
