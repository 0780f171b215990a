"""What every piece of work needs: the rules, the database, and who asked for what."""

import hashlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from http import HTTPStatus
from typing import Any, Protocol

import sqlalchemy as sa

from bidcheck.facts.tables import Facts
from bidcheck.files.sources import Upload
from bidcheck.language import RuleSet, rule_set_of
from bidcheck.language.entries import Layer
from bidcheck.limits import MEGABYTE, Limits
from bidcheck.readers import read_with_context
from bidcheck.readers.choices import Maps, maps_of
from bidcheck.service.store import column_maps, log
from bidcheck.service.store.database import insert_if_absent, open_database, timestamp, writing
from bidcheck.service.store.keys import Caller
from bidcheck.service.store.schema import replies
from bidcheck.service.work import permissions
from bidcheck.service.work.problems import RefusedError, Reply, not_found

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
    root_path: str = ""  # under which a proxy serves it
    metrics_token: str | None = None
    has_metrics: bool = True
    rules_file: str | None = None  # holds the digest of the rules in force, once they have been reloaded
    is_own_process: bool = False  # so it may log to standard error, and end the process


@dataclass(frozen=True)
class Runtime:
    rules: RuleSet
    engine: sa.Engine

    @classmethod
    def open(cls, settings: Settings) -> "Runtime":
        return cls(rule_set_of(settings.rule_layers), open_database(settings.database))

    def under(self, digest: str) -> "Runtime":
        """With another of the stored rule sets."""
        if digest == self.rules.digest:
            return self
        with self.engine.connect() as connection:
            return Runtime(log.rules_of(connection, digest), self.engine)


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

    def read(self, runtime: Runtime, action: str, own_maps: Maps = ()) -> Facts:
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
        maps += maps_of(None, self.options.get("skip_sheet", ()), self.options.get("round", False))
        given = read_with_context(self.files, self.context, self.limits, [*maps, *own_maps])
        permissions.refuse_forbidden_facts(action, self.caller, given.tables)
        return given


Write = Callable[[sa.Connection], object]  # a partial of a module's function, so that it can cross between processes


class Basis(Protocol):
    """What some writes rest on."""

    def still_holds(self, connection: sa.Connection) -> bool: ...


class OvertakenError(Exception):
    """Another request was committed first, so the work must be done again."""


@dataclass(frozen=True)
class Commit:
    """A reply that may be given only once some writes are committed."""

    reply: Reply
    writes: Sequence[Write]
    basis: Basis | None = None
    key: Mapping[str, Any] | None = None  # of the stored reply, for a request with an idempotency key
    request_digest: str = ""

    def done(self, engine: sa.Engine) -> Reply:
        """Raises OvertakenError, and writes nothing, if the basis has changed."""
        kept = {"request_digest": self.request_digest, "recorded_at": timestamp()}
        with writing(engine) as connection:
            if self.key is None or insert_if_absent(
                connection, replies, {**self.key, **kept, "status": int(self.reply.status), "body": self.reply.body}
            ):
                if self.basis and not self.basis.still_holds(connection):
                    raise OvertakenError
                for write in self.writes:
                    write(connection)
                return self.reply
        return _earlier_reply(engine, self.key, self.request_digest) or self.reply


def once(runtime: Runtime, call: Call, facts: Facts, work: Callable[[], Commit]) -> Reply | Commit:
    """Do some work; but for an idempotency key seen before, repeat the first reply."""
    if not call.idempotency_key:
        return work()
    # Of the files' digests and not their bytes, which may hold a password.
    request = repr(
        (call.route, sorted(call.options.items()), len(call.context), [file.digest for file in facts.inputs])
    )
    key = {"organisation": call.caller.organisation, "key": call.idempotency_key}
    digest = hashlib.sha256(request.encode()).hexdigest()
    return _earlier_reply(runtime.engine, key, digest) or replace(work(), key=key, request_digest=digest)


def _earlier_reply(engine: sa.Engine, key: Mapping[str, Any], digest: str) -> Reply | None:
    with engine.connect() as connection:
        earlier = connection.execute(replies.select().filter_by(**key)).first()
    if earlier and earlier.request_digest != digest:
        raise RefusedError(HTTPStatus.CONFLICT, "This Idempotency-Key was used for a different request.")
    return None if earlier is None else Reply(earlier.status, earlier.body)
