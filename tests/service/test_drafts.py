"""A day's draft, through its routes. tests/service/page works it in a browser."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.service import nyiso
from tests.service.drafting import Drafting
from tests.service.page.desk import DAY, OFFER, offer

CT1, CT2 = "RIDGE CT1", "RIDGE CT2"
LOAD = f"Bus,Date,HE,Forecast MW,Fixed MW\nHRE_CAPITL,{DAY},1-24,33,31\n"
sqlite_only = pytest.mark.parametrize("database", ["sqlite"], indirect=True)


@pytest.fixture
def draft(client):
    drafting = Drafting(client).register()
    drafting.add("offers.csv", OFFER + offer(CT1) + offer(CT2))
    return drafting


def states(draft, party):
    return {n: cell["state"] for n, cell in enumerate(draft.row(party)["cells"], 1) if cell["state"]}


def test_a_draft_outlasts_the_server_and_says_who_edited_it(draft, start):
    draft.edit(CT1, [5], uol_n="46")
    later = Drafting(start(), window="day shift")
    assert later.line(CT1, "uol_n")[3:6] == ["47", "46", "47"]
    assert {(step["by"], step["words"]) for step in later.view["steps"]} == {
        ("ours", "UOLn 46"),
        ("ours", "Added offers.csv"),
    }


def test_edits_at_the_same_time_all_hold_unless_they_are_of_one_hour(draft, client):
    view = draft.view

    def status(number, hour):
        change = {"kind": "supply_bid", "subject": CT1, "market": "DA", "hour": view["hours"][hour]}
        edit = {"action": "set", "changes": [change | {"values": {"start_up_cost": str(number)}}], "seen": 1}
        return client.post(f"/v1/drafts/{DAY}/edits", params={"window": str(number)}, json=edit).status_code

    with ThreadPoolExecutor(6) as pool:
        statuses = list(pool.map(status, range(6), [0, 0, 0, 1, 2, 3]))
    assert (sorted(statuses[:3]), statuses[3:]) == ([200, 409, 409], [200] * 3)
    assert draft.line(CT1, "start_up_cost")[:5] == [str(statuses.index(200)), "3", "4", "5", "1200"]


@sqlite_only
@pytest.mark.parametrize("values", [{"uol_n": "48"}, {"uol_n": "40"}, {"curve": "31 @ 60; 47 @ 50"}, {"uol_n": ""}])
def test_an_edit_is_judged_alone_as_it_is_with_the_whole_draft(draft, values):
    (row,) = (row for row in draft.edit(CT1, [5], **values)["rows"] if row["market"] == "DA")
    assert (row, list(states(draft, CT1))) == (draft.row(CT1), [5])


@sqlite_only
def test_a_breach_stays_in_its_own_cell_once_the_bid_is_sent(draft):
    draft.edit(CT2, [9], uol_n="40")
    draft.send()
    draft.edit(CT1, [2], start_up_cost="1300")
    assert (states(draft, CT1), states(draft, CT2)) == ({}, {9: "breach"})


@sqlite_only
def test_a_file_that_is_recorded_is_no_breach_for_the_files_that_follow_it(draft, client):
    draft.add("load.csv", LOAD)
    draft.send()
    decisions = client.get("/v1/decisions").json()["decisions"]
    assert [each["status"] for each in decisions if each["action"] == "submission"] == [0, 0]


@sqlite_only
def test_a_download_is_refused_if_the_draft_has_changed_since_it_was_shown(draft):
    digest = draft.request("GET", "/proposal")["digest"]
    draft.edit(CT1, [5], uol_n="46")
    draft.request("POST", "/uploads", {"digest": digest}, status=409)


@sqlite_only
def test_yesterday_is_copied_for_every_row_but_for_the_hours_that_have_no_bid(draft, client):
    draft.add("virtual.csv", f"Bus,Date,HE,MW1,Price1\nHRE_VL_NYC,{DAY},17-18,10,85\n")
    offers, _ = draft.send()
    draft.add("answer.txt", nyiso.response(offers, "12/22/2026 04:35", lambda row: row[2].endswith("06:00")))
    tomorrow = Drafting(client, "2026-12-24", "2026-12-23 04:30")
    assert "Copied 48 hours" in tomorrow.edit("", [], "copy_yesterday")["said"]
    assert tomorrow.line(CT2, "uol_n")[5:8] == ["47", None, "47"]
    assert [each["name"] for each in tomorrow.download()] == [
        "GEN_BID-2026-12-24-DA-1.txt",
        "LOAD_BID-2026-12-24-DA-2.txt",
    ]


@sqlite_only
def test_a_dropped_registration_does_not_lift_the_stored_limit(draft):
    draft.add("lookup.csv", f"Unit,PTID,Zone,Pmax\n{CT1},923702,F,500\n")
    draft.edit(CT1, [5], uol_n="470", uol_e="470")
    assert "above the registered maximum of 47 MW" in " ".join(draft.request("GET", "/proposal")["obstacles"])


@sqlite_only
def test_a_value_for_every_row_that_is_left_empty_is_no_value(draft):
    choices = draft.drop("load.csv", LOAD, add="no")["choices"]
    choices["sheets"] = {"load.csv": {"constants": {"interruptible_type": " "}}}
    assert draft.drop("load.csv", LOAD, choices)["added"]


@sqlite_only
def test_an_amendment_of_a_sent_bid_names_no_field_as_sent_empty(draft):
    draft.send()
    draft.edit(CT1, [15], "real_time", uol_n="46")
    assert draft.request("GET", "/proposal")["left_out"] == []


DERATE = "Unit,Date,HE,Derate MW\n{},2026-12-23,{},{}\n".format


@sqlite_only
def test_a_sent_bid_keeps_its_warning_and_its_gap_and_a_later_derate_marks_it(draft):
    draft.add("more.csv", OFFER + offer("STRANGER"))
    before = states(draft, "STRANGER")
    draft.send()
    draft.add("derate.csv", DERATE(CT1, "3-4", 47))
    assert (states(draft, "STRANGER"), len(before), states(draft, CT2)) == (before, 24, {})
    assert (states(draft, CT1), draft.row(CT1)["figures"]["obligation"][1:3]) == (
        {3: "warning", 4: "warning"},
        ["45", "0"],
    )
    draft.edit(CT1, [3], "real_time", uol_n="0")
    assert states(draft, CT1) == {4: "warning"}


@sqlite_only
@pytest.mark.parametrize(("answer", "kept"), [("file", "0"), ("draft", "20")])
def test_a_new_save_of_a_derate_asks_about_the_hours_that_it_lacks(draft, answer, kept):
    draft.add("derate.csv", DERATE(CT1, "1-2", 20))
    draft.add("outage.csv", DERATE(CT1, 4, 5))
    draft.add("derate.csv", DERATE(CT1, "2-3", 10), answer)
    assert draft.row(CT1)["figures"]["derate"][:5] == [kept, "10", "10", "5", ""]


@sqlite_only
@pytest.mark.parametrize("name", ["offers.csv", "Offers rev2 (1).csv"])
@pytest.mark.parametrize(("is_sent", "templates"), [(False, ["GEN_BID"]), (True, ["DELETE_GEN_BID", "GEN_BID"])])
def test_a_new_save_asks_about_a_unit_that_it_lacks(draft, name, is_sent, templates):
    if is_sent:
        draft.send()
    repriced = OFFER + offer(CT1, cost=1200)
    assert CT2 in {each["where"]["party"] for each in draft.drop(name, repriced)["questions"]}
    draft.add(name, repriced, "file")
    assert (draft.line(CT2, "uol_n"), list(map(nyiso.template_of, draft.send()))) == ([None] * 24, templates)


@sqlite_only
def test_a_unit_that_is_kept_against_a_new_save_is_not_asked_about_again(draft):
    draft.send()
    draft.add("offers.csv", OFFER + offer(CT1, cost=1200), "draft")
    assert draft.drop("offers.csv", OFFER + offer(CT1, cost=1300))["questions"] == []
    assert {cell["status"] for cell in draft.row(CT2)["cells"]} == {"sent"}


@sqlite_only
def test_only_the_same_file_again_opens_a_familiar_layout_for_other_choices(draft):
    sheets = (OFFER + offer(CT1, cost=cost) + offer(CT2) for cost in (1200, 1200))
    assert [draft.drop("offers.csv", each, add="if_familiar")["added"] for each in sheets] == [True, False]


@sqlite_only
def test_a_record_at_a_time_to_come_is_marked_and_the_day_says_why_it_is_judged_then(client):
    ahead = Drafting(client, "2040-07-20", "2040-07-19 04:30").register()
    ahead.add("offers.csv", OFFER + offer(day=ahead.day))
    ahead.download()
    assert ahead.view["uploads"][0]["is_ahead"]
    ahead.send()
    assert (ahead.view["is_judged_later"], Drafting(client, ahead.day, "2040-07-18 04:30").view["is_judged_later"]) == (
        False,
        True,
    )


@sqlite_only
def test_a_unit_sheet_changes_only_its_own_fields_and_shows_the_change_first(draft):
    sheets = [f"name,operating_capacity_mw\n{CT1},{mw}\n" for mw in (47, 46)]
    assert draft.drop("units.csv", sheets[0], registers=True)["added"]
    reading = draft.drop("units.csv", sheets[1], add="if_familiar", registers=True)
    assert (reading["added"], reading["outcome"][-1].endswith(": 47 → 46.")) == (False, True)
    draft.drop("units.csv", sheets[1], registers=True)
    assert (states(draft, CT1)[1], draft.row(CT1)["figures"]["obligation"][0]) == ("reject", "45")


@sqlite_only
def test_a_market_that_was_given_for_every_row_is_shown_again_and_held_against_the_title(draft):
    choices = {"sheets": {"rt.csv": {"constants": {"market": "RT"}}}}
    assert draft.drop("rt.csv", OFFER + offer(hours=12), choices)["added"]
    reading = draft.drop("rt.csv", "Day-Ahead offers\n" + OFFER + offer(day="2026-12-24"), add="if_familiar")
    assert (reading["added"], "24 Real-Time hours" in reading["outcome"][0]) == (False, True)
    assert "but the rows are for the other market" in " ".join(reading["notes"])


@sqlite_only
@pytest.mark.parametrize(("unit", "is_told"), [("923799", True), ("923702", False), ("STRANGER", False)])
def test_a_derate_that_no_row_would_show_is_pointed_out(draft, unit, is_told):
    draft.add("more.csv", OFFER + offer("STRANGER"))
    assert ("No unit is registered or bid" in " ".join(draft.add("d.csv", DERATE(unit, 1, 5))["outcome"])) == is_told


@sqlite_only
def test_a_response_whose_every_row_is_faulty_is_refused_by_its_fields(draft):
    (upload,) = draft.send()
    assert draft.drop("answer.txt", nyiso.response(upload, "12/22/2026 04:35").replace(",DAM,", ",1,DAM,"))["problems"]


@sqlite_only
def test_every_edited_field_that_is_kept_outlasts_a_new_save(draft):
    edited = {"uol_n": "45", "uol_e": "46", "start_up_cost": "3000"}
    draft.edit(CT1, [5], **edited)
    draft.add("offers.csv", OFFER + offer(CT1, cost=1391) + offer(CT2), "draft")
    values = draft.row(CT1)["cells"][4]["values"]
    assert {name: values[name] for name in (*edited, "min_gen_cost")} == edited | {"min_gen_cost": "1391"}


@sqlite_only
def test_a_unit_list_that_is_added_as_registrations_is_not_taken_for_bids(draft):
    reading = draft.drop("units.csv", "Unit,PTID,Zone,Max MW,Min MW\nGT9,923709,F,50,20\n", add="no", registers=True)
    assert reading["sheets"][0]["records"] == "resources"


@sqlite_only
def test_a_derate_is_not_read_from_the_mw_that_are_left(draft):
    reading = draft.drop(
        "d.csv", f"Unit,Date,HE,Derated to MW\n{CT1},{DAY},3,30\n", {"sheets": {"d.csv": {"records": "derates"}}}
    )
    assert "the MW that are left" in " ".join(reading["problems"])


@sqlite_only
def test_bidding_in_real_time_does_not_pass_over_an_hour_that_has_another_such_bid(draft):
    draft.edit(CT1, [10], action="real_time", uol_n="40")
    assert (
        "has another Real-Time bid already from 09:00"
        in draft.edit(CT1, [10, 11], action="real_time", status=422)["detail"]
    )
    assert draft.line(CT1, "uol_n", "RT")[9:11] == ["40", None]
