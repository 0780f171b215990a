"""Builds a report from the verdicts on one or more batches of facts."""

from collections import Counter, defaultdict
from collections.abc import Callable

import polars as pl

from bidcheck.chaining.verdicts import Verdicts
from bidcheck.errors import Problem
from bidcheck.facts.kinds import HOUR_GRIDS, KINDS, UPLOAD
from bidcheck.facts.tables import Facts
from bidcheck.language import RuleSet, Severity
from bidcheck.reports.names import Names
from bidcheck.reports.report import Report, Unchecked
from bidcheck.reports.waivers import Waivers

_ORDER = ("day", "file", "line", "hour", "rule")
_UPLOAD_BATCH_NOTE = (
    "NYISO stops an upload at the batch of rows that holds the first rejected one, and keeps only the batches "
    "before it, so mend the file and send all of it again"
)


class Tally:
    def __init__(self, rules: RuleSet, waivers: Waivers | None = None) -> None:
        self.report = Report(rules)
        self._waivers = waivers or Waivers()
        self._unchecked: Counter[str] = Counter()
        self._needs: defaultdict[str, set[str]] = defaultdict(set)
        self._refused_uploads: set[str] = set()
        self._has_submissions = False
        self._names = Names()

    def add_input(self, facts: Facts) -> None:
        self.report.problems += facts.problems
        self.report.notes += facts.notes
        self.report.inputs += facts.inputs
        self._names.add_input(facts)

    def add(self, verdicts: Verdicts, store: Callable[[pl.DataFrame], pl.LazyFrame] | None = None) -> None:
        self._count_bids(verdicts)
        self._names.add(verdicts)
        self.report.rules_run |= verdicts.rules_run
        self._unchecked += verdicts.unchecked
        for rule, needs in verdicts.needs.items():
            self._needs[rule] |= needs
        if verdicts.findings.height:
            findings = self._waivers.applied(verdicts.findings, verdicts.registry).sort(_ORDER, maintain_order=True)
            self._count_findings(findings)
            self.report.parts.append(store(findings) if store else findings)

    def finish(self) -> Report:
        report = self.report
        report.unchecked = [
            Unchecked(rule, count, sorted(self._needs[rule])) for rule, count in sorted(self._unchecked.items())
        ]
        report.notes += [f"{file}: {_UPLOAD_BATCH_NOTE}" for file in sorted(self._refused_uploads)]
        report.notes = [*self._names.notes(), *report.notes, *self._waivers.unused()]
        if not (report.summary.bids or report.summary.other_records or report.problems):
            cause = "no bid matches the filters" if self._has_submissions else "the input holds no bids to check"
            report.problems.append(Problem(", ".join(file.name for file in report.inputs[:3]), None, cause))
        return report

    def _count_bids(self, verdicts: Verdicts) -> None:
        report = self.report
        for kind, frame in verdicts.tables.items():
            reported = frame["reported"]
            self._has_submissions |= not frame["history"].all()
            if not KINDS[kind].bid:
                report.summary.other_records += int(reported.sum())
            elif reported.any():
                report.summary.bids += int(reported.sum())
                report.bids_by_day.update(dict(frame["day"].filter(reported).value_counts().iter_rows()))
            if frame["rejected"].any():
                self._refused_uploads.update(
                    frame["file"].filter(frame["rejected"] & reported & (frame["origin"] == UPLOAD)).unique()
                )

    def _count_findings(self, findings: pl.DataFrame) -> None:
        summary = self.report.summary
        counts = findings["certain"] & findings["waived"].is_null()
        summary.uncertain += findings.height - int(findings["certain"].sum())
        summary.waived += findings.height - findings["waived"].null_count()
        for severity in summary.findings:
            summary.findings[severity] += int((findings["certain"] & (findings["severity"] == severity)).sum())
        summary.rejected += _bid_hours(findings, counts & (findings["severity"] == Severity.REJECT.value))
        summary.in_breach += _bid_hours(findings, counts & (findings["severity"] == Severity.BREACH.value))


def _bid_hours(findings: pl.DataFrame, among: pl.Series) -> int:
    """An hour counts once, even if there is a finding both on its bid and on the want of one that stands."""
    if not among.any():
        return 0
    places = findings.select("kind", "row", "subject", "market", "hour").filter(among)
    is_gap = pl.col("kind").is_in(list(HOUR_GRIDS))
    bids = places.filter(~is_gap)
    gaps = places.filter(is_gap).join(bids, on=["subject", "market", "hour"], how="anti")
    return pl.concat([bids, gaps]).n_unique(["kind", "row"])
