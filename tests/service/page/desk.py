"""The page as a scheduler works it. Hours are hour ending, as the page has them at first."""

import re
from pathlib import Path

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

BOOK, RESOURCES = (Path(__file__).with_name(name) for name in ("book.xlsx", "resources.yaml"))
DAY, AT = "2026-12-23", "2026-12-22 04:30"
OFFER = "Unit,Date,HE,Mode,UOLN,UOLE,Min Gen MW,Min Gen Cost,Startup Cost,MW1,Price1,MW2,Price2\n"
_INTERNAL = re.compile(r"--[a-z]|`|\b[a-z]+_[a-z0-9_]+\b|column map|undefined|\bnull\b|NaN")
expect.set_options(timeout=30_000)


def offer(unit="RIDGE CT1", hours="1-24", mw=47, prices=(53.75, 59.81), cost=1111, day=DAY):
    return f"{unit},{day},{hours},3,{mw},{mw},20,{cost},1200,31,{prices[0]},{mw},{prices[1]}\n"


class Desk:
    def __init__(self, page, url):
        self.page, self.url = page, url
        self.verdict, self.grid, self.dialog = (page.locator(each) for each in ("#verdict", "#grid", "dialog[open]"))

    def open(self, day=DAY, at=AT):
        self.page.goto(f"{self.url}/#day/{day}")
        self.set_clock(at)
        return self

    def register(self):
        assert self.page.request.post(f"{self.url}/v1/context", data=RESOURCES.read_bytes()).ok
        return self

    def settle(self):
        expect(self.page.locator("#day")).to_have_attribute("aria-busy", "false")

    def set_clock(self, at):
        self.settle()
        self.page.get_by_label("Sent at").fill(at)
        self.page.get_by_label("Sent at").press("Enter")
        self.settle()

    def go_to(self, day):
        self.page.get_by_label("Dispatch Day").fill(day)
        expect(self.verdict).to_contain_text(f" {int(day[-2:])}, {day[:4]}:")
        self.settle()

    def reload(self):
        self.page.reload()
        self.settle()

    def press(self, words, within=None):
        (within or self.page).get_by_role("button", name=words, exact=True).click()
        self.settle()

    def drop(self, name, content):
        buffer = content if isinstance(content, bytes) else content.encode()
        with self.page.expect_response(re.compile("/files")):
            self.page.locator("#files").set_input_files({"name": name, "mimeType": "text/plain", "buffer": buffer})
        self.settle()

    def add(self, name, content, answer=None):
        """Drops it, and adds it if the page asks."""
        self.page.locator("#said").evaluate("node => node.replaceChildren()")
        self.drop(name, content)
        if self.dialog.count():
            for option in self.dialog.get_by_label(answer).all() if answer else ():
                option.check()
            self.dialog.get_by_role("button", name=re.compile("^Add$|and add")).click()
        expect(self.page.locator("#said")).to_contain_text(f"Added {name}")
        self.settle()

    def drop_book(self):
        """With what NYISO needs and the workbook does not state."""
        self.drop("book.xlsx", BOOK.read_bytes())
        self.dialog.get_by_label("Round to the decimals").check()
        self.dialog.locator("summary", has_text="RIDGE BESS").click()
        self.dialog.get_by_label("RIDGE BESS: UOL", exact=True).select_option(label="UOLn and UOLe, MW")
        self.settle()
        self.dialog.get_by_label("RIDGE BESS: Add a value").select_option(label="Energy management")
        self.dialog.get_by_label("RIDGE BESS: Energy management").select_option("ISO-Managed")
        self.settle()

    def mend_book(self):
        self.type("HUDSON ST1 Day-Ahead Top price", 17, None, "64.39")
        self.type("RIDGE CT1 Day-Ahead Top price", 18, None, "59.81")
        self.type("HRE_VS_WEST Day-Ahead MW 1", 4, None, "15")
        self.page.locator(".to-mend").click()
        self.field("UOLn, MW").fill("250")
        self.field("UOLe, MW").fill("250")
        self.press("Apply")

    def cell(self, line, hour):
        """`line` is such as 'RIDGE CT1 Day-Ahead UOLn'."""
        return self.grid.locator(f'[aria-label^="{line} HE {hour}:"]')

    def line(self, line):
        self.settle()
        return self.grid.locator(f'[aria-label^="{line} HE "]').all_inner_texts()

    def choose(self, line, first, last=None):
        self.cell(line, first).click()
        if last:
            self.cell(line, last).click(modifiers=["Shift"])

    def type(self, line, first, last, text):
        self.choose(line, first, last)
        self.page.keyboard.type(f"{text}\n")
        self.settle()

    def paste(self, text):
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        self.page.keyboard.press("ControlOrMeta+v")
        self.settle()

    def field(self, label):
        return self.page.locator("#editor").get_by_label(label)

    def download(self):
        """The files' texts, by their names."""
        if not self.dialog.count():
            self.press("Download…")
        button, files = self.dialog.get_by_role("button", name=re.compile(r"Download \d")), []
        count = int(button.inner_text().split()[1])

        def has_all(download):
            files.append(download)
            return len(files) == count

        with self.page.expect_download(has_all):
            button.press("Enter")
        self.settle()
        return {each.suggested_filename: each.path().read_text() for each in files}

    def send(self):
        files = self.download()
        for name in files:
            self.press(f"Record as sent: {name}")
        return files

    def tab_to(self, target, key="Tab"):
        expect(target).to_be_visible()
        for _ in range(150):
            if target.evaluate("node => node === document.activeElement"):
                return
            self.page.keyboard.press(key)
        raise AssertionError("the keyboard cannot reach it")

    def serious_faults(self):
        violations = Axe().run(self.page).response["violations"]
        serious = (each for each in violations if each["impact"] in ("serious", "critical"))
        return [(each["id"], each["nodes"][0]["html"], each["nodes"][0]["failureSummary"]) for each in serious]

    def internal_names(self):
        """In the text of the page and its dialogs, whether folded away or not."""
        text = " ".join(self.page.locator("section:not([hidden]), dialog[open]").all_text_contents())
        return _INTERNAL.findall(text)
