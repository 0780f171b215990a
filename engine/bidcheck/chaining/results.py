"""What an evaluator must provide, and the loop that settles which bids stand."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol

import numpy as np

from bidcheck.book.standing import Book
from bidcheck.chaining.memory import Memory
from bidcheck.errors import RuleError
from bidcheck.facts.kinds import KINDS
from bidcheck.language.nodes import Node
from bidcheck.language.ruleset import Check, Derivation, RuleSet, Severity, Stage
from bidcheck.tabular.masks import Bools, Mask, Rows, either, in_full


class Unknown:
    """Stands for an unknown value among ordinary ones. An empty value is None."""


Masks = Mapping[str, Bools]  # by kind; a kind with no true row is left out


class Outcome(NamedTuple):
    """Masks over a table's rows. Each but the last two is False if no row is in it."""

    failed: Mask = False  # the rule applies and does not hold
    disputed: Mask = False  # the same, but the rule's source is in doubt
    doubted: Mask = False  # it is unchecked, and looks to be broken
    unchecked: Mask = False  # it may apply, and cannot be shown to hold
    passed: Mask = False
    idle: Mask = False  # it applies, but all that it compares is empty


NO_OUTCOME = Outcome()


@dataclass(frozen=True)
class Rejections:
    by_any_rule: Masks = field(default_factory=dict)
    # Rules that compare a bid with its peers leave out only these. Otherwise two hours that disagree would both be
    # rejected, then both stand for want of a peer, and so on for ever.
    on_their_own: Masks = field(default_factory=dict)
    withdrawn: Masks = field(default_factory=dict)  # by a deletion that is not itself rejected

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Rejections) and all(
            ours.keys() == theirs.keys() and all(np.array_equal(ours[kind], theirs[kind]) for kind in ours)
            for ours, theirs in zip(vars(self).values(), vars(other).values(), strict=True)
        )


class Evaluation(Protocol):
    """The rules over working memory. At first no bid is taken as rejected."""

    def take(self, rejections: Rejections) -> None:
        """Go on with these bids taken as rejected."""

    def chain(self, stages: Iterable[Stage]) -> None:
        """Derive more facts than the checks need."""

    def outcome(self, check: Check) -> Outcome:
        """Only the rows that working memory has judged are in any mask."""

    def unknown(self, node: Node) -> Mask:
        """Where a fact is unknown."""

    def changes(self, nodes: Iterable[Node], rows: Rows) -> Bools:
        """False for each of some rows in which every value is surely that of the row before it."""

    def values(self, node: Node, rows: Rows) -> list[Any]:
        """The value at each of some rows: a tuple for a list, None if empty, `Unknown` if unknown."""


Evaluator = Callable[[RuleSet, Memory], Evaluation]


class Settled(NamedTuple):
    rejections: Rejections
    # Where rules reject each other's bids in a circle: the states in which each rejection shows.
    circle: Sequence[Rejections] = ()


def rejecting_checks(rules: RuleSet, memory: Memory) -> list[Check]:
    return rules.checks_for(frozenset(kind for kind in memory.tables if KINDS[kind].submission), Severity.REJECT)


def settled(rules: RuleSet, book: Book, memory: Memory, evaluation: Evaluation) -> Settled:
    """A rejected bid leaves the one before it standing, which may change later verdicts: repeat until still.

    Bids that reject each other would stand and fall for ever. Once a state comes again, what is rejected stays so.
    """
    rejecting, tried, circle = rejecting_checks(rules, memory), [Rejections()], list[Rejections]()
    alone = [check for check in rejecting if not check.compares_peers]
    while True:
        rejected = _rejected(evaluation, memory, rejecting)
        found = Rejections(rejected, _rejected(evaluation, memory, alone) if rejected else {})
        found = _with_withdrawn(book, [found, *circle])
        if found == tried[-1]:
            return Settled(found, circle)
        if not circle and found in tried:
            circle = tried[tried.index(found) :]
            found = _with_withdrawn(book, circle)
        circle += [found] if circle else []
        tried.append(found)
        evaluation.take(found)


def _with_withdrawn(book: Book, states: Sequence[Rejections]) -> Rejections:
    """All that any of the states rejects."""
    rejected = _united([each.by_any_rule for each in states])
    return Rejections(
        rejected, _united([each.on_their_own for each in states]), book.withdrawn(rejected.get("deletion", False))
    )


def _united(masks: Sequence[Masks]) -> Masks:
    kinds = {kind for each in masks for kind in each}
    return {kind: np.logical_or.reduce([each[kind] for each in masks if kind in each]) for kind in kinds}


def _rejected(evaluation: Evaluation, memory: Memory, checks: list[Check]) -> Masks:
    masks: dict[str, Mask] = {}
    for check in checks:
        if (failed := evaluation.outcome(check).failed) is not False:
            masks[check.kind] = either(masks.get(check.kind, False), failed)
    return {kind: in_full(mask, memory.tables[kind].height) for kind, mask in masks.items()}


def conflict(name: str, derivation: Derivation) -> RuleError:
    cause = f"{derivation.rule.entry.id} gives {name} one value where another rule gives it another"
    return RuleError(derivation.rule.problem(f"{cause}; make their `when` conditions exclude each other"))
