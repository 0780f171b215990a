"""What an auditor signs. The figures are worked by hand from the bids below."""

import csv
import io
import json
import re
from datetime import datetime

import openpyxl
import polars as pl
import pytest

from bidcheck import InputError, Upload, audit, to_dict, write_report
from tests.support import bid, document

UNITS = [{"name": name, "icap_obligation_mw": 100} for name in ("SMALL", "LARGE")]


def history(large_mw=60, days=("2027-07-31", "2027-08-01")):
    """SMALL is 1 MW short for two whole days, and LARGE 40 MW short for three hours. NEW has a doubtful bid."""
    bids = [bid(resource="SMALL", day=day, hours=None, uol_n=99, expires_at=None) for day in days]
    bids += [
        bid(resource="LARGE", day=days[0], hours=hours, uol_n=mw, expires_at=None)
        for hours, mw in (("0-2", large_mw), ("3-23", 100))
    ]
    bids += [
        bid(resource="LARGE", day=days[1], hours=None, expires_at=None),
        bid(resource="NEW", day=days[0], reserve_prices=None),
    ]
    return document(resources=UNITS, supply_bids=bids)


def written(report, tmp_path, suffix):
    write_report(report, path := tmp_path / f"report.{suffix}")
    return path


@pytest.mark.parametrize("batch_rows", [1, 100_000])
def test_incidents_run_over_midnight_and_are_ranked_by_mwh(batch_rows):
    report = to_dict(audit(history(), batch_rows=batch_rows))
    keys = ("rule", "subject", "start", "end", "hours", "mwh")
    assert [tuple(each[key] for key in keys) for each in report["incidents"][:2]] == [
        ("normal-limit-below-obligation", "LARGE", "2027-07-31T00:00:00-04:00", "2027-07-31T03:00:00-04:00", 3, 120),
        ("normal-limit-below-obligation", "SMALL", "2027-07-31T00:00:00-04:00", "2027-08-02T00:00:00-04:00", 48, 48),
    ]
    assert report["incidents"][-1]["severity"] == "notice"
    coverage = {each["rule"]: (each["passed"], each["failed"], each["unchecked"]) for each in report["coverage"]}
    assert (coverage["curve-price-not-rising"], coverage["day-ahead-bid-late"]) == ((97, 0, 0), (0, 0, 97))
    assert coverage["normal-limit-below-obligation"][1] == 51


def test_the_workbook_opens_on_its_summary_with_real_dates_and_no_json(tmp_path):
    book = openpyxl.load_workbook(written(audit(history(), prepared_by="Compliance"), tmp_path, "xlsx"))
    assert (book.sheetnames, book.active.title) == (["Summary", "Incidents", "Coverage", "Findings"], "Summary")
    assert (book["Incidents"]["E2"].value, book["Incidents"]["H2"].value) == (datetime(2027, 7, 31), 120)
    assert all(sheet.freeze_panes == "A2" and sheet.auto_filter.ref for sheet in book)
    cells = [str(cell) for sheet in book for row in sheet.values for cell in row]
    assert [cell for cell in cells if cell.startswith(("[", "{"))] == []
    assert any("by Compliance" in cell for cell in cells)


@pytest.mark.parametrize("suffix", ["txt", "html", "csv", "xlsx", "xml"])
def test_no_reader_sees_an_internal_name_or_a_doubt_as_a_plain_reject(tmp_path, suffix):
    path = written(audit(history()), tmp_path, suffix)
    words = (
        str([list(sheet.values) for sheet in openpyxl.load_workbook(path)]) if suffix == "xlsx" else path.read_text()
    )
    assert set(re.findall(r"\b[a-z]+(?:_[a-z0-9]+)+\b", words)) <= {"supply_bid", "not_certain"}
    assert "possible reject" in words


def test_tables_label_what_is_not_certain(tmp_path):
    report = audit(history())
    rows = [
        *csv.DictReader(io.StringIO(written(report, tmp_path, "csv").read_text())),
        *pl.read_parquet(written(report, tmp_path, "parquet")).to_dicts(),
    ]
    assert {row["severity"] for row in rows if row["rule"] == "reserve-price-missing"} == {"possible reject"}


def test_the_page_gives_the_age_of_each_text_against_the_period(tmp_path):
    page = written(audit(history()), tmp_path, "html").read_text()
    assert all(words in page for words in ("20 years older than the period", "Sign-off", "August 2027", "Largest gap"))


@pytest.mark.parametrize("has_incidents", [True, False])
def test_since_an_earlier_report_incidents_are_new_continuing_or_gone(has_incidents):
    earlier = to_dict(audit(history(large_mw=100)))
    earlier = earlier if has_incidents else {"findings": earlier["findings"]}
    now = to_dict(audit(history(), since=Upload("before.json", json.dumps(earlier).encode())))
    assert ([each["since"] for each in now["incidents"][:2]], now["gone"]) == (["new", "continuing"], [])
    later = to_dict(
        audit(history(100, ("2027-09-01", "2027-09-02")), since=Upload("july.json", json.dumps(now).encode()))
    )
    assert later["incidents"][0]["since"] == "continuing"
    assert [(each["rule"], each["subject"]) for each in later["gone"]] == [("normal-limit-below-obligation", "LARGE")]


def test_since_takes_only_a_json_report():
    with pytest.raises(InputError, match="is not a JSON report"):
        audit(history(), since=Upload("audit.html", b"<html>"))
