"""A column of values that may be empty or unknown.

Every value is an integer or a bool; text is numbered. A plain value stands for that value in every row. Most facts
are absent from most inputs, or the same throughout, so most of the rules' work is done on plain values.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from bidcheck.facts.fixed import LARGEST_RESULT
from bidcheck.tabular.masks import Mask, Rows, both, chosen, either, negated, shortened, without
from bidcheck.tabular.repeats import factorised

Values = Any  # an int, a bool, or an array of either
Truth = tuple[Mask, Mask]  # where a condition is true, and where it is false; elsewhere it is unknown
TRUE: Truth = (True, False)
FALSE: Truth = (False, True)
_ROOM = 2**62


class Column:
    """Where a value is neither given nor unknown it is empty. `values` means nothing where it is not given."""

    __slots__ = ("given", "unknown", "values")

    def __init__(self, values: Values, given: Mask = True, unknown: Mask = False) -> None:
        if unknown is not False:
            unknown = shortened(unknown)
            given = without(given, unknown)
        self.given = given = given if given is True else shortened(given)
        self.unknown = unknown
        self.values: Values = False if given is False else values

    @property
    def empty(self) -> Mask:
        return negated(either(self.given, self.unknown))

    def truth(self, if_empty: bool) -> Truth:
        if self.given is True:
            holds = shortened(self.values)
            return holds, negated(holds)
        if self.given is False:
            if self.unknown is False:
                return TRUE if if_empty else FALSE
            return (self.empty, False) if if_empty else (False, self.empty)
        if if_empty:
            fails = shortened(without(self.given, self.values))
            return negated(either(fails, self.unknown)), fails
        holds = shortened(both(self.given, self.values))
        return holds, negated(either(holds, self.unknown))

    def at(self, rows: Rows | int, found: Mask, unknown: Mask) -> "Column":
        """The values of some rows. `unknown` is where a row that is not found is unknown."""
        values, given, is_unknown = self.values, self.given, self.unknown
        if type(values) is np.ndarray:
            values = values[rows].item() if isinstance(rows, int) else values.take(rows)
        return Column(values, _picked(given, rows, found), either(unknown, _picked(is_unknown, rows, found)))


def _picked(mask: Mask, rows: Rows | int, found: Mask) -> Mask:
    if mask is True or mask is False:
        return mask and found
    return both(found, bool(mask[rows]) if isinstance(rows, int) else mask.take(rows))


EMPTY, UNKNOWN = Column(False, False), Column(False, False, True)


def is_array(values: Values) -> bool:
    return type(values) is np.ndarray


def arrays_of(columns: list[Column]) -> list[Values]:
    """All in which their rows can differ."""
    return [part for each in columns for part in (each.values, each.given, each.unknown) if type(part) is np.ndarray]


def flag_column(truth: Truth) -> Column:
    return Column(truth[0], True, negated(either(*truth)))


def where(condition: Mask, then: Values, otherwise: Values) -> Values:
    if isinstance(condition, bool):
        return then if condition else otherwise
    return np.where(condition, then, otherwise)


def choice(condition: Mask, then: Column, otherwise: Column) -> Column:
    if isinstance(condition, bool):
        return then if condition else otherwise
    if then.given is False or otherwise.given is False:
        values = otherwise.values if then.given is False else then.values
    else:
        values = np.where(condition, then.values, otherwise.values)
    given = chosen(condition, then.given, otherwise.given)
    return Column(values, given, chosen(condition, then.unknown, otherwise.unknown))


def largest(values: Values) -> int:
    return max(int(values.max()), -int(values.min())) if is_array(values) else abs(int(values))


def bounded(values: Values) -> tuple[Values, Mask]:
    """The values, and where they are absurdly large. Those that are left can be added without overflowing."""
    if not is_array(values):
        return (values, False) if abs(values) < LARGEST_RESULT else (0, True)
    if largest(values) < LARGEST_RESULT:
        return values.astype(np.int64, copy=False), False
    absurd = np.abs(values) >= LARGEST_RESULT
    return np.where(absurd, 0, values).astype(np.int64), absurd


def widened(values: Values, largest_result: int) -> Values:
    """As Python's own integers, if the arithmetic to come could overflow 64 bits."""
    return values.astype(object) if is_array(values) and largest_result >= _ROOM else values


def multiply_divide(left: Values, right: Values, divisor: Values) -> tuple[Values, Mask]:
    """left * right / divisor to the nearest millionth, and where the divisor is zero or the result absurd."""
    is_zero = shortened(divisor == 0)
    divisor = where(is_zero, 1, divisor)
    for column, constant in ((left, right), (right, left)):
        if not (is_array(constant) or is_array(divisor) or constant % divisor):  # the usual case: a whole factor
            factor = constant // divisor
            values, absurd = bounded(widened(column, max(largest(column), 1) * abs(factor)) * factor)
            return values, either(absurd, is_zero)
    size = 2 * (max(largest(left), 1) * max(largest(right), 1) + largest(divisor))
    left, right, divisor = (widened(each, size) for each in (left, right, divisor))
    values, absurd = bounded((2 * left * right + divisor) // (2 * divisor))
    return values, either(absurd, is_zero)


def by_distinct(column: Column, function: Callable[[int], int | None]) -> tuple[Values, Mask]:
    """A Python function of each distinct value that is given, and where it has no result."""
    if not is_array(column.values):
        result = function(column.values)
        return (False, True) if result is None else (result, False)
    filler = 0 if isinstance(column.given, bool) else column.values[column.given.argmax()]
    distinct, positions = factorised(where(column.given, column.values, filler))
    results = [function(value) for value in distinct.tolist()]
    lacking = shortened(np.array([result is None for result in results]))
    values = np.array([False if result is None else result for result in results])
    return values[positions], lacking if isinstance(lacking, bool) else lacking[positions]
