"""Start-up cost by time off line: each start pays the cold cost, less a rebate if it is matched to a recent stop.

The matching formulation of Knueven, Ostrowski and Watson.
"""

import numpy as np

from bidcheck.scheduling.case import Case
from bidcheck.scheduling.solving.formulation.variables import UnitVariables
from bidcheck.scheduling.solving.model import ABSENT, Model


def constrain(model: Model, case: Case, variables: UnitVariables) -> None:
    unit, cost = variables.unit, variables.unit.start_cost
    if len(set(cost.costs)) == 1 or (variables.start == ABSENT).all():
        return
    began = np.cumsum(case.hours) - case.hours
    was_off = unit.initial is not None and not unit.initial.online
    stopped = np.append(
        began, -unit.initial.hours if unit.initial and was_off else np.inf
    )  # the last is before the run
    hours_off = began[None, :] - stopped[:, None]
    is_possible = (hours_off > 0) & (hours_off >= unit.min_down_hours - 1e-9) & (hours_off < cost.hours_off[-1])
    is_possible &= np.append(variables.stop != ABSENT, True)[:, None] & (variables.start != ABSENT)
    rebates = np.zeros(hours_off.shape)
    for stop, start in zip(*np.nonzero(is_possible), strict=True):
        rebates[stop, start] = cost.after(np.inf, start) - cost.after(hours_off[stop, start], start)
    matches = model.variables(rebates > 0, cost=-rebates)
    is_match = matches != ABSENT
    model.constrain([(1, matches), (-1, variables.start)], most=0, where=is_match.any(axis=0))
    stops = np.append(variables.stop, ABSENT)
    model.constrain([(1, matches.T), (-1, stops)], most=np.arange(len(stops)) == len(began), where=is_match.any(axis=1))
