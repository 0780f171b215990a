"""Finds a table's header, the kind of record under it, and what each column holds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from bidcheck.errors import Problem, quoted
from bidcheck.facts.kinds import KINDS_BY_KEY, Kind
from bidcheck.facts.records import FieldPath
from bidcheck.files.sheets import HEADER_SEARCH_ROWS, Row, Sheet
from bidcheck.readers.own import OWN_PREFIX, is_users_own
from bidcheck.readers.sheets import headers, hours
from bidcheck.readers.sheets.column_maps import IGNORE, ColumnMap, Target

_FEWEST_FIELDS = 2
_MARKETS = {"DA": r"\b(DAM?|day.ahead)\b", "RT": r"\b(HAM|RTM?|real.time|hour.ahead)\b"}


@dataclass(frozen=True)
class Column:
    path: FieldPath = ()  # empty for one that is not read
    factor: Decimal = Decimal(1)
    hour: str | None = None  # the label, where hours are laid out across
    names_field: bool = False


@dataclass
class Layout:
    kind: Kind
    position: int  # of the header, among the sheet's rows
    header: Row
    column_map: ColumnMap | None
    columns: list[Column | None] = field(init=False)  # None for a header that is not understood

    def __post_init__(self) -> None:
        self.columns = [self.column(cell) for cell in self.header.cells]
        if not self.gives(self.kind.subject) and self.kind.subject != "name":
            by_ptid = Column(headers.OTHER_NAME)
            self.columns = [Column((self.kind.subject,)) if each == by_ptid else each for each in self.columns]

    def column(self, header: str) -> Column | None:
        target, across = Target(header), self.column_map and self.column_map.across
        if across and headers.bare(header) == across.field_in:
            return Column(names_field=True)
        if self.column_map and headers.bare(header) in self.column_map.columns:
            target = self.column_map.columns[headers.bare(header)]
        elif across and (label := hours.label_in_header(header)):
            path = across.field and headers.path_of(self.kind, across.field.field)
            return Column(path or (), across.field.factor if across.field else Decimal(1), label)
        if is_users_own(target.field) or (target.field == IGNORE and target.field is not header):
            return Column()
        return Column(path, target.factor) if (path := headers.path_of(self.kind, target.field)) else None

    @property
    def constants(self) -> dict[FieldPath, object]:
        given = self.column_map.constants if self.column_map else {}
        return {headers.path_of(self.kind, name) or (): value for name, value in given.items()}

    @property
    def fields(self) -> set[str | int]:
        return {each.path[0] if each.path else "hours" for each in self.columns if each and (each.path or each.hour)}

    def gives(self, name: str) -> bool:
        return (
            name in self.fields
            or (name,) in self.constants
            or (name == "day" and headers.DAY_AND_HOUR[0] in self.fields)
        )

    @property
    def fit(self) -> tuple[int, bool, int, int, int]:
        """More fields win; then a column map, fewer required fields missing, the kind with fewer fields, a higher row."""
        required = [each.alias or name for name, each in self.kind.model.model_fields.items() if each.is_required()]
        missing = sum(not self.gives(name) for name in required if name != "market")
        # A load bid may call its bus a resource, but a supplier is likelier.
        missing += self.kind.subject == "bus" and not any(
            re.search("bus|load", cell, re.I) for cell in self.header.cells
        )
        return len(self.fields), self.column_map is not None, -missing, -len(self.kind.fields), -self.position

    def problems(self, file: str) -> list[Problem]:
        found, seen = [], set()
        for number, (cell, column) in enumerate(zip(self.header.cells, self.columns, strict=True), start=1):
            place = (file, self.header.line)
            if column is None and headers.resembles_a_field(self.kind, cell):
                near = headers.nearest_field(self.kind, cell)
                cause = (
                    f"read as {self.kind.key}: unknown key {quoted(cell)}{f'; did you mean {near!r}?' if near else '.'}"
                )
                cause += f" Rename the column, or say what it holds with --columns. A header that begins with {OWN_PREFIX} is not read"
                found.append(Problem(*place, cause, f"column {number}"))
            elif column and column.path:
                if (key := (("hours",) if column.path == headers.HOUR_ENDING else column.path, column.hour)) in seen:
                    found.append(Problem(*place, f"{quoted(cell)} is given twice", f"column {number}"))
                seen.add(key)
        return found


def layout_of(sheet: Sheet, column_maps: Sequence[ColumnMap] = ()) -> Layout | None:
    """None if no row names the fields of any kind."""
    rows = list(enumerate(sheet.rows[:HEADER_SEARCH_ROWS]))
    headed = [(position, row) for position, row in rows if sum(map(_has_letter, row.cells)) >= _FEWEST_FIELDS]
    layouts = [
        Layout(each.kind, position, row, each)
        for each in column_maps
        for position, row in rows
        if each.is_chosen or _has_all_headers(each, sheet, position)
    ]
    mapped = {(each.kind.name, each.position) for each in layouts}
    layouts += [
        Layout(kind, position, row, None)
        for position, row in headed
        for kind in KINDS_BY_KEY.values()
        if (kind.name, position) not in mapped
    ]
    best = max(layouts, key=lambda layout: layout.fit, default=None)
    return best if best and len(best.fields) >= _FEWEST_FIELDS else None


def _has_letter(cell: str) -> bool:
    return cell[:1].isalpha() or any(map(str.isalpha, cell[:20]))


def _has_all_headers(column_map: ColumnMap, sheet: Sheet, position: int) -> bool:
    present = set(map(headers.bare, sheet.rows[position].cells))
    if column_map.across and column_map.across.field_in:  # the labels of rows are mapped as headers are
        present |= {headers.bare(cell) for row in sheet.rows[position:][:1000] for cell in row.cells}
    return bool(column_map.columns) and column_map.columns.keys() <= present


def market_in_title(sheet: Sheet, layout: Layout) -> str | None:
    """The one market that the worksheet's name, or the rows above the header, speak of."""
    words = " ".join([sheet.title, *(cell for row in sheet.rows[: layout.position] for cell in row.cells)])
    named = [market for market, pattern in _MARKETS.items() if re.search(pattern, words.replace("_", " "), re.I)]
    return named[0] if len(named) == 1 else None
