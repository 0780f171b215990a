"""Where each cell of a table went, and what stops the table from being read at all."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from bidcheck.errors import Problem, quoted
from bidcheck.facts.fixed import SCALE
from bidcheck.facts.hours import runs
from bidcheck.facts.readings import TABLE, TITLE, ColumnUse, Given, LeftOut, Reading
from bidcheck.facts.records import FieldPath
from bidcheck.files.sheets import Row, cell_name, column_letters
from bidcheck.readers.sheets import captions, cells, headers, hours, leftovers
from bidcheck.readers.sheets.columns import DAY, HOURS, Column
from bidcheck.readers.sheets.defaults import BY_DEFAULT, BY_MAP, MARKET, Default, days_meant, is_day_of_trading
from bidcheck.readers.sheets.layout import Layout
from bidcheck.readers.sheets.leftovers import NOT_READ, REMARKS, ROW_NUMBERS, WAY_OUT, Outcome, Verdict
from bidcheck.readers.sheets.records import Records
from bidcheck.readers.sheets.rounding import Rounding
from bidcheck.readers.sheets.vocabulary import HOUR_ENDING

_HOW_TO_IGNORE = "that is a gap until a column map reads it or says `ignore`"
_IGNORED = "ignored, as you said"
_MARKETS = {"DA": "Day-Ahead", "RT": "Real-Time"}
_SECRET = re.compile(r"pass|pwd|secret|log.?[io]n|user.?id|token", re.I)
_SHOWN_CHARACTERS = 100
_VALUES_OF_A_RECORD = 4


class Account:
    def __init__(self, layout: Layout, records: Records) -> None:
        self._layout, self._records, self._sheet, self._block = layout, records, layout.sheet, layout.block
        self.has_hours_ending = HOUR_ENDING in layout.paths or bool(layout.across and layout.across.is_ending)

    @cached_property
    def unread(self) -> list[tuple[Column, Verdict]]:
        columns = [each for each in self._layout.columns if not each.is_read]
        return [(each, self._verdict(each)) for each in columns if each.header or self._block.column(each.position)]

    def _verdict(self, column: Column) -> Verdict:
        layout, name = self._layout, headers.bare(column.header)
        held = [cell for row in self._records.rows if (cell := row.cell(column.position))]
        if column.is_ignored:
            return Verdict(Outcome.LISTED, _IGNORED)
        if other := column.gives_way_to:
            is_same = all(row.cell(column.position) == row.cell(other.position) for row in self._records.rows)
            if is_same or not held:
                return Verdict(Outcome.LISTED, f"the same as {quoted(other.label)}" if held else "empty")
            is_market = MARKET in other.paths and any(
                cells.market_named(row.cell(column.position)) != cells.market_named(row.cell(other.position))
                for row in self._records.rows
            )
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
        harmless = [_IGNORED, *([ROW_NUMBERS] if HOURS in self._layout.paths or not self._layout.kind.hourly else [])]
        return [
            column
            for column, verdict in self.unread
            if verdict.why not in harmless and not leftovers.is_for_remarks(column.header)
        ]

    def problems(self) -> list[Problem]:
        """Those of the table as a whole, after which its rows are not read."""
        layout = self._layout
        remarks = self._records.left_out.get(REMARKS, [])
        others = (*self._block.above, *remarks)
        has_figures = any(sum(map(cells.is_number, row.cells)) >= _VALUES_OF_A_RECORD for row in others)
        if not (self._records.rows or has_figures or (remarks and hours.are_across(self._block.header.cells))):
            return []
        if sum("given twice" in each.fault for each in layout.columns) >= _VALUES_OF_A_RECORD:
            cause = "the same headers come again further right; put tables one below another, or each on its own sheet"
            return [self._at_header(cause)]
        if layout.rivals:
            kinds = " or ".join(kind.key for kind in (layout.kind, *layout.rivals))
            cause = (
                f"these headers fit more than one kind of record: {kinds}. Say which with `records:` in a column map, "
                "or by a plainer header, such as Fixed MW or Award MW for MW"
            )
            return [self._at_header(cause)]
        if hours.are_across(self._block.header.cells) and layout.across is None:
            cause = (
                "the hours run across, and it is not plain what they hold or whether they are HE or HB. Say so in a "
                "column map, as in `hours_across: {labels: HE, field: forecast_mw}`; `bidcheck columns` drafts one"
            )
            return [self._at_header(cause)]
        if not self._records.rows:
            cause = "this is taken for the header, but no row under it is a record; see `bidcheck read`, or use --skip-sheet"
            return [self._at_header(cause)]
        of_titles = [
            *layout.defaults.problems,
            *self._of_trading_day(),
            *captions.problems(layout, remarks, self._records.rows[-1].line),
        ]
        return [*self._of_columns(), *of_titles, *self._of_missing_fields(), *self._of_rows()]

    def _of_trading_day(self) -> Iterator[Problem]:
        column = self._layout.column_of(DAY)
        if column and is_day_of_trading(column.header) and not self._layout.table_map.target(column.header):
            for default in self._other_days():
                cause = f"{default.source} gives another day, so this may be the day of trading, not of dispatch"
                yield self._at_header(f"{cause}. Say `day` or `ignore` for it in a column map", column)

    def _other_days(self) -> Iterator[Default]:
        """Those above the table, or in the tab's name, that no row is for."""
        used = {day for text in self._values_used(DAY) for day in days_meant(text, self._sheet)}
        others = (default for path, default in self._layout.defaults.overruled if path == DAY and used)
        return (default for default in others if used.isdisjoint(days_meant(default.value, self._sheet)))

    def _values_used(self, path: FieldPath) -> set[str]:
        if column := self._layout.column_of(path):
            return {row.cell(column.position) for row in self._records.rows}
        return {str(constant.value)} if (constant := self._layout.defaults.values.get(path)) else set()

    def _at_header(self, cause: str, column: Column | None = None, field: str | None = None) -> Problem:
        line = self._block.header.line
        if column is None:
            return Problem(self._sheet.name, line, cause, field)
        if not column.header:
            line = next(row.line for row in self._block.body if row.cell(column.position))
        cell = self._sheet.cell_name(line, column.position)
        return Problem(self._sheet.name, line, cause, f"column {column.position + 1}", column.label, cell)

    def _of_columns(self) -> Iterator[Problem]:
        for column in self._layout.columns:
            if column.fault:
                is_hidden = column.position in self._sheet.hidden_columns
                yield self._at_header(f"{column.fault}{' (this column is hidden)' * is_hidden}. {WAY_OUT}", column)
        for column, verdict in self.unread:
            if verdict.outcome is Outcome.ERROR:
                yield self._at_header(f"{verdict.why} {WAY_OUT}", column)

    def _of_missing_fields(self) -> Iterator[Problem]:
        for name in self._layout.missing:
            label = {"resource": "Unit", "day": "Date", "bus": "Bus"}.get(name, name)
            cause = (
                f"is required for {self._layout.kind.key}, and nothing gives it. Add a column headed {label}, or a cell "
                f"labelled {label} above the table, or give `{name}` under `constants` in a column map"
            )
            yield self._at_header(cause, field=name)

    def _of_rows(self) -> Iterator[Problem]:
        for row, what in self._records.headings_within():
            cause = f"this row {what}, and the rows below it would not be read as such. Repeat the header under it, or use a column"
            yield self._at_row(row, cause)
        read = [each.position for each in self._layout.columns if each.is_read]
        for row in self._records.rows if self._sheet.struck_cells else ():
            if any((row.line, position) in self._sheet.struck_cells for position in read):
                yield self._at_row(
                    row, "a value here is struck through, but would be read; delete it, or remove the line"
                )
        for row in self._block.above:
            if self._is_like_a_record(row):
                yield self._at_row(
                    row, "this row looks like a record, but stands above the header; move it below, or delete it"
                )

    def _at_row(self, row: Row, cause: str) -> Problem:
        position = next(position for position, cell in enumerate(row.cells) if cell)
        return Problem(self._sheet.name, row.line, cause, cell=self._sheet.cell_name(row.line, position))

    def _is_like_a_record(self, row: Row) -> bool:
        first, read = self._records.rows[0], [each.position for each in self._layout.columns if each.is_read]
        shapes = [[(bool(each.cell(n)), cells.is_value(each.cell(n))) for n in read] for each in (row, first)]
        keys = self._layout.column_of(HOURS, HOUR_ENDING, DAY, (self._layout.kind.subject,))
        is_alike = sum(one == other == (True, True) for one, other in zip(*shapes, strict=True)) >= min(
            _VALUES_OF_A_RECORD, len(read) - 1
        )
        has_key = (
            keys is not None
            and bool(row.cell(keys.position))
            and not re.search("(?i)total|sum|av", row.cell(keys.position))
        )
        return is_alike and has_key and not any(line == row.line for line, _ in self._layout.defaults.used)

    def reading(self, counted: Reading | None, rounding: Rounding | None) -> Reading:
        layout = self._layout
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
            column_letters(column.position), column.header, said + f", times {column.factor}" * (column.factor != 1)
        )

    @cached_property
    def _unread_labels(self) -> list[str]:
        """Labelled values above the table that come near to a field which nothing gives."""
        layout = self._layout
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
        title, used = self._layout.title, self._layout.defaults.used
        for words in title.free_text:
            yield LeftOut(cell_name(words.line, words.column), _shown(words.text), TITLE)
        for label in title.labels:
            if (label.line, label.column) not in used:
                why = NOT_READ if label.text in self._unread_labels else "a labelled cell that no record needs"
                yield LeftOut(cell_name(label.line, label.column), _shown(f"{label.text}: {label.value}"), why)
        if lines := [row.line for row in self._block.heading[1:]]:
            yield LeftOut(_rows(lines), "", "part of the header: units, a second row, or a repeat")

    def _columns_left_out(self) -> Iterator[LeftOut]:
        for column, verdict in self.unread:
            why = "not understood" if verdict.outcome is Outcome.ERROR else verdict.why
            yield LeftOut(column.letters, column.header, why)

    def _rows_left_out(self) -> Iterator[LeftOut]:
        for why, rows in self._records.left_out.items():
            yield LeftOut(_rows([row.line for row in rows]), _shown(next(filter(None, rows[0].cells))), why)

    def notes(self, rounding: Rounding) -> Iterator[str]:
        """What a user should know without asking for the whole account."""
        layout = self._layout
        if layout.table_map.name:
            yield f"read with the column map {layout.table_map.name}"
        for outcome, words in (
            (Outcome.GAP, f"; {_HOW_TO_IGNORE}"),
            (Outcome.LISTED, ", which bidcheck has no use for"),
        ):
            named = [
                quoted(each.header) if each.header else each.letters.removeprefix("column ")
                for each, verdict in self.unread
                if verdict.outcome is outcome and verdict.why not in (_IGNORED, "empty")
            ]
            if named:
                verb = "did not read" if outcome is Outcome.GAP else "passed over"
                yield f"{verb} the {'column' if len(named) == 1 else 'columns'} {', '.join(named)}{words}"
        for why, rows in self._records.left_out.items():
            yield f"left out {_rows([row.line for row in rows])}: {why}"
        if self.has_hours_ending:
            yield "its hours are hour ending (HE); findings name an hour by its beginning, so HE 15 is hour 14"
        elif self._may_be_hours_ending():
            yield "its hours are taken as hour beginning, so 7 runs from 07:00 to 08:00; if they are endings, head the column HE"
        yield from self._notes_on_market()
        yield from self._notes_on_doubts()
        yield from self._notes_on_titles()
        if rounding.count and not rounding.is_asked:
            yield "some numbers have more decimals than NYISO takes, though the sheet may not show them; --round rounds them"

    def _may_be_hours_ending(self) -> bool:
        column = self._layout.column_of(HOURS)
        if (
            column is None
            or headers.bare(column.header) not in ("hour", "hr")
            or self._layout.table_map.target(column.header)
        ):
            return False
        is_said = hours.convention_in(f"{self._layout.title.words} {column.header}") is not None
        return not (is_said or any(re.match(r"0+\b", cell) for cell in self._block.column(column.position)))

    def _notes_on_market(self) -> Iterator[str]:
        kind, market = self._layout.kind, self._layout.defaults.values.get(MARKET)
        if market and market.source != BY_MAP and not market.place and kind.model.model_fields["market"].is_required():
            why = BY_DEFAULT if market.source == BY_DEFAULT else f"as {market.source} says"
            yield f"no column gives the market, so the {'bids' if kind.bid else 'rows'} are taken as {_MARKETS[market.value]}, {why}"

    def _notes_on_doubts(self) -> Iterator[str]:
        layout, rows = self._layout, self._records.rows
        if hidden := [row.line for row in rows if row.line in self._sheet.hidden_lines]:
            yield f"read {_rows(hidden)} too, though hidden or filtered out; delete what is not meant"
        for column in layout.columns:
            if column.is_read and column.position in self._sheet.hidden_columns:
                yield f"read the column {quoted(column.label)} too, though it is hidden"
            if column.factor != 1 and not layout.table_map.target(column.header):
                yield f"multiplied the column {quoted(column.label)} by {column.factor}, for the unit in its header"
        remarks = [each.position for each, verdict in self.unread if verdict.why == REMARKS]
        if lines := [row.line for row in rows if any(leftovers.says_not_to_send(row.cell(n)) for n in remarks)]:
            yield f"read {_rows(lines)}, though a remark there says not to send it; delete what is not meant"

    def _notes_on_titles(self) -> Iterator[str]:
        for default in self._other_days():
            yield f"{default.source} says {default.value.removesuffix(' 00:00:00')}, but the rows are for another day, which is used"
        used = set(map(cells.market_named, self._values_used(MARKET)))
        for path, default in self._layout.defaults.overruled:
            if path == MARKET and used and cells.market_named(default.value) not in used:
                yield f"{default.source} says {default.value}, but the rows are for the other market, which is used"


def _rows(lines: list[int]) -> str:
    return f"{'row' if len(lines) == 1 else 'rows'} {runs(lines)}"


def _shown(text: str) -> str:
    """A desk may keep its login beside its bids."""
    return "(not shown)" if _SECRET.search(text) else text[:_SHOWN_CHARACTERS].removesuffix(" 00:00:00")
