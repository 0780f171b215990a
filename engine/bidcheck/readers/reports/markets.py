"""Which market a table of prices is for. NYISO's reports of both have the same columns."""

import re
from collections import defaultdict
from collections.abc import Sequence

from bidcheck.errors import quoted
from bidcheck.facts.fields import field_name
from bidcheck.files.sheets import Row
from bidcheck.readers.reports.table import ReportTable, Stamps

MARKET_ASSUMED = "read as Day-Ahead prices"
EXPORTED = r"(dam|rtd|rtc|twi)_(?:zonal|gen|generator)_"  # begins a header of one of NYISO's custom exports
_RTC = r"(?<![a-z])rtc(?![a-z])|hamlbmp|real_time_15_min"
_RTC_REFUSED = "these are RTC's prices, which are advisory and settle nothing; give RTD's real-time report"
_BY_INTERVAL = r"rtd_(zonal|gen)|real_time_5_min"
_HOURLY = r"twi_(zonal|gen)|real_time_hourly"
_HOURLY_AVERAGES = (
    "read as hourly averages of Real-Time prices, which are exact only for MW that hold for the whole hour"
)
_MARKETS = {
    "DA": r"damlbmp|damasp|day.?ahead|(?<![a-z])dam?(?![a-z])",
    "RT": r"rtlbmp|rtasp|real.?time|(?<![a-z])(?:rt[dm]?|twi)(?![a-z])",
}


def rows_by_label(header: Row, rows: Sequence[Row], names: list[str]) -> dict[str, list[Row]]:
    """By what their Market column says. With no such column, they all have the empty label."""
    if "market" not in names:
        return {"": list(rows)}
    found = defaultdict(list)
    for row in (row for row in rows if row.cells != header.cells):
        found[row.cell(names.index("market"))].append(row)
    return found


def market_of(report: ReportTable, label: str) -> tuple[str, Stamps]:
    """The Market column decides; then the headers; then stamps within hours; then the title, the tab and the file's name."""
    headers = " ".join(map(field_name, report.header.cells))
    stated = label.lower() or headers
    file_name = re.split(r"[/\\:]", report.sheet.file.lower())[-1]
    about = [report.title.lower(), report.sheet.title.lower(), file_name]
    if re.search(_RTC, stated) or (not label and any(re.search(_RTC, words) for words in about)):
        raise report.refusal(_RTC_REFUSED)
    market = _named_in(stated)
    if label and not market:
        report.note(f"its Market column says {quoted(label)}, which is neither DA nor RT, and so is not heeded")
    report.used.add("market")
    within_hours = sum(bool(re.search(r"[ T]\d\d?:(?!00)\d\d", stamp)) for stamp in report.stamps)
    looks_by_interval = 3 * within_hours > len(report.stamps) or re.search("realtime_|rtasp", file_name)
    if re.search(_BY_INTERVAL, stated) or (looks_by_interval and market != "DA" and not re.search(_HOURLY, stated)):
        return "RT", Stamps.END_INTERVALS
    market = market or next(filter(None, map(_named_in, about)), None)
    if market == "RT":
        report.note(_HOURLY_AVERAGES)
    elif market is None:
        report.note(
            f"{MARKET_ASSUMED}, though hourly Real-Time ones look the same; if it is those, give it as --real-time-prices"
        )
    return market or "DA", Stamps.BEGIN_HOURS


def _named_in(words: str) -> str | None:
    named = [market for market, pattern in _MARKETS.items() if re.search(pattern, words)]
    return named[0] if len(named) == 1 else None
