"""Small checks, in turn with those of an earlier commit: `python -m benchmarks.small_checks [COMMIT]`.

Each round does the work under both, with the same Python and libraries. A ratio is the median of those of the rounds.
"""

import compileall
import io
import os
import statistics
import subprocess
import sys
import tarfile
import tempfile
from contextlib import ExitStack
from pathlib import Path
from urllib.parse import urlsplit

from benchmarks.audit import BIDCHECK, measured
from benchmarks.service import day_bid, registered, timed_posts
from tests.service.running import served
from tests.support import IN_TIME, ROOT

LAST_RELEASE = "961fec8"
ROUNDS, IN_A_ROUND, WARM_UP = 11, 10, 5
IN_PROCESS = f"""
import statistics, sys, timeit, bidcheck
from bidcheck.reports.json_report import to_bytes
times = timeit.repeat(lambda: to_bytes(bidcheck.check(sys.argv[1:], at="{IN_TIME}")), "gc.enable()", number=1,
                      repeat={WARM_UP + IN_A_ROUND}, globals={{"gc": __import__("gc")}})
print(statistics.median(times[{WARM_UP}:]))
"""


def compare(name, trees, seconds_of, rounds=ROUNDS):
    results = [[seconds_of(tree) for tree in trees] for _ in range(rounds)]
    before, now = (statistics.median(column) for column in zip(*results, strict=True))
    low, ratio, high = statistics.quantiles([ours / theirs for theirs, ours in results])
    times = f"{ratio:.2f} times (quartiles {low:.2f} and {high:.2f})"
    print(f"{name}: {now * 1e3:.1f} ms against {before * 1e3:.1f} ms, {times}", flush=True)


def main(commit, folder):
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as opened:
        opened.extractall(folder / "before", filter="data")
    trees = [folder / "before", ROOT]
    for tree in trees:
        compileall.compile_dir(tree / "engine", quiet=1)
    desk = [trees[0] / "examples" / "desk" / name for name in ("day-ahead-upload.txt", "resources.yaml")]

    def under(tree):
        return os.environ | {"PYTHONPATH": str(tree / "engine")}

    compare(
        "in process", trees, lambda tree: float(measured([sys.executable, "-c", IN_PROCESS, *desk], under(tree))[2])
    )
    compare(
        "as a command", trees, lambda tree: measured([*BIDCHECK, "check", *desk, "--at", IN_TIME], under(tree))[0], 21
    )
    with ExitStack() as stack:
        servers = (
            served(folder / f"{number}.db", env=under(tree), stderr=subprocess.DEVNULL)
            for number, tree in enumerate(trees)
        )
        addresses = [urlsplit(stack.enter_context(server).url).netloc for server in servers]
        units = {address: iter(range(registered(address))) for address in addresses}
        for name, changes in (("over HTTP", {}), ("over HTTP, with 24 findings", {7: 90})):

            def posted(address, changes=changes):
                bodies = [day_bid(next(units[address]), changes) for _ in range(WARM_UP + IN_A_ROUND)]
                return statistics.median(timed_posts(address, bodies)[WARM_UP:])

            compare(name, addresses, posted)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(sys.argv[1] if sys.argv[1:] else LAST_RELEASE, Path(temporary))
