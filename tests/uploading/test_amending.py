"""Bids that state only what changes, slips against the day before, and NYISO's answer."""

import random
from datetime import datetime
from decimal import Decimal

import pytest

import bidcheck
from bidcheck.facts.calendar import NEW_YORK
from tests.support import IN_TIME, bid, check, document, download, errors, failing, fields, gen_bid_row, text, upload
from tests.uploading.test_export import DAY, exported

SENT = document("sent.json", supply_bids=[bid(hours="13-15")])


def amendment(**changes):
    return document(
        supply_bids=[{"resource": "GT", "market": "DA", "day": DAY, "hours": 14, "based_on": "standing"} | changes]
    )


def row_of(*inputs, **options):
    result = exported(*inputs, **options)
    assert errors(result.report) == ""
    (row,) = result.uploads[0].rows
    return row


def test_a_list_is_replaced_whole_and_a_field_can_be_cleared():
    changed = amendment(curve=[[100, 45]], reserve_prices={"spin_30": 1}, clear=["expires_at"])
    assert row_of(changed, context=[SENT]) == gen_bid_row({5: "", 18: 100, 19: "", 29: 45, 30: "", 43: 1})


def test_yesterdays_bid_moves_a_day_with_its_expiration():
    row = row_of(amendment(based_on="yesterday", day="2027-07-21", uol_n=90), context=[SENT])
    assert row == gen_bid_row({2: "07/21/2027 14:00", 5: "07/20/2027 22:00", 6: 90})


def test_a_day_ahead_bid_becomes_a_real_time_one_without_what_must_be_empty():
    row = row_of(amendment(based_on="day_ahead", market="RT"), context=[SENT], at=f"{DAY} 09:00")
    assert row == gen_bid_row({4: "HAM", 5: "", 41: ""})


def test_a_faulty_bid_is_mended_by_an_amendment_beside_it():
    assert row_of(document("sheet.json", supply_bids=[bid(uol_e=1)]), amendment(uol_e=100)) == gen_bid_row()


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"hours": 3}, "no bid for that hour stands"),
        ({"clear": ["uol_m"]}, "did you mean"),
        ({"based_on": None, "clear": "curve"}, "is required"),
    ],
)
def test_an_amendment_that_cannot_be_made_is_an_error_on_its_line(changes, cause):
    (problem,) = check(amendment(**changes), context=[SENT]).problems
    assert (problem.line, cause in problem.cause) == (3, True)


def test_a_time_with_no_date_is_todays():
    assert check(SENT, at="04:15").checked_at == datetime.now(NEW_YORK).replace(
        hour=4, minute=15, second=0, microsecond=0
    )


@pytest.mark.slow
def test_slips_of_a_decimal_place_are_found_in_real_bids_and_little_else_is(real_lines):
    header = real_lines[0].split(",")
    prices = [position for position, name in enumerate(header) if name.startswith("Dispatch $/MW")]
    lines = [real_lines[0], *(line for line in real_lines if ", DAM," in line)]

    def flagged(lines):
        report = bidcheck.audit(text("\n".join(lines)), filters=bidcheck.Filters(rules=["price-unlike-previous-day"]))
        return {finding.line for finding in report.iter_findings()}

    assert len(flagged(lines)) < 0.005 * len(lines)
    planted, chance = set(), random.Random(2019)
    for position, line in enumerate(lines[1:], start=1):
        cells = line.split(",")
        day, hour = int(cells[1].strip()[:2]), int(cells[1].strip()[10:12])
        is_even_day = (day - (hour < 5)) % 2 == 0  # so that the day before is as it was published
        if is_even_day and float(cells[prices[0]].strip() or 0) >= 20:
            factor = Decimal(chance.choice(["10", "0.1"]))
            scaled = {each: f"{Decimal(cells[each].strip()) * factor:.2f}" for each in prices if cells[each].strip()}
            lines[position] = ",".join((dict(enumerate(cells)) | scaled).values())
            planted.add(position + 1)
    assert len(planted & flagged(lines)) >= 0.95 * len(planted) > 10_000


def response(*statuses, uol_n=100):
    echo = {1: "GT", 2: 23456, 4: "DAM", 6: uol_n, 7: 100, 11: 3}
    rows = (
        fields(51, echo | {3: f"07/20/2027 {hour}:00", 49: 5500 + hour, 50: status, 51: message})
        for hour, status, message in statuses
    )
    return text(download("GEN_BID", *rows).content.decode().replace("11:05", "04:31"), "response.txt")


def test_each_way_of_disagreeing_is_listed():
    sent = upload(gen_bid_row({2: "07/20/2027 12:00", 3: 3}), gen_bid_row({2: "07/20/2027 15:00", 30: 39}))
    answer = response(
        (12, "VALIDATION PASSED", ""), (13, "VALIDATION FAILED", "Credit limit"), (15, "VALIDATION PASSED", "")
    )
    result = bidcheck.reconcile(sent, answer)
    assert [
        (each.hour[11:13], each.nyiso, each.message, each.bidcheck, each.rules) for each in result.disagreements
    ] == [
        ("13", "refused", "Credit limit", "passed", []),
        ("14", "no answer", "", "passed", []),
        ("15", "accepted", "", "rejected", ["curve-price-not-rising"]),
    ]
    assert (result.compared, result.exit_status, "Credit limit" in "".join(result.lines())) == (4, 1, True)


def test_a_bid_that_nyiso_refused_no_longer_stands_but_its_mended_successor_does(engine):
    unit = document("unit.json", resources=[{"name": "GT", "icap_obligation_mw": 90}])
    day = upload(gen_bid_row({2: "07/20/2027 00:00", 3: 24}))
    context = [day, response((13, "VALIDATION FAILED", "Credit limit"))]
    assert failing(check(upload(gen_bid_row()), unit, context=context, engine=engine)) == [
        ("capacity-hour-not-bid", 13)
    ]
    mended = upload(gen_bid_row({2: "07/20/2027 13:00", 6: 95}))
    assert failing(check(mended, unit, context=context, at="2027-07-19 04:40", engine=engine)) == []
    assert ("refused-by-nyiso", 13) in failing(check(*context, unit, at=IN_TIME, engine=engine))
