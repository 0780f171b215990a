"""Facts with everything that the rules derive from them, as plain rows for scheduling and settlement to act on."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

import polars as pl

from bidcheck.chaining.engines import Engine, evaluate
from bidcheck.chaining.verdicts import Scope
from bidcheck.facts import calendar
from bidcheck.facts.fields import ValueType
from bidcheck.facts.fixed import SCALE, from_fixed
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.tables import Facts
from bidcheck.language import RuleSet

STATE = "NYCA"


class Row(dict[str, Any]):
    """A field that is empty or unknown is None. Times, days and durations stay as the tables hold them."""

    def __missing__(self, _name: str) -> None:
        return None

    def items_of(self, *names: str) -> list[tuple[Any, ...]]:
        """The items of some lists, side by side, up to the first that is empty in all."""
        items: list[tuple[Any, ...]] = []
        while (item := tuple(self[f"{name}#{len(items)}"] for name in names)) != (None,) * len(names):
            items.append(item)
        return items


class Policy:
    def __init__(self, rules: RuleSet, facts: Facts, engine: Engine = Engine.POLARS, *, exact: bool = False) -> None:
        """Numbers become Decimals if `exact`, and otherwise floats."""
        self.rules = rules
        self.verdicts = evaluate(rules, facts, Scope(derive=tuple(facts.tables)), engine)
        self.party = self.verdicts.registry.party
        self._number = from_fixed if exact else lambda millionths: millionths / SCALE
        self._rows: dict[str, list[Row]] = {}

    def rows(self, kind: str) -> list[Row]:
        """Those that are neither rejected nor withdrawn, each with its `party`; a party's are in the order of sending."""
        if kind not in self._rows:
            frame = self.verdicts.tables.get(kind)
            self._rows[kind] = (
                [] if frame is None else self._plain(kind, frame.filter(~pl.col("rejected"), ~pl.col("withdrawn")))
            )
        return self._rows[kind]

    def _plain(self, kind: str, frame: pl.DataFrame) -> list[Row]:
        typed = {name: spec.type for name, spec in KINDS[kind].fields.items()}
        typed |= {name: node.type for name, node in self.rules.derived_nodes(kind).items()}
        numbers = {column for column in frame.columns if typed.get(column.partition("#")[0]) is ValueType.NUMBER}
        return [
            Row(
                {
                    name: self._number(cell) if name in numbers else cell
                    for name, cell in row.items()
                    if cell is not None
                },
                owner=row.get("party"),
                party=self.party(row["subject"]),
            )
            for row in frame.iter_rows(named=True)
        ]

    @cached_property
    def _registrations(self) -> dict[str, list[Row]]:
        return by_party(self.rows("resource"))

    def registration(self, name: str, day: int) -> Row:
        versions = self._registrations.get(self.party(name), [])
        return next((version for version in reversed(versions) if (version["valid_from"] or day) <= day), Row())

    @cached_property
    def _commitments(self) -> dict[str, Row]:
        return {row["party"]: row for row in self.rows("commitment")}

    def commitment(self, party: str) -> Row:
        return self._commitments.get(party, Row())

    def zone(self, name: str) -> str:
        """A Load Zone's letter, by any of its names; any other zone by its own."""
        return str(self.rules.looked_up("load_zones", name, "zone") or name.upper())

    def zone_of(self, name: str, day: int) -> str | None:
        """Of a resource, or of a bus that is named after its zone."""
        registered = self.registration(name, day)["zone"]
        return self.zone(registered) if registered else self.rules.looked_up("load_zones", name, "zone")

    def zones_in(self, region: str) -> frozenset[str] | None:
        """None for the whole state."""
        listed = self.rules.looked_up("regions", region, "zones")
        return None if region.upper() == STATE else frozenset(listed.split() if listed else [self.zone(region)])

    def bus(self, name: str) -> str:
        return str(self.rules.looked_up("bus_names", name, "bus") or name.upper())


def by_party(rows: Iterable[Row]) -> dict[str, list[Row]]:
    grouped: dict[str, list[Row]] = {}
    for row in rows:
        grouped.setdefault(row["party"], []).append(row)
    return grouped


def by_hour(rows: Iterable[Row]) -> dict[tuple[str, int], Row]:
    """The last row of each party and hour."""
    return {(row["party"], row["hour"]): row for row in rows}


def span_of(row: Row) -> tuple[int, int]:
    """The part of its hour that a row is for."""
    start, end = row["hour"], row["hour"] + calendar.HOUR
    return max(start, row["start"] or start), min(end, row["end"] or end)
