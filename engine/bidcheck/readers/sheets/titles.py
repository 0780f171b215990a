"""What a tab's name, and the cells above a table, say of all its rows."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property
from itertools import groupby, pairwise
from pathlib import PurePath
from typing import NamedTuple

from bidcheck.facts.notation import MONTHS
from bidcheck.files.sheets import Row
from bidcheck.readers.sheets.blocks import Block, IsKnown
from bidcheck.readers.sheets.cells import is_date, is_number, is_value
from bidcheck.readers.sheets.headers import bare
from bidcheck.readers.sheets.vocabulary import SWITCHES

_MARKETS = {"DA": r"\b(DAM?|day.ahead)\b", "RT": r"\b(HAM|RTM?|real.time|hour.ahead|intra.?day)\b"}
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
_DATE = re.compile(
    r"(?<![\d/.-])(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:\d{4}|\d\d)|20\d{6}"
    rf"|\d\d?[- ]?{_MONTH}[- ,]*\d{{4}}|\d\d?-{_MONTH}-\d\d|{_MONTH} \d\d?,? \d{{4}})(?![\d/])",
    re.I,
)
# In Hudson 1 Dec 29, the 1 is part of the name.
_DAY_WITHOUT_YEAR = re.compile(
    rf"\b(?:{_MONTH} ?\d\d?|\d\d?[ -]?{_MONTH}(?! \d\d?\b)|(?<!\S)\d\d?(?:[-.]\d\d|/\d\d?))\b", re.I
)
_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_WEEKDAY = re.compile(
    rf"\b(?:{'|'.join(_WEEKDAYS)}|(?:mon|tues?|wed|thu|thurs?|fri|sat|sun)\b(?=\W*(?:\d|{_MONTH}|$)))\b", re.I
)
_DAYS_OF_A_SLIP = 7
_RUN_TOGETHER = ("%m%d", "%m%d%y", "%y%m%d", "%m%d%Y")
_PTID = re.compile(r"(?<![\d.-])\d{5,6}(?![\d.-])")
_LABELLED_PTID = re.compile(r"\bPTID\W{0,3}(\d{5,9})\b", re.I)
_NOT_THE_DISPATCH_DAY = re.compile(
    r"print|updat|prepar|saved|check|as of|creat|revis|sent|submit|version|(?<!min )(?<!minimum )(?<!max )\brun\b|due",
    re.I,
)
_OF_HOURS = (
    r"(?i)\b(all )?((times|hours) (are )?(in )?)?(hours?.(ending|beginning)|E[PSD]?T|eastern( prevailing)?( time)?)\b"
)
_GENERIC_WORDS = re.compile(
    r"\b(offers?|bids?|sheet ?\d*|tab ?\d*|table ?\d*|data|supply|energy|hourly|curves?|template|nyiso|ptid|market|for)\b",
    re.I,
)
_NO_NAME = re.compile(
    r"|gen(erator|eration)?s?|units?|loads?|virtuals?|forecasts?|awards?|schedules?|meters?|derates?|inputs?|main|final"
    r"|draft|today|tomorrow|upload|export|\d{1,4}",
    re.I,
)


class Label(NamedTuple):
    text: str
    value: str
    line: int
    column: int  # of the value


class Words(NamedTuple):
    text: str
    line: int
    column: int


@dataclass
class Title:
    block: Block
    is_known: IsKnown

    @cached_property
    def _pieces(self) -> list[Label | Words]:
        rows, pieces = list(self.block.above), list[Label | Words]()
        while rows:
            row = rows.pop(0)
            if rows and self._stands_over(row, rows[0]):
                below = rows.pop(0)
                pieces += [
                    Label(text, below.cell(n), below.line, n) for n, text in enumerate(row.cells) if below.cell(n)
                ]
            else:
                pieces += self._along(row)
        return pieces

    @property
    def labels(self) -> list[Label]:
        return [piece for piece in self._pieces if isinstance(piece, Label)]

    @property
    def free_text(self) -> list[Words]:
        return [piece for piece in self._pieces if isinstance(piece, Words)]

    @property
    def lines(self) -> list[Words]:
        """The free text, a row at a time."""
        rows = (list(words) for _, words in groupby(self.free_text, lambda each: each.line))
        return [row[0]._replace(text=" ".join(each.text for each in row)) for row in rows]

    def _stands_over(self, row: Row, below: Row) -> bool:
        cells = list(filter(None, row.cells))
        has_neighbours = any(self.is_known(one) and self.is_known(other) for one, other in pairwise(cells))
        is_under = all(row.cell(position) for position, cell in enumerate(below.cells) if cell)
        return has_neighbours and is_under and not any(map(is_value, cells))

    def _along(self, row: Row) -> Iterator[Label | Words]:
        cells = [(position, cell) for position, cell in enumerate(row.cells) if cell]
        while cells:
            (position, cell), (next_position, following) = cells.pop(0), cells[0] if cells else (0, "")
            inside = re.findall(r"([A-Za-z][\w $/()-]{0,40}?) ?[:=] ?(.+?)(?: {2,}| ?[|;] ?|$)", cell[:300])
            if any(self.is_known(text) for text, _ in inside):
                yield from (Label(text, value, row.line, position) for text, value in inside)
            elif following and not is_value(cell) and self._labels(cell, following):
                yield Label(cell.rstrip(": "), following, row.line, next_position)
                del cells[0]
            else:
                yield Words(cell, row.line, position)

    def _labels(self, cell: str, following: str) -> bool:
        is_heading = len(cell.split()) > 3 or bool(markets_in(cell) and is_date(following))
        is_switch = re.fullmatch(SWITCHES, bare(cell)) is not None
        return cell.endswith((":", "?")) or is_switch or self.is_known(cell) or (is_value(following) and not is_heading)

    @cached_property
    def words(self) -> str:
        """All that is written above the table."""
        return " ".join(cell for row in self.block.above for cell in row.cells if cell)

    @cached_property
    def hints(self) -> str:
        """The same, with the tab's name; or with the file's, where there is no tab."""
        sheet = self.block.sheet
        name = f"{sheet.title} {PurePath(sheet.name).stem if sheet.name == sheet.file else ''}"
        return f"{name} {self.words}".replace("_", " ")

    def dates(self) -> Iterator[Words]:
        """Those with no label, unless the words beside them say that they are when the sheet was made."""
        for words in self.free_text:
            if not is_about_the_sheet(words.text):
                yield from (words._replace(text=written) for written in dates_in(words.text))

    def ptids(self) -> Iterator[Words]:
        for words in self.free_text:
            yield from (words._replace(text=ptid) for ptid in _LABELLED_PTID.findall(words.text))


def is_about_the_sheet(words: str) -> bool:
    """Such as when it was printed, or when it is due."""
    return _NOT_THE_DISPATCH_DAY.search(words) is not None


def says_more_than(words: str, names: str) -> bool:
    """Whether a title has words besides its day, its market, such words as Offer, and some names."""
    rest = " ".join(party_in_tab(re.sub(_OF_HOURS, " ", words[:300])))
    known = set(re.findall(r"[^\W_]+", names.lower()))
    others = (
        word for word in re.findall(r"[^\W_]+", rest.lower()) if word not in known and not _NO_NAME.fullmatch(word)
    )
    return not is_about_the_sheet(words) and any(others)


def markets_in(words: str) -> list[str]:
    return [market for market, pattern in _MARKETS.items() if re.search(pattern, words.replace("_", " "), re.I)]


def dates_in(words: str) -> list[str]:
    return [written for written in _DATE.findall(words[:300]) if is_date(written)]


def names_another_day(words: str, days: Collection[date]) -> bool:
    """By a weekday, or by a day with no year. Figures such as 7-22 count only if they are a date near those days."""
    words = re.sub(r"(?i)\b(H[BE]|hours?|hrs?)\W*\d[\d:./ -]*", " ", _DATE.sub(" ", words[:300]))
    weekdays = {name[:3].lower() for name in _WEEKDAY.findall(words)}
    if weekdays and weekdays.isdisjoint(_WEEKDAYS[day.weekday()][:3] for day in days):
        return True
    near = [day + timedelta(offset) for day in days for offset in range(-_DAYS_OF_A_SLIP, _DAYS_OF_A_SLIP + 1)]
    named = {day for written in _DAY_WITHOUT_YEAR.findall(words) for day in near if _may_be(written, day)}
    figures = set(re.findall(r"\b\d{4}(?:\d\d){0,2}\b", words))
    named |= {day for day in near if figures.intersection(map(day.strftime, _RUN_TOGETHER))}
    return bool(named) and named.isdisjoint(days)


def _may_be(written: str, day: date) -> bool:
    numbers, month = list(map(int, re.findall(r"\d+", written))), re.search("[a-z]{3}", written.lower())
    if month is None:
        return numbers == [day.month, day.day]
    return numbers == [day.day] and month[0] == MONTHS[day.month - 1]


def name_and_ptid(text: str) -> tuple[str, str]:
    """Of such as `HARBOR_GT (910002)`. Either may be empty."""
    if is_number(text):
        return "", text
    found = re.fullmatch(r"(.*?) *(?:[(\[] *(?:PTID\W*)?(\d{5,9}) *[)\]]|[ ,/-]+PTID\W*(\d{5,9}))", text, re.I)
    return (found[1], found[2] or found[3]) if found else (text, "")


def party_in_tab(title: str) -> tuple[str, str]:
    """The name and the PTID in a tab's name, less its date, market and such words as Offer. Either may be empty."""
    rest = _DAY_WITHOUT_YEAR.sub(" ", _DATE.sub(" ", _WEEKDAY.sub(" ", title)))
    ptid = "".join(_PTID.findall(rest)[:1])
    rest = re.sub(r"(?i)_(DAM?|HAM|RTM?|offers?|bids?)\b|\b(DAM?|HAM|RTM?)_", " ", _PTID.sub(" ", rest).strip("_ "))
    rest = _GENERIC_WORDS.sub(" ", re.sub("|".join(_MARKETS.values()), " ", rest, flags=re.I))
    name = " ".join(re.sub(r"\(\s*\)", " ", rest).split()).strip(" -_,\u2013")
    return "" if _NO_NAME.fullmatch(name) else name, ptid
