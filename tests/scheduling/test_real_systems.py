"""Whole days on real data: a research model of New York's grid, and NYISO's masked bids."""

import csv
from collections import Counter
from datetime import date

import numpy as np
import pytest

import bidcheck
from tests.support import REAL_BIDS, data, document

DAY = "2019-12-02"
NEW_YORK = list("ABCDEFGHIJK")


def grid(name):
    with data(f"ny-grid/{name}_prop.csv").open(newline="") as file:
        return list(csv.DictReader(file))


def interfaces():
    """Shift factors from the DC power flow, for an injection spread over a zone's buses like its load."""
    buses, branches = grid("bus"), grid("branch")
    incidence = np.array(
        [[(bus["BUS_I"] == line["F_BUS"]) - (bus["BUS_I"] == line["T_BUS"]) for bus in buses] for line in branches]
    )
    admittance = incidence / np.array([[float(line["BR_X"])] for line in branches])
    flows = admittance @ np.linalg.pinv(incidence.T @ admittance)
    shares = {
        zone: np.array([(bus["BUS_ZONE"] == zone) * max(float(bus["PD"]), 1) for bus in buses]) for zone in NEW_YORK
    }
    for limit in grid("if_lims"):
        if limit["FROM_ZONE"] in NEW_YORK:
            flow = sum(
                int(part["BR_DIR"]) * flows[int(part["BR_IDX"])]
                for part in grid("if_map")
                if part["IF_I"] == limit["IF_I"]
            )
            yield {
                "name": f"{limit['FROM_ZONE']} to {limit['TO_ZONE']}",
                "limit_mw": float(limit["IF_MAX"]),
                "reverse_limit_mw": -float(limit["IF_MIN"]),
                "shift_factors": {zone: round(flow @ share / share.sum(), 4) for zone, share in shares.items()},
            }


def units():
    """The registration, commitment parameters and bid of each unit in New York."""
    for number, (unit, cost) in enumerate(zip(grid("gen"), grid("gencost"), strict=True)):
        if unit["GEN_ZONE"] in NEW_YORK and unit["UNIT_TYPE"] != "Import":
            name, low, high = f"UNIT_{number}", round(float(unit["PMIN"]), 1), round(float(unit["PMAX"]), 1)
            price, rate = round(float(cost["COST_1"]), 2), round(max(float(unit["RAMP_AGC"]), high / 90, 0.1), 2)
            bid = {
                "resource": name,
                "market": "DA",
                "day": DAY,
                "submitted_at": "2019-12-01 04:00",
                "mode": "ISO-Committed Flexible",
            }
            bid |= {"uol_n": high, "uol_e": high, "min_gen_mw": low, "curve": [[high, price]]}
            bid |= {
                "min_gen_cost": round(low and float(cost["COST_0"]) + low * price, 2),
                "start_up_cost": round(float(cost["STARTUP"])),
            }
            times = {
                f"min_{ours}_hours": float(unit[f"MIN_{theirs}_TIME"])
                for ours, theirs in (("run", "UP"), ("down", "DOWN"))
            }
            times["min_run_hours"] = min(times["min_run_hours"], 24)  # NYISO takes no more (User's Guide 7.3.1)
            yield (
                {"name": name, "zone": unit["GEN_ZONE"], "normal_response_rates": [rate]},
                {"resource": name} | times,
                bid,
            )


def test_a_day_of_the_research_grid_solves_with_a_binding_interface():
    resources, commitments, bids = map(list, zip(*units(), strict=True))
    limits = list(interfaces())
    system = document(resources=resources, commitment_parameters=commitments, supply_bids=bids, interfaces=limits)
    schedule = bidcheck.schedule(
        "day-ahead", [system, data("market/20191201isolf_csv.zip")], bidcheck.RunOptions(gap=0.005)
    )
    assert (schedule.status, schedule.violations, schedule.left_out) == ("optimal", [], [])
    flows, prices = schedule.series["interface flow MW"], schedule.series["LBMP"]
    binding = [
        hour
        for limit in limits
        for hour, mw in enumerate(flows[limit["name"]])
        if mw in (pytest.approx(limit["limit_mw"]), pytest.approx(-limit["reverse_limit_mw"]))
    ]
    assert binding
    assert {hour for hour in range(24) if len({zone[hour] for zone in prices.values()}) > 1} <= set(binding)
    assert any(prices["K"][hour] > prices["A"][hour] + 1 for hour in binding)


@pytest.mark.slow
def test_a_real_day_of_masked_bids_meets_the_states_generation():
    inputs = [data(REAL_BIDS), data("market/20191201rtfuelmix_csv.zip")]
    schedule = bidcheck.schedule("day-ahead", inputs, bidcheck.RunOptions(day=date.fromisoformat(DAY), gap=0.005))
    assert (schedule.status, schedule.violations, schedule.left_out) == ("optimal", [], [])
    totals = Counter()
    for record in schedule.facts["day_ahead_schedules"]:
        totals[str(record["hours"])] += record["energy_mw"]
    assert totals["12"] == pytest.approx(17_266.75, abs=1)  # the mean of the fuel mix's twelve readings in that hour
