"""Loads, virtuals and transactions: hourly levels, multi-hour blocks, and transfer and ramp limits at borders."""

import numpy as np

from bidcheck.scheduling.case import Block, Case, Floats, Limit, Trade
from bidcheck.scheduling.solving.model import Firmness, Indices, Model, SoftLimit, Term, shifted


def constrain(model: Model, case: Case) -> list[Indices]:
    traded = [
        model.variables(trade.most_mw, lower=trade.least_mw, cost=(trade.cost - trade.cut_price) * case.hours)
        for trade in case.trades
    ]
    for trade, mw in zip(case.trades, traded, strict=True):
        for periods in map(list, trade.level_groups):
            model.constrain([(1, mw[periods[1:]]), (-1, mw[periods[:-1]])], least=0, most=0)
        for block in trade.blocks:
            _constrain_block(model, block, mw[list(block.periods)], trade.most_mw[list(block.periods)])
        if not trade.blocks:
            model.bid_steps.append(mw)
    return traded


def _constrain_block(model: Model, block: Block, mw: Indices, full_mw: Floats) -> None:
    """It may start in any hour that leaves room for its minimum run."""
    count, least = len(mw), min(block.min_run_periods, len(mw))
    taken = model.variables(np.ones(count), integer=True)
    starts = model.variables(np.arange(count) <= count - least)
    model.constrain([(1, mw), (-full_mw, taken)], least=0, most=0)
    model.constrain([(1, taken), (-1, shifted(taken, 1)), (-1, starts)], most=0)
    model.constrain([(-1, taken), *((1, shifted(starts, lag)) for lag in range(least))], most=0)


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
    imports, exports = (f"{way} at {border.name} are over the limit" for way in ("imports", "exports"))
    soft = SoftLimit(border.name, imports, exports, Firmness.INTERCHANGE)
    limits = model.constrain(flows, least=border.least_mw, most=border.most_mw, soft=soft)
    is_first = np.arange(len(border.most_mw)) == 0
    before = is_first * (border.initial_mw or 0)
    too_fast = f"interchange at {border.name} changes by more than its ramp limit"
    return limits, model.constrain(
        [*flows, *((-factor, shifted(mw, 1)) for factor, mw in flows)],
        least=before - border.ramp_mw,
        most=before + border.ramp_mw,
        where=~is_first | (border.initial_mw is not None),
        soft=SoftLimit(border.name, too_fast, too_fast, Firmness.INTERCHANGE),
    )
