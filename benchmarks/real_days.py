"""Schedules NYISO's masked Day-Ahead bids of 1-20 December 2019, and compares the prices with NYISO's own.

    python -m benchmarks.real_days [generation] [FILE or option for `schedule day-ahead` ...]

Each day is a whole process, which starts from the day before's schedule. NYISO's price is the zonal Day-Ahead LBMP,
weighted by each zone's metered load. The load is what NYISO's Day-Ahead Market left for generators in the state: its
zonal load commitment, virtuals included, less net imports, which are taken as metered load less generation. With
`generation`, the load is the fuel mix's in-state generation.
"""

import csv
import io
import json
import statistics
import sys
import tempfile
import zipfile
from collections import Counter, defaultdict
from datetime import datetime, timedelta
from pathlib import Path

from benchmarks.audit import BIDCHECK, measured
from tests.support import DATA, REAL_BIDS

DAYS = range(1, 21)


def report_rows(name):
    with zipfile.ZipFile(DATA / "market" / f"20191201{name}_csv.zip") as archive:
        for member in archive.namelist():
            yield from csv.DictReader(io.StringIO(archive.read(member).decode()))


def nyiso_prices():
    """By (day, hour)."""
    prices = {(row["Time Stamp"][:13], row["Name"]): float(row["LBMP ($/MWHr)"]) for row in report_rows("damlbmp_zone")}
    zones = defaultdict(list)
    for row in report_rows("palIntegrated"):
        stamp = row["Time Stamp"][:13]
        zones[int(stamp[3:5]), int(stamp[11:])].append((prices[stamp, row["Name"]], float(row["Integrated Load"])))
    return {hour: statistics.fmean(*zip(*pairs, strict=True)) for hour, pairs in zones.items()}


def write_day_ahead_load(path):
    load_mw, readings = Counter(), defaultdict(list)
    for name, sign in (("zonalBidLoad", 1), ("palIntegrated", -1)):
        for row in report_rows(name):
            load_mw[row["Time Stamp"][:13]] += sign * sum(float(mw or 0) for mw in list(row.values())[4:])
    for row in report_rows("rtfuelmix"):
        within = datetime.strptime(row["Time Stamp"], "%m/%d/%Y %H:%M:%S") - timedelta(seconds=1)
        readings[f"{within:%m/%d/%Y %H}", row["Fuel Category"]].append(float(row["Gen MW"]))
    for (stamp, _), mw in readings.items():
        load_mw[stamp] += statistics.fmean(mw)
    rows = (f"NYCA,{stamp[:10]},{stamp[11:]},{mw:.1f}\n" for stamp, mw in load_mw.items())
    path.write_text("zone,day,hours,forecast_mw\n" + "".join(rows))
    return path


def main(extra):
    published, ours, theirs, times_s = nyiso_prices(), [], [], []
    with tempfile.TemporaryDirectory() as folder:
        if extra[:1] == ["generation"]:
            inputs = [DATA / REAL_BIDS, DATA / "market" / "20191201rtfuelmix_csv.zip", *extra[1:]]
        else:
            inputs = [DATA / REAL_BIDS, write_day_ahead_load(Path(folder, "load.csv")), *extra]
        earlier = []
        for day in DAYS:
            path = Path(folder, f"{day}.json")
            options = ["--day", f"2019-12-{day:02}", "-o", path]
            seconds, _, output = measured([*BIDCHECK, "schedule", "day-ahead", *inputs, *earlier, *options])
            schedule, earlier = json.loads(path.read_text()), ["--context", path]
            assert (schedule["status"], schedule["report"]["violations"]) == ("optimal", []), output
            ours += schedule["report"]["series"]["LBMP"]["NYCA"]
            theirs += [published[day, hour] for hour in range(24)]
            times_s.append(seconds)
            means = [statistics.fmean(prices[-24:]) for prices in (ours, theirs)]
            print(f"{day:2} December: {seconds:.1f} s, mean ${means[0]:.2f} against ${means[1]:.2f}", flush=True)
    errors = [mine - real for mine, real in zip(ours, theirs, strict=True)]
    print(f"median {statistics.median(times_s):.1f} s a day, longest {max(times_s):.1f} s")
    print(
        f"mean absolute error ${statistics.fmean(map(abs, errors)):.2f}/MWh, mean error ${statistics.fmean(errors):+.2f}"
    )
    print(f"correlation {statistics.correlation(ours, theirs):.2f}; NYISO's mean price ${statistics.fmean(theirs):.2f}")


if __name__ == "__main__":
    main(sys.argv[1:])
