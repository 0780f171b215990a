"""Rows of a table back to records in bidcheck's own format, and whole tables to and from JSON."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

import polars as pl

from bidcheck.facts import calendar
from bidcheck.facts.fields import ValueType
from bidcheck.facts.fixed import SCALE
from bidcheck.facts.kinds import KINDS, Kind
from bidcheck.facts.tables import Facts, dtype_of

FieldPath = tuple[str | int, ...]
StoredTables = dict[str, dict[str, Any]]  # by kind: the number of rows, and the columns
TABLES_FORMAT = 1


def record_of(kind: Kind, row: Mapping[str, Any]) -> dict[str, Any]:
    values: dict[FieldPath, Any] = {(kind.subject,): row["subject"]}
    for column, cell in row.items():
        name, _, position = column.partition("#")
        if cell is not None and name in kind.given_fields:
            *parents, last = ["from"] if name == "valid_from" else name.split(".")
            path: FieldPath = (*parents, last)
            if position:
                path = (*parents, int(position), last) if kind.fields[name].in_listed_record else (*path, int(position))
            values[path] = plain_value(kind.fields[name].type, cell)
    if ("start",) in values:
        del values["day",]
    elif kind.hourly:
        values["hours",] = calendar.hour_label(row["hour"])
    return nested(values)


def plain_value(type_: ValueType, cell: Any) -> Any:
    if type_ is ValueType.NUMBER:
        return cell // SCALE if cell % SCALE == 0 else cell / SCALE  # 15 digits at most, which print exactly
    if type_ is ValueType.TIME:
        return calendar.iso_time(cell)
    return calendar.iso_day(cell) if type_ is ValueType.DAY else cell


def nested(values: Mapping[FieldPath, Any]) -> dict[str, Any]:
    """Flat cells as the mappings and lists that the models take. A gap in a list stays a gap."""
    record: dict[Any, Any] = {}
    for path, value in values.items():
        branch = record
        for step in path[:-1]:
            branch = branch.setdefault(step, {}) if isinstance(branch, dict) else branch
        if not isinstance(branch, dict) or path[-1] in branch:
            raise ValueError(f"{path[0]} is given both whole and in parts; use one or the other")
        branch[path[-1]] = value
    return {key: _with_lists(value) for key, value in record.items()}


def _with_lists(value: Any) -> Any:
    if type(value) is not dict or not value:
        return value
    if all(isinstance(key, int) for key in value):
        return [_with_lists(value.get(position)) for position in range(max(value) + 1)]
    return {key: _with_lists(item) for key, item in value.items()}


def tables_to_json(facts: Facts) -> str:
    """Column by column, as the tables hold them. A column that is the same throughout is written once."""
    tables = {}
    for kind, frame in facts.tables.items():
        columns = {}
        for series in frame:
            cells = series.to_list()
            if (same := cells.count(cells[0]) == len(cells)) and cells[0] is None:
                continue
            columns[series.name] = cells[0] if same else cells
        tables[kind] = {"rows": frame.height, "columns": columns}
    return json.dumps({"format": TABLES_FORMAT, "tables": tables}, separators=(",", ":"))


def tables_from_json(*texts: str) -> Facts:
    """Several texts are joined, in their order."""
    return tables_of(json.loads(text)["tables"] for text in texts)


def tables_of(parts: Iterable[StoredTables]) -> Facts:
    heights: Counter[str] = Counter()
    tables: defaultdict[str, defaultdict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))
    for kind, table in (item for part in parts for item in part.items()):
        for name, cells in table["columns"].items():
            column = tables[kind][name]
            column += [None] * (heights[kind] - len(column))
            column += cells if isinstance(cells, list) else [cells] * table["rows"]
        heights[kind] += table["rows"]

    def series(kind: str, name: str, cells: list[Any]) -> pl.Series:
        return pl.Series(name, cells + [None] * (heights[kind] - len(cells)), dtype_of(KINDS[kind], name))

    return Facts({kind: pl.DataFrame([series(kind, *each) for each in tables[kind].items()]) for kind in tables})
