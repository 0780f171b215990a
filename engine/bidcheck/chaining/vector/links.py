"""Related facts as row numbers: for each row of one table, its match in another."""

from dataclasses import dataclass
from functools import cached_property

import polars as pl

from bidcheck.chaining.memory import Memory
from bidcheck.chaining.results import Rejections, full_length
from bidcheck.chaining.vector.columns import FALSE, TRUE, is_given, mask_or_none, null_of
from bidcheck.facts import calendar
from bidcheck.facts.relations import Match, Missing, Relation
from bidcheck.facts.tables import map_distinct

# Party, market and hour (or day) packed into one integer, which sorts as the tables do.
_PER_MARKET = 2**24
_PER_PARTY = 2 * _PER_MARKET


@dataclass(frozen=True)
class Link:
    rows: pl.Series | None  # null where there is no match; None if no row has one
    unknown: pl.Series | None  # where the lack of a match means that the fact is unknown


class Keys:
    """The keys of one table, and which of its rows count."""

    def __init__(self, kind: str, frame: pl.DataFrame, rejections: Rejections) -> None:
        self.frame = frame
        self._rejected = rejections.by_any_rule.get(kind)
        self._rejected_alone = rejections.on_their_own.get(kind)

    @cached_property
    def row_numbers(self) -> pl.Series:
        return pl.int_range(self.frame.height, dtype=pl.UInt32, eager=True)

    @cached_property
    def market(self) -> pl.Series | int:
        return (self.frame["market"] == "RT").cast(pl.Int64) if "market" in self.frame.columns else 0

    def key(self, position: pl.Series, market: pl.Series | int) -> pl.Series:
        return self.frame["party_id"] * _PER_PARTY + position + market * _PER_MARKET

    @cached_property
    def hour_numbers(self) -> pl.Series:
        return self.frame["hour"] // calendar.HOUR

    @cached_property
    def day_numbers(self) -> pl.Series:
        return self.frame["day"] // calendar.DAY

    @cached_property
    def slots(self) -> pl.Series:
        return self.key(self.hour_numbers, self.market)

    @cached_property
    def days(self) -> pl.Series:
        return self.key(self.day_numbers, self.market)

    @cached_property
    def has_resubmissions(self) -> bool:
        return bool((self.slots[1:] == self.slots[:-1]).any())

    @cached_property
    def accepted(self) -> pl.Series:
        return TRUE if self._rejected is None else ~self._rejected

    @cached_property
    def peers(self) -> pl.Series:
        eligible = TRUE if self._rejected_alone is None else ~self._rejected_alone
        return eligible & ~self._followed_by(eligible)

    @cached_property
    def replaced(self) -> pl.Series:
        return self._followed_by(self.accepted)

    def _followed_by(self, eligible: pl.Series) -> pl.Series:
        if not self.has_resubmissions:
            return FALSE
        next_slots = self.slots.zip_with(eligible, null_of(self.slots)).backward_fill().shift(-1)
        return next_slots.eq_missing(self.slots)

    def earlier(self) -> pl.Series | None:
        if not self.has_resubmissions:
            return None
        before = self.row_numbers.zip_with(self.accepted, null_of(self.row_numbers)).forward_fill().shift(1)
        return before.zip_with(self.slots.gather(before) == self.slots, null_of(before))

    def last_at_or_before(self, keys: pl.Series, wanted: pl.Series, span: int = 1) -> pl.Series:
        """The last accepted row whose key is at most the one wanted, and shares its quotient by `span`."""
        rows = self.row_numbers
        if self._rejected is not None:
            keys, rows = keys.filter(self.accepted), rows.filter(self.accepted)
        if not len(keys):
            return null_of(rows)
        after = keys.search_sorted(wanted, side="right")
        positions = (after - 1).zip_with(after > 0, null_of(after))
        return rows.gather(positions).zip_with(keys.gather(positions) // span == wanted // span, null_of(rows))


class Links:
    def __init__(self, memory: Memory, rejections: Rejections) -> None:
        self._memory = memory
        self.keys = {kind: Keys(kind, frame, rejections) for kind, frame in memory.tables.items()}
        self._links: dict[tuple[str, str], Link] = {}

    def link(self, kind: str, relation: Relation) -> Link:
        if (kind, relation.name) not in self._links:
            self._links[kind, relation.name] = self._link(self.keys[kind], relation)
        return self._links[kind, relation.name]

    def _link(self, own: Keys, relation: Relation) -> Link:
        target = self.keys.get(relation.target)
        rows = None if target is None else self._rows(own, target, relation)
        if rows is not None and rows.null_count() == len(rows):
            rows = None
        elif rows is not None and not rows.null_count() and rows.min() == rows.max():
            rows = rows[:1]  # one unit's registration: its facts stay single values
        unmatched = TRUE if rows is None else ~is_given(rows)
        if relation.missing is Missing.EMPTY:
            return Link(rows, None)
        if relation.missing is Missing.EMPTY_IF_DAY_KNOWN and target is not None:
            unmatched = unmatched & ~is_given(target.last_at_or_before(target.days, own.key(own.day_numbers, 0)))
        return Link(rows, mask_or_none(unmatched))

    def _rows(self, own: Keys, target: Keys, relation: Relation) -> pl.Series | None:
        market = int(relation.market == "RT") if relation.market or "market" not in target.frame.columns else own.market
        match relation.match:
            case Match.PARTY:
                return self._record(own, target, relation.party_field)
            case Match.HOUR:
                hours = own.hour_numbers + relation.offset // calendar.HOUR
                return target.last_at_or_before(target.slots, own.key(hours, market))
            case Match.DAY:
                return target.last_at_or_before(target.days, own.key(own.day_numbers + relation.offset, market))
            case Match.ONLY:
                return target.row_numbers[-1:]
            case Match.EARLIER:
                return own.earlier()
            case Match.CO_LOCATED:
                return self._co_located(own)

    def _record(self, own: Keys, target: Keys, party_field: str | None) -> pl.Series | None:
        if party_field is None:
            parties = own.frame["party_id"]
        elif party_field in own.frame.columns:
            parties = map_distinct(own.frame[party_field], self._memory.registry.party_id, pl.Int64())
        else:
            return None
        keys = target.frame["party_id"] * _PER_PARTY
        wanted = parties * _PER_PARTY
        if "valid_from" in target.frame.columns:
            keys = keys + target.frame["valid_from"].fill_null(0) // calendar.DAY
            wanted = wanted + (own.day_numbers if "day" in own.frame.columns else _PER_MARKET)
        return target.last_at_or_before(keys, wanted, _PER_PARTY)

    def _co_located(self, own: Keys) -> pl.Series | None:
        resources = self.keys.get("resource")
        if resources is None or "co_location" not in resources.frame.columns:
            return None
        registrations = self._record(own, resources, None)
        assert registrations is not None
        sites = resources.frame["co_location"].str.to_uppercase().gather(full_length(registrations, own.frame.height))
        bids = own.frame.select("party_id", "market", "hour", row=own.row_numbers, site=sites)
        others = bids.filter(full_length(own.peers, bids.height))
        pairs = bids.join(others, on=["site", "market", "hour"]).filter(pl.col("party_id") != pl.col("party_id_right"))
        # The next unit in turn, so that a site of three or more units is compared all the way round.
        after, other = pl.col("row_right") > pl.col("row"), pl.col("row_right")
        chosen = pairs.group_by("row").agg(other.filter(after).min().fill_null(other.min()))
        return bids.join(chosen, on="row", how="left", maintain_order="left")["row_right"]
