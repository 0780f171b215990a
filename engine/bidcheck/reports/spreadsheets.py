"""Tables as CSV and Excel, in which no user's text can run as a formula."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import IO, Any

import polars as pl

Sheets = Mapping[str, tuple[Sequence[str], Iterable[Sequence[Any]]]]
_ROWS_PER_SHEET = 1_048_575
_WIDE_COLUMNS = ("message", "fix", "cite", "file", "charge", "basis")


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

        def new_sheet(name: str, columns: Sequence[str]) -> Any:
            sheet = workbook.add_worksheet(name)
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, _ROWS_PER_SHEET, len(columns) - 1)
            for position, column in enumerate(columns):
                sheet.set_column(position, position, 50 if column in _WIDE_COLUMNS else 24)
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
                        sheet.write(line + 1, position, cell, money if isinstance(cell, Decimal) else None)
