"""One row of each MIS file, as facts."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime, time
from typing import Any

from bidcheck.errors import quoted
from bidcheck.facts import calendar
from bidcheck.facts.fields import field_name, path_text
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.notation import parse_number, parse_time, split_time
from bidcheck.facts.records import FieldPath, nested
from bidcheck.files.sheets import Row
from bidcheck.limits import MAX_HOURS_PER_ROW
from bidcheck.readers import mis_layouts as layouts
from bidcheck.readers.collector import CellError, Collector
from bidcheck.readers.mis_layouts import Layout

# "Bid rejected" is NYISO's word for a valid bid that got no schedule.
_SCHEDULED_STATUSES = {"BID ACCEPTED", "BID REJECTED"}
_VALID_STATUSES = {"VALIDATION PASSED", "EVALUATING", *_SCHEDULED_STATUSES}
_FAILED_STATUS = "VALIDATION FAILED"
_NOT_IN_DOWNLOADS = sorted({str(path[0]) for path in layouts.UPLOAD_TAIL if path})
_GUIDE_EXAMPLE_FIELDS = 67


@dataclass
class PlacedRow:
    """A row's cells under the names of a layout, with errors that give the field's number."""

    collector: Collector
    row: Row
    layout: Layout

    def __post_init__(self) -> None:
        cells = zip(self.layout, self.row.cells, strict=False)
        self.values: dict[str, Any] = nested({path: cell for path, cell in cells if path and cell})

    def label(self, path: FieldPath) -> str:
        path = layouts.TIME if path in (("hours",), ("day",)) else path
        numbers = (
            number for number, placed in enumerate(self.layout, start=1) if placed and placed[-len(path) :] == path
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
            values = values | {"day": calendar.local(hours[0]).date().isoformat()}
        return self.collector.add(kind, values, self.row.line, hours=hours, label=self.label, **options)

    def take_alias(self, subject_field: str) -> None:
        ptid = self.values.pop("ptid", None)
        if ptid and subject_field in self.values:
            self.collector.add("alias", {"name": self.values[subject_field], "ptid": ptid}, self.row.line)

    def take_valid_status(self) -> str | None:
        """None for a row that NYISO refused, which is therefore no part of history."""
        with self.reading("status") as text:
            status = " ".join(text.upper().split())
            if status == _FAILED_STATUS:
                self.collector.note(f"line {self.row.line} failed NYISO's validation, so nothing is compared with it")
                return None
            if status not in _VALID_STATUSES:
                raise ValueError(f"{quoted(text)} is not one of {', '.join(sorted(_VALID_STATUSES))}")
            return status


def _span(first_hour: int, count: int = 1) -> range:
    return range(first_hour, first_hour + count * calendar.HOUR, calendar.HOUR)


def _gen_bid(collector: Collector, row: Row) -> None:
    placed = PlacedRow(collector, _without_extra_field(row), layouts.GEN_BID)
    placed.refuse_extra_fields()
    first_hour, count = placed.take_hour(), 1
    if written := placed.values.get("duration_hours"):
        with placed.reading("duration_hours"):
            duration = parse_number(written, collector.notation)
        placed.values["duration_hours"] = written
        # A duration that cannot be meant is judged, and refused by its rule, on its first hour alone.
        count = int(duration) if 1 <= duration <= MAX_HOURS_PER_ROW else 1
    placed.add("supply_bid", _span(first_hour, count))


def _without_extra_field(row: Row) -> Row:
    """The Guide's own example has one more empty field than its layout, somewhere among fields 58 to 64."""
    cells = row.cells
    if len(cells) != _GUIDE_EXAMPLE_FIELDS and not (65 <= len(cells) < _GUIDE_EXAMPLE_FIELDS and cells[64].isalpha()):
        return row
    if any(cells[57:64]):
        raise CellError("fields 58-64", "the row has 67 fields, so these could be one place out; give 66 fields")
    return Row(row.line, cells[:57] + cells[58:])


def _echoed_gen_bid(layout: Layout) -> Callable[[Collector, Row], None]:
    def read(collector: Collector, row: Row) -> None:
        placed = PlacedRow(collector, row, layout)
        placed.take_alias("resource")
        hours = _span(placed.take_hour(whole=False))
        awards = placed.values.pop("awards", {})
        status = placed.take_valid_status()
        if status and placed.add("supply_bid", hours, unknown=_NOT_IN_DOWNLOADS, history=True):
            is_scheduled = awards or (layout is layouts.GEN_SCH and status in _SCHEDULED_STATUSES)
            if is_scheduled and placed.values["market"].upper().startswith("DA"):
                schedule = {"resource": placed.values["resource"], "energy_mw": "0", **awards}
                placed.add("day_ahead_schedule", hours, schedule, history=True)

    return read


def _uc_data(collector: Collector, row: Row) -> None:
    placed = PlacedRow(collector, row, layouts.UC_DATA)
    placed.refuse_extra_fields()
    placed.add("commitment")


def _echoed_uc_data(collector: Collector, row: Row) -> None:
    placed = PlacedRow(collector, row, layouts.UC_RESPONSE)
    placed.take_alias("resource")
    placed.add("commitment", history=True)


def _load_bid(collector: Collector, row: Row) -> None:
    placed = PlacedRow(collector, row, layouts.LOAD_BID)
    placed.refuse_extra_fields()
    placed.add("load_bid", _span(placed.take_hour()))


def _echoed_load_bid(collector: Collector, row: Row) -> None:
    placed = PlacedRow(collector, row, layouts.LOAD_RESPONSE)
    placed.take_alias("bus")
    hours = _span(placed.take_hour())
    if placed.take_valid_status():
        placed.add("load_bid", hours, history=True)


def _tran_bid(collector: Collector, row: Row) -> None:
    placed = PlacedRow(collector, row, layouts.TRAN_BID)
    placed.refuse_extra_fields()
    values = placed.values
    if "priority" in values:
        with placed.reading("priority") as text:
            priority = parse_number(text, collector.notation)
            if priority not in range(1, 8):
                raise ValueError(f"{quoted(text)} is not a NERC priority; 7 is firm")
        values["service"] = "firm" if priority == 7 else "non-firm"
    if field_name(values.get("market", "")) in ("non_firm", "nonfirm"):
        values |= {"market": "DA", "service": "non-firm"}
    values.setdefault("id", f"{values.get('poi', '?')} to {values.get('pow', '?')}")
    values["kind"] = "internal"
    placed.add("transaction", _span(placed.take_hour()))


def _gen_detail(collector: Collector, row: Row) -> None:
    placed = PlacedRow(collector, row, layouts.GEN_DETAIL)
    cells = [cell.upper() for cell in row.cells]
    # The Guide's example lacks one of the fields before the AVR flag.
    avr_flag = layouts.GEN_DETAIL_AVR_FLAG - (cells[layouts.GEN_DETAIL_AVR_FLAG - 1 :][:1] in (["Y"], ["N"]))
    day_ahead_flags = cells[avr_flag + 1 + layouts.GEN_DETAIL_REACTIVE_FIELDS :][:7]
    if len(day_ahead_flags) < 7 or not set(day_ahead_flags) <= {"Y", "N"}:
        raise CellError("fields 56-62", "expected the seven Day-Ahead qualification flags, each Y or N")
    _, regulation, non_sync_10, non_sync_30, _, spin_10, spin_30 = (flag == "Y" for flag in day_ahead_flags)
    placed.values["reserve_eligible"] = non_sync_10 or non_sync_30 or spin_10 or spin_30
    placed.values["not_qualified_for_regulation"] = not regulation
    if rates := placed.values.get("normal_response_rates"):
        placed.values["normal_response_rates"] = [rate for rate in rates if rate]
    unstated = set(KINDS["resource"].model.model_fields) - set(placed.values) - {"valid_from"}
    placed.add("resource", unknown=sorted(unstated))


def _gen_out(collector: Collector, row: Row) -> None:
    placed = PlacedRow(collector, row, layouts.GEN_OUT)
    with placed.reading("start") as text:
        start = calendar.instant(parse_time(text, collector.notation))
    with placed.reading("end") as text:
        hours = calendar.hours_touching(start, calendar.instant(parse_time(text, collector.notation)))
        if not 1 <= len(hours) <= MAX_HOURS_PER_ROW:
            raise ValueError(f"must be after the start, by no more than the limit of {MAX_HOURS_PER_ROW:,} hours")
    placed.add("derate", hours)


UPLOADS = {"GEN_BID": _gen_bid, "UC_DATA": _uc_data, "LOAD_BID": _load_bid, "TRAN_BID": _tran_bid}
DOWNLOADS = {
    "GEN_SCH": _echoed_gen_bid(layouts.GEN_SCH),
    "GEN_DETAIL": _gen_detail,
    "GEN_OUT": _gen_out,
    "GEN_BID": _echoed_gen_bid(layouts.GEN_BID_RESPONSE),
    "UC_DATA": _echoed_uc_data,
    "U_COMM": _echoed_uc_data,
    "LOAD_BID": _echoed_load_bid,
    "LOAD_SCH": _echoed_load_bid,
}
