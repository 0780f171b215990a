"""The fields of each MIS template, in order (Market Participant's User's Guide, sections 8.2 and 8.3).

The readers place a row's cells by this table, and an upload's form is judged by it.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from operator import attrgetter, indexOf

from bidcheck.facts.bids import MODES_BY_CODE
from bidcheck.facts.records import FieldPath

BATCH_ROWS = 250  # NYISO commits an upload this many rows at a time (section 8.1)
FIRM_PRIORITY = 7
PROCESS_UNIDENTIFIED = "PROCESS_UNIDENTIFIED_BIDS"  # a record of the header


@dataclass(frozen=True, eq=False)
class Num:
    """The Guide's NUM(x,y): at most x digits, y of them decimals."""

    digits: int
    decimals: int = 0

    def __str__(self) -> str:
        largest = f"{10 ** (self.digits - self.decimals) - 1}{'.' + '9' * self.decimals if self.decimals else ''}"
        places = {0: "a whole number", 1: "one decimal"}.get(self.decimals, f"{self.decimals} decimals")
        return f"{places}, up to {largest}"


@dataclass(frozen=True, eq=False)
class Char:
    width: int
    or_ptid: bool = False


@dataclass(frozen=True, eq=False)
class Codes:
    meanings: Mapping[str, str]  # each code, with bidcheck's word for it


@dataclass(frozen=True, eq=False)
class Moment:
    """MM/DD/YYYY HH:MM, in New York."""


Form = Num | Char | Codes | Moment


@dataclass(frozen=True)
class Field:
    path: FieldPath | None  # None for a field that bidcheck has no use for
    title: str = "spare"
    form: Form | None = None  # given for the fields of uploads


Layout = list[Field]
TIME: FieldPath = ("time",)

_MW, _MWH, _PRICE, _COST, _HOURS, _ID = Num(5, 1), Num(7, 1), Num(6, 2), Num(8, 2), Num(5, 2), Num(32)
_MARKET = Codes({"DAM": "DA", "HAM": "RT"})
_TRANSACTION_MARKET = Codes({**_MARKET.meanings, "NON-FIRM": "NON-FIRM"})
_YES_OR_NO = Codes({"Y": "true", "N": "false"})
_RESERVES = {
    "non_sync_10": "10-minute non-synchronised",
    "spin_10": "10-minute spinning",
    "non_sync_30": "30-minute non-synchronised",
    "spin_30": "30-minute spinning",
}


def _field(name: str, title: str = "", form: Form | None = None) -> Field:
    return Field(tuple(name.split(".")), title or name, form)


def _fields(*names: str) -> Layout:
    return [_field(name) for name in names]


def _series(name: str, count: int, title: str, form: Form | None = None) -> Layout:
    root, *part = name.split(".")
    return [Field((root, position, *part), f"{title} {position + 1}", form) for position in range(count)]


def _spares(count: int) -> Layout:
    return [Field(None)] * count


_TIME = _field("time", "date and time", Moment())
_GENERATOR = _field("resource", "generator", Char(32, or_ptid=True))
_BUS = _field("bus", "load", Char(36, or_ptid=True))
_BID_ID, _TRANSACTION_ID = _field("bid_id", "bid id", _ID), _field("transaction_id", "transaction id", _ID)
_UNIDENTIFIED = _field("process_unidentified", "process unidentified bids", _YES_OR_NO)
_STATUS = _fields("status", "message")


def _offer(steps: int) -> Layout:
    return [
        _field("market", "market", _MARKET),
        _field("expires_at", "expiration", Moment()),
        _field("uol_n", "UOLn", _MW),
        _field("uol_e", "UOLe", _MW),
        _field("fuel_type", "fuel type ID", Num(4)),
        _field("fuel_price", "fuel price", Num(6, 4)),
        _field("start_up_cost", "start-up cost", _COST),
        _field("mode", "bid mode", Codes(MODES_BY_CODE)),
        *_series("self_schedule_mw", 4, "self-committed MW", _MW),
        _field("min_gen_mw", "minimum generation MW", _MW),
        _field("min_gen_cost", "minimum generation cost", _COST),
        *_series("curve.mw", steps, "curve MW", _MW),
        *_series("curve.price", steps, "curve price", _PRICE),
        *(_field(f"reserve_prices.{name}", f"{words} reserve price", _PRICE) for name, words in _RESERVES.items()),
        _field("regulation_mw", "regulation MW", _MW),
        _field("regulation_price", "regulation price", _PRICE),
        _field("regulation_movement_price", "regulation movement price", _PRICE),
    ]


def offer_tail(steps: int) -> Layout:
    return [
        *_series("opportunity_costs", steps, "opportunity cost", _PRICE),
        _field("beginning_energy_mwh", "Beginning Energy Level", _MWH),
        _field("lower_storage_limit_mwh", "Lower Storage Limit", _MWH),
        _field("upper_storage_limit_mwh", "Upper Storage Limit", _MWH),
        _field("energy_management", "energy management mode", Codes({"I": "ISO-Managed", "S": "Self-Managed"})),
        _field("lower_operating_limit", "Lower Operating Limit", _MW),
        _field("host_load_mw", "Host Load", _MW),
        _field("co_location_outage", "CSR outage type", Codes({code: code for code in "NPF"})),
        _field("co_location_injection_limit_mw", "CSR injection limit", _MW),
        _field("co_location_withdrawal_limit_mw", "CSR withdrawal limit", _MW),
    ]


_COMMITMENT = [
    _field("min_run_hours", "minimum run time", _HOURS),
    _field("min_down_hours", "minimum down time", _HOURS),
    _field("max_stops_per_day", "stops per day", Num(3)),
    _field("notification_hours", "notification time", _HOURS),
    *_series("start_up_curve.hours_off", 6, "start-up hours off line", _HOURS),
    *_series("start_up_curve.cost", 6, "start-up cost", _COST),
    *_series("notification_curve.hours_to_start", 6, "hours to start", _HOURS),
    *_series("notification_curve.hours_off", 6, "notification hours off line", _HOURS),
]
_BLOCKS = zip(
    _series("price_caps.mw", 3, "price cap MW", Num(6)),
    _series("price_caps.price", 3, "price cap", _PRICE),
    strict=True,
)
_LOAD = [
    _TIME,
    _field("forecast_mw", "forecast MW", Num(6)),
    _field("fixed_mw", "fixed MW", Num(6)),
    *(field for block in _BLOCKS for field in block),
    _field("interruptible_type", "interruptible type", Codes({code: code for code in ("10MIN", "30MIN")})),
    _field("interruptible_fixed_mw", "interruptible fixed MW", Num(6, 1)),
    _field("interruptible_fixed_price", "interruptible fixed cost", _PRICE),
    _field("interruptible_capped_mw", "interruptible capped MW", Num(6, 1)),
    _field("interruptible_capped_price", "interruptible capped cost", _PRICE),
]
_TRANSACTION = [
    _field("market", "market", _TRANSACTION_MARKET),
    *_spares(5),
    _field("priority", "NERC priority", Num(2)),
    _field("id", "User Reference", Char(16)),
    *_spares(1),
    _field("mw", "MW", Num(5)),
    *_spares(2),
]

GEN_BID = [_GENERATOR, _TIME, _field("duration_hours", "duration", Num(3)), *_offer(11), *offer_tail(11)]
UC_DATA = [_GENERATOR, *_COMMITMENT]
TEMPLATES = {
    "commitment": "UC_DATA",
    "supply_bid": "GEN_BID",
    "load_bid": "LOAD_BID",
    "transaction": "TRAN_BID",
    "confirmation": "CONFIRM_TRAN_BID",
}
UPLOADS = {
    "GEN_BID": GEN_BID,
    "UC_DATA": UC_DATA,
    "LOAD_BID": [_BUS, *_LOAD],
    "TRAN_BID": [
        _TIME,
        _field("poi", "source", Char(36, or_ptid=True)),
        _field("pow", "sink", Char(36, or_ptid=True)),
        *_TRANSACTION,
        *_spares(2),
    ],
    "CONFIRM_TRAN_BID": [
        _BID_ID,
        _TRANSACTION_ID,
        _field("bid_hour", "date and time", Moment()),
        *_spares(1),
        _field("confirmed", "confirm status", _YES_OR_NO),
        _UNIDENTIFIED,
    ],
    "DELETE_GEN_BID": [_BID_ID, _GENERATOR, _TIME, _field("market", "market", _MARKET), _UNIDENTIFIED],
    "DELETE_LOAD_BID": [_BID_ID, _field("resource", "load", _BUS.form), _TIME, _UNIDENTIFIED],
    "DELETE_TRAN_BID": [
        _BID_ID,
        _TRANSACTION_ID,
        _TIME,
        _field("market", "market", _TRANSACTION_MARKET),
        _UNIDENTIFIED,
    ],
}

_ECHOED_OFFER = [_GENERATOR, _field("ptid"), _TIME, *_offer(12), _BID_ID]
_AWARDS = _fields(*(f"awards.{award}_mw" for award in ("energy", *_RESERVES, "regulation")))
_CONFIRMATIONS = _series("confirmations", 3, "confirm status")
_QUALIFICATIONS = ("fixed_energy", "regulation", "non_sync_10", "non_sync_30", "dispatch", "spin_10", "spin_30")

GEN_BID_RESPONSE = [*_ECHOED_OFFER, *_STATUS, *offer_tail(12)]
GEN_SCH = [*_ECHOED_OFFER, *_AWARDS, *_spares(5), *_STATUS, _field("advisory")]
UC_RESPONSE = [_GENERATOR, _field("ptid"), *_COMMITMENT]
LOAD_RESPONSE = [_BUS, _field("ptid"), *_LOAD, _BID_ID, *_spares(3), *_STATUS]
TRAN_RESPONSE = [
    *_fields("time", "poi", "poi_ptid", "pow", "pow_ptid"),
    *_TRANSACTION,
    *_fields("bid_id", "transaction_id"),
    *_CONFIRMATIONS,
    _field("scheduled_mw"),
    *_spares(2),
    *_STATUS,
]
CONFIRM_RESPONSE = [*_fields("bid_id", "transaction_id", "bid_hour"), *_CONFIRMATIONS, *_STATUS]
GEN_DETAIL = [
    _field("name"),
    *_spares(3),
    _field("zone"),
    *_spares(1),
    _field("active"),
    *_spares(7),
    *_fields("ptid", "summer_max_mw", "winter_max_mw", "summer_icap_mw", "winter_icap_mw", "physical_min_mw"),
    _field("emergency_response_rate"),
    *_series("normal_response_rates", 3, "normal response rate"),
    *_spares(2),
    _field("regulation_response_rate"),
    *_spares(3),
    _field("avr_qualified"),
    *_spares(24),
    *_fields(*(f"{market}_qualified.{flag}" for market in ("day_ahead", "real_time") for flag in _QUALIFICATIONS)),
]
GEN_OUT = [_field("resource"), *_spares(3), *_fields("start", "end", "derated_mw")]
LOAD_DETAIL = [
    *_fields("active", "name"),
    *_spares(1),
    _field("zone"),
    *_spares(2),
    _field("ptid"),
    *_fields(*(f"bus_qualified.{flag}" for flag in ("energy", "price_caps", "interruptible_10", "interruptible_30"))),
]
TRAN_CONTRACT = _fields("transaction_id", "poi", "pow", "user_reference", "source_owner", "sink_owner")


def position_of(name: str, layout: Layout) -> int:
    """Counted from the end, where the fields that moved between versions are."""
    return len(layout) - 1 - indexOf(map(attrgetter("path"), reversed(layout)), (name,))
