"""A row of an MIS file under the names of its template's fields."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import datetime, time
from itertools import compress
from typing import Any

from bidcheck.errors import quoted
from bidcheck.facts import calendar
from bidcheck.facts.fields import MARKET, field_name, path_text
from bidcheck.facts.notation import is_plain_number, parse_number, split_time
from bidcheck.facts.records import FieldPath, nested
from bidcheck.facts.requests import CONTRACT_PREFIX
from bidcheck.files.sheets import Row
from bidcheck.readers.collector import CellError, Collector
from bidcheck.readers.mis.templates import FIRM_PRIORITY, TIME, Layout, position_of


@dataclass
class PlacedRow:
    """A row's cells under the names of a layout, with errors that give the field's number."""

    collector: Collector
    row: Row
    layout: Layout

    def __post_init__(self) -> None:
        cells = zip(compress(self.layout, self.row.cells), filter(None, self.row.cells), strict=False)
        self.values: dict[str, Any] = nested({field.path: cell for field, cell in cells if field.path})
        for name in self.values.keys() & {"expires_at", "bid_hour"}:
            with suppress(ValueError):  # the model says what is wrong with it
                day, clock = split_time(self.values[name], self.collector.notation)
                has_two = calendar.REPEATED_HOUR in calendar.hours_by_label(calendar.day_number(day))
                if has_two and clock and clock.hour == 1 and not clock.zone:  # NYISO writes the second as 25
                    self.values[name] += "-04:00"

    def label(self, path: FieldPath) -> str:
        path = TIME if path in (("hours",), ("day",)) else path
        numbers = (
            number
            for number, field in enumerate(self.layout, start=1)
            if field.path and field.path[-len(path) :] == path
        )
        number = next(numbers, None)
        return path_text(path) if number is None else f"field {number} ({path_text(path)})"

    @contextmanager
    def reading(self, name: str) -> Iterator[str]:
        """Take a required field out of the values."""
        try:
            if name not in self.values:
                raise ValueError("is required")
            yield self.values.pop(name)
        except ValueError as error:
            raise CellError(self.label((name,)), str(error)) from error

    def refuse_extra_fields(self) -> None:
        if len(self.row.cells) > len(self.layout):
            cause = f"the format has only {len(self.layout)} fields; look for a stray comma"
            raise CellError(f"field {len(self.layout) + 1}", cause)

    def take_hour(self, *, whole: bool = True) -> int:
        with self.reading("time") as text:
            day, clock = split_time(text, self.collector.notation)
            if clock is None:
                raise ValueError(f"{quoted(text)} has no hour; write it like 07/20/2027 00:00")
            if whole and clock.within_hour:
                raise ValueError(f"{quoted(text)} is not on the hour")
            if clock.zone is not None and clock.hour < 24:
                return calendar.instant(datetime.combine(day, time(clock.hour), clock.zone))
            return calendar.labelled_hour(calendar.day_number(day), clock.hour)

    def add(self, kind: str, hours: range | None = None, values: dict[str, Any] | None = None, **options: Any) -> bool:
        values = self.values if values is None else values
        if hours is not None:
            values = values | {"day": calendar.iso_day(calendar.day_of(hours[0]))}
        return self.collector.add(kind, values, self.row.line, hours=hours, label=self.label, **options)

    def read_market(self) -> None:
        """The advice on a wrong code is NYISO's codes, not bidcheck's."""
        with self.reading("market") as text:
            try:
                self.values["market"] = MARKET.read(text, self.collector.notation)
            except ValueError:
                raise ValueError(f"{quoted(text)} is not a market; write DAM or HAM") from None

    def read_service(self) -> None:
        """A transaction is firm by its NERC priority, unless its market is the non-firm one."""
        if "priority" in self.values:
            with self.reading("priority") as text:
                priority = parse_number(text, self.collector.notation)
                if priority not in range(1, FIRM_PRIORITY + 1):
                    raise ValueError(f"{quoted(text)} is not a NERC priority; {FIRM_PRIORITY} is firm")
            self.values["service"] = "firm" if priority == FIRM_PRIORITY else "non-firm"
        if field_name(self.values.get("market", "")) in ("non_firm", "nonfirm"):
            self.values |= {"market": "DA", "service": "non-firm"}
        self.read_market()

    def add_transaction(self, hours: range, **options: Any) -> bool:
        is_unnamed = "id" not in self.values
        self.values.setdefault("id", f"{self.values.get('poi', '?')} to {self.values.get('pow', '?')}")
        self.values["kind"] = "internal"
        return self.add("transaction", hours, marks={"unnamed": True} if is_unnamed else {}, **options)


def span(first_hour: int, count: int = 1) -> range:
    return range(first_hour, first_hour + count * calendar.HOUR, calendar.HOUR)


def contract_name(transaction_id: str) -> str:
    return CONTRACT_PREFIX + transaction_id


def in_todays_layout(row: Row, layout: Layout, written_fields: int = 0) -> Row:
    """Until November 2024 an ESR Outage Type stood before the Host Load. It is taken out of a row that has it."""
    place = position_of("host_load_mw", layout)
    first, second, third, *_ = (*row.cells[place:], "", "", "")
    if second.isalpha():  # the CSR outage type, where it is today
        return row
    is_older = len(row.cells) == len(layout) + 1 or written_fields == len(layout) + 1
    is_older |= first.upper() in ("N", "P", "F") or third.isalpha() or is_plain_number(second)
    return Row(row.line, row.cells[:place] + row.cells[place + 1 :]) if is_older and not is_plain_number(first) else row
