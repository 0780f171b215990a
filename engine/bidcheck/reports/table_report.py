"""Every finding as a row of CSV or Parquet."""

import json
from typing import IO

import polars as pl

from bidcheck.chaining.findings import NO_FINDINGS
from bidcheck.facts.tables import map_distinct
from bidcheck.reports import incidents, spreadsheets, summaries
from bidcheck.reports.json_report import FINDING_FIELDS, with_iso_hours
from bidcheck.reports.report import Report

_COLUMNS = (*FINDING_FIELDS[:-1], "needs", "because", "title")


def in_words(report: Report, findings: pl.DataFrame) -> pl.DataFrame:
    """For people: what is not certain says so, and no cell holds JSON."""

    def because(text: str) -> str:
        return "; ".join(f"{fact}: {value}" for fact, value, _ in summaries.reasons(text))

    return findings.with_columns(
        incidents.LABEL,
        map_distinct(findings["needs"], lambda text: summaries.needs_text(report, json.loads(text)), pl.String()),
        map_distinct(findings["because"], because, pl.String()),
    )


def write_csv(report: Report, out: IO[bytes]) -> None:
    spreadsheets.write_csv(_COLUMNS, (with_iso_hours(in_words(report, frame)) for frame in report.frames()), out)


def write_parquet(report: Report, out: IO[bytes]) -> None:
    no_findings = NO_FINDINGS.lazy().with_columns(waived=pl.lit(None, pl.String))
    findings = pl.concat([no_findings, *report.listed_parts()]).select(_COLUMNS)
    findings.with_columns(incidents.LABEL, pl.col("hour").cast(pl.Datetime("us", "UTC"))).sink_parquet(out)
