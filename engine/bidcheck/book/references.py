"""Which bids a deletion or a confirmation means by NYISO's number."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace

from bidcheck.facts.requests import BID_KINDS, CONTRACT_PREFIX
from bidcheck.facts.tables import Facts
from bidcheck.tabular import Cell, Cells, Table
from bidcheck.tabular.masks import both

_PLACE = ("subject", "market", "day", "hour")


def with_ids_resolved(facts: Facts) -> Facts:
    return _with_confirmed_bids_found(_with_deleted_bids_found(_with_mismatched_ids_marked(facts)))


def _numbered_bids(facts: Facts) -> dict[str, Table]:
    return {kind: bids for kind in BID_KINDS if (bids := facts.tables.get(kind)) and "bid_id" in bids}


def _places_of(bid_ids: Cells, facts: Facts) -> dict[tuple[str, str], list[dict[str, Cell]]]:
    """By number and kind of bid: the party, market and hours that the input holds it for."""
    places = defaultdict(list)
    for kind, bids in _numbered_bids(facts).items():
        named = bids.filter(both(bids["bid_id"].given, bids["bid_id"].is_in(bid_ids.distinct())))
        for bid_id, *place in named.counts("bid_id", *_PLACE):
            places[bid_id, kind].append(dict(zip(_PLACE, place, strict=True)))
    return dict(places)


def _with_mismatched_ids_marked(facts: Facts) -> Facts:
    """A deletion may give both a number and an hour, and so name two bids."""
    if (asked := facts.tables.get("deletion")) is None or "bid_id" not in asked:
        return facts
    places = _places_of(asked["bid_id"], facts)
    marks = [
        (bid_id, kind) in places and (market, hour) not in {(at["market"], at["hour"]) for at in places[bid_id, kind]}
        for kind, bid_id, market, hour in asked.tuples("deletes", "bid_id", "market", "hour")
    ]
    return replace(facts, tables=facts.tables | {"deletion": asked.with_columns(id_of_another_hour=Cells.of(marks))})


def _with_deleted_bids_found(facts: Facts) -> Facts:
    """A deletion that gives only a bid's number becomes one for that bid's hour, where the input has the bid."""
    if (asked := facts.tables.get("deletion_by_id")) is None:
        return facts
    if not _numbered_bids(facts):
        return facts
    places = _places_of(asked["subject"], facts)
    deletions = [
        row | place | {"bid_id": row["subject"], "by_id": True}
        for row in asked.without("found").rows()
        for place in places.get((row["subject"], row["deletes"]), ())
    ]
    marked = asked.with_columns(found=Cells.of([key in places for key in asked.tuples("subject", "deletes")]))
    added = {"deletion_by_id": marked, "deletion": Table.of_rows(deletions)}
    return Facts.joined([facts.without("deletion_by_id"), Facts(added)])


def _with_confirmed_bids_found(facts: Facts) -> Facts:
    """A confirmation that gives a bid's number takes the bid's hour and market, where the input has them."""
    asked, bids = (facts.tables.get(kind, Table()) for kind in ("confirmation", "transaction"))
    if "bid_id" not in asked:
        return facts
    hours = {bid_id: hour for bid_id, hour in asked.tuples("bid_id", asked.get("bid_hour")) if hour}
    found = asked
    if "bid_id" in bids:
        hours |= dict(bids.tuples("bid_id", "hour"))
        days = dict(bids.tuples("bid_id", bids["day"].only(bids["market"].equals("DA"))))
        found = asked.with_columns(day_ahead_bid_day=asked["bid_id"].mapped(days.get))
    found = found.with_columns(bid_hour=asked["bid_id"].mapped(hours.get).or_else(asked.get("bid_hour")))
    return Facts.joined([facts.without("confirmation"), Facts({"confirmation": found})])


def confirmed_parties(confirmations: Table, bids: Table, party: Callable[[str], str]) -> Cells:
    """The transaction that each is for, so that one by number and one by contract and hour replace each other."""
    rows = confirmations.rows()
    owners = {row.get("bid_id"): CONTRACT_PREFIX + row["transaction_id"] for row in rows if row.get("transaction_id")}
    owners |= dict(bids.tuples(bids.get("bid_id"), bids.get("subject")))
    numbers: defaultdict[tuple[str, int | None], set[str | None]] = defaultdict(set)
    for row in rows:
        contract, bid_id = row.get("transaction_id") and CONTRACT_PREFIX + row["transaction_id"], row.get("bid_id")
        row["party"] = party(contract or (bid_id and owners.get(bid_id, bid_id)) or row["subject"])
        numbers[row["party"], row.get("bid_hour")] |= {bid_id} - {None}
    # Two numbers for one hour are its Day-Ahead and its Real-Time bid.
    is_shared = [len(numbers[row["party"], row.get("bid_hour")]) > 1 for row in rows]
    return Cells.of(
        [
            (row.get("bid_id") or row["subject"]) if shared else row["party"]
            for row, shared in zip(rows, is_shared, strict=True)
        ]
    )
