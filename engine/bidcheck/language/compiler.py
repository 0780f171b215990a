"""A library of rules to checks and derived facts, with every fault that can be found without data."""

from collections import defaultdict
from collections.abc import Callable
from string import Formatter
from typing import TypeVar

from bidcheck.errors import Problem
from bidcheck.facts.fields import ValueType
from bidcheck.language.checker import check, check_condition
from bidcheck.language.functions import FLAG
from bidcheck.language.library import Library, Placed
from bidcheck.language.nodes import Node
from bidcheck.language.ruleset import Check, Derivation, DerivedFact, Template
from bidcheck.language.schema import RuleEntry
from bidcheck.language.scope import KindScope
from bidcheck.language.syntax import ExpressionError
from bidcheck.limits import MAX_EXPRESSION_DEPTH

Rule = Placed[RuleEntry]
Result = TypeVar("Result")


class _ReportedError(Exception):
    """The fault is on the list already, so whatever depends on it is dropped without another word."""


class Compiler:
    def __init__(self, library: Library) -> None:
        self.library = library
        self.problems: list[Problem] = []
        self.checks: list[Check] = []
        self.derived: dict[Node, DerivedFact] = {}
        self._scopes: dict[str, KindScope] = {}
        self._derivers: dict[str, dict[str, list[Rule]]] = defaultdict(lambda: defaultdict(list))
        self._derived_nodes: dict[tuple[str, str], Node | None] = {}
        self._open: list[tuple[str, str]] = []
        self._cyclic: set[tuple[str, str]] = set()

    def run(self) -> None:
        rules = [version for _, versions in sorted(self.library.rules.items()) for version in versions]
        for rule in rules:
            for kind in rule.entry.kinds:
                for name in rule.entry.derive or {}:
                    if name in self.scope(kind).given_names():
                        self.problems.append(rule.problem(f"{name} already names something else", "derive", name))
                    else:
                        self._derivers[kind][name].append(rule)
        for kind, names in list(self._derivers.items()):
            for name in list(names):
                self._attempt(self.derived_node, kind, name)
        for rule in rules:
            for kind in rule.entry.kinds if rule.entry.require else ():
                self._attempt(self._add_check, rule, kind)

    def scope(self, kind: str) -> KindScope:
        if kind not in self._scopes:
            self._scopes[kind] = KindScope(kind, self)
        return self._scopes[kind]

    def derived_names(self, kind: str) -> list[str]:
        return list(self._derivers[kind])

    def derived_node(self, kind: str, name: str) -> Node | None:
        key = (kind, name)
        if name not in self._derivers[kind]:
            return None
        if key in self._open:  # only flags can settle in a cycle, so take it for one and make sure later
            self._cyclic.add(key)
            return self.scope(kind).nodes.make("derived", FLAG, value=name)
        if key not in self._derived_nodes:
            if len(self._open) >= MAX_EXPRESSION_DEPTH:
                raise ExpressionError(
                    f"derived facts build on each other over the limit of {MAX_EXPRESSION_DEPTH} deep"
                )
            self._derived_nodes[key] = None
            self._open.append(key)
            try:
                self._derived_nodes[key] = self._derive(kind, name)
            finally:
                self._open.pop()
        if (node := self._derived_nodes[key]) is None:
            raise _ReportedError
        return node

    def _derive(self, kind: str, name: str) -> Node:
        scope = self.scope(kind)
        derivations: list[Derivation] = []
        for rule in self._derivers[kind][name]:
            value = self._checked(rule, check, (rule.entry.derive or {})[name], kind, "derive", name)
            when = self._when(rule, kind)
            if value.many or (derivations and value.type is not derivations[0].value.type):
                fault = "a list" if value.many else f"a {value.type} here and not in {derivations[0].rule.entry.id}"
                self.problems.append(rule.problem(f"type error: {name} is {fault}", "derive", name))
                raise _ReportedError
            if (kind, name) in self._cyclic and value.type is not FLAG:
                self.problems.append(rule.problem(self._cycle_text((kind, name)), "derive", name))
                raise _ReportedError
            holds = scope.nodes.logic("and", [when, value]) if value.type is FLAG else None
            derivations.append(Derivation(rule, when, value, holds))
        first = derivations[0].value
        node = scope.nodes.make("derived", first.type, value=name, unit=first.unit)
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
        if when and require and message is not None and fix is not None and len(self.problems) == before:
            self.checks.append(Check(rule, kind, when, require, message, fix, doubt, at_stake))

    def _at_stake(self, rule: Rule, kind: str, text: str) -> Node:
        node = self._checked(rule, check, text, kind, "at_stake_mw")
        if node.type is not ValueType.NUMBER or node.many:
            self.problems.append(rule.problem(f"{rule.entry.id}: at_stake_mw is one number", "at_stake_mw"))
        return node

    def _when(self, rule: Rule, kind: str) -> Node:
        return self._all_of(rule, kind, "when", rule.entry.when, self.scope(kind).in_force(rule.entry))

    def _all_of(self, rule: Rule, kind: str, key: str, texts: list[str], also: list[Node]) -> Node:
        parts = [self._checked(rule, check_condition, text, kind, key, position) for position, text in enumerate(texts)]
        return self.scope(kind).nodes.logic("and", [*also, *parts])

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
            return how(text, self.scope(kind))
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

    def _cycle_text(self, key: tuple[str, str]) -> str:
        names = [name for _, name in self._open[self._open.index(key) :]]
        return f"a cycle that cannot settle: {' needs '.join([*names, key[1]])}; only flags may depend on themselves"

    @staticmethod
    def _attempt(step: Callable[..., Result], *arguments: object) -> Result | None:
        try:
            return step(*arguments)
        except _ReportedError:
            return None
