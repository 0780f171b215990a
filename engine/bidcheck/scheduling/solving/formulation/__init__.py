"""The one formulation that serves every run, a file for each family of constraints."""

from dataclasses import dataclass

from bidcheck.scheduling.case import Case
from bidcheck.scheduling.solving.formulation import (
    capacity,
    commitment,
    forecast,
    network,
    output,
    ramps,
    reserves,
    start_costs,
    storage,
    trades,
)
from bidcheck.scheduling.solving.formulation.variables import UnitVariables, unit_variables
from bidcheck.scheduling.solving.model import Indices, Model


@dataclass(frozen=True)
class Formulation:
    model: Model
    units: list[UnitVariables]
    trades: list[Indices]
    borders: dict[str, tuple[Indices, Indices]]
    network: network.Network
    requirements: list[reserves.Coverage]


def formulate(case: Case) -> Formulation:
    model = Model()
    units = [unit_variables(model, case, unit) for unit in case.units]
    for variables in units:
        for family in (commitment, start_costs, output, ramps, storage):
            family.constrain(model, case, variables)
        reserves.constrain_unit(model, variables)
    output.constrain_sites(model, case, units)
    traded = trades.constrain(model, case)
    injections = [(variables.unit.zone, term) for variables in units for term in variables.output] + trades.injections(
        case, traded
    )
    grid = network.constrain(model, case, injections)
    forecast.constrain(model, case, units, traded)
    borders = trades.constrain_borders(model, case, traded)
    coverages = [reserves.constrain_requirement(model, case, each, units) for each in case.requirements]
    capacity.constrain(model, case, units, traded, coverages)
    return Formulation(model, units, traded, borders, grid, coverages)
