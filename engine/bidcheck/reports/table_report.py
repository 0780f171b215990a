"""Every finding as a row of CSV, Excel or Parquet."""

from typing import IO

import polars as pl

from bidcheck.chaining.findings import NO_FINDINGS
from bidcheck.reports import spreadsheets
from bidcheck.reports.json_report import FINDING_FIELDS, with_iso_hours
from bidcheck.reports.report import Report

_COLUMNS = (*FINDING_FIELDS, "needs", "because")


def write_csv(report: Report, out: IO[bytes]) -> None:
    spreadsheets.write_csv(_COLUMNS, map(with_iso_hours, report.frames()), out)


def write_xlsx(report: Report, out: IO[bytes]) -> None:
    findings = (row for frame in report.frames() for row in with_iso_hours(frame).select(_COLUMNS).iter_rows())
    about = [
        ("verdict", report.verdict),
        ("filters", report.filters),
        ("rules", report.rules.digest),
        *((file.name, file.digest) for file in report.inputs),
        *(("error", str(problem)) for problem in report.problems),
        *(("note", note) for note in report.notes),
    ]
    unchecked = [(entry.rule, entry.bids, ", ".join(entry.needs)) for entry in report.unchecked]
    sheets = {
        "Findings": (_COLUMNS, findings),
        "Not checked": (("rule", "bids", "needs"), unchecked),
        "About": (("item", "message"), about),
    }
    spreadsheets.write_xlsx(sheets, out)


def write_parquet(report: Report, out: IO[bytes]) -> None:
    no_findings = NO_FINDINGS.lazy().with_columns(waived=pl.lit(None, pl.String))
    findings = pl.concat([no_findings, *report.listed_parts()]).select(_COLUMNS)
    findings.with_columns(pl.col("hour").cast(pl.Datetime("us", "UTC"))).sink_parquet(out)
