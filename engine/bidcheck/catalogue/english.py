"""A rule's expressions as English, with the values that its parameters have on one day."""

import ast
import re
from collections.abc import Callable
from datetime import date

from bidcheck.language import terms
from bidcheck.language.functions import DAY, FLAG, FUNCTIONS, Function, Takes
from bidcheck.language.library import Library
from bidcheck.language.schema import DatedValue, Parameter
from bidcheck.language.syntax import parse

# Each comparison's verb, the verb for times, and its opposite.
_COMPARISONS: dict[type[ast.cmpop], tuple[str, str, type[ast.cmpop]]] = {
    ast.Eq: ("is", "is", ast.NotEq),
    ast.NotEq: ("is not", "is not", ast.Eq),
    ast.Lt: ("is below", "is before", ast.GtE),
    ast.LtE: ("is at most", "is no later than", ast.Gt),
    ast.Gt: ("is above", "is after", ast.LtE),
    ast.GtE: ("is at least", "is no earlier than", ast.Lt),
    ast.In: ("is in", "is in", ast.NotIn),
    ast.NotIn: ("is not in", "is not in", ast.In),
}
_TIME = re.compile(r"\b(\w+_at|(confirm|planned)_by|hour|tariff_day)\b|\bat\(")
_ARITHMETIC = {ast.Add: "plus", ast.Sub: "minus", ast.Mult: "times", ast.Div: "divided by"}
_VALUES = {
    "DA": "Day-Ahead",
    "RT": "Real-Time",
    "cts": "a CTS Interface Bid",
    "own": "the desk's own",
    "upload": "an MIS upload",
    "der_aggregation": "DER Aggregation",
}
_NEGATIONS = {
    " is not ": " is ",
    " is without a ": " has a ",
    " is unqualified ": " is qualified ",
    " is ": " is not ",
    " has an ": " has no ",
    " has a ": " has no ",
    " has ": " does not have ",
    " may ": " may not ",
    " can ": " cannot ",
    " lists ": " does not list ",
}
_PLURAL_SUBJECT = re.compile(
    r"^(the (?:[\w-]+ ){0,3}?(?:hours|parameters|costs|rates|prices|programs|measures|days)) is\b"
)
Say = Callable[[ast.expr], str]


def value_text(parameter: Parameter, version: DatedValue) -> str:
    unit, value = parameter.unit or "", version.value
    if unit.startswith("$"):
        return f"{'-' if value.startswith('-') else ''}${value.lstrip('-')}{unit[1:]}"
    if unit == "month" and value in map(str, range(1, 13)):
        return date(2000, int(value), 1).strftime("%B")
    if unit in ("time of day", "text", "date", "number", "flag", "times", "month"):
        return value
    return f"1 {unit[:-1]}" if value == "1" and unit in ("hours", "days", "minutes") else f"{value} {unit}"


def in_force(parameter: Parameter, day: date) -> DatedValue | None:
    return next((each for each in parameter.values if (each.first_day or day) <= day <= (each.last_day or day)), None)


def value_on(parameter: Parameter, day: date) -> str:
    """On a day that has no value, the next one to come, or else the last, with its date."""
    if version := in_force(parameter, day):
        return value_text(parameter, version)
    if coming := [(each.first_day, each) for each in parameter.values if each.first_day and each.first_day > day]:
        first_day, version = min(coming, key=lambda each: each[0])
        return f"{value_text(parameter, version)} from {first_day}"
    version = max(parameter.values, key=lambda each: each.last_day or day)
    return f"{value_text(parameter, version)} until {version.last_day}"


def listed(items: list[str], last: str) -> str:
    return f"{', '.join(items[:-1])}{',' if ',' in last else ''} {last} {items[-1]}" if items[1:] else "".join(items)


def _agreeing(clause: str) -> str:
    return _PLURAL_SUBJECT.sub(r"\1 are", clause)


def _denied(clause: str) -> str:
    """Of a term, which is one plain clause."""
    if clause.startswith("a ") and " is " in clause:
        return f"no {clause[2:]}"
    if not (verbs := [(clause.index(verb), -len(verb), verb) for verb in _NEGATIONS if verb in clause]):
        return f"it is not so that {clause}"
    return clause.replace(verb := min(verbs)[2], _NEGATIONS[verb], 1)


def _is_condition(tree: ast.expr) -> bool:
    match tree:
        case ast.BoolOp() | ast.Compare() | ast.UnaryOp(op=ast.Not()):
            return True
        case ast.Call(func=ast.Name(id=name)):
            return FUNCTIONS[name].gives is FLAG
    return False


class English:
    def __init__(self, library: Library, day: date) -> None:
        self._library = library
        self._day = day
        self._other = ""  # the name of the other record, in a sum across records

    def condition(self, text: str) -> str:
        return self._clause(parse(text))

    def amount(self, text: str) -> str:
        return self._noun(parse(text))

    def definition(self, name: str, text: str, is_flag: bool) -> str:
        if is_flag:
            return f"{self._flag(name, True)} when: {self.condition(text)}"
        return f"{terms.term(self._library, name)}: {self.amount(text)}"

    def _flag(self, name: str, holds: bool) -> str:
        if terms.is_clause(words := terms.term(self._library, name)):
            return words if holds else _denied(words)
        return f"\u201c{words.removeprefix('the ')}\u201d is {'true' if holds else 'false'}"

    def _clause(self, tree: ast.expr, holds: bool = True) -> str:
        """That a condition holds, or that it does not."""
        match tree:
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return self._clause(operand, not holds)
            case ast.BoolOp(op=op, values=values):
                parts = [self._enclosed(lambda each: self._clause(each, holds), each) for each in values]
                return f"either {', or '.join(parts)}" if isinstance(op, ast.Or) == holds else ", and ".join(parts)
            case ast.Compare():
                return self._comparison(tree, holds)
            case ast.IfExp():
                return self._choice(lambda each: self._clause(each, holds), tree)
            case ast.Call(func=ast.Name(id=name), args=[ast.GeneratorExp() as search]):
                return self._across(name, search, holds)
            case ast.Call(func=ast.Name(id="unknown"), args=args):
                return f"the answer is {self._call(FUNCTIONS['unknown'], args, self._noun)}"
            case ast.Call(func=ast.Name(id=name), args=args):
                return self._call(FUNCTIONS[name], args, lambda each: self._clause(each, holds), holds)
            case ast.Name(id="true" | "false" as word):
                return "yes" if (word == "true") == holds else "no"
            case ast.Constant(value=bool(value)):
                return "yes" if value == holds else "no"
            case ast.Name() | ast.Attribute() if (name := _dotted(tree)) and name not in self._library.parameters:
                own = name.removeprefix(f"{self._other}.")
                return self._flag(own, holds) if own == name else f"for the other record, {self._flag(own, holds)}"
        return f"{self._noun(tree)} is {'true' if holds else 'false'}"

    def _enclosed(self, say: Say, tree: ast.expr) -> str:
        inner = tree.operand if isinstance(tree, ast.UnaryOp) else tree
        is_compound = isinstance(inner, ast.BoolOp | ast.IfExp) or (isinstance(inner, ast.Compare) and inner.ops[1:])
        return f"({say(tree)})" if is_compound else say(tree)

    def _choice(self, say: Say, tree: ast.IfExp) -> str:
        return f"if {self._clause(tree.test)}, then {self._enclosed(say, tree.body)}; otherwise {say(tree.orelse)}"

    def _comparison(self, tree: ast.Compare, holds: bool) -> str:
        sides = [tree.left, *tree.comparators]
        ops = [type(op) if holds else _COMPARISONS[type(op)][2] for op in tree.ops]
        if holds and ops == [ast.LtE, ast.LtE]:
            low, value, high = map(self._noun, sides)
            return _agreeing(f"{value} is from {low} to {high}")
        is_of_times = _TIME.search(ast.unparse(tree)) is not None
        links = zip(sides, ops, sides[1:], strict=False)
        return (" and " if holds else " or ").join(self._link(*link, is_of_times) for link in links)

    def _link(self, left: ast.expr, op: type[ast.cmpop], right: ast.expr, is_of_times: bool) -> str:
        if self._is_flag(left) or self._is_flag(right):
            if isinstance(right, ast.Name) and right.id in ("true", "false"):
                return self._clause(left, (right.id == "true") == (op is ast.Eq))
            pair = f"({self._clause(left)}; {self._clause(right)})"
            return f"{'both or neither of these hold' if op is ast.Eq else 'just one of these holds'} {pair}"
        subject, verb = self._enclosed(self._noun, left), _COMPARISONS[op][1] if is_of_times else _COMPARISONS[op][0]
        if isinstance(right, ast.List | ast.Tuple):
            options = listed([self._noun(each) for each in right.elts], "or")
            return f"{subject} {verb.removesuffix(' in')} {options}"
        if op in (ast.In, ast.NotIn) and isinstance(left, ast.Constant):
            return f"{self._noun(right)} {'includes' if op is ast.In else 'does not include'} {subject}"
        return _agreeing(f"{subject} {verb} {self._enclosed(self._noun, right)}")

    def _is_flag(self, tree: ast.expr) -> bool:
        name = _dotted(tree)
        return _is_condition(tree) or name in ("true", "false") or terms.is_clause(terms.term(self._library, name))

    def _noun(self, tree: ast.expr) -> str:
        match tree:
            case ast.Constant(value=str(text)):
                return _VALUES.get(text, text.replace("_", " ") or "nothing")
            case ast.Constant() | ast.UnaryOp(op=ast.USub(), operand=ast.Constant()):
                return ast.unparse(tree)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return f"minus {self._noun(operand)}"
            case ast.BinOp(left=ast.Name(id="day"), op=ast.Sub() | ast.Add() as op, right=ast.Constant(value=1)):
                return f"the day {'before' if isinstance(op, ast.Sub) else 'after'} the Dispatch Day"
            case ast.BinOp(left=left, op=op, right=right):
                sides = [
                    f"({self._noun(each)})" if isinstance(each, ast.BinOp | ast.IfExp) else self._noun(each)
                    for each in (left, right)
                ]
                return f" {_ARITHMETIC[type(op)]} ".join(sides)
            case ast.IfExp():
                return self._choice(self._noun, tree)
            case ast.Call(func=ast.Name(id="sum" | "count" as name), args=[ast.GeneratorExp() as search]):
                return self._across(name, search, True)
            case ast.Call(func=ast.Name(id=name), args=args) if not _is_condition(tree):
                return self._call(FUNCTIONS[name], args, self._noun)
            case ast.Attribute(value=ast.Subscript(value=ast.Name(id=table), slice=keys), attr=column):
                entry = f"the \u201c{terms.spelt_out(column)}\u201d entry for {self._noun(keys)}"
                return f"{entry} in the table of {terms.spelt_out(table)}"
            case ast.Tuple(elts=items) | ast.List(elts=items):
                return listed([self._noun(each) for each in items], "and")
            case ast.Name() | ast.Attribute() if name := _dotted(tree):
                return self._name(name)
        return f"whether {self._clause(tree)}"

    def _name(self, name: str) -> str:
        if parameter := self._library.parameters.get(name):
            return f"{value_on(parameter, self._day)} ({terms.spelt_out(name)})"
        if name in self._library.tables:
            return f"the table of {terms.spelt_out(name)}"
        if self._other and name.startswith(f"{self._other}."):
            return f"{terms.term(self._library, name.partition('.')[2])} of the other record"
        words = terms.term(self._library, name)
        if terms.is_clause(words):
            return f"whether {words}"
        return f"{words} of this record" if self._other and "." not in name else words

    def _call(self, function: Function, args: list[ast.expr], like_its_result: Say, holds: bool = True) -> str:
        def said(takes: object, arg: ast.expr) -> str:
            if takes is Takes.WORDS:
                return terms.label(self._library, ast.literal_eval(arg))
            if takes is Takes.ALIKE:
                return self._enclosed(like_its_result, arg)
            if isinstance(arg, ast.BinOp) and takes is not DAY:
                return f"({self._noun(arg)})"
            return self._enclosed(self._clause if takes in (FLAG, Takes.ITEM_CONDITION) else self._noun, arg)

        if function.repeats:
            ((name, takes),) = function.takes.items()
            items = listed([said(takes, arg) for arg in args], function.joined_by)
            arguments = {name: f"({items})" if args[1:] else items}
        else:
            arguments = {
                name: said(takes, arg) for (name, takes), arg in zip(function.takes.items(), args, strict=True)
            }
        words = (function.english if holds else function.denied or function.english).format(**arguments)
        if is_stated := re.fullmatch(r"(whether .*) is (not )?given", words):
            return f"it is {is_stated[2] or ''}stated {is_stated[1]}"
        if is_there := re.fullmatch(r"an? (.*) is (not )?given", words):
            return f"there is no {is_there[1]}" if is_there[2] else f"there is {words.removesuffix(' is given')}"
        return _agreeing(words)

    def _across(self, name: str, tree: ast.GeneratorExp, holds: bool) -> str:
        loop = tree.generators[0]
        self._other = ast.unparse(loop.target)
        records = terms.term(self._library, ast.unparse(loop.iter))
        tests = [*loop.ifs, *([tree.elt] if name == "any" and ast.unparse(tree.elt) != self._other else [])]
        where = f" for which {', and '.join(map(self._clause, tests))}" if tests else ""
        if name == "sum":
            words = f"the total of {self._noun(tree.elt)}, over {records}"
        else:
            words = (
                f"the number of {records}"
                if name == "count"
                else f"among {records} there is {'one' if holds else 'none'}"
            )
        self._other = ""
        return words + where


def _dotted(tree: ast.expr) -> str:
    if isinstance(tree, ast.Attribute):
        return (parent := _dotted(tree.value)) and f"{parent}.{tree.attr}"
    return tree.id if isinstance(tree, ast.Name) else ""
