"""How long the command line takes to refuse input beyond its limits: `python -m benchmarks.refusals`."""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.support import gen_bid_row, upload

INPUTS = {
    "upload, 5,000 rows of 9,000 hours": lambda: upload(*[gen_bid_row({3: 9000})] * 5_000).content.decode(),
    "table, 250,000 whole days": lambda: (
        "resource,market,day,uol_n\n" + "".join(f"U{n},DA,2027-07-20,5\n" for n in range(250_000))
    ),
    "YAML, 250,000 aliases of a day": lambda: (
        "supply_bids:\n- &a {resource: A, market: DA, day: 2027-07-20}\n" + "- *a\n" * 250_000
    ),
    "YAML, 250,000 whole days": lambda: "supply_bids:\n" + "- {resource: A, market: DA, day: 2027-07-20}\n" * 250_000,
    "YAML, 6 million values in a list": lambda: "x-a: [" + "1," * 6_000_000 + "]",
    "YAML, 6 million lines": lambda: "x-a:\n" + "- 1\n" * 6_000_000,
    "JSON, 2 million records": lambda: json.dumps({"resources": [{"name": "A", "zone": "J"}] * 2_000_000}),
}

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for name, make in INPUTS.items():
            (path := Path(folder, "input")).write_text(make())
            started = time.perf_counter()
            result = subprocess.run([sys.executable, "-m", "bidcheck", "check", path], capture_output=True, text=True)
            assert "over the limit" in result.stderr, result.stderr
            print(f"{name}: {time.perf_counter() - started:.1f} s", flush=True)
