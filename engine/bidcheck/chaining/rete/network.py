"""One rule's conditions as a durable-rules network.

Each comparison, each `and` and `or`, each derived flag and the verdict itself is a gate: a few durable rules, of
which exactly one matches the gate's fact. Its action asserts the facts of the gates that were waiting for it, so
a case chains from raw operands through derived flags to an outcome inside the engine.

The shape steers clear of durable-rules' known faults: facts are small and hold only integers, there are no joins,
and a context is dropped after a few cases.
"""

import signal
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Any

from durable.engine import Ruleset

from bidcheck.errors import EngineError
from bidcheck.language.nodes import COMPARISONS, Node
from bidcheck.language.ruleset import RuleSet

NO, MAYBE, YES = 0, 1, 2
GIVEN, EMPTY, UNKNOWN = 0, 1, 2
Operands = tuple[int, ...]  # for a comparison: its state, left and right; for any other leaf: its truth
Pattern = dict[str, Any]

_CASES_PER_CONTEXT = 25
_INPUTS_PER_GATE = 12
_REMEMBERED_CASES = 20_000
_OPERATORS = {"<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte", "!=": "$neq"}
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_HANG_S = 60
# Its C code can loop for ever. An unanswered alarm ends the child process, which its parent reports as a crash.
_alarm = getattr(signal, "alarm", lambda _seconds: None)
_names = count()


@dataclass
class _Gate:
    patterns: list[tuple[object, list[Pattern]]]  # each result, with the conditions that give it
    inputs: list[int] = field(default_factory=list)  # gates; a leaf has none
    waiting: list[int] = field(default_factory=list)


class Network:
    def __init__(self, rules: RuleSet) -> None:
        self._rules = rules
        self._recursive = {fact.node for stage in rules.stages if stage.recursive for fact in stage.facts}
        self._gates: list[_Gate] = []
        self._made: dict[tuple[Node, bool], int] = {}
        self._leaf_gates: list[int] = []
        self.leaves: list[tuple[Node, bool]] = []  # each with what an empty value counts as
        self._remembered: dict[tuple[Operands, ...], object] = {}
        self._decided: dict[int, object] = {}
        self._faults: list[str] = []
        self._cases = self._facts = 0

    @classmethod
    def of_condition(cls, rules: RuleSet, condition: Node) -> "Network":
        """Decides NO, MAYBE or YES."""
        network = cls(rules)
        network._join("and", [network._gate(condition, False)])
        return network._built()

    @classmethod
    def of_check(cls, rules: RuleSet, when: Node, require: Node) -> "Network":
        """Decides a tuple of the names of an Outcome's masks."""
        network = cls(rules)
        patterns: list[tuple[object, list[Pattern]]] = [
            ((), [{"in0": NO}]),
            ((), [{"in0": MAYBE}, {"in1": YES}]),
            (("passed",), [{"in0": YES}, {"in1": YES}]),
            (("failed",), [{"in0": YES}, {"in1": NO}]),
            (("unchecked",), [{"in0": MAYBE}, {"in1": NO}]),
            (("unchecked",), [{"$gt": {"in0": NO}}, {"in1": MAYBE}]),
        ]
        network._add(_Gate(patterns, [network._gate(when, False), network._gate(require, True)]))
        return network._built()

    def decide(self, case: tuple[Operands, ...]) -> Any:
        if case not in self._remembered:
            if len(self._remembered) > _REMEMBERED_CASES:
                self._remembered.clear()
            _alarm(_HANG_S)
            try:
                self._remembered[case] = self._run(case)
            finally:
                _alarm(0)
        return self._remembered[case]

    def _run(self, case: Sequence[Operands]) -> object:
        self._decided.clear()
        for gate, operands in zip(self._leaf_gates, case, strict=True):
            self._ruleset.do_actions(self._ruleset.assert_fact(self._fact(gate, operands)), self._on_done)
        self._cases += 1
        if self._cases % _CASES_PER_CONTEXT == 0:
            self._ruleset.delete_state("case")
            self._facts = 0
        if self._faults or len(self._decided) != len(self._gates):
            raise EngineError(
                f"durable-rules lost a fact: {'; '.join(self._faults) or 'a condition was never decided'}"
            )
        return self._decided[len(self._gates) - 1]

    def _fact(self, gate: int, values: Sequence[object]) -> dict[str, object]:
        self._facts += 1
        return {"sid": "case", "id": self._facts, "gate": gate} | {f"in{n}": value for n, value in enumerate(values)}

    def _on_done(self, error: object, _state: object) -> None:
        if error:
            self._faults.append(repr(error))

    def _action(self, gate: int, result: object) -> Callable[[Any], None]:
        def fire(context: Any) -> None:
            try:
                if gate in self._decided:  # an `or` pattern fires once for each branch that matches
                    if self._decided[gate] != result:
                        self._faults.append("two rules that exclude each other both fired")
                    return
                self._decided[gate] = result
                for waiting in self._gates[gate].waiting:
                    inputs = [self._decided.get(each) for each in self._gates[waiting].inputs]
                    if None not in inputs:
                        context.assert_fact(self._fact(waiting, inputs))
            except Exception as error:  # durable-rules would swallow it
                self._faults.append(repr(error))

        return fire

    def _built(self) -> "Network":
        definition = {
            f"gate{number}_{choice}": {
                "all": [{"m": {"$and": [{"gate": number}, *conditions]}}],
                "run": self._action(number, result),
            }
            for number, gate in enumerate(self._gates)
            for choice, (result, conditions) in enumerate(gate.patterns)
        }
        self._ruleset = Ruleset(f"network{next(_names)}", None, definition)
        return self

    def _add(self, gate: _Gate) -> int:
        for each in set(gate.inputs):
            self._gates[each].waiting.append(len(self._gates))
        self._gates.append(gate)
        return len(self._gates) - 1

    def _gate(self, node: Node, if_empty: bool) -> int:
        if (node, if_empty) not in self._made:
            self._made[node, if_empty] = self._new_gate(node, if_empty)
        return self._made[node, if_empty]

    def _new_gate(self, node: Node, if_empty: bool) -> int:
        if node.op in ("and", "or"):
            return self._join(node.op, [self._gate(arg, if_empty) for arg in node.args])
        if node.op == "not":
            opposites = [(YES - truth, [{"in0": truth}]) for truth in (NO, MAYBE, YES)]
            return self._add(_Gate([*opposites], [self._gate(node.args[0], not if_empty)]))
        if node.op == "derived" and node not in self._recursive:
            ways = self._rules.derived[node].derivations
            return self._join("or", [self._gate(way.holds, False) for way in ways if way.holds])
        self.leaves.append((node, if_empty))
        self._leaf_gates.append(self._add(_Gate(_leaf_patterns(node, if_empty))))
        return self._leaf_gates[-1]

    def _join(self, op: str, inputs: list[int]) -> int:
        if len(inputs) > _INPUTS_PER_GATE:
            return self._join(op, [self._join(op, inputs[:_INPUTS_PER_GATE]), *inputs[_INPUTS_PER_GATE:]])
        decisive, neutral = (NO, YES) if op == "and" else (YES, NO)
        names = [f"in{position}" for position in range(len(inputs))]
        patterns: list[tuple[object, list[Pattern]]] = [
            (decisive, [{"$or": [{name: decisive} for name in names]}]),
            (neutral, [{name: neutral} for name in names]),
            (MAYBE, [*({"$neq": {name: decisive}} for name in names), {"$or": [{name: MAYBE} for name in names]}]),
        ]
        return self._add(_Gate(patterns, inputs))


def _leaf_patterns(node: Node, if_empty: bool) -> list[tuple[object, list[Pattern]]]:
    if node.op not in COMPARISONS:
        return [(truth, [{"in0": truth}]) for truth in (NO, MAYBE, YES)]
    return [
        (YES, [{"in0": GIVEN}, _comparison(node.op)]),
        (NO, [{"in0": GIVEN}, _comparison(_OPPOSITES[node.op])]),
        (YES if if_empty else NO, [{"in0": EMPTY}]),
        (MAYBE, [{"in0": UNKNOWN}]),
    ]


def _comparison(op: str) -> Pattern:
    sides = {"in1": {"$m": "in2"}}
    return sides if op == "==" else {_OPERATORS[op]: sides}
