"""What NYISO's responses say of which bid stands."""

import pytest

import bidcheck
from bidcheck import Upload
from tests.book.events import BREACH, DELETION, FULL, SHORT, UNIT, breach, echo, sent, zipped
from tests.support import (
    bid,
    check,
    document,
    errors,
    failing,
    gen_bid_row,
    upload,
)
from tests.uploading.test_amending import amendment
from tests.uploading.test_export import exported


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


def test_a_later_answer_that_no_upload_explains_is_a_gap():
    reports = (bidcheck.audit([FULL, echo(80, stamp), UNIT], sent=sent(_100="03:00")) for stamp in ("04:00", "02:00"))
    assert [[each.cause for each in report.gaps.unordered] for report in reports] == [["later_record"], []]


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


def test_an_hour_that_is_deleted_by_name_and_by_number_is_deleted_once():
    twice = document(deletions=[DELETION], deletions_by_id=[{"bid_id": 5514, "deletes": "supply_bid"}])
    result = exported(twice, context=echo(100, "03:00"))
    assert (len(result.uploads[0].rows), result.left_out[0].subject) == (1, "5514")


def test_a_second_answer_with_an_earlier_uploads_values_shows_that_an_upload_is_missing():
    answers = [echo(100, "03:00"), echo(80, "03:30"), echo(100, "04:00")]
    report = bidcheck.audit([FULL, SHORT, *answers, UNIT], sent=sent(_100="03:00", _80="03:30"))
    assert [each.certain for each in report.findings if each.rule == BREACH and each.hour.hour == 14] == [False]


def test_a_retry_within_the_minute_of_a_refusal_is_not_the_one_refused():
    first, again = (document(supply_bids=[bid(submitted_at=f"2027-07-19 03:00:{second}")]) for second in ("05", "50"))
    assert failing(check(again, context=[first, echo(100, "03:00", "VALIDATION FAILED")])) == []


def uploads(*limits_mw):
    return [Upload(f"{n}.txt", upload(gen_bid_row({6: mw})).content) for n, mw in enumerate(limits_mw)]


@pytest.mark.parametrize("order", [(0, 3, 1, 4, 2), (0, 1, 2, 3, 4)])
def test_an_acceptance_does_not_answer_the_same_bid_sent_again_later(order):
    files = [*uploads(100, 80, 100), echo(100, "03:00"), echo(80, "03:30")]
    result = exported(amendment(uol_e=105), context=[files[n] for n in order])
    assert result.uploads[0].rows == (gen_bid_row({7: 105}),)


def test_with_no_times_a_bid_named_again_after_its_refusal_stands():
    earlier, refused, again = uploads(80, 100, 100)
    result = exported(amendment(uol_e=105), context=[earlier, refused, echo(100, "03:00", "VALIDATION FAILED"), again])
    assert result.uploads[0].rows == (gen_bid_row({7: 105}),)


def test_an_acceptance_keeps_what_it_does_not_repeat():
    offer = {"regulation_mw": 5, "regulation_price": 9, "regulation_movement_price": 1}
    result = exported(amendment(uol_e=105), context=[document(supply_bids=[bid(**offer)]), echo(100, "03:00")])
    assert result.uploads[0].rows == exported(document(supply_bids=[bid(**offer, uol_e=105)])).uploads[0].rows


def test_a_file_that_is_named_again_comes_after_those_between(tmp_path):
    for file in uploads(100, 80):
        (tmp_path / file.name).write_bytes(file.content)
    assert exported(*(tmp_path / f"{n}.txt" for n in (0, 1, 0))).uploads[0].rows == (gen_bid_row(),)


@pytest.mark.parametrize(("rows", "is_noted"), [(2, True), (1, False)])
def test_rows_that_have_no_answer_beside_a_refused_one_are_noted(rows, is_noted):
    earlier = upload(*[gen_bid_row(), gen_bid_row({2: "07/20/2027 15:00"})][:rows])
    report = check(document(supply_bids=[bid(hours=9)]), context=[earlier, echo(100, "03:01", "VALIDATION FAILED")])
    assert ("no answer is given for 1 more" in " ".join(report.notes)) == is_noted


def test_a_check_too_has_a_gap_where_nyiso_later_held_another_bid():
    reports = (check(FULL, echo(80, stamp), UNIT, sent=sent(_100="03:00")) for stamp in ("04:00", "02:00"))
    assert [[each.cause for each in report.gaps.unordered] for report in reports] == [["later_record"], []]


def test_an_answer_that_contradicts_an_upload_with_no_time_is_a_gap():
    report = bidcheck.audit([SHORT, echo(100, "04:30"), UNIT])
    assert [(each.cause, each.hours) for each in report.gaps.unordered] == [("later_record", 1)]


def test_an_upload_of_the_same_name_is_not_taken_as_refused_in_part():
    refused, other = upload(gen_bid_row()), upload(gen_bid_row({2: "07/20/2027 15:00"}))
    report = check(
        document(supply_bids=[bid(hours=9)]), context=[refused, other, echo(100, "03:01", "VALIDATION FAILED")]
    )
    assert "refused part" not in " ".join(report.notes)


@pytest.mark.parametrize(("answered_mw", "is_noted"), [(80, True), (100, False)])
def test_an_upload_with_no_time_that_outranks_an_answer_is_noted(answered_mw, is_noted):
    report = exported(amendment(uol_e=105), context=[echo(answered_mw, "04:00"), upload(gen_bid_row())]).report
    assert ("replaced by one with no time of sending" in " ".join(report.notes)) == is_noted


def test_an_amendment_that_is_older_than_nyisos_record_is_noted_and_no_certain_breach():
    report = check(amendment(uol_n=80, submitted_at="2027-07-19 03:00"), UNIT, context=[FULL, echo(95, "04:00")])
    assert (breach(report), "whose bid comes after it" in " ".join(report.notes)) == (False, True)


@pytest.mark.parametrize(("answered_mw", "is_noted"), [(80, True), (100, False)])
def test_an_answer_in_history_that_repeats_no_upload_is_noted(answered_mw, is_noted):
    report = exported(amendment(uol_e=105), context=[upload(gen_bid_row()), echo(answered_mw, "04:00")]).report
    assert ("NYISO's response shows another bid" in " ".join(report.notes)) == is_noted


def test_an_answer_that_is_given_after_a_bid_and_shows_another_is_noted():
    reports = (
        check(*files) for files in ((FULL, echo(80, "04:00")), (echo(80, "04:00"), FULL), (FULL, echo(100, "04:00")))
    )
    assert ["which shows another bid" in " ".join(each.notes) for each in reports] == [True, False, False]


def test_an_answer_to_an_earlier_upload_after_that_to_the_last_is_a_gap():
    report = bidcheck.audit(
        [SHORT, FULL, echo(100, "04:00"), echo(80, "04:30"), UNIT], sent=sent(_80="03:00", _100="04:00")
    )
    assert [each.cause for each in report.gaps.unordered] == ["later_record"]
