"""Equal bids share pro rata: of all the least-cost schedules, the one that fills tied steps most evenly."""

from collections import defaultdict

import numpy as np

from bidcheck.scheduling.case import Floats
from bidcheck.scheduling.solving.highs import Solver, Vertex
from bidcheck.scheduling.solving.model import ABSENT, Indices, Model

_TIED = 1e-6
_NEIGHBOURS = 20  # compared with each step, which keeps a large tie from growing as its square


def shared(model: Model, solver: Solver, vertex: Vertex, idle: Indices) -> Floats:
    """`idle` are the steps of units that are off line."""
    lower, upper, costs, _ = model.columns()
    width = upper - lower
    is_free = (np.abs(vertex.reduced_costs) < _TIED) & (width > _TIED) & np.isfinite(width)
    is_free[idle[idle != ABSENT]] = False
    ties: dict[tuple[int, float], list[int]] = defaultdict(list)
    for steps in model.bid_steps:
        for place in zip(*np.nonzero((steps != ABSENT) & is_free[steps]), strict=True):
            ties[int(place[-1]), round(costs[steps[place]], 6)].append(steps[place])
    pairs = [
        (one, other)
        for tie in ties.values()
        if np.ptp((vertex.values[tie] - lower[tie]) / width[tie]) > _TIED
        for place, one in enumerate(tie)
        for other in tie[place + 1 : place + 1 + _NEIGHBOURS]
    ]
    return solver.evened(vertex, *np.array(pairs).T) if pairs else vertex.values
