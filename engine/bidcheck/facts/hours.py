"""The `hours` field: `14`, `0-9`, or a list of these."""

import re

from bidcheck.errors import quoted
from bidcheck.facts import calendar

HourSpan = tuple[int, int | None]  # first and last hour beginning; a single hour has no last

_SPAN = re.compile(r"(?:hb ?)?(\d\d?)(?:[.:]00?)*(?: ?(?:-|\u2013|to) ?(?:hb ?)?(\d\d?)(?::00)?)?", re.ASCII)


def parse_hours(value: object) -> tuple[HourSpan, ...]:
    parts = value if isinstance(value, list | tuple) else re.split(r"[,;]", str(value).strip("[] "))
    if not parts:
        raise ValueError("the list is empty; leave `hours` out for the whole day")
    return tuple(_span(str(part).strip().lower()) for part in parts)


def _span(text: str) -> HourSpan:
    if match := _SPAN.fullmatch(text):
        first, last = int(match[1]), None if match[2] is None else int(match[2])
        if last is not None and last < first:
            raise ValueError(f"the range {quoted(text)} runs backwards; split it at midnight")
        return first, last
    if re.match(r"h\.?e\.? ?\d", text):
        raise ValueError(f"{quoted(text)} is an hour-ending label; give the hour beginning, which is one less")
    if re.match(r"\d{4}-\d\d-|\d+[-/][a-z]{3}|[a-z]{3}-\d", text):
        raise ValueError(f"{quoted(text)} looks like a range that Excel made a date; format the column as text")
    raise ValueError(f"{quoted(text)} is not an hour beginning (14) or a range of them (0-9)")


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
