"""Findings as incidents: one rule, one subject, consecutive hours."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from bidcheck.chaining.findings import NO_FINDINGS
from bidcheck.facts import calendar
from bidcheck.facts.fixed import SCALE
from bidcheck.language import Severity
from bidcheck.language.ruleset import FAILING
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import (
    Rows,
    negated,
)

_SAME = ("rule", "subject", "market", "severity", "certain", "waived")
_OF_THE_FIRST = ("title", "cite", "message", "file", "line")
_GRAVITY = {name: rank for rank, name in enumerate(Severity.NOTICE.and_graver())}
ROWS_AT_ONCE = 20_000  # of a large report, as Python objects
_NEVER = 2**61


def label_of(severity: str, certain: bool, waived: bool = False) -> str:
    return ("" if certain else "possible ") + severity + (" (waived)" if waived else "")


@dataclass(frozen=True)
class Incident:
    rule: str
    subject: str
    start: datetime | None  # None for a record that has no hour
    end: datetime | None  # when its last hour ends
    hours: int
    mwh: float | None  # at stake, where the rule says how many MW are
    market: str | None
    severity: Severity
    certain: bool
    waived: str | None
    title: str
    cite: str
    message: str  # of its first hour
    file: str
    line: int
    since: str | None = None  # against an earlier report: new or continuing

    @property
    def label(self) -> str:
        return label_of(self.severity, self.certain, bool(self.waived))

    @property
    def when(self) -> str:
        if self.start is None or self.end is None:
            return ""
        first, last = calendar.instant(self.start), calendar.instant(self.end) - calendar.HOUR
        if calendar.day_of(first) != calendar.day_of(last):
            return f"{calendar.hour_text(first)} to {calendar.hour_text(last)}"
        return (
            calendar.hour_text(first)
            if first == last
            else f"{calendar.hour_text(first).replace('hour', 'hours')}-{calendar.hour_label(last)}"
        )


def labels(findings: Table) -> Cells:
    """The severities of findings or incidents, for people."""
    severities = findings["severity"]
    return severities.chosen(findings["certain"].is_true, severities.mapped(lambda each: label_of(each, certain=False)))


def ranked(finding_tables: Iterable[Table]) -> Table:
    parts = [_joined(_hours(findings)) for findings in finding_tables]
    if not parts:
        return _hours(NO_FINDINGS.with_columns(waived=None))
    table = parts[0] if len(parts) == 1 else _joined(Table.joined(parts))
    if table.height == 1:
        return table
    start = table["start"].array(_NEVER)  # what has no hour comes last
    figures = (_standings(table), -table["mwh"].array(-1), start - table["end"].array(), start)
    standings, *sizes = (Cells(table.height, each) for each in figures)
    last_if_none = table["market"].or_else("~")
    gravity = table["severity"].mapped(_GRAVITY.get)
    return table.sorted(standings, gravity, *sizes, "rule", "subject", last_if_none, "file", "line")


def _standings(incidents: Table) -> Rows:
    """What fails comes first, then what may, then warnings, what is waived, and notices."""
    severities = incidents["severity"]
    later = (
        negated(incidents["certain"].is_true),
        negated(severities.is_in(FAILING)),
        incidents["waived"].given,
        severities.equals(Severity.NOTICE),
    )
    standings = np.zeros(incidents.height, np.int64)
    for standing, mask in enumerate(later, start=1):
        standings[mask] = standing
    return standings


def _hours(findings: Table) -> Table:
    hours = findings["hour"]
    ends = Cells(hours.height, hours.array() + calendar.HOUR, hours.given)
    return findings.select(*_SAME, *_OF_THE_FIRST).with_columns(start=hours, end=ends, mwh=findings["mw"])


def _joined(spans: Table) -> Table:
    """Spans that meet become one. An hour that has a finding twice, for a bid that was sent twice, counts once."""
    keys, (start, end, mwh) = spans.ranks(*_SAME), (spans[name].array(-1) for name in ("start", "end", "mwh"))
    order = np.lexsort((start, keys))
    keys, start, end, mwh = keys[order], start[order], end[order], mwh[order]
    goes_on, is_repeat = np.zeros((2, spans.height), bool)
    goes_on[1:] = (keys[1:] == keys[:-1]) & (start[1:] <= end[:-1]) & (start[1:] >= 0)
    is_repeat[1:] = goes_on[1:] & (start[1:] == start[:-1])
    firsts = np.flatnonzero(~goes_on)
    ends, totals = np.maximum.reduceat(end, firsts), np.add.reduceat(np.maximum(mwh, 0) * ~is_repeat, firsts)
    return spans.take(order[firsts]).with_columns(
        end=Cells(len(firsts), ends, ends >= 0), mwh=Cells(len(firsts), totals, np.maximum.reduceat(mwh, firsts) >= 0)
    )


def records(table: Table) -> Iterator[Incident]:
    for row in (row for block in table.slices(ROWS_AT_ONCE) for row in block.rows()):
        start, end, mwh = row["start"], row["end"], row["mwh"]
        times = {"start": start and calendar.local(start), "end": end and calendar.local(end)}
        figures = {"hours": (end - start) // calendar.HOUR if start else 0, "mwh": None if mwh is None else mwh / SCALE}
        row.update(times, **figures, severity=Severity(row["severity"]))
        yield Incident(**row)
