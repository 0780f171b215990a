"""The energy level of ISO-Managed storage, which must also back its reserves."""

import numpy as np

from bidcheck.market.records import REGULATION
from bidcheck.scheduling.case import Case
from bidcheck.scheduling.solving.formulation.variables import UnitVariables
from bidcheck.scheduling.solving.model import Firmness, Model, SoftLimit, Term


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
    tiled = np.tile(withdrawn[:, None], len(case.hours))

    def gained(lag: int) -> list[Term]:
        """The energy stored by the end of each period, or, with a lag of one, by its beginning."""
        hours = np.triu(np.ones((len(case.hours),) * 2), lag) * case.hours[:, None]
        return [(hours * storage.efficiency, tiled), (-hours, injected[:, None])]

    over, under = (f"{unit.name} is {side} Storage Limit" for side in ("over its Upper", "under its Lower"))
    least, most = storage.lower_mwh - storage.level_mwh, storage.upper_mwh - storage.level_mwh
    model.constrain(gained(0), least=least, most=most, soft=SoftLimit(unit.name, over, under, Firmness.UNIT, "MWh"))
    backing = [
        (-storage.reserve_backing_hours, held) for name, held in variables.services.items() if name != REGULATION
    ]
    soft = SoftLimit(unit.name, "", f"{unit.name} has no energy to back a reserve", Firmness.UNIT, "MWh")
    for lag in (0, 1) if backing else ():
        model.constrain([*gained(lag), *backing], least=np.minimum(least, 0 if lag else np.inf), soft=soft)
