"""Hours as a desk's sheet labels them."""

import re
from datetime import timedelta

from bidcheck.errors import quoted
from bidcheck.facts import calendar
from bidcheck.facts.notation import Notation, split_time

SECOND_TWO = "2X"  # the hour ending that the autumn change repeats
_LABEL = r"(?:h\.?e\.? ?)?(\d\d?)(?:[.,:]00?){0,2}"
_ENDING = re.compile(rf"{_LABEL}(?:([x*b])| ?(?:-|\u2013|to) ?{_LABEL})?", re.I | re.ASCII)
_HEADER = re.compile(r"(?:h[be]?|hr|hour)? ?(\d\d?[x*]?)(?:[.:]00?){0,2}", re.I | re.ASCII)


def from_hour_ending(cell: str) -> str:
    """The same hours, named by their beginning."""
    return ";".join(_beginning(part.strip()) for part in re.split(r";|,(?!00?$)", cell))


def _beginning(text: str) -> str:
    if (match := _ENDING.fullmatch(text)) is None or (match[2] and int(match[1]) != 2):
        raise ValueError(f"{quoted(text)} is not an hour ending (15) or a range of them (1-24)")
    if match[2]:
        return str(calendar.REPEATED_HOUR)
    labels = [int(label) for label in (match[1], match[3]) if label]
    if 25 in labels:
        cause = "hour ending 25 could be the repeated hour, or the last of hours that are counted from 1 to 25"
        raise ValueError(f"{cause}; label the hours by the clock, and write the second hour ending 2 as {SECOND_TWO}")
    if not all(1 <= label <= 24 for label in labels):
        raise ValueError(f"{quoted(text)} is not an hour ending, which runs from 1 to 24; for hours beginning use HB")
    return "-".join(str(label - 1) for label in labels)


def label_in_header(header: str) -> str | None:
    """Of a sheet that lays its hours out across."""
    return match[1] if (match := _HEADER.fullmatch(header.strip())) else None


def day_and_hour(cell: str, notation: Notation) -> tuple[str, str]:
    day, clock = split_time(cell, notation)
    if clock is None or clock.within_hour != timedelta() or clock.zone:
        raise ValueError(f"{quoted(cell)} is not the beginning of an hour; write it like 2027-07-20 14:00")
    return day.isoformat(), str(clock.hour)
