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
    drawn = {
        topic: plot(schedule.periods, schedule.series[topic])
        for topic, plot in plots.items()
        if topic in schedule.series
    }
    return pages.render("schedule.html", schedule=schedule, charts=drawn)


def _table(schedule: Schedule) -> list[Record]:
    """The schedule itself where there is one, in a form that can be read back."""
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
    for topic, named in schedule.series.items():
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
