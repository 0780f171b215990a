"""The hours that a party answers for, bid or not, so that rules can speak of an hour with no bid."""

from collections.abc import Iterator, Mapping

import polars as pl

from bidcheck.chaining.completeness import Completeness
from bidcheck.facts import calendar
from bidcheck.facts.claims import Stance
from bidcheck.facts.kinds import HOUR_GRIDS
from bidcheck.facts.resources import BUS_KINDS, CAPACITY_FIELDS
from bidcheck.facts.tables import column_or_null

_PLACE = ("subject", "file", "line", "origin")
_DAY_AHEAD = pl.col("market") == "DA"


def hour_grid(grid: str, tables: Mapping[str, pl.DataFrame], completeness: Completeness) -> pl.DataFrame | None:
    sent = list(_sent(HOUR_GRIDS[grid], tables))
    days = [rows.drop("hour").unique(["party_id", "day"], keep="first").with_columns(left_out=False) for rows in sent]
    if "resource" in tables:
        days += _left_out(grid, tables, completeness, days)
    if not days or not (party_days := pl.concat(days).unique(["party_id", "day"], keep="first")).height:
        return None
    hours = [(day, hour) for day in set(party_days["day"]) for hour in calendar.hours_of(day)]
    rows = party_days.join(pl.DataFrame(hours, schema={"day": pl.Int64, "hour": pl.Int64}, orient="row"), on="day")
    # A finding on an hour points at the line that bid it or deleted it.
    if sent and completeness.stance is not Stance.UNSTATED:
        lines = pl.concat(sent).unique(["party_id", "hour"], keep="last").select("party_id", "hour", *_PLACE)
        rows = rows.update(lines, on=["party_id", "hour"])
    return rows.with_columns(history=False, market=pl.lit("DA")).sort("party_id", "hour")


def _sent(bid_kind: str, tables: Mapping[str, pl.DataFrame]) -> Iterator[pl.DataFrame]:
    """The Day-Ahead bids and deletions that are to be judged."""
    for kind in (bid_kind, "deletion"):
        if (frame := tables.get(kind)) is not None:
            counts = pl.col("deletes") == bid_kind if kind == "deletion" else pl.lit(True)
            counts &= ~column_or_null(frame, "overruns", pl.Boolean).fill_null(False)
            rows = frame.lazy().filter(_DAY_AHEAD, ~pl.col("history"), counts)
            if (found := rows.select("party_id", "day", "hour", *_PLACE).collect()).height:
                yield found


def _left_out(
    grid: str, tables: Mapping[str, pl.DataFrame], completeness: Completeness, judged: list[pl.DataFrame]
) -> Iterator[pl.DataFrame]:
    """The registered parties that the claim makes the input answer for, though it may hold no bid of theirs."""
    resources = tables["resource"]
    kind = column_or_null(resources, "kind", pl.String)
    if completeness.whole_day is not None:
        is_bus = kind.is_in(BUS_KINDS) | column_or_null(resources, "bus_qualified.energy", pl.Boolean).is_not_null()
        yield _on_days(
            resources, ~is_bus.fill_null(False) if grid == "supply_hour" else kind == "load", [completeness.whole_day]
        )
    bids = tables.get("supply_bid")
    if (
        grid == "supply_hour"
        and bids is not None
        and judged
        and completeness.stance in (Stance.NAMED_PARTIES, Stance.WHOLE_DAY)
    ):
        sells = pl.any_horizontal(column_or_null(resources, name) > 0 for name in CAPACITY_FIELDS)
        suppliers = _on_days(resources, sells, judged[0]["day"].unique().to_list())
        bidding = bids.lazy().filter(_DAY_AHEAD).select("party_id", "day").unique().collect()
        yield suppliers.join(bidding, on=["party_id", "day"], how="anti")


def _on_days(resources: pl.DataFrame, wanted: pl.Expr, days: list[int]) -> pl.DataFrame:
    rows = resources.lazy().filter(wanted).select("party_id", *_PLACE, column_or_null(resources, "valid_from"))
    paired = rows.join(pl.LazyFrame({"day": days}, {"day": pl.Int64}), how="cross", maintain_order="left")
    in_force = paired.filter(pl.col("valid_from").fill_null(0) <= pl.col("day")).unique(
        ["party_id", "day"], keep="last"
    )
    return in_force.select("party_id", "day", *_PLACE, left_out=True).collect()
