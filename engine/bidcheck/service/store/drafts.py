"""The parts of drafts, each a piece of JSON under its day, its sort and its name."""

import json
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import sqlalchemy as sa

from bidcheck.service.store.schema import drafts

Key = tuple[str, str]  # the sort of part, and its name
_COLUMN = drafts.c
_IS_PART = (_COLUMN[name] == sa.bindparam(name) for name in ("organisation", "day", "part", "name"))
_DELETE = drafts.delete().where(*_IS_PART)


class Part(NamedTuple):
    body: Any  # None takes the part away
    unsent: int = 0  # how many of its records are still to be sent


@dataclass(frozen=True)
class Parts:
    """Of one organisation's draft for a day."""

    connection: sa.Connection
    organisation: str
    day: str

    def of(self, *sorts: str, names: Collection[str] | None = None, after: str | None = None) -> dict[Key, Any]:
        query = sa.select(_COLUMN.part, _COLUMN.name, _COLUMN.body).filter_by(
            organisation=self.organisation, day=self.day
        )
        query = query.where(_COLUMN.part.in_(sorts))
        if names is not None:
            query = query.where(_COLUMN.name.in_(sorted(names)))
        if after is not None:
            query = query.where(_COLUMN.name > after)
        return {(sort, name): json.loads(body) for sort, name, body in sorted(self.connection.execute(query))}

    def one(self, sort: str, name: str = "") -> Any:
        return self.of(sort, names=[name]).get((sort, name))


def unsent_by_day(connection: sa.Connection, organisation: str) -> dict[str, int]:
    query = sa.select(_COLUMN.day, sa.func.sum(_COLUMN.unsent)).filter_by(organisation=organisation)
    return {
        day: int(count)
        for day, count in sorted(connection.execute(query.where(_COLUMN.unsent > 0).group_by(_COLUMN.day)))
    }


def write(connection: sa.Connection, organisation: str, day: str, parts: Mapping[Key, Part]) -> None:
    keys = {key: {"organisation": organisation, "day": day, "part": key[0], "name": key[1]} for key in parts}
    rows = [
        keys[key] | {"body": json.dumps(part.body), "unsent": part.unsent}
        for key, part in parts.items()
        if part.body is not None
    ]
    if keys:
        connection.execute(_DELETE, list(keys.values()))
    if rows:
        connection.execute(drafts.insert(), rows)
