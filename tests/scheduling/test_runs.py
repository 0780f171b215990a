"""Runs that fail or are stopped, and runs that follow one another."""

from dataclasses import replace

import pytest

import bidcheck
from bidcheck import RunOptions
from bidcheck.scheduling import writing
from bidcheck.scheduling.solving import highs
from tests.scheduling.systems import DAY, NEW_YORK, battery, forecast, imported, offer, scheduled, self_committed
from tests.support import document, text

STORAGE = {"name": "BATTERY", "kind": "storage", "roundtrip_efficiency": 0.8}


@pytest.mark.parametrize(
    ("sections", "fault"),
    [
        (
            {"load_forecasts": [forecast(100), forecast(530, "14-15")]},
            "supply is short of the load in hour 14 to hour 15, by up to 30 MW; units offer 500 MW in hour 14",
        ),
        (
            {"supply_bids": [self_committed(mw=90)], "load_forecasts": [forecast(100), forecast(70, 3)]},
            "supply that cannot be turned down exceeds the load in hour 3, by up to 20 MW; BASE must give 90 MW",
        ),
        (
            {"interfaces": [{"name": "Into the City", "limit_mw": 60, "shift_factors": {"J": -1}}]},
            "the interface Into the City is overloaded by the load in hour 0 to hour 23, by up to 40 MW",
        ),
        (
            {"requirements": [{"region": "East", "product": "spinning", "demand_curve": [[25]]}]},
            "the requirement East spinning is short in hour 0 to hour 23, by up to 25 MW",
        ),
        (
            {
                "supply_bids": [self_committed(), offer(hours="3-4")],
                "commitment_parameters": [{"resource": "GT", "min_run_hours": 3}],
                "reliability_requests": [{"resource": "GT", "day": DAY, "hours": 3, "requested_by": "NYISO"}],
            },
            "GT cannot keep its minimum run time in hour 5",
        ),
        (
            {
                "resources": [STORAGE],
                "supply_bids": [self_committed(), battery(hours=0, mode="Self-Committed Fixed", self_schedule_mw=15)],
            },
            "BATTERY is under its Lower Storage Limit in hour 0, by up to 5 MWh",
        ),
    ],
)
def test_a_case_that_cannot_be_met_is_scheduled_and_names_what_gave_way(sections, fault):
    result = scheduled(**{"supply_bids": [self_committed()], "load_forecasts": [forecast(100)]} | sections)
    assert (result.status, result.faults, result.exit_status) == ("optimal", [fault], 1)
    assert len(result.facts["day_ahead_schedules"]) >= 24


def test_no_time_at_all_gives_no_schedule():
    result = bidcheck.schedule("day-ahead", NEW_YORK, RunOptions(time_limit_s=0))
    assert (result.headline, result.exit_status) == ("day-ahead: STOPPED AT THE TIME LIMIT.", 1)
    assert result.faults == ["the time limit came before any schedule was found"]


def test_a_schedule_found_by_the_time_limit_is_not_called_optimal(monkeypatch):
    solve = highs.Solver.solve

    def stopped(solver):
        solution = solve(solver)
        return replace(solution, status=highs.TIME_LIMIT, bound=0.9 * solution.cost)

    monkeypatch.setattr(highs.Solver, "solve", stopped)
    result = scheduled(supply_bids=[self_committed()], load_forecasts=[forecast(100)])
    assert result.headline.startswith("day-ahead: STOPPED AT THE TIME LIMIT; total bid cost $48,000.00, gap 10.000%")
    assert "not a proven least cost" in result.notes[0]
    assert result.to_dict()["status"] == "time limit"


def test_bilaterals_alone_are_a_load():
    bilateral = imported("T", kind="internal", poi="BASE", pow="N.Y.C.", hours=14, bid=None, nerc_tag=None)
    result = scheduled(supply_bids=[self_committed()], transactions=[bilateral])
    assert result.series["output MW"]["BASE"] == [0] * 14 + [100] + [0] * 9


@pytest.mark.parametrize(("day", "hours"), [("2027-03-14", 23), ("2027-11-07", 25)])
def test_a_day_on_which_the_clocks_change(day, hours):
    when = {"day": day, "hours": None}
    own = self_committed(**when, submitted_at=None, expires_at=None)
    result = scheduled(supply_bids=[own], load_forecasts=[forecast(100) | when])
    assert (len(set(result.periods)), result.objective) == (hours, hours * 2000)


def test_an_hour_is_played_through_from_the_latest_output_alone():
    """SLOW takes over from BASE at 5 MW a run. The battery sells the 10 MWh that it holds, and no more."""
    system = document(
        resources=[{"name": "SLOW", "normal_response_rates": [1]}, STORAGE],
        supply_bids=[self_committed(price=90), self_committed("SLOW", price=10), battery(hours=14)],
        initial_states=[{"resource": "SLOW", "initial_mw": 0, "online": True}],
        load_forecasts=[forecast(100), forecast(50, 15)],
    )
    result = bidcheck.schedule("rtd", [system], RunOptions(at=f"{DAY} 14:00"))
    for _ in range(11):
        result = bidcheck.schedule("rtd", [system, text(writing.to_json(result), "last.json")])
        assert result.exit_status == 0
    binding = [row for row in result.facts["real_time_schedules"] if not row["advisory"]]
    slow, stored = ([row for row in binding if row["resource"] == name] for name in ("SLOW", "BATTERY"))
    assert [row["start"][11:16] for row in slow] == [f"14:{minute:02}" for minute in range(0, 60, 5)]
    assert [row["energy_mw"] for row in slow[:11]] == list(range(5, 60, 5))
    assert sum(row["energy_mw"] for row in stored) / 12 == pytest.approx(10, abs=0.01)
    assert stored[-1]["level_mwh"] == pytest.approx(0, abs=0.01)
    assert len([price for price in result.facts["prices"] if price["location"] == "N.Y.C."]) == 12


def test_each_run_on_the_example_passes_verification():
    inputs = list(NEW_YORK)
    for run, at in [("day-ahead", None), ("rtc", f"{DAY} 14:15"), ("rtd", None), ("small-reserve-pickup", None)]:
        made = bidcheck.schedule(run, inputs, RunOptions(at=at))
        inputs.append(text(writing.to_json(made), f"{run}.json"))
        checked = bidcheck.schedule(run, inputs, RunOptions(verify=True))
        assert (checked.status, checked.violations) == ("valid", [])
        assert checked.objective == pytest.approx(made.objective, rel=1e-4)
    assert made.periods == ["14:20"]
