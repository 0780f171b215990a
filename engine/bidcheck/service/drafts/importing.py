"""A dropped file. Its bids go into the drafts of their days, and whatever bears on bids is remembered."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import partial

import sqlalchemy as sa

from bidcheck.book import recall
from bidcheck.book.notes import on_bids
from bidcheck.book.standing import Book, last_in_each_slot
from bidcheck.chaining.engines import amended
from bidcheck.errors import InputError, LimitError, Problem, first_of
from bidcheck.facts import calendar
from bidcheck.facts.kinds import DOWNLOAD, KINDS, Kind
from bidcheck.facts.registry import Registry
from bidcheck.facts.requests import BID_KINDS
from bidcheck.facts.tables import Facts
from bidcheck.language import RuleSet
from bidcheck.readers.sheets.drafting import Outline, outlines
from bidcheck.reports.names import Names
from bidcheck.reports.report import plural
from bidcheck.service.drafts import choices, fields, registering, responses
from bidcheck.service.drafts.choices import EVERY_DAY, Choices
from bidcheck.service.drafts.draft import FILE_NAME, SOURCE, Draft, as_drafted, committed
from bidcheck.service.drafts.merging import Merge
from bidcheck.service.drafts.questions import Question
from bidcheck.service.drafts.records import Entry, Row, Slot, Source
from bidcheck.service.drafts.responses import Response, Unrecorded
from bidcheck.service.drafts.saves import Dropped
from bidcheck.service.drafts.sheets import SheetAccount, accounts
from bidcheck.service.drafts.view import reply_of
from bidcheck.service.drafts.wording import plain, problem_text
from bidcheck.service.judging import registrations
from bidcheck.service.judging.stored_facts import storing
from bidcheck.service.store import drafts
from bidcheck.service.store.context import Remembered
from bidcheck.service.store.database import timestamp
from bidcheck.service.store.drafts import Parts
from bidcheck.service.store.keys import Role
from bidcheck.service.work.calls import Call, Commit, Runtime, Write
from bidcheck.service.work.permissions import REGISTRATIONS, refuse_forbidden_facts
from bidcheck.service.work.problems import Reply
from bidcheck.tabular.masks import negated, without
from bidcheck.uploading.uploads import clash_problems

_MOST_DAYS = 31
_COUNTED_AS = {"DA": "Day-Ahead hour", "RT": "Real-Time hour", "": "other record"}
_BEARING_ON_BIDS = (
    "day_ahead_schedule",
    "derate",
    "ambient_forecast",
    "sre_commitment",
    "demand_call",
    "contract",
    "complete",
    "refusal",
)


@dataclass
class Import:
    file: str
    choices: Choices
    added: bool = False
    sheets: list[SheetAccount] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)  # each keeps it from being added
    notes: list[str] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    unrecorded: list[Unrecorded] = field(default_factory=list)  # to be recorded as sent first
    outcome: list[str] = field(default_factory=list)  # what adding it does
    days: list[str] = field(default_factory=list)  # that it is about


def takes(kind: Kind) -> bool:
    """Whether a sheet may be said to hold it."""
    is_used = kind.submission or kind.name in (*_BEARING_ON_BIDS, *REGISTRATIONS)
    return is_used and kind.name not in ("application", "complete")


def add_file(runtime: Runtime, call: Call) -> Reply | Commit:
    """`add` is `yes`, `no`, or `if_familiar`: only if the desk has seen sheets like these, and nothing needs saying."""
    if len(call.files) != 1:
        raise InputError(Problem("", None, "send one file"))
    with runtime.engine.connect() as connection:
        kept = Parts(connection, call.caller.organisation, EVERY_DAY)
        found = _outlines(call)
        remembered, is_familiar = choices.remembered(kept, found)
        if call.options["registers"]:
            remembered = choices.as_registrations(remembered, found)
        result = Import(call.files[0].name, call.options["choices"] or remembered)
        try:
            given = call.read(runtime, "check", [result.choices.as_column_map()]).without("upload_line")
            result.sheets = accounts(given.readings, found)
            adding = _Adding(runtime, call, connection, given, result)
        except LimitError:
            raise
        except InputError as error:
            result.sheets = result.sheets or accounts([], found)
            result.problems = list(map(problem_text, error.problems))
            return reply_of(result)
        is_familiar = (
            is_familiar and not adding.needs_a_look and (not found or choices.are_familiar(kept, result.notes))
        )
        is_settled = not result.unrecorded and all(each.id in result.choices.answers for each in result.questions)
        if not (is_settled and {"yes": True, "no": False, "if_familiar": is_familiar}[call.options["add"]]):
            return reply_of(result)
        parts = choices.remembering(kept, found, result.choices, result.notes) if found else {}
        writes: list[Write] = [
            *adding.writes(),
            partial(drafts.write, organisation=kept.organisation, day=EVERY_DAY, parts=parts),
        ]
        return committed(reply_of(replace(result, added=True)), list(adding.drafts.values()), writes)


def _outlines(call: Call) -> list[Outline]:
    try:
        return outlines(call.files[0], call.limits)
    except LimitError:
        raise
    except InputError:
        return []  # the reading says why


class _Adding:
    """Works out what adding a file would do, and says so in `result`. It raises if the file cannot be added."""

    def __init__(self, runtime: Runtime, call: Call, connection: sa.Connection, given: Facts, result: Import) -> None:
        if given.problems:
            raise InputError(*given.problems)
        if Role.TRADER not in call.caller.roles or call.options["registers"]:
            refuse_forbidden_facts("context", call.caller, given.tables.keys() - {"alias"})
        self._runtime, self._call, self._result, self._file = runtime, call, result, call.files[0].name
        self._day_in_view = calendar.day_number(call.options["day"])
        days = sorted({day for table in given.tables.values() for day in table.get("day").distinct()})
        self.drafts = {day: Draft(connection, call, day) for day in self._days_drafted(given) or [self._day_in_view]}
        stored, _ = recall.bearing_on(Remembered(connection, call.caller.organisation), given, everyone=True)
        (names := Names()).add_input(Facts.joined([stored, given]))
        if problems := names.problems():
            raise InputError(*problems)
        if call.options["registers"]:
            given, cautions = registering.over_stored(runtime.rules, stored, given)
        else:
            given, cautions = registrations.reconciled(stored, given, stored_governs=True), []
        self.unread = [header for each in given.readings for header in each.unread]
        result.days, result.notes = list(map(calendar.iso_day, days)), list(map(plain, given.notes))
        self._context = self._to_remember(given)
        incoming = self._incoming(runtime.rules, stored, given)
        self._merges = {day: Merge(runtime.rules, self.drafts[day], self._file, own) for day, own in incoming.items()}
        self._responses = list(self._answered(given))
        result.questions = [question for merge in self._merges.values() for question in merge.questions]
        self._dropped = Dropped(self._file, stored, self._context)
        result.questions += self._dropped.questions
        cautions += self._of_strangers(connection, Facts.joined([stored, given]))
        # The same file again is a wish to read it another way.
        is_as_before = self._merges and all(merge.is_as_before for merge in self._merges.values())
        self.needs_a_look = bool(result.questions or self.unread or cautions or is_as_before)
        result.outcome += [*self._outcome(incoming), *cautions]
        if not (incoming or self._context.tables or result.notes):
            raise InputError(Problem(self._file, None, "it holds nothing that this page uses"))

    def _days_drafted(self, given: Facts) -> list[int]:
        """Those of its new records, and of a response's."""
        rows = [row for _, row in responses.response_rows(given)]
        days = {row.get("day") or self._day_in_view for row in rows}
        for table in (
            table.filter(negated(table["history"].is_true))
            for kind, table in given.tables.items()
            if KINDS[kind].submission
        ):
            days |= table.get("day").or_else(self._day_in_view).distinct() if table.height else set()
        if len(days) > _MOST_DAYS:
            raise InputError(
                Problem(self._file, None, f"it has bids for {len(days):,} days; drop at most {_MOST_DAYS} at once")
            )
        return sorted(days)

    def _to_remember(self, given: Facts) -> Facts:
        tables, may_register = {}, Role.REGISTRAR in self._call.caller.roles
        for kind, table in given.tables.items():
            if kind == "application":
                raise InputError(Problem(self._file, None, "it holds an application; add that under Resources"))
            if KINDS[kind].submission or kind == "alias":
                tables[kind] = table.filter(table["origin"].equals(DOWNLOAD))
            elif kind in _BEARING_ON_BIDS or (kind in REGISTRATIONS and may_register):
                tables[kind] = table
            else:
                why = "only a registrar may store them" if kind in REGISTRATIONS else "this page has no use for them"
                self._result.notes.append(f"its {fields.kind_name(KINDS[kind])} are left out, since {why}")
        return Facts.joined([Facts(tables, inputs=given.inputs)])

    def _incoming(self, rules: RuleSet, stored: Facts, given: Facts) -> dict[int, dict[Slot, Entry]]:
        """What would stand of the file by itself. An amendment in it starts from what the grid shows."""
        drafted = (draft.facts(draft.unsent).as_history() for draft in self.drafts.values())
        facts = amended(rules, Facts.in_turn([stored, *drafted, given]))
        book = Book.of(facts).taken_as_accepted()
        new = {
            kind: table.with_columns(reported=negated(table["history"].is_true)) for kind, table in book.tables.items()
        }
        if problems := [*facts.problems, *clash_problems(book)]:
            raise InputError(*problems)
        told = [*facts.notes[len(given.notes) :], *on_bids(book.judged(new))]
        self._result.notes += [plain(note) for note in told if FILE_NAME not in note]
        incoming: defaultdict[int, dict[Slot, Entry]] = defaultdict(dict)
        for kind in sorted((kind for kind in new if KINDS[kind].submission), key=lambda kind: kind != "deletion"):
            for row in last_in_each_slot(
                new[kind].filter(without(new[kind]["reported"].is_true, new[kind]["withdrawn"].is_true))
            ).rows():
                if not (kind == "deletion_by_id" and row.get("found")):
                    day, entry = row.get("day") or self._day_in_view, self._entry(book.registry, kind, row)
                    if day not in self.drafts:
                        cause = f"it deletes a bid for {calendar.iso_day(day)}; go to that day, and drop it there"
                        raise InputError(Problem(row["file"], row["line"], cause))
                    incoming[day][self.drafts[day].standing.slot_of(kind, row | {"subject": entry.subject})] = entry
        return incoming

    def _entry(self, registry: Registry, kind: str, row: Row) -> Entry:
        """A sheet's own name for a party is not kept, so each is named as NYISO knows it."""
        is_trade = "transaction" in (kind, row.get("deletes"))
        names = {
            column: registry.names_at_nyiso(row[column])[0] for column in ("subject", "poi", "pow") if row.get(column)
        }
        subject = (
            names.pop("subject") if not is_trade and kind in (*BID_KINDS, "deletion", "commitment") else row["subject"]
        )
        values = None if kind == "deletion" else as_drafted(kind, row | names)
        return Entry(subject, values, values, self._file, f"{row['file']}, row {row['line']}")

    def _answered(self, given: Facts) -> Iterator[Response]:
        by_file = defaultdict(list)
        for kind, row in responses.response_rows(given):
            by_file[str(row["file"]), row.get("day") or self._day_in_view].append((kind, row))
        digests = {each.name: each.digest for each in given.inputs}
        for (file, day), rows in by_file.items():
            draft = self.drafts[day]
            response = Response(draft, rows, digests.get(file, file))
            if response.sending is None:
                self._result.outcome.append(f"{file} answers no upload that was downloaded here for {draft.parts.day}.")
            elif response.is_repeat:
                raise InputError(
                    Problem(file, None, f"this response to {response.sending.name} has been added already")
                )
            elif not response.sending.recorded_at:
                self._result.unrecorded.append(
                    Unrecorded(draft.parts.day, response.sending.number, response.sending.name)
                )
            draft.note_event(max(row.get("as_of") or 0 for _, row in rows))
            yield response

    def _of_strangers(self, connection: sa.Connection, known: Facts) -> Iterator[str]:
        """Awards and derates that no row of the grid would show."""
        party = Registry(known).party
        tables = (known.tables[kind] for kind in known.tables.keys() & {"resource", *BID_KINDS})
        in_grid = {party(name) for table in tables for name in table["subject"].distinct()}
        for kind in sorted(self._context.tables.keys() & {"day_ahead_schedule", "derate"}):
            table = self._context.tables[kind]
            for day in table["day"].distinct():
                lines = Parts(connection, self._call.caller.organisation, calendar.iso_day(day)).of(*BID_KINDS)
                in_grid |= {party(entry["subject"]) for line in lines.values() for *_, entry in line}
            if strangers := sorted(name for name in table["subject"].distinct() if party(name) not in in_grid):
                yield (
                    f"No unit is registered or bid as {first_of(strangers)}, so the grid will not show their "
                    f"{fields.kind_name(KINDS[kind])}. Mend the name, or register the unit with its PTID."
                )

    def _outcome(self, incoming: dict[int, dict[Slot, Entry]]) -> Iterator[str]:
        for day, entries in sorted(incoming.items()):
            counts = Counter(
                "deletion" if entry.row is None else _COUNTED_AS[slot.market] for slot, entry in entries.items()
            )
            yield f"Into the draft for {calendar.iso_day(day)}: {', '.join(plural(count, noun) for noun, count in counts.items())}."
        if skipped := [name for name, sheet in self._result.choices.sheets.items() if sheet.skip]:
            yield f"Skipped, as you chose: {', '.join(skipped)}."
        for kind, table in self._context.tables.items():
            if KINDS[kind].key and not (self._responses and KINDS[kind].submission):
                yield f"It gives the {fields.kind_name(KINDS[kind])} of {first_of(sorted(table['subject'].distinct()))}."

    def writes(self) -> list[Write]:
        for day, merge in self._merges.items():
            draft = self.drafts[day]
            draft.change(merge.entries(self._result.choices.answers), f"Added {self._file}")
            draft.keep(
                SOURCE, self._file, vars(Source(self._file, draft.who, timestamp(), self._result.notes, self.unread))
            )
        self._result.outcome += filter(None, (response.keep() for response in self._responses))
        action = "response" if self._responses else "context"
        context = Facts.joined([self._context, self._dropped.cancelled(self._result.choices.answers)])
        return storing(self._runtime, self._call, context, action) if context.tables else []
