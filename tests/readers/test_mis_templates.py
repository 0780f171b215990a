"""Confirmations, deletions, responses and downloads. Field numbers are those of the User's Guide, 8.2 and 8.3."""

import pytest

from bidcheck.facts import calendar
from bidcheck.readers import read_facts
from tests.support import check, document, download, errors, failing, fields, gen_bid_row, upload

MILLION = 1_000_000
HOUR = "07/20/2027 14:00"
PASSED = '"VALIDATION PASSED"'


def read(given, kind):
    facts = read_facts([given])
    assert facts.problems == []
    return facts.rows(kind)


def assert_holds(row, expected):
    """Quantities are held in millionths."""
    scaled = {name: value * MILLION if type(value) in (int, float) else value for name, value in expected.items()}
    assert {name: row.get(name) for name in expected} == scaled


def generator(changes):
    """The first 49 fields, which the responses and the schedule downloads share."""
    values = {1: '"ELM"', 2: 810010, 3: f'"{HOUR}"', 4: '"DAM"', 6: 80, 7: 85, 10: 900, 11: 3, 16: 20, 17: 700}
    return values | {18: 50, 19: 85, 30: 35, 31: 45, 49: 5501} | changes


def generator_response(tail=",,,,,,,,", changes=None):
    """`tail` begins at field 64, the Beginning Energy Level."""
    return fields(63, generator({50: PASSED, 51: '""'} | (changes or {}))) + "," + tail


def load_response():
    return f'"TOWN",810020,"{HOUR}",120,90,,,,,,,"",,,,,5502,,,,{PASSED},""'


def transaction_response(changes=None):
    values = {1: f'"{HOUR}"', 2: '"ELM"', 3: 810010, 4: '"TOWN"', 5: 810020, 6: '" DAM"', 12: 7, 13: '"DEAL"', 15: 40}
    values |= {18: 5503, 19: 7701, 20: '"Y"', 21: '"Y"', 22: '"Y"', 26: PASSED, 27: '""'}
    return fields(27, values | (changes or {}))


def generator_schedule(time, changes=None):
    awards = {50: 60, 51: 1, 52: 2, 53: 3, 54: 4, 55: 5, 61: '"BID ACCEPTED"', 63: '"N"'}
    return fields(63, generator({3: f'"07/20/2027 {time}"', 4: '"RTD"'} | awards | (changes or {})))


def clock(instant):
    return f"{calendar.local(instant):%m/%d/%Y %H:%M}"


def found(report, rule):
    assert errors(report) == ""
    return sorted(finding.hour and finding.hour.hour for finding in report.findings if finding.rule == rule)


def test_a_confirmation_gives_all_its_fields_or_only_the_bid_id():
    whole, short = read(upload(f"5503,7701,{HOUR},,Y", "5504,,,,N", bid_type="CONFIRM_TRAN_BID"), "confirmation")
    assert_holds(whole, {"bid_id": "5503", "transaction_id": "7701", "confirmed": True})
    assert_holds(short, {"bid_id": "5504", "transaction_id": None, "bid_hour": None, "confirmed": False})
    assert clock(whole["bid_hour"]) == HOUR


@pytest.mark.parametrize("answers", ["Y,Y,Y", "N,Y,Y", "Y,N,Y", "Y,Y,N"])
def test_a_transaction_is_confirmed_once_all_three_parties_agree(answers):
    status = "WAITING CONFIRMATION" if "N" in answers else "VALIDATION PASSED"
    (row,) = read(download("CONFIRM_TRAN_BID", f'5503,7701,"{HOUR}",{answers},"{status}",""'), "confirmation")
    assert_holds(row, {"bid_id": "5503", "transaction_id": "7701", "confirmed": "N" not in answers, "history": True})


@pytest.mark.parametrize(
    ("template", "written", "deletes", "subject", "market"),
    [
        ("DELETE_GEN_BID", f",ELM,{HOUR},DAM", "supply_bid", "ELM", "DA"),
        ("DELETE_GEN_BID", f"5501,810010,{HOUR},HAM,Y", "supply_bid", "810010", "RT"),
        ("DELETE_LOAD_BID", f",TOWN,{HOUR}", "load_bid", "TOWN", "DA"),
        ("DELETE_LOAD_BID", f"5502,TOWN,{HOUR},Y", "load_bid", "TOWN", "DA"),
        ("DELETE_LOAD_BID", f"810020,{HOUR}", "load_bid", "810020", "DA"),  # the shape of the Guide's example
        ("DELETE_TRAN_BID", f",7701,{HOUR},HAM", "transaction", "transaction 7701", "RT"),
    ],
)
def test_a_deletion_names_its_party_hour_and_market(template, written, deletes, subject, market):
    (row,) = read(upload(written, bid_type=template), "deletion")
    assert_holds(row, {"deletes": deletes, "subject": subject, "market": market})
    assert clock(row["hour"]) == HOUR


@pytest.mark.parametrize("written", ["5501", "5501,,"])
@pytest.mark.parametrize(
    ("template", "deletes"),
    [("DELETE_GEN_BID", "supply_bid"), ("DELETE_LOAD_BID", "load_bid"), ("DELETE_TRAN_BID", "transaction")],
)
def test_a_deletion_may_give_only_the_bid_id(template, deletes, written):
    (row,) = read(upload(written, bid_type=template), "deletion_by_id")
    assert_holds(row, {"subject": "5501", "deletes": deletes})


@pytest.mark.parametrize(
    ("template", "written", "said"),
    [
        ("DELETE_GEN_BID", f",,{HOUR},DAM", "give the bid id"),
        ("DELETE_GEN_BID", f",ELM,{HOUR}", "field 4 (market)"),
        ("DELETE_LOAD_BID", ",TOWN", "field 3 (time)"),
        ("DELETE_TRAN_BID", ",7701,,DAM", "field 3 (time)"),
        ("CONFIRM_TRAN_BID", f",,{HOUR},,Y", "field 1 (bid_id)"),
        ("CONFIRM_TRAN_BID", "5503", "field 5 (confirmed)"),
    ],
)
def test_a_request_that_lacks_a_field_is_an_error(template, written, said):
    assert said in errors(check(upload(written, bid_type=template)))


@pytest.mark.parametrize(
    ("template", "written", "expected"),
    [
        ("DELETE_GEN_BID", generator_response(), {"deletes": "supply_bid", "subject": "ELM", "bid_id": "5501"}),
        ("DELETE_LOAD_BID", load_response(), {"deletes": "load_bid", "subject": "TOWN", "bid_id": "5502"}),
        (
            "DELETE_TRAN_BID",
            transaction_response({15: ""}),
            {"deletes": "transaction", "subject": "DEAL", "bid_id": "5503"},
        ),
    ],
)
def test_the_response_to_a_deletion_is_a_deletion_and_no_bid(template, written, expected):
    (row,) = read(download(template, written), "deletion")
    assert_holds(row, expected | {"market": "DA", "history": True})
    assert clock(row["hour"]) == HOUR
    assert read(download(template, written), expected["deletes"]) == []


STORAGE = {
    "beginning_energy_mwh": 40,
    "lower_storage_limit_mwh": 5,
    "upper_storage_limit_mwh": 80,
    "energy_management": "Self-Managed",
    "lower_operating_limit": -20,
}
SITE = ("host_load_mw", "co_location_outage", "co_location_injection_limit_mw", "co_location_withdrawal_limit_mw")


@pytest.mark.parametrize("outage_type", ["", '"N",', '"",'], ids=["today", "older", "older and empty"])
@pytest.mark.parametrize(
    ("written", "site"),
    [('7,"P",30,-15', (7, "P", 30, -15)), ('7,"",,', (7, None, None, None)), (',"N",30,-15', (None, "N", 30, -15))],
)
def test_a_generator_response_keeps_storage_host_load_and_co_location_in_either_layout(outage_type, written, site):
    response = generator_response(f'40,5,80,"S",-20,{outage_type}{written}')
    (row,) = read(download("GEN_BID", response), "supply_bid")
    assert_holds(row, STORAGE | dict(zip(SITE, site, strict=True)))


def test_a_generator_response_has_twelve_curve_points_and_twelve_opportunity_costs():
    numbered = {number: number for number in (*range(18, 49), *range(52, 64))}
    (row,) = read(download("GEN_BID", generator_response(changes=numbered)), "supply_bid")
    assert_holds(row, {"subject": "ELM", "bid_id": "5501", "uol_n": 80, "uol_e": 85, "start_up_cost": 900})
    assert_holds(row, {"curve.mw#0": 18, "curve.mw#11": 29, "curve.price#0": 30, "curve.price#11": 41})
    assert_holds(row, {"reserve_prices.non_sync_10": 42, "reserve_prices.spin_30": 45, "regulation_mw": 46})
    assert_holds(row, {"regulation_movement_price": 48, "opportunity_costs#0": 52, "opportunity_costs#11": 63})


@pytest.mark.parametrize("template", ["TRAN_BID", "TRAN_SCH"])
@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"market": "DA", "service": "firm", "awaits_confirmation": False}),
        ({6: '" HAM "', 21: '"N"', 26: '"WAITING CONFIRMATION"'}, {"market": "RT", "awaits_confirmation": True}),
        ({6: '"NON-FIRM"', 12: 6}, {"service": "non-firm"}),
    ],
)
def test_each_field_of_a_transaction_response_lands_in_its_place(template, changes, expected):
    (row,) = read(download(template, transaction_response(changes)), "transaction")
    assert_holds(row, {"subject": "DEAL", "kind": "internal", "poi": "ELM", "pow": "TOWN", "mw": 40, "history": True})
    assert_holds(row, {"bid_id": "5503", "transaction_id": "7701"} | expected)
    assert clock(row["hour"]) == HOUR


@pytest.mark.parametrize(
    ("changes", "scheduled"),
    [
        ({23: 35, 26: '"BID ACCEPTED"'}, [35]),
        ({26: '"BID REJECTED"'}, [0]),
        ({}, []),
        ({6: '"HAM"', 23: 35, 26: '"BID ACCEPTED"'}, []),
        ({26: '"VALIDATION FAILED"'}, []),
    ],
)
def test_a_transaction_download_gives_the_day_ahead_schedule_once_there_is_one(changes, scheduled):
    rows = read(download("TRAN_SCH", transaction_response(changes)), "day_ahead_schedule")
    assert [(row["subject"], row["energy_mw"]) for row in rows] == [("DEAL", mw * MILLION) for mw in scheduled]


def test_a_dispatch_download_gives_the_real_time_bid_and_five_minute_schedules():
    given = download("GEN_RTD", generator_schedule("14:00:00"), generator_schedule("14:05:00", {50: 62.5}))
    first, second = read(given, "real_time_schedule")
    assert_holds(first, {"subject": "ELM", "energy_mw": 60, "non_sync_10_mw": 1, "spin_10_mw": 2})
    assert_holds(first, {"non_sync_30_mw": 3, "spin_30_mw": 4, "regulation_mw": 5, "advisory": False})
    assert_holds(second, {"energy_mw": 62.5})
    assert (clock(second["start"]), clock(second["end"])) == ("07/20/2027 14:05", "07/20/2027 14:10")
    assert {(row["market"], clock(row["hour"])) for row in read(given, "supply_bid")} == {("RT", HOUR)}


@pytest.mark.parametrize("qualified", range(4))
def test_load_bus_details_are_a_registration(qualified):
    flags = ",".join('"Y"' if position == qualified else '"N"' for position in range(4))
    (row,) = read(download("LOAD_DETAIL", f'"N","TOWN","LSE-1","CAPITL","EAST","2",810020,{flags}'), "resource")
    names = ("energy", "price_caps", "interruptible_10", "interruptible_30")
    assert_holds(row, {"subject": "TOWN", "ptid": "810020", "zone": "CAPITL", "active": False})
    assert_holds(row, {f"bus_qualified.{name}": position == qualified for position, name in enumerate(names)})


def test_a_load_bid_by_ptid_is_held_to_the_details_of_its_bus():
    details = download("LOAD_DETAIL", '"Y","TOWN","LSE-1","CAPITL","EAST","2",810020,"Y","N","N","Y"')
    report = check(upload(f"810020,{HOUR},120,90,10,35,,,,,10MIN,5,12", bid_type="LOAD_BID"), details, partial=True)
    assert {rule for rule, _ in failing(report) if rule.startswith("bus-")} == {
        "bus-not-interruptible",
        "bus-not-price-capped",
    }


CONTRACT = '7701,"ELM","TOWN","DEAL","301","302","","",,"desk","07/12/2027 09:15"'


def test_each_field_of_a_contract_lands_in_its_place():
    (row,) = read(download("TRAN_CONTRACT", CONTRACT), "contract")
    assert_holds(row, {"subject": "DEAL", "transaction_id": "7701", "poi": "ELM", "pow": "TOWN"})
    assert_holds(row, {"source_owner": "301", "sink_owner": "302"})


@pytest.mark.parametrize(
    ("written", "unbid"),
    [
        (f",ELM,{HOUR},DAM", [14]),
        (f",810010,{HOUR},DAM", [14]),
        ("5501", [14]),
        (f",ELM,{HOUR},HAM", []),
        (f",OAK,{HOUR},DAM", []),
        ("5599", []),
    ],
)
def test_a_deletion_withdraws_a_generators_bid(written, unbid):
    registered = document(resources=[{"name": "ELM", "icap_obligation_mw": 80, "icap_share": 1}])
    before = upload(
        gen_bid_row({1: "ELM", 2: "07/20/2027 00:00", 3: 14}), gen_bid_row({1: "ELM", 2: "07/20/2027 15:00", 3: 9})
    )
    standing = download("GEN_BID", generator_response())
    report = check(before, upload(written, bid_type="DELETE_GEN_BID"), registered, standing)
    assert found(report, "capacity-hour-not-bid") == unbid


@pytest.mark.parametrize(
    ("written", "unforecast"),
    [(f",TOWN,{HOUR}", [14]), (f"810020,{HOUR}", [14]), ("5502", [14]), (f",MILL,{HOUR}", []), ("5599", [])],
)
def test_a_deletion_withdraws_a_load_bid(written, unforecast):
    others = upload(*(f"TOWN,07/20/2027 {hour}:00,120,90" for hour in range(24) if hour != 14), bid_type="LOAD_BID")
    report = check(others, upload(written, bid_type="DELETE_LOAD_BID"), download("LOAD_BID", load_response()))
    assert found(report, "load-forecast-missing") == unforecast


HUB = document(resources=[{"name": "TOWN", "kind": "trading_hub", "zone": "G"}])
LEG_OUT = upload(f"{HOUR},TOWN,MILL,DAM,,,,,,7,ONWARD,,40", bid_type="TRAN_BID")


@pytest.mark.parametrize(
    ("deletion", "unbalanced"),
    [
        (upload(f",7701,{HOUR},DAM", bid_type="DELETE_TRAN_BID"), [14]),
        (upload("5503,,,", bid_type="DELETE_TRAN_BID"), [14]),
        (download("DELETE_TRAN_BID", transaction_response({15: ""})), [14]),
        (upload(f",7701,{HOUR},HAM", bid_type="DELETE_TRAN_BID"), []),
        (upload(",7701,07/20/2027 15:00,DAM", bid_type="DELETE_TRAN_BID"), []),
        (upload(f",7702,{HOUR},DAM", bid_type="DELETE_TRAN_BID"), []),
    ],
)
def test_a_deletion_withdraws_the_leg_that_balanced_a_hub(deletion, unbalanced):
    report = check(download("TRAN_BID", transaction_response()), deletion, LEG_OUT, HUB)
    assert found(report, "hub-unbalanced") == unbalanced


@pytest.mark.parametrize(("deleted_first", "unbalanced"), [(False, [14]), (True, [])])
def test_a_contract_ties_a_deletion_to_the_user_reference_of_a_bid_sent_before_it(deleted_first, unbalanced):
    sent = [
        upload(f"{HOUR},ELM,TOWN,DAM,,,,,,7,DEAL,,40", bid_type="TRAN_BID"),
        upload(f",7701,{HOUR},DAM", bid_type="DELETE_TRAN_BID"),
    ]
    contract = download("TRAN_CONTRACT", CONTRACT.replace('"301","302"', '"",""'))
    report = check(*(reversed(sent) if deleted_first else sent), LEG_OUT, contract, HUB)
    assert found(report, "hub-unbalanced") == unbalanced


SIZES = {
    "GEN_BID": (
        gen_bid_row().split(","),
        {
            "9999.9": (6, 7, *range(12, 17), *range(18, 29), 44, 62, 63, 65, 66),
            "9999.99": (*range(29, 44), *range(45, 58)),
            "999999.99": (10, 17),
            "999999.9": (58, 59, 60),
        },
    ),
    "UC_DATA": (
        ["ELM", *["1"] * 28],
        {"999.99": (2, 3, *range(5, 12), *range(18, 30)), "999": (4,), "999999.99": range(12, 18)},
    ),
    "LOAD_BID": (
        ["TOWN", HOUR, *[""] * 13],
        {"999999": (3, 4, 5, 7, 9), "9999.99": (6, 8, 10, 13, 15), "99999.9": (12, 14)},
    ),
}


@pytest.mark.parametrize("template", SIZES)
def test_each_number_of_an_upload_has_the_size_that_the_guide_gives_it(template):
    ordinary, numbers_by_largest = SIZES[template]
    for largest, numbers in numbers_by_largest.items():
        finer = largest + ("9" if "." in largest else ".9")
        for value, fits in ((largest, True), ("9" + largest, False), (finer, False)):
            rows = [fields(len(ordinary), dict(enumerate(ordinary, start=1)) | {number: value}) for number in numbers]
            lines = read_facts([upload(*rows, bid_type=template)]).rows("upload_line")
            refused = [int(line["sizes"].split()[1]) for line in lines if line.get("sizes")]
            assert refused == ([] if fits else list(numbers)), value


@pytest.mark.parametrize(
    ("template", "written", "width"),
    [
        ("UC_DATA", "{},4,2,3,1", 32),
        ("DELETE_GEN_BID", f",{{}},{HOUR},DAM", 32),
        ("LOAD_BID", f"{{}},{HOUR},120", 36),
        ("DELETE_LOAD_BID", f",{{}},{HOUR}", 36),
        ("TRAN_BID", f"{HOUR},{{}},TOWN,DAM,,,,,,7,DEAL,,40", 36),
        ("TRAN_BID", f"{HOUR},ELM,{{}},DAM,,,,,,7,DEAL,,40", 36),
    ],
)
def test_a_name_has_the_width_that_the_guide_gives_it(template, written, width):
    for name, fits in (("A" * width, True), ("A" * (width + 1), False), ("999999", True)):
        lines = read(upload(written.format(name), bid_type=template), "upload_line")
        assert any(line.get("sizes") for line in lines) != fits, name
