"""The periods that the time stamps of NYISO's public reports stand for. Intervals are not all five minutes long."""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from bidcheck.facts import calendar

Span = tuple[int, int]
_USUAL_INTERVAL = 5 * calendar.MINUTE
_LONGEST_INTERVAL = 20 * calendar.MINUTE  # a longer gap is taken for missing rows, which must not be priced over
_LOOK_AHEAD_STEP = 15 * calendar.MINUTE
_LEAST_LOOK_AHEAD_ROWS = 2


def ended_by(stamps: Sequence[int]) -> Iterator[Span]:
    """As in the real-time price and fuel mix reports. A stamp that is repeated stands for the same interval again."""
    start = before = calendar.at_clock(calendar.day_of(stamps[0] - 1), 0)
    for end in stamps:
        if end != before:
            start = before if 0 < end - before <= _LONGEST_INTERVAL else end - _USUAL_INTERVAL
        yield start, end
        before = end


def begun_by(stamps: Sequence[int]) -> Iterator[Span]:
    """As in the five-minute load report, whose reading holds until the next."""
    for start, after in zip(stamps, [*stamps[1:], stamps[-1]], strict=True):
        yield start, after if 0 < after - start <= _LONGEST_INTERVAL else start + _USUAL_INTERVAL


def look_ahead_count(spans: Sequence[Span]) -> int:
    """A real-time price file that is downloaded during its day ends, short of midnight, in RTC's quarter hours."""
    last = spans[-1][1]
    if last == calendar.at_clock(calendar.day_of(last), 0):
        return 0
    on_quarters = takewhile(
        lambda span: span[1] % _LOOK_AHEAD_STEP == 0 and span[1] - span[0] > _USUAL_INTERVAL, spans[::-1]
    )
    lengths = [end - start for start, end in on_quarters]
    return len(lengths) if lengths.count(_LOOK_AHEAD_STEP) >= _LEAST_LOOK_AHEAD_ROWS else 0
