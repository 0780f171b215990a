"""Rows of one table that cover the same hour. Where something that was not read tells them apart, one would be lost."""

from collections.abc import Iterator, Sequence

from bidcheck.errors import Problem
from bidcheck.facts import calendar
from bidcheck.files.sheets import Row
from bidcheck.readers.sheets.columns import DAY, HOURS, Column
from bidcheck.readers.sheets.defaults import BY_MAP
from bidcheck.readers.sheets.layout import Layout
from bidcheck.readers.sheets.leftovers import WAY_OUT
from bidcheck.readers.sheets.vocabulary import DURATION, HOUR_ENDING, LAST_DAY, LAST_HOUR
from bidcheck.tabular import Table


def collapses(layout: Layout, table: Table, rows: Sequence[Row], unread: Sequence[Column]) -> Iterator[Problem]:
    """In a plain table, a later row for the same hours is a correction, and a rule warns of it."""
    kind, sheet = layout.kind, layout.sheet
    if kind.name in ("curve_row", "complete", "requirement", "deficiency", "violation", "demand_call"):
        return  # a party has several of these for one time
    keys = ("market", "hour", "start", "submitted_at", "valid_from", "deletes", "run", "run_at", "bid_hour")
    groups = table.groups(table["subject"].mapped(str.upper), *(name for name in keys if name in table))
    if len(groups.firsts) == table.height:
        return
    by_line, lines, is_amendment = {row.line: row for row in rows}, table["line"].to_list(), table.get("based_on")
    earlier: dict[int, int] = {}
    seen = set()
    for position, group in enumerate(groups.of_row.tolist()):
        pair = earlier.get(group), lines[position]
        earlier[group] = pair[1]
        if pair[0] is None or pair in seen or is_amendment[position]:
            continue
        seen.add(pair)
        if found := _why_not_plain(layout, by_line[pair[0]], by_line[pair[1]], unread):
            why, column = found
            whose = f"{table['subject'][position]}{', ' + calendar.hour_text(table['hour'][position]) if kind.hourly else ''}"
            cause = f"two rows are for the same {'hour' if kind.hourly else 'party'} ('rows {pair[0]} and {pair[1]}, {whose}'), and {why}"
            cell = sheet.cell_name(pair[1], column.position if column else 0)
            yield Problem(sheet.name, pair[1], cause, None, column.label if column else None, cell)


def _why_not_plain(layout: Layout, one: Row, other: Row, unread: Sequence[Column]) -> tuple[str, Column | None] | None:
    read = [each for each in layout.columns if each.is_read]
    if all(one.cell(each.position) == other.cell(each.position) for each in (*read, *unread)):
        return None
    steps = [
        each for each in read if each.paths and each.paths[0][1:2] == (0,) and not any(map(str.isdigit, each.header))
    ]
    if any(one.cell(each.position) != other.cell(each.position) for each in steps):
        return "each gives one step. Put an hour's steps on one row, under MW1, Price1, MW2, Price2 and so on", steps[0]
    if apart := next((each for each in unread if one.cell(each.position) != other.cell(each.position)), None):
        return f"this column, which is not read, tells them apart. {WAY_OUT}", apart
    if hidden := layout.sheet.hidden_lines & {one.line, other.line}:
        return (
            f"{'both are' if len(hidden) > 1 else 'one is'} hidden; unhide the rows, and delete the one not meant",
            None,
        )
    hours = layout.column_of(HOURS, HOUR_ENDING)
    if hours and one.cell(hours.position) and not other.cell(hours.position):
        return "the later names no hours, so it would replace the whole day; give its hours, or delete it", hours
    keys = [layout.defaults.values.get(path) for path in (DAY, (layout.kind.subject,))]
    is_plain = not (
        any(default and default.source != BY_MAP for default in keys)
        or (
            layout.kind.hourly
            and HOURS in layout.paths
            and not (hours or layout.across or ("start",) in layout.paths or _has_dated_hours(layout))
        )
        or layout.paths & {DURATION, LAST_DAY, LAST_HOUR}
        or steps
    )
    return None if is_plain else ("only one could stand; delete the one not meant, or give each its own hours", hours)


def _has_dated_hours(layout: Layout) -> bool:
    column = layout.column_of(("day_and_hour",))
    return bool(column and not column.is_loose and layout.kind.bid)
