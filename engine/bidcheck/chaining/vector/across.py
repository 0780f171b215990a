"""Sums and searches across the records that stand for the same hour and market."""

import polars as pl

from bidcheck.chaining.completeness import ANY_PARTY, Extent
from bidcheck.chaining.results import full_length
from bidcheck.chaining.vector.columns import FALSE, Column, bounded, either, is_given, surely
from bidcheck.chaining.vector.links import Keys
from bidcheck.facts.kinds import KINDS
from bidcheck.language.nodes import Across


def other_records(what: Across, keys: Keys, stands: pl.Series, truth: pl.Series, columns: list[Column]) -> pl.DataFrame:
    """Those that may count, totalled by their keys. `columns` are the value and then each key."""
    value, *key_columns = columns
    may_count, is_unsure = stands & (surely(truth) | ~is_given(truth)), ~is_given(truth)
    for key in key_columns:
        may_count, is_unsure = may_count & ~key.empty, is_unsure | ~key.given
    series = {
        "counts": may_count,
        "is_unsure": is_unsure,
        "value": value.values,
        "is_unknown": ~value.given & ~value.empty,
    }
    rows = _keyed(what, keys, key_columns, series).filter("counts")
    return rows.group_by(pl.exclude("counts", "value", "is_unknown")).agg(
        pl.col("value").cast(pl.Int128).sum(), pl.col("is_unknown").any()
    )


def across(what: Across, own: Keys, own_keys: list[Column], others: pl.DataFrame | None, extent: Extent) -> Column:
    total, found, unknown = pl.Series([0]), FALSE, ~own.hours_covered(_of_everyone(extent), _market(what, own))
    if others is not None and others.height:
        rows = _keyed(what, own, own_keys, {"row": own.row_numbers})
        same, different = (
            [f"key{position}" for position, each in enumerate(what.comparisons) if each == operator]
            for operator in ("==", "!=")
        )
        pairs = rows.join(others.filter(~pl.col("is_unsure")), on=["hour", "market", *same])
        for name in different:
            pairs = pairs.filter(pl.col(name) != pl.col(f"{name}_right"))
        totals = pairs.group_by("row").agg(pl.col("value").sum(), pl.col("is_unknown").any())
        unsure_hours = others.filter("is_unsure").select("hour", "market", "is_unsure").unique()
        rows = rows.join(totals, on="row", how="left", maintain_order="left")
        rows = rows.join(unsure_hours, on=["hour", "market"], how="left", maintain_order="left")
        total, found = bounded(rows["value"].fill_null(0)), is_given(rows["value"])
        unknown = unknown | surely(rows["is_unknown"]) | surely(rows["is_unsure"]) | ~is_given(total)
    if (unknown_key := either(key.unknown for key in own_keys)) is not None:
        unknown = unknown | unknown_key
    for key in own_keys:  # an empty key matches nothing, whatever else there may be
        unknown = unknown & ~key.empty
    return Column(found, unknown & ~found) if what.function == "any" else Column(total, unknown)


def _of_everyone(extent: Extent) -> Extent:
    days, hours = ([slot for slot in slots if slot[0] == ANY_PARTY] for slots in (extent.days, extent.hours))
    return Extent(extent.everything, days, hours)


def _market(what: Across, keys: Keys) -> pl.Series | int:
    return keys.market if "market" in KINDS[what.kind].fields else 0


def _keyed(what: Across, keys: Keys, key_columns: list[Column], more: dict[str, pl.Series]) -> pl.DataFrame:
    market = _market(what, keys)
    columns = {"hour": keys.frame["hour"], "market": pl.Series([market]) if isinstance(market, int) else market}
    columns |= {f"key{position}": key.values for position, key in enumerate(key_columns)} | more
    return pl.DataFrame({name: full_length(series, keys.frame.height) for name, series in columns.items()})
