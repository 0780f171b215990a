"""Which bids NYISO's responses refuse."""

import json
from collections import defaultdict
from typing import Any

from bidcheck.facts.kinds import DOWNLOAD, KINDS
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import (
    both,
    negated,
    rows_of,
    without,
)

_SLOT = ("party_id", "market", "hour")
_NOT_ECHOED = ("day", "market", "submitted_at", "bid_id", "duration_hours", "kind", "poi", "pow")


def with_refusals_applied(tables: dict[str, Table]) -> dict[str, Table]:
    """A refused bid leaves history; one that is to be judged gains NYISO's message. Tables have their `party_id`."""
    if (refusals := tables.get("refusal")) is None:
        return tables
    changed = dict(tables)
    for part in refusals.partitions("refuses"):
        if (kind := part["refuses"][0]) in tables and (bids := _applied(kind, changed.pop(kind), part)).height:
            changed[kind] = bids
    return changed


def _applied(kind: str, bids: Table, refusals: Table) -> Table:
    by_slot = defaultdict(list)
    for refusal in refusals.rows():
        by_slot[tuple(refusal[name] for name in _SLOT)].append(refusal)
    messages: list[str | None] = [None] * bids.height
    is_repeat = [False] * bids.height
    is_near = both(*(bids[name].is_in(refusals[name].distinct()) for name in ("party_id", "hour")))
    rows = rows_of(without(is_near, bids["origin"].equals(DOWNLOAD)), bids.height)
    for row, bid in zip(rows.tolist(), bids.take(rows).rows(), strict=True):
        for refusal in by_slot.get(tuple(bid[name] for name in _SLOT), ()):
            is_later = (bid.get("submitted_at") or 0) > (refusal.get("as_of") or 0) > 0
            if _is_echo_of(kind, bid, json.loads(refusal["echo"]), in_full=is_later):
                messages[row], is_repeat[row] = refusal["message"], is_later
    marked = bids.with_columns(refusal=Cells.of(messages), sent_after_refusal=Cells.of(is_repeat))
    return marked.filter(negated(both(marked["history"].is_true, marked["refusal"].given)))


def _is_echo_of(kind: str, bid: dict[str, Any], echo: dict[str, Any], in_full: bool) -> bool:
    """A bid that is sent after the answer may be the mended one, so it must then add nothing to what was refused."""
    fields = KINDS[kind].given_fields.keys() - _NOT_ECHOED
    given = {column for column, cell in bid.items() if cell is not None and column.partition("#")[0] in fields}
    return all(bid.get(column) == cell for column, cell in echo.items()) and not (in_full and given - echo.keys())
