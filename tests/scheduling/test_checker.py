"""The checker, on schedules with one planted fault each."""

import ast
from pathlib import Path

import pytest

from bidcheck import RunOptions
from bidcheck.scheduling import checker
from tests.scheduling.systems import DAY, battery, forecast, imported, offer, scheduled, self_committed

LOAD_MW = 200
SITE = {"co_location_injection_limit_mw": 25, "co_location_withdrawal_limit_mw": 25, "co_location_outage": "N"}
REGULATION = {"regulation_mw": 10, "regulation_price": 5, "regulation_movement_price": 0}
SYSTEM = {
    "resources": [
        {"name": "BASE", "zone": "A"},
        {"name": "GT", "zone": "J", "normal_response_rates": [0.5], "emergency_response_rate": 1},
        {"name": "BATTERY", "kind": "storage", "zone": "A", "roundtrip_efficiency": 0.8, "co_location": "FARM"},
        {"name": "SOLAR", "zone": "A", "co_location": "FARM"},
    ],
    "supply_bids": [
        self_committed(mw=10, reserve_prices={"spin_10": 0}),
        offer(hours="0-22", reserve_prices={"spin_10": 0, "spin_30": 0, "non_sync_30": 0}, **REGULATION),
        battery(**SITE),
        self_committed("SOLAR", limit_mw=20, **SITE),
    ],
    "commitment_parameters": [{"resource": "GT", "min_run_hours": 2, "min_down_hours": 2, "max_stops_per_day": 2}],
    "transactions": [imported("HOURLY", hours="0-23"), imported("BLOCK", hours="4-5", mw=30, min_run_hours=2)],
    "borders": [{"bus": "PJM_GEN_KEYSTONE", "import_limit_mw": 80, "ramp_mw": 50}],
    "interfaces": [{"name": "Into the City", "limit_mw": 210, "shift_factors": {"J": -1}}],
    "requirements": [{"region": "NYCA", "product": "spinning", "demand_curve": [[5]]}],
    "load_forecasts": [forecast(LOAD_MW)],
}
OTHERS = ("GT", "BATTERY", "SOLAR", "HOURLY", "BLOCK")


def verified(planted, *, only=None, **sections):
    """`planted` is {resource: {hour: MW or fields}}. BASE serves the rest of the load, and holds the reserve."""
    rows = []
    for hour in range(24):
        awards = {name: planted.get(name, {}).get(hour, 0) for name in {*OTHERS, *planted} - {"BASE"}}
        awards = {name: award if isinstance(award, dict) else {"energy_mw": award} for name, award in awards.items()}
        rest = LOAD_MW - sum(awards[name].get("energy_mw", 0) for name in OTHERS)
        awards["BASE"] = {"energy_mw": rest, "spin_10_mw": 5} | planted.get("BASE", {}).get(hour, {})
        rows += [{"resource": name, "day": DAY, "hours": hour, **awards[name]} for name in only or awards]
    return scheduled(options=RunOptions(verify=True), **SYSTEM | sections, day_ahead_schedules=rows)


def test_a_sound_schedule_is_valid_and_costed():
    result = verified({"GT": {4: 50, 5: 50}, "BLOCK": {4: 30, 5: 30}})
    assert (result.status, result.violations, result.exit_status) == ("valid", [], 0)
    base = (24 * (LOAD_MW - 10) - 160) * 20  # its self-schedule of 10 MW has no price
    assert result.objective == base + 1500 + 2 * (800 + 30 * 40) + 60 * 30


def at_50(**services):
    return {"GT": {4: {"energy_mw": 50, **services}, 5: 50}}


@pytest.mark.parametrize(
    ("planted", "subject", "hour", "cause"),
    [
        ({"SOLAR": {4: 21}}, "SOLAR", 4, "over its limit of 20"),
        ({"GT": {4: 19, 5: 20}}, "GT", 4, "under its minimum of 20"),
        ({"GT": {22: 20, 23: 20}}, "GT", 23, "no bid that allows it"),
        ({"SOLAR": {4: {"committed": False}}}, "SOLAR", 4, "must run"),
        ({"GT": {4: 20, 5: 51, 6: 30}}, "GT", 5, "faster than its response rate"),
        ({"GT": {4: 50, 5: 60, 6: 29}}, "GT", 6, "faster than its response rate"),
        ({"GT": {4: 51, 5: 50}}, "GT", 4, "more than it can reach"),
        ({"GT": {4: 50, 5: 51}}, "GT", 6, "more than it can shed"),
        ({"GT": {4: 20}}, "GT", 5, "minimum run time of 2"),
        ({"GT": dict.fromkeys((4, 5, 7, 8), 20)}, "GT", 7, "minimum down time of 2"),
        ({"GT": dict.fromkeys((4, 5, 8, 9, 12, 13), 20)}, "GT", 14, "stops more than 2 times"),
        (at_50(spin_10_mw=11), "GT", 4, "11 MW of spin_10, but offers 10"),
        (at_50(spin_10_mw=10, spin_30_mw=21), "GT", 4, "beyond its response rate"),
        (at_50(non_sync_30_mw=5), "GT", 4, "non-synchronised reserve that it could not give"),
        ({"GT": {4: {"non_sync_10_mw": 5}}}, "GT", 4, "but offers 0"),
        ({"GT": {4: {"energy_mw": 25, "regulation_mw": 6}, 5: 20}}, "GT", 4, "may fall to 19 MW"),
        ({"BASE": {4: {"spin_10_mw": 301}}}, "BASE", 4, "501 MW with its services"),
        ({"BATTERY": {23: 11}}, "BATTERY", 23, "would hold -1 MWh"),
        ({"BATTERY": {23: -15}}, "BATTERY", 23, "would hold 22 MWh"),
        ({"BATTERY": {4: 10}, "SOLAR": {4: 16}}, "FARM", 4, "beyond the site's limits"),
        ({"BLOCK": {6: 10}}, "BLOCK", 6, "outside 0 to 0"),
        ({"BLOCK": {4: 30}}, "BLOCK", 4, "only part of a block"),
        ({"HOURLY": {3: 50, 4: 81, 5: 50}}, "PJM_GEN_KEYSTONE", 4, "beyond its transfer limit"),
        ({"HOURLY": {23: 51}}, "PJM_GEN_KEYSTONE", 23, "beyond its ramp limit"),
        ({"BASE": {4: {"energy_mw": 199}}}, "system", 4, "by -1 MW"),
        ({"BASE": {4: {"spin_10_mw": 4}}}, "NYCA spinning", 4, "4 of the 5 MW"),
        ({"STRANGER": {4: 10}}, "STRANGER", 4, "no bid of its stands"),
    ],
)
def test_each_planted_fault_is_the_only_one_found(planted, subject, hour, cause):
    result = verified(planted)
    assert [(each.subject, each.period) for each in result.violations] == [(subject, f"hour {hour}")]
    assert cause in result.violations[0].cause
    assert (result.status, result.exit_status) == ("invalid", 1)


def test_an_overloaded_interface():
    limit = {"name": "Into the City", "limit_mw": 180, "shift_factors": {"J": -1}}
    result = verified({"GT": dict.fromkeys(range(23), 20)}, interfaces=[limit])
    assert [each[:3] for each in result.violations] == [
        ("Into the City", "hour 23", "carries 200 MW, beyond its limit")
    ]


def test_one_bidders_schedule_is_checked_against_its_own_bid_alone():
    result = verified({"HOURLY": {4: 100, 5: 101}}, only=["HOURLY"])
    assert [(each.subject, each.period) for each in result.violations] == [("HOURLY", "hour 5")]
    assert "are not checked" in result.notes[-2]


def test_an_hourly_import_may_not_change_within_the_hour():
    at = f"{DAY} 14:15"
    system = {
        "supply_bids": [self_committed()],
        "transactions": [imported("T", market="RT", hours=15)],
        "load_forecasts": [forecast(LOAD_MW)],
    }
    rows = scheduled("rtc", RunOptions(at=at), **system).facts["real_time_schedules"]
    for row in rows:
        if row["start"][11:16] == "15:30":
            row["energy_mw"] = LOAD_MW / 2
    result = scheduled("rtc", RunOptions(verify=True), **system, real_time_schedules=rows)
    assert [each[:3] for each in result.violations] == [("T", "15:00", "changes within the hour")]


def test_the_checker_imports_nothing_of_ours_but_the_case():
    tree = ast.parse(Path(checker.__file__).read_text(encoding="utf-8"))
    modules = {node.module for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)}
    assert {module for module in modules if module.startswith("bidcheck")} == {"bidcheck.scheduling.case"}
