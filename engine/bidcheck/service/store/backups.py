"""Copying a whole store as it stands at one moment. A backup is one SQLite file, whichever database it is of."""

import os
from pathlib import Path

import sqlalchemy as sa

from bidcheck.errors import BidcheckError
from bidcheck.service.store import database

_ROWS_AT_ONCE = 200


def backup(location: str, output: str | os.PathLike[str]) -> int:
    """The service may be running. Gives the number of logged decisions in the copy."""
    target = Path(output).resolve()
    url = database.url_of(location)
    if (url.drivername == "sqlite" and Path(str(url.database)).resolve() == target) or Path(f"{target}-wal").exists():
        raise BidcheckError(f"{output} is a database in use; choose another name for the backup")
    draft = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        with database.opened(location) as source, database.opened(str(draft), create=True) as copy:
            count = _copy(source, copy)
            copy.dispose()
            with copy.connect() as connection:
                connection.exec_driver_sql("PRAGMA journal_mode=DELETE")  # so that the one file is all of it
        draft.replace(target)
    finally:
        for suffix in ("", "-wal", "-shm"):
            Path(f"{draft}{suffix}").unlink(missing_ok=True)
    return count


def restore(backup_file: str | os.PathLike[str], location: str) -> int:
    """Into a new or empty database, of either kind. Gives the number of logged decisions."""
    with database.opened(str(backup_file)) as source, database.opened(location, create=True) as target:
        return _copy(source, target)


def _copy(source: sa.Engine, target: sa.Engine) -> int:
    """All or nothing, at the source's own revision of the schema."""
    with source.connect() as reading, target.begin() as writing:
        is_sqlite = source.dialect.name == "sqlite"
        reading.exec_driver_sql("BEGIN" if is_sqlite else "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        database.lock_schema(writing)
        if sa.inspect(writing).get_table_names():
            raise BidcheckError(f"the database {database.shown(target.url)} is not empty; restore into a new one")
        database.upgrade(writing, reading.scalars(sa.text("SELECT version_num FROM alembic_version")).one())
        (schema := sa.MetaData()).reflect(writing, only=lambda name, _: name != "alembic_version")
        for table in schema.tables.values():
            for rows in (
                reading.execute(table.select().execution_options(yield_per=_ROWS_AT_ONCE)).mappings().partitions()
            ):
                writing.execute(table.insert(), list(map(dict, rows)))
        if target.dialect.name != "sqlite":
            writing.exec_driver_sql(
                "SELECT setval(pg_get_serial_sequence('remembered', 'id'), max(id)) FROM remembered"
            )
        return writing.execute(sa.select(sa.func.count()).select_from(schema.tables["decisions"])).scalar_one()
