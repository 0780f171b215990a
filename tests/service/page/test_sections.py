"""The page's other sections."""

import json

import pytest
from playwright.sync_api import expect

from tests.service.page.desk import OFFER, offer
from tests.service.test_checks import APPLICATION
from tests.support import bid, run

MARKUP = "<img src=x onerror=\"document.title='run'\"><b>GT</b>"


def as_file(**sections):
    return {"name": "facts.json", "mimeType": "application/json", "buffer": json.dumps(sections).encode()}


def test_a_download_is_logged_shown_and_replayed(desk):
    desk.add("ct1.csv", OFFER + offer())
    desk.download()
    page, decisions = desk.page, desk.page.locator("#decisions")
    page.get_by_role("link", name="Decisions").click()
    page.get_by_role("button", name="Replay").click()
    expect(decisions).to_contain_text("same on replay")
    page.get_by_role("button", name="Verify the log").click()
    expect(decisions).to_contain_text("intact: 2 decisions")
    address = decisions.get_by_role("link").first.get_attribute("href")
    page.goto(f"{desk.url}/{address.replace('decisions', 'check')}")
    expect(decisions).to_contain_text("No Day-Ahead bid stands for the hour, and the resource has sold 240 MW")


def test_a_unit_is_registered_and_changed_in_a_form(desk):
    page = desk.page
    page.get_by_role("link", name="Resources").first.click()
    page.get_by_label("Name, as NYISO has it").fill("NEW GT")
    page.get_by_label("Normal response rates").fill("8; 6")
    page.get_by_label("Capacity obligation").fill("forty")
    page.get_by_role("button", name="Register").click()
    expect(page.locator(".problem")).to_contain_text("Capacity obligation, MW: 'forty'")
    page.get_by_label("Capacity obligation").fill("40")
    page.get_by_role("button", name="Register").click()
    page.get_by_role("button", name="Change NEW GT").click()
    expect(page.get_by_label("Normal response rates")).to_have_value("8; 6")
    page.get_by_label("Capacity obligation").fill("41")
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("row", name="NEW GT")).to_contain_text("41")
    assert desk.internal_names() == []
    page.get_by_role("link", name="Day", exact=True).click()
    expect(desk.grid.locator("tbody", has_text="NEW GT").locator(".obligation td")).to_have_text(["41"] * 24)


def test_a_registration_in_a_form_never_undoes_another_unawares(desk, new_desk):
    def changing(who, label, text):
        who.page.get_by_role("link", name="Resources").first.click()
        who.page.get_by_role("button", name="Change RIDGE CT1").click()
        expect(who.page.get_by_role("heading", name="Change RIDGE CT1")).to_be_visible()
        who.page.locator(f"#resources [name={label}]").fill(text)
        return who.page

    def stored():
        (latest,) = desk.page.request.get(f"{desk.url}/v1/resources/RIDGE CT1").json()["versions"]
        return latest["operating_capacity_mw"], latest["emergency_response_rate"]

    first, second = (
        changing(desk, "operating_capacity_mw", "44"),
        changing(new_desk().open(), "emergency_response_rate", "9"),
    )
    for page in (first, second):
        page.get_by_role("button", name="Save").click()
        expect(page.get_by_text("RIDGE CT1 is registered")).to_be_visible()
    expect(second.get_by_text("Someone else had meanwhile set")).to_be_visible()
    assert stored() == (44, 9)
    first.locator("#unit-name").fill("ridge ct1")
    first.get_by_role("button", name="Register", exact=True).click()
    expect(first.get_by_text("RIDGE CT1 is registered already")).to_be_visible()
    assert stored() == (44, 9)


def test_markup_in_a_resources_name_stays_text_everywhere(desk):
    page = desk.page
    desk.add("bids.json", json.dumps({"supply_bids": [bid(resource=MARKUP, uol_e=1, mode=MARKUP)]}))
    page.locator(".to-mend", has_text=MARKUP).first.click()
    expect(page.locator("#chosen h2")).to_have_text(MARKUP)
    page.get_by_role("link", name="Resources").click()
    files = page.locator("#resources input[type=file]")
    files.first.set_input_files(as_file(resources=[{"name": MARKUP, "zone": MARKUP}]))
    expect(page.locator("#resources table")).to_contain_text(MARKUP)
    files.nth(1).set_input_files(as_file(applications=[APPLICATION | {"resource": MARKUP}]))
    page.get_by_label("Effective day").fill("2027-08-01")
    page.get_by_role("button", name="Approve").click()
    expect(page.locator("#resources")).to_contain_text("CLR from 2027-08-01")
    page.get_by_role("link", name="Decisions").click()
    expect(page.locator("#decisions")).to_contain_text(MARKUP.upper())
    assert (page.title(), page.locator("main img, main b").count()) == ("bidcheck", 0)


def test_the_page_asks_for_a_key_when_one_is_needed(desk, sqlite):
    key = run("keys", "create", "--organisation", "ours", "--role", "trader", "--database", sqlite).stdout
    desk.page.reload()
    desk.page.get_by_label("API key").fill(key)
    desk.page.get_by_role("button", name="Use key").click()
    expect(desk.page.locator("#who")).to_have_text("ours · trader")


def test_the_example_is_scheduled_plotted_and_settled(desk):
    page = desk.page
    page.get_by_role("link", name="Schedules").click()
    page.get_by_role("button", name="Try a small New York").click()
    expect(page.locator(".schedule .verdict")).to_contain_text("optimal", timeout=120_000)
    expect(page.get_by_role("img", name="LBMP by period")).to_be_visible()
    page.get_by_role("button", name="Settle").click()
    expect(page.get_by_role("row", name="City Light Day-Ahead energy")).to_contain_text("-$")


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_serious_in_any_section(desk, scheme):
    desk.page.emulate_media(color_scheme=scheme)
    desk.add("ct1.csv", OFFER + offer(prices=(50, 45)))
    for section in ("Day", "Resources", "Decisions", "Schedules", "Rules"):
        desk.page.get_by_role("link", name=section, exact=True).first.click()
        expect(desk.page.locator("section:not([hidden]) .card").first).to_be_visible()
        assert desk.serious_faults() == []
