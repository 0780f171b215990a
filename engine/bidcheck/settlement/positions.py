"""Positions: what each party moved, Day-Ahead by the hour and in real time by the interval."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

from bidcheck.chaining.policy import Policy, Row, by_hour, span_of
from bidcheck.facts import calendar
from bidcheck.facts.fixed import to_fixed
from bidcheck.facts.kinds import KINDS, OWN
from bidcheck.facts.tables import FactRow, Facts, frame_of
from bidcheck.settlement.prices import Span

_REAL_TIME_EVENTS = ("schedule_change", "demand_call", "sre_commitment")


class Positions:
    def __init__(self, policy: Policy, priced_spans: set[Span]) -> None:
        self._policy = policy
        requests = [row for row in policy.rows("transaction") if not row["replaced"]]
        self.requests = by_hour(
            sorted(requests, key=lambda row: row["market"])
        )  # the Real-Time one, where there is one
        dispatched = (row for row in policy.rows("real_time_schedule") if row["run"] != "rtc" and not row["advisory"])
        self._moved: dict[tuple[str, int], list[Row]] = defaultdict(list)  # later rows hold: a meter over a schedule
        # NYISO's load report has every zone, and only one with a schedule is a party to the statement.
        with_schedule = {row["party"] for row in policy.rows("day_ahead_schedule")}
        metered = (row for row in policy.rows("meter_reading") if row["origin"] == OWN or row["party"] in with_schedule)
        for row in (*sorted(dispatched, key=lambda row: row["run_at"] or 0), *metered):
            self._moved[row["party"], row["hour"]].append(row)
        self._known_days = {(row["party"], row["day"]) for row in policy.rows("day_ahead_schedule")}
        self._known_days |= {(party, rows[0]["day"]) for (party, _), rows in self._moved.items()}
        served = (row for row in requests if row["market"] == "DA" and self._is_served_as_asked(row))
        scheduled = by_hour([*served, *policy.rows("day_ahead_schedule")])
        events = [
            *(row for kind in _REAL_TIME_EVENTS for row in policy.rows(kind)),
            *(row for row in requests if row["market"] == "RT" and row["kind"] == "internal"),
        ]
        events = [
            row for row in events if row["program"] != "none" and (row["committed"] is not False or row["aborted"])
        ]
        active = scheduled | by_hour(events) | {key: rows[0] for key, rows in self._moved.items()}
        segments = _segments(
            (span_of(row) for rows in self._moved.values() for row in rows),
            priced_spans,
            {row["hour"] for row in events},
        )
        self._rows = [
            self._position(row, "DA", (hour, hour + calendar.HOUR))
            for (_, hour), row in self._with_suppliers(scheduled).items()
        ]
        self._rows += [
            self._position(row, "RT", span)
            for (_, hour), row in self._with_suppliers(active).items()
            for span in segments.get(hour, ())
        ]

    def __bool__(self) -> bool:
        return bool(self._rows)

    def judged(self, facts: Facts, judge: Callable[[Facts], Policy]) -> Policy:
        """Bilaterals and their generators depend on each other, so the rules run again as each becomes known."""

        def run() -> Policy:
            return judge(replace(facts, tables=facts.tables | {"position": frame_of(KINDS["position"], self._rows)}))

        policy = run()
        if self._tell_ends(policy):
            policy = run()
            if self._share_exempt_output(policy):
                self._tell_ends(run())
                policy = run()
        return policy

    def _is_served_as_asked(self, request: Row) -> bool:
        """An import holds its service in hours with no energy too, once the input shows that its day was run."""
        is_import = request["kind"] == "import" and bool(request["bilateral"])
        return request["kind"] == "internal" or (is_import and (request["party"], request["day"]) in self._known_days)

    def _supplier(self, party: str, hour: int) -> str | None:
        request = self.requests.get((party, hour), Row())
        is_supplied = request["kind"] == "internal" or (request["kind"] == "export" and request["bilateral"])
        return request["poi"] if is_supplied and request["poi_kind"] != "trading_hub" else None

    def _with_suppliers(self, rows: dict[tuple[str, int], Row]) -> dict[tuple[str, int], Row]:
        """A generator with no schedule in an hour still owes its bilaterals, if the input speaks of its day."""
        named = ((self._supplier(*key), row) for key, row in rows.items())
        suppliers = (Row(row, subject=name, party=self._policy.party(name)) for name, row in named if name)
        return by_hour(row for row in suppliers if (row["party"], row["day"]) in self._known_days) | rows

    def _position(self, cause: Row, market: str, span: Span) -> FactRow:
        position: FactRow = {name: cause[name] for name in ("subject", "day", "hour", "file", "line")}
        position |= {"origin": OWN, "history": True, "market": market, "start": span[0], "end": span[1]}
        position["exempt_class_mw"] = self._capacity_in_exemption(cause["party"], cause["day"])
        moved = reversed(self._moved.get((cause["party"], cause["hour"]), []) if market == "RT" else [])
        covering = [row for row in moved if span_of(row)[0] <= span[0] < span_of(row)[1]]
        if covering:
            position["energy_mw"] = to_fixed(covering[0]["actual_mw"] or covering[0]["energy_mw"] or 0)
            position |= {
                "wind_output_limit": covering[0]["wind_output_limit"],
                "run": next(filter(None, (row["run"] for row in covering)), None),
            }
        return position

    def _capacity_in_exemption(self, party: str, day: int) -> int | None:
        """None, which exempts nothing, if a capacity is not registered."""
        if (exemption := self._policy.registration(party, day)["imbalance_exemption"]) is None:
            return None
        earlier = {row["party"] for row in self._policy.rows("resource") if row["party"] <= party}
        versions = (self._policy.registration(each, day) for each in earlier)
        capacities = [
            version["operating_capacity_mw"] for version in versions if version["imbalance_exemption"] == exemption
        ]
        return None if None in capacities else to_fixed(sum(capacities))

    def _bilaterals(self, policy: Policy) -> Iterator[tuple[tuple[str, str, int], Row]]:
        for row in policy.rows("position"):
            if supplier := self._supplier(row["party"], row["hour"]):
                yield (policy.party(supplier), row["market"], row["start"]), row

    def _deliveries(self, policy: Policy) -> Iterator[tuple[tuple[str, str, int], Row]]:
        """A load's meter counts what its bilaterals bring; its Day-Ahead schedule does not."""
        real_time = [row for row in policy.rows("position") if row["market"] == "RT"]
        loads = {row["party"] for row in real_time if row["buys"]}
        for row in real_time:
            request = self.requests.get((row["party"], row["hour"]), Row())
            if request["adds_to_load"] and (load := policy.party(request["pow"])) in loads:
                yield (load, "RT", row["start"]), row

    def _key(self, position: FactRow) -> tuple[str, object, object]:
        return self._policy.party(position["subject"]), position["market"], position["start"]

    def _tell_ends(self, policy: Policy) -> bool:
        totals: dict[object, Counter[str]] = defaultdict(Counter)
        for key, row in self._bilaterals(policy):
            totals[key]["supplied_mw"] += to_fixed(row["real_time_service_mw"] or 0)
            totals[key]["day_ahead_supplied_mw"] += to_fixed(row["day_ahead_service_mw"] or 0)
        for key, row in self._deliveries(policy):
            totals[key]["supplied_mw"] += to_fixed(row["real_time_service_mw"] or 0)
        self._rows = [position | dict(totals.get(self._key(position), {})) for position in self._rows]
        return bool(totals)

    def _share_exempt_output(self, policy: Policy) -> bool:
        exempt = {
            (row["party"], row["market"], row["start"]): row
            for row in policy.rows("position")
            if row["service_follows_output"] and row["energy_mw"] is not None
        }
        internal = [
            (key, row) for key, row in self._bilaterals(policy) if key in exempt and row["request_kind"] == "internal"
        ]
        asked: dict[object, Decimal] = defaultdict(Decimal)
        for key, row in internal:
            asked[key] += row["real_time_service_mw"] or 0
        shares: dict[object, FactRow] = {
            (row["party"], *key[1:]): {
                "output_share_mw": to_fixed(max(exempt[key]["energy_mw"], 0) * row["real_time_service_mw"] / asked[key])
            }
            for key, row in internal
            if asked[key] and row["real_time_service_mw"]
        }
        self._rows = [position | shares.get(self._key(position), {}) for position in self._rows]
        return bool(shares)


def _segments(moved: Iterable[Span], priced: set[Span], eventful_hours: set[int]) -> dict[int, list[Span]]:
    """Each hour's stretches in which no quantity changes, as far as the input has quantities or prices for it."""
    spans: dict[int, set[Span]] = defaultdict(set)
    cuts: dict[int, set[int]] = defaultdict(set)
    for span in set(moved):
        cuts[calendar.hour_of(span[0])].update(span)
    for span in priced:
        spans[calendar.hour_of(span[0])].add(span)
    for hour, within in spans.items():
        cuts[hour].update((min(within)[0], max(end for _, end in within)))
    for hour in eventful_hours - cuts.keys():
        cuts[hour].update((hour, hour + calendar.HOUR))
    return {hour: list(pairwise(sorted(times))) for hour, times in cuts.items()}
