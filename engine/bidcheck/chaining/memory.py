"""Working memory: the facts tables, put in order and tied to the parties that they speak of."""

from dataclasses import dataclass

import polars as pl

from bidcheck.chaining.completeness import Completeness
from bidcheck.chaining.deletions import with_bids_found
from bidcheck.chaining.hour_grids import hour_grid
from bidcheck.facts.kinds import HOUR_GRIDS, KINDS
from bidcheck.facts.registry import Registry
from bidcheck.facts.tables import Facts, map_distinct
from bidcheck.language.ruleset import Check, Severity

# History comes first, and a bid sent at an unknown time before one whose time is known.
_ORDER = ("party_id", "market", "hour", "valid_from", "history", "submitted_at", "as_of")


@dataclass(frozen=True)
class Memory:
    """Each table gains `party_id`, and is sorted by party, market, hour, and then the order of sending."""

    tables: dict[str, pl.DataFrame]
    registry: Registry
    completeness: Completeness

    @classmethod
    def of(cls, facts: Facts) -> "Memory":
        facts = with_bids_found(facts)
        registry = Registry(facts)
        tables = {
            kind: _in_order(frame, registry) for kind, frame in (facts.tables | registry.tables).items() if frame.height
        }
        completeness = Completeness(tables)
        for grid in HOUR_GRIDS:
            if (hours := hour_grid(grid, tables, completeness)) is not None:
                tables[grid] = hours
        return cls(tables, registry, completeness)

    def judges_history(self, check: Check) -> bool:
        """On a day that is checked whole, a bid that was sent earlier must meet the day's obligations too."""
        return self.completeness.whole_day is not None and check.severity is Severity.BREACH and KINDS[check.kind].bid

    def judged(self, check: Check) -> pl.Series:
        frame = self.tables[check.kind]
        if self.judges_history(check):
            return ~frame["history"] | (frame["day"] == self.completeness.whole_day)
        return ~frame["history"]


def _in_order(frame: pl.DataFrame, registry: Registry) -> pl.DataFrame:
    frame = frame.hstack([map_distinct(frame["subject"], registry.party_id, pl.Int64()).alias("party_id")])
    if frame.height == 1:
        return frame
    keys = [key for key in _ORDER if key in frame.columns]
    return frame.sort(keys, descending=[key == "history" for key in keys], maintain_order=True)
