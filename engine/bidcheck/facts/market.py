"""The system that bids are scheduled on, and what scheduling and settlement give and take."""

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar

from pydantic import BeforeValidator, Field

from bidcheck.facts.bids import Point, Steps
from bidcheck.facts.context import Awards, ResourceHour, SreCause
from bidcheck.facts.fields import (
    MW,
    Day,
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
    Timed,
    choice,
)

CAM_MODES = ("large-reserve-pickup", "small-reserve-pickup", "max-gen-pickup", "asap", "asap-commit", "re-sequencing")
RUN_MODES = ("day-ahead", "rtc", "rtd", *CAM_MODES, "sre", "curtail")
RunMode = Annotated[str, choice(*RUN_MODES)]


class Run(Model):
    """The scheduling run in hand, for the rules that steer it."""

    name: Text = "run"
    mode: RunMode
    at: Time | None = None
    dispatch_day: Day | None = None
    place: Text | None = Field(None, description="The minutes past the quarter hour at which it begins.")
    area: Text | None = None


class LoadForecast(Timed):
    """NYISO's forecast of a zone's load."""

    zone: Text
    forecast_mw: MW


class MeterReading(Timed):
    """What a resource or zone really produced or took."""

    resource: Text
    actual_mw: MW
    wind_output_limit: Flag | None = Field(None, description="NYISO limited this wind resource's output.")


class FuelMix(Timed):
    """In-state generation by one fuel."""

    fuel: Text
    generation_mw: MW


class LocationPrice(Timed):
    """An LBMP. It is the sum of its energy, loss and congestion parts."""

    location: Text = Field(description="A zone, generator bus or proxy bus.")
    ptid: Text | None = None
    market: Market
    lbmp: Price
    energy: Price | None = None
    losses: Price | None = None
    congestion: Price | None = Field(None, description="With the tariff's sign, the opposite of NYISO's postings.")


class ServicePrice(Timed):
    """A zone's prices of reserves and regulation, for each MW held for an hour."""

    location: Text = Field(description="A zone.")
    market: Market
    spin_10: Price | None = None
    non_sync_10: Price | None = None
    spin_30: Price | None = None
    non_sync_30: Price | None = None
    regulation: Price | None = None


class RealTimeSchedule(Timed, Awards):
    """A real-time schedule or base point."""

    other_spellings: ClassVar[Mapping[str, str]] = Awards.other_spellings

    run: RunMode | None = Field(None, description="The run that gave it. Default: rtd.")
    run_at: Time | None = None
    advisory: Flag | None = None
    instruction: (
        Annotated[str, choice("start", "stop", "advisory start", "advisory stop", "start for pricing")] | None
    ) = None
    level_mwh: MWh | None = Field(None, description="Of ISO-Managed storage, at the interval's end.")


class Zone(Model):
    zone: Text
    loss_factor: Number = Field(description="The share of one more MW injected here that is lost; may be negative.")


class Factor(Point):
    zone: Text
    factor: Number


def _from_mapping(value: Any) -> Any:
    return list(map(list, value.items())) if isinstance(value, dict) else value


class Interface(Model):
    """A transmission limit. Its flow is the sum of each zone's net injection times its shift factor."""

    name: Text
    limit_mw: MW
    reverse_limit_mw: MW | None = Field(None, description="Default: none.")
    shift_factors: Annotated[Many[Factor], BeforeValidator(_from_mapping)] = Field(
        description="{zone: factor}; others are 0."
    )
    reliability_margin_mw: MW | None = Field(
        None, description="Its constraint reliability margin. Default: NYISO's usual."
    )
    identified: Flag | None = Field(None, description="An Identified Facility, which has a cheaper demand curve.")
    facility: Text | None = Field(None, description="Limits with the same facility share one demand curve.")


class Border(Model):
    """The limits at a proxy bus, or, under the name NYCA, on all interchange."""

    bus: Text
    zone: Text | None = Field(None, description="Where its energy enters the network.")
    import_limit_mw: MW | None = None
    export_limit_mw: MW | None = None
    ramp_mw: MW | None = Field(None, description="The most by which net interchange changes at once.")
    neighbour_price: Price | None = Field(None, description="The forecast price across the border, for CTS bids.")


class Requirement(Model):
    """A requirement for reserves or regulation."""

    region: Text = Field(description="A name from the regions table, or any name with `zones`.")
    product: Annotated[str, choice("spinning", "10-minute", "30-minute", "regulation")]
    zones: Many[Text] | None = None
    demand_curve: Steps = Field(description="[MW, price] points at falling prices; one with no price must be met.")


class InitialState(Model):
    """A unit as a run finds it. Without this, the state is taken from earlier schedules, or left free."""

    resource: Text
    at: Time | None = Field(None, description="When it holds. Default: before anything that is scheduled for the unit.")
    initial_mw: MW
    online: Flag | None = Field(None, description="Default: whether it has output.")
    hours_in_state: Hours | None = Field(None, description="Default: long enough for any minimum time.")
    level_mwh: MWh | None = None
    starting_for_days: Number | None = Field(None, description="How long a long start-up has been under way.")


class ReliabilityRequest(ResourceHour):
    """A request to commit a unit for reliability."""

    requested_by: Text = Field(description="The Transmission Owner, or NYISO.")


class Outlook(Hourly):
    """What one of the next seven days needs."""

    area: Text = "NYCA"
    peak_mw: MW | None = Field(None, description="Default: the peak of the load forecast.")
    reserve_margin_mw: MW
    net_imports_mw: MW | None = None
    forced_outage_rate: Number | None = Field(None, description="Of short start-up units, 0 to 1; adds to the margin.")


class Deficiency(Hourly):
    """Energy, reserve or regulation that is wanting after the Day-Ahead Market."""

    region: Text = "NYCA"
    deficiency_mw: MW
    product: Annotated[str, choice("energy", "regulation", "spinning", "10-minute", "30-minute", "forecast")] | None = (
        Field(None, description="Default: energy. `forecast` is capacity for forecast load beyond the load bids.")
    )
    cause: SreCause | None = None
    lost_resource: Text | None = None
    external_capacity_mw: MW | None = Field(None, description="What can be called at a proxy bus that would help.")
    demand_response_mw: MW | None = Field(None, description="What SCR and EDRP could give.")
    demand_response_price: Price | None = Field(None, description="Units that cost more are called after those two.")


class Volunteer(Point):
    resource: Text
    mw: MW


class Violation(Hourly):
    """A security violation to relieve, by less injection or more, in a region or at a proxy bus."""

    place: Text = Field(description="A region, a zone or a proxy bus.")
    problem: Annotated[str, choice("over_generation", "excess_injection", "deficiency")]
    relief_mw: MW
    volunteers: Annotated[Many[Volunteer], BeforeValidator(_from_mapping)] | None = Field(
        None, description="{resource: MW} offered in manual mode, beyond the dispatchable range."
    )


class Position(Timed):
    """What a party moved in some interval, for the rules that turn it into charges."""

    resource: Text
    market: Market
    run: RunMode | None = None
    energy_mw: MW | None = None
    supplied_mw: MW | None = Field(
        None, description="Transmission service for the bilaterals that a generator supplies or a load receives."
    )
    day_ahead_supplied_mw: MW | None = None
    received_mw: MW | None = Field(
        None, description="Service for the bilaterals that sink at a supplier, such as storage."
    )
    day_ahead_received_mw: MW | None = None
    output_share_mw: MW | None = Field(None, description="A bilateral's share of its exempt generator's output.")
    exempt_class_mw: MW | None = Field(
        None, description="The capacity in this unit's exemption, up to and including it."
    )
    wind_output_limit: Flag | None = None


class BenchmarkCase(Model):
    """A pglib-uc case, kept whole."""

    name: Text
    content: Text
