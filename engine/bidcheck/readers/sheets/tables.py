"""A desk's sheet as facts; or, where it is not understood, as a line in the account or an error."""

from collections import Counter
from collections.abc import Mapping, Sequence

from bidcheck.errors import InputError, LimitError, Problem, quoted
from bidcheck.facts.tables import Facts
from bidcheck.files.sheets import Sheet
from bidcheck.limits import Limits
from bidcheck.readers.accounts import left_out
from bidcheck.readers.sheets import headers, hours, leftovers, rows
from bidcheck.readers.sheets.blocks import FEWEST_FIELDS
from bidcheck.readers.sheets.column_maps import ColumnMap
from bidcheck.readers.sheets.columns import HOURS
from bidcheck.readers.sheets.layout import Layout, layouts_of

_ROWS_SEARCHED = 2_000
_OF_A_BID = {"mode", "curve", "price_caps", "fixed_mw", "forecast_mw", "self_schedule_mw", "based_on", "mw"}


def read(sheet: Sheet, limits: Limits, maps: Sequence[ColumnMap], workbook: Mapping[str, Sheet]) -> Facts | None:
    """None if no table on it is understood."""
    layouts = layouts_of(sheet, maps, workbook)
    understood = [is_understood(layout) for layout in layouts]
    if not any(understood):
        return None
    used = {layout.table_map.name for layout in layouts}
    in_force = [each for each in maps if each.is_chosen or each.name in used]
    rounds = any(each.rounds for each in in_force)
    is_day_first = next((each.is_day_first for each in in_force if each.is_day_first is not None), None)
    parts, seen = [], Counter[str]()
    for layout, is_read in zip(layouts, understood, strict=True):
        try:
            block = layout.block
            if is_read:  # like two sheets, two tables of one kind have no order
                parts.append(rows.read(layout, limits, rounds, is_day_first).placed(lot=seen[layout.kind.name]))
                seen[layout.kind.name] += 1
            else:
                own = Sheet(sheet.name, [*block.heading, *block.body], sheet.delimiter, title=sheet.title)
                parts.append(not_understood(own, is_whole=False))
        except LimitError:
            raise
        except InputError as error:
            parts.append(Facts(problems=list(error.problems)))
    return Facts.joined(parts)


def is_understood(layout: Layout) -> bool:
    """Beside other sheets, one with no hours may be a working sheet that merely shares some headers with a record."""
    if layout.count < FEWEST_FIELDS and not (layout.count and layout.table_map.name):
        return hours.are_across(layout.block.header.cells) and layout.count > 0
    unknown = [each for each in layout.columns if each.header and not (each.is_read or each.is_ignored)]
    if layout.table_map.kind or layout.table_map.constants:
        return True
    if not layout.value_fields and (layout.rivals or layout.missing) and unknown:
        return hours.are_across(layout.block.header.cells)
    if len(layout.workbook) <= 1 or HOURS in layout.paths or layout.value_fields & _OF_A_BID:
        return True
    if layout.missing or layout.rivals or (layout.value_fields <= {"fuel_price", "fuel_type"} and layout.kind.hourly):
        return False
    strange = [each for each in unknown if headers.resembles_a_field(layout.kind, each.header)]
    is_misspelt = any(headers.nearest_field(layout.kind, each.header) for each in strange)
    return layout.kind.submission or layout.kind.hourly or layout.is_hinted or is_misspelt or not strange


def not_understood(sheet: Sheet, is_whole: bool = True) -> Facts:
    """Of a sheet that is one of several, or of a table that is."""
    first, last = sheet.rows[0].line, sheet.rows[-1].line
    if not leftovers.has_hours([row.cells for row in sheet.rows[:_ROWS_SEARCHED]]):
        why = "it has no hours, and is no table that bidcheck knows"
        return left_out(sheet.name, why, "the whole sheet" if is_whole else f"rows {first}-{last}")
    skipping = f", or leave the sheet out with --skip-sheet {quoted(sheet.title)}" if is_whole else ""
    cause = (
        f"this {'sheet' if is_whole else 'table'} has hours, but its headers are not ones that bidcheck knows. Say what "
        f"they hold in a column map, which `bidcheck columns` drafts{skipping}. A column for each unit or bus "
        "is not read: give each its own rows, or its own sheet"
    )
    return Facts(problems=[Problem(sheet.name, first, cause)], readings=left_out(sheet.name, "not understood").readings)
