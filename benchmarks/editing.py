"""An edit's verdict over HTTP, with one unit in the draft and with fifty: `python -m benchmarks.editing`."""

import statistics
import tempfile
import time
from pathlib import Path

import httpx

from tests.service.drafting import Drafting
from tests.service.page.desk import OFFER, offer
from tests.service.running import served

ROUNDS = 41


def filled(client, units):
    names = [f"GT{unit}" for unit in range(units)]
    drafting = Drafting(client)
    drafting.add(
        "units.csv", "name,operating_capacity_mw,icap_obligation_mw\n" + "".join(f"{name},47,45\n" for name in names)
    )
    rows = (offer(name, hour, prices=(53.75, 60 + hour)) for name in names for hour in range(1, 25))
    drafting.add("offers.csv", OFFER + "".join(rows))
    return drafting


def edit_ms(drafting, mw):
    view = drafting.view
    change = {"kind": "supply_bid", "subject": "GT0", "market": "DA", "hour": view["hours"][16]}
    edit = {"action": "set", "changes": [change | {"values": {"uol_n": str(mw)}}], "seen": view["version"]["revision"]}
    start = time.perf_counter()
    reply = drafting.request("POST", "/edits", json=edit)
    elapsed_ms = (time.perf_counter() - start) * 1000
    assert (reply["rows"][0]["cells"][16]["state"] == "reject") == (mw > 47)
    return elapsed_ms


def main(folder):
    with (
        served(folder / "one.db") as small,
        served(folder / "fifty.db") as large,
        httpx.Client(base_url=small.url, timeout=60) as to_small,
        httpx.Client(base_url=large.url, timeout=60) as to_large,
    ):
        drafts = filled(to_small, 1), filled(to_large, 50)
        rounds = [[edit_ms(each, (48, 46)[n % 2]) for each in drafts] for n in range(ROUNDS)]
    one_ms, fifty_ms = map(statistics.median, zip(*rounds, strict=True))
    ratio = statistics.median(fifty / one for one, fifty in rounds)
    print(f"An edit: {one_ms:.0f} ms with one unit, {fifty_ms:.0f} ms with fifty, {ratio:.2f} times")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary))
