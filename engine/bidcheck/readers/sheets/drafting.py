"""A first column map for a sheet or a workbook, for its owner to finish."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from textwrap import indent

from bidcheck.errors import InputError, Problem
from bidcheck.facts.kinds import KINDS_BY_KEY
from bidcheck.files.credentials import without_credentials
from bidcheck.files.sheets import HEADER_SEARCH_ROWS, Sheet, text_sheet
from bidcheck.files.sources import Input, Source, SourceFinder
from bidcheck.files.text import decode
from bidcheck.files.workbooks import is_workbook, workbook_sheets
from bidcheck.limits import Limits
from bidcheck.readers.collector import Collector
from bidcheck.readers.dispatch import is_document, may_be_titled_table
from bidcheck.readers.mis.header import header_of
from bidcheck.readers.reports import gridstatus, published
from bidcheck.readers.sheets import cells, headers, hours, leftovers, tables
from bidcheck.readers.sheets.account import Account
from bidcheck.readers.sheets.blocks import Block
from bidcheck.readers.sheets.column_maps import IGNORE, SKIP, TableMap, sheet_name
from bidcheck.readers.sheets.defaults import BY_DEFAULT, BY_TITLE, MARKET
from bidcheck.readers.sheets.layout import Layout, layouts_of
from bidcheck.readers.sheets.leftovers import Outcome
from bidcheck.readers.sheets.records import Records
from bidcheck.readers.sheets.titles import Title

_LEAD = "# Each column holds a field, or is ignored. For other units: {field: uol_n, unit: kW}"
_EXAMPLES = {
    "mode": "ISO-Committed Flexible",
    "day": "2027-07-20",
    "resource": "NAME",
    "bus": "NAME",
    "kind": "internal",
}


def draft_columns(sheet: Input, *, limits: Limits | None = None) -> str:
    """The YAML of a column map for a CSV file, or for each sheet of a workbook."""
    limits = limits or Limits()
    sheets = _sheets(sheet, limits)
    workbook = {each.title.casefold(): each for each in sheets}
    if len(sheets) == 1 and (published.read(sheets[0], limits) or gridstatus.read(sheets[0], limits)):
        raise InputError(Problem(sheets[0].name, None, "bidcheck knows this layout, so it needs no column map"))
    if len(sheets) == 1:
        return "\n".join([_LEAD, *_table(_layout(sheets[0], workbook), limits), ""])
    lines = [_LEAD, f"# In a sheet's name, * stands for anything. `{SKIP}` leaves a sheet out.", "sheets:"]
    drafted: dict[str, str] = {}  # the YAML anchor of each table, by its text
    for each in sheets:
        layout, name = _layout(each, workbook), json.dumps(each.title, ensure_ascii=False)
        if each.is_hidden or not (
            tables.is_understood(layout) or leftovers.has_hours([row.cells for row in each.rows])
        ):
            lines.append(f"  {name}: {SKIP}  # {'hidden' if each.is_hidden else 'it has no hours'}")
        elif (text := "\n".join(_table(layout, limits))) in drafted:
            lines.append(f"  {name}: *{drafted[text]}")
        else:
            drafted[text] = f"table{len(drafted) + 1}"
            lines += [f"  {name}: &{drafted[text]}", indent(text, "    ")]
    return "\n".join([*lines, ""])


@dataclass(frozen=True)
class Outline:
    """A sheet's first table, as far as its cells alone show it."""

    name: str  # as a map names it
    is_hidden: bool
    headers: list[str]
    samples: list[str]  # the first value under each header
    has_hours_across: bool


def outlines(given: Input, limits: Limits) -> list[Outline]:
    """Of each sheet that a map could speak of."""
    found = []
    for source in _sources(given, limits):
        sheets = [each for each in _sheets_of(source, limits) if each.rows and not header_of(each)]
        workbook = {each.title.casefold(): each for each in sheets}
        for each in sheets:
            block = _layout(each, workbook).block
            names = [block.header.cell(position) for position in range(block.width)]
            samples = [next(iter(block.column(position)), "") for position in range(block.width)]
            found.append(
                Outline(sheet_name(each.file, each.title), each.is_hidden, names, samples, hours.are_across(names))
            )
    return found


def _layout(sheet: Sheet, workbook: Mapping[str, Sheet]) -> Layout:
    """Where no kind of record fits, supply bids under the widest row of words."""
    layouts = layouts_of(sheet, (), workbook)
    if layouts and (layouts[0].value_fields or not layouts[0].rivals):
        return layouts[0]
    words = [sum(not cells.is_value(cell) for cell in row.cells if cell) for row in sheet.rows[:HEADER_SEARCH_ROWS]]
    position, rows = words.index(max(words)), sheet.rows
    block = (
        layouts[0].block
        if layouts
        else Block(sheet, rows[:position], [rows[position]], rows[position], rows[position + 1 :])
    )
    is_for_loads = "load" in f"{sheet.title} {block.header.cells}".lower() and hours.are_across(block.header.cells)
    kind = KINDS_BY_KEY["load_bids" if is_for_loads else "supply_bids"]
    return Layout(kind, Title(block, headers.is_known), TableMap(), workbook, None)


def _table(layout: Layout, limits: Limits) -> Iterator[str]:
    kind, header = layout.kind, layout.block.header.cells
    is_across = hours.are_across(header)
    verdicts = dict(Account(layout, Records(layout, Collector("", limits))).unread)
    yield f"records: {kind.key}" + "".join(f"  # or {rival.key}" for rival in layout.rivals)
    yield "columns:"
    for column in layout.columns:
        if (
            column.names_field
            or (is_across and hours.label_in_header(column.header))
            or not (column.header or column in verdicts)
        ):
            continue
        if column.fault or (column in verdicts and verdicts[column].outcome is Outcome.ERROR):
            near = headers.nearest_field(kind, column.header)
            held = f" # say which field, or {IGNORE}" + (f"; perhaps {near}" if near else "")
        else:
            held = headers.name_of(column.paths[0]) if column.paths else IGNORE
        is_repeated = not column.header or header.count(column.header) > 1
        yield f"  {json.dumps(column.letters if is_repeated else column.header, ensure_ascii=False)}: {held}"
    yield "# Values for every row that leaves them empty."
    yield "constants:"
    if (market := layout.defaults.values.get(MARKET)) and market.source in (BY_DEFAULT, BY_TITLE):
        yield f"  market: {market.value}"
    given = {path[0] for path in (*layout.paths, *layout.defaults.values)}
    yield from (
        f"  # {name}: {_EXAMPLES[name]}" for name in kind.model.key_list() if name in _EXAMPLES and name not in given
    )
    if is_across:
        yield from _across(layout)


def _across(layout: Layout) -> Iterator[str]:
    is_ending = hours.are_ending(layout.block.header.cells, layout.title.words)
    yield "hours_across:"
    yield f"  labels: {'' if is_ending is None else 'HE' if is_ending else 'HB'}  # HB is hour beginning, and HE hour ending"
    if naming := next((each for each in layout.columns if each.names_field), None):
        yield f"  field_in: {json.dumps(naming.label, ensure_ascii=False)}"
    else:
        yield "  field:  # what the hours' cells hold; or, in its place, field_in: the column that says so for each row"


def _sheets(given: Input, limits: Limits) -> list[Sheet]:
    if len(sources := _sources(given, limits)) != 1:
        raise InputError(Problem("", None, "give one CSV file or workbook"))
    sheets = _sheets_of(sources[0], limits)
    if not any(any(len(row.cells) > 1 for row in sheet.rows) and not header_of(sheet) for sheet in sheets):
        raise InputError(Problem(sources[0].name, None, "holds no table with headers, so it needs no column map"))
    return [sheet for sheet in sheets if not header_of(sheet)]


def _sources(given: Input, limits: Limits) -> list[Source]:
    finder = SourceFinder(limits)
    finder.add_all([given])
    if finder.problems:
        raise InputError(*finder.problems)
    return finder.sources


def _sheets_of(source: Source, limits: Limits) -> list[Sheet]:
    if is_workbook(content := source.content(limits)):
        return workbook_sheets(source.name, content, limits)
    text = without_credentials(decode(source.name, content))
    return [] if is_document(text) and not may_be_titled_table(text) else [text_sheet(source.name, text, limits)]
