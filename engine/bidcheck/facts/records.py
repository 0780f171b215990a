"""Rows of a table back to records in bidcheck's own format, and whole tables to and from JSON."""

import json
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from bidcheck.facts import calendar
from bidcheck.facts.fields import ValueType
from bidcheck.facts.fixed import SCALE
from bidcheck.facts.kinds import Kind
from bidcheck.facts.tables import Facts
from bidcheck.tabular import Cells, Table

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
        if len(path) > 1:
            for step in path[:-1]:
                branch = branch.setdefault(step, {}) if isinstance(branch, dict) else branch
        if not isinstance(branch, dict) or path[-1] in branch:
            raise ValueError(f"{path[0]} is given both whole and in parts; use one or the other")
        branch[path[-1]] = value
    return {key: _with_lists(item) if type(item) is dict else item for key, item in record.items()}


def _with_lists(branch: dict[Any, Any]) -> Any:
    branch = {key: _with_lists(item) if type(item) is dict else item for key, item in branch.items()}
    if set(map(type, branch)) == {int}:
        return list(map(branch.get, range(max(branch) + 1)))
    return branch


def tables_to_json(facts: Facts) -> str:
    """Column by column, as the tables hold them. A column that is the same throughout is written once."""
    tables = {}
    for kind, table in facts.tables.items():
        columns = {}
        for name, column in table.columns.items():
            cells = column.to_list() if column.varies or column.given is not True else [column.values]
            if (same := cells.count(cells[0]) == len(cells)) and cells[0] is None:
                continue
            columns[name] = cells[0] if same else cells
        tables[kind] = {"rows": table.height, "columns": columns}
    return json.dumps({"format": TABLES_FORMAT, "tables": tables}, separators=(",", ":"))


def tables_from_json(*texts: str) -> Facts:
    """Several texts are joined, in their order."""
    return tables_of(json.loads(text)["tables"] for text in texts)


def tables_of(parts: Iterable[StoredTables]) -> Facts:
    by_kind = defaultdict(list)
    for part in parts:
        for kind, table in part.items():
            by_kind[kind].append((table["rows"], table["columns"]))
    return Facts({kind: _stacked(stored) for kind, stored in by_kind.items()})


def _stacked(parts: list[tuple[int, dict[str, Any]]]) -> Table:
    if all(height == 1 for height, _ in parts):  # as registrations are stored
        return Table.of_rows([columns for _, columns in parts])
    stacked = {}
    for name in dict.fromkeys(name for _, columns in parts for name in columns):
        cells: list[Any] = []
        for height, columns in parts:
            cells += own if isinstance(own := columns.get(name), list) else [own] * height
        stacked[name] = Cells.of(cells)
    return Table(sum(height for height, _ in parts), stacked)
