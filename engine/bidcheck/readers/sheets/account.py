"""Where each cell of a table went."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from bidcheck.errors import quoted
from bidcheck.facts.fixed import SCALE
from bidcheck.facts.hours import runs
from bidcheck.facts.readings import TABLE, TITLE, ColumnUse, Given, LeftOut, Reading
from bidcheck.facts.records import FieldPath
from bidcheck.files.sheets import cell_name, column_letters
from bidcheck.readers.sheets import cells, headers, leftovers
from bidcheck.readers.sheets.columns import DAY, HOURS, Column
from bidcheck.readers.sheets.defaults import MARKET, Default, days_meant
from bidcheck.readers.sheets.layout import Layout
from bidcheck.readers.sheets.leftovers import NOT_READ, REMARKS, ROW_NUMBERS, Outcome, Verdict
from bidcheck.readers.sheets.records import Records
from bidcheck.readers.sheets.rounding import Rounding
from bidcheck.readers.sheets.vocabulary import HOUR_ENDING

IGNORED = "ignored, as you said"
_SECRET = re.compile(r"pass|pwd|secret|log.?[io]n|user.?id|token", re.I)
_SHOWN_CHARACTERS = 100


class Account:
    def __init__(self, layout: Layout, records: Records) -> None:
        self.layout, self.records, self._sheet, self._block = layout, records, layout.sheet, layout.block
        self.has_hours_ending = HOUR_ENDING in layout.paths or bool(layout.across and layout.across.is_ending)

    @cached_property
    def unread(self) -> list[tuple[Column, Verdict]]:
        columns = [each for each in self.layout.columns if not each.is_read]
        return [(each, self._verdict(each)) for each in columns if each.header or self._block.column(each.position)]

    def _verdict(self, column: Column) -> Verdict:
        layout, name = self.layout, headers.bare(column.header)
        held = [cell for row in self.records.rows if (cell := row.cell(column.position))]
        if column.is_ignored:
            return Verdict(Outcome.LISTED, IGNORED)
        if other := column.gives_way_to:
            is_same = all(row.cell(column.position) == row.cell(other.position) for row in self.records.rows)
            if is_same or not held:
                return Verdict(Outcome.LISTED, f"the same as {quoted(other.label)}" if held else "empty")
            is_market = MARKET in other.paths and any(
                cells.market_named(row.cell(column.position)) != cells.market_named(row.cell(other.position))
                for row in self.records.rows
            )
            if (
                HOURS in other.paths
                and headers.bare(other.header) == "hours"
                and re.match("(?i)start|from|begin", column.header)
            ):
                why = f"beside a start, {quoted(other.label)} may be a count of hours; if it is, head it Duration."
                return Verdict(Outcome.ERROR, why)
            if is_market:
                return Verdict(Outcome.ERROR, f"the column disagrees with {quoted(other.label)} on the market.")
            return Verdict(
                Outcome.GAP, f"{quoted(other.label)} is read in its place; a gap until a column map ignores it"
            )
        if layout.across and re.fullmatch(r"(daily|day)?(total|sum|avg|average|min|max|peak)(mwh?)?", name):
            return Verdict(Outcome.LISTED, "totals")
        if not column.header and held and self._runs_over(column):
            return Verdict(Outcome.ERROR, "has a value but no header; is a comma inside a value unquoted?")
        gives = [str(path[0]) for path in (*layout.paths, *layout.defaults.values)]
        gives += ["hours"] if HOUR_ENDING in layout.defaults.values else []
        if not held and (beside := self._block.column(column.position)):  # only in rows that are no records
            return (
                Verdict(Outcome.GAP, NOT_READ)
                if any(map(cells.is_number, beside))
                else Verdict(Outcome.LISTED, REMARKS)
            )
        verdict = leftovers.of_column(layout.kind, column.header, held, gives)
        if (
            verdict.why == ROW_NUMBERS
            and not column.header
            and column.position > 0
            and self._block.header.cell(column.position - 1)
        ):
            return Verdict(Outcome.GAP, NOT_READ)
        return verdict

    def _runs_over(self, column: Column) -> bool:
        return self._sheet.delimiter is not None and column.position == len(self._block.header.cells)

    @property
    def telling_columns(self) -> list[Column]:
        """The unread ones that may tell two rows apart. Row numbers may be the hours of a table that has no others."""
        harmless = [IGNORED, *([ROW_NUMBERS] if HOURS in self.layout.paths or not self.layout.kind.hourly else [])]
        return [
            column
            for column, verdict in self.unread
            if verdict.why not in harmless and not leftovers.is_for_remarks(column.header)
        ]

    def other_days(self) -> Iterator[Default]:
        """Those above the table, or in the tab's name, that no row is for."""
        used = {day for text in self.values_used(DAY) for day in days_meant(text, self._sheet)}
        others = (default for path, default in self.layout.defaults.overruled if path == DAY and used)
        return (default for default in others if used.isdisjoint(days_meant(default.value, self._sheet)))

    def values_used(self, path: FieldPath) -> set[str]:
        if column := self.layout.column_of(path):
            return {row.cell(column.position) for row in self.records.rows}
        return {str(constant.value)} if (constant := self.layout.defaults.values.get(path)) else set()

    def reading(self, counted: Reading | None, rounding: Rounding | None) -> Reading:
        layout = self.layout
        moved = rounding if rounding and rounding.is_asked else Rounding(layout.kind, False)
        return replace(
            counted or Reading(self._sheet.name, kind=layout.kind.key),
            format=TABLE,
            header_line=self._block.header.line,
            column_map=layout.table_map.name or None,
            columns=[self._use(each) for each in layout.columns if each.is_read],
            given=[
                Given(headers.name_of(path), str(each.value).removesuffix(" 00:00:00"), each.source)
                for path, each in layout.defaults.values.items()
            ],
            left_out=[*self._titles_left_out(), *self._columns_left_out(), *self._rows_left_out()],
            unread=[
                *(each.label for each, verdict in self.unread if verdict.outcome is Outcome.GAP),
                *self._unread_labels,
            ],
            rounded=moved.count,
            rounded_by={unit: move / SCALE for unit, move in moved.largest_moves.items()},
        )

    def _use(self, column: Column) -> ColumnUse:
        said = ", ".join(map(headers.name_of, column.paths))
        if column.hour:
            said = f"hour {'ending' if self.has_hours_ending else 'beginning'} {column.hour}{f' of {said}' if said else ''}"
        said = "the field that each row holds" if column.names_field else said
        return ColumnUse(
            column_letters(column.position),
            column.header,
            said + f", times {float(column.factor):g}" * (column.factor != 1),
        )

    @cached_property
    def _unread_labels(self) -> list[str]:
        """Labelled values above the table that come near to a field which nothing gives."""
        layout = self.layout
        given = {headers.name_of(path) for path in (*layout.paths, *layout.defaults.values)}
        return [
            label.text
            for label in layout.title.labels
            if (label.line, label.column) not in layout.defaults.used
            and cells.is_number(label.value)
            and not layout.named(label.text).is_ignored
            and (headers.nearest_field(layout.kind, label.text) or "fuel_price") not in (*given, "fuel_price", "ptid")
        ]

    def _titles_left_out(self) -> Iterator[LeftOut]:
        title, used = self.layout.title, self.layout.defaults.used
        for words in title.lines:
            yield LeftOut(cell_name(words.line, words.column), shown(words.text), TITLE)
        for label in title.labels:
            if (label.line, label.column) not in used:
                why = NOT_READ if label.text in self._unread_labels else "a labelled cell that no record needs"
                yield LeftOut(cell_name(label.line, label.column), shown(f"{label.text}: {label.value}"), why)
        if lines := [row.line for row in self._block.heading[1:]]:
            yield LeftOut(rows_text(lines), "", "part of the header: units, a second row, or a repeat")

    def _columns_left_out(self) -> Iterator[LeftOut]:
        for column, verdict in self.unread:
            why = "not understood" if verdict.outcome is Outcome.ERROR else verdict.why
            yield LeftOut(column.letters, column.header, why)

    def _rows_left_out(self) -> Iterator[LeftOut]:
        for why, rows in self.records.left_out.items():
            yield LeftOut(rows_text([row.line for row in rows]), shown(next(filter(None, rows[0].cells))), why)


def rows_text(lines: list[int]) -> str:
    return f"{'row' if len(lines) == 1 else 'rows'} {runs(lines)}"


def shown(text: str) -> str:
    """A desk may keep its login beside its bids."""
    return "(not shown)" if _SECRET.search(text) else text[:_SHOWN_CHARACTERS].removesuffix(" 00:00:00")
