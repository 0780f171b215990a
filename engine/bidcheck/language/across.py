"""Takes apart `sum(other.mw for other in transactions if ...)`, which looks across the records of an hour."""

import ast
import copy
from collections.abc import Callable
from dataclasses import dataclass

from bidcheck.errors import quoted
from bidcheck.language.nodes import COMPARISONS
from bidcheck.language.syntax import ExpressionError

FUNCTIONS = ("sum", "count", "any")
_SIGNS = dict(zip((ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq), COMPARISONS, strict=True))
_MIRRORED = str.maketrans("<>", "><")
_USAGE = "sum(other.mw for other in transactions if other.poi == subject)"


@dataclass(frozen=True)
class Search:
    """Each expression about the other record is written as that record's own rules would write it."""

    key: str
    value: ast.expr | None  # None where the records themselves are counted
    conditions: list[ast.expr]
    comparisons: list[tuple[str, ast.expr, ast.expr]]  # the sign, the other record's side, and this one's


def search_of(tree: ast.GeneratorExp, is_shared: Callable[[str], bool]) -> Search:
    """`is_shared` tells the names that mean the same to every record, such as parameters."""
    loop = tree.generators[0]
    if len(tree.generators) > 1 or not (isinstance(loop.target, ast.Name) and isinstance(loop.iter, ast.Name)):
        raise ExpressionError(f"other records are searched like this: {_USAGE}")
    other = loop.target.id

    def is_own(part: ast.expr) -> bool:
        return any(name != other and not is_shared(name) for name in _names(part))

    def theirs(part: ast.expr) -> ast.expr:
        if is_own(part):
            cause = (
                f"may compare {other} with this record only by {', '.join(COMPARISONS)}, with one record on each side"
            )
            raise ExpressionError(f"{quoted(ast.unparse(part))} {cause}")
        unprefixed: ast.expr = _Unprefixed(other).visit(copy.deepcopy(part))
        return unprefixed

    conditions, comparisons = [], []
    for part in (part for test in loop.ifs for part in _conjuncts(test)):
        if isinstance(part, ast.Compare) and len(part.ops) == 1 and type(part.ops[0]) in _SIGNS:
            first, second = sorted((part.left, part.comparators[0]), key=is_own)
            if is_own(second) and other not in _names(second):
                sign = _SIGNS[type(part.ops[0])]
                comparisons.append((sign if first is part.left else sign.translate(_MIRRORED), theirs(first), second))
                continue
        conditions.append(theirs(part))
    is_whole_record = isinstance(tree.elt, ast.Name) and tree.elt.id == other
    return Search(loop.iter.id, None if is_whole_record else theirs(tree.elt), conditions, comparisons)


def _conjuncts(tree: ast.expr) -> list[ast.expr]:
    if isinstance(tree, ast.BoolOp) and isinstance(tree.op, ast.And):
        return [part for value in tree.values for part in _conjuncts(value)]
    return [tree]


def _names(tree: ast.expr) -> set[str]:
    called = {id(node.func) for node in ast.walk(tree) if isinstance(node, ast.Call)}
    return {node.id for node in ast.walk(tree) if isinstance(node, ast.Name) and id(node) not in called}


class _Unprefixed(ast.NodeTransformer):
    def __init__(self, prefix: str) -> None:
        self._prefix = prefix

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        if isinstance(node.value, ast.Name) and node.value.id == self._prefix:
            return ast.Name(node.attr, ast.Load())
        return self.generic_visit(node)
