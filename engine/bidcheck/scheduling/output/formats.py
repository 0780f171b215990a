"""A schedule as text, JSON, CSV or a page with plots."""

import json
from collections.abc import Iterator
from enum import StrEnum
from itertools import groupby
from typing import IO

import polars as pl

from bidcheck.reports import charts, pages, spreadsheets
from bidcheck.scheduling.result import Record, Schedule

_ROWS_PER_TOPIC = 30
_COLUMNS_PER_BLOCK = 12
_SHOWN = 30
_LONGEST_DAY_HOURS = 25
_EARNINGS = {
    "hours_run": ("Hours run", ",.0f"),
    "mwh": ("MWh", ",.1f"),
    "energy_revenue": ("Energy $", ",.2f"),
    "service_revenue": ("Services $", ",.2f"),
    "bid_cost": ("Bid cost $", ",.2f"),
    "margin": ("Margin $", ",.2f"),
}


class ScheduleFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    CSV = "csv"
    HTML = "html"


def write(schedule: Schedule, format_: ScheduleFormat, out: IO[bytes]) -> None:
    if format_ is ScheduleFormat.TEXT:
        out.writelines(f"{line}\n".encode() for line in text(schedule))
    elif format_ is ScheduleFormat.JSON:
        out.write(to_json(schedule).encode())
    elif format_ is ScheduleFormat.CSV:
        frame = pl.DataFrame(_table(schedule), infer_schema_length=None)
        spreadsheets.write_csv(frame.columns, [frame], out)
    else:
        out.write(to_html(schedule))


def to_json(schedule: Schedule) -> str:
    """A record to a line, so that a finding's line number points at it."""
    members = (
        f"{json.dumps(key)}: "
        + ("[\n " + ",\n ".join(map(json.dumps, value)) + "\n]" if isinstance(value, list) else json.dumps(value))
        for key, value in schedule.to_dict().items()
    )
    return "{" + ",\n".join(members) + "}\n"


def to_html(schedule: Schedule) -> bytes:
    plots = {
        "output MW": charts.stacked,
        "LBMP": charts.lines,
        "interface flow MW": charts.lines,
        "outlook MW": charts.lines,
    }
    if len({each["bids"] for each in schedule.earnings}) > 1:  # the two sets are alternatives, and do not add up
        plots["output MW"] = charts.lines
    drawn = {
        topic: plot(schedule.periods, schedule.series[topic])
        for topic, plot in plots.items()
        if topic in schedule.series
    }
    return pages.render("schedule.html", schedule=schedule, charts=drawn, earnings=_earnings(schedule))


def _earnings(schedule: Schedule) -> list[list[str]]:
    """A table with its headers. Where two sets of bids are compared, each unit's third row is the difference."""
    by_unit: dict[str, dict[str, Record]] = {}
    for each in schedule.earnings:
        by_unit.setdefault(each["unit"], {})[each["bids"]] = each
    sets, rows = list(dict.fromkeys(each["bids"] for each in schedule.earnings)), []
    for unit, own in by_unit.items():
        figures = {f"{unit}, {bids} bids": [own.get(bids, {}).get(name, 0) for name in _EARNINGS] for bids in sets}
        if len(sets) > 1:
            figures[f"{unit}, the difference"] = [new - old for old, new in zip(*figures.values(), strict=True)]
        for label, values in figures.items():
            cells = (f"{value:{form}}" for value, (_, form) in zip(values, _EARNINGS.values(), strict=True))
            rows.append([label if len(sets) > 1 else unit, *cells])
    return [["Unit", *(header for header, _ in _EARNINGS.values())], *rows] if rows else []


def _table(schedule: Schedule) -> list[Record]:
    """The schedule itself where there is one, in a form that can be read back; of a comparison, the earnings."""
    if len({each["bids"] for each in schedule.earnings}) > 1:
        return schedule.earnings
    if schedule.periods and (
        records := schedule.facts.get("day_ahead_schedules") or schedule.facts.get("real_time_schedules")
    ):
        return records
    outputs = schedule.series.get("output MW", {})
    by_period: list[Record] = [
        {"resource": name, "period": label, "energy_mw": mw}
        for name, values in outputs.items()
        for label, mw in zip(schedule.periods, values, strict=True)
    ]
    violations = [violation._asdict() for violation in schedule.violations]
    faults = [{"status": schedule.status, "fault": fault} for fault in schedule.faults]
    return [*(by_period or schedule.actions), *violations, *faults] or [{"status": schedule.headline}]


def text(schedule: Schedule) -> Iterator[str]:
    is_range = bool(schedule.earnings) and len(schedule.periods) > _LONGEST_DAY_HOURS
    for topic, named in () if is_range else schedule.series.items():
        rows = (
            sorted(named.items(), key=lambda item: -sum(map(abs, item[1])))
            if len(named) > _ROWS_PER_TOPIC
            else list(named.items())
        )
        rows = [(name, values) for name, values in rows if any(values) or topic != "ancillary price"]
        width = max(len(name) for name in (topic, *(name for name, _ in rows[:_ROWS_PER_TOPIC])))
        for first in range(0, len(schedule.periods) if rows else 0, _COLUMNS_PER_BLOCK):
            block = slice(first, first + _COLUMNS_PER_BLOCK)
            yield topic.ljust(width) + "".join(
                f"{label.replace('period ', ''):>9}" for label in schedule.periods[block]
            )
            for name, values in rows[:_ROWS_PER_TOPIC]:
                yield name.ljust(width) + "".join(
                    f"{value:9.1f}" if topic.endswith("MW") else f"{value:9.2f}" for value in values[block]
                )
            yield (
                f"... and {len(rows) - _ROWS_PER_TOPIC} more, in the other formats\n"
                if len(rows) > _ROWS_PER_TOPIC
                else ""
            )
    for each in schedule.actions:
        joint = " " if each["action"].endswith("by") else ", "
        mw = "" if each["mw"] is None else f"{joint}{each['mw']:g} MW"
        yield f"{each['when']}: {each['subject']}: {each['action']}{mw}  [{each['cite']}]"
    earnings = _earnings(schedule)
    for label, *cells in earnings:
        yield label.ljust(max(len(row[0]) for row in earnings)) + "".join(cell.rjust(15) for cell in cells)
    if is_range:
        yield "note: The hourly schedules and prices of a range of days are in the other formats."
    for (place, message), _ in list(
        groupby(schedule.left_out, lambda found: (f"{found['file']}:{found['line']}", found["message"]))
    )[:_SHOWN]:
        yield f"left out as rejected: {place}: {message}"
    yield from (
        f"violation: {each.subject}, {each.period}: {each.cause}  [{each.cite}]"
        for each in schedule.violations[:_SHOWN]
    )
    if max(len(schedule.left_out), len(schedule.violations)) > _SHOWN:
        yield "... and more, which JSON lists in full"
    yield from (f"at fault: {fault}" for fault in schedule.faults)
    yield from (f"note: {note}" for note in schedule.notes)
    yield schedule.headline
