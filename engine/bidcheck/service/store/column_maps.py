"""The column maps that an organisation has saved."""

from functools import lru_cache
from typing import Any

import sqlalchemy as sa

from bidcheck.files.sources import Upload
from bidcheck.limits import Limits
from bidcheck.readers.sheets.column_maps import ColumnMap, load_column_map
from bidcheck.service.store.database import insert_if_absent, timestamp
from bidcheck.service.store.keys import Caller
from bidcheck.service.store.schema import column_maps

MOST_MAPS = 50
MOST_BYTES = 50_000
_LISTING = (
    sa.select(*column_maps.c["name", "recorded_at", "caller", "text"])
    .filter_by(organisation=sa.bindparam("organisation"))
    .order_by(column_maps.c.recorded_at.desc())
)


def listing(connection: sa.Connection, organisation: str) -> list[dict[str, Any]]:
    """Newest first."""
    return [row._asdict() for row in connection.execute(_LISTING, {"organisation": organisation})]


def save(connection: sa.Connection, caller: Caller, name: str, text: str) -> None:
    key = {"organisation": caller.organisation, "name": name}
    values = {"recorded_at": timestamp(), "caller": caller.name, "text": text}
    if not insert_if_absent(connection, column_maps, key | values):
        connection.execute(column_maps.update().filter_by(**key).values(values))


def forget(connection: sa.Connection, organisation: str, name: str) -> int:
    return connection.execute(column_maps.delete().filter_by(organisation=organisation, name=name)).rowcount


@lru_cache(maxsize=4 * MOST_MAPS)
def parsed(name: str, text: str, is_chosen: bool) -> ColumnMap:
    return load_column_map(Upload(name, text.encode()), Limits(yaml_values=MOST_BYTES), is_chosen=is_chosen)
