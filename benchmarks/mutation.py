"""Do the scenarios bite? Changes the rules one small way at a time, and counts the changes that a scenario catches.

    python -m benchmarks.mutation [rules/supply ...]

A mutant is run against the scenarios that name a rule it affects or stand under its provision, and those in the feature
file of the same name.
"""

import ast
import copy
import json
import sys
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from decimal import Decimal
from functools import cache
from multiprocessing import get_context

from bidcheck import bundled
from bidcheck.errors import RuleError
from bidcheck.files.documents import load_documents
from bidcheck.language import compile_rules, load_rules
from bidcheck.language.ruleset import reachable
from bidcheck.limits import Limits
from bidcheck.scenarios.features import built_in_features, read_examples
from bidcheck.scenarios.running import failure_of
from bidcheck.scenarios.world import World

FLIP, MOVE, DROP = "flip a comparison", "move a threshold", "drop a condition"
OPPOSITE = {
    ast.Lt: ast.GtE,
    ast.LtE: ast.Gt,
    ast.Gt: ast.LtE,
    ast.GtE: ast.Lt,
    ast.Eq: ast.NotEq,
    ast.NotEq: ast.Eq,
}
OPPOSITE |= {ast.In: ast.NotIn, ast.NotIn: ast.In}
OTHER_EDGE = {ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt}
DROPPED = object()


@dataclass(frozen=True)
class Mutant:
    file: str
    name: str  # of the rule, parameter or table
    operator: str
    change: str
    text: str  # the whole file, changed


def expression_mutants(text: str) -> Iterator[tuple[str, str]]:
    tree = ast.parse(text.strip(), mode="eval")

    def changed(position, edit):
        clone = copy.deepcopy(tree)
        edit(list(ast.walk(clone))[position])
        return ast.unparse(clone)

    for position, node in enumerate(ast.walk(tree)):
        if isinstance(node, ast.Compare):
            for index, op in enumerate(node.ops):
                for operator, swaps in ((FLIP, OPPOSITE), (MOVE, OTHER_EDGE)):
                    if swap := swaps.get(type(op)):
                        yield operator, changed(position, lambda n, i=index, s=swap: n.ops.__setitem__(i, s()))
        elif isinstance(node, ast.BoolOp):
            for index in range(len(node.values)):
                yield DROP, changed(position, lambda n, i=index: n.values.pop(i))
        elif isinstance(node, ast.Constant) and type(node.value) in (int, float):
            yield MOVE, changed(position, lambda n: setattr(n, "value", n.value + 1))


def moved(value: str) -> list[str]:
    """One step either way: a minute, a day, or the last digit."""
    if ":" in value:
        return [f"{datetime.strptime(value, '%H:%M') + timedelta(minutes=step):%H:%M}" for step in (-1, 1)]
    if value.count("-") == 2:
        return [str(date.fromisoformat(value) + timedelta(days=step)) for step in (-1, 1)]
    step = Decimal(1).scaleb(Decimal(value).as_tuple().exponent)
    return [str(Decimal(value) - step), str(Decimal(value) + step)]


def dated_edits(entry, path):
    for key in ("from", "until", "value"):
        if key in entry and entry[key][-1].isdigit():
            yield from ((MOVE, (*path, key), value) for value in moved(entry[key]))


def rule_edits(rule, path):
    yield from dated_edits(rule, path)
    for name, bound in rule.get("bounds", {}).items():
        yield from ((DROP, (*path, "bounds", name, side), DROPPED) for side in bound)
    for key in ("when", "require", "derive", "doubt_when", "report_when"):
        section = rule.get(key, [])
        listed = {None: section} if isinstance(section, str) else section if key == "derive" and section else None
        for place, text in (listed or dict(enumerate(section))).items():
            where = (*path, key) if place is None else (*path, key, place)
            yield from ((operator, where, mutated) for operator, mutated in expression_mutants(text))
            if key in ("when", "doubt_when", "report_when") or (
                key == "require" and place is not None and len(section) > 1
            ):
                yield DROP, where, DROPPED


def edits(document):
    sections = {"rules": document} if isinstance(document, list) else document
    for position, rule in enumerate(sections.get("rules", [])):
        path = (position,) if isinstance(document, list) else ("rules", position)
        yield from ((rule["id"], *edit) for edit in rule_edits(rule, path))
    for name, parameter in sections.get("parameters", {}).items():
        yield from ((name, *edit) for edit in dated_edits(parameter, ("parameters", name)))
        for position, version in enumerate(parameter.get("values", [])):
            yield from ((name, *edit) for edit in dated_edits(version, ("parameters", name, "values", position)))
    for name, table in sections.get("tables", {}).items():
        for position, row in enumerate(table["rows"]):
            yield name, DROP, ("tables", name, "rows", position), DROPPED
            yield from ((name, *edit) for edit in dated_edits(row, ("tables", name, "rows", position)))


def mutants(file: str, text: str) -> Iterator[Mutant]:
    (document,) = load_documents(file, text, Limits())
    for name, operator, path, value in edits(document):
        parent = changed = json.loads(json.dumps(document))
        for step in path[:-1]:
            parent = parent[step]
        before = " ".join(str(parent[path[-1]]).split())
        if value is DROPPED:
            del parent[path[-1]]
        else:
            parent[path[-1]] = value
        yield Mutant(
            file,
            name,
            operator,
            f"without {before}" if value is DROPPED else f"{before} -> {value}",
            json.dumps(changed),
        )


@cache
def all_examples():
    return read_examples([bundled.FEATURES])


@cache
def examples_for(file: str, name: str):
    rules = load_rules()
    own_nodes = {
        node for node, fact in rules.derived.items() if any(way.rule.entry.id == name for way in fact.derivations)
    }

    def is_affected(expressions):
        nodes = reachable(expressions, rules.derived)
        return any(node in own_nodes or (node.op == "named" and node.label.partition("[")[0] == name) for node in nodes)

    affected = {check.id for check in rules.checks if check.id == name or is_affected(check.expressions)}
    defining = [way.rule for fact in rules.derived.values() if is_affected([fact.node]) for way in fact.derivations]
    files = {file, *(rule.file for rule in defining)}
    features = {"features" + each.removeprefix("rules").removesuffix(".yaml") + ".feature" for each in files}
    tags = {name, *affected, *(rule.entry.id for rule in defining)}
    provisions = (each for feature in built_in_features() for each in feature.provisions if tags & set(each.rules))
    stated = {(scenario.file, scenario.line) for provision in provisions for scenario in provision.scenarios}
    chosen = [
        example
        for example in all_examples()
        if example.rules & affected or example.file in features or (example.file, example.scenario_line) in stated
    ]
    return sorted(chosen, key=lambda example: (name not in example.rules, example.file not in features))


_FACTS = {}
_work_out_facts = World.facts


def remembered_facts(world):
    """A scenario's facts are the same under every mutant, unless it runs a schedule or reads a file."""
    if world.outputs:
        return _work_out_facts(world)
    key = repr((world.records, world.claim.rows("claim")))
    if key not in _FACTS:
        _FACTS[key] = _work_out_facts(world)
    return _FACTS[key]


World.facts = remembered_facts


def is_caught(mutant: Mutant) -> bool | None:
    """None for a mutant that the lint refuses, which no scenario needs to catch."""
    try:
        rules = compile_rules([{**load_rules().layers[0], mutant.file: mutant.text}])
    except RuleError:
        return None
    try:
        examples = examples_for(mutant.file, mutant.name)
        if (catcher := next((n for n, example in enumerate(examples) if failure_of(example, rules)), None)) is not None:
            examples.insert(0, examples.pop(catcher))  # it is likely to catch the rule's next mutant too
        return catcher is not None
    except Exception:  # a scenario that a broken rule makes crash has failed too
        return True


def main(prefixes: list[str]) -> None:
    files = {
        file: text for file, text in load_rules().layers[0].items() if file.startswith(tuple(prefixes or ["rules"]))
    }
    if not files:
        sys.exit(__doc__)
    made = [mutant for file, text in files.items() for mutant in mutants(file, text)]
    relevant = {id(example): example for mutant in made for example in examples_for(mutant.file, mutant.name)}
    if failures := [failure for example in relevant.values() if (failure := failure_of(example, load_rules()))]:
        sys.exit("These fail with no mutation, so they would catch anything:\n" + "\n".join(map(str, failures)))
    with ProcessPoolExecutor(1 if prefixes else None, get_context("spawn")) as pool:
        results = [
            (mutant, caught)
            for mutant, caught in zip(made, pool.map(is_caught, made, chunksize=8), strict=True)
            if caught is not None
        ]
    for mutant, caught in results:
        if not caught:
            print(f"survived  {mutant.file}  {mutant.name}: {mutant.change}")
    totals, caught_counts = (
        Counter(m.operator for m, _ in results),
        Counter(m.operator for m, caught in results if caught),
    )
    for operator in (FLIP, MOVE, DROP):
        print(f"{operator}: {caught_counts[operator]} of {totals[operator]}")
    print(f"caught {caught_counts.total()} of {totals.total()} ({caught_counts.total() / totals.total():.1%})")
    print(f"not counted, as the lint refuses them: {len(made) - len(results)}")


if __name__ == "__main__":
    main(sys.argv[1:])
