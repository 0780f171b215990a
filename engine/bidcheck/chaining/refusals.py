"""Which bids NYISO's responses refuse."""

import json
from collections import defaultdict
from typing import Any

import polars as pl

from bidcheck.facts.kinds import DOWNLOAD, KINDS

_SLOT = ("party_id", "market", "hour")
_NOT_ECHOED = ("day", "market", "submitted_at", "bid_id", "duration_hours", "kind", "poi", "pow")


def with_refusals_applied(tables: dict[str, pl.DataFrame]) -> dict[str, pl.DataFrame]:
    """A refused bid leaves history; one that is to be judged gains NYISO's message. Tables have their `party_id`."""
    if (refusals := tables.get("refusal")) is None:
        return tables
    changed = dict(tables)
    for (kind,), part in refusals.partition_by("refuses", as_dict=True).items():
        if kind in tables and not (bids := _applied(kind, changed.pop(kind), part)).is_empty():
            changed[kind] = bids
    return changed


def _applied(kind: str, bids: pl.DataFrame, refusals: pl.DataFrame) -> pl.DataFrame:
    by_slot = defaultdict(list)
    for refusal in refusals.iter_rows(named=True):
        by_slot[tuple(refusal[name] for name in _SLOT)].append(refusal)
    messages: list[str | None] = [None] * bids.height
    is_repeat = [False] * bids.height
    candidates = bids.with_row_index("row").filter(pl.col("origin") != DOWNLOAD).join(refusals, on=_SLOT, how="semi")
    for bid in candidates.iter_rows(named=True):
        for refusal in by_slot[tuple(bid[name] for name in _SLOT)]:
            is_later = (bid.get("submitted_at") or 0) > (refusal.get("as_of") or 0) > 0
            if _is_echo_of(kind, bid, json.loads(refusal["echo"]), in_full=is_later):
                messages[bid["row"]], is_repeat[bid["row"]] = refusal["message"], is_later
    marked = bids.with_columns(refusal=pl.Series(messages, dtype=pl.String), sent_after_refusal=pl.Series(is_repeat))
    return marked.filter(~pl.col("history") | pl.col("refusal").is_null())


def _is_echo_of(kind: str, bid: dict[str, Any], echo: dict[str, Any], in_full: bool) -> bool:
    """A bid that is sent after the answer may be the mended one, so it must then add nothing to what was refused."""
    fields = KINDS[kind].given_fields.keys() - _NOT_ECHOED
    given = {column for column, cell in bid.items() if cell is not None and column.partition("#")[0] in fields}
    return all(bid.get(column) == cell for column, cell in echo.items()) and not (in_full and given - echo.keys())
