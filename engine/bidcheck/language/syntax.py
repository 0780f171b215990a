"""Expression text to a syntax tree. Python's parser reads it; nothing is ever compiled or run as Python."""

import ast
import warnings

from bidcheck.limits import MAX_EXPRESSION_CHARACTERS, MAX_EXPRESSION_DEPTH


class ExpressionError(ValueError):
    """An expression that cannot be read, or does not make sense."""


def parse(text: str) -> ast.expr:
    if len(text) > MAX_EXPRESSION_CHARACTERS:
        raise ExpressionError(f"the expression is over the limit of {MAX_EXPRESSION_CHARACTERS:,} characters")
    too_deep = ExpressionError(f"the expression is nested over the limit of {MAX_EXPRESSION_DEPTH} levels")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text.strip(), mode="eval").body
    except SyntaxError as error:
        if "too many nested" in error.msg:
            raise too_deep from None
        hint = "; compare with ==" if " = " in text else ""
        raise ExpressionError(
            f"the expression cannot be read near character {error.offset or len(text)}{hint}"
        ) from None
    except (RecursionError, MemoryError):
        raise too_deep from None
    except ValueError:
        raise ExpressionError("the expression holds a character or a number that cannot be read") from None
    level: list[ast.AST] = [tree]
    for _ in range(MAX_EXPRESSION_DEPTH):
        if not (level := [child for node in level for child in ast.iter_child_nodes(node)]):
            return tree
    raise too_deep
