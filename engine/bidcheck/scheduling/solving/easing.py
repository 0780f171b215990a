"""Lets limits give way, by the least that yields a schedule, so that a run never ends without one."""

from dataclasses import dataclass, replace

import numpy as np

from bidcheck.scheduling.case import Case, Flags, Floats
from bidcheck.scheduling.solving.highs import INFEASIBLE, Solution, Solver, SolverOptions
from bidcheck.scheduling.solving.model import ABSENT, Indices, Model, SoftLimit, picked

TOLERANCE_MW = 1e-4
_ROUNDING_MW = 1e-5
_MOST_GAP = 1e-4


@dataclass(frozen=True)
class Slack:
    limit: SoftLimit
    text: str
    variables: Indices


def is_needed(case: Case, model: Model, solution: Solution) -> bool:
    """Also if something was bought at a shortage price that a softer limit, or an advisory step, should have spared."""
    if solution.values is None:
        return solution.status == INFEASIBLE
    has_advice = not case.is_binding.all()
    return any(
        (picked(solution.values, relief)[:, case.is_binding] > TOLERANCE_MW).any()
        for relief, firmness in model.priced_relief
        if firmness or has_advice
    )


def ease(case: Case, model: Model, options: SolverOptions) -> list[Slack] | None:
    """Gives the model the slack that it needs and no more. None if the time runs out.

    The binding periods are settled first, so that nothing in them gives way for the sake of an advisory one.
    """
    model.implied.clear()  # they follow from limits that may now give way
    slacks = [
        Slack(limit, text, _add_slack(case, model, rows, sign, limit.price if sign < 0 else 0))
        for rows, limit in model.soft_limits
        for sign, text in ((-1, limit.too_high), (1, limit.too_low))
        if text
    ]
    hard = [(slack.variables, int(slack.limit.firmness)) for slack in slacks]
    firm = [(relief, firmness) for relief, firmness in model.priced_relief if firmness]
    aims = [([*hard, *firm], case.is_binding)]
    if not case.is_binding.all():
        curves = [(relief, 1) for relief, firmness in model.priced_relief if not firmness]
        aims += [(curves, case.is_binding), ([*hard, *firm], ~case.is_binding)]
    upper = model.columns()[1]
    for weighted, periods in aims:
        costs = np.zeros(model.variable_count + 1)  # the last stands for ABSENT
        for variables, weight in weighted:
            costs[variables] = weight * _in_periods(case, variables, periods)
        if not costs[:-1].any():
            continue
        exact = replace(options, gap=min(options.gap, _MOST_GAP))
        solver = Solver(model, exact, costs[:-1])
        if (values := solver.solve().values) is None:
            return None
        values = solver.dispatch(values).values  # with whole integers, which the search gives only nearly
        settled = np.flatnonzero(costs[:-1])
        model.cap(settled, np.where(values[settled] > 0, values[settled] + _ROUNDING_MW, 0))
    for relief, _ in model.priced_relief:  # a demand curve is still bought wherever that is the cheaper course
        model.cap(relief, picked(upper, relief))
    return slacks


def _add_slack(case: Case, model: Model, rows: Indices, sign: int, price: float) -> Indices:
    cost = price * _in_periods(case, rows, case.is_binding)
    slack = model.variables(np.where(rows == ABSENT, 0, np.inf), cost=cost)
    model.add(rows, (sign, slack))
    return slack


def _in_periods(case: Case, variables: Indices, periods: Flags) -> Floats:
    """The hours of each chosen period. A limit on the whole run belongs to the first."""
    return (case.hours * periods)[: variables.shape[-1]]
