"""Supply bids, with what the rules derived for them, as the units of a case."""

from dataclasses import dataclass, replace
from math import inf
from typing import Any, NamedTuple

import numpy as np

from bidcheck.chaining.bid_curves import blocks, energy_cost, hourly_cost
from bidcheck.chaining.policy import Row
from bidcheck.facts import calendar
from bidcheck.scheduling.case import (
    NON_SYNC,
    REGULATION,
    SPINNING,
    SYSTEM,
    Floats,
    Offer,
    StartCost,
    State,
    Storage,
    Unit,
)
from bidcheck.scheduling.history import History
from bidcheck.scheduling.horizon import QUARTER, Horizon, refusal

_MINUTES_PER_HOUR = 60


@dataclass(frozen=True)
class Leeway:
    """What a run falls back on, a step at a time, when it cannot be met otherwise."""

    emergency_limits: bool = False
    pricing_starts: bool = False
    external_cuts: bool = False


class _Period(NamedTuple):
    low_mw: float = 0
    high_mw: float = 0
    low_cost: float = 0
    must_run: bool = False
    available: bool = False


class UnitBuilder:
    def __init__(self, horizon: Horizon, history: History, leeway: Leeway, party: str, bids: list[Row | None]) -> None:
        self._horizon, self._history, self._leeway, self._party = horizon, history, leeway, party
        self._bids = [bid or Row() for bid in bids]
        self._first = next(bid for bid in bids if bid)
        self._registration = horizon.policy.registration(party, horizon.day)
        self._zone = horizon.policy.zone_of(party, horizon.day) or SYSTEM
        self._initial = history.initial(party)
        if self._initial is None and history.follows_day_ahead and not self._first["commits_itself"]:
            self._initial = State(online=False, mw=0)  # the Day-Ahead Market has been run, and did not commit it
        self._store = self._storage()

    def unit(self) -> Unit:
        first, horizon = self._first, self._horizon
        periods = [
            self._period(bid, start, end) if bid else _Period()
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
        ramp = self._series("ramp_rate", inf) * _MINUTES_PER_HOUR * horizon.hours
        if np.isinf(ramp).all():
            horizon.note("Units with no registered response rate are taken to move without limit.")
        is_leaving = (
            horizon.run["in_real_time"] | ~np.append(available[1:], True) | (np.arange(len(periods)) == 0) & ~available
        )
        unit = Unit(
            self._registration["subject"] or first["subject"],
            self._zone,
            low_mw=low,
            high_mw=high,
            low_cost=low_cost.astype(float),
            step_mw=curves[0],
            step_price=curves[1],
            must_run=must_run,
            available=available,
            start_cost=self._start_cost(commitment)
            if is_chosen or not horizon.run["in_real_time"]
            else StartCost(np.zeros(len(periods))),
            ramp_up_mw=ramp,
            ramp_down_mw=ramp,
            start_room_mw=np.full(len(periods), inf) if first["ten_minute_unit"] else ramp,
            stop_room_mw=np.where(is_leaving, inf, ramp),
            min_run_hours=(first["run_hours"] or 0) * is_chosen,
            min_down_hours=(commitment["min_down_hours"] or 0) * is_chosen,
            max_stops=commitment["max_stops_per_day"]
            if commitment["max_stops_per_day"] is not None and not horizon.run["in_real_time"]
            else inf,
            offers=self._offers(high),
            spinning_limit_mw=inf if first["spinning_limit_mw"] is None else first["spinning_limit_mw"],
            regulation_only=bool(first["regulation_only"]),
            initial=self._initial,
            storage=self._store,
            priced_relaxed=self._may_start_for_pricing(first) and is_chosen,
        )
        return _with_ramps_that_bids_allow(unit)

    def _series(self, name: str, default: float) -> Floats:
        return np.array([default if bid[name] is None else bid[name] for bid in self._bids], dtype=float)

    def _is_picked_up(self, bid: Row) -> bool:
        zones = self._horizon.policy.zones_in(self._horizon.run["area"] or SYSTEM)
        return bool(bid["goes_to_maximum"]) and (zones is None or self._zone in zones)

    def _may_start_for_pricing(self, bid: Row) -> bool:
        return self._leeway.pricing_starts and bool(bid["starts_for_pricing"])

    def _period(self, bid: Row, start: int, end: int) -> _Period:
        high = bid["emergency_limit_mw" if self._leeway.emergency_limits else "normal_limit_mw"] or 0
        low = committed_mw = self._self_schedule(bid, start) if bid["self_committed"] else bid["floor_mw"] or 0
        plan = self._history.planned(self._party, start) if self._horizon.run["in_real_time"] else None
        # What the last RTC run made binding is not the next one's to change.
        is_settled = bid["scheduled_by_rtc"] and start - self._horizon.start < (bid["stop_lead"] or 0)
        if bid["out_of_merit"]:
            low = high
        elif bid["holds_self_schedule"]:
            high = low
        elif (bid["holds_earlier_schedule"] or is_settled) and (held := plan or self._initial):
            high = min(max(held.mw, low), high)
            low = max(low, high)
        elif bid["self_committed"]:
            high = max(high, low)
        must_run, available = self._commitment(
            bid, start, plan, is_offered=low != 0 or (high > 0 and not bid["floor_mw"])
        )
        now = self._initial.mw if self._initial and self._initial.online else None
        if self._is_picked_up(bid) and must_run:
            reach = (
                inf
                if now is None or bid["ramp_rate"] is None
                else now + bid["ramp_rate"] * (end - start) / calendar.MINUTE
            )
            if self._store:
                reach = min(reach, (self._store.level_mwh - self._store.lower_mwh[0]) * calendar.HOUR / (end - start))
            low = high = max(low, min(bid["emergency_limit_mw"] or 0, reach))
        elif bid["may_not_fall"] and now is not None:
            low, must_run = min(max(low, now), high), available
        if low > high:  # a derate or a short curve leaves less than the minimum
            return _Period()
        cost = energy_cost(bid, committed_mw, low) if bid["self_committed"] else hourly_cost(bid, low)
        return _Period(low, high, cost, must_run, available)

    def _self_schedule(self, bid: Row, start: int) -> float:
        quarters = [mw for (mw,) in bid.items_of("self_schedule_mw")] or [bid["floor_mw"] or 0]
        if self._horizon.run["in_real_time"]:
            quarters = [quarters[min(start % calendar.HOUR // QUARTER, len(quarters) - 1)]]
        return float(min(np.mean(quarters), inf if bid["ceiling_mw"] is None else bid["ceiling_mw"]))

    def _commitment(self, bid: Row, start: int, plan: State | None, is_offered: bool) -> tuple[bool, bool]:
        """Whether the unit must be on line in a period, and whether it may be."""
        if bid["commits_itself"] or bid["must_run"]:
            is_on = is_offered or not bid["self_committed"] or bool(bid["always_committed"])
            return is_on, is_on
        was_on = self._initial is None or self._initial.online
        if not self._horizon.run["in_real_time"]:
            return False, bool(bid["may_start"]) or was_on
        if (plan := plan or self._initial) is None:
            self._horizon.note("Units with no earlier schedule or initial state are committed freely.")
            return False, True
        if bid["holds_earlier_schedule"]:
            return plan.online, plan.online
        lead = start - self._horizon.start
        can_start = self._may_start_for_pricing(bid) or (bool(bid["may_start"]) and lead >= (bid["start_lead"] or 0))
        can_stop = bool(bid["may_stop"]) and lead >= (bid["stop_lead"] or 0) and (can_start or was_on)
        return plan.online and not can_stop, plan.online or can_start or (was_on and can_stop)

    def _start_cost(self, commitment: Row) -> StartCost:
        points = [
            point
            for point in commitment.items_of("start_up_curve.hours_off", "start_up_curve.cost")
            if None not in point
        ]
        bid = np.where(self._series("commits_itself", True) > 0, 0, self._series("start_up_cost", np.nan))
        if points:
            hours_off, costs = zip(*points, strict=True)
            return StartCost(bid, hours_off, costs)
        if np.isnan(bid).any():
            self._horizon.note("Units with no known start-up cost are taken to start for nothing.")
        return StartCost(bid)

    def _offers(self, high_mw: Floats) -> dict[str, Offer]:
        limits: dict[str, Any] = dict.fromkeys(
            (*SPINNING, *NON_SYNC), np.abs(high_mw) - self._series("floor_mw", 0).clip(max=0)
        )
        limits["spin_10"] = np.minimum(limits["spin_10"], self._series("spin_10_limit_mw", inf))
        limits[REGULATION] = self._series("regulation_limit_mw", 0)
        prices = {name: self._series(f"{name}_price", np.nan) for name in limits}
        offers = {
            name: Offer(np.where(np.isnan(prices[name]), 0, limit), np.nan_to_num(prices[name]))
            for name, limit in limits.items()
        }
        return {name: offer for name, offer in offers.items() if offer.limit_mw.any()}

    def _storage(self) -> Storage | None:
        managed = [bid for bid in self._bids if bid["iso_managed"]]
        if not managed:
            return None
        if (efficiency := self._registration["roundtrip_efficiency"]) is None:
            raise refusal(
                f"{managed[0]['subject']} is ISO-Managed, so its registration must give roundtrip_efficiency",
                managed[0],
            )
        level = self._history.level_mwh(self._party) if self._horizon.run["in_real_time"] else None
        if level is None:
            day_ahead = (
                row
                for row in self._horizon.policy.rows("supply_bid")
                if (row["party"], row["day"]) == (self._party, self._horizon.day)
            )
            stated = [
                row["beginning_energy_mwh"]
                for row in day_ahead
                if row["beginning_energy_mwh"] is not None and not row["replaced"]
            ]
            stated = stated or [
                bid["beginning_energy_mwh"] for bid in managed if bid["beginning_energy_mwh"] is not None
            ]
            if not stated:
                raise refusal(
                    f"the energy level of {managed[0]['subject']} is not known; give level_mwh in its initial state",
                    managed[0],
                )
            level = stated[0] - sum(
                mw * hours * (efficiency if mw < 0 else 1) for mw, hours in self._history.day_ahead_before(self._party)
            )
        is_managed = self._series("iso_managed", False) > 0
        lower = np.where(is_managed, self._series("lower_storage_limit_mwh", -inf), -inf)
        return Storage(
            level, lower, np.where(is_managed, self._series("upper_storage_limit_mwh", inf), inf), efficiency
        )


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
