"""A first schedule from the relaxation: round the integers that are nearly whole, solve again, and repeat.

Each solve starts from the last, so it is quick. Small units come in as fractions of large ones are rounded away.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from bidcheck.scheduling.case import Flags, Floats
from bidcheck.scheduling.solving.model import Indices

_INTEGRAL = 1e-6
_SHARE_ROUNDED = 0.3  # of the fractional integers, in one round
_MOST_ROUNDS = 80
Fix = Callable[[Indices, Floats], Floats | None]  # solves with these held too; if it cannot, frees them and gives None


class Dive(NamedTuple):
    values: Floats | None  # None at a dead end
    moved: Flags  # the variables that ever left their place in the relaxation, or were fractional there


def is_alike(values: Floats, others: Floats) -> Flags:
    return np.abs(values - others) <= _INTEGRAL


def dive(relaxed: Floats, integers: Indices, fix: Fix) -> Dive:
    values, moved = relaxed, ~is_alike(relaxed, relaxed.round())
    for _ in range(_MOST_ROUNDS):
        distances = np.abs(values[integers] - values[integers].round())
        if not (is_fractional := distances > _INTEGRAL).any():
            return Dive(values, moved)
        results = (fix(*rounding) for rounding in _roundings(values, integers[is_fractional], distances[is_fractional]))
        if (found := next((result for result in results if result is not None), None)) is None:
            break
        values = found
        moved |= ~is_alike(values, relaxed)
    return Dive(None, moved)


def _roundings(values: Floats, fractional: Indices, distances: Floats) -> Iterator[tuple[Indices, Floats]]:
    """The nearest several; failing that the nearest alone, and then the other way."""
    several = fractional[distances <= np.quantile(distances, _SHARE_ROUNDED) + _INTEGRAL]
    nearest = fractional[[distances.argmin()]]
    yield several, values[several].round()
    if len(several) > 1:
        yield nearest, values[nearest].round()
    yield nearest, np.floor(values[nearest]) + np.ceil(values[nearest]) - values[nearest].round()
