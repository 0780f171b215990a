"""Supplemental Resource Evaluation within a Dispatch Day: Transmission Owners' requests, and energy deficiencies."""

from bidcheck.chaining.bid_curves import hourly_cost, start_up_cost
from bidcheck.chaining.policy import Policy, Row, by_hour
from bidcheck.facts import calendar
from bidcheck.scheduling.result import Schedule, action

_REQUESTS, _ORDER = "Services Tariff 4.2.3.1", "Operations Manual 5.7"


def hour_text(hour: int) -> str:
    return f"{calendar.day_date(calendar.day_of(hour))} hour {calendar.hour_label(hour)}"


class SameDay:
    def __init__(self, policy: Policy, schedule: Schedule) -> None:
        self._policy, self._schedule = policy, schedule
        self._now = policy.rows("run")[0]["at"]
        self._bids = by_hour(bid for bid in policy.rows("supply_bid") if bid["enters_run"])
        self._committed = {key for key, row in by_hour(policy.rows("sre_commitment")).items() if row["committed"]}
        self._added: list[Row] = []

    def evaluate(self) -> None:
        scheduled = by_hour(self._policy.rows("day_ahead_schedule"))
        for request in self._policy.rows("reliability_request"):
            key, when = (request["party"], request["hour"]), hour_text(request["hour"])
            if scheduled.get(key, Row())["energy_mw"] or key in self._committed:
                continue
            if (bid := self._bids.get(key)) and self._is_available(bid):
                self._commit(bid, f"commit at the request of {request['requested_by']}", _REQUESTS, Row())
            else:
                self._schedule.faults.append(f"{request['subject']} has no open bid on which it can start by {when}")
        for deficiency in sorted(self._policy.rows("deficiency"), key=lambda row: row["hour"]):
            self._cover(deficiency)

    def _is_available(self, bid: Row) -> bool:
        is_running = (bid["party"], bid["hour"] - calendar.HOUR) in self._committed
        ready_at = self._now + (0 if is_running else (bid["start_hours"] or 0) * calendar.HOUR)
        is_open = bid["open_to_supplement"] and (bid["party"], bid["hour"]) not in self._committed
        return bool(is_open and bid["normal_limit_mw"] and ready_at < bid["hour"] + calendar.HOUR)

    def _cover(self, deficiency: Row) -> None:
        hour, zones = deficiency["hour"], self._policy.zones_in(deficiency["subject"])

        def is_inside(bid: Row) -> bool:
            return bid["hour"] == hour and (zones is None or self._policy.zone_of(bid["party"], bid["day"]) in zones)

        wanting = deficiency["deficiency_mw"] - sum(bid["normal_limit_mw"] for bid in self._added if is_inside(bid))
        candidates = (bid for bid in self._bids.values() if is_inside(bid) and self._is_available(bid))
        for bid in sorted(candidates, key=lambda bid: (bid["supplemental_group"], self._price(bid), bid["party"])):
            if wanting > 0:
                self._commit(
                    bid,
                    f"commit from group {bid['supplemental_group']:g} at ${self._price(bid):,.2f}/MWh",
                    _ORDER,
                    deficiency,
                )
                wanting -= bid["normal_limit_mw"]
        running = (
            bid
            for bid in self._bids.values()
            if is_inside(bid) and (not bid["open_to_supplement"] or bid in self._added)
        )
        above_normal = sum(
            (bid["emergency_limit_mw"] or 0) - (bid["normal_limit_mw"] or 0)
            for bid in running
            if bid["iso_committed"] or bid["flexible"]
        )
        if wanting > 0 and above_normal > 0:
            raised = min(wanting, above_normal)
            self._schedule.actions.append(
                action(deficiency["subject"], "call for output above UOLn", raised, hour_text(hour), _REQUESTS)
            )
            wanting -= raised
        if wanting > 0:
            self._schedule.faults.append(
                f"{deficiency['subject']} is still short of {wanting:,.6g} MW in {hour_text(hour)}"
            )

    def _price(self, bid: Row) -> float:
        is_running = (bid["party"], bid["hour"] - calendar.HOUR) in self._committed
        start = 0 if is_running else start_up_cost(self._policy, bid) / bid["start_spread_hours"]
        return float((start + hourly_cost(bid, bid["normal_limit_mw"])) / bid["normal_limit_mw"])

    def _commit(self, bid: Row, what: str, cite: str, deficiency: Row) -> None:
        self._committed.add((bid["party"], bid["hour"]))
        self._added.append(bid)
        self._schedule.actions.append(
            action(bid["subject"], what, bid["normal_limit_mw"], hour_text(bid["hour"]), cite)
        )
        record = {
            "resource": bid["subject"],
            "day": calendar.day_date(bid["day"]).isoformat(),
            "hours": calendar.hour_label(bid["hour"]),
        }
        causes = {name: deficiency[name] for name in ("cause", "lost_resource") if deficiency[name]}
        self._schedule.facts.setdefault("sre_commitments", []).append(record | causes)
