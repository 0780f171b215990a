"""Parameter values and table cells, which take their type from a unit."""

from datetime import timedelta

from bidcheck.facts import calendar
from bidcheck.facts.fields import ValueType
from bidcheck.facts.fixed import to_fixed
from bidcheck.facts.notation import parse_clock, parse_date, parse_flag, parse_number

_TYPES_BY_UNIT = {
    "minutes": ValueType.DURATION,
    "time of day": ValueType.CLOCK,
    "date": ValueType.DAY,
    "text": ValueType.TEXT,
    "flag": ValueType.FLAG,
}


def type_of_unit(unit: str) -> ValueType:
    return _TYPES_BY_UNIT.get(unit, ValueType.NUMBER)


def literal(text: str, type_: ValueType) -> int | str | bool:
    """Raises ValueError if the text is not of the type."""
    match type_:
        case ValueType.TEXT:
            return text
        case ValueType.FLAG:
            return parse_flag(text)
        case ValueType.DAY:
            return calendar.day_number(parse_date(text))
        case ValueType.DURATION:
            return to_fixed(parse_number(text)) * 60
        case ValueType.CLOCK:
            clock = parse_clock(text)
            return clock.hour * calendar.HOUR + clock.within_hour // timedelta(microseconds=1)
        case _:
            return to_fixed(parse_number(text))
