"""The energy level of ISO-Managed storage."""

import numpy as np

from bidcheck.scheduling.case import Case
from bidcheck.scheduling.formulation.variables import UnitVariables
from bidcheck.scheduling.model import Blame, Model


def constrain(model: Model, case: Case, variables: UnitVariables) -> None:
    unit, storage = variables.unit, variables.unit.storage
    if storage is None:
        return
    most_in, most_out = np.maximum(-unit.low_mw, 0), np.maximum(unit.high_mw, 0)
    withdrawn, injected = model.variables(most_in), model.variables(most_out)
    model.constrain([*variables.output, (-1, injected), (1, withdrawn)], least=0, most=0)
    if storage.efficiency < 1:  # at a negative price it would otherwise do both at once, to burn energy
        is_withdrawing = model.variables(np.ones(len(case.hours)), integer=True)
        model.constrain([(1, withdrawn), (-most_in, is_withdrawing)], most=0)
        model.constrain([(1, injected), (most_out, is_withdrawing)], most=most_out)
    hours_so_far = np.triu(np.ones((len(case.hours),) * 2)) * case.hours[:, None]
    model.constrain(
        [
            (hours_so_far * storage.efficiency, np.tile(withdrawn[:, None], len(case.hours))),
            (-hours_so_far, injected[:, None]),
        ],
        least=storage.lower_mwh - storage.level_mwh,
        most=storage.upper_mwh - storage.level_mwh,
        blame=Blame(
            f"{unit.name} is over its Upper Storage Limit", f"{unit.name} is under its Lower Storage Limit", 100, "MWh"
        ),
    )
