"""A run's outcome as a Schedule: checked, with what it decided and what gave way put into words."""

from collections.abc import Container, Iterator
from dataclasses import replace

import numpy as np

from bidcheck.errors import EngineError
from bidcheck.facts import calendar
from bidcheck.market.policy import Policy
from bidcheck.market.records import SupplyBid, Transaction
from bidcheck.market.timeline import RTC
from bidcheck.reports.json_report import with_iso_hours
from bidcheck.scheduling import checker
from bidcheck.scheduling.building import demand
from bidcheck.scheduling.building.horizon import DAY_AHEAD, Horizon
from bidcheck.scheduling.case import Case, Flags
from bidcheck.scheduling.output import publishing
from bidcheck.scheduling.result import Record, Schedule, action
from bidcheck.scheduling.solving.dispatch import GaveWay, Solved
from bidcheck.scheduling.solving.easing import TOLERANCE_MW
from bidcheck.scheduling.solving.formulation.network import BALANCE
from bidcheck.scheduling.solving.highs import TIME_LIMIT, Solution
from bidcheck.scheduling.solving.model import Firmness
from bidcheck.scheduling.solving.runs import Outcome
from bidcheck.tabular.masks import (
    both,
    either,
)

_COST_TOLERANCE = 1e-5
_NAMED_UNITS = 8


def schedule_of(horizon: Horizon, outcome: Outcome | Solution) -> Schedule:
    digest = horizon.policy.rules.digest
    schedule = checked(horizon.mode, digest, outcome.solved if isinstance(outcome, Outcome) else outcome)
    if isinstance(outcome, Outcome):
        case = outcome.solved.case
        schedule.facts = publishing.Publisher(horizon, outcome.solved, outcome.fallbacks).facts()
        schedule.actions = [
            action(name, "committed for forecast load", None, case.periods_text(when), "Services Tariff 4.2.3")
            for name, when in outcome.for_forecast.items()
        ]
        schedule.actions += [*_instructions(horizon, case, schedule), *_held_externals(horizon, outcome.solved)]
        if outcome.fallbacks.emergency_limits:
            horizon.note(
                "Reliability could not be met on normal limits, so every unit is scheduled up to its UOLe (Attachment M 1.1)."
            )
    schedule.notes += horizon.notes
    schedule.left_out = left_out(horizon)
    return schedule


def checked(run: str, digest: str, solved: Solved | Solution) -> Schedule:
    if isinstance(solved, Solution):
        is_late = solved.status == TIME_LIMIT
        cause = "the time limit came before any schedule was found" if is_late else "a bidder's own limits conflict"
        return Schedule(run, digest, solved.status, faults=[cause])
    case = solved.case
    cost = checker.bid_cost(case, solved.dispatch)
    if cost > solved.cost + _COST_TOLERANCE * abs(solved.cost) + 1:
        raise EngineError(f"the checker finds a cost of {cost:,.2f} where the solver claims {solved.cost:,.2f}")
    schedule = Schedule(run, digest, solved.solution.status, round(cost, 2), solved.solution.gap, periods=case.labels)
    schedule.series = publishing.series(solved)
    if solved.solution.status == TIME_LIMIT:
        schedule.notes.append(
            "The solver stopped at the time limit. This is the best schedule found, not a proven least cost."
        )
    for each in solved.gave_way:
        binds = case.is_binding & (each.firmness is not Firmness.FORECAST)
        is_short = each.amounts > TOLERANCE_MW
        if (is_short & binds).any():
            schedule.faults.append(_in_words(case, each, is_short & binds))
        if (is_short & ~binds).any():
            lead = "Warning" if each.firmness is Firmness.FORECAST else "Warning, for advisory steps only"
            schedule.notes.append(f"{lead}: {_in_words(case, each, is_short & ~binds)}.")
        schedule.gave_way += [
            {"subject": each.subject, "period": case.labels[period], "cause": each.text}
            | {"amount": round(float(each.amounts[period]), 3), "binding": bool(binds[period])}
            for period in np.flatnonzero(is_short)
        ]
    named = {each.subject for each in solved.gave_way}
    advisory = {label for label, binds in zip(case.labels, case.is_binding, strict=True) if not binds}
    found = checker.violations(replace(case, load_mw=solved.served_mw), solved.dispatch)
    schedule.violations = [each for each in found if not (each.subject in named and each.period in advisory)]
    return schedule


def _in_words(case: Case, gave_way: GaveWay, periods: Flags) -> str:
    period = int((gave_way.amounts * periods).argmax())
    size = f", by up to {round(gave_way.amounts[period], 4):,.6g} {gave_way.unit}" if gave_way.unit else ""
    text = f"{gave_way.text} in {case.periods_text(periods)}{size}"
    if gave_way.subject != BALANCE:
        return text
    if "short" in gave_way.text:
        offered = sum(unit.high_mw[period] for unit in case.units if unit.available[period])
        return f"{text}; units offer {offered:,.6g} MW in {case.labels[period]}"
    held = sorted(
        (unit for unit in case.units if unit.must_run[period] and unit.low_mw[period] > 0),
        key=lambda unit: -unit.low_mw[period],
    )
    return text + "".join(f"; {unit.name} must give {unit.low_mw[period]:,.6g} MW" for unit in held[:_NAMED_UNITS])


def _instructions(horizon: Horizon, case: Case, schedule: Schedule) -> Iterator[Record]:
    cite = {RTC: "Services Tariff 4.4.1.4", "rtd": "Services Tariff 4.4.2.3"}.get(
        horizon.mode, "Services Tariff 4.4.3.1"
    )
    this_run = (horizon.mode, calendar.iso_time(horizon.start))
    for record in schedule.facts.get("real_time_schedules", ()):
        if "instruction" in record and (record.get("run"), record.get("run_at")) == this_run:
            yield action(record["resource"], record["instruction"], record["energy_mw"], record["start"][11:16], cite)
    for bids in horizon.entering(SupplyBid).values() if horizon.mode == DAY_AHEAD else ():
        if (is_asked := np.array([bool(bid and bid.must_run) for bid in bids])).any():
            name = next(bid.subject for bid in bids if bid)
            yield action(
                name, "committed for reliability", None, case.periods_text(is_asked), "Services Tariff 4.2.3.1"
            )


def _held_externals(horizon: Horizon, solved: Solved) -> Iterator[Record]:
    """RTC15 schedules the next hour. Later runs reaffirm it, or say what may need to be reduced; they cut nothing."""
    requests = horizon.entering(Transaction) if horizon.mode == RTC else {}
    for trade, mw in zip(solved.case.trades, solved.dispatch.trade_mw, strict=True):
        for period, bid in enumerate(requests.get(horizon.policy.party(trade.name), ()) if trade.is_external else ()):
            begins_hour = period == 0 or horizon.periods[period][0] == horizon.clock_hours[period]
            if not bid or not (bid.varies_within_hour or begins_hour):
                continue
            decided, cut_mw = demand.decided_at(horizon, bid, period), trade.most_mw[period] - mw[period]
            if decided == horizon.start:
                said, amount = "scheduled", mw[period]
            elif cut_mw > TOLERANCE_MW:
                said, amount = "may need to be reduced by", cut_mw
            else:
                said, amount = "reaffirmed", mw[period]
            if decided <= horizon.start:
                yield action(trade.name, said, amount, horizon.labels[period], "Services Tariff 4.4.1.4")


def left_out(horizon: Horizon) -> list[Record]:
    return rejected_among(horizon.policy, horizon.clock_hours, "DA" if horizon.mode == DAY_AHEAD else "RT")


def rejected_among(policy: Policy, hours: Container[int], market: str | None = None) -> list[Record]:
    rejections = policy.verdicts.rejections
    is_for_run = both(rejections["hour"].is_in(hours), market is None or rejections["market"].equals(market))
    listed = with_iso_hours(rejections.filter(either(is_for_run, rejections["kind"].equals("commitment"))))
    return listed.select("rule", "cite", "file", "line", "subject", "market", "hour", "message").rows()
