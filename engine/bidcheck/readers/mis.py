"""The header of an MIS upload or download, and the choice of a reader for its rows."""

import re

from bidcheck.errors import InputError, Problem, quoted, suggestion
from bidcheck.facts.fields import field_name
from bidcheck.facts.kinds import DOWNLOAD, UPLOAD
from bidcheck.facts.notation import Notation
from bidcheck.facts.tables import Facts
from bidcheck.files.sheets import HEADER_SEARCH_ROWS, Row, Sheet
from bidcheck.limits import Limits
from bidcheck.readers import mis_rows
from bidcheck.readers.collector import CellError, Collector

_RECORD = re.compile(r"\s*([A-Za-z_ ]{1,40}?)\s*=([^&]*)&?")
_OPENING_RECORD = re.compile(r"(BID.TYPE|USERID|PASSWORD|TIME.STAMP|DATA.ROWS|QUERY.TYPE)\s*=", re.I)


def read(sheet: Sheet, limits: Limits) -> Facts | None:
    openings = (n for n, row in enumerate(sheet.rows[:HEADER_SEARCH_ROWS]) if _OPENING_RECORD.match(row.cells[0]))
    if (start := next(openings, None)) is None:
        return None
    header, rows = _split_header(sheet.rows[start:])
    is_download = "TIME_STAMP" in header
    readers = mis_rows.DOWNLOADS if is_download else mis_rows.UPLOADS
    line, bid_type = header.get("BID_TYPE", (sheet.rows[start].line, None))
    if bid_type is None:
        raise InputError(Problem(sheet.name, line, "the header has no BID_TYPE record"))
    if (read_row := readers.get(field_name(bid_type).upper())) is None:
        hint = suggestion(bid_type, readers) or f"; bidcheck reads {', '.join(readers)}"
        raise InputError(Problem(sheet.name, line, f"{quoted(bid_type)} is not supported{hint}", "BID_TYPE"))

    shown = Notation.shown_by((cell for row in rows for cell in row.cells), sheet.delimiter)
    collector = Collector(sheet.name, limits, DOWNLOAD if is_download else UPLOAD, shown._replace(day_first=False))
    _check_row_count(collector, header, len(rows), line)
    if not is_download and (sheet.delimiter != "," or shown.decimal_mark != "." or start):
        collector.note("NYISO takes an upload only as comma-separated text that begins with its header; save it so")
    for row in rows:
        try:
            read_row(collector, row)
        except CellError as error:
            collector.problem(row.line, str(error), error.label)
    return collector.facts()


def _split_header(rows: list[Row]) -> tuple[dict[str, tuple[int, str]], list[Row]]:
    header: dict[str, tuple[int, str]] = {}
    for position, row in enumerate(rows):
        rest = row.cells[0]
        while record := _RECORD.match(rest):
            name = record[1].upper().replace(" ", "_")
            header[name] = (row.line, record[2].strip(' "'))
            rest = rest[record.end() :]
        if rest.strip("& ") or rest == row.cells[0]:
            return header, [Row(row.line, [rest.strip(' "'), *row.cells[1:]]), *rows[position + 1 :]]
    return header, []


def _check_row_count(collector: Collector, header: dict[str, tuple[int, str]], found: int, first_line: int) -> None:
    line, declared = header.get("DATA_ROWS", (first_line, None))
    if declared is None:
        collector.problem(line, f"is missing; add DATA_ROWS={found}&", "DATA_ROWS")
    elif declared.lstrip("0") != str(found).lstrip("0") or not declared:
        cause = f"says {quoted(declared)}, but the file has {found} data rows; NYISO would refuse the whole file"
        collector.problem(line, cause, "DATA_ROWS")
