"""API keys. Only their digests are kept; a key is 256 random bits, so a plain hash is enough."""

import hashlib
import secrets
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Any

import sqlalchemy as sa

from bidcheck.errors import BidcheckError
from bidcheck.service.store.database import timestamp
from bidcheck.service.store.schema import api_keys


class Role(StrEnum):
    TRADER = "trader"
    AUDITOR = "auditor"
    REGISTRAR = "registrar"


@dataclass(frozen=True)
class Caller:
    organisation: str
    name: str
    roles: frozenset[Role]


_LONGEST_NAME = 200
_EXAMPLE = "\N{NO-BREAK SPACE}(example)"  # not printable, so that no key can be made for it
LOCAL = Caller("local", "local", frozenset(Role))
_ANY_KEY = sa.select(api_keys.c.id).limit(1)
_KEY_IN_USE = api_keys.select().where(api_keys.c.digest == sa.bindparam("digest"), api_keys.c.revoked_at.is_(None))


def at_example_desk(caller: Caller) -> Caller:
    """In an organisation of its own, so that nothing tried there touches real bids."""
    return replace(caller, organisation=caller.organisation.removesuffix(_EXAMPLE) + _EXAMPLE)


def create(connection: sa.Connection, organisation: str, role: Role, name: str | None = None) -> str:
    for text in (organisation, name or role.value):
        if not (text.strip() and text.isprintable() and len(text) <= _LONGEST_NAME):
            raise BidcheckError(f"an organisation or a name is 1 to {_LONGEST_NAME} printable characters")
    key_id = secrets.token_hex(4)
    key = f"bck_{key_id}_{secrets.token_urlsafe(32)}"
    row = {
        "id": key_id,
        "digest": _digest(key),
        "organisation": organisation,
        "role": role.value,
        "name": name or role.value,
    }
    connection.execute(api_keys.insert(), row | {"created_at": timestamp()})
    return key


def revoke(connection: sa.Connection, key_id: str) -> bool:
    in_use = (api_keys.c.id == key_id) & api_keys.c.revoked_at.is_(None)
    return bool(connection.execute(api_keys.update().where(in_use).values(revoked_at=timestamp())).rowcount)


def listing(connection: sa.Connection) -> list[dict[str, Any]]:
    shown = [column for column in api_keys.c if column is not api_keys.c.digest]
    return [dict(row) for row in connection.execute(sa.select(*shown).order_by(api_keys.c.created_at)).mappings()]


def any_made(connection: sa.Connection) -> bool:
    """Revoked keys count, so that revoking the last one does not open the service."""
    return connection.execute(_ANY_KEY).first() is not None


def caller_of(connection: sa.Connection, key: str) -> Caller | None:
    row = connection.execute(_KEY_IN_USE, {"digest": _digest(key)}).first()
    return None if row is None else Caller(row.organisation, f"{row.name} ({row.id})", frozenset([Role(row.role)]))


def _digest(key: str) -> str:
    return hashlib.sha256(key.encode()).hexdigest()
