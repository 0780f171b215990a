"""A file's records against those that a draft holds. Where they differ from an edit or another file, a person chooses."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace

from bidcheck.language import RuleSet
from bidcheck.service.drafts import fields
from bidcheck.service.drafts.draft import Draft
from bidcheck.service.drafts.questions import DRAFT, FILE, Difference, Question
from bidcheck.service.drafts.records import Entry, Slot
from bidcheck.service.drafts.saves import are_saves_of_one

_NO_BID, _EMPTY = "no bid", "empty"


class Merge:
    """Of one file into one day's draft."""

    def __init__(self, rules: RuleSet, draft: Draft, file: str, incoming: Mapping[Slot, Entry]) -> None:
        self._rules, self._draft, self._file, self._incoming = rules, draft, file, incoming
        saves = {file} | {
            entry.file
            for slot, entry in draft.entries.items()
            if slot in incoming and are_saves_of_one(entry.file, file)
        }
        self._gone = [
            slot
            for slot, entry in draft.entries.items()
            if entry.file in saves and slot not in incoming and (not entry.is_sent or slot in draft.standing.bids)
        ]
        self.is_as_before = not self._gone and all(
            (old := draft.entries.get(slot)) and old.original == new.original for slot, new in incoming.items()
        )
        asked: defaultdict[tuple[object, tuple[str, ...], Difference], list[Slot]] = defaultdict(list)
        for slot in (*incoming, *self._gone):
            for names, difference in self._differences(slot):
                asked[slot[:3], names, difference].append(slot)
        self.questions, self._asked = list[Question](), list[tuple[str, tuple[str, ...], list[Slot]]]()
        for (_, names, difference), slots in asked.items():
            self.questions.append(question := Question.of(draft.parts.day, slots, difference))
            self._asked.append((question.id, names, slots))

    def _differences(self, slot: Slot) -> list[tuple[tuple[str, ...], Difference]]:
        """Each with the fields that it is about; with none, it is about the whole record."""
        old, new = self._draft.entries.get(slot), self._incoming.get(slot)
        if old is None:
            return []
        edited = fields.differing(slot.kind, old.row, old.original)
        origin = (
            f"hour last edited by {old.edited_by}" if edited else f"from {old.file}" if old.file else "as it stands"
        )
        origin += "; NYISO refused it" if self._draft.refusal(slot) else ""
        if new is None or None in (old.row, new.row):
            is_same = (old.row is None) == (new is None or new.row is None)
            is_as_before = new and old.file == self._file and not fields.differing(slot.kind, old.original, new.row)
            ours_is, theirs_is = (_NO_BID if each is None or each.row is None else "a bid" for each in (old, new))
            theirs_is += (
                ", so delete the one that was sent"
                if theirs_is == _NO_BID and slot in self._draft.standing.bids
                else ""
            )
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
        merged = {slot: self._without_bid(slot) for slot in self._gone} | dict(self._incoming)
        for question_id, names, slots in self._asked:
            for slot in slots if answers[question_id] == DRAFT else ():
                old = self._draft.entries[slot]
                new = merged[slot] if slot in self._incoming else None  # with the fields that were kept so far
                if new is None and old.is_sent:
                    merged[slot] = replace(old, file="", place="")
                    continue
                row = fields.with_fields_of(new.row, old.row, list(names)) if new and new.row and old.row else old.row
                by, at = (old.edited_by, old.edited_at) if old.edited_by else (self._draft.who, "")
                merged[slot] = replace(
                    new or replace(old, original=None, file="", place=""), row=row, edited_by=by, edited_at=at
                )
        return {slot: entry for slot, entry in merged.items() if not self._is_settled(slot, entry)}

    def _without_bid(self, slot: Slot) -> Entry | None:
        """A deletion, if a bid stands. A deletion that only the file had asked for is taken back."""
        old = self._draft.entries[slot]
        if old.row is None:
            return old if old.original else None
        return Entry(old.subject, None, None) if slot in self._draft.standing.bids else None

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
