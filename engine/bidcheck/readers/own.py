"""bidcheck's own format: YAML or JSON documents, or the same fields as the columns of a table."""

import re
from collections.abc import Iterable
from functools import cache
from itertools import compress
from typing import Any

from bidcheck.errors import InputError, Problem, quoted, suggestion
from bidcheck.facts.fields import UnknownKeyError, ValueType, field_name
from bidcheck.facts.kinds import KINDS_BY_KEY, Kind
from bidcheck.facts.notation import Notation
from bidcheck.facts.records import FieldPath, nested
from bidcheck.facts.tables import Facts
from bidcheck.files.documents import LinedDict, LinedList, load_documents
from bidcheck.files.sheets import HEADER_SEARCH_ROWS, Row, Sheet
from bidcheck.limits import MAX_LIST_ITEMS, Limits
from bidcheck.readers.collector import CellError, Collector

FORMAT_VERSION = "1"
RESULT_KEYS = ("run", "id", "status", "objective", "gap", "ruleset", "report")  # beside the facts that a run writes
OWN_PREFIX = "x-"  # of a key or column that is the user's own, and is not read
_NOT_READ: FieldPath = ()
_UNIT_IN_BRACKETS = re.compile(r"\s*[(\[].*[)\]]$")


def read_documents(name: str, documents: Iterable[Any], limits: Limits) -> Facts:
    collector = Collector(name, limits)
    for document in documents:
        if not isinstance(document, LinedDict | None):
            collector.problem(1, "expected lists under keys such as supply_bids and resources")
        elif document:
            for key, records in document.items():
                if not (key in RESULT_KEYS and "run" in document):
                    _read_section(collector, key, records, document.lines.get(key, 1))
    return collector.facts()


def _is_users_own(key: str) -> bool:
    return key.lower().startswith(OWN_PREFIX)


def _read_section(collector: Collector, key: str, records: Any, line: int) -> None:
    if key == "$schema" or _is_users_own(key) or (key == "format" and records == FORMAT_VERSION):
        return
    if (kind := KINDS_BY_KEY.get(field_name(key))) is None:
        collector.problem(line, f"unknown key {quoted(key)}{suggestion(key, KINDS_BY_KEY)}")
    elif isinstance(records, LinedList):
        for record, record_line in zip(records, records.lines, strict=True):
            collector.add(kind.name, record, record_line)
    elif isinstance(records, dict):
        collector.add(kind.name, records, line)
    elif records is not None:
        collector.problem(line, "expected a list of records", key)


def read_table(sheet: Sheet, limits: Limits) -> Facts | None:
    """The facts of a table whose header names the fields of some kind; None if no row does."""
    candidates = [
        (_fit(kind, row), -position, kind)
        for position, row in enumerate(sheet.rows[:HEADER_SEARCH_ROWS])
        for kind in KINDS_BY_KEY.values()
    ]
    (matches, *_), position, kind = max(candidates, key=lambda candidate: candidate[:2])
    if matches < 2:
        return None
    header, *rows = sheet.rows[-position:]
    paths = _header_paths(sheet.name, kind, header)
    notation = Notation.shown_by(_pieces(kind, paths, rows), sheet.delimiter)
    collector = Collector(sheet.name, limits, notation=notation)
    for row in rows:
        if row.cells != header.cells:
            try:
                collector.add(kind.name, nested(_values(row, paths, limits)), row.line)
            except ValueError as error:
                collector.problem(row.line, str(error), error.label if isinstance(error, CellError) else None)
    return collector.facts()


def _pieces(kind: Kind, paths: list[FieldPath | None], rows: list[Row]) -> Iterable[str]:
    """The values that show a file's notation. The hours `14,15` or a name `1.5` say nothing of its decimal mark."""
    telling = {spec.root for spec in kind.fields.values() if spec.type is not ValueType.TEXT} - {"hour"} | {"from"}
    columns = [bool(path and path[0] in telling) for path in paths]
    cells = {cell for row in rows for cell in compress(row.cells, columns)}
    return (piece.strip() for cell in cells if not cell.startswith(("[", "{")) for piece in re.split("[;@|]", cell))


def _values(row: Row, paths: list[FieldPath | None], limits: Limits) -> dict[FieldPath, Any]:
    values: dict[FieldPath, Any] = {}
    for position, cell in enumerate(row.cells):
        if not cell or paths[position : position + 1] == [_NOT_READ]:
            continue
        if position >= len(paths) or (path := paths[position]) is None:
            raise CellError(f"column {position + 1}", "has a value but no header; is a comma inside a value unquoted?")
        if len(path) == 1 and re.match(r"\[?\s*\{", cell) and cell.endswith(("}", "]")):
            try:
                values[path] = _without_lines(load_documents("", cell, limits)[0])
            except InputError as error:
                raise CellError(str(path[0]), error.problems[0].cause) from error
        else:
            values[path] = cell
    return values


def _without_lines(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _without_lines(item) for key, item in value.items()}
    return [_without_lines(item) for item in value] if isinstance(value, list) else value


def _fit(kind: Kind, row: Row) -> tuple[int, int, int]:
    """More matching columns win, then fewer required ones missing, then the kind with fewer fields."""
    roots = {path[0] for cell in row.cells if (path := _column_path(kind, cell))}
    required = {field.alias or name for name, field in kind.model.model_fields.items() if field.is_required()}
    return len(roots), -len(required - set(map(field_name, row.cells))), -len(kind.fields)


def _header_paths(name: str, kind: Kind, header: Row) -> list[FieldPath | None]:
    paths = [_NOT_READ if _is_users_own(cell) else _column_path(kind, cell) for cell in header.cells]
    problems = []
    for position, (cell, path) in enumerate(zip(header.cells, paths, strict=True)):
        if cell and path is None:
            cause = f"read as {kind.key}: {UnknownKeyError(cell, list(_columns(kind.key)))}"
            cause += f" (a column of your own needs a header that begins with {OWN_PREFIX})"
            problems.append(Problem(name, header.line, cause, f"column {position + 1}"))
        elif path and path in paths[:position]:
            problems.append(Problem(name, header.line, f"{quoted(cell)} is given twice", f"column {position + 1}"))
    if problems:
        raise InputError(*problems)
    return paths


def _column_path(kind: Kind, header: str) -> FieldPath | None:
    name = field_name(_UNIT_IN_BRACKETS.sub("", header[:100]).replace(".", "_"))
    columns = _columns(kind.key)
    if name in columns:
        return columns[name]
    stem, _, number = name.rpartition("_")
    if number.isdecimal() and 1 <= int(number) <= MAX_LIST_ITEMS and 0 in (path := columns.get(f"{stem}_1", ())):
        return tuple(int(number) - 1 if step == 0 else step for step in path)
    return None


@cache
def _columns(key: str) -> dict[str, FieldPath]:
    """Each header that a table may have: `uol_n`, `reserve_prices_spin_10`, and `curve_mw_1` for a list's items."""
    kind = KINDS_BY_KEY[key]
    columns: dict[str, FieldPath] = {name: (name,) for name in kind.model.key_list()}
    columns |= {spelling: (name,) for spelling, name in kind.model.other_spellings.items()}
    for spec in kind.fields.values():
        *parents, last = spec.name.split(".")
        if spec.many:
            columns[spec.name.replace(".", "_") + "_1"] = (
                (*parents, 0, last) if spec.in_listed_record else (*parents, last, 0)
            )
        if parents and not spec.in_listed_record:
            columns[spec.name.replace(".", "_")] = (*parents, last)
    return columns
