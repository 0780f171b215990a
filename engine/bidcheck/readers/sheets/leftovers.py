"""What becomes of a column that no field takes: it is plainly no part of a record, or a gap, or an error."""

import re
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

from bidcheck.errors import quoted
from bidcheck.facts.kinds import Kind
from bidcheck.readers.own import OWN_PREFIX
from bidcheck.readers.sheets import cells, headers, hours, units, vocabulary

REMARKS, ROW_NUMBERS = "remarks", "row numbers"
NOT_READ = "not read, and a gap until a column map reads or ignores it"
WAY_OUT = (
    "Rename the column, or say what it holds with --columns, where `ignore` leaves it out. "
    f"A header that begins with {OWN_PREFIX} is not read"
)
_OTHER_ZONES = r"utc|gmt|[cmp][sdp]?t|(us/)?(central|pacific|mountain)"
_SIDES = r"buy|sell|inc|dec|virtual (load|supply|demand)|(dis)?charge|withdraw(al)?|inject(ion)?"
_COMMITMENTS = r"must.?run|economic|self.?(sched|commit)\w*|MR|ECO"
_MW_LEFT = r"avail|derated?to|remain|left|limitedto|reducedto"
_DO_NOT_SEND = r"\b(do ?n.?t (send|submit|upload|bid|offer|use)|cancell?ed|withdrawn|superseded|void|deleted?|outage)\b"
_SWITCHED_OFF = r"no?|false|0|off|draft|old|hold|skip|cancel|inactive|exclude|outage"
_NEGATIVE_SWITCHES = r"skip|exclude|ignore|delete|cancel.*"


class Outcome(Enum):
    LISTED = auto()
    GAP = auto()
    ERROR = auto()


class Verdict(NamedTuple):
    outcome: Outcome
    why: str


def of_column(kind: Kind, header: str, held: Sequence[str], gives: Sequence[str] = ("day", "hours")) -> Verdict:
    """`held` are its cells that are not empty, and `gives` the fields that the table has from elsewhere."""
    name, distinct = headers.bare(header), set(held)
    if not held:
        return Verdict(Outcome.LISTED, "empty")
    has_values = any(map(cells.is_value, distinct))
    if is_for_remarks(header) and not all(map(cells.is_number, distinct)):
        return Verdict(Outcome.LISTED, REMARKS)
    if re.fullmatch(vocabulary.ROW_NUMBERS, name) and _are_row_numbers(held, is_headed=bool(header)):
        return Verdict(Outcome.LISTED, ROW_NUMBERS)
    if kind.name == "day_ahead_schedule" and set(map(cells.market_named, distinct)) == {"DA"}:
        return Verdict(Outcome.LISTED, "the market, which is always Day-Ahead")
    if why := next(_changes_of_meaning(kind, header, distinct, gives), None):
        return Verdict(Outcome.ERROR, why)
    is_prose = not has_values and any(len(cell.split()) > 2 for cell in distinct)
    if header and not is_prose and headers.resembles_a_field(kind, header):
        near = headers.nearest_field(kind, header)
        hint = f"; did you mean {near!r}?" if near else ", which looks like part of a record."
        return Verdict(Outcome.ERROR, f"read as {kind.key}: unknown key {quoted(header)}{hint}")
    is_coded = bool(header) and not is_prose and 2 * sum(" " not in cell for cell in distinct) > len(distinct)
    return Verdict(Outcome.GAP, NOT_READ) if has_values or is_coded else Verdict(Outcome.LISTED, REMARKS)


def _are_row_numbers(held: Sequence[str], is_headed: bool) -> bool:
    """As pandas writes them: from 0 or 1, or with gaps after a filter, and again from the start in joined files."""
    if not all(cell.isdecimal() and len(cell) < 10 for cell in held):
        return False
    numbers = list(map(int, held))
    runs_on = all(after > before or after <= 1 for before, after in pairwise(numbers))
    return is_headed or (numbers[0] <= 1 and runs_on) or (len(set(numbers)) == len(numbers) > 2)


def _changes_of_meaning(kind: Kind, header: str, held: set[str], gives: Sequence[str]) -> Iterator[str]:
    def all_are(pattern: str) -> bool:
        return all(re.fullmatch(pattern, cell, re.I) for cell in held)

    name = headers.bare(header)
    if any(units.unit_named(cell) not in (None, "MW", "MWh", "$", "$/MWh", "hours") for cell in held if len(cell) > 1):
        yield "the column states units, which would change the numbers beside it."
    if any(re.fullmatch(_OTHER_ZONES, cell, re.I) for cell in held) and re.search("zone|tz|time", name):
        yield "the column states a time zone other than New York's."
    if kind.name == "derate" and re.search(_MW_LEFT, name):
        yield "the column seems to give the MW that are left, but a derate gives the MW lost; add a column headed MW lost."
    if not kind.hourly:
        return
    markets = set(map(cells.market_named, held))
    if None not in markets and (kind.bid or "RT" in markets) and markets != {"DA"}:
        yield "the column names markets, and so may say which one each row is for."
    if kind.bid and re.fullmatch(r"(seg(ment)?|step|block|point)(no|num|number)?", name) and len(held) > 1:
        yield "each row seems to be one step. Put an hour's steps on one row, under MW1, Price1, MW2, Price2 and so on."
    if all_are(_SIDES):
        yield "the column says which way each row trades, and so may change what its MW mean. For a virtual bid, head it Side."
    if switches_off(header, held):
        yield "the column seems to say that some rows are not to be sent. Every row is read, so first delete those."
    if kind.bid and all_are(_COMMITMENTS):
        yield "the column seems to say how each unit is committed; give that as the bid's Mode."
    if "hours" not in gives and (re.fullmatch(vocabulary.OF_HOURS, name) or _are_hours(held)):
        yield "the column seems to hold hours, without which each row would cover the whole day; head it HE or HB."


def switches_off(header: str, held: set[str]) -> bool:
    if not re.fullmatch(vocabulary.SWITCHES, name := headers.bare(header)):
        return False
    is_negative = re.fullmatch(_NEGATIVE_SWITCHES, name)
    is_off = (re.fullmatch(_SWITCHED_OFF, cell, re.I) for cell in held)
    return not all(is_off) if is_negative else any(is_off) or any(map(says_not_to_send, held))


def says_not_to_send(text: str) -> bool:
    return re.search(_DO_NOT_SEND, text, re.I) is not None


def _are_hours(held: set[str]) -> bool:
    named = r"h[be] ?\d.*|\d\d? ?(-|to) ?\d\d?|(on|off).?peak|peak|\dx\d+"
    return all(cells.is_clock(cell) or re.fullmatch(named, cell, re.I) for cell in held)


def has_hours(rows: Sequence[Sequence[str]]) -> bool:
    """Whether a sheet that is not understood names hours anywhere: by a header, across a row or down a column."""
    down: dict[int, list[str]] = {}
    for row in rows:
        is_heading = sum(map(bool, row)) > 1 and not any(map(cells.is_value, filter(None, row)))
        filled = list(filter(None, row))
        leads_hours = len(filled) > 2 and _names_hours(filled[0]) and all(map(str.isdecimal, filled[1:]))
        if hours.are_across(row) or leads_hours or (is_heading and any(map(_names_hours, row))):
            return True
        for position, cell in enumerate(row):
            down.setdefault(position, []).append(cell)
    return any(map(_runs_through_hours, down.values()))


def _names_hours(header: str) -> bool:
    return (
        re.fullmatch(vocabulary.OF_HOURS + r"|(first|last|start|end|from|to)(h[be]|hour)", headers.bare(header))
        is not None
    )


def _runs_through_hours(column: list[str]) -> bool:
    held = list(filter(None, column))
    timed = [
        cell for cell in held if cells.is_clock(cell) or cells.has_time_of_day(cell) or re.match(r"H[BE] ?\d", cell)
    ]
    numbers = [int(cell) for cell in held if cell.isdecimal() and len(cell) < 3]
    is_a_day = set(numbers) in (set(range(24)), set(range(1, 25)))
    return is_a_day or 2 * len(timed) > max(len(held), 3)


def is_for_remarks(header: str) -> bool:
    return re.fullmatch(vocabulary.REMARKS, headers.bare(header)) is not None
