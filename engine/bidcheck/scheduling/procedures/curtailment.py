"""Relieving a security violation by the steps of OATT 16.3.4.4. Each MW moved at the place gives one MW of relief."""

from collections.abc import Iterator
from itertools import groupby
from math import ceil

from bidcheck.errors import quoted
from bidcheck.facts import calendar
from bidcheck.market.bid_curves import blocks, transaction_cost
from bidcheck.market.policy import Policy, by_hour, refusal
from bidcheck.market.records import Bid, Run, SupplyBid, Transaction, Violation
from bidcheck.market.timeline import Entry, Timeline
from bidcheck.scheduling.result import Schedule, action

Move = tuple[str, str, float]  # who, what, and the MW of relief
Changes = dict[tuple[str, int], float]  # in MW, by party and hour
_NOTHING = 1e-9


def relieve(policy: Policy, schedule: Schedule) -> None:
    if not (violations := policy.records(Violation)):
        raise refusal("the input holds no `violations` to relieve")
    steps = sorted(
        ("dispatch", "curtail", "manual", "decommit", "emergency"),
        key=lambda name: policy.rules.looked_up("curtailment_steps", name, "step") or 0,
    )
    timeline, changes = Timeline(policy), Changes()
    for violation in sorted(violations, key=lambda each: (each.hour, each.line)):
        relief, when = _Relief(policy, timeline, violation, changes), calendar.hour_text(violation.hour)
        for step in steps:
            cite = policy.rules.looked_up("curtailment_steps", step, "cite")
            moves = getattr(relief, step)() if cite and relief.left_mw > _NOTHING else ()
            schedule.actions += [action(who, what, mw, when, cite) for who, what, mw in moves if mw > _NOTHING]
        schedule.actions += [action(who, what, mw, when, "OATT 16.3.4") for who, what, mw in relief.service_changes]
        schedule.notes += relief.notes
        if relief.left_mw > _NOTHING:
            schedule.status = "short"
            schedule.faults.append(f"{violation.subject} still needs {relief.left_mw:,.6g} MW of relief in {when}")
    schedule.facts["real_time_schedules"] = [
        {
            "resource": party,
            "day": calendar.iso_day(calendar.day_of(hour)),
            "hours": calendar.hour_label(hour),
            "energy_mw": round(entry.mw, 3),
            "run_at": calendar.iso_time(policy.records(Run)[0].at),  # so that it holds over earlier runs
        }
        for (party, hour), change_mw in changes.items()
        if change_mw and (entry := timeline.in_hour(party, hour))
    ]


class _Relief:
    """Each step is a method. It takes what it can of `left_mw`, and changes the timeline to match."""

    def __init__(self, policy: Policy, timeline: Timeline, violation: Violation, changes: Changes) -> None:
        self._policy, self._timeline, self._violation, self._changes = policy, timeline, violation, changes
        self._sign = 1 if violation.problem == "deficiency" else -1  # of the change in injection that relieves it
        self._bus = policy.rules.looked_up("bus_names", violation.subject, "bus")
        self._zones = frozenset[str]() if self._bus else policy.zones_named(violation)
        self._offers = by_hour(bid for bid in policy.records(SupplyBid) if bid.enters_run)
        self._units = [
            bid
            for bid in self._offers.values()
            if bid.hour == violation.hour and self._holds(bid.party) and bid.key not in timeline.lost
        ]
        self._transactions = [
            bid for bid in policy.records(Transaction) if bid.enters_run and bid.hour == violation.hour
        ]
        injections = {bid.party: self._injection(bid) for bid in self._transactions}
        earlier = ((party, mw) for (party, hour), mw in changes.items() if hour == violation.hour)
        gained_mw = sum(mw * injections.get(party, self._holds(party)) for party, mw in earlier)
        self.left_mw = violation.relief_mw - self._sign * gained_mw
        self.service_changes: list[Move] = []
        self.notes: list[str] = []

    def dispatch(self) -> Iterator[Move]:
        yield from self._redispatch(
            [bid for bid in self._units if bid.flexible and (self._mw(bid) or bid.commits_itself)]
        )
        off_line = [
            bid
            for bid in self._units
            if self._sign > 0
            and bid.thirty_minute_unit
            and bid.open_to_supplement
            and not (self._mw(bid) or bid.commits_itself)
        ]
        for bid in sorted(off_line, key=lambda bid: (bid.curve[0][1] if bid.curve else 0, bid.party)):
            if self.left_mw > _NOTHING and self._may_switch(bid, is_start=True):
                yield self._move(bid, "commit", min(max(self.left_mw, bid.floor_mw), bid.normal_limit_mw), self._sign)
                self._hold(bid, min(bid.run_hours, self._policy.commitment(bid.party).min_run_hours), is_on=True)

    def curtail(self) -> Iterator[Move]:
        bids = [bid for bid in self._transactions if self._mw(bid) > 0 and self._sign * self._injection(bid) < 0]
        cuts = self._by_bid(bids, self.left_mw)
        on_lines = sorted(
            (bid for bid in bids if bid.cut_by_reservation),
            key=lambda bid: (bid.scheduled_line, bid.reservation_priority),
        )
        for _, on_line in groupby(on_lines, lambda bid: bid.scheduled_line):
            reserved = list(on_line)
            left_mw = min(self.left_mw, sum(cuts.pop(bid.party, 0) for bid in reserved))
            for _, equals in groupby(reserved, lambda bid: bid.reservation_priority):
                cuts |= (taken := self._by_bid(list(equals), left_mw))
                left_mw -= sum(taken.values())
        for bid in sorted((bid for bid in bids if cuts.get(bid.party, 0) > _NOTHING), key=self._cost, reverse=True):
            yield self._move(bid, "curtail", mw := cuts[bid.party], -1)
            what = f"transmission service is {'reduced' if bid.service_follows_energy else 'not reduced'}"
            self.service_changes.append((bid.subject, what, mw * bid.service_follows_energy))

    def manual(self) -> Iterator[Move]:
        for name, offered_mw in self._violation.volunteers:
            bid = next((unit for unit in self._units if unit.party == self._policy.party(name)), None)
            if bid is None:
                cause = f"the volunteer {quoted(name)} has no bid for the hour, or is not in {self._violation.subject}"
                raise refusal(cause, self._violation)
            if self.left_mw > _NOTHING:
                room_mw = self._timeline.storage_range_mw(bid)[1] - self._mw(bid) if self._sign > 0 else self._mw(bid)
                what = f"ask for manual operation {'above the maximum' if self._sign > 0 else 'below the minimum'}"
                yield self._move(bid, what, max(0, min(offered_mw, self.left_mw, room_mw)), self._sign)

    def decommit(self) -> Iterator[Move]:
        may_stop = (bid for bid in self._units if self._violation.allows_decommitment and self._mw(bid) > 0)
        rated = [(bid.min_gen_rate, bid) for bid in may_stop if bid.min_gen_rate is not None]
        for rate, bid in sorted(rated, key=lambda each: (-each[0], each[1].party)):
            if self.left_mw > _NOTHING and self._may_switch(bid, is_start=False):
                yield self._move(bid, f"decommit, at a minimum generation rate of ${rate:,.2f}/MWh", self._mw(bid), -1)
                self._hold(bid, self._policy.commitment(bid.party).min_down_hours, is_on=False)

    def emergency(self) -> Iterator[Move]:
        what = "invoke emergency procedures" + (", including load curtailment" if self._sign > 0 else "")
        yield self._violation.subject, what, self.left_mw

    def _may_switch(self, bid: SupplyBid, is_start: bool) -> bool:
        state = self._timeline.state(*bid.key)
        if state is None or state.online == is_start or self._timeline.has_served_minimum(*bid.key):
            return True
        minimum = "down" if is_start else "run"
        self.notes.append(
            f"{bid.subject} is passed over in {calendar.hour_text(bid.hour)}, as it is within its minimum {minimum} time."
        )
        return False

    def _hold(self, bid: SupplyBid, hours: float, is_on: bool) -> None:
        """In its new state, for the hours after this one that its minimum time takes."""
        if (state := self._timeline.state(*bid.key)) and state.online == is_on:
            hours -= min(state.hours, hours)
        for hour in range(bid.span[1], bid.hour + ceil(hours) * calendar.HOUR, calendar.HOUR):
            later = self._offers.get((bid.party, hour))
            if later and bool(self._mw(later)) != is_on:
                self._change(later, later.floor_mw if is_on else -self._mw(later))

    def _is_inside(self, zone: str | None) -> bool:
        return self._zones is None or zone in self._zones

    def _holds(self, party: str) -> bool:
        return self._is_inside(self._policy.zone_of(party, self._violation.day))

    def _mw(self, bid: Bid) -> float:
        entry = self._timeline.in_hour(*bid.key)
        return entry.mw if entry else 0

    def _change(self, bid: Bid, change_mw: float) -> None:
        mw = self._mw(bid) + change_mw
        self._timeline.add(bid.party, Entry(*bid.span, bool(mw), mw))
        self._changes[bid.key] = self._changes.get(bid.key, 0) + change_mw

    def _move(self, bid: Bid, what: str, mw: float, sign: int) -> Move:
        self._change(bid, sign * mw)
        self.left_mw -= mw
        return bid.subject, what, mw

    def _redispatch(self, bids: list[SupplyBid]) -> Iterator[Move]:
        """Raise the cheapest steps first, or lower the dearest. Steps at one price share."""
        steps = []
        for position, bid in enumerate(bids):
            least_mw, most_mw = self._timeline.storage_range_mw(bid)
            floor_mw = max(bid.floor_mw, least_mw, *(bid.self_schedule_mw if bid.self_committed else ()))
            low, high = (
                (self._mw(bid), min(bid.normal_limit_mw, most_mw)) if self._sign > 0 else (floor_mw, self._mw(bid))
            )
            steps += [(self._sign * price, position, mw) for mw, price in blocks(bid, low, max(low, high)) if mw > 0]
        moved, left_mw = dict[int, float](), self.left_mw
        for _, group in groupby(sorted(steps), lambda step: step[0]):
            equals = list(group)
            share = min(1, left_mw / sum(mw for _, _, mw in equals))
            for _, position, mw in equals if left_mw > _NOTHING else ():
                moved[position] = moved.get(position, 0) + share * mw
                left_mw -= share * mw
        what = "raise" if self._sign > 0 else "lower"
        return (self._move(bids[position], what, mw, self._sign) for position, mw in moved.items())

    def _injection(self, bid: Transaction) -> int:
        """Into the place, for each MW of a transaction."""

        def is_here(bus: str | None, inner_end: str) -> bool:
            return bus is not None and (
                bus == self._bus or self._is_inside(self._policy.zone_at_border(bus, inner_end, bid.day))
            )

        return is_here(bid.entry_bus, bid.pow) - is_here(bid.exit_bus, bid.poi)

    def _cost(self, bid: Transaction) -> float:
        return transaction_cost(self._policy, bid)

    def _by_bid(self, bids: list[Transaction], left_mw: float) -> dict[str, float]:
        """The least economic first. At equal cost, pro rata; then those with a minimum run time, each whole."""
        cuts: dict[str, float] = {}
        for _, group in groupby(sorted(bids, key=self._cost, reverse=True), self._cost):
            equals = list(group)
            prorated = [bid for bid in equals if bid.prorated]
            share = min(1, max(left_mw, 0) / (sum(map(self._mw, prorated)) or 1))
            cuts |= {bid.party: share * self._mw(bid) for bid in prorated}
            left_mw -= share * sum(map(self._mw, prorated))
            for bid in equals:
                if not bid.prorated and left_mw > _NOTHING:
                    cuts[bid.party] = self._mw(bid)
                    left_mw -= self._mw(bid)
        return cuts
