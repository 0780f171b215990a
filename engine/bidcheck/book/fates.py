"""What became of each record that does not stand, in runs of hours that a person can read."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from operator import itemgetter

import numpy as np

from bidcheck.book.evidence import SLOT, is_value, precedes, repeats, time_of, times_of
from bidcheck.book.standing import Book, is_accepted, slot_of
from bidcheck.facts import calendar
from bidcheck.facts.hours import runs
from bidcheck.facts.kinds import DOWNLOAD, KINDS
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import both, in_full, without

_NAMED = ("subject", "market", "day", "file", "line", "why", "by_file", "by_line")


@dataclass(frozen=True)
class Omission:
    """Some of one file's records for one party and day, or one field of them."""

    kind: str
    subject: str
    market: str | None
    day: str | None
    hours: str | None  # by their beginnings, such as 0-6, 23
    file: str
    line: int  # the first
    why: str

    def __str__(self) -> str:
        hours = self.hours and f"{'hour' if self.hours.isdecimal() else 'hours'} {self.hours}"
        sort = "" if KINDS[self.kind].bid else KINDS[self.kind].key.replace("_", " ")
        what = " ".join(filter(None, [self.subject, sort, self.market, self.day, hours]))
        return f"{what} ({self.file}:{self.line}): {self.why}"


def omissions(kind: str, table: Table) -> Iterator[Omission]:
    """`table` has `why`. A reason may go on to name a place, in `by_file` and `by_line`."""
    keys = map(table.get, ("subject", "market", "day", "file", "why", "by_file"))
    for part in table.partitions(*keys) if table.height else ():
        first, is_hourly = part.select(*(name for name in _NAMED if name in part)).row(0), KINDS[kind].hourly
        day = calendar.iso_day(first["day"]) if is_hourly else None
        hours = runs(map(calendar.hour_label, sorted(part["hour"].distinct()))) if is_hourly else None
        why = first["why"] + (f" {first['by_file']}:{first['by_line']}" if first.get("by_file") else "")
        yield Omission(kind, first["subject"], first.get("market"), day, hours, first["file"], first["line"], why)


def replaced(kind: str, table: Table) -> Table:
    """The reported rows of a judged table that a later row stands in place of."""
    table = table.filter(without(is_accepted(table), table.get("by_id").is_true))
    if table.height < 2 or len((slots := table.groups(*slot_of(table))).lasts) == table.height:
        return Table()
    lasts = slots.lasts[slots.of_row]
    rows = np.flatnonzero((lasts != np.arange(table.height)) & in_full(table["reported"].is_true, table.height))
    earlier, later = table.take(rows), table.take(lasts[rows])
    pairs = Table.joined([earlier, later])
    said = pairs.ranks(*(column for column in pairs.columns if is_value(kind, column)))
    is_repeat = Cells(len(rows), said[: len(rows)] == said[len(rows) :])
    why = is_repeat.mapped(lambda is_same: "the same is given again at" if is_same else "replaced by the later one at")
    why = Cells(len(rows), "amended at").chosen(later.get("amends").is_true, why)
    return earlier.with_columns(why=why, is_repeat=is_repeat, by_file=later["file"], by_line=later["line"])


def outranked(book: Book, kind: str) -> Table:
    """The events in history that have a time, and that another with none replaces, only because it was given later."""
    events = Table.joined([book.tables[kind], book.deletions_of(kind)])
    old = events.filter(events["history"].is_true)
    if old.height < 2 or times_of(old).given is True or not times_of(old).distinct():
        return Table()
    old = old.sorted(*SLOT[:3], old.get("event"))
    slots, has_time = old.groups(*SLOT[:3]), in_full(times_of(old).given, old.height)
    lasts = slots.lasts[slots.of_row]
    rows = np.flatnonzero(has_time & ~has_time[lasts] & ~in_full(old["origin"].equals(DOWNLOAD), old.height)[lasts])
    pairs = zip(old.take(rows).rows(), old.take(lasts[rows]).rows(), strict=True)
    why = "check that it was sent first, since it is taken as replaced by one with no time of sending, at"
    return Table.of_rows(
        [
            timed | {"why": why, "by_file": last["file"], "by_line": last["line"]}
            for timed, last in pairs
            if not repeats(kind, timed, last, book.registry.party)
        ]
    )


def contradicted(book: Book, kind: str) -> Table:
    """Each hour's last bid, where a response that is given after it repeats neither it nor any before it."""
    table, found = book.tables[kind], []
    if "is_response" not in table or table["origin"].equals(DOWNLOAD) is True:
        return Table()
    for _, own in groupby(table.rows(), itemgetter(*SLOT[:3])):
        events = list(own)
        if not (answers := [position for position, each in enumerate(events) if each["is_response"]]):
            continue
        answer = events[answers[-1]]
        given_before = (each for each in events[answers[-1] :] if (each.get("turn") or 0) < (answer.get("turn") or 0))
        sent = [each for each in (*events[: answers[-1]], *given_before) if each["origin"] != DOWNLOAD]
        if not sent or any(repeats(kind, answer, each, book.registry.party) for each in sent):
            continue
        place = sent[-1] | {"by_file": answer["file"], "by_line": answer["line"]}
        if sent[-1]["history"] and not any(each["history"] for each in events[answers[-1] + 1 :]):
            found.append(
                place | {"why": "an upload may be missing, since NYISO's response shows another bid, which stands, at"}
            )
        elif not sent[-1]["history"] and sent[-1].get("submitted_at"):
            found.append(place | {"why": "it is judged as sent after NYISO's response, which shows another bid, at"})
    return Table.of_rows(found)


def deleted(book: Book, kind: str) -> Table:
    """The reported bids that a deletion withdrew."""
    table = book.tables[kind]
    is_withdrawn = without(table["withdrawn"].is_true, table["rejected"].is_true)
    if not (gone := table.filter(both(is_withdrawn, table["reported"].is_true))).height:
        return Table()
    deletions = (own := book.deletions_of(kind)).filter(is_accepted(own))
    places = dict(zip(deletions.tuples(*SLOT[:3]), deletions.tuples("file", "line"), strict=True))
    files, lines = zip(*map(places.__getitem__, gone.tuples(*SLOT[:3])), strict=True)
    return gone.with_columns(why="withdrawn by the later deletion at", by_file=Cells.of(files), by_line=Cells.of(lines))


def backdated(book: Book, kind: str, table: Table) -> Table:
    """The reported rows of `table` whose own time is before that of a bid or deletion in history for their hour."""
    if not (times := table.get("submitted_at").filter(table.get("reported").is_true).distinct()):
        return Table()
    latest: dict[tuple[object, ...], tuple[int, str, int]] = {}
    for events in (book.tables[kind], book.deletions_of(kind)):
        later = events.filter(both(events.get("history").is_true, events.get("submitted_at").array() > min(times)))
        for *slot, time, file, line in later.tuples(*map(later.get, (*SLOT[:3], "submitted_at", "file", "line"))):
            latest[tuple(slot)] = max((time, file, line), latest.get(tuple(slot), (0, "", 0)))
    if not latest:
        return Table()
    new = table.filter(table["reported"].is_true)
    stamps, files, lines = zip(*(latest.get(slot, (0, "", 0)) for slot in new.tuples(*SLOT[:3])), strict=True)
    why = "it is judged as if it stood, though by its time it is older than what was already sent at"
    marked = new.with_columns(why=why, by_file=Cells.of(files), by_line=Cells.of(lines))
    return marked.filter(both(new["submitted_at"].given, new["submitted_at"].array() < np.array(stamps)))


def undone_deletions(book: Book, kind: str) -> Table:
    """The reported deletions that are given after a bid, and that their earlier time puts before it."""
    deletions = (own := book.deletions_of(kind)).filter(own.get("reported").is_true)
    if not deletions.height:
        return Table()
    bids = book.tables[kind].filter(both(is_accepted(book.tables[kind]), book.tables[kind]["reported"].is_true))
    standing, rows = dict(zip(bids.tuples(*SLOT[:3]), bids.rows(), strict=True)), []
    for row in deletions.filter(is_accepted(deletions)).rows():
        bid = standing.get(tuple(row[name] for name in SLOT[:3]))
        if bid and time_of(row) != time_of(bid) and not precedes(row | {"submitted_at": None}, bid):
            rows.append(row | {"by_file": bid["file"], "by_line": bid["line"]})
    return Table.of_rows(rows).with_columns(why="by its time it comes first, so the hour is bid again by")


def idle_deletions(book: Book) -> Table:
    """The reported deletions of a number that another bid has since superseded."""
    if (deletions := book.tables.get("deletion")) is None or "bid_id" not in deletions:
        return Table()
    held: dict[tuple[object, ...], str | None] = {}
    for kind in deletions["deletes"].distinct() & book.tables.keys():
        bids = book.tables[kind].filter(is_accepted(book.tables[kind]))
        held |= {(kind, *slot): bid_id for *slot, bid_id in bids.tuples(*SLOT[:3], bids.get("bid_id"))}
    rows = deletions.tuples("reported", "bid_id", "deletes", *SLOT[:3])
    is_idle = [bool(is_new and bid_id) and held.get(tuple(key)) not in (None, bid_id) for is_new, bid_id, *key in rows]
    return deletions.filter(np.array(is_idle)).with_columns(
        why="the bid that stands has another number, so this deletes nothing"
    )
