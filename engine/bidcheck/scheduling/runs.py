"""SCUC, RTC, RTD and RTD-CAM: solve, fall back a step at a time if need be, check, and publish."""

from collections.abc import Iterator
from dataclasses import replace
from math import inf

import numpy as np
import polars as pl

from bidcheck.chaining.policy import Policy
from bidcheck.errors import EngineError
from bidcheck.facts import calendar
from bidcheck.reports.json_report import with_iso_hours
from bidcheck.scheduling import checker, demand, publishing
from bidcheck.scheduling.assembly import case_for
from bidcheck.scheduling.case import NON_SYNC, Case, Unit
from bidcheck.scheduling.highs import INFEASIBLE, TIME_LIMIT, Solution, SolverOptions
from bidcheck.scheduling.history import History
from bidcheck.scheduling.horizon import DAY_AHEAD, RTC, Horizon, refusal
from bidcheck.scheduling.result import Record, Schedule, action
from bidcheck.scheduling.solving import TOLERANCE_MW, Solved, faults, periods_text, solve
from bidcheck.scheduling.units import Leeway

_COST_TOLERANCE = 1e-5


def optimised(horizon: Horizon, options: SolverOptions) -> Schedule:
    history, actions = History(horizon.policy, horizon.run), list[Record]()
    leeways = list(_leeways(horizon))
    for leeway in leeways:
        case = case_for(horizon, history, leeway)
        if not case.load_mw and not (horizon.mode == DAY_AHEAD and any(trade.sink for trade in case.trades)):
            raise refusal("there is no load to serve; add load bids, load_forecasts, or NYISO's load forecast file")
        actions.clear()
        outcome, case = _passes(horizon, case, options, actions)
        if isinstance(outcome, Solved) and (leeway is leeways[-1] or not _is_unreliable(horizon, outcome, options)):
            break
        if isinstance(outcome, Solution) and outcome.status == TIME_LIMIT:
            break
    schedule = result_of(horizon.mode, horizon.policy.rules.digest, case, outcome, options)
    if isinstance(outcome, Solved):
        schedule.facts = publishing.Publisher(horizon, outcome, leeway).facts()
        schedule.actions = [*actions, *_instructions(horizon, case, schedule), *_held_externals(horizon, outcome)]
        if leeway.emergency_limits:
            horizon.note(
                "Reliability could not be met on normal limits, so every unit is scheduled up to its UOLe (Attachment M 1.1)."
            )
    schedule.notes += horizon.notes
    schedule.left_out = left_out(horizon)
    return schedule


def result_of(run: str, digest: str, case: Case, outcome: Solved | Solution, options: SolverOptions) -> Schedule:
    if isinstance(outcome, Solution):
        causes = (
            faults(case, options)
            if outcome.status == INFEASIBLE
            else ["the time limit came before any schedule was found"]
        )
        return Schedule(
            run, digest, outcome.status, faults=causes or ["the limits conflict by less than the solver's tolerance"]
        )
    cost = checker.bid_cost(case, outcome.dispatch)
    if cost > outcome.cost + _COST_TOLERANCE * abs(outcome.cost) + 1:
        raise EngineError(f"the checker finds a cost of {cost:,.2f} where the solver claims {outcome.cost:,.2f}")
    schedule = Schedule(run, digest, outcome.solution.status, round(cost, 2), outcome.solution.gap, periods=case.labels)
    schedule.series, schedule.violations = publishing.series(outcome), checker.violations(case, outcome.dispatch)
    if outcome.solution.status == TIME_LIMIT:
        schedule.notes.append(
            "The solver stopped at the time limit. This is the best schedule found, not a proven least cost."
        )
    return schedule


def _leeways(horizon: Horizon) -> Iterator[Leeway]:
    bids = [bid for own in horizon.entering("supply_bid").values() for bid in own if bid]
    yield (leeway := Leeway())
    if any(bid["starts_for_pricing"] for bid in bids):
        yield (leeway := replace(leeway, pricing_starts=True))
    if horizon.mode == RTC and horizon.entering("transaction"):
        yield (leeway := replace(leeway, external_cuts=True))
    if any(bid["emergency_limit_mw"] != bid["normal_limit_mw"] for bid in bids):
        yield replace(leeway, emergency_limits=True)


def _is_unreliable(horizon: Horizon, solved: Solved, options: SolverOptions) -> bool:
    """A shortage counts if no schedule could avoid it, not if it is merely the cheaper course."""
    case = solved.case
    if horizon.mode != DAY_AHEAD:
        return solved.unserved_mw > TOLERANCE_MW
    if not any(each.reliability and solved.shortage_mw[each.name].max() > TOLERANCE_MW for each in case.requirements):
        return False
    firm = [
        replace(each, steps=tuple((mw, inf) for mw, _ in each.steps)) if each.reliability else each
        for each in case.requirements
    ]
    outcome = solve(replace(case, requirements=firm), replace(options, gap=1))
    return isinstance(outcome, Solution) and outcome.status == INFEASIBLE


def _passes(
    horizon: Horizon, case: Case, options: SolverOptions, actions: list[Record]
) -> tuple[Solved | Solution, Case]:
    """The bid-load pass, then, Day-Ahead, the pass that adds commitments for forecast load."""
    if horizon.mode == DAY_AHEAD:
        case = replace(case, units=list(map(_on_line_if_free, case.units)))
    first = solve(case, options)
    has_bid_load = any(trade.sink and not trade.is_external for trade in case.trades)
    if (
        horizon.mode != DAY_AHEAD
        or isinstance(first, Solution)
        or not has_bid_load
        or not (forecast := demand.forecast(horizon))
    ):
        return first, case
    units = [replace(unit, must_run=online) for unit, online in zip(case.units, first.dispatch.online, strict=True)]
    with_forecast = replace(case, units=units, forecast_mw=forecast)
    second = solve(with_forecast, options)
    if isinstance(second, Solution):
        if second.status == INFEASIBLE:
            return second, with_forecast
        horizon.note("The time limit came before the pass for forecast load was made.")
        return replace(first, solution=replace(first.solution, status=TIME_LIMIT)), case
    for unit, before, after in zip(case.units, first.dispatch.online, second.dispatch.online, strict=True):
        if len(added := np.flatnonzero(after & ~before)) and (unit.low_mw[added].any() or unit.low_cost[added].any()):
            actions.append(
                action(
                    unit.name, "committed for forecast load", None, periods_text(case, added), "Services Tariff 4.2.3"
                )
            )
    worse = max(first.solution, second.solution, key=lambda solution: (solution.status == TIME_LIMIT, solution.gap))
    return replace(second, case=case, solution=worse), case


def _on_line_if_free(unit: Unit) -> Unit:
    """Settles a tie: left to the solver, an idle unit might be called off line, and so be lost to real time."""
    start_costs = (unit.start_cost.after(inf, period) for period in range(len(unit.low_mw)))
    has_cost = unit.low_mw.any() or unit.low_cost.any() or any(start_costs)
    gains_by_stopping = unit.offers.keys() & NON_SYNC or (unit.start_room_mw > unit.ramp_up_mw).any()
    if has_cost or gains_by_stopping or not unit.available.all() or (unit.initial and not unit.initial.online):
        return unit
    return replace(unit, must_run=unit.available)


def _instructions(horizon: Horizon, case: Case, schedule: Schedule) -> Iterator[Record]:
    cites = {RTC: "Services Tariff 4.4.1.4", "rtd": "Services Tariff 4.4.2.3"}
    for record in schedule.facts.get("real_time_schedules", ()):
        if "instruction" in record and (record["run"], record["run_at"]) == (
            horizon.mode,
            calendar.iso_time(horizon.start),
        ):
            cite = cites.get(horizon.mode, "Services Tariff 4.4.3.1")
            yield action(record["resource"], record["instruction"], record["energy_mw"], record["start"][11:16], cite)
    for bids in horizon.entering("supply_bid").values():
        if asked := [
            period for period, bid in enumerate(bids) if bid and bid["must_run"] and horizon.mode == DAY_AHEAD
        ]:
            when = periods_text(case, np.array(asked))
            yield action(
                next(bid["subject"] for bid in bids if bid),
                "committed for reliability",
                None,
                when,
                "Services Tariff 4.2.3.1",
            )


def _held_externals(horizon: Horizon, solved: Solved) -> Iterator[Record]:
    """RTC15 schedules the next hour. Later runs reaffirm it, or say what may need to be reduced; they cut nothing."""
    requests = horizon.entering("transaction") if horizon.mode == RTC else {}
    for trade, mw in zip(solved.case.trades, solved.dispatch.trade_mw, strict=True):
        for period, bid in enumerate(requests.get(horizon.policy.party(trade.name), ()) if trade.is_external else ()):
            is_new_schedule = bid and (
                bid["varies_within_hour"] or period == 0 or horizon.periods[period][0] == horizon.clock_hours[period]
            )
            if not bid or not is_new_schedule or (decided := demand.decided_at(horizon, bid, period)) > horizon.start:
                continue
            cut = trade.most_mw[period] - mw[period]
            said = (
                "scheduled"
                if decided == horizon.start
                else "may need to be reduced by"
                if cut > TOLERANCE_MW
                else "reaffirmed"
            )
            yield action(
                trade.name,
                said,
                cut if said.endswith("by") else mw[period],
                horizon.labels[period],
                "Services Tariff 4.4.1.4",
            )


def left_out(horizon: Horizon) -> list[Record]:
    is_for_market = pl.col("market") == ("DA" if horizon.mode == DAY_AHEAD else "RT")
    return rejected_among(horizon.policy, is_for_market & pl.col("hour").is_in(horizon.clock_hours))


def rejected_among(policy: Policy, is_for_run: pl.Expr) -> list[Record]:
    rejections = policy.verdicts.findings.filter(
        is_for_run | (pl.col("kind") == "commitment"), "certain", severity="reject"
    )
    return (
        with_iso_hours(rejections)
        .select("rule", "cite", "file", "line", "subject", "market", "hour", "message")
        .to_dicts()
    )
