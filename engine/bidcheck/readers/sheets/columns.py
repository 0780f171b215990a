"""What each column of a table holds, if the table is of some kind of record."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from bidcheck.errors import quoted
from bidcheck.facts.fields import Timed
from bidcheck.facts.kinds import Kind
from bidcheck.facts.notation import parse_clock
from bidcheck.facts.records import FieldPath
from bidcheck.files.sheets import column_letters
from bidcheck.readers.own import is_users_own
from bidcheck.readers.sheets import cells, headers, hours, units
from bidcheck.readers.sheets.blocks import Block
from bidcheck.readers.sheets.column_maps import Across, TableMap, Target
from bidcheck.readers.sheets.vocabulary import (
    DAY_AND_HOUR,
    END_TIME,
    HOUR_ENDING,
    LAST_DAY,
    LAST_HOUR,
    OTHER_NAME,
)

DAY: FieldPath = ("day",)
HOURS: FieldPath = ("hours",)
_FIRST_HOUR = (HOURS, HOUR_ENDING, DAY_AND_HOUR, ("start",))
_POINTS = {"supply_bid": "curve", "load_bid": "price_caps"}
_BEGINS, _ENDS = r"from|start|begin|period|interval", r"to|thru|through|until|end|stop"
_OTHER_ZONE = re.compile(r"[(\[].*\b(UTC|GMT|[CMP][SDP]?T|central|pacific)\b", re.I)
_SAMPLED_ROWS = 200


@dataclass(frozen=True)
class Column:
    position: int
    header: str
    paths: tuple[FieldPath, ...] = ()  # none for one that is not read
    factor: Decimal = Decimal(1)
    hour: str | None = None  # the label, where hours are laid out across
    names_field: bool = False  # there, the column that says what each row holds
    is_ignored: bool = False  # because the user says so
    is_loose: bool = False  # its header might mean something else
    gives_way_to: "Column | None" = None  # which holds the same field
    fault: str = ""
    overruled: str = ""  # a fault that a column map sets aside

    @property
    def is_read(self) -> bool:
        return bool(self.paths or self.hour or self.names_field)

    @property
    def label(self) -> str:
        return self.header or self.letters

    @property
    def letters(self) -> str:
        """As a column map may name it, where its header does not."""
        return f"column {column_letters(self.position)}"


def named_column(kind: Kind, table_map: TableMap, header: str, position: int = -1) -> Column:
    """By its header alone. A label above the table, or at the head of a row, is looked up in the same way."""
    column = Column(position, header)
    if target := table_map.target(header, column_letters(position) if position >= 0 else ""):
        mapped = _as_mapped(kind, column, target)
        return replace(mapped, overruled=mapped.overruled or _other_zone(mapped))
    if is_users_own(header):
        return replace(column, is_ignored=True)
    if (path := headers.path_of(kind, header)) is None:
        return column
    column = replace(column, paths=(path,), is_loose=headers.is_loose(kind, header))
    if fault := _other_zone(column):
        return replace(column, fault=fault)
    return _in_own_unit(kind, column, units.unit_in_header(header))


def _other_zone(column: Column) -> str:
    zone = _OTHER_ZONE.search(column.header)
    is_time = not {*_FIRST_HOUR, END_TIME, DAY}.isdisjoint(column.paths)
    return f"its times are in {zone[1]}, where bidcheck takes New York's" if zone and is_time else ""


def _as_mapped(kind: Kind, column: Column, target: Target) -> Column:
    paths = tuple(filter(None, (headers.path_of(kind, name) for name in target.fields)))
    column = replace(column, paths=paths, is_ignored=not paths)
    column = _in_own_unit(kind, column, target.unit or units.unit_in_header(column.header))
    return replace(column, fault="", overruled=column.fault)


def _in_own_unit(kind: Kind, column: Column, stated: str | None) -> Column:
    spec = headers.spec_of(kind, column.paths[0]) if column.paths else None
    own = "hours" if column.paths == (("duration_hours",),) else spec.unit if spec else ""
    try:
        return replace(column, factor=units.factor(stated, own))
    except ValueError as error:
        return replace(column, fault=str(error))


def columns_of(kind: Kind, block: Block, table_map: TableMap, title: str) -> tuple[list[Column], Across | None]:
    columns = [named_column(kind, table_map, block.header.cell(n), n) for n in range(block.width)]
    across = None
    if kind.hourly:
        across = table_map.across or _across_by_itself(kind, block, table_map, title)
        mapped = {each.position for each in columns if table_map.target(each.header, column_letters(each.position))}
        columns = [
            each
            if each.position in mapped and not (across and each.header == across.field_in)
            else _laid_across(kind, each, across)
            if across
            else _by_content(kind, each, block, title)
            for each in columns
        ]
        columns = list(_numbered_points(kind, columns))
    return _by_ptid(kind, _with_ties_settled(columns, block)), across


def _across_by_itself(kind: Kind, block: Block, table_map: TableMap, title: str) -> Across | None:
    """Where the labels show how hours are named, and a column names the field of each row."""
    header = block.header.cells
    if not hours.are_across(header) or (is_ending := hours.are_ending(header, " ".join([*header, title]))) is None:
        return None
    for position, cell in enumerate(header):
        labels = set() if hours.label_in_header(cell) else set(block.column(position)[:_SAMPLED_ROWS])
        paths = {path for label in labels for path in named_column(kind, table_map, label).paths}
        if 2 * len(paths - {(kind.subject,)}) >= max(len(labels), 1):
            return Across(is_ending, field_in=f"column {column_letters(position)}")
    return None


def _laid_across(kind: Kind, column: Column, across: Across) -> Column:
    names = (column.header, column.letters)
    if across.field_in and headers.bare(across.field_in) in map(headers.bare, names):
        return Column(column.position, column.header, names_field=True)
    if label := hours.label_in_header(column.header):
        plain = Column(column.position, column.header)
        return replace(_as_mapped(kind, plain, across.field) if across.field else plain, hour=label)
    return column


def _by_content(kind: Kind, column: Column, block: Block, title: str) -> Column:
    """Some headers, such as From, Thru and Type, mean what their cells show."""
    name, paths = headers.bare(column.header), column.paths
    if paths in ((HOURS,), ()) and hours.is_vague(name) and column.header != HOURS[0]:
        found = filter(None, map(cells.clock_span, block.column(column.position)[:_SAMPLED_ROWS]))
        spans = set(map(_clock_hours, found)) - {(0, 23), None}
        if spans and (not paths or all(span and (span[1] - span[0]) % 24 == 1 for span in spans)):
            return replace(column, paths=(DAY_AND_HOUR,), is_loose=True)
        if spans:
            return replace(
                column, fault="its ranges may stop at the second time or last an hour more; head it Time if they stop"
            )
    if paths == (HOUR_ENDING,) and any(map(cells.has_time_of_day, block.column(column.position)[:_SAMPLED_ROWS])):
        return replace(column, paths=(END_TIME,))
    if paths == (DAY_AND_HOUR,) and hours.is_vague(name) and hours.convention_in(title):
        is_numbered = all(map(hours.label_in_header, block.column(column.position)[:_SAMPLED_ROWS]))
        return replace(column, paths=(HOUR_ENDING if is_numbered else END_TIME,))
    if not (paths in ((DAY,), (HOURS,)) or re.fullmatch(rf"{_BEGINS}|{_ENDS}|(bid|offer)?type|run", name)):
        return column
    sample = [cell for row in block.body[:_SAMPLED_ROWS] if (cell := row.cell(column.position))]

    def mostly(test: Callable[[str], object]) -> bool:
        return 2 * sum(map(bool, map(test, sample))) > len(sample)

    has_times = any(map(cells.has_time_of_day, sample)) or mostly(cells.is_clock)
    path = None
    if paths == (HOURS,):
        says_ending = re.fullmatch(r"hours?|hr", name) and hours.convention_in(f"{title} {column.header}")
        return replace(column, paths=(HOUR_ENDING,)) if says_ending else column
    if paths == (DAY,):
        is_alone = not any(headers.path_of(kind, cell) in _FIRST_HOUR for cell in block.header.cells)
        timed = END_TIME if hours.convention_in(title) else DAY_AND_HOUR
        return replace(column, paths=(timed,)) if has_times and is_alone else column
    if paths and not (issubclass(kind.model, Timed) and mostly(cells.is_clock)):
        return column
    if re.fullmatch(_BEGINS, name):
        path = DAY_AND_HOUR if has_times else DAY if mostly(cells.is_date) else None
    elif re.fullmatch(_ENDS, name):
        is_inclusive = name in ("thru", "through") and mostly(hours.label_in_header)
        path = LAST_HOUR if is_inclusive else END_TIME if has_times else LAST_DAY if mostly(cells.is_date) else None
    elif "market" in kind.fields and mostly(cells.market_named):
        path = ("market",)
    elif "side" in kind.fields and mostly(re.compile(r"(?i)inc|dec|buy|sell").fullmatch):
        path = ("side",)
    is_ending = path == DAY_AND_HOUR and hours.is_vague(name) and hours.convention_in(title)
    return replace(column, paths=(END_TIME if is_ending else path,), is_loose=True) if path else column


def _clock_hours(span: tuple[str, str]) -> tuple[int, int] | None:
    try:
        return parse_clock(span[0]).hour, parse_clock(span[1]).hour
    except ValueError:  # the row's own error will say so
        return None


def _numbered_points(kind: Kind, columns: list[Column]) -> Iterator[Column]:
    """Columns headed only MW and Price are the points of a curve, in their order."""
    parts = {
        each.position: "mw" if headers.bare(each.header) == "mw" else "price"
        for each in columns
        if not (each.is_read or each.is_ignored) and re.fullmatch(r"mw|price|\$/mwh?", _without_unit(each.header))
    }
    counts, seen = Counter(parts.values()), Counter[str]()
    for column in columns:
        if kind.name in _POINTS and counts["mw"] == counts["price"] and (part := parts.get(column.position)):
            seen[part] += 1
            point = replace(column, paths=((_POINTS[kind.name], seen[part] - 1, part),))
            column = _in_own_unit(kind, point, units.unit_in_header(column.header))
        yield column


def _without_unit(header: str) -> str:
    return re.sub(r"(?<=\w)\s*[(\[].*| \$.*", "", header).lower()


def _with_ties_settled(columns: list[Column], block: Block) -> list[Column]:
    """Of two columns for one field, a loose header gives way to a usual one, or to one with the same cells."""
    holders: dict[tuple[FieldPath, str | None], Column] = {}
    settled = list(columns)
    for column in sorted(columns, key=lambda each: each.is_loose):
        for path in column.paths:
            first = holders.setdefault((HOURS if path in _FIRST_HOUR else path, column.hour), column)
            if first is column:
                continue
            if column.is_loose and (
                not first.is_loose or block.column(first.position) == block.column(column.position)
            ):
                settled[column.position] = Column(column.position, column.header, gives_way_to=first)
            else:
                other = f"{first.letters}, {quoted(first.header)}"
                apart = "; give each market's prices a tab or file of their own" if path == ("lbmp",) else ""
                fault = f"{headers.name_of(path)} is given twice, here and in {other}{apart}"
                settled[column.position] = replace(column, fault=fault)
    return settled


def _by_ptid(kind: Kind, columns: list[Column]) -> list[Column]:
    """With no column of names, the PTID names the party."""
    if kind.subject == "name" or any((kind.subject,) in each.paths for each in columns):
        return columns
    return [replace(each, paths=((kind.subject,),)) if each.paths == (OTHER_NAME,) else each for each in columns]
