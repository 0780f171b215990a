"""Works out each check, and each derived fact when a check first needs it."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np

from bidcheck.chaining.memory import Memory
from bidcheck.chaining.results import NO_OUTCOME, Outcome, Rejections, Unknown, conflict
from bidcheck.chaining.vector import operations
from bidcheck.chaining.vector.across import Others, across, other_records
from bidcheck.chaining.vector.columns import (
    EMPTY,
    FALSE,
    TRUE,
    UNKNOWN,
    Column,
    Truth,
    arrays_of,
    by_distinct,
    choice,
    flag_column,
)
from bidcheck.chaining.vector.days import over_day
from bidcheck.chaining.vector.links import Link, Links
from bidcheck.chaining.vector.operations import COMPARISONS
from bidcheck.chaining.vector.tables import NumberedTable, Texts
from bidcheck.facts.claims import Stance
from bidcheck.facts.fields import ValueType
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.notation import is_plain_number
from bidcheck.facts.relations import RELATIONS
from bidcheck.language.nodes import DAY_FUNCTIONS, PLAIN_FLAGS, QUANTIFIERS, Node
from bidcheck.language.ruleset import Check, DerivedFact, RuleSet, Stage
from bidcheck.tabular import Cells
from bidcheck.tabular.masks import (
    FEW_ROWS,
    Bools,
    Mask,
    Rows,
    any_of,
    both,
    chosen,
    either,
    negated,
    shortened,
    without,
)
from bidcheck.tabular.repeats import run_starts

_LOGIC = ("and", "or", "not", *QUANTIFIERS)
Key = Node | tuple[Node, int]  # a node, with the item of its list if it differs for each


class VectorEvaluation:
    def __init__(self, rules: RuleSet, memory: Memory) -> None:
        self._rules = rules
        self._memory = memory
        self._texts = Texts()
        self._tables = {kind: NumberedTable(table, self._texts) for kind, table in memory.tables.items()}
        self._values: dict[Key, Column] = {}
        self._lists: dict[Key, list[Column]] = {}
        self._truths: tuple[dict[Key, Truth], ...] = ({}, {})  # by what an empty value counts as
        self._known: list[dict[Key, Any]] = [self._values, self._lists, *self._truths]
        self._outcomes: dict[Check, Outcome] = {}
        self.take(Rejections())

    def take(self, rejections: Rejections) -> None:
        """What cannot depend on which bids stand is kept."""
        self._links = Links(self._memory, self._tables, self._texts, rejections)
        self._settled: dict[Node, Column] = {}  # the flags of a cycle, as far as they have spread
        self._runs: dict[Node, Bools] = {}  # of lists: where each begins
        changing = self._rules.depends_on_standing
        for known in self._known:
            for key in [key for key in known if (key[0] if type(key) is tuple else key) in changing]:
                del known[key]
        self._outcomes = {
            check: outcome for check, outcome in self._outcomes.items() if changing.isdisjoint(check.conditions)
        }
        self.chain(self._rules.eager_stages)

    def chain(self, stages: Iterable[Stage]) -> None:
        for stage in stages:
            facts = [fact for fact in stage.facts if fact.node.kind in self._tables]
            if not stage.recursive:
                for fact in facts:
                    self._value(fact.node)
            elif facts and facts[0].node not in self._settled:
                self._chain_until_still(facts)

    def outcome(self, check: Check) -> Outcome:
        if (outcome := self._outcomes.get(check)) is None:
            outcome = self._outcomes[check] = self._outcome(check)
        return outcome

    def unknown(self, node: Node) -> Mask:
        if not node.many:
            return self._value(node).unknown
        if link := self._list_link(node):
            return Column(False, False, self.unknown(node.args[0])).at(*link).unknown
        return any_of(item.unknown for item in self._items(node))

    def changes(self, nodes: Iterable[Node], rows: Rows) -> Bools:
        arrays = []
        for node in nodes:
            arrays += (
                arrays_of(self._items_at(node, rows))
                if node.many
                else [each[rows] for each in arrays_of([self._value(node)])]
            )
        return run_starts(arrays, len(rows))

    def values(self, node: Node, rows: Rows) -> list[Any]:
        if node.many:
            every = np.arange(len(rows))
            values = list(zip(*(self._cells(node, item, every) for item in self._items_at(node, rows)), strict=True))
        else:
            values = self._cells(node, self._value(node), rows)
        if isinstance(unknown := self.unknown(node), bool):
            return [Unknown] * len(rows) if unknown else values
        return [Unknown if lacks else value for value, lacks in zip(values, unknown[rows].tolist(), strict=True)]

    def _cells(self, node: Node, column: Column, rows: Rows) -> list[Any]:
        texts = self._texts.texts if node.type is ValueType.TEXT else None
        return Cells(self._tables[node.kind].height, column.values, column.given, texts).take(rows).to_list()

    def _outcome(self, check: Check) -> Outcome:
        if (judged := self._memory.judged(check)) is False:
            return NO_OUTCOME
        when, unless = self._truth(check.when, False)
        if unless is True or (may_apply := without(judged, unless)) is False:
            return NO_OUTCOME
        applies = both(judged, when)
        holds, broken = self._truth(check.require, True)
        met = both(applies, holds)
        passed = met if met is False else both(met, self._truth(check.evidence, False)[0])
        if holds is True:
            return Outcome(passed=passed, idle=without(met, passed))
        failed = shortened(both(applies, broken))
        disputed: Mask = False
        unchecked = shortened(without(may_apply, either(holds, failed)))
        if failed is not False and check.doubt:
            is_certain = self._truth(check.doubt, False)[1]
            failed, disputed = shortened(both(failed, is_certain)), shortened(without(failed, is_certain))
        doubted: Mask = False
        if unchecked is not False and check.suspected:
            doubted = shortened(both(unchecked, self._truth(check.suspected, False)[0]))
        return Outcome(failed, disputed, doubted, unchecked, passed, without(met, passed))

    def _chain_until_still(self, facts: list[DerivedFact]) -> None:
        found = {fact.node: Column(False) for fact in facts}
        while not all(node in self._settled and _is_same(self._settled[node], found[node]) for node in found):
            self._settled |= found
            for known in self._known:
                known.clear()
            self._runs.clear()
            found = {fact.node: self._derive(fact) for fact in facts}

    def _derive(self, fact: DerivedFact) -> Column:
        if fact.node.type is ValueType.FLAG:
            return flag_column(self._joined([way.holds for way in fact.derivations if way.holds], False, 0, True))
        result = EMPTY
        unknown: Mask = False
        for derivation in fact.derivations:
            applies, does_not = self._truth(derivation.when, False)
            if does_not is True:
                continue
            value = self._value(derivation.value)
            gives = shortened(both(applies, value.given))
            if result.given is not False and np.any(both(both(gives, result.given), value.values != result.values)):
                raise conflict(fact.node.label, derivation)
            result = choice(gives, value, result)
            unknown = either(unknown, negated(either(does_not, value.empty)))
        return Column(result.values, result.given, without(unknown, result.given))

    def _truth(self, node: Node, if_empty: bool, item: int = 0) -> Truth:
        """A condition. A comparison on an empty field does not apply, and counts as `if_empty`."""
        known, key = self._truths[if_empty], (node, item) if node.per_item else node
        if (truth := known.get(key)) is not None:
            return truth
        op = node.op
        if op == "and" or op == "or":
            truth = self._joined(node.args, if_empty, item, op == "or")
        elif op == "not":
            truth = self._truth(node.args[0], not if_empty, item)[::-1]
        elif op == "cases":
            truth = self._choose(node, item, lambda each: flag_column(self._truth(each, if_empty, item))).truth(False)
        elif op in COMPARISONS and (holds := self._compared(node, item)) is not None:
            truth = self._truths[not if_empty][key] = holds, negated(holds)  # nothing is empty, so it serves for both
        elif op in QUANTIFIERS:
            body = node.args[0]
            items = range(max(len(self._items(listed)) for listed in body.lists))
            truth = _joined((self._truth(body, op == "all", each) for each in items), op == "any")
        else:
            truth = self._value(node, item).truth(if_empty and op not in PLAIN_FLAGS)
        known[key] = truth
        return truth

    def _compared(self, node: Node, item: int) -> Mask | None:
        """The usual case, in which every row has both values."""
        left, right = node.args
        if (one := self._value(left, item)).given is True and (other := self._value(right, item)).given is True:
            return shortened(COMPARISONS[node.op](one.values, other.values))
        return None

    def _joined(self, nodes: Sequence[Node], if_empty: bool, item: int, is_or: bool) -> Truth:
        """Most conditions are the same in every row, and the first that decides ends the work."""
        for position, node in enumerate(nodes):
            truth = self._truth(node, if_empty, item)
            if truth[not is_or] is True:
                return truth
            if truth[is_or] is not True:
                rest = (self._truth(node, if_empty, item) for node in nodes[position:])
                return _joined(rest, is_or)
        return FALSE if is_or else TRUE

    def _value(self, node: Node, item: int = 0) -> Column:
        key = (node, item) if node.per_item else node
        if (column := self._values.get(key)) is None:
            column = self._values[key] = self._items(node)[0] if node.many else self._compute(node, item)
        return column

    def _items(self, node: Node, item: int = 0) -> list[Column]:
        if not node.many:
            return [self._value(node, item)]
        if (items := self._lists.get(node)) is None:
            items = self._lists[node] = self._field(node) if node.op == "field" else self._related(node)
        return items

    def _compute(self, node: Node, item: int) -> Column:
        op, args = node.op, node.args
        if op == "field":
            return self._field(node)[0]
        if function := operations.ON_VALUES.get(op):
            first = self._value(args[0], item)
            if first.given is False and first.unknown is False:
                return EMPTY
            return operations.on_values(function, [first, self._value(args[1], item)] if len(args) > 1 else [first])
        if on_items := operations.ON_ITEMS.get(op):
            if len(args) == 1:
                return self._of_lists(on_items, node, item)
            return on_items([column for arg in args for column in self._items(arg, item)])
        match op:
            case "derived":
                return self._settled.get(node) or self._derive(self._rules.derived[node])
            case "related":
                return self._related(node)[0]
            case "const":
                is_text = isinstance(node.value, str)
                return (
                    EMPTY if node.value is None else Column(self._texts.number(node.value) if is_text else node.value)
                )
            case "named":
                return self._value(args[0], item)
            case "item":
                items = self._items(args[0])
                return items[item] if item < len(items) else Column(False, False, items[0].unknown)
            case "cases":
                return self._choose(node, item, lambda branch: self._value(branch, item))
            case "exists":
                link = self._link(node)
                return Column(link.found, True, link.unknown)
            case "replaced":
                return Column(self._links.standing[node.kind].replaced)
            case "across":
                return self._across(node)
            case "partial":
                return Column(self._memory.completeness.stance is Stance.PARTIAL)
            case "unknown":
                return UNKNOWN
            case _ if op in _LOGIC:
                return flag_column(self._truth(node, False, item))
            case _ if op in DAY_FUNCTIONS:
                standing, first_gaps = self._links.standing[node.kind], self._links.first_gaps(node.kind)
                return over_day(op, self._value(args[0]), standing.table, standing.peers, first_gaps)
            case _ if op in operations.ON_CURVES:
                return self._of_lists(operations.ON_CURVES[op], node, item)
            case _:
                return self._of_text(op, self._value(args[0], item))

    def _of_lists(self, function: Callable[..., Column], node: Node, item: int) -> Column:
        """A bid repeats its curve from hour to hour, so in a large table this is worked out once for each run."""
        if self._tables[node.kind].height <= FEW_ROWS or not all(arg.many for arg in node.args):
            return function(*[self._items(arg, item) for arg in node.args])
        is_start = np.logical_or.reduce([self._run_starts(arg) for arg in node.args])
        firsts = np.flatnonzero(is_start)
        result = function(*(self._items_at(arg, firsts) for arg in node.args))
        return result.at(is_start.cumsum() - 1, True, False) if arrays_of([result]) else result

    def _run_starts(self, node: Node) -> Bools:
        if node not in self._runs:
            link = self._list_link(node)
            columns = [Column(self._run_starts(node.args[0]).cumsum()).at(*link)] if link else self._items(node)
            self._runs[node] = run_starts(arrays_of(columns), self._tables[node.kind].height)
        return self._runs[node]

    def _items_at(self, node: Node, rows: Rows) -> list[Column]:
        link = self._list_link(node)
        if link is None:
            return [column.at(rows, True, False) for column in self._items(node)]
        picked: list[Any] = [part if isinstance(part, int) else part[rows] for part in link]
        return [column.at(*picked) for column in self._items(node.args[0])]

    def _list_link(self, node: Node) -> Link | None:
        """Of a related fact's list that is not yet copied to this table, and need not be for a few of its rows."""
        if node.op != "related" or node in self._lists:
            return None
        return None if (link := self._link(node)).found is False else link

    def _of_text(self, op: str, column: Column) -> Column:
        registry = self._memory.registry
        functions: dict[str, Callable[[str], str | bool | None]] = {
            "upper": str.upper,
            "is_number": is_plain_number,
            "unregistered": registry.lacks,
            "nearest_registered": registry.nearest_name,
        }

        def of_number(number: int) -> int | None:
            result = functions[op](self._texts.texts[number])
            return self._texts.number(result) if isinstance(result, str) else result

        if column.given is False:
            return column
        values, lacking = by_distinct(column, of_number)
        return Column(values, without(column.given, lacking), column.unknown)

    def _across(self, node: Node) -> Column:
        what, (value, condition, *keys) = node.value, node.args
        others = Others()
        if (theirs := self._links.standing.get(what.kind)) is not None:
            stands = theirs.peers if what.kind == node.kind else without(theirs.accepted, theirs.replaced)
            truth, their_keys = self._truth(condition, False), [self._value(key) for key in keys[::2]]
            others = other_records(what, theirs.table, stands, truth, self._value(value), their_keys)
        extent = self._memory.completeness.of_all_parties(what.kind)
        return across(what, self._tables[node.kind], [self._value(key) for key in keys[1::2]], others, extent)

    def _choose(self, node: Node, item: int, value_of: Callable[[Node], Column]) -> Column:
        branches, result = [], None
        for condition, branch in zip(node.args[:-1:2], node.args[1::2], strict=True):
            holds, fails = self._truth(condition, False, item)
            if fails is False:
                result = choice(holds, value_of(branch) if holds is not False else UNKNOWN, UNKNOWN)
                break
            if fails is not True:
                branches.append((holds, fails, branch))
        result = result or value_of(node.args[-1])
        for holds, fails, branch in reversed(branches):
            result = choice(holds, UNKNOWN if holds is False else value_of(branch), result)
            result = Column(result.values, result.given, chosen(either(holds, fails), result.unknown, True))
        return result

    def _field(self, node: Node) -> list[Column]:
        table = self._tables[node.kind]
        if node.value in ("day", "hour") and not KINDS[node.kind].hourly:
            return [UNKNOWN]
        columns = table.items(node.value) if node.many else [table.column(node.value)]
        if (unknown := table.unknown(node.value)) is False:
            return columns
        return [Column(column.values, column.given, unknown) for column in columns]

    def _link(self, node: Node) -> Link:
        return self._links.link(node.kind, RELATIONS[node.kind][node.value])

    def _related(self, node: Node) -> list[Column]:
        link = self._link(node)
        if link.found is False:
            return [Column(False, False, link.unknown)]
        return [column.at(*link) for column in self._items(node.args[0])]


def _joined(truths: Iterable[Truth], is_or: bool) -> Truth:
    """`or` is `and` with true and false changing places."""
    every: Mask = True
    some: Mask = False
    for truth in truths:
        goes_on, decides = truth[is_or], truth[not is_or]
        if goes_on is not True:
            is_first = every is True
            every, some = both(every, goes_on), either(some, decides)
            if not is_first:
                every, some = shortened(every), shortened(some)
            if some is True:
                break
    return (some, every) if is_or else (every, some)


def _is_same(one: Column, other: Column) -> bool:
    return all(np.array_equal(*pair) for pair in zip(one.truth(False), other.truth(False), strict=True))
