"""Writes examples/desk/workbook.xlsx: two invented units' offers, laid out as a desk keeps them."""

from datetime import datetime
from pathlib import Path

import xlsxwriter

PATH = Path(__file__).parent.parent / "examples" / "desk" / "workbook.xlsx"
DAY, EXPIRY, GAS_PRICE = datetime(2027, 7, 21), datetime(2027, 7, 20, 22), 4.137
HEADERS = ["HE", "Mode", "Pmax", "UOLE", "Pmin", "Min Gen Cost", "Startup Cost", "MW1", "Price1", "MW2", "Price2"]
# The PTID; MW limits and costs; each step's MW and heat rate; the reserve that it offers, and its price.
UNITS = {
    "HARBOR_CC": (910001, [310, 320, 120, 3900, 14000], [(200, 7.6), (320, 9.9)], ("Spin 10", 2.5)),
    "HARBOR_GT": (910002, [45, 50, 20, 1450, 1500], [(35, 16.4), (50, 18.1)], ("Non Sync 10", 4)),
}
FIRST_ROW, LAST_ROW = 5, 28


def main():
    with xlsxwriter.Workbook(PATH) as book:
        book.set_properties({"created": DAY})
        for name, unit in UNITS.items():
            _unit_tab(book, name, *unit)
        inputs = book.add_worksheet("Inputs")
        inputs.set_column(0, 0, 20)
        inputs.write_row("A1", ["Gas ($/MMBtu)", GAS_PRICE])
        draft = book.add_worksheet("Draft")
        draft.write_row("A1", ["Unit", "Date", "HE", "MW1", "Price1"])
        draft.write_row("A2", ["HARBOR_GT", f"{DAY:%Y-%m-%d}", "1-24", 50, 28])
        draft.hide()


def _unit_tab(book, name, ptid, limits, steps, reserve):
    bold, dollars = book.add_format({"bold": True}), book.add_format({"num_format": "$#,##0.00"})
    sheet = book.add_worksheet(name)
    sheet.set_column(0, 12, 15)
    sheet.write("A1", f"{name}: Day-Ahead offers", bold)
    sheet.write_row("A2", ["PTID:", ptid])
    sheet.write("A3", "Flow date:")
    sheet.write("B3", DAY, book.add_format({"num_format": "yyyy-mm-dd"}))
    sheet.write("D3", "Expiration:")
    sheet.write("E3", EXPIRY, book.add_format({"num_format": "yyyy-mm-dd hh:mm"}))
    sheet.write_row(FIRST_ROW - 1, 0, [*HEADERS, reserve[0], "Notes"], bold)
    for hour_ending, row in enumerate(range(FIRST_ROW, LAST_ROW + 1), start=1):
        sheet.write_row(row, 0, [hour_ending, 3, *limits[:-1]])
        for column, (mw, heat_rate) in zip((7, 9), steps, strict=True):
            sheet.write(row, column, mw)
            sheet.write_formula(row, column + 1, f"={heat_rate}*Inputs!$B$1", dollars, heat_rate * GAS_PRICE)
        sheet.write(row, 11, reserve[1], dollars)
    sheet.merge_range(FIRST_ROW, 6, LAST_ROW, 6, limits[-1], book.add_format({"valign": "top"}))
    sheet.write(FIRST_ROW + 16, 12, "evening peak")
    sheet.write(LAST_ROW + 1, 0, "Total", bold)
    sheet.write_formula(LAST_ROW + 1, 2, f"=SUM(C{FIRST_ROW + 1}:C{LAST_ROW + 1})", bold, 24 * limits[0])


if __name__ == "__main__":
    main()
