"""Remembered facts. They are kept by party and day, so that a check loads only what bears on it."""

import hashlib
import json
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa

from bidcheck.facts import calendar
from bidcheck.facts.kinds import KINDS, ORDERED_KINDS
from bidcheck.facts.records import tables_of, tables_to_json
from bidcheck.facts.requests import BID_KINDS
from bidcheck.facts.tables import Facts
from bidcheck.service.store.database import timestamp
from bidcheck.service.store.keys import Caller
from bidcheck.service.store.schema import remembered

_MANY_NAMES = 2_000  # past this, loading every party is cheaper than listing them
_LONGEST_KEY_BYTES = 1_000
_TURNS_IN_A_REQUEST = 1_000_000
_LATEST_NUMBERED_DAYS = 20_000  # of one party each; an older bid is long past deleting
_COLUMN = remembered.c


def _select(*columns: Any) -> sa.Select[Any]:
    return sa.select(*columns).where(_COLUMN.organisation == sa.bindparam("organisation"))


def _among(name: str) -> sa.ColumnElement[bool]:
    """The column's value is in the parameter of the same name."""
    return _COLUMN[name].in_(sa.bindparam(name, expanding=True))


# What every check asks is built once, since building a query takes longer than running it.
_FACTS = _select(_COLUMN.recorded_at, _COLUMN.facts).order_by(_COLUMN.id)
_FACTS_OF_PARTIES = _FACTS.where(_among("party"), _COLUMN.day.is_(None) | _among("day"))
_LATEST = _select(sa.func.count().label("rows"), sa.func.max(_COLUMN.id).label("id")).where(_among("kind")).subquery()
# With the time too, since SQLite gives the id of a forgotten last row to the next.
_VERSION = sa.select(_LATEST, _COLUMN.recorded_at).select_from(
    _LATEST.outerjoin(remembered, _COLUMN.id == _LATEST.c.id)
)
_PARTIES = _select(_COLUMN.party, _COLUMN.site).where(_COLUMN.kind == sa.bindparam("kind"), _among("day")).distinct()
_NAMES = _select(_COLUMN.party, _COLUMN.ptid, _COLUMN.site).distinct()
_OTHER_NAMES = sa.union(_NAMES.where(_COLUMN.day.is_(None), _among("party")), _NAMES.where(_among("ptid")))
_NAMES_AT_SITES = _NAMES.where(_COLUMN.day.is_(None), _among("site"))


def index_key(name: str) -> str:
    """PostgreSQL cannot index a very long text."""
    if len(name.encode()) <= _LONGEST_KEY_BYTES:
        return name
    return f"{name[:50]}#{hashlib.sha256(name.encode()).hexdigest().upper()}"


def _keys(names: Collection[str]) -> list[str]:
    """A long name may have been stored whole, where the database allowed it."""
    return sorted({*names, *map(index_key, names)})


def rows_for(facts: Facts, caller: Caller) -> list[dict[str, Any]]:
    """Made before the transaction begins, so that it stays short."""
    common = {"organisation": caller.organisation, "caller": caller.name, "recorded_at": timestamp()}
    return [common | row for row in _rows(facts.as_history())]


def _rows(facts: Facts) -> Iterator[dict[str, Any]]:
    for kind, table in facts.tables.items():
        is_hourly = KINDS[kind].hourly
        keys = [key for key in ("subject", "day", "poi") if key in table.columns]
        for part in table.partitions(*keys) if is_hourly else table.slices(1):
            first = part.row(0)
            is_numbered = KINDS[kind].bid and "bid_id" in first
            yield {
                "kind": kind,
                "party": index_key(first["subject"].upper()),
                "ptid": index_key((first.get("ptid") or "").upper()) or None,
                "site": (first.get("poi" if kind == "transaction" else "co_location") or "").upper() or None,
                "day": calendar.iso_day(first["day"]) if is_hourly else None,
                "bid_ids": "\n".join(filter(None, part["bid_id"].to_list())) or None if is_numbered else None,
                "facts": tables_to_json(Facts({kind: part})),
            }


def remember(connection: sa.Connection, rows: list[dict[str, Any]]) -> None:
    if rows:
        connection.execute(remembered.insert(), rows)


def forget(connection: sa.Connection, ids: list[int]) -> None:
    connection.execute(remembered.delete().where(_COLUMN.id.in_(ids)))


@dataclass(frozen=True)
class Remembered:
    """One organisation's facts. A party is named in upper case, and a day by its ISO date."""

    connection: sa.Connection
    organisation: str

    @property
    def identity(self) -> tuple[str, str]:
        return str(self.connection.engine.url), self.organisation

    def of_parties(self, parties: Collection[str] | None, days: Collection[str]) -> Facts:
        """The undated facts, and those of some days. None is everyone."""
        if parties is not None and max(len(parties), len(days)) <= _MANY_NAMES:
            return self._load(_FACTS_OF_PARTIES, party=_keys(parties), day=sorted(days))
        in_time = (
            _COLUMN.day.in_(sorted(days)) if len(days) <= _MANY_NAMES else _COLUMN.day.between(min(days), max(days))
        )
        query = _FACTS.where(_COLUMN.day.is_(None) | in_time)
        if parties is None or len(parties) > _MANY_NAMES:
            return self._load(query)
        return self._load(query.where(_among("party")), party=_keys(parties))

    def of_kinds(self, kinds: Collection[str]) -> Facts:
        return self._load(_FACTS.where(_among("kind")), kind=list(kinds))

    def version_of(self, kinds: Collection[str]) -> tuple[Any, ...]:
        """Changes whenever a fact of these kinds is stored or forgotten."""
        return tuple(self._rows(_VERSION, kind=list(kinds))[0])

    def parties_with(self, kind: str, days: Collection[str], sites: Collection[str] | None = None) -> set[str]:
        rows = self._rows(_PARTIES, kind=kind, day=sorted(days))
        return {party for party, site in rows if sites is None or site is None or site in sites}

    def with_bid_ids(self, bid_ids: set[str]) -> list[tuple[str, str]]:
        """The party and day of each bid that has one of these numbers."""
        query = _select(_COLUMN.party, _COLUMN.day, _COLUMN.bid_ids).where(
            _COLUMN.kind.in_(BID_KINDS), _COLUMN.bid_ids.is_not(None)
        )
        rows = self._rows(query.order_by(_COLUMN.id.desc()).limit(_LATEST_NUMBERED_DAYS))
        return [(row.party, row.day) for row in rows if not bid_ids.isdisjoint(row.bid_ids.split("\n"))]

    def with_other_names(self, names: set[str], with_site: bool = True) -> set[str]:
        """A party's name and its PTID, and those of the units that share its site."""
        if len(names) > _MANY_NAMES:
            return names
        rows = self._rows(_OTHER_NAMES, party=(keys := _keys(names)), ptid=keys)
        if with_site and (sites := {site for _, _, site in rows if site}):
            rows += self._rows(_NAMES_AT_SITES, site=sorted(sites))
        return names | {name for row in rows for name in row[:2] if name}

    def matching(self, resource: str, kind: str, day: str | None) -> tuple[list[int], Facts]:
        """The rows of one kind of fact about a party, and what they say."""
        names = _keys(self.with_other_names({resource.upper()}, with_site=False))
        matches = (_COLUMN.party.in_(names), _COLUMN.kind == kind, _COLUMN.day == day)
        return [row.id for row in self._rows(_select(_COLUMN.id).where(*matches))], self._load(_FACTS.where(*matches))

    def forget_approval(self, row: dict[str, Any]) -> None:
        """The one that was stored as this row."""
        query = _select(_COLUMN.id, _COLUMN.facts).where(
            _COLUMN.kind == "application", _COLUMN.party.in_(_keys([row["party"]]))
        )
        same = [each.id for each in self._rows(query) if json.loads(each.facts) == json.loads(row["facts"])]
        forget(self.connection, same[:1])

    def _rows(self, query: sa.Executable, **parameters: Any) -> list[Any]:
        return list(self.connection.execute(query, {"organisation": self.organisation, **parameters}).all())

    def _load(self, query: sa.Executable, **parameters: Any) -> Facts:
        rows = [(moment, json.loads(facts)["tables"]) for moment, facts in self._rows(query, **parameters)]
        # Each request comes after those that were committed before it, and all before the files that are now given.
        requests = {moment: -age for age, moment in enumerate(reversed(dict.fromkeys(row[0] for row in rows)), 1)}
        for moment, tables in rows:
            for kind in tables.keys() & ORDERED_KINDS:
                columns, first = tables[kind]["columns"], requests[moment] * _TURNS_IN_A_REQUEST
                turns = columns.get("turn", 0)
                columns["turn"] = [first + (turn or 0) for turn in turns] if isinstance(turns, list) else first + turns
        return tables_of(tables for _, tables in rows)
