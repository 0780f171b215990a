import csv
from xml.etree import ElementTree

import openpyxl
import polars as pl
import pytest

from bidcheck import audit, write_report
from bidcheck.reports import spreadsheets
from tests.support import bid, check, document, text

NAMES = ["=1+1", "+1", "-1", "@SUM(A1)", "{=1+1}", "<script>alert(1)</script>", 'a,"b"']


@pytest.fixture
def report():
    return check(
        document("=file.json", supply_bids=[bid(resource=name, uol_e=1) for name in NAMES]), text("what?", "<b>.csv")
    )


@pytest.fixture
def written(report, tmp_path):
    def write(suffix, which=report):
        write_report(which, path := tmp_path / f"report.{suffix}")
        return path

    return write


def test_no_csv_cell_can_run_as_a_formula(written):
    rows = list(csv.DictReader(written("csv").read_text().splitlines()))
    assert [row["subject"].removeprefix("'") for row in rows] == NAMES
    assert not any(cell.startswith(tuple("=+-@")) for row in rows for cell in row.values())


def test_every_excel_cell_keeps_its_text_and_none_is_a_formula(written):
    workbook = openpyxl.load_workbook(written("xlsx"))
    assert [cell.value for cell in workbook["Findings"]["C"]] == ["Resource", *NAMES]
    assert "f" not in {cell.data_type for sheet in workbook for row in sheet for cell in row}


def test_excel_goes_on_in_a_new_sheet_when_one_is_full(written, monkeypatch):
    monkeypatch.setattr(spreadsheets, "_ROWS_PER_SHEET", 5)
    workbook = openpyxl.load_workbook(written("xlsx"))
    assert [workbook[name].max_row - 1 for name in ("Findings", "Findings 2")] == [5, 2]


def test_parquet_has_typed_columns_even_with_no_findings(written):
    assert pl.read_parquet(written("parquet"))["hour"][0].isoformat() == "2027-07-20T18:00:00+00:00"
    assert pl.read_parquet(written("parquet", check(document(supply_bids=[bid()])))).schema["line"] == pl.Int64


def test_junit_tells_failures_errors_and_unchecked_rules_apart(written):
    suite = ElementTree.parse(written("xml")).find("testsuite")
    assert (suite.get("failures"), suite.get("errors")) == ("1", "1")
    assert "<script>" in suite.find("testcase[@name='emergency-limit-below-normal']/failure").text
    assert suite.find("testcase[@name='normal-limit-above-registered']/skipped") is not None


def test_html_is_self_contained_and_escapes_users_text(report, written):
    page = written("html").read_text()
    assert not any(markup in page for markup in ("<script", "<b>", "src=", "http://", "https://"))
    expected = [
        "&lt;script&gt;",
        "7 rejected",
        "July 2027",
        "Services Tariff 4.2.1.3.3",
        "registered operating capacity MW",
    ]
    assert all(words in page for words in [*expected, report.rules.digest, report.inputs[0].digest])


def test_html_stays_small_however_many_findings_there_are(written):
    bids = [
        bid(resource=f"U{n}", day=f"2027-07-{day:02}", hours=None, uol_e=n / 100)
        for n in range(400)
        for day in range(1, 6)
    ]
    many = audit(document(supply_bids=bids))
    assert many.summary.rejected == 48_000
    assert written("html", many).stat().st_size < 300_000
