import os
import uuid
from contextlib import ExitStack

import psycopg
import pytest
import sqlalchemy as sa
from fastapi.testclient import TestClient

from bidcheck import load_rules
from bidcheck.service.app import create_app
from bidcheck.service.server import prepare
from bidcheck.service.store import keys
from bidcheck.service.store.database import open_database
from tests.support import unavailable

POSTGRESQL = os.environ.get("BIDCHECK_TEST_POSTGRESQL", "postgresql://127.0.0.1:5432/postgres")


@pytest.fixture
def postgresql():
    """The URL of a new, empty database."""
    try:
        admin = psycopg.connect(POSTGRESQL, autocommit=True, connect_timeout=3)
    except psycopg.OperationalError:
        unavailable("no PostgreSQL answers; set BIDCHECK_TEST_POSTGRESQL")
    name = f"bidcheck_test_{uuid.uuid4().hex}"
    with admin:
        admin.execute(f"CREATE DATABASE {name}")
        yield sa.make_url(POSTGRESQL).set(database=name).render_as_string(hide_password=False)
        admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def sqlite(tmp_path):
    return str(tmp_path / "bidcheck.db")


@pytest.fixture(params=["sqlite", "postgresql"])
def database(request):
    return request.getfixturevalue(request.param)


@pytest.fixture
def store(database):
    prepare(database, load_rules())
    engine = open_database(database)
    yield engine
    engine.dispose()


@pytest.fixture
def start(database):
    """Starts the application in this process, under some rules."""
    with ExitStack() as stack:

        def started(rules=None, client=("127.0.0.1", 50000)):
            app = create_app(prepare(database, rules or load_rules()))
            return stack.enter_context(TestClient(app, base_url="http://127.0.0.1:8000", client=client))

        yield started


@pytest.fixture
def client(start):
    return start()


@pytest.fixture
def key_for(store):
    """The headers of a new key."""

    def made(organisation, role):
        with store.begin() as connection:
            return {"Authorization": f"Bearer {keys.create(connection, organisation, keys.Role(role))}"}

    return made
