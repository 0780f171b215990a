"""Which bids NYISO's responses answer. Each answers one sending, and not every bid with the same values."""

import json
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from bidcheck.book.evidence import SLOT, is_value, repeats, time_of
from bidcheck.facts import calendar
from bidcheck.facts.kinds import DOWNLOAD, KINDS, UPLOAD
from bidcheck.facts.requests import BID_KINDS
from bidcheck.facts.tables import PLACE_IN_INPUT
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import both, either, negated, rows_of, without

Row = dict[str, Any]
_NOT_ECHOED = ("day", "market", "submitted_at", "bid_id", "duration_hours", "kind", "poi", "pow")


def with_acceptances_placed(kind: str, bids: Table, party: Callable[[str], str]) -> Table:
    """A response is no new bid. It takes the place of the upload in history that it repeats, however late it comes,
    and the values that it leaves out."""
    if "is_response" not in bids:
        return bids
    if not np.any(is_sent := without(bids["history"].is_true, bids["origin"].equals(DOWNLOAD))):
        return bids
    rows = rows_of(either(is_sent, bids["is_response"].is_true), bids.height)
    by_slot = defaultdict(list)
    for bid in bids.take(rows).with_columns(row=rows).rows():
        by_slot[_slot(bid)].append(bid)
    places = {name: bids.get(name).to_list() for name in (*PLACE_IN_INPUT, "not_before")}
    values = {name: cells.to_list() for name, cells in bids.columns.items() if is_value(kind, name)}
    for events in by_slot.values():
        for answer in sorted((each for each in events if each["is_response"]), key=lambda each: each.get("as_of") or 0):
            alike = [each for each in events if not each["is_response"] and repeats(kind, answer, each, party)]
            if sent := _accepted_by(answer, alike):
                sent["is_answered"] = True
                for name, cells in places.items():
                    cells[answer["row"]] = time_of(sent) if name == "not_before" else sent.get(name)
                for name in (name for name in values if answer[name] is None):
                    values[name][answer["row"]] = sent[name]
    return bids.with_columns(**{name: Cells.of(cells) for name, cells in (places | values).items()})


def _accepted_by(answer: Row, alike: list[Row]) -> Row | None:
    """The last that was sent before it. Where no times say, NYISO answered them in their turns."""
    earlier = [each for each in alike if (time_of(each) or 0) < (answer.get("as_of") or 0) + calendar.MINUTE]
    awaiting = [each for each in earlier if not each.get("is_answered")]
    if awaiting and not any(map(time_of, earlier)):
        earlier = [each for each in awaiting if each.get("turn") == awaiting[0].get("turn")]
    return next(iter(earlier[-1:] or alike), None)


def with_answers_marked(tables: dict[str, Table]) -> dict[str, Table]:
    """Only where NYISO has answered for an hour does the lack of a refusal say anything."""
    changed, refusals = dict(tables), tables.get("refusal", Table())
    for kind in tables.keys() & {*BID_KINDS, "deletion"}:
        sent = tables[kind]
        answers = [sent.filter(sent.get("is_response").is_true), refusals.filter(refusals.get("refuses").equals(kind))]
        if slots := {slot for each in answers if each.height for slot in each.tuples(*SLOT[:3])}:
            changed[kind] = sent.with_columns(answered=Cells.of([slot in slots for slot in sent.tuples(*SLOT[:3])]))
    return changed


def with_refusals_applied(tables: dict[str, Table], party: Callable[[str], str]) -> dict[str, Table]:
    """A refused bid leaves history; one that is to be judged gains NYISO's message. Tables have their `party_id`."""
    if (refusals := tables.get("refusal")) is None:
        return tables
    changed = dict(tables)
    for part in refusals.partitions("refuses"):
        if (kind := part["refuses"][0]) in tables and (bids := _applied(kind, changed.pop(kind), part, party)).height:
            changed[kind] = bids
    return changed


def _applied(kind: str, bids: Table, refusals: Table, party: Callable[[str], str]) -> Table:
    rows = rows_of(both(*(bids[name].is_in(refusals[name].distinct()) for name in ("party_id", "hour"))), bids.height)
    by_slot = defaultdict(list)
    for bid in bids.take(rows).with_columns(row=rows).rows():
        by_slot[_slot(bid)].append(bid)
    messages: list[str | None] = [None] * bids.height
    is_retry = [False] * bids.height
    for refusal in refusals.rows():
        for bid, is_later in _refused(kind, refusal, by_slot[_slot(refusal)], party):
            if messages[bid["row"]] is None or not is_later:
                messages[bid["row"]], is_retry[bid["row"]] = refusal["message"], is_later
    marked = bids.with_columns(refusal=Cells.of(messages), sent_after_refusal=Cells.of(is_retry))
    is_gone = both(marked["history"].is_true, marked["refusal"].given)
    uploads = marked.ranks("file", marked.get("turn"))  # a desk may give every upload the same name
    if len(in_part := uploads[rows_of(both(is_gone, marked["origin"].equals(UPLOAD)), marked.height)]):
        marked = marked.with_columns(beside_refusal=both(marked["history"].is_true, np.isin(uploads, in_part)))
    return marked.filter(negated(is_gone))


def _slot(row: Row) -> tuple[object, ...]:
    return tuple(row[name] for name in SLOT[:3])


def _refused(
    kind: str, refusal: Row, of_its_slot: list[Row], party: Callable[[str], str]
) -> Iterator[tuple[Row, bool]]:
    """The bid that it answers; and, marked true, each new one that tries the same again."""
    stamp, echo = refusal.get("as_of") or 0, json.loads(refusal["echo"])
    accepted = [each for each in of_its_slot if each["origin"] == DOWNLOAD]

    def is_given_later(bid: Row) -> bool:
        return (bid.get("turn") or 0) > (refusal.get("turn") or 0)

    sent = [each for each in of_its_slot if each["origin"] != DOWNLOAD]
    is_taken = any(
        each["history"] and not is_given_later(each) and is_echo_of(kind, each, echo, False) for each in sent
    )

    def is_later(bid: Row) -> bool:
        """A stamp has no seconds, so within its minute a bid is a retry only if another has the refusal."""
        if is_taken and is_given_later(bid):
            return (bid.get("submitted_at") or stamp) >= stamp
        return stamp > 0 and (bid.get("submitted_at") or 0) >= stamp + calendar.MINUTE

    def acceptances(bid: Row) -> list[int]:
        return [each.get("as_of") or 0 for each in accepted if repeats(kind, each, bid, party)]

    alike = [each for each in sent if is_echo_of(kind, each, echo, is_later(each))]
    answered = [each for each in alike if not is_later(each)]
    # A desk may record a bid as sent a little after NYISO has answered it, but it does so before it adds the answer.
    answered = answered or [each for each in alike if each["history"] and not is_given_later(each)]
    answered.sort(key=lambda bid: [bid.get(name) or 0 for name in ("submitted_at", *PLACE_IN_INPUT)])
    if answered and all(each.get("submitted_at") for each in answered):
        answered = [each for each in answered if each["submitted_at"] == answered[-1]["submitted_at"]]
    elif answered:  # with no times, each refusal takes one upload that has none yet
        uploads = [each for each in answered if each["origin"] == UPLOAD and each.get("refused_at", stamp) == stamp]
        source = (
            "file" if acceptances(answered[-1]) else "lot"
        )  # an exact copy is no second sending, unless NYISO says so
        spared = [each for each in uploads if each.get(source) != uploads[-1].get(source)]
        was_sent_again = not spared and max([0, *acceptances(answered[-1])]) > stamp
        answered = [] if was_sent_again else [each for each in answered if each not in spared]
    for bid in answered:
        bid.setdefault("refused_at", stamp)
    yield from ((bid, False) for bid in answered)
    yield from (
        (bid, True) for bid in alike if is_later(bid) and not bid["history"] and max([0, *acceptances(bid)]) <= stamp
    )


def is_echo_of(kind: str, bid: Row, echo: Row, in_full: bool) -> bool:
    """A bid that is sent after the answer may be the mended one, so it must then add nothing to what was refused."""
    if kind == "deletion":
        return not in_full
    fields = KINDS[kind].given_fields.keys() - _NOT_ECHOED
    given = {column for column, cell in bid.items() if cell is not None and column.partition("#")[0] in fields}
    return all(bid.get(column) == cell for column, cell in echo.items()) and not (in_full and given - echo.keys())
