"""The checker, on a schedule that a user brings. It reads each unit's past for itself, and not from the timeline."""

from collections.abc import Iterator
from dataclasses import replace
from math import inf

import numpy as np

from bidcheck.facts import calendar
from bidcheck.market.policy import by_party, refusal
from bidcheck.market.records import (
    SERVICES,
    Award,
    Commitment,
    DayAheadSchedule,
    InitialState,
    RealTimeSchedule,
    SreCommitment,
)
from bidcheck.market.timeline import RTC
from bidcheck.market.wording import first_few
from bidcheck.scheduling import checker
from bidcheck.scheduling.building.assembly import case_for
from bidcheck.scheduling.building.horizon import DAY_AHEAD, RTD, Horizon
from bidcheck.scheduling.building.units import Fallbacks
from bidcheck.scheduling.case import Case, Dispatch, Floats, State, Unit
from bidcheck.scheduling.output.decisions import left_out
from bidcheck.scheduling.result import Schedule


def verified(horizon: Horizon) -> Schedule:
    policy, given = horizon.policy, _rows_by_period(horizon)
    every = [row for rows in given.values() for row in rows]
    has_pricing_start = any(
        isinstance(row, RealTimeSchedule) and row.instruction == "start for pricing" for row in every
    )
    whole = case_for(horizon, Fallbacks(any(row.emergency_limits for row in every), has_pricing_start))
    past = _Past(horizon)
    units = [past.given_to(unit) for unit in whole.units if policy.party(unit.name) in given]
    trades = [trade for trade in whole.trades if policy.party(trade.name) in given]
    has_all_externals = all(policy.party(trade.name) in given for trade in whole.trades if trade.is_external)
    case = replace(whole, units=units, trades=trades, borders=whole.borders if has_all_externals else [])
    has_load = bool(case.load_mw or any(trade.sink for trade in case.trades))
    is_whole = has_load and (len(units), len(trades)) == (len(whole.units), len(whole.trades))
    of_units = [given[policy.party(unit.name)] for unit in units]
    dispatch = Dispatch(
        online=[
            np.array(
                [
                    row.is_online or (row.committed is None and is_idle)
                    for row, is_idle in zip(rows, unit.must_run & (unit.low_mw <= 0), strict=True)
                ]
            )
            for unit, rows in zip(units, of_units, strict=True)
        ],
        output_mw=list(map(_energy_mw, of_units)),
        service_mw=[
            {name: np.array([row.service_mw[name] for row in rows], float) for name in SERVICES} for rows in of_units
        ],
        trade_mw=_shared_out(case, {trade.name: _energy_mw(given[policy.party(trade.name)]) for trade in trades}),
    )
    violations = checker.violations(case, dispatch, whole_system=is_whole)
    names = [unit.name for unit in units] + [trade.name for trade in trades]
    for party in sorted(given.keys() - set(map(policy.party, names))):
        violations += [
            checker.Violation(row.subject, label, "is scheduled, but no bid of its stands", "Services Tariff 4.2.3")
            for label, row in zip(case.labels, given[party], strict=True)
            if row.is_online
        ]
    cost = round(checker.bid_cost(case, dispatch), 2)
    notes = [*horizon.notes, *_checks_not_made(horizon, units, is_whole, bool(whole.borders) and not has_all_externals)]
    schedule = Schedule(f"verify {horizon.mode}", policy.rules.digest, "invalid" if violations else "valid", cost)
    return replace(schedule, violations=violations, left_out=left_out(horizon), notes=notes)


def _energy_mw(rows: list[Award]) -> Floats:
    return np.array([row.energy_mw for row in rows], dtype=float)


class _Past:
    """Paints all that was scheduled before the run onto a list of stretches, the oldest decision first."""

    def __init__(self, horizon: Horizon) -> None:
        policy, self._start = horizon.policy, horizon.start
        self._party, self._stated = policy.party, by_party(policy.records(InitialState))
        self._stretches: dict[str, list[tuple[float, float, bool, float]]] = {}
        awards = policy.records(DayAheadSchedule)
        for party, day in {(row.party, row.day) for row in awards}:
            self._paint(party, calendar.at_clock(day, 0), calendar.at_clock(day + calendar.DAY, 0), False, 0)
        for award in awards:
            self._paint(award.party, *award.span, award.is_online, award.energy_mw)
        sent = [row for row in policy.records(RealTimeSchedule) if row.run == RTC or not row.advisory]
        # Supplements, and starts or stops that stand beyond their own interval, state no output to check against.
        self._unsure = {row.party for row in policy.records(SreCommitment)} | {
            row.party for row in sent if row.instruction and row.run != RTC
        }
        self._unsure -= {row.party for row in sent if row.run != RTC and row.span[0] < self._start <= row.span[1]}
        for row in sorted(sent, key=lambda row: (row.run_at, row.run != RTC)):
            if row.run_at <= self._start:
                self._paint(row.party, *row.span, row.is_online, row.energy_mw)

    def _paint(self, party: str, start: int, end: int, online: bool, mw: float) -> None:
        if start < (end := min(end, self._start)):
            old = self._stretches.get(party, [])
            before = [(first, min(last, start), was_on, was_mw) for first, last, was_on, was_mw in old if first < start]
            after = [(max(first, end), last, was_on, was_mw) for first, last, was_on, was_mw in old if last > end]
            self._stretches[party] = [*before, (start, end, online, mw), *after]

    def given_to(self, unit: Unit) -> Unit:
        party = self._party(unit.name)
        stretches, stated = self._stretches.get(party, []), self._stated.get(party, [])
        dated = max(
            (each for each in stated if each.at and each.at <= self._start), key=lambda each: each.at or 0, default=None
        )
        first = dated or next((each for each in reversed(stated) if each.at is None), None)
        since = (first and first.at) or (stretches[0][0] if stretches else self._start)
        stretches = [(max(start, since), end, online, mw) for start, end, online, mw in stretches if end > since]
        if first:  # it lasts until something is scheduled
            began = -inf if first.hours_in_state is None else since - first.hours_in_state * calendar.HOUR
            stretches.insert(
                0, (began, stretches[0][0] if stretches else self._start, first.is_online, first.initial_mw)
            )
        if not stretches or stretches[-1][1] < self._start or party in self._unsure:
            return replace(unit, initial=None)
        *_, online, mw = stretches[-1]
        changed = max(
            (end for _, end, was_online, _ in stretches if was_online != online),
            default=stretches[0][0] if first else -inf,
        )
        return replace(unit, initial=State(online, mw, (self._start - changed) / calendar.HOUR))


def _checks_not_made(horizon: Horizon, units: list[Unit], is_whole: bool, lacks_externals: bool) -> Iterator[str]:
    with_times = {each.party for each in horizon.policy.records(Commitment)}
    lacking = {
        "the first ramp, and minimum times begun earlier, as the state before the run is not known": [
            unit.name for unit in units if unit.initial is None
        ],
        "ramps, as no response rate is registered": [unit.name for unit in units if np.isinf(unit.ramp_up_mw).all()],
        "minimum times and stops, as there are no commitment parameters": [
            unit.name for unit in units if not unit.must_run.all() and horizon.policy.party(unit.name) not in with_times
        ],
    }
    for what, names in lacking.items():
        if names:
            yield f"Not checked for {first_few(names)}: {what}."
    if not is_whole:
        yield "The input lacks the load or some bidders' schedules, so balance, interfaces and reserves are not checked."
    if lacks_externals:
        yield "The input lacks some transactions' schedules, so the limits at borders are not checked."
    yield "Never checked: that the cost is least, the prices, the cover for forecast load, and the need for emergency limits."


def _rows_by_period(horizon: Horizon) -> dict[str, list[Award]]:
    rows: list[Award]
    if horizon.mode == DAY_AHEAD:
        rows = [row for row in horizon.policy.records(DayAheadSchedule) if row.day == horizon.day]
    else:
        this_run = (horizon.mode, horizon.start)
        rows = [row for row in horizon.policy.records(RealTimeSchedule) if (row.run or RTD, row.run_at) == this_run]
    if not rows:
        raise refusal(
            f"the input holds no {horizon.mode} schedule for this time; a real-time one needs `run` and `run_at`"
        )
    return {
        party: [
            next((row for row in reversed(own) if row.span[0] <= start < row.span[1]), None) or Award()
            for start, _ in horizon.periods
        ]
        for party, own in by_party(rows).items()
    }


def _shared_out(case: Case, totals: dict[str, Floats]) -> list[Floats]:
    """A bus's one figure over its blocks: the fixed one, then the best priced; the last takes what is left."""
    shares = [np.zeros(len(case.hours)) for _ in case.trades]
    for name, total in totals.items():
        for period, left in enumerate(total):
            own = [position for position, trade in enumerate(case.trades) if trade.name == name]
            own.sort(key=lambda position: (-case.trades[position].least_mw[period], case.trades[position].cost[period]))
            for position in own:
                shares[position][period] = (
                    left if position == own[-1] else min(left, case.trades[position].most_mw[period])
                )
                left -= shares[position][period]
    return shares
