"""What is exported reads back as the bids that went in. Field numbers are the User's Guide's."""

import os
import stat
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import bidcheck
from bidcheck.facts.calendar import hour_label
from bidcheck.facts.kinds import KINDS
from bidcheck.readers import read_facts
from tests.support import (
    DESK,
    IN_TIME,
    PASSWORD,
    bid,
    check,
    document,
    download,
    errors,
    gen_bid_row,
    rules_of,
    run,
    text,
    upload,
)

DAY = "2027-07-20"
NO_RULES = rules_of("[]")
NOT_SENT = ("duration_hours", "submitted_at", "based_on")


def exported(*inputs, at=IN_TIME, **options):
    return bidcheck.export(inputs, at=at, **options)


def files_of(result):
    return [text(each.text("desk", "secret"), each.template) for each in result.uploads]


def values(inputs, kind):
    names = {*KINDS[kind].given_fields, "subject", "hour"} - set(NOT_SENT)
    rows = read_facts(inputs).rows(kind)
    return sorted(
        sorted((name, cell) for name, cell in row.items() if cell is not None and name.partition("#")[0] in names)
        for row in rows
    )


def numbers(digits, decimals=0):
    largest = 10**digits - 1
    return st.integers(-largest, largest).map(lambda whole: str(Decimal(whole).scaleb(-decimals)))


def record(required, **optional):
    return st.fixed_dictionaries(required, optional=optional)


MW, PRICE, COST, HOURS, WHOLE = numbers(5, 1), numbers(6, 2), numbers(8, 2), numbers(5, 2), numbers(5)
NAME = st.sampled_from(["GT", "ASTORIA GT#2", "23456", "N.Y.C._LOAD"])
WHEN = {
    "day": st.sampled_from([DAY, "2027-03-14", "2027-11-07"]),
    "hours": st.sampled_from(["0-23", "0-3", "1", "5, 7-9", "23"]),
}
MARKET = {"market": st.sampled_from(["DA", "RT"])}
ID = st.integers(1, 10**12).map(str)
RECORDS = {
    "supply_bid": record(
        {"resource": NAME, "mode": st.sampled_from("3456")} | WHEN | MARKET,
        **dict.fromkeys(["uol_n", "uol_e", "min_gen_mw", "regulation_mw", "lower_operating_limit", "host_load_mw"], MW),
        **dict.fromkeys(
            ["co_location_injection_limit_mw", "co_location_withdrawal_limit_mw", "beginning_energy_mwh"], MW
        ),
        **dict.fromkeys(["start_up_cost", "min_gen_cost"], COST),
        regulation_price=PRICE,
        fuel_price=numbers(6, 4),
        fuel_type=st.just("7"),
        expires_at=st.sampled_from(["2027-07-19 22:30", "2027-11-07 01:15-05:00", "2027-11-07 01:15-04:00"]),
        curve=st.lists(st.tuples(MW, PRICE), min_size=1, max_size=11),
        opportunity_costs=st.lists(PRICE, min_size=1, max_size=11),
        self_schedule_mw=st.lists(MW, min_size=4, max_size=4),
        reserve_prices=record({"spin_10": PRICE}, non_sync_30=PRICE),
        energy_management=st.sampled_from("IS"),
        co_location_outage=st.sampled_from("NPF"),
    ),
    "load_bid": record(
        {"bus": NAME} | WHEN,
        forecast_mw=WHOLE,
        fixed_mw=WHOLE,
        price_caps=st.lists(st.tuples(WHOLE, PRICE), min_size=1, max_size=3),
        interruptible_type=st.just("10MIN"),
        interruptible_fixed_mw=MW,
    ),
    "transaction": record(
        {"id": st.sampled_from(["G1#1001", "DEAL"]), "kind": st.just("internal"), "poi": NAME, "pow": NAME}
        | WHEN
        | MARKET,
        mw=WHOLE,
        service=st.just("firm"),
    ),
    "commitment": record(
        {"resource": NAME},
        min_run_hours=HOURS,
        max_stops_per_day=numbers(1),
        start_up_curve=st.lists(st.tuples(HOURS, COST), min_size=1, max_size=6),
        notification_curve=st.lists(st.tuples(HOURS, HOURS), min_size=1, max_size=6),
    ),
    "deletion": record({"resource": NAME, "deletes": st.just("supply_bid")} | WHEN | MARKET)
    | record({"resource": NAME, "deletes": st.just("load_bid")} | WHEN)
    | record({"resource": st.just("transaction 7701"), "deletes": st.just("transaction")} | WHEN | MARKET),
    "deletion_by_id": record({"bid_id": ID, "deletes": st.sampled_from(["supply_bid", "load_bid", "transaction"])}),
    "confirmation": ID.flatmap(
        lambda n: record({"reference": st.just(n), "bid_id": st.just(n), "confirmed": st.booleans()})
    ),
}


@pytest.mark.parametrize("kind", RECORDS)
@settings(max_examples=25)
@given(data=st.data())
def test_an_export_reads_back_as_it_went_in_and_has_no_fault_of_form(kind, data):
    records = data.draw(
        st.lists(RECORDS[kind], min_size=1, max_size=3, unique_by=lambda each: each[KINDS[kind].subject])
    )
    source = document(**{KINDS[kind].key: records})
    result = exported(source, rules=NO_RULES)
    assert errors(result.report) == ""
    assert values(files_of(result), kind) == values([source], kind)
    assert [each.message for each in check(*files_of(result)).findings if each.rule.startswith("upload-")] == []


@pytest.mark.slow
def test_a_real_day_makes_the_trip(real_day):
    published = text("\n".join([real_day[0], *(line for line in real_day if ", DAM," in line)]))
    assert "start-up cost is not known" in errors(exported(published, at="2019-12-01 04:00").report)
    unknown = [
        row for row in read_facts([published]).rows("supply_bid") if row["start_up_cost?"] and row["mode"][0] == "I"
    ]
    costs = ["resource,market,day,hours,based_on,start_up_cost"]
    costs += [f"{row['subject']},DA,2019-12-02,{hour_label(row['hour'])},standing,1000" for row in unknown]
    result = exported(published, text("\n".join(costs), "costs.csv"), at="2019-12-01 04:00")
    assert (errors(result.report), result.report.summary.rejected) == ("", 0)
    before, after = (
        [[cell for cell in row if cell[0] != "start_up_cost"] for row in values(each, "supply_bid")]
        for each in ([published], files_of(result))
    )
    assert sorted(after) == sorted(before) != []
    assert len(result.uploads[0].rows) < len(before) / 2


def test_the_fields_stand_where_the_guide_puts_them():
    assert exported(document(supply_bids=[bid()])).uploads[0].rows == (gen_bid_row(),)


@pytest.mark.parametrize(
    ("day", "rows"),
    [
        (DAY, ["07/20/2027 00:00,24"]),
        ("2027-03-14", ["03/14/2027 00:00,2", "03/14/2027 03:00,21"]),
        ("2027-11-07", ["11/07/2027 00:00,2", "11/07/2027 25:00,1", "11/07/2027 02:00,22"]),
    ],
)
def test_equal_hours_are_merged_but_not_over_a_change_of_the_clocks(day, rows):
    (written,) = exported(document(supply_bids=[bid(day=day, hours=None)]), rules=NO_RULES).uploads
    assert [",".join(row.split(",")[1:3]) for row in written.rows] == rows


def test_an_untidy_upload_comes_out_tidy():
    untidy = upload(gen_bid_row({2: "7/20/27 14:00", 4: "da", 10: '"$1,500.00"', 11: "ISO-Committed Flexible"}))
    assert check(untidy).exit_status == 1
    assert exported(untidy).uploads[0].rows == (gen_bid_row(),)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"uol_e": 100.25}, "UOLe is '100.25', but the field holds one decimal"),
        ({"start_up_cost": 1_000_000}, "up to 999999.99"),
        ({"resource": "GT, north"}, "PTID"),
        ({"resource": "G" * 33}, "at most 32 characters"),
        ({"fuel_type": "gas"}, "plain number"),
        ({"expires_at": "2027-07-19 22:00:30"}, "whole minutes"),
    ],
)
def test_a_value_that_its_field_cannot_hold_gives_no_upload(changes, cause):
    result = exported(document(supply_bids=[bid(hours=13), bid(**changes)]))
    assert (result.uploads, result.report.exit_status) == ([], 2)
    assert cause in errors(result.report)


def test_what_only_an_upload_is_refused_for_is_refused():
    own = bid(mode="Self-Committed Fixed", self_schedule_mw=50, reserve_prices=None)
    assert check(document(supply_bids=[own])).ok
    result = exported(document(supply_bids=[own]))
    assert (result.uploads, result.report.summary.rejected) == ([], 1)


def test_an_external_transaction_is_not_dropped_silently():
    result = exported(text("".join((DESK / "transactions.csv").read_text().splitlines(keepends=True)[:2])))
    assert (result.uploads, "only internal transactions" in errors(result.report)) == ([], True)


def test_a_transaction_is_deleted_by_the_number_that_a_download_gives():
    deletion = document(deletions=[{"resource": "DEAL", "deletes": "transactions", "day": DAY, "hours": 3}])
    assert "NYISO's number" in errors(exported(deletion).report)
    result = exported(deletion, context=[download("TRAN_CONTRACT", "7701,ELM,TOWN,DEAL,,")])
    assert result.uploads[0].rows == (",7701,07/20/2027 03:00,DAM,",)


def command(tmp_path, *more, credentials=False, **sections):
    (tmp_path / "in.json").write_bytes(document(**sections).content)
    given = {"BIDCHECK_MIS_USERID": "desk", "BIDCHECK_MIS_PASSWORD": PASSWORD} if credentials else {}
    return run("export", "in.json", *more, "--at", IN_TIME, "-o", "upload.txt", cwd=tmp_path, env=os.environ | given)


def test_a_rejection_changes_no_file_and_a_breach_writes_one(tmp_path):
    (tmp_path / "upload.txt").write_text("yesterday's")
    assert command(tmp_path, supply_bids=[bid(uol_e=1)]).returncode == 1
    assert (tmp_path / "upload.txt").read_text() == "yesterday's"
    result = command(tmp_path, supply_bids=[bid()], resources=[{"name": "GT", "icap_obligation_mw": 90}])
    assert (result.returncode, "credentials are left empty" in result.stdout) == (1, True)
    assert (tmp_path / "upload.txt").read_text().startswith("BID_TYPE=GEN_BID&\nUSERID=&\nPASSWORD=&\nDATA_ROWS=1&\n")


def test_each_template_has_its_file_and_only_the_file_has_the_password(tmp_path):
    result = command(
        tmp_path, credentials=True, supply_bids=[bid()], commitment_parameters=[{"resource": "GT", "min_run_hours": 1}]
    )
    assert (result.returncode, PASSWORD in result.stdout + result.stderr) == (0, False)
    for name in ("upload-UC_DATA.txt", "upload-GEN_BID.txt"):
        assert f"PASSWORD={PASSWORD}&" in (tmp_path / name).read_text()
        assert stat.S_IMODE((tmp_path / name).stat().st_mode) == 0o600


@pytest.mark.parametrize(
    "arguments", [("audit", "-o", "audit.pdf"), ("check", "-o", "a.xls"), ("export", "-o", "a.xlsx")]
)
def test_a_name_that_promises_another_format_is_refused(tmp_path, arguments):
    result = run(*arguments, DESK / "bid-sheet.csv", cwd=tmp_path)
    assert (result.returncode, "does not write" in result.stderr, list(tmp_path.iterdir())) == (2, True, [])


def test_a_confirmation_with_no_number_of_nyisos_is_refused_at_its_line():
    result = exported(document(confirmations=[{"reference": "MINE", "confirmed": True}]))
    (problem,) = result.report.problems
    assert (result.uploads, problem.line is not None, "give its bid_id" in problem.cause) == ([], True, True)
