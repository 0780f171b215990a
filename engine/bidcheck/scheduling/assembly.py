"""Puts a run's case together from its facts."""

from dataclasses import replace
from math import inf

import numpy as np

from bidcheck.chaining.policy import Row
from bidcheck.scheduling import demand
from bidcheck.scheduling.case import SYSTEM, Case, Limit, Requirement, Trade, Unit
from bidcheck.scheduling.history import History
from bidcheck.scheduling.horizon import DAY_AHEAD, Horizon, refusal
from bidcheck.scheduling.units import Leeway, UnitBuilder


def case_for(horizon: Horizon, history: History, leeway: Leeway) -> Case:
    policy, offers = horizon.policy, horizon.entering("supply_bid")
    units = [UnitBuilder(horizon, history, leeway, party, bids).unit() for party, bids in offers.items()]
    borders = {policy.bus(row["subject"]): row for row in policy.rows("border")}
    loads = list(demand.load_trades(horizon))
    trades = [*loads, *demand.transaction_trades(horizon, history, borders, leeway.external_cuts)]
    if not units and not trades:
        raise refusal("no bid that is not rejected covers the time of this run")
    if any(trade.sink for trade in loads):
        load_mw = demand.bilateral_load(horizon)
    elif horizon.mode == DAY_AHEAD and (load_mw := demand.generation(horizon)):
        horizon.note("With no load bids, the load is the in-state generation of the fuel mix.")
    elif load_mw := demand.forecast(horizon):
        if horizon.mode == DAY_AHEAD:
            horizon.note("With no load bids, the load is the forecast.")
    elif horizon.mode == DAY_AHEAD:
        load_mw = demand.bilateral_load(horizon)
    interfaces = [_interface(horizon, row) for row in {row["party"]: row for row in policy.rows("interface")}.values()]
    if interfaces and (SYSTEM in {unit.zone for unit in units} or any(trade.sink == SYSTEM for trade in trades)):
        horizon.note("Resources with no zone are placed at the reference bus, where they load no interface.")
    requirements = {(row["party"], row["product"]): row for row in policy.rows("requirement")}
    return Case(
        horizon.labels,
        horizon.hours,
        units,
        load_mw,
        trades,
        requirements=[_requirement(horizon, row) for row in requirements.values() if not row["suspended"]],
        interfaces=interfaces,
        borders=[
            _border(horizon, history, bus, row, trades)
            for bus, row in borders.items()
            if horizon.run["schedules_externals"]
        ],
        sites=_sites(horizon, units, list(offers.values())),
        loss_factors=_loss_factors(horizon),
        violation_price=horizon.run["penalty_price"] if horizon.run["security_may_yield"] else None,
    )


def _limit(
    horizon: Horizon, name: str, factors: dict[str, float], reverse_mw: float | None, most_mw: float | None
) -> Limit:
    least, most = (np.full(len(horizon.hours), inf if mw is None else float(mw)) for mw in (reverse_mw, most_mw))
    return Limit(name, factors, -least, most)


def _interface(horizon: Horizon, row: Row) -> Limit:
    factors = {
        horizon.policy.zone(zone): factor for zone, factor in row.items_of("shift_factors.zone", "shift_factors.factor")
    }
    return _limit(horizon, row["subject"], factors, row["reverse_limit_mw"], row["limit_mw"])


def _border(horizon: Horizon, history: History, bus: str, row: Row, trades: list[Trade]) -> Limit:
    buses = {end for trade in trades for end in (trade.entry, trade.exit) if end and bus in (end, SYSTEM)}
    limit = _limit(horizon, bus, dict.fromkeys(buses, 1.0), row["export_limit_mw"], row["import_limit_mw"])
    before = [
        ((trade.entry in buses) - (trade.exit in buses)) * state.mw
        for trade in trades
        if horizon.mode == DAY_AHEAD
        and (state := history.day_ahead(horizon.policy.party(trade.name), horizon.start - 1))
    ]
    return replace(
        limit, ramp_mw=inf if row["ramp_mw"] is None else row["ramp_mw"], initial_mw=sum(before) if before else None
    )


def _loss_factors(horizon: Horizon) -> dict[str, float]:
    for row in horizon.policy.rows("zone"):
        if abs(row["loss_factor"]) >= 1:
            raise refusal("a loss factor is a share, between -1 and 1", row)
    return {horizon.policy.zone(row["subject"]): row["loss_factor"] for row in horizon.policy.rows("zone")}


def _requirement(horizon: Horizon, row: Row) -> Requirement:
    steps, mw_before, price_before = [], 0.0, inf
    for mw, stated in row.items_of("demand_curve.mw", "demand_curve.price"):
        price = inf if stated is None else stated
        if mw is None or mw < mw_before or not 0 <= price <= price_before:
            raise refusal("a demand curve has rising MW, at prices that fall but not below zero", row)
        steps.append((np.full(len(horizon.hours), mw - mw_before), price))
        mw_before, price_before = mw, price
    if not steps:
        raise refusal("the demand curve is empty", row)
    zones = frozenset(horizon.policy.zone(zone) for (zone,) in row.items_of("zones")) or horizon.policy.zones_in(
        row["subject"]
    )
    return Requirement(
        f"{row['subject']} {row['product']}", row["product"], zones, tuple(steps), bool(row["reliability_criterion"])
    )


def _sites(horizon: Horizon, units: list[Unit], offers: list[list[Row | None]]) -> list[Limit]:
    sites: dict[str, Limit] = {}
    for unit, bids in zip(units, offers, strict=True):
        if name := horizon.policy.registration(unit.name, horizon.day)["co_location"]:
            site = sites.setdefault(name.upper(), _limit(horizon, name, {}, None, None))
            site.factors[unit.name] = 1
            for period, bid in enumerate(bids):
                if bid and bid["gives_co_location"]:
                    site.most_mw[period] = bid["co_location_injection_limit_mw"] or 0
                    site.least_mw[period] = -abs(bid["co_location_withdrawal_limit_mw"] or 0)
    return list(sites.values())
