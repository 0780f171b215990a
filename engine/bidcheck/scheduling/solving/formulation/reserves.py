"""Reserves and regulation: what a unit can give, and nested requirements with their demand curves."""

from dataclasses import dataclass

import numpy as np

from bidcheck.market.records import NON_SYNC, REGULATION, SPINNING
from bidcheck.scheduling.case import SERVICES_OF, Case, Requirement
from bidcheck.scheduling.solving.formulation.variables import UnitVariables
from bidcheck.scheduling.solving.model import ABSENT, Firmness, Indices, Model, SoftLimit


@dataclass(frozen=True)
class Coverage:
    rows: Indices
    shortages: Indices  # steps by periods
    soft: SoftLimit


def constrain_unit(model: Model, variables: UnitVariables) -> None:
    unit, services = variables.unit, variables.services
    if spinning := [(1, services[name]) for name in SPINNING if name in services]:
        model.constrain(spinning, most=unit.spinning_limit_mw)
        model.constrain(spinning, most=0, where=(unit.high_mw <= unit.low_mw) | (variables.on == ABSENT))
    if off_line := [(1, services[name]) for name in NON_SYNC if name in services]:
        capacity = np.maximum(unit.high_mw, 0)
        model.constrain([*off_line, (capacity, variables.on)], most=capacity)
    if REGULATION in services and not unit.regulation_only:  # it moves down as well as up
        model.constrain([(1, services[REGULATION]), (-1, variables.steps)], most=0)


def constrain_requirement(model: Model, case: Case, requirement: Requirement, units: list[UnitVariables]) -> Coverage:
    widths = np.array([mw for mw, _ in requirement.steps])
    prices = np.array([price for _, price in requirement.steps])[:, None]
    may_fall_short = np.isfinite(prices)
    shortages = model.variables(widths * may_fall_short, cost=np.where(may_fall_short, prices, 0) * case.hours)
    supplied = [
        (1, variables.services[name])
        for variables in units
        if requirement.zones is None or variables.unit.zone in requirement.zones
        for name in SERVICES_OF[requirement.product]
        if name in variables.services
    ]
    model.priced_relief.append((shortages, 0))
    soft = SoftLimit(requirement.name, "", f"the requirement {requirement.name} is short", Firmness.RESERVE)
    return Coverage(model.constrain([(1, shortages), *supplied], least=widths.sum(axis=0), soft=soft), shortages, soft)
