"""SCUC, RTC, RTD and RTD-CAM: commit and dispatch, fall back a step at a time if need be, and then set prices."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import inf

from bidcheck.market.policy import refusal
from bidcheck.market.records import NON_SYNC, SupplyBid, Transaction
from bidcheck.market.timeline import RTC
from bidcheck.scheduling.building import demand
from bidcheck.scheduling.building.assembly import case_for
from bidcheck.scheduling.building.horizon import DAY_AHEAD, Horizon
from bidcheck.scheduling.building.units import Fallbacks
from bidcheck.scheduling.case import Case, Flags, Unit
from bidcheck.scheduling.solving.dispatch import GaveWay, Solved, committed, solve
from bidcheck.scheduling.solving.easing import TOLERANCE_MW
from bidcheck.scheduling.solving.highs import TIME_LIMIT, Solution, SolverOptions
from bidcheck.scheduling.solving.model import Firmness
from bidcheck.scheduling.solving.pricing import prices_of


@dataclass(frozen=True)
class Outcome:
    solved: Solved
    fallbacks: Fallbacks
    for_forecast: dict[str, Flags]  # by unit: the periods for which the forecast pass committed it


def optimised(horizon: Horizon, options: SolverOptions) -> Outcome | Solution:
    """The first set of fallbacks that serves the load, or else the first of those that come nearest."""
    best: Outcome | None = None
    for fallbacks in _fallbacks(horizon):
        lacks_reserve = best is not None and _lacks_reliability_reserve(horizon, best.solved, options)
        if best is not None and not (lacks_reserve or _insecurity(best.solved)):
            break
        case = case_for(horizon, fallbacks)
        if not case.load_mw and not (horizon.mode == DAY_AHEAD and any(trade.sink for trade in case.trades)):
            raise refusal("there is no load to serve; add load bids, load_forecasts, or NYISO's load forecast file")
        outcome = _passes(horizon, case, fallbacks, options)
        if isinstance(outcome, Solution):
            if best is None:
                return outcome
            break
        if best is None or lacks_reserve or _insecurity(outcome.solved) < _insecurity(best.solved) - TOLERANCE_MW:
            best = outcome
    assert best is not None
    bids = (bid for own in horizon.entering(SupplyBid).values() for bid in own if bid)
    has_floors = any(bid.goes_to_maximum or bid.may_not_fall for bid in bids)
    without_floors = case_for(horizon, replace(best.fallbacks, pickup_floors=False)) if has_floors else None
    return replace(best, solved=replace(best.solved, prices=prices_of(best.solved, options, without_floors)))


def _fallbacks(horizon: Horizon) -> Iterator[Fallbacks]:
    bids = [bid for own in horizon.entering(SupplyBid).values() for bid in own if bid]
    yield (fallbacks := Fallbacks())
    if any(bid.starts_for_pricing for bid in bids):
        yield (fallbacks := replace(fallbacks, pricing_starts=True))
    if horizon.mode == RTC and horizon.entering(Transaction):
        yield (fallbacks := replace(fallbacks, external_cuts=True))
    if any(bid.emergency_limit_mw != bid.normal_limit_mw for bid in bids):
        yield replace(fallbacks, emergency_limits=True)


def _insecurity(solved: Solved) -> float:
    """What had to give way in the binding periods, weighted by firmness."""
    forced = (each for each in solved.gave_way if not each.is_priced)
    amounts = ((each.firmness, each.amounts[solved.case.is_binding]) for each in forced)
    return sum(firmness * float(mw[mw > TOLERANCE_MW].sum()) for firmness, mw in amounts)


def _lacks_reliability_reserve(horizon: Horizon, solved: Solved, options: SolverOptions) -> bool:
    """A shortage counts if no schedule could avoid it, not if it is merely the cheaper course."""
    case, short = solved.case, {each.subject for each in solved.gave_way}
    if horizon.mode != DAY_AHEAD or not any(each.reliability and each.name in short for each in case.requirements):
        return False
    firm = [
        replace(each, steps=tuple((mw, inf) for mw, _ in each.steps)) if each.reliability else each
        for each in case.requirements
    ]
    outcome = solve(replace(case, requirements=firm), replace(options, gap=1), share_ties=False)
    return isinstance(outcome, Solved) and _insecurity(outcome) > 0


def _passes(horizon: Horizon, case: Case, fallbacks: Fallbacks, options: SolverOptions) -> Outcome | Solution:
    """The bid-load pass. Day-Ahead, a second only commits for forecast load, and a third dispatches the bid load."""
    if horizon.mode == DAY_AHEAD:
        case = replace(case, units=list(map(_on_line_if_free, case.units)))
    first = solve(case, options)
    if isinstance(first, Solution):
        return first
    has_bids = any(not trade.is_external and (trade.sink or trade.source) for trade in case.trades)
    if horizon.mode != DAY_AHEAD or not has_bids or not (forecast := demand.forecast(horizon)):
        return Outcome(first, fallbacks, {})
    units = [replace(unit, must_run=online) for unit, online in zip(case.units, first.dispatch.online, strict=True)]
    second = solve(replace(case, units=units, forecast_mw=forecast), options, share_ties=False)
    if isinstance(second, Solution):
        horizon.note("The time limit came before the pass for forecast load was made.")
        return Outcome(replace(first, solution=replace(first.solution, status=TIME_LIMIT)), fallbacks, {})
    changes = zip(case.units, first.dispatch.online, second.dispatch.online, strict=True)
    added = [(unit, after & ~before) for unit, before, after in changes if (after & ~before).any()]
    third = solve(committed(case, second.dispatch.online), options.untimed) if added else first
    if isinstance(third, Solution):
        return third
    worse = max(first.solution, second.solution, key=lambda solution: (solution.status == TIME_LIMIT, solution.gap))
    gave_way: list[GaveWay] = [
        *third.gave_way,
        *(each for each in second.gave_way if each.firmness is Firmness.FORECAST),
    ]
    at_a_cost = {unit.name: when for unit, when in added if unit.low_mw[when].any() or unit.low_cost[when].any()}
    return Outcome(replace(third, case=case, solution=worse, gave_way=gave_way), fallbacks, at_a_cost)


def _on_line_if_free(unit: Unit) -> Unit:
    """Settles a tie: left to the solver, an idle unit might be called off line, and so be lost to real time."""
    start_costs = (unit.start_cost.after(inf, period) for period in range(len(unit.low_mw)))
    has_cost = unit.low_mw.any() or unit.low_cost.any() or any(start_costs)
    gains_by_stopping = unit.offers.keys() & NON_SYNC or (unit.start_room_mw > unit.ramp_up_mw).any()
    if has_cost or gains_by_stopping or not unit.available.all() or (unit.initial and not unit.initial.online):
        return unit
    return replace(unit, must_run=unit.available)
