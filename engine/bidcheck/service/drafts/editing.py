"""Changes that a person makes to a draft. Each is one step, and is judged before the reply."""

from dataclasses import replace
from http import HTTPStatus
from typing import Annotated, Literal

from pydantic import AwareDatetime, BaseModel, ConfigDict, Field

from bidcheck.book.amendments import carried, cleared_in_real_time
from bidcheck.errors import InputError, Problem, first_of
from bidcheck.facts import calendar
from bidcheck.facts.fields import TEXT
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.notation import PLAIN
from bidcheck.language import RuleSet
from bidcheck.reports.report import plural
from bidcheck.service.drafts import fields
from bidcheck.service.drafts.draft import BEFORE, SOURCE, STEP, Draft, committed
from bidcheck.service.drafts.records import Entry, Hours, Row, Slot, Step, numbered
from bidcheck.service.drafts.view import ListedStep, reply_of, view_of
from bidcheck.service.drafts.wording import problem_text
from bidcheck.service.judging.deadlines import day_ahead_close
from bidcheck.service.store.database import timestamp
from bidcheck.service.work.calls import Call, Commit, Runtime
from bidcheck.service.work.problems import RefusedError, Reply, not_found

YESTERDAY = "the day before"  # in the place of a file
_MOST_CHANGES = 20_000
_OF_A_CONTRACT = ["kind", "poi", "pow", "source_owner", "sink_owner", "service"]  # the same in each of its hours
Changed = dict[Slot, Entry | None]
Typed = Annotated[str, Field(max_length=2_000)]


class Change(BaseModel):
    """For one hour of one row of the grid; or, with no market, for all of a party's records of a kind that is no bid."""

    model_config = ConfigDict(extra="forbid")

    kind: str = Field(json_schema_extra={"enum": [name for name, kind in KINDS.items() if kind.submission]})
    subject: Typed
    market: Literal["DA", "RT", ""]
    hour: AwareDatetime | None = None
    values: dict[Typed, Typed] = Field({}, description="By field, as typed. An empty text empties the field.")
    like: AwareDatetime | None = Field(
        None, description="An hour of the same row whose whole bid this one takes first."
    )


class Edit(BaseModel):
    model_config = ConfigDict(extra="forbid")

    action: Literal["set", "real_time", "delete", "discard", "copy_yesterday"] = Field(
        description="`real_time` bids Day-Ahead hours in real time, `discard` goes back to what stands, and "
        "`copy_yesterday` with no changes fills every empty Day-Ahead hour."
    )
    changes: list[Change] = Field([], max_length=_MOST_CHANGES)
    seen: int = Field(
        ge=0,
        lt=10**9,
        description="The revision that was on view. If another window has changed these hours since, 409.",
    )


def edit(runtime: Runtime, call: Call) -> Reply | Commit:
    asked: Edit = call.options["edit"]
    is_narrow = asked.changes and all(each.kind != "transaction" for each in asked.changes)
    with runtime.engine.connect() as connection:
        draft = Draft.asked_for(connection, call, {_subject(each) for each in asked.changes} if is_narrow else None)
        editor = _Editor(runtime.rules, draft)
        try:
            changed, words = editor.actions[asked.action](asked.changes)
        except InputError as error:
            raise RefusedError(HTTPStatus.UNPROCESSABLE_ENTITY, "\n".join(map(problem_text, error.problems))) from error
        others = [step for step in draft.steps(asked.seen) if step.window != call.options["window"]]
        _refuse_overlap(others, {*changed, *editor.started_from}, "Nothing was changed. Since you last saw these hours")
        return _done(runtime, draft, draft.change(changed, words), words)


def undo(runtime: Runtime, call: Call) -> Reply | Commit:
    number = call.options["step"]
    with runtime.engine.connect() as connection:
        draft = Draft.asked_for(connection, call)
        steps = draft.steps(number - 1)
        step, later = next(iter(steps), None), steps[1:]
        if step is None or step.number != number or step.is_undo or step.undone_by:
            raise not_found("change to undo")
        in_force = [each for each in later if not (each.is_undo or each.undone_by)]
        _refuse_overlap(in_force, set(step.slots), "Undo the later change first. In these hours")
        before, party = draft.parts.one(BEFORE, numbered(number)), draft.standing.registry.party
        changed = {
            slot._replace(party=party(slot.party)): entry and Entry(**entry)
            for slot, entry in zip(step.slots, before, strict=True)
        }
        draft.keep(STEP, numbered(number), vars(replace(step, undone_by=draft.who)))
        undoing = draft.change(changed, f"Undid: {step.words}", is_undo=True)
        for name in {each.name for each in draft.sources()} - {entry.file for entry in draft.entries.values()}:
            draft.keep(SOURCE, name, None)
        return _done(runtime, draft, undoing or step, f"Undid: {step.words}")


def _subject(change: Change) -> str:
    try:
        return str(TEXT.read(change.subject, PLAIN))
    except ValueError as error:
        raise InputError(Problem("", None, str(error), "the name")) from error


def _refuse_overlap(steps: list[Step], slots: set[Slot], lead: str) -> None:
    if overlapping := [step for step in steps if not slots.isdisjoint(step.slots)]:
        told = "; ".join(_who_changed(step, slots) for step in overlapping[-3:])
        raise RefusedError(HTTPStatus.CONFLICT, f"{lead}, {told}.")


def _who_changed(step: Step, slots: set[Slot]) -> str:
    parties = first_of([each.party for each in Hours.of(slots.intersection(step.slots))])
    return f"{'someone' if step.by == 'local' else step.by} changed {parties} ({step.words})"


def _done(runtime: Runtime, draft: Draft, step: Step | None, words: str) -> Reply | Commit:
    view = view_of(runtime.rules, draft)
    if step is None:
        return reply_of(replace(view, said=words if YESTERDAY in words else "That changes nothing"))
    view.version, view.said = replace(view.version, revision=draft.revision + 1), words
    view.steps = [] if step.is_undo else [ListedStep.of(step)]
    return committed(reply_of(view), [draft])


def copied(kind: str, row: Row, subject: str, day: int, origin: str) -> Entry:
    """A bid of another day, for the same hour of this one."""
    values = carried(KINDS[kind], row, day) | {"day": day}
    return Entry(subject, values, values, origin, origin)


class _Editor:
    """Each action gives the entries that it changes, and what it did in words."""

    def __init__(self, rules: RuleSet, draft: Draft) -> None:
        self._rules, self._draft = rules, draft
        self._parsed: dict[tuple[object, ...], Row] = {}
        self.started_from: set[Slot] = set()
        self.actions = {
            "set": self.typed,
            "real_time": self.real_time,
            "delete": self.delete,
            "discard": self.discard,
            "copy_yesterday": self.copy_yesterday,
        }

    def typed(self, changes: list[Change]) -> tuple[Changed, str]:
        changed: Changed = {}
        for change in changes:
            slot = self._slot(change)
            earlier = changed.get(slot)
            base = earlier.row if earlier else self._start(slot, change)
            if base is not None or any(map(str.strip, change.values.values())):
                changed[slot] = self._edited(slot, change, self._with_typed(base or self._blank(slot), change))
        return changed, self._typed_in_words(changes) or "Filled across"

    def real_time(self, changes: list[Change]) -> tuple[Changed, str]:
        """What was typed over a Day-Ahead bid that has closed can only be meant for real time, so it moves there."""
        changed: Changed = {}
        closes_at = day_ahead_close(self._rules, self._draft.day)
        has_closed = closes_at is not None and closes_at < calendar.instant(self._draft.moment)
        for change in changes:
            slot = self._slot(change)._replace(market="DA")
            real_time, entry = slot._replace(market="RT"), self._draft.entries.get(slot)
            if slot.kind == "load_bid":
                raise InputError(Problem("", None, "Load is bid Day-Ahead only."))
            is_moved = has_closed and entry is not None and not entry.is_sent
            base = self._start(real_time, change)
            if not (is_moved or change.values):
                self._refuse_other_real_time_bid(change.subject, slot, real_time)
            if is_moved and entry and entry.row and base:
                typed = fields.differing(slot.kind, entry.row, self._draft.standing.bids.get(slot))
                base = fields.with_fields_of(base, self._in_real_time(slot.kind, entry.row), typed)
            if base is None and not change.values:
                continue
            changed[real_time] = self._edited(real_time, change, self._with_typed(base or self._blank(slot), change))
            changed |= {slot: None} if is_moved else {}
        if not changed:
            raise InputError(Problem("", None, "These hours have no Day-Ahead bid to start from. Type the bid first."))
        return changed, ": ".join(filter(None, ["Bid in Real-Time", self._typed_in_words(changes)]))

    def _refuse_other_real_time_bid(self, name: str, day_ahead: Slot, real_time: Slot) -> None:
        """To keep it would leave the hour unlike the others, and to replace it would lose it."""
        theirs, ours = self._draft.shown(real_time), self._draft.shown(day_ahead)
        if theirs and ours and fields.differing(day_ahead.kind, theirs, self._in_real_time(day_ahead.kind, ours)):
            cause = (
                f"Nothing was changed. {name} has another Real-Time bid already from "
                f"{calendar.local(real_time.hour):%H:%M}. Change that in its own row, or leave its hour out."
            )
            raise InputError(Problem("", None, cause))

    def delete(self, changes: list[Change]) -> tuple[Changed, str]:
        bid = [(slot, each) for each in changes if self._draft.shown(slot := self._slot(each)) is not None]
        return {slot: self._edited(slot, change, None) for slot, change in bid}, "Deleted the bid"

    def discard(self, changes: list[Change]) -> tuple[Changed, str]:
        party = self._draft.standing.registry.party
        rows = {(each.kind, party(each.subject), "") for each in changes if not each.market}
        slots = {self._slot(each) for each in changes if each.market} | {
            slot for slot in self._draft.entries if slot[:3] in rows
        }
        is_open = [
            slot
            for slot in slots & self._draft.entries.keys()
            if not self._draft.entries[slot].is_sent or self._draft.refusal(slot)
        ]
        return dict.fromkeys(is_open), "Discarded what was not sent"

    def copy_yesterday(self, changes: list[Change]) -> tuple[Changed, str]:
        """The hours that have a bid to copy. For the whole desk, those that are bid already are left alone."""
        draft = self._draft
        held = draft.standing.bids_on(draft.day - calendar.DAY)
        rows = sorted({slot[:2] for slot in held})
        wanted = list(map(self._slot, changes)) or [
            Slot(*row, "DA", hour) for row in rows for hour in calendar.hours_of(draft.day)
        ]
        found = {
            slot: row
            for slot in wanted
            if (row := held.get(slot._replace(hour=calendar.same_hour_day_before(slot.hour))))
        }
        taken = {slot: row for slot, row in found.items() if changes or draft.shown(slot) is None}
        changed: Changed = {
            slot: copied(slot.kind, row, row["subject"], draft.day, YESTERDAY) for slot, row in taken.items()
        }
        if not found:
            return (
                {},
                f"No bid stands for {'these hours of ' if changes else ''}{YESTERDAY}. Only what was recorded as sent is copied",
            )
        left = f", and left {len(found) - len(taken):,} that had a bid already" if len(taken) < len(found) else ""
        if empty := sum(slot not in found and draft.shown(slot) is None for slot in wanted):
            left += f". {plural(empty, 'hour')} had no bid to copy, and {'is' if empty == 1 else 'are'} still empty"
        has_level = any(row.get("beginning_energy_mwh") is not None for row in taken.values())
        caution = ". Check each storage unit's Beginning Energy Level, which is copied too" if has_level else ""
        return changed, f"Copied {plural(len(taken), 'hour')} from {YESTERDAY}{left}{caution}"

    def _slot(self, change: Change) -> Slot:
        hour = calendar.instant(change.hour) if change.hour else 0
        is_bid = change.kind in KINDS and KINDS[change.kind].bid
        if not (is_bid and change.market and hour in calendar.hours_of(self._draft.day)):
            raise InputError(Problem("", None, "A change is for a bid, in one market and one hour of the draft's day."))
        return Slot(change.kind, self._draft.standing.registry.party(_subject(change)), change.market, hour)

    def _start(self, slot: Slot, change: Change) -> Row | None:
        """The bid that a change starts from. An empty Real-Time hour starts from its Day-Ahead bid."""
        source = slot._replace(hour=calendar.instant(change.like)) if change.like else slot
        self.started_from.add(source)
        if (row := self._draft.shown(source)) is not None or slot.market == "DA":
            return row
        self.started_from.add(source := source._replace(market="DA"))
        row = self._draft.shown(source)
        return row and self._in_real_time(slot.kind, row)

    def _in_real_time(self, kind: str, row: Row) -> Row:
        day = self._draft.day
        return carried(KINDS[kind], row | {"day": day}, day, cleared_in_real_time(KINDS[kind], self._rules))

    def _blank(self, slot: Slot) -> Row:
        if slot.kind != "transaction":
            return {}
        others = (
            self._draft.shown(Slot(*slot[:2], market, hour))
            for market in ("DA", "RT")
            for hour in calendar.hours_of(self._draft.day)
        )
        return fields.with_fields_of({}, next(filter(None, others), {"kind": "internal"}), _OF_A_CONTRACT)

    def _with_typed(self, base: Row, change: Change) -> Row:
        if (key := (change.kind, *change.values.items())) not in self._parsed:
            self._parsed[key] = fields.parsed(self._rules, change.kind, change.values)
        row = fields.with_fields_of(base, self._parsed[key], list(change.values))
        return {column: cell for column, cell in row.items() if column != "rows_for_hour"}

    def _edited(self, slot: Slot, change: Change, row: Row | None) -> Entry:
        draft = self._draft
        shown, entry = draft.shown(slot), draft.entries.get(slot)
        if entry is None or entry.row != shown:  # it starts from what stands
            held = draft.standing.bids.get(slot)
            entry = Entry(held["subject"] if held else _subject(change), shown, shown)
        if (row is None) == (shown is None) and not fields.differing(slot.kind, row, shown) and slot in draft.entries:
            return entry
        return replace(entry, row=row, edited_by=draft.who, edited_at=timestamp())

    def _typed_in_words(self, changes: list[Change]) -> str:
        typed: dict[str, dict[str, None]] = {}
        for change in changes:
            for name, text in change.values.items():
                typed.setdefault(fields.name_in_words(self._rules, name), {})[text.strip() or "emptied"] = None
        return ", ".join(
            f"{name} {next(iter(texts)) if len(texts) == 1 else 'hour by hour'}" for name, texts in typed.items()
        )
