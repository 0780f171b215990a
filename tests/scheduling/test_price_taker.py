"""A desk's own bids against given prices. The ordinary bid costs $800 at 20 MW, $2,400 at 60 and $4,400 at 100."""

import csv
import io
from datetime import date

import pytest

import bidcheck
from bidcheck import InputError, RunOptions
from bidcheck.scheduling import writing
from tests.scheduling.systems import DAY, battery, offer, scheduled
from tests.support import data, document, run

TAKER = RunOptions(price_taker=True)
UNITS = [{"name": "GT", "zone": "J"}, {"name": "BATTERY", "zone": "J", "kind": "storage", "roundtrip_efficiency": 0.8}]


def prices(day=DAY, **by_hours):
    rows = {"0-23": 10} | {hours.removeprefix("h").replace("_", "-"): lbmp for hours, lbmp in by_hours.items()}
    return [
        {"location": "N.Y.C.", "market": "DA", "day": day, "hours": hours, "lbmp": lbmp} for hours, lbmp in rows.items()
    ]


def reasons(result):
    return {
        each["when"].removeprefix(f"{DAY}, "): each["action"].removeprefix("did not run: ") for each in result.actions
    }


def test_a_unit_runs_where_the_price_pays_for_its_start_and_says_why_not_elsewhere():
    result = scheduled(
        options=TAKER, resources=UNITS, supply_bids=[offer(hours="1-23")], prices=prices(h5=45, h14_15=70)
    )
    assert result.series["output MW"]["GT"] == [0] * 14 + [100, 100] + [0] * 8
    (earned,) = result.earnings
    assert (earned["revenue"], earned["bid_cost"], earned["margin"]) == (14_000, 1_500 + 8_800, 3_700)
    assert reasons(result) == {
        "hour 0": "no bid stands",
        "hour 1 to hour 4, hour 6 to hour 13, hour 16 to hour 23": "the price was under its least average cost, $40.00/MWh",
        "hour 5": "the price covered its running cost, but not a start with its minimum times and limits",
    }
    assert b"<svg" in writing.to_html(result)


def test_storage_buys_low_and_sells_high_within_its_energy():
    """It holds 10 MWh of 20, and buys 12.5 MWh at $10 to fill up."""
    result = scheduled(options=TAKER, resources=UNITS, supply_bids=[battery(hours="13-14")], prices=prices(h14=100))
    assert result.series["output MW"]["BATTERY"][13:15] == [-12.5, 20]
    assert result.earnings[0]["revenue"] == 2_000 - 125


def test_a_range_of_days_carries_a_minimum_run_over_midnight():
    facts = {
        "resources": UNITS,
        "commitment_parameters": [{"resource": "GT", "min_run_hours": 3}],
        "supply_bids": [offer(), offer(day="2027-07-21")],
        "prices": prices(h23=500) + prices("2027-07-21"),
    }
    result = scheduled(options=TAKER, **facts)
    assert result.series["output MW"]["GT"][22:27] == [0, 100, 20, 20, 0]
    assert len(scheduled(options=RunOptions(date(2027, 7, 21), price_taker=True), **facts).periods) == 24


def test_two_sets_of_bids_are_compared_on_the_command_line(tmp_path):
    files = {
        "first.json": document(resources=UNITS, supply_bids=[offer()], prices=prices(h14_15=70)),
        "second.json": document(supply_bids=[offer(start_up_cost=6_000)]),
    }
    for name, upload in files.items():
        (tmp_path / name).write_bytes(upload.content)
    arguments = ["schedule", "day-ahead", "--price-taker", "first.json", "--compare", "second.json"]
    result = run(*arguments, cwd=tmp_path)
    assert (
        result.stdout.splitlines()[-1]
        == "price-taker: optimal; margin $3,700.00 on the first bids, $0.00 on the second bids."
    )
    assert next(line for line in result.stdout.splitlines() if "the difference" in line).split()[-1] == "-3,700.00"


def test_a_missing_price_is_an_error():
    with pytest.raises(InputError, match=r"no Day-Ahead price for N\.Y\.C\. on 2027-07-20 hour 0"):
        scheduled(options=TAKER, resources=UNITS, supply_bids=[offer()], prices=prices(h14=70)[1:])


def test_nyisos_own_reports_price_energy_and_reserve():
    """At a bid of $1,000 the unit sells no energy above its self-schedule, and all of its room as reserve."""
    files = [data(f"ancillary/20240413{name}.csv") for name in ("damlbmp_zone", "damasp")]
    lbmp, reserve = (
        [row for row in csv.DictReader(io.StringIO(file.read_text())) if row["Name"] == "N.Y.C."] for file in files
    )
    own = {"mode": "Self-Committed Flexible", "self_schedule_mw": 20, "curve": [[100, 1000]], "start_up_cost": None}
    bid = offer(day="2024-04-13", submitted_at=None, expires_at=None, **own)
    (earned,) = bidcheck.schedule("day-ahead", [document(resources=UNITS, supply_bids=[bid]), *files], TAKER).earnings
    assert earned["energy_revenue"] == pytest.approx(20 * sum(float(row["LBMP ($/MWHr)"]) for row in lbmp))
    assert earned["service_revenue"] == pytest.approx(
        80 * sum(float(row["10 Min Spinning Reserve ($/MWHr)"]) for row in reserve)
    )
