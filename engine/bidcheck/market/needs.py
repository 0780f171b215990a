"""The derived facts that scheduling and settlement need of a rule set."""

from collections.abc import Iterator
from dataclasses import fields

from bidcheck.errors import Problem
from bidcheck.facts.kinds import KINDS
from bidcheck.language import RuleSet, load_rules
from bidcheck.market import records

_SET_BY_BIDCHECK = {"party", "file", "line", "replaced", "start", "end"}


def _needed(rules: RuleSet) -> Iterator[tuple[str, str]]:
    for type_ in vars(records).values():
        if kind := getattr(type_, "KIND", None):
            names = (field.name for field in fields(type_) if not field.metadata)
            yield from (
                (kind, name) for name in names if name not in _SET_BY_BIDCHECK and name not in KINDS[kind].fields
            )
    for charge in rules.library.table_rows.get("charges", ()):
        yield from (("position", quantity.lower()) for quantity in charge.keys["quantity"])


def unmet_needs(rules: RuleSet) -> list[Problem]:
    """Each at the rule that took the place of the built-in one, if there is such a rule."""
    derived, problems = {(node.kind, node.label) for node in rules.derived}, []
    for kind, name in dict.fromkeys(need for need in _needed(rules) if need not in derived):
        cause = f"scheduling or settlement needs `{name}` for each {kind.replace('_', ' ')}, and no rule derives it"
        built_in, placed = load_rules(), None
        if node := built_in.derived_nodes(kind).get(name):
            rule_id = built_in.derived[node].derivations[0].rule.entry.id
            cause, placed = (
                f"{cause}; the built-in rule {rule_id} does",
                next(iter(rules.library.rules.get(rule_id, ())), None),
            )
        problems.append(Problem(placed.file, placed.line, cause) if placed else Problem("", None, cause))
    return problems


def notes_on_needs(rules: RuleSet) -> list[str]:
    return [f"The result may be wrong: {problem.cause}." for problem in unmet_needs(rules)]
