"""YAML and JSON to plain containers that remember their lines.

Every scalar stays text and is typed later by the field that it fills. That is what keeps `NO`, `04:50` and
`010` from becoming false, 290 and 8, and `0.1` from becoming a binary fraction.
"""

import json
import re
from collections.abc import Sequence
from typing import Any

import yaml

from bidcheck.errors import InputError, LimitError, Problem, quoted
from bidcheck.limits import MAX_NESTING, Limits

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}
MERGE_KEY = "<<"
_CHARACTERS_PER_VALUE = 100  # long text counts as several values, since an alias repeats all of it
_SEPARATORS = (",", ":", "- ")
_PLAIN_WITH_COMMA = re.compile(r": [^\n,:\[{]*+,[^\n:\]}]*+(?<!,)$", re.M)
_NUMBER_SIGN = re.compile(r" #\d+")


class LinedDict(dict[str, Any]):
    lines: dict[str, int]


class LinedList(list[Any]):
    lines: list[int]


def line_of(value: object, path: Sequence[str | int], default: int) -> int:
    """The line of the deepest part of `path` that the document holds."""
    line = default
    for step in path:
        if isinstance(value, LinedDict) and isinstance(step, str) and step in value:
            line, value = value.lines.get(step, line), value[step]
        elif isinstance(value, LinedList) and isinstance(step, int) and step < len(value):
            line, value = value.lines[step], value[step]
    return line


def load_documents(name: str, text: str, limits: Limits) -> list[Any]:
    """Each document of a YAML or JSON text."""
    if len(text) > limits.yaml_values and _least_values(text, limits.yaml_values) > limits.yaml_values:
        raise LimitError(Problem(name, None, f"over the limit of {limits.yaml_values:,} values"))
    try:
        return _Builder(name, text, limits).documents()
    except (yaml.YAMLError, UnicodeError) as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or getattr(error, "reason", "unreadable")
        if mark and "nesting depth" in str(cause):  # the parser looks ahead, and may meet its own bound first
            raise _too_deep(name, mark.line + 1) from error
        if (relaid := _json_as_yaml(text)) != text:
            return load_documents(name, relaid, limits)
        if mark and "\t" in text.split("\n", mark.line + 1)[min(mark.line, text.count("\n"))]:
            cause += "; YAML is indented with spaces, not tabs"
        raise InputError(Problem(name, mark.line + 1 if mark else None, f"not valid YAML or JSON: {cause}")) from error


def _least_values(text: str, enough: int) -> int:
    """Counted from the separators, which is far quicker than parsing. Those within text or comments do not count."""
    if sum(map(text.count, _SEPARATORS)) <= enough:
        return 0
    pieces = text.replace('\\"', "").split('"')
    bare = "0".join(pieces[::2]).replace("0:", ": ") if len(pieces) % 2 else text
    if "#" in bare or "'" in bare or _PLAIN_WITH_COMMA.search(bare):
        bare = _PLAIN_WITH_COMMA.sub(": 0", re.sub(r"#[^\n]*|'[^'\n]*'", "", bare))
    return sum(map(bare.count, (",", ": ", ":\n", "- ")))


def _json_as_yaml(text: str) -> str:
    """JSON that a YAML parser refuses (surrogate pairs, some tabs), written so that it does not."""
    try:
        relaid = json.dumps(json.loads(text, parse_float=str, parse_int=str), ensure_ascii=False, indent=1)
        relaid.encode()
    except (ValueError, RecursionError):
        return text
    return relaid


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _too_deep(name: str, line: int) -> LimitError:
    return LimitError(Problem(name, line, f"nested over the limit of {MAX_NESTING} levels"))


def _height(value: Any) -> int:
    items = value.values() if isinstance(value, dict) else value if isinstance(value, list) else None
    return 0 if items is None else 1 + max(map(_height, items), default=0)


class _Builder:
    """Works from parser events, so that depth and alias growth are refused before they cost anything."""

    def __init__(self, name: str, text: str, limits: Limits) -> None:
        self._name = name
        self._events = yaml.parse(text, _LOADER)
        self._limit = limits.yaml_values
        self._values = 0
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._lines = text.split("\n") if _NUMBER_SIGN.search(text) else []

    def documents(self) -> list[Any]:
        starts = (event for event in self._events if isinstance(event, yaml.DocumentStartEvent))
        return [self._value(next(self._events), 0) for _ in starts]

    def _problem(self, event: Any, cause: str) -> Problem:
        return Problem(self._name, _line(event), cause)

    def _count(self, event: Any, values: int) -> None:
        self._values += values
        if self._values > self._limit:
            raise LimitError(self._problem(event, f"over the limit of {self._limit:,} values, counting aliases"))

    def _value(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise InputError(self._problem(event, f"the alias {quoted(event.anchor)} has no anchor before it"))
            value, size = self._anchors[event.anchor]
            self._count(event, size)
            return value
        if event.tag and not event.tag.endswith((":str", ":int", ":float", ":map", ":seq", "!")):
            raise InputError(self._problem(event, f"the YAML tag {quoted(event.tag)} is not allowed"))
        self._check_depth(event, depth)
        values_before = self._values
        self._count(event, 1)
        if isinstance(event, yaml.ScalarEvent):
            value = self._scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._list(depth + 1)
        else:
            value = self._dict(depth + 1)
        if event.anchor:
            self._check_depth(event, _height(value))  # anchors within anchors can nest deeper than the text does
            self._anchors[event.anchor] = (value, self._values - values_before)
        return value

    def _check_depth(self, event: Any, depth: int) -> None:
        if depth > MAX_NESTING:
            raise _too_deep(self._name, _line(event))

    def _scalar(self, event: Any) -> str | None:
        text: str = event.value
        if len(text) > _CHARACTERS_PER_VALUE:
            self._count(event, len(text) // _CHARACTERS_PER_VALUE)
        if not event.implicit[0]:
            return text
        end = event.end_mark
        if text and end.line < len(self._lines) and (sign := _NUMBER_SIGN.match(self._lines[end.line], end.column)):
            cause = f"YAML would cut {quoted(text + sign[0])} at the #; quote it, or begin a comment with '# '"
            raise InputError(self._problem(event, cause))
        return None if text in _NULLS else text

    def _list(self, depth: int) -> LinedList:
        items = LinedList()
        items.lines = []
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            items.lines.append(_line(event))
            items.append(self._value(event, depth))
        return items

    def _dict(self, depth: int) -> LinedDict:
        entries = LinedDict()
        entries.lines = {}
        inherited: dict[str, Any] = {}
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            key = self._value(event, depth)
            if not isinstance(key, str):
                raise InputError(self._problem(event, "a key must be a name; quote text that begins with { or ["))
            if key in entries.lines:
                cause = f"duplicate key {quoted(key)}, first given on line {entries.lines[key]}"
                raise InputError(self._problem(event, cause))
            entries.lines[key] = _line(event)
            value = self._value(next(self._events), depth)
            if key != MERGE_KEY:
                entries[key] = value
                continue
            for parent in reversed(value) if isinstance(value, list) else [value]:
                if not isinstance(parent, dict):
                    raise InputError(self._problem(event, "<< takes a mapping, or a list of mappings"))
                inherited |= parent
        for key, value in inherited.items():
            entries.setdefault(key, value)
        return entries
