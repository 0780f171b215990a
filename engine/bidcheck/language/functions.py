"""The functions of the rule language. The checker, the English and the manual all read this one table."""

from dataclasses import dataclass
from enum import StrEnum

from bidcheck.facts.fields import ValueType

NUMBER, TEXT, FLAG, TIME, DAY = ValueType.NUMBER, ValueType.TEXT, ValueType.FLAG, ValueType.TIME, ValueType.DAY


class Takes(StrEnum):
    """What an argument may be, where that is not one value of one type."""

    LIST = "list of numbers"
    ANY = "value of any type"
    FACT = "value, list or related fact"
    ALIKE = "value of the same type as the others"
    AMOUNTS = "amount or list of amounts"
    ITEMS = "value or list of any type"
    ITEM_CONDITION = "condition on the items of lists"
    WORDS = "text in quotes"


LIST, ANY, FACT, ALIKE, AMOUNTS, ITEMS, ITEM_CONDITION, WORDS = Takes


@dataclass(frozen=True)
class Function:
    name: str
    takes: dict[str, ValueType | Takes]
    gives: ValueType | None  # None: the type and unit of the first argument
    meaning: str
    english: str  # each argument stands in braces under its name
    denied: str = ""  # the English of its opposite, if it gives a flag
    repeats: bool = False  # its one parameter takes any number of arguments
    joined_by: str = "and"  # in English, before the last of those

    @property
    def usage(self) -> str:
        return f"{self.name}({'a, b, ...' if self.repeats else ', '.join(self.takes)})"

    def takes_as_many_as(self, count: int) -> bool:
        return count >= 1 if self.repeats else count == len(self.takes)


_DECLARED = (
    Function(
        "has",
        {"x": FACT},
        FLAG,
        "A field is filled, a list has an item, or a related fact exists.",
        english="{x} is given",
        denied="{x} is not given",
    ),
    Function(
        "known",
        {"x": FACT},
        FLAG,
        "The value is not unknown. Of a related bid, the input holds it. Never itself unknown.",
        english="the input shows {x}",
        denied="the input does not show {x}",
    ),
    Function(
        "first_given",
        {"values": ALIKE},
        None,
        "The first value that is not empty.",
        english="{values}",
        repeats=True,
        joined_by="or, failing that,",
    ),
    Function(
        "if_unknown",
        {"a": ALIKE, "b": ALIKE},
        None,
        "`a`, or `b` where `a` is unknown.",
        english="{a} (if that is unknown, take {b})",
    ),
    Function(
        "presumed",
        {"a": ALIKE, "b": ALIKE},
        None,
        "Like `if_unknown`, but `a` stays unknown under `--partial`.",
        english="{a} (if that is unknown, presume {b})",
    ),
    Function(
        "unknown",
        {"what": WORDS},
        None,
        "An unknown value. The text, in quotes, names the fact that is needed.",
        english="unknown, for want of {what}",
    ),
    Function(
        "any",
        {"condition": ITEM_CONDITION},
        FLAG,
        "The condition holds for some item of the lists in it.",
        english="for some item, {condition}",
        denied="there is no item for which {condition}",
    ),
    Function(
        "all",
        {"condition": ITEM_CONDITION},
        FLAG,
        "The condition holds for every item of the lists in it, as in `all(curve.price >= 0)`.",
        english="for every item, {condition}",
        denied="it does not hold for every item that {condition}",
    ),
    Function(
        "min",
        {"values": AMOUNTS},
        None,
        "The least of some values or lists, passing over empty ones.",
        english="the least of {values}",
        repeats=True,
    ),
    Function("max", {"values": AMOUNTS}, None, "The greatest, likewise.", "the greatest of {values}", repeats=True),
    Function(
        "sum",
        {"values": AMOUNTS},
        None,
        "The total, likewise; 0 if all are empty.",
        english="the total of {values}",
        repeats=True,
    ),
    Function(
        "count",
        {"values": ITEMS},
        NUMBER,
        "How many are not empty.",
        english="the number of values given for {values}",
        repeats=True,
    ),
    Function("first", {"list": LIST}, None, "The first item that is not empty.", "the first value of {list}"),
    Function("last", {"list": LIST}, None, "The last item that is not empty.", "the last value of {list}"),
    Function(
        "rising",
        {"list": LIST},
        FLAG,
        "Each item is above the one before.",
        english="each value of {list} is above the one before",
        denied="some value of {list} is not above the one before",
    ),
    Function(
        "never_falls",
        {"list": LIST},
        FLAG,
        "No item is below the one before.",
        english="no value of {list} is below the one before",
        denied="some value of {list} is below the one before",
    ),
    Function(
        "gapless",
        {"list": LIST},
        FLAG,
        "No item follows an empty one.",
        english="no value of {list} is skipped",
        denied="a value of {list} is skipped",
    ),
    Function(
        "largest_step",
        {"list": LIST},
        None,
        "The greatest change, up or down, between neighbours.",
        english="the largest change in {list}",
    ),
    Function("abs", {"x": NUMBER}, None, "The value without its sign.", "the size of {x}"),
    Function(
        "multiple_of",
        {"x": NUMBER, "step": NUMBER},
        FLAG,
        "`x` is a whole number of steps.",
        english="{x} is a multiple of {step}",
        denied="{x} is not a multiple of {step}",
    ),
    Function(
        "interpolate",
        {"xs": LIST, "ys": LIST, "x": NUMBER},
        NUMBER,
        "Linear between the nearest points on each side of `x`, in whatever order they are given, and level beyond "
        "the ends. Where two points share an x, the curve steps from the first to the second.",
        english="{ys}, read at {x} along {xs}",
    ),
    Function(
        "priced_above",
        {"mw": LIST, "price": LIST, "other_mw": LIST, "other_price": LIST},
        FLAG,
        "At some MW that both curves cover, the first is dearer.",
        english="at some MW that both curves cover, {price} is above {other_price}",
        denied="at no MW that both curves cover is {price} above {other_price}",
    ),
    Function(
        "is_number",
        {"text": TEXT},
        FLAG,
        "The text is written as a plain number.",
        english="{text} is a plain number",
        denied="{text} is not a plain number",
    ),
    Function(
        "unregistered",
        {"name": TEXT},
        FLAG,
        "Registrations are given, and none is of this party.",
        english="{name} is missing from the registrations given",
        denied="{name} is not missing from the registrations given",
    ),
    Function(
        "nearest_registered",
        {"name": TEXT},
        TEXT,
        "The registered name most like it, or empty.",
        english="the registered name most like {name}",
    ),
    Function("minutes", {"n": NUMBER}, ValueType.DURATION, "A duration, to add to a time.", "{n} minutes"),
    Function(
        "at",
        {"day": DAY, "time_of_day": ValueType.CLOCK},
        TIME,
        "That time on New York's clocks. `day - 1` is the day before.",
        english="{time_of_day} on {day}",
    ),
    Function("date", {"time": TIME}, DAY, "The New York day on which a time falls.", "the day of {time}"),
    Function("month", {"day": DAY}, NUMBER, "1 to 12.", "the month of {day}"),
    Function(
        "day_total",
        {"x": NUMBER},
        None,
        "The sum over the party's hours of the day, in this market.",
        english="the day's total of {x}",
    ),
    Function(
        "day_count",
        {"condition": FLAG},
        NUMBER,
        "In how many of those hours the condition holds.",
        english="the number of the day's hours in which {condition}",
    ),
    Function(
        "running_total",
        {"x": NUMBER},
        None,
        "The sum from the start of the day to this hour.",
        english="the total so far that day of {x}",
    ),
    Function("day_first", {"x": ANY}, None, "The day's first value that is not empty.", "the day's first value of {x}"),
    Function(
        "same_all_day",
        {"x": ANY},
        FLAG,
        "The day's values that are not empty are all equal.",
        english="{x} is the same all day",
        denied="{x} changes during the day",
    ),
)
FUNCTIONS = {function.name: function for function in _DECLARED}
