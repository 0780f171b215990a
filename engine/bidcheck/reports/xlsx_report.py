"""The workbook: a summary, then incidents, coverage and findings."""

from collections.abc import Iterator
from datetime import datetime
from typing import IO, Any

from bidcheck.facts import calendar
from bidcheck.reports import incidents, spreadsheets, summaries
from bidcheck.reports.conclusion import LABELS, Conclusion
from bidcheck.reports.report import Report
from bidcheck.reports.table_report import in_words

_INCIDENTS = (
    "Severity",
    "What is wrong",
    "Resource",
    "Market",
    "Start",
    "End",
    "Hours",
    "MWh at stake",
    "Since",
    "Message",
)
_COVERAGE = (
    "Topic",
    "Requirement",
    "Passed",
    "Failed",
    "Not certain",
    "Not checked",
    "Needs",
    "Age of the text",
    "Rule",
)
_FINDINGS = (
    "Severity",
    "What is wrong",
    "Resource",
    "Market",
    "Dispatch Day",
    "Hour",
    "Message",
    "Fix",
    "Reasons",
    "Needs",
)
_WHENCE = ("Waived", "Section", "Rule", "File", "Line")
_TOP_INCIDENTS = 5
Rows = Iterator[tuple[Any, ...]]


def write(report: Report, out: IO[bytes]) -> None:
    conclusion = Conclusion(report)
    sheets = {
        "Summary": (("Item", "Summary"), _summary(conclusion)),
        "Incidents": ((*_INCIDENTS, *_WHENCE), _incidents(report)),
        "Coverage": (_COVERAGE, _coverage(conclusion)),
        "Findings": ((*_FINDINGS, *_WHENCE), _findings(report)),
    }
    spreadsheets.write_xlsx(sheets, out)


def _summary(conclusion: Conclusion) -> Rows:
    report = conclusion.report
    yield "Verdict", report.verdict
    yield from conclusion.paragraphs()
    yield from [("Only", report.filters)] if report.filters else []
    for number, each in enumerate(incidents.records(conclusion.matters.head(_TOP_INCIDENTS)), start=1):
        yield f"Incident {number}", f"{each.label}: {each.title}. {each.subject} {each.when}"
    for month, bids, counts, mwh in conclusion.trend():
        found = ", ".join(f"{counts[label]:,} {label}" for label in LABELS)
        yield f"{month:%B %Y}", f"{bids:,} bid-hours. Incidents: {found}. {mwh:,.1f} MWh at stake in those that fail."
    yield from (
        (source.title, f"{conclusion.age(source).capitalize()}. {source.age}") for source, _ in conclusion.texts()
    )
    yield "Prepared", f"{conclusion.prepared} Times are New York's; hours are named by their beginning."
    yield from (
        (role, "Name:                    Signature:                    Date:")
        for role in ("Reviewed by", "Approved by")
    )
    yield "Rule set", report.rules.digest
    yield from ((file.name, file.digest) for file in report.inputs)
    yield from (("Error", str(problem)) for problem in report.problems)
    yield from (("Note", note) for note in report.notes)


def _on_the_clock(moment: datetime | None) -> datetime | None:
    return moment and moment.replace(tzinfo=None)


def _incidents(report: Report) -> Rows:
    for each in incidents.records(report.incident_table):
        what = (each.label, each.title, each.subject, each.market, _on_the_clock(each.start), _on_the_clock(each.end))
        yield (
            *what,
            each.hours,
            each.mwh,
            each.since,
            each.message,
            each.waived,
            each.cite,
            each.rule,
            each.file,
            each.line,
        )
    for span in report.since.gone if report.since else ():
        start, end = (_on_the_clock(calendar.local(hour)) if hour else None for hour in (span.start, span.end))
        yield None, None, span.subject, None, start, end, None, None, "gone", None, None, None, span.rule


def _coverage(conclusion: Conclusion) -> Rows:
    report = conclusion.report
    needs = {entry.rule: summaries.needs_text(report, entry.needs) for entry in report.unchecked}
    for topic in conclusion.topics:
        for each in topic.rules:
            counts = (each.passed, each.failed, each.not_certain, each.unchecked)
            yield (
                topic.title,
                report.title_of(each.rule),
                *counts,
                needs.get(each.rule),
                conclusion.age_of_rule(each.rule),
                each.rule,
            )


def _findings(report: Report) -> Rows:
    rest = ("message", "fix", "because", "needs", "waived", "cite", "rule", "file", "line")
    for findings in report.listed(incidents.ROWS_AT_ONCE):
        for hour, *row in in_words(report, findings).tuples("hour", "severity", "title", "subject", "market", *rest):
            when = (calendar.local(hour).date(), calendar.hour_label(hour)) if hour else (None, None)
            yield *row[:4], *when, *row[4:]
