"""The kind of record that a table holds, with what each of its columns and titles then means."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce

from bidcheck.facts.kinds import KINDS_BY_KEY, Kind
from bidcheck.facts.records import FieldPath
from bidcheck.files.sheets import Sheet, column_letters
from bidcheck.readers.sheets import cells, headers, hours, titles
from bidcheck.readers.sheets.blocks import FEWEST_FIELDS, Block, IsKnown, blocks_of
from bidcheck.readers.sheets.column_maps import ColumnMap, TableMap
from bidcheck.readers.sheets.columns import DAY, HOURS, Column, columns_of, named_column
from bidcheck.readers.sheets.defaults import Defaults
from bidcheck.readers.sheets.titles import Title
from bidcheck.readers.sheets.vocabulary import DAY_AND_HOUR, HOUR_ENDING, OF_TIME, OTHER_NAME

_AWARDS, _BASE_POINTS = "day_ahead_schedule", "real_time_schedule"
# Words in a title, a tab's name or a file's name that speak for a kind, beside those of its own key.
_HINTS = {
    "supply_bid": r"offer|\bgen|bid",
    "load_bid": r"load|virtual",
    "transaction": r"bilateral",
    _AWARDS: r"award|cleared|result|(?<!self.)schedule",
    "sre_commitment": r"\bsre\b",
    "meter_reading": r"meter|actual",
    "derate": r"derate|outage",
}
_COULD_BE_BARE_MW = ("supply_bid", "load_bid", "meter_reading", "derate")
_ROWS_SEARCHED = 1_000


@dataclass
class Layout:
    kind: Kind
    title: Title
    table_map: TableMap
    workbook: Mapping[str, Sheet]
    earlier: "Layout | None"
    rivals: Sequence[Kind] = ()  # that the headers fit as well

    def __post_init__(self) -> None:
        self.block, self.sheet = self.title.block, self.title.block.sheet
        words = f"{self.sheet.title} {self.title.words}"
        self.columns, self.across = columns_of(self.kind, self.block, self.table_map, words)

    def named(self, label: str) -> Column:
        return named_column(self.kind, self.table_map, label)

    def column_of(self, *paths: FieldPath) -> Column | None:
        return next((each for each in self.columns if not set(paths).isdisjoint(each.paths)), None)

    @cached_property
    def paths(self) -> set[FieldPath]:
        """What the columns give. Whatever gives the hours counts as `hours` too, and dated times as `day`."""
        paths = {path for each in self.columns for path in each.paths}
        for column in (each for each in self.columns if each.names_field):
            labels = set(self.block.column(column.position)[:_ROWS_SEARCHED])
            paths |= {path for label in labels for path in self.named(label).paths}
        times = self.column_of(DAY_AND_HOUR, ("start",), ("end_time",))
        if times or HOUR_ENDING in paths or self.across:
            paths.add(HOURS)
        if times and any(cells.is_date(self.undone(cell)) for cell in self.block.column(times.position)[:5]):
            paths.add(DAY)
        return paths

    def undone(self, cell: str) -> str:
        return cells.from_serial(cell, self.sheet.counts_days_from_1904)

    @cached_property
    def defaults(self) -> Defaults:
        earlier = self.earlier.defaults if self.earlier else None
        return Defaults(self.kind, self.title, self.table_map, self.paths, self.workbook, earlier)

    @cached_property
    def value_fields(self) -> set[str | int]:
        """Those that say more than whose record it is, and for when."""
        keys = {
            self.kind.subject,
            "day",
            "hours",
            "market",
            "start",
            "end",
            *(path[0] for path in (*OF_TIME, OTHER_NAME)),
        }
        return {path[0] for path in self.paths} - keys

    @cached_property
    def missing(self) -> list[str]:
        """The required fields that nothing gives."""
        fields = self.kind.model.model_fields
        required = [each.alias or name for name, each in fields.items() if each.is_required() or name == "day"]
        given = {path[0] for path in (*self.paths, *self.defaults.values)}
        return [name for name in required if name not in given and not (name == "kind" and "based_on" in given)]

    @cached_property
    def is_hinted(self) -> bool:
        return _is_hinted(self.kind, self.title.hints)

    @property
    def count(self) -> int:
        """Of the columns that are read."""
        return sum(each.is_read and not each.hour for each in self.columns) + (len(self.value_fields) + 1) * bool(
            self.across
        )

    @property
    def fit(self) -> tuple[int, bool, int, bool]:
        """More columns win; then a column map, fewer required fields missing, and the words of the title."""
        words = " ".join([*self.block.header.cells, *(label.text for label in self.title.labels)])
        # A load bid may call its bus a resource, but a supplier is likelier.
        is_named = self.kind.subject != "bus" or bool(re.search("bus|load", words, re.I)) or self.is_hinted
        is_hinted = self.is_hinted and (self.kind.name != "supply_bid" or not self._is_for_loads(words))
        lacking = len(self.missing) + (not is_named) + (self.kind.name == "supply_bid" and self._is_for_loads(words))
        return self.count, self.table_map.kind is not None, -lacking, is_hinted

    def _is_for_loads(self, words: str) -> bool:
        return bool(re.search(r"\bbus\b", words, re.I))


def _is_hinted(kind: Kind, hints: str) -> bool:
    own = kind.key.rstrip("s").replace("_", ".")
    return bool(re.search("|".join(filter(None, [own, _HINTS.get(kind.name)])), hints, re.I))


def layouts_of(sheet: Sheet, maps: Sequence[ColumnMap], workbook: Mapping[str, Sheet]) -> list[Layout]:
    """One for each table on the sheet."""
    is_known, layouts = known_to(maps, sheet), list[Layout]()
    for block in blocks_of(sheet, is_known):
        title, earlier = Title(block, is_known), layouts[-1] if layouts else None
        if earlier and not block.above and block.header.cells == earlier.block.header.cells:
            earlier.block.heading += block.heading  # as at the top of each printed page, or in joined files
            earlier.block.body += block.body
            layouts[-1] = replace(earlier, title=Title(replace(earlier.block), is_known))
        else:
            layouts.append(
                _best([Layout(kind, title, each, workbook, earlier) for kind, each in _options(block, maps)])
            )
    return layouts


def known_to(maps: Sequence[ColumnMap], sheet: Sheet) -> IsKnown:
    tables = [table for each in maps for table in (each.table, *each.of_sheet(sheet)) if table]
    mapped = {headers.bare(header) for table in tables for header, target in table.columns.items() if target.fields}
    mapped |= {headers.bare(table.across.field_in) for table in tables if table.across and table.across.field_in}
    return lambda header: headers.is_known(header) or (bool(header) and headers.bare(header) in mapped - {""})


def _options(block: Block, maps: Sequence[ColumnMap]) -> Iterator[tuple[Kind, TableMap]]:
    """Each kind that the table may hold, with all that the maps say of it if it does."""
    named = [
        table
        for each in maps
        if each.is_chosen or _has_all_sheets_headers(each, block)
        for table in each.of_sheet(block.sheet)
    ]
    general = [each.table for each in maps if each.table and _has_headers(each.table, block, each.is_chosen)]
    # Whatever its kind, a chosen map may ignore a column that nothing else would read.
    ignored = TableMap(
        columns={
            header: target
            for each in maps
            if each.table and each.is_chosen
            for header, target in each.table.columns.items()
            if not (target.fields or headers.is_known(header))
        }
    )
    kinds = [kind for kind in KINDS_BY_KEY.values() if all(table.suits(kind) for table in named)]
    for kind in kinds or [named[-1].kind or KINDS_BY_KEY["supply_bids"]]:
        suited = [table for table in general if table.suits(kind)]
        layers = [*suited[:1], *named]
        if (
            layers
            or any(headers.path_of(kind, cell) for cell in block.header.cells)
            or hours.are_across(block.header.cells)
            or kind.bid
        ):
            yield kind, reduce(TableMap.under, layers, ignored)


def _has_all_sheets_headers(column_map: ColumnMap, block: Block) -> bool:
    tables = column_map.of_sheet(block.sheet)
    return all(not table.columns or _has_headers(table, block, False) for table in tables)


def _has_headers(table: TableMap, block: Block, is_chosen: bool) -> bool:
    """A map that is chosen needs half of the headers that it reads, or one that only it explains; any other, all."""
    present = {headers.bare(cell) for row in (*block.above, block.header) for cell in row.cells}
    present |= {headers.bare(f"column {column_letters(position)}") for position in range(block.width)}
    if table.across:
        names_field = table.across.field_in is None or headers.bare(table.across.field_in) in present
        if not (names_field and any(map(hours.label_in_header, block.header.cells))):
            return False
        present |= {headers.bare(cell) for row in block.body[:_ROWS_SEARCHED] for cell in row.cells}  # rows' labels
    if not is_chosen:
        return bool(table.columns) and set(map(headers.bare, table.columns)) <= present
    read = [header for header, target in table.columns.items() if target.fields]
    found = [header for header in read if headers.bare(header) in present]
    return bool(table.across) or 2 * len(found) >= len(read) or not all(map(headers.is_known, found))


def _best(layouts: list[Layout]) -> Layout:
    most = max(each.count for each in layouts)
    fits = [(each.fit, each) for each in layouts if each.count == most]
    best = max(fit for fit, _ in fits)
    first, *tied = sorted((each for fit, each in fits if fit == best), key=lambda each: len(each.kind.fields))
    if first.table_map.kind or most < FEWEST_FIELDS:
        return first
    by_name = {each.kind.name: each for _, each in fits}
    if first.kind.name in (_AWARDS, _BASE_POINTS) and {_AWARDS, _BASE_POINTS} <= by_name.keys():
        is_real_time = titles.markets_in(first.title.hints) == ["RT"]
        tied = [each for each in tied if each.kind.name not in (_AWARDS, _BASE_POINTS)]
        first = by_name[_BASE_POINTS if is_real_time else _AWARDS]
    first.rivals = [each.kind for each in tied] or list(_also_meant(first))
    return first


def _also_meant(layout: Layout) -> Iterator[Kind]:
    """MW alone may be an award, a bid or a reading; and a title that speaks of awards is no bid's."""
    kinds, hints = {kind.name: kind for kind in KINDS_BY_KEY.values()}, layout.title.hints
    energy = layout.column_of(("energy_mw",))
    if layout.kind.name == _AWARDS and energy and headers.bare(energy.header) == "mw":
        hinted = [kinds[name] for name in _COULD_BE_BARE_MW if _is_hinted(kinds[name], hints)]
        is_for_buses = any(re.search("bus|load", cell, re.I) for cell in layout.block.header.cells)
        if not layout.is_hinted and (hinted or is_for_buses or layout.sheet.name != layout.sheet.file):
            yield from hinted or [kinds["load_bid" if is_for_buses else "supply_bid"]]
    is_only_mw_and_prices = layout.kind.bid and layout.value_fields <= {"curve", "price_caps", "side"}
    if is_only_mw_and_prices and re.search("award|cleared|result", hints, re.I):
        yield kinds[_AWARDS]
