"""The account of what a file gave, for formats whose every field has a fixed meaning."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from bidcheck.facts import calendar
from bidcheck.facts.fields import ValueType
from bidcheck.facts.fixed import SCALE, fixed_text
from bidcheck.facts.hours import runs
from bidcheck.facts.kinds import KINDS, Kind
from bidcheck.facts.readings import LeftOut, Reading
from bidcheck.facts.records import plain_value
from bidcheck.facts.tables import Facts

_MARKETS = {"DA": "Day-Ahead", "RT": "Real-Time"}
_IN_THE_LEAD = ("day", "market", "start", "end")


def in_words(kind: Kind, row: Mapping[str, Any], hours: Sequence[int]) -> str:
    """Such as: GT, Day-Ahead, 2027-07-21, hours beginning 0-15: uol_n 45; curve 35 @ 68, 50 @ 74.5."""
    values: dict[str, dict[str, list[str]]] = {}
    for column, cell in row.items():
        name, _, position = column.partition("#")
        if cell is not None and name not in _IN_THE_LEAD and (spec := kind.given_fields.get(name)):
            text = fixed_text(cell) if spec.type is ValueType.NUMBER else str(plain_value(spec.type, cell))
            values.setdefault(spec.root if spec.in_listed_record else name, {}).setdefault(position, []).append(text)
    lead = [str(row["subject"]), _MARKETS.get(row.get("market", "")), _when(row, hours)]
    said = "; ".join(f"{name} {', '.join(map(' @ '.join, items.values()))}" for name, items in values.items())
    return ": ".join(filter(None, [", ".join(filter(None, lead)), said]))


def _when(row: Mapping[str, Any], hours: Sequence[int]) -> str:
    if row.get("start"):
        return f"{calendar.local(row['start']):%Y-%m-%d %H:%M} to {calendar.local(row['end']):%Y-%m-%d %H:%M}"
    if not hours:
        return ""
    day = calendar.iso_day(calendar.day_of(hours[0]))
    if calendar.day_of(hours[0]) != calendar.day_of(hours[-1]):
        return f"{len(hours):,} hours from {calendar.hour_text(hours[0])}"
    return f"{day}, {'hours' if len(hours) > 1 else 'hour'} beginning {runs(map(calendar.hour_label, hours))}"


def of_tables(name: str, facts: Facts) -> Iterator[Reading]:
    """For a reader that builds its tables whole, where each line is a record."""
    for kind, table in ((KINDS[kind], table) for kind, table in facts.tables.items() if table.height):
        first = table.row(0)
        yield Reading(
            name,
            kind=kind.key or kind.name,
            records=len(table.groups("line").firsts),
            hours=table.height if kind.hourly else 0,
            first=in_words(kind, first, [first["hour"]] if kind.hourly else []) if kind.key else "",
        )


def rounded(file: str, readings: Sequence[Reading]) -> Facts:
    """One note for all of a file's tables."""
    moves = sorted((unit, move) for each in readings for unit, move in each.rounded_by.items())
    amounts = [_amount(fixed_text(round(move * SCALE)), unit) for unit, move in dict(moves).items()]
    count = sum(each.rounded for each in readings)
    note = f"{file}: rounded {count:,} of its numbers to the decimals that NYISO takes, by at most {', '.join(amounts)}"
    return Facts(notes=[note] if count else [])


def _amount(number: str, unit: str) -> str:
    return f"${number}{unit[1:]}" if unit.startswith("$") else f"{number} {unit}"


def left_out(name: str, why: str, where: str = "the whole sheet") -> Facts:
    what = "not read" if where.startswith("the whole") else f"{where} not read"
    return Facts(notes=[f"{name}: {what}, as {why}"], readings=[Reading(name, left_out=[LeftOut(where, "", why)])])
