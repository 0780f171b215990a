import gc
import os
import sys
import tempfile
import zipfile

import pytest
from hypothesis import HealthCheck, Phase, settings

from bidcheck.chaining.engines import EVALUATORS, Engine
from bidcheck.chaining.rete.process import why_unavailable
from tests.support import REAL_BIDS, data, unavailable

# Shrinking a failure would run thousands of checks.
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
    phases=[Phase.explicit, Phase.generate],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def durable():
    if reason := why_unavailable():
        (pytest.skip if sys.version_info >= (3, 13) else unavailable)(reason)
    return Engine.DURABLE


@pytest.fixture(params=EVALUATORS)
def engine(request):
    return request.getfixturevalue("durable") if request.param is Engine.DURABLE else request.param


@pytest.fixture(scope="session")
def real_lines():
    """The lines of the real masked bids, header first."""
    with zipfile.ZipFile(data(REAL_BIDS)) as archive:
        return archive.read(archive.namelist()[0]).decode().splitlines()


@pytest.fixture(scope="session")
def real_day(real_lines):
    """2 December 2019, which runs from 05:00 to 05:00 in the file's UTC."""
    stamps = {f"{2 + hour // 24:02}DEC2019:{hour % 24:02}" for hour in range(5, 29)}
    return [real_lines[0], *(line for line in real_lines if line.split(",", 2)[1].strip()[:12] in stamps)]


def pytest_configure(config):
    """Compiled rules are kept for this run alone, and never in the user's own cache."""
    if not hasattr(config, "workerinput"):
        folder = tempfile.TemporaryDirectory()
        os.environ["BIDCHECK_CACHE"] = folder.name
        config.add_cleanup(folder.cleanup)
        if config.getoption("numprocesses", None):  # the workers fill the cores, so thread pools would only compete
            os.environ.update(POLARS_MAX_THREADS="1", OPENBLAS_NUM_THREADS="1")


def pytest_collection_finish():
    """Thousands of collected tests live to the end, and would be searched for garbage again and again."""
    gc.freeze()
    gc.set_threshold(20_000)


def pytest_bdd_apply_tag(tag, function):
    """A feature's tags are rule ids, and no markers of pytest's."""
    return True
