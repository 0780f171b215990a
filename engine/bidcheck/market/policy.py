"""Applies the rules to some facts, and hands the results to scheduling and settlement as typed records."""

from collections.abc import Iterable
from dataclasses import Field, fields
from functools import cached_property
from itertools import count, repeat, takewhile
from typing import Any, TypeVar

from bidcheck.book.notes import unordered
from bidcheck.book.standing import is_accepted
from bidcheck.chaining.engines import Engine, evaluate
from bidcheck.chaining.judging import Scope
from bidcheck.errors import InputError, Problem, quoted
from bidcheck.facts.fields import ValueType
from bidcheck.facts.fixed import SCALE
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.tables import Facts
from bidcheck.language import RuleSet
from bidcheck.market.records import Border, Commitment, Hourly, Record, Resource
from bidcheck.tabular import Table

STATE = "NYCA"
R = TypeVar("R", bound=Record)
H = TypeVar("H", bound=Hourly)


def refusal(cause: str, record: Record | None = None) -> InputError:
    return InputError(Problem(record.file, record.line, cause) if record else Problem("", None, cause))


class Policy:
    def __init__(self, rules: RuleSet, facts: Facts, engine: Engine = Engine.NUMPY) -> None:
        self.rules = rules
        self.verdicts = evaluate(rules, facts, Scope(derive=tuple(facts.tables)), engine)
        # A derate bears only on a capacity obligation, and so on no schedule or statement.
        if clashes := unordered(clash for clash in self.verdicts.clashes if clash.kind != "derate"):
            way_out = "leave one out, or name the files one by one, the later last"
            raise InputError(*(Problem("", None, f"{clash}; {way_out}") for clash in clashes))
        self.party = self.verdicts.registry.party
        self._records: dict[str, list[Any]] = {}

    def records(self, type_: type[R]) -> list[R]:
        """Those that are neither rejected nor withdrawn; a party's are in the order of sending."""
        if type_.KIND not in self._records:
            self._records[type_.KIND] = []
            if (table := self.verdicts.tables.get(type_.KIND)) is not None:
                table = table.filter(is_accepted(table))
                columns = (self._column(type_.KIND, table, each) for each in fields(type_))
                self._records[type_.KIND] = list(map(type_, *columns))
        return self._records[type_.KIND]

    def _column(self, kind: str, table: Table, field: Field[Any]) -> Iterable[Any]:
        derived, given = self._derived_types.get(kind, {}), KINDS[kind].fields

        def cells(column: str) -> list[Any]:
            if column not in table:
                return [None] * table.height
            name = column.partition("#")[0]
            is_number = (given[name].type if name in given else derived.get(name)) is ValueType.NUMBER
            return [cell / SCALE if is_number and cell is not None else cell for cell in table[column].to_list()]

        if field.name == "party":
            return map(self.party, cells("subject"))
        if field.metadata.get("all_derived"):
            rows = zip(*map(cells, derived), strict=True) if derived else repeat(())
            return (dict(zip(derived, row, strict=True)) for row in rows)
        if names := field.metadata.get("lists"):
            places = takewhile(lambda place: any(f"{name}#{place}" in table for name in names), count())
            items = [list(zip(*(cells(f"{name}#{place}") for name in names), strict=True)) for place in places]
            return map(_filled, zip(*items, strict=True)) if items else repeat(())
        return (field.default if cell is None else cell for cell in cells(field.metadata.get("column", field.name)))

    @cached_property
    def _derived_types(self) -> dict[str, dict[str, ValueType]]:
        types: dict[str, dict[str, ValueType]] = {}
        for node in self.rules.derived:
            types.setdefault(node.kind, {})[node.label] = node.type
        return types

    @cached_property
    def _registrations(self) -> dict[str, list[Resource]]:
        return by_party(self.records(Resource))

    def registration(self, name: str, day: int) -> Resource:
        versions = self._registrations.get(self.party(name), [])
        return next((each for each in reversed(versions) if (each.valid_from or day) <= day), None) or Resource()

    @cached_property
    def _commitments(self) -> dict[str, Commitment]:
        return {each.party: each for each in self.records(Commitment)}

    def commitment(self, party: str) -> Commitment:
        return self._commitments.get(party) or Commitment()

    @cached_property
    def borders(self) -> dict[str, Border]:
        return {self.bus(border.subject): border for border in self.records(Border)}

    def zone(self, name: str) -> str:
        """A Load Zone's letter, by any of its names; any other zone by its own."""
        return str(self.rules.looked_up("load_zones", name, "zone") or name.upper())

    def zone_of(self, name: str, day: int) -> str | None:
        """Of a resource, or of a bus that is named after its zone."""
        registered = self.registration(name, day).zone
        return self.zone(registered) if registered else self.rules.looked_up("load_zones", name, "zone")

    def zone_at_border(self, bus: str, inner_end: str, day: int) -> str | None:
        """A proxy bus with no stated zone is placed at the transaction's other end."""
        stated = self.borders[bus].zone if bus in self.borders else None
        return self.zone(stated) if stated else self.zone_of(inner_end, day)

    def zones_in(self, region: str) -> frozenset[str] | None:
        """None for the whole state."""
        listed = self.rules.looked_up("regions", region, "zones")
        return None if region.upper() == STATE else frozenset(listed.split() if listed else [self.zone(region)])

    def zones_named(self, record: Record) -> frozenset[str] | None:
        """Of the place that a record is about. A misspelt one would hold nothing, and look like an emergency."""
        zones = self.zones_in(record.subject)
        stated = [*(each.zone for each in self.records(Resource)), *(each.zone for each in self.records(Border))]
        known = set(map(self.zone, filter(None, stated)))
        if any(zone not in known and not self.rules.looked_up("load_zones", zone, "zone") for zone in zones or ()):
            raise refusal(f"{quoted(record.subject)} is no known region or zone", record)
        return zones

    def bus(self, name: str) -> str:
        return str(self.rules.looked_up("bus_names", name, "bus") or name.upper())


def _filled(items: Iterable[tuple[Any, ...]]) -> tuple[Any, ...]:
    """Up to the first item that is empty in every list."""
    filled = takewhile(lambda item: item.count(None) < len(item), items)
    return tuple(item if len(item) > 1 else item[0] for item in filled)


def by_party(records: Iterable[R]) -> dict[str, list[R]]:
    grouped: dict[str, list[R]] = {}
    for record in records:
        grouped.setdefault(record.party, []).append(record)
    return grouped


def by_hour(records: Iterable[H]) -> dict[tuple[str, int], H]:
    """The last record of each party and hour."""
    return {record.key: record for record in records}
