"""Estimates of what reserves and regulation earn. Their rate schedules are not in the texts in hand."""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction

from bidcheck.facts import calendar
from bidcheck.market.policy import Policy
from bidcheck.market.prices import MARKET_NAMES, PriceBook, Prices
from bidcheck.market.records import Position
from bidcheck.market.timeline import Timeline
from bidcheck.settlement.pricing import Pricer, exact, figures, hours_of
from bidcheck.settlement.statement import Line

_PRODUCTS = {
    "spin_10": "10-minute spinning reserve",
    "non_sync_10": "10-minute non-synchronised reserve",
    "spin_30": "30-minute spinning reserve",
    "non_sync_30": "30-minute non-synchronised reserve",
    "regulation": "regulation capacity",
}
_CITE = "Services Tariff Rate Schedules 3, 4"
_BASES = {
    "DA": "Estimate: the Day-Ahead schedule of each reserve, and of regulation, times its zone's Day-Ahead price.",
    "RT": "Estimate: the change from the Day-Ahead schedule of each reserve, and of regulation, times its zone's Real-Time price.",
}


def service_lines(
    policy: Policy, timeline: Timeline, books: dict[str, PriceBook], pricer: Pricer, notes: dict[str, None]
) -> Iterator[Line]:
    by_hour: dict[tuple[str, str, int, str], list[tuple[Position, Fraction]]] = defaultdict(list)
    for position in policy.records(Position):
        for name, mw in _service_mw(position, timeline, notes).items():
            by_hour[position.party, position.market, position.hour, name].append((position, mw))
    for (_, market, hour, name), held in by_hour.items():
        first, charge = held[0][0], f"{MARKET_NAMES[market]} {_PRODUCTS[name]}"
        book = books.get(name) or PriceBook(Prices(None), policy)
        point = book.point_of(market, first.subject, first.day)
        amount = sum((mw * book.worth(market, point, position.span, position) for position, mw in held), Fraction())
        if (market, point, hour) in book.missing:
            notes[f"{charge} of {first.subject} is scheduled but not settled, as the input lacks its price."] = None
            continue
        if name == "regulation":
            notes["Regulation movement and performance are not settled."] = None
        numbers = figures(sum((mw * hours_of(position) for position, mw in held), Fraction()), amount)
        yield Line(
            pricer.party_of(first),
            charge,
            calendar.iso_time(hour),
            *numbers,
            _CITE,
            first.subject,
            True,
            _BASES[market],
        )


def _service_mw(position: Position, timeline: Timeline, notes: dict[str, None]) -> dict[str, Fraction]:
    """Day-Ahead, the schedule; in real time, the change in it."""
    award = timeline.day_ahead.get(position.key)
    before = {name: exact(mw) for name, mw in award.service_mw.items() if mw} if award else {}
    if position.market == "DA":
        return before
    schedule = timeline.binding(position.party, position.span[0])
    if schedule is None or not (schedule.run or any(schedule.service_mw.values())):
        if before:
            notes[
                f"With no real-time schedule of them, the reserves and regulation of {position.subject} are not balanced."
            ] = None
        return {}
    changes = {name: exact(mw) - before.get(name, 0) for name, mw in schedule.service_mw.items()}
    return {name: mw for name, mw in changes.items() if mw}
