"""docs/fields.md: the records of bidcheck's own format, and the related facts that a rule can name."""

from collections.abc import Iterator
from inspect import cleandoc

from bidcheck.facts.fields import Hourly, Model, Timed
from bidcheck.facts.kinds import HOUR_GRIDS, KINDS, FieldSpec, Kind, model_specs
from bidcheck.facts.relations import RELATIONS, Missing, Relation
from tools.markdown import codes, document, table

_HEADER = ("Field", "Type", "Description")
_INTRODUCTION = """\
A YAML or JSON file in bidcheck's own format maps the top-level keys below to lists of records. A table has the same
fields as columns. An unknown key is an error. Fields in **bold** are required; what the tariff demands is mostly
optional here, so that a [rule](catalogue.md) can report its absence. A dotted name is a field of a nested record.

```yaml
supply_bids:
  - {resource: GT-1, market: DA, day: 2027-07-20, hours: 14-17, uol_n: 45, reserve_prices: {spin_10: 4}}
```"""
_TIMES = """\
An *hourly* record has `day`, which it must give, and `hours`. A *timed* record may give `start` and `end` instead.
A time with no offset is New York time."""
_IN_RULES = """\
A rule names its kind of record in `for`, and may use that kind's fields. The field that says whose record it is
goes by `subject`, a registration's `from` by `valid_from`, and each hour of `hours` is a fact of its own.
A bid also has the flag `replaced`: a later bid for its hour stands in its place. Every kind has:"""
_IF_MISSING = {
    Missing.UNKNOWN: "unknown",
    Missing.EMPTY: "empty",
    Missing.BY_COMPLETENESS: "empty where the input is complete, else unknown",
}


def page() -> str:
    given = [kind for kind in KINDS.values() if kind.key]
    blocks = [_INTRODUCTION, "Keys: " + ", ".join(f"[`{kind.key}`](#{kind.key})" for kind in given) + "."]
    blocks += ["## Days and hours", _TIMES, table(_HEADER, _field_rows(Timed)), "## Records"]
    for kind in given:
        blocks += [f"### {kind.key}", _summary(kind), table(_HEADER, _own_rows(kind))]
    common = (KINDS["resource"].fields[name] for name in ("subject", "day", "hour", "origin"))
    blocks += ["## Names in rules", _IN_RULES]
    blocks += [table(_HEADER, ((f"`{spec.name}`", _type_text(spec), spec.description) for spec in common))]
    blocks += ["bidcheck sets these flags itself:", table(("Flag", "Of", "What it says"), _mark_rows())]
    blocks += ["### Related facts", "Write `resource.fuel` or `day_ahead_bid.uol_n`. Derived facts are reached alike."]
    blocks += [table(("Name", "From", "To", "What it is", "If the input has none"), _relation_rows())]
    blocks += ["### Kinds that bidcheck makes", "No input has a key for these, but a rule may be `for` one."]
    blocks += [table(("Kind", "What it is", "Further fields"), _made_rows())]
    return document("Input fields", "engine/bidcheck/facts/", blocks)


def _description(model: type[Model]) -> str:
    return " ".join(cleandoc(model.__doc__ or "").split())


def _summary(kind: Kind) -> str:
    timing = "Timed." if issubclass(kind.model, Timed) else "Hourly." if kind.hourly else ""
    return " ".join(filter(None, [_description(kind.model), timing, f"In rules: `{kind.name}`."]))


def _time_fields(kind: Kind) -> set[str]:
    return {name for base in (Hourly, Timed) if issubclass(kind.model, base) for name in base.model_fields}


def _own_rows(kind: Kind) -> Iterator[tuple[str, str, str]]:
    return _field_rows(kind.model, frozenset(_time_fields(kind)))


def _field_rows(model: type[Model], left_out: frozenset[str] = frozenset()) -> Iterator[tuple[str, str, str]]:
    all_specs = list(model_specs(model))
    for name, field in model.model_fields.items():
        if name in left_out:
            continue
        specs = [spec for spec in all_specs if spec.root == name]
        label = f"**`{field.alias or name}`**" if field.is_required() else f"`{field.alias or name}`"
        description = field.description or ""
        if nested := [spec for spec in specs if spec.name != name]:
            is_list = all(spec.in_listed_record for spec in nested)
            yield label, "list of records" if is_list else "record", description
            for spec in nested:
                each = ", for each item" if spec.in_listed_record and not is_list else ""
                yield f"`{spec.name}`", _type_text(spec) + each, spec.description
        else:
            has_default = not field.is_required() and field.default is not None
            default = f" Default: `{str(field.default).lower() if isinstance(field.default, bool) else field.default}`."
            yield label, _type_text(specs[0]) if specs else name, description + default * has_default


def _type_text(spec: FieldSpec) -> str:
    single = codes(spec.choices) or (f"{spec.type} ({spec.unit})" if spec.unit else str(spec.type))
    return f"list of {single}" if spec.many and not spec.in_listed_record else single


def _mark_rows() -> Iterator[tuple[str, ...]]:
    for mark in dict.fromkeys(mark for kind in KINDS.values() for mark in kind.marks):
        yield f"`{mark.name}`", codes(kind.name for kind in KINDS.values() if mark in kind.marks), mark.description


def _relation_rows() -> Iterator[tuple[str, ...]]:
    owners: dict[Relation, list[str]] = {}
    for kind, relations in RELATIONS.items():
        for relation in relations.values():
            owners.setdefault(relation, []).append(kind)
    # A relation between bids of one kind is listed once, however many kinds have it.
    merged: dict[tuple[str, str, str, str], list[str]] = {}
    for relation, kinds in owners.items():
        target = "the same kind" if kinds == [relation.target] else f"`{relation.target}`"
        key = (relation.name, target, relation.description, _IF_MISSING[relation.missing])
        merged.setdefault(key, []).extend(kinds)
    return ((f"`{name}`", codes(kinds), *rest) for (name, *rest), kinds in sorted(merged.items()))


def _made_rows() -> Iterator[tuple[str, ...]]:
    for kind in KINDS.values():
        if not kind.key:
            own = [name for name in kind.model.model_fields if name not in (kind.subject, *Hourly.model_fields)]
            yield f"`{kind.name}`", _description(kind.model) or _grid_text(kind), codes(own)


def _grid_text(kind: Kind) -> str:
    if bids := HOUR_GRIDS.get(kind.name):
        return f"Each hour of a day for which a party's Day-Ahead `{bids}` records are judged, whether bid or not."
    return "An hour."
