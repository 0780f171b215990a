"""What participants send to NYISO. Whatever the tariff demands is optional here, so that a rule can say so."""

import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Annotated, Any, ClassVar

from pydantic import BeforeValidator, Field

from bidcheck.facts.fields import (
    MW,
    Dollars,
    Flag,
    Hourly,
    Hours,
    Many,
    Market,
    Model,
    MWh,
    Number,
    Price,
    Text,
    Time,
    choice,
    number,
    split_list,
)

QUARTERS = 4
MODES_BY_CODE = {
    "3": "ISO-Committed Flexible",
    "4": "Self-Committed Flexible",
    "5": "Self-Committed Fixed",
    "6": "ISO-Committed Fixed",
}
_SHORT_MODES = {
    f"{who}{committed} {how}": f"{who}-Committed {meaning}"
    for who in ("ISO", "Self")
    for committed in ("", " Commit", " Committed")
    for how, meaning in (("Flex", "Flexible"), ("Flexible", "Flexible"), ("Fixed", "Fixed"))
}
MODE = choice(*MODES_BY_CODE.values(), aliases=MODES_BY_CODE | _SHORT_MODES, closed=False)
SIDE = choice(
    "buy",
    "sell",
    aliases=dict.fromkeys(("virtual load", "VL", "load", "demand", "virtual demand", "dec", "purchase", "B"), "buy")
    | dict.fromkeys(("virtual supply", "VS", "supply", "inc", "sale", "S"), "sell"),
)
_MANAGEMENT = choice(
    "ISO-Managed",
    "Self-Managed",
    aliases={"I": "ISO-Managed", "ISO": "ISO-Managed", "S": "Self-Managed", "Self": "Self-Managed"},
    closed=False,
)
STANDING, PREVIOUS_DAY, DAY_AHEAD = "standing", "previous_day", "day_ahead"
_BASIS = choice(
    STANDING, PREVIOUS_DAY, DAY_AHEAD, aliases={"yesterday": PREVIOUS_DAY, "DA": DAY_AHEAD, "DAM": DAY_AHEAD}
)


class Point(Model):
    """Two numbers, written `[70, 42.5]`, `70 @ 42.5` or by name."""

    @classmethod
    def prepared(cls, given: Any) -> Any:
        if isinstance(given, dict):
            return given
        if isinstance(given, str):
            given = [part.strip() for part in re.split("[@:]", given)]
            if "/" in given[0]:
                raise ValueError(f"a point is written {' @ '.join(cls.key_list())}, with ; between points")
        if isinstance(given, list | tuple):
            if len(given) > len(cls.key_list()):
                raise ValueError(f"a point is [{', '.join(cls.key_list())}]")
            return dict(zip(cls.key_list(), given, strict=False))
        return {} if given is None else given


class Step(Point):
    mw: MW | None = None
    price: Price | None = None


def _split_points(value: object) -> object:
    if isinstance(value, str) and re.match(r"\s*\[\s*\[", value):
        return [split_list(point) for point in re.findall(r"\[[^\[\]]*\]", value)]
    return value


def _each_quarter(value: object) -> object:
    items = split_list(value)
    is_single = isinstance(items, list) and len(items) == 1 and not isinstance(value, list | tuple)
    return [value] * QUARTERS if is_single and "[" not in str(value) else items


Steps = Annotated[Many[Step], BeforeValidator(_split_points)]


class ReservePrices(Model):
    other_spellings: ClassVar[Mapping[str, str]] = {
        f"{spelling}_{minutes}": f"non_sync_{minutes}"
        for spelling in ("nonsync", "non_spin", "nonspin", "non_synch")
        for minutes in (10, 30)
    }

    spin_10: Price | None = None
    non_sync_10: Price | None = None
    spin_30: Price | None = None
    non_sync_30: Price | None = None


class Bid(Hourly):
    market: Market = Field(description="DA for Day-Ahead, RT for Real-Time.")
    submitted_at: Time | None = Field(None, description="When the bid was, or will be, sent.")
    bid_id: Text | None = Field(None, description="NYISO's number for a bid that it holds.")
    based_on: Annotated[str, _BASIS] | None = Field(None, description="The bid to start from; state only what changes.")
    clear: Many[Text] | None = Field(None, description="With `based_on`: the fields to empty.")


class SupplyBid(Bid):
    """An offer of energy or ancillary services from a generator, storage, aggregation or demand side resource."""

    resource: Text = Field(description="Name or PTID.")
    mode: Annotated[str, MODE] | None = None
    duration_hours: Hours | None = Field(None, description="An upload's duration field; `hours` sets the hours.")
    expires_at: Time | None = Field(None, description="When a Day-Ahead bid stops being open to later commitment.")
    uol_n: MW | None = Field(None, description="Normal Upper Operating Limit.")
    uol_e: MW | None = Field(None, description="Emergency Upper Operating Limit.")
    lower_operating_limit: MW | None = Field(None, description="Negative for withdrawal.")
    min_gen_mw: MW | None = None
    min_gen_cost: Dollars | None = Field(None, description="For an hour at minimum generation.")
    start_up_cost: Dollars | None = None
    curve: Steps | None = Field(None, description="[MW, price] points; each prices the block that ends at its MW.")
    self_schedule_mw: Annotated[Many[MW | None], BeforeValidator(_each_quarter)] | None = Field(
        None, description="One figure for each quarter hour; a bare number stands for all four."
    )
    reserve_prices: ReservePrices | None = Field(None, description="Availability bids.")
    regulation_mw: MW | None = None
    regulation_price: Price | None = None
    regulation_movement_price: Price | None = None
    fuel_type: Text | None = Field(None, description="A revised fuel type.")
    fuel_price: Annotated[Decimal, number("$/MMBtu")] | None = Field(None, description="A revised fuel price.")
    opportunity_costs: Many[Price | None] | None = None
    energy_management: Annotated[str, _MANAGEMENT] | None = None
    beginning_energy_mwh: MWh | None = None
    lower_storage_limit_mwh: MWh | None = None
    upper_storage_limit_mwh: MWh | None = None
    host_load_mw: MW | None = Field(None, description="The hour's Host Load forecast.")
    co_location_outage: Annotated[str, choice("N", "P", "F", closed=False)] | None = Field(
        None, description="Normal, planned or forced."
    )
    co_location_injection_limit_mw: MW | None = None
    co_location_withdrawal_limit_mw: MW | None = None


class TransactionBid(Model):
    type: Annotated[str, choice("decremental", "sink_price_cap", "cts")] | None = None
    price: Price | None = None
    mw: MW | None = Field(None, description="Default: the transaction's MW.")
    quarter_hour_prices: Many[Price] | None = None


class Transaction(Bid):
    """A request to schedule an import, export, wheel or internal bilateral."""

    id: Text
    kind: Annotated[str, choice("import", "export", "wheel", "internal", aliases={"wheel-through": "wheel"})]
    poi: Text | None = Field(None, description="Point of Injection: a name or PTID.")
    pow: Text | None = Field(None, description="Point of Withdrawal: a name or PTID.")
    source_area: Text | None = Field(None, description="The control area in which the energy sources.")
    sink_area: Text | None = Field(None, description="The control area in which the energy sinks.")
    mw: MW | None = None
    quarter_hour_mw: Many[MW] | None = None
    duration_minutes: Number | None = Field(None, description="For a request that does not fill its hour.")
    min_run_hours: Hours | None = None
    service: Annotated[str, choice("firm", "non-firm")] | None = None
    nerc_tag: Text | None = None
    bid: TransactionBid | None = None
    direction: Annotated[str, choice("import", "export", closed=False)] | None = Field(
        None, description="The desired flow of a CTS Interface Bid."
    )
    variable_scheduling: Flag | None = Field(None, description="NYISO may vary the schedule within the hour.")
    bilateral: Flag | None = Field(None, description="An import or export that is not to or from the LBMP market.")
    reservation_priority: Number | None = Field(None, description="On a Scheduled Line; the lowest is cut first.")
    party: Text | None = Field(None, description="The Transmission Customer, for statements.")
    transaction_id: Text | None = Field(None, description="NYISO's number for the contract.")
    source_owner: Text | None = Field(None, description="Who owns the energy at a Trading Hub that is the source.")
    sink_owner: Text | None = Field(None, description="Who owns the energy at a Trading Hub that is the sink.")
    awaits_confirmation: Flag | None = Field(None, description="The source, sink or customer has yet to confirm it.")
    real_time_price: Price | None = Field(None, description="Of a Day-Ahead bid: its price once carried to real time.")
    real_time_cts: Flag | None = Field(None, description="A Day-Ahead bid becomes a CTS Interface Bid in real time.")

    @classmethod
    def prepared(cls, given: Any) -> Any:
        if isinstance(given, dict) and isinstance(bid := given.get("bid"), dict) and "direction" in bid:
            rest = {key: value for key, value in bid.items() if key != "direction"}
            return {**given, "direction": bid["direction"], "bid": rest}
        return given


class LoadBid(Bid):
    """A forecast or purchase at a load bus, or a virtual bid. The bus's registration says which."""

    other_spellings: ClassVar[Mapping[str, str]] = {**Hourly.other_spellings, "resource": "bus"}

    bus: Text = Field(description="Name or PTID.")
    market: Market = "DA"
    side: Annotated[str, SIDE] | None = Field(
        None, description="What you mean it to do. The bus decides, so it is not sent."
    )
    forecast_mw: MW | None = None
    fixed_mw: MW | None = None
    price_caps: Steps | None = Field(None, description="[MW, price] blocks, which add to one another.")
    interruptible_type: Annotated[str, choice("10MIN", "30MIN", closed=False)] | None = None
    interruptible_fixed_mw: MW | None = None
    interruptible_fixed_price: Price | None = None
    interruptible_capped_mw: MW | None = None
    interruptible_capped_price: Price | None = None


class StartUpPoint(Point):
    hours_off: Hours | None = None
    cost: Dollars | None = None


class NotificationPoint(Point):
    hours_off: Hours | None = None
    hours_to_start: Hours | None = None


class Commitment(Model):
    """A generator's commitment parameters."""

    resource: Text
    min_run_hours: Hours | None = None
    min_down_hours: Hours | None = None
    max_stops_per_day: Number | None = None
    notification_hours: Hours | None = Field(None, description="From notice to minimum generation.")
    start_up_curve: Annotated[Many[StartUpPoint], BeforeValidator(_split_points)] | None = None
    notification_curve: Annotated[Many[NotificationPoint], BeforeValidator(_split_points)] | None = None
