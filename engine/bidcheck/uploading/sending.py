"""The facts as NYISO will see them at the time of sending, so that they are judged so."""

from dataclasses import replace
from datetime import datetime

import numpy as np

from bidcheck.book.answers import later_records
from bidcheck.book.evidence import is_new, times_of
from bidcheck.book.fates import Omission, backdated, omissions, undone_deletions
from bidcheck.book.notes import first_few, unordered
from bidcheck.book.standing import Book
from bidcheck.chaining.engines import evaluate
from bidcheck.chaining.judging import Scope
from bidcheck.errors import Problem
from bidcheck.facts import calendar
from bidcheck.facts.fixed import SCALE
from bidcheck.facts.kinds import MASKED, UPLOAD
from bidcheck.facts.requests import BID_KINDS
from bidcheck.facts.tables import Facts
from bidcheck.language import RuleSet
from bidcheck.readers.mis.templates import TEMPLATES
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import Bools, any_of, both, either, negated, shortened, without

SENT_KINDS = ("deletion", "deletion_by_id", *TEMPLATES)  # in the order of sending
_CLOSING = (*BID_KINDS, "deletion")  # the rules give these a `closes_at`


def as_sent(rules: RuleSet, facts: Facts, moment: datetime) -> tuple[Facts, list[Omission]]:
    """With the records that are left out because they were sent already. Every new record has its `submitted_at`."""
    now = calendar.instant(moment)
    timed = {kind: facts.tables[kind] for kind in SENT_KINDS if kind in facts.tables and kind != "commitment"}
    times = {time for table in timed.values() for time in table["submitted_at"].filter(is_new(table)).distinct()}
    if times <= {now}:
        return _as_uploaded(facts), []
    book = _judged_at_their_own_times(rules, facts)
    tables, left_out = dict(facts.tables), list[Omission]()
    for kind, mask in _sent_already(book, facts, now).items():
        why = "its `submitted_at` is before the close, which is now past, so it is taken as sent already"
        left_out += omissions(kind, tables[kind].filter(mask).with_columns(why=why))
        tables[kind] = tables[kind].with_columns(history=either(tables[kind]["history"].is_true, mask))
    tables |= _all_at(now, {kind: tables[kind] for kind in timed})
    undone = (undone_deletions(book, kind) for kind in BID_KINDS if kind in book.tables)
    told = [*left_out, *(each for table in undone for each in omissions("deletion", table))]
    for kind in (kind for kind in BID_KINDS if kind in book.tables):
        told += omissions(kind, backdated(book, kind, book.tables[kind]))
        told += omissions("deletion", backdated(book, kind, book.deletions_of(kind)))
    notes = [
        *facts.notes,
        *first_few(map(str, [*told, *unordered(later_records(book))]), "runs of bids whose own times matter"),
    ]
    return _as_uploaded(replace(facts, tables=tables, notes=notes)), left_out


def _judged_at_their_own_times(rules: RuleSet, facts: Facts) -> Book:
    """`entry` is each row's position in the facts."""
    numbered = {kind: table.with_columns(entry=np.arange(table.height)) for kind, table in facts.tables.items()}
    return evaluate(rules, replace(facts, tables=numbered), Scope(derive=_CLOSING)).book


def _sent_already(book: Book, facts: Facts, now: int) -> dict[str, Bools]:
    """Nothing, if that would leave nothing to send; they are then late instead."""
    closing = (kind for kind in _CLOSING if kind in facts.tables and kind in book.tables)
    masks = {kind: _sent_before_a_close(book.tables[kind], facts.tables[kind].height, now) for kind in closing}
    rest = (without(is_new(facts.tables[kind]), masks.get(kind, False)) for kind in SENT_KINDS if kind in facts.tables)
    return masks if any(map(np.any, rest)) else {}


def _sent_before_a_close(judged: Table, count: int, now: int) -> Bools:
    """By `entry`: the new records that were accepted at their own time, for a market that has closed since."""
    closes_at = judged.get("closes_at").array(now)
    is_closed = (judged["submitted_at"].array() <= closes_at) & (closes_at < now)
    is_past = without(both(is_closed, is_new(judged)), either(judged["rejected"].is_true, judged.get("by_id").is_true))
    return np.isin(np.arange(count), judged["entry"].filter(is_past).array())


def _all_at(now: int, tables: dict[str, Table]) -> dict[str, Table]:
    """The new records are all sent now, so the order that their own times gave them is kept as their turns."""
    sendings = {
        kind: list(table.tuples(times_of(table), table.get("turn").or_else(0))) for kind, table in tables.items()
    }
    in_order = sorted({each for own in sendings.values() for each in own if each[0] is not None})
    first = max(turn for own in sendings.values() for _, turn in own)
    turns = {each: first + number for number, each in enumerate(in_order)}
    return {
        kind: table.with_columns(
            turn=Cells.of([turns.get(each) for each in sendings[kind]]).chosen(is_new(table), table.get("turn")),
            submitted_at=Cells(table.height, now).chosen(is_new(table), table["submitted_at"]),
            not_before=table.get("not_before").only(table["history"].is_true),
        )
        for kind, table in tables.items()
    }


def _as_uploaded(facts: Facts) -> Facts:
    """The form of the files that held the bids is no matter."""
    tables, notes, problems = dict(facts.without("upload_line").tables), list(facts.notes), list(facts.problems)
    for kind in (kind for kind in SENT_KINDS if kind in tables):
        table = tables[kind]
        is_old = table["history"].is_true
        if kind == "supply_bid":
            durations = table.get("duration_hours").or_else(Cells(table.height, SCALE, negated(is_old)))
            table = _with_start_up_costs(table, problems).with_columns(duration_hours=durations)
        marks = (name for name in table.columns if name.endswith("?") and name != "submitted_at?")
        unknown = {
            name: rows for name in marks if (rows := shortened(without(table[name].is_true, is_old))) is not False
        }
        if unknown:
            source, names = table["file"].filter(any_of(unknown.values()))[0], ", ".join(name[:-1] for name in unknown)
            notes.append(f"{source}: its source does not carry these fields, so they are sent empty: {names}")
        cleared = {name: table[name].chosen(is_old, False) for name in unknown}
        tables[kind] = table.with_columns(**cleared, origin=table["origin"].chosen(is_old, UPLOAD))
    return replace(facts, tables=tables, notes=notes, problems=problems)


def _with_start_up_costs(bids: Table, problems: list[Problem]) -> Table:
    """An empty start-up cost has a meaning of its own, so an unknown one is never sent as empty."""
    if "start_up_cost?" not in bids.columns:
        return bids
    is_self_committed = bids.get("mode").mapped(lambda mode: mode.startswith("Self")).is_true
    lacking = bids.filter(without(bids["start_up_cost?"].is_true, either(bids["history"].is_true, is_self_committed)))
    cause = "cannot be uploaded: the start-up cost is not known; give it in an amendment, with `based_on: standing`"
    problems += [Problem(file, line, cause) for file, line in sorted(set(lacking.tuples("file", "line")))]
    is_only_a_flag = both(bids["origin"].equals(MASKED), is_self_committed)  # NYISO publishes an empty cost as zero
    return bids.with_columns(start_up_cost=bids.get("start_up_cost").only(negated(is_only_a_flag)))
