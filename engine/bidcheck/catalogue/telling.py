"""A scenario's steps as running sentences, which take a third of the room of its tables."""

import re
from collections.abc import Mapping, Sequence

from bidcheck.scenarios.features import Step

_QUOTED = re.compile(r'"([^"]*)"')
_NAME = re.compile(r"[\w.*-]+")


def told(steps: Sequence[Step], rule_names: Mapping[str, str], own_rules: Sequence[str]) -> list[tuple[str, bool]]:
    """Each step's words, and whether it states a result. `rule_names` are what to call rules, by their ids."""
    rule_names = {**rule_names, **dict.fromkeys(own_rules, "this rule")}
    sentences, is_result = [], False
    for step in steps:
        is_result = step.keyword == "Then" or (is_result and step.keyword in ("And", "But"))
        words = _QUOTED.sub(lambda found: _named(found[1], rule_names), step.text)
        words = re.sub(
            r" with:$|:$", "", words.replace("the rule this rule", "this rule").replace("the rule rule", "rule")
        )
        sentences.append((f"{step.keyword} {words}{_table_text(step.table)}.", is_result))
    return sentences


def _named(text: str, rule_names: Mapping[str, str]) -> str:
    return rule_names.get(text) or (text if _NAME.fullmatch(text) and not text.islower() else f"\u201c{text}\u201d")


def _table_text(table: list[list[str]]) -> str:
    if not table:
        return ""
    if len(table[0]) == 1:  # the lines of a file
        return ": " + " \N{PILCROW SIGN} ".join(row[0] for row in table)
    if table[0][1:2] == ["UOLn"]:  # an ambient curve, with a header
        points = (", ".join(map(" ".join, zip(table[0], row, strict=True))) for row in table[1:])
        return f" ({'; '.join(points)})"
    fields = ", ".join(f"{row[0]}: {row[-1] or 'empty'}" for row in table)
    return f" ({fields})"
