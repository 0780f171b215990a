"""The derived facts that scheduling and settlement need of a rule set."""

from collections.abc import Iterator
from dataclasses import fields

from bidcheck.errors import Problem
from bidcheck.facts.kinds import KINDS
from bidcheck.language import RuleSet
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
    """No overlay can take a fact away, so only a rule set that stands alone lacks any."""
    derived = {(node.kind, node.label) for node in rules.derived if not node.is_own}
    return [
        Problem(
            "",
            None,
            f"scheduling or settlement needs `{name}` for each {kind.replace('_', ' ')}, and no rule derives it",
        )
        for kind, name in dict.fromkeys(_needed(rules))
        if (kind, name) not in derived
    ]


def notes_on_needs(rules: RuleSet) -> list[str]:
    return [f"The result may be wrong: {problem.cause}." for problem in unmet_needs(rules)]
