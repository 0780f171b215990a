"""What a cell's text looks like, before any field claims it."""

import re
from datetime import datetime, timedelta
from functools import lru_cache

from bidcheck.facts.fields import MARKET
from bidcheck.facts.notation import PLAIN, Notation, is_plain_number, split_time

_NUMBER = re.compile(r"[-+\u2212($ ]*(\d[\d., ']*|\.\d+)(e[-+]?\d+)?[)%$ -]*|\$ *-|#[A-Z/0]+[!?]?", re.I)
_CLOCK = re.compile(r"\d\d?(:\d\d){1,2}( ?[ap]\.?m\.?)?( ?e[sd]t)?|\d\d? ?[ap]\.?m\.?", re.I)
_END_OF_SPAN = r"(\d\d?(?::\d\d)? ?[ap]\.?m\.?|\d\d?:\d\d)"
_CLOCK_SPAN = re.compile(rf"{_END_OF_SPAN} ?(?:-|\u2013|to) ?{_END_OF_SPAN}", re.I)
_EITHER_ORDER = (Notation(day_first=False), Notation(day_first=True))
_SERIALS = range(31_000, 110_000)  # the days from 1990 to 2199, as either of Excel's calendars counts them
_EPOCHS = {False: datetime(1899, 12, 30), True: datetime(1904, 1, 1)}
_SECONDS_IN_DAY = 86_400


def is_number(cell: str) -> bool:
    """A spreadsheet's error stands where a number was meant."""
    return _NUMBER.fullmatch(cell[:60]) is not None


def is_clock(cell: str) -> bool:
    return _CLOCK.fullmatch(cell[:60]) is not None


def clock_span(cell: str) -> tuple[str, str] | None:
    """The two ends of such as 14:00-15:00, or 2 PM to 3 PM."""
    found = _CLOCK_SPAN.fullmatch(cell[:60])
    return found and (found[1], found[2])


def is_date(cell: str) -> bool:
    """With or without a time."""
    return len(cell) < 60 and _split(cell) is not None


def has_time_of_day(cell: str) -> bool:
    """A date with a time other than midnight."""
    return len(cell) < 60 and bool(_split(cell))


@lru_cache(maxsize=4096)
def _split(cell: str) -> bool | None:
    for notation in _EITHER_ORDER if re.search(r"\d\d", cell) else ():
        try:
            clock = split_time(cell, notation)[1]
        except ValueError:
            continue
        return bool(clock and (clock.hour or clock.within_hour))
    return None


def is_value(cell: str) -> bool:
    return is_number(cell) or is_clock(cell) or is_date(cell)


def market_named(cell: str) -> str | None:
    try:
        return str(MARKET.read(cell, PLAIN))
    except ValueError:
        return None


def from_serial(cell: str, counts_from_1904: bool) -> str:
    """A date or time that has lost its format is a count of days. Any other text is left as it is."""
    if not is_plain_number(number := cell.replace(",", ".")) or len(cell) > 30:
        return cell
    days = float(number)
    elapsed = timedelta(seconds=round(days * _SECONDS_IN_DAY)) if 0 <= days < _SERIALS.stop else timedelta()
    if int(days) in _SERIALS:
        return str(_EPOCHS[counts_from_1904] + elapsed)
    return str(elapsed) if 0 < days < 1 else cell
