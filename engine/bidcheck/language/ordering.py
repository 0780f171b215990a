"""The order of chaining, and the dependencies that could never settle."""

from dataclasses import replace
from graphlib import TopologicalSorter

from bidcheck.errors import Problem
from bidcheck.facts.relations import RELATIONS, Match
from bidcheck.language.nodes import DAY_FUNCTIONS, Node
from bidcheck.language.ruleset import Check, DerivedFact, Severity, Stage, reachable
from bidcheck.language.scope import REPLACED

# Through these, a flag that turns true can only turn other flags true, so repeating the rules must come to rest.
_MONOTONE = ("and", "or", "related", "any", "all")


def in_stages(derived: dict[Node, DerivedFact]) -> tuple[tuple[Stage, ...], list[Problem]]:
    needs = {
        node: {found for expression in fact.expressions for found in expression.walk() if found in derived}
        for node, fact in derived.items()
    }
    leads_to = {node: _closure(node, needs) for node in derived}
    groups = {
        node: tuple(
            other for other in derived if other is node or (other in leads_to[node] and node in leads_to[other])
        )
        for node in derived
    }
    sorter: TopologicalSorter[tuple[Node, ...]] = TopologicalSorter()
    for node, group in groups.items():
        sorter.add(group, *(groups[needed] for needed in derived if needed in needs[node] and needed not in group))
    stages = tuple(
        Stage(tuple(derived[node] for node in group), recursive=group[0] in leads_to[group[0]])
        for group in sorter.static_order()
    )
    return stages, [problem for stage in stages if stage.recursive for problem in _unsettled(stage)]


def _closure(start: Node, needs: dict[Node, set[Node]]) -> set[Node]:
    reached: set[Node] = set()
    pending = list(needs[start])
    while pending:
        if (node := pending.pop()) not in reached:
            reached.add(node)
            pending += needs[node]
    return reached


def _unsettled(stage: Stage) -> list[Problem]:
    members = {fact.node for fact in stage.facts}
    names = ", ".join(sorted(node.label for node in members))
    cause = f"a cycle that cannot settle: {names} may depend on each other only through `and` and `or`"
    return [
        derivation.rule.problem(f"{derivation.rule.entry.id}: {cause}", "derive")
        for fact in stage.facts
        for derivation in fact.derivations
        if derivation.holds is None or not _is_monotone(derivation.holds, members)
    ]


def _is_monotone(node: Node, members: set[Node]) -> bool:
    if node.op in _MONOTONE:
        return all(_is_monotone(arg, members) for arg in node.args)
    return node in members or members.isdisjoint(node.walk())


def classified(check: Check, derived: dict[Node, DerivedFact], problems: list[Problem]) -> Check:
    """Note whether a rejecting rule looks sideways; refuse one that asks which bid stands, which it helps decide."""
    if check.severity is not Severity.REJECT:
        return check
    reached = reachable(check.conditions, derived)
    if any(node.op == REPLACED for node in reached):
        cause = f"{check.id}: a cycle that cannot settle: `replaced` depends on which bids are rejected"
        problems.append(check.rule.problem(cause))
    return replace(check, compares_peers=any(map(_looks_sideways, reached)))


def _looks_sideways(node: Node) -> bool:
    if node.op in ("related", "exists"):
        return RELATIONS[node.kind][node.value].match is Match.CO_LOCATED
    return node.op in (*DAY_FUNCTIONS, "across")
