"""What an overlay does that its writer may not expect. None of it stops the rules from loading."""

import re
from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from difflib import get_close_matches
from functools import lru_cache

from bidcheck.errors import Problem
from bidcheck.language.entries import Entries
from bidcheck.language.functions import FLAG
from bidcheck.language.library import Library
from bidcheck.language.own_names import facts_of, names_in, names_read
from bidcheck.language.replacing import Rule, days_left
from bidcheck.language.ruleset import FAILING, RuleSet
from bidcheck.language.schema import Dated, RuleEntry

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
    for rule_id, old in (rules.library.beneath.rules if rules.library.beneath else {}).items():
        new = [rule for rule in rules.library.rules[rule_id] if rule.in_overlay and rule.entry.require]
        if conditions := _added_conditions(old, new):
            yield f"Your {rule_id} replaces the built-in rule, and judges only where {conditions}."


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
        *_on_figures_left_behind(rules.library, beneath),
        *_on_spellings(rules),
    ]


def _on_shared_names(library: Library, beneath: Entries) -> Iterator[str]:
    """The writer of a new rule may not know that the built-in rules have the name too."""
    added = [rule for name, versions in library.rules.items() if name not in beneath.rules for rule in versions]
    read = {name for rule in added for name in names_read(rule.entry)}
    for name in sorted(read & beneath.parameters.keys()):
        ours, theirs = library.parameters[name].values[0], beneath.parameters[name].entry.values[0]
        if ours.value != theirs.value:
            yield f"`{name}` is a built-in parameter, so your value of {ours.value} holds for the built-in rules too."
    built_in = facts_of(rule for versions in beneath.rules.values() for rule in versions)
    for rule in added:
        if names := sorted({name for _, name in (facts_of([rule]) & built_in) - library.own_facts}):
            yield f"Your {rule.entry.id} adds to the built-in {', '.join(names)}, and so changes what the built-in rules find."


def _on_what_is_switched_off(library: Library, beneath: Entries) -> Iterator[str]:
    for rule_id, old in beneath.rules.items():
        if not (new := [rule.entry for rule in library.rules[rule_id] if rule.in_overlay]):
            continue
        if unjudged := _unjudged([rule.entry for rule in old], new):
            yield (
                f"Your {rule_id} replaces the built-in rule on all days and for all records, so nothing is checked under it "
                f"{', nor '.join(unjudged)}. To keep it there, give the old version too, with those dates or kinds of record."
            )
        if _fails_a_bid(rule.entry for rule in old) and any(each.require for each in new) and not _fails_a_bid(new):
            yield f"Your {rule_id} replaces the built-in rule, and fails no bid. To keep both, give yours another id."
        conditions = _added_conditions(old, [rule for rule in library.rules[rule_id] if rule.in_overlay])
        facts = sorted({name for each in new for name in each.derive or ()} & {name for _, name in facts_of(old)})
        if conditions and facts:
            yield (
                f"Your {rule_id} gives {', '.join(facts)} only where {conditions}. Elsewhere a flag is "
                "false and an amount is empty, for the built-in rules too; to keep theirs, use `a if condition else b`."
            )


def _added_conditions(old: list[Rule], new: list[Rule]) -> str:
    before, now = ({text for rule in versions for text in rule.entry.when} for versions in (old, new))
    return " and ".join(sorted(now - before))


def _fails_a_bid(versions: Iterable[RuleEntry]) -> bool:
    return any(each.require and each.severity in FAILING for each in versions)


def _unjudged(old: list[RuleEntry], new: list[RuleEntry]) -> list[str]:
    """The kinds of record and the days that the built-in rule judged, and its replacement does not."""
    old, new = ([each for each in entries if each.require] for entries in (old, new))
    if not (old and new):
        return []
    days_in_force = Dated.model_construct(
        first_day=min(each.first_day or date.min for each in old),
        last_day=max(each.last_day or date.max for each in old),
    )
    lost = []
    for kind in dict.fromkeys(kind for each in old for kind in each.kinds):
        if own := [each for each in new if kind in each.kinds]:
            lost += [_days_in_words(*days) for days in days_left(days_in_force, own)]
        else:
            lost.append(f"for {kind}")
    return list(dict.fromkeys(lost))


def _days_in_words(first: date | None, last: date | None) -> str:
    if first is None:
        return f"before {last + timedelta(days=1)}" if last else "on any day"
    return f"from {first} to {last}" if last else f"from {first} on"


def _on_figures_left_behind(library: Library, beneath: Entries) -> Iterator[str]:
    """A definition has a figure of its own, where the built-in one read a parameter."""
    for rule_id, old in beneath.rules.items():
        new = [rule.entry for rule in library.rules[rule_id] if rule.in_overlay]
        for fact in sorted({name for each in new for name in each.derive or ()}):
            before, now = (
                {name for each in entries for name in names_in((each.derive or {}).get(fact, "0"))}
                for entries in ([rule.entry for rule in old], new)
            )
            for name in sorted((before - now) & library.parameters.keys()):
                yield (
                    f"Your {fact} does not read `{name}`, as the built-in one does, so a figure that a finding or statement "
                    f"quotes may not be the one that judges. To change the figure, give `{name}` a new value."
                )


def _on_spellings(rules: RuleSet) -> Iterator[str]:
    for rule in (rule for versions in rules.library.rules.values() for rule in versions if rule.in_overlay):
        if found := _ZONE_AS_WRITTEN.search(rule.entry.logic_text):
            yield (
                f"Your {rule.entry.id} compares {found[1]} as it is written, so J is not N.Y.C. "
                f"To take every spelling, compare load_zones[{found[1]}].zone with the zone's letter."
            )


def _on_own_name(name: str) -> str:
    return (
        f"`{name}` is also a built-in name. In all the rule folders that you give it means yours, and the built-in rules keep their own. "
        "If that is meant, rename yours; to change theirs, replace the rule that defines it, under the same id."
    )
