"""What a user says of their own sheets: a saved map from headers to fields, sheets to skip, and rounding."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from bidcheck.errors import InputError, Problem, quoted, suggestion
from bidcheck.facts.fields import field_name
from bidcheck.facts.kinds import KINDS_BY_KEY, Kind
from bidcheck.facts.notation import parse_flag
from bidcheck.files.documents import LinedDict, load_documents
from bidcheck.files.sheets import HEADER_SEARCH_ROWS, Sheet
from bidcheck.files.sources import Input, Upload, file_source
from bidcheck.files.text import decode
from bidcheck.limits import Limits
from bidcheck.readers.sheets import headers, units

IGNORE, SKIP = "ignore", "skip"
_TABLE_KEYS = ("records", "columns", "constants", "hours_across")
_KEYS = (*_TABLE_KEYS, "sheets", "skip_sheets", "round", "dates")
_IS_DAY_FIRST = {"month_first": False, "day_first": True}


@dataclass(frozen=True)
class Target:
    fields: tuple[str, ...] = ()  # none for a column that is ignored
    unit: str | None = None


@dataclass(frozen=True)
class Across:
    """Each column that is headed by an hour holds `field`, or the field that a row names under `field_in`."""

    is_ending: bool
    field: Target | None = None
    field_in: str | None = None


@dataclass(frozen=True)
class TableMap:
    name: str = ""  # of the file that holds it
    kind: Kind | None = None  # None leaves it to the headers
    columns: dict[str, Target] = field(default_factory=dict)  # by header, as written
    constants: dict[str, Any] = field(default_factory=dict)
    across: Across | None = None

    def target(self, header: str, letters: str = "") -> Target | None:
        """By the header as it is written, then by its column's letters, then by the header less its unit."""
        by_text = {_squeezed(each): target for each, target in self.columns.items()}
        found = by_text.get(f"column{letters.lower()}") if letters else None
        if header and not found:
            alike = (target for each, target in self.columns.items() if headers.bare(each) == headers.bare(header))
            found = by_text.get(_squeezed(header)) or next(alike, None)
        return found

    def under(self, later: "TableMap") -> "TableMap":
        return TableMap(
            later.name,
            later.kind or self.kind,
            self.columns | later.columns,
            self.constants | later.constants,
            later.across or self.across,
        )

    def suits(self, kind: Kind) -> bool:
        targets = list(self.columns.values())
        if self.across and self.across.field:
            targets.append(self.across.field)
        named = [*self.constants, *(name for target in targets for name in target.fields)]
        return kind is self.kind if self.kind else all(headers.path_of(kind, name) for name in named)


@dataclass(frozen=True)
class ColumnMap:
    name: str
    table: TableMap | None = None  # for any sheet that has its headers
    sheets: dict[str, TableMap] = field(default_factory=dict)  # by a sheet's name, in which * stands for anything
    skip_sheets: tuple[str, ...] = ()
    rounds: bool = False
    is_chosen: bool = True  # otherwise it is one of several, and applies only to a sheet that has all its headers
    is_day_first: bool | None = None  # in a date such as 1/5/2027

    def of_sheet(self, sheet: Sheet) -> list[TableMap]:
        return [table for name, table in self.sheets.items() if is_named(sheet_name(sheet.file, sheet.title), name)]

    def is_for(self, sheets: Iterable[Sheet]) -> bool:
        """Whether a workbook has each sheet that a saved map reads by name."""
        titles = [sheet.title for sheet in sheets]
        return all(any(is_named(title, name) for title in titles) for name in self.sheets or self.skip_sheets)

    def _tables(self, sheet: Sheet) -> list[TableMap]:
        return [table for table in (self.table, *self.of_sheet(sheet)) if table]

    def ignores(self, sheet: Sheet, header: str) -> bool:
        return any(table.target(header) == Target() for table in self._tables(sheet))

    def reads_prices_of(self, sheet: Sheet) -> bool:
        """Whether it says which of the sheet's columns is the price, so that no known format need be assumed."""
        present = {cell for row in sheet.rows[:HEADER_SEARCH_ROWS] for cell in row.cells}
        return any(
            table.kind and table.kind.name in ("price", "service_price") and present >= table.columns.keys()
            for table in self._tables(sheet)
        )

    def skips(self, sheet: Sheet) -> bool:
        return any(is_named(sheet_name(sheet.file, sheet.title), name) for name in self.skip_sheets)


def is_named(title: str, pattern: str) -> bool:
    return fnmatchcase(title.strip().casefold(), pattern.strip().casefold().replace("[", "[[]"))


def sheet_name(file: str, title: str | None) -> str:
    """As a map or --skip-sheet names it. A CSV file goes by its own name."""
    return title or re.split(r"[/\\]", file)[-1]


def _squeezed(header: str) -> str:
    return re.sub(r"\s", "", header).lower()


def load_column_map(given: Input, limits: Limits | None = None, *, is_chosen: bool = True) -> ColumnMap:
    limits = limits or Limits()
    if not isinstance(given, Upload):
        source = file_source(Path(given))
        given = Upload(source.name, source.content(limits))
    documents = load_documents(given.name, decode(given.name, given.content), limits)
    if len(documents) != 1 or not isinstance(documents[0], LinedDict):
        raise InputError(Problem(given.name, 1, f"a column map has the keys {', '.join(_KEYS)}"))
    return _Reader(given.name).read(documents[0], is_chosen)


class _Reader:
    def __init__(self, name: str) -> None:
        self._name = name
        self._line = 1
        self._kinds: Iterable[Kind] = ()  # that the table in hand may hold

    def read(self, document: LinedDict, is_chosen: bool) -> ColumnMap:
        sections = self._entries(document, _KEYS)
        table = self._table(sections, KINDS_BY_KEY["supply_bids"]) if sections.keys() & _TABLE_KEYS else None
        sheets, skipped = {}, self._names(sections.get("skip_sheets"))
        for title, section in self._items(sections.get("sheets")):
            if isinstance(section, str) and section.lower() in (SKIP, IGNORE):
                skipped.append(title)
            else:
                sheets[title] = self._table(self._entries(section, _TABLE_KEYS), None)
        try:
            rounds = parse_flag(sections.get("round") or False)
        except ValueError as error:
            raise InputError(Problem(self._name, document.lines.get("round"), str(error), "round")) from error
        dates = field_name(str(sections.get("dates", "")))
        if dates and dates not in _IS_DAY_FIRST:
            raise InputError(
                Problem(self._name, document.lines.get("dates"), "is `month first` or `day first`", "dates")
            )
        return ColumnMap(self._name, table, sheets, tuple(skipped), rounds, is_chosen, _IS_DAY_FIRST.get(dates))

    def _table(self, sections: dict[str, Any], kind: Kind | None) -> TableMap:
        if (key := sections.get("records")) is not None:
            if field_name(key) not in KINDS_BY_KEY:
                raise self._fault(f"{quoted(key)} is no kind of record{suggestion(str(key), KINDS_BY_KEY)}")
            kind = KINDS_BY_KEY[field_name(key)]
        self._kinds = [kind] if kind else KINDS_BY_KEY.values()
        columns = {header: self._target(value) for header, value in self._items(sections.get("columns"))}
        constants = {
            self._field(name): value for name, value in self._items(sections.get("constants")) if value is not None
        }
        across = self._across(sections["hours_across"]) if sections.get("hours_across") else None
        only_ignores = not (key or constants or across or any(target.fields for target in columns.values()))
        return TableMap(self._name, None if only_ignores else kind, columns, constants, across)

    def _fault(self, cause: str) -> InputError:
        return InputError(Problem(self._name, self._line, cause))

    def _items(self, section: Any) -> Iterator[tuple[str, Any]]:
        if not isinstance(section, LinedDict | None):
            raise self._fault(f"expected names, each with its value, and found {quoted(section)}")
        for key, value in (section or {}).items():
            self._line = section.lines.get(key, self._line) if section else self._line
            yield key, value

    def _entries(self, section: Any, keys: tuple[str, ...]) -> dict[str, Any]:
        entries = {}
        for key, value in self._items(section):
            if field_name(key) not in keys:
                raise self._fault(f"unknown key {quoted(key)}; there are {', '.join(keys)}")
            entries[field_name(key)] = value
        return entries

    def _names(self, value: Any) -> list[str]:
        names = [] if value is None else value if isinstance(value, list) else [value]
        if not all(isinstance(name, str) for name in names):
            raise self._fault(f"expected a name, or a list of names, and found {quoted(value)}")
        return list(names)

    def _field(self, name: Any) -> str:
        """Each field narrows the kinds of record that the table may hold."""
        kinds = [kind for kind in self._kinds if isinstance(name, str) and headers.path_of(kind, name)]
        if not kinds:
            likeliest = next(iter(self._kinds))
            near = headers.nearest_field(likeliest, str(name))
            hint = f"; did you mean {near!r}?" if near else f"; give a field, or `{IGNORE}`"
            if others := [key for key, kind in KINDS_BY_KEY.items() if headers.path_of(kind, str(name))]:
                hint += f". If the table holds other records, say so, as in `records: {others[0]}`"
            raise self._fault(f"{quoted(name)} is no field of {likeliest.key}{hint}")
        self._kinds = kinds
        return str(name)

    def _target(self, value: Any) -> Target:
        if value is None:
            raise self._fault(f"say which field this column holds, or write `{IGNORE}`")
        if not isinstance(value, LinedDict):
            return Target(() if str(value).lower() == IGNORE else tuple(map(self._field, self._names(value))))
        entries = self._entries(value, ("field", "unit"))
        names = tuple(map(self._field, self._names(entries.get("field")) or [""]))
        if (unit := entries.get("unit")) is None:
            return Target(names)
        kind = next(iter(self._kinds))
        for name in names:
            spec = headers.spec_of(kind, headers.path_of(kind, name) or ())
            known = units.FACTORS.get(spec.unit if spec else "", {})
            if units.unit_named(str(unit)) not in known:
                raise self._fault(f"{name} cannot be given in {quoted(unit)}; it takes {', '.join(known) or 'no unit'}")
        return Target(names, units.unit_named(str(unit)))

    def _across(self, section: Any) -> Across:
        entries = self._entries(section, ("labels", "field", "field_in"))
        labels = headers.bare(str(entries.get("labels")))
        if labels not in ("hb", "he", "beginning", "ending") or ("field" in entries) == ("field_in" in entries):
            raise self._fault("hours_across takes `labels: HB` or `labels: HE`, and either `field` or `field_in`")
        is_ending = labels in ("he", "ending")
        if "field" in entries:
            return Across(is_ending, self._target(entries["field"]))
        return Across(is_ending, field_in=str(entries["field_in"]))
