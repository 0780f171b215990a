"""Splits any amount of facts into batches of whole Dispatch Days, keeping on disk what does not fit in memory."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from bidcheck.book.standing import Book, as_facts
from bidcheck.errors import LimitError, Problem
from bidcheck.facts import calendar
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.tables import Facts
from bidcheck.limits import Limits
from bidcheck.tabular import Table
from bidcheck.tabular.scratch import Scratch, Stored

BATCH_ROWS = 300_000
_LARGE_PART_ROWS = 100_000


@dataclass(frozen=True)
class Batch:
    """The days to report on. `facts` holds the day before and the day after as well."""

    facts: Facts
    first_day: int | None
    last_day: int | None


class DayBatches:
    def __init__(self, limits: Limits, batch_rows: int = BATCH_ROWS) -> None:
        self._limits = limits
        self._batch_rows = batch_rows
        self._scratch = Scratch()
        self._undated: list[Facts] = []
        self._held: list[Facts] = []
        self._held_rows = 0
        self._stored: dict[int, list[tuple[str, Stored]]] = defaultdict(list)
        self._rows_by_day: Counter[int] = Counter()
        self._standing: dict[str, Table] = {}

    @property
    def is_split(self) -> bool:
        return bool(self._stored)

    def add(self, facts: Facts) -> None:
        hourly = Facts({kind: table for kind, table in facts.tables.items() if KINDS[kind].hourly})
        self._undated.append(Facts({kind: table for kind, table in facts.tables.items() if not KINDS[kind].hourly}))
        self._held.append(hourly)
        self._held_rows += hourly.row_count
        if self._held_rows > self._batch_rows:
            self._store_held()

    def batches(self, first_day: int | None = None, last_day: int | None = None) -> Iterator[Batch]:
        """After each batch, give its judged book to `carry`."""
        if not self.is_split:
            whole, self._held = Facts.joined([*self._undated, *self._held]), []
            yield Batch(whole, first_day, last_day)
            return
        self._store_held()
        days = [day for day in sorted(self._rows_by_day) if (first_day or day) <= day <= (last_day or day)]
        if not days:
            yield Batch(Facts.joined(self._undated), first_day, last_day)
        groups = list(self._grouped(days))
        for group, loaded in zip(groups, self._loaded_ahead(groups), strict=True):
            before = [
                Facts({kind: self._standing_on(group[0] - calendar.DAY, kind, table)})
                for kind, table in self._load(group[0] - calendar.DAY).tables.items()
            ]
            facts = Facts.joined([*self._undated, *before, *loaded])
            loaded.clear()
            yield Batch(facts, group[0], group[-1])

    def _loaded_ahead(self, groups: list[list[int]]) -> Iterator[list[Facts]]:
        """Each group's days and the day after, read from disk while the group before is judged."""
        from concurrent.futures import ThreadPoolExecutor

        def load(group: list[int]) -> list[Facts]:
            return [self._load(day) for day in (*group, group[-1] + calendar.DAY)]

        with ThreadPoolExecutor(1) as reader:
            coming = [reader.submit(load, group) for group in groups[:1]]
            for position in range(1, len(groups) + 1):
                loaded = coming.pop().result()
                coming = [reader.submit(load, group) for group in groups[position : position + 1]]
                yield loaded

    def carry(self, batch: Batch, book: Book) -> None:
        """Keep the bids that stand on a batch's last day, as the history that the next batch begins from."""
        if not self.is_split or batch.last_day is None:
            return
        self._standing = {
            kind: book.standing(kind, batch.last_day).with_columns(history=True)
            for kind in book.tables
            if KINDS[kind].bid
        }
        if "deletion" in book.tables:  # they have done their work
            self._standing["deletion"] = as_facts(book.tables["deletion"]).head(0)

    def _standing_on(self, day: int, kind: str, as_read: Table) -> Table:
        table = self._standing.get(kind, as_read)
        return table.filter(table["day"].equals(day))

    def share_done(self, batch: Batch) -> float:
        done = sum(rows for day, rows in self._rows_by_day.items() if day <= (batch.last_day or day))
        return done / self._rows_by_day.total() if self.is_split else 1.0

    def _grouped(self, days: list[int]) -> Iterator[list[int]]:
        group: list[int] = []
        for day in days:
            if group and sum(self._rows_by_day[each] for each in (*group, day)) > self._batch_rows:
                yield group
                group = []
            group.append(day)
        if group:
            yield group

    def _store_held(self) -> None:
        # Small parts are joined, so that they make few files; to join large ones would only copy them.
        is_large = self._held_rows > _LARGE_PART_ROWS * sum(bool(part.tables) for part in self._held)
        held, self._held, self._held_rows = self._held if is_large else [Facts.joined(self._held)], [], 0
        for kind, table in (each for part in held for each in part.tables.items()):
            for part in table.partitions("day"):
                day = part["day"][0]
                self._stored[day].append((kind, self._scratch.store(part)))
                self._rows_by_day[day] += part.height
                if self._rows_by_day[day] > self._limits.fact_hours:
                    cause = f"{calendar.day_date(day)} is over the limit of {self._limits.fact_hours:,} hourly facts"
                    raise LimitError(Problem(part["file"][0], None, cause))

    def _load(self, day: int) -> Facts:
        return Facts.joined(Facts({kind: stored.load()}) for kind, stored in self._stored.get(day, ()))
