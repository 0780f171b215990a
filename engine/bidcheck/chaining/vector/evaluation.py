"""Chains the derive rules forward, stage by stage, and then evaluates each check."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

import polars as pl

from bidcheck.chaining.memory import Memory
from bidcheck.chaining.results import Outcome, Rejections, Unknown, conflict
from bidcheck.chaining.vector import operations
from bidcheck.chaining.vector.across import across, other_records
from bidcheck.chaining.vector.columns import (
    FALSE,
    NULL,
    TRUE,
    Column,
    either,
    flag_column,
    is_given,
    mask_or_none,
    null_of,
    shortened,
    surely,
)
from bidcheck.chaining.vector.links import Link, Links
from bidcheck.facts.claims import Stance
from bidcheck.facts.fields import ValueType
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.relations import RELATIONS
from bidcheck.facts.tables import DTYPES, item_columns, map_distinct, unknown_column
from bidcheck.language.nodes import DAY_FUNCTIONS, QUANTIFIERS, Node
from bidcheck.language.ruleset import Check, DerivedFact, RuleSet, Stage

_LOGIC = ("and", "or", "not", *QUANTIFIERS)


@lru_cache(maxsize=10_000)
def _constant(type_: ValueType, value: object) -> Column:
    return Column(pl.Series([value], dtype=DTYPES[type_]))


def _null(node: Node) -> pl.Series:
    return _constant(node.type, None).values


class VectorEvaluation:
    def __init__(self, rules: RuleSet, memory: Memory, rejections: Rejections) -> None:
        self._columns = {kind: {series.name: series for series in frame} for kind, frame in memory.tables.items()}
        self._judged = {kind: shortened(~frame["history"]) for kind, frame in memory.tables.items()}
        self._memory = memory
        self.links = Links(memory, rejections)
        self._derived: dict[Node, Column] = {}
        self._values: dict[tuple[Node, int], list[Column]] = {}
        self._truths: dict[tuple[Node, int, bool], pl.Series] = {}
        self._outcomes: dict[Check, Outcome] = {}
        self.chain(rules.check_stages)

    def chain(self, stages: Iterable[Stage]) -> None:
        for stage in stages:
            facts = [fact for fact in stage.facts if fact.node.kind in self._columns and fact.node not in self._derived]
            if stage.recursive and facts:
                self._chain_until_still(facts)
            else:
                self._derived |= {fact.node: self._derive(fact) for fact in facts}

    def outcome(self, check: Check) -> Outcome:
        if check not in self._outcomes:
            self._outcomes[check] = self._outcome(check)
        return self._outcomes[check]

    def unknown(self, node: Node) -> pl.Series | None:
        return either(item.unknown for item in self._items(node, 0))

    def values(self, node: Node, rows: pl.Series) -> list[Any]:
        def at_rows(series: pl.Series) -> list[Any]:
            return series.to_list() * len(rows) if len(series) == 1 else series[rows].to_list()

        if (unknown := self.unknown(node)) is TRUE:
            return [Unknown] * len(rows)
        lists = [at_rows(item.values) for item in self._items(node, 0)]
        values = list(zip(*lists, strict=True)) if node.many else lists[0]
        if unknown is None:
            return values
        return [Unknown if is_unknown else value for value, is_unknown in zip(values, at_rows(unknown), strict=True)]

    def _outcome(self, check: Check) -> Outcome:
        judged = self._memory.judged(check) if self._memory.judges_history(check) else self._judged[check.kind]
        applies = FALSE if judged is FALSE else shortened(judged & self._truth(check.when, False))
        if applies is FALSE:
            return Outcome()
        holds = self._truth(check.require, True)
        if holds is TRUE:
            return Outcome(passed=mask_or_none(applies))
        broken = applies & ~holds
        failed, disputed = mask_or_none(broken), None
        if failed is not None and check.doubt:
            is_certain = surely(~self._truth(check.doubt, False))
            failed, disputed = mask_or_none(failed & is_certain), mask_or_none(failed & ~is_certain)
        return Outcome(
            failed=failed,
            disputed=disputed,
            doubted=mask_or_none(~is_given(applies) & ~holds) if check.rule.entry.report_if_unsure else None,
            unchecked=mask_or_none(~is_given(broken)),
            passed=mask_or_none(applies & holds),
        )

    def _chain_until_still(self, facts: list[DerivedFact]) -> None:
        self._derived |= {fact.node: Column(FALSE) for fact in facts}
        while True:
            self._values.clear()
            self._truths.clear()
            found = {fact.node: self._derive(fact) for fact in facts}
            if all(found[node].truth(False).equals(self._derived[node].truth(False)) for node in found):
                return
            self._derived |= found

    def _derive(self, fact: DerivedFact) -> Column:
        if fact.node.type is ValueType.FLAG:
            return flag_column(
                self._fold("or", (self._truth(way.holds, False) for way in fact.derivations if way.holds))
            )
        values, unknown, undecided = _null(fact.node), FALSE, FALSE
        for derivation in fact.derivations:
            if (applies := self._truth(derivation.when, False)) is FALSE:
                continue
            given = self._value(derivation.value)
            if (applies & (given.values != values)).any():
                raise conflict(fact.node.label, derivation)
            values = given.values.zip_with(applies & given.given, values)
            unknown = unknown | (surely(applies) & ~given.given & ~given.empty)
            undecided = undecided | (~is_given(applies) & ~given.empty)
        return Column(values, (unknown | undecided) & ~is_given(values))

    def _truth(self, node: Node, if_empty: bool, item: int = 0) -> pl.Series:
        """A condition. A comparison on an empty field does not apply, and counts as `if_empty`."""
        key = (node, item if node.per_item else 0, if_empty)
        if (truth := self._truths.get(key)) is not None:
            return truth
        if node.op in ("and", "or"):
            truth = self._fold(node.op, (self._truth(arg, if_empty, item) for arg in node.args))
        elif node.op == "not":
            truth = shortened(~self._truth(node.args[0], not if_empty, item))
        elif node.op in QUANTIFIERS:
            body, is_all = node.args[0], node.op == "all"
            width = max(len(self._items(listed, 0)) for listed in body.lists())
            truth = self._fold("and" if is_all else "or", (self._truth(body, is_all, each) for each in range(width)))
        elif node.op == "cases":
            truth = self._choose(node, item, lambda branch: flag_column(self._truth(branch, if_empty, item))).truth(
                False
            )
        else:
            truth = self._value(node, item).truth(if_empty and not node.is_plain_flag)
        self._truths[key] = truth
        return truth

    @staticmethod
    def _fold(op: str, truths: Iterable[pl.Series]) -> pl.Series:
        neutral, decisive = (TRUE, FALSE) if op == "and" else (FALSE, TRUE)
        result = neutral
        for truth in truths:
            if truth is not neutral:
                result = truth if result is neutral else shortened(result & truth if op == "and" else result | truth)
            if result is decisive:
                break
        return result

    def _value(self, node: Node, item: int = 0) -> Column:
        return self._items(node, item)[0]

    def _items(self, node: Node, item: int) -> list[Column]:
        key = (node, item if node.per_item else 0)
        if (items := self._values.get(key)) is None:
            if node.op == "field":
                items = self._field(node)
            elif node.op == "related":
                items = self._related(node)
            else:
                items = [self._compute(node, item)]
            self._values[key] = items
        return items

    def _compute(self, node: Node, item: int) -> Column:
        op, args = node.op, node.args
        if op in operations.ON_VALUES:
            return operations.on_values(op, [self._value(arg, item) for arg in args], _null(node))
        if op in operations.ON_ITEMS:
            return operations.ON_ITEMS[op]([column for arg in args for column in self._items(arg, item)])
        if op in operations.ON_CURVES:
            return operations.ON_CURVES[op](*(self._items(arg, item) for arg in args))
        if op in _LOGIC:
            return flag_column(self._truth(node, False, item))
        if op in DAY_FUNCTIONS:
            keys, first_gaps = self.links.keys[node.kind], self.links.first_gaps(node.kind)
            return operations.over_day(op, self._value(args[0]), keys, first_gaps)
        match op:
            case "const":
                return _constant(node.type, node.value)
            case "derived":
                return self._derived[node]
            case "named":
                return self._value(args[0], item)
            case "item":
                items = self._items(args[0], 0)
                return items[item] if item < len(items) else Column(_null(node), items[0].unknown)
            case "cases":
                return self._choose(node, item, lambda branch: self._value(branch, item))
            case "exists":
                link = self._link(node)
                return Column(FALSE if link.rows is None else is_given(link.rows), link.unknown)
            case "replaced":
                return Column(self.links.keys[node.kind].replaced)
            case "across":
                return self._across(node)
            case "partial":
                return _constant(node.type, self._memory.completeness.stance is Stance.PARTIAL)
            case "unregistered" | "nearest_registered":
                registry, name = self._memory.registry, self._value(args[0], item)
                answer = registry.lacks if op == "unregistered" else registry.nearest_name
                return Column(map_distinct(name.values, answer, DTYPES[node.type]), name.unknown)
            case _:
                return Column(_null(node), TRUE)

    def _across(self, node: Node) -> Column:
        what, (value, condition, *keys) = node.value, node.args
        others = None
        if (theirs := self.links.keys.get(what.kind)) is not None:
            stands = theirs.peers if what.kind == node.kind else theirs.accepted & ~theirs.replaced
            columns = [self._value(each) for each in (value, *keys[::2])]
            others = other_records(what, theirs, stands, self._truth(condition, False), columns)
        extent = self._memory.completeness.of_all_parties(what.kind)
        return across(what, self.links.keys[node.kind], [self._value(key) for key in keys[1::2]], others, extent)

    def _choose(self, node: Node, item: int, value_of: Callable[[Node], Column]) -> Column:
        branches, otherwise = [], node.args[-1]
        for condition, branch in zip(node.args[:-1:2], node.args[1::2], strict=True):
            truth = self._truth(condition, False, item)
            if truth is TRUE:
                otherwise = branch
                break
            if truth is NULL:
                branches.append((truth, Column(_null(node))))
                break
            if truth is not FALSE:
                branches.append((truth, value_of(branch)))
        result = value_of(otherwise)
        for truth, chosen in reversed(branches):
            masks = [FALSE if column.unknown is None else column.unknown for column in (chosen, result)]
            result = Column(
                chosen.values.zip_with(truth, result.values), masks[0].zip_with(truth, masks[1]) | ~is_given(truth)
            )
        return result

    def _field(self, node: Node) -> list[Column]:
        columns = self._columns[node.kind]
        unknown = columns.get(unknown_column(node.value))
        if node.value in ("day", "hour") and not KINDS[node.kind].hourly:
            unknown = TRUE
        names = item_columns(columns, node.value) if node.many else [node.value]
        empty = _constant(node.type, None)
        return [
            empty if name not in columns and unknown is None else Column(columns.get(name, empty.values), unknown)
            for name in names
        ]

    def _link(self, node: Node) -> Link:
        return self.links.link(node.kind, RELATIONS[node.kind][node.value])

    def _related(self, node: Node) -> list[Column]:
        link = self._link(node)
        if (rows := link.rows) is None:
            return [Column(_null(node), link.unknown)]

        def gathered(series: pl.Series) -> pl.Series:
            if len(series) > 1:
                return series.gather(rows) if rows.null_count() else series[rows]
            return series.zip_with(is_given(rows), null_of(series))

        items = self._items(node.args[0], 0)
        unknown = either([link.unknown, None if items[0].unknown is None else surely(gathered(items[0].unknown))])
        return [Column(gathered(column.values), unknown) for column in items]
