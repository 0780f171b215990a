"""What NYISO holds for a day, slot by slot, as far as the service knows."""

from functools import cached_property

from bidcheck.book.standing import Book, last_in_each_slot
from bidcheck.facts.requests import BID_KINDS
from bidcheck.facts.tables import Facts, unknown_column
from bidcheck.service.drafts import fields
from bidcheck.service.drafts.records import Row, Slot
from bidcheck.uploading.rows import NOT_SENT

PartyHour = tuple[str, int]


class Standing:
    def __init__(self, history: Facts, day: int) -> None:
        self._history, self._day = history, day
        self._book = Book.of(history).taken_as_accepted()
        self.registry = self._book.registry

    @cached_property
    def bids(self) -> dict[Slot, Row]:
        return self.bids_on(self._day)

    def bids_on(self, day: int) -> dict[Slot, Row]:
        return {
            self.slot_of(kind, row): row
            for kind in BID_KINDS
            if kind in self._book.tables
            for row in self._book.standing(kind, day).rows()
        }

    def slot_of(self, kind: str, row: Row) -> Slot:
        party = self.registry.party(row["subject"])
        if kind in (*BID_KINDS, "deletion"):
            return Slot(row.get("deletes") or kind, party, row["market"], row["hour"])
        return Slot(kind, party, "", row.get("hour") or row.get("bid_hour") or 0)

    def hourly(self, kind: str, name: str) -> dict[PartyHour, int]:
        """One amount of the awards, say, for each party and hour of the day that has it."""
        if (table := self._book.tables.get(kind)) is None:
            return {}
        table = last_in_each_slot(table.filter(table["day"].equals(self._day)))
        rows = table.tuples(table["subject"].mapped(self.registry.party), "hour", table.get(name))
        return {(party, hour): amount or 0 for party, hour, amount in rows}

    @cached_property
    def units(self) -> dict[str, Row]:
        """The registration in force on the day, by party."""
        rows = self._book.tables["resource"].rows() if "resource" in self._book.tables else []
        return {self.registry.party(row["subject"]): row for row in rows if (row.get("valid_from") or 0) <= self._day}

    @cached_property
    def refusals(self) -> dict[tuple[str, str, int], str]:
        """NYISO's last reason, by party, market and hour."""
        rows: list[Row] = self._history.rows("refusal")
        return {(self.registry.party(row["subject"]), row["market"], row["hour"]): row["message"] for row in rows}

    def holds(self, slot: Slot, row: Row | None) -> bool:
        """Whether to send it would change nothing."""
        held = self.bids.get(slot)
        if held is None or row is None:
            return held is row and slot.kind in BID_KINDS
        return not self.changes(slot.kind, held, row)

    def agrees(self, slot: Slot, row: Row | None) -> bool:
        """As far as is known: NYISO's downloads do not carry every field."""
        held = self.bids.get(slot)
        if held is None or row is None:
            return self.holds(slot, row)
        return all(held.get(unknown_column(name)) for name in self.changes(slot.kind, held, row))

    def changes(self, kind: str, one: Row, other: Row) -> list[str]:
        """The fields in which their uploads would differ."""
        names = (name for name in fields.differing(kind, one, other) if name not in NOT_SENT)
        party = self.registry.party
        return [name for name in names if name not in ("poi", "pow") or party(one.get(name)) != party(other.get(name))]
