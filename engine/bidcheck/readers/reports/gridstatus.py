"""NYISO's prices as the gridstatus library gives them, saved from pandas.

Its congestion has the tariff's sign. It begins each Real-Time interval five minutes before its end, even one that was
shorter, so only the end is a true time.
"""

import re

from bidcheck.facts.fields import field_name
from bidcheck.facts.tables import Facts
from bidcheck.files.sheets import HEADER_SEARCH_ROWS, Row, Sheet
from bidcheck.limits import Limits
from bidcheck.readers.reports import published
from bidcheck.readers.reports.markets import market_of, rows_by_label
from bidcheck.readers.reports.published import SERVICES
from bidcheck.readers.reports.table import BESIDE, ReportTable, Stamps

_STARTS = ("interval_start_utc", "interval_start", "interval_start_local", "time")
_ENDS = ("interval_end_utc", "interval_end", "interval_end_local")
_AS_PUBLISHED = {
    "location": "name",
    "zone": "name",
    "timezone": "time_zone",
    "tz": "time_zone",
    "lmp": "lbmp",
    "loss": "marginal_cost_losses",
    "10_min_spin_reserves": SERVICES["spin_10"],
    "10_min_non_spin_reserves": SERVICES["non_sync_10"],
    "30_min_reserves": SERVICES["spin_30"],
    "regulation_capacity": SERVICES["regulation"],
} | dict.fromkeys((*_STARTS, *_ENDS, "location_type", "energy", "index", "unnamed:_0"), BESIDE)
_OF_OWN_TABLES = ("day", "date", "hours", "hour", "hb", "he", "start", "end")
_MIDNIGHT_IN_UTC = r"[ T]0?[45]:00(:00)?$"  # New York's, where pandas had to drop the zone for Excel


def read(sheet: Sheet, limits: Limits) -> Facts | None:
    for position, header in enumerate(sheet.rows[:HEADER_SEARCH_ROWS]):
        names = [field_name(cell) for cell in header.cells]
        has_prices = "lmp" in names or "10_min_spin_reserves" in names
        if not has_prices or set(names).isdisjoint((*_STARTS, *_ENDS)) or not set(names).isdisjoint(_OF_OWN_TABLES):
            continue
        by_market = rows_by_label(header, sheet.rows[position + 1 :], names)
        return Facts.joined(_of_market(sheet, header, rows, label, limits) for label, rows in by_market.items() if rows)
    return None


def _of_market(sheet: Sheet, header: Row, rows: list[Row], label: str, limits: Limits) -> Facts:
    names = [field_name(cell) for cell in header.cells]
    start, end = (next((name for name in options if name in names), None) for options in (_STARTS, _ENDS))

    def table(stamp: str | None) -> ReportTable:
        held = ["time_stamp" if name == stamp else _AS_PUBLISHED.get(name, name) for name in names]
        return ReportTable(sheet, header, rows, held, limits)

    report = table(start or end)
    market, stamps = market_of(report, label)
    if stamps is Stamps.BEGIN_HOURS and start is None:
        raise report.refusal("hourly prices need the column Interval Start")
    if stamps is Stamps.END_INTERVALS:
        is_end_alike = end is not None and (start is None or start.endswith("utc") == end.endswith("utc"))
        report, stamps = (table(end), stamps) if is_end_alike else (report, Stamps.BEGIN_FIVE_MINUTES)
    report.used.add("market")
    if (
        not (report.is_utc or "time_zone" in report.headers)
        and start in ("interval_start", "time")
        and re.search(_MIDNIGHT_IN_UTC, rows[0].cell(names.index(start)))
    ):
        report.note(
            "its times have no offset, so are taken as New York's; if they are UTC, head the column Interval Start UTC"
        )
    if "lmp" in names:
        return report.facts("price", published.price, stamps, market)
    return report.facts("service_price", published.service_prices, stamps, market)
