"""The units on line can serve the load and spinning reserve.

The other rows imply this. Stated outright it is a knapsack, from which the solver cuts off fractions of large units.
"""

import numpy as np

from bidcheck.scheduling.case import Case
from bidcheck.scheduling.solving.formulation import trades
from bidcheck.scheduling.solving.formulation.reserves import Coverage
from bidcheck.scheduling.solving.formulation.variables import UnitVariables
from bidcheck.scheduling.solving.model import Indices, Model, Term


def constrain(
    model: Model, case: Case, units: list[UnitVariables], traded: list[Indices], coverages: list[Coverage]
) -> None:
    if any(case.loss_factors.values()) or not units:
        return
    terms: list[Term] = [
        (np.maximum(each.unit.high_mw, each.unit.low_mw + each.unit.step_mw.sum(axis=0)), each.on) for each in units
    ]
    terms += [term for _, term in trades.injections(case, traded)]
    needed_mw = sum(case.load_mw.values(), 0 * case.hours)
    for requirement, coverage in zip(case.requirements, coverages, strict=True):
        if requirement.product == "spinning" and requirement.zones is None:
            terms.append((1, coverage.shortages))
            needed_mw = needed_mw + sum(mw for mw, _ in requirement.steps)
            break
    model.imply(terms, needed_mw)
