"""Puts a run's case together from its facts."""

from dataclasses import replace
from math import floor, inf

import numpy as np

from bidcheck.market import records
from bidcheck.market.policy import refusal
from bidcheck.scheduling.building import demand
from bidcheck.scheduling.building.horizon import DAY_AHEAD, Horizon
from bidcheck.scheduling.building.units import Fallbacks, UnitBuilder
from bidcheck.scheduling.case import SYSTEM, Case, Limit, Requirement, Trade, Unit


def case_for(horizon: Horizon, fallbacks: Fallbacks) -> Case:
    policy, run, units = horizon.policy, horizon.run, units_for(horizon, fallbacks)
    trades = [*demand.load_trades(horizon), *demand.transaction_trades(horizon, fallbacks.external_cuts)]
    if not units and not trades:
        raise refusal("no bid that is not rejected covers the time of this run")
    load_mw = demand.load_to_serve(horizon)
    interfaces = [
        _interface(horizon, row) for row in {row.party: row for row in policy.records(records.Interface)}.values()
    ]
    if interfaces and (SYSTEM in {unit.zone for unit in units} or any(trade.sink == SYSTEM for trade in trades)):
        horizon.note("Resources with no zone are placed at the reference bus, where they load no interface.")
    requirements = {(row.party, row.product): row for row in policy.records(records.Requirement)}
    return Case(
        horizon.labels,
        horizon.hours,
        units,
        load_mw,
        trades,
        requirements=[_requirement(horizon, row) for row in requirements.values() if not row.suspended],
        interfaces=interfaces,
        borders=[_border(horizon, bus, row, trades) for bus, row in policy.borders.items() if run.schedules_externals],
        sites=sites_for(horizon, units),
        loss_factors=_loss_factors(horizon),
        shortage_price=run.penalty_price if run.in_real_time else 0,
        binding_periods=None if run.binding_steps is None else int(run.binding_steps),
    )


def units_for(horizon: Horizon, fallbacks: Fallbacks) -> list[Unit]:
    offers = horizon.entering(records.SupplyBid)
    return [UnitBuilder(horizon, fallbacks, party, bids).unit() for party, bids in offers.items()]


def _limit(
    horizon: Horizon, name: str, factors: dict[str, float], reverse_mw: float | None, most_mw: float | None
) -> Limit:
    least, most = (np.full(len(horizon.hours), inf if mw is None else float(mw)) for mw in (reverse_mw, most_mw))
    return Limit(name, factors, -least, most)


def _interface(horizon: Horizon, row: records.Interface) -> Limit:
    if row.margin_in_run_mw < 0:
        raise refusal("a constraint reliability margin is not negative", row)
    factors = {horizon.policy.zone(zone): factor for zone, factor in row.shift_factors}
    step_mw = [floor(float(share) * row.margin_in_run_mw + 0.5) for share in row.relief_shares.split()]
    prices = [float(price) for price in row.relief_prices.split()] or [horizon.run.penalty_price]
    if len(prices) != len(step_mw) + 1:
        raise refusal("a transmission demand curve has one price more than it has shares of the margin", row)
    limit = _limit(horizon, row.subject, factors, row.reverse_limit_mw, row.limit_mw)
    relief = tuple(zip([*step_mw, inf], prices, strict=True))
    return replace(limit, facility=(row.facility or row.subject).upper(), relief=relief)


def _border(horizon: Horizon, bus: str, row: records.Border, trades: list[Trade]) -> Limit:
    buses = {end for trade in trades for end in (trade.entry, trade.exit) if end and bus in (end, SYSTEM)}
    limit = _limit(horizon, bus, dict.fromkeys(buses, 1.0), row.export_limit_mw, row.import_limit_mw)
    before = [
        ((trade.entry in buses) - (trade.exit in buses)) * entry.mw
        for trade in trades
        if horizon.mode == DAY_AHEAD
        and (entry := horizon.timeline.at(horizon.policy.party(trade.name), horizon.start - 1))
    ]
    return replace(
        limit, ramp_mw=inf if row.ramp_mw is None else row.ramp_mw, initial_mw=sum(before) if before else None
    )


def _loss_factors(horizon: Horizon) -> dict[str, float]:
    zones = horizon.policy.records(records.Zone)
    for row in zones:
        if abs(row.loss_factor) >= 1:
            raise refusal("a loss factor is a share, between -1 and 1", row)
    return {horizon.policy.zone(row.subject): row.loss_factor for row in zones}


def _requirement(horizon: Horizon, row: records.Requirement) -> Requirement:
    steps, mw_before, price_before = [], 0.0, inf
    for mw, stated in row.demand_curve:
        price = inf if stated is None else stated
        if mw is None or mw < mw_before or not 0 <= price <= price_before:
            raise refusal("a demand curve has rising MW, at prices that fall but not below zero", row)
        steps.append((np.full(len(horizon.hours), mw - mw_before), price))
        mw_before, price_before = mw, price
    if not steps:
        raise refusal("the demand curve is empty", row)
    zones = frozenset(map(horizon.policy.zone, row.zones)) or horizon.policy.zones_in(row.subject)
    return Requirement(f"{row.subject} {row.product}", row.product, zones, tuple(steps), row.reliability_criterion)


def sites_for(horizon: Horizon, units: list[Unit]) -> list[Limit]:
    sites: dict[str, Limit] = {}
    for unit, bids in zip(units, horizon.entering(records.SupplyBid).values(), strict=True):
        if name := horizon.policy.registration(unit.name, horizon.day).co_location:
            site = sites.setdefault(name.upper(), _limit(horizon, name, {}, None, None))
            site.factors[unit.name] = 1
            for period, bid in enumerate(bids):
                if bid and bid.gives_co_location:
                    site.most_mw[period] = bid.co_location_injection_limit_mw
                    site.least_mw[period] = -abs(bid.co_location_withdrawal_limit_mw)
    return list(sites.values())
