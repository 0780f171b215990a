"""The kinds of fact, and the columns that each has in a table."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any, get_args, get_origin

from pydantic import BaseModel

from bidcheck.facts import bids, claims, context, market, requests, resources, uploads
from bidcheck.facts.fields import Hourly, Model, Scalar, ValueType

UPLOAD, DOWNLOAD, MASKED, OWN = "upload", "download", "masked", "own"


@dataclass(frozen=True)
class FieldSpec:
    """A field as the rules see it. A nested one has a dotted name; a list has a column `name#n` for each item."""

    name: str
    type: ValueType
    many: bool = False
    unit: str = ""
    choices: tuple[str, ...] = ()
    description: str = ""
    in_listed_record: bool = False  # the list is of records that hold this field, not of its values

    @property
    def root(self) -> str:
        return self.name.partition(".")[0]


_COMMON_FIELDS = (
    FieldSpec("subject", ValueType.TEXT, description="The resource, bus or transaction, as the input names it."),
    FieldSpec("day", ValueType.DAY, description="The Dispatch Day."),
    FieldSpec("hour", ValueType.TIME, description="When the hour begins."),
    FieldSpec("origin", ValueType.TEXT, choices=(UPLOAD, DOWNLOAD, MASKED, OWN), description="The file's format."),
)


def _mark(name: str, description: str) -> tuple[FieldSpec]:
    return (FieldSpec(name, ValueType.FLAG, description=description),)


_OVERRUNS = _mark("overruns", "The hour is left over when an upload's duration of whole days ends part-way into a day.")
_UNNAMED = _mark("unnamed", "The upload gives no User Reference, so bidcheck made up the `id`.")
_PLACE_IN_QUEUE = (
    FieldSpec("place_in_queue", ValueType.NUMBER, description="Counts the records in the order of their sending."),
)
_BID_DAY = (
    FieldSpec("day_ahead_bid_day", ValueType.DAY, description="If the input holds a Day-Ahead bid with this number."),
)
_REFUSED = (
    FieldSpec("refusal", ValueType.TEXT, description="NYISO's message, if a response among the inputs refuses it."),
    *_mark("answered", "A response among the inputs accepts or refuses something for this party, hour and market."),
    *_mark("sent_after_refusal", "It repeats one that NYISO had already refused."),
)
_OF_ANY_BID = (
    FieldSpec(
        "rows_for_hour", ValueType.NUMBER, description="On the last of several rows of a file for one hour: how many."
    ),
    *_REFUSED,
)
_FROM_TAB = _mark("is_label", "The name is a tab's, and may not be the one that NYISO knows.")
_ECHO = (FieldSpec("echo", ValueType.TEXT, description="The refused bid's values, as JSON."),)
_FOUND = _mark("found", "The input holds a bid with this number.")
_BY_ID = (
    *_mark("by_id", "It stands for a deletion that gave only the bid's number."),
    *_mark("id_of_another_hour", "The input holds the bid with its number, for another hour or market."),
)
_HEADER_Y = _mark("header_says_y", "The upload's header has PROCESS_UNIDENTIFIED_BIDS=Y.")
_LEFT_OUT = _mark("left_out", "The party is registered, and the input has no Day-Ahead bid of it to judge that day.")


@dataclass(frozen=True)
class Kind:
    name: str
    key: str  # of its list in an input file; empty if only bidcheck makes it
    model: type[Model]
    subject: str  # the field that says whose fact it is
    submission: bool = False  # something that is sent to NYISO, and so makes an input worth checking
    omitted_numbers_unknown: bool = False
    marks: tuple[FieldSpec, ...] = ()  # fields that bidcheck sets and no input gives

    @cached_property
    def hourly(self) -> bool:
        return issubclass(self.model, Hourly)

    @cached_property
    def bid(self) -> bool:
        return issubclass(self.model, bids.Bid)

    @cached_property
    def given_fields(self) -> dict[str, FieldSpec]:
        return {spec.name: spec for spec in model_specs(self.model) if spec.name != self.subject}

    @cached_property
    def fields(self) -> dict[str, FieldSpec]:
        return self.given_fields | {spec.name: spec for spec in (*_COMMON_FIELDS, *self.marks)}


def model_specs(model: type[BaseModel], prefix: str = "", many: bool = False) -> Iterator[FieldSpec]:
    for name, field in model.model_fields.items():
        parts = [*field.metadata, *_parts(field.annotation)]
        is_list = many or list in parts
        for part in parts:
            if isinstance(part, Scalar):
                yield FieldSpec(
                    prefix + name, part.type, is_list, part.unit, part.choices, field.description or "", many
                )
            elif isinstance(part, type) and issubclass(part, BaseModel):
                yield from model_specs(part, f"{prefix}{name}.", is_list)


def _parts(annotation: Any) -> Iterator[Any]:
    origin = get_origin(annotation)
    if origin is not Annotated:
        yield origin or annotation
    for argument in get_args(annotation):
        yield from _parts(argument)


KINDS = {
    kind.name: kind
    for kind in (
        Kind("supply_bid", "supply_bids", bids.SupplyBid, "resource", submission=True, marks=_OF_ANY_BID + _OVERRUNS),
        Kind(
            "transaction",
            "transactions",
            bids.Transaction,
            "id",
            submission=True,
            marks=_OF_ANY_BID + _UNNAMED + _PLACE_IN_QUEUE,
        ),
        Kind("load_bid", "load_bids", bids.LoadBid, "bus", submission=True, marks=_OF_ANY_BID),
        Kind("commitment", "commitment_parameters", bids.Commitment, "resource", submission=True),
        Kind("application", "applications", resources.Application, "resource", submission=True),
        Kind(
            "deletion", "deletions", requests.Deletion, "resource", submission=True, marks=_BY_ID + _HEADER_Y + _REFUSED
        ),
        Kind(
            "deletion_by_id",
            "deletions_by_id",
            requests.DeletionById,
            "bid_id",
            submission=True,
            marks=_FOUND + _HEADER_Y,
        ),
        Kind(
            "confirmation",
            "confirmations",
            requests.Confirmation,
            "reference",
            submission=True,
            marks=_BID_DAY + _HEADER_Y,
        ),
        Kind("contract", "contracts", requests.Contract, "user_reference"),
        Kind("complete", "complete", claims.Complete, "resource"),
        Kind("resource", "resources", resources.Resource, "name", omitted_numbers_unknown=True),
        Kind("curve_row", "ambient_curves", resources.CurveRow, "resource"),
        Kind("day_ahead_schedule", "day_ahead_schedules", context.DayAheadSchedule, "resource"),
        Kind("ambient_forecast", "ambient_forecasts", context.AmbientForecast, "resource"),
        Kind("derate", "derates", context.Derate, "resource"),
        Kind("schedule_change", "schedule_changes", context.ScheduleChange, "resource", submission=True),
        Kind("sre_commitment", "sre_commitments", context.SreCommitment, "resource"),
        Kind("demand_call", "demand_calls", context.DemandCall, "resource"),
        Kind("load_forecast", "load_forecasts", market.LoadForecast, "zone"),
        Kind("meter_reading", "meter_readings", market.MeterReading, "resource"),
        Kind("fuel_mix", "fuel_mix", market.FuelMix, "fuel"),
        Kind("price", "prices", market.LocationPrice, "location"),
        Kind("service_price", "service_prices", market.ServicePrice, "location"),
        Kind("real_time_schedule", "real_time_schedules", market.RealTimeSchedule, "resource"),
        Kind("zone", "zones", market.Zone, "zone"),
        Kind("interface", "interfaces", market.Interface, "name"),
        Kind("border", "borders", market.Border, "bus"),
        Kind("requirement", "requirements", market.Requirement, "region"),
        Kind("initial_state", "initial_states", market.InitialState, "resource"),
        Kind("reliability_request", "reliability_requests", market.ReliabilityRequest, "resource"),
        Kind("outlook", "outlooks", market.Outlook, "area"),
        Kind("deficiency", "deficiencies", market.Deficiency, "region"),
        Kind("violation", "violations", market.Violation, "place"),
        Kind("run", "", market.Run, "name"),
        Kind("position", "", market.Position, "resource"),
        Kind("benchmark_case", "", market.BenchmarkCase, "name"),
        Kind("supply_hour", "", context.ResourceHour, "resource", marks=_LEFT_OUT),
        Kind("load_hour", "", context.ResourceHour, "resource", marks=_LEFT_OUT),
        Kind("upload_line", "", uploads.UploadLine, "template"),
        Kind("refusal", "", requests.Refusal, "resource", marks=_ECHO),
        Kind("claim", "", claims.Claim, "name"),
        Kind("upcoming_hour", "", context.ResourceHour, "resource"),
        Kind("alias", "", resources.Alias, "name", marks=_FROM_TAB),
    )
}
KINDS_BY_KEY = {kind.key: kind for kind in KINDS.values() if kind.key}
# Of these, a later record replaces an earlier one for the same party and hour, so their order matters.
ORDERED_KINDS = frozenset(
    (
        *requests.BID_KINDS,
        *("deletion", "deletion_by_id", "confirmation", "commitment", "schedule_change", "resource", "contract"),
        *("day_ahead_schedule", "ambient_forecast", "derate", "sre_commitment", "refusal"),
    )
)
# Every hour of each day that a party's Day-Ahead bids are judged for, so that rules can speak of an hour with none.
HOUR_GRIDS = {"supply_hour": "supply_bid", "load_hour": "load_bid"}
