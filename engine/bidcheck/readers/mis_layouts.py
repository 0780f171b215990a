"""The order of the fields in NYISO's MIS files (Market Participant's User's Guide, sections 8.2 and 8.3)."""

from bidcheck.facts.records import FieldPath

Layout = list[FieldPath | None]  # None is a field that bidcheck has no use for

TIME: FieldPath = ("time",)
STATUS: FieldPath = ("status",)


def fields(*names: str | None) -> Layout:
    return [None if name is None else tuple(name.split(".")) for name in names]


def series(name: str, count: int, part: str | None = None) -> Layout:
    return [(name, position, part) if part else (name, position) for position in range(count)]


def spares(count: int) -> Layout:
    return [None] * count


def _offer(steps: int) -> Layout:
    return [
        *fields("market", "expires_at", "uol_n", "uol_e", "fuel_type", "fuel_price", "start_up_cost", "mode"),
        *series("self_schedule_mw", 4),
        *fields("min_gen_mw", "min_gen_cost"),
        *series("curve", steps, "mw"),
        *series("curve", steps, "price"),
        *fields(*(f"reserve_prices.{product}" for product in ("non_sync_10", "spin_10", "non_sync_30", "spin_30"))),
        *fields("regulation_mw", "regulation_price", "regulation_movement_price"),
    ]


UPLOAD_TAIL = [
    *series("opportunity_costs", 11),
    *fields("beginning_energy_mwh", "lower_storage_limit_mwh", "upper_storage_limit_mwh", "energy_management"),
    *fields("lower_operating_limit", "host_load_mw", "co_location_outage"),
    *fields("co_location_injection_limit_mw", "co_location_withdrawal_limit_mw"),
]
GEN_BID = [*fields("resource", "time", "duration_hours"), *_offer(11), *UPLOAD_TAIL]

_ECHOED_OFFER = [*fields("resource", "ptid", "time"), *_offer(12), None]
GEN_BID_RESPONSE = [*_ECHOED_OFFER, STATUS]
_AWARDS = ("energy_mw", "non_sync_10_mw", "spin_10_mw", "non_sync_30_mw", "spin_30_mw", "regulation_mw")
GEN_SCH = [*_ECHOED_OFFER, *fields(*(f"awards.{award}" for award in _AWARDS)), *spares(5), STATUS]

COMMITMENT = [
    *fields("min_run_hours", "min_down_hours", "max_stops_per_day", "notification_hours"),
    *series("start_up_curve", 6, "hours_off"),
    *series("start_up_curve", 6, "cost"),
    *series("notification_curve", 6, "hours_to_start"),
    *series("notification_curve", 6, "hours_off"),
]
UC_DATA = [*fields("resource"), *COMMITMENT]
UC_RESPONSE = [*fields("resource", "ptid"), *COMMITMENT]

_LOAD = [
    *fields("time", "forecast_mw", "fixed_mw"),
    *(("price_caps", block, part) for block in range(3) for part in ("mw", "price")),
    *fields("interruptible_type", "interruptible_fixed_mw", "interruptible_fixed_price"),
    *fields("interruptible_capped_mw", "interruptible_capped_price"),
]
LOAD_BID = [*fields("bus"), *_LOAD]
LOAD_RESPONSE = [*fields("bus", "ptid"), *_LOAD, *spares(4), STATUS]

TRAN_BID = [*fields("time", "poi", "pow", "market"), *spares(5), *fields("priority", "id", None, "mw"), *spares(4)]

GEN_DETAIL = [
    *fields("name", None, None, None, "zone"),
    *spares(9),
    *fields("ptid", "summer_max_mw", "winter_max_mw", "summer_icap_mw", "winter_icap_mw", "physical_min_mw"),
    *fields("emergency_response_rate"),
    *series("normal_response_rates", 3),
    *spares(2),
    *fields("regulation_response_rate"),
]
GEN_DETAIL_AVR_FLAG = 30
GEN_DETAIL_REACTIVE_FIELDS = 24

GEN_OUT = [*fields("resource"), *spares(3), *fields("start", "end", "derated_mw")]
