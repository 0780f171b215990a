"""Upper limits on output and on each step of the curve, lowered just after a start and just before a stop."""

import numpy as np

from bidcheck.scheduling.case import Case, Floats
from bidcheck.scheduling.solving.formulation.variables import UnitVariables
from bidcheck.scheduling.solving.model import ABSENT, Firmness, Model, SoftLimit, Term, shifted


def constrain(model: Model, case: Case, variables: UnitVariables) -> None:
    unit = variables.unit
    room = unit.high_mw - unit.low_mw
    start_cut, stop_cut = np.maximum(room - unit.start_room_mw, 0), np.maximum(room - unit.stop_room_mw, 0)
    above = [(1, variables.steps), *variables.held_back]
    if variables.held_back and unit.reserve_shares_ramp:
        _limit(model, case, variables, above, room, start_cut, stop_cut)
    elif variables.held_back:
        model.constrain([*above, (-room, variables.on)], most=0)
    below = np.cumsum(unit.step_mw, axis=0) - unit.step_mw
    for step, width, start in zip(variables.steps, unit.step_mw, below, strict=True):
        cuts = (np.clip(start + width - limit, 0, width) for limit in (unit.start_room_mw, unit.stop_room_mw))
        _limit(model, case, variables, [(1, step)], width, *cuts)


def _limit(
    model: Model,
    case: Case,
    variables: UnitVariables,
    terms: list[Term],
    room: Floats,
    start_cut: Floats,
    stop_cut: Floats,
) -> None:
    def row(at_start: Floats, at_stop: Floats, where: object = True) -> None:
        cuts = [(at_start, variables.start), (at_stop, shifted(variables.stop, -1))]
        model.constrain(
            [*terms, (-room, variables.on), *cuts], most=0, where=(room > 0) & (variables.on != ABSENT) & where
        )

    if variables.unit.min_run_hours > case.hours.max():
        row(start_cut, stop_cut)
    else:  # one period may be both the first and the last, and then only the larger cut counts
        row(start_cut, np.maximum(stop_cut - start_cut, 0))
        row(np.maximum(start_cut - stop_cut, 0), stop_cut, (start_cut > 0) & (stop_cut > 0))


def constrain_sites(model: Model, case: Case, units: list[UnitVariables]) -> None:
    for site in case.sites:
        terms = [term for variables in units if variables.unit.name in site.factors for term in variables.output]
        soft = SoftLimit(
            site.name,
            f"the site {site.name} is over its injection limit",
            f"the site {site.name} is over its withdrawal limit",
            Firmness.SITE,
        )
        model.constrain(terms, least=site.least_mw, most=site.most_mw, soft=soft)
