"""Pictures of each view of the page, at a desk's width and a phone's: `python -m tools.screenshots FOLDER`.

day-1440.png is the README's docs/desk.png.
"""

import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.service.running import chromium_options, served
from tests.support import DESK

SHEET = (
    (DESK / "bid-sheet.csv")
    .read_text()
    .replace("17-24,3,45,50,20,1450,1500,35,72.00", "17-19,3,45,50,20,1450,1500,35,86.00")
)
SHEET += SHEET.splitlines()[3].replace("1-16", "20-24") + "\n"


def main(folder: Path) -> None:
    with (
        tempfile.TemporaryDirectory() as scratch,
        served(Path(scratch, "desk.db")) as server,
        sync_playwright() as playwright,
    ):
        page = playwright.chromium.launch(**chromium_options()).new_page()

        def shoot(name):
            page.wait_for_timeout(1500)
            for width, height in ((1440, 960), (390, 780)):
                page.set_viewport_size({"width": width, "height": height})
                page.screenshot(path=folder / f"{name}-{width}.png")

        page.goto(server.url)
        shoot("empty")
        page.request.post(f"{server.url}/v1/context", data=(DESK / "resources.yaml").read_bytes())
        page.reload()
        shoot("registered")
        page.get_by_label("Sent at").fill("2027-07-20 04:15")
        page.locator("#files").set_input_files(
            {"name": "bid-sheet.csv", "mimeType": "text/csv", "buffer": SHEET.encode()}
        )
        page.locator(".verdict").wait_for()
        shoot("day")
        for section in ("Resources", "Decisions", "Schedules", "Rules"):
            page.get_by_role("link", name=section, exact=True).click()
            shoot(section.lower())


if __name__ == "__main__":
    main(Path(sys.argv[1]))
