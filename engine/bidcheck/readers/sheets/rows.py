"""The rows of a table, as facts."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import compress
from typing import Any

from bidcheck.errors import InputError, quoted
from bidcheck.facts.fields import ValueType
from bidcheck.facts.hours import usual_count
from bidcheck.facts.notation import Notation, parse_number
from bidcheck.facts.records import FieldPath, nested
from bidcheck.facts.tables import Facts
from bidcheck.files.documents import load_documents
from bidcheck.files.sheets import Row, Sheet
from bidcheck.limits import Limits
from bidcheck.readers.collector import CellError, Collector
from bidcheck.readers.sheets import headers, hours
from bidcheck.readers.sheets.column_maps import ColumnMap
from bidcheck.readers.sheets.layout import Column, Layout, layout_of, market_in_title

_MOST_HOURS = 25
Values = dict[FieldPath, Any]


def read(sheet: Sheet, limits: Limits, column_maps: Sequence[ColumnMap] = ()) -> Facts | None:
    """The facts of a table whose header names the fields of some kind; None if no row does."""
    if (layout := layout_of(sheet, column_maps)) is None:
        return None
    if problems := layout.problems(sheet.name):
        raise InputError(*problems)
    rows = [row for row in sheet.rows[layout.position + 1 :] if row.cells != layout.header.cells]
    collector = Collector(sheet.name, limits)
    if layout.kind.hourly and len(rows) * _MOST_HOURS > limits.fact_hours:
        collector.refuse_too_many_hours(_least_hours(layout, rows))
    collector.notation = Notation.shown_by(_pieces(layout, rows), sheet.delimiter)
    defaults, named = _defaults(sheet, layout, collector), set()
    for line, values in _records(layout, rows, collector):
        try:
            values = _with_hours(_with_defaults(values, defaults), collector.notation)
            other_name = values.pop(headers.OTHER_NAME, None) if "ptid" not in layout.kind.fields else None
            name = values.setdefault((layout.kind.subject,), other_name)
            if other_name not in (None, name) and (name, other_name) not in named:
                named.add((name, other_name))
                collector.add("alias", {"name": name, "ptid": other_name}, line)
            collector.add(layout.kind.name, nested(values), line)
        except ValueError as error:
            _report(collector, line, error)
    return collector.facts()


def _least_hours(layout: Layout, rows: list[Row]) -> Iterator[tuple[int, int]]:
    paths = [column and column.path for column in layout.columns]
    place = next((paths.index(path) for path in (("hours",), headers.HOUR_ENDING) if path in paths), None)
    if place is not None or not (layout.gives("hours") or layout.fields & {"start", headers.DAY_AND_HOUR[0]}):
        yield from (
            (row.line, usual_count(None if place is None else "".join(row.cells[place : place + 1]))) for row in rows
        )


def _report(collector: Collector, line: int, error: ValueError) -> None:
    collector.problem(line, str(error), error.label if isinstance(error, CellError) else None)


def _defaults(sheet: Sheet, layout: Layout, collector: Collector) -> Values:
    """What every row takes unless it says otherwise. Whatever is assumed or passed over is noted."""
    defaults: Values = {path: _without_lines(value) for path, value in layout.constants.items()}
    if layout.column_map:
        collector.note(f"read with the column map {layout.column_map.name}")
    if unread := [
        quoted(cell) for cell, each in zip(layout.header.cells, layout.columns, strict=True) if cell and not each
    ]:
        collector.note(
            f"passed over the {'column' if len(unread) == 1 else 'columns'} {', '.join(unread)}, which bidcheck has no use for"
        )
    if headers.HOUR_ENDING[0] in layout.fields or (
        layout.column_map and layout.column_map.across and layout.column_map.across.is_ending
    ):
        collector.repeated_hour = f"hour ending {hours.SECOND_TWO}"
        collector.note("its hours are hour ending (HE); findings name an hour by its beginning, so HE 15 is hour 14")
    if layout.kind.bid and layout.kind.model.model_fields["market"].is_required() and not layout.gives("market"):
        defaults["market",] = (market := market_in_title(sheet, layout)) or "DA"
        words = f"{'Real-Time' if market == 'RT' else 'Day-Ahead'}, {'as its title says' if market else 'by default'}"
        collector.note(f"no column gives the market, so the bids are taken as {words}")
    return defaults


def _with_defaults(values: Values, defaults: Values) -> Values:
    """A constant for a whole list, such as the curve, gives way to any cell of it."""
    roots = {path[0] for path in values}
    return {path: value for path, value in defaults.items() if len(path) > 1 or path[0] not in roots} | values


def _with_hours(values: Values, notation: Notation) -> Values:
    try:
        if cell := values.pop(headers.HOUR_ENDING, None):
            values["hours",] = hours.from_hour_ending(str(cell))
        if cell := values.pop(headers.DAY_AND_HOUR, None):
            values["day",], values["hours",] = hours.day_and_hour(str(cell), notation)
    except ValueError as error:
        raise CellError("hours", str(error)) from error
    return values


def _records(layout: Layout, rows: list[Row], collector: Collector) -> Iterator[tuple[int, Values]]:
    """One for each row; or, where hours are laid out across, one for each hour of the rows that belong together."""
    across = layout.column_map.across if layout.column_map else None
    by_hour: dict[tuple[object, ...], tuple[int, Values]] = {}
    for row in rows:
        try:
            cells = list(_cells(layout, row))
            values = {each.path: _value(cell, each, collector) for cell, each in cells if each.path and not each.hour}
            if across is None:
                yield row.line, values
                continue
            for label, path, value in _hourly_cells(layout, cells, collector):
                key = (label, repr(values), None if across.field_in else row.line)
                hour = {headers.HOUR_ENDING if across.is_ending else ("hours",): label}
                if path in (record := by_hour.setdefault(key, (row.line, values | hour))[1]):
                    raise CellError(headers.name_of(path), "is given twice for the same hours")
                record[path] = value
        except ValueError as error:
            _report(collector, row.line, error)
    yield from by_hour.values()


def _cells(layout: Layout, row: Row) -> Iterator[tuple[str, Column]]:
    for position, cell in enumerate(row.cells):
        if cell and not any(layout.header.cells[position : position + 1]):
            raise CellError(f"column {position + 1}", "has a value but no header; is a comma inside a value unquoted?")
        if cell and (column := layout.columns[position]):
            yield cell, column


def _hourly_cells(
    layout: Layout, cells: list[tuple[str, Column]], collector: Collector
) -> Iterator[tuple[str, FieldPath, Any]]:
    label = next((cell for cell, column in cells if column.names_field), "")
    named = layout.column(label) if label else None
    for cell, column in cells:
        if column.hour and not (column.path or named):
            raise ValueError(f"{quoted(label)} names no field; say what it is under `columns` in the column map")
        if column.hour and (holds := named or column).path:
            yield column.hour, holds.path, _value(cell, holds, collector)


def _value(cell: str, column: Column, collector: Collector) -> Any:
    try:
        if column.factor != 1:
            converted = f"{parse_number(cell, collector.notation) * column.factor:.9f}"
            return converted.replace(".", collector.notation.decimal_mark or ".")
        if len(column.path) == 1 and re.match(r"\[?\s*\{", cell) and cell.endswith(("}", "]")):
            return _without_lines(load_documents("", cell, collector.limits)[0])
    except (InputError, ValueError) as error:
        cause = error.problems[0].cause if isinstance(error, InputError) else str(error)
        raise CellError(headers.name_of(column.path), cause) from error
    return cell


def _pieces(layout: Layout, rows: list[Row]) -> Iterable[str]:
    """The values that show a file's notation. The hours `14,15` or a name `1.5` say nothing of its decimal mark."""
    telling = {spec.root for spec in layout.kind.fields.values() if spec.type is not ValueType.TEXT} - {"hour"}
    telling |= {"from", str(headers.DAY_AND_HOUR[0])}
    columns = [bool(each and (each.hour or telling.intersection(each.path[:1]))) for each in layout.columns]
    cells = {cell for row in rows for cell in compress(row.cells, columns)}
    return (piece.strip() for cell in cells if not cell.startswith(("[", "{")) for piece in re.split("[;@|]", cell))


def _without_lines(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _without_lines(item) for key, item in value.items()}
    return [_without_lines(item) for item in value] if isinstance(value, list) else value
