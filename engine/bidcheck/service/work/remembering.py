"""What a request recalled, and whether that still holds when its decision is committed."""

import hashlib
from dataclasses import dataclass

import sqlalchemy as sa

from bidcheck.book import recall
from bidcheck.facts.records import tables_to_json
from bidcheck.facts.tables import Facts
from bidcheck.service.store import log
from bidcheck.service.store.context import Remembered


@dataclass(frozen=True)
class Recalled:
    organisation: str
    given: Facts
    most_absent: int | None
    chain_length: int  # before anything was recalled
    digest: str

    def still_holds(self, connection: sa.Connection) -> bool:
        """Locks the organisation's chain, so that the answer stays true until the commit."""
        log.lock(connection, self.organisation)
        if not log.last_change(connection, self.organisation, self.chain_length):
            return True
        store = Remembered(connection, self.organisation)
        return digest_of(recall.bearing_on(store, self.given, most_absent=self.most_absent)[0]) == self.digest


def digest_of(recalled: Facts) -> str:
    return hashlib.sha256(tables_to_json(recalled).encode()).hexdigest()
