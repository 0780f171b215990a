"""Schedules as background jobs, and settlement."""

import os
import signal

import pytest

from bidcheck import load_rules
from bidcheck.service.store import queue
from bidcheck.service.store.schema import jobs
from tests.service.running import client_of, eventually, served
from tests.service.test_checks import send
from tests.support import IN_TIME, bid


def one_hour(resource="GT"):
    """80 MW of load on a unit whose MW from 60 to 100 cost $50."""
    load = {"bus": "CITY", "day": "2027-07-20", "hours": 14, "forecast_mw": 80, "fixed_mw": 80, "submitted_at": IN_TIME}
    return {"supply_bids": [bid(resource=resource, submitted_at=IN_TIME)], "load_bids": [load]}


def finished(client, job_id, headers=None):
    def attempt():
        job = client.get(f"/v1/schedules/{job_id}", headers=headers).json()
        return job["finished_at"] and job

    return eventually(attempt, tries=1200)


def queued(store, **changes):
    row = dict.fromkeys(("id", "caller", "run", "options", "submitted_at", "facts"), "x")
    row |= {"organisation": "local", "ruleset": load_rules().digest, "state": queue.QUEUED, "attempts": 0}
    with store.begin() as connection:
        connection.execute(jobs.insert(), row | changes)


def test_a_day_is_scheduled_in_the_background_and_then_settled(client):
    key = {"Idempotency-Key": "one"}
    first, again = (send(client, "schedules", headers=key, **one_hour("<b>GT</b>")) for _ in range(2))
    assert (first.status_code, first.json()["state"], again.json()) == (202, "queued", first.json())
    job = finished(client, first.json()["id"])
    assert job["schedule"]["objective"] == 1500 + 800 + 40 * 40 + 20 * 50
    assert [each["id"] for each in client.get("/v1/schedules").json()["schedules"]] == [job["id"]]
    page = client.get(f"/v1/schedules/{job['id']}/page").text
    assert ("&lt;b&gt;GT" in page, "<b>GT" in page) == (True, False)
    statement = client.post("/v1/settlements", params={"after": job["id"]}).json()
    firm = {each["party"]: each["amount"] for each in statement["totals"] if not each["estimate"]}
    assert firm == {"<b>GT</b>": 80 * 50, "CITY": -80 * 50}
    assert statement["estimated_total"] == job["schedule"]["objective"] - 80 * 50  # the Day-Ahead guarantee
    assert client.delete(f"/v1/schedules/{job['id']}").json() == {"forgotten": 1}
    assert client.get(f"/v1/schedules/{job['id']}").status_code == 404


@pytest.mark.parametrize("database", ["sqlite"], indirect=True)
def test_remembered_bids_of_others_enter_only_when_asked_for_and_a_failed_run_says_why(client):
    facts = one_hour()
    send(client, "context", load_bids=facts["load_bids"])
    alone, with_all = (
        client.post("/v1/schedules", params={"everyone": everyone}, json={"supply_bids": facts["supply_bids"]}).json()[
            "id"
        ]
        for everyone in (False, True)
    )
    failed = finished(client, alone)
    assert (failed["state"], "no load to serve" in failed["outcome"]) == ("failed", True)
    assert client.post("/v1/settlements", params={"after": alone}).status_code == 409
    assert finished(client, with_all)["schedule"]["status"] == "optimal"


@pytest.mark.parametrize("database", ["sqlite"], indirect=True)
def test_faulty_input_is_refused_at_once(client):
    assert send(client, "schedules", supply_bids=[bid(uol_n="many")]).json()["errors"][0]["field"] == "uol_n"
    for parameters in ({"at": "soon"}, {"run": "weekly"}, {"gap": 2}):
        assert client.post("/v1/schedules", params=parameters, json=one_hour()).status_code == 422
    assert client.get("/v1/schedules").json() == {"schedules": []}


@pytest.mark.slow
def test_a_run_outlives_a_killed_server(sqlite):
    with served(sqlite) as server, client_of(server) as client:
        ids = [send(client, "schedules", **one_hour()).json()["id"] for _ in range(2)]
        eventually(lambda: client.get(f"/v1/schedules/{ids[0]}").json()["state"] != "queued")
        os.kill(server.pid, signal.SIGKILL)
    with served(sqlite) as server, client_of(server) as client:
        assert [finished(client, each)["schedule"]["status"] for each in ids] == ["optimal", "optimal"]


def test_a_job_has_one_holder_and_a_lapsed_one_can_write_nothing(store):
    queued(store)
    first = queue.claim(store)
    assert (queue.claim(store), queue.renew(store, first)) == (None, True)
    with store.begin() as connection:
        connection.execute(jobs.update().values(leased_until="2000"))
    second = queue.claim(store)
    queue.finish(store, first, queue.FAILED, "late")
    assert (queue.renew(store, first), queue.renew(store, second)) == (False, True)
    queue.give_back(store, second)
    assert queue.claim(store) == second


@pytest.mark.parametrize("database", ["sqlite"], indirect=True)
def test_a_run_that_keeps_dying_is_given_up(store, start):
    queued(store, attempts=queue.MOST_ATTEMPTS)
    assert "stopped 3 times" in finished(start(), "x")["outcome"]
