"""Supplemental Resource Evaluation for the days after the next: which long start-up units must begin, or may stop."""

from dataclasses import dataclass
from math import ceil

import numpy as np

from bidcheck.facts import calendar
from bidcheck.market.bid_curves import start_up_cost
from bidcheck.market.policy import STATE, Policy, by_party, refusal
from bidcheck.market.records import InitialState, LoadForecast, Outlook, Run, SupplyBid
from bidcheck.market.timeline import Timeline
from bidcheck.scheduling.case import Flags, Floats
from bidcheck.scheduling.result import Schedule, action
from bidcheck.scheduling.solving.highs import Solver, SolverOptions
from bidcheck.scheduling.solving.model import Model, picked

_CITE = "Services Tariff 4.2.4"


@dataclass(frozen=True)
class _SlowUnit:
    name: str
    capacity_mw: float
    ready_day: int  # the earliest; day one is 1
    is_starting: bool
    start_cost: float
    daily_cost: float


def evaluate(policy: Policy, first_day: int, options: SolverOptions, schedule: Schedule) -> None:
    def numbered(day: int) -> int:
        return (day - first_day) // calendar.DAY + 1

    last = policy.records(Run)[0].last_outlook_day
    outlooks = {numbered(row.day): _checked(row) for row in policy.records(Outlook)}
    days = sorted(day for day in outlooks if 2 <= day <= last)
    if passed_over := [f"day {day}" for day in sorted(outlooks) if day not in days]:
        schedule.notes.append(f"Only days 2 to {last:g} are evaluated, and so not {', '.join(passed_over)}.")
    if not days:
        return
    running_mw, quick_mw, slow = _fleet(policy, first_day, schedule.notes)
    needs = np.array(
        [
            _peak(policy, row) + row.reserve_margin_mw + quick_mw * row.forced_outage_rate
            for row in map(outlooks.__getitem__, days)
        ]
    )
    supply = np.array([running_mw + quick_mw + outlooks[day].net_imports_mw for day in days])
    is_ready = np.array([[unit.ready_day <= day for day in days] for unit in slow], dtype=bool).reshape(
        len(slow), len(days)
    )
    capacities = np.array([unit.capacity_mw for unit in slow])[:, None]
    wanting = (needs - supply).round(6)
    short = np.maximum(wanting - (capacities * is_ready).sum(axis=0), 0).round(6)
    is_needed = _cheapest(slow, is_ready, wanting - short, options)

    def date_of(day: int) -> str:
        return calendar.iso_day(first_day + (day - 1) * calendar.DAY)

    for unit, needed in zip(slow, is_needed, strict=True):
        first_needed = days[int(needed.argmax())] if needed.any() else None
        commitment = {"resource": unit.name, "day": date_of(unit.ready_day)}
        if first_needed is None:
            if unit.is_starting and unit.ready_day > days[-1]:
                schedule.notes.append(
                    f"{unit.name} is ready on day {unit.ready_day}, past the outlook, so its start-up stands."
                )
            elif unit.is_starting:
                schedule.actions.append(action(unit.name, "abort the start-up", unit.capacity_mw, date_of(1), _CITE))
                schedule.facts.setdefault("sre_commitments", []).append(
                    commitment | {"committed": False, "aborted": True}
                )
        elif unit.is_starting or first_needed == unit.ready_day:
            binding = f"the Minimum Generation Bid binds for day {unit.ready_day}, {date_of(unit.ready_day)}"
            what = f"{'go on with' if unit.is_starting else 'begin'} the start-up; {binding}"
            schedule.actions.append(action(unit.name, what, unit.capacity_mw, date_of(1), _CITE))
            schedule.facts.setdefault("sre_commitments", []).append(commitment)
        else:
            what = f"not yet: needed on day {first_needed}, and its bid does not bind"
            schedule.actions.append(
                action(unit.name, what, unit.capacity_mw, date_of(1 + first_needed - unit.ready_day), _CITE)
            )
    schedule.periods = [f"day {day}" for day in days]
    available = supply + (capacities * is_needed).sum(axis=0)
    schedule.series = {
        "outlook MW": {"peak and margin": needs.round(3).tolist(), "available": available.round(3).tolist()}
    }
    schedule.faults += [
        f"day {day}, {date_of(day)}, is short of {mw:,.6g} MW with every unit that can start in time"
        for day, mw in zip(days, short, strict=True)
        if mw > 0
    ]


def _checked(outlook: Outlook) -> Outlook:
    if outlook.subject.upper() != STATE:
        raise refusal(f"an outlook is for the whole state, so its area is {STATE}", outlook)
    if not 0 <= outlook.forced_outage_rate <= 1:
        raise refusal("a forced outage rate is a share, from 0 to 1", outlook)
    return outlook


def _fleet(policy: Policy, first_day: int, notes: list[str]) -> tuple[float, float, list[_SlowUnit]]:
    """The capacity that is in operation, that can start within a day, and the long start-up units that are off."""
    states = {row.party: row for row in policy.records(InitialState)}
    timeline, hours = Timeline(policy), list(calendar.hours_of(first_day))
    running_mw, quick_mw, slow = 0.0, 0.0, []
    for party, bids in by_party(
        bid for bid in policy.records(SupplyBid) if bid.market == "DA" and not bid.replaced
    ).items():
        bid, state = bids[-1], states.get(party) or InitialState()
        capacity_mw = policy.registration(party, first_day).operating_capacity_mw or max(each.uol_n for each in bids)
        found = timeline.state(party, hours[0])
        is_scheduled = any(entry.online for hour in hours if (entry := timeline.in_hour(party, hour)))
        if is_scheduled or (found.online if found else bid.commits_itself):
            running_mw += capacity_mw
        elif bid.start_hours is None:
            notes.append(f"{bid.subject} is off line and its start-up time is not known, so it is not counted.")
        elif not bid.long_start:
            quick_mw += capacity_mw
        else:
            is_starting = state.starting_for_days is not None
            ready_day = 1 + max(0, ceil(bid.start_days - (state.starting_for_days or 0) - 1e-6))
            bid = next((each for each in bids if each.day == first_day + (ready_day - 1) * calendar.DAY), bid)
            start_cost = 0 if is_starting else start_up_cost(policy, bid)
            slow.append(_SlowUnit(bid.subject, capacity_mw, ready_day, is_starting, start_cost, bid.min_gen_cost * 24))
    return running_mw, quick_mw, slow


def _peak(policy: Policy, outlook: Outlook) -> float:
    if outlook.peak_mw is not None:
        return float(outlook.peak_mw)
    totals: dict[int, dict[str, float]] = {}
    for row in policy.records(LoadForecast):
        if row.day == outlook.day:
            totals.setdefault(row.hour, {})[row.party] = row.forecast_mw
    if not totals:
        raise refusal("the outlook has no peak_mw, and there is no load forecast for its day", outlook)
    return max(sum(zones.values()) for zones in totals.values())


def _cheapest(slow: list[_SlowUnit], is_ready: Flags, wanting_mw: Floats, options: SolverOptions) -> Flags:
    """Which units to have on each day, at the least start-up and minimum generation cost. None runs to save money."""
    if (wanting_mw <= 0).all():
        return np.zeros_like(is_ready)
    model = Model()
    runs = model.variables(is_ready, cost=np.array([max(unit.daily_cost, 1) for unit in slow])[:, None], integer=True)
    starts = model.variables(np.ones(len(slow)), cost=[max(unit.start_cost, 0) for unit in slow], integer=True)
    for day in range(len(wanting_mw)):
        model.constrain([(1, runs[:, day]), (-1, starts)], most=0)
    model.constrain([(np.array([unit.capacity_mw for unit in slow])[:, None], runs)], least=wanting_mw)
    if (values := Solver(model, options).solve().values) is None:
        raise refusal("the time limit came before the long start-up units were chosen")
    return picked(values, runs) > 0.5
