"""Workbooks to sheets of text, as a CSV file would give them."""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, datetime, time, timedelta

from bidcheck.errors import InputError, Problem, printable
from bidcheck.files.credentials import without_credentials
from bidcheck.files.sheets import Row, Sheet, bounded_rows, trimmed
from bidcheck.files.sources import ZIP_HEADS
from bidcheck.files.text import OLD_EXCEL_HEAD, with_plain_spaces
from bidcheck.files.workbooks import ods, xls, xlsb, xlsx
from bidcheck.files.workbooks.marks import Budget, Marks, Worksheet
from bidcheck.limits import Limits

_CELL_END = "\t"
_HALF_SECOND = timedelta(milliseconds=500)
_EXCELS_FIRST_DAY = date(1900, 1, 1)  # the number 1, which under a time's format is 24:00
_ODS_DURATION = re.compile(r"PT(\d+)H(\d\d)M(\d\d)(?:\.\d+)?S")


def is_workbook(content: bytes) -> bool:
    """Of a file that is no mere zip."""
    return content.startswith((*ZIP_HEADS, OLD_EXCEL_HEAD))


def workbook_sheets(name: str, content: bytes, limits: Limits) -> list[Sheet]:
    """Those that hold anything, hidden ones too."""
    budget, is_xls = Budget(name, limits), content.startswith(OLD_EXCEL_HEAD)
    try:
        worksheets = xls.worksheets(content, budget) if is_xls else _worksheets(content, budget)
        sheets = [_sheet(name, each, len(worksheets) > 1, limits) for each in worksheets]
    except (InputError, MemoryError, KeyboardInterrupt):
        raise
    except BaseException as error:  # whatever the XML and zip layers raise; a panic in Rust is no Exception
        cause = (
            "an .xls workbook that is damaged, or a workbook with a password; save it as plain .xlsx or CSV"
            if is_xls
            else "the workbook is damaged; save it again as .xlsx or CSV"
        )
        raise InputError(Problem(name, None, cause)) from error
    return [sheet for sheet in sheets if sheet.rows]


def _worksheets(content: bytes, budget: Budget) -> list[Worksheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    archive = zipfile.ZipFile(io.BytesIO(content))
    scanner = next(each for each in (xlsx, xlsb, ods) if each.MAIN_PART in archive.namelist())
    marks: dict[str, Marks] = scanner.marks_of(archive, budget)  # first, since calamine sets aside room for every cell
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return [
        Worksheet(
            each.name,
            each.visible != SheetVisibleEnum.Visible,
            book.get_sheet_by_name(each.name).to_python(skip_empty_area=False),
            marks[each.name],
        )
        for each in book.sheets_metadata
        if each.typ == SheetTypeEnum.WorkSheet
    ]


def _sheet(file: str, worksheet: Worksheet, is_one_of_several: bool, limits: Limits) -> Sheet:
    name, marks = f"{file}[{printable(worksheet.title)}]" if is_one_of_several else file, worksheet.marks
    rows = bounded_rows(name, _rows(worksheet.values, marks), limits)
    kept = _without_credentials(rows)
    return Sheet(
        name,
        _with_merges_filled_down(kept, marks),
        None,
        kept != rows,
        printable(worksheet.title),
        is_hidden=worksheet.is_hidden,
        merges=marks.merges,
        hidden_lines=frozenset(marks.hidden_lines),
        hidden_columns=frozenset(marks.hidden_columns),
        format_marks=marks.format_marks,
        commented_lines=frozenset(marks.commented_lines),
        struck_cells=frozenset(marks.struck_cells),
        counts_days_from_1904=marks.counts_days_from_1904,
    )


def _rows(values: Sequence[Iterable[object]], marks: Marks) -> Iterator[Row]:
    for line in range(1, max([len(values), *marks.errors]) + 1):
        cells = ["" if value == "" else _text(value) for value in values[line - 1]] if line <= len(values) else []
        for column, error in marks.errors.get(line, {}).items():
            _put(cells, column, error)
        if any(cells) and (kept := trimmed(cells)):
            yield Row(line, kept)


def _put(cells: list[str], column: int, text: str) -> None:
    cells += [""] * (column + 1 - len(cells))
    cells[column] = text


def _with_merges_filled_down(rows: list[Row], marks: Marks) -> list[Row]:
    """A merged value stands for each row that it covers. What a merge hides is not on screen, and is dropped."""
    cells_by_line = dict(rows)
    for merge in marks.merges:
        value = "".join(cells_by_line.get(merge.first_line, [])[merge.first_column : merge.first_column + 1])
        for cells in filter(None, map(cells_by_line.get, merge.lines)):
            covered = slice(merge.first_column, merge.last_column + 1)
            cells[covered] = [""] * len(cells[covered])
            _put(cells, merge.first_column, value)
    return [Row(row.line, kept) for row in rows if (kept := trimmed(row.cells))] if marks.merges else rows


def _without_credentials(rows: list[Row]) -> list[Row]:
    """A comma in a password may have spread it over its row."""
    lines = [_CELL_END.join(row.cells).replace("\n", " ") for row in rows]
    kept = without_credentials("\n".join(lines)).split("\n")
    return [
        row if new == old else Row(row.line, trimmed(new.split(_CELL_END)))
        for row, old, new in zip(rows, lines, kept, strict=False)
    ]


def _text(value: object) -> str:
    # Excel holds times as fractions of a day, so a column filled by adding an hour drifts to 13:59:59.995.
    match value:
        case float():
            return f"{value:.15g}"  # what Excel itself shows
        case str() if duration := _ODS_DURATION.fullmatch(value):
            return ":".join(duration.groups())
        case datetime():
            return (value + _HALF_SECOND).isoformat(sep=" ", timespec="seconds")
        case date():
            return "24:00:00" if value == _EXCELS_FIRST_DAY else f"{value.isoformat()} 00:00:00"
        case time():
            return _text(datetime.combine(datetime.min, value) - datetime.min)
        case timedelta():
            minutes, seconds = divmod(round(value.total_seconds()), 60)
            return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    return with_plain_spaces(str(value))
