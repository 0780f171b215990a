"""Whatever a file holds, it is read or refused with its name and a cause."""

import io
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bidcheck import LimitError, Limits, Upload, to_dict
from bidcheck.readers import read_facts
from tests.fuzzing import EXAMPLES_FACTOR, PIECES, damaged
from tests.readers.samples import MIS, OWN
from tests.support import PASSWORD, check, gen_bid_row, upload

SMALL = Limits(fact_hours=20_000)


def assert_read_or_refused(content):
    try:
        facts = read_facts([Upload("given", content)], SMALL)
    except LimitError as error:
        assert "over the limit" in str(error)
        return
    assert facts.inputs or facts.problems or facts.notes or content.startswith(b"PK")
    assert all(problem.file.startswith("given") and problem.cause for problem in facts.problems)


@pytest.mark.parametrize("sample", [*MIS, *OWN])
@settings(max_examples=30 * EXAMPLES_FACTOR)
@given(st.data())
def test_a_damaged_file_is_read_or_refused(sample, data):
    assert_read_or_refused(data.draw(damaged((MIS | OWN)[sample])).encode())


@settings(max_examples=25 * EXAMPLES_FACTOR)
@given(st.dictionaries(st.integers(1, 66), st.sampled_from(PIECES), min_size=1, max_size=3))
def test_any_row_of_an_upload_is_judged_or_reported_and_the_password_stays_out(cells):
    report = check(upload(gen_bid_row(cells)))
    assert report.summary.bids or report.problems
    assert PASSWORD[:4] not in str(to_dict(report))


@settings(max_examples=100 * EXAMPLES_FACTOR)
@given(
    st.sampled_from([b"", b"\xff\xfe", b"\xef\xbb\xbf", b"PK\x03\x04", b"BID_TYPE=", b"a: "]), st.binary(max_size=60)
)
def test_any_bytes_are_read_or_refused(head, rest):
    assert_read_or_refused(head + rest)


def packed_files():
    with zipfile.ZipFile(archive := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as zipped:
        zipped.writestr(zipfile.ZipInfo("bids.txt"), MIS["GEN_BID"], zipfile.ZIP_DEFLATED)
    workbook = openpyxl.Workbook()
    workbook.active.append(["resource", "market", "day"])
    workbook.save(book := io.BytesIO())
    return {"zip": archive.getvalue(), "xlsx": book.getvalue()}


PACKED = packed_files()


@pytest.mark.parametrize("sample", PACKED)
@settings(max_examples=40 * EXAMPLES_FACTOR)
@given(st.dictionaries(st.integers(0, 5_000), st.integers(0, 255), min_size=1, max_size=4))
def test_a_damaged_zip_or_workbook_is_read_or_refused(sample, changes):
    content = bytearray(PACKED[sample])
    for position, byte in changes.items():
        content[-position % len(content)] = byte
    assert_read_or_refused(bytes(content))
