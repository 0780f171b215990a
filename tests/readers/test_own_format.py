import io
import zipfile

import pytest

from bidcheck import Upload
from bidcheck.facts import calendar
from bidcheck.readers import read_facts
from tests.support import CASES, bid, check, document, errors, failing, text


def labels(day, hours):
    facts = read_facts([document(supply_bids=[bid(day=day, hours=hours)])])
    return [calendar.hour_label(row["hour"]) for row in facts.rows("supply_bid")]


@pytest.mark.parametrize(
    ("day", "hours", "expected"),
    [
        ("2027-07-20", ["0-1", 23], [0, 1, 23]),
        ("2027-07-20", None, list(range(24))),
        ("2027-11-07", "0-2", [0, 1, 25, 2]),
        ("2027-11-07", 1, [1]),
        ("2027-11-07", 25, [25]),
        ("2027-03-14", "1-3", [1, 3]),
    ],
)
def test_hours_follow_the_market_calendar(day, hours, expected):
    assert labels(day, hours) == expected


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (
            "supply_bids:\n- resource: A\n  market: DA\n  day: 2027-07-20\n  uol_m: 5\n",
            ":5: uol_m: unknown key 'uol_m'; did you mean",
        ),
        ("suply_bids: []\n", ":1: unknown key 'suply_bids'; did you mean 'supply_bids'"),
        ("supply_bids:\n- resource: A\n  resource: B\n", ":3: duplicate key"),
        ("supply_bids:\n- {resource: A, day: 2027-07-20}\n", ":2: market: is required"),
        ("supply_bids:\n- {resource: A, market: DA, day: 2027-02-30}\n", "the month has no day 30"),
        ("supply_bids:\n- {resource: A, market: DA, day: 2027-07-20, uol_n: .inf}\n", "infinity"),
        ("supply_bids:\n- {resource: A, market: DA, day: 2027-07-20, uol_n: 04:50}\n", "'04:50' is not a number"),
        ("supply_bids:\n- {resource: A, market: DA, day: 2027-07-20, hours: 1-24}\n", "hour-ending"),
        ("supply_bids:\n- {resource: A, market: DA, day: 2027-07-20, hours: HE14}\n", "hour-ending"),
        ("supply_bids:\n- {resource: A, market: RT, day: 2027-11-07, submitted_at: 2027-11-07 01:30}\n", "add -04:00"),
        ("supply_bids: [\n", "not valid YAML"),
        ('{"supply_bids": [{"resource": "A", "market": "DA", "day": "2027-07-20", "uol_n": NaN}]}', "NaN"),
        (
            "resource,market,day,uol_m\nA,DA,2027-07-20,5\n",
            ":1: D1 (uol_m): read as supply_bids: unknown key 'uol_m'; did you",
        ),
        ("resource,market,day\nA,DA,07/08/2027\n", "day or the month first"),
        ("resource;market;day;uol_n\nA;DA;2027-07-20;1.234\n", "decimals or thousands"),
        ("resource,market,day,uol_n\nA,DA,2027-07-20,1,000\n", "E2 (column E): has a value but no header"),
        ("Dear desk,\nplease bid as usual.\n", "not a format that bidcheck knows"),
        ("", "the file is empty"),
    ],
)
def test_a_fault_is_named_with_its_line_and_the_way_out(content, said):
    assert said in errors(check(text(content)))


def test_yaml_traps_change_no_value():
    (row,) = read_facts([text("resources:\n- {name: NO, ptid: 010, operating_capacity_mw: 010, party: 04:50}")]).rows(
        "resource"
    )
    assert (row["subject"], row["ptid"], row["operating_capacity_mw"], row["party"]) == (
        "NO",
        "010",
        10_000_000,
        "04:50",
    )


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("curve,reserve_prices", '"[[60, 40], [100, 39]]",{spin_10: 0}'),
        ("curve,reserve_prices.spin_10", "60 @ 40; 100 @ 39,0"),
        ("Curve MW 1,Curve Price 1,Curve MW 2,Curve Price 2,Reserve Prices Spin 10", "60,40,100,39,0"),
    ],
)
def test_a_table_takes_a_curve_in_one_cell_or_in_columns(header, cells):
    report = check(
        text(f"resource,market,day,hours,mode,uol_n,uol_e,{header}\nGT,DA,2027-07-20,14,3,100,100,{cells}\n")
    )
    assert (errors(report), failing(report), report.summary.uncertain) == ("", [("curve-price-not-rising", 14)], 0)


def test_an_application_takes_its_curve_from_a_spreadsheet():
    papers = {"resource": "CT", "ptid": 7, "classes": ["ambient"], "request_letter": True, "engineer_letter": True}
    contact = dict.fromkeys(["name", "address", "phone", "fax", "email"], "given")
    application = document(applications=[papers | {"contact": contact, "ambient": {"variable": "temperature_f"}}])
    assert [rule for rule, _ in failing(check(application))] == ["ambient-curve-missing", "application-curves-missing"]
    assert check(application, text("resource,at,uol_n\n7,92,89\n7,59,100\n")).exit_status == 0


def test_a_zip_or_a_folder_stands_for_its_files():
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for path in CASES.iterdir():
            archive.write(path, f"cases/{path.name}")
        archive.writestr("__MACOSX/._cases", b"\0\5")
    assert check(Upload("cases.dat", packed.getvalue())).summary == check(CASES).summary
    assert check(CASES).summary.bids == 96 + 29 + 4


def test_context_is_compared_with_and_not_judged():
    history = document(
        "old.json",
        supply_bids=[bid(uol_e=1)],
        day_ahead_schedules=[{"resource": "GT", "day": "2027-07-20", "energy_mw": 50}],
    )
    report = check(document(supply_bids=[bid(market="RT", start_up_cost=1501)]), context=history, at="2027-07-20 09:00")
    assert (report.summary.bids, failing(report)) == (1, [("start-up-bid-raised", 14)])
