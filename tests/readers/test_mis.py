"""Field numbers are those of the User's Guide, sections 8.2 and 8.3."""

import pytest

from bidcheck import to_dict
from bidcheck.readers import read_facts
from tests.support import (
    PASSWORD,
    bid,
    check,
    data,
    document,
    download,
    errors,
    failing,
    fields,
    gen_bid_row,
    text,
    upload,
)

MILLION = 1_000_000


def schedule_row(hour, status, energy=""):
    values = {1: '" GT"', 2: 23456, 3: f'"07/20/2027 {hour}:00"', 4: '"DAM"', 6: 100, 7: 100, 10: 1500, 11: 3, 16: 20}
    return fields(63, values | {17: 800, 18: 100, 30: 40, 49: 164616240, 50: energy, 61: f'"{status}"', 63: '"N"'})


def detail_row(spinning="Y"):
    values = {
        1: '"GT"',
        5: '"CAPITL"',
        9: '"1 Road, Town"',
        15: 23456,
        16: 95.5,
        17: 105,
        18: 90,
        19: 90,
        20: 10,
        21: 6,
    }
    return fields(69, values | {22: 5, 31: "Y"} | dict.fromkeys(range(56, 70), "N") | {56: "Y", 57: "Y", 61: spinning})


def test_the_guides_example_sent_in_time_is_not_rejected():
    report = check(data("mis-examples/GEN_BID.request.txt"), at="2020-05-04 04:00")
    assert (report.summary.bids, report.exit_status) == (1, 0)
    assert "testupld" not in str(to_dict(report))
    (row,) = read_facts([data("mis-examples/GEN_BID.request.txt")]).rows("supply_bid")
    assert (row["co_location_outage"], row["co_location_withdrawal_limit_mw"]) == ("N", -15 * MILLION)


@pytest.mark.parametrize(
    ("name", "kind", "rows"),
    [
        ("GEN_BID.response", "supply_bid", 1),
        ("LOAD_BID.request", "load_bid", 2),
        ("LOAD_BID.response", "load_bid", 2),
        ("TRAN_BID.request", "transaction", 4),
        ("UC_DATA.request", "commitment", 2),
    ],
)
def test_the_guides_other_examples_are_read(name, kind, rows):
    facts = read_facts([data(f"mis-examples/{name}.txt")])
    assert (facts.problems, len(facts.rows(kind))) == ([], rows)


def test_each_field_of_an_upload_lands_in_its_place():
    numbered = {number: number for number in (*range(6, 11), *range(12, 61), 62, 63, 65, 66)}
    (row,) = read_facts([upload(gen_bid_row(numbered | {61: "S", 64: "P"}))]).rows("supply_bid")
    places = {
        "uol_n": 6,
        "uol_e": 7,
        "fuel_price": 9,
        "start_up_cost": 10,
        "self_schedule_mw#3": 15,
        "min_gen_cost": 17,
    }
    places |= {"curve.mw#10": 28, "curve.price#0": 29, "reserve_prices.non_sync_10": 40, "reserve_prices.spin_30": 43}
    places |= {
        "regulation_movement_price": 46,
        "opportunity_costs#10": 57,
        "upper_storage_limit_mwh": 60,
        "host_load_mw": 63,
    }
    assert {name: row[name] // MILLION for name in places} == places
    assert (row["energy_management"], row["co_location_outage"]) == ("Self-Managed", "P")


@pytest.mark.parametrize(
    ("start", "duration", "last"),
    [("11/07/2027 00:00", 25, 23), ("3/14/2027 0:00", 23, 23), ("11/07/2027 25:00", 2, 2)],
)
def test_a_duration_counts_elapsed_hours(start, duration, last):
    report = check(upload(gen_bid_row({2: start, 3: duration, 7: 1})))
    hours = [finding.hour for finding in report.findings if finding.rule == "emergency-limit-below-normal"]
    assert (len(hours), hours[-1].hour, hours[-1].day) == (duration, last, hours[0].day)


@pytest.mark.parametrize(
    ("given", "said"),
    [
        (upload(gen_bid_row({2: "07/20/2027 25:00"})), ":5: field 2 (time): hour 25 is the repeated"),
        (upload(gen_bid_row({2: "03/14/2027 02:00"})), "02:00 does not exist"),
        (upload(gen_bid_row({2: "07/20/2027 24:00"})), "hour-ending"),
        (upload(gen_bid_row({2: "07/20/2027 14:30"})), "not on the hour"),
        (upload(gen_bid_row({2: "20/07/2027 14:00"})), "the month comes first"),
        (upload(*[gen_bid_row({2: "11/07/2027 01:00"})] * 2), ":6: field 2 (time): 01:00 is given twice"),
        (upload(gen_bid_row({30: "NaN"})), "field 30 (curve[2].price)"),
        (upload(gen_bid_row({4: "SPOT"})), "field 4 (market)"),
        (upload(gen_bid_row({1: ""})), "field 1 (resource): is required"),
        (upload(gen_bid_row(), count=2), ":4: DATA_ROWS: says '2', but the file has 1"),
        (upload(gen_bid_row({60: 80}) + ",5,5"), "only 66 fields"),
        (upload(gen_bid_row() + ",,5"), "stray comma"),
        (upload(gen_bid_row(), bid_type="GEN_BIDS"), "did you mean 'GEN_BID'"),
    ],
)
def test_a_format_error_names_its_line_and_field(given, said):
    assert said in errors(check(given))


@pytest.mark.parametrize(
    "content",
    [
        "BID_TYPE=GEN_BID&USERID=u&PASSWORD={0}&DATA_ROWS=1&{1}",
        "PASSWORD={0}&\n{1}",
        "BID_TYPE=GEN_BID&\nDATA_ROWS=2&\n{1}\nGT,password = {0}",
        "supply_bids:\n  - PASSWORD={0}: 1",
        "resource,market,PASSWORD={0}\nGT,DA",
    ],
)
def test_no_report_holds_the_password_wherever_it_stands(content):
    report = str(to_dict(check(text(content.format(PASSWORD, gen_bid_row({7: 1}))))))
    assert "s3cr" not in report
    assert "t,pass" not in report


def test_the_digest_of_an_upload_does_not_depend_on_its_password():
    one, other = (check(text(f"BID_TYPE=GEN_BID&\nPASSWORD={word}&\nDATA_ROWS=1&\n{gen_bid_row()}")) for word in "ab")
    assert one.inputs == other.inputs
    assert one.summary.bids == 1


def test_a_schedule_download_gives_the_day_ahead_bid_and_schedule_by_name_or_ptid():
    history = download("GEN_SCH", schedule_row(14, "BID ACCEPTED", 60), schedule_row(15, "BID REJECTED"))
    raised = upload(gen_bid_row({1: 23456, 3: 2, 4: "HAM", 10: 1600}))
    report = check(raised, history, at="2027-07-20 09:00")
    assert (report.summary.bids, failing(report)) == (2, [("start-up-bid-raised", 14)])


def test_a_row_that_failed_validation_is_not_history():
    facts = read_facts([download("GEN_SCH", schedule_row(14, "VALIDATION FAILED"))])
    assert (facts.rows("supply_bid"), facts.problems) == ([], [])


def test_generator_details_are_a_registration():
    report = check(upload(gen_bid_row({41: "", 16: 9})), download("GEN_DETAIL", detail_row()))
    found = {rule for rule, hour in failing(report) if hour == 14}
    rejections = {"normal-limit-above-registered", "reserve-price-missing", "minimum-below-physical"}
    assert found == rejections | {"capacity-hour-not-bid"}  # a rejected bid meets no ICAP contract


def test_a_registration_and_nyisos_record_fill_each_others_gaps():
    stated = document(resources=[{"name": "gt", "fuel": "wind"}], supply_bids=[bid(resource="23456")])
    found = {rule for rule, _ in failing(check(stated, download("GEN_DETAIL", detail_row("N"))))}
    assert found >= {"wind-commitment-costs", "normal-limit-above-registered"}


def test_an_outage_download_lowers_the_obligation_in_its_hours():
    registered = document(resources=[{"name": "GT", "icap_obligation_mw": 100, "icap_share": 1}])
    outage = download(
        "GEN_OUT", '"GT",100,100,20,\u201d07/20/2027 00:00",\u201d07/20/2027 23:00",30,\u201dNO REASON\u201d'
    )
    report = check(upload(gen_bid_row({2: "07/20/2027 00:00", 3: 24, 6: 70})), registered, outage)
    assert failing(report) == [("normal-limit-below-obligation", 23)]


def test_commitment_data_gives_the_start_up_curve_that_an_empty_cost_falls_back_on():
    registered, no_cost = document(resources=[{"name": "GT"}]), upload(gen_bid_row({10: ""}))
    assert failing(check(no_cost, registered, upload("GT,1,1,2,1", bid_type="UC_DATA"))) == [
        ("start-up-bid-missing", 14)
    ]
    assert failing(check(no_cost, registered, upload("GT,1,1,2,1,8,,,,,,900", bid_type="UC_DATA"))) == []


@pytest.mark.parametrize(("market", "priority", "rejected"), [("DAM", 7, 0), ("DAM", 6, 1), ("NON-FIRM", 7, 1)])
def test_an_internal_transaction_is_firm_only_at_priority_7(market, priority, rejected):
    row = f"07/20/2027 00:00, 900301,900320,{market},,,,,,{priority},G1#1001,,301,,,,"
    assert check(upload(row, bid_type="TRAN_BID")).summary.rejected == rejected
