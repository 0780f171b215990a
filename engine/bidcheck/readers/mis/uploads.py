"""One row of each upload, as facts."""

from collections.abc import Callable
from functools import partial

from bidcheck.facts import calendar
from bidcheck.facts.notation import parse_number
from bidcheck.files.sheets import Row
from bidcheck.limits import MAX_HOURS_PER_ROW
from bidcheck.readers.collector import CellError
from bidcheck.readers.mis.rows import PlacedRow, contract_name, span
from bidcheck.readers.mis.templates import GEN_BID, position_of

_HOURS_IN_MOST_DAYS = 24
_DURATION = position_of("duration_hours", GEN_BID)


def duration_of(row: Row) -> int:
    """Of a GEN_BID row, at a glance."""
    written = "".join(row.cells[_DURATION : _DURATION + 1])
    return int(written) if written.isdecimal() and len(written) < 6 and int(written) <= MAX_HOURS_PER_ROW else 1


def _gen_bid(placed: PlacedRow) -> None:
    first_hour, count = placed.take_hour(), 1
    if written := placed.values.get("duration_hours"):
        with placed.reading("duration_hours"):
            duration = parse_number(written, placed.collector.notation)
        placed.values["duration_hours"] = written
        # A duration that cannot be meant is judged, and refused by its rule, on its first hour alone.
        count = int(duration) if 1 <= duration <= MAX_HOURS_PER_ROW else 1
    placed.read_market()
    hours = span(first_hour, count)
    last_day = calendar.hours_of(calendar.day_of(hours[-1]))
    if count % _HOURS_IN_MOST_DAYS or first_hour >= last_day.start or hours.stop == last_day.stop:
        placed.add("supply_bid", hours)
    elif placed.add("supply_bid", range(first_hour, last_day.start, calendar.HOUR)):
        placed.add("supply_bid", range(last_day.start, hours.stop, calendar.HOUR), marks={"overruns": True})


def _load_bid(placed: PlacedRow) -> None:
    placed.add("load_bid", span(placed.take_hour()))


def _tran_bid(placed: PlacedRow) -> None:
    hours = span(placed.take_hour())
    placed.read_service()
    placed.add_transaction(hours)


def _confirmation(placed: PlacedRow) -> None:
    values = placed.values
    if "bid_id" not in values and "transaction_id" not in values:
        raise CellError(placed.label(("bid_id",)), "is required, unless the row gives the transaction id and the hour")
    values["reference"] = values.get("bid_id") or contract_name(values["transaction_id"])
    placed.add("confirmation")


def _deletion(bid_kind: str, placed: PlacedRow) -> None:
    values = placed.values
    if "transaction_id" in values:
        values["resource"] = contract_name(values.pop("transaction_id"))
    needed = {"resource", "time"} | ({"market"} if bid_kind != "load_bid" else set())
    if "bid_id" in values and not needed <= set(values):
        by_id = {name: values.get(name) for name in ("bid_id", "process_unidentified")}
        placed.add("deletion_by_id", values=by_id | {"deletes": bid_kind})
        return
    if "resource" not in values:
        raise CellError("fields 1-2", "give the bid id, or else say whose bid it is and for which hour")
    hours = span(placed.take_hour())
    if bid_kind != "load_bid":
        placed.read_service()
    values.pop("service", None)
    placed.add("deletion", hours, values | {"deletes": bid_kind})


READERS: dict[str, Callable[[PlacedRow], object]] = {
    "GEN_BID": _gen_bid,
    "UC_DATA": lambda placed: placed.add("commitment"),
    "LOAD_BID": _load_bid,
    "TRAN_BID": _tran_bid,
    "CONFIRM_TRAN_BID": _confirmation,
    "DELETE_GEN_BID": partial(_deletion, "supply_bid"),
    "DELETE_LOAD_BID": partial(_deletion, "load_bid"),
    "DELETE_TRAN_BID": partial(_deletion, "transaction"),
}
