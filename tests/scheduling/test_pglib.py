"""A pglib-uc case that can be worked by hand."""

import random

import pytest

from bidcheck import InputError, RunOptions
from bidcheck.scheduling.solving import highs
from tests.scheduling.systems import scheduled


def thermal(low_mw, high_mw, price, **changes):
    ramps = dict.fromkeys(("ramp_up_limit", "ramp_down_limit", "ramp_startup_limit", "ramp_shutdown_limit"), high_mw)
    return {
        "must_run": 0,
        "power_output_minimum": low_mw,
        "power_output_maximum": high_mw,
        **ramps,
        "time_up_minimum": 1,
        "time_down_minimum": 1,
        "power_output_t0": low_mw,
        "unit_on_t0": 1,
        "time_up_t0": 10,
        "time_down_t0": 0,
        "startup": [{"lag": 1, "cost": 0}],
        "piecewise_production": [{"mw": mw, "cost": mw * price} for mw in (low_mw, high_mw)],
    } | changes


def case(*, base=(), peaker=(), **changes):
    """DEAR must run, at 10 MW. PEAKER is needed for 30 MW in periods 2 and 4, and stops between them."""
    off = {"unit_on_t0": 0, "power_output_t0": 0, "time_up_t0": 0, "time_down_t0": 2}
    starts = [{"lag": 1, "cost": 100}, {"lag": 3, "cost": 300}]
    return {
        "time_periods": 4,
        "demand": [100, 145, 100, 145],
        "reserves": [0] * 4,
        "thermal_generators": {
            "BASE": thermal(20, 100, 10, power_output_t0=85) | dict(base),
            "DEAR": thermal(10, 20, 100, must_run=1),
            "PEAKER": thermal(20, 50, 30, **off, startup=starts) | dict(peaker),
        },
        "renewable_generators": {"WIND": {"power_output_minimum": [0] * 4, "power_output_maximum": [5] * 4}},
    } | changes


ENERGY_COST = 4 * 1000 + 370 * 10 + 60 * 30


@pytest.mark.parametrize(
    ("changes", "peaker_mw", "cost"),
    [
        # The first start comes after three periods off, so it is cold.
        ({}, [0, 30, 0, 30], ENERGY_COST + 300 + 100),
        ({"peaker": {"time_down_t0": 1}}, [0, 30, 0, 30], ENERGY_COST + 100 + 100),
        # Each period at its minimum costs 20 MW x $20 more.
        ({"peaker": {"time_down_minimum": 2}}, [0, 30, 20, 30], ENERGY_COST + 300 + 400),
        ({"peaker": {"ramp_shutdown_limit": 25}}, [0, 30, 20, 30], ENERGY_COST + 300 + 400),
        ({"reserves": [0, 0, 30, 0]}, [0, 30, 20, 30], ENERGY_COST + 300 + 400),
        (
            {"peaker": {"unit_on_t0": 1, "power_output_t0": 20, "time_up_t0": 1, "time_up_minimum": 2}},
            [20, 30, 0, 30],
            ENERGY_COST + 400 + 100,
        ),
        # Before each peak BASE displaces the wind, for $50, and still falls 5 MW short, for $100.
        ({"base": {"ramp_up_limit": 5}}, [0, 35, 0, 35], ENERGY_COST + 400 + 2 * 150),
    ],
)
def test_the_least_cost(changes, peaker_mw, cost):
    result = scheduled(**case(**changes))
    assert (result.status, result.violations, result.objective) == ("optimal", [], cost)
    assert result.series["output MW"]["PEAKER"] == peaker_mw
    assert result.series["output MW"]["DEAR"] == [10] * 4


def test_a_unit_that_must_stay_off_line_holds_no_spinning_reserve():
    """In period 1 the others can give 125 MW, so beside 100 MW of load they are 5 MW short of the reserve."""
    result = scheduled(**case(peaker={"time_down_minimum": 3}, reserves=[30, 0, 0, 0]))
    assert result.exit_status == 1
    assert result.faults[0].startswith("the requirement reserves is short in period 1, by up to 5 MW")


def drawn_case(seed):
    draw, units = random.Random(seed), {}
    for number in range(9):
        high_mw = draw.choice([20, 55, 150, 350])
        hours = {name: draw.randint(1, 4) for name in ("time_up_minimum", "time_down_minimum")}
        start = [{"lag": 1, "cost": draw.randint(0, 8) * high_mw}]
        units[f"U{number}"] = thermal(0.4 * high_mw, high_mw, draw.randint(15, 60), **hours, startup=start)
        for point in units[f"U{number}"]["piecewise_production"]:
            point["cost"] += 5 * high_mw  # for being on line at all, which makes a fraction of a unit attractive
    capacity_mw = sum(unit["power_output_maximum"] for unit in units.values())
    demand = [round(capacity_mw * draw.uniform(0.4, 0.85)) for _ in range(8)]
    reserves = [round(0.05 * mw) for mw in demand]
    return {
        "time_periods": 8,
        "demand": demand,
        "reserves": reserves,
        "thermal_generators": units,
        "renewable_generators": {},
    }


@pytest.mark.parametrize("gap", [1e-6, 0.005])
@pytest.mark.parametrize("seed", range(5))
def test_the_search_for_large_models_is_as_near_the_least_cost_as_it_says(seed, gap, monkeypatch):
    least = scheduled("day-ahead", RunOptions(gap=1e-9), **drawn_case(seed)).objective  # by HiGHS alone
    monkeypatch.setattr(highs, "_SMALL_MODEL_INTEGERS", 1)
    result = scheduled("day-ahead", RunOptions(gap=gap), **drawn_case(seed))
    assert (result.status, result.violations) == ("optimal", [])
    assert result.gap <= gap
    assert result.objective * (1 - result.gap) - 0.5 <= least <= result.objective + 0.01


def test_the_search_for_large_models_needs_nothing_that_highspy_1_11_lacks(monkeypatch):
    monkeypatch.setattr(highs.highspy.Highs, "changeRowsBounds", None, raising=False)
    monkeypatch.setattr(highs, "_SMALL_MODEL_INTEGERS", 1)
    result = scheduled("day-ahead", RunOptions(), **drawn_case(0))
    assert (result.status, result.violations) == ("optimal", [])


def test_time_off_line_before_the_case_counts():
    result = scheduled(**case(peaker={"time_down_minimum": 4}))
    assert result.exit_status == 1
    assert result.faults[0].startswith("supply is short of the load in period 2, by up to 20 MW")


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"demand": [100]}, "time_periods = 4 values"),
        ({"peaker": {"power_output_maximum": 60}}, "from the minimum output to the maximum"),
        ({"peaker": {"startup": [{"lag": 3, "cost": 1}, {"lag": 1, "cost": 2}]}}, "hottest to coldest"),
        ({"peaker": {"ramp_up_limit": "fast"}}, "ramp_up_limit"),
        (
            {"base": {"piecewise_production": [{"mw": mw, "cost": c} for mw, c in ((20, 0), (60, 900), (100, 950))]}},
            "convex",
        ),
        (
            {"renewable_generators": {"WIND": {"power_output_minimum": [6] * 4, "power_output_maximum": [5] * 4}}},
            "must not exceed",
        ),
    ],
)
def test_a_faulty_case_is_refused(changes, cause):
    with pytest.raises(InputError, match=cause):
        scheduled(**case(**changes))


@pytest.mark.parametrize(("run", "verify", "cause"), [("rtd", False, "day-ahead"), ("day-ahead", True, "verified")])
def test_a_case_is_only_for_solving_day_ahead(run, verify, cause):
    with pytest.raises(InputError, match=cause):
        scheduled(run, RunOptions(verify=verify), **case())
