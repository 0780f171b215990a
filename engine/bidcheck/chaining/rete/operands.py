"""The arithmetic, list, curve and calendar functions that durable-rules lacks, on one row's plain values."""

import math
import operator
from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import Any

from bidcheck.chaining.results import Unknown
from bidcheck.facts import calendar
from bidcheck.facts.fixed import LARGEST_RESULT, SCALE
from bidcheck.facts.notation import is_plain_number

Items = Sequence[Any]


def _rounded(numerator: int, denominator: int) -> int | None:
    if denominator == 0:
        return None
    return _bounded(math.floor(Fraction(numerator, denominator) + Fraction(1, 2)))


def _bounded(result: int) -> int | None:
    return result if abs(result) < LARGEST_RESULT else None


def total(items: Items) -> Any:
    result = _bounded(sum(_given(items)))
    return Unknown if result is None else result


ON_VALUES: dict[str, Callable[..., Any]] = {
    **{"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq, "!=": operator.ne},
    "+": lambda left, right: _bounded(left + right),
    "-": lambda left, right: _bounded(left - right),
    "*": lambda left, right: _rounded(left * right, SCALE),
    "/": lambda left, right: _rounded(left * SCALE, right),
    "abs": abs,
    "multiple_of": lambda value, step: value % step == 0 if step else None,
    "upper": str.upper,
    "is_number": is_plain_number,
    "at": lambda day, clock: calendar.safely(lambda each: calendar.at_clock(each, clock), day),
    "date": lambda time: calendar.safely(calendar.day_of, time),
    "month": lambda day: calendar.safely(lambda each: calendar.day_date(each).month * SCALE, day),
}


def _given(items: Items) -> list[Any]:
    return [item for item in items if item is not None]


def _interpolate(xs: Items, ys: Items, at: int | None) -> int | None:
    given = ((x, y) for x, y in zip(xs, ys, strict=False) if x is not None and y is not None)
    points = sorted(given, key=operator.itemgetter(0))
    if at is None or not points:
        return None
    for (x0, y0), (x1, y1) in pairwise(points):
        if x0 < at < x1:
            return int(y0 + (_rounded((at - x0) * (y1 - y0), x1 - x0) or 0))
    return int(next((y for x, y in reversed(points) if x <= at), points[0][1]))


def _priced_above(mw: Items, price: Items, other_mw: Items, other_price: Items) -> bool:
    def blocks(ends: Items, prices: Items) -> list[tuple[float, float, Any]]:
        steps = [(end, cost) for end, cost in zip(ends, prices, strict=False) if end is not None]
        starts = [-math.inf, *(end for end, _ in steps)]
        return [(start, end, cost) for start, (end, cost) in zip(starts, steps, strict=False) if cost is not None]

    return any(
        cost > other_cost and start < other_end and other_start < end
        for start, end, cost in blocks(mw, price)
        for other_start, other_end, other_cost in blocks(other_mw, other_price)
    )


_ON_ITEMS: dict[str, Callable[[Items], Any]] = {
    "has": lambda items: bool(_given(items)),
    "min": lambda items: min(_given(items), default=None),
    "max": lambda items: max(_given(items), default=None),
    "sum": total,
    "count": lambda items: len(_given(items)) * SCALE,
    "first": lambda items: next(iter(_given(items)), None),
    "last": lambda items: next(reversed(_given(items)), None),
    "rising": lambda items: all(earlier < later for earlier, later in pairwise(_given(items))),
    "never_falls": lambda items: all(earlier <= later for earlier, later in pairwise(_given(items))),
    "gapless": lambda items: None not in items[: len(_given(items))],
    "largest_step": lambda items: max((abs(b - a) for a, b in pairwise(_given(items))), default=None),
}
_ON_CURVES: dict[str, Callable[..., Any]] = {"interpolate": _interpolate, "priced_above": _priced_above}


def apply(op: str, *values: Any) -> Any:
    if op == "known":
        return values[0] is not Unknown
    if op == "first_given":
        return next(iter(_given(values)), None)
    if op in ON_VALUES and None in values:
        return None
    if Unknown in values:
        return Unknown
    if op in ON_VALUES:
        result = ON_VALUES[op](*values)
        return Unknown if result is None else result
    if op in _ON_CURVES:
        return _ON_CURVES[op](*values)
    return _ON_ITEMS[op]([item for value in values for item in (value if isinstance(value, tuple) else [value])])


def over_day(op: str, values: Items) -> Any:
    """Of the values of a day's hours; for a running total, of those so far."""
    if Unknown in values:
        return Unknown
    given = _given(values)
    if op == "same_all_day":
        return len(set(given)) <= 1
    if not given or (op == "running_total" and values[-1] is None):
        return None
    return given[0] if op == "day_first" else total(given)
