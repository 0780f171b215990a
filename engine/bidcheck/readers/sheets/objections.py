"""What stops a table from being read at all."""

import re
from collections.abc import Iterator
from itertools import product

from bidcheck.errors import Problem, quoted
from bidcheck.files.sheets import Row
from bidcheck.readers.sheets import captions, cells, headers, hours
from bidcheck.readers.sheets.account import Account
from bidcheck.readers.sheets.columns import DAY, HOURS, Column
from bidcheck.readers.sheets.defaults import is_day_of_trading
from bidcheck.readers.sheets.leftovers import REMARKS, WAY_OUT, Outcome
from bidcheck.readers.sheets.vocabulary import HOUR_ENDING

_VALUES_OF_A_RECORD = 4


class Objections:
    def __init__(self, account: Account) -> None:
        self._account, self._layout, self._records = account, account.layout, account.records
        self._sheet, self._block = account.layout.sheet, account.layout.block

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
                "or by a plainer header, such as Fixed MW, Award MW or Metered MW"
            )
            return [self._at_header(cause)]
        if hours.are_across(self._block.header.cells) and layout.across is None:
            cause = (
                "the hours run across, and it is not plain what they hold, or how they are labelled. Say so in a "
                "column map, as in `records: load_bids` with `hours_across: {labels: HE, field: fixed_mw}`; `bidcheck columns` drafts one"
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
            for default in self._account.other_days():
                cause = f"{default.source} gives another day, so this may be the day of trading, not of dispatch"
                yield self._at_header(f"{cause}. Say `day` or `ignore` for it in a column map", column)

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
                way_out = WAY_OUT if "given twice" in column.fault else "Mend the column's values and its header"
                yield self._at_header(f"{column.fault}{' (this column is hidden)' * is_hidden}. {way_out}", column)
        for column, verdict in self._account.unread:
            if verdict.outcome is Outcome.ERROR:
                yield self._at_header(f"{verdict.why} {WAY_OUT}", column)

    def _of_missing_fields(self) -> Iterator[Problem]:
        for name in self._layout.missing:
            label = {"resource": "Unit", "day": "Date", "bus": "Bus"}.get(name, name)
            cause = (
                f"is required for {self._layout.kind.key}, and nothing gives it. Add a column headed {label}, or a cell "
                f"labelled {label} above the table, or give `{name}` under `constants` in a column map "
                f"that says `records: {self._layout.kind.key}`"
            )
            yield self._at_header(cause, field=name)

    def _of_rows(self) -> Iterator[Problem]:
        for row, what in self._records.headings_within():
            cause = f"this row {what}, and the rows below it would not be read as such. Repeat the header under it, or use a column"
            yield self._at_row(row, cause)
        yield from self._of_formats()
        for row in self._block.above:
            if self._is_like_a_record(row):
                yield self._at_row(
                    row, "this row looks like a record, but stands above the header; move it below, or delete it"
                )

    def _of_formats(self) -> Iterator[Problem]:
        """Where a cell looks other than its value."""
        sheet, read = self._sheet, [each for each in self._layout.columns if each.is_read]
        for row, column in product(self._records.rows, read) if sheet.struck_cells or sheet.format_marks else ():
            place = (row.line, column.position)
            if place in sheet.struck_cells:
                cause = "it is struck through, but would be read; delete it, or remove the line"
                yield Problem(sheet.name, row.line, cause, cell=sheet.cell_name(*place))
            elif (mark := sheet.format_marks.get(place)) and self._is_changed_by(mark, column):
                way_out = "head the column HE" if mark == "HE" else "write the number in full, in the field's own unit"
                cause = f"its format shows {quoted(mark)}, but only the bare number would be read; {way_out}"
                yield Problem(sheet.name, row.line, cause, None, column.label, sheet.cell_name(*place))

    def _is_changed_by(self, mark: str, column: Column) -> bool:
        if mark == "HE":
            return HOURS in column.paths
        specs = (headers.spec_of(self._layout.kind, path) for path in column.paths)
        return column.factor == 1 and (bool(column.hour) or any(spec and spec.unit for spec in specs))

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
