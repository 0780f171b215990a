"""Which bid stands, by each kind of evidence, and where there is none."""

from itertools import permutations

import pytest

import bidcheck
from bidcheck import InputError, Upload
from bidcheck.reports.summaries import rule_groups
from tests.book.events import BREACH, DELETION, FULL, SHORT, UNIT, breach, sent, zipped
from tests.support import (
    IN_TIME,
    bid,
    check,
    document,
    errors,
    failing,
    run,
    text,
    upload,
)
from tests.uploading.test_amending import amendment
from tests.uploading.test_export import DAY, exported


def test_arguments_have_an_order_in_a_check_and_none_in_an_audit(engine):
    assert [breach(check(*files, UNIT, engine=engine)) for files in permutations([FULL, SHORT])] == [True, None]
    assert "replaced by the later one at 100.json" in " ".join(check(SHORT, FULL).notes)
    for files in permutations([FULL, SHORT]):
        report = bidcheck.audit([*files, UNIT], engine=engine)
        (gap,) = report.gaps.unordered
        assert (breach(report), report.exit_status, sorted(gap.files), gap.hours) == (
            False,
            0,
            ["100.json", "80.json"],
            24,
        )


def test_a_finding_that_holds_either_way_is_certain():
    other = document("70.json", supply_bids=[bid(hours="0-23", uol_n=70)])
    assert bidcheck.audit([SHORT, other, UNIT]).summary.in_breach == 24


def test_files_that_agree_need_no_order():
    result = exported(zipped(FULL, document("copy.json", supply_bids=[bid()])))
    assert (len(result.uploads[0].rows), result.report.gaps.unordered) == (1, [])


def test_export_refuses_what_has_no_order_until_a_later_file_settles_it():
    result = exported(zipped(FULL, SHORT))
    assert (
        result.uploads,
        "day.zip/100.json" in errors(result.report),
        "day.zip/80.json" in errors(result.report),
    ) == ([], True, True)
    assert exported(zipped(FULL, SHORT), FULL).uploads == exported(FULL).uploads
    assert exported(zipped(FULL, SHORT), amendment(uol_e=105, hours="0-23")).uploads == []
    assert exported(amendment(uol_e=105), context=zipped(FULL, SHORT)).uploads == []


def test_rivals_in_a_folder_are_refused_when_the_bid_is_named_before_it():
    for rival in (amendment(uol_n=90), document("gone.json", deletions=[DELETION])):
        folder = zipped(amendment(uol_n=95), rival, names="ab")
        assert "nothing says which" in errors(exported(FULL, folder).report)


@pytest.mark.parametrize("judge", [bidcheck.audit, lambda files, sent: check(*files, sent=sent)])
def test_times_of_sending_outrank_all_else_and_are_held_to_the_deadline(judge):
    assert breach(judge([SHORT, FULL, UNIT], sent=sent(_100="03:00", _80="04:00"))) is True
    assert breach(judge([FULL, SHORT, UNIT], sent=sent(_100="04:00", _80="03:00"))) is None
    assert ("day-ahead-bid-late", 0) in failing(judge([FULL], sent=sent(_100="05:01")))


def test_a_file_with_no_time_is_not_taken_to_be_the_earlier():
    report = bidcheck.audit([FULL, SHORT, UNIT], sent=sent(_80="04:00", _90="04:00"))
    assert breach(report) is False
    assert [note.partition(": ")[2] for note in report.notes[1:3]] == [
        "no input is named 90.json",
        "no time of sending is given for 100.json",
    ]


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("name,time\na,b", "columns file and sent_at"),
        ("file,sent_at\na,2027-07-19", "input.txt:2: sent_at: each row needs"),
        ("file,sent_at\na,2027-07-19 03:00\na,2027-07-19 04:00", "another time at line 2"),
    ],
)
def test_a_faulty_table_of_times_is_refused(table, cause):
    with pytest.raises(InputError, match=cause):
        bidcheck.audit(FULL, sent=text(table))


def test_the_table_of_times_may_lie_in_the_folder(tmp_path):
    for file in (FULL, SHORT, UNIT, sent(_100="03:00", _80="04:00")):
        (tmp_path / file.name).write_bytes(file.content)
    assert run("audit", tmp_path, "--sent", tmp_path / "input.txt").returncode == 1


def test_the_place_in_a_document_orders_a_deletion_even_on_one_line():
    def templates(**sections):
        one_line = Upload("a.json", b" ".join(document(**sections).content.split()))
        result = exported(one_line)
        return [each.template for each in result.uploads], [each.why for each in result.left_out]

    assert templates(deletions=[DELETION], supply_bids=[bid()]) == (["DELETE_GEN_BID", "GEN_BID"], [])
    assert templates(supply_bids=[bid()], deletions=[DELETION]) == (
        ["DELETE_GEN_BID"],
        ["withdrawn by the later deletion at a.json:1"],
    )


def test_a_number_that_a_later_bid_superseded_deletes_nothing():
    held = document(supply_bids=[bid(hours="0-23"), bid(bid_id=1), bid(bid_id=2)])
    deleting = (document(deletions_by_id=[{"bid_id": number, "deletes": "supply_bid"}]) for number in (1, 2))
    reports = [check(each, UNIT, context=held) for each in deleting]
    assert list(map(failing, reports)) == [[], [("capacity-hour-not-bid", 14)]]
    assert ["deletes nothing" in " ".join(each.notes) for each in reports] == [True, False]


def test_two_spellings_of_a_transaction_are_noted():
    deal = {"market": "DA", "day": DAY, "kind": "internal", "poi": "GT", "pow": "TOWN", "mw": 5}
    result = exported(document(transactions=[deal | {"id": "T", "hours": 1}, deal | {"id": "t", "hours": 2}]))
    assert "T and t are taken as one transaction" in " ".join(result.report.notes)


@pytest.mark.parametrize(("lost_mw", "found"), [((6, 5), False), ((2, 3), True), ((1, 10), None)])
def test_derates_of_one_file_may_add_up(lost_mw, found, engine):
    """The unit owes 90 MW and bids 80, so 10 MW of derates excuse it."""
    derates = document(derates=[{"resource": "GT", "day": DAY, "derated_mw": mw} for mw in lost_mw])
    report = check(SHORT, UNIT, derates, engine=engine)
    assert (breach(report), "both derate GT" in report.notes[0]) == (found, True)


def test_registrations_in_one_folder_that_disagree_leave_a_finding_in_doubt():
    old = document("old.json", resources=[{"name": "GT", "icap_obligation_mw": 50, "icap_share": 1}])
    assert breach(check(SHORT, zipped(UNIT, old))) is False
    report = check(SHORT, old, UNIT)
    assert (breach(report), "only the later is used" in " ".join(report.notes)) == (True, True)


def test_a_schedule_does_not_choose_between_files():
    with pytest.raises(InputError, match="nothing says which came last"):
        bidcheck.schedule("day-ahead", [zipped(FULL, SHORT)])


def test_a_long_audit_finds_the_same_disagreements_in_batches():
    files = [
        document(f"{mw}.json", supply_bids=[bid(day=f"2027-07-{day}", hours="0-23", uol_n=mw) for day in range(20, 25)])
        for mw in (100, 80)
    ]
    whole, split = (bidcheck.audit([*files, UNIT], batch_rows=rows) for rows in (1000, 50))
    assert (split.gaps, split.summary, whole.gaps.unordered[0].hours) == (whole.gaps, whole.summary, 120)


def test_bids_that_reject_each_other_are_both_rejected_and_the_rest_are_checked(engine):
    rows = [
        f"07/20/2027 00:00,GT,{sink},DAM,,,,,,7,{name},,5,,,," for sink, name in (("X", "T"), ("Y", "T"), ("X", "U"))
    ]
    report = bidcheck.check(upload(*rows, bid_type="TRAN_BID"), at=IN_TIME, engine=engine)
    assert (failing(report), report.summary.bids) == ([("user-reference-reused", 0)] * 2, 3)


def test_derates_of_files_with_no_order_may_add_up_too():
    files = [document(f"{mw}.json", derates=[{"resource": "GT", "day": DAY, "derated_mw": mw}]) for mw in (6, 5, 2)]
    assert [breach(bidcheck.audit([SHORT, UNIT, *own])) for own in (files[:2], files[1:])] == [False, True]


def test_a_breach_that_holds_either_way_has_the_least_at_stake():
    other = document("70.json", supply_bids=[bid(hours="0-23", uol_n=70)])
    (incident,) = (each for each in bidcheck.audit([SHORT, other, UNIT]).incidents if each.rule == BREACH)
    assert incident.mwh == 24 * (90 - 80)


def test_in_an_audit_a_late_bid_breaks_no_obligation_while_an_earlier_one_stands():
    report = bidcheck.audit([FULL, SHORT, UNIT], sent=sent(_100="03:00", _80="05:10"))
    assert (report.summary.rejected, report.summary.in_breach) == (24, 0)


def test_two_rows_for_one_hour_each_have_their_own_run_of_findings():
    report = check(document(supply_bids=[bid(expires_at=None, hours=hours) for hours in (10, "0-23")]))
    (group,) = (each for each in rule_groups(report, 9) if each.rule == "expiration-blank")
    assert [(each["hours"], each["line"] == each["last_line"]) for each in group.runs] == [(1, True), (24, True)]


def test_equal_derates_of_two_files_may_be_two_outages():
    derates = ({"resource": "GT", "day": DAY, "derated_mw": 5, "hours": hours} for hours in ("0-23", "0-11,12-23"))
    files = [document(f"{number}.json", derates=[derate]) for number, derate in enumerate(derates)]
    assert breach(bidcheck.audit([SHORT, UNIT, *files])) is False


def test_a_bid_that_is_timed_before_a_deletion_in_history_draws_a_note():
    gone = document("gone.json", deletions=[DELETION | {"submitted_at": "2027-07-19 04:40"}])
    assert "it is older than what was already sent at gone.json" in " ".join(check(FULL, context=gone).notes)


def test_a_deletion_that_its_time_puts_before_an_earlier_argument_draws_a_note():
    deletion = document("gone.json", deletions=[DELETION | {"submitted_at": "2027-07-19 04:10"}])
    notes = (" ".join(exported(*files).report.notes) for files in ([FULL, deletion], [deletion, FULL]))
    assert ["bid again by 100.json" in each for each in notes] == [True, False]


def test_a_confirmation_by_number_and_one_by_contract_replace_each_other_but_other_hours_do_not():
    deal = {
        "id": "T",
        "kind": "internal",
        "market": "DA",
        "day": DAY,
        "hours": 14,
        "bid_id": 77,
        "transaction_id": 4040,
    }
    yes = document("yes.json", confirmations=[{"reference": "77", "bid_id": 77, "confirmed": True}])
    no, other = (
        document(
            f"{hour}.json",
            confirmations=[
                {"reference": "T", "transaction_id": 4040, "bid_hour": f"{DAY} {hour}:00", "confirmed": False}
            ],
        )
        for hour in (14, 15)
    )
    held = document(transactions=[deal])
    assert exported(yes, no, context=held).uploads[0].rows == (",4040,07/20/2027 14:00,,N,",)
    assert "nothing says which" in errors(exported(zipped(yes, no), context=held).report)
    assert len(exported(zipped(no, other), context=held).uploads[0].rows) == 2


def test_a_bid_with_no_time_that_outranks_one_with_a_time_is_noted():
    timed = document("timed.json", supply_bids=[bid(uol_n=90, submitted_at="2027-07-19 03:00")])
    assert "100.json gives no time of sending" in " ".join(check(FULL, timed).notes)
    assert "replaced by one with no time of sending" in " ".join(check(SHORT, context=[timed, FULL]).notes)
    assert "no time of sending" not in " ".join(check(FULL, context=timed).notes)


def test_an_export_says_that_it_sends_an_older_bid_over_a_newer():
    old, new = (
        document(f"{mw}.json", supply_bids=[bid(uol_n=mw, submitted_at=f"2027-07-19 {time}")])
        for mw, time in ((80, "03:00"), (90, "03:30"))
    )
    assert "older than what was already sent at 90.json" in " ".join(exported(old, context=new).report.notes)


def test_an_amendment_that_comes_ahead_of_its_bid_is_noted():
    change = amendment(uol_n=95)
    notes = (" ".join(exported(*files).report.notes) for files in ((change, FULL), (FULL, change)))
    assert ["whose bid comes after it" in each for each in notes] == [True, False]


def test_two_files_of_the_same_derate_count_once_and_are_noted():
    files = (document(name, derates=[{"resource": "GT", "day": DAY, "derated_mw": 5}]) for name in ("a.json", "b.json"))
    assert "their derates count once" in " ".join(check(SHORT, UNIT, zipped(*files)).notes)


def test_confirmations_that_may_be_of_one_bid_are_written_in_the_order_given():
    by_hour = {"reference": 4040, "transaction_id": 4040, "bid_hour": f"{DAY} 07:00", "confirmed": True}
    for given in permutations([by_hour, {"reference": 555, "bid_id": 555, "confirmed": False}]):
        result = exported(document(confirmations=list(given)))
        assert [row.startswith("555") for row in result.uploads[0].rows] == ["bid_id" in each for each in given]
        assert "check that the last is what you mean" in " ".join(result.report.notes)


def test_a_copy_of_a_bid_that_is_amended_afterwards_is_noted():
    files = amendment(market="RT", based_on="day_ahead"), amendment(uol_n=95)
    notes = (" ".join(exported(*each, context=FULL).report.notes) for each in (files, files[::-1]))
    assert ["changes afterwards" in each for each in notes] == [True, False]


@pytest.mark.parametrize(
    ("other", "is_one_bid"),
    [
        ({"reference": 555, "bid_id": 555, "transaction_id": 4040, "bid_hour": f"{DAY} 07:00"}, True),
        ({"reference": 555, "bid_id": 555}, True),
        ({"reference": 4040, "bid_id": 556}, False),
    ],
)
def test_confirmations_of_one_number_disagree_however_they_name_it(other, is_one_bid):
    answers = {"reference": 4040, "bid_id": 555, "confirmed": True}, other | {"confirmed": False}
    result = exported(zipped(*(document(f"{n}.json", confirmations=[each]) for n, each in enumerate(answers))))
    assert [len(each.rows) for each in result.uploads] == ([] if is_one_bid else [2])
    assert ("disagree on the confirmations" in errors(result.report)) == is_one_bid
