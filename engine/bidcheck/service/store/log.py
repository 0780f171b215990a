"""The decision log: append-only, with one hash chain for each organisation."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date, datetime
from functools import lru_cache
from typing import Any

import sqlalchemy as sa

from bidcheck.language import RuleSet, rule_set_of
from bidcheck.service.store.database import insert_if_absent, timestamp
from bidcheck.service.store.schema import chains, decisions, rule_sets

Entry = Mapping[str, Any]
GENESIS = "0" * 64
_TEXTS = ("facts", "report")
_HEADING = [column for column in decisions.c if column.name not in _TEXTS]
# Spelled out, since a column added later must not change the hashes of the entries before it.
_HASHED = (
    *("id", "organisation", "sequence", "recorded_at", "caller", "action", "ruleset", "previous_hash"),
    *("status", "bids", "rejected", "in_breach", "first_day", "last_day", "resources", "rules"),
)
_ENTRIES_PER_READ = 20
_UPDATE_CHAIN = chains.update().where(chains.c.organisation == sa.bindparam("whose"))
_ADVANCE = _UPDATE_CHAIN.values(length=chains.c.length + 1).returning(chains.c.length, chains.c.head)
_APPEND = decisions.insert()


@dataclass(frozen=True)
class Search:
    resource: str | None = None
    rule: str | None = None
    caller: str | None = None
    status: int | None = None
    day: date | None = None
    since: datetime | None = None
    until: datetime | None = None
    before: int | None = None
    limit: int = 50


@dataclass(frozen=True)
class Verification:
    valid: bool
    entries: int
    head: str
    fault: str | None = None


def entry_hash(entry: Entry) -> str:
    covered = {name: entry[name] for name in _HASHED} | {name: _sha256(entry[name]) for name in _TEXTS}
    return _sha256(json.dumps(covered, sort_keys=True, separators=(",", ":")))


def searchable(names: Iterable[str]) -> str:
    """Names as one text, in which each can be found whole."""
    return "".join(f"\n{name}" for name in sorted(set(names))) + "\n"


def append(connection: sa.Connection, entry: Entry) -> None:
    """Updating the chain's row locks it until the commit, which keeps one chain however many processes write."""
    whose = {"whose": entry["organisation"]}
    if (chain := connection.execute(_ADVANCE, whose).first()) is None:
        insert_if_absent(connection, chains, {"organisation": entry["organisation"], "length": 0, "head": GENESIS})
        chain = connection.execute(_ADVANCE, whose).one()
    linked = {**entry, "sequence": chain.length, "previous_hash": chain.head, "recorded_at": timestamp()}
    linked["hash"] = entry_hash(linked)
    connection.execute(_APPEND, linked)
    connection.execute(_UPDATE_CHAIN, whose | {"head": linked["hash"]})


def lock(connection: sa.Connection, organisation: str) -> None:
    """Until the commit, nobody else adds to the chain, and so nobody changes what is remembered."""
    insert_if_absent(connection, chains, {"organisation": organisation, "length": 0, "head": GENESIS})
    connection.execute(_UPDATE_CHAIN.values(length=chains.c.length), {"whose": organisation})


def length_of(connection: sa.Connection, organisation: str) -> int:
    return connection.scalar(sa.select(chains.c.length).where(chains.c.organisation == organisation)) or 0


def last_change(connection: sa.Connection, organisation: str, after: int = 0) -> int:
    """The number of the last entry that may have stored or forgotten something; 0 if none comes `after`."""
    column = decisions.c
    later = (column.organisation == organisation, column.sequence > after, column.action.not_in(("check", "export")))
    return connection.scalar(sa.select(column.sequence).where(*later).order_by(column.sequence.desc()).limit(1)) or 0


def find(connection: sa.Connection, organisation: str, decision_id: str) -> Entry | None:
    query = decisions.select().where(decisions.c.organisation == organisation, decisions.c.id == decision_id)
    row = connection.execute(query).mappings().first()
    return None if row is None else dict(row)


def search(connection: sa.Connection, organisation: str, wanted: Search) -> list[Entry]:
    """Newest first, without facts or reports."""
    column, query = decisions.c, sa.select(*_HEADING).where(decisions.c.organisation == organisation)
    if wanted.resource:
        query = query.where(column.resources.contains(searchable([wanted.resource.upper()]), autoescape=True))
    if wanted.rule:
        query = query.where(column.rules.contains(searchable([wanted.rule]), autoescape=True))
    if wanted.caller:
        query = query.where(column.caller.icontains(wanted.caller, autoescape=True))
    if wanted.status is not None:
        query = query.where(column.status == wanted.status)
    if wanted.day:
        query = query.where(column.first_day <= wanted.day.isoformat(), column.last_day >= wanted.day.isoformat())
    if wanted.since:
        query = query.where(column.recorded_at >= timestamp(wanted.since))
    if wanted.until:
        query = query.where(column.recorded_at <= timestamp(wanted.until))
    if wanted.before is not None:
        query = query.where(column.sequence < wanted.before)
    return [
        dict(row) for row in connection.execute(query.order_by(column.sequence.desc()).limit(wanted.limit)).mappings()
    ]


def entries(engine: sa.Engine, organisation: str) -> Iterator[Entry]:
    """Oldest first, a few at a time."""
    after = -1
    while True:
        query = decisions.select().where(decisions.c.organisation == organisation, decisions.c.sequence > after)
        with engine.connect() as connection:
            rows = connection.execute(query.order_by(decisions.c.sequence).limit(_ENTRIES_PER_READ)).mappings().all()
        if not rows:
            return
        yield from map(dict, rows)
        after = rows[-1]["sequence"]


def verify_entries(chain: Iterable[Entry], known_head: tuple[int, str] = (0, GENESIS)) -> Verification:
    """`known_head` is a length and hash that the chain must pass through; it shows entries cut from the end."""
    count, head = 0, GENESIS
    for entry in chain:
        if entry["sequence"] != count + 1 or entry["previous_hash"] != head:
            return Verification(False, count, head, f"entry {count + 1} is missing or out of place")
        if entry["hash"] != entry_hash(entry) or (count + 1 == known_head[0] and entry["hash"] != known_head[1]):
            return Verification(False, count, head, f"entry {count + 1} was altered")
        count, head = count + 1, entry["hash"]
    if count < known_head[0]:
        return Verification(False, count, head, f"the entries after {count} are missing")
    return Verification(True, count, head)


def verify(engine: sa.Engine, organisation: str) -> Verification:
    known_head = head_of(engine, organisation)
    return verify_entries(entries(engine, organisation), known_head)


def head_of(engine: sa.Engine, organisation: str) -> tuple[int, str]:
    """The chain's length and last hash."""
    with engine.connect() as connection:
        chain = connection.execute(chains.select().where(chains.c.organisation == organisation)).first()
    return (chain.length, chain.head) if chain else (0, GENESIS)


def organisations(connection: sa.Connection) -> list[str]:
    return sorted(connection.scalars(sa.union(sa.select(chains.c.organisation), sa.select(decisions.c.organisation))))


def keep_rules(connection: sa.Connection, rules: RuleSet) -> None:
    insert_if_absent(connection, rule_sets, {"digest": rules.digest, "layers": json.dumps(rules.layers)})


def layers_of(connection: sa.Connection, digest: str) -> str:
    layers: str = connection.execute(sa.select(rule_sets.c.layers).where(rule_sets.c.digest == digest)).scalar_one()
    return layers


def rules_of(connection: sa.Connection, digest: str) -> RuleSet:
    return compiled(layers_of(connection, digest))


@lru_cache(maxsize=4)
def compiled(layers: str) -> RuleSet:
    return rule_set_of(json.loads(layers))


def _sha256(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()
