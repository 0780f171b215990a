"""However a header is mistyped, nothing of its password is kept, digested or shown; and no input can steer a terminal."""

import io
import zipfile

import pytest

from bidcheck import Upload, to_dict
from bidcheck.readers import read_facts
from tests.readers.test_saved_files import workbook
from tests.support import check, gen_bid_row, run, text

RECORDS = [
    "PASSWORD,{}&",
    "PASSWORD:{}&",
    "PASSWORD=\n{}&",
    "PASSWORD=\n{}",
    "PASSWD={}&",
    "PWD = {}",
    "password {}&",
    "{}&",
    "PASSWORD=a,b,{},c&",
    "PASSWORD=a&{}&",
    '"PASSWORD={}&"',
    "USERID={}&",
]
LAYOUTS = [
    "BID_TYPE=GEN_BID&\nUSERID=u&\n{record}\nDATA_ROWS=1&\n{row}",
    "BID_TYPE=GEN_BID&USERID=u&{record}DATA_ROWS=1&{row}",
    "BID_TYPE=GEN_BID&{record}DATA_ROWS=1&{row}",
    "BID_TYPE=GEN_BID&\nDATA_ROWS=1&\n{record}\n{row}",
    "{record}\nBID_TYPE=GEN_BID&\nDATA_ROWS=1&\n{row}",
    "BID_TYPE=GEN_BID&\n{record}\n{row}",
]


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(
    "saved", [text, lambda content: Upload("a.xlsx", workbook([line.split(",") for line in content.split("\n")]))]
)
def test_two_files_that_differ_only_in_the_password_are_read_alike(layout, saved):
    for record in RECORDS:
        one, other = (
            read_facts([saved(layout.format(record=record.format(word), row=gen_bid_row()))])
            for word in ("hunter2", "sw0rdfish")
        )
        assert repr((one.inputs, one.problems, one.notes)) == repr((other.inputs, other.problems, other.notes)), record
        assert "hunter2" not in repr([one.rows(kind) for kind in one.tables]), record


def test_a_record_that_nyiso_would_not_take_is_a_fault_of_the_header_and_the_rows_are_still_judged():
    report = check(text(LAYOUTS[1].format(record="PASSWORD:hunter2&", row=gen_bid_row()).replace("USERID=u&", "")))
    assert (report.summary.bids, "upload-header" in {each.rule for each in report.findings}) == (1, True)


def test_no_name_or_key_carries_an_escape_to_the_terminal(tmp_path):
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        archive.writestr("\x1b[2Ja.yaml", 'resources: [{name: A, "\\e[31mkey": 1}]\n"\\e]0;x\\a": 1')
        archive.writestr("\x1b[2Jb.pdf", "")
        archive.writestr("\x9b1mc.csv", "Unit,Date,UOLN,\x1b[1mNotes\nGT,2027-07-20,1,x")
    (tmp_path / "in.zip").write_bytes(packed.getvalue())
    result = run("check", tmp_path / "in.zip")
    assert "a.yaml" in result.stderr
    for said in (result.stdout + result.stderr, *map(str, to_dict(check(tmp_path / "in.zip"))["notes"])):
        assert said.replace("\n", "").isprintable()
