import re

import pytest

from bidcheck.service.store import keys, schema
from tests.service.drafting import Drafting
from tests.service.page.desk import DAY, OFFER, offer
from tests.service.test_checks import APPLICATION, send
from tests.service.test_schedules import finished, one_hour
from tests.support import IN_TIME, bid, document, run

SECRET = "SECRET_UNIT"
ROLES = ("trader", "auditor", "registrar")
sqlite_only = pytest.mark.parametrize("database", ["sqlite"], indirect=True)


def operations(client):
    paths = client.get("/openapi.json").json()["paths"]
    return [(method.upper(), path) for path, methods in paths.items() for method in methods]


def of_their_draft(path):
    return re.sub("{(number|step)}", "1", path.replace("{day}", DAY))


def test_no_route_shows_or_changes_another_organisations_data(client, store, key_for):
    ours, theirs = ({role: key_for(organisation, role) for role in ROLES} for organisation in ("ours", "theirs"))
    same_key = {"Idempotency-Key": "shared"}
    send(
        client,
        "context",
        headers=theirs["registrar"],
        resources=[{"name": SECRET, "ptid": 7, "operating_capacity_mw": 12.345}],
    )
    ids = [
        send(client, "submissions", headers=theirs["trader"] | same_key, supply_bids=[bid(resource=SECRET)]).json()[
            "id"
        ],
        send(
            client, "applications", headers=theirs["trader"], applications=[APPLICATION | {"resource": SECRET}]
        ).json()["applications"][0]["id"],
        send(client, "schedules", headers=theirs["trader"], **one_hour(SECRET)).json()["id"],
    ]
    assert finished(client, ids[-1], theirs["auditor"])["state"] == "done"
    for route in ("schedules", "settlements"):
        assert client.post(f"/v1/{route}", params={"after": ids[-1]}, headers=ours["trader"]).status_code == 404

    their_draft = Drafting(client, headers=theirs["trader"])
    their_draft.add(
        "theirs.csv", OFFER + offer(SECRET, mw=12, prices=(30, 40)).replace(",20,", ",5,").replace(",31,", ",9,")
    )
    their_draft.download()

    def their_rows():
        with store.connect() as connection:
            tables = (table for table in schema.metadata.tables.values() if "organisation" in table.c)
            return [connection.execute(table.select().filter_by(organisation="theirs")).all() for table in tables]

    before, ruling = their_rows(), {"status": "approved", "effective": "2027-01-01"}
    parameters = {"at": IN_TIME, "resource": "7", "kind": "resources", "everyone": True}
    declared = client.get("/openapi.json").json()["paths"]
    for method, path in operations(client):
        taken = {parameter["name"] for parameter in declared[path][method.lower()].get("parameters", [])}
        for name in (*ids, SECRET, "7") if "{" in of_their_draft(path) else [""]:
            for headers in ours.values():
                body = (
                    {"json": ruling}
                    if path.endswith("/decision")
                    else {"content": document(supply_bids=[bid(resource="7")]).content}
                )
                reply = client.request(
                    method,
                    re.sub("{.*}", name, of_their_draft(path)),
                    params={key: value for key, value in parameters.items() if key in taken},
                    headers=headers | (same_key if "submissions" in path else {}),
                    **body,
                )
                assert not any(word in reply.text for word in (SECRET, "12.345", "theirs", *ids)), (method, path)
                assert reply.status_code in ((403, 404) if name else range(200, 500)), (method, path)
    assert their_rows() == before
    assert SECRET in client.get(f"/v1/decisions/{ids[0]}", headers=theirs["auditor"]).text


@sqlite_only
def test_once_a_key_exists_every_route_but_health_needs_one(client, store, key_for):
    headers = key_for("ours", "trader")
    assert client.get("/v1/me", headers=headers).json()["organisation"] == "ours"
    with store.begin() as connection:
        assert headers["Authorization"][-20:] not in str(connection.execute(schema.api_keys.select()).all())
        keys.revoke(connection, keys.listing(connection)[0]["id"])
    for sent in ({}, headers, {"Authorization": "Bearer wrong"}):
        statuses = {
            path: client.request(method, re.sub("{.*}", "x", of_their_draft(path)), headers=sent).status_code
            for method, path in operations(client)
        }
        assert {path for path, status in statuses.items() if status != 401} == {"/healthz"}


@sqlite_only
@pytest.mark.parametrize(
    ("method", "route", "sections", "allowed"),
    [
        ("POST", "checks", {"supply_bids": [bid()]}, {"trader"}),
        ("POST", "submissions", {"supply_bids": [bid()]}, {"trader"}),
        ("POST", "context", {"resources": [{"name": "GT"}]}, {"registrar"}),
        ("POST", "context", {"derates": [{"resource": "GT", "day": "2027-07-20", "derated_mw": 1}]}, {"trader"}),
        ("POST", "applications/x/decision", {"status": "refused", "effective": "2027-01-01"}, {"registrar"}),
        ("POST", "schedules", {}, {"trader"}),
        ("POST", "settlements", {}, {"trader", "auditor"}),
        ("GET", "schedules", {}, {"trader", "auditor"}),
        ("GET", "decisions", {}, {"trader", "auditor"}),
        ("GET", "decisions/export", {}, {"auditor"}),
    ],
)
def test_roles(client, key_for, method, route, sections, allowed):
    statuses = {
        role: client.request(method, f"/v1/{route}", json=sections, headers=key_for("ours", role)).status_code
        for role in ROLES
    }
    assert {role for role, status in statuses.items() if status != 403} == allowed


@sqlite_only
@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Origin": "http://127.0.0.1:8000", "Sec-Fetch-Site": "same-origin"}, 200),
        ({"Origin": "https://other.example"}, 403),
        ({"Origin": "http://127.0.0.1:9000"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "cross-site"}, 403),
        ({"Host": "other.example:8000", "Origin": "http://other.example:8000"}, 403),
    ],
)
def test_without_keys_other_sites_pages_are_refused(client, headers, status):
    assert send(client, "checks", headers=headers, supply_bids=[bid()]).status_code == status


@sqlite_only
def test_without_keys_other_machines_are_refused(start):
    assert start(client=("192.0.2.1", 50000)).get("/v1/decisions").status_code == 403


def test_without_keys_the_server_will_not_listen_beyond_loopback(sqlite):
    result = run("serve", "--host", "0.0.0.0", "--port", 0, "--database", sqlite)
    assert (result.returncode, "loopback only" in result.stderr) == (2, True)


def test_keys_are_made_and_revoked_from_the_command_line(sqlite):
    key = run("keys", "create", "--organisation", "ours", "--role", "auditor", "--database", sqlite).stdout.strip()
    key_id = key.split("_")[1]
    assert run("keys", "revoke", key_id, "--database", sqlite).returncode == 0
    assert run("keys", "list", "--database", sqlite).stdout == f"{key_id}\tours\tauditor\tauditor\trevoked\n"
