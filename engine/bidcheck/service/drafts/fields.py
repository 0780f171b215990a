"""A record's fields as a person sees and types them. The models say which there are, and the rules what they are called."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from pydantic import ValidationError

from bidcheck.book.evidence import is_value
from bidcheck.errors import InputError, Problem, quoted
from bidcheck.facts import calendar
from bidcheck.facts.fields import ValueType, causes
from bidcheck.facts.fixed import fixed_text
from bidcheck.facts.kinds import KINDS, FieldSpec, Kind
from bidcheck.facts.records import FieldPath, nested
from bidcheck.facts.tables import flattened, unknown_column
from bidcheck.language import RuleSet, terms
from bidcheck.readers.sheets import headers, vocabulary
from bidcheck.service.drafts.records import Row

_ITEMS_OFFERED = 11  # the most that any of NYISO's templates has
_OF_TABLES = {
    "hours": "Hour beginning",
    **{
        headers.name_of(path): words
        for path, words in {
            vocabulary.HOUR_ENDING: "Hour ending",
            vocabulary.DAY_AND_HOUR: "Start time",
            vocabulary.END_TIME: "End time",
            vocabulary.LAST_HOUR: "Last hour",
            vocabulary.LAST_DAY: "Last day",
            vocabulary.DURATION: "Duration, hours",
            vocabulary.OTHER_NAME: "PTID",
            vocabulary.POINT_PTIDS["poi"]: "PTID of the Point of Injection",
            vocabulary.POINT_PTIDS["pow"]: "PTID of the Point of Withdrawal",
        }.items()
    },
}
SUBJECTS = {"resource": "Unit", "name": "Name", "bus": "Bus", "id": "User Reference"}
_KIND_NAMES = {"resource": "registrations", "day_ahead_schedule": "Day-Ahead awards", "supply_bid": "generator bids"}


@dataclass(frozen=True)
class FormField:
    name: str
    label: str
    choices: tuple[str, ...]
    parts: list[str]  # of each point, where the field is a list of points
    is_list: bool


@cache
def fields_of(kind: str) -> dict[str, list[FieldSpec]]:
    """What is typed as one: a value, a list of values, or a list of points with several parts."""
    typed: dict[str, list[FieldSpec]] = {}
    for spec in KINDS[kind].given_fields.values():
        is_meant = is_value(kind, spec.name) or spec.name == "side"
        if is_meant and spec.name not in ("based_on", "clear"):
            typed.setdefault(spec.name.rpartition(".")[0] if spec.in_listed_record else spec.name, []).append(spec)
    return typed


def kind_name(kind: Kind) -> str:
    return _KIND_NAMES.get(kind.name) or terms.spelt_out(kind.key or kind.name)


def name_in_words(rules: RuleSet, name: str) -> str:
    words = terms.label(rules.library, name).removeprefix("whether ")
    return words[0].upper() + words[1:]


def label(rules: RuleSet, kind: str, name: str) -> str:
    """With its unit, unless the words end in it."""
    spec, words = KINDS[kind].given_fields.get(name), name_in_words(rules, name)
    if name == "derated_mw":  # desks also keep the MW that are left
        return "MW lost"
    return f"{words}, {spec.unit}" if spec and spec.unit and not words.endswith(spec.unit) else words


def form(rules: RuleSet, kind: str) -> list[FormField]:
    return [
        FormField(
            name,
            label(rules, kind, name),
            ("yes", "no")
            if specs[0].type is ValueType.FLAG and len(specs) == 1
            else specs[0].choices * (not specs[0].many),
            [terms.spelt_out(each.name.rpartition(".")[2]) for each in specs if each.in_listed_record],
            specs[0].many,
        )
        for name, specs in fields_of(kind).items()
    ]


def column_choices(rules: RuleSet, kind: Kind) -> dict[str, str]:
    """What a sheet's column may hold, as a column map names it and in words."""
    named = {kind.subject: SUBJECTS.get(kind.subject) or name_in_words(rules, kind.subject)} | _OF_TABLES
    named |= {
        name: label(rules, kind.name, name) for name in ("day", "market", "start", "end") if name in kind.given_fields
    }
    for name, specs in fields_of(kind.name).items():
        named[name.replace(".", "_")] = label(rules, kind.name, name)
        named |= {"uol_n, uol_e": "UOLn and UOLe, MW"} if name == "uol_e" else {}
        named |= dict(_items(rules, specs)) if specs[0].many and kind.submission else {}
    return {name: words for name, words in named.items() if headers.path_of(kind, name.partition(",")[0])}


def _items(rules: RuleSet, specs: list[FieldSpec]) -> Iterator[tuple[str, str]]:
    for number in range(1, _ITEMS_OFFERED + 1):
        for spec in specs:
            yield f"{spec.name.replace('.', '_')}_{number}", f"{name_in_words(rules, spec.name)} {number}"


def texts(kind: str, row: Row | None) -> dict[str, str]:
    """Each field that has a value."""
    cells: dict[str, dict[int, Any]] = {}
    for column, cell in (row or {}).items():
        if cell is not None:
            name, _, position = column.partition("#")
            cells.setdefault(name, {})[int(position or 0)] = cell
    found = {}
    for name, specs in fields_of(kind).items():
        if count := max((max(cells[spec.name]) + 1 for spec in specs if spec.name in cells), default=0):
            items = (" @ ".join(_text(spec, cells.get(spec.name, {}).get(n)) for spec in specs) for n in range(count))
            found[name] = "; ".join(items)
    return found


def _text(spec: FieldSpec, cell: Any) -> str:
    if cell is None:
        return ""
    if spec.type is ValueType.NUMBER:
        return fixed_text(cell, 2 if spec.unit == "$/MWh" else 0)
    if spec.type is ValueType.TIME:
        moment = calendar.local(cell)
        is_plain = moment.replace(fold=0).utcoffset() == moment.replace(fold=1).utcoffset() and not moment.second
        return f"{moment:%Y-%m-%d %H:%M}" if is_plain else moment.isoformat()
    if spec.type is ValueType.FLAG:
        return "yes" if cell else "no"
    return calendar.iso_day(cell) if spec.type is ValueType.DAY else str(cell)


def differing(kind: str, one: Row | None, other: Row | None) -> list[str]:
    if one == other:
        return []
    ours, theirs = texts(kind, one), texts(kind, other)
    return [name for name in fields_of(kind) if ours.get(name) != theirs.get(name)]


def changes_in_words(rules: RuleSet, kind: str, before: Row, after: Row, names: list[str]) -> list[str]:
    old, new = texts(kind, before), texts(kind, after)
    return [f"{name_in_words(rules, name)}: {old.get(name, 'empty')} → {new.get(name, 'empty')}" for name in names]


def with_fields_of(row: Row, other: Row, names: list[str]) -> Row:
    """`row`, with some fields as `other` has them."""

    def is_named(column: str) -> bool:
        name = column.partition("#")[0]
        return any(name == each or name.startswith(f"{each}.") or column == unknown_column(each) for each in names)

    kept = {column: cell for column, cell in row.items() if not is_named(column)}
    return kept | {column: cell for column, cell in other.items() if is_named(column)}


def parsed(rules: RuleSet, kind_name: str, typed: Mapping[str, str]) -> Row:
    """The columns of what was typed for a bid. An empty text gives none."""
    kind = KINDS[kind_name]
    if unknown := typed.keys() - fields_of(kind_name).keys():
        raise InputError(Problem("", None, f"{quoted(min(unknown))} is no field of this kind of bid"))
    if not typed.get("kind", "internal").strip():
        raise InputError(Problem("", None, "is required", label(rules, kind_name, "kind")))
    stand_ins = {kind.subject: "?", "day": "2000-01-01", "market": "DA"} | (
        {"kind": "internal"} if "kind" in kind.fields else {}
    )
    given: dict[FieldPath, str] = {
        tuple(name.split(".")): text.strip().rstrip(";") for name, text in typed.items() if text.strip()
    }
    try:
        return flattened(kind.model.model_validate(stand_ins | nested(given)))
    except ValidationError as error:
        problems = (Problem("", None, cause, _label_of_path(rules, kind_name, path)) for path, cause in causes(error))
        raise InputError(*problems) from error


def _label_of_path(rules: RuleSet, kind: str, path: FieldPath) -> str:
    return label(rules, kind, ".".join(step for step in path if isinstance(step, str)))
