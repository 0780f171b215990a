"""NYISO's public reports of prices, loads, load forecasts and the fuel mix.

They are in New York clock time. Where there is no Time Zone column, only the order of rows tells the repeated
autumn hour apart. A real-time stamp ends its interval, and intervals are not all five minutes long.
"""

import re
from collections.abc import Callable, Iterator
from datetime import datetime, time
from functools import cache, lru_cache

from bidcheck.errors import InputError, Problem, quoted
from bidcheck.facts import calendar
from bidcheck.facts.fields import TEXT, field_name
from bidcheck.facts.fixed import to_fixed
from bidcheck.facts.kinds import DOWNLOAD, KINDS
from bidcheck.facts.notation import Notation, parse_number, split_time
from bidcheck.facts.tables import FactRow, Facts, frame_of
from bidcheck.files.sheets import HEADER_SEARCH_ROWS, Row, Sheet
from bidcheck.limits import Limits
from bidcheck.readers.collector import Collector

_USUAL_INTERVAL = 5 * calendar.MINUTE
_LONGEST_INTERVAL = 20 * calendar.MINUTE  # a longer gap is taken for missing rows, which must not be priced over
_OFFSET_HOURS = {"EDT": -4, "EST": -5}
_NOT_ZONES = ("time_stamp", "time_zone", "nyiso")
_BID_LOAD = ("energy_bid_load", "bilateral_load", "price_cap_load", "virtual_load", "virtual_supply")


class _Report:
    def __init__(self, sheet: Sheet, header_position: int, limits: Limits) -> None:
        header, *self._rows = sheet.rows[header_position:]
        self._header_line = header.line
        self._file_name = re.split(r"[/\\:]", sheet.name.lower())[-1]
        self.headers = {_column(cell): cell for cell in header.cells if cell}
        self._names = [_column(cell) for cell in header.cells]
        notation = Notation.shown_by((cell for row in self._rows for cell in row.cells), sheet.delimiter)
        self._notation = notation._replace(day_first=False)
        self.collector = Collector(sheet.name, limits)
        # A report repeats its names, stamps and figures many times over.
        self._text = cache(lambda cell: str(TEXT.parse(cell, self._notation)))
        self._number = cache(lambda cell: to_fixed(parse_number(cell, self._notation)))
        self._latest: dict[str, int] = {}
        self._cells: dict[str, str] = {}
        self._column = ""

    def records(self, read: Callable[["_Report"], Iterator[FactRow]]) -> list[FactRow]:
        found = []
        for row in self._rows:
            self._cells = dict(zip(self._names, row.cells, strict=False))
            self._column = ""
            try:
                if any(row.cells[len(self._names) :]):
                    raise ValueError(f"the row has {len(row.cells)} cells under {len(self._names)} headers")
                found += [record | self._provenance(row) for record in read(self)]
            except ValueError as error:
                self.collector.problem(row.line, str(error), self.headers.get(self._column))
        return found

    def _provenance(self, row: Row) -> FactRow:
        return {"file": self.collector.name, "line": row.line, "origin": DOWNLOAD, "history": True}

    def text(self, column: str) -> str:
        self._column = column
        if column not in self.headers:
            raise self._refusal(f"the report has no column for {column.replace('_', ' ')}")
        if not self._cells.get(column):
            raise ValueError("is required")
        return self._text(self._cells[column])

    def number(self, column: str) -> int:
        return self._number(self.text(column))

    def stamp(self, series: str) -> tuple[int, int | None]:
        """This row's instant, and the one before it in the same series."""
        before, zone = self._latest.get(series), self._cells.get("time_zone", "").upper()
        first, second = _instants(self.text("time_stamp"), self._notation)
        is_second = zone == "EST" if zone in _OFFSET_HOURS else before is not None and before >= first
        self._latest[series] = second if is_second else first
        return self._latest[series], before

    def price_market(self) -> str:
        """The two price reports have the same columns, so NYISO's file name decides, or else most of the stamps."""
        if "rtlbmp" in self._file_name:
            raise self._refusal("hourly averages of Real-Time prices are not read; give the report by interval")
        if "damlbmp" in self._file_name:
            return "DA"
        position = self._names.index("time_stamp")
        stamps = [cell for row in self._rows for cell in row.cells[position : position + 1]]
        within_hours = sum(bool(re.search(r"[ T]\d\d?:(?!00)\d\d", stamp)) for stamp in stamps)
        return "RT" if "realtime_" in self._file_name or 2 * within_hours > len(stamps) else "DA"

    def _refusal(self, cause: str) -> InputError:
        return InputError(Problem(self.collector.name, self._header_line, cause))


def _column(header: str) -> str:
    return field_name(header.partition("(")[0].rstrip())


@lru_cache(maxsize=4096)
def _instants(text: str, notation: Notation) -> tuple[int, int]:
    day, clock = split_time(text, notation)
    if clock is not None and clock.hour > 23:
        raise ValueError(f"{quoted(text)} is not a time of day")
    moment = (
        datetime.combine(day, time()) if clock is None else datetime.combine(day, time(clock.hour)) + clock.within_hour
    )
    zone = (clock and clock.zone) or calendar.NEW_YORK
    first, second = (calendar.instant(moment.replace(tzinfo=zone, fold=fold)) for fold in (0, 1))
    if first > second:
        raise ValueError(f"{quoted(text)} does not exist in New York, as the clocks go forward")
    return first, second


def _hour(report: _Report, series: str) -> FactRow:
    hour, _ = report.stamp(series)
    if hour % calendar.HOUR:
        raise ValueError(f"{quoted(report.text('time_stamp'))} is not the beginning of an hour")
    return {"subject": series, "hour": hour, "day": calendar.day_of(hour)}


def _intervals(report: _Report, series: str) -> Iterator[FactRow]:
    end, before = report.stamp(series)
    if end == before:
        raise ValueError(f"{series} has this time stamp twice")
    if before is None:
        before = calendar.at_clock(calendar.day_of(end - 1), 0)
    start = before if 0 <= end - before <= _LONGEST_INTERVAL else end - _USUAL_INTERVAL
    for hour in calendar.hours_touching(start, end):
        yield {"subject": series, "hour": hour, "day": calendar.day_of(hour), "start": start, "end": end}


def _prices(market: str) -> Callable[[_Report], Iterator[FactRow]]:
    def read(report: _Report) -> Iterator[FactRow]:
        name = report.text("name")
        periods = list(_intervals(report, name)) if market == "RT" else [_hour(report, name)]
        lbmp, losses, posted = (
            report.number(column) for column in ("lbmp", "marginal_cost_losses", "marginal_cost_congestion")
        )
        parts = {"lbmp": lbmp, "losses": losses, "congestion": -posted, "energy": lbmp - losses + posted}
        return (period | parts | {"market": market, "ptid": report.text("ptid")} for period in periods)

    return read


def _forecast(report: _Report) -> Iterator[FactRow]:
    hour = _hour(report, "")
    zones = (column for column in report.headers if column not in _NOT_ZONES)
    return iter(
        [hour | {"subject": report.headers[zone].upper(), "forecast_mw": report.number(zone)} for zone in zones]
    )


def _actual_load(report: _Report) -> Iterator[FactRow]:
    yield _hour(report, report.text("name")) | {"actual_mw": report.number("integrated_load")}


def _bid_load(report: _Report) -> Iterator[FactRow]:
    """All that the zone bought Day-Ahead, net of virtual supply, as one fixed bid."""
    yield _hour(report, report.text("name")) | {"market": "DA", "fixed_mw": sum(map(report.number, _BID_LOAD))}


def _fuel_mix(report: _Report) -> Iterator[FactRow]:
    periods = list(_intervals(report, report.text("fuel_category")))
    return iter([period | {"generation_mw": report.number("gen_mw")} for period in periods])


_READERS = {
    "integrated_load": ("meter_reading", _actual_load),
    "energy_bid_load": ("load_bid", _bid_load),
    "fuel_category": ("fuel_mix", _fuel_mix),
    "nyiso": ("load_forecast", _forecast),
}


def read(sheet: Sheet, limits: Limits) -> Facts | None:
    for position, row in enumerate(sheet.rows[:HEADER_SEARCH_ROWS]):
        columns = set(map(_column, row.cells))
        if "time_stamp" in columns and (marks := columns & {"lbmp", *_READERS}):
            report = _Report(sheet, position, limits)
            kind, read_row = _READERS.get(min(marks)) or ("price", _prices(report.price_market()))
            rows = report.records(read_row)
            return Facts.joined([report.collector.facts(), Facts({kind: frame_of(KINDS[kind], rows)})])
    return None
