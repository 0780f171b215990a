"""The report as JSON, written a finding to a line so that its size does not matter."""

import io
import json
from dataclasses import asdict
from datetime import datetime
from json.encoder import encode_basestring
from typing import IO, Any

from bidcheck.facts import calendar
from bidcheck.reports import incidents, summaries
from bidcheck.reports.report import FORMAT_VERSION, Report
from bidcheck.tabular import Table

FINDING_FIELDS = (
    "rule",
    "severity",
    "certain",
    "cite",
    "file",
    "line",
    "subject",
    "market",
    "hour",
    "message",
    "fix",
    "kind",
    "waived",
    "title",
)
_COVERAGE = '{"rule": "%s", "passed": %d, "failed": %d, "unchecked": %d, "not_certain": %d}'  # an id needs no escapes
_AS_JSON = ("needs", "because")  # in the table already
_FINDING = "{" + ",".join(f'"{name}":%s' for name in (*FINDING_FIELDS, "label", *_AS_JSON)) + "}"


def write(report: Report, out: IO[bytes]) -> None:
    out.write(f'{json.dumps(heading(report))[:-1]},\n"coverage": [{_coverage(report)}],\n"incidents": ['.encode())
    for position, incident in enumerate(incidents.records(report.incident_table)):
        out.write(f"{',' if position else ''}\n{json.dumps(vars(incident), default=datetime.isoformat)}".encode())
    if report.since:
        gone = [
            span._asdict()
            | {name: getattr(span, name) and calendar.iso_time(getattr(span, name)) for name in ("start", "end")}
            for span in report.since.gone
        ]
        out.write(f'],\n"gone": {json.dumps(gone)[:-1]}'.encode())
    out.write(b'],\n"findings": [')
    separator = b"\n"
    for block in report.listed(incidents.ROWS_AT_ONCE):
        findings = with_iso_hours(block).with_columns(label=incidents.labels(block))
        encoded = (findings[name].mapped(_encode).or_else("null") for name in (*FINDING_FIELDS, "label"))
        out.write(separator + ",\n".join(map(_FINDING.__mod__, findings.tuples(*encoded, *_AS_JSON))).encode())
        separator = b",\n"
    out.write(b"\n]}\n")


def _coverage(report: Report) -> str:
    return ", ".join(map(_COVERAGE.__mod__, report.coverage_counts()))


def _encode(cell: int | str) -> str:
    return encode_basestring(cell) if isinstance(cell, str) else str(cell).lower()


def heading(report: Report) -> dict[str, Any]:
    """Everything but the coverage, incidents and findings."""
    return {
        "format": FORMAT_VERSION,
        "ruleset": {"digest": report.rules.digest},
        "status": report.exit_status,
        "verdict": report.verdict,
        "checked_at": report.checked_at and report.checked_at.isoformat(),
        "filters": report.filters,
        "summary": vars(report.summary),
        "gaps": asdict(report.gaps),
        "period": report.period
        and dict(zip(("first_day", "last_day"), map(calendar.iso_day, report.period), strict=True)),
        "inputs": [vars(file) for file in report.inputs],
        "reading": [asdict(each) for each in report.readings],
        "errors": [vars(problem) for problem in report.problems],
        "notes": report.notes,
        "unchecked": [vars(entry) for entry in report.unchecked],
        "needs_in_words": {entry.rule: summaries.needs_text(report, entry.needs) for entry in report.unchecked},
    }


def with_iso_hours(findings: Table) -> Table:
    return findings.with_columns(hour=findings["hour"].mapped(calendar.iso_time))


def to_bytes(report: Report) -> bytes:
    write(report, out := io.BytesIO())
    return out.getvalue()


def to_dict(report: Report) -> dict[str, Any]:
    """The report as `--format json` gives it."""
    parsed: dict[str, Any] = json.loads(to_bytes(report))
    return parsed
