"""The hours of a row, from the times that a desk writes: a start, an end, a duration, a last hour or a last day."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from itertools import pairwise
from typing import Any

from bidcheck.errors import quoted
from bidcheck.facts import calendar
from bidcheck.facts.fields import Timed
from bidcheck.facts.hours import expand_hours, parse_hours
from bidcheck.facts.kinds import Kind
from bidcheck.facts.notation import Clock, Notation, parse_clock, parse_date, parse_number, split_time
from bidcheck.facts.records import FieldPath
from bidcheck.limits import MAX_HOURS_PER_ROW
from bidcheck.readers.sheets import cells, hours
from bidcheck.readers.sheets.columns import DAY, HOURS
from bidcheck.readers.sheets.vocabulary import DAY_AND_HOUR, DURATION, END_TIME, HOUR_ENDING, LAST_DAY, LAST_HOUR

Values = dict[FieldPath, Any]
_SECOND = calendar.MINUTE // 60
_ENDS_FIRST = "the row ends before it starts; if it runs past midnight, give each day its own row"
_OF_TIME = frozenset((DAY_AND_HOUR, DURATION, END_TIME, LAST_DAY, LAST_HOUR))


class FieldError(ValueError):
    def __init__(self, path: FieldPath, cause: str) -> None:
        super().__init__(cause)
        self.path = path


@dataclass
class Periods:
    kind: Kind
    notation: Notation
    step: int = calendar.HOUR  # what a row lasts, where it gives only its start or only its end
    _path: FieldPath = field(default=HOURS, init=False)  # in hand, for an error

    def hours_of(self, values: Values) -> list[int] | None:
        """Takes the times out of `values`, and leaves the model's own. None where those alone say which hours."""
        try:
            return self._hours(values)
        except ValueError as error:
            raise FieldError(self._path, str(error)) from error

    def _take(self, values: Values, path: FieldPath) -> str:
        self._path = path if path in values else self._path
        return str(values.pop(path, ""))

    def _hours(self, values: Values) -> list[int] | None:
        is_ending = HOUR_ENDING in values
        if LAST_HOUR in values:
            last, first = self._take(values, LAST_HOUR), HOUR_ENDING if is_ending else HOURS
            if first not in values:
                raise ValueError("needs the first hour too, in a column headed HE or HB")
            values[first] = f"{values[first]}-{last}"
        if is_ending:
            values[HOURS] = hours.from_hour_ending(self._take(values, HOUR_ENDING))
        if _OF_TIME.isdisjoint(values):
            return None
        if END_TIME not in values and (span := cells.clock_span(str(values.get(DAY_AND_HOUR)))):
            values[DAY_AND_HOUR], values[END_TIME] = span
        found = self._between_times(values) if DAY_AND_HOUR in values or END_TIME in values else self._named(values)
        if found is not None:
            found = self._lasting(values, found)
            values[DAY] = calendar.iso_day(calendar.day_of(found[0]))
            values.pop(HOURS, None)
        return found

    def _day(self, values: Values, path: FieldPath = DAY) -> date:
        self._path = path
        if path not in values:
            raise ValueError("is required")
        return parse_date(values[path], self.notation)

    def _named(self, values: Values) -> list[int]:
        """The row's hours, on each of its days."""
        first = self._day(values)
        last = self._day(values, LAST_DAY) if LAST_DAY in values else first
        if not 0 <= (last - first).days * 24 < MAX_HOURS_PER_ROW:
            raise ValueError(f"is before the first day, or over the limit of {MAX_HOURS_PER_ROW:,} hours after it")
        values.pop(LAST_DAY, None)
        self._path = HOURS
        spans = parse_hours(values[HOURS], self.notation) if HOURS in values else None
        days = range(calendar.day_number(first), calendar.day_number(last) + 1, calendar.DAY)
        return [hour for day in days for hour in expand_hours(day, spans)]

    def _between_times(self, values: Values) -> list[int] | None:
        start = self.moment(values, DAY_AND_HOUR) if DAY_AND_HOUR in values else None
        if start is None and HOURS in values:
            start = self._named(dict(values))[0]
        end = self._end(values, start) if END_TIME in values else None
        if LAST_DAY in values and end is None:
            self._path = LAST_DAY
            raise ValueError("needs an end time beside it, or hours in place of the start time")
        written = self._take(values, DAY_AND_HOUR)
        for path in (END_TIME, LAST_DAY, HOURS):
            values.pop(path, None)
        start = (end or 0) - self.step if start is None else start
        end = start + self.step if end is None else end
        if not 0 < end - start <= MAX_HOURS_PER_ROW * calendar.HOUR:
            raise ValueError(
                f"the row lasts over the limit of {MAX_HOURS_PER_ROW:,} hours" if end > start else _ENDS_FIRST
            )
        if not (start % calendar.HOUR or end % calendar.HOUR):
            return list(range(start, end, calendar.HOUR))
        if not issubclass(self.kind.model, Timed) or self.step == calendar.HOUR == end - start:
            raise ValueError(f"{quoted(written)} is not the beginning of an hour, or the row does not last whole hours")
        values.pop(DAY, None)
        values["start",], values["end",] = calendar.iso_time(start), calendar.iso_time(end)
        return None

    def _end(self, values: Values, start: int | None) -> int:
        end = self.moment(values, END_TIME, LAST_DAY if LAST_DAY in values else DAY, start)
        if end % calendar.MINUTE == 59 * _SECOND:  # 00:59:59 and 00:59 are the last second and minute, not the end
            end += _SECOND
        elif end % (5 * calendar.MINUTE) == 4 * calendar.MINUTE:
            end += calendar.MINUTE
        is_midnight = not cells.is_date(str(values[END_TIME])) and end == calendar.at_clock(calendar.day_of(end), 0)
        if is_midnight and (start is None or end <= start):
            return calendar.at_clock(calendar.day_of(end) + calendar.DAY, 0)
        is_in_repeat = calendar.hour_label(calendar.hour_of(end) + calendar.HOUR) == calendar.REPEATED_HOUR
        return end + calendar.HOUR if start is not None and end <= start and is_in_repeat else end

    def moment(self, values: Values, path: FieldPath, day_path: FieldPath = DAY, start: int | None = None) -> int:
        """A time with its own date, or on the row's day."""
        self._path, text = path, str(values[path])
        if cells.is_number(text) and not cells.is_date(text) and not text.startswith("#") and text != "0":
            raise ValueError(f"{quoted(text)} could be an hour's beginning or its ending; head the column HB or HE")
        if cells.is_clock(text) or text == "0":
            clock: Clock | None = parse_clock("0:00" if text == "0" else text)
            has_day = day_path in values or start is None
            day = self._day(values, day_path) if has_day else calendar.day_date(calendar.day_of(start or 0))
        else:
            day, clock = split_time(text, self.notation)
        self._path = path
        if clock is None:
            raise ValueError(f"{quoted(text)} has no time of day; write it like 2027-07-20 14:00")
        within = clock.within_hour // timedelta(microseconds=1)
        if clock.zone:
            return calendar.instant(datetime.combine(day, time(), clock.zone)) + clock.hour * calendar.HOUR + within
        number = calendar.day_number(day)
        if path == END_TIME and clock.hour in (2, 24) and clock.hour not in calendar.hours_by_label(number):
            return calendar.at_clock(number, clock.hour * calendar.HOUR) + within
        return calendar.labelled_hour(number, clock.hour) + within

    def _lasting(self, values: Values, found: list[int]) -> list[int]:
        """One hour and a duration are a run of hours, as in an upload."""
        if DURATION not in values:
            return found
        self._path = DURATION
        duration = parse_number(values[DURATION], self.notation)
        is_judged = DURATION[0] in self.kind.fields
        if not is_judged:
            del values[DURATION]
        if duration % 1 or not 1 <= duration <= MAX_HOURS_PER_ROW:
            if is_judged:  # a rule refuses it, and says why
                return found
            raise ValueError(f"{quoted(duration)} is not a whole number of hours")
        if len(found) == 1:
            return list(range(found[0], found[0] + int(duration) * calendar.HOUR, calendar.HOUR))
        if duration not in (1, len(found)):
            raise ValueError(f"{quoted(duration)} disagrees with the number of hours that the row names; mend either")
        return found


def usual_step(moments: Iterator[tuple[object, int]]) -> int:
    """The commonest time from one row of a party to its next, where that is under an hour."""
    by_party = defaultdict(set)
    for party, moment in moments:
        by_party[party].add(moment)
    steps = [after - before for own in by_party.values() for before, after in pairwise(sorted(own))]
    return min(max(set(steps), key=steps.count, default=calendar.HOUR), calendar.HOUR)
