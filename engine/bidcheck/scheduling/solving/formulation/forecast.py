"""Enough committed capacity for forecast load: a second, unpriced dispatch that the same commitment must allow."""

import numpy as np

from bidcheck.scheduling.case import Case
from bidcheck.scheduling.solving.formulation import network, trades
from bidcheck.scheduling.solving.formulation.variables import UnitVariables
from bidcheck.scheduling.solving.model import Indices, Model, Term


def constrain(model: Model, case: Case, units: list[UnitVariables], traded: list[Indices]) -> None:
    if case.forecast_mw is None:
        return
    injections: list[tuple[str, Term]] = trades.injections(case, traded, external_only=True)
    for variables in units:
        unit = variables.unit
        if unit.storage:  # its energy is limited, so it counts only for what it is scheduled to give
            injections += [(unit.zone, term) for term in variables.output]
            continue
        possible = model.variables(np.maximum(unit.high_mw, 0), lower=np.minimum(unit.high_mw, 0))
        model.constrain([(1, possible), *variables.held_back, (-unit.high_mw, variables.on)], most=0)
        injections.append((unit.zone, (1, possible)))
    network.constrain(model, case, injections, case.forecast_mw)
