"""Pictures of each view of the page, at a desk's width and a phone's: `python -m tools.screenshots FOLDER`.

day-1440.png is the README's docs/desk.png.
"""

import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.service import nyiso
from tests.service.page.desk import DAY, OFFER, Desk, offer
from tests.service.running import chromium_options, served

DESK_PX, PHONE_PX = {"width": 1440, "height": 900}, {"width": 390, "height": 780}


def walk(desk):
    """Yields the name of each view when it is on the screen."""
    page = desk.page
    desk.open()
    yield "first-visit"
    desk.register().reload()
    page.get_by_label("Your name").fill("night")
    desk.drop_book()
    yield "import"
    desk.press("Add", desk.dialog)
    desk.type("HUDSON ST1 Day-Ahead Top price", 17, None, "64.39")
    page.locator(".to-mend", has_text="RIDGE CT1").click()
    yield "day"
    desk.drop("new-prices.csv", OFFER + offer("RIDGE CT2", prices=(56.51, 74.1)))
    yield "choice"
    desk.press("Cancel", desk.dialog)
    desk.mend_book()
    desk.press("Download…")
    yield "download"
    upload = next(iter(desk.send().values()))
    desk.add("response.txt", nyiso.response(upload, "12/22/2026 04:40", lambda row: row[2].endswith("06:00")))
    desk.set_clock("2026-12-23 12:10")
    desk.add("awards.csv", f"Unit,Date,HE,Award MW\nRIDGE CC1,{DAY},8-22,166\n")
    desk.add("derate.csv", f"Unit,Date,HE,Derate MW\nRIDGE CC1,{DAY},15-18,70\n")
    desk.choose("RIDGE CC1 Day-Ahead UOLn", 15, 18)
    yield "sent"
    for section in ("Resources", "Decisions", "Schedules", "Rules"):
        page.get_by_role("link", name=section, exact=True).first.click()
        yield section.lower()


def main(folder):
    with (
        tempfile.TemporaryDirectory() as scratch,
        served(Path(scratch, "desk.db")) as server,
        sync_playwright() as playwright,
    ):
        page = playwright.chromium.launch(**chromium_options()).new_page(viewport=DESK_PX)
        for name in walk(Desk(page, server.url)):
            for size in (PHONE_PX, DESK_PX):
                page.set_viewport_size(size)
                page.evaluate("scrollTo(0, 0)")
                page.wait_for_timeout(700)
                page.screenshot(path=folder / f"{name}-{size['width']}.png")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
