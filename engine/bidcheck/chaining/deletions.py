"""Which bids a deletion withdraws, and which a confirmation is for."""

from collections.abc import Mapping

import polars as pl

from bidcheck.chaining.masks import Bools
from bidcheck.facts.requests import BID_KINDS
from bidcheck.facts.tables import Facts, column_or_null

_SLOT = ["party_id", "market", "hour"]


def with_bids_found(facts: Facts) -> Facts:
    """A deletion that gives only a bid's number becomes one for that bid's hour, where the input has the bid."""
    if (asked := facts.tables.get("deletion_by_id")) is None:
        return facts
    numbered = [
        frame.select("subject", "market", "day", "hour", "bid_id", deletes=pl.lit(kind))
        for kind in BID_KINDS
        if (frame := facts.tables.get(kind)) is not None and "bid_id" in frame.columns
    ]
    if not numbered:
        return facts
    bids = pl.concat(numbered).unique(maintain_order=True)
    found = asked.with_row_index("asked").rename({"subject": "bid_id"}).join(bids, on=["bid_id", "deletes"])
    marked = asked.with_columns(found=pl.int_range(pl.len()).is_in(found["asked"].to_list()))
    added = {"deletion_by_id": marked, "deletion": found.drop("asked", "found", strict=False).with_columns(by_id=True)}
    return Facts.joined([facts.without("deletion_by_id"), Facts(added)])


def with_confirmed_bids_found(facts: Facts) -> Facts:
    """A confirmation that gives a bid's number takes the bid's hour and market, where the input has the bid."""
    asked, bids = (facts.tables.get(kind) for kind in ("confirmation", "transaction"))
    if asked is None or bids is None or not all("bid_id" in frame.columns for frame in (asked, bids)):
        return facts
    known = bids.select("bid_id", "hour", day_ahead_bid_day=pl.when(pl.col("market") == "DA").then("day"))
    found = asked.drop("day_ahead_bid_day", strict=False).join(
        known.unique("bid_id", keep="last"), on="bid_id", how="left", maintain_order="left"
    )
    found = found.with_columns(bid_hour=pl.coalesce("hour", column_or_null(asked, "bid_hour"))).drop("hour")
    return Facts.joined([facts.without("confirmation"), Facts({"confirmation": found})])


def withdrawn(tables: Mapping[str, pl.DataFrame], refused: Bools | None) -> dict[str, Bools]:
    """For each kind of bid, the rows that an accepted deletion comes after."""
    if (deletions := tables.get("deletion")) is None:
        return {}
    accepted = deletions if refused is None else deletions.filter(~refused)
    masks = {}
    for kind in (kind for kind in BID_KINDS if kind in tables):
        bids = _in_order_of_sending(tables[kind]).with_row_index("row")
        pairs = bids.join(_in_order_of_sending(accepted.filter(deletes=kind)), on=_SLOT, suffix="_deleted")
        comes_first = (
            pl.when(pl.col("history") != pl.col("history_deleted"))
            .then("history")
            .when(pl.col("time") != pl.col("time_deleted"))
            .then(pl.col("time") < pl.col("time_deleted"))
            .otherwise(pl.col("turn") <= pl.col("turn_deleted"))
        )
        if len(rows := pairs.filter(comes_first)["row"]):
            masks[kind] = bids["row"].is_in(rows.to_list()).to_numpy()
    return masks


def _in_order_of_sending(frame: pl.DataFrame) -> pl.DataFrame:
    time = pl.coalesce(column_or_null(frame, "submitted_at"), column_or_null(frame, "as_of"))
    return frame.select(*_SLOT, "history", column_or_null(frame, "turn").fill_null(0), time=time)
