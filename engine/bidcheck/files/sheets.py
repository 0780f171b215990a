"""Delimited text and Excel workbooks to numbered rows of trimmed text."""

import csv
import io
import re
import warnings
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime, time
from itertools import islice
from typing import Any, NamedTuple

from bidcheck.errors import InputError, LimitError, Problem
from bidcheck.files.text import BLANK_PASSWORD, without_password
from bidcheck.limits import MAX_TABLE_COLUMNS, Limits

HEADER_SEARCH_ROWS = 20  # how far below a title a header is looked for
_DELIMITERS = ",;\t|"
_SNIFFED_LINES = 30
_QUOTED = re.compile(r'"[^"]*"')
_DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?\n', re.I)
_STRAIGHT_QUOTES = str.maketrans("\u201c\u201d", '""')
_PADDING = " \t\n\u00a0\u202f\u200b"


class Row(NamedTuple):
    line: int
    cells: list[str]


@dataclass(frozen=True)
class Sheet:
    """The rows of a CSV file or of one worksheet. Empty rows are left out, and trailing empty cells."""

    name: str
    rows: list[Row]
    delimiter: str | None  # None for a worksheet
    held_password: bool = False


def text_sheet(name: str, text: str, limits: Limits) -> Sheet:
    if declared := _DECLARED_DELIMITER.match(text):
        delimiter, text = declared[1], text[declared.end() - 1 :]
        delimiter = delimiter if delimiter in _DELIMITERS else ","
    else:
        delimiter = _delimiter(text)
    return Sheet(name, _bounded(name, text_rows(name, text, delimiter), limits), delimiter)


def text_rows(name: str, text: str, delimiter: str, first_line: int = 1) -> Iterator[Row]:
    if "\u201d" in text:
        text = text.translate(_STRAIGHT_QUOTES)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    line = first_line
    try:
        for cells in reader:
            if trimmed := _trimmed(cells):
                yield Row(line, trimmed)
            line = first_line + reader.line_num
    except csv.Error as error:
        raise InputError(Problem(name, line, f"not valid CSV ({error}); look for an unclosed quote")) from error


def workbook_sheets(name: str, content: bytes, limits: Limits) -> list[Sheet]:
    import openpyxl  # slow to import, and most inputs are text

    try:
        with warnings.catch_warnings(action="ignore"):
            # Formulas are read as well as values, to tell a formula that was never calculated from an empty cell.
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=data_only)
                for data_only in (True, False)
            )
            sheets = []
            for worksheet, formula_sheet in zip(values.worksheets, formulas.worksheets, strict=True):
                label = name if len(values.worksheets) == 1 else f"{name}[{worksheet.title}]"
                rows = _bounded(label, _worksheet_rows(label, worksheet, formula_sheet, limits), limits)
                if rows:
                    held_password = any(BLANK_PASSWORD in cell for row in rows for cell in row.cells)
                    sheets.append(Sheet(label, rows, None, held_password))
            return sheets
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever its XML and zip layers raise
        raise InputError(Problem(name, None, "the workbook is damaged; save it again as .xlsx or CSV")) from error


def _worksheet_rows(name: str, worksheet: object, formula_sheet: object, limits: Limits) -> Iterator[Row]:
    pairs = zip(_cells(worksheet), _cells(formula_sheet), strict=True)
    for line, (cells, formulas) in enumerate(islice(pairs, 2 * limits.rows), start=1):
        texts = [
            _cell_text(formula.value if cell.value is None and cell.data_type == "n" else cell.value)
            for cell, formula in zip(cells, formulas, strict=True)
        ]
        for position, text in enumerate(texts):
            if "=" in text and (scrubbed := without_password(text)) != text:
                texts[position:] = [scrubbed]  # a comma in the password may have spread it over the row
                break
        if trimmed := _trimmed(texts):
            yield Row(line, trimmed)
    if next(pairs, None) is not None:
        raise LimitError(Problem(name, None, f"over the limit of {limits.rows:,} rows; split the file"))


def _cells(worksheet: Any) -> Iterator[tuple[Any, ...]]:
    worksheet.reset_dimensions()  # some programs declare a wrong size, which would hide rows
    yield from worksheet.iter_rows()


def _cell_text(value: object) -> str:
    if isinstance(value, datetime):
        return value.isoformat(sep=" ", timespec="seconds")
    if isinstance(value, time):
        return value.isoformat(timespec="seconds")
    if isinstance(value, float):
        return f"{value:.15g}"  # what Excel itself shows
    return "" if value is None else str(value)


def _trimmed(cells: list[str]) -> list[str]:
    trimmed = [cell.strip(_PADDING) for cell in cells]
    while trimmed and not trimmed[-1]:
        trimmed.pop()
    return trimmed


def _bounded(name: str, rows: Iterable[Row], limits: Limits) -> list[Row]:
    kept: list[Row] = []
    for row in rows:
        if len(kept) == limits.rows:
            raise LimitError(Problem(name, row.line, f"over the limit of {limits.rows:,} rows; split the file"))
        if len(row.cells) > MAX_TABLE_COLUMNS:
            raise LimitError(Problem(name, row.line, f"over the limit of {MAX_TABLE_COLUMNS} columns"))
        kept.append(row)
    return kept


def _delimiter(text: str) -> str:
    """The separator that splits the first lines most. Commas between digits may be decimal, so count for less."""
    sample = _QUOTED.sub("", "".join(islice(io.StringIO(text[:100_000]), _SNIFFED_LINES)))
    counts = {delimiter: float(sample.count(delimiter)) for delimiter in _DELIMITERS}
    counts[","] -= 0.75 * len(re.findall(r"\d,(?=\d)", sample))
    return max(_DELIMITERS, key=counts.__getitem__)
