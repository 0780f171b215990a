"""Supply bids, with what the rules derived for them, as the units of a case."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from math import inf
from typing import NamedTuple

import numpy as np

from bidcheck.facts import calendar
from bidcheck.market.bid_curves import blocks, energy_cost, hourly_cost
from bidcheck.market.policy import refusal
from bidcheck.market.records import REGULATION, Commitment, SupplyBid
from bidcheck.scheduling.building.horizon import QUARTER, Horizon
from bidcheck.scheduling.case import SYSTEM, FastStart, Floats, Offer, StartCost, State, Storage, Unit

_MINUTES_PER_HOUR = 60
_NO_BID = SupplyBid()


@dataclass(frozen=True)
class Fallbacks:
    """What a run falls back on, a step at a time, when it cannot be met otherwise."""

    emergency_limits: bool = False
    pricing_starts: bool = False
    external_cuts: bool = False
    pickup_floors: bool = True  # the outputs that a pickup forces, which are left out when prices are set


class _Period(NamedTuple):
    low_mw: float = 0
    high_mw: float = 0
    low_cost: float = 0
    must_run: bool = False
    available: bool = False


class UnitBuilder:
    def __init__(self, horizon: Horizon, fallbacks: Fallbacks, party: str, bids: list[SupplyBid | None]) -> None:
        self._horizon, self._fallbacks, self._party = horizon, fallbacks, party
        self._bids = [bid or _NO_BID for bid in bids]
        self._first = next(bid for bid in bids if bid)
        self._registration = horizon.policy.registration(party, horizon.day)
        self._zone = horizon.policy.zone_of(party, horizon.day) or SYSTEM
        self._initial = self._initial_state()
        self._store = self._storage()

    def _initial_state(self) -> State | None:
        horizon, timeline, party = self._horizon, self._horizon.timeline, self._party
        if (state := timeline.state(party, horizon.start)) is None:
            has_cleared = horizon.run.in_real_time and any(day == horizon.day for _, day in timeline.scheduled_days)
            return State(online=False, mw=0) if has_cleared and not self._first.commits_itself else None
        commitment = horizon.policy.commitment(party)
        minimum = commitment.min_run_hours if state.online else commitment.min_down_hours
        if timeline.is_stated_state_past(party, horizon.start):
            horizon.note(
                "An initial state with no `at` holds only before a unit's first schedule, so the schedules are followed."
            )
        elif (
            state.hours == inf
            and 0 < timeline.known_hours(party, horizon.start) < minimum
            and not horizon.run.in_real_time
        ):
            horizon.note("Some minimum times reach back beyond the schedules in the input, and are taken to be served.")
        return State(*state)

    def unit(self) -> Unit:
        first, horizon = self._first, self._horizon
        periods = [
            _Period() if bid is _NO_BID or self._is_lost(bid) else self._period(bid, start, end)
            for bid, (start, end) in zip(self._bids, horizon.periods, strict=True)
        ]
        low, high, low_cost, must_run, available = (np.array(column) for column in zip(*periods, strict=True))
        low, high = low.astype(float), high.astype(float)
        steps = [blocks(bid, period.low_mw, period.high_mw) for bid, period in zip(self._bids, periods, strict=True)]
        curves = np.zeros((2, max(1, *map(len, steps)), len(periods)))
        for period, found in enumerate(steps):
            curves[:, : len(found), period] = np.reshape(found, (-1, 2)).T
        is_chosen = bool((available & ~must_run).any())  # minimum times bind only what the run itself decides
        commitment = horizon.policy.commitment(self._party)
        ramp = self._series(lambda bid: bid.ramp_rate, inf) * _MINUTES_PER_HOUR * horizon.hours
        if np.isinf(ramp).all():
            horizon.note("Units with no registered response rate are taken to move without limit.")
        is_leaving = (
            horizon.run.in_real_time | ~np.append(available[1:], True) | (np.arange(len(periods)) == 0) & ~available
        )
        unit = Unit(
            self._registration.subject or first.subject,
            self._zone,
            low_mw=low,
            high_mw=high,
            low_cost=low_cost.astype(float),
            step_mw=curves[0],
            step_price=curves[1],
            must_run=must_run,
            available=available,
            start_cost=self._start_cost(commitment)
            if is_chosen or not horizon.run.in_real_time
            else StartCost(0 * low),
            ramp_up_mw=ramp,
            ramp_down_mw=ramp,
            start_room_mw=np.full(len(periods), inf) if first.ten_minute_unit else ramp,
            stop_room_mw=np.where(is_leaving, inf, ramp),
            min_run_hours=first.run_hours * is_chosen,
            min_down_hours=commitment.min_down_hours * is_chosen,
            max_stops=commitment.max_stops_per_day
            if commitment.max_stops_per_day is not None and not horizon.run.in_real_time
            else inf,
            offers=self._offers(high),
            spinning_limit_mw=inf if first.spinning_limit_mw is None else first.spinning_limit_mw,
            regulation_only=first.regulation_only,
            initial=self._initial,
            storage=self._store,
            fast_start=self._fast_start(commitment),
        )
        return _with_ramps_that_bids_allow(unit)

    def _series(self, value_of: Callable[[SupplyBid], float | None], default: float) -> Floats:
        values = (None if bid is _NO_BID else value_of(bid) for bid in self._bids)
        return np.array([default if value is None else value for value in values], dtype=float)

    def _is_lost(self, bid: SupplyBid) -> bool:
        return self._horizon.run.in_real_time and bid.key in self._horizon.timeline.lost

    def _fast_start(self, commitment: Commitment) -> FastStart | None:
        eligible = np.array([bid.priced_as_fast_start or self._may_start_for_pricing(bid) for bid in self._bids])
        hours = self._first.start_up_pricing_hours
        return FastStart(eligible, self._start_cost(commitment), hours) if eligible.any() else None

    def _is_picked_up(self, bid: SupplyBid) -> bool:
        zones = self._horizon.policy.zones_in(self._horizon.run.area or SYSTEM)
        return bid.goes_to_maximum and self._fallbacks.pickup_floors and (zones is None or self._zone in zones)

    def _may_start_for_pricing(self, bid: SupplyBid) -> bool:
        return self._fallbacks.pricing_starts and bid.starts_for_pricing

    def _period(self, bid: SupplyBid, start: int, end: int) -> _Period:
        high = bid.emergency_limit_mw if self._fallbacks.emergency_limits else bid.normal_limit_mw
        low = committed_mw = self._self_schedule(bid, start) if bid.self_committed else bid.floor_mw
        entry = self._horizon.timeline.at(self._party, start) if self._horizon.run.in_real_time else None
        plan = State(entry.online, entry.mw) if entry else None
        # What the last RTC run made binding is not the next one's to change.
        is_settled = bid.scheduled_by_rtc and start - self._horizon.start < bid.stop_lead
        if bid.out_of_merit:
            low = high
        elif bid.holds_self_schedule:
            high = low
        elif (bid.holds_earlier_schedule or is_settled) and (held := plan or self._initial):
            high = min(max(held.mw, low), high)
            low = max(low, high)
        elif bid.self_committed:
            high = max(high, low)
        must_run, available = self._commitment(bid, start, plan, is_offered=low != 0 or (high > 0 and not bid.floor_mw))
        now = self._initial.mw if self._initial and self._initial.online else None
        if self._is_picked_up(bid) and must_run:
            reach = (
                inf if now is None or bid.ramp_rate is None else now + bid.ramp_rate * (end - start) / calendar.MINUTE
            )
            if self._store:
                reach = min(reach, (self._store.level_mwh - self._store.lower_mwh[0]) * calendar.HOUR / (end - start))
            low = high = max(low, min(bid.emergency_limit_mw, reach))
        elif bid.may_not_fall and self._fallbacks.pickup_floors and now is not None:
            low, must_run = min(max(low, now), high), available
        if low > high:  # a derate or a short curve leaves less than the minimum
            return _Period()
        cost = energy_cost(bid, committed_mw, low) if bid.self_committed else hourly_cost(bid, low)
        return _Period(low, high, cost, must_run, available)

    def _self_schedule(self, bid: SupplyBid, start: int) -> float:
        quarters = list(bid.self_schedule_mw) or [bid.floor_mw]
        if self._horizon.run.in_real_time:
            quarters = [quarters[min(start % calendar.HOUR // QUARTER, len(quarters) - 1)]]
        return float(min(sum(quarters) / len(quarters), inf if bid.ceiling_mw is None else bid.ceiling_mw))

    def _commitment(self, bid: SupplyBid, start: int, plan: State | None, is_offered: bool) -> tuple[bool, bool]:
        """Whether the unit must be on line in a period, and whether it may be."""
        if bid.commits_itself or bid.must_run:
            is_on = is_offered or not bid.self_committed or bid.always_committed
            return is_on, is_on
        was_on = self._initial is None or self._initial.online
        if not self._horizon.run.in_real_time:
            return False, bid.may_start or was_on
        if (plan := plan or self._initial) is None:
            self._horizon.note("Units with no earlier schedule or initial state are committed freely.")
            return False, True
        if bid.holds_earlier_schedule:
            return plan.online, plan.online
        lead = start - self._horizon.start
        can_start = self._may_start_for_pricing(bid) or (bid.may_start and lead >= bid.start_lead)
        can_stop = bid.may_stop and lead >= bid.stop_lead and (can_start or was_on)
        return plan.online and not can_stop, plan.online or can_start or (was_on and can_stop)

    def _start_cost(self, commitment: Commitment) -> StartCost:
        points = [point for point in commitment.start_up_curve if None not in point]
        bid = np.where(
            self._series(lambda bid: bid.commits_itself, True) > 0,
            0,
            self._series(lambda bid: bid.start_up_cost, np.nan),
        )
        if points:
            hours_off, costs = zip(*points, strict=True)
            return StartCost(bid, hours_off, costs)
        if np.isnan(bid).any():
            self._horizon.note("Units with no known start-up cost are taken to start for nothing.")
        return StartCost(bid)

    def _offers(self, high_mw: Floats) -> dict[str, Offer]:
        range_mw = np.abs(high_mw) - self._series(lambda bid: bid.floor_mw, 0).clip(max=0)
        spin_10_mw = np.minimum(range_mw, self._series(lambda bid: bid.spin_10_limit_mw, inf))

        def offer(limit_mw: Floats, price_of: Callable[[SupplyBid], float | None]) -> Offer:
            prices = self._series(price_of, np.nan)
            return Offer(np.where(np.isnan(prices), 0, limit_mw), np.nan_to_num(prices))

        offers = {
            "spin_10": offer(spin_10_mw, lambda bid: bid.spin_10_price),
            "spin_30": offer(range_mw, lambda bid: bid.spin_30_price),
            "non_sync_10": offer(range_mw, lambda bid: bid.non_sync_10_price),
            "non_sync_30": offer(range_mw, lambda bid: bid.non_sync_30_price),
            REGULATION: offer(self._series(lambda bid: bid.regulation_limit_mw, 0), lambda bid: bid.regulation_price),
        }
        return {name: each for name, each in offers.items() if each.limit_mw.any()}

    def _storage(self) -> Storage | None:
        if (first := next((bid for bid in self._bids if bid.iso_managed), None)) is None:
            return None
        if (efficiency := self._registration.roundtrip_efficiency) is None:
            raise refusal(f"{first.subject} is ISO-Managed, so its registration must give roundtrip_efficiency", first)
        run, stated = self._horizon.run, (bid.beginning_energy_mwh for bid in self._bids)
        level = None if run.in_real_time else next((mwh for mwh in stated if mwh is not None), None)
        if level is None and (level := self._horizon.timeline.level_mwh(first, self._horizon.start)) is None:
            raise refusal(
                f"the energy level of {first.subject} is not known; give level_mwh in its initial state", first
            )
        lower = self._series(lambda bid: bid.lower_storage_limit_mwh if bid.iso_managed else None, -inf)
        upper = self._series(lambda bid: bid.upper_storage_limit_mwh if bid.iso_managed else None, inf)
        return Storage(level, lower, upper, efficiency, run.reserve_backing_hours)


def _with_ramps_that_bids_allow(unit: Unit) -> Unit:
    """Where a unit's own limits move faster than its response rate, the limits win, by no more than is needed."""
    up, down = unit.ramp_up_mw.copy(), unit.ramp_down_mw.copy()
    reach = (unit.initial.mw,) * 2 if unit.initial and unit.initial.online else None
    for period, (low, high) in enumerate(zip(unit.low_mw, unit.high_mw, strict=True)):
        if reach and unit.available[period]:
            up[period], down[period] = max(up[period], low - reach[1]), max(down[period], reach[0] - high)
            reach = (max(low, reach[0] - down[period]), min(high, reach[1] + up[period]))
        else:
            is_start = period > 0 or unit.initial is not None
            reach = (
                (low, min(high, low + unit.start_room_mw[period]) if is_start else high)
                if unit.available[period]
                else None
            )
    return replace(unit, ramp_up_mw=up, ramp_down_mw=down)
