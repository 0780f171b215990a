"""New York's market calendar, with its 23 and 25-hour days.

Tables hold an instant as microseconds since 1970 UTC and a day as millionths of days since 1970, so that both
are ordinary fixed-point numbers (of seconds, and of days) to the rules.
"""

from collections.abc import Callable
from datetime import UTC, date, datetime, time, timedelta
from functools import lru_cache
from importlib.resources import files
from zoneinfo import ZoneInfo

from bidcheck.facts.fixed import SCALE

# From the tzdata package, so that results do not depend on the machine's own time zone files.
with files("tzdata.zoneinfo").joinpath("America", "New_York").open("rb") as _zone_file:
    NEW_YORK = ZoneInfo.from_file(_zone_file, key="America/New_York")

MINUTE = 60 * SCALE
HOUR = 60 * MINUTE
DAY = SCALE
REPEATED_HOUR = 25
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MICROSECOND = timedelta(microseconds=1)
_CACHED = 100_000


def instant(moment: datetime) -> int:
    return (moment - _EPOCH) // _MICROSECOND


def local(instant_us: int) -> datetime:
    return (_EPOCH + instant_us * _MICROSECOND).astimezone(NEW_YORK)


@lru_cache(maxsize=_CACHED)
def iso_time(instant_us: int) -> str:
    return local(instant_us).isoformat()


def day_number(day: date) -> int:
    return (day - _EPOCH.date()).days * DAY


def day_date(day: int) -> date:
    return _EPOCH.date() + timedelta(days=day // DAY)


@lru_cache(maxsize=_CACHED)
def iso_day(day: int) -> str:
    return day_date(day).isoformat()


def hour_of(instant_us: int) -> int:
    return instant_us - instant_us % HOUR


@lru_cache(maxsize=_CACHED)
def day_of(instant_us: int) -> int:
    return day_number(local(instant_us).date())


@lru_cache(maxsize=_CACHED)
def at_clock(day: int, clock_us: int) -> int:
    """The instant at which New York's clocks first show a time on a day."""
    return instant(datetime.combine(day_date(day), time(), NEW_YORK) + clock_us * _MICROSECOND)


def safely(function: Callable[[int], int], value: int) -> int | None:
    """None for a date beyond the calendar, which a rule's arithmetic can reach."""
    try:
        return function(value)
    except (OverflowError, ValueError):
        return None


def hours_of(day: int) -> range:
    return range(at_clock(day, 0), at_clock(day + DAY, 0), HOUR)


def hours_touching(start_us: int, end_us: int) -> range:
    return range(hour_of(start_us), end_us, HOUR)


def hour_label(hour_us: int) -> int:
    """The hour beginning, 0 to 23, or 25 for the second 01:00 of the autumn change."""
    moment = local(hour_us)
    return REPEATED_HOUR if moment.fold else moment.hour


@lru_cache(maxsize=_CACHED)
def hours_by_label(day: int) -> dict[int, int]:
    return {hour_label(hour): hour for hour in hours_of(day)}


@lru_cache(maxsize=_CACHED)
def same_hour_day_before(hour_us: int) -> int:
    """Where that day lacks the hour, because the clocks change, 01:00 stands in."""
    hours = hours_by_label(day_of(hour_us) - DAY)
    return hours.get(hour_label(hour_us), hours[1])


def days_later(instant_us: int, days: int) -> int:
    """The same time on New York's clocks."""
    return instant(local(instant_us) + timedelta(days=days)) if days else instant_us


def labelled_hour(day: int, label: int) -> int:
    if label in (hours := hours_by_label(day)):
        return hours[label]
    if label == REPEATED_HOUR:
        raise ValueError(f"hour 25 is the repeated 01:00 of the autumn clock change; {day_date(day)} has none")
    if label == 2:
        raise ValueError(f"02:00 does not exist on {day_date(day)}, when the clocks go forward")
    raise ValueError(
        f"there is no hour {label}: hours are named by their beginning, 0 to 23; "
        "if these are hour-ending labels, subtract 1 from each, or head the column HE"
    )


def in_new_york(moment: datetime) -> datetime:
    """A time with no offset is New York time, unless the clock change skips or repeats it."""
    if moment.tzinfo is not None:
        return moment.astimezone(UTC)
    first, second = (moment.replace(tzinfo=NEW_YORK, fold=fold).astimezone(UTC) for fold in (0, 1))
    if first > second:
        raise ValueError(f"{moment:%Y-%m-%d %H:%M} does not exist in New York, as the clocks go forward")
    if first < second:
        raise ValueError(
            f"{moment:%Y-%m-%d %H:%M} happens twice in New York; add -04:00 for the first or -05:00 for the second"
        )
    return first


def hour_text(hour_us: int) -> str:
    return f"{iso_day(day_of(hour_us))} hour {hour_label(hour_us)}"
