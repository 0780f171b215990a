"""Builds a report from the verdicts on one or more batches of facts."""

from collections import Counter, defaultdict
from collections.abc import Callable

import numpy as np

from bidcheck.book.clashes import Clash
from bidcheck.book.notes import Unordered, first_few, unordered
from bidcheck.chaining.judging import Verdicts
from bidcheck.errors import Problem
from bidcheck.facts.fixed import SCALE
from bidcheck.facts.kinds import HOUR_GRIDS, KINDS
from bidcheck.facts.requests import BID_KINDS
from bidcheck.facts.tables import Facts
from bidcheck.language import RuleSet, Severity
from bidcheck.language.advice import notes_for_reports
from bidcheck.language.ruleset import FAILING
from bidcheck.reports import refusals
from bidcheck.reports.names import Names
from bidcheck.reports.report import Report, Unchecked
from bidcheck.reports.waivers import Waivers
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import (
    Mask,
    both,
    count_of,
    shortened,
    without,
)
from bidcheck.tabular.scratch import Stored

_ORDER = ("day", "file", "line", "hour", "rule")


class ReportBuilder:
    def __init__(self, rules: RuleSet, waivers: Waivers | None = None) -> None:
        self.report = Report(rules)
        self._waivers = waivers or Waivers()
        self._unchecked: Counter[str] = Counter()
        self._needs: defaultdict[str, set[str]] = defaultdict(set)
        self._absent: set[str] = set()
        self._notes: dict[str, None] = {}
        self._has_submissions = self._is_whole_day = False
        self.refused_uploads: set[str] = set()  # whole files, for their form
        self._names = Names()
        self._clashes: list[Clash] = []

    def add_input(self, facts: Facts) -> None:
        self.report.problems += facts.problems
        self.report.notes += facts.notes
        self.report.inputs += facts.inputs
        self.report.readings += facts.readings
        self.report.gaps.unread += [gap for each in facts.readings for gap in each.gaps]
        self.report.kinds_given |= facts.tables.keys()
        self._names.add_input(facts)
        for claim in facts.rows("claim"):
            self._is_whole_day |= claim.get("whole_day") is not None
            self.report.gaps.more_absent_suppliers += int(claim.get("more_absent") or 0) // SCALE

    def add(self, verdicts: Verdicts, store: Callable[[Table], Stored] | None = None) -> None:
        self._count_bids(verdicts)
        self._names.add(verdicts)
        self.report.rules_run |= verdicts.rules_run
        self._unchecked += verdicts.unchecked
        self.report.passed += verdicts.passed
        self.report.bids_with_gaps += verdicts.bids_with_gaps
        self._absent |= verdicts.absent
        self._notes |= dict.fromkeys(verdicts.notes)
        self._clashes += verdicts.clashes
        for rule, needs in verdicts.needs.items():
            self._needs[rule] |= needs
        if verdicts.findings.height:
            findings = self._waivers.applied(verdicts.findings, verdicts.registry).sorted(*_ORDER)
            self._count_findings(findings, verdicts)
            self.report.finding_tables.append(store(findings) if store else findings)

    def finish(self) -> Report:
        report = self.report
        report.unchecked = [
            Unchecked(rule, count, sorted(self._needs[rule])) for rule, count in sorted(self._unchecked.items())
        ]
        unchecked = (check for check in report.rules.checks if check.id in self._unchecked)
        report.gaps.unchecked_rules = sorted({check.id for check in unchecked if check.severity in FAILING})
        report.gaps.absent_suppliers = sorted(self._absent)
        report.gaps.unordered = unordered(self._clashes)
        clashes = first_few(map(_with_way_out, report.gaps.unordered), "such disagreements; the JSON report has all")
        report.notes = [*clashes, *self._names.notes(), *report.notes, *self._notes, *self._waivers.unused()]
        report.notes += notes_for_reports(report.rules)
        report.problems += self._names.problems()
        if self._is_whole_day and "resource" not in report.kinds_given:
            report.problems.append(Problem("", None, "a whole day is judged by its registrations, and none is given"))
        if not (report.summary.bids or report.summary.other_records or report.problems or self._is_whole_day):
            cause = "no bid matches the filters" if self._has_submissions else "the input holds no bids to check"
            if not self._has_submissions and not report.kinds_given.isdisjoint(BID_KINDS):
                cause += "; those in NYISO's responses and downloads, and in --context, are only compared with"
            report.problems.append(Problem(", ".join(file.name for file in report.inputs[:3]), None, cause))
        return report

    def _count_bids(self, verdicts: Verdicts) -> None:
        report = self.report
        for kind, table in verdicts.tables.items():
            reported = without(table["reported"].is_true, table.get("by_id").is_true)
            self._has_submissions |= table["history"].is_true is not True
            if not KINDS[kind].bid:
                report.summary.other_records += count_of(reported, table.height)
            else:
                report.summary.bids += count_of(reported, table.height)
                days = table.select("day").filter(reported).counts("day")
                report.bids_by_day.update({day: count for (day,), count in days.items()})

    def _count_findings(self, findings: Table, verdicts: Verdicts) -> None:
        summary, is_waived = self.report.summary, findings["waived"].given
        counts = without(findings["certain"].is_true, is_waived)
        tally = findings.counts("rule", "severity", "certain", Cells(findings.height, is_waived))
        for (rule, severity, certain, waived), count in tally.items():
            (self.report.failed if certain else self.report.not_certain)[rule] += count
            summary.findings[severity] += count * certain
            summary.uncertain += count * (not certain)
            summary.waived += count * waived
            self.report.gaps.uncertain_findings += count * (severity in FAILING and not certain and not waived)
        if (rejections := shortened(both(counts, findings["severity"].equals(Severity.REJECT)))) is not False:
            refused = refusals.refused_whole(findings, rejections)
            if refused:
                rejections = without(rejections, findings["file"].is_in(refused))
                rows = (
                    count_of(both(table["reported"].is_true, table["file"].is_in(refused)), table.height)
                    for table in verdicts.tables.values()
                )
                summary.rejected += max(sum(rows), len(refused))
            summary.rejected += _bid_hours(findings, rejections)
            self.refused_uploads |= refused
            self._notes |= dict.fromkeys(refusals.notes(verdicts, refused, self.report.readings))
        summary.in_breach += _bid_hours(findings, both(counts, findings["severity"].equals(Severity.BREACH)))


def _with_way_out(clash: Unordered) -> str:
    way_out = ". Leave one out, or say when each was sent (--sent, in check and audit)"
    return f"{clash}{way_out if clash.lacks_order else ''}"


def _bid_hours(findings: Table, among: Mask) -> int:
    """An hour counts once, even if there is a finding both on its bid and on the want of one that stands."""
    if among is False:
        return 0
    places = findings.select("kind", "row", "subject", "market", "hour").filter(among)
    if not isinstance(is_hour := places["kind"].is_in(HOUR_GRIDS), bool):
        hours = places.groups("subject", "market", "hour").of_row
        has_bid = np.bincount(hours, ~is_hour) > 0
        places = places.filter(~(is_hour & has_bid[hours]))
    return len(places.groups("kind", "row").firsts)
