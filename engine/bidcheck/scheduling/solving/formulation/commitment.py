"""Starts and stops, minimum run and down times, and stops per day."""

import numpy as np

from bidcheck.scheduling.case import Case
from bidcheck.scheduling.solving.formulation.variables import UnitVariables
from bidcheck.scheduling.solving.model import ABSENT, Firmness, Indices, Model, SoftLimit, shifted


def constrain(model: Model, case: Case, variables: UnitVariables) -> None:
    unit, on, start, stop = variables.unit, variables.on, variables.start, variables.stop
    is_first = np.arange(len(on)) == 0
    was_on = is_first * bool(unit.initial and unit.initial.online)
    change = [(1, on), (-1, shifted(on, 1)), (-1, start), (1, stop)]
    model.constrain(change, least=was_on, most=was_on, where=~is_first | (unit.initial is not None))
    if (start == ABSENT).all() and (stop == ABSENT).all():
        return

    def soft(what: str) -> SoftLimit:
        return SoftLimit(unit.name, f"{unit.name} cannot keep its {what}", "", Firmness.COMMITMENT, unit="")

    model.constrain([(1, _within(case, start, unit.min_run_hours)), (-1, on)], most=0, soft=soft("minimum run time"))
    model.constrain([(1, _within(case, stop, unit.min_down_hours)), (1, on)], most=1, soft=soft("minimum down time"))
    if unit.max_stops < len(on) / 2:
        chosen_stops = np.where(unit.available, stop, ABSENT)  # bidding oneself off is not a stop
        model.constrain([(1, chosen_stops[:, None])], most=unit.max_stops, soft=soft("limit on stops"))


def _within(case: Case, events: Indices, hours: float) -> Indices:
    """For each period, the events so recent that they still bind it."""
    began = np.cumsum(case.hours) - case.hours
    ago = began[None, :] - began[:, None]
    return np.where((ago >= 0) & (ago < max(hours - 1e-9, 1e-9)), events[:, None], ABSENT)
