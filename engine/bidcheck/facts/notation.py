"""Numbers, dates and times as people and spreadsheets write them. What is ambiguous is refused, with the way out."""

import re
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta, timezone
from decimal import Context, Decimal
from functools import lru_cache
from typing import NamedTuple

from bidcheck.errors import quoted
from bidcheck.facts import calendar
from bidcheck.facts.fixed import LARGEST

FIRST_DAY, DAY_AFTER_LAST = date(1990, 1, 1), date(2200, 1, 1)
_YEARS = range(FIRST_DAY.year, DAY_AFTER_LAST.year)
_LONGEST_VALUE = 100
_FLOAT_DIGITS = Context(prec=15)  # digits past these are a spreadsheet's binary noise
_PLAIN = re.compile(r"[+-]?(\d{1,40}\.?\d{0,40}|\.\d{1,40})([eE][+-]?\d{1,2})?", re.ASCII)
_DIGITS = re.compile(r"-?(\d+\.?\d*|\.\d+)", re.ASCII)
_EITHER_MARK = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {
    ".": re.compile(r"[+-]?[1-9]\d{0,2}([, ']\d{3})+(\.\d*)?"),
    ",": re.compile(r"[+-]?([1-9]\d{0,2}([. ']\d{3})+|\d*)(,\d*)?"),
}
_SURE_MARK = re.compile(r"[-+($ ]*(?:[\d., ]*\d)?([.,])(?:\d{1,2}|\d{4,})[) $]*|-?(?:0|\d{4,})([.,])\d{3}")
_SIGNS_AND_SPACES = str.maketrans({"\u2212": "-", "\u2013": "-", "\u00a0": " ", "\u202f": " ", "$": None})
_FORMATTED_CODE = re.compile(
    r"[1-9]\d{4,8}[.,]0+|[1-9]\d{0,2}([., ]\d{3}){1,2}([.,]00?)?|[1-9][.,](\d{4,8})E\+0\d", re.ASCII
)
_SMALLEST_CODE = 10_000
_CELL_ERROR = re.compile(r"#(N/A|[A-Z/0]{3,8}[!?]|#{3,})")
MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
_DATE = re.compile(
    r"(?P<year>\d{4})[-/.]?(?P<month>\d\d?)[-/.]?(?P<day>\d\d?)(?!\d)"
    r"|(?P<first>\d\d?)[-/.](?P<second>\d\d?)[-/.](?P<last_year>\d{4}|\d\d)(?!\d)"
    r"|(?P<day_before>\d\d?)[- ]?(?P<name_after>[a-z]{3,9})[- ,]*(?P<named_year>\d{4}|\d\d)(?!\d)"
    r"|(?P<name_before>[a-z]{3,9})\.? (?P<day_after>\d\d?),? (?P<spoken_year>\d{4})",
    re.I | re.ASCII,
)
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\.?,? ", re.I)
_CLOCK = re.compile(
    r"(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d{1,9}))?)?)? ?(?:([ap])\.?m\.?)? ?(z|utc|e[sd]t|[+-]\d\d(?::?\d\d)?)?",
    re.I | re.ASCII,
)
HOUR_ENDING = re.compile(r"(h\.?e\.?|hour.ending) ?\d", re.I)
_ZONE_HOURS = {"z": 0, "utc": 0, "est": -5, "edt": -4}
_FLAGS = dict.fromkeys(("true", "yes", "y", "on", "1"), True) | dict.fromkeys(("false", "no", "n", "off", "0"), False)


class Notation(NamedTuple):
    """A file's conventions. None means that the file does not show which it follows."""

    decimal_mark: str | None = "."
    day_first: bool | None = None
    in_table: bool = False  # a spreadsheet may have taken a code for a number, and given it a number's format

    @classmethod
    def shown_by(cls, cells: Iterable[str], delimiter: str | None) -> "Notation":
        marks, orders = set(), set()
        for cell in set(cells):
            if len(cell) > _LONGEST_VALUE:
                continue
            if (day := _DATE.match(cell)) and day["first"]:  # before numbers, as 20.07.2027 ends like one
                if max(int(day["first"]), int(day["second"])) > 12:
                    orders.add(int(day["first"]) > 12)
            elif sure := _SURE_MARK.fullmatch(cell):
                marks.add(sure[1] or sure[2])
        mark = marks.pop() if len(marks) == 1 else "." if delimiter in (",", None) else None
        if delimiter is None and mark == ",":  # typed as text; a worksheet's real numbers always come with a point
            mark = None
        return cls(mark, orders.pop() if len(orders) == 1 else None, in_table=True)


PLAIN = Notation()


class Clock(NamedTuple):
    hour: int
    within_hour: timedelta
    zone: timezone | None


def is_plain_number(text: str) -> bool:
    """Digits, with at most a minus sign and a decimal point."""
    return _DIGITS.fullmatch(text) is not None


def parse_number(value: object, notation: Notation = PLAIN) -> Decimal:
    text = str(value).strip()
    if notation.decimal_mark != "." or not _PLAIN.fullmatch(text):
        text = _plain_number(text, notation.decimal_mark)
    number = _FLOAT_DIGITS.create_decimal(text)
    if abs(number) >= LARGEST:
        raise ValueError(f"{quoted(value)} is over the limit of {LARGEST:,}")
    return number


def _plain_number(written: str, decimal_mark: str | None) -> str:
    text = written.translate(_SIGNS_AND_SPACES).strip()
    if text == "-" and "$" in written:  # zero, in Excel's accounting format
        return "0"
    if text.startswith("(") and text.endswith(")"):
        text = "-" + text[1:-1].strip()
    elif text.endswith("-"):
        text = "-" + text[:-1].strip()
    text = re.sub(r"^- +", "-", text)
    if decimal_mark is None and _EITHER_MARK.fullmatch(text):
        raise ValueError(
            f"{quoted(written)} could have decimals or thousands; "
            "leave out the thousands separator, or write a fourth decimal"
        )
    for mark in decimal_mark or ".,":
        if _GROUPED[mark].fullmatch(text):
            text = re.sub(rf"[^-+\d{mark}]", "", text).replace(",", ".")
            break
    if not _PLAIN.fullmatch(text):
        refuse_cell_error(text)
        hint = "; NaN and infinity are refused" if re.search("nan|inf", text, re.I) else ""
        raise ValueError(f"{quoted(written)} is not a number{hint}")
    return text


def plain_code(text: str, notation: Notation) -> str:
    """A PTID that a spreadsheet wrote as 23,456 or 23456.0, as 23456. Any other text is left as it is."""
    if not (notation.in_table and (code := _FORMATTED_CODE.fullmatch(text))):
        return text
    number = parse_number(text, notation)
    lost_digits = code[3] and len(code[3]) < number.adjusted()
    return text if lost_digits or number % 1 or number < _SMALLEST_CODE else str(int(number))


def refuse_cell_error(text: str) -> None:
    if text == "#FORMULA!":
        raise ValueError(
            "the cell is a formula that was never computed; open the workbook in Excel and save it "
            "(in LibreOffice, first press Ctrl+Shift+F9)"
        )
    if _CELL_ERROR.fullmatch(text):
        raise ValueError(f"{quoted(text)} is a spreadsheet's error, not a value; mend the cell")


def parse_flag(value: object) -> bool:
    if (flag := _FLAGS.get(re.sub(r"[.,]0+$", "", str(value).strip().lower()))) is None:
        refuse_cell_error(str(value))
        raise ValueError(f"{quoted(value)} is neither true nor false")
    return flag


def parse_date(value: object, notation: Notation = PLAIN) -> date:
    day, clock = split_time(value, notation)
    if clock is not None and (clock.hour or clock.within_hour):
        raise ValueError(f"{quoted(value)} has a time of day; give the date alone")
    return day


def parse_time(value: object, notation: Notation = PLAIN) -> datetime:
    day, clock = split_time(value, notation)
    if clock is None:
        raise ValueError(f"{quoted(value)} has no time of day; write it like 2027-07-19 04:30")
    if clock.hour > 23:
        hour = calendar.labelled_hour(calendar.day_number(day), clock.hour)
        return calendar.in_new_york(calendar.local(hour)) + clock.within_hour
    return calendar.in_new_york(datetime.combine(day, time(clock.hour), clock.zone) + clock.within_hour)


def parse_clock(text: str) -> Clock:
    match = _CLOCK.fullmatch(text.strip())
    if match is None or not (match[2] or match[5]) or max(int(match[2] or 0), int(match[3] or 0)) > 59:
        if HOUR_ENDING.match(text):
            raise ValueError(f"{quoted(text)} is an hour-ending label; give the hour beginning, which is one less")
        raise ValueError(f"{quoted(text)} is not a time of day; write it like 04:30")
    hour = int(match[1])
    if match[5]:
        if not 1 <= hour <= 12:
            raise ValueError(f"{quoted(text)} is not a time on the 12-hour clock")
        hour = hour % 12 + (12 if match[5].lower() == "p" else 0)
    microseconds = int((match[4] or "0").ljust(6, "0")[:6])
    within_hour = timedelta(minutes=int(match[2] or 0), seconds=int(match[3] or 0), microseconds=microseconds)
    return Clock(hour, within_hour, _zone(match[6].lower()) if match[6] else None)


def _zone(text: str) -> timezone:
    if text in _ZONE_HOURS:
        return timezone(timedelta(hours=_ZONE_HOURS[text]))
    offset = timedelta(hours=int(text[1:3]), minutes=int(text[3:].lstrip(":") or 0))
    if offset >= timedelta(days=1):
        raise ValueError(f"{quoted(text)} is not an offset from UTC")
    return timezone(-offset if text[0] == "-" else offset)


def split_time(value: object, notation: Notation = PLAIN) -> tuple[date, Clock | None]:
    return _split_time(str(value), notation)


@lru_cache(maxsize=4096)
def _split_time(value: str, notation: Notation) -> tuple[date, Clock | None]:
    text = _WEEKDAY.sub("", " ".join(value.split()))
    if (match := _DATE.match(text)) is None:
        refuse_cell_error(text)
        hint = "; format the cell as a date" if re.fullmatch(r"\d{5}([.,]\d+)?", text) else ""
        raise ValueError(f"{quoted(value)} is not a date{hint}; write it like 2027-07-20")
    year, month, day = _date_parts(match, notation)
    year += 2000 if year < 100 else 0
    if year not in _YEARS or not 1 <= month <= 12:
        hint = "; the month comes first in this format" if match["first"] and month > 12 >= day else ""
        raise ValueError(f"{quoted(value)} is not a date from {_YEARS.start} to {_YEARS.stop - 1}{hint}")
    try:
        parsed = date(year, month, day)
    except ValueError:
        raise ValueError(f"{quoted(value)} is not a date: the month has no day {day}") from None
    rest = text[match.end() :].lstrip("Tt:, ")
    return parsed, parse_clock(rest) if rest else None


def _date_parts(match: re.Match[str], notation: Notation) -> tuple[int, int, int]:
    if match["year"]:
        return int(match["year"]), int(match["month"]), int(match["day"])
    if not match["first"]:
        name = (match["name_after"] or match["name_before"])[:3].lower()
        month = MONTHS.index(name) + 1 if name in MONTHS else 0
        return (
            int(match["named_year"] or match["spoken_year"]),
            month,
            int(match["day_before"] or match["day_after"]),
        )
    first, second = int(match["first"]), int(match["second"])
    day_first = notation.day_first
    if "." in match[0] and not day_first:  # dots come from a locale that puts the day first, whatever the format says
        day_first = None
    if day_first is None and first != second and max(first, second) <= 12:
        raise ValueError(f"{quoted(match[0])} could have the day or the month first; write it as year-month-day")
    day_first = first > 12 if day_first is None else day_first
    return (int(match["last_year"]), second, first) if day_first else (int(match["last_year"]), first, second)
