"""Works out each row's operands in plain Python, and leaves every verdict and derived flag to the networks."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cache, partial
from typing import Any

import numpy as np

from bidcheck.chaining.completeness import ANY_PARTY
from bidcheck.chaining.memory import Memory
from bidcheck.chaining.results import NO_OUTCOME, Outcome, Rejections, Unknown, conflict
from bidcheck.chaining.rete import network, operands
from bidcheck.chaining.rete.matching import Matcher, Rows
from bidcheck.chaining.rete.network import MAYBE, NO, YES, Network
from bidcheck.facts.claims import Stance
from bidcheck.facts.fields import ValueType
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.relations import RELATIONS
from bidcheck.facts.tables import item_columns, unknown_column
from bidcheck.language.nodes import COMPARISONS, DAY_FUNCTIONS, QUANTIFIERS, Node
from bidcheck.language.ruleset import Check, DerivedFact, RuleSet, Stage
from bidcheck.tabular.masks import Bools, Mask, shortened
from bidcheck.tabular.masks import Rows as RowNumbers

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
    def __init__(self, rules: RuleSet, memory: Memory) -> None:
        self._rules = rules
        self._memory = memory
        self.take(Rejections())

    def take(self, rejections: Rejections) -> None:
        self._matcher = Matcher(self._memory, rejections)
        self._matches = cache(self._matcher.matches)
        self._derived: dict[Node, Values] = {}
        self._values: dict[tuple[Node, int], Values] = {}
        self._outcomes: dict[Check, Outcome] = {}
        self.chain(self._rules.eager_stages)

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
        if check not in self._outcomes and self._cannot_apply(check):
            self._outcomes[check] = NO_OUTCOME
        if check not in self._outcomes:
            decided = self._decide(_check_network(self._rules, check.when, check.require))
            names = _each(
                lambda said, is_judged: said if is_judged else (),
                decided,
                np.atleast_1d(self._memory.judged(check)).tolist(),
            )
            names = self._refined(names, "failed", check.doubt, {MAYBE: ("disputed",), YES: ("disputed",)})
            names = self._refined(names, "unchecked", check.suspected, {YES: ("doubted", "unchecked")})
            names = self._refined(names, "passed", check.evidence, {NO: ("idle",), MAYBE: ("idle",)})
            present = {name for said in set(names) for name in said}
            self._outcomes[check] = Outcome(
                **{name: shortened(np.array([name in said for said in names])) for name in present}
            )
        return self._outcomes[check]

    def _refined(self, names: Values, name: str, condition: Node | None, becomes: dict[int, tuple[str, ...]]) -> Values:
        """What one outcome becomes, by the truth of a further condition."""
        if condition is None or (name,) not in names:
            return names
        truths = self._decide(_condition_network(self._rules, condition))
        return _each(lambda said, truth: becomes.get(truth, said) if said == (name,) else said, names, truths)

    def _cannot_apply(self, check: Check) -> bool:
        """Asked one condition at a time, so that the rest need not be worked out."""
        conditions = check.when.args if check.when.op == "and" else [check.when]
        return self._memory.judged(check) is False or any(
            set(self._decide(_condition_network(self._rules, each))) == {NO} for each in conditions
        )

    def unknown(self, node: Node) -> Mask:
        return shortened(np.array([value is Unknown for value in self._value(node)]))

    def changes(self, nodes: Iterable[Node], rows: RowNumbers) -> Bools:
        return np.ones(len(rows), bool)

    def values(self, node: Node, rows: RowNumbers) -> Values:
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
            lengths = (len(each) for listed in body.lists for each in self._value(listed) if each is not Unknown)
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
                if node not in self._derived:
                    self._derived[node] = self._derive(self._rules.derived[node])
                return self._derived[node]
            case "named":
                return self._value(node.args[0], item)
            case "field":
                return self._field(node)
            case "related" | "exists":
                return self._related(node)
            case "replaced":
                return [rows.is_replaced(row) for row in range(rows.count)]
            case "across":
                return self._across(node)
            case "partial":
                return [self._memory.completeness.stance is Stance.PARTIAL]
            case "unregistered" | "nearest_registered":
                registry = self._memory.registry
                answer = registry.lacks if node.op == "unregistered" else registry.nearest_name
                return _each(
                    lambda name: name if name in (None, Unknown) else answer(name), self._value(node.args[0], item)
                )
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

    def _of_each_row(self, rows: Rows, values: Values) -> Values:
        return values * (rows.count // len(values))

    def _over_day(self, node: Node) -> Values:
        rows = self._matcher.tables[node.kind]
        values = self._of_each_row(rows, self._value(node.args[0]))
        extent = self._memory.completeness.of_days(node.kind)

        def result(row: int) -> Any:
            peers = rows.peers_by_day.get(day := rows.key(row, "day"), [])
            hours = {rows.get("hour", peer): values[peer] for peer in peers}
            gap = None if extent.covers_day(*day) else extent.first_gap(*day, hours)
            if node.op == "running_total":
                hours = {hour: value for hour, value in hours.items() if row in peers and hour <= rows.get("hour", row)}
            found = operands.over_day(node.op, list(hours.values()))
            if gap is None or node.op == "day_total":
                return found if gap is None else Unknown
            is_settled = {
                "running_total": all(hour < gap for hour in hours),
                "day_first": any(value is not None for hour, value in hours.items() if hour < gap),
                "same_all_day": found is False,
            }[node.op]
            return found if is_settled else Unknown

        return [result(row) for row in range(rows.count)]

    def _across(self, node: Node) -> Values:
        what, rows = node.value, self._matcher.tables[node.kind]
        others, extent = self._others(node), self._memory.completeness.of_all_parties(what.kind)
        own_keys = [self._of_each_row(rows, self._value(key)) for key in node.args[3::2]]

        def result(row: int) -> Any:
            keys = [column[row] for column in own_keys]
            if None in keys:
                return False if what.function == "any" else 0
            market = rows.get("market", row, "DA") if "market" in KINDS[what.kind].fields else "DA"
            is_open = Unknown in keys or not extent.covers_hour(ANY_PARTY, market, rows.get("hour", row))
            values = []
            for truth, value, *theirs in others[market, rows.get("hour", row)]:
                pairs = zip(what.comparisons, keys, theirs, strict=True)
                if truth == MAYBE or Unknown in theirs:
                    is_open = True
                elif Unknown not in keys and all(operands.ON_VALUES[sign](other, own) for sign, own, other in pairs):
                    values.append(value)
            if what.function == "any":
                return bool(values) or (Unknown if is_open else False)
            return Unknown if is_open or Unknown in values else operands.total(values)

        return [result(row) for row in range(rows.count)]

    def _others(self, node: Node) -> dict[tuple[str, int], list[tuple[Any, ...]]]:
        """By market and hour, the records that may count: the truth of the condition, the value, and the keys."""
        others: dict[tuple[str, int], list[tuple[Any, ...]]] = defaultdict(list)
        if (rows := self._matcher.tables.get(node.value.kind)) is None:
            return others
        value, condition, *keys = node.args
        columns = [self._truth(condition, False, 0), *map(self._value, (value, *keys[::2]))]
        cells = list(zip(*(self._of_each_row(rows, column) for column in columns), strict=True))
        peers = (row for day in rows.peers_by_day.values() for row in day)
        for row in peers if node.value.kind == node.kind else rows.standing.values():
            if cells[row][0] != NO and None not in cells[row][2:]:
                others[rows.key(row, "hour")[1:]].append(cells[row])
        return others
