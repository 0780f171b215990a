"""A truth for each row of a table. A plain bool stands for that truth in every row, which most of them are."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

Bools = NDArray[np.bool_]
Rows = NDArray[np.int64]
Mask = bool | Bools
FEW_ROWS = 2_000  # up to here, the fixed cost of a call to NumPy counts for more than the work


def both(one: Mask, other: Mask) -> Mask:
    if one is True or other is False:
        return other
    return one if other is True or one is False else one & other


def either(one: Mask, other: Mask) -> Mask:
    if one is False or other is True:
        return other
    return one if other is False or one is True else one | other


def any_of(masks: Iterable[Mask]) -> Mask:
    found: Mask = False
    for mask in masks:
        if mask is not False:
            found = either(found, mask)
    return found


def negated(mask: Mask) -> Mask:
    return False if mask is True else True if mask is False else ~mask


def without(mask: Mask, other: Mask) -> Mask:
    if mask is False or other is True:
        return False
    return mask if other is False else both(mask, ~other)


def chosen(condition: Mask, then: Mask, otherwise: Mask) -> Mask:
    return then if then is otherwise else either(both(condition, then), without(otherwise, condition))


def shortened(mask: Mask) -> Mask:
    """A bool, if the truth is the same in every row."""
    if mask is True or mask is False:
        return mask
    if len(mask) <= FEW_ROWS:
        as_bytes = mask.tobytes()
        return 1 in as_bytes and (0 not in as_bytes or mask)
    count = np.count_nonzero(mask)
    return False if not count else True if count == len(mask) else mask


def in_full(mask: Mask, height: int) -> Bools:
    return np.full(height, mask) if isinstance(mask, bool) else mask


def rows_of(mask: Mask, height: int) -> Rows:
    return np.arange(height * mask) if isinstance(mask, bool) else np.flatnonzero(mask)


def count_of(mask: Mask, height: int) -> int:
    return height * mask if isinstance(mask, bool) else int(np.count_nonzero(mask))
