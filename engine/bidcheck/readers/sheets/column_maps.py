"""A saved map from a desk's own headers, units and constants to fields."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any

from bidcheck.errors import InputError, Problem, quoted, suggestion
from bidcheck.facts.fields import field_name
from bidcheck.facts.kinds import KINDS_BY_KEY, Kind
from bidcheck.files.documents import LinedDict, load_documents
from bidcheck.files.sources import Input, Upload, file_source
from bidcheck.files.text import decode
from bidcheck.limits import Limits
from bidcheck.readers.sheets import headers

IGNORE = "ignore"
_KEYS = ("records", "columns", "constants", "hours_across")
_FACTORS = {
    "kW": "0.001",
    "kWh": "0.001",
    "GW": "1000",
    "GWh": "1000",
    "$/kWh": "1000",
    "cents/kWh": "10",
    "k$": "1000",
}
_FACTORS |= dict.fromkeys(("MW", "MWh", "$/MWh", "$", "hours"), "1")
_UNITS_OF = {"MW": ("kW", "GW"), "MWh": ("kWh", "GWh"), "$/MWh": ("$/kWh", "cents/kWh"), "$": ("k$",)}


@dataclass(frozen=True)
class Target:
    field: str
    factor: Decimal = Decimal(1)


@dataclass(frozen=True)
class Across:
    """Each column that is headed by an hour holds `field`, or the field that a row names under `field_in`."""

    is_ending: bool
    field: Target | None = None
    field_in: str | None = None


@dataclass(frozen=True)
class ColumnMap:
    name: str
    kind: Kind
    columns: dict[str, Target] = field(default_factory=dict)  # by bare header
    constants: dict[str, Any] = field(default_factory=dict)
    across: Across | None = None
    is_chosen: bool = True  # otherwise it is one of several, and applies only to a sheet that has all its headers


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
        self._kind = KINDS_BY_KEY["supply_bids"]

    def read(self, document: LinedDict, is_chosen: bool) -> ColumnMap:
        sections = self._entries(document, _KEYS)
        if (key := sections.get("records")) is not None:
            if field_name(key) not in KINDS_BY_KEY:
                raise self._fault(f"{quoted(key)} is no kind of record{suggestion(str(key), KINDS_BY_KEY)}")
            self._kind = KINDS_BY_KEY[field_name(key)]
        columns = {headers.bare(header): self._target(value) for header, value in self._items(sections.get("columns"))}
        constants = {
            self._field(name): value for name, value in self._items(sections.get("constants")) if value is not None
        }
        across = self._across(sections["hours_across"]) if sections.get("hours_across") else None
        return ColumnMap(self._name, self._kind, columns, constants, across, is_chosen)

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

    def _field(self, name: Any) -> str:
        if not isinstance(name, str) or headers.path_of(self._kind, name) is None:
            near = headers.nearest_field(self._kind, str(name))
            hint = f"; did you mean {near!r}?" if near else f"; give a field, or `{IGNORE}`"
            raise self._fault(f"{quoted(name)} is no field of {self._kind.key}{hint}")
        return name

    def _target(self, value: Any) -> Target:
        if value is None:
            raise self._fault(f"say which field this column holds, or write `{IGNORE}`")
        if not isinstance(value, LinedDict):
            return Target(IGNORE if str(value).lower() == IGNORE else self._field(value))
        entries = self._entries(value, ("field", "unit"))
        name = self._field(entries.get("field"))
        path = headers.path_of(self._kind, name) or ()
        spec = self._kind.fields.get(".".join(step for step in path if isinstance(step, str)))
        units = (
            {unit.lower(): unit for unit in (spec.unit, *_UNITS_OF.get(spec.unit, ())) if unit in _FACTORS}
            if spec
            else {}
        )
        if (unit := entries.get("unit")) is None:
            return Target(name)
        if str(unit).lower() not in units:
            raise self._fault(
                f"{name} cannot be given in {quoted(unit)}; it takes {', '.join(units.values()) or 'no unit'}"
            )
        return Target(name, Decimal(_FACTORS[units[str(unit).lower()]]))

    def _across(self, section: Any) -> Across:
        entries = self._entries(section, ("labels", "field", "field_in"))
        labels = headers.bare(str(entries.get("labels")))
        if labels not in ("hb", "he", "beginning", "ending") or ("field" in entries) == ("field_in" in entries):
            raise self._fault("hours_across takes `labels: HB` or `labels: HE`, and either `field` or `field_in`")
        is_ending = labels in ("he", "ending")
        if "field" in entries:
            return Across(is_ending, self._target(entries["field"]))
        return Across(is_ending, field_in=headers.bare(str(entries["field_in"])))
