import pytest
from playwright.sync_api import sync_playwright

from tests.service.page.desk import Desk
from tests.service.running import chromium_options, served
from tests.support import unavailable


@pytest.fixture
def new_desk(sqlite):
    """Opens the page of one service in another browser, which is far from New York."""
    if not chromium_options():
        unavailable("Chromium is not on the PATH; set BIDCHECK_CHROMIUM")
    with served(sqlite) as server, sync_playwright() as playwright:
        browser, faults = playwright.chromium.launch(**chromium_options()), []

        def opened():
            page = browser.new_page(
                timezone_id="Asia/Tokyo",
                viewport={"width": 1440, "height": 900},
                permissions=["clipboard-read", "clipboard-write"],
            )
            page.on("pageerror", faults.append)
            page.on("request", lambda request: request.url.startswith(server.url) or faults.append(request.url))
            return Desk(page, server.url)

        yield opened
        assert faults == []


@pytest.fixture
def desk(new_desk):
    return new_desk().register().open()
