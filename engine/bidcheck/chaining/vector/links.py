"""Related facts as row numbers: for each row of one table, its match in another."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

import polars as pl

from bidcheck.chaining.completeness import ANY_PARTY, MARKETS, Extent, Slot
from bidcheck.chaining.memory import Memory
from bidcheck.chaining.results import Rejections, full_length
from bidcheck.chaining.vector.columns import FALSE, TRUE, either, is_given, mask_or_none, null_of
from bidcheck.facts import calendar
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.relations import Match, Relation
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
        self._withdrawn = rejections.withdrawn.get(kind)
        self._refused = rejections.by_any_rule.get(kind)
        self._rejected = either([self._refused, self._withdrawn])
        self._rejected_alone = either([rejections.on_their_own.get(kind), self._withdrawn])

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
        followed = self._followed_by(self.accepted)
        return followed if self._withdrawn is None else followed | self._withdrawn

    def _followed_by(self, eligible: pl.Series) -> pl.Series:
        if not self.has_resubmissions:
            return FALSE
        next_slots = self.slots.zip_with(eligible, null_of(self.slots)).backward_fill().shift(-1)
        return next_slots.eq_missing(self.slots)

    def earlier(self) -> pl.Series | None:
        if not self.has_resubmissions:
            return None
        taken = TRUE if self._refused is None else ~self._refused
        before = self.row_numbers.zip_with(taken, null_of(self.row_numbers)).forward_fill().shift(1)
        stood = self.slots.gather(before) == self.slots
        if self._withdrawn is not None:  # a deletion between the two leaves nothing to replace
            stood &= self._withdrawn | ~self._withdrawn.gather(before)
        return before.zip_with(stood, null_of(before))

    def days_covered(self, extent: Extent, market: pl.Series | int, days: pl.Series) -> pl.Series:
        return TRUE if extent.everything else self._among(extent.days, calendar.DAY, market, days)

    def hours_covered(self, extent: Extent, market: pl.Series | int, offset_us: int = 0) -> pl.Series:
        if extent.everything:
            return TRUE
        hours = self.hour_numbers + offset_us // calendar.HOUR
        days = self.day_numbers
        if offset_us and extent.days:
            days = map_distinct(self.frame["hour"] + offset_us, calendar.day_of, pl.Int64()) // calendar.DAY
        covered = self.days_covered(extent, market, days) | self._among(extent.hours, calendar.HOUR, market, hours)
        return covered & ~self._among(extent.holes, calendar.HOUR, market, hours)

    def _among(
        self, slots: Collection[Slot], period_us: int, market: pl.Series | int, positions: pl.Series
    ) -> pl.Series:
        found = FALSE
        keys = [(party, MARKETS.index(name) * _PER_MARKET + start // period_us) for party, name, start in slots]
        if own := [party * _PER_PARTY + key for party, key in keys if party != ANY_PARTY]:
            found = self.key(positions, market).is_in(own)
        if common := [key for party, key in keys if party == ANY_PARTY]:
            found = found | (positions + market * _PER_MARKET).is_in(common)
        return found

    def first_gaps(self, extent: Extent) -> pl.Series | None:
        """For each row, the first hour of its day for which a row may be missing; None if no day has one."""
        if (open_days := mask_or_none(~self.days_covered(extent, self.market, self.day_numbers))) is None:
            return None
        height = self.frame.height
        columns = {"key": self.days, "market": self.market, "is_peer": full_length(self.peers, height)}
        rows = self.frame.select("party_id", "day", "hour", **columns).filter(full_length(open_days, height))
        days = rows.group_by("key", "party_id", "market", "day").agg(pl.col("hour").filter("is_peer"))
        gaps = {
            key: extent.first_gap(party, MARKETS[market], day, set(shown))
            for key, party, market, day, shown in days.iter_rows()
        }
        return map_distinct(self.days, gaps.get, pl.Int64()) if any(gaps.values()) else None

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
        self._first_gaps: dict[str, pl.Series | None] = {}

    def first_gaps(self, kind: str) -> pl.Series | None:
        if kind not in self._first_gaps:
            self._first_gaps[kind] = self.keys[kind].first_gaps(self._memory.completeness.of_days(kind))
        return self._first_gaps[kind]

    def link(self, kind: str, relation: Relation) -> Link:
        if (kind, relation.name) not in self._links:
            self._links[kind, relation.name] = self._link(kind, relation)
        return self._links[kind, relation.name]

    def _link(self, kind: str, relation: Relation) -> Link:
        own, target = self.keys[kind], self.keys.get(relation.target)
        is_fixed = relation.market or "market" not in KINDS[relation.target].fields
        market = int(relation.market == "RT") if is_fixed else own.market
        rows = None if target is None else self._rows(own, target, relation, market)
        if rows is not None and rows.null_count() == len(rows):
            rows = None
        elif rows is not None and not rows.null_count() and rows.min() == rows.max():
            rows = rows[:1]  # one unit's registration: its facts stay single values
        if (unmatched := mask_or_none(TRUE if rows is None else ~is_given(rows))) is None:
            return Link(rows, None)
        extent = self._memory.completeness.of_relation(kind, relation)
        if extent.everything or not (extent.days or extent.hours):
            return Link(rows, None if extent.everything else unmatched)
        if relation.match is Match.DAY:
            covered = own.days_covered(extent, market, own.day_numbers + relation.offset)
        else:
            covered = own.hours_covered(extent, market, relation.offset)
        return Link(rows, mask_or_none(unmatched & ~covered))

    def _rows(self, own: Keys, target: Keys, relation: Relation, market: pl.Series | int) -> pl.Series | None:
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
