"""The adapter to HiGHS: the only place that knows the solver."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import highspy
import numpy as np

from bidcheck.errors import EngineError
from bidcheck.scheduling.case import Floats
from bidcheck.scheduling.solving.model import Indices, Model

OPTIMAL, TIME_LIMIT, INFEASIBLE = "optimal", "time limit", "infeasible"
_Status = highspy.HighsModelStatus
_INTEGRAL = 1e-6
_NO_DUAL = 1e-7
_SMALL_MODEL_INTEGERS = 1_000


@dataclass(frozen=True)
class SolverOptions:
    gap: float = 0.001
    time_limit_s: float = 600
    progress: Callable[[str], None] | None = None
    started_s: float = field(default_factory=time.monotonic)  # the limit is on all the solves of a run together

    @property
    def untimed(self) -> "SolverOptions":
        """For a pass that only dispatches units already committed."""
        return SolverOptions(self.gap, np.inf)

    @property
    def left_s(self) -> float:
        return max(0.0, self.time_limit_s - (time.monotonic() - self.started_s))


@dataclass(frozen=True)
class Solution:
    status: str
    values: Floats | None = None  # None if no schedule was found
    cost: float = np.inf
    bound: float = -np.inf

    @property
    def gap(self) -> float:
        return max(0.0, self.cost - self.bound) / max(abs(self.cost), 1)


class Vertex(NamedTuple):
    """The optimum of a linear model."""

    values: Floats
    reduced_costs: Floats
    activities: Floats  # of the rows
    duals: Floats


class Solver:
    def __init__(self, model: Model, options: SolverOptions, costs: Floats | None = None) -> None:
        self._options = options
        self._lower, self._upper, own_costs, integer = model.columns()
        self._costs = own_costs if costs is None else costs
        self._integers = np.flatnonzero((integer > 0) & (self._lower < self._upper))
        self._rows = (*model.row_bounds(), *model.matrix())

    def solve(self) -> Solution:
        """On a large model, first search near the relaxation: that often meets the gap with no full search."""
        if len(self._integers) < _SMALL_MODEL_INTEGERS:
            return self._run(self._highs(self._lower, self._upper, integer=True))
        relaxed = self._run(self._highs(self._lower, self._upper, integer=False))
        if relaxed.values is None:
            return relaxed
        values = relaxed.values[self._integers]
        settled = self._integers[np.abs(values - values.round()) < _INTEGRAL]
        near = self._highs(*self._fixed(settled, relaxed.values), integer=True)
        near.setOptionValue("mip_rel_gap", self._options.gap / 4)
        near.setOptionValue("objective_target", relaxed.cost + abs(relaxed.cost) * self._options.gap)
        found = self._run(near)
        if (
            found.values is not None
            and (first := Solution(OPTIMAL, found.values, found.cost, relaxed.cost)).gap <= self._options.gap
        ):
            return first
        whole = self._highs(self._lower, self._upper, integer=True)
        if found.values is not None:
            whole.setSolution(len(found.values), np.arange(len(found.values), dtype=np.int32), found.values)
        best = self._run(whole)
        if best.values is None and found.values is not None:
            return Solution(TIME_LIMIT, found.values, found.cost, relaxed.cost)
        return Solution(best.status, best.values, best.cost, max(best.bound, relaxed.cost))

    def dispatch(self, values: Floats) -> Vertex:
        """With the integers fixed. This is not timed: a schedule is no use without its prices."""
        highs = self._highs(*self._fixed(self._integers, values), integer=False)
        highs.run()
        if highs.getModelStatus() != _Status.kOptimal:
            raise EngineError(
                f"HiGHS could not price the schedule: {highs.modelStatusToString(highs.getModelStatus())}"
            )
        found = highs.getSolution()
        return Vertex(*map(np.array, (found.col_value, found.col_dual, found.row_value, found.row_dual)))

    def evened(self, vertex: Vertex, first: Indices, second: Indices) -> Floats:
        """At the same cost, with each pair of variables as near as may be to the same share of their ranges."""
        lower, upper = self._fixed(self._integers, vertex.values)
        is_held, held_rows = np.abs(vertex.reduced_costs) > _NO_DUAL, np.flatnonzero(np.abs(vertex.duals) > _NO_DUAL)
        lower[is_held] = upper[is_held] = vertex.values[is_held]
        highs, size, count = self._highs(lower, upper, integer=False), len(lower), len(first)
        highs.changeRowsBounds(len(held_rows), held_rows.astype(np.int32), *(vertex.activities[held_rows],) * 2)
        highs.addVars(2 * count, np.zeros(2 * count), np.full(2 * count, np.inf))
        costs = np.append(np.zeros(size), np.ones(2 * count))
        highs.changeColsCost(len(costs), np.arange(len(costs), dtype=np.int32), costs)
        widths = [(self._upper - self._lower)[each] for each in (first, second)]
        weights, gaps = np.array(widths[::-1]) / sum(widths), size + np.arange(count)
        variables = np.stack([first, second, gaps, gaps + count], axis=1).ravel().astype(np.int32)
        coefficients = np.stack([weights[0], -weights[1], np.ones(count), -np.ones(count)], axis=1).ravel()
        offsets = weights[0] * self._lower[first] - weights[1] * self._lower[second]
        highs.addRows(count, offsets, offsets, 4 * count, np.arange(count, dtype=np.int32) * 4, variables, coefficients)
        highs.run()
        is_solved = highs.getModelStatus() == _Status.kOptimal
        return np.array(highs.getSolution().col_value[:size]) if is_solved else vertex.values

    def _fixed(self, variables: Indices, values: Floats) -> tuple[Floats, Floats]:
        lower, upper = self._lower.copy(), self._upper.copy()
        lower[variables] = upper[variables] = values[variables].round()
        return lower, upper

    def _highs(self, lower: Floats, upper: Floats, *, integer: bool) -> Any:
        highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
        for name, value in (("output_flag", False), ("threads", 1), ("mip_rel_gap", self._options.gap)):
            highs.setOptionValue(name, value)
        integrality = np.zeros(len(lower), dtype=np.int32)
        integrality[self._integers] = integer
        row_lower, row_upper, starts, variables, coefficients = self._rows
        sizes = (
            len(lower),
            len(row_lower),
            len(coefficients),
            highspy.MatrixFormat.kRowwise,
            highspy.ObjSense.kMinimize,
            0,
        )
        matrix = (starts.astype(np.int32), variables.astype(np.int32), coefficients)
        if (
            highs.passModel(*sizes, self._costs, lower, upper, row_lower, row_upper, *matrix, integrality)
            == highspy.HighsStatus.kError
        ):
            raise EngineError("HiGHS refused the model; look for an absurdly large number in the input")
        return highs

    def _run(self, highs: Any) -> Solution:
        highs.setOptionValue("time_limit", self._options.left_s)
        if report := self._options.progress:
            highs.cbMipInterrupt.subscribe(lambda event: report(_progress_text(event.data_out)))
        highs.run()
        status, info = highs.getModelStatus(), highs.getInfo()
        if status in (_Status.kInfeasible, _Status.kUnboundedOrInfeasible):
            return Solution(INFEASIBLE)
        if status not in (_Status.kOptimal, _Status.kObjectiveTarget, _Status.kTimeLimit):
            raise EngineError(f"HiGHS failed: {highs.modelStatusToString(status)}")
        is_stopped, is_mip = status == _Status.kTimeLimit, info.mip_node_count >= 0
        if info.primal_solution_status != highspy.SolutionStatus.kSolutionStatusFeasible or (is_stopped and not is_mip):
            return Solution(TIME_LIMIT)
        cost = info.objective_function_value
        return Solution(
            TIME_LIMIT if is_stopped else OPTIMAL,
            np.array(highs.getSolution().col_value),
            cost,
            info.mip_dual_bound if is_mip else cost,
        )


def _progress_text(state: Any) -> str:
    if not np.isfinite(state.mip_primal_bound):
        return "searching for a first schedule"
    return f"best cost {state.mip_primal_bound:,.0f}, gap {state.mip_gap:.2%}"
