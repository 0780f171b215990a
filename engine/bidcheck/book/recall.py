"""Which remembered facts bear on a request. The verdict is the one that all of them, given as context, would get."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from itertools import filterfalse
from typing import Any, Protocol

from bidcheck.book.order import without_replaced
from bidcheck.errors import nearest
from bidcheck.facts import calendar
from bidcheck.facts.claims import EVERYONE, Stance
from bidcheck.facts.fixed import SCALE
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.registry import Registry
from bidcheck.facts.requests import BID_KINDS
from bidcheck.facts.resources import CAPACITY_FIELDS
from bidcheck.facts.tables import Facts
from bidcheck.tabular.masks import without

SUPPLIERS_NAMED = 20  # a desk that checks one unit should not wait for the hours of all the others
_POINTS = ("poi", "pow")
_NAMING_COLUMNS = ("subject", "ptid", "bid_id", *_POINTS)
_ROSTER_KINDS = ("resource", "application")
_MOST_HINTS = 50


class Store(Protocol):
    """One organisation's remembered facts. A party is named in upper case, and a day by its ISO date."""

    @property
    def identity(self) -> tuple[str, str]: ...
    def of_parties(self, parties: Collection[str] | None, days: Collection[str]) -> Facts: ...
    def of_kinds(self, kinds: Collection[str]) -> Facts: ...
    def version_of(self, kinds: Collection[str]) -> tuple[Any, ...]: ...
    def parties_with(self, kind: str, days: Collection[str], sites: Collection[str] | None = None) -> set[str]: ...
    def with_bid_ids(self, bid_ids: set[str]) -> list[tuple[str, str]]: ...
    def with_other_names(self, names: set[str]) -> set[str]: ...


@dataclass(frozen=True)
class Roster:
    version: tuple[Any, ...]
    names: frozenset[str]
    capacity_suppliers: list[str]
    supplier_named: dict[str, str]


_ROSTERS: dict[tuple[str, str], Roster] = {}  # by database and organisation


def bearing_on(
    store: Store, given: Facts, everyone: bool = False, most_absent: int | None = None
) -> tuple[Facts, Facts]:
    """What is recalled, and the given facts with a count of what is not.

    `most_absent` bounds the capacity suppliers that are recalled only because they have no bid.
    """
    claim = given.rows("claim")[-1] if "claim" in given.tables else {}
    days = _distinct(given, "day", "whole_day")
    names = {name.upper() for name in _distinct(given, *_NAMING_COLUMNS)} | {EVERYONE}
    by_number = Facts({kind: given.tables[kind] for kind in given.tables.keys() & {"deletion_by_id", "confirmation"}})
    if by_number.tables:
        for party, day in store.with_bid_ids(_distinct(by_number, "subject", "bid_id")):
            names.add(party)
            days.add(calendar.day_number(date.fromisoformat(day)))
    near = {calendar.iso_day(day + offset * calendar.DAY) for day in days for offset in (-1, 0, 1)}
    if everyone or claim.get("whole_day") is not None:
        return _standing(store.of_parties(None, near)), given
    names = store.with_other_names(names)
    if claim:
        roster = _roster(store)
        absent = _absent(store, roster, given, names) if claim["stance"] != Stance.PARTIAL else []
        names = store.with_other_names(names.union(absent[:most_absent], _hints(roster, given, names)))
        if most_absent is not None and (more := len(absent[most_absent:])):
            counted = given.tables["claim"].with_columns(more_absent=more * SCALE)
            given = Facts.joined([given.without("claim"), Facts({"claim": counted})])
    # Tags and hubs take all of the hour's transactions; a unit's obligation takes its own bilaterals.
    is_trading = "transaction" in given.tables or "transaction" in _distinct(given, "deletes")
    if trades := store.parties_with("transaction", set(map(calendar.iso_day, days)), None if is_trading else names):
        names = store.with_other_names(names | trades)
    recalled = store.of_parties(names, near)
    if points := {name.upper() for name in _distinct(recalled, *_POINTS)} - names:
        recalled = Facts.joined([recalled, store.of_parties(store.with_other_names(points) - names, ())])
    return _standing(recalled), given


def _standing(recalled: Facts) -> Facts:
    """Less the bids that later ones replaced. Only a refusal by NYISO could bring one of those back."""
    tables = dict(recalled.tables)
    for kind in tables.keys() & BID_KINDS if "refusal" not in tables else ():
        if len(tables[kind]["turn"].distinct()) > 1:
            tables[kind] = without_replaced(kind, tables[kind], Registry(recalled).party)
    return Facts(tables)


def _roster(store: Store) -> Roster:
    key, version = store.identity, store.version_of(_ROSTER_KINDS)
    if key not in _ROSTERS or _ROSTERS[key].version != version:
        facts = store.of_kinds(_ROSTER_KINDS)
        registry = Registry(facts)
        suppliers: dict[str, str] = {}
        for row in facts.rows("resource"):
            if any(row.get(name) for name in CAPACITY_FIELDS):
                own = (str(row[name]).upper() for name in ("subject", "ptid") if row.get(name))
                suppliers |= dict.fromkeys(own, registry.party(row["subject"]))
        names = frozenset(name.upper() for name in _distinct(facts, "subject"))
        _ROSTERS[key] = Roster(version, names, sorted(set(suppliers.values())), suppliers)
    return _ROSTERS[key]


def _absent(store: Store, roster: Roster, given: Facts, named: set[str]) -> list[str]:
    """The capacity suppliers that lack a bid on some day that the given Day-Ahead bids are for."""
    if (bids := given.tables.get("supply_bid")) is None or not roster.capacity_suppliers:
        return []
    days = bids["day"].filter(without(bids["market"].equals("DA"), bids["history"].is_true)).distinct()
    suppliers = roster.supplier_named
    bidders = (set(map(suppliers.get, store.parties_with("supply_bid", [calendar.iso_day(day)]))) for day in days)
    present = set(map(suppliers.get, named)) | set.intersection(*bidders) if days else set(suppliers.values())
    return list(filterfalse(present.__contains__, roster.capacity_suppliers))


def _hints(roster: Roster, given: Facts, known: set[str]) -> set[str]:
    """A registration for each stranger to be compared with. Any one shows that the desk has registrations."""
    parties = Facts({kind: table for kind, table in given.tables.items() if KINDS[kind].submission})
    named = _distinct(parties.without("transaction"), "subject") | _distinct(parties, *_POINTS)
    strangers = sorted({name.upper() for name in named} - roster.names)[:_MOST_HINTS]
    hints = {hint for name in strangers if not name.isdigit() and (hint := nearest(name, roster.names))}
    return hints | ({min(roster.names)} if roster.names and roster.names.isdisjoint(known) else set())


def _distinct(facts: Facts, *columns: str) -> set[Any]:
    tables = facts.tables.values()
    return {cell for table in tables for name in columns if name in table for cell in table[name].distinct()}
