"""A day of Day-Ahead, RTC and RTD runs in a chain, on random small systems. BIDCHECK_SEEDS asks for more of them."""

import os
import random
from datetime import datetime, timedelta

import pytest

import bidcheck
from bidcheck import RunOptions
from bidcheck.facts.tables import Facts
from bidcheck.readers import read_facts
from bidcheck.scheduling.api import schedule_facts
from tests.scheduling.systems import DAY, battery, forecast, imported, offer, self_committed
from tests.support import document

MIDNIGHT = datetime.fromisoformat(DAY)
NEXT_DAY = {"day": "2027-07-21", "hours": "0-2"}


def system(chance):
    steam = offer(
        "STEAM",
        min_gen_mw=chance.choice([30, 60]),
        min_gen_cost=chance.randint(600, 1500),
        uol_e=110,
        curve=[[110, 30]],
    )
    bids = [
        self_committed(mw=chance.randint(0, 60), limit_mw=chance.randint(120, 200)),
        steam,
        offer(),
        battery(reserve_prices={"spin_10": 1}),
    ]
    loads = [forecast(chance.randint(70, 380), hour) for hour in range(24)]
    return {
        "resources": [
            *(
                {"name": name, "zone": zone, "normal_response_rates": [chance.randint(1, 8)]}
                for name, zone in [("BASE", "A"), ("STEAM", "J"), ("GT", "J")]
            ),
            {"name": "BATTERY", "zone": "J", "kind": "storage", "roundtrip_efficiency": 0.85, "reserve_eligible": True},
        ],
        "commitment_parameters": [
            {
                "resource": "STEAM",
                "notification_hours": 4,
                "min_run_hours": chance.randint(2, 8),
                "min_down_hours": chance.randint(2, 8),
            },
            {
                "resource": "GT",
                "notification_hours": chance.choice([0.17, 0.5]),
                "min_run_hours": 1,
                "min_down_hours": chance.randint(1, 2),
            },
        ],
        "initial_states": [
            {"resource": "STEAM", "initial_mw": chance.choice([0, 70]), "hours_in_state": chance.randint(1, 9)}
        ],
        "supply_bids": [*bids, *(bid | NEXT_DAY for bid in bids)],
        "transactions": [
            imported("IMPORT", mw=40, hours="0-23", bid={"type": "decremental", "price": chance.randint(15, 45)})
        ],
        "borders": [{"bus": "PJM_GEN_KEYSTONE", "zone": "A", "ramp_mw": 25}],
        "interfaces": [{"name": "Into the City", "limit_mw": chance.randint(140, 220), "shift_factors": {"J": -1}}],
        "requirements": [{"region": "NYCA", "product": "spinning", "demand_curve": [[10, 500]]}],
        "load_forecasts": [*loads, forecast(150) | NEXT_DAY],
    }


def facts_of(**sections):
    return read_facts([document(**sections)])


WHOLE_DAYS = [
    pytest.param(seed, 24, marks=pytest.mark.slow) for seed in range(int(os.environ.get("BIDCHECK_SEEDS", 2)))
]


@pytest.mark.parametrize(("seed", "hours"), [(0, 3), *WHOLE_DAYS])
def test_no_run_fails_and_none_has_a_violation_that_it_did_not_name(seed, hours):
    facts, rules, recent = facts_of(**system(random.Random(seed))), bidcheck.load_rules(), []

    def played(run, inputs, at=None):
        result = schedule_facts(run, Facts.joined(inputs), rules, RunOptions(MIDNIGHT.date(), at))
        assert (result.status, result.left_out) == ("optimal", []), (run, at, result.faults)
        named = {each["subject"] for each in result.gave_way if each["binding"]}
        assert [each for each in result.violations if each.subject not in named] == [], (run, at)
        assert named <= {"system", "Into the City", "NYCA spinning", "PJM_GEN_KEYSTONE"}, (run, at, result.faults)
        assert result.exit_status == bool(named)
        return result

    day_ahead = facts_of(day_ahead_schedules=played("day-ahead", [facts]).facts["day_ahead_schedules"])
    for minute in range(0, hours * 60, 5):
        at = MIDNIGHT + timedelta(minutes=minute)
        for run in ("rtc", "rtd") if minute % 15 == 0 else ("rtd",):
            rows = played(run, [facts, day_ahead, *recent], at).facts["real_time_schedules"]
            own = [row for row in rows if (row["run"], row["run_at"][11:16]) == (run, f"{at:%H:%M}")]
            recent.append(facts_of(real_time_schedules=[row for row in own if run == "rtc" or not row["advisory"]]))
            recent = recent[-12:]  # the last 45 minutes, which keeps each run's input small
