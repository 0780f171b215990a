"""What each name in an expression stands for: a field, a derived or related fact, a parameter or a table."""

from datetime import date
from typing import Protocol

from bidcheck.errors import quoted, suggestion
from bidcheck.facts import calendar
from bidcheck.facts.kinds import KINDS, KINDS_BY_KEY
from bidcheck.facts.relations import RELATIONS
from bidcheck.language.bounds import Bounds
from bidcheck.language.functions import DAY, FLAG, TEXT
from bidcheck.language.library import Library, TableRow
from bidcheck.language.literals import literal, type_of_unit
from bidcheck.language.nodes import Node, Nodes
from bidcheck.language.schema import Dated
from bidcheck.language.syntax import ExpressionError

REPLACED, TARIFF_DAY = "replaced", "tariff_day"


class Names(Protocol):
    """What a scope needs from the compilation around it."""

    library: Library
    as_of: date | None

    def scope(self, kind: str, in_overlay: bool) -> "KindScope": ...
    def derived_names(self, kind: str) -> list[str]: ...
    def derived_node(self, kind: str, name: str, is_own: bool) -> Node | None: ...
    def bounds(self, node: Node) -> Bounds | None: ...


class KindScope:
    def __init__(self, nodes: Nodes, names: Names, in_overlay: bool) -> None:
        self._kind = KINDS[nodes.kind]
        self._names = names
        self._in_overlay = in_overlay
        self._library = names.library.as_seen(in_overlay)
        self._relations = RELATIONS.get(nodes.kind, {})
        self.nodes = nodes
        self.hourly = self._kind.hourly

    def given_names(self) -> list[str]:
        """The names that a derived fact may not take."""
        built_in = [TARIFF_DAY, *([REPLACED] if self._kind.bid else [])]
        return [*self._kind.fields, *self._relations, *built_in, *self._library.parameters, *self._library.tables]

    def resolve(self, path: list[str], prefix: str = "") -> Node:
        name = ".".join(path)
        if self._in_overlay and (own := self._own(name)):
            return own
        if spec := self._kind.fields.get(name):
            return self.nodes.make("field", spec.type, value=name, many=spec.many, unit=spec.unit, choices=spec.choices)
        if relation := self._relations.get(path[0]):
            if len(path) == 1:
                return self.nodes.make("exists", FLAG, value=name)
            inner = self._names.scope(relation.target, self._in_overlay).resolve(path[1:], f"{prefix}{path[0]}.")
            traits = {"many": inner.many, "unit": inner.unit, "choices": inner.choices}
            related = self.nodes.make("related", inner.type, inner, value=path[0], **traits)
            if inner.op == "exists":
                raise ExpressionError(f"{related.label} is a related fact; name one of its fields")
            return related
        if name == REPLACED and self._kind.bid:
            return self.nodes.make(REPLACED, FLAG, value=name)
        if name == TARIFF_DAY:
            return self._tariff_day()
        if derived := self._names.derived_node(self._kind.name, name, is_own=False):
            return derived
        if name in self._library.parameters:
            return self._parameter(name)
        if self.is_table(name):
            raise ExpressionError(f"{name} is a table; write {name}[key].column, or key in {name}")
        known = [*self.given_names(), *self._names.derived_names(self._kind.name)]
        hint = suggestion(prefix + name, [prefix + candidate for candidate in known])
        raise ExpressionError(f"unknown name {quoted(prefix + name)}{hint}")

    def _own(self, name: str) -> Node | None:
        own = self._names.library.own
        if own and name in own.parameters:
            return self._parameter(name)
        return self._names.derived_node(self._kind.name, name, is_own=True)

    def bounds(self, node: Node) -> Bounds | None:
        return self._names.bounds(node)

    def _tariff_day(self) -> Node:
        """The day whose rules govern a fact: its own, unless the rules are tried as of another."""
        if self._names.as_of:
            return self.nodes.constant(DAY, calendar.day_number(self._names.as_of))
        return self._names.scope(self._kind.name, False).resolve(["day"])

    def in_force(self, dates: Dated) -> list[Node]:
        """The conditions under which something dated applies to a fact."""
        bounds = ((">=", dates.first_day), ("<=", dates.last_day))
        return [
            self.nodes.make(op, FLAG, self._tariff_day(), self.nodes.constant(DAY, calendar.day_number(day)))
            for op, day in bounds
            if day
        ]

    def _parameter(self, name: str) -> Node:
        parameter = self._library.parameters[name]
        unit = parameter.unit or ""
        type_ = type_of_unit(unit)
        otherwise = self.nodes.make("unknown", type_, value=f"a value of {name} for the day")
        branches, sources = [], []
        for version in parameter.values:
            value = self.nodes.constant(type_, literal(version.value, type_))
            sources.append(version.source or "")
            if not (dates := self.in_force(version)):
                otherwise = value
                break
            branches.append((self.nodes.logic("and", dates), value))
        chosen = self.nodes.cases(branches, otherwise)
        return self.nodes.make("named", type_, chosen, value=name, unit=unit, source="; ".join(dict.fromkeys(sources)))

    def is_table(self, name: str) -> bool:
        return name in self._library.tables

    def is_shared(self, name: str) -> bool:
        return name in self._library.parameters or self.is_table(name)

    def of_records(self, key: str) -> "KindScope":
        hourly = {name: kind for name, kind in KINDS_BY_KEY.items() if kind.hourly}
        if key not in hourly:
            raise ExpressionError(f"{quoted(key)} is no kind of hourly record{suggestion(key, hourly)}")
        return self._names.scope(hourly[key].name, self._in_overlay)

    def lookup(self, table: str, keys: list[Node], column: str | None) -> Node:
        """The column's value in the first row that matches and gives one; with no column, whether any row matches."""
        if (definition := self._library.tables.get(table)) is None:
            raise ExpressionError(f"unknown table {quoted(table)}{suggestion(table, self._library.tables)}")
        if len(keys) != len(definition.key_names):
            raise ExpressionError(f"{table} is looked up by {', '.join(definition.key_names)}")
        if column is not None and column not in definition.columns:
            raise ExpressionError(f"{table} has no column {quoted(column)}{suggestion(column, definition.columns)}")
        by_name = dict(zip(definition.key_names, keys, strict=True))
        rows = self._library.table_rows[table]
        if column is None:
            type_, unit = FLAG, ""
            found = self.nodes.logic("or", [self._matches(row, by_name) for row in rows])
        else:
            unit = definition.columns[column]
            type_ = type_of_unit(unit)
            branches = [
                (self._matches(row, by_name), self.nodes.constant(type_, row.cells[column]))
                for row in rows
                if column in row.cells
            ]
            found = self.nodes.cases(branches, self.nodes.constant(type_, None))
        shown_keys = ", ".join(key.label if key.value is not None else "..." for key in keys)
        label = f"{table}[{shown_keys}]" + (f".{column}" if column else "")
        return self.nodes.make("named", type_, found, value=label, unit=unit, source=definition.source)

    def _matches(self, row: TableRow, keys: dict[str, Node]) -> Node:
        conditions = self.in_force(row.dates)
        for name, options in row.keys.items():
            key = self.nodes.make("upper", TEXT, keys[name])
            equal = [self.nodes.make("==", FLAG, key, self.nodes.constant(TEXT, option)) for option in options]
            conditions.append(self.nodes.logic("or", equal))
        return self.nodes.logic("and", conditions)
