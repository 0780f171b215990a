"""The ordinary values that a scenario's rules read, and that the scenario does not show."""

from collections.abc import Iterator
from functools import lru_cache

from bidcheck.language import RuleSet
from bidcheck.language.ruleset import reachable
from bidcheck.scenarios.features import Example, Step
from bidcheck.scenarios.steps import ordinary_record_of
from bidcheck.scenarios.vocabulary import ORDINARY, field_names, matching

_IN_THE_STEP = ("kind",)


def hidden_values(example: Example, rules: RuleSet) -> Iterator[tuple[Step, str, str]]:
    """Each with its step, and the field that it is for."""
    read = {field for rule in example.rules for field in _fields_read(rules, rule)}
    for step in example.steps:
        if found := ordinary_record_of(step.text):
            kind, ordinary = found
            shown = {matching(row[0], field_names(kind)) for row in step.table}.union(_IN_THE_STEP)
            yield from (
                (step, name, value)
                for name, value in ORDINARY[ordinary].items()
                if (kind, name) in read and name not in shown
            )


@lru_cache(maxsize=1000)
def _fields_read(rules: RuleSet, rule: str) -> set[tuple[str, str]]:
    conditions = (node for check in rules.checks if check.id == rule for node in check.conditions)
    fields = [node for node in reachable(conditions, rules.derived) if node.op == "field"]
    return {(node.kind, name) for node in fields for name in (node.label, node.label.partition(".")[0])}
