"""Builds a report from the verdicts on one or more batches of facts."""

from collections import Counter, defaultdict
from collections.abc import Callable

import polars as pl

from bidcheck.chaining.verdicts import Verdicts
from bidcheck.errors import Problem
from bidcheck.facts.fixed import SCALE
from bidcheck.facts.kinds import HOUR_GRIDS, KINDS
from bidcheck.facts.tables import Facts
from bidcheck.language import RuleSet, Severity
from bidcheck.language.ruleset import FAILING
from bidcheck.reports import refusals
from bidcheck.reports.names import Names
from bidcheck.reports.report import Report, Unchecked
from bidcheck.reports.waivers import Waivers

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

    def add_input(self, facts: Facts) -> None:
        self.report.problems += facts.problems
        self.report.notes += facts.notes
        self.report.inputs += facts.inputs
        self.report.kinds_given |= facts.tables.keys()
        self._names.add_input(facts)
        for claim in facts.rows("claim"):
            self._is_whole_day |= claim.get("whole_day") is not None
            self.report.gaps.more_absent_suppliers += int(claim.get("more_absent") or 0) // SCALE

    def add(self, verdicts: Verdicts, store: Callable[[pl.DataFrame], pl.LazyFrame] | None = None) -> None:
        self._count_bids(verdicts)
        self._names.add(verdicts)
        self.report.rules_run |= verdicts.rules_run
        self._unchecked += verdicts.unchecked
        self.report.passed += verdicts.passed
        self.report.bids_with_gaps += verdicts.bids_with_gaps
        self._absent |= verdicts.absent
        self._notes |= dict.fromkeys(verdicts.conflicts)
        for rule, needs in verdicts.needs.items():
            self._needs[rule] |= needs
        if verdicts.findings.height:
            findings = self._waivers.applied(verdicts.findings, verdicts.registry).sort(_ORDER, maintain_order=True)
            self._count_findings(findings, verdicts)
            self.report.parts.append(store(findings) if store else findings)

    def finish(self) -> Report:
        report = self.report
        report.unchecked = [
            Unchecked(rule, count, sorted(self._needs[rule])) for rule, count in sorted(self._unchecked.items())
        ]
        can_fail = {check.id for check in report.rules.checks if check.severity in FAILING}
        report.gaps.unchecked_rules = sorted(can_fail.intersection(self._unchecked))
        report.gaps.absent_suppliers = sorted(self._absent)
        report.notes = [*self._names.notes(), *report.notes, *self._notes, *self._waivers.unused()]
        if self._is_whole_day and "resource" not in report.kinds_given:
            report.problems.append(Problem("", None, "a whole day is judged by its registrations, and none is given"))
        if not (report.summary.bids or report.summary.other_records or report.problems or self._is_whole_day):
            cause = "no bid matches the filters" if self._has_submissions else "the input holds no bids to check"
            report.problems.append(Problem(", ".join(file.name for file in report.inputs[:3]), None, cause))
        return report

    def _count_bids(self, verdicts: Verdicts) -> None:
        report = self.report
        for kind, frame in verdicts.tables.items():
            reported = (
                frame["reported"] & ~frame["by_id"].fill_null(False) if "by_id" in frame.columns else frame["reported"]
            )
            self._has_submissions |= not frame["history"].all()
            if not KINDS[kind].bid:
                report.summary.other_records += int(reported.sum())
            elif reported.any():
                report.summary.bids += int(reported.sum())
                report.bids_by_day.update(dict(frame["day"].filter(reported).value_counts().iter_rows()))

    def _count_findings(self, findings: pl.DataFrame, verdicts: Verdicts) -> None:
        summary = self.report.summary
        counts = findings["certain"] & findings["waived"].is_null()
        for (rule, severity, certain, waived), count in _tallied(findings).items():
            (self.report.failed if certain else self.report.not_certain)[rule] += count
            summary.findings[severity] += count * certain
            summary.uncertain += count * (not certain)
            summary.waived += count * waived
            self.report.gaps.uncertain_findings += count * (severity in FAILING and not certain and not waived)
        if (rejections := counts & (findings["severity"] == Severity.REJECT.value)).any():
            refused = refusals.refused_whole(findings, rejections)
            if refused:
                rejections &= ~findings["file"].is_in(list(refused))
                rows = (frame["reported"] & frame["file"].is_in(list(refused)) for frame in verdicts.tables.values())
                summary.rejected += max(sum(int(each.sum()) for each in rows), len(refused))
            summary.rejected += _bid_hours(findings, rejections)
            self.refused_uploads |= refused
            self._notes |= dict.fromkeys(refusals.notes(verdicts, refused))
        summary.in_breach += _bid_hours(findings, counts & (findings["severity"] == Severity.BREACH.value))


def _tallied(findings: pl.DataFrame) -> dict[tuple[str, str, bool, bool], int]:
    counted = findings.group_by("rule", "severity", "certain", pl.col("waived").is_not_null()).len()
    return {row[:4]: row[4] for row in counted.iter_rows()}


def _bid_hours(findings: pl.DataFrame, among: pl.Series) -> int:
    """An hour counts once, even if there is a finding both on its bid and on the want of one that stands."""
    if not among.any():
        return 0
    places = list(
        zip(
            *(findings[name].filter(among).to_list() for name in ("kind", "row", "subject", "market", "hour")),
            strict=True,
        )
    )
    bid_hours = {place[2:] for place in places if place[0] not in HOUR_GRIDS}
    return len({place[:2] for place in places if place[0] not in HOUR_GRIDS or place[2:] not in bid_hours})
