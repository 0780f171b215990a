"""A draft as the page shows it: a row for each party and market, and a cell for each hour."""

import json
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime, timedelta

from bidcheck.checking import moment_of
from bidcheck.facts import calendar
from bidcheck.facts.fixed import fixed_text
from bidcheck.facts.kinds import DOWNLOAD, KINDS
from bidcheck.facts.resources import is_bus
from bidcheck.language import RuleSet
from bidcheck.service.drafts import fields
from bidcheck.service.drafts.draft import Draft, is_sent_by_hand, revision_of
from bidcheck.service.drafts.records import Hours, Sending, Slot, Source, Step
from bidcheck.service.drafts.standing import PartyHour
from bidcheck.service.drafts.verdicts import NOTICE, REFUSED, STATES, DraftVerdicts, Remark
from bidcheck.service.judging.deadlines import day_ahead_close
from bidcheck.service.store import drafts, log
from bidcheck.service.store.drafts import Parts
from bidcheck.service.work.calls import Call, Runtime
from bidcheck.service.work.problems import Reply

UNSENT, BY_HAND, SENT, ACCEPTED, EMPTY = "unsent", "by hand", "sent", "accepted", "empty"
_ORDER_OF_KINDS = ("supply_bid", "load_bid", "transaction")
_STEPS_LISTED = 500
_CLOCKS_DIFFER_BY = timedelta(minutes=5)
_MEND_REFUSED = "Mend what NYISO's message names, and send it again."


@dataclass(frozen=True)
class DraftCell:
    values: dict[str, str] | None  # None where there is no bid
    status: str  # unsent, by hand, sent, accepted or empty
    state: str | None  # that of its gravest remark, other than a notice
    remarks: list[int]  # positions among the row's
    edited: list[str]  # fields
    source: str


@dataclass(frozen=True)
class DraftRow:
    """One that has no market is a record that is no bid, and has a cell for each of its entries."""

    kind: str
    party: str
    market: str
    subject: str
    sort: str  # of the registration; empty if there is none
    cells: list[DraftCell]
    remarks: list[Remark]
    figures: dict[str, list[str]]  # awards, derates and the obligation, in MW for each hour


@dataclass(frozen=True)
class ListedStep:
    number: int
    by: str
    window: str
    at: str
    words: str
    where: list[Hours]
    undone_by: str

    @classmethod
    def of(cls, step: Step) -> "ListedStep":
        return cls(step.number, step.by, step.window, step.at, step.words, Hours.of(step.slots), step.undone_by)


@dataclass(frozen=True)
class ListedUpload:
    number: int
    name: str
    records: int
    downloaded_by: str
    downloaded_at: str
    recorded_by: str
    recorded_at: str
    is_ahead: bool  # it was judged as sent at a time that is still to come
    is_outdated: bool  # the draft has changed, in its hours, since it was written
    accepted: int
    refused: int
    awaited: list[Hours]


@dataclass(frozen=True)
class DraftVersion:
    """Either changes when what the page shows may have."""

    revision: int
    last_change: int  # to what is remembered


@dataclass
class DraftView:
    """Where it is not `whole`, it has only the rows of the `parties`, and the step that changed them."""

    day: str
    version: DraftVersion
    judged_at: str
    whole: bool
    parties: list[str]
    rows: list[DraftRow]
    steps: list[ListedStep]
    said: str = ""  # what a change did
    hours: list[str] = field(default_factory=list)
    day_ahead_closes_at: str | None = None
    uploads: list[ListedUpload] = field(default_factory=list)
    files: list[Source] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    is_judged_later: bool = False  # than was asked, since something was sent or answered at a later time
    unsent_days: dict[str, int] = field(default_factory=dict)


def reply_of(content: object) -> Reply:
    return Reply(200, json.dumps(content, default=vars))


def show(runtime: Runtime, call: Call) -> Reply:
    """A view, and no decision, so it is not logged."""
    with runtime.engine.connect() as connection:
        draft = Draft.asked_for(connection, call)
        view, steps = view_of(runtime.rules, draft), draft.steps()
        view.steps = [ListedStep.of(step) for step in steps if not step.is_undo][-_STEPS_LISTED:]
        view.uploads, view.files = [_listed(each, steps) for each in draft.sendings()], draft.sources()
        view.unsent_days = drafts.unsent_by_day(connection, call.caller.organisation)
    closes_at = day_ahead_close(runtime.rules, draft.day)
    view.day_ahead_closes_at = calendar.iso_time(closes_at) if closes_at else None
    view.is_judged_later = draft.moment > moment_of(call.options.get("at")) + _CLOCKS_DIFFER_BY
    view.hours = list(map(calendar.iso_time, calendar.hours_of(draft.day)))
    return reply_of(view)


def version(runtime: Runtime, call: Call) -> Reply:
    with runtime.engine.connect() as connection:
        parts = Parts(connection, call.caller.organisation, call.options["day"].isoformat())
        return reply_of(DraftVersion(revision_of(parts), log.last_change(connection, parts.organisation)))


def view_of(rules: RuleSet, draft: Draft) -> DraftView:
    verdicts = DraftVerdicts(rules, draft)
    rows = _Rows(draft, verdicts).all()
    parties = sorted(set(map(draft.standing.registry.party, draft.names or ())))
    rows = [row for row in rows if draft.names is None or (row.party in parties and row.kind != "transaction")]
    at_hand = DraftVersion(draft.revision, draft.last_change)
    return DraftView(
        draft.parts.day, at_hand, draft.moment.isoformat(), draft.names is None, parties, rows, [], notes=verdicts.notes
    )


def _listed(sending: Sending, steps: list[Step]) -> ListedUpload:
    changed = {slot for step in steps if step.number > sending.revision for slot in step.slots}
    refused = sum(why is not None for why in sending.answers.values())
    return ListedUpload(
        sending.number,
        sending.name,
        len(sending.slots),
        sending.downloaded_by,
        sending.downloaded_at,
        sending.recorded_by,
        sending.recorded_at,
        datetime.fromisoformat(sending.judged_at) > moment_of(None) + _CLOCKS_DIFFER_BY,
        not changed.isdisjoint(sending.slots),
        len(sending.answers) - refused,
        refused,
        Hours.of(slot for position, slot in enumerate(sending.slots) if str(position) not in sending.answers),
    )


class _Rows:
    def __init__(self, draft: Draft, verdicts: DraftVerdicts) -> None:
        self._draft, self._standing, self._verdicts = draft, draft.standing, verdicts
        self._hours = calendar.hours_of(draft.day)
        self._figures: dict[str, dict[PartyHour, int]] = {
            "award": draft.standing.hourly("day_ahead_schedule", "energy_mw"),
            "derate": draft.standing.hourly("derate", "derated_mw"),
            "obligation": verdicts.owed_mw,
        }

    def all(self) -> list[DraftRow]:
        """Every registered unit has its Day-Ahead row, and so has whatever bids in real time."""
        subjects = {slot[:3]: row["subject"] for slot, row in self._standing.bids.items()}
        others = defaultdict(list)
        for slot, entry in sorted(self._draft.entries.items()):
            if not slot.market:
                others[slot[:3]].append(slot)
            if not entry.is_sent or entry.row is not None:
                subjects[slot[:3]] = entry.subject
        subjects |= {(kind, party, "DA"): name for (kind, party, market), name in subjects.items() if market == "RT"}
        for party, unit in self._standing.units.items():
            if unit.get("kind") != "trading_hub":
                kind = "load_bid" if is_bus(unit.get("kind"), unit.get("bus_qualified.energy")) else "supply_bid"
                subjects[kind, party, "DA"] = unit["subject"]
        keys = sorted(subjects, key=lambda key: ([*_ORDER_OF_KINDS, key[0]].index(key[0]), *key))
        return [self._row(others.get(key) or [Slot(*key, hour) for hour in self._hours], subjects[key]) for key in keys]

    def _row(self, slots: list[Slot], subject: str) -> DraftRow:
        kind, party, market, _ = slots[0]
        remarks: dict[Remark, int] = {}
        cells = [self._cell(slot, remarks) for slot in slots]
        amounts = {name: [own.get((party, hour)) for hour in self._hours] for name, own in self._figures.items()}
        figures = {
            name: [
                "" if mw is None else fixed_text(round(max(mw, 0) if name == "obligation" else mw, -5)) for mw in hourly
            ]
            for name, hourly in amounts.items()
            if market == "DA" and (any(hourly) or (name == "award" and 0 in hourly))
        }
        unit = self._standing.units.get(party)
        sort = (unit.get("kind") or "generator") if unit else ""
        return DraftRow(kind, party, market, unit["subject"] if unit else subject, sort, cells, list(remarks), figures)

    def _cell(self, slot: Slot, listed: dict[Remark, int]) -> DraftCell:
        entry, row = self._draft.entries.get(slot), self._draft.shown(slot)
        remarks = list(self._verdicts.remarks.get(slot, ()))
        if refusal := self._draft.refusal(slot):
            outcome = "The earlier bid, shown here, still stands." if slot in self._standing.bids else "No bid stands."
            remarks.append(
                Remark(REFUSED, "Refused by NYISO", f"NYISO said: {refusal.rstrip('.')}. {outcome}", _MEND_REFUSED)
            )
        remarks.sort(key=lambda each: STATES.index(each.state))
        own = entry if entry and entry.row == row else None
        return DraftCell(
            None if row is None else fields.texts(slot.kind, row),
            self._status(slot),
            next((each.state for each in remarks if each.state != NOTICE), None),
            [listed.setdefault(each, len(listed)) for each in remarks],
            fields.differing(slot.kind, own.row, own.original) if own else [],
            own.place if own else "",
        )

    def _status(self, slot: Slot) -> str:
        entry, held = self._draft.entries.get(slot), self._standing.bids.get(slot)
        if entry and not entry.is_sent:
            return BY_HAND if is_sent_by_hand(slot, entry.row) else UNSENT
        if held is None:
            return EMPTY if KINDS[slot.kind].bid else SENT
        return ACCEPTED if held["origin"] == DOWNLOAD else SENT
