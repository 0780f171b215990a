"""Typed expression trees. Equal expressions share one node, so an evaluator works each out once."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from bidcheck.facts.fields import ValueType

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
QUANTIFIERS = ("any", "all")
# The operations that name a fact; explanations are lists of these.
REFERENCES = ("field", "derived", "related", "exists", "named", "unknown", "replaced", "across")
PLAIN_FLAGS = ("field", "related", "named")
DAY_FUNCTIONS = ("day_total", "running_total", "day_first", "same_all_day")


@dataclass(frozen=True)
class Across:
    """Of a node over the hour's other records. Its arguments are their value, their condition, then pairs of keys."""

    function: str  # sum or any
    kind: str
    key: str  # the kind, as an input file names it
    comparisons: tuple[str, ...]  # a sign for each pair: the other record's key, and this one's

    def __str__(self) -> str:
        return f"{self.function} of the hour's {self.key}"


@dataclass(frozen=True, eq=False)
class Node:
    kind: str  # of the facts that it is evaluated on
    op: str
    type: ValueType
    args: tuple["Node", ...] = ()
    value: Any = None  # a constant, or the name of what is referred to
    many: bool = False  # a list
    per_item: bool = False  # inside any() or all(), and different for each item of a list
    unit: str = ""
    choices: tuple[str, ...] = ()
    source: str = ""  # of a parameter or table
    is_own: bool = False  # an overlay's fact, under a name that the rules beneath it use for another

    @property
    def label(self) -> str:
        return f"{self.value}.{self.args[0].label}" if self.op == "related" else str(self.value)

    @property
    def is_plain_flag(self) -> bool:
        """A flag that is simply false when nothing sets it, unlike a comparison, which then does not apply."""
        return self.op in PLAIN_FLAGS

    def walk(self, into: Callable[["Node"], bool] = lambda _: True) -> Iterator["Node"]:
        """Each node once, however many share it, looking only under those that `into` accepts."""
        seen, pending = set(), [self]
        while pending:
            node = pending.pop()
            if node not in seen:
                seen.add(node)
                yield node
                pending += reversed(node.args) if into(node) else ()

    def references(self, *, needed_only: bool = False) -> list["Node"]:
        """The facts that this names directly. With `needed_only`, not those that it merely asks whether it knows."""
        ends = (*REFERENCES, "known") if needed_only else REFERENCES
        return [node for node in self.walk(lambda node: node.op not in ends) if node.op in REFERENCES]

    @cached_property
    def lists(self) -> list["Node"]:
        """The lists whose items this expression ranges over."""
        under = self.walk(lambda node: node.op != "item" and (node.per_item or node is self))
        return [node.args[0] for node in under if node.op == "item"]


class Nodes:
    """Makes the nodes for one kind of fact."""

    def __init__(self, kind: str) -> None:
        self.kind = kind
        self._made: dict[tuple[object, ...], Node] = {}

    def make(self, op: str, type_: ValueType, *args: Node, value: Any = None, **traits: Any) -> Node:
        key = (op, type_, args, value, traits.get("is_own", False))
        if key not in self._made:
            per_item = op == "item" or (op not in QUANTIFIERS and any(arg.per_item for arg in args))
            self._made[key] = Node(self.kind, op, type_, args, value, per_item=per_item, **traits)
        return self._made[key]

    def constant(self, type_: ValueType, value: int | str | bool | None) -> Node:
        return self.make("const", type_, value=value)

    def logic(self, op: str, parts: list[Node]) -> Node:
        if not parts:
            return self.constant(ValueType.FLAG, op == "and")
        return parts[0] if len(parts) == 1 else self.make(op, ValueType.FLAG, *parts)

    def cases(self, branches: list[tuple[Node, Node]], otherwise: Node) -> Node:
        """The value of the first branch whose condition holds."""
        if not branches:
            return otherwise
        values = [otherwise, *(value for _, value in branches)]
        flat = (node for branch in branches for node in branch)
        return self.make("cases", otherwise.type, *flat, otherwise, unit=shared_unit(values))


def shared_unit(nodes: Sequence[Node]) -> str:
    units = {node.unit for node in nodes if node.unit}
    return units.pop() if len(units) == 1 else ""
