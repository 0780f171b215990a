"""What NYISO's later records, and a desk's confirmations, say of the bids that stand in a judged book."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from bidcheck.book.clashes import Cause, Clash
from bidcheck.book.evidence import SLOT, Event, echoed_at, precedes, repeats, time_of
from bidcheck.book.standing import Book, is_accepted
from bidcheck.facts.kinds import DOWNLOAD
from bidcheck.facts.requests import BID_KINDS, CONTRACT_PREFIX
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import Bools, both, in_full, negated


def later_records(book: Book) -> Iterator[Clash]:
    """Where NYISO held another bid, or none, perhaps later than the last that is known, so an upload may be missing."""
    for kind in (kind for kind in BID_KINDS if kind in book.tables):
        deletions = book.deletions_of(kind)
        if book.tables[kind]["origin"].equals(DOWNLOAD) is False and deletions.get("origin").equals(DOWNLOAD) is False:
            continue
        table = Table.joined([deletions, book.tables[kind]])
        table = table.filter(negated(table["rejected"].is_true))
        table = table.sorted(*SLOT[:3], table.get("event"))
        slots, is_answer = table.groups(*SLOT[:3]), in_full(table["origin"].equals(DOWNLOAD), table.height)
        is_answered = np.isin(np.arange(len(slots.lasts)), slots.of_row[is_answer])
        is_asked = is_answered & in_full(table["reported"].is_true, table.height)[slots.lasts]
        rows, start = table.filter(is_asked[slots.of_row]).rows(), 0
        for size in slots.sizes[is_asked].tolist():
            *earlier, last = rows[start : (start := start + size)]
            if answer := _later_answer(kind, last, earlier, book.registry.party):
                places = ((last["file"], last["line"]), (answer["file"], answer["line"]))
                yield Clash(kind, last["subject"], last["market"], last["hour"], places, Cause.LATER_RECORD)


def _later_answer(kind: str, last: Event, earlier: Sequence[Event], party: Callable[[str], str]) -> Event | None:
    answers = [each for each in earlier if each["origin"] == DOWNLOAD]
    answer = max(answers, key=lambda each: each.get("as_of") or 0)
    if repeats(kind, answer, last, party):
        return None
    alike = [each for each in earlier if repeats(kind, answer, each, party)]
    stamps = {each.get("as_of") for each in alike if each.get("is_response")}
    # An answer to an earlier upload may only have come late; but not after the answer to one that is known to follow it.
    is_overtaken = time_of(last) and any(repeats(kind, each, last, party) for each in answers)
    if not is_overtaken and 0 < len(stamps) <= sum(each["origin"] != DOWNLOAD for each in alike):
        return None
    sent_at = last.get("submitted_at") or time_of(last) or echoed_at(kind, last, earlier, party)
    if sent_at is None:  # then it may be the later, unless it answers an upload that is known to be earlier
        return answer if all(each["origin"] == DOWNLOAD for each in alike) else None
    return answer if sent_at < (answer.get("as_of") or 0) else None


def deletions_given_twice(book: Book) -> Bools:
    """For each deletion by number, whether its hour is deleted by name too."""
    new = [row for row in _accepted(book, "deletion") if row["reported"]]
    by_name = {(*_key(book, row), row["market"]) for row in new if not row.get("by_id")}
    numbers = {row["bid_id"] for row in new if row.get("by_id") and (*_key(book, row), row["market"]) in by_name}
    return in_full((table := book.tables["deletion_by_id"])["subject"].is_in(numbers), table.height)


def confirmations_of_deleted_bids(book: Book) -> Bools:
    """For each confirmation, whether a new deletion leaves its hour with no bid."""
    deleted = {
        _key(book, row) for row in _accepted(book, "deletion") if row["reported"] and row["deletes"] == "transaction"
    }
    deleted -= {_key(book, row) for row in _accepted(book, "transaction")}
    numbers = {
        row["subject"]
        for row in _accepted(book, "deletion_by_id")
        if row["reported"] and row["deletes"] == "transaction"
    }
    confirmed = zip(_confirmed_hours(book), book.tables["confirmation"].get("bid_id"), strict=True)
    return np.array([key in deleted or bid_id in numbers for key, bid_id in confirmed], bool)


def confirmations_of_new_bids(book: Book) -> Table:
    """With `why`: those that may be meant for the bid which a new one replaces. NYISO takes confirmations last."""
    table = book.tables["confirmation"]
    new = {_key(book, row): row for row in _accepted(book, "transaction") if row["reported"]}

    def doubt(row: Event, bid: Event | None) -> str | None:
        if bid is None:
            return None
        if not precedes(bid, row):
            return "it is not given after a new bid for its hour, but is sent after it, and so will answer the new bid"
        if row.get("bid_id") and not row.get("transaction_id"):
            return "it names the number of a bid that is sent anew, and may get another; confirm by contract and hour"
        return None

    why = Cells.of(list(map(doubt, table.rows(), map(new.get, _confirmed_hours(book)))))
    return table.with_columns(why=why).filter(both(why.given, table["reported"].is_true))


def _accepted(book: Book, kind: str) -> list[Event]:
    return list(table.filter(is_accepted(table)).rows()) if (table := book.tables.get(kind)) else []


def _key(book: Book, row: Event) -> tuple[str, int]:
    return book.registry.party(row["subject"]), row["hour"]


def _confirmed_hours(book: Book) -> Iterator[tuple[str, int]]:
    """The party and the hour, which is 0 where nothing says it."""
    bids = book.tables["transaction"].rows() if "transaction" in book.tables else []
    by_number = {row["bid_id"]: _key(book, row) for row in bids if row.get("bid_id")}
    for row in book.tables["confirmation"].rows():
        party = book.registry.party(f"{CONTRACT_PREFIX}{row.get('transaction_id')}")
        yield by_number.get(row.get("bid_id"), (party, row.get("bid_hour") or 0))
