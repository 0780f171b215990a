"""A compiled rule set: what the evaluators run."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Any

from bidcheck.language.library import Layer, Library, Placed
from bidcheck.language.nodes import Node
from bidcheck.language.schema import RuleEntry

Template = tuple[str | Node, ...]


class Severity(StrEnum):
    """Gravest first."""

    REJECT = "reject"
    BREACH = "breach"
    WARNING = "warning"
    NOTICE = "notice"

    def and_graver(self) -> list[str]:
        names = [severity.value for severity in Severity]
        return names[: names.index(self.value) + 1]


FAILING = Severity.BREACH.and_graver()


@dataclass(frozen=True, eq=False)
class Derivation:
    """One rule's way of giving a derived fact a value."""

    rule: Placed[RuleEntry]
    when: Node
    value: Node
    holds: Node | None  # for a flag: `when` and `value` together


@dataclass(frozen=True, eq=False)
class DerivedFact:
    node: Node
    derivations: tuple[Derivation, ...]

    @property
    def expressions(self) -> list[Node]:
        return [node for derivation in self.derivations for node in (derivation.when, derivation.value)]


@dataclass(frozen=True, eq=False)
class Stage:
    """Derived facts that need only earlier stages, or, if `recursive`, each other too."""

    facts: tuple[DerivedFact, ...]
    recursive: bool


@dataclass(frozen=True, eq=False)
class Check:
    """A `require` rule, for one kind of fact."""

    rule: Placed[RuleEntry]
    kind: str
    when: Node
    require: Node
    message: Template
    fix: Template
    doubt: Node | None = None  # where the rule's source is in doubt
    compares_peers: bool = False  # looks sideways, at other hours of the day or at another unit's bid

    @property
    def id(self) -> str:
        return self.rule.entry.id

    @cached_property
    def severity(self) -> Severity:
        return Severity(self.rule.entry.severity)

    @property
    def conditions(self) -> list[Node]:
        return [self.when, self.require, *([self.doubt] if self.doubt else [])]

    @property
    def shown(self) -> list[Node]:
        """The values in a finding's words."""
        return [part for part in (*self.message, *self.fix) if isinstance(part, Node)]

    @property
    def expressions(self) -> list[Node]:
        return [*self.conditions, *self.shown]


@dataclass(frozen=True, eq=False)
class RuleSet:
    digest: str
    layers: Sequence[Layer]
    library: Library
    checks: tuple[Check, ...]
    stages: tuple[Stage, ...]  # in the order of chaining

    @cached_property
    def derived(self) -> dict[Node, DerivedFact]:
        return {fact.node: fact for stage in self.stages for fact in stage.facts}

    @cached_property
    def check_stages(self) -> tuple[Stage, ...]:
        return self.stages_for(node for check in self.checks for node in check.expressions)

    def stages_for(self, goals: Iterable[Node]) -> tuple[Stage, ...]:
        """The stages that lead to some expressions."""
        reached = reachable(goals, self.derived)
        return tuple(stage for stage in self.stages if stage.facts[0].node in reached)

    def derived_nodes(self, kind: str) -> dict[str, Node]:
        return {node.label: node for node in self.derived if node.kind == kind}

    def looked_up(self, table: str, key: str, column: str) -> Any:
        """A cell of an undated reference table with one key, or None."""
        rows = (row for row in self.library.table_rows.get(table, ()) if column in row.cells)
        return next(
            (row.cells[column] for row in rows if all(key.upper() in options for options in row.keys.values())), None
        )

    def basis(self, node: Node) -> list[Node]:
        """The expressions that a derived fact, parameter or table lookup rests on."""
        if node.op == "derived":
            return self.derived[node].expressions
        return list(node.args) if node.op == "named" else []


def reachable(goals: Iterable[Node], derived: dict[Node, DerivedFact]) -> set[Node]:
    """Every node under some expressions, through derived facts too."""
    reached: set[Node] = set()
    pending = list(goals)
    while pending:
        if (node := pending.pop()) not in reached:
            reached.add(node)
            pending += derived[node].expressions if node in derived else node.args
    return reached
