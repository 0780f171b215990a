"""The facts that scheduling and settlement read, each with what the rules derive for it.

A field is named as in the input or in the rules. Its default stands where the value is empty or unknown. Times, days
and leads are in microseconds, as the tables hold them.
"""

from dataclasses import dataclass, field
from typing import Any, ClassVar

from bidcheck.facts import calendar

SPINNING, NON_SYNC, REGULATION = ("spin_10", "spin_30"), ("non_sync_10", "non_sync_30"), "regulation"
SERVICES = (*SPINNING, *NON_SYNC, REGULATION)
Span = tuple[int, int]


def column(name: str) -> Any:
    return field(default=None, metadata={"column": name})


def listed(*names: str) -> Any:
    """A list, or the items of several lists side by side."""
    return field(default=(), metadata={"lists": names})


@dataclass(slots=True)
class Record:
    KIND: ClassVar[str]
    subject: str = ""
    party: str = ""  # the same for each of a resource's names
    file: str = ""
    line: int = 0


@dataclass(slots=True)
class Hourly(Record):
    day: int = 0
    hour: int = 0

    @property
    def key(self) -> tuple[str, int]:
        return self.party, self.hour

    @property
    def span(self) -> Span:
        return self.hour, self.hour + calendar.HOUR


@dataclass(slots=True)
class Timed(Hourly):
    start: int | None = None
    end: int | None = None

    @property
    def span(self) -> Span:
        """The part of its hour that it is for."""
        end = self.hour + calendar.HOUR
        return max(self.hour, self.start or self.hour), min(end, self.end or end)


@dataclass(slots=True)
class Run(Record):
    KIND = "run"
    mode: str = ""
    at: int = 0
    area: str | None = None
    in_real_time: bool = False
    step_minutes: str = ""
    binding_steps: float | None = None
    schedules_externals: bool = False
    external_lead: int = 0
    variable_lead: int = 0
    penalty_price: float = 0
    reserve_backing_hours: float = 0
    last_outlook_day: float = 0
    real_time_sre_window: int = 0
    quick_start_wait: int = 0


@dataclass(slots=True)
class Resource(Record):
    KIND = "resource"
    owner: str | None = column("party")
    valid_from: int | None = None
    kind: str | None = None
    ptid: str | None = None
    zone: str | None = None
    co_location: str | None = None
    operating_capacity_mw: float | None = None
    roundtrip_efficiency: float | None = None
    imbalance_exemption: str | None = None


@dataclass(slots=True)
class Commitment(Record):
    KIND = "commitment"
    min_run_hours: float = 0
    min_down_hours: float = 0
    max_stops_per_day: float | None = None
    start_up_curve: tuple[tuple[float, float], ...] = listed("start_up_curve.hours_off", "start_up_curve.cost")


@dataclass(slots=True)
class Bid(Hourly):
    market: str = ""
    replaced: bool = False
    enters_run: bool = False


@dataclass(slots=True)
class SupplyBid(Bid):
    KIND = "supply_bid"
    # What it offers.
    uol_n: float = 0
    min_gen_mw: float = 0
    min_gen_cost: float = 0
    min_gen_rate: float | None = None
    start_up_cost: float | None = None
    curve: tuple[tuple[float, float], ...] = listed("curve.mw", "curve.price")
    curve_offset_mw: float = 0
    self_schedule_mw: tuple[float, ...] = listed("self_schedule_mw")
    floor_mw: float = 0
    normal_limit_mw: float = 0
    emergency_limit_mw: float = 0
    ceiling_mw: float | None = None
    ramp_rate: float | None = None
    # Who commits and moves it.
    flexible: bool = False
    self_committed: bool = False
    always_committed: bool = False
    commits_itself: bool = False
    regulation_only: bool = False
    must_run: bool = False
    out_of_merit: bool = False
    holds_self_schedule: bool = False
    holds_earlier_schedule: bool = False
    scheduled_by_rtc: bool = False
    may_not_fall: bool = False
    goes_to_maximum: bool = False
    # Its starts and stops.
    start_hours: float | None = None
    ten_minute_unit: bool = False
    thirty_minute_unit: bool = False
    may_start: bool = False
    may_stop: bool = False
    start_lead: int = 0
    stop_lead: int = 0
    run_hours: float = 0
    starts_for_pricing: bool = False
    priced_as_fast_start: bool = False
    start_up_pricing_hours: float = 0
    # Reserves and regulation: as offered to the run, and as bid Day-Ahead.
    spin_10_price: float | None = None
    spin_30_price: float | None = None
    non_sync_10_price: float | None = None
    non_sync_30_price: float | None = None
    regulation_price: float | None = None
    spin_10_limit_mw: float | None = None
    spinning_limit_mw: float | None = None
    regulation_limit_mw: float = 0
    spin_10_bid: float | None = column("reserve_prices.spin_10")
    spin_30_bid: float | None = column("reserve_prices.spin_30")
    non_sync_10_bid: float | None = column("reserve_prices.non_sync_10")
    non_sync_30_bid: float | None = column("reserve_prices.non_sync_30")
    # Storage, and shared sites.
    iso_managed: bool = False
    beginning_energy_mwh: float | None = None
    lower_storage_limit_mwh: float | None = None
    upper_storage_limit_mwh: float | None = None
    gives_co_location: bool = False
    co_location_injection_limit_mw: float = 0
    co_location_withdrawal_limit_mw: float = 0
    # Supplemental commitment.
    open_to_supplement: bool = False
    supplemental_group: float = 0
    group_when_on_line: float = 0
    start_spread_hours: float = 1
    long_start: bool = False
    start_days: float = 0

    @property
    def availability_bids(self) -> dict[str, float | None]:
        return {
            "spin_10": self.spin_10_bid,
            "spin_30": self.spin_30_bid,
            "non_sync_10": self.non_sync_10_bid,
            "non_sync_30": self.non_sync_30_bid,
            "regulation": self.regulation_price,
        }


@dataclass(slots=True)
class LoadBid(Bid):
    KIND = "load_bid"
    fixed_mw: float = 0
    forecast_mw: float | None = None
    price_caps: tuple[tuple[float, float], ...] = listed("price_caps.mw", "price_caps.price")
    sells: bool = False
    virtual_in_run: bool = False


@dataclass(slots=True)
class Transaction(Bid):
    KIND = "transaction"
    owner: str | None = column("party")
    kind: str = ""
    poi: str = ""
    pow: str = ""
    poi_kind: str | None = None
    pow_kind: str | None = None
    entry_bus: str | None = None
    exit_bus: str | None = None
    mw: float = 0
    bid_mw: float | None = column("bid.mw")
    bid_price: float | None = column("bid.price")
    price_in_run: float | None = None
    priced_against_neighbour: bool = False
    bilateral: bool = False
    external: bool = False
    enters_new_york: bool = False
    leaves_new_york: bool = False
    adds_to_load: bool = False
    varies_within_hour: bool = False
    all_or_nothing: bool = False
    min_run_hours: float = 0
    prorated: bool = False
    cut_by_reservation: bool = False
    service_follows_energy: bool = False
    scheduled_line: str = ""
    reservation_priority: float = 0


@dataclass(slots=True)
class Award(Timed):
    energy_mw: float = 0
    spin_10_mw: float = 0
    spin_30_mw: float = 0
    non_sync_10_mw: float = 0
    non_sync_30_mw: float = 0
    regulation_mw: float = 0
    role: str | None = None
    committed: bool | None = None
    emergency_limits: bool = False

    @property
    def service_mw(self) -> dict[str, float]:
        return {
            "spin_10": self.spin_10_mw,
            "spin_30": self.spin_30_mw,
            "non_sync_10": self.non_sync_10_mw,
            "non_sync_30": self.non_sync_30_mw,
            "regulation": self.regulation_mw,
        }

    @property
    def is_online(self) -> bool:
        has_award = any((self.energy_mw, self.spin_10_mw, self.spin_30_mw, self.regulation_mw))
        return has_award if self.committed is None else self.committed


@dataclass(slots=True)
class DayAheadSchedule(Award):
    KIND = "day_ahead_schedule"


@dataclass(slots=True)
class RealTimeSchedule(Award):
    KIND = "real_time_schedule"
    run: str | None = None
    run_at: int = 0
    advisory: bool = False
    instruction: str | None = None
    level_mwh: float | None = None


@dataclass(slots=True)
class InitialState(Record):
    KIND = "initial_state"
    at: int | None = None
    initial_mw: float = 0
    online: bool | None = None
    hours_in_state: float | None = None
    level_mwh: float | None = None
    starting_for_days: float | None = None

    @property
    def is_online(self) -> bool:
        return bool(self.initial_mw) if self.online is None else self.online


@dataclass(slots=True)
class LoadForecast(Timed):
    KIND = "load_forecast"
    forecast_mw: float = 0


@dataclass(slots=True)
class MeterReading(Timed):
    KIND = "meter_reading"
    origin: str = ""
    actual_mw: float = 0
    wind_output_limit: bool | None = None


@dataclass(slots=True)
class FuelMix(Timed):
    KIND = "fuel_mix"
    generation_mw: float = 0


@dataclass(slots=True)
class Zone(Record):
    KIND = "zone"
    loss_factor: float = 0


@dataclass(slots=True)
class Interface(Record):
    KIND = "interface"
    limit_mw: float = 0
    reverse_limit_mw: float | None = None
    shift_factors: tuple[tuple[str, float], ...] = listed("shift_factors.zone", "shift_factors.factor")
    facility: str | None = None
    margin_in_run_mw: float = 0
    relief_shares: str = ""
    relief_prices: str = ""


@dataclass(slots=True)
class Border(Record):
    KIND = "border"
    zone: str | None = None
    import_limit_mw: float | None = None
    export_limit_mw: float | None = None
    ramp_mw: float | None = None
    neighbour_price: float | None = None


@dataclass(slots=True)
class Requirement(Record):
    KIND = "requirement"
    product: str = ""
    zones: tuple[str, ...] = listed("zones")
    demand_curve: tuple[tuple[float | None, float | None], ...] = listed("demand_curve.mw", "demand_curve.price")
    suspended: bool = False
    reliability_criterion: bool = False


@dataclass(slots=True)
class ReliabilityRequest(Hourly):
    KIND = "reliability_request"
    requested_by: str = ""


@dataclass(slots=True)
class Outlook(Hourly):
    KIND = "outlook"
    peak_mw: float | None = None
    reserve_margin_mw: float = 0
    net_imports_mw: float = 0
    forced_outage_rate: float = 0


@dataclass(slots=True)
class Deficiency(Hourly):
    KIND = "deficiency"
    deficiency_mw: float = 0
    product: str = "energy"
    cause: str | None = None
    lost_resource: str | None = None
    external_capacity_mw: float = 0
    demand_response_mw: float = 0
    demand_response_price: float | None = None


@dataclass(slots=True)
class SreCommitment(Hourly):
    KIND = "sre_commitment"
    committed: bool = True
    aborted: bool = False
    lost_resource: str | None = None


@dataclass(slots=True)
class ScheduleChange(Hourly):
    KIND = "schedule_change"


@dataclass(slots=True)
class DemandCall(Hourly):
    KIND = "demand_call"
    program: str = ""


@dataclass(slots=True)
class Violation(Hourly):
    KIND = "violation"
    problem: str = ""
    relief_mw: float = 0
    volunteers: tuple[tuple[str, float], ...] = listed("volunteers.resource", "volunteers.mw")
    allows_decommitment: bool = False


@dataclass(slots=True)
class Position(Timed):
    KIND = "position"
    market: str = ""
    energy_mw: float | None = None
    day_ahead_mw: float = 0
    real_time_mw: float | None = None
    party_kind: str | None = None
    request_kind: str | None = None
    buys: bool = False
    virtual: bool = False
    bilateral: bool = False
    day_ahead_service_mw: float = 0
    real_time_service_mw: float = 0
    service_follows_output: bool = False
    margin_assured: bool = False
    cost_guaranteed: bool = False
    day_ahead_cost_guaranteed: bool = False
    uplift_borne_by: str | None = None
    # By name, since the table of charges and the titled rules may call on any.
    derived: dict[str, Any] = field(default_factory=dict, metadata={"all_derived": True})
