"""The pricing pass: the schedule's commitment, dispatched again with Fast-Start Resources free to fall to zero."""

from dataclasses import replace
from math import inf

import numpy as np

from bidcheck.errors import EngineError
from bidcheck.scheduling.case import Case, FastStart, Flags, Floats, StartCost, State, Unit
from bidcheck.scheduling.solving.dispatch import Prices, Solved, committed, solve
from bidcheck.scheduling.solving.highs import SolverOptions


def prices_of(solved: Solved, options: SolverOptions, without_floors: Case | None = None) -> Prices:
    """`without_floors` is the case of a pickup, less the outputs that it forces."""
    dispatch = solved.dispatch
    case = committed(without_floors or solved.case, dispatch.online)
    units = [
        _relaxed(case, unit, unit.fast_start, mw)
        if unit.fast_start and _has_fixed_costs(unit, unit.fast_start)
        else unit
        for unit, mw in zip(case.units, dispatch.output_mw, strict=True)
    ]
    if without_floors is None and all(new is old for new, old in zip(units, case.units, strict=True)):
        return solved.prices
    trades = [
        replace(trade, least_mw=mw, most_mw=mw, blocks=()) if trade.blocks else trade
        for trade, mw in zip(case.trades, dispatch.trade_mw, strict=True)
    ]
    units = [replace(unit, min_run_hours=0, min_down_hours=0, max_stops=inf) for unit in units]
    priced = solve(replace(case, units=units, trades=trades), options.untimed, share_ties=False)
    if not isinstance(priced, Solved):
        raise EngineError("the pricing pass found no dispatch for units that the schedule commits")
    return priced.prices


def _has_fixed_costs(unit: Unit, terms: FastStart) -> bool:
    start_costs = np.array([terms.start_cost.after(inf, period) for period in range(len(unit.low_mw))])
    return bool(
        (unit.available & terms.eligible & ((unit.low_mw != 0) | (unit.low_cost != 0) | (start_costs != 0))).any()
    )


def _relaxed(case: Case, unit: Unit, terms: FastStart, output_mw: Floats) -> Unit:
    """On its adjusted offer curve, and free of its ramps, though never above what it could really reach."""
    low, high, low_cost = unit.low_mw.copy(), unit.high_mw.copy(), unit.low_cost.copy()
    step_mw, step_price = (np.vstack([np.zeros(len(low)), steps]) for steps in (unit.step_mw, unit.step_price))
    start_up_rates = _start_up_rates(case, unit, terms, unit.available)
    was_on = np.append(unit.initial.online if unit.initial else True, unit.available[:-1])
    before_mw = np.append(unit.initial.mw if unit.initial else inf, output_mw[:-1])
    reach_mw = np.where(was_on, before_mw + unit.ramp_up_mw, low + unit.start_room_mw)
    for period in np.flatnonzero(unit.available & terms.eligible):
        is_withdrawing = low[period] < 0
        ends_mw = low[period] + np.cumsum(step_mw[:, period])  # the first is the minimum itself
        costs = start_up_rates[period] + low_cost[period] + np.cumsum(step_mw[:, period] * step_price[:, period])
        counts = ends_mw < 0 if is_withdrawing else ends_mw > 0
        if not counts.any() or (is_withdrawing and output_mw[period] > 0):
            continue
        averages = costs / np.where(counts, ends_mw, np.nan)
        best = int(np.nanargmax(averages) if is_withdrawing else np.nanargmin(averages))
        if is_withdrawing:  # from that output up to zero
            step_mw[best + 1 :, period], high[period] = 0, 0
            step_mw[0, period], step_price[0, period] = -ends_mw[best], averages[best]
            continue
        step_mw[: best + 1, period] = 0
        step_mw[0, period], step_price[0, period], low[period], low_cost[period] = ends_mw[best], averages[best], 0, 0
        ends_mw = np.minimum(np.cumsum(step_mw[:, period]), max(reach_mw[period], output_mw[period]))
        step_mw[:, period] = np.diff(ends_mw, prepend=0)
    free = np.full(len(low), inf)
    return replace(
        unit,
        low_mw=low,
        high_mw=high,
        low_cost=low_cost,
        step_mw=step_mw,
        step_price=step_price,
        start_cost=StartCost(0 * low),
        ramp_up_mw=free,
        ramp_down_mw=free,
        start_room_mw=free,
        stop_room_mw=free,
    )


def _start_up_rates(case: Case, unit: Unit, terms: FastStart, online: Flags) -> Floats:
    """The start-up cost for each hour, in the periods that begin soon enough after a start."""
    state, rates = unit.initial or State(bool(online[0]), 0), np.zeros(len(online))
    for period, is_on in enumerate(online):
        if is_on != state.online:
            state = State(bool(is_on), 0, 0, state.hours)
        if is_on and state.hours < terms.start_up_hours - 1e-6:
            rates[period] = terms.start_cost.after(state.hours_before, period) / terms.start_up_hours
        state = replace(state, hours=state.hours + case.hours[period])
    return rates
