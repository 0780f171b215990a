"""Supplemental commitment and curtailment together, and on faulty input."""

import io

import pytest

import bidcheck
from bidcheck.scheduling import writing
from tests.support import IN_TIME, bid, document, text

HOUR = {"day": "2027-07-20", "hours": 14}


def run(name, *more, **sections):
    """BASE runs at 90 MW in zone F, beside QUICK, which is off line."""
    system = {
        "resources": [{"name": unit, "zone": "F"} for unit in ("BASE", "QUICK")],
        "commitment_parameters": [{"resource": "QUICK", "notification_hours": 0.1}],
        "supply_bids": [bid(resource=unit, submitted_at=IN_TIME, expires_at=None) for unit in ("BASE", "QUICK")],
        "day_ahead_schedules": [{"resource": "BASE", "energy_mw": 90} | HOUR],
    }
    return bidcheck.schedule(name, [document(**system | sections), *more])


def violation(place, problem, relief_mw, **more):
    return {"place": place, "problem": problem, "relief_mw": relief_mw} | HOUR | more


def moves(schedule):
    return [(each["subject"], each["action"], each["mw"]) for each in schedule.actions]


def test_a_move_for_one_violation_counts_for_another_around_it():
    violations = [violation("F", "excess_injection", 30), violation("NYCA", "over_generation", 40)]
    assert moves(run("curtail", violations=violations)) == [("BASE", "lower", 30), ("BASE", "lower", 10)]


def test_curtailment_takes_up_where_a_supplemental_commitment_left_off():
    lost = {"deficiency_mw": 20, "cause": "day_ahead_resource_lost", "lost_resource": "BASE"} | HOUR
    supplement = text(writing.to_json(run("sre", deficiencies=[lost])), "sre.json")
    assert moves(run("curtail", supplement, violations=[violation("F", "deficiency", 30)])) == [("QUICK", "raise", 30)]


@pytest.mark.parametrize(("place", "volunteer"), [("J", "BASE"), ("F", "NOBODY")])
def test_a_volunteer_must_be_a_unit_in_the_place(place, volunteer):
    with pytest.raises(bidcheck.InputError, match=f"the volunteer '{volunteer}'"):
        run("curtail", violations=[violation(place, "deficiency", 500, volunteers={volunteer: 400})])


def test_a_rejected_bid_is_listed_as_left_out():
    late = bid(resource="QUICK", submitted_at="2027-07-19 09:00")
    schedule = run("sre", supply_bids=[late], deficiencies=[{"deficiency_mw": 20} | HOUR])
    assert [(each["subject"], each["rule"]) for each in schedule.left_out] == [("QUICK", "day-ahead-bid-late")]


def test_the_table_shows_an_unmet_need_beside_the_commitments():
    writing.write(
        run("sre", deficiencies=[{"deficiency_mw": 130} | HOUR]), writing.ScheduleFormat.CSV, out := io.BytesIO()
    )
    assert b"QUICK" in out.getvalue()
    assert b"still short of 30 MW" in out.getvalue()
