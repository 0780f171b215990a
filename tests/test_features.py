"""Runs every scenario under features/, on both evaluators."""

import pytest
from pytest_bdd import parsers, scenarios, step

from bidcheck import bundled
from bidcheck.language import load_rules
from bidcheck.scenarios.running import run_step
from bidcheck.scenarios.world import World

pytestmark = pytest.mark.usefixtures("engine")
scenarios(str(bundled.FEATURES))


@pytest.fixture
def world(engine):
    return World(load_rules(), engine)


@pytest.fixture
def datatable():
    """For a step that has no table; pytest-bdd passes a step's own table in its place."""
    return []


@step(parsers.re(r"(?P<words>.+)"))
def any_step(world, words, datatable):
    run_step(world, words, datatable)
