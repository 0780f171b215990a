"""Which upload a response from NYISO answers, and what it says of each of its records."""

import json
from collections.abc import Iterator
from dataclasses import dataclass

from bidcheck.book.evidence import is_value
from bidcheck.book.responses import is_echo_of
from bidcheck.facts.kinds import DOWNLOAD
from bidcheck.facts.requests import BID_KINDS
from bidcheck.facts.tables import Facts
from bidcheck.files.sources import Upload
from bidcheck.readers import read_facts
from bidcheck.readers.mis.templates import TEMPLATES
from bidcheck.service.drafts.draft import SENDING, TEXT, Draft
from bidcheck.service.drafts.records import Row, Sending, Slot, numbered
from bidcheck.uploading.rows import DELETIONS


@dataclass(frozen=True)
class Unrecorded:
    """An upload that a response answers, though nobody has said that it was sent."""

    day: str
    number: int
    name: str


def response_rows(facts: Facts) -> Iterator[tuple[str, Row]]:
    for kind, table in facts.tables.items():
        if kind in ("refusal", "commitment", "confirmation") or "is_response" in table:
            rows: list[Row] = table.filter(table["origin"].equals(DOWNLOAD)).rows()
            yield from ((kind, row) for row in rows if kind not in (*BID_KINDS, "deletion") or row["is_response"])


class Response:
    """One file's rows, against the uploads of one day's draft."""

    def __init__(self, draft: Draft, rows: list[tuple[str, Row]], digest: str) -> None:
        self._draft, self._rows, self._digest = draft, rows, digest
        fitting = [
            (self._fit(each, answers), each, answers) for each in draft.sendings() if (answers := self._answers(each))
        ]
        best = max(fitting, key=lambda each: each[0], default=None)
        self.sending: Sending | None = best[1] if best else None
        self._found = best[2] if best else {}

    def _answers(self, sending: Sending) -> dict[int, tuple[str, Row]]:
        """By position among its slots."""
        party = self._draft.standing.registry.party
        positions = {
            (party(slot.party), slot.market, slot.hour): position for position, slot in enumerate(sending.slots)
        }
        found: dict[int, tuple[str, Row]] = {}
        for kind, row in self._rows:
            slot = self._draft.standing.slot_of("deletion" if kind == "refusal" else kind, row)
            keys = [
                slot[1:],
                *((party(row.get(name)), "", hour) for name in ("bid_id", "transaction_id") for hour in (0, slot.hour)),
            ]
            if sending.template in _templates(kind, row):
                found |= {positions[key]: (kind, row) for key in keys if key in positions}
        return found

    def _fit(self, sending: Sending, answers: dict[int, tuple[str, Row]]) -> tuple[object, ...]:
        """The one that it answered before; or else the earliest that it repeats, has answers for, and is awaited by."""
        sent = read_facts([Upload(sending.name, self._draft.parts.one(TEXT, numbered(sending.number)).encode())])
        bids = {self._draft.standing.slot_of(kind, row): row for kind in BID_KINDS for row in sent.rows(kind)}
        repeats = all(_repeats(sending.slots[position], bids, *answer) for position, answer in answers.items())
        is_awaited = any(str(position) not in sending.answers for position in answers)
        is_whole = len(answers) == len(sending.slots)
        return (
            self._digest in sending.responses,
            repeats,
            len(answers),
            is_awaited,
            is_whole,
            bool(sending.recorded_at),
            -sending.number,
        )

    @property
    def is_repeat(self) -> bool:
        return bool(self.sending and self._digest in self.sending.responses)

    def keep(self) -> str:
        """Gives what it says, in words."""
        if (sending := self.sending) is None:
            return ""
        reasons = {
            str(position): row["message"] if kind == "refusal" else None
            for position, (kind, row) in self._found.items()
        }
        sending.answers |= reasons
        sending.responses.append(self._digest)
        self._draft.keep(SENDING, numbered(sending.number), vars(sending))
        refused, awaited = sum(why is not None for why in reasons.values()), len(sending.slots) - len(sending.answers)
        rest = f", and says nothing of {awaited:,}" if awaited else ""
        return f"NYISO's response to {sending.name} accepts {len(reasons) - refused:,} and refuses {refused:,}{rest}."


def _templates(kind: str, row: Row) -> list[str]:
    """Those that a row may answer. A refused deletion does not say of which kind."""
    answered = row["refuses"] if kind == "refusal" else kind
    if answered != "deletion":
        return [TEMPLATES[answered]]
    return [DELETIONS[row["deletes"]]] if "deletes" in row else list(DELETIONS.values())


def _repeats(slot: Slot, bids: dict[Slot, Row], kind: str, row: Row) -> bool:
    if slot not in bids:
        return True
    stated = {column: cell for column, cell in row.items() if cell is not None and is_value(slot.kind, column)}
    stated = {column: cell for column, cell in stated.items() if column not in ("poi", "pow")}  # they may be PTIDs
    return is_echo_of(slot.kind, bids[slot], json.loads(row["echo"]) if kind == "refusal" else stated, in_full=False)
