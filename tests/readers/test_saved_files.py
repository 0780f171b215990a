"""A file as people save or type it gives what the clean one gives; where it is ambiguous, the way out is named."""

import csv
import io
import re
import unicodedata
from datetime import datetime, timedelta
from functools import cache

import openpyxl
import pytest
from fastapi.testclient import TestClient

from bidcheck import Upload, load_rules
from bidcheck.facts import calendar
from bidcheck.readers import read_facts
from bidcheck.service.app import create_app
from bidcheck.service.server import prepare
from tests.readers.samples import MIS, OWN, REPORTS
from tests.support import IN_TIME, PASSWORD, bid, check, document, errors, gen_bid_row, text, upload

TABLES = MIS | REPORTS | {name: OWN[name] for name in ("table", "curves")}
HEADER_RECORD = re.compile(r"[A-Z_]+=.*")
TIME = re.compile(r"\d\d/\d\d/\d{4}( \d\d:\d\d)?")
DECIMAL = re.compile(r"-?\d+\.\d+")
PTID = re.compile(r"23456|61757")


def rows_of(content):
    return [[line] if HEADER_RECORD.match(line) else next(csv.reader([line])) for line in content.splitlines()]


def saved(rows, **dialect):
    csv.writer(out := io.StringIO(), **dialect).writerows(rows)
    return out.getvalue().encode()


def with_cells(pattern, change, **dialect):
    return lambda content: saved(
        [[change(cell) if pattern.fullmatch(cell) else cell for cell in row] for row in rows_of(content)], **dialect
    )


def moment(cell):
    return datetime.strptime(cell, "%m/%d/%Y %H:%M" if ":" in cell else "%m/%d/%Y")


def with_times(day, clock):
    return with_cells(TIME, lambda cell: moment(cell).strftime(day + clock * (":" in cell)))


def as_money(cell):
    return f"({-float(cell):,.2f})" if cell[0] == "-" else f" ${float(cell):,.2f} " if float(cell) else " $ -   "


def workbook(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(out := io.BytesIO())
    return out.getvalue()


def typed_as_in_excel(content, drift=timedelta()):
    def value(cell):
        if TIME.fullmatch(cell):
            return moment(cell) + drift
        return float(cell) if re.fullmatch(r"-?[\d.]+", cell) else cell or None

    return workbook([list(map(value, row)) for row in rows_of(content)])


def padded(content):
    width = max(map(len, rows := rows_of(content)))
    return saved([*(row + [""] * (width - len(row)) for row in rows), [""] * width])


def recased(content):
    """Headers and codes, but not names, which are shown as they are written."""
    codes = r"(?m)\A.*|^[A-Z_]+=|\b(?:DAM?|RT|EDT|BID [A-Z]+|[A-Za-z]+-Committed \w+|[YN])\b"
    return re.sub(codes, lambda found: found[0].swapcase(), content).encode()


ANY_TEXT = {
    **{
        encoding: lambda content, encoding=encoding: content.encode(encoding)
        for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")
    },
    "CRLF": lambda content: content.replace("\n", "\r\n").encode(),
    "CR": lambda content: content.replace("\n", "\r").encode(),
    "empty lines": lambda content: ("\n" + content.replace("\n", "\n\n")).encode(),
    "accents apart": lambda content: unicodedata.normalize("NFD", content).encode(),
    "no-break spaces": lambda content: content.replace(" ", "\u00a0").encode(),
    "code fence": lambda content: f"```text\n{content}\n```\n".encode(),
}
ANY_TABLE = {
    "semicolons, decimal commas": with_cells(DECIMAL, lambda cell: cell.replace(".", ","), delimiter=";"),
    "tabs": lambda content: saved(rows_of(content), delimiter="\t"),
    "all quoted": lambda content: saved(rows_of(content), quoting=csv.QUOTE_ALL),
    "xlsx": typed_as_in_excel,
    "xlsx, times filled down": lambda content: typed_as_in_excel(content, timedelta(milliseconds=-5)),
    "letter case": recased,
    "stray spaces": with_cells(re.compile(".+"), " {} ".format),
    "title": lambda content: f"Bids: July, week 3\n\n{content}".encode(),
    "padded with commas": padded,
    "money": with_cells(DECIMAL, as_money),
    "PTID with thousands": with_cells(PTID, lambda cell: f"{int(cell):,}"),
    "PTID with decimals": with_cells(PTID, "{}.0".format),
    "unpadded times": with_cells(TIME, lambda cell: re.sub(r"(?<![:\d])0", "", cell)),
    "ISO times": with_times("%Y-%m-%d", "T%H:%M:%S"),
    "AM and PM": with_times("%m/%d/%Y", " %I:%M %p"),
}


@cache
def facts_in(content):
    """Findings follow from facts, so files with the same facts have the same findings."""
    facts = read_facts([Upload("saved", content)])
    assert facts.problems == []
    return [
        {name: cell for name, cell in row.items() if cell is not None and name not in ("line", "lot", "step")}
        for kind in facts.without("upload_line").tables
        for row in facts.rows(kind)
    ]


@pytest.mark.parametrize("way", ANY_TEXT | ANY_TABLE)
def test_every_table_reads_the_same_however_it_is_saved(way):
    for name, content in TABLES.items():
        assert facts_in((ANY_TEXT | ANY_TABLE)[way](content)) == facts_in(content.encode()) != [], name


@pytest.mark.parametrize("way", ANY_TEXT)
@pytest.mark.parametrize("name", ["yaml", "json"])
def test_a_document_reads_the_same_however_it_is_saved(name, way):
    assert facts_in(ANY_TEXT[way](OWN[name])) == facts_in(OWN[name].encode()) != []


@pytest.mark.parametrize("way", ["cp1252", "CR", "tabs", "all quoted", "xlsx", "title", "padded with commas", "money"])
def test_masked_bids_read_the_same_however_they_are_saved(real_lines, way):
    content = "\n".join([real_lines[0], *real_lines[1::20_000]]).replace(", ", ",")
    resaved, published = (
        sorted(facts_in(each), key=lambda row: (row["subject"], row["market"], row["hour"]))
        for each in ((ANY_TEXT | ANY_TABLE)[way](content), content.encode())
    )
    assert resaved == published != []


def findings(given, **options):
    report = check(given, **options)
    assert errors(report) == ""
    on_bids = (finding for finding in report.findings if finding.kind != "upload_line")
    return [(finding.rule, finding.subject, finding.hour, finding.message) for finding in on_bids]


@pytest.mark.parametrize("way", ["utf-16", "semicolons, decimal commas", "xlsx", "money"])
@pytest.mark.parametrize("name", ["GEN_BID", "table"])
def test_the_findings_are_those_of_the_clean_file(name, way):
    resaved = Upload("saved", (ANY_TEXT | ANY_TABLE)[way](TABLES[name]))
    assert findings(resaved) == findings(text(TABLES[name])) != []


@pytest.mark.parametrize("way", ANY_TEXT)
def test_rule_files_and_waivers_are_taken_the_same_way(tmp_path, way):
    rule = "Rules:\n  - {ID: small, cite: Café, for: Supply Bid, require: uol_n < 50, title: Small}\n"
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules" / "own.yaml").write_bytes(ANY_TEXT[way](rule))
    (tmp_path / "rules" / "._own.yaml").write_bytes(b"\0\5\x16\7")
    (tmp_path / "waivers.yaml").write_bytes(ANY_TEXT[way]("Waivers:\n  - {Rule: SMALL, reason: Café agreed}\n"))
    rules = load_rules(tmp_path / "rules", built_in=False)
    report = check(document(supply_bids=[bid()]), rules=rules, waivers=tmp_path / "waivers.yaml")
    assert [(finding.rule, finding.waived) for finding in report.findings] == [("small", "Café agreed")]


def table(header, *rows, delimiter=","):
    lines = [f"resource|market|{header}", *(f"GT|DA|{row}" for row in rows)]
    return text("\n".join(lines).replace("|", delimiter))


@pytest.mark.parametrize(
    ("given", "cause", "way_out"),
    [
        (table("day", "07/08/2027"), "day or the month first", "year-month-day"),
        (upload(gen_bid_row({2: "07.08.2027 14:00"})), "day or the month first", "year-month-day"),
        (table("day|hour", "2027-11-07|1", "2027-11-07|1"), "01:00 is given twice", "as hour 25"),
        (upload(*[gen_bid_row({2: "11/7/2027 1:00 AM"})] * 2), "01:00 is given twice", "as hour 25"),
        (table("day|submitted_at", "2027-11-08|2027-11-07 01:30"), "happens twice", "add -04:00"),
        (table("day|hour", "2027-07-20|24"), "hour-ending", "subtract 1 from each"),
        (table("day|hour", "2027-07-20|HE 14"), "hour-ending", "one less"),
        (upload(gen_bid_row({2: "07/20/2027 HE14"})), "hour-ending", "one less"),
        (table("day|hours", "2027-07-20|2-5 PM"), "at one end only", "give it at both"),
        (table("day|hours", "2027-07-20|22-Jul"), "Excel made a date", "format the column as text"),
        (table("day|uol_n", "20.07.2027|1.500", delimiter=";"), "decimals or thousands", "leave out the thousands"),
        (table("day|top_mw", "2027-07-20|5"), "unknown key 'top_mw'", "begins with x-"),
        (upload(gen_bid_row({1: "#N/A"})), "a spreadsheet's error", "mend the cell"),
        (text("resources:\n- name: ASTORIA GT #2\n"), "cut 'ASTORIA GT #2'", "quote it"),
        (
            Upload("a.xlsx", workbook([["resource", "market", "day"], ["=B9", "DA", "2027-07-20"]])),
            "formula",
            "save it",
        ),
        (Upload("a.xls", b"\xd0\xcf\x11\xe0"), "an .xls", "save it as plain .xlsx"),
    ],
)
def test_what_is_ambiguous_is_refused_with_its_cause_and_the_way_out(given, cause, way_out):
    (problem,) = read_facts([given]).problems
    assert cause in problem.cause
    assert way_out in problem.cause


@pytest.mark.parametrize(
    ("given", "field", "expected"),
    [
        (table("day", "08/07/2027", "20/07/2027"), "day", calendar.day_number(datetime(2027, 7, 8).date())),
        (table("day|hours|uol_n", '2027-07-20|"14,15"|"1,500"'), "uol_n", 1_500_000_000),
        (table("day|uol_n|uol_e", "2027-07-20|1.500|2,5", delimiter=";"), "uol_n", 1_500_000_000),
        (table("day|fuel_price", "2027-07-20|25.00-"), "fuel_price", -25_000_000),
        (table("day|x-remarks|uol_n", "2027-07-20|ask Jo|5"), "uol_n", 5_000_000),
    ],
)
def test_a_file_is_read_by_the_conventions_that_it_shows(given, field, expected):
    assert facts_in(given.content)[0][field] == expected


@pytest.mark.parametrize(("written", "hours"), [("14,0", [14]), ("2:00 PM", [14]), ("11 am - 1 pm", [11, 12, 13])])
def test_hours_may_be_written_as_times_or_decimals(written, hours):
    rows = facts_in(table("day|hours", f"2027-07-20|{written}", delimiter=";").content)
    assert [calendar.hour_label(row["hour"]) for row in rows] == hours


def test_a_code_page_is_not_assumed_silently_and_may_be_mixed_with_utf8():
    facts = read_facts([Upload("a", "resources: [{name: Zoë}, ".encode() + "{name: Café}]".encode("cp1252"))])
    assert [row["subject"] for row in facts.rows("resource")] == ["Zoë", "Café"]
    assert "read as Windows-1252" in facts.notes[0]


@pytest.mark.parametrize("written", ["NO", "off", "04:50", "010", "1e3", "0x10", "1.10", "23456.0", "2027-07-20"])
def test_yaml_keeps_text_as_it_is_written(written):
    assert facts_in(f"resources:\n- name: {written}  # a comment\n".encode())[0]["subject"] == written


def test_yaml_reads_a_number_as_decimal_or_refuses_it():
    assert facts_in(b"resources: [{name: A, summer_max_mw: 010}]")[0]["summer_max_mw"] == 10_000_000
    for written in ("04:50", "0x10", "NO", "1_0"):
        (problem,) = read_facts([text(f"resources:\n- name: A\n  summer_max_mw: {written}")]).problems
        assert (problem.line, problem.cause) == (3, f"'{written}' is not a number")


@pytest.mark.parametrize("written", ["NaN", ".nan", "inf", "-Infinity", ".inf"])
def test_nan_and_infinity_are_refused_in_every_format(written):
    for given in (
        upload(gen_bid_row({6: written})),
        table("day|uol_n", f"2027-07-20|{written}"),
        text(f'{{"resources": [{{"name": "A", "summer_max_mw": {written}}}]}}'),
        text(REPORTS["loads"].replace("1200.50", written)),
    ):
        facts = read_facts([given])
        assert (facts.without("upload_line").row_count, "NaN and infinity are refused" in errors(facts)) == (0, True)


def test_the_service_takes_files_the_same_way(tmp_path):
    app = create_app(prepare(str(tmp_path / "bidcheck.db"), load_rules()))
    with TestClient(app, base_url="http://127.0.0.1:8000", client=("127.0.0.1", 50000)) as client:

        def answer(**body):
            response = client.post("/v1/checks", params={"at": IN_TIME}, **body)
            assert PASSWORD[:4] not in response.text
            return response

        def found(**body):
            on_bids = (each for each in answer(**body).json()["findings"] if each["kind"] != "upload_line")
            return [(each["rule"], each["message"]) for each in on_bids]

        clean = found(content=MIS["GEN_BID"].encode())
        for way in ("utf-16", "cp1252", "semicolons, decimal commas", "all quoted", "xlsx"):
            content = (ANY_TEXT | ANY_TABLE)[way](MIS["GEN_BID"])
            assert found(content=content) == found(files={"files": ("saved", content)}) == clean != [], way
        assert "write it as year-month-day" in answer(content=table("day", "07/08/2027").content).text
        assert "NaN and infinity are refused" in answer(content=upload(gen_bid_row({6: "NaN"})).content).text
