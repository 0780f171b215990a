"""What a bid asks for a given output."""

from math import inf

import numpy as np

from bidcheck.market.policy import Policy, refusal
from bidcheck.market.records import SupplyBid, Transaction


def blocks(bid: SupplyBid, low_mw: float, high_mw: float) -> list[tuple[float, float]]:
    """The MW and price of each step of the curve, as far as it lies between two outputs."""
    found, start = [], low_mw
    for mw, price in bid.curve:
        end = min(max(mw - bid.curve_offset_mw, start), high_mw)
        found.append((end - start, price))
        start = end
    return found


def energy_cost(bid: SupplyBid, from_mw: float, to_mw: float) -> float:
    """For an hour; negative if the output falls."""
    cost = sum(mw * price for mw, price in blocks(bid, min(from_mw, to_mw), max(from_mw, to_mw)))
    return cost if to_mw >= from_mw else -cost


def hourly_cost(bid: SupplyBid, output_mw: float) -> float:
    """For an hour on line: the Minimum Generation Bid and the energy above it."""
    return bid.min_gen_cost + energy_cost(bid, bid.min_gen_mw, output_mw)


def start_up_cost(policy: Policy, bid: SupplyBid, hours_off: float = inf) -> float:
    """The bid's own, or else that of the unit's curve."""
    if bid.start_up_cost is not None:
        return bid.start_up_cost
    points = [point for point in policy.commitment(bid.party).start_up_curve if None not in point] or [(0, 0)]
    return float(np.interp(hours_off, [hours for hours, _ in points], [cost for _, cost in points]))


def transaction_cost(policy: Policy, bid: Transaction) -> float:
    """For each MWh. A wheel's Decremental Bid is read like an import's: the least that it must earn to flow."""
    price = (bid.bid_price or 0) if bid.price_in_run is None else bid.price_in_run
    sign = -1 if bid.kind == "export" else 1
    if not bid.priced_against_neighbour:
        return sign * price
    border = policy.borders.get(policy.bus(bid.poi if bid.enters_new_york else bid.pow))
    if border is None or border.neighbour_price is None:
        raise refusal(f"the CTS bid {bid.subject} needs the neighbour_price of its bus, under `borders`", bid)
    return price + sign * border.neighbour_price
