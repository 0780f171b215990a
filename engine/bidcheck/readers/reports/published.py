"""NYISO's public reports of prices, loads, load forecasts and the fuel mix, and its custom exports of prices."""

import re
from functools import lru_cache

from bidcheck.facts.fields import field_name
from bidcheck.facts.tables import FactRow, Facts
from bidcheck.files.sheets import HEADER_SEARCH_ROWS, Sheet
from bidcheck.limits import Limits
from bidcheck.readers import accounts
from bidcheck.readers.reports.table import BESIDE, ReportTable, RowReader, Stamps

MARKET_ASSUMED = "read as Day-Ahead prices"
RTC_REFUSED = "these are RTC's prices, which are advisory and settle nothing; give RTD's real-time report"
HOURLY_AVERAGES = (
    "read as hourly averages of Real-Time prices, which are exact only for MW that hold for the whole hour"
)
SERVICES = {
    "spin_10": "10_min_spinning_reserve",
    "non_sync_10": "10_min_non_synchronous_reserve",
    "spin_30": "30_min_operating_reserve",
    "non_sync_30": "30_min_operating_reserve",
    "regulation": "nyca_regulation_capacity",
}
_NOT_ZONES = ("time_stamp", "time_zone", "nyiso", BESIDE)
_BID_LOAD = ("energy_bid_load", "bilateral_load", "price_cap_load", "virtual_load", "virtual_supply")
_EXPORTED = r"(dam|rtd|rtc|twi)_(?:zonal|gen|generator)_"
_OTHER_HEADERS = {
    "time_stamp": r"eastern_date_hour|rt[cd]_end_time_stamp|timestamp",
    "time_zone": r"\w+_time_zone",
    "name": r"(?:zone|gen|generator)_name",
    "ptid": r"(?:zone|gen|generator)_ptid",
    "lbmp": _EXPORTED + "lbmp",
    "marginal_cost_losses": _EXPORTED + "losses",
    "marginal_cost_congestion": _EXPORTED + "congestion",
    "gen_mw": "gen_mwh",
    BESIDE: r"nyca_regulation_movement|\w+_price_version|unnamed.*|index",
}
_MARKET_IN_NAME = {
    "DA": r"damlbmp|damasp|day.?ahead|(?<![a-z])dam?(?![a-z])",
    "RT": r"rtlbmp|rtasp|real.?time|(?<![a-z])(?:rt[dm]?|twi)(?![a-z])",
}


def read(sheet: Sheet, limits: Limits) -> Facts | None:
    for position, row in enumerate(sheet.rows[:HEADER_SEARCH_ROWS]):
        if not any("stamp" in cell.lower() or "eastern" in cell.lower() for cell in row.cells):
            continue
        if "time_stamp" not in (names := list(map(_column, row.cells))):
            continue
        if any(name.startswith("east_10_min") for name in names):
            why = "it has reserve prices for East and West, an old layout; give prices by zone as `service_prices`"
            return accounts.left_out(sheet.name, why)
        mark = next((mark for mark in _READERS if mark in names), None)
        if mark and ("name" in names or mark in ("nyiso", "fuel_category") or "location" not in names):
            kind, read_row, stamps = _READERS[mark]
            names = [BESIDE if name in ("nyiso", "ptid") and kind != "price" else name for name in names]
            report = ReportTable(sheet, row, sheet.rows[position + 1 :], names, limits)
            market, stamps = (None, stamps) if stamps else price_market(report)
            return report.facts(kind, read_row, stamps, market)
    return None


@lru_cache(maxsize=4096)
def _column(header: str) -> str:
    name = field_name(header.partition("(")[0].rstrip())
    return next((usual for usual, pattern in _OTHER_HEADERS.items() if re.fullmatch(pattern, name)), name)


def price_market(report: ReportTable) -> tuple[str, Stamps]:
    """The reports have the same columns. An export's headers decide; then stamps within hours; then the name."""
    file_name = re.split(r"[/\\:]", report.sheet.name.lower())[-1]
    exported = (re.match(_EXPORTED, field_name(cell)) for cell in report.header.cells)
    source = next((found[1] for found in exported if found), "")
    if source == "rtc" or re.search(r"(?<![a-z])rtc(?![a-z])|hamlbmp", file_name):
        raise report.refusal(RTC_REFUSED)
    named = [market for market, pattern in _MARKET_IN_NAME.items() if re.search(pattern, file_name)]
    within_hours = sum(bool(re.search(r"[ T]\d\d?:(?!00)\d\d", stamp)) for stamp in report.stamps)
    is_by_interval = 3 * within_hours > len(report.stamps) or re.search("realtime_|rtasp", file_name)
    if source == "rtd" or (not source and is_by_interval):
        return "RT", Stamps.END_INTERVALS
    if source == "twi" or (not source and named == ["RT"]):
        report.note(HOURLY_AVERAGES)
        return "RT", Stamps.BEGIN_HOURS
    if not source and named != ["DA"]:
        report.note(
            f"{MARKET_ASSUMED}, though hourly Real-Time ones look the same; if it is those, give it as --real-time-prices"
        )
    return "DA", Stamps.BEGIN_HOURS


def price(report: ReportTable) -> list[FactRow]:
    """Only the LBMP settles. NYISO posts congestion with the opposite sign to the tariff's."""
    name = report.text("ptid" if "name" not in report.headers and "ptid" in report.headers else "name")
    lbmp = report.number("lbmp")
    row: FactRow = {"subject": name, "lbmp": lbmp}
    if "ptid" in report.headers:
        row["ptid"] = report.text("ptid")
    parts = {}
    for part, column, sign in (
        ("losses", "marginal_cost_losses", 1),
        ("congestion", "marginal_cost_congestion", -1),
        ("congestion", "congestion", 1),
    ):
        if column in report.headers:
            parts[part] = sign * report.number(column)
    if len(parts) == 2:
        parts["energy"] = lbmp - sum(parts.values())
    return [row | parts]


def service_prices(report: ReportTable) -> list[FactRow]:
    prices: FactRow = {name: report.number(column) for name, column in SERVICES.items() if column in report.headers}
    return [{"subject": report.text("name")} | prices]


def _forecast(report: ReportTable) -> list[FactRow]:
    zones = (column for column in report.headers if column not in _NOT_ZONES)
    return [{"subject": report.headers[zone].upper(), "forecast_mw": report.number(zone)} for zone in zones]


def _hourly_load(report: ReportTable) -> list[FactRow]:
    return [{"subject": report.text("name"), "actual_mw": report.number("integrated_load")}]


def _momentary_load(report: ReportTable) -> list[FactRow]:
    """An empty cell is a reading that NYISO missed."""
    return [{"subject": report.text("name"), "actual_mw": report.number("load")}] if report.cells.get("load") else []


def _bid_load(report: ReportTable) -> list[FactRow]:
    """All that the zone bought Day-Ahead, net of virtual supply, as one fixed bid."""
    return [{"subject": report.text("name"), "market": "DA", "fixed_mw": sum(map(report.number, _BID_LOAD))}]


def _fuel_mix(report: ReportTable) -> list[FactRow]:
    return [{"subject": report.text("fuel_category"), "generation_mw": report.number("gen_mw")}]


# By the column that marks each report. What a price's stamps mean depends on its market.
_READERS: dict[str, tuple[str, RowReader, Stamps | None]] = {
    "lbmp": ("price", price, None),
    SERVICES["spin_10"]: ("service_price", service_prices, None),
    "energy_bid_load": ("load_bid", _bid_load, Stamps.BEGIN_HOURS),
    "integrated_load": ("meter_reading", _hourly_load, Stamps.BEGIN_HOURS),
    "fuel_category": ("fuel_mix", _fuel_mix, Stamps.END_INTERVALS),
    "nyiso": ("load_forecast", _forecast, Stamps.BEGIN_HOURS),
    "load": ("meter_reading", _momentary_load, Stamps.BEGIN_INTERVALS),
}
