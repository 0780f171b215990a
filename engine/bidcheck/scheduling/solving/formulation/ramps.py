"""Ramps between periods on line, in the two-period form of Damci-Kurt and others, and from the initial state."""

import numpy as np

from bidcheck.scheduling.case import Case
from bidcheck.scheduling.solving.formulation.variables import UnitVariables
from bidcheck.scheduling.solving.model import ABSENT, Firmness, Indices, Model, SoftLimit, shifted


def constrain(model: Model, case: Case, variables: UnitVariables) -> None:
    unit, on, start, steps = variables.unit, variables.on, variables.start, variables.steps
    is_first = np.arange(len(on)) == 0
    was_on = unit.initial is not None and unit.initial.online
    room = unit.high_mw - unit.low_mw
    # Before the first period the unit counts as at its first minimum, plus a known amount above it.
    above_before = is_first * (unit.initial.mw - unit.low_mw[0] if unit.initial and was_on else 0)
    room_before = np.append(max(above_before[0], 0), room[:-1])
    low_rise = np.diff(unit.low_mw, prepend=unit.low_mw[0])
    rise, fall = unit.ramp_up_mw - low_rise, unit.ramp_down_mw + low_rise
    applies = ~is_first | was_on
    earlier_steps: Indices = np.where(is_first, ABSENT, np.roll(steps, 1, axis=1))
    soft = SoftLimit(unit.name, f"{unit.name} cannot move fast enough", "", Firmness.UNIT)

    if (binds := applies & (rise < room - above_before)).any():
        rise, first_room = np.where(binds, rise, 0), np.minimum(unit.start_room_mw, room)
        reserves = variables.held_back if unit.reserve_shares_ramp else []
        terms = [(1, steps), *reserves, (-1, earlier_steps), (-rise - above_before, on), (rise - first_room, start)]
        model.constrain(terms, most=0, where=binds, soft=soft)
    last_room = np.minimum(np.append(unit.stop_room_mw[0], unit.stop_room_mw[:-1]), room_before)
    last_room = np.minimum(last_room, unit.ramp_down_mw) if unit.reserve_shares_ramp else last_room
    if (binds := applies & ((fall < room_before) | (is_first & (last_room < room_before)))).any():
        fall = np.where(binds, np.minimum(fall, room_before), 0)
        terms = [(1, earlier_steps), (-1, steps), (-fall, on), (fall, start), (-last_room, variables.stop)]
        model.constrain(terms, most=-above_before, where=binds, soft=soft)
    if unit.reserve_shares_ramp:
        _constrain_trajectories(model, case, variables)


def _constrain_trajectories(model: Model, case: Case, variables: UnitVariables) -> None:
    """A slow unit is still climbing some periods after a start, and already falling some before a stop.

    These rows cut off no schedule. They hold for constant limits and even periods, as pglib-uc has.
    """
    unit = variables.unit
    room, run_periods = unit.high_mw[0] - unit.low_mw[0], int(unit.min_run_hours / case.hours[0])
    lags = np.arange(min(run_periods, len(case.hours)))
    climbing = np.maximum(room - unit.start_room_mw[0] - lags * unit.ramp_up_mw[0], 0)
    falling = np.maximum(room - min(unit.stop_room_mw[0], unit.ramp_down_mw[0]) - lags * unit.ramp_down_mw[0], 0)
    starts = [(cut, shifted(variables.start, lag)) for lag, cut in enumerate(climbing) if cut]
    stops = [(cut, shifted(variables.stop, -1 - lag)) for lag, cut in enumerate(falling) if cut]
    above = [(1, variables.steps), (-room, variables.on)]
    if len(starts) > 1:
        last_period = (
            [(max(room - unit.stop_room_mw[0], 0), shifted(variables.stop, -1))] if len(starts) < run_periods else []
        )
        model.constrain([*above, *variables.held_back, *starts, *last_period], most=0)
    if len(stops) > 1:
        model.constrain([*above, *stops, *starts[: run_periods - len(stops)]], most=0)
