"""The book itself: every table of facts in order, and, once the rules have judged them, what stands."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from bidcheck.book.clashes import Clash, with_sums_chosen
from bidcheck.book.evidence import SLOT
from bidcheck.book.order import by_arrival, in_order
from bidcheck.book.references import confirmed_parties, with_ids_resolved
from bidcheck.book.responses import with_acceptances_placed, with_answers_marked, with_refusals_applied
from bidcheck.facts.fixed import SCALE
from bidcheck.facts.kinds import KINDS, ORDERED_KINDS, OWN
from bidcheck.facts.registry import Registry
from bidcheck.facts.requests import BID_KINDS
from bidcheck.facts.tables import Facts
from bidcheck.tabular import Table
from bidcheck.tabular.masks import Bools, Mask, both, either, in_full, negated, rows_of, without

MARKS = ("rejected", "withdrawn", "reported")  # the columns that judging adds
_NO_DELETIONS = Table()


@dataclass(frozen=True)
class Book:
    """Each table has `party_id`, and is sorted by party, market and hour, and then from first to last."""

    tables: dict[str, Table]
    registry: Registry
    clashes: list[Clash]

    @classmethod
    def of(cls, facts: Facts, choice: int = 0) -> "Book":
        """`choice`, from 0 to below `choices`, picks among events that nothing puts in order."""
        facts, registry, clashes = _registered(with_ids_resolved(facts), choice)
        tables = {
            kind: _queued(kind, table).with_columns(party_id=table["subject"].mapped(registry.party_id))
            for kind, table in (facts.tables | registry.tables).items()
            if table.height
        }
        if "confirmation" in tables:
            answered = confirmed_parties(
                tables["confirmation"], facts.tables.get("transaction", Table()), registry.party
            )
            tables["confirmation"] = tables["confirmation"].with_columns(party_id=answered.mapped(registry.party_id))
        tables = with_refusals_applied(with_answers_marked(tables), registry.party)
        deletions, done = tables.get("deletion"), list[Table]()
        deletions = deletions and with_acceptances_placed("deletion", deletions, registry.party)
        for kind, table in tables.items():
            if kind not in ORDERED_KINDS or kind in ("resource", "deletion", "refusal"):
                tables[kind] = by_arrival(table, *SLOT)
                continue
            own = deletions.filter(deletions["deletes"].equals(kind)) if deletions and kind in BID_KINDS else None
            placed = with_acceptances_placed(kind, table, registry.party)
            tables[kind], own, found = in_order(kind, placed, own or _NO_DELETIONS, choice, registry.party)
            clashes, done = clashes + found, [*done, own]
        if deletions:
            of_no_bids = deletions.filter(negated(deletions["deletes"].is_in(tables)))
            tables["deletion"] = Table.joined([*done, of_no_bids]).sorted(*SLOT[:3])
        if "derate" in tables:
            unordered = [clash for clash in clashes if clash.kind == "derate"]
            tables["derate"], overlaps = with_sums_chosen(tables["derate"], unordered, choice, registry.party)
            clashes += overlaps
        return cls(tables, registry, clashes)

    @property
    def choices(self) -> int:
        return max((clash.choices for clash in self.clashes), default=1)

    def withdrawn(self, rejected_deletions: Mask) -> dict[str, Bools]:
        """For each kind of bid, the rows that an accepted deletion comes after."""
        if (deletions := self.tables.get("deletion")) is None:
            return {}
        masks = {
            kind: _withdrawn(bids, deletions.filter(without(deletions["deletes"].equals(kind), rejected_deletions)))
            for kind in BID_KINDS
            if (bids := self.tables.get(kind))
        }
        return {kind: mask for kind, mask in masks.items() if mask.any()}

    def deletions_of(self, kind: str) -> Table:
        deletions = self.tables.get("deletion", _NO_DELETIONS)
        return deletions.filter(deletions.get("deletes").equals(kind))

    def judged(self, tables: Mapping[str, Table]) -> "Book":
        """With only these tables, which have the MARKS."""
        return replace(self, tables=dict(tables))

    def taken_as_accepted(self) -> "Book":
        """Judged without the rules, as history is."""
        withdrawn = self.withdrawn(False)
        return self.judged(
            {
                kind: table.with_columns(rejected=False, withdrawn=withdrawn.get(kind, False), reported=False)
                for kind, table in self.tables.items()
            }
        )

    def standing(self, kind: str, day: int | None = None) -> Table:
        """Of a judged book: the one record that stands in each slot, as plain facts again."""
        table = self.tables[kind]
        table = table.filter(both(is_accepted(table), day is None or table["day"].equals(day)))
        return as_facts(last_in_each_slot(table))


def is_accepted(table: Table) -> Mask:
    """Neither rejected nor withdrawn, though a later bid may have replaced it."""
    return negated(either(table["rejected"].is_true, table["withdrawn"].is_true))


def is_shielded(table: Table, rejected: Mask, withdrawn: Mask) -> Mask:
    """The rejected bids whose hour has another that stands."""
    if rejected is False:
        return False
    slots = table.ranks(*slot_of(table))
    return both(rejected, np.isin(slots, slots[in_full(negated(either(rejected, withdrawn)), table.height)]))


def slot_of(table: Table) -> list[str]:
    """The columns in which a record agrees with the one that it replaces."""
    return [name for name in (*SLOT, "deletes") if name in table]


def last_in_each_slot(table: Table) -> Table:
    return table.last_of_each(*slot_of(table))


def as_facts(table: Table) -> Table:
    """A judged table, without what the book and the rules added."""
    return table.without("party_id", "event", *MARKS)


def _registered(facts: Facts, choice: int) -> tuple[Facts, Registry, list[Clash]]:
    """The registry goes by each party's last registration, so those of several sources are put in order first."""
    registry, resources = Registry(facts), facts.tables.get("resource")
    if resources is None or "resource" not in registry.tables or len(resources.get("lot").distinct()) < 2:
        return facts, registry, []
    resources = resources.with_columns(party_id=resources["subject"].mapped(registry.party))
    parts, clashes = list[Table](), list[Clash]()
    for mask in (negated(is_own := resources["origin"].equals(OWN)), is_own):  # NYISO's record is merged with a desk's
        part, _, found = in_order("resource", resources.filter(mask), _NO_DELETIONS, choice, registry.party)
        parts, clashes = [*parts, part.without("party_id")], clashes + found
    facts = replace(facts, tables=facts.tables | {"resource": Table.joined(parts)})
    return facts, Registry(facts), clashes


def _queued(kind: str, table: Table) -> Table:
    if "place_in_queue" not in KINDS[kind].fields:
        return table
    numbered = table.with_columns(row=np.arange(table.height)).sorted(table.get("turn"), table.get("lot"))
    return table.with_columns(place_in_queue=(by_arrival(numbered)["row"].array().argsort() + 1) * SCALE)


def _withdrawn(bids: Table, deletions: Table) -> Bools:
    mask = np.zeros(bids.height, bool)
    rows = rows_of(both(*(bids[name].is_in(deletions[name].distinct()) for name in ("party_id", "hour"))), bids.height)
    near, by_slot = bids.take(rows), defaultdict(list)
    for row, (*slot, event, bid_id) in zip(
        rows, near.tuples(*SLOT[:3], near.get("event"), near.get("bid_id")), strict=True
    ):
        by_slot[tuple(slot)].append((row, event, bid_id))
    for *slot, event, bid_id in deletions.tuples(*SLOT[:3], deletions.get("event"), deletions.get("bid_id")):
        earlier = [each for each in by_slot.get(tuple(slot), ()) if each[1] < event]
        # A number that a later bid has superseded names nothing that NYISO still holds.
        numbers = [number for _, _, number in earlier if number]
        if bid_id is None or not numbers or numbers[-1] == bid_id or (earlier[-1][2] is None and bid_id not in numbers):
            mask[[row for row, _, _ in earlier]] = True
    return mask
