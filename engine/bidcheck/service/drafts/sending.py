"""From a draft to its uploads: what they would hold, the download, and the record that one was sent."""

import hashlib
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import datetime
from http import HTTPStatus

from bidcheck.facts import calendar
from bidcheck.facts.tables import Facts
from bidcheck.files.sources import Upload
from bidcheck.language import RuleSet
from bidcheck.readers import read_facts
from bidcheck.readers.mis.templates import TEMPLATES
from bidcheck.reports.report import plural
from bidcheck.service.drafts import fields
from bidcheck.service.drafts.draft import SENDING, TEXT, Draft, committed, is_sent_by_hand
from bidcheck.service.drafts.records import Entry, Hours, Sending, Slot, numbered
from bidcheck.service.drafts.standing import Standing
from bidcheck.service.drafts.view import DraftVersion, reply_of
from bidcheck.service.drafts.wording import plain, problem_text
from bidcheck.service.judging import decisions
from bidcheck.service.judging.decisions import Decision
from bidcheck.service.store.database import timestamp
from bidcheck.service.store.drafts import Parts
from bidcheck.service.work.calls import Call, Commit, Runtime
from bidcheck.service.work.problems import RefusedError, Reply, not_found
from bidcheck.uploading.contents import Holding
from bidcheck.uploading.rows import DELETIONS


@dataclass(frozen=True)
class Departure:
    """How some hours differ from what stands."""

    where: Hours
    what: list[str]


@dataclass(frozen=True)
class ProposedUpload:
    template: str
    rows: int
    holds: list[Holding]
    departures: list[Departure]


@dataclass
class Proposal:
    version: DraftVersion
    digest: str = ""  # of the files; a download names it, and so gets these very files or none
    uploads: list[ProposedUpload] = field(default_factory=list)  # in the order of sending
    obstacles: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class UploadFile:
    number: int
    name: str
    text: str  # USERID and PASSWORD are empty


@dataclass(frozen=True)
class Outcome:
    said: str
    files: list[UploadFile] = field(default_factory=list)


def propose(runtime: Runtime, call: Call) -> Reply:
    with runtime.engine.connect() as connection:
        return reply_of(_proposal(runtime, Draft.asked_for(connection, call))[0])


def download(runtime: Runtime, call: Call) -> Commit:
    with runtime.engine.connect() as connection:
        draft = Draft.asked_for(connection, call)
        proposal, decision = _proposal(runtime, draft)
        if decision is None or proposal.obstacles or proposal.digest != call.options["digest"]:
            raise RefusedError(
                HTTPStatus.CONFLICT,
                "The draft or its verdict has changed since you were shown it, so nothing is downloaded. Look again.",
            )
        sendings, slots, files = draft.sendings(), _by_template(draft.unsent), []
        # The same file again, before it is recorded, is the same upload.
        waiting = {
            draft.parts.one(TEXT, numbered(each.number)): each.number for each in sendings if not each.recorded_at
        }
    for upload in decision.export.uploads:
        own, text = slots[upload.template], upload.text()
        number = waiting.get(text) or draft.next_upload_number()
        name = "-".join(
            [upload.template, draft.parts.day, *sorted({slot.market for slot in own} - {""}), f"{number}.txt"]
        )
        sending = Sending(
            number, name, upload.template, own, draft.revision, draft.moment.isoformat(), draft.who, timestamp()
        )
        draft.keep(SENDING, numbered(number), vars(sending))
        draft.keep(TEXT, numbered(number), text)
        files.append(UploadFile(number, name, text))
    names = ", then ".join(each.name for each in files)
    said = f"Downloaded {names}. Fill in USERID and PASSWORD, upload to NYISO, then record it as sent."
    return committed(reply_of(Outcome(said, files)), [draft], [decision.logging])


def download_again(runtime: Runtime, call: Call) -> Reply:
    with runtime.engine.connect() as connection:
        parts = Parts(connection, call.caller.organisation, call.options["day"].isoformat())
        sending = _sending(parts, call)
        return reply_of(UploadFile(sending.number, sending.name, parts.one(TEXT, numbered(sending.number))))


def record(runtime: Runtime, call: Call) -> Commit:
    """The file itself is read and remembered, whatever has become of the draft since."""
    with runtime.engine.connect() as connection:
        draft = Draft.asked_for(connection, call)
        sending = _unrecorded(_sending(draft.parts, call))
        text = draft.parts.one(TEXT, numbered(sending.number))
        earlier = [
            each for each in draft.sendings() if each.recorded_at and not set(each.slots).isdisjoint(sending.slots)
        ]
        changed = {slot for step in draft.steps(sending.revision) for slot in step.slots}
    # It went no sooner than it was written, and uploads for the same hours went in the order that they are recorded.
    moment = max(datetime.fromisoformat(each.judged_at) for each in (*earlier, sending))
    decision = _decision(runtime, draft, read_facts([Upload(sending.name, text.encode())]), "submission", moment)
    if decision.report.problems or decision.report.summary.rejected:
        causes = [*map(problem_text, decision.report.problems), *_rejections(decision)]
        raise RefusedError(
            HTTPStatus.CONFLICT,
            f"{sending.name} is not recorded, since it would now be rejected: {' '.join(causes)} "
            "If you did send it, take it off this list with Not sent, and drop NYISO's response; that shows what stands.",
        )
    standing = Standing(Facts.in_turn([draft.history, decisions.accepted(decision).as_history()]), draft.day)
    slots = {slot._replace(party=standing.registry.party(slot.party)) for slot in sending.slots} & draft.entries.keys()
    is_sent = {slot: slot not in changed or standing.holds(slot, draft.entries[slot].row) for slot in slots}
    draft.put({slot: replace(draft.entries[slot], is_sent=is_sent[slot]) for slot in slots})
    draft.note_event(calendar.instant(moment))
    recorded = replace(sending, judged_at=moment.isoformat(), recorded_by=draft.who, recorded_at=timestamp())
    draft.keep(SENDING, numbered(sending.number), vars(recorded))
    unsent = sum(not each for each in is_sent.values())
    rest = (
        f" Since it was downloaded, {plural(unsent, 'hour')} of it changed; that is still to be sent." if unsent else ""
    )
    said = f"Recorded {sending.name} as sent, just as it was downloaded.{rest}"
    return committed(reply_of(Outcome(said)), [draft], decisions.recording(decision, call))


def withdraw(runtime: Runtime, call: Call) -> Commit:
    with runtime.engine.connect() as connection:
        draft = Draft.asked_for(connection, call)
        sending = _unrecorded(_sending(draft.parts, call))
    for sort in (SENDING, TEXT):
        draft.keep(sort, numbered(sending.number), None)
    return committed(reply_of(Outcome(f"{sending.name} is taken as not sent. Delete your copy of it.")), [draft])


def _sending(parts: Parts, call: Call) -> Sending:
    if (kept := parts.one(SENDING, numbered(call.options["number"]))) is None:
        raise not_found("upload")
    return Sending(**kept)


def _unrecorded(sending: Sending) -> Sending:
    if sending.recorded_at:
        raise RefusedError(HTTPStatus.CONFLICT, f"{sending.recorded_by} has recorded {sending.name} as sent already.")
    return sending


def _decision(runtime: Runtime, draft: Draft, given: Facts, action: str, moment: datetime) -> Decision:
    # A download is all that the desk has for the day. One file that is recorded is not, since others may follow it.
    is_whole_day = action == "export" and "resource" in draft.history.tables
    options = {"at": moment} | ({"whole_day": draft.parts.day} if is_whole_day else {})
    return decisions.decide(runtime, replace(draft.call, options=options), given, action)


def _rejections(decision: Decision) -> list[str]:
    rejections = decision.verdicts.rejections
    return [f"{subject}: {plain(message)}" for subject, message in rejections.counts("subject", "message")][:5]


def _proposal(runtime: Runtime, draft: Draft) -> tuple[Proposal, Decision | None]:
    proposal = Proposal(DraftVersion(draft.revision, draft.last_change))
    by_hand = {slot: entry for slot, entry in draft.unsent.items() if is_sent_by_hand(slot, entry.row)}
    proposal.left_out = [
        f"{name}: NYISO has no upload for it, so enter it by hand."
        for name in sorted({each.subject for each in by_hand.values()})
    ]
    if not (sent := {slot: entry for slot, entry in draft.unsent.items() if slot not in by_hand}):
        proposal.obstacles = ["There is nothing to send. The grid holds nothing that differs from what stands."]
        return proposal, None
    decision = _decision(runtime, draft, draft.facts(sent), "export", draft.moment)
    uploads, slots = decision.export.uploads, _by_template(sent)
    proposal.obstacles = [*_rejections(decision), *(plain(each.cause) for each in decision.report.problems)]
    proposal.left_out += dict.fromkeys(f"{each.subject}: {plain(each.why)}." for each in decision.export.left_out)
    proposal.digest = hashlib.sha256("".join(each.text() for each in uploads).encode()).hexdigest()
    proposal.uploads = [
        ProposedUpload(
            each.template, len(each.rows), each.holds, list(_departures(runtime.rules, draft, slots[each.template]))
        )
        for each in uploads
    ]
    return proposal, decision


def _by_template(entries: dict[Slot, Entry]) -> dict[str, list[Slot]]:
    slots = defaultdict(list)
    for slot, entry in entries.items():
        deleted = slot.kind if entry.row is None else entry.row.get("deletes")
        if not is_sent_by_hand(slot, entry.row):
            slots[DELETIONS[deleted] if deleted else TEMPLATES[slot.kind]].append(slot)
    return slots


def _departures(rules: RuleSet, draft: Draft, slots: list[Slot]) -> Iterator[Departure]:
    alike = defaultdict(list)
    for slot in slots:
        held, row = draft.standing.bids.get(slot), draft.entries[slot].row
        if held is None or row is None:
            what = ["The bid that stands is deleted" if held else "New"]
        else:
            what = fields.changes_in_words(rules, slot.kind, held, row, draft.standing.changes(slot.kind, held, row))
        alike[slot[:3], tuple(what or ["The same as what stands"])].append(slot)
    return (Departure(Hours.of(own)[0], list(what)) for (_, what), own in alike.items())
