"""The log as a file: an entry to a line.

The first line also states the chain's length and head, so that a file that is cut short does not verify. The first
entry under each rule set carries that set, so that the file can be replayed with no database.
"""

import json
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any

import sqlalchemy as sa

from bidcheck.language.loading import digest_of
from bidcheck.service.store import log

FORMAT = 2


def exported(engine: sa.Engine, organisation: str) -> Iterator[bytes]:
    length, head = log.head_of(engine, organisation)
    added: dict[str, Any] = {"export": {"format": FORMAT, "organisation": organisation, "length": length, "head": head}}
    carried = set()
    for entry in islice(log.entries(engine, organisation), length):
        if entry["ruleset"] not in carried:
            carried.add(entry["ruleset"])
            with engine.connect() as connection:
                added["rule_layers"] = json.loads(log.layers_of(connection, entry["ruleset"]))
        yield json.dumps({**added, **entry}).encode() + b"\n"
        added = {}


class Export:
    def __init__(self, lines: Iterable[bytes]) -> None:
        entries = map(json.loads, filter(bytes.strip, lines))
        first = next(entries, None)
        self.stated: dict[str, Any] | None = first and first.get("export")  # None in an export of format 1
        self.layers: dict[str, str] = {}  # by digest, of the entries read so far
        self._entries = chain([first] if first else [], entries)
        self._lacking: list[int] = []

    def entries(self) -> Iterator[log.Entry]:
        for entry in self._entries:
            if "rule_layers" in entry and digest_of(entry["rule_layers"]) == entry["ruleset"]:
                self.layers[entry["ruleset"]] = json.dumps(entry["rule_layers"])
            if self.stated and entry["ruleset"] not in self.layers:
                self._lacking.append(entry["sequence"])
            yield entry

    def verify(self) -> log.Verification:
        known_head = (self.stated["length"], self.stated["head"]) if self.stated else (0, log.GENESIS)
        result = log.verify_entries(self.entries(), known_head)
        if result.valid and self._lacking:
            return log.Verification(
                False, result.entries, result.head, f"the rules of entry {self._lacking[0]} are missing or altered"
            )
        return result
