"""The `hours` field: `14`, `0-9`, or a list of these."""

import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import groupby

from bidcheck.errors import quoted
from bidcheck.facts import calendar
from bidcheck.facts.notation import HOUR_ENDING, PLAIN, Notation, parse_clock, refuse_cell_error
from bidcheck.limits import MAX_LIST_ITEMS

HourSpan = tuple[int, int | None]  # first and last hour beginning; a single hour has no last

_USUAL_DAY = 0
_HOUR = r"(?:hb ?)?(\d\d?)(?:[.:]00?){0,2}( ?[ap]\.?m\.?)?"
_SPAN = re.compile(rf"{_HOUR}(?: ?(?:-|\u2013|to) ?{_HOUR})?", re.ASCII)


def parse_hours(value: object, notation: Notation = PLAIN) -> tuple[HourSpan, ...]:
    if notation.decimal_mark != "." and isinstance(value, str) and (whole := re.fullmatch(r"(\d\d?),00?", value)):
        value = whole[1]  # one hour with a decimal comma, not a list that ends in hour 0
    parts = value if isinstance(value, list | tuple) else re.split(r"[,;]", str(value).strip("[] "))
    if len(parts) > MAX_LIST_ITEMS:
        raise ValueError(f"over the limit of {MAX_LIST_ITEMS} items")
    if not parts:
        raise ValueError("the list is empty; leave `hours` out for the whole day")
    return tuple(_span(str(part).strip().lower()) for part in parts)


def _span(text: str) -> HourSpan:
    if match := _SPAN.fullmatch(text):
        if match[3] and bool(match[2]) != bool(match[4]):
            raise ValueError(f"{quoted(text)} has AM or PM at one end only; give it at both")
        first, last = _hour(match[1], match[2]), _hour(match[3], match[4]) if match[3] else None
        if last is not None and last < first:
            raise ValueError(f"the range {quoted(text)} runs backwards; split it at midnight")
        return first, last
    refuse_cell_error(text.upper())
    if HOUR_ENDING.match(text):
        raise ValueError(f"{quoted(text)} is an hour-ending label; give the hour beginning, which is one less")
    if re.match(r"\d{4}-\d\d-|\d+[-/][a-z]{3}|[a-z]{3}-\d", text):
        raise ValueError(f"{quoted(text)} looks like a range that Excel made a date; format the column as text")
    raise ValueError(f"{quoted(text)} is not an hour beginning (14) or a range of them (0-9)")


def _hour(digits: str, half_of_day: str | None) -> int:
    return parse_clock(digits + half_of_day).hour if half_of_day else int(digits)


@lru_cache(maxsize=1024)
def usual_count(written: str | None) -> int:
    """How many hours this names on a day of 24; 0 if it cannot be read."""
    try:
        return len(expand_hours(_USUAL_DAY, parse_hours(written) if written else None))
    except ValueError:
        return 0


def expand_hours(day: int, spans: tuple[HourSpan, ...] | None) -> list[int]:
    """The instants at which the named hours begin. A range over hour 1 takes in the repeated autumn hour."""
    if spans is None:
        return list(calendar.hours_of(day))
    hours = set()
    for first, last in spans:
        if last is None or last > 23:
            hours.add(calendar.labelled_hour(day, first if last is None else min(last, 24)))
        else:
            hours.update(hour for hour in calendar.hours_of(day) if first <= calendar.local(hour).hour <= last)
    return sorted(hours) or [calendar.labelled_hour(day, spans[0][0])]


def runs(numbers: Iterable[int]) -> str:
    """Such as 1-3, 7."""
    spans = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda each: each[1] - each[0]))
    return ", ".join(str(span[0]) if len(span) == 1 else f"{span[0]}-{span[-1]}" for span in spans)
