"""What every piece of work needs: the rules, the database, and who asked for what."""

import hashlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from http import HTTPStatus
from typing import Any

import sqlalchemy as sa

from bidcheck.facts.tables import Facts
from bidcheck.files.sources import Upload
from bidcheck.language import RuleSet, compile_rules
from bidcheck.language.library import Layer
from bidcheck.limits import MEGABYTE, Limits
from bidcheck.readers import read_facts
from bidcheck.service.problems import RefusedError, Reply, not_found
from bidcheck.service.store import column_maps
from bidcheck.service.store.database import insert_if_absent, open_database, timestamp
from bidcheck.service.store.keys import Caller
from bidcheck.service.store.schema import replies

MAX_BODY_BYTES = 25 * MEGABYTE
LIMITS = Limits(
    file_bytes=MAX_BODY_BYTES,
    unzipped_bytes=100 * MEGABYTE,
    files=200,
    rows=100_000,
    fact_hours=300_000,
    yaml_values=1_000_000,
)


@dataclass(frozen=True)
class Settings:
    database: str
    rule_layers: tuple[Layer, ...]


@dataclass(frozen=True)
class Runtime:
    rules: RuleSet
    engine: sa.Engine

    @classmethod
    def open(cls, settings: Settings) -> "Desk":
        return cls(compile_rules(settings.rule_layers), open_database(settings.database))


@dataclass(frozen=True)
class Call:
    """One request, in a form that can be handed to another process."""

    caller: Caller
    route: str
    files: tuple[Upload, ...] = ()
    context: tuple[Upload, ...] = ()
    options: Mapping[str, Any] = field(default_factory=dict)
    idempotency_key: str | None = None
    limits: Limits = LIMITS

    def read(self, runtime: Runtime) -> Facts:
        with runtime.engine.connect() as connection:
            saved = column_maps.listing(connection, self.caller.organisation)
        chosen = self.options.get("columns")
        maps = [
            column_maps.parsed(each["name"], each["text"], bool(chosen))
            for each in saved
            if chosen in (None, each["name"])
        ]
        if chosen and not maps:
            raise not_found("column map")
        given = read_facts(self.files, self.limits, maps)
        if self.context:
            return Facts.joined([read_facts(self.context, self.limits, maps).as_history(), given])
        return given


Write = Callable[[sa.Connection], object]


def once(runtime: Runtime, call: Call, facts: Facts, work: Callable[[], tuple[Reply, Write]]) -> Reply:
    """Do some work and commit what it writes; but for an idempotency key seen before, repeat the first reply."""
    # Of the files' digests and not their bytes, which may hold a password.
    request = repr(
        (call.route, sorted(call.options.items()), len(call.context), [file.digest for file in facts.inputs])
    )
    key = {"organisation": call.caller.organisation, "key": call.idempotency_key}
    digest = hashlib.sha256(request.encode()).hexdigest()
    if call.idempotency_key and (earlier := _earlier_reply(runtime, key, digest)):
        return earlier
    reply, write = work()
    with runtime.engine.begin() as connection:
        kept = {"request_digest": digest, "recorded_at": timestamp(), "status": int(reply.status), "body": reply.body}
        if not call.idempotency_key or insert_if_absent(connection, replies, key | kept):
            write(connection)
            return reply
    return _earlier_reply(runtime, key, digest) or reply


def _earlier_reply(runtime: Runtime, key: Mapping[str, Any], digest: str) -> Reply | None:
    with runtime.engine.connect() as connection:
        earlier = connection.execute(replies.select().filter_by(**key)).first()
    if earlier and earlier.request_digest != digest:
        raise RefusedError(HTTPStatus.CONFLICT, "This Idempotency-Key was used for a different request.")
    return None if earlier is None else Reply(earlier.status, earlier.body)
