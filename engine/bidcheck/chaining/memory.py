"""Working memory: the facts tables, put in order and tied to the parties that they speak of."""

from dataclasses import dataclass

import polars as pl

from bidcheck.facts import calendar
from bidcheck.facts.kinds import HOUR_GRIDS
from bidcheck.facts.registry import Registry
from bidcheck.facts.tables import Facts, map_distinct


@dataclass(frozen=True)
class Memory:
    """Each table gains `party_id`, and is sorted by party, market, hour, and then the order of sending."""

    tables: dict[str, pl.DataFrame]
    registry: Registry

    @classmethod
    def of(cls, facts: Facts) -> "Memory":
        registry = Registry(facts)
        tables = {
            kind: _in_order(frame, registry) for kind, frame in (facts.tables | registry.tables).items() if frame.height
        }
        for grid, bid_kind in HOUR_GRIDS.items():
            if bid_kind in tables and (hours := _hour_grid(tables[bid_kind])) is not None:
                tables[grid] = hours
        return cls(tables, registry)


def _in_order(frame: pl.DataFrame, registry: Registry) -> pl.DataFrame:
    frame = frame.hstack([map_distinct(frame["subject"], registry.party_id, pl.Int64()).alias("party_id")])
    if frame.height == 1:
        return frame
    # History comes first, and a bid sent at an unknown time before one whose time is known.
    keys = [
        key for key in ("party_id", "market", "hour", "valid_from", "history", "submitted_at") if key in frame.columns
    ]
    return frame.sort(keys, descending=[key == "history" for key in keys], maintain_order=True)


def _hour_grid(bids: pl.DataFrame) -> pl.DataFrame | None:
    days = (
        bids.lazy()
        .filter((pl.col("market") == "DA") & ~pl.col("history"))
        .select("party_id", "day", "subject", "file", "line", "origin", "history", "market")
        .unique(["party_id", "day"], keep="first", maintain_order=True)
        .collect()
    )
    if not days.height:
        return None
    hours = [(day, hour) for day in set(days["day"]) for hour in calendar.hours_of(day)]
    calendar_table = pl.DataFrame(hours, schema={"day": pl.Int64, "hour": pl.Int64}, orient="row")
    return days.join(calendar_table, on="day", maintain_order="left_right")
