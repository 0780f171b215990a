"""NYISO's public reports of prices, loads, load forecasts and the fuel mix, and its custom exports of prices."""

import re
from functools import lru_cache

from bidcheck.facts.fields import field_name
from bidcheck.facts.tables import FactRow, Facts
from bidcheck.files.sheets import HEADER_SEARCH_ROWS, Sheet
from bidcheck.limits import Limits
from bidcheck.readers import accounts
from bidcheck.readers.reports.markets import EXPORTED, market_of, rows_by_label
from bidcheck.readers.reports.table import BESIDE, ReportTable, RowReader, Stamps

SERVICES = {
    "spin_10": "10_min_spinning_reserve",
    "non_sync_10": "10_min_non_synchronous_reserve",
    "spin_30": "30_min_operating_reserve",
    "non_sync_30": "30_min_operating_reserve",
    "regulation": "nyca_regulation_capacity",
}
_NOT_ZONES = ("time_stamp", "time_zone", "nyiso", BESIDE)
_BID_LOAD = ("energy_bid_load", "bilateral_load", "price_cap_load", "virtual_load", "virtual_supply")
_OTHER_HEADERS = {
    "time_stamp": r"eastern_date_hour|rt[cd]_end_time_stamp|timestamp",
    "time_zone": r"\w+_time_zone|timezone|tz",
    "name": r"(?:zone|gen|generator)_name",
    "ptid": r"(?:zone|gen|generator)_ptid",
    "lbmp": EXPORTED + "lbmp|(?:dam?|rt[dm]?|day_ahead|real_time)_lbmp",
    "marginal_cost_losses": EXPORTED + "losses",
    "marginal_cost_congestion": EXPORTED + "congestion",
    "gen_mw": "gen_mwh",
    "market": r"mkt|market_(?:type|run)|(?:dam?|day_ahead)_?(?:or_|/)?(?:rtm?|ham|real_time)",
    BESIDE: r"nyca_regulation_movement|\w+_price_version|unnamed.*|index",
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
            if stamps:
                return ReportTable(sheet, row, sheet.rows[position + 1 :], names, limits).facts(kind, read_row, stamps)
            parts = []
            for label, rows in rows_by_label(row, sheet.rows[position + 1 :], names).items():
                report = ReportTable(sheet, row, rows, names, limits)
                market, stamps_of_market = market_of(report, label)
                parts.append(report.facts(kind, read_row, stamps_of_market, market))
            return Facts.joined(parts)
    return None


@lru_cache(maxsize=4096)
def _column(header: str) -> str:
    name = field_name(header.partition("(")[0].rstrip())
    return next((usual for usual, pattern in _OTHER_HEADERS.items() if re.fullmatch(pattern, name)), name)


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
