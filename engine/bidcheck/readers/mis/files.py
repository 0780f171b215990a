"""An MIS file as facts: the choice of a reader for its rows, and for an upload, the facts of its form."""

from contextlib import suppress

from bidcheck.errors import InputError, Problem, quoted, suggestion
from bidcheck.facts import calendar
from bidcheck.facts.hours import runs
from bidcheck.facts.kinds import DOWNLOAD, KINDS, UPLOAD
from bidcheck.facts.notation import Notation, parse_time
from bidcheck.facts.requests import BID_KINDS
from bidcheck.facts.tables import Facts
from bidcheck.files.sheets import Row, Sheet
from bidcheck.limits import Limits
from bidcheck.readers.collector import CellError, Collector
from bidcheck.readers.mis import downloads, form, templates, uploads
from bidcheck.readers.mis.header import Header, header_of
from bidcheck.readers.mis.rows import PlacedRow, in_todays_layout

_UNREAD = ("CREDIT_CHECK",)


def read(sheet: Sheet, limits: Limits) -> Facts | None:
    if (header := header_of(sheet)) is None:
        return None
    is_download = "TIME_STAMP" in header.records
    _refuse_unknown_template(sheet.name, header, is_download)
    collector = Collector(sheet.name, limits, DOWNLOAD if is_download else UPLOAD)
    if header.bid_type == "GEN_BID" and not is_download:
        collector.refuse_too_many_hours((row.line, uploads.duration_of(row)) for row in header.rows)
    shown = Notation.shown_by((cell for row in header.rows for cell in row.cells), sheet.delimiter)
    collector.notation = shown._replace(day_first=False)
    _check_row_count(collector, header)
    if is_download:
        with suppress(ValueError):  # the stamp only puts downloads in order
            collector.as_of = calendar.instant(parse_time(header.records["TIME_STAMP"].value, collector.notation))
    else:
        flaws = form.as_fields(form.of_file(sheet, header))
        collector.add("upload_line", {"template": header.bid_type, **flaws}, header.first_line)
    for row in header.rows:
        try:
            if is_download:
                downloads.READERS[header.bid_type](collector, row)
            else:
                _read_upload_row(collector, sheet, header.bid_type, row)
        except CellError as error:
            collector.problem(row.line, str(error), error.label)
    if failed := collector.failed_lines:
        what = "deletion" if header.bid_type.startswith("DELETE") else "bid"
        lines, outcome = ("lines", f"those {what}s do") if failed[1:] else ("line", f"that {what} does")
        collector.note(f"{lines} {runs(failed)} failed NYISO's validation, so {outcome} not stand")
    facts = collector.facts()
    for kind in (
        facts.tables.keys() & {*BID_KINDS, "deletion"} if is_download and header.bid_type in uploads.READERS else ()
    ):
        facts.tables[kind] = facts.tables[kind].with_columns(is_response=True)
    if (record := header.records.get(templates.PROCESS_UNIDENTIFIED)) and record.value.upper() == "Y":
        for kind in (kind for kind in facts.tables if "header_says_y" in KINDS[kind].fields):
            facts.tables[kind] = facts.tables[kind].with_columns(header_says_y=True)
    return facts


def _read_upload_row(collector: Collector, sheet: Sheet, template: str, written: Row) -> None:
    layout, row = templates.UPLOADS[template], written
    if template == "GEN_BID":
        row = in_todays_layout(written, layout, form.written_fields(sheet, written))
    elif template == "DELETE_LOAD_BID" and "/" in "".join(row.cells[1:2]) and len(row.cells) < len(layout) - 1:
        row = Row(row.line, ["", *row.cells])  # the Guide's own example leaves out the field of the bid id
    placed = PlacedRow(collector, row, layout)
    placed.refuse_extra_fields()
    uploads.READERS[template](placed)
    is_older = template == "GEN_BID" and row is not written
    if flaws := form.as_fields(form.of_row(sheet, row, layout, collector.notation, is_older)):
        collector.add("upload_line", {"template": template, **flaws}, row.line)


def _refuse_unknown_template(name: str, header: Header, is_download: bool) -> None:
    if (record := header.records.get("BID_TYPE")) is None:
        is_query = "QUERY_TYPE" in header.records
        cause = (
            "this asks NYISO for a download; give NYISO's answer" if is_query else "the header has no BID_TYPE record"
        )
        raise InputError(Problem(name, header.first_line, cause))
    readers = downloads.READERS if is_download else uploads.READERS
    if header.bid_type in readers:
        return
    if header.bid_type in downloads.READERS:
        cause = f"{header.bid_type} is a download, but the header has no TIME_STAMP record"
    else:
        hint = "" if header.bid_type in _UNREAD else suggestion(record.value, readers)
        cause = f"{quoted(record.value)} is not supported{hint or '; bidcheck reads ' + ', '.join(readers)}"
    raise InputError(Problem(name, record.line, cause, "BID_TYPE"))


def _check_row_count(collector: Collector, header: Header) -> None:
    found = len(header.rows)
    if (record := header.records.get("DATA_ROWS")) is None:
        collector.problem(header.records["BID_TYPE"].line, f"is missing; add DATA_ROWS={found}&", "DATA_ROWS")
    elif record.value.lstrip("0") != str(found).lstrip("0") or not record.value:
        cause = f"says {quoted(record.value)}, but the file has {found} data rows; NYISO would refuse the whole file"
        collector.problem(record.line, cause, "DATA_ROWS")
