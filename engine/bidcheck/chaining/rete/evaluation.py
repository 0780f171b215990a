"""Works out each row's operands in plain Python, and leaves every verdict and derived flag to the networks."""

from collections.abc import Callable, Iterable
from functools import cache, partial
from typing import Any

import polars as pl

from bidcheck.chaining.memory import Memory
from bidcheck.chaining.results import Outcome, Rejections, Unknown, conflict
from bidcheck.chaining.rete import network, operands
from bidcheck.chaining.rete.matching import Matcher
from bidcheck.chaining.rete.network import MAYBE, NO, YES, Network
from bidcheck.facts.fields import ValueType
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.relations import RELATIONS
from bidcheck.facts.tables import item_columns, unknown_column
from bidcheck.language.nodes import COMPARISONS, DAY_FUNCTIONS, QUANTIFIERS, Node
from bidcheck.language.ruleset import Check, DerivedFact, RuleSet, Stage

Values = list[Any]  # one for each row, or just one that stands for all
_FLAGS = {NO: False, MAYBE: Unknown, YES: True}
_condition_network = cache(Network.of_condition)
_check_network = cache(Network.of_check)
_text_numbers: dict[str, int] = {}


def _each(function: Callable[..., Any], *columns: Values) -> Values:
    height = max(map(len, columns))
    rows = list(zip(*(column * (height // len(column)) for column in columns), strict=True))
    results = {row: function(*row) for row in set(rows)}
    return [results[row] for row in rows] if len(results) > 1 else list(results.values())


def _comparison_operands(left: Any, right: Any) -> network.Operands:
    if left is None or right is None:
        return (network.EMPTY,)
    if left is Unknown or right is Unknown:
        return (network.UNKNOWN,)
    numbers = (
        _text_numbers.setdefault(side, len(_text_numbers)) if isinstance(side, str) else int(side)
        for side in (left, right)
    )
    return (network.GIVEN, *numbers)


class ReteEvaluation:
    def __init__(self, rules: RuleSet, memory: Memory, rejections: Rejections) -> None:
        self._rules = rules
        self._matcher = Matcher(memory, rejections)
        self._matches = cache(self._matcher.matches)
        self._derived: dict[Node, Values] = {}
        self._values: dict[tuple[Node, int], Values] = {}
        self._outcomes: dict[Check, Outcome] = {}
        self.chain(rules.check_stages)

    def chain(self, stages: Iterable[Stage]) -> None:
        for stage in stages:
            facts = [
                fact
                for fact in stage.facts
                if fact.node.kind in self._matcher.tables and fact.node not in self._derived
            ]
            found: dict[Node, Values] = {fact.node: [False] for fact in facts}
            while any(self._derived.get(node) != values for node, values in found.items()):
                self._derived |= found
                if stage.recursive:
                    self._values.clear()
                found = {fact.node: self._derive(fact) for fact in facts}
                if not stage.recursive:
                    self._derived |= found

    def outcome(self, check: Check) -> Outcome:
        if check not in self._outcomes:
            decided = self._decide(_check_network(self._rules, check.when, check.require))
            history = self._matcher.tables[check.kind].columns["history"]
            names = _each(lambda said, is_history: () if is_history else said, decided, history)
            present = {name for said in set(names) for name in said}
            present -= set() if check.rule.entry.report_if_unsure else {"doubted"}
            self._outcomes[check] = Outcome(**{name: pl.Series([name in said for said in names]) for name in present})
        return self._outcomes[check]

    def unknown(self, node: Node) -> pl.Series | None:
        values = self._value(node)
        return pl.Series([value is Unknown for value in values]) if Unknown in values else None

    def values(self, node: Node, rows: pl.Series) -> Values:
        values = self._value(node)
        return [values[row if len(values) > 1 else 0] for row in rows]

    def _decide(self, conditions: Network) -> Values:
        leaves = [
            _each(_comparison_operands, *map(self._value, node.args))
            if node.op in COMPARISONS
            else _each(lambda truth: (truth,), self._truth(node, if_empty, 0))
            for node, if_empty in conditions.leaves
        ]
        return _each(lambda *case: conditions.decide(case), *leaves)

    def _derive(self, fact: DerivedFact) -> Values:
        def decided(condition: Node) -> Values:
            return self._decide(_condition_network(self._rules, condition))

        if fact.node.type is ValueType.FLAG:
            return _each(
                lambda *truths: _FLAGS[max(truths)], *(decided(way.holds) for way in fact.derivations if way.holds)
            )

        def merged(so_far: Any, applies: int, value: Any) -> Any:
            if applies == NO or value is None:
                return so_far
            if applies == MAYBE or value is Unknown:
                return Unknown if so_far is None else so_far
            if so_far not in (None, Unknown, value):
                raise conflict(fact.node.label, derivation)
            return value

        values: Values = [None]
        for derivation in fact.derivations:
            values = _each(merged, values, decided(derivation.when), self._value(derivation.value))
        return values

    def _truth(self, node: Node, if_empty: bool, item: int) -> Values:
        """A condition inside an operand: under `if`, `any` or `all`, or in a table lookup."""
        if node.op in ("and", "or"):
            return _each(
                lambda *truths: (min if node.op == "and" else max)(truths),
                *(self._truth(arg, if_empty, item) for arg in node.args),
            )
        if node.op == "not":
            return _each(lambda truth: YES - truth, self._truth(node.args[0], not if_empty, item))
        if node.op in QUANTIFIERS:
            body, is_all = node.args[0], node.op == "all"
            lengths = (len(each) for listed in body.lists() for each in self._value(listed) if each is not Unknown)
            by_item = [self._truth(body, is_all, each) for each in range(max(1, max(lengths, default=1)))]
            return _each(lambda *truths: (min if is_all else max)(truths), *by_item)
        if node.op == "cases":
            return self._cases(node, item, lambda branch: self._truth(branch, if_empty, item), MAYBE)
        truths = {True: YES, False: NO, Unknown: MAYBE, None: YES if if_empty and not node.is_plain_flag else NO}
        return _each(truths.__getitem__, self._value(node, item))

    def _cases(self, node: Node, item: int, branch_of: Callable[[Node], Values], undecided: Any) -> Values:
        result = branch_of(node.args[-1])
        for condition, branch in reversed(list(zip(node.args[:-1:2], node.args[1::2], strict=True))):
            truths = self._truth(condition, False, item)
            result = _each(
                lambda truth, chosen, other: {YES: chosen, MAYBE: undecided, NO: other}[truth],
                truths,
                branch_of(branch),
                result,
            )
        return result

    def _value(self, node: Node, item: int = 0) -> Values:
        key = (node, item if node.per_item else 0)
        if key not in self._values:
            self._values[key] = self._compute(node, item)
        return self._values[key]

    def _compute(self, node: Node, item: int) -> Values:
        rows = self._matcher.tables[node.kind]
        match node.op:
            case "const":
                return [node.value]
            case "unknown":
                return [Unknown]
            case "derived":
                return self._derived[node]
            case "named":
                return self._value(node.args[0], item)
            case "field":
                return self._field(node)
            case "related" | "exists":
                return self._related(node)
            case "replaced":
                return [rows.is_replaced(row) for row in range(rows.count)]
            case "item":
                return _each(
                    lambda items: items if items is Unknown else (*items[item:], None)[0], self._value(node.args[0])
                )
            case "cases":
                return self._cases(node, item, lambda branch: self._value(branch, item), Unknown)
            case "and" | "or" | "not" | "any" | "all":
                return _each(_FLAGS.__getitem__, self._truth(node, False, item))
            case op if op in DAY_FUNCTIONS:
                return self._over_day(node)
            case op:
                return _each(partial(operands.apply, op), *(self._value(arg, item) for arg in node.args))

    def _field(self, node: Node) -> Values:
        columns = self._matcher.tables[node.kind].columns
        if node.value in ("day", "hour") and not KINDS[node.kind].hourly:
            return [Unknown]
        cells = [
            columns.get(name, [None]) for name in (item_columns(columns, node.value) if node.many else [node.value])
        ]
        is_unknown = columns.get(unknown_column(node.value), [False])
        return _each(
            lambda unknown, *items: Unknown if unknown else items if node.many else items[0], is_unknown, *cells
        )

    def _related(self, node: Node) -> Values:
        relation = RELATIONS[node.kind][node.value]
        matches = self._matches(node.kind, relation)
        if node.op == "exists":
            return _each(lambda match: match if match is Unknown else match is not None, matches)
        values = self._value(node.args[0]) if relation.target in self._matcher.tables else []
        absent = {None: () if node.many else None, Unknown: Unknown}
        return _each(
            lambda match: absent[match] if match in absent else values[match if len(values) > 1 else 0], matches
        )

    def _over_day(self, node: Node) -> Values:
        rows = self._matcher.tables[node.kind]
        values = self._value(node.args[0])
        values = values * (rows.count // len(values))

        def result(row: int) -> Any:
            peers = rows.peers_by_day.get(rows.key(row, "day"), [])
            if node.op == "running_total":
                peers = peers[: peers.index(row) + 1] if row in peers else []
            return operands.over_day(node.op, [values[peer] for peer in peers])

        return [result(row) for row in range(rows.count)]
