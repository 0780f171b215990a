"""The page, driven in Chromium."""

import json

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.service.running import chromium_options, served
from tests.service.test_checks import APPLICATION
from tests.support import DESK, IN_TIME, bid, run, unavailable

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
    for words in ("Services Tariff 4.4.1.2.1", "scheduled day ahead", "Bid at most $1500.00."):
        expect(page.locator("#detail")).to_contain_text(words)
    expect(page.locator("#detail [data-curve]")).to_have_count(2)
    page.keyboard.press("ArrowLeft")
    expect(page.locator("#detail")).to_contain_text("hour 14")
    page.get_by_role("button", name="HARBOR_GT RT hour 15").click()
    page.locator("#detail").get_by_role("link", name="start-up-bid-raised").click()
    expect(page.locator("#rules pre").first).to_contain_text("Scenario")
    expect(page.locator("#deadlines li")).to_have_count(5)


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
