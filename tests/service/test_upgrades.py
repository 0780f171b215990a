"""What release 961fec8 wrote, and the names that it had. The files under released/ were made by it, and never change."""

import json
from pathlib import Path

import pytest

import bidcheck
from tests.public_names import public_names
from tests.service.test_checks import send
from tests.support import DESK, check, run

KEPT = Path(__file__).parent / "released" / "format-1"


@pytest.fixture
def upgraded(database, start):
    assert bidcheck.restore(KEPT / "store.sqlite", database) == 6
    return start()


def test_its_database_opens_verifies_and_replays_to_the_same_findings(upgraded):
    decisions = upgraded.get("/v1/decisions").json()["decisions"]
    for decision in decisions:
        assert upgraded.get(f"/v1/decisions/{decision['id']}").json()["facts"]
        assert upgraded.post(f"/v1/decisions/{decision['id']}/replay").json()["differences"] == []
    (job,) = upgraded.get("/v1/schedules").json()["schedules"]
    assert upgraded.post("/v1/settlements", params={"after": job["id"]}).json()["lines"]

    again = (DESK / "transactions.csv").read_text().replace("PJM-IMPORT", "SAME-TAG")
    findings = upgraded.post("/v1/checks", content=again).json()["findings"]
    assert {each["subject"] for each in findings if each["rule"] == "nerc-tag-in-use"} == {"SAME-TAG"}

    (application,) = upgraded.get("/v1/applications").json()["applications"]
    assert "classes" in upgraded.get("/v1/resources/HARBOR_GT").json()["versions"][-1]
    correction = {"status": "refused", "effective": "2027-08-01", "supersede": True, "reason": "Approved by mistake"}
    assert upgraded.post(f"/v1/applications/{application['id']}/decision", json=correction).is_success
    assert "classes" not in upgraded.get("/v1/resources/HARBOR_GT").json()["versions"][-1]
    assert send(upgraded, "context", resources=[{"name": "NEW"}]).is_success
    assert upgraded.get("/v1/decisions/verify").json().items() >= {"valid": True, "entries": 9}.items()


def test_its_export_verifies():
    result = run("log", "verify", "--file", KEPT / "decisions.ndjson")
    assert (result.returncode, "6 entries are intact" in result.stdout, "states no length" in result.stdout) == (
        0,
        True,
        True,
    )


def test_its_schedule_settles_as_it_did():
    lines = bidcheck.settle([KEPT / "system.json", KEPT / "schedule.json"]).to_dict()["lines"]
    assert [(each["subject"], each["amount"]) for each in lines if each["charge"] == "Day-Ahead energy"] == [
        ("CITY", -4000),
        ("GT", 4000),
    ]
    assert json.loads((KEPT / "schedule.json").read_text())["format"] == 1


def test_its_overlay_finds_what_it_did():
    findings = check(DESK / "real-time.yaml", rules=bidcheck.load_rules(KEPT / "overlay")).findings
    hours = {
        rule: sorted(each.hour.hour for each in findings if each.rule == rule)
        for rule in ("above-desk-ceiling", "first-real-time-hour")
    }
    assert hours == {"above-desk-ceiling": list(range(11, 20)), "first-real-time-hour": [11, 12, 16, 17]}


def test_no_name_is_gone():
    assert set((KEPT / "public-names.txt").read_text().splitlines()) - public_names() == set()
