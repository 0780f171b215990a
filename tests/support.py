"""Builders and short cuts that the tests share."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import bidcheck
from bidcheck import Upload
from bidcheck.language import compile_rules, load_rules

ROOT = Path(__file__).parents[1]
CASES = ROOT / "tests" / "cases"
DESK = ROOT / "examples" / "desk"
DATA = Path(os.environ.get("BIDCHECK_DATA", ROOT.parent / "shared" / "data"))
REAL_BIDS = "bids/20191201biddata_genbids_days01-20.zip"
IN_TIME = "2027-07-19 04:30"
PASSWORD = "s3cr&t,pass"


def unavailable(reason):
    """Skip; but CI must have everything, so there it is a failure."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def data(name):
    if not (DATA / name).exists():
        unavailable(f"NYISO's public file {name} is not under {DATA}; set BIDCHECK_DATA")
    return DATA / name


def bid(**changes):
    return {
        "resource": "GT",
        "market": "DA",
        "day": "2027-07-20",
        "hours": 14,
        "expires_at": "2027-07-19 22:00",
        "mode": "ISO-Committed Flexible",
        "uol_n": 100,
        "uol_e": 100,
        "min_gen_mw": 20,
        "min_gen_cost": 800,
        "start_up_cost": 1500,
        "curve": [[60, 40], [100, 50]],
        "reserve_prices": {"spin_10": 0},
    } | changes


def document(name="facts.json", **sections):
    return Upload(name, json.dumps(sections, indent=1).encode())


def text(content, name="input.txt"):
    return Upload(name, content.encode())


def fields(count, values):
    """An MIS row from its field numbers, which start at 1 as in the User's Guide."""
    return ",".join(str(values.get(number, "")) for number in range(1, count + 1))


def gen_bid_row(changes=None):
    ordinary = {1: "GT", 2: "07/20/2027 14:00", 3: 1, 4: "DAM", 5: "07/19/2027 22:00", 6: 100, 7: 100, 10: 1500, 11: 3}
    ordinary |= {16: 20, 17: 800, 18: 60, 19: 100, 29: 40, 30: 50, 41: 0}
    return fields(66, ordinary | (changes or {}))


def upload(*rows, bid_type="GEN_BID", count=None):
    header = (
        f"BID_TYPE={bid_type}&\nUSERID=desk&\nPASSWORD={PASSWORD}&\nDATA_ROWS={len(rows) if count is None else count}&"
    )
    return text("\n".join([header, *rows, ""]), "upload.txt")


def download(bid_type, *rows):
    header = f"TIME_STAMP=07/19/2027 11:05\nBID_TYPE={bid_type}\nDATA_ROWS={len(rows)}"
    return text("\n".join([header, *rows, ""]), "download.txt")


def check(*inputs, at=IN_TIME, **options):
    return bidcheck.check(inputs, at=at, **options)


def failing(report):
    """The rule and hour of each certain rejection or breach."""
    findings = (f for f in report.findings if f.certain and f.severity in ("reject", "breach"))
    return sorted((finding.rule, finding.hour and finding.hour.hour) for finding in findings)


def errors(report):
    return "\n".join(map(str, report.problems))


def rules_of(yaml_text, *, built_in=False):
    return compile_rules([*(load_rules().layers if built_in else ()), {"own.yaml": yaml_text}])


def run(*arguments, **options):
    command = [sys.executable, "-m", "bidcheck", *map(str, arguments)]
    result = subprocess.run(command, capture_output=True, text=True, encoding="utf-8", timeout=300, **options)
    assert "Traceback" not in result.stderr
    return result
