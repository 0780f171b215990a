"""Working memory: the facts tables, put in order and tied to the parties that they speak of."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bidcheck.chaining.completeness import Completeness
from bidcheck.chaining.deletions import with_bids_found, with_confirmed_bids_found
from bidcheck.chaining.hour_grids import hour_grid
from bidcheck.chaining.refusals import with_refusals_applied
from bidcheck.facts.fixed import SCALE
from bidcheck.facts.kinds import HOUR_GRIDS, KINDS
from bidcheck.facts.registry import Registry
from bidcheck.facts.tables import Facts
from bidcheck.language.ruleset import Check, Severity
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import (
    Mask,
    either,
    negated,
    shortened,
)

# History comes first, and a bid sent at an unknown time before one whose time is known.
_SENDING = ("history", "submitted_at", "as_of")
_ORDER = ("party_id", "market", "hour", "valid_from", *_SENDING)


@dataclass(frozen=True)
class Memory:
    """Each table gains `party_id`, and is sorted by party, market, hour, and then the order of sending."""

    tables: dict[str, Table]
    registry: Registry
    completeness: Completeness

    @classmethod
    def of(cls, facts: Facts) -> "Memory":
        facts = with_confirmed_bids_found(with_bids_found(facts))
        registry = Registry(facts)
        tables = {
            kind: _in_order(_queued(kind, table), registry)
            for kind, table in (facts.tables | registry.tables).items()
            if table.height
        }
        tables = with_refusals_applied(tables)
        completeness = Completeness(tables)
        for grid in HOUR_GRIDS:
            if (hours := hour_grid(grid, tables, completeness)) is not None:
                tables[grid] = hours
        return cls(tables, registry, completeness)

    @cached_property
    def new_rows(self) -> dict[str, Mask]:
        """Those that are not history."""
        return {kind: negated(table["history"].is_true) for kind, table in self.tables.items()}

    def judged(self, check: Check) -> Mask:
        """On a day that is checked whole, a bid that was sent earlier must meet the day's obligations too."""
        whole_day = self.completeness.whole_day
        if whole_day is not None and check.severity is Severity.BREACH and KINDS[check.kind].bid:
            return shortened(either(self.new_rows[check.kind], self.tables[check.kind]["day"].equals(whole_day)))
        return self.new_rows[check.kind]


def _queued(kind: str, table: Table) -> Table:
    if "place_in_queue" not in KINDS[kind].fields:
        return table
    return _sorted(table, _SENDING).with_columns(place_in_queue=np.arange(1, table.height + 1) * SCALE)


def _in_order(table: Table, registry: Registry) -> Table:
    return _sorted(table.with_columns(party_id=table["subject"].mapped(registry.party_id)), _ORDER)


def _sorted(table: Table, order: tuple[str, ...]) -> Table:
    if table.height == 1:
        return table
    is_new = Cells(table.height, negated(table["history"].is_true))
    return table.sorted(*(is_new if key == "history" else key for key in order if key in table))
