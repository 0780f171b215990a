"""`export` beside `check`, as whole commands on 12,000 bid-hours: `python -m benchmarks.exporting`."""

import compileall
import statistics
import tempfile
from pathlib import Path

from benchmarks.audit import BIDCHECK, measured
from tests.support import IN_TIME, ROOT

UNITS, ROUNDS = 500, 7
HEADER = "Unit,Date,HB,Mode,UOLN,UOLE,Min Gen MW,Min Gen Cost,Startup Cost,MW1,Price1,MW2,Price2,Expiration"
SHAPES = {"A row for each unit's day": ["0-23"], "A row and a price for each hour": range(24)}


def row(unit, hours, cents):
    return f"GT{unit},2027-07-20,{hours},3,100,100,20,800,1500,60,{cents / 100},100,{cents / 100 + 10:.2f},2027-07-19 22:00"


def main(folder):
    compileall.compile_dir(ROOT / "engine", quiet=1)
    (units := folder / "units.csv").write_text(
        "name,operating_capacity_mw,icap_obligation_mw\n" + "".join(f"GT{unit},100,90\n" for unit in range(UNITS))
    )
    for name, spans in SHAPES.items():
        rows = (row(unit, hours, 3000 + unit * 24 + n) for unit in range(UNITS) for n, hours in enumerate(spans))
        (sheet := folder / "bids.csv").write_text("\n".join([HEADER, *rows]))
        given, times = [sheet, units, "--at", IN_TIME], []
        for _ in range(ROUNDS):
            checked, exported = (
                measured([*BIDCHECK, "check", *given]),
                measured([*BIDCHECK, "export", *given, "-o", folder]),
            )
            assert "12,000 bids checked" in checked[2] and f"GEN_BID, {UNITS * len(spans):,} rows" in exported[2]
            times.append((checked[0], exported[0], exported[0] / checked[0]))
        check_s, export_s, ratio = map(statistics.median, zip(*times, strict=True))
        print(f"{name}: check {check_s:.2f} s, export {export_s:.2f} s, {ratio:.2f} times", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary))
