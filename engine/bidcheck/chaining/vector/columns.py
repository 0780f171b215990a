"""A column of values that may be empty or unknown, and three-valued logic on whole columns.

A series one value long stands for that value in every row. Most facts are absent from most inputs, so most of
the rules' work is done on single values.
"""

from collections.abc import Iterable
from functools import cached_property, reduce
from operator import or_

import polars as pl

from bidcheck.facts.fixed import LARGEST_RESULT

TRUE, FALSE, NULL = (pl.Series([value], dtype=pl.Boolean) for value in (True, False, None))


class Column:
    """`values` is null where the value is empty or unknown; `unknown` tells which, and is None if none is."""

    def __init__(self, values: pl.Series, unknown: pl.Series | None = None) -> None:
        self.unknown = unknown = mask_or_none(unknown)
        if unknown is not None:
            values = null_of(values).zip_with(unknown, values)
        self.has_no_values = values.null_count() == len(values)
        self.values = null_of(values) if self.has_no_values and len(values) > 1 else values

    @cached_property
    def given(self) -> pl.Series:
        return is_given(self.values)

    @cached_property
    def empty(self) -> pl.Series:
        return ~self.given if self.unknown is None else ~(self.given | self.unknown)

    def truth(self, if_empty: bool) -> pl.Series:
        """As a condition: true, false, or null for unknown."""
        if not self.values.null_count():
            return shortened(self.values)
        return shortened((TRUE if if_empty else FALSE).zip_with(self.empty, self.values))


_NULLS: dict[object, pl.Series] = {}


def null_of(like: pl.Series) -> pl.Series:
    dtype = like.dtype
    if dtype not in _NULLS:
        _NULLS[dtype] = pl.Series([None], dtype=dtype)
    return _NULLS[dtype]


def is_given(series: pl.Series) -> pl.Series:
    nulls = series.null_count()
    return TRUE if not nulls else FALSE if nulls == len(series) else series.is_not_null()


def surely(truth: pl.Series) -> pl.Series:
    """True where a condition is true, false where it is false or null."""
    return TRUE.zip_with(truth, FALSE) if truth.null_count() else truth


def shortened(truth: pl.Series) -> pl.Series:
    """One of TRUE, FALSE and NULL, if the condition is the same in every row."""
    if truth is TRUE or truth is FALSE:
        return truth
    if nulls := truth.null_count():
        return NULL if nulls == len(truth) else truth
    return TRUE if truth.all() else truth if truth.any() else FALSE


def mask_or_none(mask: pl.Series | None) -> pl.Series | None:
    if mask is None or mask is FALSE or not mask.any():
        return None
    return shortened(surely(mask))


def either(masks: Iterable[pl.Series | None]) -> pl.Series | None:
    present = [mask for mask in masks if mask is not None]
    return reduce(or_, present) if present else None


_CONSTANT_FLAGS = {id(TRUE): Column(TRUE), id(FALSE): Column(FALSE), id(NULL): Column(NULL, TRUE)}


def flag_column(truth: pl.Series) -> Column:
    return _CONSTANT_FLAGS.get(id(truth)) or Column(truth, ~is_given(truth))


def combined(values: pl.Series, operands: Iterable[Column]) -> Column:
    """The result of an operation: empty if an operand is, else unknown if it has no value."""
    if not values.null_count():
        return Column(values)
    return Column(values, ~reduce(or_, (operand.empty for operand in operands), is_given(values)))


def multiply_divide(left: pl.Series, right: pl.Series, divisor: pl.Series) -> pl.Series:
    """left * right / divisor to the nearest millionth; null where the divisor is zero or the result absurd."""
    if len(divisor) == 1 and (scaled := _by_whole_factor(left, right, divisor[0])) is not None:
        return scaled
    wide_divisor = divisor.cast(pl.Int128)
    product = left.cast(pl.Int128) * right.cast(pl.Int128)
    return bounded((product + product + wide_divisor) // (wide_divisor + wide_divisor))


def bounded(result: pl.Series) -> pl.Series:
    """Null where a result is absurdly large. What is left can be added to another without overflowing."""
    if result.dtype != pl.Int64:
        result = result.cast(pl.Int64, strict=False)
    if all(not isinstance(bound, int) or abs(bound) < LARGEST_RESULT for bound in (result.min(), result.max())):
        return result
    return result.zip_with((result < LARGEST_RESULT) & (result > -LARGEST_RESULT), null_of(result))


def _by_whole_factor(left: pl.Series, right: pl.Series, divisor: int | None) -> pl.Series | None:
    """The usual case, a column times a whole constant, which needs no wide integers."""
    for column, constant in ((left, right), (right, left)):
        if len(constant) == 1 and divisor and constant[0] is not None and constant[0] % divisor == 0:
            factor, bounds = constant[0] // divisor, (column.min(), column.max())
            if abs(factor) < LARGEST_RESULT and all(
                isinstance(bound, int) and abs(bound * factor) < LARGEST_RESULT for bound in bounds
            ):
                return column * pl.Series([factor], dtype=pl.Int64)
    return None
