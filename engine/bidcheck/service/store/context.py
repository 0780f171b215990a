"""Remembered facts. They are kept by party and day, so that a check loads only what bears on it."""

from collections.abc import Collection, Iterator
from typing import Any

import polars as pl
import sqlalchemy as sa

from bidcheck.facts import calendar
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.records import tables_from_json, tables_to_json
from bidcheck.facts.tables import Facts
from bidcheck.service.store.database import timestamp
from bidcheck.service.store.keys import Caller
from bidcheck.service.store.schema import remembered

_NAMING_COLUMNS = ("subject", "poi", "pow", "ptid")
_MANY_NAMES = 2_000  # past this, loading every party is cheaper than listing them


def rows_for(facts: Facts, caller: Caller) -> list[dict[str, Any]]:
    """Made before the transaction begins, so that it stays short."""
    common = {"organisation": caller.organisation, "caller": caller.name, "recorded_at": timestamp()}
    return [common | row for row in _rows(facts.as_history())]


def _rows(facts: Facts) -> Iterator[dict[str, Any]]:
    for kind, frame in facts.tables.items():
        is_hourly = KINDS[kind].hourly
        for part in frame.partition_by("subject", "day") if is_hourly else frame.iter_slices(1):
            first = part.row(0, named=True)
            yield {
                "kind": kind,
                "party": first["subject"].upper(),
                "ptid": (first.get("ptid") or "").upper() or None,
                "site": (first.get("co_location") or "").upper() or None,
                "day": calendar.iso_day(first["day"]) if is_hourly else None,
                "facts": tables_to_json(Facts({kind: part})),
            }


def remember(connection: sa.Connection, rows: list[dict[str, Any]]) -> None:
    if rows:
        connection.execute(remembered.insert(), rows)


def bearing_on(connection: sa.Connection, organisation: str, facts: Facts, everyone: bool) -> Facts:
    """What is remembered of everyone, or of the parties that some facts name, from the day before theirs to the day after."""
    frames = facts.tables.values()
    names = {name.upper() for frame in frames for column in _NAMING_COLUMNS for name in _distinct(frame, column)}
    days = {day for frame in frames for day in _distinct(frame, "day")}
    own = remembered.c.organisation == organisation
    if not everyone and len(names) <= _MANY_NAMES:
        own &= remembered.c.party.in_(_with_other_names(connection, organisation, names))
    near = sorted({calendar.iso_day(day + offset * calendar.DAY) for day in days for offset in (-1, 0, 1)})
    in_time = remembered.c.day.between(near[0], near[-1]) if near else sa.false()
    return _load(connection, own & (remembered.c.day.is_(None) | in_time))


def of_kinds(connection: sa.Connection, organisation: str, kinds: Collection[str]) -> Facts:
    return _load(connection, (remembered.c.organisation == organisation) & remembered.c.kind.in_(kinds))


def forget(connection: sa.Connection, organisation: str, resource: str, kind: str, day: str | None) -> int:
    names = _with_other_names(connection, organisation, {resource.upper()}, with_site=False)
    column = remembered.c
    matches = (column.organisation == organisation, column.party.in_(names), column.kind == kind, column.day == day)
    return connection.execute(remembered.delete().where(*matches)).rowcount


def _with_other_names(
    connection: sa.Connection, organisation: str, names: set[str], with_site: bool = True
) -> list[str]:
    """A party's name and its PTID, and those of the units that share its site."""
    column = remembered.c
    query = sa.select(column.party, column.ptid, column.site).distinct().where(column.organisation == organisation)
    by_name = query.where(column.party.in_(sorted(names)), column.day.is_(None))
    rows = list(connection.execute(sa.union(by_name, query.where(column.ptid.in_(sorted(names))))))
    if with_site and (sites := {row.site for row in rows if row.site}):
        rows += connection.execute(query.where(column.site.in_(sorted(sites))))
    return sorted(names | {name for row in rows for name in (row.party, row.ptid) if name})


def _load(connection: sa.Connection, condition: sa.ColumnElement[bool]) -> Facts:
    texts = connection.scalars(sa.select(remembered.c.facts).where(condition).order_by(remembered.c.id))
    return Facts.joined(map(tables_from_json, texts))


def _distinct(frame: pl.DataFrame, column: str) -> set[Any]:
    return set(frame[column].to_list()) - {None} if column in frame.columns else set()
