"""Who may give what, that nothing is lost, and that the service stays up."""

import json
import os
import re
import shutil
import signal
import socket
import ssl
import subprocess
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest
import sqlalchemy as sa

import bidcheck
from bidcheck.service.judging import decisions
from bidcheck.service.store import exports, schema
from tests.service.running import client_of, eventually, served
from tests.service.test_access import sqlite_only
from tests.service.test_checks import APPLICATION, rules_failed, send
from tests.service.test_schedules import finished, one_hour
from tests.support import ROOT, bid, document, run, unavailable

SMALL = {"name": "GT", "ptid": 7, "operating_capacity_mw": 50}
TOO_HIGH = {"normal-limit-above-registered"}


@sqlite_only
@pytest.mark.parametrize("part", ["files", "context"])
def test_an_application_takes_no_bid_with_which_to_probe_prices(client, key_for, part):
    files = [
        ("files", ("a", document(applications=[APPLICATION]).content)),
        (part, ("b", document(supply_bids=[bid(market="RT")]).content)),
    ]
    assert client.post("/v1/applications", files=files, headers=key_for("ours", "registrar")).status_code == 403


@sqlite_only
@pytest.mark.parametrize("own", [SMALL, {"name": "OTHER", "ptid": 7}, {"name": "gt", "from": "2027-01-01"}])
def test_a_stored_registration_governs_a_submission_and_a_what_if_says_so(client, own):
    send(client, "context", resources=[SMALL])
    sent = {"supply_bids": [bid()], "resources": [own | {"operating_capacity_mw": 100}]}
    submission, what_if = (send(client, route, **sent) for route in ("submissions", "checks"))
    assert (rules_failed(submission), rules_failed(what_if)) == (TOO_HIGH, set())
    assert ("stored one governs" in submission.json()["notes"][0], "what-if" in what_if.json()["notes"][0]) == (
        True,
        True,
    )
    assert send(client, "checks", supply_bids=[bid()], resources=[SMALL]).json()["notes"] == []


@sqlite_only
def test_a_sheet_cannot_join_a_unit_to_a_larger_ones_registration(client):
    send(client, "context", resources=[SMALL, {"name": "BIG", "ptid": 8, "operating_capacity_mw": 500}])
    client.post("/v1/context", content="Unit,PTID,Date,HB,Derated MW\nGT,8,2027-07-20,1,0")
    assert rules_failed(send(client, "submissions", supply_bids=[bid()])) == TOO_HIGH


def test_every_change_that_decides_verdicts_is_in_the_chain(client):
    send(client, "context", resources=[SMALL])
    (application,) = send(client, "applications", applications=[APPLICATION]).json()["applications"]
    route, ruling = f"/v1/applications/{application['id']}/decision", {"status": "approved", "effective": "2027-01-01"}
    later = ruling | {"effective": "2027-09-01", "supersede": True}
    assert [client.post(route, json=each).status_code for each in (ruling, later, later | {"reason": "Wrong day"})] == [
        200,
        409,
        200,
    ]
    assert [each.get("from") for each in client.get("/v1/resources/GT").json()["versions"] if "classes" in each] == [
        "2027-09-01"
    ]
    client.delete("/v1/context", params={"resource": "7", "kind": "resources"})
    logged = client.get("/v1/decisions", params={"resource": "GT"}).json()["decisions"]
    assert [each["action"] for each in logged] == ["deletion", "ruling", "ruling", "application", "context"]
    assert client.get(f"/v1/decisions/{logged[0]['id']}").json()["facts"]["resources"][0]["operating_capacity_mw"] == 50
    assert "Wrong day" in client.get(f"/v1/checks/{logged[1]['id']}").json()["verdict"]
    assert all(client.post(f"/v1/decisions/{each['id']}/replay").json()["same"] for each in logged)


def test_a_backup_of_a_live_store_restores_whole(client, database, tmp_path):
    send(client, "context", resources=[SMALL])
    for _ in range(4):
        send(client, "checks", supply_bids=[bid()])
    assert "5 logged decisions" in run("backup", "--database", database, "-o", tmp_path / "copy.db").stdout
    alone = shutil.copy(tmp_path / "copy.db", tmp_path / "alone.db")
    assert bidcheck.restore(alone, str(tmp_path / "new.db")) == 5
    assert (
        client.get("/v1/decisions/verify").json()["head"]
        in run("log", "verify", "--database", tmp_path / "new.db").stdout
    )
    with pytest.raises(bidcheck.BidcheckError, match="not empty"):
        bidcheck.restore(alone, database)


@sqlite_only
def test_a_mistake_in_a_reading_command_creates_and_empties_nothing(client, database, tmp_path):
    send(client, "checks", supply_bids=[bid()])
    (kept := tmp_path / "kept.ndjson").write_text("last week's")
    typo = tmp_path / "typo.db"
    for arguments in (
        ("log", "export", "--organisation", "locl", "--database", database, "-o", kept),
        ("log", "export", "--database", typo, "-o", kept),
        ("backup", "--database", typo, "-o", kept),
        ("keys", "list", "--database", typo),
    ):
        assert run(*arguments).returncode == 2
    assert (kept.read_text(), typo.exists()) == ("last week's", False)


@sqlite_only
def test_an_export_states_its_length_and_replays_with_no_database(client, tmp_path):
    for _ in range(4):
        send(client, "checks", supply_bids=[bid(uol_e=1)])
    lines = client.get("/v1/decisions/export").content.splitlines(keepends=True)
    assert exports.Export(lines[:2]).verify().fault == "the entries after 2 are missing"
    assert (
        "rules of entry 1" in exports.Export([lines[0].replace(b"value: 75", b"value: 60"), *lines[1:]]).verify().fault
    )
    (path := tmp_path / "log.ndjson").write_bytes(b"".join(lines))
    assert "replays to the same findings" in run("log", "verify", "--file", path, "--replay").stdout


@pytest.mark.parametrize(
    "location",
    [
        "postgresql://u@127.0.0.1:{}/x?password=hunter2",
        "postgresql://u:a@hunter2@127.0.0.1:{}/x",
        "port={} password=hunter2",
    ],
)
def test_an_error_shows_no_database_password(location, tmp_path):
    with socket.socket() as closed, pytest.raises(bidcheck.BidcheckError) as raised:
        closed.bind(("127.0.0.1", 0))
        bidcheck.backup(location.format(closed.getsockname()[1]), tmp_path / "copy.db")
    assert "hunter2" not in str(raised.value)


def test_a_very_long_name_is_stored_and_found(client):
    name = "".join(chr(0x4E00 + number * 7919 % 20_000) for number in range(1_200))
    assert send(client, "context", resources=[SMALL | {"name": name, "ptid": name[::-1]}]).status_code == 201
    assert rules_failed(send(client, "submissions", supply_bids=[bid(resource=name[::-1])])) == TOO_HIGH
    assert client.delete("/v1/context", params={"resource": name, "kind": "resources"}).json() == {"forgotten": 1}


@sqlite_only
def test_a_check_loads_only_the_standing_bids_of_the_days_that_it_needs(client, store):
    send(client, "context", supply_bids=[bid(day=f"2027-{month:02}-10", hours=None) for month in range(1, 7)])
    for _ in range(6):
        send(client, "submissions", supply_bids=[bid(hours=None)])
    reply = send(client, "checks", supply_bids=[bid(), bid(day="2026-09-23")]).json()
    with store.connect() as connection:
        facts = connection.scalar(sa.select(schema.decisions.c.facts).filter_by(id=reply["id"]))
    assert json.loads(facts)["tables"]["supply_bid"]["rows"] == 24 + 2


@sqlite_only
def test_a_failure_is_counted_and_logged_without_its_words(client, monkeypatch, caplog):
    monkeypatch.setattr(decisions, "decide", lambda *_: int("SECRET"))
    assert send(client, "checks", supply_bids=[bid()]).status_code == 500
    assert 'route="check_bids",status="500"' in client.get("/metrics").text
    assert ('"error": "ValueError"' in caplog.text, "SECRET" in caplog.text) == (True, False)


@pytest.mark.parametrize("database", ["postgresql"], indirect=True)
def test_one_organisations_lock_stalls_no_other(client, store, key_for):
    ours, theirs = key_for("ours", "trader"), key_for("theirs", "trader")
    send(client, "checks", headers=theirs, supply_bids=[bid()])
    with ThreadPoolExecutor(3) as pool, store.begin() as holder:
        holder.exec_driver_sql("SELECT * FROM chains WHERE organisation = 'theirs' FOR UPDATE")
        stalled = [pool.submit(send, client, "checks", headers=theirs, supply_bids=[bid()]) for _ in range(3)]
        eventually(lambda: holder.exec_driver_sql("SELECT count(*) FROM pg_locks WHERE NOT granted").scalar())
        assert send(client, "checks", headers=ours, supply_bids=[bid()]).is_success
        assert not all(each.done() for each in stalled)


@pytest.mark.parametrize("database", ["postgresql"], indirect=True)
def test_schedules_are_run_again_after_a_spell_of_read_only(client, store, caplog):
    def set_read_only(setting):
        with store.begin() as connection:
            connection.exec_driver_sql("SET TRANSACTION READ WRITE")
            connection.exec_driver_sql(
                f"ALTER DATABASE {store.url.database} SET default_transaction_read_only = {setting}"
            )

    job = send(client, "schedules", **one_hour()).json()
    set_read_only("on")
    with store.connect() as connection:
        connection.exec_driver_sql(
            "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()"
        )
    eventually(lambda: '"where": "schedules"' in caplog.text)
    assert (client.get("/healthz").status_code, send(client, "checks", supply_bids=[bid()]).status_code) == (503, 503)
    set_read_only("off")
    eventually(lambda: client.get("/healthz").is_success)
    assert finished(client, job["id"])["state"] == "done"


def is_running(group):
    states = subprocess.run(["ps", "-o", "stat=", "-g", str(group)], capture_output=True, text=True).stdout.split()
    return any(not state.startswith("Z") for state in states)


def test_rules_reload_requests_are_logged_and_workers_end_with_their_parent(sqlite, tmp_path):
    (rules := tmp_path / "own.yaml").write_text("parameters: {max_curve_steps: 5}")
    options = ("--workers", 2, "--rules", rules, "--metrics-token", "scraper")
    with (
        (log := tmp_path / "log").open("w") as errors,
        served(sqlite, *options, stderr=errors) as server,
        client_of(server) as client,
    ):
        assert [
            client.get("/metrics", headers=each).status_code for each in ({}, {"Authorization": "Bearer scraper"})
        ] == [401, 200]
        rules.write_text("parameters: {max_curve_steps: many}")
        os.kill(server.pid, signal.SIGHUP)
        eventually(lambda: "rules not reloaded" in log.read_text())
        rules.write_text("parameters: {max_curve_steps: 1}")
        os.kill(server.pid, signal.SIGHUP)
        eventually(lambda: rules_failed(send(client, "checks", supply_bids=[bid()])) == {"curve-too-many-steps"})
        os.kill(server.pid, signal.SIGKILL)
        eventually(lambda: not is_running(server.pid))
    events = [json.loads(line) for line in log.read_text().splitlines() if line.startswith("{")]
    assert {"event": "request", "route": "check_bids", "status": 200, "organisation": "local"}.items() <= events[
        -1
    ].items()


def test_a_stop_does_not_wait_for_a_request_that_never_ends(sqlite):
    with (
        served(sqlite, "--stop-seconds", 1) as server,
        socket.create_connection(("127.0.0.1", httpx.URL(server.url).port)) as slow,
    ):
        slow.sendall(
            b"POST /v1/checks HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: 99\r\nExpect: 100-continue\r\n\r\n"
        )
        assert b"100 Continue" in slow.recv(100)
        server.terminate()
        assert server.wait(120) in (0, -signal.SIGTERM)


def test_the_deployment_pages_proxy_serves_it_under_a_prefix_over_tls(sqlite, tmp_path):
    if not (shutil.which("nginx") and shutil.which("openssl")):
        unavailable("nginx and openssl are not on the PATH")
    certificate, key = tmp_path / "cert.pem", tmp_path / "key.pem"
    request = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    subprocess.run([*request.split(), "-keyout", key, "-out", certificate], check=True, capture_output=True)
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    (block,) = re.findall(r"```nginx\n(.*?)```", (ROOT / "docs" / "deployment.md").read_text(), re.S)
    with served(sqlite, "--root-path", "/bidcheck") as server:
        block = block.replace("listen 443", f"listen 127.0.0.1:{port}").replace("/etc/ssl/bidcheck", str(tmp_path))
        folders = "".join(
            f"{name}_temp_path {tmp_path};" for name in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
        )
        settings = f"daemon off; master_process off; pid {tmp_path}/pid; events {{}} http {{ {folders} {block} }}"
        (tmp_path / "nginx.conf").write_text(settings.replace("http://127.0.0.1:8000", server.url))
        trusting = ssl.create_default_context(cafile=certificate)
        with (
            subprocess.Popen(["nginx", "-e", "stderr", "-c", tmp_path / "nginx.conf"]) as proxy,
            httpx.Client(
                base_url=f"https://127.0.0.1:{port}/bidcheck", verify=trusting, trust_env=False, timeout=120
            ) as client,
        ):
            try:
                eventually((tmp_path / "pid").exists)
                assert send(client, "checks", supply_bids=[bid()]).status_code == 403  # no key yet, and so no one
                made = run("keys", "create", "--organisation", "ours", "--role", "trader", "--database", sqlite)
                headers = {"Authorization": f"Bearer {made.stdout.strip()}"}
                assert send(client, "checks", headers=headers, supply_bids=[bid()]).json()["summary"]["bids"] == 1
                assert ('src="page/main.js"' in client.get("/").text, client.get("/page/main.js").is_success) == (
                    True,
                    True,
                )
                assert client.get("/openapi.json").json()["servers"] == [{"url": "/bidcheck"}]
                assert client.get("/metrics", headers=headers).status_code == 404
            finally:
                proxy.terminate()
