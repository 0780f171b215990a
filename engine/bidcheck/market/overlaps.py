"""Notes on a user's own rows that cover the same time. The later is used, where the user may have meant their sum."""

from collections import defaultdict
from collections.abc import Callable, Iterator

from bidcheck.book.evidence import is_value
from bidcheck.book.notes import first_few, on_registrations
from bidcheck.facts import calendar
from bidcheck.facts.kinds import OWN
from bidcheck.facts.registry import Registry
from bidcheck.facts.tables import FactRow, Facts

_QUANTITIES = {
    "day_ahead_schedule": "Day-Ahead schedules",
    "real_time_schedule": "real-time schedules",
    "meter_reading": "meter readings",
    "load_forecast": "load forecasts",
}
_PRICES = {"price": "prices", "service_price": "reserve and regulation prices"}
_OF_ONE_SERIES = ("market", "run", "run_at", "advisory")


def notes_on_overlaps(facts: Facts) -> Iterator[str]:
    registry = Registry(facts)
    yield from on_registrations(facts, registry.party)
    for kind, words in (_QUANTITIES | _PRICES).items():
        if (table := facts.tables.get(kind)) is None:
            continue
        own = table.filter(table["origin"].equals(OWN))
        if kind in _PRICES:  # a later run prices an interval again by design
            own = own.filter(own["file"].is_in(facts.sheets))
        found = defaultdict(list)
        for earlier, later in _overlapping(own.rows(), registry.party):
            is_same = all(earlier[name] == later[name] for name in own.columns if is_value(kind, name))
            if not is_same or (kind in _QUANTITIES and earlier["file"] == later["file"]):
                found[later["subject"], earlier["file"], later["file"]].append((earlier, later))
        yield from first_few((_note(words, pairs) for pairs in found.values()), f"overlaps of {words}")


def _overlapping(rows: list[FactRow], party: Callable[[object], str]) -> Iterator[tuple[FactRow, FactRow]]:
    by_hour: defaultdict[tuple[object, ...], list[FactRow]] = defaultdict(list)
    for row in rows:
        others = by_hour[party(row["subject"]), row["hour"], *map(row.get, _OF_ONE_SERIES)]
        start, end = _span(row)
        if earlier := next(
            (each for each in reversed(others) if _span(each)[0] < end and start < _span(each)[1]), None
        ):
            yield earlier, row
        others.append(row)


def _span(row: FactRow) -> tuple[int, int]:
    hour = int(row["hour"] or 0)
    return int(row.get("start") or hour), int(row.get("end") or hour + calendar.HOUR)


def _note(words: str, pairs: list[tuple[FactRow, FactRow]]) -> str:
    earlier, later = pairs[0]
    hours = sorted({int(row["hour"] or 0) for _, row in pairs})
    when = calendar.hour_text(hours[0]) + (f" and {len(hours) - 1:,} more" if len(hours) > 1 else "")
    return (
        f"Two {words} of {later['subject']} overlap on {when}, first at {earlier['file']}:{earlier['line']} and "
        f"{later['file']}:{later['line']}. The later is used, and they are not added up."
    )
