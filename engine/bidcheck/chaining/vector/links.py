"""Related facts as row numbers: for each row of one table, its match in another."""

from collections import defaultdict
from collections.abc import Collection
from functools import cached_property
from typing import NamedTuple

import numpy as np

from bidcheck.chaining.completeness import MARKETS, Extent, Slot
from bidcheck.chaining.memory import Memory
from bidcheck.chaining.results import Rejections
from bidcheck.chaining.vector.columns import Column, Values, by_distinct
from bidcheck.chaining.vector.days import NO_GAP
from bidcheck.chaining.vector.tables import PER_MARKET, PER_PARTY, NumberedTable, Texts
from bidcheck.facts import calendar
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.relations import Match, Relation
from bidcheck.tabular.masks import Mask, Rows, both, either, in_full, negated, rows_of, shortened, without
from bidcheck.tabular.repeats import factorised, places_among

Matches = tuple[Rows | int, Mask]  # the matching rows, and where there is one
_NO_MATCH: Matches = (0, False)


class Link(NamedTuple):
    rows: Rows | int
    found: Mask
    unknown: Mask  # where the lack of a match means that the fact is unknown


class Standing:
    """Which rows of one table count, given what is rejected and withdrawn."""

    def __init__(self, kind: str, table: NumberedTable, rejections: Rejections) -> None:
        self.table = table
        self._withdrawn: Mask = rejections.withdrawn.get(kind, False)
        self._refused: Mask = rejections.by_any_rule.get(kind, False)
        self.accepted = negated(either(self._refused, self._withdrawn))
        self._accepted_alone = negated(either(rejections.on_their_own.get(kind, False), self._withdrawn))

    @cached_property
    def peers(self) -> Mask:
        return without(self._accepted_alone, self._followed_by(self._accepted_alone))

    @cached_property
    def replaced(self) -> Mask:
        return either(self._followed_by(self.accepted), self._withdrawn)

    def _followed_by(self, eligible: Mask) -> Mask:
        if not self.table.has_resubmissions:
            return False
        rows, found = self._last_at_or_before(eligible, self.table.slots, self.table.slots)
        return both(found, rows > np.arange(self.table.height))

    def earlier(self) -> Matches:
        if not self.table.has_resubmissions:
            return _NO_MATCH
        taken = np.where(negated(self._refused), np.arange(self.table.height), -1)
        before = np.concatenate(([-1], np.maximum.accumulate(taken)[:-1]))
        stood: Mask = (before >= 0) & (self.table.slots[before] == self.table.slots)
        if not isinstance(self._withdrawn, bool):  # a deletion between the two leaves nothing to replace
            stood = both(stood, self._withdrawn | ~self._withdrawn[before])
        return before, stood

    def last_at_or_before(self, keys: Rows, wanted: Rows, span: int = 1) -> Matches:
        """The last accepted row whose key is at most the one wanted, and shares its quotient by `span`."""
        return self._last_at_or_before(self.accepted, keys, wanted, span)

    def _last_at_or_before(self, among: Mask, keys: Rows, wanted: Rows, span: int = 1) -> Matches:
        rows = None if among is True else rows_of(among, self.table.height)
        if not len(keys := keys if rows is None else keys[rows]):
            return _NO_MATCH
        positions = places_among(keys, wanted)
        agrees = keys[positions] == wanted if span == 1 else keys[positions] // span == wanted // span
        return positions if rows is None else rows[positions], agrees & (positions >= 0)


class Links:
    def __init__(self, memory: Memory, tables: dict[str, NumberedTable], texts: Texts, rejections: Rejections) -> None:
        self._memory = memory
        self._texts = texts
        self._rejected_deletions: Mask = rejections.by_any_rule.get("deletion", False)
        self.standing = {kind: Standing(kind, table, rejections) for kind, table in tables.items()}
        self._links: dict[tuple[str, str], Link] = {}
        self._first_gaps: dict[str, Rows | None] = {}

    def link(self, kind: str, relation: Relation) -> Link:
        if (link := self._links.get((kind, relation.name))) is None:
            link = self._links[kind, relation.name] = self._link(kind, relation)
        return link

    def first_gaps(self, kind: str) -> Rows | None:
        """For each day of a table, the first hour for which a row may be missing; None if no day has one."""
        if kind not in self._first_gaps:
            self._first_gaps[kind] = _first_gaps(self.standing[kind], self._memory.completeness.of_days(kind))
        return self._first_gaps[kind]

    def _link(self, kind: str, relation: Relation) -> Link:
        own, target = self.standing[kind], self.standing.get(relation.target)
        is_fixed = relation.market or "market" not in KINDS[relation.target].fields
        markets = int(relation.market == "RT") if is_fixed else own.table.markets
        rows, found = _NO_MATCH if target is None else self._matches(own, target, relation, markets)
        if (found := shortened(found)) is True:
            is_one_row = not isinstance(rows, int) and rows[0] == rows[-1] and (rows == rows[0]).all()
            return Link(int(np.max(rows)) if is_one_row else rows, True, False)  # one unit's facts stay plain values
        extent = self._memory.completeness.of_relation(kind, relation, self._rejected_deletions)
        if extent.everything or not (extent.days or extent.hours):
            covered: Mask = extent.everything
        elif relation.match is Match.DAY:
            covered = _among(own.table, extent.days, calendar.DAY, markets, own.table.day_numbers + relation.offset)
        else:
            covered = hours_covered(own.table, extent, markets, relation.offset)
        return Link(rows, found, shortened(negated(either(found, covered))))

    def _matches(self, own: Standing, target: Standing, relation: Relation, markets: Values) -> Matches:
        table = own.table
        match relation.match:
            case Match.PARTY:
                return self._record(table, target, relation.party_field)
            case Match.HOUR:
                hours = table.hour_numbers + relation.offset // calendar.HOUR
                return target.last_at_or_before(target.table.slots, table.key(hours, markets))
            case Match.DAY_BEFORE:
                distinct, positions = factorised(table.array("hour"))
                hours = np.array([calendar.same_hour_day_before(hour) for hour in distinct.tolist()]) // calendar.HOUR
                return target.last_at_or_before(target.table.slots, table.key(hours[positions], markets))
            case Match.DAY:
                days = table.day_numbers + relation.offset
                return target.last_at_or_before(target.table.days, table.key(days, markets))
            case Match.ONLY:
                return target.table.height - 1, True
            case Match.EARLIER:
                return own.earlier()
            case Match.CO_LOCATED:
                return self._co_located(own)

    def _record(self, own: NumberedTable, target: Standing, party_field: str | None) -> Matches:
        keys, wanted = target.table.party_keys, own.party_keys
        is_named: Mask = True
        if party_field is not None:
            if (is_named := (names := own.column(party_field)).given) is False:
                return _NO_MATCH
            parties, _ = by_distinct(names, lambda number: self._memory.registry.party_id(self._texts.texts[number]))
            wanted = np.broadcast_to(parties * PER_PARTY, own.height)
        if (valid_from := target.table.column("valid_from")).given is not False:
            keys = keys + np.where(valid_from.given, valid_from.values, 0) // calendar.DAY
            wanted = wanted + (own.day_numbers if "day" in own.cells else PER_MARKET)
        rows, found = target.last_at_or_before(keys, wanted, PER_PARTY)
        return rows, both(found, is_named)

    def _co_located(self, own: Standing) -> Matches:
        table, resources = own.table, self.standing.get("resource")
        if resources is None or (named := resources.table.column("co_location")).given is False:
            return _NO_MATCH
        sites: Column = named.at(*self._record(table, resources, None), False)
        numbers, parties = np.broadcast_to(sites.values, table.height), table.array("party_id")
        places = {
            row: (self._texts.texts[numbers[row]].upper(), int(table.slots[row]) % PER_PARTY)
            for row in rows_of(sites.given, table.height).tolist()
        }
        units, is_peer = defaultdict(list), in_full(own.peers, table.height)
        for row in filter(is_peer.__getitem__, places):
            units[places[row]].append(row)
        partners = np.full(table.height, -1)
        for row, place in places.items():
            # The next unit in turn, so that a site of three or more units is compared all the way round.
            others = [other for other in units[place] if parties[other] != parties[row]]
            partners[row] = min(others, key=lambda other: (other < row, other), default=-1)
        return partners, partners >= 0


def hours_covered(table: NumberedTable, extent: Extent, markets: Values, offset_us: int = 0) -> Mask:
    if extent.everything:
        return True
    hours, days = table.hour_numbers + offset_us // calendar.HOUR, table.day_numbers
    if offset_us and extent.days:
        days = by_distinct(Column(table.array("hour") + offset_us), calendar.day_of)[0] // calendar.DAY
    in_days = _among(table, extent.days, calendar.DAY, markets, days)
    covered = either(in_days, _among(table, extent.hours, calendar.HOUR, markets, hours))
    return without(covered, _among(table, extent.holes, calendar.HOUR, markets, hours))


def _among(table: NumberedTable, slots: Collection[Slot], period_us: int, markets: Values, positions: Rows) -> Mask:
    if not slots:
        return False
    own, common = table.packed(slots, period_us)
    found = len(own) > 0 and _is_in(table.key(positions, markets), own)
    return shortened(either(found, len(common) > 0 and _is_in(positions + markets * PER_MARKET, common)))


def _is_in(keys: Rows, ordered: Rows) -> Mask:
    found: Mask = ordered[places_among(ordered, keys)] == keys
    return found


def _first_gaps(standing: Standing, extent: Extent) -> Rows | None:
    table = standing.table
    covered = extent.everything or _among(table, extent.days, calendar.DAY, table.markets, table.day_numbers)
    if covered is True:
        return None
    starts, _ = table.day_groups
    shown = np.where(standing.peers, table.array("hour"), 0)
    parties, days, markets = table.array("party_id"), table.array("day"), np.broadcast_to(table.markets, table.height)
    gaps, ends = np.full(len(starts), NO_GAP), [*starts[1:], table.height]
    for position in np.flatnonzero(~in_full(covered, table.height)[starts]):
        first = starts[position]
        hours = set(shown[first : ends[position]].tolist())
        gaps[position] = (
            extent.first_gap(int(parties[first]), MARKETS[markets[first]], int(days[first]), hours) or NO_GAP
        )
    return gaps if (gaps < NO_GAP).any() else None
