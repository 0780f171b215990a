"""Which parties, hours and markets the input is complete about. There, a missing row is none; elsewhere, unknown.

Every source adds to it. A file is the whole day of each party that it names, a download is complete only about its
own rows, and a `complete` record says so outright. The claim that the input is checked under narrows or widens this.
Both evaluators ask here, for related facts, for sums over a day, and for sums across records.
"""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace

from bidcheck.facts import calendar
from bidcheck.facts.claims import EVERYONE, LISTED_KINDS, Stance
from bidcheck.facts.kinds import DOWNLOAD, HOUR_GRIDS, KINDS
from bidcheck.facts.relations import Match, Missing, Relation
from bidcheck.tabular import Table
from bidcheck.tabular.masks import Mask, any_of, either, negated, without

Slot = tuple[int, str, int]  # a party, a market (DA for a kind that has none), and a day or an hour
ANY_PARTY = -1
MARKETS = ("DA", "RT")
_SCHEDULE, _SUPPLEMENT = "day_ahead_schedule", "sre_commitment"
# These are told to a desk. The other hourly kinds are exceptions, which it would report if it had any.
_TOLD = (_SCHEDULE, _SUPPLEMENT, "demand_call")


@dataclass(frozen=True)
class Extent:
    everything: bool = False
    days: Collection[Slot] = field(default_factory=frozenset)
    hours: Collection[Slot] = field(default_factory=frozenset)
    holes: Collection[Slot] = field(default_factory=frozenset)  # hours whose row other facts show to be missing

    def covers_day(self, party: int, market: str, day: int) -> bool:
        return self.everything or (party, market, day) in self.days or (ANY_PARTY, market, day) in self.days

    def covers_hour(self, party: int, market: str, hour: int) -> bool:
        if (party, market, hour) in self.holes:
            return False
        is_listed = (party, market, hour) in self.hours or (ANY_PARTY, market, hour) in self.hours
        return is_listed or self.covers_day(party, market, calendar.day_of(hour))

    def first_gap(self, party: int, market: str, day: int, shown: Collection[int]) -> int | None:
        """The day's first hour that has no row and may lack one."""
        unseen = (hour for hour in calendar.hours_of(day) if hour not in shown)
        return next((hour for hour in unseen if not self.covers_hour(party, market, hour)), None)


NOTHING, EVERYTHING = Extent(), Extent(everything=True)


class Completeness:
    def __init__(self, tables: Mapping[str, Table]) -> None:
        """Each table has its `party_id`."""
        self._tables = tables
        claim = tables["claim"].row(-1) if "claim" in tables else {}
        self.stance = Stance(claim.get("stance", Stance.NAMED_PARTIES))
        self.whole_day: int | None = claim.get("whole_day")
        self._extents: dict[tuple[str, str], Extent] = {}

    def of_relation(self, kind: str, relation: Relation, rejected_deletions: Mask) -> Extent:
        """Where the lack of a related fact means that there is none."""
        if relation.missing is not Missing.BY_COMPLETENESS:
            return EVERYTHING if relation.missing is Missing.EMPTY else NOTHING
        target = relation.target
        if self.stance is Stance.UNSTATED and KINDS[target].bid:
            return EVERYTHING if kind in HOUR_GRIDS else NOTHING
        if relation.match is Match.EARLIER:  # a party's whole day need not include the bids that it has replaced
            return self._once(self._claimed, target)
        if not KINDS[target].bid:
            return self._once(self._of_kind, target)
        extent = self._once(self._of_kind if kind in HOUR_GRIDS else self._short_of_awards, target)
        if (deletions := self._tables.get("deletion")) is None:
            return extent
        # A deletion that NYISO takes leaves its hour with no bid, however little else the input says of the day.
        deleted = _slots(deletions, "hour", without(deletions["deletes"].equals(target), rejected_deletions))
        return replace(extent, hours={*extent.hours, *deleted})

    def of_days(self, kind: str) -> Extent:
        """Where a party's rows are all that it has in the day."""
        return EVERYTHING if self.stance is Stance.UNSTATED else self._once(self._of_kind, kind)

    def of_all_parties(self, kind: str) -> Extent:
        """Where the rows of an hour are all that there are; ask it about ANY_PARTY."""
        if self.stance is Stance.PARTIAL or kind in _TOLD:
            return self._once(self._of_kind, kind)
        return EVERYTHING

    def _once(self, work: Callable[[str], Extent], kind: str) -> Extent:
        if (key := (work.__name__, kind)) not in self._extents:
            self._extents[key] = work(kind)
        return self._extents[key]

    def _of_kind(self, kind: str) -> Extent:
        if kind not in LISTED_KINDS.values():
            return EVERYTHING
        claimed = self._once(self._claimed, kind)
        if self.stance is Stance.PARTIAL:
            return claimed
        if not (KINDS[kind].bid or kind in _TOLD):
            return EVERYTHING
        days, hours = {*claimed.days, *self._named_days(kind)}, set(claimed.hours)
        if kind == _SUPPLEMENT and self.stance is not Stance.UNSTATED:  # it is an award, and comes with the others
            awards = self._once(self._of_kind, _SCHEDULE)
            days.update(awards.days)
            hours.update(awards.hours, _slots(self._tables.get(_SCHEDULE), "hour"))
        return Extent(days=days, hours=hours)

    def _named_days(self, kind: str) -> set[Slot]:
        if (table := self._tables.get(kind)) is None:
            return set()
        is_partial = self.stance is not Stance.UNSTATED and table["origin"].equals(DOWNLOAD)
        return _slots(table, "day", negated(either(is_partial, table.get("overruns").is_true)))

    def _claimed(self, kind: str) -> Extent:
        """What the options and the `complete` records state outright."""
        days: set[Slot] = set()
        hours: set[Slot] = set()
        if self.whole_day is not None and (kind not in (_SCHEDULE, _SUPPLEMENT) or self._has_awards(self.whole_day)):
            days |= {(ANY_PARTY, market, self.whole_day) for market in MARKETS}
        for row in self._tables["complete"].rows() if "complete" in self._tables else ():
            if LISTED_KINDS[row["about"]] == kind:
                party = ANY_PARTY if row["subject"] == EVERYONE else row["party_id"]
                markets = [row["market"]] if row.get("market") and KINDS[kind].bid else MARKETS
                hours |= {(party, market, row["hour"]) for market in markets}
        touched = {(party, market, calendar.day_of(hour)) for party, market, hour in hours}
        days |= {slot for slot in touched if all((*slot[:2], hour) in hours for hour in calendar.hours_of(slot[2]))}
        return Extent(days=days, hours=hours)

    def _has_awards(self, day: int) -> bool:
        """With no list of the day's awards, they have not been given, or not yet been posted."""
        return any(slot[2] == day for slot in self._named_days(_SCHEDULE))

    def _short_of_awards(self, kind: str) -> Extent:
        """An hour with an award had a Day-Ahead bid, whatever the input claims."""
        extent, awards = self._once(self._of_kind, kind), self._tables.get(_SCHEDULE)
        if awards is None or not (amounts := [name for name in awards.columns if name.endswith("_mw")]):
            return extent
        is_awarded = any_of(awards[name].array() != 0 for name in amounts)
        return replace(extent, holes=_slots(awards, "hour", is_awarded))


def _slots(table: Table | None, period: str, among: Mask = True) -> set[Slot]:
    if table is None:
        return set()
    slots = table.select("party_id", period).with_columns(market=table.get("market").or_else("DA")).filter(among)
    return set(slots.counts("party_id", "market", period))
