"""Related facts, found with plain dictionaries."""

from collections import defaultdict
from functools import cached_property
from typing import Any

from bidcheck.chaining.memory import Memory
from bidcheck.chaining.results import Rejections, Unknown
from bidcheck.facts import calendar
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.relations import Match, Relation
from bidcheck.tabular.masks import Mask


class Rows:
    """One table, as lists."""

    def __init__(self, kind: str, memory: Memory, rejections: Rejections) -> None:
        self.columns = {name: cells.to_list() for name, cells in memory.tables[kind].columns.items()}
        self.count = memory.tables[kind].height
        self.refused, refused_alone, self.withdrawn = (
            set(masks[kind].nonzero()[0].tolist()) if kind in masks else set()
            for masks in (rejections.by_any_rule, rejections.on_their_own, rejections.withdrawn)
        )
        self.accepted, self._accepted_alone = (
            [row for row in range(self.count) if row not in refused and row not in self.withdrawn]
            for refused in (self.refused, refused_alone)
        )

    def get(self, column: str, row: int, default: Any = None) -> Any:
        return self.columns[column][row] if column in self.columns else default

    def key(self, row: int, period: str) -> tuple[int, str, int]:
        return self.get("party_id", row), self.get("market", row, "DA"), self.get(period, row)

    @cached_property
    def standing(self) -> dict[tuple[int, str, int], int]:
        return {self.key(row, "hour"): row for row in self.accepted}

    @cached_property
    def last_of_day(self) -> dict[tuple[int, str, int], int]:
        return {self.key(row, "day"): row for row in self.accepted}

    @cached_property
    def peers_by_day(self) -> dict[tuple[int, str, int], list[int]]:
        days = defaultdict(list)
        for row in sorted({self.key(row, "hour"): row for row in self._accepted_alone}.values()):
            days[self.key(row, "day")].append(row)
        return days

    def is_replaced(self, row: int) -> bool:
        return row in self.withdrawn or self.standing.get(self.key(row, "hour"), row) > row


def _fixed_market(relation: Relation) -> str | None:
    return relation.market or (None if "market" in KINDS[relation.target].fields else "DA")


class Matcher:
    def __init__(self, memory: Memory, rejections: Rejections) -> None:
        self._registry = memory.registry
        self._completeness = memory.completeness
        self._rejected_deletions: Mask = rejections.by_any_rule.get("deletion", False)
        self.tables = {kind: Rows(kind, memory, rejections) for kind in memory.tables}

    def matches(self, kind: str, relation: Relation) -> list[Any]:
        """For each row: the number of its related row, or None for an empty fact, or Unknown."""
        own, target = self.tables[kind], self.tables.get(relation.target)
        found = [None] * own.count if target is None else self._found(own, target, relation)
        extent = self._completeness.of_relation(kind, relation, self._rejected_deletions)

        def missing(row: int) -> Any:
            party, market, hour = own.key(row, "hour")
            market = _fixed_market(relation) or market
            if relation.match is Match.DAY:
                is_empty = extent.covers_day(party, market, own.get("day", row) + relation.offset * calendar.DAY)
            elif relation.match in (Match.HOUR, Match.EARLIER):
                is_empty = extent.covers_hour(party, market, hour + relation.offset)
            else:
                is_empty = extent.everything
            return None if is_empty else Unknown

        return [missing(row) if match is None else match for row, match in enumerate(found)]

    def _found(self, own: Rows, target: Rows, relation: Relation) -> list[Any]:
        if relation.match is Match.PARTY:
            return self._records(own, target, relation.party_field)
        if relation.match is Match.ONLY:
            return [target.count - 1] * own.count
        if relation.match is Match.EARLIER:
            return self._earlier(own)
        if relation.match is Match.CO_LOCATED:
            return self._co_located(own)
        if relation.match is Match.DAY_BEFORE:
            slots = (own.key(row, "hour") for row in range(own.count))
            return [target.standing.get((*slot[:2], calendar.same_hour_day_before(slot[2]))) for slot in slots]
        by_hour = relation.match is Match.HOUR
        index, offset = (
            (target.standing, relation.offset) if by_hour else (target.last_of_day, relation.offset * calendar.DAY)
        )
        keys = (own.key(row, "hour" if by_hour else "day") for row in range(own.count))
        fixed_market = _fixed_market(relation)
        return [index.get((party, fixed_market or market, period + offset)) for party, market, period in keys]

    def _records(self, own: Rows, target: Rows, party_field: str | None) -> list[int | None]:
        versions = defaultdict(list)
        for row in target.accepted:
            versions[target.get("party_id", row)].append(row)

        def record(row: int) -> int | None:
            name, day = own.get(party_field or "subject", row), own.get("day", row)
            candidates = [] if name is None else versions.get(self._registry.party_id(name), [])
            in_force = (
                each for each in reversed(candidates) if day is None or (target.get("valid_from", each) or day) <= day
            )
            return next(in_force, None)

        return [record(row) for row in range(own.count)]

    @staticmethod
    def _earlier(own: Rows) -> list[int | None]:
        latest, found = dict[object, int](), []
        for row in range(own.count):
            before = latest.get(own.key(row, "hour"))
            found.append(None if before in own.withdrawn and row not in own.withdrawn else before)
            if row not in own.refused:
                latest[own.key(row, "hour")] = row
        return found

    def _co_located(self, own: Rows) -> list[int | None]:
        if (resources := self.tables.get("resource")) is None:
            return [None] * own.count
        sites = [
            None if each is None else resources.get("co_location", each) for each in self._records(own, resources, None)
        ]
        places = [site and (site.upper(), *own.key(row, "hour")[1:]) for row, site in enumerate(sites)]
        units = defaultdict(list)
        for row in sorted(row for rows in own.peers_by_day.values() for row in rows if places[row]):
            units[places[row]].append(row)

        def partner(row: int) -> int | None:
            others = [
                each for each in units.get(places[row], []) if own.get("party_id", each) != own.get("party_id", row)
            ]
            return next((each for each in others if each > row), others[0] if others else None)

        return [partner(row) for row in range(own.count)]
