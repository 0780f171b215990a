"""What a run must serve, and the loads, virtuals and transactions that it may take."""

from collections.abc import Callable, Iterable, Iterator
from itertools import groupby

import numpy as np

from bidcheck.market.bid_curves import transaction_cost
from bidcheck.market.policy import refusal
from bidcheck.market.records import FuelMix, Hourly, LoadBid, LoadForecast, MeterReading, Span, Transaction
from bidcheck.scheduling.building.horizon import DAY_AHEAD, Horizon
from bidcheck.scheduling.case import SYSTEM, Block, Floats, Trade

ByZone = dict[str, Floats]


def _zone(horizon: Horizon, name: str) -> str:
    return horizon.policy.zone_of(name, horizon.day) or SYSTEM


def load_trades(horizon: Horizon) -> Iterator[Trade]:
    for party, bids in horizon.entering(LoadBid).items():
        first, zone = next(bid for bid in bids if bid), _zone(horizon, party)
        source, sink = (zone, None) if first.sells else (None, zone)
        if (fixed := np.array([bid.fixed_mw if bid else 0.0 for bid in bids], dtype=float)).any():
            yield Trade(first.subject, source, sink, fixed, fixed, 0 * fixed)
        caps = [bid.price_caps if bid else () for bid in bids]
        for block in range(max(map(len, caps))):
            steps = [[part or 0 for part in own[block]] if block < len(own) else [0, 0] for own in caps]
            most, price = np.array(steps, dtype=float).T
            yield Trade(first.subject, source, sink, 0 * most, most, price if first.sells else -price)


def load_to_serve(horizon: Horizon) -> ByZone:
    """Apart from trades. Only the bids of physical loads take the place of the forecast; virtual ones add to it."""
    bids = (bid for own in horizon.entering(LoadBid).values() for bid in own if bid)
    if any((bid.fixed_mw or bid.price_caps) and not (bid.virtual_in_run or bid.sells) for bid in bids):
        return _bilateral_load(horizon)
    if horizon.mode != DAY_AHEAD:
        return forecast(horizon)
    generation = ((row, row.generation_mw) for row in horizon.policy.records(FuelMix))
    if load_mw := _summed(horizon, generation, lambda _: SYSTEM, "generation_mw"):  # the load net of imports
        horizon.note("With no load bids, the load is the in-state generation of the fuel mix.")
    elif load_mw := forecast(horizon):
        horizon.note("With no load bids, the load is the forecast.")
    if load_mw and any(bid and bid.virtual_in_run for own in horizon.entering(LoadBid).values() for bid in own):
        horizon.note("Virtual bids are added to that load.")
    return load_mw or _bilateral_load(horizon)


def forecast(horizon: Horizon) -> ByZone:
    """NYISO's own, or else that of the LSEs; in real time, failing both, the load that was metered."""
    policy = horizon.policy
    own = ((row, row.forecast_mw) for row in policy.records(LoadForecast))
    bid = (
        (row, row.forecast_mw) for row in policy.records(LoadBid) if not row.replaced and row.forecast_mw is not None
    )
    zonal = (row for row in policy.records(MeterReading) if policy.rules.looked_up("load_zones", row.subject, "zone"))
    return (
        _summed(horizon, own, policy.zone, "forecast_mw")
        or _summed(horizon, bid, lambda party: _zone(horizon, party), None)
        or _summed(horizon, ((row, row.actual_mw) for row in zonal), policy.zone, "actual_mw")
    )


def _summed(
    horizon: Horizon, values: Iterable[tuple[Hourly, float]], zone_of: Callable[[str], str], needed: str | None
) -> ByZone:
    """`needed` names the field, if a gap in it is an error."""
    by_party: dict[str, tuple[Hourly, list[tuple[Span, float]]]] = {}
    for row, mw in values:
        by_party.setdefault(row.party, (row, []))[1].append((row.span, mw))
    totals: ByZone = {}
    for party, (first, own) in by_party.items():
        is_missing = np.isnan(means := horizon.averaged(own))
        if is_missing.all():
            continue
        if needed and is_missing.any():
            when = horizon.labels[int(is_missing.argmax())]
            raise refusal(f"{first.subject} has no {needed} for {when}; a gap is not a zero", first)
        totals[zone_of(party)] = totals.get(zone_of(party), 0) + np.nan_to_num(means)
    return totals


def _asked_mw(bids: list[Transaction | None]) -> Floats:
    return np.array([bid.mw if bid else 0 for bid in bids], dtype=float)


def _bilateral_load(horizon: Horizon) -> ByZone:
    totals: ByZone = {}
    for bids in horizon.entering(Transaction).values():
        if first := next((bid for bid in bids if bid and bid.adds_to_load), None):
            zone = _zone(horizon, first.pow)
            totals[zone] = totals.get(zone, 0) + _asked_mw(bids)
    return totals


def transaction_trades(horizon: Horizon, may_cut: bool) -> Iterator[Trade]:
    policy = horizon.policy
    for party, bids in horizon.entering(Transaction).items():
        first, asked = next(bid for bid in bids if bid), _asked_mw(bids)
        if not first.external:  # its generator and its load are in the case already
            yield Trade(first.subject, None, None, asked, asked, 0 * asked)
            continue
        entry = policy.bus(first.poi) if first.enters_new_york else None
        exit_ = policy.bus(first.pow) if first.leaves_new_york else None
        most = np.array([(bid.mw if bid.bid_mw is None else bid.bid_mw) if bid else 0 for bid in bids], dtype=float)
        least = 0 * most
        is_held = np.array([is_decided(horizon, bid or first, period) for period, bid in enumerate(bids)])
        for period in np.flatnonzero(is_held):
            in_force = horizon.timeline.at(party, horizon.periods[period][0])
            most[period] = in_force.mw if in_force else 0
            least[period] = 0 if may_cut else most[period]
        hourly = (period for period, bid in enumerate(bids) if bid and not (bid.varies_within_hour or is_held[period]))
        yield Trade(
            first.subject,
            entry and (policy.zone_at_border(entry, first.pow, horizon.day) or SYSTEM),
            exit_ and (policy.zone_at_border(exit_, first.poi, horizon.day) or SYSTEM),
            least,
            most,
            np.array([transaction_cost(policy, bid) if bid else 0 for bid in bids], dtype=float),
            entry,
            exit_,
            tuple(tuple(periods) for _, periods in groupby(hourly, horizon.clock_hours.__getitem__)),
            tuple(_blocks(bids)),
            cut_price=is_held * float(horizon.run.penalty_price if may_cut else 0),
        )


def decided_at(horizon: Horizon, bid: Transaction | None, period: int) -> int:
    """When RTC settles a transaction's schedule for a period."""
    if bid and bid.varies_within_hour:
        return horizon.periods[period][0] - horizon.run.variable_lead
    return horizon.clock_hours[period] - horizon.run.external_lead


def is_decided(horizon: Horizon, bid: Transaction, period: int) -> bool:
    return horizon.mode != DAY_AHEAD and (
        not horizon.run.schedules_externals or decided_at(horizon, bid, period) < horizon.start
    )


def _blocks(bids: list[Transaction | None]) -> Iterator[Block]:
    lengths = [int(bid.min_run_hours) if bid and bid.all_or_nothing and bid.mw else 0 for bid in bids]
    return (Block(tuple(run), length) for length, run in groupby(range(len(bids)), lengths.__getitem__) if length)
