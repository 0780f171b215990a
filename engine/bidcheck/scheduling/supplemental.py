"""Supplemental Resource Evaluation within a Dispatch Day: Transmission Owners' requests, and energy deficiencies."""

from math import inf

from bidcheck.chaining.bid_curves import hourly_cost, start_up_cost
from bidcheck.chaining.policy import Policy, Row, by_hour
from bidcheck.errors import quoted
from bidcheck.facts import calendar
from bidcheck.scheduling.horizon import refusal
from bidcheck.scheduling.result import Schedule, action

_REQUESTS, _ORDER = "Services Tariff 4.2.3.1", "Operations Manual 5.7"


def zones_named(policy: Policy, row: Row) -> frozenset[str] | None:
    """Of the place that a row is about. A misspelt one would hold nothing, and look like an emergency."""
    zones = policy.zones_in(row["subject"])
    stated = {
        policy.zone(each["zone"]) for kind in ("resource", "border") for each in policy.rows(kind) if each["zone"]
    }
    if any(zone not in stated and not policy.rules.looked_up("load_zones", zone, "zone") for zone in zones or ()):
        raise refusal(f"{quoted(row['subject'])} is no known region or zone", row)
    return zones


def lost_units(policy: Policy) -> set[tuple[str, int]]:
    """Each with an hour for which it is lost."""
    rows = (*policy.rows("deficiency"), *policy.rows("sre_commitment"))
    return {(policy.party(row["lost_resource"]), row["hour"]) for row in rows if row["lost_resource"]}


class SameDay:
    def __init__(self, policy: Policy, schedule: Schedule) -> None:
        self._policy, self._schedule = policy, schedule
        self._now = policy.rows("run")[0]["at"]
        self._bids = by_hour(bid for bid in policy.rows("supply_bid") if bid["enters_run"])
        binding = (row for row in policy.rows("real_time_schedule") if not row["advisory"])
        planned = by_hour([*policy.rows("day_ahead_schedule"), *sorted(binding, key=lambda row: row["run_at"] or 0)])
        self._on_line = {key for key, row in planned.items() if row["energy_mw"]}
        self._on_line |= {key for key, row in by_hour(policy.rows("sre_commitment")).items() if row["committed"]}
        self._lost = lost_units(policy)
        self._on_line -= self._lost
        self._added_mw: dict[tuple[str, int], float] = {}
        self._raised_mw: dict[tuple[str, int], float] = {}

    def evaluate(self) -> None:
        for request in self._policy.rows("reliability_request"):
            if _key(request) in self._on_line:
                continue
            if (bid := self._bids.get(_key(request))) and self._is_available(bid):
                self._commit(bid, f"commit at the request of {request['requested_by']}", _REQUESTS, Row())
            else:
                when = calendar.hour_text(request["hour"])
                self._schedule.faults.append(f"{request['subject']} has no open bid on which it can start by {when}")
        # The smaller region first, since what it gains counts for those around it.
        for deficiency in sorted(self._policy.rows("deficiency"), key=lambda row: (row["hour"], self._size(row))):
            self._cover(deficiency)

    def _size(self, deficiency: Row) -> float:
        zones = zones_named(self._policy, deficiency)
        return inf if zones is None else len(zones)

    def _is_running(self, bid: Row) -> bool:
        return (bid["party"], bid["hour"] - calendar.HOUR) in self._on_line

    def _is_available(self, bid: Row) -> bool:
        wait_hours = 0 if self._is_running(bid) else bid["start_hours"]
        is_in_time = wait_hours is not None and self._now + wait_hours * calendar.HOUR < bid["hour"] + calendar.HOUR
        is_open = bid["open_to_supplement"] and _key(bid) not in self._on_line and _key(bid) not in self._lost
        return bool(is_open and is_in_time and (bid["normal_limit_mw"] or 0) > 0)

    def _cover(self, deficiency: Row) -> None:
        hour, zones = deficiency["hour"], zones_named(self._policy, deficiency)
        inside = [
            bid
            for bid in self._bids.values()
            if bid["hour"] == hour and (zones is None or self._policy.zone_of(bid["party"], bid["day"]) in zones)
        ]

        def wanting_mw() -> float:
            gained = sum(self._added_mw.get(key, 0) + self._raised_mw.get(key, 0) for key in map(_key, inside))
            return float(round(deficiency["deficiency_mw"] - gained, 6))

        candidates = filter(self._is_available, inside)
        for bid in sorted(candidates, key=lambda bid: (self._group(bid), self._price(bid), bid["party"])):
            if wanting_mw() <= 0:
                return
            self._commit(
                bid, f"commit from group {self._group(bid):g} at ${self._price(bid):,.2f}/MWh", _ORDER, deficiency
            )
        left_mw = short_mw = wanting_mw()
        for bid in (bid for bid in inside if _key(bid) in self._on_line):
            room_mw = (bid["emergency_limit_mw"] or 0) - (bid["normal_limit_mw"] or 0)
            self._raised_mw[_key(bid)] = min(room_mw, self._raised_mw.get(_key(bid), 0) + max(left_mw, 0))
            left_mw = wanting_mw()
        if left_mw < short_mw:
            self._schedule.actions.append(
                action(
                    deficiency["subject"],
                    "call for output above UOLn",
                    short_mw - left_mw,
                    calendar.hour_text(hour),
                    _REQUESTS,
                )
            )
        if left_mw > 0:
            self._schedule.faults.append(
                f"{deficiency['subject']} is still short of {left_mw:,.6g} MW in {calendar.hour_text(hour)}"
            )

    def _group(self, bid: Row) -> float:
        return float(bid["group_when_on_line" if self._is_running(bid) else "supplemental_group"])

    def _price(self, bid: Row) -> float:
        start = 0 if self._is_running(bid) else start_up_cost(self._policy, bid) / bid["start_spread_hours"]
        return float((start + hourly_cost(bid, bid["normal_limit_mw"])) / bid["normal_limit_mw"])

    def _commit(self, bid: Row, what: str, cite: str, deficiency: Row) -> None:
        self._on_line.add(_key(bid))
        self._added_mw[_key(bid)] = bid["normal_limit_mw"]
        self._schedule.actions.append(
            action(bid["subject"], what, bid["normal_limit_mw"], calendar.hour_text(bid["hour"]), cite)
        )
        record = {
            "resource": bid["subject"],
            "day": calendar.iso_day(bid["day"]),
            "hours": calendar.hour_label(bid["hour"]),
        }
        causes = {name: deficiency[name] for name in ("cause", "lost_resource") if deficiency[name]}
        self._schedule.facts.setdefault("sre_commitments", []).append(record | causes)


def _key(row: Row) -> tuple[str, int]:
    return row["party"], row["hour"]
