"""Input that the runs after the schedule cannot use."""

import pytest

from bidcheck.errors import InputError
from bidcheck.scheduling.api import schedule
from bidcheck.settlement.api import settle
from tests.support import bid, document

HOUR = {"day": "2027-07-20", "hours": 14}
OUTLOOK = {"day": "2027-07-22", "peak_mw": 100, "reserve_margin_mw": 10}


@pytest.mark.parametrize(
    ("run", "facts", "said"),
    [
        ("sre", {"deficiencies": [HOUR | {"region": "Eest", "deficiency_mw": 5}]}, "'Eest' is no known region"),
        ("sre", {"outlooks": [OUTLOOK | {"area": "East"}]}, "for the whole state"),
        ("sre", {"outlooks": [OUTLOOK | {"forced_outage_rate": 7}]}, "from 0 to 1"),
        ("sre", {"outlooks": [OUTLOOK | {"peak_mw": None}]}, "no load forecast for its day"),
        (
            "curtail",
            {"violations": [HOUR | {"place": "Eest", "problem": "deficiency", "relief_mw": 5}]},
            "'Eest' is no known region",
        ),
    ],
)
def test_a_run_refuses_with_file_and_cause(run, facts, said):
    with pytest.raises(InputError, match=rf"facts\.json:\d+: .*{said}"):
        schedule(run, [document(supply_bids=[bid()], **facts)])


def test_bids_alone_cannot_be_settled():
    with pytest.raises(InputError, match="no schedules or meter readings"):
        settle([document(supply_bids=[bid()])])
