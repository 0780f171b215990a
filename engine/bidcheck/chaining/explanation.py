"""The message, fix and chain of reasons behind a finding. Nothing here runs for a bid that passes."""

import json
from collections.abc import Iterable
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from bidcheck.chaining.results import Evaluation, Unknown
from bidcheck.chaining.wording import EMPTY, value_text
from bidcheck.language import terms
from bidcheck.language.nodes import DAY_FUNCTIONS, Node
from bidcheck.language.ruleset import Check, Derivation, RuleSet, Template, reachable
from bidcheck.tabular.masks import Mask, Rows, both, shortened

_REMEMBERED = 2_000
_STEPS_REMEMBERED = 500
REST_OF_DAY = "other_hours"
_IN_THE_FINDING_ALREADY = ("subject", "hour", "day")


class Explanation(NamedTuple):
    message: str
    fix: str
    mw: int | None  # at stake
    because: str  # JSON: facts first, then what rules derived from them
    needs: str  # JSON: for an uncertain finding, the facts that would settle it


class Explainer:
    def __init__(self, rules: RuleSet, check: Check) -> None:
        self._rules = rules
        self._check = check
        self._direct = [*check.when.references(), *check.require.references()]
        unsettled = check.needs if check.rule.entry.report_when else check.when.references(needed_only=True)
        # To confirm a finding it is enough to know an amount's bounds, which the check then names too.
        self._unsettled = [node for node in unsettled if node.label not in rules.bounded]
        chain: dict[Node, None] = {}
        self._trace(self._direct, chain, set())
        self._chain = [node for node in chain if node.label not in _IN_THE_FINDING_ALREADY and node.op != "unknown"]
        # A rule set with no terms, such as one that an old decision is replayed under, keeps to the rules' own names.
        self._labels = {
            node: {"term": terms.label(rules.library.as_seen(node.is_own), node.label)} if rules.library.terms else {}
            for node in self._chain
        }
        rivals = (rules.derived[node].derivations for node in self._chain if node.op == "derived")
        conditions = [way.holds or way.when for ways in rivals if len(ways) > 1 for way in ways]
        self._probes = list(dict.fromkeys([*self._chain, *conditions, *check.shown]))
        self._step = lru_cache(_STEPS_REMEMBERED)(self._worded_step)  # most reasons are the same for every bid

    def _trace(self, nodes: Iterable[Node], chain: dict[Node, None], seen: set[Node]) -> None:
        for node in nodes:
            if node not in seen and not node.per_item:
                seen.add(node)
                self._trace((found for basis in self._rules.basis(node) for found in basis.references()), chain, seen)
                chain[node] = None

    def explain(self, evaluation: Evaluation, rows: Rows, outcome: str) -> tuple[list[Explanation], Rows]:
        """The distinct explanations, and which one each row has. Bids repeat from hour to hour, so there are few."""
        firsts = rows[is_first := evaluation.changes(self._probes, rows)]
        columns = [evaluation.values(probe, firsts) for probe in self._probes] or [[None] * len(firsts)]
        cases = list(zip(*columns, strict=True))
        positions = {values: position for position, values in enumerate(dict.fromkeys(cases))}
        position_of_row = np.array(list(map(positions.__getitem__, cases)))[is_first.cumsum() - 1]
        return [
            self._explain(dict(zip(self._probes, values, strict=False)), outcome) for values in positions
        ], position_of_row

    def _explain(self, values: dict[Node, Any], outcome: str) -> Explanation:
        message, fix = (_filled_in(template, values) for template in (self._check.message, self._check.fix))
        unsettled = self._unsettled if outcome == "doubted" else []
        if outcome == "disputed":
            message += f"{'' if message.endswith('.') else '.'} This is not certain: {self._check.rule.entry.doubt}"
        if needs := sorted(self._needs(unsettled, values, set())):
            lacking = " and ".join(map(self._term, _in_short(needs)))
            message += f" Whether the rule applies depends on {lacking}, which the input does not give."
        steps = (self._step(node, values[node], self._way(node, values)) for node in self._chain)
        because = f"[{', '.join(filter(None, steps))}]"
        mw = values[self._check.at_stake] if self._check.at_stake else None
        return Explanation(message, fix, None if mw is Unknown else mw, because, json.dumps(needs) if needs else "[]")

    def _worded_step(self, node: Node, value: Any, way: Derivation | None) -> str | None:
        """As JSON. An empty fact is left out, unless the rule names it."""
        if (text := value_text(node, value)) == EMPTY and node not in self._direct:
            return None
        authority = (
            {"rule": way.rule.entry.id, "cite": way.rule.entry.cite}
            if way
            else {"cite": node.source}
            if node.source
            else {}
        )
        return json.dumps({"fact": node.label, "value": text, **authority, **self._labels[node]})

    def _term(self, name: str) -> str:
        library = self._rules.library
        words = terms.term(library, name) if library.terms else name
        return f"whether {words}" if terms.is_clause(words) and " " not in name else words

    def _way(self, node: Node, values: dict[Node, Any]) -> Derivation | None:
        """The rule that gave a derived fact its value."""
        if node.op != "derived":
            return None
        if len(ways := self._rules.derived[node].derivations) == 1:
            return ways[0]
        return next((way for way in ways if values.get(way.holds or way.when) is True), ways[0])

    def _needs(self, nodes: Iterable[Node], values: dict[Node, Any], seen: set[Node]) -> set[str]:
        needs = set()
        for node in nodes:
            if node not in seen and (node.op == "unknown" or values.get(node) is Unknown):
                seen.add(node)
                under = needed_by(self._rules, node)
                needs |= self._needs(under, values, seen) if under else {need_label(node)}
        return needs


explainer_of = lru_cache(maxsize=_REMEMBERED)(Explainer)


@lru_cache(maxsize=_REMEMBERED)
def needed_by(rules: RuleSet, node: Node) -> list[Node]:
    return [found for basis in rules.basis(node) for found in basis.references(needed_only=True)]


def need_label(node: Node) -> str:
    """A user can supply a field or a related fact, but not what rules derive from one."""
    if node.op == "across":
        return str(node.value.key)
    return str(node.value) if node.op == "related" and node.args[0].op == "derived" else node.label


def needs_of(rules: RuleSet, evaluation: Evaluation, check: Check, rows: Mask) -> set[str]:
    """The unknown facts that left a rule unchecked in some rows."""
    needs: set[str] = set()

    def trace(node: Node, among: Mask, path: tuple[Node, ...]) -> None:
        if node in path or (among := shortened(both(among, evaluation.unknown(node)))) is False:
            return
        if not (under := needed_by(rules, node)):
            needs.add(need_label(node))
        for found in under:
            trace(found, among, (*path, node))

    for node in check.needs:
        trace(node, rows, ())
    # With every value known, either a day's hours are missing or a result is too large to work out.
    spans_day = (
        any(node.op in DAY_FUNCTIONS for node in reachable(check.conditions, rules.derived)) if not needs else False
    )
    return {REST_OF_DAY} if spans_day else needs


def _in_short(needs: list[str]) -> list[str]:
    """Several fields of one related fact are named by that fact alone."""
    roots = [need.partition(".")[0] for need in needs]
    return list(
        dict.fromkeys(need if roots.count(root) == 1 else root for need, root in zip(needs, roots, strict=True))
    )


def _filled_in(template: Template, values: dict[Node, Any]) -> str:
    return "".join(part if isinstance(part, str) else value_text(part, values[part]) for part in template)
