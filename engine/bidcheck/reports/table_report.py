"""Every finding as a row of CSV or Parquet."""

import json
from typing import IO

import polars as pl

from bidcheck.reports import incidents, spreadsheets, summaries
from bidcheck.reports.json_report import FINDING_FIELDS, with_iso_hours
from bidcheck.reports.report import LISTED_SCHEMA, Report
from bidcheck.tabular import Table
from bidcheck.tabular.frames import to_frame

_COLUMNS = (*FINDING_FIELDS[:-1], "needs", "because", "title")


def in_words(report: Report, findings: Table) -> Table:
    """For people: what is not certain says so, and no cell holds JSON."""

    def because(text: str) -> str:
        return "; ".join(f"{fact}: {value}" for fact, value, _ in summaries.reasons(text))

    return findings.with_columns(
        severity=incidents.labels(findings),
        needs=findings["needs"].mapped(lambda text: summaries.needs_text(report, json.loads(text))),
        because=findings["because"].mapped(because),
    )


def write_csv(report: Report, out: IO[bytes]) -> None:
    tables = (with_iso_hours(in_words(report, findings)) for findings in report.listed())
    spreadsheets.write_csv(_COLUMNS, (to_frame(table, LISTED_SCHEMA | {"hour": str}) for table in tables), out)


def write_parquet(report: Report, out: IO[bytes]) -> None:
    no_findings = to_frame(Table(), LISTED_SCHEMA).lazy().select(_COLUMNS)
    findings = pl.concat([no_findings, *(part.select(_COLUMNS) for part in report.listed_parts())])
    labels = pl.when("certain").then("severity").otherwise("possible " + pl.col("severity"))
    findings.with_columns(labels, pl.col("hour").cast(pl.Datetime("us", "UTC"))).sink_parquet(out)
