"""Notes on two inputs that disagree. The rules must go by one of them, but never silently."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from bidcheck.book import fates
from bidcheck.book.clashes import Clash
from bidcheck.book.evidence import SLOT, agree, is_new, is_value
from bidcheck.book.standing import Book
from bidcheck.facts import calendar
from bidcheck.facts.kinds import DOWNLOAD, KINDS, OWN
from bidcheck.facts.records import plain_value
from bidcheck.facts.requests import BID_KINDS
from bidcheck.facts.tables import FactRow, Facts
from bidcheck.tabular import Table
from bidcheck.tabular.masks import either, in_full, without

_HOURLY = ("day_ahead_schedule", "derate", "ambient_forecast", "sre_commitment")
_MOST_NOTES = 20  # of one sort


@dataclass(frozen=True)
class Unordered:
    """The clashes of one party between the same files, as a report gives them."""

    kind: str  # the key of its records, such as supply_bids
    subject: str
    market: str | None
    start: str | None  # of the first hour
    hours: int
    files: list[str]
    lines: list[int]  # for the first hour
    cause: str  # no_order, amended, overlap or later_record

    def __str__(self) -> str:
        places = " and ".join(f"{file}:{line}" for file, line in zip(self.files, self.lines, strict=True))
        whose = " ".join(filter(None, [self.subject, self.market]))
        more = f" and {self.hours - 1:,} more" if self.hours > 1 else ""
        when = f" for {self.start[:10]} hour {int(self.start[11:13])}{more}" if self.start else ""
        if self.cause == "later_record":
            return (
                f"{places} differ on the bid of {whose}{when}, and NYISO's may be the later; an upload may be missing"
            )
        if self.kind == "derates":
            return f"{places} both derate {whose}{when}. One may correct the other, or add to it; give one total"
        return (
            f"{places} disagree on the {self.kind.replace('_', ' ')} of {whose}{when}, and nothing says which came last"
        )

    @property
    def lacks_order(self) -> bool:
        return self.cause in ("no_order", "amended") and self.kind != "derates"


def unordered(clashes: Iterable[Clash]) -> list[Unordered]:
    alike = defaultdict(list)
    for clash in sorted(set(clashes), key=lambda each: (each.hour or 0, each.kind, each.subject, each.market or "")):
        alike[clash.kind, clash.cause, clash.subject, clash.market, *(file for file, _ in clash.places)].append(clash)
    return [
        Unordered(
            KINDS[first.kind].key,
            first.subject,
            first.market,
            None if first.hour is None else calendar.iso_time(first.hour),
            0 if first.hour is None else 1 + len(rest),
            [file for file, _ in first.places],
            [line for _, line in first.places],
            first.cause.name.lower(),
        )
        for first, *rest in alike.values()
    ]


def first_few(notes: Iterable[str], what: str) -> list[str]:
    listed = list(notes)
    more = len(listed) - _MOST_NOTES
    return listed if more <= 0 else [*listed[:_MOST_NOTES], f"there are {more:,} more {what}"]


def on_context(facts: Facts, book: Book) -> Iterator[str]:
    """Where a later statement is taken in place of an earlier."""
    party = book.registry.party
    contested = {(clash.kind, party(clash.subject), clash.hour) for clash in book.clashes}
    if "resource" in book.registry.tables:
        yield from on_registrations(facts, party, {name for kind, name, _ in contested if kind == "resource"})
    for kind in (kind for kind in BID_KINDS if kind in book.tables):
        yield from first_few(_of_copies(book.tables[kind]), "files that are copies")
        for table in (fates.outranked(book, kind), fates.contradicted(book, kind)):
            yield from first_few(map(str, fates.omissions(kind, table)), "runs of earlier bids that are in doubt")
        yield from first_few(_of_unanswered(book.tables[kind]), "uploads that were refused in part")
    if "derate" in book.tables:
        parts = book.tables["derate"].partitions(book.tables["derate"].get("lot"))
        for files in (sorted(part["file"].distinct()) for part in parts if part.get("lot").distinct()):
            if len(files) > 1:
                yield f"{' and '.join(files)} are the same, so their derates count once; for two outages, give the total"
    for kind in (kind for kind in _HOURLY if kind in book.tables):
        hours = {(name, hour) for each, name, hour in contested if each == kind}
        yield from first_few(_of_hours(kind, book.tables[kind], hours, party), f"disagreements on {KINDS[kind].key}")


def on_registrations(facts: Facts, party: Callable[[object], str], contested: Collection[str] = ()) -> list[str]:
    rows = [row for row in facts.rows("resource") if party(row["subject"]) not in contested]
    return first_few(_of_registrations(rows, party), "disagreements between registrations")


def on_missing_times(facts: Facts) -> list[str]:
    """Where some new records for an hour have a time of sending and others have none."""
    tables = (table for kind, table in facts.tables.items() if kind in (*BID_KINDS, "deletion"))
    new = [table.filter(is_new(table)) for table in tables if table.height]
    if not any(table.get("submitted_at").distinct() for table in new):
        return []
    rows = [
        row for table in new for row in table.tuples(table.get("submitted_at"), "file", "subject", "market", "hour")
    ]
    timed = {tuple(slot) for time, _, *slot in rows if time}
    return [
        f"{file} gives no time of sending for some hours that another row does; its rows there count as sent "
        "at the time of this check, wherever they stand in the input"
        for file in sorted({file for time, file, *slot in rows if not time and tuple(slot) in timed})
    ]


def on_bids(book: Book) -> list[str]:
    """Of a judged book: what does not stand, where no rule says so already."""
    found = list[fates.Omission]()
    for kind in (kind for kind in (*BID_KINDS, "commitment") if kind in book.tables):
        replaced = fates.replaced(kind, book.tables[kind])
        if replaced.height:
            rows = replaced.tuples("is_repeat", "file", "by_file")
            is_told = [not (is_repeat or (file == by_file and kind in BID_KINDS)) for is_repeat, file, by_file in rows]
            replaced = replaced.filter(np.array(is_told))
        for table in (replaced, fates.deleted(book, kind), fates.backdated(book, kind, book.tables[kind])):
            found += fates.omissions(kind, _without_clashes(book, kind, table))
        found += fates.omissions("deletion", fates.backdated(book, kind, book.deletions_of(kind)))
        found += fates.omissions("deletion", fates.undone_deletions(book, kind))
    found += fates.omissions("deletion", fates.idle_deletions(book))
    return first_few(map(str, found), "runs of bids that were replaced or withdrawn")


def _without_clashes(book: Book, kind: str, table: Table) -> Table:
    party = book.registry.party
    contested = {(party(each.subject), each.market, each.hour) for each in book.clashes if each.kind == kind}
    if not (contested and table.height):
        return table
    slots = table.tuples(table["subject"].mapped(party), table.get("market"), table.get("hour"))
    return table.filter(np.array([slot not in contested for slot in slots]))


def _of_copies(bids: Table) -> Iterator[str]:
    """A copy of an earlier upload in a folder may be the desk's way back to it."""
    if len(bids.get("lot").distinct()) < 2 or len(bids["file"].distinct()) <= len(bids["lot"].distinct()):
        return
    peers, lots = bids.groups(*SLOT[:3], bids.get("turn")), bids["lot"].array()
    is_replaced = lots != lots[peers.lasts[peers.of_row]]
    earlier = bids.filter(without(is_replaced, either(bids["origin"].equals(DOWNLOAD), bids.get("submitted_at").given)))
    for part in earlier.partitions("lot") if earlier.height else ():
        if len(files := sorted(part["file"].distinct())) > 1:
            yield (
                f"{' and '.join(files)} are the same, and are taken as one sending. "
                "If it was sent again, name the files one by one or give their times with --sent"
            )


def _of_unanswered(bids: Table) -> Iterator[str]:
    """NYISO stores nothing of the batch of an upload that has a failed row."""
    if "beside_refusal" not in bids:
        return
    answered = set(bids.filter(bids["origin"].equals(DOWNLOAD)).tuples(*SLOT[:3]))
    sent = bids.filter(bids["beside_refusal"].is_true)
    files = Counter(file for file, *slot in sent.tuples("file", *SLOT[:3]) if tuple(slot) not in answered)
    for file, count in files.items():
        yield (
            f"NYISO refused part of {file}, and no answer is given for {count:,} more of its bid-hours. They are taken "
            "to stand, but NYISO may have stored none of them; add its whole response, or a download of your bids"
        )


def _of_hours(
    kind: str, table: Table, contested: set[tuple[str, int | None]], party: Callable[[str], str]
) -> Iterator[str]:
    """Each hour's last row is the one that the rules go by."""
    firsts, lasts, _ = table.groups("party_id", "hour")
    if len(lasts) == table.height:
        return
    values = (name for name in table.columns if is_value(kind, name))
    said = table.ranks(*(table[name].or_else(0) if name.endswith("_mw") else name for name in values))
    files, is_old = table.ranks("file", table.get("turn")), in_full(table["history"].is_true, table.height)
    differs = (said[firsts] != said[lasts]) & ((files[firsts] != files[lasts]) | ~is_old[firsts])
    later = table.take(lasts[differs]).with_columns(first_file=table["file"].take(firsts[differs]))
    is_settled = [slot not in contested for slot in later.tuples(later["subject"].mapped(party), "hour")]
    for part in later.filter(np.array(is_settled, bool)).partitions("subject", "first_file", "file"):
        subject, first, last, line, hour = next(part.tuples("subject", "first_file", "file", "line", "hour"))
        when = calendar.hour_text(hour) + (f" and {part.height - 1:,} more" if part.height > 1 else "")
        what = f"the {KINDS[kind].key} of {subject} for {when}"
        if first == last:
            yield f"{first} gives {what} twice; the later, at line {line}, is used"
        else:
            yield f"{first} and {last} disagree on {what}; {last} is used"


def _against_record(statement: FactRow, record: FactRow) -> Iterator[str]:
    """A desk's own registration against NYISO's record of the same party."""
    fields = KINDS["resource"].given_fields
    for column, cell in statement.items():
        name, theirs = column.partition("#")[0], record.get(column)
        if name in fields and name not in ("zone", "kind") and None not in (cell, theirs) and cell != theirs:
            ours, theirs = (str(plain_value(fields[name].type, each)).lower() for each in (cell, theirs))
            yield (
                f"{statement['file']} gives {name} of {statement['subject']} as {ours}, "
                f"but {record['file']} gives {theirs}; {ours} is used"
            )


def _of_registrations(rows: list[FactRow], party_of: Callable[[object], str]) -> Iterator[str]:
    records = {party_of(row["subject"]): row for row in rows if row["origin"] != OWN}
    latest: dict[tuple[object, ...], FactRow] = {}
    for row in (row for row in rows if row["origin"] == OWN):
        if record := records.get(party_of(row["subject"])):
            yield from _against_record(row, record)
        key = (party_of(row["subject"]), row.get("valid_from"))
        earlier, latest[key] = latest.get(key), row
        is_same_party = (
            earlier and len({earlier.get("ptid"), row.get("ptid")} - {None}) < 2
        )  # or a sheet has mixed them up
        if earlier and is_same_party and not earlier["history"] and not _say_the_same(earlier, row):
            places = (f"{each['file']}:{each['line']}" for each in (earlier, row))
            yield f"{row['subject']} is registered at {' and again at '.join(places)}; only the later is used"


def _say_the_same(one: FactRow, other: FactRow) -> bool:
    """A number that only one of them gives is a difference too."""
    known = ({name: cell for name, cell in row.items() if not name.endswith("?")} for row in (one, other))
    return agree("resource", next(known), next(known), str)
