"""A statement as text, JSON, CSV or Excel."""

import json
from collections.abc import Iterator
from dataclasses import astuple, fields
from decimal import Decimal
from enum import StrEnum
from itertools import groupby
from typing import IO

import polars as pl

from bidcheck.reports import spreadsheets
from bidcheck.reports.report import plural
from bidcheck.settlement.statement import Determination, Line, Statement

_LINE_COLUMNS = [field.name for field in fields(Line)]


class StatementFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    CSV = "csv"
    XLSX = "xlsx"


def write(statement: Statement, format_: StatementFormat, out: IO[bytes]) -> None:
    if format_ is StatementFormat.TEXT:
        out.writelines(f"{line}\n".encode() for line in text(statement))
    elif format_ is StatementFormat.JSON:
        out.write(json.dumps(statement.to_dict(), indent=1).encode() + b"\n")
    elif format_ is StatementFormat.CSV:
        types = {
            "mwh": pl.Decimal(scale=6),
            "price": pl.Decimal(scale=6),
            "amount": pl.Decimal(scale=2),
            "estimate": pl.Boolean(),
        }
        schema = {name: types.get(name, pl.String()) for name in _LINE_COLUMNS}
        spreadsheets.write_csv(_LINE_COLUMNS, [pl.DataFrame(list(map(vars, statement.lines)), schema=schema)], out)
    else:
        totals = [list(total.values()) for total in statement.by_party_and_charge()]
        totals += [
            [name, None, None, statement.total(estimate=estimate), None, estimate]
            for name, estimate in (("Firm total", False), ("Estimates", True))
        ]
        sheets: spreadsheets.Sheets = {
            "Totals": (("party", "charge", "mwh", "amount", "cite", "estimate"), totals),
            "Lines": (_LINE_COLUMNS, map(astuple, statement.lines)),
            "Determinations": ([field.name for field in fields(Determination)], map(astuple, statement.determinations)),
            "Notes": (["message"], ([note] for note in statement.notes)),
        }
        spreadsheets.write_xlsx(sheets, out)


def text(statement: Statement) -> Iterator[str]:
    for party, own in groupby(statement.by_party_and_charge(), lambda total: total["party"]):
        totals = list(own)
        yield party
        for total in totals:
            charge = total["charge"] + (" (estimate)" if total["estimate"] else "")
            mwh = f"{total['mwh']:,.3f} MWh" if total["mwh"] else ""
            yield f"  {charge:<46}{mwh:>18}{total['amount']:>16,.2f}  [{total['cite']}]"
        if len(totals) > 1:
            yield f"  {'firm total':<64}{sum((total['amount'] for total in totals if not total['estimate']), Decimal()):>16,.2f}"
    by_finding = sorted(statement.determinations, key=lambda each: (each.subject, each.finding, each.cite))
    for (subject, finding, cite), hours in groupby(by_finding, lambda each: (each.subject, each.finding, each.cite)):
        listed = [each.hour for each in hours]
        yield f"{subject}, {plural(len(listed), 'hour')} from {min(listed)[:16]}: {finding}  [{cite}]"
    yield from (
        f"note: {note}"
        for note in (*statement.notes, *dict.fromkeys(line.basis for line in statement.lines if line.estimate))
    )
    count = plural(len(statement.lines), "line")
    yield f"Firm total: {statement.total():,.2f} dollars, in {count}. A positive amount is paid to the party."
    if any(line.estimate for line in statement.lines):
        yield f"Estimates, which are not in that total: {statement.total(estimate=True):,.2f} dollars."
