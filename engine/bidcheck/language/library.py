"""Reads rule files into one library of rules, parameters and tables, with later layers laid over earlier ones."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, Generic, TypeVar

from pydantic import ValidationError

from bidcheck.errors import InputError, Problem, quoted, suggestion
from bidcheck.facts.fields import Model, causes, field_name, path_text
from bidcheck.files.documents import LinedDict, LinedList, line_of, load_documents
from bidcheck.language.literals import literal, type_of_unit
from bidcheck.language.schema import Dated, Parameter, RuleEntry, RuleFile, Source, Table, first_overlap
from bidcheck.limits import Limits

Layer = Mapping[str, str]  # file name to text
_FILES_REMEMBERED = 200
Entry = TypeVar("Entry", bound=Model)


@dataclass(frozen=True)
class Placed(Generic[Entry]):
    """An entry, and where in which file it stands."""

    entry: Entry
    file: str
    line: int
    written: Any

    def problem(self, cause: str, *path: str | int) -> Problem:
        return Problem(self.file, line_of(self.written, path, self.line), cause)


@dataclass(frozen=True)
class TableRow:
    dates: Dated
    keys: dict[str, tuple[str, ...]]  # a key that is left out matches anything
    cells: dict[str, int | str | bool]
    text: str  # as written


@dataclass
class Library:
    rules: dict[str, list[Placed[RuleEntry]]] = field(default_factory=dict)  # each id's dated versions
    parameters: dict[str, Parameter] = field(default_factory=dict)  # the first value in force on a day wins
    tables: dict[str, Table] = field(default_factory=dict)
    table_rows: dict[str, list[TableRow]] = field(default_factory=dict)  # the first row that matches wins
    terms: dict[str, str] = field(default_factory=dict)
    sources: dict[str, Source] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    @classmethod
    def of(cls, layers: Sequence[Layer]) -> "Library":
        library = cls()
        for layer in layers:
            entries = _Entries(library.problems)
            for name in sorted(layer):
                entries.read(name, layer[name])
            library.terms |= entries.words.terms
            library.sources |= entries.words.sources
            library._lay_rules(entries.rules)
            for name, parameter in entries.parameters.items():
                library._lay_parameter(name, parameter)
            for name, table in entries.tables.items():
                library._lay_table(name, table)
        return library

    def _lay_rules(self, rules: Mapping[str, list[Placed[RuleEntry]]]) -> None:
        for rule_id, versions in rules.items():
            if clash := first_overlap(version.entry for version in versions):
                first, second = (versions[position] for position in clash)
                is_dated = any(version.entry.first_day or version.entry.last_day for version in (first, second))
                fault = "has versions with overlapping dates" if is_dated else "is a duplicate id"
                self.problems.append(second.problem(f"{rule_id} {fault}; see {first.file}:{first.line}", "id"))
            self.rules[rule_id] = versions

    def _lay_parameter(self, name: str, placed: Placed[Parameter]) -> None:
        given, under = placed.entry, self.parameters.get(name)
        unit = given.unit or (under.unit if under else None)
        if unit is None or not (under or given.source or all(value.source for value in given.values)):
            hint = suggestion(name, self.parameters)
            self.problems.append(placed.problem(f"the new parameter {name} needs a unit and a source{hint}"))
            return
        if under and unit != under.unit:
            self.problems.append(placed.problem(f"{name} is in {under.unit}, not {unit}", "unit"))
            return
        if clash := first_overlap(given.values):
            self.problems.append(placed.problem(f"{name} has values with overlapping dates", "values", clash[1]))
        values = []
        for position, value in enumerate(given.values):
            try:
                literal(value.value, type_of_unit(unit))
            except ValueError as error:
                self.problems.append(placed.problem(f"{name}: {error}", "value", "values", position))
                return
            values.append(value.model_copy(update={"source": value.source or given.source or placed.file}))
        self.parameters[name] = (under or given).model_copy(
            update={"values": [*values, *(each for each in (under.values if under else []) if each not in values)]}
        )

    def _lay_table(self, name: str, placed: Placed[Table]) -> None:
        table = self.tables.get(name, placed.entry)
        if not (table.source and table.key_names):
            hint = suggestion(name, self.tables)
            self.problems.append(placed.problem(f"the new table {name} needs keys and a source{hint}"))
            return
        self.tables[name] = table
        rows = []
        for position, cells in enumerate(placed.entry.rows):
            try:
                rows.append(_table_row(table, {key: cell for key, cell in cells.items() if cell is not None}))
            except ValueError as error:
                cause = causes(error)[0][1] if isinstance(error, ValidationError) else error
                self.problems.append(placed.problem(f"{name}: {cause}", "rows", position))
        self.table_rows[name] = rows + [row for row in self.table_rows.get(name, []) if row not in rows]


def _table_row(table: Table, cells: Mapping[str, str | list[str]]) -> TableRow:
    written = ((column, cell if isinstance(cell, str) else " or ".join(cell)) for column, cell in cells.items())
    text = ", ".join(f"{column} {cell}" for column, cell in written if column not in Dated.key_list())
    row = TableRow(Dated.model_validate({key: cells.get(key) for key in Dated.key_list()}), {}, {}, text)
    for column, cell in cells.items():
        if column in table.key_names:
            row.keys[column] = tuple(key.upper() for key in (cell if isinstance(cell, list) else [cell]))
        elif column in table.columns:
            if isinstance(cell, list):
                raise ValueError(f"{column} takes one value; only a key takes a list")
            row.cells[column] = literal(cell, type_of_unit(table.columns[column]))
        elif column not in Dated.key_list():
            known = [*table.key_names, *table.columns, *Dated.key_list()]
            raise ValueError(f"unknown column {quoted(column)}{suggestion(column, known)}")
    return row


@lru_cache(maxsize=_FILES_REMEMBERED)
def _documents(file: str, text: str) -> list[Any]:
    """Overlays and reloads change few files."""
    return load_documents(file, text, Limits())


class _Entries:
    """The entries of one layer's files, each validated alone so that one fault does not hide the next."""

    def __init__(self, problems: list[Problem]) -> None:
        self._problems = problems
        self.rules: dict[str, list[Placed[RuleEntry]]] = defaultdict(list)
        self.parameters: dict[str, Placed[Parameter]] = {}
        self.tables: dict[str, Placed[Table]] = {}
        self.words = Library()  # its terms and sources

    def read(self, file: str, text: str) -> None:
        try:
            documents = _documents(file, text)
        except InputError as error:
            self._problems += error.problems
            return
        for document in documents:
            if isinstance(document, LinedDict) and "id" not in map(field_name, document):
                for key, section in document.items():
                    if key != "$schema":
                        self._section(file, document.lines.get(key, 1), field_name(key), section)
            else:
                self._section(file, 1, "rules", document)

    def _section(self, file: str, line: int, key: str, section: Any) -> None:
        if key not in RuleFile.key_list():
            self._problems.append(
                Problem(file, line, f"unknown key {quoted(key)}{suggestion(key, RuleFile.key_list())}")
            )
        elif key == "rules" and section is not None:
            listed = zip(section, section.lines, strict=True) if isinstance(section, LinedList) else [(section, line)]
            for written, entry_line in listed:
                if rule := self._validated(RuleEntry, file, entry_line, written):
                    self.rules[rule.entry.id].append(rule)
        elif key in ("terms", "sources"):
            if placed := self._validated(RuleFile, file, line, {key: section}):
                self.words.terms |= placed.entry.terms
                self.words.sources |= placed.entry.sources
        elif isinstance(section, LinedDict):
            model, named = (Parameter, self.parameters) if key == "parameters" else (Table, self.tables)
            self._named(file, section, model, named)
        elif section is not None:
            self._problems.append(Problem(file, line, f"{key} takes names, each with its definition"))

    def _named(self, file: str, section: LinedDict, model: type[Model], named: dict[str, Any]) -> None:
        for name, written in section.items():
            line = section.lines.get(name, 1)
            if name in named:
                first = named[name]
                self._problems.append(Problem(file, line, f"{name} is a duplicate; see {first.file}:{first.line}"))
            elif not name.isidentifier():
                self._problems.append(Problem(file, line, f"{quoted(name)} is not a name of letters, digits and _"))
            elif placed := self._validated(model, file, line, written):
                named[name] = placed

    def _validated(self, model: type[Entry], file: str, line: int, written: Any) -> Placed[Entry] | None:
        try:
            return Placed(model.model_validate(written), file, line, written)
        except ValidationError as error:
            for path, cause in causes(error):
                said = "is required: every rule has a citation" if path == ("cite",) and "required" in cause else cause
                self._problems.append(Problem(file, line_of(written, path, line), said, path_text(path) or None))
            return None
