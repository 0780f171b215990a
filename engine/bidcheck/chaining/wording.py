"""Values as a reader of a finding sees them."""

from typing import Any

from bidcheck.chaining.results import Unknown
from bidcheck.facts import calendar
from bidcheck.facts.fields import ValueType
from bidcheck.facts.fixed import fixed_text
from bidcheck.language.nodes import Node

EMPTY, UNKNOWN = "empty", "unknown"


def value_text(node: Node, value: Any) -> str:
    if value is Unknown:
        return UNKNOWN
    if not isinstance(value, tuple):
        return _single_text(node, value)
    items = list(value)
    while items and items[-1] is None:
        items.pop()
    return ", ".join(EMPTY if item is None else _single_text(node, item) for item in items) or EMPTY


def _single_text(node: Node, value: Any) -> str:
    if node.type is ValueType.FLAG:
        return "true" if value else "false"
    if value is None:
        return EMPTY
    if node.type in (ValueType.TIME, ValueType.DAY):
        return _calendar_text(node.type, value)
    if node.type is ValueType.DURATION:
        return f"{fixed_text(value // 60)} minutes"
    if node.type is ValueType.CLOCK:
        return f"{value // calendar.HOUR:02}:{value % calendar.HOUR // calendar.MINUTE:02}"
    if node.type is ValueType.NUMBER:
        is_money = node.unit.startswith("$")
        return f"{'-' if value < 0 else ''}${fixed_text(abs(value), 2)}" if is_money else fixed_text(value)
    return str(value)


def _calendar_text(type_: ValueType, value: int) -> str:
    if (
        calendar.safely(calendar.day_of if type_ is ValueType.TIME else lambda day: calendar.at_clock(day, 0), value)
        is None
    ):
        return UNKNOWN
    if type_ is ValueType.DAY:
        return calendar.iso_day(value)
    moment = calendar.local(value)
    return moment.strftime("%Y-%m-%d %H:%M:%S %Z" if moment.second or moment.microsecond else "%Y-%m-%d %H:%M %Z")
