import pytest

from bidcheck import Upload, audit
from bidcheck.facts import calendar
from bidcheck.readers import read_facts
from tests.support import errors, text


@pytest.fixture
def sample(real_lines):
    return [real_lines[0], *real_lines[1::700]]


def rows(given):
    filled = (
        {name: cell for name, cell in row.items() if cell is not None} for row in read_facts([given]).rows("supply_bid")
    )
    return [row | {"file": "", "line": 0, "lot": 0} for row in sorted(filled, key=lambda row: row["line"])]


def test_times_are_utc_and_the_start_up_amount_is_known_only_when_zero(sample):
    read = rows(text("\n".join(sample)))
    assert calendar.iso_time(read[0]["hour"]) == "2019-12-01T00:00:00-05:00"  # printed as 01DEC2019:05:00:00
    flags = [line.split(",")[9].strip() for line in sample[1:]]
    assert [(row.get("start_up_cost"), row["start_up_cost?"]) for row in read] == [
        (0, False) if flag == "Y" else (None, True) for flag in flags
    ]


@pytest.mark.parametrize(
    "resave",
    [
        lambda lines: "\r\n".join(lines).encode("utf-8-sig"),
        lambda lines: "\n".join(lines).encode("utf-16"),
        lambda lines: "\n\n".join(lines).encode(),
        lambda lines: "\n".join(["December bids", *lines]).encode(),
        lambda lines: "\n".join(lines).replace(",", ";").replace(".", ",").encode(),
    ],
)
def test_a_file_saved_again_reads_as_the_published_one(sample, resave):
    assert rows(Upload("again.csv", resave(sample))) == rows(text("\n".join(sample)))


@pytest.mark.parametrize(
    ("column", "cell", "said"),
    [
        (5, "lots", "Upper Oper Limit: 'lots' is not a number"),
        (5, "NaN", "NaN and infinity are refused"),
        (5, "1e30", "over the limit"),
        (1, "31FEB2019:05:00:00", "Date Time:"),
        (3, "", "Market: is required"),
        (58, "1,2", "the 59 columns of the header"),
    ],
)
def test_one_bad_row_is_reported_and_the_others_are_checked(sample, column, cell, said):
    cells = sample[100].split(",")
    cells[column] = cell
    report = audit(text("\n".join([*sample[:100], ",".join(cells), *sample[101:]])))
    assert (said in errors(report), report.problems[0].line) == (True, 101)
    assert (report.summary.bids, report.exit_status) == (len(sample) - 2, 2)
