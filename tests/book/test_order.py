"""Which bid stands, by each kind of evidence, and where there is none."""

import io
import zipfile
from itertools import permutations

import pytest

import bidcheck
from bidcheck import InputError, Upload
from bidcheck.reports.summaries import rule_groups
from tests.support import (
    IN_TIME,
    bid,
    check,
    document,
    download,
    errors,
    failing,
    fields,
    gen_bid_row,
    run,
    text,
    upload,
)
from tests.uploading.test_amending import amendment
from tests.uploading.test_export import DAY, exported

UNIT = document("unit.json", resources=[{"name": "GT", "icap_obligation_mw": 90, "icap_share": 1}])
FULL, SHORT = (document(f"{mw}.json", supply_bids=[bid(hours="0-23", uol_n=mw)]) for mw in (100, 80))
DELETION = {"resource": "GT", "deletes": "supply_bid", "day": DAY, "hours": 14}
BREACH = "normal-limit-below-obligation"


def zipped(*files, names=None):
    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        for number, file in enumerate(files):
            archive.writestr(names[number] if names else file.name, file.content)
    return Upload("day.zip", out.getvalue())


def breach(report):
    """True if it is certain, False if it is not, and None if there is none."""
    return next((each.certain for each in report.findings if each.rule == BREACH), None)


def sent(**times):
    return text("file,sent_at\n" + "".join(f"{name[1:]}.json,2027-07-19 {time}\n" for name, time in times.items()))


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


def test_an_amendment_follows_its_bid_but_not_another_amendment():
    one, other, rival = (amendment(**each) for each in ({"uol_n": 95}, {"uol_e": 105}, {"uol_n": 90}))
    whole = document(supply_bids=[bid()])
    for names in permutations("abc"):
        assert exported(zipped(whole, one, other, names=names)).uploads[0].rows == (gen_bid_row({6: 95, 7: 105}),)
        assert "nothing says which" in errors(exported(zipped(whole, one, other, rival, names=[*names, "d"])).report)


def test_rivals_in_a_folder_are_refused_when_the_bid_is_named_before_it():
    for rival in (amendment(uol_n=90), document("gone.json", deletions=[DELETION])):
        folder = zipped(amendment(uol_n=95), rival, names="ab")
        assert "nothing says which" in errors(exported(FULL, folder).report)


def test_an_amendment_with_an_earlier_time_than_its_bid_still_amends_it():
    result = exported(document("whole.json", supply_bids=[bid()]), amendment(uol_n=95, submitted_at="2027-07-19 04:00"))
    assert result.uploads[0].rows == (gen_bid_row({6: 95}),)


def test_an_amendment_of_a_transaction_keeps_its_kind():
    slot = {"id": "T", "market": "DA", "day": DAY, "hours": 1}
    deal = slot | {"kind": "internal", "poi": "GT", "pow": "TOWN", "mw": 5}
    (row,) = exported(document(transactions=[deal, slot | {"based_on": "standing", "mw": 12}])).uploads[0].rows
    assert row.split(",")[12] == "12"


def test_an_amendment_that_was_rejected_is_no_base_for_a_later_one():
    changes = [{"uol_e": 1, "submitted_at": "2027-07-19 03:00"}, {"uol_n": 95, "submitted_at": "2027-07-19 04:00"}]
    report = check(*(amendment(**each) for each in changes), context=FULL)
    assert report.summary.rejected == 1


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


def echo(uol_n, stamp, status="VALIDATION PASSED", template="GEN_BID"):
    cells = {1: "GT", 3: "07/20/2027 14:00", 4: "DAM", 5: "07/19/2027 22:00", 6: uol_n, 7: 100, 10: 1500, 11: 3, 16: 20}
    cells |= {17: 800, 18: 60, 19: 100, 30: 40, 31: 50, 43: 0, 49: 5514, 50: status}
    return text(download(template, fields(51, cells)).content.decode().replace("11:05", stamp), f"answer-{uol_n}.txt")


@pytest.mark.parametrize(("stamps", "found"), [(("03:00", "04:00"), True), (("04:00", "03:00"), None)])
def test_nyisos_answers_put_two_uploads_in_order(stamps, found):
    uploads = [Upload(f"{mw}.txt", upload(gen_bid_row({6: mw})).content) for mw in (100, 80)]
    report = bidcheck.audit([*uploads, echo(100, stamps[0]), echo(80, stamps[1]), UNIT])
    assert (breach(report), report.gaps.unordered) == (found, [])


def test_a_copy_of_an_upload_that_was_replaced_is_noted():
    files = [
        Upload(f"{name}.txt", upload(gen_bid_row({6: mw})).content)
        for name, mw in zip("abc", (100, 80, 100), strict=True)
    ]
    for copies, is_noted in ((files, True), (files[:2], False)):
        report = bidcheck.audit([*copies, echo(100, "03:00"), echo(80, "04:00"), UNIT])
        assert ("a.txt and c.txt are the same" in " ".join(report.notes)) == is_noted
        report = check(amendment(uol_e=105), context=zipped(*copies, echo(100, "03:00"), echo(80, "04:00")))
        assert ("c.txt are the same" in " ".join(report.notes)) == is_noted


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


def test_a_deletion_of_a_superseded_number_leaves_a_bid_to_amend():
    held = document(supply_bids=[bid(bid_id=1, uol_e=110), bid(bid_id=2)])
    idle = document("idle.json", deletions_by_id=[{"bid_id": 1, "deletes": "supply_bid"}])
    assert exported(idle, amendment(uol_n=95), context=held).uploads[-1].rows == (gen_bid_row({6: 95}),)


@pytest.mark.parametrize(("status", "uol_n"), [("VALIDATION FAILED", 100), ("VALIDATION PASSED", 80)])
@pytest.mark.parametrize("changes", [{}, {"based_on": "previous_day", "day": "2027-07-21"}])
def test_an_amendment_that_nyiso_refused_is_no_base_for_a_later_one(status, uol_n, changes):
    history = [document("whole.json", supply_bids=[bid()]), amendment(uol_n=80), echo(80, "03:00", status)]
    (row,) = exported(amendment(uol_e=105, **changes), context=history).uploads[0].rows
    assert row.split(",")[5:7] == [str(uol_n), "105"]


def test_amendments_in_a_folder_of_history_all_count_unless_they_disagree():
    whole, new = document(supply_bids=[bid()]), amendment(min_gen_cost=700)
    one, other, rival = (amendment(**each) for each in ({"uol_n": 95}, {"uol_e": 105}, {"uol_n": 90}))
    for names in permutations("abc"):
        (upload_,) = exported(new, context=zipped(whole, one, other, names=names)).uploads
        assert upload_.rows == (gen_bid_row({6: 95, 7: 105, 17: 700}),)
        assert "nothing says which" in errors(exported(new, context=zipped(whole, one, rival, names=names)).report)


def test_an_amendment_of_a_refused_bid_that_was_refused_in_turn_does_not_stand():
    second = text(echo(80, "03:10", "VALIDATION FAILED").content.decode().replace(",800,", ",700,"), "second.txt")
    sent = [document(supply_bids=[bid()]), amendment(uol_n=80), amendment(min_gen_cost=700)]
    result = exported(amendment(uol_e=105), context=[*sent, echo(80, "03:00", "VALIDATION FAILED"), second])
    assert result.uploads[0].rows == (gen_bid_row({7: 105}),)


@pytest.mark.parametrize("later", [document(supply_bids=[bid(uol_n=80)]), amendment(uol_n=80)])
def test_an_amendment_says_when_it_sends_a_refused_bid_again(later):
    result = exported(FULL, later, echo(80, "03:00", "VALIDATION FAILED"), amendment(uol_e=105))
    assert "which NYISO refused, and so sends its other values again" in " ".join(result.report.notes)


def test_an_amendment_says_when_its_bid_may_have_been_deleted():
    history = document(supply_bids=[bid()], deletions_by_id=[{"bid_id": 7, "deletes": "supply_bid"}])
    assert "deleted the bid 7, which no input holds" in " ".join(check(amendment(uol_e=105), context=history).notes)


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


def test_a_later_answer_that_no_upload_explains_is_a_gap():
    reports = (bidcheck.audit([FULL, echo(80, stamp), UNIT], sent=sent(_100="03:00")) for stamp in ("04:00", "02:00"))
    assert [[each.cause for each in report.gaps.unordered] for report in reports] == [["later_record"], []]


def test_two_rows_for_one_hour_each_have_their_own_run_of_findings():
    report = check(document(supply_bids=[bid(expires_at=None, hours=hours) for hours in (10, "0-23")]))
    (group,) = (each for each in rule_groups(report, 9) if each.rule == "expiration-blank")
    assert [(each["hours"], each["line"] == each["last_line"]) for each in group.runs] == [(1, True), (24, True)]


def test_a_refusal_answers_the_last_sending_before_it_and_not_an_earlier_one_of_the_same():
    sendings = [bid(hours="0-23", submitted_at="2027-07-19 03:00"), bid(submitted_at="2027-07-19 04:00")]
    report = bidcheck.audit([document(supply_bids=sendings), echo(100, "04:01", "VALIDATION FAILED"), UNIT])
    assert failing(report) == [("refused-by-nyiso", 14)]
    assert report.summary.rejected == 1


def test_a_bid_that_is_sent_again_after_its_refusal_stands():
    refusal, again = (
        echo(100, "03:01", "VALIDATION FAILED"),
        document(supply_bids=[bid(submitted_at="2027-07-19 04:00")]),
    )
    assert exported(amendment(uol_n=95), context=[refusal, again]).uploads[0].rows == (gen_bid_row({6: 95}),)
    assert "no bid for that hour stands" in errors(exported(amendment(uol_n=95), context=[again, refusal]).report)


def test_one_answer_does_not_date_two_uploads():
    uploads = [
        Upload(f"{n}.txt", upload(*rows).content) for n, rows in enumerate([[gen_bid_row({6: 80})], [gen_bid_row()]])
    ]
    uploads.append(Upload("day.txt", upload(gen_bid_row({2: "07/20/2027 00:00", 3: 24})).content))
    assert breach(bidcheck.audit([*uploads, echo(100, "03:01"), echo(80, "03:30"), UNIT])) is False


def test_equal_derates_of_two_files_may_be_two_outages():
    derates = ({"resource": "GT", "day": DAY, "derated_mw": 5, "hours": hours} for hours in ("0-23", "0-11,12-23"))
    files = [document(f"{number}.json", derates=[derate]) for number, derate in enumerate(derates)]
    assert breach(bidcheck.audit([SHORT, UNIT, *files])) is False


def test_a_bid_that_is_timed_before_a_deletion_in_history_draws_a_note():
    gone = document("gone.json", deletions=[DELETION | {"submitted_at": "2027-07-19 04:40"}])
    assert "puts it before what was already sent at gone.json" in " ".join(check(FULL, context=gone).notes)


@pytest.mark.parametrize(("stamps", "rejected"), [(["04:01"], 1), (["04:01", "04:20"], 2)])
def test_with_no_times_each_refusal_takes_one_upload(stamps, rejected):
    uploads = [Upload(f"{hours}.txt", upload(gen_bid_row({3: hours})).content) for hours in (1, 2)]
    report = bidcheck.audit([*uploads, *(echo(100, stamp, "VALIDATION FAILED") for stamp in stamps)])
    assert report.summary.rejected == rejected


@pytest.mark.parametrize("times", [(None, None), ("2027-07-19 04:00", "2027-07-19 04:01")])
def test_a_late_answer_to_an_earlier_upload_does_not_undo_a_later_one(times):
    first, second = (
        document(supply_bids=[bid(uol_n=mw, submitted_at=time)]) for mw, time in zip((100, 95), times, strict=True)
    )
    result = exported(amendment(uol_e=105), context=[first, second, echo(100, "04:02")])
    assert result.uploads[0].rows == (gen_bid_row({6: 95, 7: 105}),)


def test_a_stamp_has_no_seconds():
    report = bidcheck.audit([FULL, echo(100, "04:00", "VALIDATION FAILED")], sent=sent(_100="04:00:20"))
    assert failing(report) == [("refused-by-nyiso", 14)]


def test_in_a_folder_an_amendment_and_a_whole_bid_are_rivals_if_an_earlier_bid_stands():
    folder = zipped(amendment(uol_e=105), document("whole.json", supply_bids=[bid(uol_n=95)]))
    assert "nothing says which" in errors(exported(folder, context=FULL).report)


def test_a_deletion_by_number_follows_the_upload_that_got_the_number():
    deletion = document("gone.json", deletions_by_id=[{"bid_id": 5514, "deletes": "supply_bid"}])
    report = bidcheck.audit([FULL, echo(100, "03:00"), deletion, UNIT])
    assert (failing(report), report.gaps.unordered) == ([("capacity-hour-not-bid", 14)], [])


def test_a_deletion_that_nyiso_refused_leaves_the_bid_standing():
    refusal = echo(100, "04:01", "VALIDATION FAILED", "DELETE_GEN_BID")
    deletion = document("gone.json", deletions=[DELETION | {"submitted_at": "2027-07-19 04:00"}])
    report = bidcheck.audit([FULL, deletion, refusal, UNIT], sent=sent(_100="03:00"))
    assert failing(report) == [("deletion-refused-by-nyiso", 14)]
    assert len(exported(amendment(uol_n=95), context=[FULL, deletion, refusal]).uploads) == 1
    assert [each.nyiso for each in bidcheck.reconcile(deletion, refusal).disagreements] == ["refused"]


def test_a_late_answer_to_a_deletion_does_not_undo_the_bid_after_it():
    context = [document("gone.json", deletions=[DELETION]), FULL, echo(100, "04:11", template="DELETE_GEN_BID")]
    assert len(exported(amendment(uol_n=95), context=context).uploads) == 1


def test_a_deletion_that_only_an_answer_shows_is_a_gap():
    report = bidcheck.audit([FULL, echo(100, "03:30", template="DELETE_GEN_BID"), UNIT], sent=sent(_100="03:00"))
    assert [each.cause for each in report.gaps.unordered] == ["later_record"]


def test_a_deletion_that_its_time_puts_before_an_earlier_argument_draws_a_note():
    deletion = document("gone.json", deletions=[DELETION | {"submitted_at": "2027-07-19 04:10"}])
    notes = (" ".join(exported(*files).report.notes) for files in ([FULL, deletion], [deletion, FULL]))
    assert ["bid again by 100.json" in each for each in notes] == [True, False]


def test_an_hour_that_is_deleted_by_name_and_by_number_is_deleted_once():
    twice = document(deletions=[DELETION], deletions_by_id=[{"bid_id": 5514, "deletes": "supply_bid"}])
    result = exported(twice, context=echo(100, "03:00"))
    assert (len(result.uploads[0].rows), result.left_out[0].subject) == (1, "5514")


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


def test_a_second_answer_with_an_earlier_uploads_values_shows_that_an_upload_is_missing():
    answers = [echo(100, "03:00"), echo(80, "03:30"), echo(100, "04:00")]
    report = bidcheck.audit([FULL, SHORT, *answers, UNIT], sent=sent(_100="03:00", _80="03:30"))
    assert [each.certain for each in report.findings if each.rule == BREACH and each.hour.hour == 14] == [False]


def test_a_retry_within_the_minute_of_a_refusal_is_not_the_one_refused():
    first, again = (document(supply_bids=[bid(submitted_at=f"2027-07-19 03:00:{second}")]) for second in ("05", "50"))
    assert failing(check(again, context=[first, echo(100, "03:00", "VALIDATION FAILED")])) == []
