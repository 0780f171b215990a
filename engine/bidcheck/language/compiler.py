"""A library of rules to checks and derived facts, with every fault that can be found without data."""

from collections import defaultdict
from collections.abc import Callable
from datetime import date
from string import Formatter
from typing import NamedTuple, TypeVar

from bidcheck.errors import Problem, suggestion
from bidcheck.facts.fields import ValueType
from bidcheck.language.bounds import Bounds
from bidcheck.language.checker import check, check_condition
from bidcheck.language.entries import Placed
from bidcheck.language.evidence import Evidence
from bidcheck.language.functions import FLAG
from bidcheck.language.library import Library
from bidcheck.language.nodes import Node, Nodes
from bidcheck.language.ruleset import Check, Derivation, DerivedFact, Template
from bidcheck.language.schema import RuleEntry
from bidcheck.language.scope import KindScope
from bidcheck.language.syntax import ExpressionError
from bidcheck.limits import MAX_EXPRESSION_DEPTH

Rule = Placed[RuleEntry]
Result = TypeVar("Result")


class _ReportedError(Exception):
    """The fault is on the list already, so whatever depends on it is dropped without another word."""


class _Fact(NamedTuple):
    kind: str
    name: str
    is_own: bool = False


class Compiler:
    def __init__(self, library: Library, as_of: date | None = None) -> None:
        self.library = library
        self.as_of = as_of
        self.problems: list[Problem] = []
        self.checks: list[Check] = []
        self.derived: dict[Node, DerivedFact] = {}
        self._nodes: dict[str, Nodes] = {}
        self._scopes: dict[tuple[str, bool], KindScope] = {}
        self._derivers: dict[_Fact, list[Rule]] = defaultdict(list)
        self._bounders: dict[_Fact, Rule] = {}
        self._derived_nodes: dict[_Fact, Node | None] = {}
        self._bounding: set[Node] = set()
        self._open: list[_Fact] = []
        self._cyclic: set[_Fact] = set()

    def run(self) -> None:
        rules = [version for _, versions in sorted(self.library.rules.items()) for version in versions]
        for rule in sorted(rules, key=lambda rule: rule.in_overlay):  # an overlay's bounds come last, and hold
            for kind in rule.entry.kinds:
                self._bounders |= {self._fact(rule, kind, name): rule for name in rule.entry.bounds}
        for rule in rules:
            for kind in rule.entry.kinds:
                for name in rule.entry.derive or {}:
                    fact = self._fact(rule, kind, name)
                    if not fact.is_own and name in self.scope(kind, rule.in_overlay).given_names():
                        self.problems.append(rule.problem(f"{name} already names something else", "derive", name))
                    else:
                        self._derivers[fact].append(rule)
        for fact in list(self._derivers):
            self._attempt(self.derived_node, *fact)
        for fact in self._bounders:
            self._attempt(self._check_bounds, fact)
        for rule in rules:
            for kind in rule.entry.kinds if rule.entry.require else ():
                self._attempt(self._add_check, rule, kind)

    def _fact(self, rule: Rule, kind: str, name: str) -> _Fact:
        return _Fact(kind, name, rule.in_overlay and (kind, name) in self.library.own_facts)

    def scope(self, kind: str, in_overlay: bool) -> KindScope:
        if (kind, in_overlay) not in self._scopes:
            nodes = self._nodes.setdefault(kind, Nodes(kind))
            self._scopes[kind, in_overlay] = KindScope(nodes, self, in_overlay)
        return self._scopes[kind, in_overlay]

    def derived_names(self, kind: str) -> list[str]:
        return [fact.name for fact in self._derivers if fact.kind == kind]

    def derived_node(self, kind: str, name: str, is_own: bool) -> Node | None:
        if (fact := _Fact(kind, name, is_own)) not in self._derivers:
            return None
        if fact in self._open:  # only flags can settle in a cycle, so take it for one and make sure later
            self._cyclic.add(fact)
            return self._nodes[kind].make("derived", FLAG, value=name, is_own=is_own)
        if fact not in self._derived_nodes:
            if len(self._open) >= MAX_EXPRESSION_DEPTH:
                raise ExpressionError(
                    f"derived facts build on each other over the limit of {MAX_EXPRESSION_DEPTH} deep"
                )
            self._derived_nodes[fact] = None
            self._open.append(fact)
            try:
                self._derived_nodes[fact] = self._derive(fact)
            finally:
                self._open.pop()
        if (node := self._derived_nodes[fact]) is None:
            raise _ReportedError
        return node

    def bounds(self, node: Node) -> Bounds | None:
        if node.op != "derived" or (rule := self._bounders.get(_Fact(node.kind, node.value, node.is_own))) is None:
            return None
        if node in self._bounding:
            raise ExpressionError(f"{node.value} is compared in its own bounds")
        self._bounding.add(node)
        try:
            sides = [
                self._checked(rule, check, text, node.kind, "bounds", node.value, side) if text else node
                for side, text in rule.entry.bounds[node.value]
            ]
        finally:
            self._bounding.remove(node)
        if any(each.type is not ValueType.NUMBER or each.many for each in (node, *sides)):
            cause = f"type error: {node.value} and each of its bounds must be one number"
            self.problems.append(rule.problem(cause, "bounds", node.value))
            raise _ReportedError
        return Bounds(*sides)

    def _check_bounds(self, fact: _Fact) -> None:
        if node := self.derived_node(*fact):
            self.bounds(node)
        else:
            cause = f"no rule derives {fact.name}{suggestion(fact.name, self.derived_names(fact.kind))}"
            self.problems.append(self._bounders[fact].problem(cause, "bounds", fact.name))

    def _derive(self, fact: _Fact) -> Node:
        kind, name, is_own = fact
        nodes = self.scope(kind, False).nodes
        derivations: list[Derivation] = []
        for rule in self._derivers[fact]:
            value = self._checked(rule, check, (rule.entry.derive or {})[name], kind, "derive", name)
            when = self._when(rule, kind)
            if value.many or (derivations and value.type is not derivations[0].value.type):
                fault = "a list" if value.many else f"a {value.type} here and not in {derivations[0].rule.entry.id}"
                self.problems.append(rule.problem(f"type error: {name} is {fault}", "derive", name))
                raise _ReportedError
            if fact in self._cyclic and value.type is not FLAG:
                self.problems.append(rule.problem(self._cycle_text(fact), "derive", name))
                raise _ReportedError
            holds = nodes.logic("and", [when, value]) if value.type is FLAG else None
            derivations.append(Derivation(rule, when, value, holds))
        first = derivations[0].value
        node = nodes.make("derived", first.type, value=name, unit=first.unit, is_own=is_own)
        self.derived[node] = DerivedFact(node, tuple(derivations))
        return node

    def _add_check(self, rule: Rule, kind: str) -> None:
        entry, before = rule.entry, len(self.problems)
        when = self._attempt(self._when, rule, kind)
        require = self._attempt(self._all_of, rule, kind, "require", entry.require or [], [])
        message = self._attempt(self._template, rule, kind, "message", entry.message or entry.title or "")
        fix = self._attempt(self._template, rule, kind, "fix", entry.fix or "")
        doubt = self._attempt(self._all_of, rule, kind, "doubt_when", entry.doubt_when, []) if entry.doubt else None
        at_stake = self._attempt(self._at_stake, rule, kind, entry.at_stake_mw) if entry.at_stake_mw else None
        suspected = self._attempt(self._all_of, rule, kind, "report_when", entry.report_when, [])
        if when and require and message is not None and fix is not None and len(self.problems) == before:
            nodes = self._nodes[kind]
            if not entry.report_when:
                suspected = nodes.make("not", FLAG, require) if entry.report_if_unsure else None
            evidence = Evidence(nodes, self.derived).of(require)
            self.checks.append(Check(rule, kind, when, require, message, fix, doubt, at_stake, evidence, suspected))

    def _at_stake(self, rule: Rule, kind: str, text: str) -> Node:
        node = self._checked(rule, check, text, kind, "at_stake_mw")
        if node.type is not ValueType.NUMBER or node.many:
            self.problems.append(rule.problem(f"{rule.entry.id}: at_stake_mw is one number", "at_stake_mw"))
        return node

    def _when(self, rule: Rule, kind: str) -> Node:
        return self._all_of(rule, kind, "when", rule.entry.when, self.scope(kind, False).in_force(rule.entry))

    def _all_of(self, rule: Rule, kind: str, key: str, texts: list[str], also: list[Node]) -> Node:
        parts = [self._checked(rule, check_condition, text, kind, key, position) for position, text in enumerate(texts)]
        return self.scope(kind, False).nodes.logic("and", [*also, *parts])

    def _template(self, rule: Rule, kind: str, key: str, text: str) -> Template:
        try:
            pieces = list(Formatter().parse(text))
        except ValueError:
            self.problems.append(rule.problem(f"{key} has a {{ or }} without its partner", key))
            raise _ReportedError from None
        parts: list[str | Node] = []
        for words, expression, spec, conversion in pieces:
            parts.append(words)
            if spec or conversion:
                self.problems.append(rule.problem(f"{key}: a value in braces takes no : or !", key))
            elif expression is not None:
                parts.append(self._checked(rule, check, expression, kind, key))
        return tuple(parts)

    def _checked(
        self, rule: Rule, how: Callable[[str, KindScope], Node], text: str, kind: str, *path: str | int
    ) -> Node:
        try:
            return how(text, self.scope(kind, rule.in_overlay))
        except RecursionError:
            if len(self._open) > 1:  # let the outermost rule report it, where there is room on the stack
                raise
            cause = "with the derived facts that it builds on, the expression is nested too deeply; simplify it"
            self.problems.append(rule.problem(f"{rule.entry.id}: {cause}", *path))
            raise _ReportedError from None
        except ExpressionError as error:
            cycles = [key for key in self._open if key in self._cyclic]
            cause = self._cycle_text(cycles[0]) if cycles and "type error" in str(error) else str(error)
            where = f" (for {kind})" if len(rule.entry.kinds) > 1 else ""
            self.problems.append(rule.problem(f"{rule.entry.id}{where}: {cause}", *path))
            raise _ReportedError from None

    def _cycle_text(self, fact: _Fact) -> str:
        names = " needs ".join(each.name for each in (*self._open[self._open.index(fact) :], fact))
        return f"a cycle that cannot settle: {names}; only flags may depend on themselves"

    @staticmethod
    def _attempt(step: Callable[..., Result], *arguments: object) -> Result | None:
        try:
            return step(*arguments)
        except _ReportedError:
            return None
