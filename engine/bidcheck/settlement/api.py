"""Settles from files or from facts."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from itertools import groupby

from bidcheck.chaining.engines import Engine
from bidcheck.checking import sent_at
from bidcheck.errors import InputError, Problem, first_of
from bidcheck.facts import calendar
from bidcheck.facts.hours import runs
from bidcheck.facts.kinds import OWN
from bidcheck.facts.tables import Facts
from bidcheck.files.sources import Inputs, listed
from bidcheck.language import RuleSet, load_rules
from bidcheck.market.needs import notes_on_needs
from bidcheck.market.overlaps import notes_on_overlaps
from bidcheck.market.policy import Policy
from bidcheck.market.prices import PriceBook, Prices, read_prices, service_books
from bidcheck.market.records import (
    Award,
    DayAheadSchedule,
    Hourly,
    MeterReading,
    Position,
    RealTimeSchedule,
    Record,
    Resource,
    Span,
    SupplyBid,
    Transaction,
)
from bidcheck.market.timeline import Timeline
from bidcheck.market.wording import first_few
from bidcheck.readers import read_facts, read_with_context
from bidcheck.readers.choices import Names, maps_of
from bidcheck.settlement.estimates import Estimator
from bidcheck.settlement.positions import Positions
from bidcheck.settlement.pricing import Pricer, determinations
from bidcheck.settlement.services import service_lines
from bidcheck.settlement.statement import Statement

_AT_A_BUS = ("load", "virtual_load", "virtual_supply")
_READ_BUT_UNUSED = {
    "price": "prices, which were read",
    "meter_reading": "NYISO's zonal load, which counts only for a zone that has a Day-Ahead schedule",
}


def settle(
    inputs: Inputs,
    *,
    context: Inputs = (),
    rules: RuleSet | None = None,
    engine: Engine | str = Engine.NUMPY,
    day_ahead_prices: Inputs = (),
    real_time_prices: Inputs = (),
    columns: Inputs | None = None,
    skip_sheets: Names = (),
    round: bool = False,
) -> Statement:
    """Raises InputError if a row is faulty or a price is missing."""
    maps = maps_of(columns, skip_sheets, round)
    named = [read_prices(day_ahead_prices, "DA", maps), read_prices(real_time_prices, "RT", maps)]
    if twice := {each.digest for part in named for each in part.inputs}:  # a file may be among the inputs too
        digests = [(each, {file.digest for file in read_facts([each]).inputs}) for each in listed(inputs)]
        inputs = [each for each, own in digests if not own or own - twice]
    return settle_facts(read_with_context(inputs, context, None, maps, named), rules or load_rules(), Engine(engine))


def settle_facts(facts: Facts, rules: RuleSet, engine: Engine = Engine.NUMPY) -> Statement:
    if facts.problems:
        raise InputError(*facts.problems)

    def judge(given: Facts) -> Policy:
        return Policy(rules, given, engine)

    unpriced = sent_at(facts.without("price", "service_price"), None)  # no rule reads a price
    policy = judge(unpriced)
    _refuse_transactions_without_requests(policy)
    prices = Prices(facts.tables.get("price"), facts.sheets)
    book, timeline = PriceBook(prices, policy), Timeline(policy)
    if not (positions := Positions(policy, timeline, prices.real_time_spans)):
        held = "".join(f"; it holds {name}" for kind, name in _READ_BUT_UNUSED.items() if kind in facts.tables)
        raise InputError(Problem("", None, f"the input holds no schedules or meter readings to settle{held}"))
    policy = positions.judged(unpriced, judge)
    pricer = Pricer(policy, book, positions.requests)
    services = list(
        service_lines(policy, timeline, service_books(Prices.of_services(facts), policy), pricer, book.notes)
    )
    lines = [*pricer.lines(), *services, *Estimator(policy, timeline, pricer, book.notes).lines(services)]
    if book.missing:
        raise InputError(*book.missing.values())
    lines.sort(
        key=lambda line: (line.party, line.estimate, line.charge, line.subject, datetime.fromisoformat(line.hour))
    )
    notes = [
        *facts.notes,
        *notes_on_overlaps(facts),
        *book.notes,
        *positions.notes,
        *_gaps(policy),
        *_on_long_intervals(policy, prices),
        *notes_on_needs(rules),
    ]
    return Statement(rules.digest, lines, determinations(policy), notes, facts.readings)


def _refuse_transactions_without_requests(policy: Policy) -> None:
    """A schedule alone does not say which way a transaction flows, so it would be paid like a generator."""
    requested = {row.party for row in policy.records(Transaction)}
    schedules: tuple[Award, ...] = (*policy.records(DayAheadSchedule), *policy.records(RealTimeSchedule))
    alone = {row.party: row for row in schedules if row.role == "transaction" and row.party not in requested}
    if alone:
        cause = "is a transaction, and its request is rejected or not in the input; add the bids that were scheduled"
        raise InputError(*(Problem(row.file, row.line, f"{row.subject} {cause}") for row in alone.values()))


def _gaps(policy: Policy) -> Iterator[str]:
    """What the input leaves out, so that no silence reads as a zero."""
    positions = policy.records(Position)
    real_time = [row for row in positions if row.market == "RT"]
    traded = [row for row in real_time if not row.bilateral]
    if names := _named(unbalanced := [row for row in traded if row.real_time_mw is None and row.day_ahead_mw]):
        yield f"Where {names} had no real-time schedule or meter reading, nothing is balanced."
        read = {row.key for row in traded if row.real_time_mw is not None}
        if lost := [
            f"{row.subject} at {calendar.local(row.span[0]):%Y-%m-%d %H:%M}" for row in unbalanced if row.key in read
        ]:
            yield f"That is so for part of an hour for {first_of(lost)}; if a row is lost, restore it."
    scheduled = {(row.party, row.day) for row in policy.records(DayAheadSchedule)}
    if names := _named(row for row in traded if row.energy_mw and (row.party, row.day) not in scheduled):
        yield f"The input has no Day-Ahead schedule for {names}, which is taken to mean that none was given."
    awards: tuple[Award, ...] = (*policy.records(DayAheadSchedule), *policy.records(RealTimeSchedule))
    roles = {
        (row.subject, row.role, policy.registration(row.subject, row.day).kind)
        for row in awards
        if row.role in _AT_A_BUS
    }
    for name, role, kind in sorted(each for each in roles if each[2] not in (None, each[1])):
        yield (
            f"A schedule gives {name} the role {role}, but it is settled by its registration, as {kind}. "
            "A registration that gives no kind is a generator's; if the role is right, register that kind."
        )
    if holes := _holes(policy.records(DayAheadSchedule)):
        yield f"The Day-Ahead schedule skips {holes}, which is taken as no award; if a row is lost, restore it."
    if holes := _holes(row for row in policy.records(MeterReading) if row.origin == OWN):
        yield f"The meter readings skip {holes}; if a row is lost, restore it."
    if names := _named(map(Record, policy.verdicts.rejections["subject"].distinct())):
        yield f"Bids or requests of {names} are rejected, and are left out; `bidcheck check` says why."
    known = {row.party for row in (*policy.records(Resource), *policy.records(SupplyBid), *policy.records(Transaction))}
    if names := _named(row for row in positions if not (row.party in known or row.party_kind or row.buys)):
        yield f"With no registration or bid in the input, {names} is taken to supply energy; register a load as one."
    whole = len({row.hour for row in positions}) * calendar.HOUR
    if (covered := sum(end - start for start, end in {row.span for row in real_time})) < whole:
        yield (
            f"Real time is settled for {covered / calendar.MINUTE:,.10g} of {whole // calendar.MINUTE:,} minutes; "
            f"the input has no real-time prices or quantities for {_unsettled(positions) if covered else 'the rest'}."
        )


def _on_long_intervals(policy: Policy, prices: Prices) -> Iterator[str]:
    """A file's own note names only its first few, which may change nothing."""
    hours = {row.hour for row in policy.records(Position) if row.market == "RT"}
    used = sorted(span for span in prices.long_spans if not hours.isdisjoint(calendar.hours_touching(*span)))
    if used and len(used) < len(prices.long_spans):
        yield f"Of the intervals that may have lost a price, the statement uses {first_of(list(map(_span_text, used)))}."


def _span_text(span: Span) -> str:
    return f"{calendar.local(span[0]):%Y-%m-%d %H:%M} to {calendar.local(span[1]):%m-%d %H:%M}"


def _unsettled(positions: Sequence[Position]) -> str:
    """The stretches of the statement's hours that have no real-time position."""
    settled = sorted({row.span for row in positions if row.market == "RT"})
    by_hour = {hour: list(spans) for hour, spans in groupby(settled, lambda span: calendar.hour_of(span[0]))}
    stretches: list[Span] = []
    for hour in sorted({row.hour for row in positions}):
        edges = [hour, *(edge for span in by_hour.get(hour, ()) for edge in span), hour + calendar.HOUR]
        for start, end in (span for span in zip(edges[::2], edges[1::2], strict=True) if span[0] < span[1]):
            joins_last = stretches and stretches[-1][1] == start
            stretches.append((stretches.pop()[0] if joins_last else start, end))
    return first_of(list(map(_span_text, stretches)))


def _holes(rows: Iterable[Hourly]) -> str:
    """Between a party's first and last rows: the hours missing within a day, and those that most of its days have."""
    held: defaultdict[str, set[int]] = defaultdict(set)
    for row in rows:
        held[row.subject].add(row.hour)
    holes = []
    for name, hours in sorted(held.items()):
        by_day = {day: list(own) for day, own in groupby(sorted(hours), calendar.day_of)}
        counts = Counter(map(calendar.hour_label, hours))
        for day in range(min(by_day), max(by_day) + 1, calendar.DAY):
            own = by_day.get(day, [0])
            labels = [
                label
                for label, hour in calendar.hours_by_label(day).items()
                if hour not in hours and (own[0] < hour < own[-1] or 2 * counts[label] >= max(len(by_day), 2))
            ]
            holes += (
                [f"{name} on {calendar.iso_day(day)} hour{'s' * (len(labels) > 1)} {runs(labels)}"] if labels else []
            )
    return first_of(holes)


def _named(positions: Iterable[Record]) -> str:
    return first_few(sorted({row.subject for row in positions}))
