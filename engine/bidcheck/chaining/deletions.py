"""Which bids a deletion withdraws, and which a confirmation is for."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from bidcheck.facts.requests import BID_KINDS
from bidcheck.facts.tables import Facts
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import Bools, both, rows_of, without

_SLOT = ("party_id", "market", "hour")
_PLACE = ("subject", "market", "day", "hour")


class _Sending(NamedTuple):
    history: bool
    time: int | None
    turn: int

    def is_before(self, deletion: "_Sending") -> bool:
        if self.history != deletion.history:
            return self.history
        if self.time is None or deletion.time is None or self.time == deletion.time:
            return self.turn <= deletion.turn
        return self.time < deletion.time


def with_bids_found(facts: Facts) -> Facts:
    """A deletion that gives only a bid's number becomes one for that bid's hour, where the input has the bid."""
    if (asked := facts.tables.get("deletion_by_id")) is None:
        return facts
    numbered = {kind: bids for kind in BID_KINDS if (bids := facts.tables.get(kind)) and "bid_id" in bids}
    if not numbered:
        return facts
    places = defaultdict(list)
    for kind, bids in numbered.items():
        for bid_id, *place in bids.filter(bids["bid_id"].is_in(asked["subject"].distinct())).counts("bid_id", *_PLACE):
            places[bid_id, kind].append(dict(zip(_PLACE, place, strict=True)))
    deletions = [
        row | place | {"bid_id": row["subject"], "by_id": True}
        for row in asked.without("found").rows()
        for place in places.get((row["subject"], row["deletes"]), ())
    ]
    marked = asked.with_columns(found=Cells.of([key in places for key in asked.tuples("subject", "deletes")]))
    added = {"deletion_by_id": marked, "deletion": Table.of_rows(deletions)}
    return Facts.joined([facts.without("deletion_by_id"), Facts(added)])


def with_confirmed_bids_found(facts: Facts) -> Facts:
    """A confirmation that gives a bid's number takes the bid's hour and market, where the input has the bid."""
    asked, bids = (facts.tables.get(kind) for kind in ("confirmation", "transaction"))
    if asked is None or bids is None or "bid_id" not in asked or "bid_id" not in bids:
        return facts
    hours = dict(bids.tuples("bid_id", "hour"))
    days = dict(bids.tuples("bid_id", bids["day"].only(bids["market"].equals("DA"))))
    found = asked.with_columns(
        day_ahead_bid_day=asked["bid_id"].mapped(days.get),
        bid_hour=asked["bid_id"].mapped(hours.get).or_else(asked.get("bid_hour")),
    )
    return Facts.joined([facts.without("confirmation"), Facts({"confirmation": found})])


def withdrawn(tables: Mapping[str, Table], refused: Bools | None) -> dict[str, Bools]:
    """For each kind of bid, the rows that an accepted deletion comes after."""
    if (deletions := tables.get("deletion")) is None:
        return {}
    masks = {}
    for kind in (kind for kind in BID_KINDS if kind in tables):
        accepted = deletions.filter(without(deletions["deletes"].equals(kind), refused is not None and refused))
        by_slot = defaultdict(list)
        for slot, sending in _sendings(accepted):
            by_slot[slot].append(sending)
        bids = tables[kind]
        is_near = both(*(bids[name].is_in(accepted[name].distinct()) for name in ("party_id", "hour")))
        mask, rows = np.zeros(bids.height, bool), rows_of(is_near, bids.height)
        mask[rows] = [
            any(map(sending.is_before, by_slot.get(slot, ()))) for slot, sending in _sendings(bids.take(rows))
        ]
        if mask.any():
            masks[kind] = mask
    return masks


def _sendings(table: Table) -> Iterator[tuple[tuple[Any, ...], _Sending]]:
    sendings = table.tuples(
        "history", table.get("submitted_at").or_else(table.get("as_of")), table.get("turn").or_else(0)
    )
    return zip(table.tuples(*_SLOT), map(_Sending._make, sendings), strict=True)
