"""Tables as CSV and Excel, in which no user's text can run as a formula."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import IO, Any

import polars as pl

Sheets = Mapping[str, tuple[Sequence[str], Iterable[Sequence[Any]]]]
_ROWS_PER_SHEET = 1_048_575
_WIDTHS = dict.fromkeys(("message", "fix", "charge", "basis", "what is wrong", "requirement", "reasons", "needs"), 55)
_WIDTHS |= dict.fromkeys(("rule", "section", "cite", "file", "topic", "item", "age of the text"), 34) | {"summary": 120}
_WRAPPED = ("item", "summary")


def write_csv(columns: Sequence[str], frames: Iterable[pl.DataFrame], out: IO[bytes]) -> None:
    """Text that a spreadsheet would take for a formula gets a leading apostrophe."""
    out.write(",".join(columns).encode() + b"\n")
    for frame in frames:
        defused = pl.col(pl.String).str.replace(r"^(\s*[=+\-@]|[\t\r])", "'$1")
        for block in frame.select(columns).iter_slices(50_000):
            out.write(block.with_columns(defused).write_csv(include_header=False).encode())


def write_xlsx(sheets: Sheets, out: IO[bytes]) -> None:
    """Each sheet is its columns and its rows. One that is too long for Excel goes on in further sheets."""
    import xlsxwriter

    with xlsxwriter.Workbook(out, {"constant_memory": True, "use_zip64": True}) as workbook:
        bold, money = workbook.add_format({"bold": True}), workbook.add_format({"num_format": "#,##0.00####"})
        wrapped = workbook.add_format({"text_wrap": True, "valign": "top"})
        formats = {Decimal: money, date: workbook.add_format({"num_format": "yyyy-mm-dd"})}
        formats[datetime] = workbook.add_format({"num_format": "yyyy-mm-dd hh:mm"})

        def new_sheet(name: str, columns: Sequence[str]) -> Any:
            sheet = workbook.add_worksheet(name)
            sheet.freeze_panes(1, 0)
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)
            sheet.repeat_rows(0)
            sheet.autofilter(0, 0, _ROWS_PER_SHEET, len(columns) - 1)
            for position, column in enumerate(columns):
                sheet.set_column(
                    position, position, _WIDTHS.get(column.lower(), 18), wrapped if column.lower() in _WRAPPED else None
                )
                sheet.write_string(0, position, column, bold)
            return sheet

        for name, (columns, rows) in sheets.items():
            sheet = new_sheet(name, columns)
            for number, row in enumerate(rows):
                page, line = divmod(number, _ROWS_PER_SHEET)
                if page and not line:
                    sheet = new_sheet(f"{name} {page + 1}", columns)
                for position, cell in enumerate(row):
                    if isinstance(cell, str):
                        sheet.write_string(line + 1, position, cell)  # `write` would make "=..." and "{=...}" formulas
                    elif cell is not None:
                        sheet.write(line + 1, position, cell, formats.get(type(cell)))
