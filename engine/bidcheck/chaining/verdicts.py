"""An evaluation's outcomes as a table of findings, and a count of what could not be checked."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

import polars as pl

from bidcheck.chaining import conflicts
from bidcheck.chaining.explanation import Explainer, Explanation, needs_of
from bidcheck.chaining.memory import Memory
from bidcheck.chaining.results import Evaluation, Evaluator, Outcome, Unknown, full_length, settled
from bidcheck.chaining.vector.columns import TRUE, mask_or_none
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.registry import Registry
from bidcheck.facts.tables import DTYPES, Facts, unknown_column
from bidcheck.language.ruleset import FAILING, Check, RuleSet

_PLACE = {
    "file": pl.String,
    "line": pl.Int64,
    "subject": pl.String,
    "market": pl.String,
    "day": pl.Int64,
    "hour": pl.Int64,
}
FINDINGS_SCHEMA = pl.Schema(
    {
        **dict.fromkeys(("rule", "severity", "cite", "kind"), pl.String),
        "certain": pl.Boolean,
        "row": pl.UInt32,  # with `kind`, tells apart the bids of one batch
        **_PLACE,
        **dict.fromkeys(Explanation._fields, pl.String),
    }
)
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

    def rows(self, memory: Memory, kind: str) -> pl.Series:
        frame, mask = memory.tables[kind], TRUE if self.undated or KINDS[kind].hourly else ~TRUE
        if self.subjects:
            mask = mask & frame["party_id"].is_in([memory.registry.party_id(subject) for subject in self.subjects])
        if self.first_day is not None and KINDS[kind].hourly:
            mask = mask & (frame["day"] >= self.first_day)
        if self.last_day is not None and KINDS[kind].hourly:
            mask = mask & (frame["day"] <= self.last_day)
        return mask


class Traced(NamedTuple):
    rule: str
    outcome: str | None  # the name of a field of Outcome, or None where the rule does not apply
    subject: str
    hour: int | None
    line: int


@dataclass
class Verdicts:
    registry: Registry
    findings: pl.DataFrame
    tables: dict[str, pl.DataFrame]  # each kind of submission or in `derive`, with the MARKS; `row` points here
    unchecked: Counter[str] = field(default_factory=Counter)
    needs: defaultdict[str, set[str]] = field(default_factory=partial(defaultdict, set))
    absent: set[str] = field(default_factory=set)  # registered parties that may owe a bid, and have none in the input
    conflicts: list[str] = field(default_factory=list)  # between inputs, in words
    rules_run: set[str] = field(default_factory=set)
    trace: list[Traced] = field(default_factory=list)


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
    verdicts = Verdicts(memory.registry, FINDINGS_SCHEMA.to_frame(), {})
    verdicts.conflicts = list(conflicts.notes(facts, memory))
    found = []
    for check in rules.checks:
        if check.kind not in memory.tables or (scope.rules and check.id not in scope.rules):
            continue
        outcome, frame = evaluation.outcome(check), memory.tables[check.kind]
        verdicts.rules_run.add(check.id)
        for name in ("failed", "disputed", "doubted"):
            if (rows := _within(getattr(outcome, name), in_scope[check.kind], frame.height)) is not None:
                found.append(_findings(rules, check, evaluation, frame, rows.arg_true(), name))
        if (rows := _within(outcome.unchecked, in_scope[check.kind], frame.height)) is not None:
            verdicts.unchecked[check.id] += int(rows.sum())
            verdicts.needs[check.id] |= needs_of(rules, evaluation, check, rows)
            if "left_out" in frame.columns and check.severity in FAILING:
                is_absent = frame["left_out"] & (frame["day"] != (memory.completeness.whole_day or 0))
                verdicts.absent.update(frame["subject"].filter(rows & is_absent).unique())
        if scope.trace:
            verdicts.trace += _trace(check, outcome, frame, memory.judged(check))
    if found:
        verdicts.findings = pl.concat(found)
    for kind, frame in memory.tables.items():
        if kind in scope.derive:
            frame = _with_derived(rules, evaluation, kind, frame)
        if KINDS[kind].submission or kind in scope.derive:
            marks = {
                "rejected": rejections.by_any_rule.get(kind, ~TRUE),
                "withdrawn": rejections.withdrawn.get(kind, ~TRUE),
                "reported": in_scope[kind] & ~frame["history"],
            }
            verdicts.tables[kind] = frame.hstack(
                [full_length(mask, frame.height).alias(name) for name, mask in marks.items()]
            )
    return verdicts


def _trace(check: Check, outcome: Outcome, frame: pl.DataFrame, judged: pl.Series) -> list[Traced]:
    masks = {
        name: full_length(mask, frame.height).to_list() for name, mask in vars(outcome).items() if mask is not None
    }
    outcomes = (next((name for name, mask in masks.items() if mask[row]), None) for row in range(frame.height))
    hours = frame["hour"].to_list() if "hour" in frame.columns else [None] * frame.height
    rows = zip(judged, outcomes, frame["subject"], hours, frame["line"], strict=True)
    return [Traced(check.id, said, subject, hour, line) for is_judged, said, subject, hour, line in rows if is_judged]


def _with_derived(rules: RuleSet, evaluation: Evaluation, kind: str, frame: pl.DataFrame) -> pl.DataFrame:
    """Like any field, a derived fact is null where empty or unknown, and true in `name?` where unknown."""
    nodes = rules.derived_nodes(kind)
    evaluation.chain(rules.stages_for(nodes.values()))
    rows, columns = pl.int_range(frame.height, dtype=pl.UInt32, eager=True), []
    for name, node in nodes.items():
        values = evaluation.values(node, rows)
        if (unknown := evaluation.unknown(node)) is not None:
            values = [None if value is Unknown else value for value in values]
            columns.append(full_length(unknown, frame.height).alias(unknown_column(name)))
        columns.append(pl.Series(name, values, DTYPES[node.type]))
    return frame.hstack(columns)


def _within(mask: pl.Series | None, scope: pl.Series, height: int) -> pl.Series | None:
    if mask is not None and scope is not TRUE:
        mask = mask_or_none(mask & scope)
    return None if mask is None else full_length(mask, height)


def _findings(
    rules: RuleSet, check: Check, evaluation: Evaluation, frame: pl.DataFrame, rows: pl.Series, outcome: str
) -> pl.DataFrame:
    explanations, positions = Explainer(rules, check).explain(evaluation, rows, outcome)
    entry, count = check.rule.entry, len(rows)
    same = {
        "rule": entry.id,
        "severity": entry.severity,
        "cite": entry.cite,
        "kind": check.kind,
        "certain": outcome == "failed",
    }
    columns = {name: pl.Series([value]).new_from_index(0, count) for name, value in same.items()} | {"row": rows}
    for name, dtype in _PLACE.items():
        columns[name] = (
            frame[name][rows] if name in frame.columns else pl.Series([None], dtype=dtype).new_from_index(0, count)
        )
    picks = pl.Series(positions, dtype=pl.UInt32)
    for name, texts in zip(Explanation._fields, zip(*explanations, strict=True), strict=True):
        columns[name] = pl.Series(texts, dtype=pl.String)[picks]
    return pl.DataFrame(columns)
