"""A case to its least-cost schedule, its marginal costs, and the limits that gave way."""

from dataclasses import dataclass, replace

import numpy as np

from bidcheck.scheduling.case import SERVICES_OF, Case, Dispatch, Flags, Floats
from bidcheck.scheduling.solving import easing, sharing
from bidcheck.scheduling.solving.easing import TOLERANCE_MW
from bidcheck.scheduling.solving.formulation import Formulation, formulate
from bidcheck.scheduling.solving.highs import TIME_LIMIT, Solution, Solver, SolverOptions
from bidcheck.scheduling.solving.model import Firmness, Indices, picked

_LAST_MW = 1e-3


@dataclass(frozen=True)
class GaveWay:
    subject: str
    text: str
    amounts: Floats  # by period
    firmness: Firmness
    unit: str = "MW"
    is_priced: bool = False  # on a demand curve, so perhaps only because that was cheaper


@dataclass(frozen=True)
class Prices:
    lbmp: dict[str, Floats]  # by zone
    at_borders: dict[str, Floats]  # what a border's limits add to its zone's price
    of_services: dict[tuple[str, str], Floats]  # by zone and service
    of_interfaces: dict[str, Floats]


@dataclass(frozen=True)
class Solved:
    case: Case
    solution: Solution
    dispatch: Dispatch
    cost: float  # of bids, of shortages and of cuts
    prices: Prices
    flow_mw: dict[str, Floats]
    gave_way: list[GaveWay]
    served_mw: dict[str, Floats]  # the case's load, less each zone's share of a shortage


def solve(case: Case, options: SolverOptions, *, share_ties: bool = True) -> Solved | Solution:
    """The bare Solution if there is no schedule."""
    formulation = formulate(case)
    model, slacks = formulation.model, list[easing.Slack]()
    solution = (solver := Solver(model, options)).solve()
    if easing.is_needed(case, model, solution):
        if (eased := easing.ease(case, model, options)) is None:
            return Solution(TIME_LIMIT if options.left_s == 0 else solution.status)
        slacks, solution = eased, (solver := Solver(model, options)).solve()
    if solution.values is None:
        return solution
    vertex = solver.dispatch(solution.values)
    values, duals = vertex.values, vertex.duals
    if share_ties:
        idle = [each.steps[:, picked(values, each.on) < 0.5].ravel() for each in formulation.units]
        values = sharing.shared(model, solver, vertex, np.concatenate([np.empty(0, np.int64), *idle]))
    cuts = sum(float((trade.cut_price * trade.most_mw) @ case.hours) for trade in case.trades)
    cost = float(model.columns()[2] @ values) + cuts
    if used := [slack for slack in slacks if picked(values, slack.variables).max() > TOLERANCE_MW]:
        for slack in used:  # a hair more slack puts the last MW that was served on the margin
            amounts = picked(values, slack.variables)
            model.cap(slack.variables, amounts + _LAST_MW * (amounts > 0))
        duals = Solver(model, options).dispatch(values).duals
    net = formulation.network.net_injections
    flow_mw = {
        limit.name: sum((factor * picked(values, net[zone]) for zone, factor in limit.factors.items()), 0 * case.hours)
        for limit in case.interfaces
    }
    firm_mw = sum(case.firm_load_mw.values(), 0 * case.hours)
    unserved_share = picked(values, formulation.network.unserved) / np.where(firm_mw > 0, firm_mw, 1)
    served_mw = {zone: mw * (1 - unserved_share) for zone, mw in case.load_mw.items()}
    dispatch = _dispatch(case, formulation, values, unserved_share)
    gave_way = _gave_way(case, formulation, values, used, flow_mw)
    for trade, mw in zip(case.trades, dispatch.trade_mw, strict=True):
        if trade.is_load:
            gave_way.append(GaveWay(trade.name, f"{trade.name} is prorated", trade.least_mw - mw, Firmness.DEMAND))
    gave_way = [each for each in gave_way if each.amounts.max() > TOLERANCE_MW]
    return Solved(case, solution, dispatch, cost, _prices(case, formulation, duals), flow_mw, gave_way, served_mw)


def committed(case: Case, online: list[Flags]) -> Case:
    units = (replace(unit, must_run=on, available=on) for unit, on in zip(case.units, online, strict=True))
    return replace(case, units=list(units))


def _dispatch(case: Case, formulation: Formulation, values: Floats, unserved_share: Floats) -> Dispatch:
    units = formulation.units
    return Dispatch(
        online=[picked(values, each.on) > 0.5 for each in units],
        output_mw=[
            each.unit.low_mw * picked(values, each.on).round() + picked(values, each.steps).sum(axis=0)
            for each in units
        ],
        service_mw=[{name: picked(values, variables) for name, variables in each.services.items()} for each in units],
        trade_mw=[
            picked(values, mw) - trade.is_load * trade.least_mw * unserved_share
            for trade, mw in zip(case.trades, formulation.trades, strict=True)
        ],
    )


def _gave_way(
    case: Case, formulation: Formulation, values: Floats, slacks: list[easing.Slack], flow_mw: dict[str, Floats]
) -> list[GaveWay]:
    found = []
    for coverage in formulation.requirements:
        soft, short_mw = coverage.soft, picked(values, coverage.shortages).sum(axis=0)
        found.append(
            GaveWay(soft.subject, f"{soft.too_low} on its demand curve", short_mw, soft.firmness, is_priced=True)
        )
    for limit in case.interfaces:
        over_mw = np.maximum(flow_mw[limit.name] - limit.most_mw, limit.least_mw - flow_mw[limit.name]).clip(min=0)
        is_within_margin = over_mw.max() <= sum(mw for mw, _ in limit.relief[:-1]) + TOLERANCE_MW
        text = f"the interface {limit.name} is overloaded by the load"
        found.append(GaveWay(limit.name, text, over_mw, Firmness.TRANSMISSION, is_priced=is_within_margin))
    for slack in slacks:
        amounts = np.resize(picked(values, slack.variables), len(case.hours))
        found.append(GaveWay(slack.limit.subject, slack.text, amounts, slack.limit.firmness, slack.limit.unit))
    return found


def _prices(case: Case, formulation: Formulation, duals: Floats) -> Prices:
    def hourly(rows: Indices) -> Floats:
        return picked(duals, rows) / case.hours

    of_services: dict[tuple[str, str], Floats] = {}
    for requirement, coverage in zip(case.requirements, formulation.requirements, strict=True):
        for zone in requirement.zones or case.zones:
            for name in SERVICES_OF[requirement.product]:
                of_services[zone, name] = of_services.get((zone, name), 0) + hourly(coverage.rows)
    return Prices(
        {zone: hourly(rows) for zone, rows in formulation.network.balances.items()},
        {
            name: hourly(limits) + hourly(ramps) - np.append(picked(duals, ramps)[1:], 0) / case.hours
            for name, (limits, ramps) in formulation.borders.items()
        },
        of_services,
        {
            limit.name: -hourly(forward) - hourly(reverse)
            for limit, (forward, reverse) in zip(case.interfaces, formulation.network.interfaces, strict=True)
        },
    )
