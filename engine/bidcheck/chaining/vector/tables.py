"""Working memory's tables as columns of numbers. A column is converted when a rule first asks for it."""

from collections.abc import Collection
from functools import cached_property

import numpy as np

from bidcheck.chaining.completeness import ANY_PARTY, Slot
from bidcheck.chaining.vector.columns import EMPTY, Column, Values, is_array
from bidcheck.facts import calendar
from bidcheck.facts.tables import item_columns, unknown_column
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import Mask, Rows, shortened

# Party, market and hour (or day) packed into one integer, which sorts as the tables do.
PER_MARKET = 2**24
PER_PARTY = 2 * PER_MARKET


class Texts:
    """Numbers each distinct text, so that equal texts have equal numbers in every table."""

    def __init__(self) -> None:
        self._numbers: dict[str, int] = {}
        self.texts: list[str] = []

    def number(self, text: str) -> int:
        if (number := self._numbers.get(text)) is None:
            number = self._numbers[text] = len(self.texts)
            self.texts.append(text)
        return number


class NumberedTable:
    def __init__(self, table: Table, texts: Texts) -> None:
        self.height = table.height
        self.cells = table.columns
        self._texts = texts
        self._columns: dict[str, Column] = {}
        self._packed: dict[int, tuple[Collection[Slot], Rows, Rows]] = {}

    def column(self, name: str) -> Column:
        """As it is stored, without regard to what is unknown."""
        if (column := self._columns.get(name)) is None:
            column = self._columns[name] = self._converted(self.cells[name]) if name in self.cells else EMPTY
        return column

    def unknown(self, field_name: str) -> Mask:
        return (marks := unknown_column(field_name)) in self.cells and self.cells[marks].is_true

    def items(self, field_name: str) -> list[Column]:
        return [self.column(name) for name in item_columns(self._list_columns, field_name)]

    @cached_property
    def _list_columns(self) -> list[str]:
        return [name for name in self.cells if "#" in name]

    def array(self, name: str) -> Rows:
        """Of a column that every row fills."""
        values = self.column(name).values
        array: Rows = values if is_array(values) else np.full(self.height, values, np.int64)
        return array

    @cached_property
    def markets(self) -> Values:
        """0 for Day-Ahead, or for a kind that has no market; 1 for Real-Time."""
        if "market" not in self.cells:
            return 0
        is_real_time = shortened(self.column("market").values == self._texts.number("RT"))
        return int(is_real_time) if isinstance(is_real_time, bool) else is_real_time.astype(np.int64)

    @cached_property
    def hour_numbers(self) -> Rows:
        return self.array("hour") // calendar.HOUR

    @cached_property
    def day_numbers(self) -> Rows:
        return self.array("day") // calendar.DAY

    @cached_property
    def party_keys(self) -> Rows:
        return self.array("party_id") * PER_PARTY

    def key(self, positions: Rows, markets: Values) -> Rows:
        keys: Rows = self.party_keys + positions + markets * PER_MARKET
        return keys

    def packed(self, slots: Collection[Slot], period_us: int) -> tuple[Rows, Rows]:
        """As sorted keys: those of named parties, and those of any party."""
        if id(slots) not in self._packed:  # kept with them, so that no other takes the same id
            parties, markets, starts = map(np.array, zip(*slots, strict=True))
            keys, is_named = (markets == "RT") * PER_MARKET + starts // period_us, parties != ANY_PARTY
            self._packed[id(slots)] = slots, np.sort((parties * PER_PARTY + keys)[is_named]), np.sort(keys[~is_named])
        return self._packed[id(slots)][1:]

    @cached_property
    def slots(self) -> Rows:
        return self.key(self.hour_numbers, self.markets)

    @cached_property
    def days(self) -> Rows:
        return self.key(self.day_numbers, self.markets)

    @cached_property
    def has_resubmissions(self) -> bool:
        return bool((self.slots[1:] == self.slots[:-1]).any())

    @cached_property
    def day_groups(self) -> tuple[Rows, Rows]:
        """The first row of each party's day in each market, and which of these days each row is in."""
        is_first = np.concatenate(([True], self.days[1:] != self.days[:-1]))
        return np.flatnonzero(is_first), np.cumsum(is_first) - 1

    def _converted(self, cells: Cells) -> Column:
        if cells.given is False:
            return EMPTY
        values = cells.numbered(self._texts.number)
        if cells.varies and values[0] == values[-1] and not np.count_nonzero(values != values[0]):
            values = values[0].item()
        return Column(values, cells.given)
