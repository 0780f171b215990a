"""Loads, virtuals and transactions: hourly levels, multi-hour blocks, and transfer and ramp limits at borders."""

import numpy as np

from bidcheck.scheduling.case import Case, Limit, Trade
from bidcheck.scheduling.model import Blame, Indices, Model, Term, shifted


def constrain(model: Model, case: Case) -> list[Indices]:
    traded = [
        model.variables(trade.most_mw, lower=trade.least_mw, cost=(trade.cost - trade.cut_price) * case.hours)
        for trade in case.trades
    ]
    for trade, mw in zip(case.trades, traded, strict=True):
        for periods in map(list, trade.level_groups):
            model.constrain([(1, mw[periods[1:]]), (-1, mw[periods[:-1]])], least=0, most=0)
        for periods in map(list, trade.blocks):
            is_taken = model.variables([1], integer=True)
            model.constrain([(1, mw[periods]), (-trade.most_mw[periods], is_taken)], least=0, most=0)
    return traded


def constrain_borders(model: Model, case: Case, traded: list[Indices]) -> dict[str, tuple[Indices, Indices]]:
    """The rows of each border's transfer limit and of its ramp limit."""
    flows = {
        border.name: [
            (factor, mw)
            for trade, mw in zip(case.trades, traded, strict=True)
            if (factor := _net_import(border, trade))
        ]
        for border in case.borders
    }
    return {
        border.name: _constrain_border(model, border, flows[border.name])
        for border in case.borders
        if flows[border.name]
    }


def injections(case: Case, traded: list[Indices], *, external_only: bool = False) -> list[tuple[str, Term]]:
    return [
        (zone, (sign, mw))
        for trade, mw in zip(case.trades, traded, strict=True)
        for zone, sign in ((trade.source, 1), (trade.sink, -1))
        if zone and (trade.is_external or not external_only)
    ]


def _net_import(border: Limit, trade: Trade) -> float:
    return border.factors.get(trade.entry or "", 0) - border.factors.get(trade.exit or "", 0)


def _constrain_border(model: Model, border: Limit, flows: list[tuple[float, Indices]]) -> tuple[Indices, Indices]:
    blame = Blame(f"imports at {border.name} are over the limit", f"exports at {border.name} are over the limit", 2)
    limits = model.constrain(flows, least=border.least_mw, most=border.most_mw, blame=blame)
    is_first = np.arange(len(border.most_mw)) == 0
    before = is_first * (border.initial_mw or 0)
    too_fast = f"interchange at {border.name} changes by more than its ramp limit"
    return limits, model.constrain(
        [*flows, *((-factor, shifted(mw, 1)) for factor, mw in flows)],
        least=before - border.ramp_mw,
        most=before + border.ramp_mw,
        where=~is_first | (border.initial_mw is not None),
        blame=Blame(too_fast, too_fast, 2),
    )
