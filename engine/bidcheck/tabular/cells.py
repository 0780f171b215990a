"""One column of a table."""

from collections.abc import Callable, Container, Iterator, Sequence
from typing import Any

import numpy as np

from bidcheck.tabular.masks import FEW_ROWS, Mask, Rows, both, in_full, rows_of, shortened
from bidcheck.tabular.repeats import distinct_of, factorised, places_among

Cell = int | str | bool | None
Values = Any  # a cell that stands for every row, or an array
_ROWS_FOR_A_TEXT = 20


class Cells:
    """`values` means nothing where a cell is not `given`. In an array, text is held as positions in `texts`."""

    __slots__ = ("given", "height", "texts", "values")

    def __init__(self, height: int, values: Values, given: Mask = True, texts: Sequence[str] | None = None) -> None:
        if given is False or values is None or not height:
            values, given, texts = None, False, None
        self.height = height
        self.values: Values = values
        self.given: Mask = given
        self.texts = texts

    @classmethod
    def of(cls, cells: Sequence[Any]) -> "Cells":
        """They are all of one type, or None."""
        height = len(cells)
        if not height or cells.count(cells[0]) == height:
            return cls(height, cells[0] if height else None)
        distinct = dict.fromkeys(cells)
        given: Mask = True
        if None in distinct:
            del distinct[None]
            given = np.array([cell is not None for cell in cells])
        first = next(iter(distinct))
        if len(distinct) == 1:
            return cls(height, first, given)
        if isinstance(first, str):
            positions: dict[str | None, int] = {text: position for position, text in enumerate(distinct)}
            positions[None] = 0
            return cls(height, np.fromiter(map(positions.__getitem__, cells), np.int64, height), given, list(distinct))
        filled = cells if given is True else [cell or 0 for cell in cells]
        return cls(height, np.array(filled, bool if isinstance(first, bool) else np.int64), given)

    @classmethod
    def joined(cls, parts: Sequence["Cells"]) -> "Cells":
        height, filled = sum(part.height for part in parts), [part for part in parts if part.given is not False]
        if not filled:
            return cls(height, None)
        given: Mask = all(part.given is True for part in parts) or np.concatenate(
            [in_full(part.given, part.height) for part in parts]
        )
        first = filled[0]
        if not any(part.varies or part.values != first.values for part in filled):
            return cls(height, first.values, given)
        positions: dict[str, int] = {}
        values, start = np.zeros(height, np.int64 if first.is_text else np.asarray(first.values).dtype), 0
        for part in parts:
            if part.given is not False:
                values[start : start + part.height] = part.numbered(
                    lambda text: positions.setdefault(text, len(positions))
                )
            start += part.height
        return cls(height, values, given, list(positions) if first.is_text else None)

    @property
    def varies(self) -> bool:
        """Whether `values` is an array."""
        return type(self.values) is np.ndarray

    @property
    def is_text(self) -> bool:
        return self.texts is not None or isinstance(self.values, str)

    @property
    def is_true(self) -> Mask:
        """Of flags. An empty one is false."""
        return False if self.given is False else shortened(both(self.given, self.values))

    def __getitem__(self, row: int) -> Any:
        if not (self.given if isinstance(self.given, bool) else self.given[row]):
            return None
        if not self.varies:
            return self.values
        return self.values[row].item() if self.texts is None else self.texts[self.values[row]]

    def __iter__(self) -> Iterator[Any]:
        return iter(self.to_list())

    def to_list(self) -> list[Any]:
        cells: list[Any] = self.values.tolist() if self.varies else [self.values] * self.height
        if self.texts is not None:
            cells = list(map(self.texts.__getitem__, cells))
        if isinstance(self.given, bool):
            return cells
        return [cell if given else None for cell, given in zip(cells, self.given.tolist(), strict=True)]

    def array(self, if_empty: int = 0) -> Rows:
        """Of numbers."""
        if self.given is False:
            return np.full(self.height, if_empty)
        if self.given is not True:
            return np.where(self.given, self.values, if_empty)
        array: Rows = self.values if self.varies else np.full(self.height, self.values)
        return array

    def numbered(self, number: Callable[[str], int]) -> Values:
        """`values`, with some number for each text."""
        if self.texts is not None:
            return np.fromiter(map(number, self.texts), np.int64, len(self.texts))[self.values]
        return number(self.values) if isinstance(self.values, str) else self.values

    def distinct(self) -> set[Any]:
        """The cells that are given."""
        if not self.varies:
            return set() if shortened(self.given) is False else {self.values}
        values = self.values if self.given is True else self.values[self.given]
        if self.texts is not None:
            return set(map(self.texts.__getitem__, np.flatnonzero(np.bincount(values)).tolist()))
        return set((values if len(values) <= FEW_ROWS else distinct_of(values)).tolist())

    def take(self, rows: Rows) -> "Cells":
        values, given = self.values, self.given
        if type(values) is np.ndarray:
            values = values[rows]
        return Cells(len(rows), values, given if given is True or given is False else given[rows], self.texts)

    def packed(self) -> "Cells":
        """In less room. A part of a column may hold many texts that only the whole had."""
        if self.texts is None:
            return self
        positions, texts = self.values, self.texts
        if len(texts) > self.height / _ROWS_FOR_A_TEXT:
            used, positions = factorised(positions)
            texts = [texts[position] for position in used.tolist()]
        return Cells(self.height, positions.astype(np.min_scalar_type(len(texts))), self.given, texts)

    def filter(self, mask: Mask) -> "Cells":
        return self if mask is True else self.take(rows_of(mask, self.height))

    def only(self, mask: Mask) -> "Cells":
        """Empty in the other rows."""
        return Cells(self.height, self.values, both(self.given, mask), self.texts)

    def chosen(self, mask: Mask, otherwise: "Cells | Cell") -> "Cells":
        """These cells where the mask is true."""
        other = otherwise if isinstance(otherwise, Cells) else Cells(self.height, otherwise)
        if isinstance(mask := shortened(mask), bool):
            return self if mask else other
        return Cells.joined([self, other]).take(np.arange(self.height) + self.height * ~mask)

    def or_else(self, otherwise: "Cells | Cell") -> "Cells":
        return self.chosen(self.given, otherwise)

    def mapped(self, function: Callable[[Any], Cell]) -> "Cells":
        """The function is called once for each distinct cell that is given, in ascending order."""
        distinct = sorted(self.distinct())
        results = Cells.of([function(cell) for cell in distinct])
        if not results.varies and isinstance(results.given, bool):
            return Cells(self.height, results.values, self.given)
        if self.texts is None:
            positions = places_among(np.array(distinct), self.values)
        else:
            places = {text: place for place, text in enumerate(distinct)}
            positions = self.numbered(lambda text: places.get(text, 0))
        return results.take(positions).only(self.given)

    def equals(self, cell: Cell) -> Mask:
        if self.texts is not None:
            return cell in self.texts and shortened(both(self.given, self.values == self.texts.index(cell)))
        return self.given is not False and shortened(both(self.given, self.values == cell))

    def is_in(self, cells: Container[Any]) -> Mask:
        return self.mapped(cells.__contains__).is_true

    def ranks(self) -> Rows | None:
        """Numbers from 0 that sort as the cells do, empty ones first. None if they are plainly all alike."""
        if not self.varies:
            return None if isinstance(self.given, bool) else self.given.astype(np.int64)
        if self.texts is None:
            ranks: Rows = np.subtract(self.values, int(self.values.min()), dtype=np.int64)
        else:
            ranks = self.numbered({text: rank for rank, text in enumerate(sorted(self.texts))}.__getitem__)
        return ranks if self.given is True else (ranks + 1) * self.given
