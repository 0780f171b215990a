"""Working memory: the book's tables, with the hours that parties answer for, and what the input is complete about."""

from dataclasses import dataclass
from functools import cached_property

from bidcheck.book.standing import Book
from bidcheck.chaining.completeness import Completeness
from bidcheck.chaining.hour_grids import hour_grid
from bidcheck.facts.kinds import HOUR_GRIDS, KINDS
from bidcheck.facts.registry import Registry
from bidcheck.language.ruleset import Check, Severity
from bidcheck.tabular import Table
from bidcheck.tabular.masks import Mask, either, negated, shortened


@dataclass(frozen=True)
class Memory:
    tables: dict[str, Table]
    registry: Registry
    completeness: Completeness

    @classmethod
    def of(cls, book: Book) -> "Memory":
        tables = dict(book.tables)
        completeness = Completeness(tables)
        for grid in HOUR_GRIDS:
            if (hours := hour_grid(grid, tables, completeness)) is not None:
                tables[grid] = hours
        return cls(tables, book.registry, completeness)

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
