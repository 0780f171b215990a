"""Syntax trees to typed nodes."""

import ast
from dataclasses import dataclass, field
from typing import Protocol

from bidcheck.errors import quoted, suggestion
from bidcheck.facts.fields import ValueType
from bidcheck.facts.fixed import SCALE
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.relations import RELATIONS
from bidcheck.language import across
from bidcheck.language.bounds import Bounds, settled_by_bounds
from bidcheck.language.functions import DAY, FLAG, FUNCTIONS, NUMBER, TEXT, TIME, Function, Takes
from bidcheck.language.literals import literal
from bidcheck.language.nodes import DAY_FUNCTIONS, Across, Node, Nodes, shared_unit
from bidcheck.language.scope import TARIFF_DAY
from bidcheck.language.syntax import ExpressionError, parse

DURATION = ValueType.DURATION
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_RESULTS = {(op, NUMBER, NUMBER): NUMBER for op in "+-*/"} | {
    **{
        (op, left, right): left
        for op in "+-"
        for left, right in ((TIME, DURATION), (DAY, NUMBER), (DURATION, DURATION))
    },
    ("-", TIME, TIME): DURATION,
    ("-", DAY, DAY): NUMBER,
    ("*", DURATION, NUMBER): DURATION,
    ("/", DURATION, DURATION): NUMBER,
}
_FLAG_WORDS = {"true": True, "false": False}


class Scope(Protocol):
    """The names that an expression about one kind of fact may use."""

    nodes: Nodes
    hourly: bool

    def resolve(self, path: list[str]) -> Node: ...
    def bounds(self, node: Node) -> Bounds | None: ...
    def is_table(self, name: str) -> bool: ...
    def is_shared(self, name: str) -> bool: ...
    def of_records(self, key: str) -> "Scope": ...
    def lookup(self, table: str, keys: list[Node], column: str | None) -> Node: ...


def check(text: str, scope: Scope) -> Node:
    return _Checker(scope).node(parse(text), whole_lists=True)


def check_condition(text: str, scope: Scope) -> Node:
    return _Checker(scope).typed(parse(text), FLAG)


@dataclass
class _Checker:
    scope: Scope
    quantified: bool = False
    # The middle of `a < b < c` is checked twice, which would double the work at each level of nesting.
    checked: dict[tuple[ast.expr, ValueType | None, bool], Node] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.nodes = self.scope.nodes
        self.make = self.nodes.make

    def node(self, tree: ast.expr, wanted: ValueType | None = None, *, whole_lists: bool = False) -> Node:
        """`wanted` gives a type to what has none of its own: unknown(), and dates and times in quotes."""
        node = self._node(tree, wanted)
        if node.op == "exists":
            raise ExpressionError(f"{node.label} is a related fact; name one of its fields, or ask has({node.label})")
        if not node.many or whole_lists:
            return node
        if not self.quantified:
            raise ExpressionError(f"{node.label} is a list; use it inside any(), all(), or a function such as max()")
        return self.make("item", node.type, node, unit=node.unit, choices=node.choices)

    def typed(self, tree: ast.expr, wanted: ValueType) -> Node:
        node = self.node(tree, wanted)
        if node.type is not wanted:
            expected = "a condition" if wanted is FLAG else f"a {wanted}"
            raise ExpressionError(f"type error: expected {expected}, but {_shown(tree)} is a {node.type}")
        return node

    def _node(self, tree: ast.expr, wanted: ValueType | None) -> Node:
        if (key := (tree, wanted, self.quantified)) not in self.checked:
            self.checked[key] = self._new_node(tree, wanted)
        return self.checked[key]

    def _new_node(self, tree: ast.expr, wanted: ValueType | None) -> Node:
        match tree:
            case ast.Constant(value=bool() | int() | float() | str() as value):
                return self._constant(value, wanted)
            case ast.Name(id=word) if word in _FLAG_WORDS:
                return self.nodes.constant(FLAG, _FLAG_WORDS[word])
            case ast.Attribute(value=ast.Subscript(value=ast.Name(id=table), slice=keys), attr=column):
                return self.scope.lookup(table, self._keys(keys), column)
            case ast.Name() | ast.Attribute():
                return self.scope.resolve(_path(tree))
            case ast.BoolOp(op=op, values=parts):
                return self.nodes.logic(
                    "and" if isinstance(op, ast.And) else "or", [self.typed(p, FLAG) for p in parts]
                )
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return self.make("not", FLAG, self.typed(operand, FLAG))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return self._arithmetic("-", self.nodes.constant(NUMBER, 0), self.typed(operand, NUMBER))
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _ARITHMETIC:
                return self._arithmetic(_ARITHMETIC[type(op)], self.node(left), self.node(right))
            case ast.Compare(left=left, ops=ops, comparators=rights):
                links = zip([left, *rights], ops, rights, strict=False)
                return self.nodes.logic("and", [self._comparison(*link) for link in links])
            case ast.IfExp(test=test, body=then, orelse=otherwise):
                first, second = self._alike([then, otherwise], wanted)
                return self.nodes.cases([(self.typed(test, FLAG), first)], second)
            case ast.Call(func=ast.Name(id=name), args=[ast.GeneratorExp() as search], keywords=[]):
                return self._across(name, search)
            case ast.Call(func=ast.Name(id=name), args=args, keywords=[]):
                return self._call(name, args, wanted)
        raise ExpressionError(f"{_shown(tree)} is not part of the rule language")

    def _constant(self, value: bool | int | float | str, wanted: ValueType | None) -> Node:
        if isinstance(value, bool):
            return self.nodes.constant(FLAG, value)
        type_ = NUMBER if not isinstance(value, str) else wanted if wanted in (DAY, ValueType.CLOCK) else TEXT
        try:
            return self.nodes.constant(type_, literal(str(value), type_))
        except ValueError as error:
            raise ExpressionError(str(error)) from None

    def _alike(self, trees: list[ast.expr], wanted: ValueType | None = None, whole_lists: bool = False) -> list[Node]:
        """Nodes of one type, taken from the first that has a type of its own."""
        order = sorted(range(len(trees)), key=lambda position: _takes_its_type(trees[position]))
        made: dict[int, Node] = {}
        for position in order:
            made[position] = self.node(trees[position], wanted, whole_lists=whole_lists)
            wanted = made[order[0]].type
            if made[position].type is not wanted:
                first, other = (f"{_shown(trees[at])} is a {made[at].type}" for at in (order[0], position))
                raise ExpressionError(f"type error: {first}, but {other}")
        return [made[position] for position in range(len(trees))]

    def _arithmetic(self, op: str, left: Node, right: Node) -> Node:
        if (result := _RESULTS.get((op, left.type, right.type))) is None:
            raise ExpressionError(f"type error: cannot work out a {left.type} {op} a {right.type}")
        return self.make(op, result, left, right, unit=shared_unit([left, right]) if op in "+-" else "")

    def _comparison(self, left: ast.expr, op: ast.cmpop, right: ast.expr) -> Node:
        if isinstance(op, ast.In | ast.NotIn):
            member = self._membership(left, right)
            return member if isinstance(op, ast.In) else self.make("not", FLAG, member)
        if type(op) not in _COMPARISONS:
            raise ExpressionError("compare with == or !=, and ask has(x) whether a field is filled")
        return self._compare(_COMPARISONS[type(op)], *self._alike([left, right]))

    def _compare(self, op: str, left: Node, right: Node) -> Node:
        if left.type in (TEXT, FLAG) and op not in ("==", "!="):
            raise ExpressionError(f"type error: a {left.type} has no order, so {op} cannot compare it")
        for listed, text in ((left, right), (right, left)):
            if listed.choices and text.op == "const" and text.value not in listed.choices:
                hint = suggestion(text.value, listed.choices) or f"; it may be {', '.join(listed.choices)}"
                raise ExpressionError(f"{quoted(text.value)} is not a value of this field{hint}")
        if left.type is DAY and {"const", "named"} & {left.op, right.op} and op not in ("==", "!="):
            left, right = (self._governing_day(side) for side in (left, right))
        comparison = self.make(op, FLAG, left, right)
        of_left, of_right = self.scope.bounds(left), self.scope.bounds(right)
        if op in ("==", "!=") or not (of_left or of_right):
            return comparison
        return settled_by_bounds(
            self.nodes, comparison, of_left or Bounds(left, left), of_right or Bounds(right, right)
        )

    def _governing_day(self, node: Node) -> Node:
        """Before or after a fixed date, `day` says which rules are in force, as `from` and `until` do."""
        return self.scope.resolve([TARIFF_DAY]) if (node.op, node.value) == ("field", "day") else node

    def _membership(self, left: ast.expr, right: ast.expr) -> Node:
        if isinstance(right, ast.List | ast.Tuple):
            item, *options = self._alike([left, *right.elts])
            return self.nodes.logic("or", [self._compare("==", item, option) for option in options])
        if isinstance(right, ast.Name) and self.scope.is_table(right.id):
            return self.scope.lookup(right.id, self._keys(left), None)
        if not self.node(right, whole_lists=True).many:
            raise ExpressionError(f"`in` takes a list or a table, and {_shown(right)} is neither")
        return self._quantifier("any", ast.Compare(left, [ast.Eq()], [right]))

    def _keys(self, tree: ast.expr) -> list[Node]:
        return [self.typed(key, TEXT) for key in (tree.elts if isinstance(tree, ast.Tuple) else [tree])]

    def _quantifier(self, name: str, condition: ast.expr) -> Node:
        body = _Checker(self.scope, quantified=True, checked=self.checked).typed(condition, FLAG)
        if not body.per_item:
            raise ExpressionError(f"{name}() needs a condition on a list")
        return self.make(name, FLAG, body)

    def _across(self, name: str, tree: ast.GeneratorExp) -> Node:
        if name not in across.FUNCTIONS or not self.scope.hourly:
            raise ExpressionError(
                f"only {', '.join(across.FUNCTIONS)} look across records, and only from an hourly one"
            )
        search = across.search_of(tree, lambda name: name in _FLAG_WORDS or self.scope.is_shared(name))
        other = _Checker(self.scope.of_records(search.key))
        conditions = [other.typed(condition, FLAG) for condition in search.conditions]
        value = other.nodes.constant(NUMBER, SCALE)
        if name == "sum" and search.value is None:
            raise ExpressionError("sum() needs a number of the other record, such as other.mw")
        if search.value is not None and name == "sum":
            value = other.typed(search.value, NUMBER)
        elif search.value is not None and name == "any":
            conditions.append(other.typed(search.value, FLAG))
        elif search.value is not None:
            conditions.append(other.make("has", FLAG, other.node(search.value, whole_lists=True)))
        keys = []
        for sign, their_side, own_side in search.comparisons:
            theirs, ours = other.node(their_side), _Checker(self.scope).node(own_side)
            if theirs.type is not ours.type:
                raise ExpressionError(f"type error: {_shown(own_side)} is a {ours.type}, not a {theirs.type}")
            if sign not in ("==", "!=") and ours.type in (TEXT, FLAG):
                raise ExpressionError(f"type error: {_shown(own_side)} is a {ours.type}, which has no order")
            is_text = ours.type is TEXT  # names match in any case
            keys += [other.make("upper", TEXT, theirs), self.make("upper", TEXT, ours)] if is_text else [theirs, ours]
        operators = tuple(comparison[0] for comparison in search.comparisons)
        what = Across("any" if name == "any" else "sum", other.nodes.kind, search.key, operators)
        arguments = (value, other.nodes.logic("and", conditions), *keys)
        return self.make("across", FLAG if name == "any" else NUMBER, *arguments, value=what, unit=value.unit)

    def _call(self, name: str, args: list[ast.expr], wanted: ValueType | None) -> Node:
        if (function := FUNCTIONS.get(name)) is None:
            raise ExpressionError(f"unknown function {quoted(name)}{suggestion(name, FUNCTIONS)}")
        if not function.takes_as_many_as(len(args)):
            raise ExpressionError(f"{name} is written {function.usage}. {function.meaning}")
        match next(iter(function.takes.values())):
            case Takes.ITEM_CONDITION:
                return self._quantifier(name, args[0])
            case Takes.WORDS:
                if not (isinstance(args[0], ast.Constant) and isinstance(args[0].value, str)):
                    raise ExpressionError(f"{name} is written {function.usage}. {function.meaning}")
                return self.make(name, wanted or FLAG, value=args[0].value)
            case Takes.FACT:
                return self._asked_of_fact(name, args[0])
            case Takes.ITEMS:
                return self.make(name, NUMBER, *(self.node(arg, whole_lists=True) for arg in args))
            case Takes.ALIKE:
                return self._with_fallback(name, self._alike(args, wanted))
            case Takes.AMOUNTS:
                return self._of_amounts(name, self._alike(args, wanted, whole_lists=True))
            case _:
                return self._of_typed_arguments(function, args)

    def _of_typed_arguments(self, function: Function, args: list[ast.expr]) -> Node:
        name = function.name
        given = [self._argument(name, arg, takes) for arg, takes in zip(args, function.takes.values(), strict=True)]
        if (name in DAY_FUNCTIONS or name == "day_count") and (given[0].per_item or not self.scope.hourly):
            raise ExpressionError(f"{name}() needs one value for each hour of an hourly fact")
        zero, one = (self.nodes.constant(NUMBER, value) for value in (0, SCALE))
        if name == "minutes":
            return self.make("*", DURATION, self.nodes.constant(DURATION, 60 * SCALE), given[0])
        if name == "day_count":
            total = self.make("day_total", NUMBER, self.nodes.cases([(given[0], one)], zero))
            return self.make("first_given", NUMBER, total, zero)
        return self.make(name, function.gives or given[0].type, *given, unit="" if function.gives else given[0].unit)

    def _argument(self, name: str, tree: ast.expr, takes: ValueType | Takes) -> Node:
        if isinstance(takes, ValueType):
            return self.typed(tree, takes)
        if takes is Takes.ANY:
            return self.node(tree)
        node = self.node(tree, whole_lists=True)
        if not node.many or node.type is not NUMBER:
            raise ExpressionError(f"type error: {name}() takes a {takes}, and {_shown(tree)} is not one")
        return node

    def _asked_of_fact(self, name: str, tree: ast.expr) -> Node:
        if (asked := self._node(tree, None)).op != "exists":
            return self.make(name, FLAG, self.node(tree, whole_lists=not self.quantified))
        if name == "has":
            return self.make("or", FLAG, asked)
        # Of another bid, `known` asks whether the input holds it; `known(has(...))` is also true where none stands.
        if KINDS[asked.kind].bid and KINDS[RELATIONS[asked.kind][asked.value].target].bid:
            is_held = self.make("or", FLAG, asked)
            asked = self.nodes.cases([(is_held, is_held)], self.make("unknown", FLAG, value=asked.value))
        return self.make(name, FLAG, asked)

    def _with_fallback(self, name: str, given: list[Node]) -> Node:
        if name == "first_given":
            return self.make(name, given[0].type, *given, unit=shared_unit(given))
        kept = [self.make("known", FLAG, given[0]), *([self.make("partial", FLAG)] if name == "presumed" else [])]
        return self.nodes.cases([(self.nodes.logic("or", kept), given[0])], given[1])

    def _of_amounts(self, name: str, given: list[Node]) -> Node:
        if given[0].type in (TEXT, FLAG) or (name == "sum" and given[0].type is not NUMBER):
            raise ExpressionError(f"type error: {name}() cannot take a {given[0].type}")
        return self.make(name, given[0].type, *given, unit=shared_unit(given))


def _takes_its_type(tree: ast.expr) -> bool:
    is_unknown = isinstance(tree, ast.Call) and isinstance(tree.func, ast.Name) and tree.func.id == "unknown"
    return is_unknown or (isinstance(tree, ast.Constant) and isinstance(tree.value, str))


def _path(tree: ast.expr) -> list[str]:
    if isinstance(tree, ast.Name):
        return [tree.id]
    if isinstance(tree, ast.Attribute):
        return [*_path(tree.value), tree.attr]
    raise ExpressionError(f"{_shown(tree)} has no fields")


def _shown(tree: ast.expr) -> str:
    return quoted(ast.unparse(tree))
