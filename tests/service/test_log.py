import json

import pytest
import sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from bidcheck.service.store import log, schema
from tests.service.test_checks import send
from tests.support import IN_TIME, bid, gen_bid_row, rules_of, run, upload


@pytest.fixture
def three(client):
    bids = [bid(resource="A_1"), bid(resource="AB1", uol_e=1), bid(resource="A_1", day="2027-07-21")]
    return [send(client, "checks", supply_bids=[each]).json()["id"] for each in bids]


def test_the_migrations_build_the_declared_schema(store):
    with store.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), schema.metadata) == []


@pytest.mark.parametrize(
    ("search", "expected"),
    [
        ({}, [3, 2, 1]),
        ({"resource": "a_1"}, [3, 1]),
        ({"resource": "%"}, []),
        ({"rule": "emergency-limit-below-normal"}, [2]),
        ({"status": 0, "day": "2027-07-20"}, [1]),
        ({"before": 3, "limit": 1}, [2]),
        ({"until": "2020-01-01 00:00"}, []),
        ({"by": "LOC", "since": "2020-01-01 00:00"}, [3, 2, 1]),
    ],
)
def test_search(client, three, search, expected):
    assert [each["sequence"] for each in client.get("/v1/decisions", params=search).json()["decisions"]] == expected


def test_what_was_stored_for_a_day_is_found_by_that_day(client):
    send(client, "context", derates=[{"resource": "GT", "day": "2027-07-20", "hours": 14, "derated_mw": 5}])
    found = [client.get("/v1/decisions", params={"day": day}).json() for day in ("2027-07-20", "2027-07-21")]
    assert [[each["action"] for each in answer["decisions"]] for answer in found] == [["context"], []]


def test_a_decision_holds_the_facts_used_remembered_ones_too(client):
    send(client, "context", resources=[{"name": "GT", "operating_capacity_mw": 99.5}])
    decision = client.get(f"/v1/decisions/{send(client, 'checks', supply_bids=[bid()]).json()['id']}").json()
    assert decision["facts"]["resources"][0]["operating_capacity_mw"] == 99.5
    assert decision["facts"]["supply_bids"][0]["curve"] == [{"mw": 60, "price": 40}, {"mw": 100, "price": 50}]
    assert (decision["caller"], decision["rejected"]) == ("local", 1)


def test_a_decision_replays_under_the_rules_and_facts_of_its_time(start):
    strict = start(rules_of("parameters:\n  max_curve_steps: 1\n", built_in=True))
    decision = send(strict, "checks", supply_bids=[bid()]).json()
    today = start()
    send(today, "context", resources=[{"name": "GT", "fuel": "wind"}])
    replay = today.post(f"/v1/decisions/{decision['id']}/replay").json()
    assert (replay["same"], replay["report"]) == (True, decision)
    assert [finding["rule"] for finding in decision["findings"]] == ["curve-too-many-steps"]


@pytest.mark.parametrize(
    "statement", ["UPDATE decisions SET rejected = 0", "DELETE FROM decisions", "DELETE FROM rule_sets"]
)
def test_the_database_refuses_to_change_the_log(store, three, statement):
    with pytest.raises(sa.exc.DBAPIError, match="append-only"), store.begin() as connection:
        connection.exec_driver_sql(statement)


@pytest.mark.parametrize(
    ("statement", "fault"),
    [
        ("UPDATE decisions SET rejected = 0", "entry 2 was altered"),
        ("UPDATE decisions SET report = facts WHERE sequence = 3", "entry 3 was altered"),
        ("DELETE FROM decisions WHERE sequence = 1", "entry 1 is missing or out of place"),
        ("DELETE FROM decisions WHERE sequence = 3", "the entries after 2 are missing"),
    ],
)
def test_verification_finds_tampering(client, store, three, statement, fault):
    assert client.get("/v1/decisions/verify").json().items() >= {"valid": True, "entries": 3}.items()
    triggers = (
        ["decisions_no_UPDATE", "decisions_no_DELETE"] if store.name == "sqlite" else ["append_only ON decisions"]
    )
    with store.begin() as connection:
        for command in (*(f"DROP TRIGGER {trigger}" for trigger in triggers), statement):
            connection.exec_driver_sql(command)
    assert client.get("/v1/decisions/verify").json().items() >= {"valid": False, "fault": fault}.items()


def test_an_export_verifies_on_its_own(client, three, tmp_path):
    exported = client.get("/v1/decisions/export").text
    assert [json.loads(line)["id"] for line in exported.splitlines()] == three
    (path := tmp_path / "log.ndjson").write_text(exported)
    assert "3 entries are intact" in run("log", "verify", "--file", path).stdout
    assert not log.verify_entries(map(json.loads, exported.replace("AB1", "AB2").splitlines())).valid


def test_no_table_holds_an_uploads_password(client, store):
    for route in ("checks", "submissions", "context"):
        reply = client.post(
            f"/v1/{route}",
            params={} if route == "context" else {"at": IN_TIME},
            content=upload(gen_bid_row()).content,
            headers={"Idempotency-Key": route},
        )
        assert reply.is_success
    with store.connect() as connection:
        everything = str([connection.execute(table.select()).all() for table in schema.metadata.tables.values()])
    assert "ISO-Committed Flexible" in everything
    assert "s3cr" not in everything
