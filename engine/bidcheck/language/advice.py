"""What an overlay does that its writer may not expect. None of it stops the rules from loading."""

from collections.abc import Iterator
from difflib import get_close_matches

from bidcheck.errors import Problem
from bidcheck.language.functions import FLAG
from bidcheck.language.library import Library
from bidcheck.language.own_names import facts_of, names_read
from bidcheck.language.ruleset import RuleSet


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


def notes_on_overlays(library: Library) -> Iterator[str]:
    for name in sorted(library.own_names):
        yield _on_own_name(name)
    for rule_id, versions in library.rules.items():
        kept = sorted({name for _, name in facts_of(rule for rule in versions if not rule.in_overlay)})
        if kept and any(rule.in_overlay for rule in versions):
            yield f"Your {rule_id} replaces only the facts that it names. These stay as built in: {', '.join(kept)}."


def notes_on_own_flags(rules: RuleSet) -> list[str]:
    """For every report, since such a flag may have been meant to add to the built-in one."""
    if not rules.library.own_facts:
        return []
    return [
        _on_own_name(name)
        for name in sorted({node.label for node in rules.derived if node.is_own and node.type is FLAG})
    ]


def _on_own_name(name: str) -> str:
    return (
        f"`{name}` is also a built-in name. In your rules it means yours, and the built-in rules keep their own. "
        "If that is meant, rename yours; to change theirs, replace the rule that defines it, under the same id."
    )
