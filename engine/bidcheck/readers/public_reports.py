"""NYISO's public reports of prices, loads, load forecasts and the fuel mix, and its custom exports of prices.

They are in New York clock time. Where there is no Time Zone column, only the order of rows tells the repeated
autumn hour apart.
"""

import re
from collections import defaultdict
from collections.abc import Callable
from datetime import datetime, time
from enum import Enum, auto
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

from bidcheck.errors import InputError, Problem, quoted
from bidcheck.facts import calendar
from bidcheck.facts.fields import TEXT, field_name
from bidcheck.facts.fixed import to_fixed
from bidcheck.facts.kinds import DOWNLOAD
from bidcheck.facts.notation import Notation, parse_number, split_time
from bidcheck.facts.tables import FactRow, Facts
from bidcheck.files.sheets import HEADER_SEARCH_ROWS, Sheet
from bidcheck.limits import Limits
from bidcheck.readers import report_times
from bidcheck.readers.collector import Collector
from bidcheck.tabular import Table

MARKET_ASSUMED = "read as Day-Ahead prices"
_NOT_ZONES = ("time_stamp", "time_zone", "nyiso")
_BID_LOAD = ("energy_bid_load", "bilateral_load", "price_cap_load", "virtual_load", "virtual_supply")
_SERVICES = {
    "spin_10": "10_min_spinning_reserve",
    "non_sync_10": "10_min_non_synchronous_reserve",
    "spin_30": "30_min_operating_reserve",
    "non_sync_30": "30_min_operating_reserve",
    "regulation": "nyca_regulation_capacity",
}
_EXPORTED = r"(dam|rtd|rtc|twi)_(?:zonal|gen|generator)_"
_OTHER_HEADERS = {
    "time_stamp": r"eastern_date_hour|rt[cd]_end_time_stamp",
    "time_zone": r"\w+_time_zone",
    "name": r"(?:zone|gen|generator)_name",
    "ptid": r"(?:zone|gen|generator)_ptid",
    "lbmp": _EXPORTED + "lbmp",
    "marginal_cost_losses": _EXPORTED + "losses",
    "marginal_cost_congestion": _EXPORTED + "congestion",
    "gen_mw": "gen_mwh",
}
_MARKET_IN_NAME = {
    "DA": r"damlbmp|damasp|day.?ahead|(?<![a-z])dam?(?![a-z])",
    "RT": r"rtlbmp|rtasp|real.?time|(?<![a-z])(?:rt[dm]?|twi)(?![a-z])",
}
_SECONDS_LOST = "a spreadsheet has dropped the seconds from the time stamps"
_DOWNLOAD_AGAIN = "download the file again, and do not save it from a spreadsheet"


class _Stamps(Enum):
    BEGIN_HOURS = auto()
    END_INTERVALS = auto()
    BEGIN_INTERVALS = auto()


class _Reading(NamedTuple):
    at: int
    line: int
    values: list[FactRow]


class _Report:
    def __init__(self, sheet: Sheet, header_position: int, limits: Limits) -> None:
        header, *self._rows = sheet.rows[header_position:]
        self._header = header
        self._file_name = re.split(r"[/\\:]", sheet.name.lower())[-1]
        self.headers = {_column(cell): cell for cell in header.cells if cell}
        self._names = [_column(cell) for cell in header.cells]
        notation = Notation.shown_by((cell for row in self._rows for cell in row.cells), sheet.delimiter)
        self._notation = notation._replace(day_first=False)
        self.collector = Collector(sheet.name, limits)
        self.notes: list[str] = []
        position = self._names.index("time_stamp")
        self._stamps = {cell for row in self._rows for cell in row.cells[position : position + 1]}
        # A report repeats its names, stamps and figures many times over.
        self._text = cache(lambda cell: str(TEXT.parse(cell, self._notation)))
        self._number = cache(lambda cell: to_fixed(parse_number(cell, self._notation)))
        self.cells: dict[str, str] = {}
        self._column = ""

    def records(self, read: Callable[["_Report"], list[FactRow]], stamps: _Stamps, is_price: bool) -> list[FactRow]:
        found: list[FactRow] = []
        for series, readings in self._readings(read, stamps).items():
            times = [reading.at for reading in readings]
            if stamps is _Stamps.BEGIN_HOURS:
                periods: list[list[FactRow]] = [[{"hour": hour}] for hour in times]
            else:
                spans = list(
                    report_times.ended_by(times) if stamps is _Stamps.END_INTERVALS else report_times.begun_by(times)
                )
                spans = self._final_prices(series, readings, spans) if is_price else spans
                periods = [
                    [{"hour": hour, "start": start, "end": end} for hour in calendar.hours_touching(start, end)]
                    for start, end in spans
                ]
            found += [
                values | period | {"day": calendar.day_of(int(period["hour"] or 0)), "line": reading.line}
                for reading, own in zip(readings, periods, strict=False)
                for values in reading.values
                for period in own
            ]
        provenance: FactRow = {"file": self.collector.name, "origin": DOWNLOAD, "history": True}
        return [record | provenance for record in sorted(found, key=lambda record: record["line"] or 0)]

    def _readings(self, read: Callable[["_Report"], list[FactRow]], stamps: _Stamps) -> dict[str, list[_Reading]]:
        by_series: dict[str, list[_Reading]] = defaultdict(list)
        for row in self._rows:
            self.cells, self._column = dict(zip(self._names, row.cells, strict=False)), ""
            try:
                if any(row.cells[len(self._names) :]):
                    raise ValueError(f"the row has {len(row.cells)} cells under {len(self._names)} headers")
                if values := read(self):
                    earlier = by_series[str(values[0]["subject"])]
                    at = self._instant(earlier[-1].at if earlier else None)
                    if stamps is _Stamps.BEGIN_HOURS and at % calendar.HOUR:
                        raise ValueError(f"{quoted(self.text('time_stamp'))} is not the beginning of an hour")
                    earlier.append(_Reading(at, row.line, values))
            except ValueError as error:
                self.collector.problem(row.line, str(error), self.headers.get(self._column))
        return {series: readings for series, readings in by_series.items() if readings}

    def _final_prices(
        self, series: str, readings: list[_Reading], spans: list[report_times.Span]
    ) -> list[report_times.Span]:
        """Less any look-ahead rows. Says so if the intervals cannot be trusted."""
        lacks_seconds = not any(re.search(r":\d\d:\d\d", stamp) for stamp in self._stamps)
        for before, reading in pairwise(readings):
            if reading.at == before.at and (lacks_seconds or reading.values != before.values):
                why = f", because {_SECONDS_LOST}; {_DOWNLOAD_AGAIN}" if lacks_seconds else ""
                self.collector.problem(
                    reading.line, f"{series} has this time stamp twice{why}", self.headers["time_stamp"]
                )
        if lacks_seconds and any(reading.at % (5 * calendar.MINUTE) for reading in readings):
            self._note(
                f"{_SECONDS_LOST}, so some intervals have the wrong length and amounts will be off; {_DOWNLOAD_AGAIN}"
            )
        if count := report_times.look_ahead_count(spans):
            since = f"{calendar.local(spans[-count][0]):%H:%M}"
            self._note(
                f"downloaded during its day: the quarter-hour rows after {since} are look-ahead prices, and are not read"
            )
        return spans[: len(spans) - count]

    def _note(self, text: str) -> None:
        self.notes += [note for note in [f"{self.collector.name}: {text}"] if note not in self.notes]

    def text(self, column: str) -> str:
        self._column = column
        if column not in self.headers:
            raise self._refusal(f"the report has no column for {column.replace('_', ' ')}")
        if not self.cells.get(column):
            raise ValueError("is required")
        return self._text(self.cells[column])

    def number(self, column: str) -> int:
        return self._number(self.text(column))

    def _instant(self, before: int | None) -> int:
        zone = self.cells.get("time_zone", "").upper()
        first, second = _instants(self.text("time_stamp"), self._notation)
        is_second = zone == "EST" if zone in ("EDT", "EST") else before is not None and before >= first
        return second if is_second else first

    def price_market(self) -> tuple[str, _Stamps]:
        """The reports have the same columns. An export's headers decide; then stamps within hours; then the name."""
        exported = (re.match(_EXPORTED, field_name(cell)) for cell in self._header.cells)
        source = next((found[1] for found in exported if found), "")
        if source == "rtc" or re.search(r"(?<![a-z])rtc(?![a-z])|hamlbmp", self._file_name):
            raise self._refusal(
                "these are RTC's prices, which are advisory and settle nothing; give RTD's real-time report"
            )
        named = [market for market, pattern in _MARKET_IN_NAME.items() if re.search(pattern, self._file_name)]
        within_hours = sum(bool(re.search(r"[ T]\d\d?:(?!00)\d\d", stamp)) for stamp in self._stamps)
        if source == "rtd" or (
            not source and (2 * within_hours > len(self._stamps) or re.search("realtime_|rtasp", self._file_name))
        ):
            return "RT", _Stamps.END_INTERVALS
        if source == "twi" or (not source and named == ["RT"]):
            self._note(
                "read as hourly averages of Real-Time prices, which are exact only for MW that hold for the whole hour"
            )
            return "RT", _Stamps.BEGIN_HOURS
        if not source and named != ["DA"]:
            self._note(
                f"{MARKET_ASSUMED}, though hourly Real-Time ones look the same; if it is those, give it as --real-time-prices"
            )
        return "DA", _Stamps.BEGIN_HOURS

    def _refusal(self, cause: str) -> InputError:
        return InputError(Problem(self.collector.name, self._header.line, cause))


@lru_cache(maxsize=4096)
def _column(header: str) -> str:
    name = field_name(header.partition("(")[0].rstrip())
    return next((usual for usual, pattern in _OTHER_HEADERS.items() if re.fullmatch(pattern, name)), name)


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


def _price(report: _Report) -> list[FactRow]:
    name = report.text("name")
    lbmp, losses, posted = map(report.number, ("lbmp", "marginal_cost_losses", "marginal_cost_congestion"))
    parts: FactRow = {"lbmp": lbmp, "losses": losses, "congestion": -posted, "energy": lbmp - losses + posted}
    return [{"subject": name, "ptid": report.text("ptid")} | parts]


def _service_prices(report: _Report) -> list[FactRow]:
    prices: FactRow = {name: report.number(column) for name, column in _SERVICES.items() if column in report.headers}
    return [{"subject": report.text("name")} | prices]


def _forecast(report: _Report) -> list[FactRow]:
    zones = (column for column in report.headers if column not in _NOT_ZONES)
    return [{"subject": report.headers[zone].upper(), "forecast_mw": report.number(zone)} for zone in zones]


def _hourly_load(report: _Report) -> list[FactRow]:
    return [{"subject": report.text("name"), "actual_mw": report.number("integrated_load")}]


def _momentary_load(report: _Report) -> list[FactRow]:
    """An empty cell is a reading that NYISO missed."""
    return [{"subject": report.text("name"), "actual_mw": report.number("load")}] if report.cells.get("load") else []


def _bid_load(report: _Report) -> list[FactRow]:
    """All that the zone bought Day-Ahead, net of virtual supply, as one fixed bid."""
    return [{"subject": report.text("name"), "market": "DA", "fixed_mw": sum(map(report.number, _BID_LOAD))}]


def _fuel_mix(report: _Report) -> list[FactRow]:
    return [{"subject": report.text("fuel_category"), "generation_mw": report.number("gen_mw")}]


# By the column that marks each report. What a price's stamps mean depends on its market.
_READERS: dict[str, tuple[str, Callable[[_Report], list[FactRow]], _Stamps | None]] = {
    "lbmp": ("price", _price, None),
    _SERVICES["spin_10"]: ("service_price", _service_prices, None),
    "energy_bid_load": ("load_bid", _bid_load, _Stamps.BEGIN_HOURS),
    "integrated_load": ("meter_reading", _hourly_load, _Stamps.BEGIN_HOURS),
    "fuel_category": ("fuel_mix", _fuel_mix, _Stamps.END_INTERVALS),
    "nyiso": ("load_forecast", _forecast, _Stamps.BEGIN_HOURS),
    "load": ("meter_reading", _momentary_load, _Stamps.BEGIN_INTERVALS),
}


def read(sheet: Sheet, limits: Limits) -> Facts | None:
    for position, row in enumerate(sheet.rows[:HEADER_SEARCH_ROWS]):
        columns = (
            set(map(_column, row.cells))
            if any("stamp" in cell.lower() or "eastern" in cell.lower() for cell in row.cells)
            else set()
        )
        if "time_stamp" in columns and (mark := next((mark for mark in _READERS if mark in columns), None)):
            report, (kind, read_row, stamps) = _Report(sheet, position, limits), _READERS[mark]
            market, stamps = (None, stamps) if stamps else report.price_market()
            rows = report.records(read_row, stamps, is_price=bool(market))
            rows = [row | {"market": market} for row in rows] if market else rows
            return Facts.joined([report.collector.facts(), Facts({kind: Table.of_rows(rows)}, notes=report.notes)])
    return None
