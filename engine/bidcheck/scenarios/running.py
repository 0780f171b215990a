"""Runs an example, step by step."""

import re
from difflib import get_close_matches

from bidcheck import bundled
from bidcheck.chaining.engines import Engine
from bidcheck.errors import InputError, Problem
from bidcheck.language import RuleSet
from bidcheck.scenarios import market_steps as market_steps  # importing it registers its steps
from bidcheck.scenarios.features import Example, Table, read_examples
from bidcheck.scenarios.steps import STEPS, ExpectationError
from bidcheck.scenarios.vocabulary import as_matched
from bidcheck.scenarios.world import World

_QUOTED = re.compile(r'"[^"]*"')


def run_step(world: World, text: str, table: Table) -> None:
    for pattern, function in STEPS:
        if match := pattern.fullmatch(as_matched(text)):
            function(world, table, **match.groupdict())
            return
    raise ValueError(f"this is none of the steps in features/README.md{_nearest(text)}")


def _nearest(text: str) -> str:
    """A step from the built-in scenarios, with this one's own names in it."""
    known = {_QUOTED.sub('""', step.text) for example in read_examples([bundled.FEATURES]) for step in example.steps}
    if not (near := get_close_matches(_QUOTED.sub('""', text[:200]), sorted(known), n=1, cutoff=0.4)):
        return ""
    names = iter(_QUOTED.findall(text))
    return "; did you mean: " + _QUOTED.sub(lambda _: next(names, '"..."'), near[0])


def failure_of(example: Example, rules: RuleSet, engine: Engine = Engine.NUMPY) -> Problem | None:
    world = World(rules, engine, reads_own_names=not example.is_built_in)
    for step in example.steps:
        try:
            run_step(world, step.text, step.table)
        except (ExpectationError, ValueError, InputError) as error:
            return Problem(example.file, example.line, f"{example.name}: {step.text} (line {step.line}): {error}")
    if not world.results:
        return Problem(example.file, example.line, f"{example.name}: the scenario ends without a `Then`")
    return None


def months_named(example: Example) -> set[str]:
    """Such as 2027-07."""
    texts = (text for step in example.steps for text in (step.text, *(cell for row in step.table for cell in row)))
    return {month for text in texts for month in re.findall(r"\b\d{4}-\d\d(?=-\d\d)", as_matched(text))}
