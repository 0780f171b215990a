"""The Day view: what is typed is never dropped, and what is shown is what is sent."""

import re

import pytest
from playwright.sync_api import expect

from tests.service import nyiso
from tests.service.page.desk import DAY, OFFER, offer
from tests.support import DESK

MW, PRICE, FIXED = "RIDGE CT1 Day-Ahead UOLn", "RIDGE CT1 Day-Ahead Top price", "HRE_CAPITL Day-Ahead Fixed MW"
LOAD = (
    f"Bus,Date,HE,Forecast MW,Fixed MW\nHRE_CAPITL,{DAY},1,33,31\nHRE_CAPITL,{DAY},2,38,36\nHRE_CAPITL,{DAY},3,42,40\n"
)


@pytest.fixture
def bidding(desk):
    desk.add("ct1.csv", OFFER + offer())
    return desk


def test_a_range_that_differs_says_mixed_and_takes_whatever_is_typed(desk):
    desk.add("load.csv", LOAD)
    desk.choose(FIXED, 1, 3)
    expect(desk.field(re.compile("^Fixed MW"))).to_have_attribute("placeholder", "mixed")
    desk.field(re.compile("^Fixed MW")).fill("31")
    (upload,) = desk.download().values()
    assert [(row[3], row[4]) for row in nyiso.hourly_rows(upload)] == [("33", "31"), ("38", "31"), ("42", "31")]


def test_an_edit_outlasts_a_reload_and_a_second_file_and_a_new_save_asks_which_holds(bidding):
    bidding.type(PRICE, 1, 2, "61")
    bidding.reload()
    bidding.add("load.csv", LOAD)
    expect(bidding.cell(PRICE, 2)).to_have_class(re.compile("edited"))
    bidding.drop("ct1.csv", OFFER + offer(prices=(56.51, 74.1), cost=1391))
    expect(bidding.dialog.get_by_role("button", name="Add", exact=True)).to_be_disabled()
    assert (bidding.serious_faults(), bidding.internal_names()) == ([], [])
    bidding.dialog.get_by_label("Keep the draft's: 31 @ 53.75; 47 @ 61.00").check()
    bidding.press("Add", bidding.dialog)
    assert (bidding.line(PRICE)[:3], bidding.line(FIXED)[0]) == (["61.00", "61.00", "74.10"], "31")


def test_what_cannot_be_read_is_kept_and_stops_the_download_until_it_is_typed_again(bidding):
    bidding.type(MW, 5, None, "4o")
    bidding.reload()
    expect(bidding.page.locator("#unapplied")).to_contain_text("RIDGE CT1 · HE 5 · UOLn “4o”")
    bidding.press("Download…")
    expect(bidding.dialog).to_contain_text("There is no upload to download")
    assert bidding.internal_names() == []
    bidding.press("Back to the grid")
    bidding.type(MW, 5, None, "46")
    (upload,) = bidding.download().values()
    assert nyiso.offers(upload)["RIDGE CT1", "DAM", 4][0] == 46


def test_what_is_being_typed_at_a_reload_is_not_lost(bidding):
    bidding.choose(MW, 5)
    bidding.field("Start-Up Bid").press_sequentially("9")
    bidding.page.on("dialog", lambda dialog: dialog.accept())
    bidding.reload()
    # The edit may have reached the service as the page closed. If not, it is offered again.
    if bidding.page.get_by_role("button", name="Try again").count():
        bidding.press("Try again")
    bidding.choose(MW, 5)
    expect(bidding.field("Start-Up Bid")).to_have_value("91200")
    expect(bidding.page.locator("#unapplied")).to_be_empty()


def test_a_paste_that_does_not_fit_changes_nothing(bidding):
    bidding.choose(MW, 23)
    bidding.paste("45\t45\t45")
    expect(bidding.page.locator("#alert")).to_contain_text("It has 3 hours, but from HE 23 the day has only 2")
    bidding.choose(MW, 1)
    bidding.paste("45\t$60.50\n46\t61\n44\t62\n")
    assert (bidding.line(MW)[:4], bidding.line(PRICE)[:2]) == (["45", "46", "44", "47"], ["60.50", "61.00"])
    assert bidding.line(MW)[-2:] == ["47", "47"]


@pytest.mark.parametrize(
    ("answer", "mw", "prices"),
    [
        ("Each row is an hour", ["45", "46"], ["60.00", "61.00"]),
        ("Each row is a line", ["45", "60"], ["46.00", "61.00"]),
    ],
)
def test_a_paste_that_fits_both_ways_is_asked_about(bidding, answer, mw, prices):
    bidding.choose(MW, 1)
    bidding.paste("45\t60\n46\t61\n")
    assert bidding.serious_faults() == []
    bidding.press(answer, bidding.dialog)
    expect(bidding.cell(MW, 1)).to_have_text("45")
    bidding.settle()
    assert (bidding.line(MW)[:2], bidding.line(PRICE)[:2]) == (mw, prices)


def test_an_empty_hour_of_a_virtual_is_bid_by_typing_and_a_new_bilateral_by_adding_a_row(desk):
    desk.type("HRE_VL_NYC Day-Ahead MW 1", 17, 18, "10")
    desk.type("HRE_VL_NYC Day-Ahead Price 1", 17, 18, "85")
    desk.page.get_by_text("Add a row").click()
    desk.page.get_by_label("Name or User Reference").fill("Deal-7")
    desk.press("Add the row")
    for label, value in (("Point of Injection", "RIDGE CC1"), ("Point of Withdrawal", "HRE_CAPITL")):
        desk.field(label).fill(value)
    desk.page.locator("#editor [name=mw]").fill("25")
    loads, deals = (list(nyiso.hourly_rows(upload)) for upload in desk.download().values())
    assert [(row[2][-5:], row[5], row[6]) for row in loads] == [("16:00", "10", "85"), ("17:00", "10", "85")]
    assert [(row[11], row[13]) for row in deals] == [("Deal-7", "25")] * 24


def test_what_is_recorded_is_the_file_and_not_a_later_edit(bidding):
    (name,) = bidding.download()
    bidding.type(MW, 5, None, "46")
    expect(bidding.page.locator("#uploads")).to_contain_text("The grid has changed since")
    bidding.press(f"Record as sent: {name}")
    bidding.press("Download…")
    expect(bidding.dialog).to_contain_text("RIDGE CT1 HE 5: UOLn: 47 → 46")


def test_a_refused_hour_shows_nyisos_reason_and_can_be_sent_again(bidding):
    (upload,) = bidding.send().values()
    bidding.add("answer.txt", nyiso.response(upload, "12/22/2026 04:35", lambda row: row[2].endswith("06:00")))
    expect(bidding.verdict).to_contain_text("Refused by NYISO: 1 hour")
    bidding.choose(PRICE, 7)
    expect(bidding.page.locator("#chosen")).to_contain_text("NYISO said: Over the reference level. No bid stands.")
    bidding.type(PRICE, 7, None, "58")
    (upload,) = bidding.download().values()
    assert nyiso.offers(upload) == {("RIDGE CT1", "DAM", 6): (47, [53.75, 58])}


def test_two_people_never_overwrite_each_other_unawares(bidding, new_desk):
    other = new_desk().open()
    other.page.get_by_label("Your name").fill("day shift")
    bidding.choose(MW, 5)
    bidding.field("UOLn, MW").fill("45")
    other.type(MW, 5, 6, "46")
    expect(bidding.page.locator("#said")).to_contain_text("day shift changed RIDGE CT1 meanwhile: UOLn 46")
    bidding.press("Apply")
    expect(bidding.page.locator("#unapplied")).to_contain_text("day shift changed RIDGE CT1 (UOLn 46)")
    bidding.press("Apply mine anyway")
    expect(other.cell(MW, 5)).to_have_text("45")
    assert other.line(MW)[4:7] == ["45", "46", "47"]


def test_a_file_for_another_day_takes_the_page_there_and_the_first_day_is_not_forgotten(bidding):
    bidding.add("next.csv", OFFER + offer(day="2026-12-24"))
    expect(bidding.verdict).to_contain_text("Wed, Dec 23 has 24 to send")
    assert list(bidding.download()) == ["GEN_BID-2026-12-24-DA-1.txt"]


def test_the_autumn_day_has_25_hours_under_either_name(desk):
    desk.go_to("2027-11-07")
    labels = desk.grid.locator("thead th")
    expect(labels).to_have_text(["Hour ending", "1", "2", "2X", *map(str, range(3, 25))])
    desk.page.get_by_label("Hours are named by").select_option("HB")
    desk.reload()
    expect(labels).to_have_text(["Hour beginning", "0", "1", "25", *map(str, range(2, 24))])


def test_a_sheet_that_is_not_understood_is_mapped_with_drop_downs_once(desk):
    sheet = OFFER.replace("UOLN", "Top MW") + offer()
    desk.drop("offers.csv", sheet)
    expect(desk.dialog).to_contain_text("It cannot be added as it is")
    assert desk.internal_names() == []
    desk.dialog.get_by_label("offers.csv: Top MW").select_option(label="UOLn, MW")
    desk.press("Add", desk.dialog)
    desk.drop("offers.csv", sheet.replace(DAY, "2026-12-24"))
    expect(desk.verdict).to_contain_text("Dec 24, 2026")
    assert desk.line(MW) == ["47"] * 24


def test_a_first_visit_has_the_example_desk_in_one_click_and_on_a_phone_too(new_desk):
    desk = new_desk()
    page = desk.page
    page.set_viewport_size({"width": 390, "height": 664})
    page.goto(desk.url)
    with page.expect_download():
        desk.press("Download the Excel template")
    page.get_by_role("button", name="Try the example desk").click()
    expect(desk.verdict).to_contain_text("NYISO would reject part of this")
    for target in (desk.verdict, page.get_by_role("link", name="Rules", exact=True)):
        expect(target).to_be_in_viewport(ratio=1)
    assert (page.evaluate("document.documentElement.scrollWidth"), desk.serious_faults()) == (390, [])
    page.locator(".to-mend", has_text="do not rise").click()
    page.locator("#chosen-remarks a").click()
    expect(page.locator("#rules pre").first).to_contain_text("Scenario")
    page.get_by_role("button", name="Leave the example").click()
    expect(desk.verdict).to_contain_text("No bids yet")


def test_a_workbook_shows_each_sheet_as_it_was_read(desk):
    desk.drop("workbook.xlsx", (DESK / "workbook.xlsx").read_bytes())
    for words in ("Generator bids: 24 records", "row 30 “Total”: totals", "(hidden) · Skipped"):
        expect(desk.dialog).to_contain_text(words)


def test_an_hour_that_is_copied_in_the_grid_keeps_its_lines_and_fills_leftwards_too(bidding):
    bidding.type(MW, 8, 8, "44")
    bidding.type(PRICE, 8, 8, "72")
    bidding.cell(MW, 8).click()
    bidding.page.keyboard.press("Shift+ArrowDown")
    bidding.page.keyboard.press("Control+c")
    bidding.cell(MW, 10).click()
    bidding.page.keyboard.press("Control+v")
    bidding.settle()
    assert (bidding.line(MW)[9:11], bidding.line(PRICE)[9:11]) == (["44", "47"], ["72.00", "59.81"])
    bidding.choose(MW, 8, 6)
    bidding.press("Fill across")
    assert bidding.line(MW)[4:8] == ["47", "44", "44", "44"]
    bidding.page.keyboard.press("Control+z")  # with the focus still on the button
    bidding.settle()
    assert bidding.line(MW)[4:8] == ["47", "47", "47", "44"]


def test_on_a_slow_link_a_copy_has_what_is_shown_and_a_day_that_is_being_left_takes_no_typing(bidding):
    page, held = bidding.page, []
    page.route("**/edits?*", held.append)
    bidding.cell(MW, 1).click()
    page.keyboard.type("41\n")
    page.keyboard.press("ArrowLeft")
    page.keyboard.press("Control+c")
    assert page.evaluate("navigator.clipboard.readText()") == "41"
    held.pop().continue_()
    bidding.settle()
    page.route("**/drafts/*", held.append)
    page.locator("#day-before").click()
    expect(page.locator("#sheet")).to_have_attribute("inert", "")
    page.unroute_all(behavior="ignoreErrors")


def test_text_that_was_not_applied_outlasts_its_tab(bidding):
    bidding.type(MW, 3, 3, "forty")
    bidding.page.goto("about:blank")
    with bidding.page.expect_popup() as opened:
        bidding.page.evaluate("url => window.open(url)", f"{bidding.url}/#day/{DAY}")
    expect(opened.value.locator("#grid")).to_contain_text("forty")
