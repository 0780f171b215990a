"""What an evaluator must provide, and the loop that settles which bids stand."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Protocol

import polars as pl

from bidcheck.chaining.deletions import withdrawn
from bidcheck.chaining.memory import Memory
from bidcheck.errors import Problem, RuleError
from bidcheck.facts.kinds import KINDS
from bidcheck.language.nodes import Node
from bidcheck.language.ruleset import Check, Derivation, RuleSet, Severity, Stage


class Unknown:
    """Stands for an unknown value among ordinary ones. An empty value is None."""


Masks = Mapping[str, pl.Series]  # by kind; a kind with no true row is left out


@dataclass(frozen=True)
class Outcome:
    """Masks over a table's rows. Each may be one value long, standing for all rows, or None if no row is in it."""

    failed: pl.Series | None = None  # the rule applies and does not hold
    disputed: pl.Series | None = None  # the same, but the rule's source is in doubt
    doubted: pl.Series | None = None  # it does not hold, and may apply
    unchecked: pl.Series | None = None  # it may apply, and cannot be shown to hold
    passed: pl.Series | None = None


@dataclass(frozen=True)
class Rejections:
    by_any_rule: Masks = field(default_factory=dict)
    # Rules that compare a bid with its peers leave out only these. Otherwise two hours that disagree would both be
    # rejected, then both stand for want of a peer, and so on for ever.
    on_their_own: Masks = field(default_factory=dict)
    withdrawn: Masks = field(default_factory=dict)  # by a deletion that is not itself rejected

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Rejections) and all(
            ours.keys() == theirs.keys() and all(ours[kind].equals(theirs[kind]) for kind in ours)
            for ours, theirs in zip(vars(self).values(), vars(other).values(), strict=True)
        )


class Evaluation(Protocol):
    """One run of the rules over working memory, given which bids are taken as rejected."""

    def chain(self, stages: Iterable[Stage]) -> None:
        """Derive more facts than the checks need."""

    def outcome(self, check: Check) -> Outcome:
        """Only the rows that working memory has judged are in any mask."""

    def unknown(self, node: Node) -> pl.Series | None:
        """Where a fact is unknown."""

    def values(self, node: Node, rows: pl.Series) -> list[Any]:
        """The value at each of some rows: a tuple for a list, None if empty, `Unknown` if unknown."""


Evaluator = Callable[[RuleSet, Memory, Rejections], Evaluation]


def settled(rules: RuleSet, memory: Memory, evaluator: Evaluator) -> tuple[Evaluation, Rejections]:
    """A rejected bid leaves the one before it standing, which may change later verdicts: repeat until still."""
    rejecting = [check for check in rules.checks if check.severity is Severity.REJECT and check.kind in memory.tables]
    tried = [Rejections()]
    while True:
        evaluation = evaluator(rules, memory, tried[-1])
        rejected = _rejected(evaluation, memory, rejecting)
        found = Rejections(
            rejected,
            _rejected(evaluation, memory, [check for check in rejecting if not check.compares_peers]),
            withdrawn(memory.tables, rejected.get("deletion")),
        )
        if found == tried[-1]:
            return evaluation, found
        if found in tried:
            cause = "the rules that reject bids do not settle: rejecting one bid keeps changing the verdict on another"
            raise RuleError(Problem("rules", None, cause))
        tried.append(found)


def _rejected(evaluation: Evaluation, memory: Memory, checks: list[Check]) -> Masks:
    masks: dict[str, pl.Series] = {}
    for check in checks:
        if KINDS[check.kind].submission and (failed := evaluation.outcome(check).failed) is not None:
            masks[check.kind] = masks[check.kind] | failed if check.kind in masks else failed
    return {kind: full_length(mask, memory.tables[kind].height) for kind, mask in masks.items()}


def full_length(series: pl.Series, height: int) -> pl.Series:
    return series if len(series) == height else series.new_from_index(0, height)


def conflict(name: str, derivation: Derivation) -> RuleError:
    cause = f"{derivation.rule.entry.id} gives {name} one value where another rule gives it another"
    return RuleError(derivation.rule.problem(f"{cause}; make their `when` conditions exclude each other"))
