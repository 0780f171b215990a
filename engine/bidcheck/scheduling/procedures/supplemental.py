"""Supplemental Resource Evaluation for one Dispatch Day: Transmission Owners' requests, and deficiencies."""

from math import ceil, inf
from typing import NamedTuple

from bidcheck.facts import calendar
from bidcheck.market.bid_curves import hourly_cost, start_up_cost
from bidcheck.market.policy import Policy, by_hour
from bidcheck.market.records import Deficiency, ReliabilityRequest, Run, SupplyBid
from bidcheck.market.timeline import Entry, Timeline
from bidcheck.scheduling.result import Schedule, action

_REQUESTS, _ORDER = "Services Tariff 4.2.3.1", "Dispatch Manual 6.7.11"
_REAL_TIME, _AHEAD = "Operations Manual 5.7", "Dispatch Manual 6.7.13, 6.7.14"
_ENERGY = "energy"


class _Offer(NamedTuple):
    """In the order of selection."""

    group: float  # 0 outside real time, where there are no groups
    price: float  # for each MW and hour
    energy_price: float  # breaks a tie
    party: str
    mw: float
    needs_start: bool


class SameDay:
    def __init__(self, policy: Policy, schedule: Schedule) -> None:
        self._policy, self._schedule, self._timeline = policy, schedule, Timeline(policy)
        (self._run,) = policy.records(Run)
        self._bids = by_hour(bid for bid in policy.records(SupplyBid) if bid.enters_run)
        self._added: set[tuple[str, int]] = set()  # units and hours that this evaluation put on line
        self._used_mw: dict[tuple[str, int], dict[str, float]] = {}  # and what each covers, by product

    def evaluate(self) -> None:
        for request in sorted(self._policy.records(ReliabilityRequest), key=lambda request: request.hour):
            if self._is_on(*request.key):
                continue
            if (bid := self._bids.get(request.key)) and self._can_start(bid):
                self._say(bid, f"commit at the request of {request.requested_by}", bid.normal_limit_mw, _REQUESTS)
                self._commit(bid, None)
                self._used_mw[bid.key] = {_ENERGY: self._most_mw(bid)}
            else:
                when = calendar.hour_text(request.hour)
                self._schedule.faults.append(f"{request.subject} has no open bid on which it can start by {when}")
        # The smaller region first, since what it gains counts for those around it.
        for deficiency in sorted(self._policy.records(Deficiency), key=lambda each: (each.hour, self._size(each))):
            self._cover(deficiency)

    def _size(self, deficiency: Deficiency) -> float:
        zones = self._policy.zones_named(deficiency)
        return inf if zones is None else len(zones)

    def _is_on(self, party: str, hour: int) -> bool:
        entry = self._timeline.in_hour(party, hour)
        return bool(
            entry and entry.online and (entry.mw or (party, hour) in self._added or self._has_minimum(party, hour))
        )

    def _has_minimum(self, party: str, hour: int) -> bool:
        """A unit with none may be on line and idle, and still have all of its capacity to give."""
        return (party, hour) not in self._bids or self._bids[party, hour].floor_mw > 0

    def _is_running(self, bid: SupplyBid) -> bool:
        state = self._timeline.state(bid.party, bid.hour)
        return bool(state and state.online)

    def _ready_at(self, bid: SupplyBid) -> float:
        if self._is_running(bid):
            return -inf
        return inf if bid.start_hours is None else self._run.at + bid.start_hours * calendar.HOUR

    def _is_late(self, bid: SupplyBid) -> bool:
        return self._ready_at(bid) > max(bid.hour, self._run.at + self._run.quick_start_wait)

    def _is_open(self, party: str, hour: int) -> bool:
        bid = self._bids.get((party, hour))
        return bool(bid and bid.open_to_supplement and bid.key not in self._timeline.lost and bid.normal_limit_mw > 0)

    def _can_start(self, bid: SupplyBid) -> bool:
        """In time, and within its minimum times. Once the hour has begun, a late unit is better than none."""
        is_in_time = not self._is_late(bid) or (self._run.at >= bid.hour and self._ready_at(bid) < bid.span[1])
        is_rested = self._is_running(bid) or self._timeline.has_served_minimum(*bid.key)
        return self._is_open(*bid.key) and is_in_time and is_rested and self._hours_on(bid) is not None

    def _hours_on(self, bid: SupplyBid) -> list[int] | None:
        """Those of its minimum run, and any gap before its next schedule that is too short to stop in."""
        party, commitment = bid.party, self._policy.commitment(bid.party)
        state = self._timeline.state(*bid.key)
        to_run = commitment.min_run_hours - (state.hours if state and state.online else 0)
        hours = [bid.hour]
        while len(hours) < to_run and self._is_free(party, hours[-1] + calendar.HOUR):
            hours.append(hours[-1] + calendar.HOUR)
        rest = [hours[-1] + after * calendar.HOUR for after in range(1, ceil(commitment.min_down_hours) + 1)]
        restart = next((hour for hour in rest if self._is_on(party, hour)), None)
        gap = [hour for hour in rest if restart is not None and hour < restart]
        return [*hours, *gap] if all(self._is_free(party, hour) for hour in gap) else None

    def _is_free(self, party: str, hour: int) -> bool:
        return self._is_open(party, hour) and not self._is_on(party, hour)

    def _most_mw(self, bid: SupplyBid) -> float:
        return min(bid.normal_limit_mw, self._timeline.storage_range_mw(bid)[1])

    def _cover(self, deficiency: Deficiency) -> None:
        hour, zones, product = deficiency.hour, self._policy.zones_named(deficiency), deficiency.product
        inside = [
            bid
            for bid in self._bids.values()
            if bid.hour == hour and (zones is None or self._policy.zone_of(bid.party, bid.day) in zones)
        ]
        left_mw = deficiency.deficiency_mw - sum(self._used_mw.get(bid.key, {}).get(product, 0) for bid in inside)
        offers = sorted(offer for bid in inside if (offer := self._offer(bid, deficiency)))
        threshold = inf if deficiency.demand_response_price is None else deficiency.demand_response_price
        left_mw = self._take([offer for offer in offers if offer.price < threshold], deficiency, left_mw)
        if round(left_mw, 6) > 0 and deficiency.external_capacity_mw:  # a proxy bus is called whole or not at all
            self._say(deficiency, "call on external capacity", deficiency.external_capacity_mw, _ORDER)
            left_mw -= deficiency.external_capacity_mw
        if (called_mw := min(round(left_mw, 6), deficiency.demand_response_mw)) > 0:
            self._say(deficiency, "call on SCR and EDRP", called_mw, _ORDER)
            left_mw -= called_mw
        left_mw = self._take([offer for offer in offers if offer.price >= threshold], deficiency, left_mw)
        if product == _ENERGY:
            left_mw -= self._raise_above_normal(inside, deficiency, left_mw)
        if (left_mw := round(left_mw, 6)) > 0:
            what = "MW" if product == _ENERGY else f"MW of {product} capacity"
            self._schedule.faults.append(
                f"{deficiency.subject} is still short of {left_mw:,.6g} {what} in {calendar.hour_text(hour)}"
            )

    def _offer(self, bid: SupplyBid, deficiency: Deficiency) -> _Offer | None:
        is_added = bid.key in self._added
        if any(self._used_mw.get(bid.key, {}).values()) or not (
            is_added or (not self._is_on(*bid.key) and self._can_start(bid))
        ):
            return None
        mw, availability, needs_start = self._capability(bid, deficiency.product, is_added)
        if mw <= 0 or availability is None:
            return None
        is_real_time = self._is_real_time(deficiency)
        hours = bid.start_spread_hours if is_real_time else self._hours_needed(deficiency)
        is_on = is_added or self._is_running(bid)
        cost = 0 if is_on or not needs_start else start_up_cost(self._policy, bid) / hours
        if deficiency.product == _ENERGY:
            cost += hourly_cost(bid, mw) - is_added * bid.min_gen_cost
        elif needs_start and not is_added:
            cost += bid.min_gen_cost
        group = (bid.group_when_on_line if is_on else bid.supplemental_group) if is_real_time else 0
        energy_price = bid.curve[0][1] if bid.curve else 0
        return _Offer(group, round(availability + cost / mw, 6), energy_price, bid.party, mw, needs_start)

    def _capability(self, bid: SupplyBid, product: str, is_on: bool) -> tuple[float, float | None, bool]:
        """The MW of a product that a unit can give, its availability bid, and whether it must be on line for that."""
        most_mw = self._most_mw(bid)
        room_mw = most_mw - max(bid.floor_mw, 0)
        if product == "regulation":
            return min(bid.regulation_limit_mw, room_mw), bid.regulation_price, True
        if product == "10-minute" and bid.ten_minute_unit and bid.non_sync_10_bid is not None and not is_on:
            return most_mw, bid.non_sync_10_bid, False
        if product == "30-minute" and bid.thirty_minute_unit and bid.non_sync_30_bid is not None and not is_on:
            return most_mw, bid.non_sync_30_bid, False
        if product == "30-minute":
            return min(room_mw, bid.spinning_limit_mw or inf), bid.spin_30_bid, True
        if product in ("spinning", "10-minute"):
            return min(room_mw, bid.spin_10_limit_mw or inf), bid.spin_10_bid, True
        return most_mw, 0, True

    def _period_of_need(self, deficiency: Deficiency, step: int) -> list[int]:
        """From this hour on, or back: the hours of the day in a row with the same deficiency."""
        same = (deficiency.party, deficiency.product, deficiency.day)
        hours = {each.hour for each in self._policy.records(Deficiency) if (each.party, each.product, each.day) == same}
        found = [deficiency.hour]
        while found[-1] + step in hours:
            found.append(found[-1] + step)
        return found

    def _hours_needed(self, deficiency: Deficiency) -> int:
        return len(self._period_of_need(deficiency, calendar.HOUR))

    def _is_real_time(self, deficiency: Deficiency) -> bool:
        begins = self._period_of_need(deficiency, -calendar.HOUR)[-1]
        return not self._run.real_time_sre_window or begins - self._run.at <= self._run.real_time_sre_window

    def _take(self, offers: list[_Offer], deficiency: Deficiency, left_mw: float) -> float:
        for offer in offers:
            if round(left_mw, 6) <= 0:
                break
            bid = self._bids[offer.party, deficiency.hour]
            what = "commit" if offer.needs_start else "hold off line"
            what += "" if deficiency.product == _ENERGY else f" for {deficiency.product} capacity"
            what += f" from group {offer.group:g}" * bool(offer.group)
            self._say(bid, f"{what} at ${offer.price:,.2f}/MWh", offer.mw, _REAL_TIME if offer.group else _AHEAD)
            if offer.needs_start and bid.key not in self._added:
                self._commit(bid, deficiency)
            if bid.iso_managed and deficiency.product == _ENERGY:  # later hours must see the energy gone
                self._timeline.add(bid.party, Entry(*bid.span, True, min(offer.mw, left_mw)))
            self._used_mw[bid.key] = {deficiency.product: offer.mw}
            left_mw -= offer.mw
        return left_mw

    def _raise_above_normal(self, inside: list[SupplyBid], deficiency: Deficiency, wanted_mw: float) -> float:
        raised_mw = 0.0
        for bid in (bid for bid in inside if self._is_on(*bid.key)):
            used = self._used_mw.setdefault(bid.key, {})
            most_mw = min(bid.emergency_limit_mw, self._timeline.storage_range_mw(bid)[1])
            mw = max(0, min(most_mw - bid.normal_limit_mw - used.get("above UOLn", 0), wanted_mw - raised_mw))
            used["above UOLn"], used[_ENERGY] = used.get("above UOLn", 0) + mw, used.get(_ENERGY, 0) + mw
            raised_mw += mw
        if round(raised_mw, 6) > 0:
            self._say(deficiency, "call for output above UOLn", raised_mw, _REQUESTS)
        return raised_mw

    def _commit(self, bid: SupplyBid, deficiency: Deficiency | None) -> None:
        if self._is_late(bid):
            when = f"{calendar.local(int(self._ready_at(bid))):%H:%M}"
            self._schedule.faults.append(
                f"{bid.subject} is on line only from {when}, so the need is not met until then"
            )
        causes = {"cause": deficiency.cause, "lost_resource": deficiency.lost_resource} if deficiency else {}
        for hour in self._hours_on(bid) or ():
            own = self._bids[bid.party, hour]
            self._added.add(own.key)
            self._timeline.add(own.party, Entry(*own.span, True, max(own.floor_mw, 0)))
            record = {"resource": own.subject, "day": calendar.iso_day(own.day), "hours": calendar.hour_label(hour)}
            if hour != bid.hour:
                self._say(own, "stay on line for its minimum times", max(own.floor_mw, 0), "Services Tariff 4.2.3")
            # Naming the lost unit in a later hour would say that it is lost then too.
            named = {name: value for name, value in causes.items() if value and (name == "cause" or hour == bid.hour)}
            self._schedule.facts.setdefault("sre_commitments", []).append(record | named)

    def _say(self, about: SupplyBid | Deficiency, what: str, mw: float, cite: str) -> None:
        self._schedule.actions.append(action(about.subject, what, mw, calendar.hour_text(about.hour), cite))
