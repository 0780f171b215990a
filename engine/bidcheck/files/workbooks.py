"""Excel workbooks to sheets of text, as a CSV file would give them."""

import io
import warnings
from collections.abc import Iterator
from datetime import datetime, time, timedelta
from typing import Any

from bidcheck.errors import InputError, Problem, printable
from bidcheck.files.credentials import without_credentials
from bidcheck.files.sheets import Row, Sheet, bounded_rows, check_line_count, trimmed
from bidcheck.files.sources import too_large
from bidcheck.files.text import with_plain_spaces
from bidcheck.limits import Limits

_NO_SAVED_VALUE = "#FORMULA!"  # spelt like Excel's own errors, which no field accepts
_BYTES_PER_CELL = 15  # what the smallest cell takes in the file, so only cells that the file merely implies add up
_CELL_END = "\t"
_HALF_SECOND = timedelta(milliseconds=500)


def workbook_sheets(name: str, content: bytes, limits: Limits) -> list[Sheet]:
    import openpyxl  # slow to import, and most inputs are text

    try:
        with warnings.catch_warnings(action="ignore"):
            # Formulas are read as well as values, to tell a formula that was never calculated from an empty cell.
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=data_only)
                for data_only in (True, False)
            )
            reader, sheets = _Reader(limits), []
            for worksheet, formula_sheet in zip(values.worksheets, formulas.worksheets, strict=True):
                label = name if len(values.worksheets) == 1 else f"{name}[{printable(worksheet.title)}]"
                if rows := bounded_rows(label, reader.rows(label, worksheet, formula_sheet), limits):
                    kept = _without_credentials(rows)
                    sheets.append(Sheet(label, kept, None, kept != rows, worksheet.title))
            return sheets
    except (InputError, MemoryError):
        raise
    except Exception as error:  # openpyxl lets through whatever its XML and zip layers raise
        raise InputError(Problem(name, None, "the workbook is damaged; save it again as .xlsx or CSV")) from error


class _Reader:
    """Reads worksheets within one budget: a small file can repeat a long text, or imply many empty cells."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._bytes = 0

    def rows(self, name: str, worksheet: object, formula_sheet: object) -> Iterator[Row]:
        pairs = zip(_cells(worksheet), _cells(formula_sheet), strict=True)
        for line, (cells, formulas) in enumerate(pairs, start=1):
            check_line_count(name, line, self._limits)
            texts = list(map(_cell_text, cells, formulas)) if cells else []
            self._bytes += (len(texts) + 1) * _BYTES_PER_CELL + sum(map(len, texts))
            if self._bytes > self._limits.file_bytes:
                raise too_large(name, "with all its cells, the workbook is", self._limits.file_bytes)
            if any(texts) and (kept := trimmed(texts)):
                yield Row(line, kept)


def _without_credentials(rows: list[Row]) -> list[Row]:
    """A comma in a password may have spread it over its row."""
    lines = [_CELL_END.join(row.cells).replace("\n", " ") for row in rows]
    kept = without_credentials("\n".join(lines)).split("\n")
    return [
        row if new == old else Row(row.line, trimmed(new.split(_CELL_END)))
        for row, old, new in zip(rows, lines, kept, strict=True)
    ]


def _cells(worksheet: Any) -> Iterator[tuple[Any, ...]]:
    worksheet.reset_dimensions()  # some programs declare a wrong size, which would hide rows
    yield from worksheet.iter_rows()


def _cell_text(cell: Any, formula: Any) -> str:
    value = cell.value
    if value is None:
        return _NO_SAVED_VALUE if cell.data_type == "n" and formula.value is not None else ""
    # Excel holds times as fractions of a day, so a column filled by adding an hour drifts to 13:59:59.995.
    if isinstance(value, datetime):
        return (value + _HALF_SECOND).isoformat(sep=" ", timespec="seconds")
    if isinstance(value, time):
        return (datetime.combine(datetime.min, value) + _HALF_SECOND).time().isoformat(timespec="seconds")
    if isinstance(value, float):
        return f"{value:.15g}"  # what Excel itself shows
    return with_plain_spaces(str(value))
