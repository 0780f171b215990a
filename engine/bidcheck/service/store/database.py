"""Opening the database, and bringing its schema up to date."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import sqlalchemy as sa
from sqlalchemy.dialects import postgresql, sqlite

from bidcheck.errors import BidcheckError

UNAVAILABLE = (sa.exc.OperationalError, sa.exc.InterfaceError, sa.exc.TimeoutError)
_MIGRATION_LOCK = 0x62696463
_WAIT_S = 20
_POSTGRESQL_OPTIONS = {"connect_timeout": 3, "keepalives_idle": 5, "keepalives_interval": 2, "tcp_user_timeout": 10_000}


def open_database(location: str) -> sa.Engine:
    """`location` is an SQLAlchemy URL for SQLite or PostgreSQL, or the path of an SQLite file."""
    try:
        url = sa.make_url(location) if "://" in location else sa.URL.create("sqlite", database=location)
    except (sa.exc.ArgumentError, ValueError):
        raise BidcheckError("--database is not a URL like postgresql://user@host/name or sqlite:///file.db") from None
    # Parameters are bids, which must not reach a log by way of an error's text.
    options: dict[str, Any] = {"hide_parameters": True, "pool_size": 10, "max_overflow": 40, "pool_timeout": _WAIT_S}
    if url.get_backend_name() in ("postgres", "postgresql"):
        url = url.set(drivername="postgresql+psycopg")
        return sa.create_engine(url, pool_pre_ping=True, connect_args=_POSTGRESQL_OPTIONS, **options)
    if url.get_backend_name() != "sqlite" or url.database in (None, "", ":memory:"):
        raise BidcheckError("--database takes an SQLite file or a PostgreSQL URL")
    with suppress(OSError):  # bids are trade secrets, so a new file is for its owner alone
        os.close(os.open(str(url.database), os.O_CREAT | os.O_EXCL, 0o600))
    engine = sa.create_engine(url.set(drivername="sqlite"), connect_args={"timeout": _WAIT_S}, **options)

    @sa.event.listens_for(engine, "connect")
    def _durable_and_concurrent(connection: Any, _record: object) -> None:
        connection.execute("PRAGMA journal_mode=WAL")
        connection.execute("PRAGMA synchronous=FULL")

    return engine


@contextmanager
def migrated(location: str) -> Iterator[sa.Engine]:
    """The database with its schema up to date, and its faults turned into errors for a person at a terminal."""
    from alembic import command, util
    from alembic.config import Config

    engine = open_database(location)
    config = Config()
    config.set_main_option("script_location", str(Path(__file__).with_name("migrations")).replace("%", "%%"))
    try:
        with engine.begin() as connection:  # locked, since several hosts may start at once
            is_sqlite = engine.dialect.name == "sqlite"
            connection.exec_driver_sql(
                "BEGIN IMMEDIATE" if is_sqlite else f"SELECT pg_advisory_xact_lock({_MIGRATION_LOCK})"
            )
            config.attributes["connection"] = connection
            command.upgrade(config, "head")
        yield engine
    except sa.exc.DBAPIError as error:
        raise BidcheckError(f"the database {engine.url} cannot be used: {str(error.orig).splitlines()[0]}") from error
    except util.CommandError as error:
        raise BidcheckError(f"the database {engine.url} was written by a later bidcheck; upgrade this one") from error
    finally:
        engine.dispose()


def insert_if_absent(connection: sa.Connection, table: sa.Table, values: dict[str, Any]) -> bool:
    insert = sqlite.insert if connection.dialect.name == "sqlite" else postgresql.insert
    statement = insert(table).on_conflict_do_nothing().returning(*table.primary_key)
    return connection.execute(statement, values).first() is not None


def timestamp(moment: datetime | None = None) -> str:
    """In a form that sorts as text, and that both databases give back unchanged, as a hash needs."""
    return (moment or datetime.now(UTC)).astimezone(UTC).isoformat(timespec="microseconds")
