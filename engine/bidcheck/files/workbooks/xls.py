"""The workbooks of Excel 97 to 2003. xlrd gives both their values and their marks."""

import io
from datetime import timedelta
from typing import TYPE_CHECKING

from bidcheck.files.sheets import Merge
from bidcheck.files.workbooks.marks import ERRORS_BY_CODE, SOME_ERROR, Budget, Marks, Worksheet, mark_in_format

if TYPE_CHECKING:
    from xlrd.book import Book
    from xlrd.sheet import Sheet

_DAYS_TO_YEAR_9999 = 2_950_000


def worksheets(content: bytes, budget: Budget) -> list[Worksheet]:
    import xlrd

    book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    return [
        _worksheet(book, sheet, Marks(budget, counts_days_from_1904=bool(book.datemode))) for sheet in book.sheets()
    ]


def _mark_style(book: "Book", style_number: int, place: tuple[int, int], is_number: bool, marks: Marks) -> None:
    style = book.xf_list[style_number]
    if book.font_list[style.font_index].struck_out:
        marks.struck_cells.add(place)
    if (
        is_number
        and (code := book.format_map.get(style.format_key))
        and (mark := mark_in_format(code.format_str or ""))
    ):
        marks.format_marks[place] = mark


def _worksheet(book: "Book", sheet: "Sheet", marks: Marks) -> Worksheet:
    import xlrd

    values: list[list[object]] = []
    for line, cells in enumerate(sheet.get_rows(), start=1):
        row: list[object] = [cell.value for cell in cells]
        values.append(row)
        for column, cell in enumerate(cells):
            if cell.value != "":
                _mark_style(book, cell.xf_index or 0, (line, column), cell.ctype == xlrd.XL_CELL_NUMBER, marks)
            if cell.ctype == xlrd.XL_CELL_ERROR:
                marks.add_error(line, column, ERRORS_BY_CODE.get(int(cell.value), SOME_ERROR))
            elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
                row[column] = bool(cell.value)
            elif cell.ctype == xlrd.XL_CELL_DATE and 0 <= (days := float(cell.value)) <= 1:
                row[column] = timedelta(days=days)
            elif cell.ctype == xlrd.XL_CELL_DATE and 1 < days < _DAYS_TO_YEAR_9999:
                row[column] = xlrd.xldate_as_datetime(days, 1 if marks.counts_days_from_1904 else 0)
            elif cell.value != "":
                marks.add_value(line, column, len(str(cell.value)))
    for first_row, after_row, first_column, after_column in sheet.merged_cells:
        marks.add_merge(Merge(first_row + 1, first_column, after_row, after_column - 1))
    marks.commented_lines = {number + 1 for number, _ in sheet.cell_note_map}
    marks.hidden_lines = {number + 1 for number, info in sheet.rowinfo_map.items() if info.hidden}
    marks.hidden_columns = {number for number, info in sheet.colinfo_map.items() if info.hidden}
    return Worksheet(sheet.name, bool(sheet.visibility), values, marks)
