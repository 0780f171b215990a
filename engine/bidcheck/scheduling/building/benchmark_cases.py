"""A pglib-uc case as a scheduling case, with that library's exact meaning."""

import numpy as np

from bidcheck.readers.pglib import PglibCase, Renewable, Thermal
from bidcheck.scheduling.case import SYSTEM, Case, Offer, Requirement, StartCost, State, Unit


def case_of(given: PglibCase) -> Case:
    periods = given.time_periods
    units = [_thermal(name, unit, periods) for name, unit in given.thermal_generators.items()]
    units += [_renewable(name, unit, periods) for name, unit in given.renewable_generators.items()]
    reserves = Requirement("reserves", "spinning", None, ((np.array(given.reserves), np.inf),))
    labels = [f"period {period + 1}" for period in range(periods)]
    return Case(labels, np.ones(periods), units, {SYSTEM: np.array(given.demand)}, requirements=[reserves])


def _thermal(name: str, unit: Thermal, periods: int) -> Unit:
    each = np.ones(periods)
    low, high = unit.power_output_minimum, unit.power_output_maximum
    mw, cost = (np.array([getattr(point, part) for point in unit.piecewise_production]) for part in ("mw", "cost"))
    widths = np.diff(mw)
    lags, start_costs = (tuple(getattr(start, part) for start in unit.startup) for part in ("lag", "cost"))
    return Unit(
        name,
        SYSTEM,
        low_mw=low * each,
        high_mw=high * each,
        low_cost=cost[0] * each,
        step_mw=np.outer(widths, each),
        step_price=np.outer(np.diff(cost) / np.where(widths > 0, widths, 1), each),
        must_run=np.full(periods, unit.must_run),
        available=np.full(periods, True),
        start_cost=StartCost(each * np.nan, lags, start_costs, stepped=True),
        ramp_up_mw=unit.ramp_up_limit * each,
        ramp_down_mw=unit.ramp_down_limit * each,
        # The ramp limits apply above the minimum, in a start or a stop too.
        start_room_mw=min(unit.ramp_startup_limit - low, unit.ramp_up_limit) * each,
        stop_room_mw=(unit.ramp_shutdown_limit - low) * each,
        min_run_hours=unit.time_up_minimum,
        min_down_hours=unit.time_down_minimum,
        offers={"spin_10": Offer((high - low) * each, 0 * each)},
        reserve_shares_ramp=True,
        initial=State(unit.unit_on_t0, unit.power_output_t0, unit.time_up_t0 if unit.unit_on_t0 else unit.time_down_t0),
    )


def _renewable(name: str, unit: Renewable, periods: int) -> Unit:
    low, high = np.array(unit.power_output_minimum), np.array(unit.power_output_maximum)
    free, unlimited, always = np.zeros(periods), np.full(periods, np.inf), np.full(periods, True)
    steps = np.array([high - low])
    return Unit(
        name,
        SYSTEM,
        low,
        high,
        free,
        steps,
        0 * steps,
        always,
        always,
        StartCost(free),
        unlimited,
        unlimited,
        unlimited,
        unlimited,
    )
