"""The functions of the rule language, as the checker and the manual see them."""

from dataclasses import dataclass

from bidcheck.facts.fields import ValueType

NUMBER, TEXT, FLAG, TIME, DAY = ValueType.NUMBER, ValueType.TEXT, ValueType.FLAG, ValueType.TIME, ValueType.DAY
LIST, ANY = "list of numbers", "any value"


@dataclass(frozen=True)
class Function:
    usage: str
    takes: tuple[str, ...]  # each a ValueType, LIST or ANY; empty where the checker has its own terms
    gives: ValueType | None  # None: the type and unit of the first argument
    meaning: str

    @property
    def name(self) -> str:
        return self.usage.partition("(")[0]


FUNCTIONS = {
    function.name: function
    for function in (
        Function("has(x)", (), FLAG, "A field is filled, a list has an item, or a related fact exists."),
        Function("known(x)", (), FLAG, "The value is not unknown. Never itself unknown."),
        Function("first_given(a, b, ...)", (), None, "The first value that is not empty."),
        Function("if_unknown(a, b)", (), None, "`a`, or `b` where `a` is unknown."),
        Function('unknown("what")', (), None, "An unknown value; the text names the fact that is needed."),
        Function("presumed(a, b)", (), None, "Like if_unknown, except that under --partial nothing is presumed."),
        Function("any(condition)", (), FLAG, "The condition holds for some item of the lists in it."),
        Function("all(condition)", (), FLAG, "The condition holds for every item of the lists in it."),
        Function("min(a, b, ...)", (), None, "The least of some values or lists, passing over empty ones."),
        Function("max(a, b, ...)", (), None, "The greatest, likewise."),
        Function("sum(a, b, ...)", (), None, "The total, likewise; 0 if all are empty."),
        Function("count(a, b, ...)", (), NUMBER, "How many are not empty."),
        Function("first(list)", (LIST,), None, "The first item that is not empty."),
        Function("last(list)", (LIST,), None, "The last item that is not empty."),
        Function("rising(list)", (LIST,), FLAG, "Each item is above the one before."),
        Function("never_falls(list)", (LIST,), FLAG, "No item is below the one before."),
        Function("gapless(list)", (LIST,), FLAG, "No item follows an empty one."),
        Function("largest_step(list)", (LIST,), None, "The greatest change, up or down, between neighbours."),
        Function("abs(x)", (NUMBER,), None, "The value without its sign."),
        Function("multiple_of(x, step)", (NUMBER, NUMBER), FLAG, "`x` is a whole number of steps."),
        Function("interpolate(xs, ys, x)", (LIST, LIST, NUMBER), NUMBER, "Linear between points, level beyond them."),
        Function(
            "priced_above(mw, price, other_mw, other_price)",
            (LIST, LIST, LIST, LIST),
            FLAG,
            "At some MW that both curves cover, the first is dearer.",
        ),
        Function("is_number(text)", (TEXT,), FLAG, "The text is written as a plain number."),
        Function("unregistered(name)", (TEXT,), FLAG, "Registrations are given, and none is of this party."),
        Function("nearest_registered(name)", (TEXT,), TEXT, "The registered name most like it, or empty."),
        Function("minutes(n)", (NUMBER,), ValueType.DURATION, "A duration, to add to a time."),
        Function("at(day, time_of_day)", (DAY, ValueType.CLOCK), TIME, "That time on New York's clocks."),
        Function("date(time)", (TIME,), DAY, "The New York day on which a time falls."),
        Function("month(day)", (DAY,), NUMBER, "1 to 12."),
        Function("day_total(x)", (NUMBER,), None, "The sum over the party's hours of the day, in this market."),
        Function("day_count(condition)", (FLAG,), NUMBER, "In how many of those hours the condition holds."),
        Function("running_total(x)", (NUMBER,), None, "The sum from the start of the day to this hour."),
        Function("day_first(x)", (ANY,), None, "The day's first value that is not empty."),
        Function("same_all_day(x)", (ANY,), FLAG, "The day's values that are not empty are all equal."),
    )
}
