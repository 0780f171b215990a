"""An evaluation's outcomes as a table of findings, and a count of what could not be checked."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

import polars as pl

from bidcheck.chaining import conflicts
from bidcheck.chaining.explanation import needs_of
from bidcheck.chaining.findings import NO_FINDINGS, Findings
from bidcheck.chaining.masks import Mask, both, count_of, either, in_full, rows_of, shortened
from bidcheck.chaining.memory import Memory
from bidcheck.chaining.results import Evaluation, Evaluator, Outcome, Unknown, settled
from bidcheck.facts.kinds import HOUR_GRIDS, KINDS
from bidcheck.facts.registry import Registry
from bidcheck.facts.tables import DTYPES, Facts, unknown_column
from bidcheck.language.ruleset import FAILING, RuleSet

MARKS = ("rejected", "withdrawn", "reported")


@dataclass(frozen=True)
class Scope:
    """Which rows and rules to report on. The rest are still evaluated, since verdicts depend on them."""

    first_day: int | None = None
    last_day: int | None = None
    subjects: frozenset[str] = frozenset()
    rules: frozenset[str] = frozenset()
    undated: bool = True  # report on records that have no hour, such as applications
    trace: bool = False  # keep every rule's outcome for every row
    derive: tuple[str, ...] = ()  # kinds whose tables should gain a column for each derived fact

    def rows(self, memory: Memory, kind: str) -> Mask:
        frame = memory.tables[kind]
        mask: Mask = self.undated or KINDS[kind].hourly
        if self.subjects:
            parties = [memory.registry.party_id(subject) for subject in self.subjects]
            mask = both(mask, frame["party_id"].is_in(parties).to_numpy())
        if self.first_day is not None and KINDS[kind].hourly:
            mask = both(mask, frame["day"].to_numpy() >= self.first_day)
        if self.last_day is not None and KINDS[kind].hourly:
            mask = both(mask, frame["day"].to_numpy() <= self.last_day)
        return shortened(mask)


class Traced(NamedTuple):
    outcome: str | None  # the name of a field of Outcome, or None where the rule does not apply
    subject: str
    hour: int | None
    line: int


class Trace(NamedTuple):
    """One rule's outcome for one kind of fact."""

    rule: str
    outcome: Outcome
    judged: Mask
    frame: pl.DataFrame

    def rows(self) -> list[Traced]:
        frame = self.frame
        masks = {name: in_full(mask, frame.height) for name, mask in self.outcome._asdict().items()}
        hours = frame["hour"].to_list() if "hour" in frame.columns else [None] * frame.height
        subjects, lines = frame["subject"].to_list(), frame["line"].to_list()
        return [
            Traced(
                next((name for name, mask in masks.items() if mask[row]), None), subjects[row], hours[row], lines[row]
            )
            for row in rows_of(self.judged, frame.height)
        ]


@dataclass
class Verdicts:
    registry: Registry
    findings: pl.DataFrame
    tables: dict[str, pl.DataFrame]  # each kind of submission or in `derive`, with the MARKS; `row` points here
    unchecked: Counter[str] = field(default_factory=Counter)
    passed: Counter[str] = field(default_factory=Counter)
    bids_with_gaps: int = 0  # for which a rule that can fail a bid is unchecked
    needs: defaultdict[str, set[str]] = field(default_factory=partial(defaultdict, set))
    absent: set[str] = field(default_factory=set)  # registered parties that may owe a bid, and have none in the input
    conflicts: list[str] = field(default_factory=list)  # between inputs, in words
    rules_run: set[str] = field(default_factory=set)
    traces: list[Trace] = field(default_factory=list)


def standing(frame: pl.DataFrame, *, latest_only: bool = False) -> pl.DataFrame:
    """The rows of a verdict's table that are neither rejected nor withdrawn, as plain facts again."""
    frame = frame.filter(~pl.col("rejected"), ~pl.col("withdrawn"))
    if latest_only:
        frame = frame.unique(["party_id", "market", "hour"], keep="last", maintain_order=True)
    return frame.drop("party_id", *MARKS)


def judge(rules: RuleSet, facts: Facts, evaluator: Evaluator, scope: Scope) -> Verdicts:
    memory = Memory.of(facts)
    evaluation, rejections = settled(rules, memory, evaluator)
    in_scope = {kind: scope.rows(memory, kind) for kind in memory.tables}
    verdicts = Verdicts(memory.registry, NO_FINDINGS, {}, conflicts=list(conflicts.notes(facts, memory)))
    found = Findings(rules, evaluation)
    with_gaps: dict[str, Mask] = {}
    for check in rules.checks:
        if check.kind not in memory.tables or (scope.rules and check.id not in scope.rules):
            continue
        outcome, frame = evaluation.outcome(check), memory.tables[check.kind]
        verdicts.rules_run.add(check.id)
        if outcome.passed is not False:
            verdicts.passed[check.id] += count_of(both(outcome.passed, in_scope[check.kind]), frame.height)
        for name, mask in zip(Outcome._fields[:3], outcome, strict=False):
            if mask is not False and len(rows := rows_of(both(mask, in_scope[check.kind]), frame.height)):
                found.add(check, name, rows)
        if (unchecked := shortened(both(outcome.unchecked, in_scope[check.kind]))) is not False:
            verdicts.unchecked[check.id] += count_of(unchecked, frame.height)
            verdicts.needs[check.id] |= needs_of(rules, evaluation, check, unchecked)
            if KINDS[check.kind].bid and check.severity in FAILING:
                with_gaps[check.kind] = either(
                    with_gaps.get(check.kind, False), both(unchecked, memory.new_rows[check.kind])
                )
            if check.kind in HOUR_GRIDS and check.severity in FAILING:
                verdicts.absent |= _absent(frame, unchecked, memory.completeness.whole_day)
        if scope.trace:
            verdicts.traces.append(Trace(check.id, outcome, memory.judged(check), frame))
    verdicts.bids_with_gaps = sum(count_of(mask, memory.tables[kind].height) for kind, mask in with_gaps.items())
    verdicts.findings = found.table(memory.tables)
    for kind, frame in memory.tables.items():
        if kind in scope.derive:
            frame = _with_derived(rules, evaluation, kind, frame)
        if KINDS[kind].submission or kind in scope.derive:
            refused, gone = rejections.by_any_rule.get(kind, False), rejections.withdrawn.get(kind, False)
            marks = zip(MARKS, (refused, gone, both(in_scope[kind], memory.new_rows[kind])), strict=True)
            verdicts.tables[kind] = frame.hstack([_series(name, mask, frame.height) for name, mask in marks])
    return verdicts


def _absent(grid: pl.DataFrame, unchecked: Mask, whole_day: int | None) -> set[str]:
    is_absent = both(unchecked, grid["left_out"].to_numpy() & (grid["day"].to_numpy() != whole_day))
    return set(grid["subject"].filter(_series("", is_absent, grid.height)))


def _series(name: str, mask: Mask, height: int) -> pl.Series:
    return pl.Series(name, [mask]).new_from_index(0, height) if isinstance(mask, bool) else pl.Series(name, mask)


def _with_derived(rules: RuleSet, evaluation: Evaluation, kind: str, frame: pl.DataFrame) -> pl.DataFrame:
    """Like any field, a derived fact is null where empty or unknown, and true in `name?` where unknown."""
    nodes = rules.derived_nodes(kind)
    evaluation.chain(rules.stages_for(nodes.values()))
    rows, columns = rows_of(True, frame.height), []
    for name, node in nodes.items():
        values = evaluation.values(node, rows)
        if (unknown := evaluation.unknown(node)) is not False:
            values = [None if value is Unknown else value for value in values]
            columns.append(_series(unknown_column(name), unknown, frame.height))
        columns.append(pl.Series(name, values, DTYPES[node.type]))
    return frame.hstack(columns)
