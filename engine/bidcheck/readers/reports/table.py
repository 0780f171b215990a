"""The rows of a public report as series in time.

They are in New York clock time. Where nothing gives the time zone, only the order of rows tells the repeated autumn
hour apart.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from datetime import UTC, datetime, time
from enum import Enum, auto
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import PurePath
from typing import NamedTuple

from bidcheck.errors import InputError, Problem, first_of, once_each, quoted
from bidcheck.facts import calendar
from bidcheck.facts.fields import TEXT
from bidcheck.facts.fixed import to_fixed
from bidcheck.facts.hours import runs
from bidcheck.facts.kinds import DOWNLOAD
from bidcheck.facts.notation import Notation, parse_number, split_time
from bidcheck.facts.readings import TITLE, ColumnUse, LeftOut, Reading
from bidcheck.facts.tables import FactRow, Facts
from bidcheck.files.sheets import HEADER_SEARCH_ROWS, Row, Sheet, column_letters
from bidcheck.limits import Limits
from bidcheck.readers import accounts
from bidcheck.readers.collector import Collector, Place
from bidcheck.readers.reports import times
from bidcheck.readers.sheets import cells, hours
from bidcheck.tabular import Table

BESIDE = "beside"  # the name of a column that belongs to the report, and that nothing needs
_SECONDS_LOST = "a spreadsheet has dropped the seconds from the time stamps"
_SORTED = "the clocks go back, and with no time zone only NYISO's own order of rows tells the two hours apart"
_NEW_YORK = r"|E[DPS]?T|(US/)?EASTERN|AMERICA/NEW_YORK"
_DOWNLOAD_AGAIN = "download the file again, and do not save it from a spreadsheet"


class Stamps(Enum):
    BEGIN_HOURS = auto()
    END_INTERVALS = auto()
    BEGIN_INTERVALS = auto()
    BEGIN_FIVE_MINUTES = auto()  # five minutes before each interval's end, however long it was


_MEANINGS = {
    Stamps.BEGIN_HOURS: "the beginnings of hours",
    Stamps.END_INTERVALS: "the ends of intervals",
    Stamps.BEGIN_FIVE_MINUTES: "the beginnings of intervals",
}


class _Point(NamedTuple):
    at: int
    line: int
    values: list[FactRow]
    is_in_doubt: bool  # which of the two autumn hours it is in


RowReader = Callable[["ReportTable"], list[FactRow]]


class ReportTable:
    """`names` says what each column holds, in the words of NYISO's own reports."""

    def __init__(self, sheet: Sheet, header: Row, rows: Sequence[Row], names: list[str], limits: Limits) -> None:
        self.sheet, self.header, self._names = sheet, header, names
        self._rows = [row for row in rows if row.cells != header.cells]
        self._repeated_headers = [row.line for row in rows if row.cells == header.cells]
        self.headers = {name: cell for name, cell in zip(names, header.cells, strict=True) if cell}
        notation = Notation.shown_by((cell for row in self._rows for cell in row.cells), sheet.delimiter)
        self._notation = notation._replace(day_first=False)
        self._collector = Collector(sheet.name, limits)
        self._series_by_gaps: defaultdict[tuple[times.Span, ...], list[str]] = defaultdict(list)
        self._notes: dict[str, None] = {}
        self.stamps = {row.cell(names.index("time_stamp")) for row in self._rows}
        self._above = [row for row in sheet.rows[:HEADER_SEARCH_ROWS] if row.line < header.line]
        self.title = " ".join(cell for row in self._above for cell in row.cells if cell)
        self._of_stamps = (
            f"{self.title} {self.headers['time_stamp']} {PurePath(sheet.file).name} {sheet.title}".replace("_", " ")
        )
        self.is_utc = re.search(r"\b(UTC|GMT)\b", self._of_stamps, re.I) is not None
        self._stated_zone = "".join(re.findall(r"\bE[SD]T\b", self._of_stamps)[:1])
        # A report repeats its names, stamps and figures many times over.
        self._text = cache(lambda cell: str(TEXT.parse(cell, self._notation)))
        self._number = cache(lambda cell: to_fixed(parse_number(cell, self._notation)))
        self.cells: dict[str, str] = {}  # of the row in hand
        self._column = ""
        self.used = {"time_zone"}

    def facts(self, kind: str, read: RowReader, stamps: Stamps, market: str | None = None) -> Facts:
        """`market` is given for prices, of which a lost row would change a statement."""
        self._refuse_other_meanings(stamps)
        if below := [
            row for row in self._rows if len(list(filter(None, row.cells))) == 1 and len(row.cells[0].split()) > 3
        ]:
            cause = (
                "this is no row of the table; only what stands above the header is read, so move it there, or delete it"
            )
            raise InputError(Problem(self.sheet.name, below[0].line, cause))
        if self.title:
            self.note(f"took no more from its title, {quoted(self.title)}, than a market, or that its times are UTC")
        found: list[FactRow] = []
        for series, points in self._series(read, stamps).items():
            points = _in_order(self._without_lone_repeat(points) if market else points)
            found += [
                values | period | {"day": calendar.day_of(int(period["hour"] or 0)), "line": point.line}
                for point, periods in zip(points, self._periods(series, points, stamps, bool(market)), strict=False)
                for values in point.values
                for period in periods
            ]
        for spans, names in self._series_by_gaps.items():
            self.note(
                f"no price of {first_of(names)} is stamped within {first_of(list(map(_span_text, spans)))}. NYISO does skip a "
                "dispatch now and then, so the price at the end holds throughout; if rows were removed instead, amounts "
                "there will be off"
            )
        shared: FactRow = {"file": self.sheet.name, "origin": DOWNLOAD, "history": True}
        shared |= {"market": market} if market else {}
        facts = Facts({kind: Table.of_rows([row | shared for row in sorted(found, key=lambda row: row["line"] or 0)])})
        facts.readings = [self._account(next(accounts.of_tables(self.sheet.name, facts), Reading(self.sheet.name)))]
        facts.problems, facts.notes = once_each(self._collector.facts().problems), list(self._notes)
        return facts

    def _refuse_other_meanings(self, stamps: Stamps) -> None:
        """An analyst's table with NYISO's headers may say that its stamps or figures are not as NYISO has them."""
        if stamps is Stamps.BEGIN_HOURS and hours.convention_in(self._of_stamps):
            raise self.refusal(
                "it says that its hours are hour ending, but a time stamp is read as the hour's beginning; "
                "put the columns Date and HE in place of the stamp"
            )
        zone = re.search(hours.OTHER_ZONE, f"{self.title} {self.headers['time_stamp']} {self.sheet.title}", re.I)
        if zone and not self.is_utc:
            raise self.refusal(
                f"it says {quoted(zone[0])}, which is neither New York's time nor UTC; convert the times"
            )
        if unit := re.search(r"kWh?\b|\bcents?\b|\u00a2", " ".join([self.title, *self.header.cells]), re.I):
            raise self.refusal(f"it says {quoted(unit[0])}, but its figures are read as dollars and MW; convert them")

    def _periods(self, series: str, points: list[_Point], stamps: Stamps, is_price: bool) -> list[list[FactRow]]:
        moments = [point.at for point in points]
        if is_price and times.is_shifted(moments, stamps is Stamps.BEGIN_HOURS):
            self.note(
                f"its stamps are read as {_MEANINGS[stamps]}, and so cover whole days or hours but for one step; "
                "if they mean the other end, every price is off by that step"
            )
        if stamps is Stamps.BEGIN_HOURS:
            return [[{"hour": hour}] for hour in moments]
        spans = list(times.begun_by(moments) if stamps is Stamps.BEGIN_INTERVALS else times.ended_by(moments))
        return [
            [{"hour": hour, "start": start, "end": end} for hour in calendar.hours_touching(start, end)]
            for start, end in (self._final_prices(series, points, spans) if is_price else spans)
        ]

    def _series(self, read: RowReader, stamps: Stamps) -> dict[str, list[_Point]]:
        by_series: dict[str, list[_Point]] = defaultdict(list)
        for row in self._rows:
            self.cells, self._column = dict(zip(self._names, row.cells, strict=False)), ""
            try:
                if any(row.cells[len(self._names) :]):
                    raise ValueError(f"the row has {len(row.cells)} cells under {len(self._names)} headers")
                if values := read(self):
                    earlier = by_series[str(values[0]["subject"])]
                    earlier.append(self._point(row.line, values, stamps, earlier[-1].at if earlier else None))
            except ValueError as error:
                self._problem(row.line, str(error), self._column)
        return {series: points for series, points in by_series.items() if points}

    def _point(self, line: int, values: list[FactRow], stamps: Stamps, before: int | None) -> _Point:
        stamp = cells.from_serial(self.text("time_stamp"), self.sheet.counts_days_from_1904)
        delay = times.USUAL_INTERVAL if stamps is Stamps.BEGIN_FIVE_MINUTES else 0
        zone = self.cells.get("time_zone", "").upper()
        is_utc, has_zone = self.is_utc or zone in ("UTC", "GMT", "Z"), zone in ("EDT", "EST")
        if not (is_utc or has_zone or re.fullmatch(_NEW_YORK, zone)):
            raise ValueError(f"its time zone, {quoted(zone)}, is neither New York's nor UTC; convert the times")
        first, second = (moment + delay for moment in _instants(stamp, self._notation, is_utc))
        if has_zone and zone not in _zones_around(first):
            self.note(
                f"it says {zone} on a day when New York's clocks do not; its times are taken as New York's clock times"
            )
        if not (zone or is_utc) and self._stated_zone and self._stated_zone not in _zones_around(first):
            self.note(
                f"it says {self._stated_zone}, though New York's clocks do not on some of its days; its times are taken as "
                "New York's clock times. If they keep one offset all year, give it in each stamp, as in 14:00-05:00"
            )
        is_second = zone == "EST" if has_zone else before is not None and before >= first
        if stamps is Stamps.BEGIN_HOURS and first % calendar.HOUR:
            raise ValueError(f"{quoted(stamp)} is not the beginning of an hour")
        return _Point(second if is_second else first, line, values, first != second and not has_zone)

    def _without_lone_repeat(self, points: list[_Point]) -> list[_Point]:
        """Where the hour from 01:00 comes only once and rows follow it, nothing says which of the two was lost."""
        by_day: dict[int, list[_Point]] = defaultdict(list)
        for point in points:
            if point.is_in_doubt:
                by_day[calendar.day_of(point.at)].append(point)
        for day, own in by_day.items():
            is_repeated = any(calendar.hour_label(calendar.hour_of(each.at)) == calendar.REPEATED_HOUR for each in own)
            if not is_repeated and own[-1] is not points[-1]:
                self.note(
                    f"the clocks go back on {calendar.iso_day(day)}, and the hour from 01:00 is there only once. "
                    "Nothing says which of the two it is, so neither has a price; restore the lost rows"
                )
                points = [point for point in points if point not in own]
        return points

    def _final_prices(self, series: str, points: list[_Point], spans: list[times.Span]) -> list[times.Span]:
        """Less any look-ahead rows. Says so if the intervals cannot be trusted."""
        self._check_stamps(series, points)
        if count := times.look_ahead_count(spans):
            since, spans = f"{calendar.local(spans[-count][0]):%H:%M}", spans[:-count]
            self.note(
                f"downloaded during its day: the quarter-hour rows after {since} are look-ahead prices, and are not read"
            )
        if (position := times.first_of_thinned_day(spans)) is not None:
            minutes = (spans[position][1] - spans[position][0]) // calendar.MINUTE
            cause = (
                f"{quoted(series)} has a price only every {minutes} minutes, where Real-Time prices change every five, "
                "so rows are lost and amounts would be wrong; give all the rows, or hourly averages"
            )
            self._problem(points[position].line, cause, "time_stamp")
        elif long := [span for span in spans if times.may_hide_a_row(span)]:
            self._series_by_gaps[tuple(long)].append(series)
        return spans

    def _check_stamps(self, series: str, points: list[_Point]) -> None:
        lacks_seconds = not any(re.search(r":\d\d:\d\d", stamp) for stamp in self.stamps)
        for before, point in pairwise(points):
            if point.at == before.at and (lacks_seconds or point.values != before.values):
                why = f", because {_SECONDS_LOST}; {_DOWNLOAD_AGAIN}" if lacks_seconds else ""
                why = f"; {_SORTED}" if point.is_in_doubt else why
                self._problem(point.line, f"{series} has this time stamp twice{why}", "time_stamp")
        if lacks_seconds and any(point.at % times.USUAL_INTERVAL for point in points):
            self.note(
                f"{_SECONDS_LOST}, so some intervals have the wrong length and amounts will be off; {_DOWNLOAD_AGAIN}"
            )

    def note(self, text: str) -> None:
        self._notes[f"{self.sheet.name}: {text}"] = None

    def _problem(self, line: int, cause: str, column: str) -> None:
        cell = self.sheet.cell_name(line, self._names.index(column)) if column and self.sheet.title else None
        self._collector.problem(line, cause, self.headers.get(column), Place(line, None, cell))

    def refusal(self, cause: str) -> InputError:
        return InputError(Problem(self.sheet.name, self.header.line, cause))

    def text(self, column: str) -> str:
        if column not in self.headers:
            raise self.refusal(f"the report has no column for {column.replace('_', ' ')}")
        if column not in self.used and self._names.count(column) > 1:
            raise self.refusal(
                f"it has two columns for {column.replace('_', ' ')}; give each a sheet or file of its own"
            )
        self._column = column
        self.used.add(column)
        if not self.cells.get(column):
            raise ValueError("is required")
        return self._text(self.cells[column])

    def number(self, column: str) -> int:
        return self._number(self.text(column))

    def _account(self, reading: Reading) -> Reading:
        reading.header_line = self.header.line
        for position, (name, header) in enumerate(zip(self._names, self.header.cells, strict=True)):
            letters = column_letters(position)
            if name in self.used:
                reading.columns.append(ColumnUse(letters, header, name))
                continue
            is_gap = name != BESIDE and bool(header) and any(map(cells.is_value, self._sample(position)))
            reading.unread += [header] if is_gap and self._rows and not self._collector.has_problems else []
            reading.left_out.append(LeftOut(f"column {letters}", header, "not read" if is_gap else "nothing needs it"))
        if self._above:
            reading.left_out.append(LeftOut(f"rows {runs(row.line for row in self._above)}", self.title, TITLE))
        if self._repeated_headers:
            reading.left_out.append(LeftOut(f"rows {runs(self._repeated_headers)}", "", "the header again"))
        return reading

    def _sample(self, position: int) -> Iterator[str]:
        return (row.cell(position) for row in self._rows[:100])


def _in_order(points: list[_Point]) -> list[_Point]:
    """An analyst may sort rows by price, or join files that overlap."""
    if all(before.at <= point.at for before, point in pairwise(points)):
        return points
    ordered = sorted(points, key=lambda point: point.at)
    return ordered[:1] + [
        point for before, point in pairwise(ordered) if (before.at, before.values) != (point.at, point.values)
    ]


def _span_text(span: times.Span) -> str:
    return f"{calendar.local(span[0]):%Y-%m-%d %H:%M}-{calendar.local(span[1]):%H:%M}"


@lru_cache(maxsize=4096)
def _zones_around(instant: int) -> set[str | None]:
    return {calendar.local(instant + hours * calendar.HOUR).tzname() for hours in (-2, 2)}


@lru_cache(maxsize=4096)
def _instants(text: str, notation: Notation, is_utc: bool) -> tuple[int, int]:
    """The earlier and the later that a stamp may mean."""
    day, clock = split_time(text, notation)
    if clock is not None and clock.hour > 23:
        raise ValueError(f"{quoted(text)} is not a time of day")
    moment = (
        datetime.combine(day, time()) if clock is None else datetime.combine(day, time(clock.hour)) + clock.within_hour
    )
    zone = (clock and clock.zone) or (UTC if is_utc else calendar.NEW_YORK)
    first, second = (calendar.instant(moment.replace(tzinfo=zone, fold=fold)) for fold in (0, 1))
    if first > second:
        raise ValueError(f"{quoted(text)} does not exist in New York, as the clocks go forward")
    return first, second
