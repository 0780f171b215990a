"""Bids that start from another bid, and state only what changes."""

import json
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from math import inf
from typing import Any

import numpy as np

from bidcheck.book.evidence import is_deletion, is_value, precedes, time_of
from bidcheck.book.notes import first_few
from bidcheck.book.references import with_ids_resolved
from bidcheck.book.responses import is_echo_of
from bidcheck.book.standing import Book
from bidcheck.errors import Problem, quoted, suggestion
from bidcheck.facts import calendar
from bidcheck.facts.bids import DAY_AHEAD, PREVIOUS_DAY, STANDING
from bidcheck.facts.fields import field_name
from bidcheck.facts.kinds import KINDS, Kind
from bidcheck.facts.tables import PLACE_IN_INPUT, Facts, unknown_column
from bidcheck.language import RuleSet
from bidcheck.tabular import Table
from bidcheck.tabular.masks import any_of, negated

Row = dict[str, Any]
Slot = tuple[str, str, int]  # a party, a market and an hour
_OF_ONE_SENDING = ("submitted_at", "bid_id", "duration_hours", "awaits_confirmation", "based_on", "clear")
_CHANGES_AFTERWARDS = "changes afterwards; to start from that one, put the amendment after it"
_WANTED = {STANDING: "bid for that hour", PREVIOUS_DAY: "bid for the day before", DAY_AHEAD: "Day-Ahead bid"}


def has_amendments(facts: Facts) -> bool:
    return any("based_on" in table.columns or "clear#0" in table.columns for table in facts.tables.values())


def made_whole(facts: Facts, rules: RuleSet, judge: Callable[[Facts], Book]) -> Facts:
    """Each amendment as a whole bid. One that has nothing to start from is left out, and is among the problems."""
    if not has_amendments(facts):
        return facts
    tables, problems, notes = dict(facts.tables), list(facts.problems), list[str]()
    waiting: dict[str, list[Row]] = {}
    for kind, table in facts.tables.items():
        if columns := [name for name in table.columns if name.partition("#")[0] in ("based_on", "clear")]:
            is_amendment = any_of(table[name].given for name in columns)
            waiting[kind] = sorted(table.filter(is_amendment).with_columns(amends=True).rows(), key=_arrival)
            tables[kind] = table.filter(negated(is_amendment)).without(*columns)
    refusals = tables["refusal"].rows() if "refusal" in tables else []
    while any(waiting.values()):  # an amendment of an earlier one waits to hear whether that was rejected or refused
        numbered = {kind: tables[kind].with_columns(entry=np.arange(tables[kind].height)) for kind in waiting}
        book = judge(Facts.joined([Facts(tables | numbered)]))
        for kind, amendments in waiting.items():
            amending = _Amending(KINDS[kind], rules, book, tables[kind].rows(), refusals)
            for row in amendments:
                try:
                    amending.take(row)
                except ValueError as error:
                    problems.append(Problem(row["file"], row["line"], str(error), "based_on"))
            tables[kind], waiting[kind] = Table.of_rows(amending.rows), amending.waiting
            notes += amending.notes
    notes += _on_deletions_of_unseen_bids(facts)
    notes = [*facts.notes, *first_few(dict.fromkeys(notes), "notes on amendments")]
    return Facts.joined([replace(facts, tables=tables, problems=list(dict.fromkeys(problems)), notes=notes)])


def cleared_in_real_time(kind: Kind, rules: RuleSet) -> list[str]:
    return [name for name in kind.model.key_list() if rules.looked_up("cleared_in_real_time", name, "cleared")]


def carried(kind: Kind, base: Row, day: int, dropped: Iterable[str] = ()) -> Row:
    """The values that a new bid for `day` takes from the one that it starts from."""
    fields, gone = kind.given_fields, {*_OF_ONE_SENDING, *dropped}
    unknown = {unknown_column(name) for name in fields} - set(map(unknown_column, gone))  # none of a derived fact
    kept: Row = {}
    for column, cell in base.items():
        name = _field(column)
        is_kept_value = name in fields and gone.isdisjoint((name, fields[name].root))
        if is_kept_value or column in unknown:
            kept[column] = cell
    if expires_at := kept.get("expires_at"):
        kept["expires_at"] = calendar.days_later(expires_at, (day - base["day"]) // calendar.DAY)
    return kept


def _on_deletions_of_unseen_bids(facts: Facts) -> list[str]:
    """Those in history, of which no rule speaks."""
    asked = with_ids_resolved(facts).rows("deletion_by_id")
    return [
        f"{row['file']}:{row['line']} deleted the bid {row['subject']}, which no input holds; check that you do not amend that bid"
        for row in asked
        if row["history"] and not row.get("found")
    ]


def _is_rival(event: Row, changes: Row) -> bool:
    """A whole bid that comes before the amendment only if there is no other to start from."""
    return "changes" not in event and not event.get("amends") and precedes(event, changes | {"amends": None}) is None


def _deletes_nothing(event: Row, earlier: list[Row]) -> bool:
    """A deletion of a number that another bid has superseded."""
    standing = (each for each in earlier if not (is_deletion(each) or each["rejected"] or each["withdrawn"]))
    return bool(is_deletion(event) and event.get("bid_id")) and any(standing)


def _is_backdated(changes: Row, base: Row) -> bool:
    return (time_of(base) or 0) > (time_of(changes) or 0) > 0


def _arrival(row: Row) -> tuple[int, ...]:
    return not row["history"], time_of(row) or 0, *(row.get(name) or 0 for name in PLACE_IN_INPUT)


class _Amending:
    """One kind of bid. `entry` is an event's position in `rows`, which are the facts; `changes` are what made it."""

    def __init__(self, kind: Kind, rules: RuleSet, book: Book, rows: list[Row], refusals: list[Row]) -> None:
        self._kind, self._party = kind, book.registry.party
        self._cleared_in_real_time = cleared_in_real_time(kind, rules)
        bids, deletions = (book.tables[name].rows() if name in book.tables else [] for name in (kind.name, "deletion"))
        deletions = [row for row in deletions if row["deletes"] == kind.name and not row["rejected"]]
        self._events: defaultdict[Slot, list[Row]] = defaultdict(list)
        for event in sorted([*bids, *deletions], key=lambda row: row.get("event") or 0):
            if not _deletes_nothing(event, self._events[self._slot(event)]):
                self._events[self._slot(event)].append(event)
        self._refusals: defaultdict[Slot, list[Row]] = defaultdict(list)
        for refusal in (row for row in refusals if row["refuses"] == kind.name):
            self._refusals[self._slot(refusal)].append(refusal | {"echo": json.loads(refusal["echo"])})
        self._contested = {self._slot(vars(clash)) for clash in book.clashes if clash.kind == kind.name}
        self._held_up: set[Slot] = set()
        self._copies: defaultdict[Slot, list[Row]] = defaultdict(list)  # by the slot that they start from
        self.rows = rows
        self.waiting: list[Row] = []
        self.notes: list[str] = []

    def take(self, changes: Row) -> None:
        """A bid that is to be sent together with its amendment is mended in place, even if it is faulty."""
        if (basis := changes.get("based_on")) is None:
            raise ValueError("is required with `clear`")
        slot = self._slot(changes)
        base = self._base(changes, basis)
        is_mended = basis == STANDING and self._goes_with(base, changes)
        if self._must_wait(base, changes, is_mended):
            self._held_up.add(slot)
            self.waiting.append(changes)
            return
        whole = self._merged(base, changes)
        if basis == STANDING:
            whole = whole if is_mended else self._as_refused(whole, changes)
            whole |= self._place_after(base, changes) | {"base_in_doubt": slot in self._contested or None}
            is_peer = base.get("amends") and precedes(base, changes) is None
            if not (is_peer or _is_rival(base, changes)) and any(
                _is_rival(each, changes) for each in self._events[slot]
            ):
                whole["amends"] = None  # it starts from an earlier bid, so nothing puts it after its rival
        self.notes += (
            f"{changes['file']} starts from {base['file']}, {doubt}" for doubt in self._doubts(base, changes, is_mended)
        )
        if basis != STANDING:
            self._copies[self._slot(base)].append(changes)
        self.notes += (
            f"{copy['file']} starts from a bid which {changes['file']} {_CHANGES_AFTERWARDS}"
            for copy in self._copies[slot]
        )
        earlier = base.get("changes", []) if basis == STANDING else []
        for rival in (each for each in earlier if self._contradict(each, changes)):
            if precedes(rival, changes) is None:  # the two then stand side by side, as a clash
                self.rows[base["entry"]] |= {name: rival.get(name) for name in (*PLACE_IN_INPUT, "file", "line")}
            elif is_mended:
                one, other = (f"{each['file']}:{each['line']}" for each in (rival, changes))
                self.notes.append(f"what {one} changes for {changes['subject']} is changed again at {other}")
        self._enter(slot, whole, [*earlier, changes], base["entry"] if is_mended else len(self.rows))

    def _doubts(self, base: Row, changes: Row, is_mended: bool) -> Iterator[str]:
        """Why the bid that it starts from may not be the one that was meant."""
        if base.get("refusal") or (is_mended and "changes" in base and self._is_refused(base)):
            yield (
                "which NYISO refused, and so sends its other values again. "
                "To start from the bid that NYISO holds, give the files that were already sent with --context"
            )
        if base["history"] and (base.get("submitted_at") or 0) > (base.get("closes_at") or inf):
            yield "which was sent after its market closed; if NYISO refused it, give that response too"
        if changes["based_on"] == STANDING and (precedes(changes, base) or _is_backdated(changes, base)):
            yield "whose bid comes after it, and so overrides that bid's values; if those are meant, leave the amendment out"
        later = (each for each in self._events[self._slot(base)] if not each["rejected"] and precedes(changes, each))
        if changes["based_on"] != STANDING and (last := list(later)[-1:]) and last[0] is not base:
            yield f"which {last[0]['file']} {_CHANGES_AFTERWARDS}"

    def _must_wait(self, base: Row, changes: Row, is_mended: bool) -> bool:
        """Until the book says whether an amendment that it starts from was rejected, refused or contested."""
        if self._held_up & {self._slot(changes), self._slot(base)}:
            return True
        if is_mended or "changes" not in base:
            return False
        if self._slot(base) in self._refusals:
            return True
        if base["history"]:
            return not changes["history"]
        return changes["based_on"] == STANDING and bool(precedes(base, changes))

    def _is_refused(self, bid: Row) -> bool:
        echoes = (each["echo"] for each in self._refusals.get(self._slot(bid), ()))
        return any(is_echo_of(self._kind.name, bid, echo, in_full=False) for echo in echoes)

    def _as_refused(self, whole: Row, changes: Row) -> Row:
        """A desk may amend a bid before it hears that NYISO refused it. A second refusal then shows what was sent."""
        slot, sent_at = self._slot(changes), time_of(changes)
        echoes = [
            each["echo"]
            for each in self._refusals.get(slot, ())
            if changes["history"] or (sent_at and sent_at < (each.get("as_of") or 0) + calendar.MINUTE)
        ]
        is_echo = partial(is_echo_of, self._kind.name, in_full=False)
        if not echoes or any(is_echo(whole, echo) for echo in echoes):
            return whole
        for bid in (row for row in self.rows if self._slot(row) == slot and not precedes(changes, row)):
            sent = self._merged(bid, changes)
            if any(is_echo(sent, echo) and not is_echo(bid, echo) for echo in echoes):
                return sent
        return whole

    def _place_after(self, base: Row, changes: Row) -> Row:
        """Its own place and time, unless those would put it before the bid that it starts from."""
        place = {name: base.get(name) for name in PLACE_IN_INPUT} if precedes(changes, base) else {}
        return place | ({"not_before": time_of(base)} if _is_backdated(changes, base) else {})

    def _enter(self, slot: Slot, whole: Row, changes: list[Row], entry: int) -> None:
        self.rows[entry : entry + 1] = [whole]
        events = [each for each in self._events[slot] if each.get("entry") != entry]
        position = sum(not precedes(whole, each) for each in events)
        events.insert(position, whole | {"entry": entry, "changes": changes, "rejected": False})
        self._events[slot] = events

    def _base(self, changes: Row, basis: str) -> Row:
        """What stood when the amendment was sent; or, if it is given ahead of everything, what stands in the end."""
        party, market, hour = slot = self._slot(changes)
        source = {
            STANDING: slot,
            PREVIOUS_DAY: (party, market, calendar.same_hour_day_before(hour)),
            DAY_AHEAD: (party, "DA", hour),
        }[basis]
        events = [
            each
            for each in self._events[source]
            if (not each["rejected"] or (basis == STANDING and self._goes_with(each, changes)))
            and not (is_deletion(each) and precedes(each, changes) is None)
        ]
        events = [each for each in events if not precedes(changes, each)] or events
        if (sure := [each for each in events if not _is_rival(each, changes)]) and not is_deletion(sure[-1]):
            events = sure if source == slot else events
        if events and source in self._contested and (source != slot or is_deletion(events[-1])):
            cause = f"for {quoted(changes['subject'])}, files disagree on the {_WANTED[basis]}, and nothing says which came last"
            raise ValueError(f"{cause}; give only the one that stands, or state the whole bid")
        if events and is_deletion(last := events[-1]):
            cause = f"no {_WANTED[basis]} stands for {quoted(changes['subject'])}, as {last['file']}:{last['line']} deletes it"
            raise ValueError(f"{cause}; state the whole bid")
        if not events:
            cause = f"no {_WANTED[basis]} stands for {quoted(changes['subject'])} to start from"
            if source in self._refusals:
                raise ValueError(f"{cause}, and NYISO refused one; state the whole bid")
            raise ValueError(f"{cause}; give that bid with --context, or state the whole bid")
        return events[-1]

    def _goes_with(self, base: Row, changes: Row) -> bool:
        """Whether both are for one sending, and nothing else in it says otherwise."""
        if base["history"] != changes["history"] or base.get("submitted_at") != changes.get("submitted_at"):
            return False
        is_peer = "changes" in base and precedes(base, changes) is None and self._slot(base) not in self._refusals
        if base["history"] and not is_peer:
            return False
        if any(precedes(each, changes) is None and self._contradict(each, changes) for each in base.get("changes", ())):
            return False
        return self._slot(changes) not in self._contested

    def _contradict(self, one: Row, other: Row) -> bool:
        shared = self._restated(one) & self._restated(other)
        columns = (name for name in one if is_value(self._kind.name, name) and self._unit(name) in shared)
        return any(one[name] != other.get(name) for name in columns)

    def _unit(self, column: str) -> str:
        """What is replaced together: a list, such as the curve, is replaced whole."""
        spec = self._kind.given_fields[_field(column)]
        return spec.root if spec.in_listed_record else spec.name

    def _restated(self, changes: Row) -> set[str]:
        stated = (
            name for name, cell in changes.items() if cell is not None and _field(name) in self._kind.given_fields
        )
        return {*map(self._unit, stated), *self._cleared(changes)}

    def _cleared(self, changes: Row) -> list[str]:
        names = {name.replace(".", "_"): name for name in (*self._kind.model.key_list(), *self._kind.given_fields)}
        for name in (self._kind.subject, "day", "hours", "market"):
            del names[name]
        asked = [
            field_name(cell).replace(".", "_")
            for column, cell in changes.items()
            if cell and column.startswith("clear#")
        ]
        if unknown := [name for name in asked if name not in names]:
            raise ValueError(f"{quoted(unknown[0])} is no field that can be cleared{suggestion(unknown[0], names)}")
        return [names[name] for name in asked]

    def _merged(self, base: Row, changes: Row) -> Row:
        dropped = self._restated(changes)
        if base["market"] != changes["market"]:
            dropped.update(self._cleared_in_real_time)
        kept = carried(self._kind, base, changes["day"], dropped)
        stated = {name: cell for name, cell in changes.items() if _field(name) not in ("based_on", "clear")}
        return kept | {name: cell for name, cell in stated.items() if cell is not None}

    def _slot(self, row: Row) -> Slot:
        return self._party(row["subject"]), row["market"], row["hour"]


def _field(column: str) -> str:
    return column.partition("#")[0]
