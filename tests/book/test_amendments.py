"""Which bid an amendment starts from."""

from itertools import permutations

import pytest

from tests.book.events import FULL, echo, zipped
from tests.support import (
    bid,
    check,
    document,
    errors,
    gen_bid_row,
    text,
)
from tests.uploading.test_amending import amendment
from tests.uploading.test_export import DAY, exported


def test_an_amendment_follows_its_bid_but_not_another_amendment():
    one, other, rival = (amendment(**each) for each in ({"uol_n": 95}, {"uol_e": 105}, {"uol_n": 90}))
    whole = document(supply_bids=[bid()])
    for names in permutations("abc"):
        assert exported(zipped(whole, one, other, names=names)).uploads[0].rows == (gen_bid_row({6: 95, 7: 105}),)
        assert "nothing says which" in errors(exported(zipped(whole, one, other, rival, names=[*names, "d"])).report)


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


def test_in_a_folder_an_amendment_and_a_whole_bid_are_rivals_if_an_earlier_bid_stands():
    folder = zipped(amendment(uol_e=105), document("whole.json", supply_bids=[bid(uol_n=95)]))
    assert "nothing says which" in errors(exported(folder, context=FULL).report)


def test_a_copy_of_a_bid_that_a_later_file_changes_is_noted():
    first, repriced = (document(f"{mw}.json", supply_bids=[bid(uol_n=mw)]) for mw in (100, 90))
    copy = amendment(market="RT", based_on="day_ahead")
    assert "which 90.json changes afterwards" in " ".join(check(first, copy, repriced).notes)
    assert "changes afterwards" not in " ".join(check(first, repriced, copy).notes)


@pytest.mark.parametrize(("time", "is_noted"), [("04:59", False), ("05:01", True)])
def test_starting_from_a_bid_that_was_sent_late_is_noted(time, is_noted):
    history = document(supply_bids=[bid(submitted_at=f"2027-07-19 {time}")])
    report = check(amendment(market="RT", based_on="day_ahead"), context=history)
    assert ("sent after its market closed" in " ".join(report.notes)) == is_noted
