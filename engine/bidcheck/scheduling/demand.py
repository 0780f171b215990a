"""What a run must serve, and the loads, virtuals and transactions that it may take."""

from collections.abc import Callable, Iterator
from itertools import groupby

import numpy as np

from bidcheck.chaining.policy import Row, by_party
from bidcheck.scheduling.case import SYSTEM, Floats, Trade
from bidcheck.scheduling.history import History
from bidcheck.scheduling.horizon import DAY_AHEAD, Horizon, refusal

ByZone = dict[str, Floats]


def _values(bids: list[Row | None], name: str) -> Floats:
    return np.array([(bid[name] or 0) if bid else 0 for bid in bids], dtype=float)


def _zone(horizon: Horizon, name: str) -> str:
    return horizon.policy.zone_of(name, horizon.day) or SYSTEM


def load_trades(horizon: Horizon) -> Iterator[Trade]:
    for party, bids in horizon.entering("load_bid").items():
        first, zone = next(bid for bid in bids if bid), _zone(horizon, party)
        source, sink = (zone, None) if first["sells"] else (None, zone)
        if (fixed := _values(bids, "fixed_mw")).any():
            yield Trade(first["subject"], source, sink, fixed, fixed, 0 * fixed)
        for block in range(max(len(bid.items_of("price_caps.mw")) for bid in bids if bid)):
            most, price = (_values(bids, f"price_caps.{part}#{block}") for part in ("mw", "price"))
            yield Trade(first["subject"], source, sink, 0 * most, most, price if first["sells"] else -price)


def forecast(horizon: Horizon) -> ByZone:
    """NYISO's own, or else that of the LSEs; in real time, failing both, the load that was metered."""
    policy = horizon.policy
    standing = [row for row in policy.rows("load_bid") if not row["replaced"] and row["forecast_mw"] is not None]
    metered = [
        row for row in policy.rows("meter_reading") if policy.rules.looked_up("load_zones", row["subject"], "zone")
    ]
    sources = [
        (policy.rows("load_forecast"), "forecast_mw", policy.zone),
        (standing, "forecast_mw", lambda party: _zone(horizon, party)),
        (metered, "actual_mw", policy.zone),
    ]
    for rows, field, zone_of in sources:
        if found := _summed(horizon, rows, field, zone_of, is_whole=rows is not standing):
            return found
    return {}


def generation(horizon: Horizon) -> ByZone:
    """In-state generation from the fuel mix: the load net of imports, for bids that come without any."""
    return _summed(horizon, horizon.policy.rows("fuel_mix"), "generation_mw", lambda _: SYSTEM, is_whole=True)


def _summed(horizon: Horizon, rows: list[Row], field: str, zone_of: Callable[[str], str], is_whole: bool) -> ByZone:
    totals: ByZone = {}
    for party, own in by_party(rows).items():
        is_missing = np.isnan(values := horizon.averaged(own, field))
        if is_missing.all():
            continue
        if is_whole and is_missing.any():
            raise refusal(
                f"{own[0]['subject']} has no {field} for {horizon.labels[int(is_missing.argmax())]}; a gap is not a zero",
                own[0],
            )
        totals[zone_of(party)] = totals.get(zone_of(party), 0) + np.nan_to_num(values)
    return totals


def bilateral_load(horizon: Horizon) -> ByZone:
    totals: ByZone = {}
    for bids in horizon.entering("transaction").values():
        if first := next((bid for bid in bids if bid and bid["adds_to_load"]), None):
            zone = _zone(horizon, first["pow"])
            totals[zone] = totals.get(zone, 0) + _values(bids, "mw")
    return totals


def transaction_trades(horizon: Horizon, history: History, borders: dict[str, Row], may_cut: bool) -> Iterator[Trade]:
    for party, bids in horizon.entering("transaction").items():
        first, asked = next(bid for bid in bids if bid), _values(bids, "mw")
        if not first["external"]:  # its generator and its load are in the case already
            yield Trade(first["subject"], None, None, asked, asked, 0 * asked)
            continue
        entry, exit_ = (horizon.policy.bus(first[end]) if first[crosses] else None for end, crosses in _ENDS)
        most = np.array(
            [bid["bid.mw"] if bid and bid["bid.mw"] is not None else mw for bid, mw in zip(bids, asked, strict=True)],
            dtype=float,
        )
        cost = np.array(
            [transaction_cost(bid, borders.get(entry or exit_ or "", Row())) if bid else 0 for bid in bids], dtype=float
        )
        least, is_held = (
            0 * most,
            np.array([is_decided(horizon, bid or first, period) for period, bid in enumerate(bids)]),
        )
        for period in np.flatnonzero(is_held):
            most[period] = history.binding_mw(party, horizon.periods[period][0])
            least[period] = 0 if may_cut else most[period]
        zones = (
            bus
            and (
                horizon.policy.zone(zone)
                if (zone := borders.get(bus, Row())["zone"])
                else _zone(horizon, first[inside])
            )
            for bus, inside in ((entry, "pow"), (exit_, "poi"))
        )
        hourly = (
            period for period, bid in enumerate(bids) if bid and not (bid["varies_within_hour"] or is_held[period])
        )
        groups = tuple(tuple(periods) for _, periods in groupby(hourly, horizon.clock_hours.__getitem__))
        yield Trade(
            first["subject"],
            next(zones),
            next(zones),
            least,
            most,
            cost,
            entry,
            exit_,
            groups,
            tuple(_blocks(bids)),
            cut_price=is_held * float(horizon.run["penalty_price"] if may_cut else 0),
        )


_ENDS = (("poi", "enters_new_york"), ("pow", "leaves_new_york"))


def decided_at(horizon: Horizon, bid: Row, period: int) -> int:
    """When RTC settles a transaction's schedule for a period."""
    if bid["varies_within_hour"]:
        return int(horizon.periods[period][0] - horizon.run["variable_lead"])
    return int(horizon.clock_hours[period] - horizon.run["external_lead"])


def is_decided(horizon: Horizon, bid: Row, period: int) -> bool:
    return horizon.mode != DAY_AHEAD and (
        not horizon.run["schedules_externals"] or decided_at(horizon, bid, period) < horizon.start
    )


def transaction_cost(bid: Row, border: Row) -> float:
    """A wheel's Decremental Bid is read like an import's: the least that it must earn to flow."""
    price, is_export = bid.get("price_in_run", bid["bid.price"] or 0), bid["kind"] == "export"
    if not bid["priced_against_neighbour"]:
        return float(-price if is_export else price)
    if border["neighbour_price"] is None:
        raise refusal(f"the CTS bid {bid['subject']} needs the neighbour_price of its bus, under `borders`", bid)
    return float(price + (-border["neighbour_price"] if is_export else border["neighbour_price"]))


def _blocks(bids: list[Row | None]) -> Iterator[tuple[int, ...]]:
    """Consecutive hours, cut into lengths of the minimum run time; the last takes in any hours left over."""
    for length, run in groupby(
        range(len(bids)),
        lambda period: int(bid["min_run_hours"] or 0) if (bid := bids[period]) and bid["all_or_nothing"] else 0,
    ):
        periods = list(run)
        starts = range(0, max(len(periods) - length, 0) + 1, length) if length else range(0)
        yield from (tuple(periods[start : None if start == starts[-1] else start + length]) for start in starts)
