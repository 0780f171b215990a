"""Whole stretches of work on the page."""

import io
import random
import re
from datetime import datetime, timedelta

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.service import nyiso
from tests.service.page.desk import AT, BOOK, DAY, OFFER, RESOURCES, offer
from tests.support import check, text

CC1 = "RIDGE CC1 Day-Ahead UOLn"


def next_days_book():
    book = openpyxl.load_workbook(BOOK, data_only=True)
    for cell in (cell for sheet in book for row in sheet for cell in row if isinstance(cell.value, datetime)):
        cell.value += timedelta(days=1)
    book.save(out := io.BytesIO())
    return out.getvalue()


def test_a_whole_shift(new_desk):
    desk = new_desk().open()
    page = desk.page
    page.get_by_role("link", name="Resources").first.click()
    page.locator("#resources input[type=file]").first.set_input_files(RESOURCES)
    expect(page.locator("#resources table")).to_contain_text("HRE_VS_WEST")
    page.get_by_role("link", name="Day", exact=True).click()
    page.get_by_label("Your name").fill("night")
    desk.drop_book()
    assert (desk.serious_faults(), desk.internal_names()) == ([], [])
    desk.press("Add", desk.dialog)

    # The workbook's four mistakes, and no others.
    expect(page.locator(".to-mend strong")).to_have_text(["HUDSON ST1", "RIDGE CC1", "RIDGE CT1", "HRE_VS_WEST"])
    expect(desk.verdict).to_contain_text("Rejected: 4 hours")
    expect(desk.grid.locator("td.reject[data-sign]")).to_have_count(4)
    assert (desk.serious_faults(), desk.internal_names()) == ([], [])
    desk.mend_book()
    expect(desk.verdict.locator("h2")).to_contain_text("Nothing failed, but there are gaps")  # tomorrow's forecast
    expect(page.locator("#changes")).to_contain_text("UOLn 250, UOLe 250 · RIDGE CC1 HE 8night, ")

    desk.press("Download…")
    expect(desk.dialog.get_by_role("row", name="RIDGE CC1 Day-Ahead 2026-12-23 1-24 110 to 250")).to_be_visible()
    assert (desk.serious_faults(), desk.internal_names()) == ([], [])
    files = desk.send()
    assert list(map(nyiso.template_of, files.values())) == ["GEN_BID", "LOAD_BID", "TRAN_BID"]
    report = check(*(text(upload, name) for name, upload in files.items()), RESOURCES, at=AT)
    assert (report.exit_status, report.summary.bids) == (0, 6 * 24 + 24 + 4 + 16)
    for waiting, upload in zip(("3 uploads", "2 uploads", "1 upload"), files.values(), strict=True):
        desk.reload()
        expect(desk.verdict).to_contain_text(f"Awaiting NYISO's answer to {waiting}")
        desk.add("response.txt", nyiso.response(upload, "12/22/2026 04:40"))
    expect(desk.verdict.locator("h2")).to_contain_text("Accepted by NYISO")

    desk.set_clock("2026-12-23 12:10")
    desk.add("awards.csv", f"Unit,Date,HE,Award MW\nRIDGE CC1,{DAY},8-22,166\nHUDSON ST1,{DAY},17-20,40\n")
    desk.add("derate.csv", f"Unit,Date,HE,Derate MW\nRIDGE CC1,{DAY},15-18,70\n")
    expect(desk.grid.locator(".derate td:not(:empty)")).to_have_text(["70"] * 4)
    desk.choose(CC1, 15, 18)
    for label, value in (("UOLn, MW", "180"), ("UOLe, MW", "180"), ("Curve", "166 @ 37.97; 180 @ 39.36")):
        desk.field(label).fill(value)
    desk.press("Bid in Real-Time")
    expect(page.locator("#chosen")).to_contain_text("Real-Time · HE 15\u201318")
    assert desk.line(CC1) == ["250"] * 24
    page.evaluate("scrollTo(0, 0)")
    expect(desk.cell("ALB-01 Day-Ahead MW", 24)).to_be_in_viewport(ratio=0.9)
    assert (desk.serious_faults(), desk.internal_names()) == ([], [])
    (upload,) = desk.send().values()
    assert nyiso.offers(upload) == {("RIDGE CC1", "HAM", hour): (180, [37.97, 39.36]) for hour in range(14, 18)}

    # The next day takes one drop, or one click.
    desk.drop("book.xlsx", next_days_book())
    expect(desk.verdict).to_contain_text("Thu, Dec 24, 2026")
    assert (desk.dialog.count(), desk.line("RIDGE BESS Day-Ahead UOLn")) == (0, ["20"] * 24)
    desk.press("Undo")
    desk.set_clock("2026-12-23 04:30")
    desk.press("Copy yesterday")
    copied = desk.download()
    assert [each.replace("12/24/", "12/23/") for each in copied.values()] == list(files.values())


@pytest.mark.parametrize("seed", [1, 2])
def test_after_random_edits_reloads_and_drops_the_download_is_the_grid(desk, seed):
    chance, units = random.Random(seed), ("RIDGE CT1", "RIDGE CT2")
    meant = {(unit, hour): [47, 59.81] for unit in units for hour in range(1, 25)}
    rows, stands = list(map(offer, units)), {}
    desk.add("offers.csv", OFFER + "".join(rows))
    for _ in range(22):
        unit, first, part = chance.choice(units), chance.randint(1, 20), chance.randrange(2)
        hours, line = range(first, first + chance.randint(2, 5)), f"{unit} Day-Ahead {('UOLn', 'Top price')[part]}"
        values = [chance.randint(60, 99) if part else chance.randint(32, 47) for _ in hours]
        changes = {}
        match chance.choice(["type", "paste", "fill", "form", "undo", "reload", "drop", "drop again", "send"]):
            case "type":
                desk.type(line, first, hours[-1], values[0])
                changes = dict.fromkeys(hours, values[0])
            case "paste":
                desk.choose(line, first)
                desk.paste(chance.choice(["\t", "\r\n"]).join(map(str, values)) + "\r\n")
                changes = dict(zip(hours, values, strict=True))
            case "fill":
                desk.choose(line, first, hours[-1])
                desk.press("Fill across")
                changes = dict.fromkeys(hours, meant[unit, first][part])
            case "form":  # and no Apply
                desk.choose(line, first, hours[-1])
                desk.field(("UOLn, MW", "Curve")[part]).fill(
                    f"31 @ 53.75; 47 @ {values[0]}" if part else str(values[0])
                )
                changes = dict.fromkeys(hours, values[0])
            case "undo":
                desk.type(line, first, hours[-1], 100 if part else 31)
                desk.page.keyboard.press("ControlOrMeta+z")
            case "reload":
                desk.reload()
            case "drop":
                price = chance.randint(60, 99)
                rows = [offer(each, prices=(53.75, price)) for each in units]
                desk.add("offers.csv", OFFER + "".join(rows), "Take the file's")
                meant = {key: [47, price] for key in meant}
            case "drop again":
                desk.add("offers.csv", OFFER + "".join(rows), "Keep the draft's")
            case "send" if stands != meant:
                (upload,) = desk.send().values()
                stands |= held(upload)
        for hour, value in changes.items():
            meant[unit, hour] = [value if n == part else old for n, old in enumerate(meant[unit, hour])]
        desk.press("Download…")
        if stands == meant:
            expect(desk.dialog).to_contain_text("There is nothing to send")
            desk.press("Back to the grid")
        else:
            ((name, upload),) = desk.download().items()
            assert stands | held(upload) == meant
            desk.press(f"Not sent: {name}")
        assert on_grid(desk, units) == meant


def held(upload):
    return {(unit, hour + 1): [mw, prices[-1]] for (unit, _, hour), (mw, prices) in nyiso.offers(upload).items()}


def on_grid(desk, units):
    lines = {unit: [desk.line(f"{unit} Day-Ahead {name}") for name in ("UOLn", "Top price")] for unit in units}
    return {(unit, n + 1): [float(line[n]) for line in own] for unit, own in lines.items() for n in range(24)}


def test_the_keyboard_suffices(desk, tmp_path):
    page, keys = desk.page, desk.page.keyboard
    (sheet := tmp_path / "offers.csv").write_text(OFFER + offer(hours="1-22") + offer(hours=23, prices=(53.75, 45)))
    desk.tab_to(page.locator("#files"), "Shift+Tab")
    with page.expect_file_chooser() as chooser:
        keys.press("Space")
    chooser.value.set_files(sheet)
    desk.tab_to(desk.dialog.get_by_role("button", name="Add", exact=True))
    keys.press("Enter")
    desk.tab_to(page.locator(".to-mend", has_text="do not rise"))
    keys.press("Enter")
    keys.press("ArrowDown")
    keys.type("61\n")
    for key in ("ArrowLeft", "Shift+End", "ControlOrMeta+r"):
        keys.press(key)
    desk.tab_to(desk.field("Start-Up Bid"))
    keys.type("1900\n")
    desk.tab_to(page.locator("#download"), "Shift+Tab")
    keys.press("Enter")
    expect(desk.dialog.get_by_role("button", name="Download 1 file")).to_be_focused()
    (upload,) = desk.download().values()
    assert [(row[10], row[30]) for row in nyiso.hourly_rows(upload)][-3:] == [("1200", "59.81"), *[("1900", "61")] * 2]
    expect(page.get_by_role("button", name="Record as sent")).to_be_focused()
    keys.press("Enter")
    expect(desk.cell("RIDGE CT1 Day-Ahead UOLn", 24)).to_have_class(re.compile(r"\bsent"))
