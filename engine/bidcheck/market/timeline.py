"""One view of each party's schedule and state, over any span. Each entry holds for a time, and the latest made wins.

Runs, SRE, curtailment and settlement all read this. `--verify` does not, so that it can find a fault here.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from math import inf
from typing import NamedTuple

from bidcheck.facts import calendar
from bidcheck.market.policy import Policy, by_hour, by_party
from bidcheck.market.records import (
    DayAheadSchedule,
    Deficiency,
    InitialState,
    RealTimeSchedule,
    Run,
    SreCommitment,
    SupplyBid,
)

RTC = "rtc"
_DAY_AHEAD_MARKET = -1  # for `made_at`: before anything in real time
_ORDERS = ("start", "stop", "start for pricing")
_ORDER_STANDS = 24 * calendar.HOUR
_JUST_BEFORE = 1


@dataclass(frozen=True, slots=True)
class Entry:
    start: int
    end: int
    online: bool
    mw: float
    made_at: float = inf
    is_dispatch: bool = True  # really sent; it wins over a plan that was made at the same time
    schedule: RealTimeSchedule | None = None  # if binding


class UnitState(NamedTuple):
    online: bool
    mw: float
    hours: float = inf  # on line, or off
    hours_before: float = inf  # in the state before that


class Timeline:
    def __init__(self, policy: Policy, run: Run | None = None) -> None:
        """For a run, it leaves out what was decided later, and that run's own earlier result."""
        self._policy = policy
        self._entries: dict[str, dict[int, list[Entry]]] = defaultdict(lambda: defaultdict(list))
        self._levels: dict[str, list[tuple[int, float]]] = defaultdict(list)
        self._stated = by_party(policy.records(InitialState))
        self._bids = by_party(bid for bid in policy.records(SupplyBid) if not bid.replaced)
        awards = [row for row in policy.records(DayAheadSchedule) if not run or run.in_real_time or row.hour < run.at]
        self.day_ahead = by_hour(awards)
        self.scheduled_days = {(row.party, row.day) for row in awards}
        for party, day in self.scheduled_days:
            for hour in calendar.hours_of(day):
                award = self.day_ahead.get((party, hour))
                online, mw = (award.is_online, award.energy_mw) if award else (False, 0)
                self.add(party, Entry(hour, hour + calendar.HOUR, online, mw, _DAY_AHEAD_MARKET, is_dispatch=False))
        earlier = (row for row in policy.records(RealTimeSchedule) if not (run and _is_superseded(row, run)))
        for party, rows in by_party(earlier).items():
            self._add_real_time(party, rows)
        supplements = policy.records(SreCommitment)
        losses: list[Deficiency | SreCommitment] = [*policy.records(Deficiency), *supplements]
        self.lost = {(policy.party(row.lost_resource), row.hour) for row in losses if row.lost_resource}
        for row in by_hour(supplements).values():
            found = self.in_hour(*row.key)
            if row.committed and not (found and (found.online or found.is_dispatch)):
                floor_mw = next((bid.floor_mw for bid in self._bids.get(row.party, ()) if bid.hour == row.hour), 0)
                made_at = found.made_at if found else _DAY_AHEAD_MARKET
                self.add(row.party, Entry(*row.span, True, floor_mw, made_at, is_dispatch=False))
        for party, hour in self.lost:
            self.add(party, Entry(hour, hour + calendar.HOUR, False, 0))

    def _add_real_time(self, party: str, rows: list[RealTimeSchedule]) -> None:
        for row in rows:
            is_dispatch = row.run != RTC and not row.advisory
            # A unit follows RTC's plan until the next one. Other advice binds nobody.
            if not row.advisory or (row.run == RTC and row.role != "transaction"):
                binding = None if row.advisory else row
                self.add(party, Entry(*row.span, row.is_online, row.energy_mw, row.run_at, is_dispatch, binding))
            if is_dispatch and row.level_mwh is not None and row.end in (None, row.span[1]):
                self._levels[party].append((row.span[1], row.level_mwh))
            if row.run != RTC and row.instruction in _ORDERS:  # it stands until RTC next decides, or for a day
                handed_on = (each.span[0] for each in rows if each.run == RTC and each.run_at > row.run_at)
                end = min(handed_on, default=row.span[0] + _ORDER_STANDS)
                self.add(party, Entry(row.span[0], end, row.is_online, row.energy_mw, row.run_at, is_dispatch=False))

    def add(self, party: str, entry: Entry) -> None:
        for hour in calendar.hours_touching(entry.start, entry.end) if entry.start < entry.end else ():
            self._entries[party][hour].append(entry)

    def at(self, party: str, time: int) -> Entry | None:
        return _latest(self._covering(party, time))

    def in_hour(self, party: str, hour: int) -> Entry | None:
        """The last word on any part of an hour."""
        return _latest(self._in_hour(party, hour))

    def binding(self, party: str, time: int) -> RealTimeSchedule | None:
        """The real-time schedule that is settled."""
        found = _latest([entry for entry in self._covering(party, time) if entry.schedule])
        return found.schedule if found else None

    def state(self, party: str, time: int) -> UnitState | None:
        """As a run that begins at this time finds the unit."""
        if (found := self._state(party, time)) is None or found.hours == inf:
            return found
        before = self._state(party, time - round(found.hours * calendar.HOUR))
        return found._replace(hours_before=before.hours) if before and before.online != found.online else found

    def known_hours(self, party: str, time: int) -> float:
        """How far back from a time the entries reach."""
        return (time - self._first_time(party, time)) / calendar.HOUR

    def is_stated_state_past(self, party: str, time: int) -> bool:
        """Whether the unit has an undated initial state that schedules have since overtaken."""
        stated = self._stated_at(party, time)
        return stated is not None and stated[1].at is None and stated[0] < time

    def level_mwh(self, bid: SupplyBid, time: int) -> float | None:
        """Of storage: the last level that anything states, moved by the schedule since."""
        party, own = bid.party, self._bids.get(bid.party, [])
        beginnings = {
            each.day: each.beginning_energy_mwh for each in own[::-1] if each.beginning_energy_mwh is not None
        }
        known = [(calendar.at_clock(day, 0), level) for day, level in beginnings.items()]
        known += [
            (since, state.level_mwh) for since, state in self._stated_by(party, time) if state.level_mwh is not None
        ]
        known = [each for each in (*known, *self._levels[party]) if each[0] <= time]
        if not known:
            return None
        since, level = max(reversed(known), key=lambda each: each[0])
        lower = -inf if bid.lower_storage_limit_mwh is None else min(bid.lower_storage_limit_mwh, level)
        upper = inf if bid.upper_storage_limit_mwh is None else max(bid.upper_storage_limit_mwh, level)
        efficiency = self._policy.registration(party, bid.day).roundtrip_efficiency or 1
        for start, end, entry in reversed(list(self._back_from(party, time, since))):
            mwh = entry.mw * (end - start) / calendar.HOUR if entry else 0
            level = min(max(level - mwh * (efficiency if mwh < 0 else 1), lower), upper)
        return level

    def storage_range_mw(self, bid: SupplyBid) -> tuple[float, float]:
        """The least and most that a unit's energy level lets it give for the whole of a bid's hour."""
        if not bid.iso_managed:
            return -inf, inf
        if (level := self.level_mwh(bid, bid.hour)) is None:
            return 0, 0
        efficiency = self._policy.registration(bid.party, bid.day).roundtrip_efficiency or 1
        upper = inf if bid.upper_storage_limit_mwh is None else bid.upper_storage_limit_mwh
        return min(0, (level - upper) / efficiency), max(0, level - (bid.lower_storage_limit_mwh or 0))

    def has_served_minimum(self, party: str, time: int) -> bool:
        """Whether its minimum run or down time lets a unit stop, or start, then."""
        state, commitment = self.state(party, time), self._policy.commitment(party)
        return not state or state.hours >= (commitment.min_run_hours if state.online else commitment.min_down_hours)

    def _state(self, party: str, time: int) -> UnitState | None:
        since, stated = self._stated_at(party, time) or (self._first_time(party, time), None)
        stretches = self._back_from(party, time, since)
        found = self.at(party, time - _JUST_BEFORE) if since < time else None
        if found is None:
            if stated is None or any(entry for _, _, entry in stretches):
                return None
            online, mw = stated.is_online, stated.initial_mw
        else:
            online, mw = found.online, found.mw
            for _, end, entry in stretches:
                if entry is None and stated is None:
                    return UnitState(online, mw)
                if (entry.online if entry else stated and stated.is_online) != online:
                    return UnitState(online, mw, (time - end) / calendar.HOUR)
        earlier_hours = inf if stated is None or stated.hours_in_state is None else stated.hours_in_state
        is_changed = stated is not None and stated.is_online != online
        return UnitState(online, mw, (time - since) / calendar.HOUR + (0 if is_changed else earlier_hours))

    def _stated_by(self, party: str, time: int) -> list[tuple[int, InitialState]]:
        """Initial states, each with the time at which it holds. An undated one holds before all that is scheduled."""
        dated = ((state.at or self._first_time(party, time), state) for state in self._stated.get(party, ()))
        return sorted((each for each in dated if each[0] <= time), key=lambda each: (each[1].at is not None, each[0]))

    def _stated_at(self, party: str, time: int) -> tuple[int, InitialState] | None:
        return next(reversed(self._stated_by(party, time)), None)

    def _first_time(self, party: str, time: int) -> int:
        hours = self._entries.get(party)
        return min(time, *(entry.start for entry in hours[min(hours)])) if hours else time

    def _back_from(self, party: str, time: int, since: int) -> Iterator[tuple[int, int, Entry | None]]:
        """The stretches in which nothing changes, the latest first."""
        while time > since:
            hour = calendar.hour_of(time - _JUST_BEFORE)
            edges = (edge for entry in self._in_hour(party, hour) for edge in (entry.start, entry.end) if edge < time)
            start = max(since, hour, *edges)
            yield start, time, self.at(party, start)
            time = start

    def _in_hour(self, party: str, hour: int) -> list[Entry]:
        return self._entries.get(party, {}).get(hour, [])

    def _covering(self, party: str, time: int) -> list[Entry]:
        return [entry for entry in self._in_hour(party, calendar.hour_of(time)) if entry.start <= time < entry.end]


def _latest(entries: list[Entry]) -> Entry | None:
    return max(reversed(entries), key=lambda entry: (entry.made_at, entry.is_dispatch), default=None)


def _is_superseded(row: RealTimeSchedule, run: Run) -> bool:
    return row.run_at > run.at or (row.run_at, row.run) == (run.at, run.mode)
