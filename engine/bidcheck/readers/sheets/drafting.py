"""A first column map for a sheet, for its owner to finish."""

import json

from bidcheck.errors import InputError, Problem
from bidcheck.facts.kinds import KINDS_BY_KEY
from bidcheck.files.credentials import without_credentials
from bidcheck.files.sheets import HEADER_SEARCH_ROWS, Sheet, text_sheet
from bidcheck.files.sources import ZIP_HEADS, Input, SourceFinder
from bidcheck.files.text import decode
from bidcheck.files.workbooks import workbook_sheets
from bidcheck.limits import Limits
from bidcheck.readers.mis.header import header_of
from bidcheck.readers.sheets import headers, hours
from bidcheck.readers.sheets.column_maps import IGNORE
from bidcheck.readers.sheets.layout import Layout, layout_of, market_in_title

_HOURS_ACROSS = 6  # with this many headers that name hours, the sheet has them laid out across
_EXAMPLES = {
    "mode": "ISO-Committed Flexible",
    "day": "2027-07-20",
    "resource": "NAME",
    "bus": "NAME",
    "kind": "internal",
}


def draft_columns(sheet: Input, *, limits: Limits | None = None) -> str:
    """The YAML of a column map for a CSV file, or for a workbook's widest sheet."""
    table = _widest_sheet(sheet, limits or Limits())
    layout = layout_of(table)
    widest = max(enumerate(table.rows[:HEADER_SEARCH_ROWS]), key=lambda each: sum(map(bool, each[1].cells)))
    if layout is None or not (layout.kind.submission or layout.kind.name == "resource"):
        layout = Layout(KINDS_BY_KEY["supply_bids"], *((layout.position, layout.header) if layout else widest), None)
    kind, cells = layout.kind, layout.header.cells
    labels = [label for cell in cells if (label := hours.label_in_header(cell))]
    is_across = len(labels) >= _HOURS_ACROSS
    lines = [
        "# Each column holds a field, or is ignored. For other units: {field: uol_n, unit: kW}",
        f"records: {kind.key}",
        "columns:",
    ]
    for cell, column in zip(cells, layout.columns, strict=True):
        if not cell or (is_across and hours.label_in_header(cell)):
            continue
        if column or not headers.resembles_a_field(kind, cell):
            held = headers.name_of(column.path) if column and column.path else IGNORE
        else:
            near = headers.nearest_field(kind, cell)
            held = f" # say which field, or {IGNORE}" + (f"; perhaps {near}" if near else "")
        lines.append(f"  {json.dumps(cell)}: {held}")
    lines += ["# Values for every row that leaves them empty.", "constants:"]
    if kind.bid and not layout.gives("market"):
        lines.append(f"  market: {market_in_title(table, layout) or 'DA'}")
    lacking = (name for name in kind.model.key_list() if name in _EXAMPLES and not layout.gives(name))
    lines += [f"  # {name}: {_EXAMPLES[name]}" for name in lacking]
    if is_across:
        is_ending = "24" in labels or any(
            cell.upper().startswith("HE") for cell in cells if hours.label_in_header(cell)
        )
        lines += [
            "hours_across:",
            f"  labels: {'HE' if is_ending else 'HB'}  # HB is hour beginning, and HE hour ending",
        ]
        lines += [
            "  field:  # what the hours' cells hold; or, in its place, field_in: the column that says so for each row"
        ]
    return "\n".join([*lines, ""])


def _widest_sheet(given: Input, limits: Limits) -> Sheet:
    finder = SourceFinder(limits)
    finder.add_all([given])
    if finder.problems or len(finder.sources) != 1:
        raise InputError(*finder.problems or [Problem("", None, "give one CSV file or workbook")])
    name, content = finder.sources[0].name, finder.sources[0].content(limits)
    if content.startswith(ZIP_HEADS):
        sheets = workbook_sheets(name, content, limits)
    else:
        sheets = [text_sheet(name, without_credentials(decode(name, content)), limits)]
    tables = [sheet for sheet in sheets if any(len(row.cells) > 1 for row in sheet.rows) and not header_of(sheet)]
    if not tables:
        raise InputError(Problem(name, None, "holds no table with headers, so it needs no column map"))
    return max(tables, key=lambda sheet: max(len(row.cells) for row in sheet.rows[:HEADER_SEARCH_ROWS]))
