"""A compiled rule set: what the evaluators run."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Any

from bidcheck.facts.fields import ValueType
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.relations import RELATIONS
from bidcheck.language.entries import Layer, Placed
from bidcheck.language.library import Library
from bidcheck.language.nodes import DAY_FUNCTIONS, Node
from bidcheck.language.schema import RuleEntry
from bidcheck.limits import MAX_EXPRESSION_DEPTH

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

    @property
    def parts(self) -> list[Node]:
        return [*self.expressions, *(derivation.holds for derivation in self.derivations if derivation.holds)]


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
    doubt: Node | None  # where the rule's source is in doubt
    at_stake: Node | None  # in MW
    evidence: Node  # where it has something to look at
    suspected: Node | None  # where, though unchecked, it gives an uncertain finding
    compares_peers: bool = False  # looks sideways, at other hours of the day or at another unit's bid

    @cached_property
    def id(self) -> str:
        return self.rule.entry.id

    @cached_property
    def severity(self) -> Severity:
        return Severity(self.rule.entry.severity)

    @property
    def fault(self) -> str:
        entry = self.rule.entry
        return entry.fault or (f"Not met: {entry.title}" if entry.title else entry.id.replace("-", " ").capitalize())

    @cached_property
    def conditions(self) -> list[Node]:
        return [self.when, self.require, *filter(None, (self.doubt, self.suspected))]

    @cached_property
    def needs(self) -> list[Node]:
        """The facts that it names, and cannot do without."""
        return [node for condition in (self.when, self.require) for node in condition.references(needed_only=True)]

    @property
    def shown(self) -> list[Node]:
        """The values that a finding gives."""
        return [part for part in (*self.message, *self.fix, self.at_stake) if isinstance(part, Node)]

    @property
    def expressions(self) -> list[Node]:
        return [*self.conditions, *self.shown, self.evidence]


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
    def bounded(self) -> set[str]:
        return {name for versions in self.library.rules.values() for rule in versions for name in rule.entry.bounds}

    @cached_property
    def check_ids(self) -> list[str]:
        return sorted({check.id for check in self.checks})

    def checks_for(self, kinds: frozenset[str], severity: Severity | None = None) -> list[Check]:
        """The others have nothing to judge in an input of these kinds."""
        if (checks := self._checks_for.get((kinds, severity))) is None:
            checks = [check for check in self.checks if check.kind in kinds and severity in (None, check.severity)]
            self._checks_for[kinds, severity] = checks
        return checks

    @cached_property
    def _checks_for(self) -> dict[tuple[frozenset[str], Severity | None], list[Check]]:
        return {}

    @cached_property
    def check_stages(self) -> tuple[Stage, ...]:
        return self.stages_for(node for check in self.checks for node in check.expressions)

    @cached_property
    def eager_stages(self) -> tuple[Stage, ...]:
        """Those that cannot wait until a check asks for them.

        A cycle must settle first, rival values must be found to agree, and a long chain would overflow the stack.
        """
        depths: dict[Node, int] = {}
        eager = []
        for stage in self.check_stages:
            fact = stage.facts[0]
            has_rivals = len(fact.derivations) > 1 and fact.node.type is not ValueType.FLAG
            depth = max(_depth(expression, depths) for expression in fact.expressions)
            if stage.recursive or has_rivals or depth > MAX_EXPRESSION_DEPTH:
                eager.append(stage)
            else:
                depths[fact.node] = depth
        return tuple(eager)

    @cached_property
    def depends_on_standing(self) -> frozenset[Node]:
        """The expressions whose value may change when a bid is rejected or withdrawn."""
        goals = [*(node for check in self.checks for node in check.expressions), *self.derived]
        users: defaultdict[Node, list[Node]] = defaultdict(list)
        nodes = reachable(goals, self.derived)
        for node in nodes:
            for part in self.derived[node].parts if node in self.derived else node.args:
                users[part].append(node)
        found, pending = set(), list(filter(_asks_what_stands, nodes))
        while pending:
            if (node := pending.pop()) not in found:
                found.add(node)
                pending += users[node]
        return frozenset(found)

    def stages_for(self, goals: Iterable[Node]) -> tuple[Stage, ...]:
        """The stages that lead to some expressions."""
        reached = reachable(goals, self.derived)
        return tuple(stage for stage in self.stages if stage.facts[0].node in reached)

    def derived_nodes(self, kind: str) -> dict[str, Node]:
        """By the name of each one's column."""
        return {derived_column(node.label, node.is_own): node for node in self.derived if node.kind == kind}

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


def derived_column(name: str, is_own: bool) -> str:
    return f"own {name}" if is_own else name


def _depth(node: Node, depths: dict[Node, int]) -> int:
    if node not in depths:
        depths[node] = 1 + max((_depth(arg, depths) for arg in node.args), default=0)
    return depths[node]


def _asks_what_stands(node: Node) -> bool:
    if node.op in ("related", "exists"):
        return KINDS[RELATIONS[node.kind][node.value].target].submission
    return node.op in (*DAY_FUNCTIONS, "across", "replaced")


def reachable(goals: Iterable[Node], derived: dict[Node, DerivedFact]) -> set[Node]:
    """Every node under some expressions, through derived facts too."""
    reached: set[Node] = set()
    pending = list(goals)
    while pending:
        if (node := pending.pop()) not in reached:
            reached.add(node)
            pending += derived[node].parts if node in derived else node.args
    return reached
