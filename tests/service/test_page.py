"""The page, driven in Chromium."""

import json
import os
import re
from datetime import datetime

import openpyxl
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from tests.service.running import chromium_options, served
from tests.service.test_checks import APPLICATION
from tests.support import DESK, IN_TIME, bid, check, run, unavailable

MARKUP = "<img src=x onerror=\"document.title='run'\"><b>GT</b>"
expect.set_options(timeout=30_000)


@pytest.fixture
def page(sqlite):
    if not chromium_options():
        unavailable("Chromium is not on the PATH; set BIDCHECK_CHROMIUM")
    with served(sqlite) as server, sync_playwright() as playwright:
        page = playwright.chromium.launch(**chromium_options()).new_page(timezone_id="Asia/Tokyo")
        faults = []
        page.on("pageerror", faults.append)
        page.on("request", lambda request: request.url.startswith(server.url) or faults.append(request.url))
        page.goto(server.url)
        expect(page.get_by_role("button", name="Transactions")).to_be_visible()
        yield page
        assert faults == []


def paste(page, at=IN_TIME, **sections):
    page.get_by_role("button", name="Paste or edit").click()
    page.get_by_label("Pasted file").fill(json.dumps(sections))
    page.get_by_label("Sent at").fill(at)
    page.get_by_role("button", name="Check", exact=True).click()


def as_file(**sections):
    return {"name": "facts.json", "mimeType": "application/json", "buffer": json.dumps(sections).encode()}


def test_a_click_on_the_grid_shows_section_reasoning_fix_and_both_curves(page):
    page.get_by_role("button", name="Real-Time bids").click()
    cell = page.get_by_role("button", name="HARBOR_GT RT hour 15: Rejected")
    expect(cell).to_have_text("✕")
    cell.click()
    for words in ("Services Tariff 4.4.1.2.1", "has a Day-Ahead energy schedule", "Bid at most $1500.00."):
        expect(page.locator("#detail")).to_contain_text(words)
    expect(page.locator("#detail [data-curve]")).to_have_count(2)
    page.keyboard.press("ArrowLeft")
    expect(page.locator("#detail")).to_contain_text("hour 14")
    page.get_by_role("button", name="HARBOR_GT RT hour 15").click()
    page.locator("#detail").get_by_role("link", name="start-up-bid-raised").click()
    expect(page.locator("#rules pre").first).to_contain_text("Scenario")
    expect(page.locator("#deadlines li")).to_have_count(2)


def test_a_chosen_file_is_checked_logged_and_replayed(page):
    page.locator("#files").set_input_files(DESK / "transactions.csv")
    expect(page.locator(".verdict")).to_contain_text("31 rejected")
    page.get_by_role("link", name="Decisions").click()
    page.get_by_role("button", name="Replay").click()
    expect(page.locator("#decisions")).to_contain_text("same on replay")
    page.get_by_role("button", name="Verify the log").click()
    expect(page.locator("#decisions")).to_contain_text("intact: 1 decision")


def test_the_autumn_day_has_25_columns_and_an_error_replaces_the_old_verdict(page):
    paste(page, "2027-11-06 04:00", supply_bids=[bid(day="2027-11-07", hours=None)])
    expect(page.locator(".hours thead th")).to_have_text(["0", "1", "25", *map(str, range(2, 24))])
    page.get_by_label("Pasted file").fill("suply_bids: []")
    page.get_by_role("button", name="Check", exact=True).click()
    expect(page.get_by_role("alert")).to_contain_text("did you mean 'supply_bids'")
    expect(page.locator(".verdict")).to_have_count(0)


def test_markup_in_a_resources_name_stays_text_everywhere(page):
    paste(page, supply_bids=[bid(resource=MARKUP, uol_e=1, mode=MARKUP)])
    expect(page.locator("#detail h2")).to_have_text(MARKUP)
    page.get_by_role("link", name="Resources").click()
    page.locator("#resources input").first.set_input_files(as_file(resources=[{"name": MARKUP, "zone": MARKUP}]))
    expect(page.locator("#resources table")).to_contain_text(MARKUP)
    page.locator("#resources input").nth(1).set_input_files(as_file(applications=[APPLICATION | {"resource": MARKUP}]))
    page.get_by_label("Effective day").fill("2027-08-01")
    page.get_by_role("button", name="Approve").click()
    expect(page.locator("#resources")).to_contain_text("CLR from 2027-08-01")
    page.get_by_role("link", name="Decisions").click()
    expect(page.locator("#decisions")).to_contain_text(MARKUP.upper())
    assert (page.title(), page.locator("main img, main b").count()) == ("bidcheck", 0)


def test_the_page_asks_for_a_key_when_one_is_needed(page, sqlite):
    key = run("keys", "create", "--organisation", "ours", "--role", "trader", "--database", sqlite).stdout
    page.reload()
    page.get_by_label("API key").fill(key)
    page.get_by_role("button", name="Use key").click()
    expect(page.locator("#who")).to_have_text("ours · trader")


def test_the_example_is_scheduled_plotted_and_settled(page):
    page.get_by_role("link", name="Schedules").click()
    page.get_by_role("button", name="Try a small New York").click()
    expect(page.locator(".schedule .verdict")).to_contain_text("optimal", timeout=120_000)
    expect(page.get_by_role("img", name="LBMP by period")).to_be_visible()
    page.get_by_role("button", name="Settle").click()
    expect(page.get_by_role("row", name="City Light Day-Ahead energy")).to_contain_text("-$")


def own_workbook(path, price=78):
    """A desk's own headers, and three mistakes: UOLe under UOLn, a falling curve, and no start-up cost."""
    book = openpyxl.Workbook()
    book.active.append(["DAM offers"])
    headers = "Unit,Date,HE,Mode,UOLN,UOLE,Min Gen MW,Min Gen Cost,Startup Cost,MW1,Price1,MW2,Price2,Non Sync 10,Notes"
    book.active.append(headers.split(","))
    for hour in range(1, 25):
        limit, start_up, first = (
            44 if hour in (3, 4) else 50,
            None if hour == 20 else 1200,
            87 if 9 <= hour <= 12 else 71,
        )
        book.active.append(
            ["HARBOR_GT", datetime(2027, 7, 20), hour, 3, 45, limit, 20, 1500, start_up, 35, first, 50, price, 4, "ok"]
        )
    book.save(path)
    return path


def remember(page, content):
    assert page.request.post(f"{page.url.partition('#')[0]}v1/context", data=content).ok


def tab_to(page, target, key="Tab"):
    expect(target).to_be_visible()
    for _ in range(80):
        if target.evaluate("node => node === document.activeElement"):
            return
        page.keyboard.press(key)
    raise AssertionError("the keyboard cannot reach it")


def serious_faults(page):
    violations = Axe().run(page).response["violations"]
    return [(each["id"], each["nodes"][0]["html"]) for each in violations if each["impact"] in ("serious", "critical")]


def test_by_keyboard_from_a_workbook_with_three_mistakes_to_an_upload_that_passes(page, tmp_path):
    remember(page, (DESK / "resources.yaml").read_bytes())
    remember(page, json.dumps({"commitment_parameters": [{"resource": "HARBOR_GT", "min_run_hours": 1}]}))
    tab_to(page, page.get_by_label("Sent at"))
    page.keyboard.type(IN_TIME)
    tab_to(page, page.locator("#files"), "Shift+Tab")
    with page.expect_file_chooser() as chooser:
        page.keyboard.press("Space")
    chooser.value.set_files(own_workbook(tmp_path / "offers.xlsx"))
    mends = [
        ("UOLe of 44", "UOLe, MW", "50"),
        ("do not rise", "Curve, as", "35 @ 71; 50 @ 78"),
        ("no Start-Up", "Start-up cost", "1200"),
    ]
    for left, (words, label, value) in zip((3, 2, 1), mends, strict=True):
        expect(page.locator(".verdict h2")).to_contain_text(f"{left} mistake")
        tab_to(page, page.locator(".to-mend", has_text=words))
        page.keyboard.press("Enter")
        tab_to(page, page.get_by_label(label))
        page.keyboard.press("ControlOrMeta+a")
        page.keyboard.type(value)
        if left == 3:
            assert serious_faults(page) == []
        page.keyboard.press("Enter")
    expect(page.locator(".verdict h2")).to_contain_text("Passed")
    expect(page.get_by_role("button", name="Download upload")).to_be_focused()
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    report = check(download.value.path(), DESK / "resources.yaml")
    assert (report.exit_status, report.summary.bids) == (0, 24)
    expect(page.locator("#downloaded")).to_contain_text("GEN_BID (1 row)")
    page.once("dialog", lambda dialog: dialog.accept())
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="HARBOR_GT DA hour 9: Stands")).to_be_visible()
    expect(page.get_by_role("button", name="HARBOR_CC DA hour 9: In breach")).to_be_visible()
    for section in ("Day", "Resources", "Decisions", "Schedules", "Rules"):
        page.get_by_role("link", name=section, exact=True).click()
        expect(page.locator("section:not([hidden]) .card").first).to_be_visible()
        assert serious_faults(page) == []


def test_an_edit_is_undone_and_a_workbook_that_is_saved_again_is_asked_for_again(page, tmp_path):
    page.get_by_label("Sent at").fill(IN_TIME)
    page.locator("#files").set_input_files(own_workbook(tmp_path / "offers.xlsx"))
    page.locator(".to-mend", has_text="UOLe of 44").click()
    page.get_by_label("UOLe, MW").fill("50")
    page.keyboard.press("Enter")
    expect(page.locator(".verdict h2")).to_contain_text("1 mistake")
    page.get_by_role("button", name="Undo").click()
    expect(page.locator(".verdict h2")).to_contain_text("2 mistakes")
    page.get_by_role("button", name="Paste or edit").click()
    expect(page.get_by_label("Pasted file")).to_have_value(re.compile('"uol_e":44'))
    os.utime(own_workbook(tmp_path / "offers.xlsx", price=90), (1e9, 1e9))
    page.get_by_role("button", name="Check", exact=True).click()
    expect(page.get_by_role("alert")).to_contain_text("offers.xlsx has been saved again")


def test_on_a_phone_the_verdict_and_every_tab_are_on_the_first_screen(page):
    page.set_viewport_size({"width": 390, "height": 664})
    with page.expect_download():
        page.get_by_role("button", name="Download the Excel template").click()
    page.get_by_role("button", name="Day-Ahead upload").click()
    expect(page.locator(".verdict h2")).to_contain_text("2 mistakes")
    page.evaluate("scrollTo(0, 0)")
    for target in (page.locator(".verdict h2"), page.get_by_role("link", name="Rules", exact=True)):
        expect(target).to_be_in_viewport(ratio=1)
    assert page.evaluate("document.documentElement.scrollWidth") == 390
    page.get_by_role("button", name="Paste or edit").click()
    expect(page.get_by_label("Pasted file")).to_have_value(re.compile("^BID_TYPE=GEN_BID"))


def test_the_page_shows_how_a_workbook_was_read(page):
    page.locator("#files").set_input_files(DESK / "workbook.xlsx")
    page.get_by_text("How the files were read").click()
    for words in ("Pmax → uol_n", "row 30 “Total”: totals", "it is hidden"):
        expect(page.locator("#reading")).to_contain_text(words)
