"""Runs an example, step by step."""

from bidcheck.chaining.engines import Engine
from bidcheck.errors import InputError, Problem
from bidcheck.language import RuleSet
from bidcheck.scenarios import market_steps as market_steps  # importing it registers its steps
from bidcheck.scenarios.features import Example, Table
from bidcheck.scenarios.steps import STEPS, ExpectationError
from bidcheck.scenarios.world import World


def run_step(world: World, text: str, table: Table) -> None:
    for pattern, function in STEPS:
        if match := pattern.fullmatch(text):
            function(world, table, **match.groupdict())
            return
    raise ValueError("this is none of the steps in features/README.md")


def failure_of(example: Example, rules: RuleSet, engine: Engine = Engine.POLARS) -> Problem | None:
    world = World(rules, engine)
    for step in example.steps:
        try:
            run_step(world, step.text, step.table)
        except (ExpectationError, ValueError, InputError) as error:
            return Problem(example.file, example.line, f"{example.name}: {step.text} (line {step.line}): {error}")
    if not world.results:
        return Problem(example.file, example.line, f"{example.name}: the scenario ends without a `Then`")
    return None
