"""Who pays and who is paid, when the input says little about a party."""

import pytest

import bidcheck
from bidcheck.scheduling.writing import to_json
from tests.support import ROOT, data, document, text

NEW_YORK = ROOT / "examples" / "new-york"
HOUR = {"day": "2019-12-02", "hours": 14}
PRICES = [{"location": "X", "market": market, "lbmp": lbmp} | HOUR for market, lbmp in (("DA", 30), ("RT", 50))]


@pytest.mark.parametrize(
    ("role", "total"), [("load", -300), ("virtual_load", 200), ("virtual_supply", -200), (None, 300)]
)
def test_a_schedules_role_stands_in_for_a_registration(role, total):
    schedule = {"resource": "X", "energy_mw": 10, "role": role} | HOUR
    statement = bidcheck.settle(document(day_ahead_schedules=[schedule], prices=PRICES))
    assert statement.total() == total
    assert any("X is taken to supply energy" in note for note in statement.notes) == (role is None)


def test_a_runs_output_says_who_buys_and_which_requests_it_needs():
    output = text(to_json(bidcheck.schedule("day-ahead", NEW_YORK)), "day-ahead.json")
    with pytest.raises(bidcheck.InputError, match="PJM_IMPORT is a transaction"):
        bidcheck.settle(output)
    lines = bidcheck.settle([output, NEW_YORK / "day-ahead-bids.yaml"]).lines
    assert {line.amount < 0 for line in lines if line.subject.endswith("_LOAD")} == {True}


@pytest.mark.slow
def test_nyisos_load_report_makes_no_zone_a_party():
    schedule = {"resource": "WEST", "energy_mw": 10} | HOUR
    reports = [data(f"market/20191201{name}_csv.zip") for name in ("damlbmp_zone", "realtime_zone", "palIntegrated")]
    own = document(day_ahead_schedules=[schedule | {"resource": "GT"}], resources=[{"name": "GT", "zone": "A"}])
    assert {line.party for line in bidcheck.settle([own, *reports]).lines} == {"GT"}


def test_a_rejected_request_is_not_dropped_in_silence():
    late = {"id": "T", "kind": "internal", "market": "DA", "poi": "X", "pow": "N.Y.C.", "mw": 5, "service": "firm"}
    late |= HOUR | {"submitted_at": "2019-12-01 09:00"}
    facts = document(
        day_ahead_schedules=[{"resource": "X", "energy_mw": 10} | HOUR], prices=PRICES, transactions=[late]
    )
    assert any("of T are rejected" in note for note in bidcheck.settle(facts).notes)
