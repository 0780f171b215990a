"""A sparse mixed-integer model, built a vector of variables or rows at a time."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike, NDArray

from bidcheck.scheduling.case import Floats

Indices = NDArray[np.int64]
Term = tuple[ArrayLike, Indices]  # coefficients and variables; leading axes are summed, the last runs over rows
ABSENT = -1


class Firmness(IntEnum):
    """The cost of a MW when the least that must give way is sought. Reserves to demand are in NYISO's order."""

    FORECAST = 1
    RESERVE = 4
    TRANSMISSION = 10
    INTERCHANGE = 100
    DEMAND = 300
    BALANCE = 400
    SITE = 1_000
    UNIT = 10_000
    COMMITMENT = 1_000_000


@dataclass(frozen=True)
class SoftLimit:
    """Rows that give way if nothing else will do, and what to say then. A side with no words never gives way."""

    subject: str
    too_high: str
    too_low: str
    firmness: Firmness
    unit: str = "MW"  # of the amount by which they are missed; empty if that means nothing
    price: float = 0  # of each MWh too high


def shifted(variables: Indices, periods: int) -> Indices:
    """The variables of so many periods before; negative for after."""
    positions = np.arange(len(variables)) - periods
    return np.where((positions >= 0) & (positions < len(variables)), variables[positions % len(variables)], ABSENT)


class Model:
    def __init__(self) -> None:
        self.variable_count = self.row_count = 0
        self._variables: list[tuple[Floats, ...]] = []
        self._rows: list[tuple[Floats, Floats]] = []
        self._entries: list[tuple[Indices, Indices, Floats]] = []
        self.soft_limits: list[tuple[Indices, SoftLimit]] = []
        self.priced_relief: list[
            tuple[Indices, int]
        ] = []  # steps of demand curves, with their firmness if they have any
        self.implied: list[tuple[Indices, Floats]] = []  # rows, with their lower bounds
        self.bid_steps: list[Indices] = []  # which share pro rata when their prices are equal

    def variables(
        self, upper: ArrayLike, *, lower: ArrayLike = 0, cost: ArrayLike = 0, integer: bool = False
    ) -> Indices:
        """As many as the arguments' shape. One that can only be zero is left out, and is ABSENT."""
        parts = [np.asarray(part, dtype=np.float64) for part in np.broadcast_arrays(lower, upper, cost, integer)]
        is_needed = (parts[0] != 0) | (parts[1] != 0)
        indices = np.full(is_needed.shape, ABSENT)
        indices[is_needed] = self.variable_count + np.arange(is_needed.sum())
        self.variable_count += int(is_needed.sum())
        self._variables.append(tuple(part[is_needed] for part in parts))
        return indices

    def constrain(
        self,
        terms: Sequence[Term],
        *,
        least: ArrayLike = -np.inf,
        most: ArrayLike = np.inf,
        where: ArrayLike = True,
        soft: SoftLimit | None = None,
    ) -> Indices:
        """Rows `least <= sum of terms <= most`, for the positions where `where` holds."""
        shape = terms[0][1].shape[-1:] if terms else np.broadcast(least, most).shape
        lower, upper = (np.broadcast_to(np.asarray(bound, dtype=np.float64), shape) for bound in (least, most))
        is_needed = np.broadcast_to(where, shape) & (np.isfinite(lower) | np.isfinite(upper))
        rows = np.full(shape, ABSENT)
        if not is_needed.any():
            return rows
        rows[is_needed] = self.row_count + np.arange(is_needed.sum())
        self.row_count += int(is_needed.sum())
        self._rows.append((lower[is_needed], upper[is_needed]))
        for term in terms:
            self.add(rows, term)
        if soft:
            self.soft_limits.append((rows, soft))
        return rows

    def imply(self, terms: Sequence[Term], least: Floats) -> None:
        """Rows that only help the search for a commitment. They are free elsewhere, so they take no part in a price."""
        self.implied.append((self.constrain(terms, least=least), least))
        self._rows[-1] = (np.full(len(least), -np.inf), np.full(len(least), np.inf))

    def add(self, rows: Indices, term: Term) -> None:
        rows, variables, coefficients = np.broadcast_arrays(rows, term[1], np.asarray(term[0], dtype=np.float64))
        is_entry = (rows != ABSENT) & (variables != ABSENT) & (coefficients != 0)
        self._entries.append((rows[is_entry], variables[is_entry], coefficients[is_entry]))

    def columns(self) -> list[Floats]:
        """Lower bounds, upper bounds, costs, and 1 for each integer."""
        return [np.concatenate(parts) for parts in zip(*self._variables, strict=True)]

    def cap(self, variables: Indices, upper: Floats) -> None:
        columns = self.columns()
        columns[1][variables[variables != ABSENT]] = upper[variables != ABSENT]
        self._variables = [tuple(columns)]

    def row_bounds(self) -> list[Floats]:
        return [np.concatenate(parts) for parts in zip(*self._rows, strict=True)]

    def matrix(self) -> tuple[Indices, Indices, Floats]:
        """Row starts, variables and coefficients, with the entries for one place added up."""
        rows, variables, coefficients = (np.concatenate(parts) for parts in zip(*self._entries, strict=True))
        places, position = np.unique(rows * self.variable_count + variables, return_inverse=True)
        starts = np.searchsorted(places // self.variable_count, np.arange(self.row_count + 1))
        return starts, places % self.variable_count, np.bincount(position, coefficients).astype(np.float64)


def picked(values: Floats, indices: Indices) -> Floats:
    return np.where(indices == ABSENT, 0.0, values[indices])
