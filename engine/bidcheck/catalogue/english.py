"""A rule's expressions as English, with today's values of its parameters."""

import ast
import re
from collections.abc import Callable
from datetime import date, datetime

from bidcheck.facts import calendar
from bidcheck.language import terms
from bidcheck.language.library import Library
from bidcheck.language.schema import DatedValue, Parameter
from bidcheck.language.syntax import parse

_COMPARISONS = {
    ast.Eq: "is",
    ast.NotEq: "is not",
    ast.Lt: "is below",
    ast.LtE: "is at most",
    ast.Gt: "is above",
    ast.GtE: "is at least",
    ast.In: "is among",
    ast.NotIn: "is not among",
}
_OF_TIMES = {
    "is below": "is before",
    "is at most": "is no later than",
    "is above": "is after",
    "is at least": "is no earlier than",
}
_TIME = re.compile(r"\b(\w+_at|\w+_by|hour)\b|\bat\(")
_ARITHMETIC = {ast.Add: "plus", ast.Sub: "minus", ast.Mult: "times", ast.Div: "divided by"}
_VALUES = {
    "DA": "Day-Ahead",
    "RT": "Real-Time",
    "cts": "a CTS Interface Bid",
    "own": "the desk's own",
    "upload": "an MIS upload",
    "der_aggregation": "DER Aggregation",
}
_FUNCTIONS = {
    "first": "the first of {0}",
    "last": "the last of {0}",
    "rising": "{0} is higher at each step",
    "never_falls": "{0} is never lower than at the step before",
    "gapless": "{0} is given with no step skipped",
    "largest_step": "the largest change in {0}",
    "abs": "the size of {0}",
    "multiple_of": "{0} is a multiple of {1}",
    "interpolate": "{1} where {0} equal {2}",
    "priced_above": "{1} is above {3} at some MW that both cover",
    "is_number": "{0} is a plain number",
    "unregistered": "{0} is missing from the registrations given",
    "nearest_registered": "the registered name most like {0}",
    "minutes": "{0} minutes",
    "date": "the day of {0}",
    "month": "the month of {0}",
    "day_total": "the day's total of {0}",
    "day_count": "the number of the day's hours in which {0}",
    "running_total": "the total so far that day of {0}",
    "day_first": "the day's first value of {0}",
    "same_all_day": "{0} is the same all day",
    "any": "for some item, {0}",
    "all": "for every item, {0}",
}
_OF_SEVERAL = {"min": "the least of", "max": "the greatest of", "sum": "the total of", "count": "the number of"}
_NEGATIONS = {
    " is not ": " is ",
    " is ": " is not ",
    " has an ": " has no ",
    " has a ": " has no ",
    " may ": " may not ",
    " can ": " cannot ",
}


def value_text(parameter: Parameter, version: DatedValue) -> str:
    unit = parameter.unit or ""
    if unit.startswith("$"):
        return f"{'-' if version.value.startswith('-') else ''}${version.value.lstrip('-')}{unit[1:]}"
    return (
        version.value
        if unit in ("time of day", "text", "date", "number", "flag", "times", "month")
        else f"{version.value} {unit}"
    )


def in_force(parameter: Parameter, day: date) -> DatedValue | None:
    return next((each for each in parameter.values if (each.first_day or day) <= day <= (each.last_day or day)), None)


def _listed(items: list[str], last: str) -> str:
    return f"{', '.join(items[:-1])} {last} {items[-1]}" if len(items) > 1 else "".join(items)


def _negated(clause: str) -> str:
    if clause.startswith("there is one of "):
        return clause.replace("one", "none", 1)
    if clause.startswith("it is known "):
        return clause.replace("known", "unknown", 1)
    verbs = [(clause.index(verb), -len(verb), verb) for verb in _NEGATIONS if verb in clause]
    if not verbs or re.search(r" (and|or) .* (is|has) |^for ", clause):
        return f"it is not so that {clause}"
    if clause.startswith("a ") and " is " in clause:
        return f"no {clause[2:]}"
    return clause.replace(verb := min(verbs)[2], _NEGATIONS[verb], 1)


class English:
    def __init__(self, library: Library, today: date | None = None) -> None:
        self._library = library
        self._today = today or datetime.now(calendar.NEW_YORK).date()
        self._other = ""  # the name of the other record, in a sum across records

    def condition(self, text: str) -> str:
        return self._clause(parse(text))

    def definition(self, name: str, text: str, is_flag: bool) -> str:
        if is_flag:
            return f"{self._flag(name)} when {self.condition(text)}"
        return f"{terms.term(self._library, name)} is {self._noun(parse(text))}"

    def _flag(self, name: str) -> str:
        words = terms.term(self._library, name)
        return words if terms.is_clause(words) else f"\u201c{words.removeprefix('the ')}\u201d is true"

    def _clause(self, tree: ast.expr) -> str:
        match tree:
            case ast.BoolOp(op=op, values=values):
                parts = [self._enclosed(self._clause, each) for each in values]
                return f"either {', or '.join(parts)}" if isinstance(op, ast.Or) else ", and ".join(parts)
            case ast.UnaryOp(op=ast.Not(), operand=ast.BoolOp(op=ast.Or(), values=values)):
                return ", and ".join(self._clause(ast.UnaryOp(ast.Not(), each)) for each in values)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                inner = self._enclosed(self._clause, operand)
                return _negated(inner) if not inner.startswith("(") else f"it is not so that {inner}"
            case ast.Compare():
                return self._comparison(tree)
            case ast.IfExp():
                return self._choice(self._clause, tree)
            case ast.Call(func=ast.Name(id=name), args=args):
                return self._call(name, args, self._clause)
            case ast.Name(id="true" | "false" as word):
                return "yes" if word == "true" else "no"
            case ast.Name() | ast.Attribute() if (name := _dotted(tree)) and name not in self._library.parameters:
                own = name.removeprefix(f"{self._other}.")
                return self._flag(own) if own == name else f"for the other record, {self._flag(own)}"
        return f"{self._noun(tree)} is true"

    def _enclosed(self, say: Callable[[ast.expr], str], tree: ast.expr) -> str:
        is_compound = isinstance(tree, ast.BoolOp | ast.IfExp) or (
            isinstance(tree, ast.UnaryOp) and isinstance(tree.operand, ast.BoolOp)
        )
        return f"({say(tree)})" if is_compound else say(tree)

    def _choice(self, say: Callable[[ast.expr], str], tree: ast.IfExp) -> str:
        return f"if {self._clause(tree.test)}, then {self._enclosed(say, tree.body)}; otherwise {say(tree.orelse)}"

    def _comparison(self, tree: ast.Compare) -> str:
        sides, parts = [tree.left, *tree.comparators], []
        for left, op, right in zip(sides, tree.ops, sides[1:], strict=False):
            verb = _COMPARISONS[type(op)]
            if isinstance(right, ast.List):
                verb, words = verb.removesuffix(" among"), _listed([self._noun(each) for each in right.elts], "or")
            else:
                words = self._enclosed(self._noun, right)
            verb = _OF_TIMES.get(verb, verb) if _TIME.search(ast.unparse(tree)) else verb
            parts.append(f"{self._enclosed(self._noun, left)} {verb} {words}")
        return " and ".join(parts)

    def _noun(self, tree: ast.expr) -> str:
        match tree:
            case ast.Constant(value=str(text)):
                return _VALUES.get(text, text.replace("_", " ") or "nothing")
            case ast.Constant() | ast.UnaryOp(op=ast.USub(), operand=ast.Constant()):
                return ast.unparse(tree)
            case ast.UnaryOp(op=ast.USub() | ast.UAdd() as op, operand=operand):
                return f"{'minus' if isinstance(op, ast.USub) else 'plus'} {self._noun(operand)}"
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
            case ast.Call(func=ast.Name(id=name), args=args):
                return self._call(name, args, self._noun)
            case ast.Attribute(value=ast.Subscript(value=ast.Name(id=table), slice=keys), attr=column):
                return f"the {terms.spelt_out(column)} that the table of {terms.spelt_out(table)} gives for {self._noun(keys)}"
            case ast.Tuple(elts=items) | ast.List(elts=items):
                return _listed([self._noun(each) for each in items], "and")
            case ast.Name() | ast.Attribute() if name := _dotted(tree):
                return self._name(name)
        return f"whether {self._clause(tree)}"

    def _name(self, name: str) -> str:
        if parameter := self._library.parameters.get(name):
            version = in_force(parameter, self._today)
            return f"{value_text(parameter, version) if version else 'a value not in force today'} ({terms.spelt_out(name)})"
        if name in self._library.tables:
            return f"the table of {terms.spelt_out(name)}"
        if self._other and name.startswith(f"{self._other}."):
            return f"{terms.term(self._library, name.partition('.')[2])} of the other record"
        words = terms.term(self._library, name)
        return f"whether {words}" if terms.is_clause(words) else words

    def _call(self, name: str, args: list[ast.expr], say: Callable[[ast.expr], str]) -> str:
        if isinstance(args[0], ast.GeneratorExp):
            return self._across(name, args[0])
        if name in ("has", "known"):
            if (what := self._noun(args[0])).startswith("whether "):
                return f"it is known {what}"
            return f"{what} is {'given' if name == 'has' else 'known'}"
        if name in ("if_unknown", "presumed"):
            return f"{self._enclosed(say, args[0])} (if unknown, {'presumed' if name == 'presumed' else 'taken as'} {say(args[1])})"
        if name == "first_given":
            return ", or failing that ".join(self._enclosed(say, each) for each in args)
        if name == "unknown":
            return f"the answer is unknown, for want of {terms.label(self._library, ast.literal_eval(args[0]))}"
        if name == "at":
            return f"{self._noun(args[1])} on {self._noun(args[0])}"
        if name in _OF_SEVERAL:
            items = _listed([self._enclosed(self._noun, each) for each in args], "and")
            return f"{_OF_SEVERAL[name]} {f'({items})' if len(args) > 1 else items}"
        say = self._clause if name in ("any", "all", "day_count") else self._noun
        return _FUNCTIONS[name].format(*(self._enclosed(say, each) for each in args))

    def _across(self, name: str, tree: ast.GeneratorExp) -> str:
        loop = tree.generators[0]
        self._other = ast.unparse(loop.target)
        records = terms.term(self._library, ast.unparse(loop.iter))
        tests = [*loop.ifs, *([tree.elt] if name == "any" and ast.unparse(tree.elt) != self._other else [])]
        where = f" for which {', and '.join(map(self._clause, tests))}" if tests else ""
        words = {"any": f"there is one of {records}", "count": f"the number of {records}"}.get(name)
        words, self._other = words or f"the total of {self._noun(tree.elt)}, over {records}", ""
        return words + where


def _dotted(tree: ast.expr) -> str:
    if isinstance(tree, ast.Attribute):
        return (parent := _dotted(tree.value)) and f"{parent}.{tree.attr}"
    return tree.id if isinstance(tree, ast.Name) else ""
