"""Positions: what each party moved, Day-Ahead by the hour and in real time by the interval."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

from bidcheck.facts import calendar
from bidcheck.facts.fixed import SCALE
from bidcheck.facts.kinds import OWN
from bidcheck.facts.tables import FactRow, Facts
from bidcheck.market.policy import Policy, by_hour, refusal
from bidcheck.market.records import (
    DemandCall,
    Hourly,
    MeterReading,
    Position,
    RealTimeSchedule,
    Resource,
    ScheduleChange,
    Span,
    SreCommitment,
    Transaction,
)
from bidcheck.market.timeline import RTC, Timeline
from bidcheck.tabular import Table

Key = tuple[str, str, int | None]  # of a position: party, market and start


def _fixed(mw: float) -> int:
    return round(mw * SCALE)


class Positions:
    def __init__(self, policy: Policy, timeline: Timeline, priced_spans: set[Span]) -> None:
        self._policy, self._timeline = policy, timeline
        self.notes: dict[str, None] = {}
        requests = [row for row in policy.records(Transaction) if not row.replaced]
        self.requests = by_hour(sorted(requests, key=lambda row: row.market))  # the Real-Time one, where there is one
        binding = [row for row in policy.records(RealTimeSchedule) if not row.advisory]
        # NYISO's load report has every zone, and only one with a schedule is a party to the statement.
        with_schedule = {party for party, _ in timeline.scheduled_days}
        metered = [row for row in policy.records(MeterReading) if row.origin == OWN or row.party in with_schedule]
        self._metered: dict[tuple[str, int], list[MeterReading]] = defaultdict(list)
        for reading in metered:
            self._metered[reading.key].append(reading)
        moved: list[Hourly] = [*binding, *metered]
        self._known_days = timeline.scheduled_days | {(row.party, row.day) for row in moved}
        served = (row for row in requests if row.market == "DA" and self._is_served_as_asked(row))
        scheduled: dict[tuple[str, int], Hourly] = {**by_hour(served), **timeline.day_ahead}
        events: list[Hourly] = [
            *policy.records(ScheduleChange),
            *(call for call in policy.records(DemandCall) if call.program != "none"),
            *(row for row in policy.records(SreCommitment) if row.committed or row.aborted),
            *(row for row in requests if row.market == "RT" and row.kind == "internal"),
        ]
        active = scheduled | by_hour(events) | by_hour(reversed(moved))
        # RTC schedules ahead of the prices, so its rows divide an hour that is settled, but add none.
        dispatched = [*(row.span for row in binding if row.run != RTC), *(row.span for row in metered)]
        segments = _segments(dispatched, priced_spans, {row.hour for row in events}, (row.span for row in binding))
        self._rows = [
            self._position(row, "DA", (row.hour, row.hour + calendar.HOUR)) for row in self._with_ends(scheduled)
        ]
        self._rows += [
            self._position(row, "RT", span) for row in self._with_ends(active) for span in segments.get(row.hour, ())
        ]

    def __bool__(self) -> bool:
        return bool(self._rows)

    def judged(self, facts: Facts, judge: Callable[[Facts], Policy]) -> Policy:
        """Bilaterals and their generators depend on each other, so the rules run again as each becomes known."""

        def run() -> Policy:
            return judge(replace(facts, tables=facts.tables | {"position": Table.of_rows(self._rows)}))

        policy = run()
        if self._tell_ends(policy):
            policy = run()
            if self._share_exempt_output(policy):
                self._tell_ends(run())
                policy = run()
        return policy

    def _is_served_as_asked(self, request: Transaction) -> bool:
        """An import holds its service in hours with no energy too, once the input shows that its day was run."""
        is_import = request.kind == "import" and request.bilateral
        return request.kind == "internal" or (is_import and (request.party, request.day) in self._known_days)

    def _supplier(self, key: tuple[str, int]) -> str | None:
        request = self.requests.get(key) or Transaction()
        is_supplied = request.kind == "internal" or (request.kind == "export" and request.bilateral)
        return request.poi if is_supplied and request.poi_kind != "trading_hub" else None

    def _sink(self, key: tuple[str, int]) -> str | None:
        request = self.requests.get(key) or Transaction()
        is_delivered = request.kind == "internal" or (request.kind == "import" and request.bilateral)
        return request.pow if is_delivered and request.pow_kind != "trading_hub" else None

    def _with_ends(self, causes: Mapping[tuple[str, int], Hourly]) -> Iterable[Hourly]:
        """A party with no schedule in an hour still owes or gets its bilaterals, if the input speaks of its day."""
        named = ((name, row) for key, row in causes.items() for name in (self._supplier(key), self._sink(key)) if name)
        ends = (Hourly(name, self._policy.party(name), row.file, row.line, row.day, row.hour) for name, row in named)
        return {**by_hour(end for end in ends if (end.party, end.day) in self._known_days), **causes}.values()

    def _position(self, cause: Hourly, market: str, span: Span) -> FactRow:
        position: FactRow = {"subject": cause.subject, "day": cause.day, "hour": cause.hour, "market": market}
        position |= {
            "file": cause.file,
            "line": cause.line,
            "origin": OWN,
            "history": True,
            "start": span[0],
            "end": span[1],
        }
        position["exempt_class_mw"] = self._capacity_in_exemption(cause.party, cause.day)
        if market == "RT" and (schedule := self._timeline.binding(cause.party, span[0])):
            position |= {"energy_mw": _fixed(schedule.energy_mw), "run": schedule.run}
        for reading in self._metered.get(cause.key, ()) if market == "RT" else ():  # a meter holds over a schedule
            if reading.span[0] <= span[0] < reading.span[1]:
                position |= {"energy_mw": _fixed(reading.actual_mw), "wind_output_limit": reading.wind_output_limit}
        return position

    def _capacity_in_exemption(self, party: str, day: int) -> int | None:
        """None, which exempts nothing, if a capacity is not registered."""
        if (exemption := self._policy.registration(party, day).imbalance_exemption) is None:
            return None
        earlier = {row.party for row in self._policy.records(Resource) if row.party <= party}
        versions = (self._policy.registration(each, day) for each in earlier)
        capacities = [version.operating_capacity_mw for version in versions if version.imbalance_exemption == exemption]
        return None if None in capacities else _fixed(sum(filter(None, capacities)))

    def _bilaterals(self, policy: Policy) -> Iterator[tuple[Key, Position]]:
        for row in policy.records(Position):
            if supplier := self._supplier(row.key):
                yield (policy.party(supplier), row.market, row.start), row

    def _deliveries(self, policy: Policy) -> Iterator[tuple[Position, Position]]:
        """Each bilateral, after the position at which it sinks."""
        positions = {(row.party, row.market, row.start): row for row in policy.records(Position)}
        metered_loads = defaultdict(list)
        for row in positions.values():
            if row.market == "RT" and row.buys and row.energy_mw is not None and not (row.virtual or row.request_kind):
                metered_loads[policy.zone_of(row.subject, row.day), row.start].append(row)
        for row in positions.values():
            if (name := self._sink(row.key)) is None:
                continue
            if sink := positions.get((policy.party(name), row.market, row.start)):
                yield sink, row
            elif row.market == "RT" and (zone := policy.rules.looked_up("load_zones", name, "zone")):
                yield from ((load, row) for load in self._load_served(row, name, metered_loads[zone, row.start]))

    def _load_served(self, bilateral: Position, zone: str, loads: list[Position]) -> list[Position]:
        """A meter counts what a bilateral brings, so one that names only a zone must be matched to a load there."""
        request = self.requests[bilateral.key]
        owned = (
            load
            for load in loads
            if request.owner and self._policy.registration(load.party, load.day).owner == request.owner
        )
        if len(loads := list(owned) or loads) > 1:
            names = " or ".join(sorted(load.subject for load in loads))
            raise refusal(
                f"which load does the bilateral {request.subject} serve, {names}? Name it as `pow`, in place of {zone}",
                request,
            )
        for load in loads:
            self.notes[
                f"{request.subject} sinks in {zone}, and is taken to serve {load.subject}; if not, name its load as `pow`."
            ] = None
        return loads

    def _key(self, position: FactRow) -> tuple[str, object, object]:
        return self._policy.party(position["subject"]), position["market"], position["start"]

    def _tell_ends(self, policy: Policy) -> bool:
        totals: dict[object, Counter[str]] = defaultdict(Counter)
        for key, row in self._bilaterals(policy):
            totals[key]["supplied_mw"] += _fixed(row.real_time_service_mw)
            totals[key]["day_ahead_supplied_mw"] += _fixed(row.day_ahead_service_mw)
        for sink, row in self._deliveries(policy):
            key = sink.party, sink.market, sink.start
            if not sink.buys:
                totals[key]["received_mw"] += _fixed(row.real_time_service_mw)
                totals[key]["day_ahead_received_mw"] += _fixed(row.day_ahead_service_mw)
            elif row.market == "RT":  # a load's meter counts what its bilaterals bring; its Day-Ahead schedule does not
                totals[key]["supplied_mw"] += _fixed(row.real_time_service_mw)
        self._rows = [position | dict(totals.get(self._key(position), {})) for position in self._rows]
        return bool(totals)

    def _share_exempt_output(self, policy: Policy) -> bool:
        output_mw: dict[Key, float] = {
            (row.party, row.market, row.start): max(row.energy_mw, 0)
            for row in policy.records(Position)
            if row.service_follows_output and row.energy_mw is not None
        }
        internal = [
            (key, row) for key, row in self._bilaterals(policy) if key in output_mw and row.request_kind == "internal"
        ]
        asked: dict[Key, float] = defaultdict(float)
        for key, row in internal:
            asked[key] += row.real_time_service_mw
        shares: dict[object, FactRow] = {
            (row.party, *key[1:]): {"output_share_mw": _fixed(output_mw[key] * row.real_time_service_mw / asked[key])}
            for key, row in internal
            if asked[key] and row.real_time_service_mw
        }
        self._rows = [position | shares.get(self._key(position), {}) for position in self._rows]
        return bool(shares)


def _segments(
    moved: Iterable[Span], priced: set[Span], eventful_hours: set[int], dividing: Iterable[Span]
) -> dict[int, list[Span]]:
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
    for span in set(dividing):
        if times := cuts.get(calendar.hour_of(span[0])):
            times.update([time for time in span if min(times) < time < max(times)])
    return {hour: list(pairwise(sorted(times))) for hour, times in cuts.items()}
