"""Real server processes, killed, doubled and cut off from their database."""

import os
import signal
import socket
import socketserver
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import httpx
import pytest
import sqlalchemy as sa

from tests.service.running import client_of, eventually, served
from tests.service.test_checks import send
from tests.support import bid, gen_bid_row, upload


def test_a_kill_under_load_loses_no_acknowledged_decision(database):
    acknowledged = []

    def keep_sending(server):
        with client_of(server) as client, suppress(httpx.TransportError):
            for _ in range(2_000):
                acknowledged.append(send(client, "checks", supply_bids=[bid()]).json()["id"])

    with served(database) as server, ThreadPoolExecutor(6) as pool:
        senders = [pool.submit(keep_sending, server) for _ in range(6)]
        eventually(lambda: len(acknowledged) >= 40)
        os.kill(server.pid, signal.SIGKILL)
    assert [sender.exception() for sender in senders] == [None] * 6
    with served(database) as server, client_of(server) as client:
        assert {client.get(f"/v1/checks/{each}").status_code for each in acknowledged} == {200}
        assert client.get("/v1/decisions/verify").json()["valid"]


@pytest.mark.slow
def test_two_servers_one_with_two_workers_keep_one_chain(postgresql):
    def sent(turn):
        with client_of(servers[turn % 2]) as client:
            key = {"Idempotency-Key": str(turn // 2)}  # each request goes to both servers at once
            return send(client, "checks", headers=key, supply_bids=[bid()]).json()["id"]

    with served(postgresql, "--workers", 2) as first, served(postgresql) as second, client_of(first) as client:
        servers = (first, second)
        with ThreadPoolExecutor(8) as pool:
            assert len(set(pool.map(sent, range(60)))) == 30
        assert client.get("/v1/decisions/verify").json().items() >= {"valid": True, "entries": 30}.items()
        assert 'bidcheck_requests_total{route="check_bids",status="200"} 30.0' in client.get("/metrics").text


class Relay(socketserver.ThreadingTCPServer):
    """Stands between the service and PostgreSQL, so that the database can be taken away from this test alone."""

    daemon_threads = True

    def __init__(self, target):
        super().__init__(("127.0.0.1", 0), None)
        self.target, self.is_up, self.links = target, True, []
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def finish_request(self, near, _address):
        if self.is_up:
            with socket.create_connection(self.target) as far:
                self.links += [near, far]
                threading.Thread(target=self.copy, args=(far, near), daemon=True).start()
                self.copy(near, far)

    @staticmethod
    def copy(source, sink):
        with suppress(OSError):
            while data := source.recv(65536):
                sink.sendall(data)

    def cut(self):
        self.is_up = False
        for link in self.links:
            with suppress(OSError):
                link.shutdown(socket.SHUT_RDWR)


def test_with_the_database_down_the_reply_is_503_and_the_service_recovers(postgresql):
    url = sa.make_url(postgresql)
    with Relay((url.host, url.port or 5432)) as relay:
        relayed = url.set(host="127.0.0.1", port=relay.server_address[1]).render_as_string(hide_password=False)
        with served(relayed) as server, client_of(server) as client:

            def statuses():
                return send(client, "checks", supply_bids=[bid()]).status_code, client.get("/healthz").status_code

            assert statuses() == (200, 200)
            relay.cut()
            assert statuses() == (503, 503)
            relay.is_up = True
            assert statuses() == (200, 200)
            assert client.get("/v1/decisions/verify").json()["entries"] == 2
        relay.shutdown()


def test_a_small_check_overtakes_a_long_one(sqlite):
    long_one = upload(*(gen_bid_row({1: f"U{n}", 3: 360}) for n in range(100))).content
    with (
        served(sqlite) as server,
        client_of(server) as client,
        client_of(server) as other,
        ThreadPoolExecutor(1) as pool,
    ):
        pending, overtook = pool.submit(other.post, "/v1/checks", content=long_one), 0
        while not pending.done():
            overtook += send(client, "checks", supply_bids=[bid()]).is_success
        assert pending.result().json()["summary"]["bids"] == 36_000
        assert overtook > 3


@pytest.mark.slow
def test_schemathesis_finds_no_server_error_and_no_reply_off_its_schema(postgresql, tmp_path):
    """On PostgreSQL, which takes less than SQLite does."""
    checks = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
    with served(postgresql) as server, client_of(server) as client:
        send(client, "checks", supply_bids=[bid(uol_e=1)])
        command = [sys.executable, "-m", "schemathesis.cli", "run", f"{server.url}/openapi.json", "--checks", checks]
        options = ["--max-examples", "10", "--seed", "1", "--phases", "examples,coverage,fuzzing"]
        result = subprocess.run([*command, *options], cwd=tmp_path, capture_output=True, text=True, timeout=400)
    assert result.returncode == 0, result.stdout[-4000:]
    assert "passed" in result.stdout
