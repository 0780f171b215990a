"""The periods that the time stamps of NYISO's public reports stand for. Intervals are not all five minutes long."""

from collections.abc import Iterator, Sequence
from itertools import groupby, takewhile

from bidcheck.facts import calendar

Span = tuple[int, int]
USUAL_INTERVAL = 5 * calendar.MINUTE
_LONGEST_INTERVAL = 20 * calendar.MINUTE  # a longer gap is taken for missing rows, which must not be priced over
_LOOK_AHEAD_STEP = 15 * calendar.MINUTE
_LOOK_AHEAD_ROWS = range(2, 13)  # RTC looks two and a half hours ahead
_FEWEST_THINNED_ROWS = 3


def ended_by(stamps: Sequence[int]) -> Iterator[Span]:
    """As in the real-time price and fuel mix reports. A stamp that is repeated stands for the same interval again."""
    start = before = calendar.at_clock(calendar.day_of(stamps[0] - 1), 0)
    for end in stamps:
        if end != before:
            start = before if 0 < end - before <= _LONGEST_INTERVAL else end - USUAL_INTERVAL
        yield start, end
        before = end


def begun_by(stamps: Sequence[int]) -> Iterator[Span]:
    """As in the five-minute load report, whose reading holds until the next."""
    for start, after in zip(stamps, [*stamps[1:], stamps[-1]], strict=True):
        yield start, after if 0 < after - start <= _LONGEST_INTERVAL else start + USUAL_INTERVAL


def is_shifted(stamps: Sequence[int], begin_hours: bool) -> bool:
    """Whether hourly ones would cover whole days, or others whole hours, if each stood for the other end of its step."""
    if len(stamps) < 2:
        return False
    if not begin_hours:
        past_hour = {(stamps[0] - USUAL_INTERVAL) % calendar.HOUR, stamps[-1] % calendar.HOUR}
        return past_hour in ({USUAL_INTERVAL}, {calendar.HOUR - USUAL_INTERVAL})
    return {calendar.local(stamps[0]).hour, calendar.local(stamps[-1] + calendar.HOUR).hour} in ({1}, {23})


def look_ahead_count(spans: Sequence[Span]) -> int:
    """A real-time price file that is downloaded during its day ends, short of midnight, in RTC's quarter hours."""
    last = spans[-1][1]
    if last == calendar.at_clock(calendar.day_of(last), 0):
        return 0
    on_quarters = takewhile(
        lambda span: span[1] % _LOOK_AHEAD_STEP == 0 and span[1] - span[0] > USUAL_INTERVAL, spans[::-1]
    )
    lengths = [end - start for start, end in on_quarters]
    follows_dispatch = len(spans) > len(lengths) + 1 or spans[0][1] % _LOOK_AHEAD_STEP != 0
    return len(lengths) if follows_dispatch and lengths.count(_LOOK_AHEAD_STEP) in _LOOK_AHEAD_ROWS else 0


def may_hide_a_row(span: Span) -> bool:
    return span[1] - span[0] >= 2 * USUAL_INTERVAL


def first_of_thinned_day(spans: Sequence[Span]) -> int | None:
    """The position of the first long interval on a day that has mostly such."""
    for _, day in groupby(enumerate(spans), lambda each: calendar.day_of(each[1][0])):
        own = list(day)
        long = [position for position, span in own if may_hide_a_row(span)]
        if len(long) >= _FEWEST_THINNED_ROWS and 2 * len(long) > len(own):
            return long[0]
    return None
