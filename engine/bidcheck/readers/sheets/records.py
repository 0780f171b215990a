"""The rows of a table as records: which rows are records at all, and the values and places that each gives."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

from bidcheck.errors import InputError, quoted
from bidcheck.facts.fields import ValueType
from bidcheck.facts.notation import parse_number
from bidcheck.facts.records import FieldPath
from bidcheck.files.documents import load_documents
from bidcheck.files.sheets import Row
from bidcheck.readers.collector import Collector, Place
from bidcheck.readers.sheets import cells, headers, titles
from bidcheck.readers.sheets.columns import DAY, HOURS, Column
from bidcheck.readers.sheets.defaults import MARKET, without_lines
from bidcheck.readers.sheets.layout import Layout
from bidcheck.readers.sheets.leftovers import REMARKS
from bidcheck.readers.sheets.periods import FieldError, Values
from bidcheck.readers.sheets.vocabulary import DAY_AND_HOUR, END_TIME, HOUR_ENDING, LAST_DAY

TOTALS, NO_VALUES = "totals", "hours with no values"
_SUMMARY = r"(grand|sub|daily|day)?.?totals?|sum|average|avg|mean|min(imum)?|max(imum)?|count|check"
_IS_TOTAL = re.compile(rf"({_SUMMARY})( (mwh?|\$|\(.*\)))?:?", re.I)
_HAS_TOTAL = re.compile(r"\b(sub)?(totals?|sum|average|avg)\b", re.I)
_HOLD_HOURS = (HOURS, HOUR_ENDING, DAY_AND_HOUR, END_TIME, ("start",))
_HOLD_TIMES = (DAY_AND_HOUR, END_TIME, LAST_DAY)
_WORDS_IN_A_NAME = 4
_DIGITS_OF_A_TIME = 4


@dataclass
class Record:
    line: int
    values: Values
    sources: dict[FieldPath, tuple[int, Column]]  # where each value is


class Records:
    def __init__(self, layout: Layout, collector: Collector) -> None:
        self._layout, self._collector, self._sheet = layout, collector, layout.sheet
        self._read = [each for each in layout.columns if each.is_read]
        self._subject, self._hours = layout.column_of((layout.kind.subject,)), layout.column_of(*_HOLD_HOURS)
        self._of_values = [
            each for each in self._read if each.hour or any(p[0] in layout.value_fields for p in each.paths)
        ]
        self.rows: list[Row] = []  # those that are records
        self.left_out: dict[str, list[Row]] = {}  # by the reason
        for row in layout.block.body:
            if why := self._why_no_record(row):
                self.left_out.setdefault(why, []).append(row)
            else:
                self.rows.append(self._sheet.filled_across(row))

    def _why_no_record(self, row: Row) -> str | None:
        held = {each.position: cell for each in self._read if (cell := row.cell(each.position))}
        if not held:
            return REMARKS
        hour = row.cell(self._hours.position) if self._hours else ""
        has_subject = bool(self._subject and self._subject.position in held)
        if len(held) == 1 and (self._is_heading(hour) or len(hour.split()) > _WORDS_IN_A_NAME):
            return REMARKS
        if re.match(r"(?i)(h\.?[be]\.? ?|\[)?\d", hour):
            filled = self._sheet.filled_across(row)
            has_values = not self._of_values or any(filled.cell(each.position) for each in self._of_values)
            return None if has_subject or has_values else NO_VALUES
        if self._is_total(row, held):
            return TOTALS
        return REMARKS if self._is_remark(held) else None

    def _is_heading(self, hour: str) -> bool:
        """A PTID or a day that stands alone in the column of hours."""
        is_dated = self._hours is not None and DAY in self._layout.paths and self._layout.column_of(DAY) is None
        return not is_dated and (cells.is_date(hour) or (hour.isdecimal() and len(hour) > _DIGITS_OF_A_TIME))

    def _is_total(self, row: Row, held: dict[int, str]) -> bool:
        """Of a row that names no hour."""
        labels = [cell for cell in row.cells[: max(held) + 1] if cell and not cells.is_value(cell)]
        if any(map(_IS_TOTAL.fullmatch, labels)):
            return True
        day = self._layout.column_of(DAY)
        if any(map(_HAS_TOTAL.search, labels)):
            return bool(self._hours or self._layout.across or (day and day.position not in held))
        return bool(self._hours and self.rows) and self._adds_up(held)

    def _adds_up(self, held: dict[int, str]) -> bool:
        """Whether each number is the sum or the mean of its column."""
        numbers = {position: _number(cell) for position, cell in held.items() if cells.is_number(cell)}
        for position, number in numbers.items():
            above = [_number(row.cell(position)) for row in self.rows if row.cell(position)]
            if len(above) < 2 or not any(abs(number - sum(above) / count) < 0.01 for count in (1, len(above))):
                return False
        return len(numbers) == len(held)

    def _is_remark(self, held: dict[int, str]) -> bool:
        """Words in the place of a record. A lone name is a record where nothing more is required."""
        first, *rest = held.values()
        if self._layout.kind.hourly:
            is_labelled = first.endswith(":") or bool(
                re.fullmatch(r"(?i).*(ed( by| on| at)?|notes?|date|total)", first)
            )
            is_timed = len(rest) <= 1 and is_labelled and not any(map(cells.is_number, rest))
            return is_timed or (
                not any(map(cells.is_value, held.values())) and len(held) < max(len(self._read) // 2, 2)
            )
        return not rest and (":" in first or len(first.split()) > _WORDS_IN_A_NAME)

    def headings_within(self) -> Iterator[tuple[Row, str]]:
        """Remarks with records below them, that name another market or day, or a party that no column gives."""
        last = self.rows[-1].line if self.rows else 0
        for row in self.left_out.get(REMARKS, ()):
            text = " ".join(row.cell(each.position) for each in self._read).strip()
            if row.line > last or not text:
                continue
            market = self._layout.defaults.values.get(MARKET)
            if market and set(titles.markets_in(text)) - {cells.market_named(str(market.value))}:
                yield row, "names another market"
            elif DAY not in self._layout.paths and titles.dates_in(text):
                yield row, "names a day"
            elif (
                self._subject is None and re.search(r"\d|_|:", text) and not re.search(r"(?i)peak|\bH[BE]\b|hour", text)
            ):
                yield row, "may name another unit"

    def __iter__(self) -> Iterator[Record]:
        """One for each row; or, where hours are laid out across, one for each hour of the rows that belong together."""
        by_hour: dict[tuple[object, ...], Record] = {}
        for row in self.rows:
            record = Record(row.line, {}, {})
            try:
                for column in self._read:
                    if not column.hour:
                        self._put(record, row, column, column)
                if self._layout.across is None:
                    yield record
                else:
                    self._add_hours(by_hour, row, record)
            except FieldError as error:
                self.report(record, error)
        yield from by_hour.values()

    def _add_hours(self, by_hour: dict[tuple[object, ...], Record], row: Row, shared: Record) -> None:
        naming = next((each for each in self._read if each.names_field), None)
        holds = self._layout.named(row.cell(naming.position)) if naming else None
        filled = [each for each in self._read if each.hour and row.cell(each.position)]
        if naming and holds and filled and (holds.fault or not (holds.paths or holds.is_ignored)):
            shared.sources[()] = (row.line, naming)
            cause = holds.fault or f"{quoted(holds.header)} names no field"
            raise FieldError((), f"{cause}; say what it is under `columns` in a column map, or `ignore` it there")
        if not filled or (holds and holds.is_ignored):
            self.left_out.setdefault("ignored, as the column map says" if filled else NO_VALUES, []).append(row)
            return
        keys = tuple(value for path, value in shared.values.items() if path[0] not in self._layout.value_fields)
        hour_path = HOUR_ENDING if self._layout.across and self._layout.across.is_ending else HOURS
        for column in filled:
            own = Record(row.line, {hour_path: column.hour}, {hour_path: (self._layout.block.header.line, column)})
            record = by_hour.setdefault((column.hour, keys, None if naming else row.line), own)
            try:
                for path, value in shared.values.items():
                    self._set(record, path, value, shared.sources[path], may_repeat=True)
                self._put(record, row, column, holds or column)
            except FieldError as error:
                self.report(record, error)

    def _put(self, record: Record, row: Row, column: Column, holds: Column) -> None:
        if cell := row.cell(column.position):
            for path in holds.paths:
                record.sources[path] = (row.line, column)
                self._set(record, path, self.value(cell, path, holds.factor), (row.line, column))

    def _set(
        self, record: Record, path: FieldPath, value: Any, source: tuple[int, Column], may_repeat: bool = False
    ) -> None:
        record.sources[path] = source
        if path in record.values and not (may_repeat and record.values[path] == value):
            raise FieldError(path, f"{headers.name_of(path)} is given twice for the same hours")
        record.values[path] = value

    def value(self, cell: Any, path: FieldPath, factor: Decimal) -> Any:
        if not isinstance(cell, str):
            return cell
        try:
            if factor != 1:
                converted = f"{parse_number(cell, self._collector.notation) * factor:.9f}"
                return converted.replace(".", self._collector.notation.decimal_mark or ".")
            if (
                cell.startswith(("[", "{"))
                and len(path) == 1
                and re.match(r"\[?\s*\{", cell)
                and cell.endswith(("}", "]"))
            ):
                return without_lines(load_documents("", cell, self._collector.limits)[0])
        except (InputError, ValueError) as error:
            raise FieldError(path, error.problems[0].cause if isinstance(error, InputError) else str(error)) from error
        return self._layout.undone(cell) if path in self._dated else cell

    @cached_property
    def _dated(self) -> set[FieldPath]:
        specs = self._layout.kind.fields.values()
        return {
            *_HOLD_TIMES,
            ("from",),
            *((each.name,) for each in specs if each.type in (ValueType.DAY, ValueType.TIME)),
        }

    def place(self, record: Record, path: FieldPath) -> Place | None:
        """The cell that holds a field, or that is empty where it should."""
        paths = [path, path[:2], path[:1], *(_HOLD_HOURS if path[:1] in (HOURS, DAY, ()) else ())]
        if path == HOURS:
            paths = list(_HOLD_HOURS)
        for each in paths:
            column = self._layout.column_of(each)
            if source := record.sources.get(each) or (column and not column.hour and (record.line, column)):
                return Place(source[0], source[1].label, self._sheet.cell_name(source[0], source[1].position))
            if (default := self._layout.defaults.values.get(each)) and default.place:
                return default.place
        return None

    def report(self, record: Record, error: FieldError) -> None:
        label = "hours" if error.path in _HOLD_HOURS else headers.name_of(error.path) or None
        self._collector.problem(record.line, str(error), label, self.place(record, error.path))


def _number(cell: str) -> float:
    try:
        return float(parse_number(cell))
    except ValueError:
        return float("nan")
