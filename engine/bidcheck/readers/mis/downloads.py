"""The rows of each download, and of each response to an upload, as history."""

import json
from collections.abc import Callable
from functools import partial

from pydantic import ValidationError

from bidcheck.errors import quoted
from bidcheck.facts import calendar
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.notation import parse_time
from bidcheck.facts.tables import flattened
from bidcheck.files.sheets import Row
from bidcheck.limits import MAX_HOURS_PER_ROW
from bidcheck.readers.collector import CellError, Collector
from bidcheck.readers.mis import templates
from bidcheck.readers.mis.rows import PlacedRow, contract_name, in_todays_layout, span

# "Bid rejected" is NYISO's word for a valid bid that got no schedule.
_SCHEDULED_STATUSES = {"BID ACCEPTED", "BID REJECTED"}
_UNCONFIRMED_STATUS, _FAILED_STATUS = "WAITING CONFIRMATION", "VALIDATION FAILED"
_VALID_STATUSES = {
    "VALIDATION PASSED",
    "EVALUATING",
    "ADVISORY ACCEPTED",
    "ADVISORY REJECTED",
    _UNCONFIRMED_STATUS,
    *_SCHEDULED_STATUSES,
}
_NOT_IN_SCHEDULES = sorted({str(field.path[0]) for field in templates.offer_tail(1) if field.path})
_NOT_COMPARED = ("day", "market", "bid_id", "transaction_id", "kind", "poi", "pow")  # names may come back as PTIDs
_RTD_INTERVAL = 5 * calendar.MINUTE
_FLAGS_FOR_EACH_MARKET = 7


def _take_alias(placed: PlacedRow, name_field: str, ptid_field: str = "ptid") -> None:
    ptid = placed.values.pop(ptid_field, None)
    if ptid and name_field in placed.values:
        placed.collector.add("alias", {"name": placed.values[name_field], "ptid": ptid}, placed.row.line)


def _add_refusal(placed: PlacedRow, kind_name: str, hours: range, message: str | None) -> None:
    kind, values = KINDS[kind_name], placed.values
    try:
        given = {"id": "?", "kind": "internal"} | values if kind_name == "transaction" else values
        bid = kind.model.model_validate(given | {"day": "2000-01-01"}, context=placed.collector.notation)
    except ValidationError:
        echo = {}  # the fault that NYISO found may be one that bidcheck cannot read
    else:
        echo = {name: cell for name, cell in flattened(bid).items() if name not in (kind.subject, *_NOT_COMPARED)}
    refusal = {"resource": values.get(kind.subject), "refuses": kind_name, "market": values.get("market")}
    refusal["message"] = message or "it gave no reason."
    if refusal["resource"]:
        placed.add("refusal", hours, refusal, history=True, marks={"echo": json.dumps(echo)})


def _take_valid_status(placed: PlacedRow, bid: tuple[str, range] | None = None) -> str | None:
    """None for a row that NYISO refused, which is therefore no part of history. `bid` is its kind and hours."""
    message = placed.values.pop("message", None)
    with placed.reading("status") as text:
        status = " ".join(text.upper().split())
        if status == _FAILED_STATUS:
            placed.collector.failed_lines.append(placed.row.line)
            if bid:
                _add_refusal(placed, *bid, message)
            return None
        if status not in _VALID_STATUSES:
            raise ValueError(f"{quoted(text)} is not one of {', '.join(sorted(_VALID_STATUSES))}")
        return status


def _gen_response(collector: Collector, row: Row) -> PlacedRow:
    placed = PlacedRow(collector, in_todays_layout(row, templates.GEN_BID_RESPONSE), templates.GEN_BID_RESPONSE)
    _take_alias(placed, "resource")
    return placed


def _gen_bid(collector: Collector, row: Row) -> None:
    placed = _gen_response(collector, row)
    hours = span(placed.take_hour(whole=False))
    if _take_valid_status(placed, ("supply_bid", hours)):
        placed.add("supply_bid", hours, history=True)


def _gen_sch(collector: Collector, row: Row) -> None:
    placed = PlacedRow(collector, row, templates.GEN_SCH)
    _take_alias(placed, "resource")
    hours = span(placed.take_hour(whole=False))
    awards, _ = placed.values.pop("awards", {}), placed.values.pop("advisory", None)
    status = _take_valid_status(placed, ("supply_bid", hours))
    if not (status and placed.add("supply_bid", hours, unknown=_NOT_IN_SCHEDULES, history=True)):
        return
    if (awards or status in _SCHEDULED_STATUSES) and placed.values["market"].upper().startswith("DA"):
        schedule = {"resource": placed.values["resource"], "energy_mw": "0", **awards}
        placed.add("day_ahead_schedule", hours, schedule, history=True)


def _gen_rtd(collector: Collector, row: Row) -> None:
    """A row's time is taken as the start of a five-minute interval; a later row cuts it short."""
    placed = PlacedRow(collector, row, templates.GEN_SCH)
    _take_alias(placed, "resource")
    values = placed.values
    with placed.reading("time") as text:
        start = calendar.instant(parse_time(text, collector.notation))
    awards, is_advisory = values.pop("awards", {}), values.pop("advisory", None)
    if not _take_valid_status(placed):
        return
    values["market"] = "RT"
    if placed.add("supply_bid", span(calendar.hour_of(start)), unknown=_NOT_IN_SCHEDULES, history=True) and awards:
        end = start - start % _RTD_INTERVAL + _RTD_INTERVAL
        interval = {"start": calendar.iso_time(start), "end": calendar.iso_time(end), "run": "rtd"}
        schedule = {"resource": values["resource"], "advisory": is_advisory, **interval, **awards}
        placed.add("real_time_schedule", values=schedule, history=True)


def _uc_data(collector: Collector, row: Row) -> None:
    placed = PlacedRow(collector, row, templates.UC_RESPONSE)
    _take_alias(placed, "resource")
    placed.add("commitment", history=True)


def _load_response(collector: Collector, row: Row) -> PlacedRow:
    placed = PlacedRow(collector, row, templates.LOAD_RESPONSE)
    _take_alias(placed, "bus")
    return placed


def _load_bid(collector: Collector, row: Row) -> None:
    placed = _load_response(collector, row)
    hours = span(placed.take_hour())
    if _take_valid_status(placed, ("load_bid", hours)):
        placed.add("load_bid", hours, history=True)


def _tran_response(collector: Collector, row: Row) -> PlacedRow:
    placed = PlacedRow(collector, row, templates.TRAN_RESPONSE)
    _take_alias(placed, "poi", "poi_ptid")
    _take_alias(placed, "pow", "pow_ptid")
    _name_contract(placed, "id")
    placed.read_service()
    return placed


def _name_contract(placed: PlacedRow, name_field: str) -> None:
    """A deletion knows a transaction by NYISO's number, and a bid by its User Reference."""
    if "transaction_id" in placed.values:
        placed.values["contract"] = contract_name(placed.values["transaction_id"])
        _take_alias(placed, name_field, "contract")


def _tran_bid(collector: Collector, row: Row) -> None:
    placed = _tran_response(collector, row)
    values, hours = placed.values, span(placed.take_hour())
    scheduled_mw, _ = values.pop("scheduled_mw", None), values.pop("confirmations", None)
    if not (status := _take_valid_status(placed, ("transaction", hours))):
        return
    values["awaits_confirmation"] = status == _UNCONFIRMED_STATUS
    is_scheduled = values["market"] == "DA" and (scheduled_mw or status in _SCHEDULED_STATUSES)
    if placed.add_transaction(hours, history=True) and is_scheduled:
        schedule = {"resource": values["id"], "energy_mw": scheduled_mw or "0", "role": "transaction"}
        placed.add("day_ahead_schedule", hours, schedule, history=True)


def _deleted(bid_kind: str, place: Callable[[Collector, Row], PlacedRow], collector: Collector, row: Row) -> None:
    """The response to a deletion lists the bids that are gone, or that NYISO would not delete."""
    placed = place(collector, row)
    hours = span(placed.take_hour(whole=False))
    deletion = {name: placed.values.get(name) for name in (KINDS[bid_kind].subject, "market", "bid_id")}
    if " ".join(placed.values.get("status", "").upper().split()) != _FAILED_STATUS:
        placed.add("deletion", hours, deletion | {"deletes": bid_kind}, history=True)
        return
    refusal = {"resource": deletion[KINDS[bid_kind].subject], "refuses": bid_kind, "market": deletion["market"]}
    refusal["message"] = placed.values.get("message") or "it gave no reason."
    placed.add("refusal", hours, refusal, history=True, marks={"refuses": "deletion", "echo": "{}"})
    collector.failed_lines.append(row.line)


def _confirmed(collector: Collector, row: Row) -> None:
    placed = PlacedRow(collector, row, templates.CONFIRM_RESPONSE)
    values = placed.values
    answers = [str(answer).upper() for answer in values.pop("confirmations", [None])]
    if _take_valid_status(placed):
        placed.add(
            "confirmation",
            values=values | {"reference": values.get("bid_id"), "confirmed": answers == ["Y"] * 3},
            history=True,
        )


def _tran_contract(collector: Collector, row: Row) -> None:
    placed = PlacedRow(collector, row, templates.TRAN_CONTRACT)
    _name_contract(placed, "user_reference")
    placed.add("contract")


def _gen_detail(collector: Collector, row: Row) -> None:
    layout, cells = templates.GEN_DETAIL, row.cells
    avr_flag = templates.position_of("avr_qualified", layout)
    if "".join(cells[avr_flag - 1 : avr_flag]).upper() in ("Y", "N"):  # the Guide's example lacks a field before it
        cells = [*cells[: avr_flag - 1], "", *cells[avr_flag - 1 :]]
    placed = PlacedRow(collector, Row(row.line, cells), layout)
    values = placed.values
    values.pop("avr_qualified", None)
    day_ahead, real_time = (
        {name: flag.upper() for name, flag in values.get(f"{market}_qualified", {}).items()}
        for market in ("day_ahead", "real_time")
    )
    if len(day_ahead) < _FLAGS_FOR_EACH_MARKET or not {*day_ahead.values(), *real_time.values()} <= {"Y", "N"}:
        raise CellError("fields 56-69", "expected seven qualification flags for each market, each Y or N")
    values["reserve_eligible"] = any(flag == "Y" for name, flag in day_ahead.items() if name[-1].isdigit())
    values["not_qualified_for_regulation"] = "Y" not in (day_ahead["regulation"], real_time.get("regulation"))
    if rates := values.get("normal_response_rates"):
        values["normal_response_rates"] = [rate for rate in rates if rate]
    _add_registration(placed)


def _load_detail(collector: Collector, row: Row) -> None:
    _add_registration(PlacedRow(collector, row, templates.LOAD_DETAIL))


def _add_registration(placed: PlacedRow) -> None:
    unstated = set(KINDS["resource"].model.model_fields) - set(placed.values) - {"valid_from", "active"}
    placed.add("resource", unknown=sorted(unstated))


def _gen_out(collector: Collector, row: Row) -> None:
    placed = PlacedRow(collector, row, templates.GEN_OUT)
    with placed.reading("start") as text:
        start = calendar.instant(parse_time(text, collector.notation))
    with placed.reading("end") as text:
        hours = calendar.hours_touching(start, calendar.instant(parse_time(text, collector.notation)))
        if not 1 <= len(hours) <= MAX_HOURS_PER_ROW:
            raise ValueError(f"must be after the start, by no more than the limit of {MAX_HOURS_PER_ROW:,} hours")
    placed.add("derate", hours)


READERS: dict[str, Callable[[Collector, Row], None]] = {
    "GEN_SCH": _gen_sch,
    "GEN_RTD": _gen_rtd,
    "GEN_DETAIL": _gen_detail,
    "GEN_OUT": _gen_out,
    "U_COMM": _uc_data,
    "LOAD_SCH": _load_bid,
    "LOAD_DETAIL": _load_detail,
    "TRAN_SCH": _tran_bid,
    "TRAN_CONTRACT": _tran_contract,
    "GEN_BID": _gen_bid,
    "UC_DATA": _uc_data,
    "LOAD_BID": _load_bid,
    "TRAN_BID": _tran_bid,
    "CONFIRM_TRAN_BID": _confirmed,
    "DELETE_GEN_BID": partial(_deleted, "supply_bid", _gen_response),
    "DELETE_LOAD_BID": partial(_deleted, "load_bid", _load_response),
    "DELETE_TRAN_BID": partial(_deleted, "transaction", _tran_response),
}
