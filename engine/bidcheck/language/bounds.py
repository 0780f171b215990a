"""Comparisons with an amount that is unknown, but known to lie between two others."""

from typing import NamedTuple

from bidcheck.language.functions import FLAG
from bidcheck.language.nodes import Node, Nodes


class Bounds(NamedTuple):
    """Where nothing bounds an amount on one side, the amount itself stands there."""

    at_least: Node
    at_most: Node


def settled_by_bounds(nodes: Nodes, comparison: Node, left: Bounds, right: Bounds) -> Node:
    """The comparison where it is known; elsewhere true if all that the bounds allow meets it, false if none does."""
    is_greater = comparison.op in (">", ">=")
    hardest = (left.at_least, right.at_most) if is_greater else (left.at_most, right.at_least)
    easiest = (left.at_most, right.at_least) if is_greater else (left.at_least, right.at_most)
    always = nodes.make(comparison.op, FLAG, *hardest)
    never = nodes.make("not", FLAG, nodes.make(comparison.op, FLAG, *easiest))

    def surely(condition: Node) -> Node:
        return nodes.logic("and", [nodes.make("known", FLAG, condition), condition])

    branches = [
        (nodes.make("known", FLAG, comparison), comparison),
        (surely(always), nodes.constant(FLAG, True)),
        (surely(never), nodes.constant(FLAG, False)),
    ]
    return nodes.cases(branches, comparison)
