"""A unit's variables. Output is counted above its minimum, which keeps the relaxation tight."""

from dataclasses import dataclass

import numpy as np

from bidcheck.market.records import REGULATION, SPINNING
from bidcheck.scheduling.case import Case, Flags, Unit
from bidcheck.scheduling.solving.model import Indices, Model, Term


@dataclass(frozen=True)
class UnitVariables:
    unit: Unit
    on: Indices
    start: Indices
    stop: Indices
    steps: Indices  # steps by periods
    services: dict[str, Indices]

    @property
    def output(self) -> list[Term]:
        return [(self.unit.low_mw, self.on), (1, self.steps)]

    @property
    def held_back(self) -> list[Term]:
        """The services that need room above the output."""
        names = SPINNING if self.unit.regulation_only else (*SPINNING, REGULATION)
        return [(1, self.services[name]) for name in names if name in self.services]


def unit_variables(model: Model, case: Case, unit: Unit) -> UnitVariables:
    least, most = _bounds_on_commitment(case, unit)
    first_least, first_most = (unit.initial.online,) * 2 if unit.initial else (True, False)
    least_before, most_before = np.append(first_least, least[:-1]), np.append(first_most, most[:-1])
    cold_cost = [unit.start_cost.after(np.inf, period) for period in range(len(case.hours))]
    variables = UnitVariables(
        unit,
        on=model.variables(most, lower=least, cost=unit.low_cost * case.hours, integer=True),
        start=model.variables(most & ~least_before, cost=cold_cost, integer=True),
        stop=model.variables(most_before & ~least, integer=True),
        steps=model.variables(unit.step_mw * most, cost=unit.step_price * case.hours),
        services={
            name: model.variables(offer.limit_mw, cost=offer.price * case.hours) for name, offer in unit.offers.items()
        },
    )
    model.bid_steps.append(variables.steps)
    return variables


def _bounds_on_commitment(case: Case, unit: Unit) -> tuple[Flags, Flags]:
    """What is left of a minimum run or down time at the outset holds, unless the bids themselves say otherwise."""
    least, most = unit.must_run & unit.available, unit.available
    if unit.initial:
        elapsed = unit.initial.hours + np.cumsum(case.hours) - case.hours
        if unit.initial.online:
            least = least | np.logical_and.accumulate((elapsed < unit.min_run_hours - 1e-9) & most)
        else:
            most = most & ~np.logical_and.accumulate((elapsed < unit.min_down_hours - 1e-9) & ~least)
    return least, most
