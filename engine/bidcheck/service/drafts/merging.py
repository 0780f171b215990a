"""A file's records against those that a draft holds. Where they differ from an edit or another file, a person chooses."""

import hashlib
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace

from bidcheck.language import RuleSet
from bidcheck.service.drafts import fields
from bidcheck.service.drafts.draft import Draft
from bidcheck.service.drafts.records import Entry, Hours, Slot

DRAFT, FILE = "draft", "file"
_NO_BID, _EMPTY = "no bid", "empty"


@dataclass(frozen=True)
class Difference:
    about: str
    in_draft: str
    in_file: str
    origin: str  # of what is in the draft
    suggested: str | None  # None where either may be meant


@dataclass(frozen=True)
class Question:
    id: str  # it changes with the question, so that an answer never settles another
    day: str
    where: Hours
    difference: Difference


class Merge:
    """Of one file into one day's draft."""

    def __init__(self, rules: RuleSet, draft: Draft, file: str, incoming: Mapping[Slot, Entry]) -> None:
        self._rules, self._draft, self._file, self._incoming = rules, draft, file, incoming
        gone = {slot: entry for slot, entry in draft.entries.items() if entry.file == file and slot not in incoming}
        self.still_standing = [slot for slot in gone if slot in draft.standing.bids and gone[slot].original is not None]
        self._gone = [slot for slot, entry in gone.items() if not entry.is_sent]
        asked: defaultdict[tuple[object, tuple[str, ...], Difference], list[Slot]] = defaultdict(list)
        for slot in (*incoming, *self._gone):
            for names, difference in self._differences(slot):
                asked[slot[:3], names, difference].append(slot)
        self.questions, self._asked = list[Question](), list[tuple[str, tuple[str, ...], list[Slot]]]()
        for key, slots in asked.items():
            question_id = hashlib.sha256(repr((key, slots)).encode()).hexdigest()[:16]
            self.questions.append(Question(question_id, draft.parts.day, Hours.of(slots)[0], key[2]))
            self._asked.append((question_id, key[1], slots))

    def _differences(self, slot: Slot) -> list[tuple[tuple[str, ...], Difference]]:
        """Each with the fields that it is about; with none, it is about the whole record."""
        old, new = self._draft.entries.get(slot), self._incoming.get(slot)
        if old is None:
            return []
        edited = fields.differing(slot.kind, old.row, old.original)
        origin = f"edited by {old.edited_by}" if edited else f"from {old.file}" if old.file else "as it stands"
        if new is None or None in (old.row, new.row):
            is_same = (old.row is None) == (new is None or new.row is None)
            is_as_before = new and old.file == self._file and not fields.differing(slot.kind, old.original, new.row)
            ours_is, theirs_is = (_NO_BID if each is None or each.row is None else "a bid" for each in (old, new))
            return (
                []
                if is_same
                else [((), Difference("The whole bid", ours_is, theirs_is, origin, DRAFT if is_as_before else None))]
            )
        ours, theirs, before = (fields.texts(slot.kind, row) for row in (old.row, new.row, old.original))
        differing = fields.differing(slot.kind, old.row, new.row)

        def of_fields(names: list[str], origin: str, suggested: str | None) -> tuple[tuple[str, ...], Difference]:
            about = " | ".join(fields.name_in_words(self._rules, name) for name in names)
            in_draft, in_file = (" | ".join(side.get(name, _EMPTY) for name in names) for side in (ours, theirs))
            return tuple(names), Difference(about, in_draft, in_file, origin, suggested)

        found = [
            of_fields([name], origin, DRAFT if before.get(name) == theirs.get(name) else None)
            for name in differing
            if name in edited
        ]
        rest = [name for name in differing if name not in edited]
        return found + (
            [of_fields(rest, f"from {old.file}", FILE)] if rest and old.file not in ("", self._file) else []
        )

    def entries(self, answers: Mapping[str, str]) -> dict[Slot, Entry | None]:
        """Once every question has its answer."""
        merged: dict[Slot, Entry | None] = dict.fromkeys(self._gone) | dict(self._incoming)
        for question_id, names, slots in self._asked:
            for slot in slots if answers[question_id] == DRAFT else ():
                old, new = self._draft.entries[slot], merged[slot]
                row = fields.with_fields_of(new.row, old.row, list(names)) if new and new.row and old.row else old.row
                by, at = (old.edited_by, old.edited_at) if old.edited_by else (self._draft.who, "")
                merged[slot] = replace(
                    new or replace(old, original=None, file="", place=""), row=row, edited_by=by, edited_at=at
                )
        return {slot: entry for slot, entry in merged.items() if not self._is_settled(slot, entry)}

    def _is_settled(self, slot: Slot, entry: Entry | None) -> bool:
        """What was sent is not sent again unasked, even if NYISO refused it."""
        old = self._draft.entries.get(slot)
        is_settled = old and old.is_sent and (self._draft.refusal(slot) or self._draft.shown(slot) == old.row)
        return bool(
            is_settled
            and old
            and entry
            and entry.file == old.file
            and entry.original == old.original
            and not fields.differing(slot.kind, old.row, entry.row)
        )
