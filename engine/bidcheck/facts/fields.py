"""The types of a fact's fields. One annotation feeds the readers, the rule language, the schemas and the docs."""

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from decimal import Decimal
from enum import StrEnum
from functools import cache, lru_cache
from typing import Annotated, Any, ClassVar, Self, TypeVar

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    ValidationError,
    model_validator,
)
from pydantic_core import core_schema

from bidcheck.errors import quoted, suggestion
from bidcheck.facts.hours import HourSpan, parse_hours
from bidcheck.facts.notation import (
    PLAIN,
    Notation,
    parse_date,
    parse_flag,
    parse_number,
    parse_time,
    plain_code,
    refuse_cell_error,
)
from bidcheck.limits import MAX_HOURS_PER_ROW, MAX_LIST_ITEMS, MAX_TEXT_CHARACTERS


class ValueType(StrEnum):
    NUMBER = "number"
    TEXT = "text"
    FLAG = "flag"
    TIME = "time"
    DAY = "day"
    DURATION = "duration"
    CLOCK = "time of day"


_JSON_TYPES = {
    ValueType.NUMBER: ["number", "string"],
    ValueType.FLAG: ["boolean", "string", "integer"],
    ValueType.TEXT: ["string", "number", "boolean"],  # an editor types what bidcheck keeps as text
}


@dataclass(frozen=True)
class Scalar:
    """Marks a field with its type in the rule language, and with how to read it."""

    type: ValueType
    parse: Callable[[Any, Notation], object]
    unit: str = ""
    choices: tuple[str, ...] = ()

    def __get_pydantic_core_schema__(self, _source: Any, _handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(self._validate)

    def __get_pydantic_json_schema__(self, _schema: Any, _handler: GetJsonSchemaHandler) -> dict[str, Any]:
        schema: dict[str, Any] = {"type": _JSON_TYPES.get(self.type, "string")}
        if self.choices:
            return {"anyOf": [{"enum": list(self.choices)}, schema]}  # completes, yet allows other spellings
        return schema

    def read(self, text: str, notation: Notation) -> object:
        return _parsed(self.parse, text, notation)

    def _validate(self, value: object, info: core_schema.ValidationInfo) -> object:
        if type(value) is not str:
            if value is None or isinstance(value, list | dict):
                raise ValueError(f"expected a single {self.type}")
            value = str(value)
        return _parsed(self.parse, value, info.context or PLAIN)


@lru_cache(maxsize=4096)  # the rows of a file repeat most of their cells
def _parsed(parse: Callable[[Any, Notation], object], text: str, notation: Notation) -> object:
    return parse(text, notation)


def _text(value: object, notation: Notation = PLAIN) -> str:
    text = unicodedata.normalize("NFC", " ".join(str(value).split()))  # macOS keeps accents apart from letters
    if not text or len(text) > MAX_TEXT_CHARACTERS:
        raise ValueError(f"over the limit of {MAX_TEXT_CHARACTERS:,} characters" if text else "is blank")
    if re.search(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text):
        raise ValueError(f"{quoted(text)} holds a control character")
    refuse_cell_error(text)
    return plain_code(text, notation)


def _bare(text: str) -> str:
    return re.sub(r"[\W_]", "", re.sub(r"[.,]0+$", "", text)).lower()


def choice(*names: str, aliases: Mapping[str, str] | None = None, closed: bool = True) -> Scalar:
    """Text from a list, in any case or punctuation. An open list lets other text through, for a rule to judge."""
    spellings = {
        _bare(spelling): name for spelling, name in {**{name: name for name in names}, **(aliases or {})}.items()
    }

    def parse(value: object, _notation: Notation) -> str:
        text = _text(value)
        if closed and _bare(text) not in spellings:
            raise ValueError(f"{quoted(text)} is not one of {', '.join(names)}{suggestion(text, names)}")
        return spellings.get(_bare(text), text)

    return Scalar(ValueType.TEXT, parse, choices=names)


def number(unit: str = "") -> Scalar:
    return Scalar(ValueType.NUMBER, parse_number, unit)


def split_list(value: object) -> object:
    """A table cell holds a list as `1; 2; 3` or `[1, 2, 3]`, and a single value stands for a list of one."""
    if isinstance(value, (list, tuple)):
        return value
    if isinstance(value, dict):
        return [value]
    text = str(value).strip()
    bracketed = text.startswith("[") and text.endswith("]")
    body = text[1:-1] if bracketed else text
    separator = r"[;,]" if bracketed else r";|\||, |(?<=[A-Za-z]),"
    return [item.strip(" '\"") or None for item in re.split(separator, body)] if body.strip() else []


Item = TypeVar("Item")
Many = Annotated[list[Item], Field(max_length=MAX_LIST_ITEMS), BeforeValidator(split_list)]
TEXT = Scalar(ValueType.TEXT, _text)
Text = Annotated[str, TEXT]
Flag = Annotated[bool, Scalar(ValueType.FLAG, lambda value, _: parse_flag(value))]
Day = Annotated[date, Scalar(ValueType.DAY, parse_date)]
Time = Annotated[datetime, Scalar(ValueType.TIME, parse_time)]
Number = Annotated[Decimal, number()]
MW = Annotated[Decimal, number("MW")]
MWh = Annotated[Decimal, number("MWh")]
MWPerMinute = Annotated[Decimal, number("MW/minute")]
Dollars = Annotated[Decimal, number("$")]
Price = Annotated[Decimal, number("$/MWh")]
Hours = Annotated[Decimal, number("hours")]
MARKET = choice(
    "DA",
    "RT",
    aliases=dict.fromkeys(("DAM", "Day-Ahead", "Day-Ahead Market", "DAY_AHEAD_HOURLY"), "DA")
    | dict.fromkeys(("HAM", "RTM", "Real-Time", "Real-Time Market", "Hour-Ahead"), "RT")
    | dict.fromkeys(("REAL_TIME_5_MIN", "REAL_TIME_HOURLY"), "RT"),
)
Market = Annotated[str, MARKET]


_BETWEEN_WORDS = re.compile(r"[\s\-_]+")
_AS_THE_MARKET_WRITES = {"uoln": "uol_n", "uole": "uol_e"}


def field_name(written: object) -> str:
    """A key or column header as the models spell it."""
    name = _BETWEEN_WORDS.sub("_", str(written).strip().lower())
    return _AS_THE_MARKET_WRITES.get(name, name)


class Model(BaseModel):
    """A mapping in a user's file. Null is the same as leaving a key out; an unknown key is an error."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)
    other_spellings: ClassVar[Mapping[str, str]] = {}

    @classmethod
    @cache
    def key_list(cls) -> tuple[str, ...]:
        return tuple(field.alias or name for name, field in cls.model_fields.items())

    @classmethod
    @cache
    def _key_set(cls) -> frozenset[str]:
        return frozenset(cls.key_list())

    @classmethod
    def prepared(cls, given: Any) -> Any:
        """A hook for the shorthands that a model accepts."""
        return given

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, given: Any) -> Any:
        given = cls.prepared(given)
        if not isinstance(given, dict):
            raise ValueError(f"expected keys and values, such as {', '.join(cls.key_list()[:3])}")
        if cls._key_set().issuperset(given) and all(given.values()):
            return given
        keys, entries = cls.key_list(), {}
        for written, value in given.items():
            key = written if written in keys else cls.other_spellings.get(field_name(written), field_name(written))
            if key not in keys:
                raise UnknownKeyError(str(written), keys)
            if key in entries:
                raise ValueError(f"{key} is given twice")
            if value is not None and value != "":
                entries[key] = value
        return entries


class UnknownKeyError(ValueError):
    def __init__(self, key: str, known: Sequence[str]) -> None:
        hint = suggestion(key, known)
        if field_name(key) in ("he", "hour_ending", "hours_ending"):
            hint = "; hours are named by their beginning, so subtract 1 from each label and call them 'hours'"
        super().__init__(f"unknown key {quoted(key)}{hint}")
        self.key = key


def causes(error: ValidationError) -> list[tuple[tuple[str | int, ...], str]]:
    """Where in the given value each fault is, and what it is, in plain words."""
    found = []
    for detail in error.errors(include_input=False):
        path, raised = detail["loc"], detail.get("ctx", {}).get("error")
        if isinstance(raised, UnknownKeyError):
            path = (*path, raised.key)
        said = {"missing": "is required", "too_long": f"over the limit of {MAX_LIST_ITEMS} items"}
        found.append((path, said.get(detail["type"]) or str(raised or detail["msg"])))
    return found


def path_text(path: tuple[str | int, ...]) -> str:
    return "".join(f"[{step + 1}]" if isinstance(step, int) else f".{step[:60]}" for step in path).lstrip(".")


class _HourSpans:
    def __get_pydantic_core_schema__(self, _source: Any, _handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(
            lambda value, info: parse_hours(value, info.context or PLAIN)
        )

    def __get_pydantic_json_schema__(self, _schema: Any, _handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"type": ["integer", "string", "array"], "items": {"type": ["integer", "string"]}}


class Hourly(Model):
    """A fact that is stated for some hours of a Dispatch Day, and becomes one row for each."""

    other_spellings: ClassVar[Mapping[str, str]] = {"hour": "hours", "hour_beginning": "hours", "date": "day"}

    day: Day = Field(description="The Dispatch Day.")
    hours: Annotated[tuple[HourSpan, ...], _HourSpans()] | None = Field(
        None, description="Hours beginning: 14, 0-9 or a list. 25 is the repeated autumn hour. Default: all day."
    )


class Timed(Hourly):
    """A fact that may be for an interval, in place of whole hours."""

    day: Day | None = Field(None, description="The Dispatch Day.")  # type: ignore[assignment]
    start: Time | None = Field(None, description="With `end`, in place of `day` and `hours`.")
    end: Time | None = None

    @model_validator(mode="after")
    def _has_a_time(self) -> Self:
        if (self.day is None) == (self.start is None) or (self.start is None) != (self.end is None):
            raise ValueError("give either `day`, or `start` and `end`")
        if self.start and self.end and not timedelta() < self.end - self.start <= timedelta(hours=MAX_HOURS_PER_ROW):
            raise ValueError(f"`end` must be after `start`, by no more than the limit of {MAX_HOURS_PER_ROW:,} hours")
        return self
