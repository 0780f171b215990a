"""Workbooks for the tests, from lists of rows."""

import io

import openpyxl

import bidcheck
from bidcheck import Upload
from tests.support import IN_TIME, document

HEADER = ["Mode", "UOLN", "UOLE", "Min Gen MW", "Min Gen Cost", "Startup Cost", "MW1", "Price1"]
UNITS = document(
    "units.json",
    resources=[{"name": "ELM", "ptid": 23001}, {"name": "OAK", "ptid": 23002}, {"name": "TOWN", "kind": "load"}],
)


def offer(price=30):
    return [3, 100, 110, 20, 800, 1500, 110, price]


def book(sheets, finish=lambda _: None, name="book.xlsx"):
    """`sheets` has the rows of each tab. `finish` may merge, hide or format."""
    made = openpyxl.Workbook()
    made.remove(made.active)
    for title, rows in sheets.items():
        sheet = made.create_sheet(title)
        for row in rows:
            sheet.append(row)
    finish(made)
    made.save(out := io.BytesIO())
    return Upload(name, out.getvalue())


def exported(*inputs, **options):
    return bidcheck.export([*inputs, UNITS], at=IN_TIME, **options)


def bids_in(result):
    """By the Guide's fields: each GEN_BID row's unit, start, duration, market, start-up cost and first price."""
    rows = (row.split(",") for upload in result.uploads for row in upload.rows)
    return sorted((*cells[:4], cells[9], cells[28]) for cells in rows)
