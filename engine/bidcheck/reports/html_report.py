"""The report that an auditor hands over. It holds counts and a bounded sample of evidence, so it stays small."""

import math
from calendar import Calendar
from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import date
from typing import IO

from bidcheck.facts import calendar
from bidcheck.language.ruleset import FAILING
from bidcheck.reports import incidents, pages, summaries
from bidcheck.reports.conclusion import LABELS, Conclusion
from bidcheck.reports.report import Report
from bidcheck.tabular.masks import negated

_RUNS_PER_RULE = 20
_INCIDENTS = 100
_RESOURCES = 300
_LISTED_LINES = 200
_HEAT_LEVELS = 4
_COLUMNS = ("reject", "breach", "not certain", "waived", "warning", "notice")


@dataclass(frozen=True)
class CalendarDay:
    day: date
    bids: int
    failing: int
    other: int
    heat: int


def write(report: Report, out: IO[bytes]) -> None:
    by_resource, by_day = _counts(report)
    resources = sorted(by_resource.items(), key=lambda item: ([-item[1][column] for column in _COLUMNS], item[0]))
    page = pages.render(
        "audit.html",
        report=report,
        conclusion=(conclusion := Conclusion(report)),
        incidents=list(incidents.records(conclusion.matters.head(_INCIDENTS))),
        labels=LABELS,
        needs={entry.rule: summaries.needs_text(report, entry.needs) for entry in report.unchecked},
        hour_text=calendar.hour_text,
        groups=summaries.rule_groups(report, _RUNS_PER_RULE),
        months=_months(report, by_day),
        columns=_COLUMNS,
        resources=resources[:_RESOURCES],
        resource_count=len(resources),
        listed_lines=_LISTED_LINES,
        when_text=summaries.when_text,
        where_text=summaries.where_text,
        reasons=summaries.reasons,
    )
    out.write(page)


def _counts(report: Report) -> tuple[dict[str, Counter[str]], dict[int, Counter[str]]]:
    by_resource: dict[str, Counter[str]] = defaultdict(Counter)
    by_day: dict[int, Counter[str]] = defaultdict(Counter)
    for findings in report.listed():
        columns = findings["severity"].chosen(findings["certain"].is_true, "not certain")
        columns = columns.chosen(negated(findings["waived"].given), "waived")
        for (subject, day, name), count in findings.counts("subject", "day", columns).items():
            by_resource[subject][name] += count
            if day is not None and name != "notice":
                by_day[day][name] += count
    return by_resource, by_day


def _months(report: Report, by_day: dict[int, Counter[str]]) -> list[tuple[date, list[CalendarDay | None]]]:
    """Each month that has bids, as the cells of its weeks. Shades follow the failing findings, or all if none fails."""
    failing = {day: sum(counts[severity] for severity in FAILING) for day, counts in by_day.items()}
    shaded = failing if any(failing.values()) else {day: counts.total() for day, counts in by_day.items()}
    least, most = min(filter(None, shaded.values()), default=0), max(shaded.values(), default=0)

    def heat(count: int) -> int:
        return math.ceil(_HEAT_LEVELS * (count - least + 1) / (most - least + 1)) if count else 0

    def cell(day: date) -> CalendarDay:
        number = calendar.day_number(day)
        fails, total = failing.get(number, 0), by_day.get(number, Counter()).total()
        return CalendarDay(
            day,
            report.bids_by_day[number],
            fails,
            total - fails,
            heat(shaded.get(number, 0)),
        )

    firsts = sorted({calendar.day_date(day).replace(day=1) for day in (*report.bids_by_day, *by_day)})
    return [
        (
            first,
            [
                cell(day) if day.month == first.month else None
                for day in Calendar().itermonthdates(first.year, first.month)
            ],
        )
        for first in firsts
    ]
