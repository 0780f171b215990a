"""The one result of a check or an audit, from which every output format is written."""

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property, partial
from itertools import repeat, starmap
from typing import TYPE_CHECKING, Any

from bidcheck.book.notes import Unordered
from bidcheck.chaining.findings import FINDINGS_SCHEMA
from bidcheck.errors import Problem, first_of, quoted
from bidcheck.facts import calendar
from bidcheck.facts.readings import Reading, Unread
from bidcheck.facts.tables import InputFile
from bidcheck.language import RuleSet, Severity
from bidcheck.reports import incidents
from bidcheck.reports.incidents import Incident
from bidcheck.reports.since import EarlierReport
from bidcheck.tabular import Table
from bidcheck.tabular.scratch import Stored

if TYPE_CHECKING:
    import polars as pl

FORMAT_VERSION = 1
LISTED_SCHEMA = FINDINGS_SCHEMA | {"waived": str}
_SUPPLIERS_NAMED = 5


@dataclass(frozen=True)
class Finding:
    rule: str
    severity: Severity
    certain: bool
    cite: str
    file: str
    line: int
    subject: str
    market: str | None
    hour: datetime | None
    message: str
    fix: str
    because: list[dict[str, str]]
    needs: list[str]  # for an uncertain finding, the facts that would settle it
    kind: str
    waived: str | None  # the waiver's reason
    title: str = ""  # names the fault


@dataclass(frozen=True)
class Coverage:
    """Bid-hours, or other records. Where a rule does not apply, they are in none of these."""

    rule: str
    passed: int
    failed: int
    unchecked: int
    not_certain: int  # findings; those that wait on a fact are among the unchecked too


@dataclass(frozen=True)
class Unchecked:
    rule: str
    bids: int
    needs: list[str]


@dataclass
class Gaps:
    """Why an input in which nothing fails for certain may still be refused, or be in breach."""

    unchecked_rules: list[str] = field(default_factory=list)  # that can reject or find a breach
    uncertain_findings: int = 0  # of those severities, and not waived
    absent_suppliers: list[str] = field(default_factory=list)  # registered for capacity, with no Day-Ahead bid
    more_absent_suppliers: int = 0  # that are not named
    unread: list[Unread] = field(default_factory=list)
    unordered: list[Unordered] = field(default_factory=list)  # inputs that disagree, where nothing says which holds

    def __bool__(self) -> bool:
        return any(vars(self).values())

    def __str__(self) -> str:
        named = self.absent_suppliers[:_SUPPLIERS_NAMED]
        more = len(self.absent_suppliers) - len(named) + self.more_absent_suppliers
        who = " and ".join(filter(None, [", ".join(named), f"{more:,} more" if more else ""]))
        parts = [
            self._unread_text(),
            self._unordered_text(),
            who and f"no Day-Ahead bid for the capacity {'supplier' if len(named) + more == 1 else 'suppliers'} {who}",
            self.uncertain_findings and f"{plural(self.uncertain_findings, 'finding')} not certain",
            self.unchecked_rules and f"{plural(len(self.unchecked_rules), 'rule')} that can fail a bid not checked",
        ]
        return "; ".join(str(part) for part in parts if part)

    def _unordered_text(self) -> str:
        names = first_of(sorted({each.subject for each in self.unordered}))
        return names and f"inputs disagree on {names}, and nothing says which holds"

    def _unread_text(self) -> str:
        headers = list(dict.fromkeys(quoted(each.header) for each in self.unread))
        return f"the {'column' if len(headers) == 1 else 'columns'} {', '.join(headers)} not read" if headers else ""


@dataclass
class Summary:
    bids: int = 0  # bid-hours
    rejected: int = 0
    in_breach: int = 0
    other_records: int = 0  # commitment parameters, deletions, applications and the like
    findings: dict[str, int] = field(default_factory=lambda: dict.fromkeys(Severity.NOTICE.and_graver(), 0))  # certain
    uncertain: int = 0
    waived: int = 0


@dataclass
class Report:
    rules: RuleSet
    summary: Summary = field(default_factory=Summary)
    unchecked: list[Unchecked] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    inputs: list[InputFile] = field(default_factory=list)
    finding_tables: list[Table | Stored] = field(default_factory=list)  # a large audit's are on disk
    min_severity: Severity = Severity.NOTICE  # trims the listing, never the summary
    checked_at: datetime | None = None
    bids_by_day: Counter[int] = field(default_factory=Counter)
    rules_run: set[str] = field(default_factory=set)  # those for the kinds of fact that the input holds
    filters: str = ""  # in words, since a report that is handed over must say what it leaves out
    keep_alive: list[object] = field(default_factory=list, repr=False)  # what holds the tables on disk
    gaps: Gaps = field(default_factory=Gaps)
    strict: bool = False  # gaps fail the run
    kinds_given: set[str] = field(default_factory=set)
    passed: Counter[str] = field(default_factory=Counter)  # by rule, like the next two
    failed: Counter[str] = field(default_factory=Counter)
    not_certain: Counter[str] = field(default_factory=Counter)
    bids_with_gaps: int = 0  # for which a rule that can fail a bid is unchecked
    is_audit: bool = False
    prepared_by: str = ""
    since: EarlierReport | None = None
    readings: list[Reading] = field(default_factory=list)

    @property
    def coverage(self) -> list[Coverage]:
        return list(starmap(Coverage, self.coverage_counts()))

    def coverage_counts(self) -> Iterator[tuple[Any, ...]]:
        counts = (self.passed, self.failed, {entry.rule: entry.bids for entry in self.unchecked}, self.not_certain)
        rules = self.rules.check_ids
        return zip(rules, *(map(each.get, rules, repeat(0)) for each in counts), strict=True)

    @property
    def period(self) -> tuple[int, int] | None:
        """The first and last Dispatch Day with bids."""
        return (min(self.bids_by_day), max(self.bids_by_day)) if self.bids_by_day else None

    @cached_property
    def incident_table(self) -> Table:
        """Of the listed findings, gravest first."""
        table = incidents.ranked(self.listed())
        return table if self.since is None else self.since.compared_with(table, self.period)

    @property
    def incidents(self) -> list[Incident]:
        return list(incidents.records(self.incident_table))

    @property
    def fails(self) -> bool:
        return bool(self.summary.rejected or self.summary.in_breach)

    @property
    def exit_status(self) -> int:
        """2 if some input was unusable, else 1 if a bid is rejected or in breach for certain, else 0.

        A strict report with gaps has 1 too.
        """
        return 2 if self.problems else int(self.fails or (self.strict and bool(self.gaps)))

    @property
    def ok(self) -> bool:
        return self.exit_status == 0

    @property
    def findings(self) -> list[Finding]:
        return list(self.iter_findings())

    def iter_findings(self) -> Iterator[Finding]:
        for table in self.listed(incidents.ROWS_AT_ONCE):
            for row in table.without("row", "day", "mw").rows():
                row |= {name: json.loads(row[name]) for name in ("because", "needs")}
                row |= {"severity": Severity(row["severity"]), "hour": row["hour"] and calendar.local(row["hour"])}
                yield Finding(**row)

    def listed(self, most_rows: int | None = None) -> Iterator[Table]:
        """The listed findings, a part at a time, so that memory stays bounded."""
        for table in map(_loaded, self.finding_tables):
            if self.min_severity is not Severity.NOTICE:
                table = table.filter(table["severity"].is_in(self.min_severity.and_graver()))
            yield from table.slices(most_rows or table.height or 1)

    def frames(self) -> Iterator["pl.DataFrame"]:
        """The same, for a program that works with Polars."""
        return map(_frame, self.listed())

    @property
    def parts(self) -> list["pl.DataFrame | pl.LazyFrame"]:
        """All the findings, for Polars. Those on disk are read when they are collected."""
        import polars as pl

        return [
            _frame(part) if isinstance(part, Table) else pl.defer(partial(_frame, part), schema=_frame(Table()).schema)
            for part in self.finding_tables
        ]

    def listed_parts(self) -> list["pl.LazyFrame"]:
        import polars as pl

        return [part.lazy().filter(pl.col("severity").is_in(self.min_severity.and_graver())) for part in self.parts]

    def title_of(self, rule_id: str, cite: str | None = None) -> str:
        entries = [version.entry for version in self.rules.library.rules[rule_id]]
        return next((entry for entry in entries if entry.cite == cite), entries[-1]).title or rule_id

    @property
    def verdict(self) -> str:
        summary = self.summary
        counted = [plural(summary.bids, "bid")] if summary.bids or not summary.other_records else []
        counted += [plural(summary.other_records, "other record")] if summary.other_records else []
        tally = f"{' and '.join(counted)} checked: {summary.rejected:,} rejected, {summary.in_breach:,} in breach."
        if self.problems:
            return f"INPUT UNUSABLE. {tally}"
        if self.fails:
            return f"FAILED. {tally}"
        return f"PASSED WITH GAPS. {tally} Gaps: {self.gaps}." if self.gaps else f"PASSED. {tally}"


def _loaded(part: Table | Stored) -> Table:
    return part if isinstance(part, Table) else part.load()


def _frame(part: Table | Stored) -> "pl.DataFrame":
    import polars as pl

    from bidcheck.tabular.frames import to_frame

    return to_frame(_loaded(part), LISTED_SCHEMA).cast({"row": pl.UInt32})


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
