"""With no losses, the market keeps the congestion rent and nothing else."""

from decimal import Decimal
from itertools import accumulate, pairwise

from hypothesis import example, given, settings
from hypothesis import strategies as st

from bidcheck.scheduling.api import RunOptions, schedule
from bidcheck.scheduling.writing import to_json
from bidcheck.settlement.api import settle
from tests.support import bid, document, text

CHAIN = {"A": "WEST", "F": "CAPITL", "J": "N.Y.C."}
HOUR = {"day": "2027-07-20", "hours": 14}


def three(values):
    return st.tuples(values, values, values)


def chain(prices, loads, limits):
    """Three zones in a row. Each has a load, and a unit that could serve it alone."""
    commitment = {"min_gen_mw": 0, "min_gen_cost": 0, "start_up_cost": 0, "reserve_prices": None}
    return document(
        resources=[
            {"name": f"{kind} {zone}", "kind": kind, "zone": zone} for zone in CHAIN for kind in ("generator", "load")
        ],
        supply_bids=[
            bid(resource=f"generator {zone}", curve=[[40, price], [100, price + 7]], **commitment)
            for zone, price in zip(CHAIN, prices, strict=True)
        ],
        load_bids=[
            {"bus": f"load {zone}", **HOUR, "forecast_mw": mw, "fixed_mw": mw}
            for zone, mw in zip(CHAIN, loads, strict=True)
        ],
        interfaces=[
            {"name": "into " + "".join(beyond), "limit_mw": mw, "reverse_limit_mw": mw, "shift_factors": beyond}
            for beyond, mw in zip(({"F": -1, "J": -1}, {"J": -1}), limits, strict=True)
        ],
    )


@settings(max_examples=15)
@given(three(st.integers(-20, 90)), three(st.integers(1, 90)), st.tuples(st.integers(1, 60), st.integers(1, 60)))
@example((10, 30, 80), (20, 50, 70), (30, 25))
def test_what_loads_pay_less_what_suppliers_receive_is_the_congestion_rent(prices, loads, limits):
    case = chain(prices, loads, limits)
    result = schedule("day-ahead", [case], RunOptions(gap=0))
    assert (result.status, result.exit_status) == ("optimal", 0)
    statement = settle([case, text(to_json(result), "schedule.json")])

    posted = {row["location"]: row for row in result.facts["prices"] if row["hours"] == 14}
    congestion = [Decimal(str(posted[name]["congestion"])) for name in CHAIN.values()]
    mw = {row["resource"]: row["energy_mw"] for row in result.facts["day_ahead_schedules"] if row["hours"] == 14}
    flows = list(accumulate(mw[f"generator {zone}"] - load for zone, load in zip(CHAIN, loads, strict=True)))
    # A price differs across an interface only at its limit, so the rent needs no schedule.
    rent = sum(limit * abs(after - before) for limit, (before, after) in zip(limits, pairwise(congestion), strict=True))
    paid, received = (
        sum(line.amount for line in statement.lines if line.party.startswith(kind)) for kind in ("load", "generator")
    )
    assert -paid - received == rent == -statement.total()
    assert flows[2] == 0
    assert all(abs(flow) <= limit for flow, limit in zip(flows, limits, strict=False))


def test_the_rent_of_a_case_worked_by_hand():
    # A sends its 30 MW at $17, F makes 45 MW at $37, and J the last 45 MW at $87.
    case = chain((10, 30, 80), (20, 50, 70), (30, 25))
    result = schedule("day-ahead", [case], RunOptions(gap=0))
    assert settle([case, text(to_json(result), "schedule.json")]).total() == -(30 * 20 + 25 * 50)
