"""Registrations, and applications for CLR, ELR or ambient status."""

from collections.abc import Mapping
from typing import Annotated, ClassVar

from pydantic import Field, field_validator

from bidcheck.facts.bids import Point
from bidcheck.facts.fields import MW, Day, Flag, Hours, Many, Model, MWh, MWPerMinute, Number, Text, choice

ResourceClass = Annotated[str, choice("CLR", "ELR", "ambient")]
_KIND = choice(
    "generator",
    "storage",
    "aggregation",
    "der_aggregation",
    "behind_the_meter",
    "demand_side",
    "load",
    "virtual_load",
    "virtual_supply",
    "trading_hub",
    aliases={"ESR": "storage", "BTM": "behind_the_meter", "BTM:NG": "behind_the_meter", "DSR": "demand_side"},
)
BUS_KINDS = ("load", "virtual_load", "virtual_supply", "trading_hub")  # the kinds that send no supply bid
CAPACITY_FIELDS = ("icap_obligation_mw", "summer_icap_mw", "winter_icap_mw")
_FUEL = choice("gas", "oil", "coal", "nuclear", "hydro", "wind", "solar", "landfill_gas", closed=False)
_EXEMPTION = choice("contract_before_1999", "district_steam", "existing_intermittent", "additional_intermittent")


def is_bus(kind: object, qualified_for_energy: object) -> bool:
    """A LOAD_DETAIL download gives a bus's flags, but not its kind."""
    return kind in BUS_KINDS or qualified_for_energy is not None


class AmbientPoint(Point):
    at: Number = Field(description="The value of the ambient variable.")
    uol_n: MW | None = None
    uol_e: MW | None = None


class Ambient(Model):
    variable: Text | None = Field(None, description="What the output depends on, such as temperature_f.")
    reference: Number | None = Field(None, description="The condition at which the obligation is stated.")
    curve: Many[AmbientPoint] | None = None

    @field_validator("curve")
    @classmethod
    def _in_order(cls, points: list[AmbientPoint]) -> list[AmbientPoint]:
        if len({point.at for point in points}) < len(points):
            raise ValueError("two points have the same `at`")
        return sorted(points, key=lambda point: point.at)


class Member(Model):
    name: Text | None = None
    kind: Annotated[str, choice("generator", "storage", "demand_side")]
    inverter_based: Flag = False
    withdrawal_eligible: Flag = False
    regulation: Flag = False
    spinning_reserve: Flag = False
    non_sync_reserve: Flag = False


class Qualifications(Model):
    """NYISO's authorization flags for one market. One that is left out is not judged."""

    fixed_energy: Flag | None = None
    dispatch: Flag | None = None
    regulation: Flag | None = None
    spin_10: Flag | None = None
    spin_30: Flag | None = None
    non_sync_10: Flag | None = None
    non_sync_30: Flag | None = None


class BusQualifications(Model):
    """NYISO's authorization flags for a load bus."""

    energy: Flag | None = None
    price_caps: Flag | None = None
    interruptible_10: Flag | None = None
    interruptible_30: Flag | None = None


class Resource(Model):
    """A registration. A flag that it leaves out is false, and a number that it leaves out is unknown."""

    other_spellings: ClassVar[Mapping[str, str]] = {"effective": "from"}

    name: Text
    ptid: Text | None = None
    valid_from: Day | None = Field(None, alias="from", description="The first Dispatch Day of this version.")
    party: Text | None = Field(None, description="The owner, for statements.")
    kind: Annotated[str, _KIND] = "generator"
    fuel: Annotated[str, _FUEL] | None = None
    zone: Text | None = Field(None, description="A to K, or the zone's name.")
    active: Flag | None = Field(None, description="False if NYISO lists it as inactive. Default: true.")
    operating_capacity_mw: MW | None = None
    nameplate_mw: MW | None = Field(None, description="Of co-located storage. Default: its Operating Capacity.")
    summer_max_mw: MW | None = None
    winter_max_mw: MW | None = None
    physical_min_mw: MW | None = None
    normal_response_rates: Many[MWPerMinute] | None = None
    emergency_response_rate: MWPerMinute | None = None
    regulation_response_rate: MWPerMinute | None = None
    icap_obligation_mw: MW | None = Field(None, description="The ICAP equivalent of UCAP sold; 0 if none is.")
    summer_icap_mw: MW | None = None
    winter_icap_mw: MW | None = None
    icap_share: Number | None = Field(None, description="The share of the unit sold to New York, 0 to 1.")
    exempt_from_daily_bid: Flag | None = Field(None, description="A capacity supplier that need not bid Day-Ahead.")
    classes: Many[ResourceClass] | None = None
    ambient: Ambient | None = None
    daily_energy_limit_mwh: MWh | None = None
    reserve_eligible: Flag | None = Field(None, description="Eligible for some reserve, so it must price one.")
    not_qualified_for_regulation: Flag | None = Field(None, description="In either market.")
    day_ahead_qualified: Qualifications | None = Field(None, description="A flag that is left out is not judged.")
    real_time_qualified: Qualifications | None = Field(None, description="A flag that is left out is not judged.")
    bus_qualified: BusQualifications | None = Field(None, description="Of a load bus.")
    fast_start: Flag | None = Field(None, description="Starts within 30 minutes, and need run for an hour at most.")
    ten_minute_unit: Flag | None = Field(None, description="Qualified as a 10-Minute Start Generator.")
    thirty_minute_unit: Flag | None = Field(None, description="Qualified as a 30-Minute Generator.")
    fifteen_minute_unit: Flag | None = Field(None, description="Qualified for 15-minute scheduling.")
    fixed_block: Flag | None = Field(None, description="A Fixed Block Unit: off, or at full output.")
    not_fuel_indexed: Flag | None = Field(None, description="Its reference level follows no fuel price.")
    min_run_qualified_gt: Flag | None = None
    iso_committed_fixed_approved: Flag | None = None
    mode_exception: Flag | None = Field(None, description="May change from a flexible mode to Self-Committed Fixed.")
    cannot_follow_base_points: Flag | None = None
    reliability_must_run: Flag | None = Field(
        None, description="Under an RMR agreement, or an Interim Service Provider."
    )
    withdrawal_eligible: Flag | None = None
    roundtrip_efficiency: Number | None = Field(None, description="Above 0, up to 1.")
    members: Many[Member] | None = Field(None, description="Of an aggregation.")
    serves_host_load: Flag | None = Field(None, description="Other than Station Power alone.")
    multi_unit: Flag | None = Field(None, description="A behind-the-meter resource of several generating units.")
    injection_limit_mw: MW | None = None
    co_location: Text | None = Field(None, description="A name shared by units behind one point of injection.")
    demand_programs: Many[Annotated[str, choice("SCR", "EDRP")]] | None = None
    imbalance_exemption: Annotated[str, _EXEMPTION] | None = Field(
        None, description="Existing means wind or run-of-river hydro in operation by 18 November 1999."
    )


class Contact(Model):
    name: Text | None = None
    address: Text | None = None
    phone: Text | None = None
    fax: Text | None = None
    email: Text | None = None


class Application(Model):
    """A request for CLR, ELR or ambient status."""

    resource: Text = Field(description="The unit's name in OASIS.")
    ptid: Text | None = None
    classes: Many[ResourceClass] = Field(min_length=1, description="The statuses asked for.")
    approved_from: Day | None = Field(None, description="Once NYISO approves: the day from which the status holds.")
    request_letter: Flag | None = None
    engineer_letter: Flag | None = Field(None, description="A Licensed Professional Engineer certifies the data.")
    contact: Contact | None = None
    electronic_curves: Flag | None = Field(None, description="Limit curves go in spreadsheet form by other means.")
    emergency_measures: Text | None = Field(None, description="CLR: how the unit gets from UOLn to UOLe.")
    temperature_only: Flag | None = Field(None, description="CLR: nothing but temperature limits the unit.")
    time_limited: Flag | None = Field(None, description="CLR: the unit can hold UOLe for a limited time.")
    time_limit_hours: Hours | None = None
    time_limit_reason: Text | None = None
    normal_limit_factor: Text | None = Field(None, description="CLR: what sets UOLn.")
    energy_limit_reason: Text | None = Field(None, description="ELR: why the unit cannot run at full load all day.")
    daily_energy_limit_mwh: MWh | None = None
    full_output_hours: Hours | None = Field(None, description="ELR: hours in a row at its ICAP obligation.")
    other_hours_mwh: MWh | None = Field(None, description="ELR: energy available in the remaining hours.")
    offers_emergency_energy: Flag | None = None
    ambient: Ambient | None = Field(None, description="The curve may come from a spreadsheet instead.")


class CurveRow(AmbientPoint):
    """One row of a spreadsheet of limit curves, for a registration or application that gives no curve itself."""

    resource: Text


class Alias(Model):
    """A name and the PTID that an MIS download prints beside it."""

    name: Text
    ptid: Text
