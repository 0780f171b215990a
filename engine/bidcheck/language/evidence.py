"""Whether a rule had anything to look at. One that compares only empty fields finds nothing, but has not passed."""

from bidcheck.language.functions import FLAG
from bidcheck.language.nodes import QUANTIFIERS, Node, Nodes

_TRUE_OF_AN_EMPTY_LIST = ("rising", "never_falls", "gapless")


def evidence(nodes: Nodes, condition: Node, wanted: bool = True) -> Node:
    """True where some part of a condition has the wanted truth on values that are really there."""
    if condition.op == ("and" if wanted else "or"):  # every part is as wanted, or is empty
        return nodes.logic("or", [evidence(nodes, part, wanted) for part in condition.args])
    if condition.op in ("and", "or"):  # any one part will do
        parts = ([_as_wanted(nodes, part, wanted), evidence(nodes, part, wanted)] for part in condition.args)
        return nodes.logic("or", [nodes.logic("and", list(dict.fromkeys(pair))) for pair in parts])
    if condition.op == "not":
        return evidence(nodes, condition.args[0], not wanted)
    if condition.op == "cases":
        *branches, otherwise = condition.args
        values = [evidence(nodes, value, wanted) for value in branches[1::2]]
        return nodes.cases(list(zip(branches[::2], values, strict=True)), evidence(nodes, otherwise, wanted))
    if condition.op in QUANTIFIERS:
        lists = condition.args[0].lists
    elif condition.op in _TRUE_OF_AN_EMPTY_LIST:
        lists = list(condition.args)
    else:
        return _as_wanted(nodes, condition, wanted)
    has_items = nodes.logic("or", [nodes.make("has", FLAG, listed) for listed in lists])
    return nodes.logic("and", [has_items, _as_wanted(nodes, condition, wanted)])


def _as_wanted(nodes: Nodes, condition: Node, wanted: bool) -> Node:
    return condition if wanted else nodes.make("not", FLAG, condition)
