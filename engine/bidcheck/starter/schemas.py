"""JSON Schemas of input, rule and waiver files, with the shorthands that the readers accept.

They are for editors. They know each key by its usual spelling, and leave the judging of values to bidcheck.
"""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, models_json_schema
from pydantic_core import core_schema

from bidcheck.facts.bids import Point, TransactionBid
from bidcheck.facts.fields import Model, ValueType
from bidcheck.facts.kinds import KINDS_BY_KEY, model_specs
from bidcheck.files.documents import MERGE_KEY
from bidcheck.language.schema import Parameter, RuleEntry, RuleFile
from bidcheck.readers.own import FORMAT_VERSION, OWN_PREFIX, RESULT_KEYS
from bidcheck.reports.waivers import Waiver

Schema = dict[str, Any]

_DRAFT = "http://json-schema.org/draft-07/schema#"  # the one that every editor knows
_NULL: Schema = {"type": "null"}
_SCALAR: Schema = {"type": ["string", "number", "boolean"]}


def schemas() -> dict[str, Schema]:
    return {"input": _input_schema(), "rules": _rules_schema(), "waivers": _waivers_schema()}


def _input_schema() -> Schema:
    sections = {key: _one_or_many(kind.model) for key, kind in KINDS_BY_KEY.items()}
    body = _mapping(
        sections | {"format": {"enum": [FORMAT_VERSION, int(FORMAT_VERSION)]}} | {key: {} for key in RESULT_KEYS}
    )
    body |= {"patternProperties": {f"^{OWN_PREFIX}": {}}, "dependencies": {key: ["run"] for key in RESULT_KEYS}}
    return _document("bidcheck input", [kind.model for kind in KINDS_BY_KEY.values()], [body])


def _rules_schema() -> Schema:
    return _document("bidcheck rules", [RuleFile], [_reference(RuleFile), _one_or_many(RuleEntry)])


def _waivers_schema() -> Schema:
    listed = {"type": ["array", "null"], "items": _reference(Waiver)}
    return _document("bidcheck waivers", [Waiver], [_mapping({"waivers": listed}), listed])


def _document(title: str, models: list[type[Model]], forms: list[Schema]) -> Schema:
    _, found = models_json_schema(
        [(model, "validation") for model in models], ref_template="#/definitions/{model}", schema_generator=_AsWritten
    )
    return {"$schema": _DRAFT, "title": title, "anyOf": [*forms, _NULL], "definitions": found["$defs"]}


def _reference(model: type[Model]) -> Schema:
    return {"$ref": f"#/definitions/{model.__name__}"}


def _one_or_many(model: type[Model]) -> Schema:
    return {"anyOf": [{"type": ["array", "null"], "items": _reference(model)}, _reference(model)]}


def _mapping(properties: Schema) -> Schema:
    return {
        "type": "object",
        "properties": {"$schema": {"type": "string"}, **properties},
        "additionalProperties": False,
    }


class _AsWritten(GenerateJsonSchema):
    """Pydantic describes values after the models' hooks have run; this describes them before."""

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def list_schema(self, schema: core_schema.ListSchema) -> Schema:
        listed = super().list_schema(schema)
        return {"anyOf": [listed, listed["items"], {"type": "string"}]}

    def model_schema(self, schema: core_schema.ModelSchema) -> Schema:
        model: type[Model] = schema["cls"]
        record = super().model_schema(schema)
        required = record.pop("required", [])
        keys = {key: _as_key(value, key in required) for key, value in record["properties"].items()}
        keys |= {spelling: keys[key] for spelling, key in model.other_spellings.items()}
        spellings = dict(model.other_spellings)
        if model is Parameter:
            keys |= dict.fromkeys(("value", "from", "until"), _SCALAR)
            spellings["value"] = "values"
        elif model is TransactionBid:
            keys["direction"] = _SCALAR
        elif model is RuleFile:
            keys["$schema"] = {"type": "string"}
        record["properties"] = keys | {MERGE_KEY: {"type": ["object", "array"]}}
        if required:  # unless they may come through a merge, which not every editor follows
            record |= {
                "if": {"required": [MERGE_KEY]},
                "else": {"allOf": [_required(key, spellings) for key in required]},
            }
        if model is Parameter:
            return {"anyOf": [record, _SCALAR]}
        return _as_point(model, record) if issubclass(model, Point) else record


def _as_key(schema: Schema, is_required: bool) -> Schema:
    """Null is the same as leaving a key out."""
    schema = {word: value for word, value in schema.items() if (word, value) != ("default", None)}
    if is_required or _NULL in schema.get("anyOf", ()):
        return schema
    notes: Schema = {word: schema.pop(word) for word in ("description", "default") if word in schema}
    return {"anyOf": [schema, _NULL], **notes}


def _required(key: str, spellings: dict[str, str]) -> Schema:
    names = [key, *(spelling for spelling, meant in spellings.items() if meant == key)]
    return {"anyOf": [{"required": [name]} for name in names]} if names[1:] else {"required": names}


def _as_point(model: type[Point], record: Schema) -> Schema:
    items = {"type": "array", "items": {"anyOf": [_SCALAR, _NULL]}, "maxItems": len(model.key_list())}
    forms = [record, items, {"type": "string"}]
    if next(model_specs(model)).type is ValueType.TEXT:  # a list of these may be written {name: number, ...}
        forms.append({"type": "object", "additionalProperties": {"type": ["number", "string"]}})
    return {"anyOf": forms}
