"""Schedules NYISO's masked Day-Ahead bids of 1-20 December 2019, and compares the prices with NYISO's own.

    python -m benchmarks.real_days [generation] [FILE or option for `schedule day-ahead` ...]

Each day is a whole process, which starts from the schedules of the three days before. NYISO's price is the zonal Day-Ahead LBMP,
weighted by each zone's metered load. The load is what NYISO's Day-Ahead Market left for generators in the state: its
zonal load commitment, virtuals included, less net imports, which are taken as metered load less generation. With
`generation`, the load is the fuel mix's in-state generation.
"""

import csv
import io
import json
import math
import statistics
import sys
import tempfile
import zipfile
from collections import Counter, defaultdict
from datetime import datetime, timedelta
from itertools import accumulate
from pathlib import Path

from benchmarks.audit import BIDCHECK, measured
from bidcheck.facts.bids import MODES_BY_CODE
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


def load_by_hour(is_generation):
    """MW by the hour's stamp."""
    load_mw, readings = Counter(), defaultdict(list)
    for name, sign in () if is_generation else (("zonalBidLoad", 1), ("palIntegrated", -1)):
        for row in report_rows(name):
            load_mw[row["Time Stamp"][:13]] += sign * sum(float(mw or 0) for mw in list(row.values())[4:])
    for row in report_rows("rtfuelmix"):
        within = datetime.strptime(row["Time Stamp"], "%m/%d/%Y %H:%M:%S") - timedelta(seconds=1)
        readings[f"{within:%m/%d/%Y %H}", row["Fuel Category"]].append(float(row["Gen MW"]))
    for (stamp, _), mw in readings.items():
        load_mw[stamp] += statistics.fmean(mw)
    return load_mw


def write_load(load_mw, path):
    rows = (f"NYCA,{stamp[:10]},{stamp[11:]},{mw:.1f}\n" for stamp, mw in load_mw.items())
    path.write_text("zone,day,hours,forecast_mw\n" + "".join(rows))
    return path


def stack_error(load_mw, published):
    """Of a stack of bids in order of price, with no commitment."""
    stacks = defaultdict(list)
    with zipfile.ZipFile(DATA / REAL_BIDS) as archive:
        for row in csv.DictReader(io.StringIO(archive.read(archive.namelist()[0]).decode()), skipinitialspace=True):
            if row["Market"].strip() == "DAM":
                hour = datetime.strptime(row["Date Time"].strip(), "%d%b%Y:%H:%M:%S") - timedelta(hours=5)
                stacks[hour] += blocks_of(row)
    errors = []
    for hour, blocks in stacks.items():
        prices, sizes = zip(*sorted(blocks), strict=True)
        marginal = next(n for n, mw in enumerate(accumulate(sizes)) if mw >= load_mw[f"{hour:%m/%d/%Y %H}"])
        errors.append(abs(prices[marginal] - published[hour.day, hour.hour]))
    return statistics.fmean(errors)


def blocks_of(row):
    """Price and MW. No step comes before its unit's minimum generation: both go in at their least average cost."""

    def number(column):
        return float(row[column].strip() or 0)

    mode, blocks = MODES_BY_CODE[f"{number('Bid SCHD Type Id'):g}"], []
    if mode.startswith("Self"):
        blocks.append((-math.inf, low_mw := number("Self Commit MW1")))
    elif low_mw := max(number("Fixed Min Gen MW"), 0):
        blocks.append((number("Fixed Min Gen Cost") / low_mw, low_mw))
    for step in () if mode == "Self-Committed Fixed" else range(1, 12):
        if (high_mw := min(number(f"Dispatch MW{step}"), number("Upper Oper Limit"))) > low_mw:
            price, mw = number(f"Dispatch $/MW{step}"), high_mw - low_mw
            if len(blocks) == 1 and price < blocks[0][0]:
                price, mw = (blocks[0][0] * low_mw + price * mw) / high_mw, high_mw
                blocks.clear()
            blocks.append((price, mw))
            low_mw = high_mw
    return blocks


def main(extra):
    published, ours, theirs, times_s = nyiso_prices(), [], [], []
    load_mw = load_by_hour(is_generation := extra[:1] == ["generation"])
    with tempfile.TemporaryDirectory() as folder:
        if is_generation:
            inputs = [DATA / REAL_BIDS, DATA / "market" / "20191201rtfuelmix_csv.zip", *extra[1:]]
        else:
            inputs = [DATA / REAL_BIDS, write_load(load_mw, Path(folder, "load.csv")), *extra]
        earlier = []
        for day in DAYS:
            path = Path(folder, f"{day}.json")
            options = ["--day", f"2019-12-{day:02}", "-o", path]
            seconds, _, output = measured([*BIDCHECK, "schedule", "day-ahead", *inputs, *earlier, *options])
            schedule, earlier = json.loads(path.read_text()), [*earlier[-4:], "--context", path]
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
    print(
        f"a stack that respects minimum generation, on the same load: mean absolute error ${stack_error(load_mw, published):.2f}/MWh"
    )


if __name__ == "__main__":
    main(sys.argv[1:])
