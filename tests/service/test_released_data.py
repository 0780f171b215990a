"""A database that an earlier release wrote, from the example desk's files, opens whole."""

import shutil
from pathlib import Path

import pytest

from tests.support import DESK

RELEASED = Path(__file__).with_name("released")


@pytest.fixture(params=sorted(path.name for path in RELEASED.iterdir()))
def database(request, tmp_path):
    return str(shutil.copy(RELEASED / request.param / "store.sqlite", tmp_path / "bidcheck.db"))


def test_every_decision_verifies_and_replays_the_same(client):
    decisions = client.get("/v1/decisions").json()["decisions"]
    assert len(decisions) == 6
    for decision in decisions:
        assert client.get(f"/v1/decisions/{decision['id']}").json()["facts"]
        assert client.post(f"/v1/decisions/{decision['id']}/replay").json()["differences"] == []
    assert client.get("/v1/decisions/verify").json()["valid"]


def test_what_it_remembers_bears_on_new_checks(client):
    again = (DESK / "transactions.csv").read_text().replace("PJM-IMPORT", "SAME-TAG")
    findings = client.post("/v1/checks", content=again).json()["findings"]
    assert {each["subject"] for each in findings if each["rule"] == "nerc-tag-in-use"} == {"SAME-TAG"}
    assert len(client.get("/v1/resources").json()["resources"]) == 4
