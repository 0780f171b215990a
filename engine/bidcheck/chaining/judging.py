"""An evaluation's outcomes as a table of findings, and a count of what could not be checked."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from bidcheck.book import notes
from bidcheck.book.answers import later_records
from bidcheck.book.clashes import Clash
from bidcheck.book.standing import MARKS, Book, is_shielded
from bidcheck.chaining.explanation import needs_of
from bidcheck.chaining.findings import NO_FINDINGS, Findings
from bidcheck.chaining.memory import Memory
from bidcheck.chaining.results import NO_OUTCOME, Evaluation, Evaluator, Outcome, Unknown, rejecting_checks, settled
from bidcheck.facts import calendar
from bidcheck.facts.kinds import HOUR_GRIDS, KINDS
from bidcheck.facts.registry import Registry
from bidcheck.facts.tables import Facts, unknown_column
from bidcheck.language.ruleset import FAILING, Check, RuleSet, Severity
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import (
    Mask,
    both,
    count_of,
    either,
    in_full,
    rows_of,
    shortened,
    without,
)


@dataclass(frozen=True)
class Scope:
    """Which rows and rules to report on. The rest are still evaluated, since verdicts depend on them."""

    first_day: int | None = None
    last_day: int | None = None
    subjects: frozenset[str] = frozenset()
    rules: frozenset[str] = frozenset()
    undated: bool = True  # report on records that have no hour, such as applications
    trace: bool = False  # keep every rule's outcome for every row
    is_past: bool = False  # all was sent already, so only what stood can be in breach
    derive: tuple[str, ...] = ()  # kinds whose tables should gain a column for each derived fact

    def has(self, check: Check) -> bool:
        return not self.rules or check.id in self.rules

    def covers(self, clash: Clash, registry: Registry) -> bool:
        if self.subjects and registry.party(clash.subject) not in map(registry.party, self.subjects):
            return False
        day = None if clash.hour is None else calendar.day_of(clash.hour)
        return day is None or (self.first_day or day) <= day <= (self.last_day or day)

    def rows(self, memory: Memory, kind: str) -> Mask:
        table = memory.tables[kind]
        mask: Mask = self.undated or KINDS[kind].hourly
        if self.subjects:
            parties = {memory.registry.party_id(subject) for subject in self.subjects}
            mask = both(mask, table["party_id"].is_in(parties))
        if self.first_day is not None and KINDS[kind].hourly:
            mask = both(mask, table["day"].array() >= self.first_day)
        if self.last_day is not None and KINDS[kind].hourly:
            mask = both(mask, table["day"].array() <= self.last_day)
        return shortened(mask)


class Traced(NamedTuple):
    outcome: str | None  # the name of a field of Outcome, or None where the rule does not apply
    subject: str
    hour: int | None
    line: int


class Trace(NamedTuple):
    """One rule's outcome for one kind of fact."""

    rule: str
    kind: str
    outcome: Outcome
    judged: Mask
    table: Table

    def rows(self) -> list[Traced]:
        table = self.table
        masks = {name: in_full(mask, table.height) for name, mask in self.outcome._asdict().items()}
        hours = table.get("hour").to_list()
        subjects, lines = table["subject"].to_list(), table["line"].to_list()
        return [
            Traced(
                next((name for name, mask in masks.items() if mask[row]), None), subjects[row], hours[row], lines[row]
            )
            for row in rows_of(self.judged, table.height)
        ]


@dataclass
class Verdicts:
    book: Book  # judged: it has each kind of submission or in `derive`, and a finding's `row` points into it
    findings: Table
    unchecked: Counter[str] = field(default_factory=Counter)
    passed: Counter[str] = field(default_factory=Counter)
    bids_with_gaps: int = 0  # for which a rule that can fail a bid is unchecked
    needs: defaultdict[str, set[str]] = field(default_factory=partial(defaultdict, set))
    absent: set[str] = field(default_factory=set)  # registered parties that may owe a bid, and have none in the input
    notes: list[str] = field(default_factory=list)  # on inputs that disagree
    clashes: list[Clash] = field(default_factory=list)  # those in scope
    rules_run: set[str] = field(default_factory=set)
    traces: list[Trace] = field(default_factory=list)

    @property
    def registry(self) -> Registry:
        return self.book.registry

    @property
    def tables(self) -> dict[str, Table]:
        return self.book.tables

    @property
    def rejections(self) -> Table:
        """The findings that reject for certain."""
        findings = self.findings
        return findings.filter(both(findings["certain"].is_true, findings["severity"].equals(Severity.REJECT)))


def judge(rules: RuleSet, facts: Facts, evaluator: Evaluator, scope: Scope, choice: int = 0) -> Verdicts:
    book = Book.of(facts, choice)
    memory = Memory.of(book)
    evaluation = evaluator(rules, memory)
    rejections, circle = settled(rules, book, memory, evaluation)
    in_scope = {kind: scope.rows(memory, kind) for kind in memory.tables}
    verdicts = Verdicts(book, NO_FINDINGS)
    found = Findings(rules, evaluation)
    in_circle: dict[Check, Mask] = {}
    for state in circle:  # it ends in the state that holds
        evaluation.take(state)
        for check in (check for check in rejecting_checks(rules, memory) if scope.has(check)):
            failed = without(both(evaluation.outcome(check).failed, in_scope[check.kind]), in_circle.get(check, False))
            if len(rows := rows_of(failed, memory.tables[check.kind].height)):
                found.add(check, "failed", rows)
                in_circle[check] = either(in_circle.get(check, False), failed)
    with_gaps: dict[str, Mask] = {}
    shielded = {
        kind: is_shielded(memory.tables[kind], rejected, rejections.withdrawn.get(kind, False))
        for kind, rejected in rejections.by_any_rule.items()
        if KINDS[kind].bid
    }
    for check in rules.checks_for(frozenset(memory.tables)):
        if not scope.has(check):
            continue
        outcome, table = evaluation.outcome(check), memory.tables[check.kind]
        if (told := in_circle.get(check)) is not None:
            outcome = Outcome(*(shortened(without(mask, told)) for mask in outcome))
        if scope.is_past and check.severity is Severity.BREACH and check.kind in shielded:
            outcome = Outcome(*(shortened(without(mask, shielded[check.kind])) for mask in outcome))
        verdicts.rules_run.add(check.id)
        if scope.trace:
            verdicts.traces.append(
                Trace(
                    check.id,
                    check.kind,
                    outcome if told is None else outcome._replace(failed=told),
                    memory.judged(check),
                    table,
                )
            )
        if outcome is NO_OUTCOME:
            continue
        if outcome.passed is not False:
            verdicts.passed[check.id] += count_of(both(outcome.passed, in_scope[check.kind]), table.height)
        if outcome.failed is outcome.disputed is outcome.unchecked is False:
            continue
        for name, mask in zip(Outcome._fields[:3], outcome, strict=False):
            if mask is not False and len(rows := rows_of(both(mask, in_scope[check.kind]), table.height)):
                found.add(check, name, rows)
        if (unchecked := shortened(both(outcome.unchecked, in_scope[check.kind]))) is not False:
            verdicts.unchecked[check.id] += count_of(unchecked, table.height)
            verdicts.needs[check.id] |= needs_of(rules, evaluation, check, unchecked)
            if KINDS[check.kind].bid and check.severity in FAILING:
                with_gaps[check.kind] = either(
                    with_gaps.get(check.kind, False), both(unchecked, memory.new_rows[check.kind])
                )
            if check.kind in HOUR_GRIDS and check.severity in FAILING:
                verdicts.absent |= _absent(table, unchecked, memory.completeness.whole_day)
    verdicts.bids_with_gaps = sum(count_of(mask, memory.tables[kind].height) for kind, mask in with_gaps.items())
    verdicts.findings = found.table(memory.tables)
    judged = {}
    for kind, table in memory.tables.items():
        if kind in scope.derive:
            table = _with_derived(rules, evaluation, kind, table)
        if KINDS[kind].submission or kind in scope.derive:
            refused, gone = rejections.by_any_rule.get(kind, False), rejections.withdrawn.get(kind, False)
            marks = zip(MARKS, (refused, gone, both(in_scope[kind], memory.new_rows[kind])), strict=True)
            judged[kind] = table.with_columns(**dict(marks))
    verdicts.book = book.judged(judged)
    verdicts.notes = [*notes.on_context(facts, book), *notes.on_bids(verdicts.book)]
    clashes = [*book.clashes, *later_records(verdicts.book)]
    verdicts.clashes = [clash for clash in clashes if scope.covers(clash, book.registry)]
    return verdicts


def _absent(grid: Table, unchecked: Mask, whole_day: int | None) -> set[str]:
    is_absent = without(
        both(unchecked, grid["left_out"].is_true), whole_day is not None and grid["day"].equals(whole_day)
    )
    return grid["subject"].filter(is_absent).distinct()


def _with_derived(rules: RuleSet, evaluation: Evaluation, kind: str, table: Table) -> Table:
    """Like any field, a derived fact has no cell where empty or unknown, and true in `name?` where unknown."""
    nodes = rules.derived_nodes(kind)
    evaluation.chain(rules.stages_for(nodes.values()))
    rows, columns = rows_of(True, table.height), {}
    for name, node in nodes.items():
        values = evaluation.values(node, rows)
        if (unknown := evaluation.unknown(node)) is not False:
            values = [None if value is Unknown else value for value in values]
            columns[unknown_column(name)] = Cells(table.height, unknown)
        columns[name] = Cells.of(values)
    return table.with_columns(**columns)
