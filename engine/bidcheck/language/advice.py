"""What an overlay does that its writer may not expect. None of it stops the rules from loading."""

import re
from collections.abc import Iterator
from datetime import date
from difflib import get_close_matches
from functools import lru_cache

from bidcheck.errors import Problem
from bidcheck.language.entries import Entries
from bidcheck.language.functions import FLAG
from bidcheck.language.library import Library
from bidcheck.language.own_names import facts_of, names_read
from bidcheck.language.ruleset import RuleSet

_ZONE_AS_WRITTEN = re.compile(r"""\b((?:resource|source|sink)\.zone) *(?:[=!]= *["']|(?:not )?in *\[)""")


def likely_misspellings(library: Library) -> Iterator[Problem]:
    """A rule that replaces a built-in one names a new fact that nothing reads, and leaves out one much like it."""
    read = {name for versions in library.rules.values() for rule in versions for name in names_read(rule.entry)}
    for versions in library.rules.values():
        kept = {name for _, name in facts_of(rule for rule in versions if not rule.in_overlay)}
        for rule in (rule for rule in versions if rule.in_overlay):
            for name in (rule.entry.derive or {}).keys() - read - kept:
                if near := get_close_matches(name, sorted(kept), n=1, cutoff=0.85):
                    cause = (
                        f"nothing reads `{name}`, and the built-in `{near[0]}` stays as it is; did you mean that one?"
                    )
                    yield rule.problem(cause, "derive", name)


def notes_for_lint(rules: RuleSet) -> Iterator[str]:
    yield from dict.fromkeys([*map(_on_own_name, sorted(rules.library.own_names)), *notes_for_reports(rules)])
    for rule_id, versions in rules.library.rules.items():
        kept = facts_of(rule for rule in versions if not rule.in_overlay)
        own = facts_of(rule for rule in versions if rule.in_overlay)
        if own and (names := sorted({name for _, name in kept} - {name for _, name in own})):
            yield f"Your {rule_id} replaces only the facts that it names. These stay as built in: {', '.join(names)}."


@lru_cache(maxsize=4)
def notes_for_reports(rules: RuleSet) -> list[str]:
    """What could let a bid pass, though the overlay's writer meant it to fail."""
    if (beneath := rules.library.beneath) is None:
        return []
    # A flag may have been meant to add to the built-in one, and another folder may mean the built-in name.
    flags = {node.label for node in rules.derived if node.is_own and node.type is FLAG}
    in_doubt = rules.library.own_names if len(rules.layers) > 2 else flags
    return [
        *map(_on_own_name, sorted(in_doubt)),
        *_on_shared_names(rules.library, beneath),
        *_on_what_is_switched_off(rules.library, beneath),
        *_on_spellings(rules),
    ]


def _on_shared_names(library: Library, beneath: Entries) -> Iterator[str]:
    """The writer of a new rule may not know that the built-in rules have the name too."""
    added = [rule for name, versions in library.rules.items() if name not in beneath.rules for rule in versions]
    read = {name for rule in added for name in names_read(rule.entry)}
    for name in sorted(read & beneath.parameters.keys()):
        ours, theirs = library.parameters[name].values[0], beneath.parameters[name].entry.values[0]
        if ours.value != theirs.value and not (ours.first_day or ours.last_day):
            yield f"`{name}` is a built-in parameter, so your value of {ours.value} holds for the built-in rules too."
    built_in = facts_of(rule for versions in beneath.rules.values() for rule in versions)
    for rule in added:
        if names := sorted({name for _, name in (facts_of([rule]) & built_in) - library.own_facts}):
            yield f"Your {rule.entry.id} adds to the built-in {', '.join(names)}, and so changes what the built-in rules find."


def _on_what_is_switched_off(library: Library, beneath: Entries) -> Iterator[str]:
    for rule_id, old in beneath.rules.items():
        if not (new := [rule.entry for rule in library.rules[rule_id] if rule.in_overlay]):
            continue
        starts = [
            min(each.first_day or date.min for each in entries) for entries in ([rule.entry for rule in old], new)
        ]
        if new[0].require and starts[0] < starts[1]:
            yield (
                f"Your {rule_id} replaces the built-in rule on all days, so nothing is checked under it before {starts[1]}. "
                "To keep it until then, give the old version too, with `until`."
            )
        conditions = {text for each in new for text in each.when} - {text for rule in old for text in rule.entry.when}
        facts = sorted({name for each in new for name in each.derive or ()} & {name for _, name in facts_of(old)})
        if conditions and facts:
            yield (
                f"Your {rule_id} gives {', '.join(facts)} only where {' and '.join(sorted(conditions))}. Elsewhere a flag is "
                "false and an amount is empty, for the built-in rules too; to keep theirs, use `a if condition else b`."
            )


def _on_spellings(rules: RuleSet) -> Iterator[str]:
    for rule in (rule for versions in rules.library.rules.values() for rule in versions if rule.in_overlay):
        texts = [*rule.entry.when, *(rule.entry.require or ()), *(rule.entry.derive or {}).values()]
        if found := _ZONE_AS_WRITTEN.search(" ".join(texts)):
            yield (
                f"Your {rule.entry.id} compares {found[1]} as it is written, so J is not N.Y.C. "
                f"To take every spelling, compare load_zones[{found[1]}].zone with the zone's letter."
            )


def _on_own_name(name: str) -> str:
    return (
        f"`{name}` is also a built-in name. In all the rule folders that you give it means yours, and the built-in rules keep their own. "
        "If that is meant, rename yours; to change theirs, replace the rule that defines it, under the same id."
    )
