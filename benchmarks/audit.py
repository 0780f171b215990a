"""The audit's speed and memory, beside a bare Polars read and beside other engines: `make bench BIDS=zip`.

The zip is NYISO's masked generator bids for 1-20 December 2019. Name `process`, `peers` or `year` to run one part.
"""

import compileall
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from datetime import datetime, timedelta
from pathlib import Path

from tests.support import DATA, REAL_BIDS, ROOT

BIDCHECK = [sys.executable, "-m", "bidcheck"]
BARE_READ = (
    "import sys, zipfile, polars as pl; path = sys.argv[1]\n"
    "source = path if path.endswith('.csv') else (z := zipfile.ZipFile(path)).read(z.namelist()[0])\n"
    "pl.read_csv(source, infer_schema=False).select(pl.all().str.strip_chars().cast(pl.Float64, strict=False))"
)
RUNS, PERIODS, PERIOD_DAYS = 7, 19, 20


def measured(command, environment=None):
    """Seconds, peak megabytes and output of a whole process."""
    started = time.perf_counter()
    with subprocess.Popen(
        [*map(str, command)], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, env=environment
    ) as process:
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    assert os.waitstatus_to_exitcode(status) in (0, 1) and "Traceback" not in output, output
    return time.perf_counter() - started, usage.ru_maxrss / 1000, output


def bids_in(output):
    return int(re.search(r"([\d,]+) bids checked", output)[1].replace(",", ""))


def whole_processes(archive, csv):
    commands = {
        "Polars reads, strips and casts the CSV": [sys.executable, "-c", BARE_READ, csv],
        "Polars does so from the zip": [sys.executable, "-c", BARE_READ, archive],
        "audit of the CSV": [*BIDCHECK, "audit", csv],
        "audit of the zip": [*BIDCHECK, "audit", archive],
        "audit of the zip, as JSON": [*BIDCHECK, "audit", archive, "--format", "json", "-o", csv.with_suffix(".json")],
    }
    rounds = [
        [measured(command) for command in commands.values()] for _ in range(RUNS)
    ]  # in turn, so that noise is shared
    medians = [statistics.median(each[position][0] for each in rounds) for position in range(len(commands))]
    for name, seconds, (_, megabytes, _) in zip(commands, medians, rounds[0], strict=True):
        print(f"{name}: {seconds:.2f} s, {megabytes:,.0f} MB")
    print(f"audit over bare read: CSV {medians[2] / medians[0]:.2f} times, zip {medians[3] / medians[1]:.2f} times")


def write_year(csv, folder, faulty):
    """The real days again and again under later dates. In a faulty year, every bid's UOLe is below its UOLn."""
    folder.mkdir()
    text = csv.read_text()
    if faulty:
        text = re.sub(r"(?m)^( *\d+(?:,[^,]*){5}),[^,]*", r"\1,-1", text)
    for period in range(PERIODS):
        first = datetime(2019, 11, 1)
        days = [first + timedelta(days=n) for n in range(120)]
        shifted = {
            f"{day:%d%b%Y}".upper(): f"{day + timedelta(days=period * PERIOD_DAYS):%d%b%Y}".upper() for day in days
        }
        with zipfile.ZipFile(folder / f"{period:02}.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            archive.writestr(
                "bids.csv", re.sub(r"\d\d[A-Z]{3}\d{4}", lambda day, to=shifted: to.get(day[0], day[0]), text)
            )


def year(_, csv):
    def short_runs_us(archive):
        runs = [measured([*BIDCHECK, "audit", archive, "-o", csv.with_name("short.html")]) for _ in range(3)]
        return [seconds / bids_in(output) * 1e6 for seconds, _, output in runs]

    for name in ("real", "faulty"):
        subprocess.run([sys.executable, "-m", "benchmarks.audit", "write", csv, csv.with_name(name)], check=True)
        archive = csv.with_name(name) / "00.zip"  # the first 20 days of the same bids
        before_us = short_runs_us(archive)
        page = csv.with_name(f"{name}.html")
        seconds, megabytes, output = measured([*BIDCHECK, "audit", csv.with_name(name), "-o", page])
        year_us, short_us = seconds / bids_in(output) * 1e6, statistics.median(before_us + short_runs_us(archive))
        print(
            f"{name} year: {output.split(' The report')[0]} {seconds:.0f} s, {megabytes:,.0f} MB, HTML {page.stat().st_size / 1e3:.0f} kB"
        )
        print(f"  {year_us:.1f} microseconds a bid, {year_us / short_us:.2f} times the {short_us:.1f} of the 20 days")


def main(arguments):
    parts = [word for word in arguments if word in ("process", "peers", "year")] or ["process", "year", "peers"]
    archive = Path(next((word for word in arguments if word not in parts), DATA / REAL_BIDS))
    if not archive.is_file():
        sys.exit(f"{archive} is missing.\n{__doc__}")
    compileall.compile_dir(ROOT / "engine", quiet=1)  # as pip does; PYTHONDONTWRITEBYTECODE would time the compiler
    with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(archive) as opened:
        csv = Path(opened.extract(opened.namelist()[0], folder))
        for part in parts:
            if part == "peers":
                from benchmarks.peers.comparison import compare

                compare(archive)
            else:
                {"process": whole_processes, "year": year}[part](archive, csv)


if __name__ == "__main__":
    if sys.argv[1:2] == ["write"]:  # in a process of its own, since a child's peak memory starts from its parent's
        write_year(Path(sys.argv[2]), Path(sys.argv[3]), faulty=sys.argv[3].endswith("faulty"))
    else:
        main(sys.argv[1:])
