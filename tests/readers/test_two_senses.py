"""A header that desks use in two senses draws a note that says which was taken."""

import pytest

from tests.support import check, text


def notes_on(table):
    return " ".join(check(text(table, "bids.csv")).notes)


@pytest.mark.parametrize(
    ("zone", "day", "is_noted"),
    [
        ("EST", "2027-07-20", True),
        ("EDT", "2027-12-20", True),
        ("EST", "2027-12-20", False),
        ("EDT", "2027-07-20", False),
    ],
)
def test_a_zone_that_new_yorks_clocks_do_not_keep_that_day(zone, day, is_noted):
    assert (f"it says {zone}" in notes_on(f"Date,HE ({zone}),Bus,Fixed MW\n{day},8,LOAD1,50\n")) is is_noted


def test_a_generators_block_is_the_end_of_its_step():
    notes = notes_on("Date,HE,Unit,UOLN,Block 1 MW,Block 1 Price\n2027-07-20,8,GT,100,20,31\n")
    assert ("'Block 1 MW' is taken as the MW at the end" in notes, "'Block 1 Price'" in notes) == (True, False)
