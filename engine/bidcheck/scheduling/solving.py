"""A case to its schedule and prices, or to the reasons why it has none."""

from dataclasses import dataclass, replace

import numpy as np

from bidcheck.scheduling.case import SERVICES_OF, Case, Dispatch, Floats
from bidcheck.scheduling.formulation import Formulation, formulate
from bidcheck.scheduling.highs import Solution, Solver, SolverOptions
from bidcheck.scheduling.model import ABSENT, Indices, picked

TOLERANCE_MW = 1e-4
_NAMED_UNITS = 8


@dataclass(frozen=True)
class Solved:
    case: Case
    solution: Solution
    dispatch: Dispatch
    cost: float  # of bids, of shortages and of cuts
    unserved_mw: float  # the most in any period
    lbmp: dict[str, Floats]  # by zone
    border_prices: dict[str, Floats]  # what a border's limits add to its zone's price
    service_prices: dict[tuple[str, str], Floats]  # by zone and service
    shortage_mw: dict[str, Floats]
    flow_mw: dict[str, Floats]
    shadow_prices: dict[str, Floats]


def solve(case: Case, options: SolverOptions) -> Solved | Solution:
    """The bare Solution if there is no schedule."""
    formulation = formulate(case)
    solver = Solver(formulation.model, options)
    if (solution := solver.solve()).values is None:
        return solution
    values, duals = solver.dispatch(solution.values, np.array([], dtype=np.int64))
    relaxed = [
        part for each in formulation.units if each.unit.priced_relaxed for part in (each.on, each.start, each.stop)
    ]
    if relaxed:
        _, duals = solver.dispatch(solution.values, np.concatenate(relaxed))

    def prices(rows: Indices) -> Floats:
        return picked(duals, rows) / case.hours

    grid = formulation.network
    service_prices: dict[tuple[str, str], Floats] = {}
    for requirement, coverage in zip(case.requirements, formulation.requirements, strict=True):
        for key in (
            (zone, name) for zone in requirement.zones or case.zones for name in SERVICES_OF[requirement.product]
        ):
            service_prices[key] = service_prices.get(key, 0) + prices(coverage.rows)
    return Solved(
        case,
        solution,
        _dispatch(formulation, values),
        float(formulation.model.columns()[2] @ values)
        + sum(float((trade.cut_price * trade.most_mw) @ case.hours) for trade in case.trades),
        max((float(picked(values, short).max()) for short in grid.unserved), default=0),
        lbmp={zone: prices(rows) for zone, rows in grid.balances.items()},
        border_prices={
            name: (picked(duals, limits) + picked(duals, ramps) - np.append(picked(duals, ramps)[1:], 0)) / case.hours
            for name, (limits, ramps) in formulation.borders.items()
        },
        service_prices=service_prices,
        shortage_mw={
            each.name: picked(values, coverage.shortages).sum(axis=0)
            for each, coverage in zip(case.requirements, formulation.requirements, strict=True)
        },
        flow_mw={
            limit.name: sum(
                (factor * picked(values, grid.net_injections[zone]) for zone, factor in limit.factors.items()),
                0 * case.hours,
            )
            for limit in case.interfaces
        },
        shadow_prices={limit.name: -prices(rows) for limit, rows in zip(case.interfaces, grid.interfaces, strict=True)},
    )


def _dispatch(formulation: Formulation, values: Floats) -> Dispatch:
    units = formulation.units
    return Dispatch(
        online=[picked(values, each.on) > 0.5 for each in units],
        output_mw=[
            each.unit.low_mw * picked(values, each.on).round() + picked(values, each.steps).sum(axis=0)
            for each in units
        ],
        service_mw=[{name: picked(values, variables) for name, variables in each.services.items()} for each in units],
        trade_mw=[picked(values, mw) for mw in formulation.trades],
    )


def faults(case: Case, options: SolverOptions) -> list[str]:
    """Why a case is infeasible: let every limit give way, and name those that must."""
    model = formulate(case).model
    first_slack, slacks = model.variable_count, []
    for rows, blame in model.blamable:
        for sign, text in ((-1, blame.too_high), (1, blame.too_low)):
            if text:
                slack = model.variables(np.where(rows == ABSENT, 0, np.inf), cost=blame.weight)
                model.add(rows, (sign, slack))
                slacks.append((slack, text, blame))
    costs = model.columns()[2]
    costs[:first_slack] = 0
    if (values := Solver(model, replace(options, gap=max(options.gap, 0.01)), costs).solve().values) is None:
        return ["no cause was found in the time allowed"]
    found = []
    for slack, text, blame in slacks:
        if len(periods := np.flatnonzero((amounts := picked(values, slack)) > TOLERANCE_MW)):
            when = f" in {periods_text(case, periods)}" if len(amounts) == len(case.hours) else ""
            size = f", by up to {amounts.max():,.6g} {blame.unit}" if blame.unit else ""
            found.append(f"{text}{when}{size}{_units_at_fault(case, text, int(amounts.argmax()))}")
    return found


def _units_at_fault(case: Case, text: str, period: int) -> str:
    if not text.startswith("supply"):
        return ""
    if "short" in text:
        offered = sum(unit.high_mw[period] for unit in case.units if unit.available[period])
        return f"; units offer {offered:,.6g} MW in {case.labels[period]}"
    held = sorted(
        (unit for unit in case.units if unit.must_run[period] and unit.low_mw[period] > 0),
        key=lambda unit: -unit.low_mw[period],
    )
    return "".join(f"; {unit.name} must give {unit.low_mw[period]:,.6g} MW" for unit in held[:_NAMED_UNITS])


def periods_text(case: Case, periods: Indices) -> str:
    runs = np.split(np.asarray(periods), np.flatnonzero(np.diff(periods) > 1) + 1)
    return ", ".join(case.labels[run[0]] + (f" to {case.labels[run[-1]]}" if len(run) > 1 else "") for run in runs)
