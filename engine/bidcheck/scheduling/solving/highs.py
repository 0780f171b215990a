"""The adapter to HiGHS: the only place that knows the solver."""

import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, NamedTuple

import highspy
import numpy as np

from bidcheck.errors import EngineError
from bidcheck.scheduling.case import Flags, Floats
from bidcheck.scheduling.solving.diving import dive, is_alike
from bidcheck.scheduling.solving.model import Indices, Model

OPTIMAL, TIME_LIMIT, INFEASIBLE = "optimal", "time limit", "infeasible"
_Status = highspy.HighsModelStatus
_NO_DUAL = 1e-7
_SMALL_MODEL_INTEGERS = 1_000
# Each takes seconds. An older HiGHS passes over an option that it lacks.
_FOR_A_FIRST_SCHEDULE = ("mip_find_analytic_centre", "mip_heuristic_run_feasibility_jump")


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
        return np.inf if self.values is None else max(0.0, self.cost - self.bound) / max(abs(self.cost), 1)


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
        self._implied = model.implied

    def solve(self) -> Solution:
        """On a large model, first search near the relaxation: that often meets the gap with no full search."""
        if len(self._integers) < _SMALL_MODEL_INTEGERS:
            return self._run(self._highs(self._lower, self._upper, integer=True))
        relaxed = self._run(relaxation := self._highs(self._lower, self._upper, integer=False))
        if relaxed.values is None:
            return relaxed
        reduced_costs, best = np.abs(relaxation.getSolution().col_dual), Solution(TIME_LIMIT, bound=relaxed.cost)
        for found in self._candidates(relaxation, relaxed.values, relaxed.cost):
            if found.cost < best.cost:
                best = replace(best, values=found.values, cost=found.cost)
            if best.gap <= self._options.gap:
                return replace(best, status=OPTIMAL)
        if best.values is None:
            return self._run(self._search(self._integers[:0], relaxed.values, None))
        # No schedule that moves one of these can beat the one in hand by the gap.
        is_dear = relaxed.cost + reduced_costs > best.cost - abs(best.cost) * self._options.gap
        held = self._integers[(is_dear & is_alike(best.values, relaxed.values))[self._integers]]
        if (found := self._run(self._search(held, relaxed.values, best.values))).values is None:
            return best
        bound_elsewhere = relaxed.cost + reduced_costs[held].min(initial=np.inf)
        cheaper = found if found.cost <= best.cost else best
        return replace(cheaper, status=found.status, bound=max(min(found.bound, bound_elsewhere), relaxed.cost))

    def _candidates(self, relaxation: Any, relaxed: Floats, bound: float) -> Iterator[Solution]:
        """From the integers that the relaxation leaves fractional; from a dive; and from those that the dive moved."""

        def near(is_free: Flags, start: Floats | None, **limits: int) -> Solution:
            highs = self._search(self._integers[~is_free[self._integers]], relaxed, start)
            aims = {"mip_rel_gap": self._options.gap / 4, "objective_target": bound + abs(bound) * self._options.gap}
            for name, value in (aims | limits).items():
                highs.setOptionValue(name, value)
            return self._run(highs)

        yield (best := near(~is_alike(relaxed, relaxed.round()), None))
        values, moved = dive(relaxed, self._integers, partial(self._with_fixed, relaxation))
        if values is not None and (cost := float(self._costs @ values)) < best.cost:
            yield (best := Solution(TIME_LIMIT, values, cost))
        yield near(moved, best.values, mip_max_nodes=20, mip_allow_restart=False)

    def _with_fixed(self, highs: Any, variables: Indices, values: Floats) -> Floats | None:
        columns = (len(variables), variables.astype(np.int32))
        highs.changeColsBounds(*columns, values, values)
        with suppress(EngineError):  # numerical trouble only ends this way down
            if (found := self._run(highs).values) is not None:
                return found
        highs.changeColsBounds(*columns, self._lower[variables], self._upper[variables])
        return None

    def _search(self, held: Indices, values: Floats, start: Floats | None) -> Any:
        highs = self._highs(*self._fixed(held, values), integer=True)
        for rows, least in self._implied:
            _bound_rows(highs, rows, least, np.full(len(rows), np.inf))
        if start is not None:
            for name in _FOR_A_FIRST_SCHEDULE:
                highs.setOptionValue(name, False)
            highs.setSolution(len(start), np.arange(len(start), dtype=np.int32), start)
        return highs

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
        _bound_rows(highs, held_rows, vertex.activities[held_rows], vertex.activities[held_rows])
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
        if integer and (report := self._options.progress):
            highs.cbMipInterrupt.subscribe(lambda event: report(_progress_text(event.data_out)))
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
        highs.setOptionValue("time_limit", highs.getRunTime() + self._options.left_s)
        highs.run()
        status, info = highs.getModelStatus(), highs.getInfo()
        if status in (_Status.kInfeasible, _Status.kUnboundedOrInfeasible):
            return Solution(INFEASIBLE)
        if status not in (_Status.kOptimal, _Status.kObjectiveTarget, _Status.kSolutionLimit, _Status.kTimeLimit):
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


def _bound_rows(highs: Any, rows: Indices, lower: Floats, upper: Floats) -> None:
    """One by one, since highspy has `changeRowsBounds` only from 1.13."""
    for row, least, most in zip(rows.tolist(), lower.tolist(), upper.tolist(), strict=True):
        highs.changeRowBounds(row, least, most)


def _progress_text(state: Any) -> str:
    if not np.isfinite(state.mip_primal_bound):
        return "searching for a first schedule"
    return f"best cost {state.mip_primal_bound:,.0f}, gap {state.mip_gap:.2%}"
