"""Reads rule files into one library of rules, parameters and tables, with later layers laid over earlier ones."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from pydantic import ValidationError

from bidcheck.errors import Problem, quoted, suggestion
from bidcheck.facts.fields import causes
from bidcheck.language.entries import Entries, Layer, Placed
from bidcheck.language.literals import literal, type_of_unit
from bidcheck.language.own_names import Fact, facts_of, names_to_set_apart
from bidcheck.language.replacing import what_stays
from bidcheck.language.schema import Dated, Parameter, RuleEntry, Source, Table, first_overlap


@dataclass(frozen=True)
class TableRow:
    dates: Dated
    keys: dict[str, tuple[str, ...]]  # a key that is left out matches anything
    cells: dict[str, int | str | bool]
    written: dict[str, str]  # every cell that it gives, in words

    @property
    def text(self) -> str:
        return ", ".join(f"{column} {cell}" for column, cell in self.written.items() if column not in Dated.key_list())


@dataclass
class Library:
    rules: dict[str, list[Placed[RuleEntry]]] = field(default_factory=dict)  # each id's dated versions
    parameters: dict[str, Parameter] = field(default_factory=dict)  # the first value in force on a day wins
    tables: dict[str, Table] = field(default_factory=dict)
    table_rows: dict[str, list[TableRow]] = field(default_factory=dict)  # the first row that matches wins
    terms: dict[str, str] = field(default_factory=dict)
    sources: dict[str, Source] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    # An overlay may have given a name before the rules beneath it took the same one. Each then keeps its own meaning.
    own: "Library | None" = None  # the overlays' parameters, tables and terms under such names
    own_facts: set[Fact] = field(default_factory=set)
    beneath: "Entries | None" = None  # the first layer, where others are laid over it

    @classmethod
    def of(cls, layers: Sequence[Layer]) -> "Library":
        library = cls()
        library.own = own = cls(problems=library.problems)
        read = [Entries(layer, position > 0, library.problems) for position, layer in enumerate(layers)]
        if len(read) > 1:
            library.beneath = read[0]
            library.own_facts, own_names = names_to_set_apart(read[0], read[1:])
        for position, entries in enumerate(read):
            set_apart = own_names if position else set()
            library.sources |= entries.sources
            library._lay_rules(entries.rules)
            for name, words in entries.terms.items():
                (own if name in set_apart else library).terms[name] = words
            for name, parameter in entries.parameters.items():
                (own if name in set_apart else library)._lay_parameter(name, parameter)
            for name, table in entries.tables.items():
                (own if name in set_apart else library)._lay_table(name, table)
        return library

    @property
    def own_names(self) -> set[str]:
        named = (*self.own.parameters, *self.own.tables) if self.own else ()
        return {*named, *(name for _, name in self.own_facts)}

    def as_seen(self, in_overlay: bool) -> "Library":
        return self._as_overlays_see_it if in_overlay else self

    @cached_property
    def _as_overlays_see_it(self) -> "Library":
        if not (self.own and (hidden := self.own_names)):
            return self
        return replace(
            self,
            parameters=self.parameters | self.own.parameters,
            tables=self.tables | self.own.tables,
            table_rows=self.table_rows | self.own.table_rows,
            terms={name: words for name, words in self.terms.items() if name not in hidden} | self.own.terms,
        )

    def _lay_rules(self, rules: Mapping[str, list[Placed[RuleEntry]]]) -> None:
        for rule_id, versions in rules.items():
            if clash := first_overlap(version.entry for version in versions):
                first, second = (versions[position] for position in clash)
                is_dated = any(version.entry.first_day or version.entry.last_day for version in (first, second))
                fault = "has versions with overlapping dates" if is_dated else "is a duplicate id"
                self.problems.append(second.problem(f"{rule_id} {fault}; see {first.file}:{first.line}", "id"))
            if (old := self.rules.get(rule_id)) and (moved := facts_of(versions) - facts_of(old) - self.own_facts):
                for other in self.rules.keys() - rules.keys():  # which may have taken those facts over since
                    self.rules[other] = list(what_stays(self.rules[other], versions, moved))
            judges = any(version.entry.require for version in versions)  # a definition takes no check away
            staying = [rule for rule in old or [] if rule.entry.derive or not judges]
            kept = what_stays(staying, versions, facts_of(versions))
            self.rules[rule_id] = [*kept, *versions]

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
    written = {column: cell if isinstance(cell, str) else " or ".join(cell) for column, cell in cells.items()}
    row = TableRow(Dated.model_validate({key: cells.get(key) for key in Dated.key_list()}), {}, {}, written)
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
