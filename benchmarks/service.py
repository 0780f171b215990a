"""Latency of one unit's logged 24-hour bid, and a rush of 700 units: `python -m benchmarks.service [DATABASE]`."""

import http.client
import json
import statistics
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlsplit

from tests.service.running import served
from tests.support import document, gen_bid_row, upload

UNITS, CLIENTS, WARM_UP, TIMED = 700, 20, 20, 500
CHECKS = "/v1/checks?at=2027-07-19T04:30"


def day_bid(unit, changes=None):
    """24 rows of an MIS upload, each hour at its own price."""
    return upload(
        *(
            gen_bid_row({1: f"U{unit}", 2: f"07/20/2027 {hour}:00", 29: 20 + hour / 4} | (changes or {}))
            for hour in range(24)
        )
    ).content


def timed_posts(address, bodies, route=CHECKS):
    connection, seconds = http.client.HTTPConnection(address), []
    for body in bodies:
        started = time.perf_counter()
        connection.request("POST", route, body)
        reply = connection.getresponse()
        content = reply.read()
        seconds.append(time.perf_counter() - started)
        assert reply.status < 300, content
        assert route != CHECKS or json.loads(content)["summary"]["bids"] == 24
    return seconds


def registered(address):
    unit = {"operating_capacity_mw": 100, "physical_min_mw": 10, "icap_obligation_mw": 90, "reserve_eligible": True}
    unit |= {"normal_response_rates": [5], "emergency_response_rate": 5}
    timed_posts(address, [document(resources=[{"name": f"U{n}", **unit} for n in range(UNITS)]).content], "/v1/context")
    return UNITS


def main(database):
    bodies = [day_bid(number) for number in range(UNITS)]
    with served(database) as server:
        address = urlsplit(server.url).netloc
        registered(address)
        seconds = timed_posts(address, bodies[: WARM_UP + TIMED])[WARM_UP:]
        print(f"one bid: median {statistics.median(seconds) * 1e3:.1f} ms, ", end="")
        print(f"99th percentile {statistics.quantiles(seconds, n=100)[98] * 1e3:.1f} ms, of {TIMED}")
        started = time.perf_counter()
        with ThreadPoolExecutor(CLIENTS) as pool:
            answered = sum(map(len, pool.map(lambda n: timed_posts(address, bodies[n::CLIENTS]), range(CLIENTS))))
        print(f"rush: {answered} day bids from {CLIENTS} clients in {time.perf_counter() - started:.1f} s, no errors")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(sys.argv[1] if len(sys.argv) > 1 else f"{folder}/bidcheck.db")
