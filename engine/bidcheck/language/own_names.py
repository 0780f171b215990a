"""The names that an overlay has given its own facts, parameters and tables, where the built-in rules use them too."""

import ast
from collections.abc import Iterable, Iterator
from contextlib import suppress
from string import Formatter

from bidcheck.facts.kinds import KINDS
from bidcheck.facts.relations import RELATIONS
from bidcheck.language.entries import Entries, Placed
from bidcheck.language.schema import Parameter, RuleEntry, Table
from bidcheck.language.syntax import parse

Fact = tuple[str, str]  # a kind of record, and a name


def facts_of(rules: Iterable[Placed[RuleEntry]]) -> set[Fact]:
    return {(kind, name) for rule in rules for kind in rule.entry.kinds for name in rule.entry.derive or ()}


def names_to_set_apart(base: Entries, overlays: list[Entries]) -> tuple[set[Fact], set[str]]:
    """The overlays' own facts; and their names, with those of the overlays' own parameters and tables.

    What no rule of theirs reads can only be meant for the rules beneath, and so is not their own.
    """
    rules = [rule for layer in overlays for versions in layer.rules.values() for rule in versions]
    read = {name for rule in rules for name in names_read(rule.entry)}
    taken = facts_of(rule for versions in base.rules.values() for rule in versions)
    taken |= {(kind, name) for kind in KINDS for name in (*KINDS[kind].fields, *RELATIONS.get(kind, ()))}
    shared = base.parameters.keys() | base.tables.keys()
    replacing = {fact for rule in rules for fact in facts_of([rule]) & facts_of(base.rules.get(rule.entry.id, ()))}
    facts = {
        (kind, name)
        for kind, name in facts_of(rules) - replacing
        if name in read and ((kind, name) in taken or name in shared)
    }
    names, all_taken = {name for _, name in facts}, shared | {name for _, name in taken}
    for layer in overlays:
        names |= (layer.parameters.keys() - base.parameters.keys()) & all_taken
        names |= (layer.tables.keys() - base.tables.keys()) & all_taken
        for name in read & layer.parameters.keys() & base.parameters.keys():
            if _is_another_parameter(layer.parameters[name].entry, base.parameters[name].entry):
                names.add(name)
        for name in read & layer.tables.keys() & base.tables.keys():
            if _is_another_table(layer.tables[name].entry, base.tables[name].entry):
                names.add(name)
    return facts, names


def _is_another_parameter(parameter: Parameter, beneath: Parameter) -> bool:
    has_source = parameter.source or all(value.source for value in parameter.values)
    return bool(has_source and parameter.unit and parameter.unit != beneath.unit)


def _is_another_table(table: Table, beneath: Table) -> bool:
    is_alike = table.key_names == beneath.key_names and table.columns.keys() <= beneath.columns.keys()
    return bool(table.source and table.key_names and not is_alike)


def names_read(entry: RuleEntry) -> set[str]:
    """A fact that is derived from itself is not read by that alone."""
    found = {name for text in _conditions_and_values(entry) for name in names_in(text)}
    for derived, text in (entry.derive or {}).items():
        found |= names_in(text) - {derived}
    return found


def _conditions_and_values(entry: RuleEntry) -> Iterator[str]:
    yield from (*entry.when, *(entry.require or ()), *entry.doubt_when, *entry.report_when)
    yield from filter(None, [entry.at_stake_mw, *(text for bound in entry.bounds.values() for _, text in bound)])
    for template in filter(None, (entry.message, entry.fix)):
        with suppress(ValueError):  # the compiler reports it
            yield from (expression for _, expression, _, _ in Formatter().parse(template) if expression)


def names_in(text: str) -> set[str]:
    try:
        nodes = list(ast.walk(parse(text)))
    except ValueError:  # the compiler reports it
        return set()
    names = {node.id for node in nodes if isinstance(node, ast.Name)}
    return names | {node.attr for node in nodes if isinstance(node, ast.Attribute)}
