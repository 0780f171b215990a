"""Relieving a security violation by the steps of OATT 16.3.4.4. Each MW moved at the place gives one MW of relief."""

from collections.abc import Iterator
from itertools import groupby

from bidcheck.chaining.bid_curves import blocks
from bidcheck.chaining.policy import Policy, Row, by_hour, span_of
from bidcheck.errors import quoted
from bidcheck.facts import calendar
from bidcheck.scheduling.demand import transaction_cost
from bidcheck.scheduling.history import is_dispatch
from bidcheck.scheduling.horizon import refusal
from bidcheck.scheduling.result import Schedule, action
from bidcheck.scheduling.supplemental import lost_units, zones_named

Move = tuple[str, str, float]  # who, what, and the MW of relief
_NOTHING = 1e-9


def relieve(policy: Policy, schedule: Schedule) -> None:
    if not (violations := policy.rows("violation")):
        raise refusal("the input holds no `violations` to relieve")
    steps = sorted(
        ("dispatch", "curtail", "manual", "decommit", "emergency"),
        key=lambda name: policy.rules.looked_up("curtailment_steps", name, "step") or 0,
    )
    binding = sorted(
        (row for row in policy.rows("real_time_schedule") if not row["advisory"]),
        key=lambda row: (is_dispatch(row), row["run_at"] or 0, span_of(row)),
    )
    output = {
        key: row["energy_mw"] or 0 for key, row in by_hour([*policy.rows("day_ahead_schedule"), *binding]).items()
    }
    supplements = {key for key, row in by_hour(policy.rows("sre_commitment")).items() if row["committed"]}
    for key, bid in by_hour(bid for bid in policy.rows("supply_bid") if bid["enters_run"]).items():
        if key in supplements and not output.get(key):
            output[key] = bid["floor_mw"] or 0
    output |= dict.fromkeys(lost_units(policy), 0)
    before = dict(output)
    for violation in sorted(violations, key=lambda row: (row["hour"], row["line"])):
        relief, when = _Relief(policy, violation, output), calendar.hour_text(violation["hour"])
        relief.left_mw -= relief.gained_since(before)
        for step in steps:
            cite = policy.rules.looked_up("curtailment_steps", step, "cite")
            moves = getattr(relief, step)() if cite and relief.left_mw > _NOTHING else ()
            schedule.actions += [action(who, what, mw, when, cite) for who, what, mw in moves if mw > _NOTHING]
        schedule.actions += [action(who, what, mw, when, "OATT 16.3.4") for who, what, mw in relief.service_changes]
        if relief.left_mw > _NOTHING:
            schedule.status = "short"
            schedule.faults.append(f"{violation['subject']} still needs {relief.left_mw:,.6g} MW of relief in {when}")
    schedule.facts["real_time_schedules"] = [
        {
            "resource": party,
            "day": calendar.iso_day(calendar.day_of(hour)),
            "hours": calendar.hour_label(hour),
            "energy_mw": round(mw, 3),
            "run_at": calendar.iso_time(policy.rows("run")[0]["at"]),  # so that it holds over earlier runs
        }
        for (party, hour), mw in output.items()
        if mw != before.get((party, hour), 0)
    ]


class _Relief:
    """Each step is a method. It takes what it can of `left_mw`, and changes the schedules to match."""

    def __init__(self, policy: Policy, violation: Row, output_mw: dict[tuple[str, int], float]) -> None:
        self._policy, self._violation, self._output = policy, violation, output_mw
        self._sign = 1 if violation["problem"] == "deficiency" else -1  # of the change in injection that relieves it
        self._bus = policy.rules.looked_up("bus_names", violation["subject"], "bus")
        self._zones = frozenset[str]() if self._bus else zones_named(policy, violation)
        self._borders = {policy.bus(row["subject"]): row for row in policy.rows("border")}
        lost = lost_units(policy)
        self._units = [
            bid
            for bid in self._bids("supply_bid")
            if self._holds(bid["party"]) and (bid["party"], bid["hour"]) not in lost
        ]
        self.left_mw: float = violation["relief_mw"]
        self.service_changes: list[Move] = []

    def gained_since(self, before_mw: dict[tuple[str, int], float]) -> float:
        """What the moves for other violations have done for this one."""
        injections = {bid["party"]: self._injection(bid) for bid in self._bids("transaction")}
        return self._sign * sum(
            (mw - before_mw.get((party, hour), 0)) * injections.get(party, self._holds(party))
            for (party, hour), mw in self._output.items()
            if hour == self._violation["hour"]
        )

    def dispatch(self) -> Iterator[Move]:
        movable = [bid for bid in self._units if bid["flexible"] and (self._mw(bid) or bid["commits_itself"])]
        yield from self._redispatch(movable)
        off_line = [
            bid
            for bid in self._units
            if self._sign > 0 and bid["thirty_minute_unit"] and bid["open_to_supplement"] and not self._mw(bid)
        ]
        for bid in sorted(off_line, key=lambda bid: (bid["curve.price#0"] or 0, bid["party"])):
            if self.left_mw > _NOTHING:
                mw = min(max(self.left_mw, bid["floor_mw"] or 0), bid["normal_limit_mw"] or 0)
                yield self._move(bid, "commit", mw, self._sign)

    def curtail(self) -> Iterator[Move]:
        bids = [bid for bid in self._bids("transaction") if self._mw(bid) > 0 and self._sign * self._injection(bid) < 0]
        cuts = self._by_bid(bids, self.left_mw)
        for _, on_line in groupby(sorted((bid for bid in bids if bid["cut_by_reservation"]), key=_line), _line):
            reserved = sorted(on_line, key=_priority)
            left_mw = min(self.left_mw, sum(cuts.pop(bid["party"], 0) for bid in reserved))
            for _, equals in groupby(reserved, _priority):
                cuts |= (taken := self._by_bid(list(equals), left_mw))
                left_mw -= sum(taken.values())
        for bid in sorted((bid for bid in bids if cuts.get(bid["party"], 0) > _NOTHING), key=self._cost, reverse=True):
            yield self._move(bid, "curtail", mw := cuts[bid["party"]], -1)
            is_reduced = bid["service_follows_energy"]
            self.service_changes.append(
                (
                    bid["subject"],
                    f"transmission service is {'reduced' if is_reduced else 'not reduced'}",
                    mw if is_reduced else 0,
                )
            )

    def manual(self) -> Iterator[Move]:
        for name, offered in self._violation.items_of("volunteers.resource", "volunteers.mw"):
            bid = Row(subject=name, party=self._policy.party(name))
            if bid["party"] not in {unit["party"] for unit in self._units}:
                place = self._violation["subject"]
                raise refusal(
                    f"the volunteer {quoted(name)} has no bid for the hour, or is not in {place}", self._violation
                )
            if self.left_mw > _NOTHING:
                mw = min(offered, self.left_mw) if self._sign > 0 else min(offered, self.left_mw, self._mw(bid))
                yield self._move(
                    bid,
                    f"ask for manual operation {'above the maximum' if self._sign > 0 else 'below the minimum'}",
                    mw,
                    self._sign,
                )

    def decommit(self) -> Iterator[Move]:
        running = (
            bid
            for bid in self._units
            if self._violation["allows_decommitment"] and self._mw(bid) > 0 and bid["min_gen_rate"] is not None
        )
        for bid in sorted(running, key=lambda bid: (-bid["min_gen_rate"], bid["party"])):
            if self.left_mw > _NOTHING:
                yield self._move(
                    bid, f"decommit, at a minimum generation rate of ${bid['min_gen_rate']:,.2f}/MWh", self._mw(bid), -1
                )

    def emergency(self) -> Iterator[Move]:
        yield (
            self._violation["subject"],
            "invoke emergency procedures" + (", including load curtailment" if self._sign > 0 else ""),
            self.left_mw,
        )

    def _bids(self, kind: str) -> list[Row]:
        return [bid for bid in self._policy.rows(kind) if bid["enters_run"] and bid["hour"] == self._violation["hour"]]

    def _is_inside(self, zone: str | None) -> bool:
        return self._zones is None or zone in self._zones

    def _holds(self, party: str) -> bool:
        return self._is_inside(self._policy.zone_of(party, self._violation["day"]))

    def _mw(self, bid: Row) -> float:
        return self._output.get((bid["party"], self._violation["hour"]), 0)

    def _move(self, bid: Row, what: str, mw: float, sign: int) -> Move:
        self._output[bid["party"], self._violation["hour"]] = self._mw(bid) + sign * mw
        self.left_mw -= mw
        return bid["subject"], what, mw

    def _redispatch(self, bids: list[Row]) -> Iterator[Move]:
        """Raise the cheapest steps first, or lower the dearest."""
        steps = []
        for position, bid in enumerate(bids):
            floor = max(
                [bid["floor_mw"] or 0, *(mw for (mw,) in bid.items_of("self_schedule_mw") if bid["self_committed"])]
            )
            low, high = (self._mw(bid), bid["normal_limit_mw"] or 0) if self._sign > 0 else (floor, self._mw(bid))
            steps += [(self._sign * price, position, mw) for mw, price in blocks(bid, low, max(low, high)) if mw > 0]
        moved, left_mw = dict[int, float](), self.left_mw
        for _, position, mw in sorted(steps):
            if left_mw > _NOTHING:
                moved[position] = moved.get(position, 0) + min(mw, left_mw)
                left_mw -= mw
        return (
            self._move(bids[position], "raise" if self._sign > 0 else "lower", mw, self._sign)
            for position, mw in moved.items()
        )

    def _injection(self, bid: Row) -> int:
        """Into the place, for each MW of a transaction."""

        def is_here(bus: str | None, inner_end: str) -> bool:
            """A bus with no stated zone is placed as scheduling places it, at the transaction's other end."""
            if not bus:
                return False
            stated = self._borders.get(bus, Row())["zone"]
            zone = self._policy.zone(stated) if stated else self._policy.zone_of(bid[inner_end], bid["day"])
            return bus == self._bus or self._is_inside(zone)

        return is_here(bid["entry_bus"], "pow") - is_here(bid["exit_bus"], "poi")

    def _cost(self, bid: Row) -> float:
        return transaction_cost(bid, self._borders.get(bid["entry_bus"] or bid["exit_bus"], Row()))

    def _by_bid(self, bids: list[Row], left_mw: float) -> dict[str, float]:
        """The least economic first. At equal cost, pro rata; then those with a minimum run time, each whole."""
        cuts: dict[str, float] = {}
        for _, group in groupby(sorted(bids, key=self._cost, reverse=True), self._cost):
            equals = list(group)
            prorated = [bid for bid in equals if bid["prorated"]]
            share = min(1, max(left_mw, 0) / (sum(map(self._mw, prorated)) or 1))
            cuts |= {bid["party"]: share * self._mw(bid) for bid in prorated}
            left_mw -= share * sum(map(self._mw, prorated))
            for bid in equals:
                if not bid["prorated"] and left_mw > _NOTHING:
                    cuts[bid["party"]] = self._mw(bid)
                    left_mw -= self._mw(bid)
        return cuts


def _line(bid: Row) -> str:
    return str(bid["scheduled_line"])


def _priority(bid: Row) -> float:
    return float(bid["reservation_priority"] or 0)
