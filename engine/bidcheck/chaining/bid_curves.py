"""What a supply bid asks for a given output. The same sums serve in floats and in Decimals."""

from typing import Any

from bidcheck.chaining.policy import Policy, Row


def blocks(bid: Row, low_mw: Any, high_mw: Any) -> list[tuple[Any, Any]]:
    """The MW and price of each step of the curve, as far as it lies between two outputs."""
    found, start = [], low_mw
    for mw, price in bid.items_of("curve.mw", "curve.price"):
        end = min(max(mw - (bid["curve_offset_mw"] or 0), start), high_mw)
        found.append((end - start, price))
        start = end
    return found


def energy_cost(bid: Row, from_mw: Any, to_mw: Any) -> Any:
    """For an hour; negative if the output falls."""
    cost = sum(mw * price for mw, price in blocks(bid, min(from_mw, to_mw), max(from_mw, to_mw)))
    return cost if to_mw >= from_mw else -cost


def hourly_cost(bid: Row, output_mw: Any) -> Any:
    """For an hour on line: the Minimum Generation Bid and the energy above it."""
    return (bid["min_gen_cost"] or 0) + energy_cost(bid, bid["min_gen_mw"] or 0, output_mw)


def start_up_cost(policy: Policy, bid: Row) -> Any:
    """The bid's own, or else the coldest on the unit's curve."""
    if bid["start_up_cost"] is not None:
        return bid["start_up_cost"]
    return max((cost for (cost,) in policy.commitment(bid["party"]).items_of("start_up_curve.cost")), default=0)
