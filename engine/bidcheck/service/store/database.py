"""Opening the database, and bringing its schema up to date."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import sqlalchemy as sa
from sqlalchemy.dialects import postgresql, sqlite

from bidcheck.errors import BidcheckError

UNAVAILABLE = (sa.exc.OperationalError, sa.exc.InterfaceError, sa.exc.TimeoutError, sa.exc.InternalError)
LOCK_WAIT_S = 5
_MIGRATION_LOCK = 0x62696463
_WAIT_S = 20
_READ_ONLY = "25006"
_POSTGRESQL_OPTIONS = {"connect_timeout": 3, "keepalives_idle": 5, "keepalives_interval": 2, "tcp_user_timeout": 10_000}


def url_of(location: str) -> sa.URL:
    """`location` is an SQLAlchemy URL for SQLite or PostgreSQL, or the path of an SQLite file."""
    usage = BidcheckError("--database takes an SQLite file, or a URL like postgresql://user@host/name")
    if location.partition("?")[0].count("@") > 1:
        raise BidcheckError("--database has more than one @; in a password, write it as %40")
    try:
        url = sa.make_url(location) if "://" in location else sa.URL.create("sqlite", database=location)
    except (sa.exc.ArgumentError, ValueError):
        raise usage from None
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    is_mistyped_url = re.search(r"password\s*=|^postgres.*@", url.database or "", re.I)
    if url.get_backend_name() != "sqlite" or url.database in (None, "", ":memory:") or is_mistyped_url:
        raise usage
    return url.set(drivername="sqlite")


def shown(url: sa.URL) -> str:
    """With no password, wherever the URL holds it."""
    return str(url.database) if url.drivername == "sqlite" else str(url.set(drivername="postgresql", query={}))


def open_database(location: str, *, create: bool = True) -> sa.Engine:
    url = url_of(location)
    # Parameters are bids, which must not reach a log by way of an error's text.
    options: dict[str, Any] = {"hide_parameters": True, "pool_size": 10, "max_overflow": 40, "pool_timeout": _WAIT_S}
    if url.drivername != "sqlite":
        engine = sa.create_engine(url, pool_pre_ping=True, connect_args=_POSTGRESQL_OPTIONS, **options)
        sa.event.listen(engine, "handle_error", _reconnect_if_read_only)
        return engine
    if create:
        with suppress(OSError):  # bids are trade secrets, so a new file is for its owner alone
            os.close(os.open(str(url.database), os.O_CREAT | os.O_EXCL, 0o600))
    elif not Path(str(url.database)).is_file():
        raise BidcheckError(f"there is no database at {shown(url)}; check --database")
    engine = sa.create_engine(url, connect_args={"timeout": _WAIT_S}, **options)

    @sa.event.listens_for(engine, "connect")
    def _durable_and_concurrent(connection: Any, _record: object) -> None:
        if create:
            connection.execute("PRAGMA journal_mode=WAL")
        connection.execute("PRAGMA synchronous=FULL")

    return engine


def _reconnect_if_read_only(context: sa.engine.ExceptionContext) -> None:
    """A session that began read-only stays so, even once the database takes writes again."""
    if getattr(context.original_exception, "sqlstate", None) == _READ_ONLY:
        context.is_disconnect = True


@contextmanager
def writing(engine: sa.Engine) -> Iterator[sa.Connection]:
    """A transaction that gives up on a lock that somebody holds on to."""
    with engine.begin() as connection:
        if engine.dialect.name != "sqlite":
            connection.exec_driver_sql(f"SET LOCAL lock_timeout = '{LOCK_WAIT_S}s'")
        yield connection


def probe(engine: sa.Engine) -> None:
    """Raises unless the database takes writes. It changes nothing."""
    with engine.connect() as connection:
        connection.exec_driver_sql("SELECT 1" if engine.dialect.name == "sqlite" else "DELETE FROM replies WHERE false")


def checkpoint(engine: sa.Engine) -> None:
    """Moves what SQLite holds in its write-ahead log into the file itself."""
    if engine.dialect.name == "sqlite":
        with engine.connect() as connection:
            connection.exec_driver_sql("PRAGMA wal_checkpoint(PASSIVE)")


def cause_of(error: BaseException) -> str:
    return str(getattr(error, "orig", None) or type(error).__name__).partition("\n")[0]


@contextmanager
def opened(location: str, *, create: bool = False) -> Iterator[sa.Engine]:
    """With its faults turned into errors for a person at a terminal. One that is only to be read is left as it is."""
    engine = open_database(location, create=create)
    try:
        if not (create or revision_of(engine)):
            raise BidcheckError(f"the database {shown(engine.url)} is not one of bidcheck's; check --database")
        yield engine
    except sa.exc.DBAPIError as error:
        raise BidcheckError(f"the database {shown(engine.url)} cannot be used: {cause_of(error)}") from error
    finally:
        engine.dispose()


@contextmanager
def migrated(location: str) -> Iterator[sa.Engine]:
    """Made if it is missing, and with its schema up to date."""
    with opened(location, create=True) as engine:
        with engine.begin() as connection:
            lock_schema(connection)
            upgrade(connection)
        yield engine


def revision_of(engine: sa.Engine) -> str | None:
    with engine.connect() as connection:
        is_ours = sa.inspect(connection).has_table("alembic_version")
        return connection.scalar(sa.text("SELECT version_num FROM alembic_version")) if is_ours else None


def lock_schema(connection: sa.Connection) -> None:
    """Several hosts may start at once."""
    is_sqlite = connection.dialect.name == "sqlite"
    connection.exec_driver_sql("BEGIN IMMEDIATE" if is_sqlite else f"SELECT pg_advisory_xact_lock({_MIGRATION_LOCK})")


def upgrade(connection: sa.Connection, revision: str = "head") -> None:
    from alembic import command, util
    from alembic.config import Config

    config = Config()
    config.set_main_option("script_location", str(Path(__file__).with_name("migrations")).replace("%", "%%"))
    config.attributes["connection"] = connection
    try:
        command.upgrade(config, revision)
    except util.CommandError as error:
        raise BidcheckError("the database was written by a later bidcheck; upgrade this one") from error


def insert_if_absent(connection: sa.Connection, table: sa.Table, values: dict[str, Any]) -> bool:
    insert = sqlite.insert if connection.dialect.name == "sqlite" else postgresql.insert
    statement = insert(table).on_conflict_do_nothing().returning(*table.primary_key)
    return connection.execute(statement, values).first() is not None


def timestamp(moment: datetime | None = None) -> str:
    """In a form that sorts as text, and that both databases give back unchanged, as a hash needs."""
    return (moment or datetime.now(UTC)).astimezone(UTC).isoformat(timespec="microseconds")
