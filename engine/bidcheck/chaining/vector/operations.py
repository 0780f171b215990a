"""Arithmetic, list, curve and calendar functions on columns."""

import operator
from collections.abc import Callable
from functools import partial, reduce
from itertools import pairwise
from typing import Any

import polars as pl

from bidcheck.chaining.results import full_length
from bidcheck.chaining.vector.columns import (
    FALSE,
    TRUE,
    Column,
    bounded,
    combined,
    either,
    is_given,
    multiply_divide,
    null_of,
    surely,
)
from bidcheck.chaining.vector.links import Keys
from bidcheck.facts import calendar
from bidcheck.facts.fixed import LARGEST_RESULT, SCALE
from bidcheck.facts.notation import is_plain_number
from bidcheck.facts.tables import map_distinct

Items = list[Column]
_SAFE_TERMS = 2**63 // LARGEST_RESULT
_ZERO, _ONE = (pl.Series([value], dtype=pl.Int64) for value in (0, SCALE))


def _at(day: pl.Series, clock: pl.Series) -> pl.Series:
    result = null_of(day)
    for clock_us in clock if len(clock) == 1 else clock.drop_nulls().unique():
        times = _by_calendar(partial(calendar.at_clock, clock_us=clock_us))(day)
        result = times.zip_with(clock == clock_us, result)
    return result


def _by_calendar(function: Callable[[int], int]) -> Callable[[pl.Series], pl.Series]:
    return lambda series: map_distinct(series, lambda value: calendar.safely(function, value), pl.Int64())


def _magnitude(values: pl.Series) -> pl.Series:
    return values.zip_with(values >= _ZERO, _ZERO - values)


ON_VALUES: dict[str, Callable[..., pl.Series]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
    "+": lambda left, right: bounded(left + right),
    "-": lambda left, right: bounded(left - right),
    "*": lambda left, right: multiply_divide(left, right, _ONE),
    "/": lambda left, right: multiply_divide(left, _ONE, right),
    "abs": _magnitude,
    "multiple_of": lambda value, step: value % step == _ZERO,
    "upper": lambda text: map_distinct(text, str.upper, pl.String()),
    "is_number": lambda text: map_distinct(text, is_plain_number, pl.Boolean()),
    "at": _at,
    "date": _by_calendar(calendar.day_of),
    "month": _by_calendar(lambda day: calendar.day_date(day).month * SCALE),
}


def _filled(items: Items) -> Items:
    return [item for item in items if not item.has_no_values]


def _result(values: pl.Series, *lists: Items) -> Column:
    return Column(values, either(item.unknown for items in lists for item in items))


def _extreme(beats: Callable[[Any, Any], pl.Series]) -> Callable[[Items], Column]:
    def pick(items: Items) -> Column:
        best = items[0].values
        for item in _filled(items[1:]):
            best = item.values.zip_with(beats(item.values, best) | ~is_given(best), best)
        return _result(best, items)

    return pick


def _last(items: Items) -> Column:
    latest = items[0].values
    for item in _filled(items[1:]):
        latest = item.values.zip_with(item.given, latest)
    return _result(latest, items)


def _sum(items: Items) -> Column:
    terms = [item.values.zip_with(item.given, _ZERO) for item in _filled(items)] or [_ZERO]
    if len(terms) > _SAFE_TERMS:
        terms = [term.cast(pl.Int128) for term in terms]
    total = bounded(reduce(operator.add, terms))
    return Column(total, either([~is_given(total), *(item.unknown for item in items)]))


def _count(items: Items) -> Column:
    return _result(reduce(operator.add, (_ONE.zip_with(item.given, _ZERO) for item in _filled(items)), _ZERO), items)


def _steps(items: Items) -> list[pl.Series]:
    """Each item less the last one given before it."""
    steps, before = [], None
    for item in _filled(items):
        if before is not None:
            steps.append(item.values - before)
        before = item.values if before is None else item.values.zip_with(item.given, before)
    return steps


def _no_step(is_wrong: Callable[[Any, Any], pl.Series]) -> Callable[[Items], Column]:
    return lambda items: _result(
        ~reduce(operator.or_, (surely(is_wrong(step, _ZERO)) for step in _steps(items)), FALSE), items
    )


def _gapless(items: Items) -> Column:
    gaps = (later.given & ~earlier.given for earlier, later in pairwise(items))
    return _result(~reduce(operator.or_, gaps, FALSE), items)


def _largest_step(items: Items) -> Column:
    sizes = [Column(null_of(_ZERO)), *(Column(_magnitude(step)) for step in _steps(items))]
    return _result(_extreme(operator.gt)(sizes).values, items)


def _interpolate(xs: Items, ys: Items, wanted: Items) -> Column:
    at = wanted[0].values
    result = x_before = y_before = null_of(_ZERO)
    for x, y in zip(xs, ys, strict=False):
        if (is_point := x.given & y.given).any():
            between = y_before + multiply_divide(at - x_before, y.values - y_before, x.values - x_before)
            here = y.values.zip_with((at >= x.values) | ~is_given(x_before), between.zip_with(at > x_before, result))
            result = here.zip_with(is_point, result)
            x_before, y_before = x.values.zip_with(is_point, x_before), y.values.zip_with(is_point, y_before)
    result = result.zip_with(wanted[0].given, null_of(result))
    return _result(result, xs, ys, wanted)


def _priced_above(mw: Items, price: Items, other_mw: Items, other_price: Items) -> Column:
    above = FALSE
    other_blocks = _blocks(other_mw, other_price)
    for block in _blocks(mw, price):
        # Few curves have many steps, so each step is compared only in the rows that have it.
        rows = (
            None
            if len(block[2]) == 1 or block[2].null_count() < len(block[2]) / 2
            else block[2].is_not_null().arg_true()
        )
        start, end, cost = (_at_rows(series, rows) for series in block)
        found = FALSE
        for other_start, other_end, other_cost in other_blocks:
            if (dearer := cost > _at_rows(other_cost, rows)).any():
                found = found | (dearer & (start < _at_rows(other_end, rows)) & (_at_rows(other_start, rows) < end))
        if rows is not None:
            found = full_length(FALSE, len(block[2])).clone().scatter(rows, full_length(surely(found), len(rows)))
        above = above | surely(found)
    return _result(above, mw, price, other_mw, other_price)


def _at_rows(series: pl.Series, rows: pl.Series | None) -> pl.Series:
    return series if rows is None or len(series) == 1 else series[rows]


def _blocks(mw: Items, price: Items) -> list[tuple[pl.Series, pl.Series, pl.Series]]:
    blocks, start = [], pl.Series([-(2**62)], dtype=pl.Int64)
    for end, cost in zip(mw, price, strict=False):
        if not end.has_no_values:
            blocks.append((start, end.values, cost.values))
            start = end.values.zip_with(end.given, start)
    return blocks


def _first_given(items: Items) -> Column:
    result = items[-1]
    for item in reversed(items[:-1]):
        unknown = (result.unknown if result.unknown is not None else FALSE).zip_with(item.empty, ~item.given)
        result = Column(result.values.zip_with(item.empty, item.values), unknown)
    return result


def _has(items: Items) -> Column:
    return _result(reduce(operator.or_, (item.given for item in items)), items)


def _known(items: Items) -> Column:
    unknown = either(item.unknown for item in items)
    return Column(TRUE if unknown is None else ~unknown)


# These take the items of all their arguments as one list.
ON_ITEMS: dict[str, Callable[[Items], Column]] = {
    "has": _has,
    "known": _known,
    "first_given": _first_given,
    "min": _extreme(operator.lt),
    "max": _extreme(operator.gt),
    "sum": _sum,
    "count": _count,
    "first": lambda items: _last(items[::-1]),
    "last": _last,
    "rising": _no_step(operator.le),
    "never_falls": _no_step(operator.lt),
    "gapless": _gapless,
    "largest_step": _largest_step,
}
ON_CURVES: dict[str, Callable[..., Column]] = {"interpolate": _interpolate, "priced_above": _priced_above}


def over_day(op: str, column: Column, keys: Keys, first_gaps: pl.Series | None) -> Column:
    """A function of the values that a party has in all the hours of a day."""
    height, is_peer = keys.frame.height, keys.peers
    is_uniform = column.has_no_values and (column.unknown is None or column.unknown is TRUE)
    if is_uniform and is_peer is TRUE and first_gaps is None:
        return Column(TRUE if op == "same_all_day" else column.values, column.unknown)
    value, is_unknown, gap, hour = (pl.col(name) for name in ("value", "unknown", "gap", "hour"))
    result, is_left_open = {
        "day_total": (pl.when(value.count() > 0).then(value.cast(pl.Int128).sum()), gap.is_not_null()),
        "running_total": (value.cast(pl.Int128).cum_sum(), gap < hour),
        "day_first": (value.drop_nulls().first(), gap <= hour.filter(value.is_not_null()).min().fill_null(gap.max())),
        "same_all_day": (value.drop_nulls().n_unique() <= 1, gap.is_not_null() & (value.drop_nulls().n_unique() <= 1)),
    }[op]
    is_unknown = is_unknown.cum_sum() > 0 if op == "running_total" else is_unknown.any()
    columns = {
        "day": keys.days,
        "value": full_length(column.values.zip_with(is_peer, null_of(column.values)), height),
        "unknown": full_length(FALSE if column.unknown is None else column.unknown & is_peer, height),
    }
    if first_gaps is not None:
        columns |= {"gap": first_gaps, "hour": keys.frame["hour"]}
        is_unknown |= is_left_open.fill_null(False)
    worked = pl.DataFrame(columns).select(result.over("day").alias("value"), is_unknown.over("day").alias("unknown"))
    values, unknown = worked["value"], worked["unknown"] & is_peer if op == "running_total" else worked["unknown"]
    if op in ("day_total", "running_total"):
        values = bounded(values)
        unknown = unknown | (is_given(worked["value"]) & ~is_given(values))
    return Column(values, unknown)


def on_values(op: str, operands: Items, null: pl.Series) -> Column:
    if any(operand.has_no_values for operand in operands):
        return combined(null, operands)
    return combined(ON_VALUES[op](*(operand.values for operand in operands)), operands)
