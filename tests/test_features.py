"""Runs every scenario under features/: through pytest-bdd, and through `rules test`'s runner on the second evaluator."""

import pytest
from pytest_bdd import parsers, scenarios, step

from bidcheck import bundled
from bidcheck.language import load_rules
from bidcheck.scenarios.features import read_examples
from bidcheck.scenarios.running import failure_of, run_step
from bidcheck.scenarios.world import World

scenarios(str(bundled.FEATURES))


@pytest.fixture
def world():
    return World(load_rules())


@pytest.fixture
def datatable():
    """For a step that has no table; pytest-bdd passes a step's own table in its place."""
    return []


@step(parsers.re(r"(?P<words>.+)"))
def any_step(world, words, datatable):
    run_step(world, words, datatable)


@pytest.mark.parametrize(
    "file", sorted(bundled.FEATURES.rglob("*.feature")), ids=lambda path: f"{path.parent.name}/{path.stem}"
)
def test_every_scenario_holds_on_the_durable_evaluator(file, durable):
    failures = (failure_of(example, load_rules(), durable) for example in read_examples([file]))
    assert [str(failure) for failure in failures if failure] == []
