"""NYISO's published bids. The expected counts were taken from the file without bidcheck."""

import csv
import random
from collections import Counter
from datetime import datetime, timedelta

import pytest

import bidcheck
from bidcheck.reports import text_report
from tests.support import REAL_BIDS, data, text

SCHEDULE_COLUMNS = (
    "Bid SCHD Type Id",
    "Self Commit MW1",
    "Fixed Min Gen MW",
    "Fixed Min Gen Cost",
    "Dispatch $/MW1",
)
# Each fault: the rule that must find it, and the cells to overwrite in an ordinary flexible Day-Ahead row.
FAULTS = {
    "bid-mode-invalid": {"Bid SCHD Type Id": "7.0"},
    "upper-limit-missing": {"Upper Oper Limit": ""},
    "emergency-limit-below-normal": {"Upper Oper Limit": "5000.0"},
    "duration-out-of-range": {"Duration": "361"},
    "curve-incomplete": {"Dispatch $/MW1": ""},
    "curve-mw-not-rising": {"Dispatch MW1": "4000.0"},
    "curve-price-not-rising": {"Dispatch $/MW1": "1000.00"},
    "curve-too-many-steps": {f"Dispatch {unit}{n}": str(n) for unit in ("MW", "$/MW") for n in range(1, 13)},
    "price-below-floor": {"Dispatch $/MW1": "-1000.01"},
    "price-finer-than-cent": {"Fixed Min Gen Cost": "1.005"},
    "minimum-above-normal-limit": {"Fixed Min Gen MW": "4000.0"},
    "minimum-generation-half-given": {"Fixed Min Gen Cost": ""},
    "regulation-offer-incomplete": {"Regulation MW": "5.0", "Regulation Cost": ""},
    "regulation-in-fixed-mode": {"Bid SCHD Type Id": "6.0", "Regulation MW": "5.0"},
    "self-schedule-missing": {"Bid SCHD Type Id": "5.0"},
}


@pytest.fixture(scope="module")
def report():
    return bidcheck.audit(data(REAL_BIDS))


def test_every_published_bid_is_read_and_none_is_rejected(report):
    assert (report.summary.bids, report.summary.rejected, report.exit_status) == (260_655, 0, 0)


def test_what_depends_on_a_schedule_is_reported_as_not_certain(report):
    counts = Counter((finding.rule, finding.certain) for finding in report.iter_findings())
    assert counts["min-gen-cost-raised", False] == 774
    assert counts["min-gen-mw-changed", False] == 1_207
    assert counts["regulation-only-offer", True] == 1_406


def sure_schedules(lines):
    """Self-committed above 0 MW; or no start-up cost, and a minimum, or else a first step, at $0 or less."""
    yield "resource,day,hours,energy_mw"
    for row in csv.DictReader(lines, skipinitialspace=True):
        number = {name: float(row[name]) if row[name] else None for name in SCHEDULE_COLUMNS}.get
        if number("Bid SCHD Type Id") in (4, 5):
            is_sure = (number("Self Commit MW1") or 0) > 0
        else:
            price = number("Fixed Min Gen Cost" if number("Fixed Min Gen MW") else "Dispatch $/MW1")
            is_sure = row["Zero Start-Up Cost"] == "Y" and price is not None and price <= 0
            is_sure &= (number("Fixed Min Gen MW") or 0) >= 0  # a negative cost for pumping is a price to pay
        if is_sure and row["Market"] == "DAM":
            hour = datetime.strptime(row["Date Time"], "%d%b%Y:%H:%M:%S") - timedelta(hours=5)
            yield f"{row['Masked Gen ID']},{hour:%Y-%m-%d},{hour.hour},1"


@pytest.mark.slow
def test_none_is_rejected_with_schedules_for_the_hours_that_surely_had_one(real_lines):
    schedules = list(sure_schedules(real_lines))
    report = bidcheck.audit([data(REAL_BIDS), text("\n".join(schedules), "schedules.csv")])
    assert (report.summary.bids, report.summary.rejected, report.exit_status) == (260_655, 0, 0)
    assert len(schedules) > 25_000
    assert any(finding.rule == "mode-change-under-older-text" and finding.certain for finding in report.iter_findings())


def test_deadlines_are_unchecked_for_want_of_the_time_of_submission(report):
    unchecked = {entry.rule: entry for entry in report.unchecked}
    assert (unchecked["day-ahead-bid-late"].bids, unchecked["real-time-bid-late"].bids) == (138_609, 122_046)
    assert unchecked["day-ahead-bid-late"].needs == ["submitted_at"]


def test_the_text_report_fits_two_screens(report):
    assert len(list(text_report.lines(report))) <= 80


def test_planted_faults_are_found_on_their_lines_and_nothing_else_is_rejected(real_lines):
    lines, header = list(real_lines), real_lines[0].split(",")
    step_2 = header.index("Dispatch MW2")
    ordinary = [
        n
        for n, line in enumerate(lines)
        if ", DAM," in line and (cells := line.split(","))[11].strip() == "3.0" and cells[step_2].strip()
    ]
    planted = {}
    for turn, position in enumerate(random.Random(2019).sample(ordinary, 10 * len(FAULTS))):
        rule = planted[position + 1] = list(FAULTS)[turn % len(FAULTS)]
        cells = dict(enumerate(lines[position].split(","))) | {
            header.index(name): cell for name, cell in FAULTS[rule].items()
        }
        lines[position] = ",".join(cells.values())
    report = bidcheck.audit(text("\n".join(lines)), min_severity="reject")
    rejections = {(finding.line, finding.rule) for finding in report.findings if finding.certain}
    assert rejections >= set(planted.items())
    assert {line for line, _ in rejections} == set(planted)


@pytest.mark.slow
def test_both_evaluators_agree_on_a_whole_real_day(real_day, durable):
    report = bidcheck.audit(text("\n".join(real_day)), cross_check=True)
    assert report.problems == []
    assert report.summary.bids == len(real_day) - 1 > 13_000


def test_published_commitment_parameters_are_not_rejected():
    report = bidcheck.audit(data("bids/20210101biddata_ucdata_csv.zip"))
    assert report.exit_status == 0
    assert report.summary.other_records > 3_000
