"""One day's draft in hand: its entries over what stands, and the writes that keep a change to it."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property, partial
from typing import Any

import sqlalchemy as sa

from bidcheck.book import recall
from bidcheck.checking import claim, moment_of
from bidcheck.errors import LimitError, Problem
from bidcheck.facts import calendar
from bidcheck.facts.kinds import KINDS, OWN
from bidcheck.facts.requests import BID_KINDS
from bidcheck.facts.tables import Facts, unknown_column
from bidcheck.service.drafts.records import Entry, Row, Sending, Slot, Source, Step, numbered
from bidcheck.service.drafts.standing import Standing
from bidcheck.service.store import drafts, log
from bidcheck.service.store.context import Remembered, index_key
from bidcheck.service.store.database import timestamp
from bidcheck.service.store.drafts import Key, Part, Parts
from bidcheck.service.work.calls import Call, Commit, Write
from bidcheck.service.work.problems import Reply
from bidcheck.tabular import Table
from bidcheck.uploading.sending import SENT_KINDS

FILE_NAME = "the draft"  # of its records, when they are judged; a record's line is its position among them
HEAD, STEP, BEFORE, SENDING, TEXT, SOURCE = "head", "step", "before", "sending", "text", "source"
_LINES = [name for name, kind in KINDS.items() if kind.submission]  # a part for each kind of record and party
_MARKS = ("rows_for_hour", "overruns", "unnamed")  # what a reader saw, and rules warn of
_OF_AN_EARLIER_SENDING = ("submitted_at", "duration_hours", "awaits_confirmation")


def as_drafted(kind: str, row: Row) -> Row:
    """Only what a record states, without its place in an input or its time of sending."""
    gone = {*_OF_AN_EARLIER_SENDING, *(["bid_id"] if kind in BID_KINDS else [])}
    names = KINDS[kind].given_fields.keys() - gone
    kept = {*names, *map(unknown_column, names), *_MARKS, "hour"}
    return {column: cell for column, cell in row.items() if cell is not None and column.partition("#")[0] in kept}


def is_sent_by_hand(slot: Slot, row: Row | None) -> bool:
    """NYISO has no upload template for it."""
    return slot.kind not in SENT_KINDS or (slot.kind == "transaction" and bool(row and row["kind"] != "internal"))


class Draft:
    """With `parties`, only their part of it, and that of the parties whose verdicts are bound up with theirs."""

    def __init__(self, connection: sa.Connection, call: Call, day: int, parties: Collection[str] | None = None) -> None:
        self.call, self.day, organisation = call, day, call.caller.organisation
        self.parts = Parts(connection, organisation, calendar.iso_day(day))
        # These two are read first, so that a change which comes meanwhile shows as one.
        self.last_change = log.last_change(connection, organisation)
        self._head: dict[str, int] = self.parts.one(HEAD) or {"revision": 0, "latest_event": 0, "uploads": 0}
        self.revision = self._head["revision"]
        store = Remembered(connection, organisation)
        self.names = None if parties is None else self._bound_up_with(store, parties)
        self._lines = self.parts.of(*_LINES, names=self.names and set(map(index_key, self.names)))
        self._lines |= self.parts.of("transaction") if self.names else {}
        self.history = self._recalled(store)
        self.standing = Standing(self.history, day)
        self.entries = dict(self._loaded())
        self.changed: set[Slot] = set()
        self._writes: dict[Key, Part] = {}
        if self.history.row_count + len(self.entries) > call.limits.fact_hours:
            raise LimitError(Problem("", None, f"the day is over the limit of {call.limits.fact_hours:,} hourly facts"))

    @classmethod
    def asked_for(cls, connection: sa.Connection, call: Call, parties: Collection[str] | None = None) -> "Draft":
        return cls(connection, call, calendar.day_number(call.options["day"]), parties)

    def _bound_up_with(self, store: Remembered, parties: Collection[str]) -> set[str] | None:
        """Units that share a site; or everyone, for a unit with no awards, since those of others show that it won none."""
        names = store.with_other_names({name.upper() for name in parties})
        awarded = store.parties_with("day_ahead_schedule", [self.parts.day])
        return None if awarded and names.isdisjoint(awarded) else names

    def _recalled(self, store: Remembered) -> Facts:
        if self.names is None:
            return recall.bearing_on(store, self.claim, everyone=True)[0]
        trades = [entry for (kind, _), line in self._lines.items() if kind == "transaction" for *_, entry in line]
        named = [{"subject": name} for name in self.names]
        asked = {
            "supply_hour": named,
            "transaction": [(each["row"] or {}) | {"subject": each["subject"]} for each in trades],
        }
        tables = {kind: Table.of_rows(rows).with_columns(day=self.day) for kind, rows in asked.items() if rows}
        return recall.bearing_on(store, Facts(tables))[0]

    def _loaded(self) -> Iterable[tuple[Slot, Entry]]:
        for (kind, _), line in self._lines.items():
            for market, hour, entry in line:
                yield Slot(kind, self.standing.registry.party(entry["subject"]), market, hour), Entry(**entry)

    @property
    def claim(self) -> Facts:
        return claim(whole_day=self.parts.day)

    @cached_property
    def moment(self) -> datetime:
        """When its bids are taken as sent. That is never before what was already sent or answered."""
        return max(moment_of(self.call.options.get("at")), calendar.local(self._head["latest_event"]))

    @property
    def who(self) -> str:
        """A desk may share a key, so a person can give their own name too."""
        person, key = self.call.options.get("by", "").strip(), self.call.caller.name
        return key if not person else person if key == "local" else f"{person}, {key}"

    def shown(self, slot: Slot) -> Row | None:
        """What is still to be sent; otherwise what stands; otherwise what NYISO refused, so that it can be mended."""
        entry, held = self.entries.get(slot), self.standing.bids.get(slot)
        if entry and (not entry.is_sent or self.standing.agrees(slot, entry.row)):
            return entry.row
        if held is not None:
            return as_drafted(slot.kind, held)
        return entry.row if entry and (self.refusal(slot) or not slot.market) else None

    def refusal(self, slot: Slot) -> str | None:
        """NYISO's reason, while nothing has been sent or drafted in the refused bid's place."""
        entry = self.entries.get(slot)
        is_open = (
            entry.is_sent and not self.standing.agrees(slot, entry.row) if entry else slot not in self.standing.bids
        )
        return self.standing.refusals.get(slot[1:]) if is_open else None

    @property
    def unsent(self) -> dict[Slot, Entry]:
        return {slot: entry for slot, entry in sorted(self.entries.items()) if not entry.is_sent}

    def facts(self, entries: Mapping[Slot, Entry]) -> Facts:
        rows = defaultdict(list)
        for line, (slot, entry) in enumerate(entries.items(), 1):
            place: Row = {"subject": entry.subject, "file": FILE_NAME, "line": line, "origin": OWN, "history": False}
            place |= {"turn": 0, "step": line} | (
                {"day": self.day, "market": slot.market, "hour": slot.hour} if slot.market else {}
            )
            kind, stated = ("deletion", {"deletes": slot.kind}) if entry.row is None else (slot.kind, entry.row)
            rows[kind].append(stated | place)
        return Facts({kind: Table.of_rows(own) for kind, own in rows.items()})

    def steps(self, after: int = 0) -> list[Step]:
        return [Step(**each) for each in self.parts.of(STEP, after=numbered(after)).values()]

    def sendings(self) -> list[Sending]:
        return [Sending(**each) for each in self.parts.of(SENDING).values()]

    def sources(self) -> list[Source]:
        return [Source(**each) for each in self.parts.of(SOURCE).values()]

    def change(self, entries: Mapping[Slot, Entry | None], words: str, *, is_undo: bool = False) -> Step | None:
        """As one step. None takes an entry out, which leaves what stands."""
        before = {slot: self.entries.get(slot) for slot in entries}
        self.put(
            {
                slot: entry and replace(entry, is_sent=self.standing.holds(slot, entry.row))
                for slot, entry in entries.items()
            }
        )
        if not (before := {slot: entry for slot, entry in before.items() if entry != self.entries.get(slot)}):
            return None
        window = self.call.options.get("window", "")
        step = Step(self.revision + 1, self.who, window, timestamp(), words, list(before), is_undo)
        self.keep(STEP, numbered(step.number), vars(step))
        self.keep(BEFORE, numbered(step.number), [entry and vars(entry) for entry in before.values()])
        return step

    def put(self, entries: Mapping[Slot, Entry | None]) -> None:
        for slot, entry in entries.items():
            if entry is None:
                self.entries.pop(slot, None)
            else:
                self.entries[slot] = entry
        self.changed.update(entries)

    def keep(self, sort: str, name: str, body: Any) -> None:
        self._writes[sort, index_key(name)] = Part(body)

    def next_upload_number(self) -> int:
        self._head["uploads"] += 1
        return self._head["uploads"]

    def note_event(self, instant_us: int) -> None:
        self._head["latest_event"] = max(self._head["latest_event"], instant_us)

    @property
    def write(self) -> Write:
        party, rows = self.standing.registry.party, {slot[:2] for slot in self.changed}
        # A line is kept under the name that its party had then, which a later registration may have changed.
        parts = {key: Part(None) for key, line in self._lines.items() if (key[0], party(line[0][2]["subject"])) in rows}
        lines: defaultdict[Key, list[Any]] = defaultdict(list)
        for slot, entry in self.entries.items():
            if slot[:2] in rows:
                lines[slot.kind, index_key(slot.party)].append([slot.market, slot.hour, vars(entry)])
        parts |= {key: Part(line, sum(not entry["is_sent"] for *_, entry in line)) for key, line in lines.items()}
        parts[HEAD, ""] = Part(self._head | {"revision": self.revision + 1})
        return partial(
            drafts.write, organisation=self.parts.organisation, day=self.parts.day, parts=parts | self._writes
        )


@dataclass(frozen=True)
class Unchanged:
    """That nobody has changed these drafts, or what is remembered, since they were read."""

    organisation: str
    revisions: dict[str, int]  # by day
    last_change: int

    def still_holds(self, connection: sa.Connection) -> bool:
        log.lock(connection, self.organisation)
        return not log.last_change(connection, self.organisation, self.last_change) and all(
            revision_of(Parts(connection, self.organisation, day)) == revision
            for day, revision in self.revisions.items()
        )


def revision_of(parts: Parts) -> int:
    return int((parts.one(HEAD) or {}).get("revision", 0))


def committed(reply: Reply, changed: Sequence[Draft], more: Iterable[Write] = ()) -> Commit:
    revisions = {each.parts.day: each.revision for each in changed}
    basis = Unchanged(changed[0].parts.organisation, revisions, min(each.last_change for each in changed))
    return Commit(reply, [*more, *(each.write for each in changed)], basis)
