"""Whether a rule had anything to look at. One that compares only empty fields finds nothing, but has not passed."""

from collections.abc import Mapping

from bidcheck.language.functions import FLAG
from bidcheck.language.nodes import QUANTIFIERS, Node, Nodes
from bidcheck.language.ruleset import DerivedFact

_TRUE_OF_AN_EMPTY_LIST = ("rising", "never_falls", "gapless")
_FLAGS_LOOKED_INTO = 3  # one under another; deeper than this, a flag counts as a value that is there


class Evidence:
    def __init__(self, nodes: Nodes, derived: Mapping[Node, DerivedFact]) -> None:
        self._nodes = nodes
        self._derived = derived

    def of(self, condition: Node, wanted: bool = True, depth: int = 0) -> Node:
        """True where some part of a condition has the wanted truth on values that are really there."""
        logic, op, args = self._nodes.logic, condition.op, condition.args
        if op == ("and" if wanted else "or"):  # every part is as wanted, or is empty
            return logic("or", [self.of(part, wanted, depth) for part in args])
        if op in ("and", "or"):  # any one part will do
            return logic("or", [self._with(part, wanted, self.of(part, wanted, depth)) for part in args])
        if op == "not":
            return self.of(args[0], not wanted, depth)
        if op == "cases":
            values = [self.of(value, wanted, depth) for value in (*args[1::2], args[-1])]
            return self._nodes.cases(list(zip(args[:-1:2], values, strict=False)), values[-1])
        if (
            condition in self._derived and not wanted and depth < _FLAGS_LOOKED_INTO
        ):  # a flag is false if its fields are empty
            parts = [self.of(part, False, depth + 1) for part in self._derived[condition].expressions]
            return self._with(condition, False, logic("or", parts))
        if op in QUANTIFIERS or op in _TRUE_OF_AN_EMPTY_LIST:
            lists = args[0].lists if op in QUANTIFIERS else args
            return self._with(condition, wanted, logic("or", [self._nodes.make("has", FLAG, each) for each in lists]))
        return self._as_wanted(condition, wanted)

    def _with(self, condition: Node, wanted: bool, evidence: Node) -> Node:
        return self._nodes.logic("and", list(dict.fromkeys([self._as_wanted(condition, wanted), evidence])))

    def _as_wanted(self, condition: Node, wanted: bool) -> Node:
        return condition if wanted else self._nodes.make("not", FLAG, condition)
