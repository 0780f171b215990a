"""If every MWh is charged once, then at one price for all places a balanced market's statement adds up to nothing."""

import random
from decimal import Decimal

import pytest

import bidcheck
from bidcheck.scheduling.writing import to_json
from tests.scheduling.systems import DAY, imported
from tests.support import document, text

HOUR = {"day": DAY, "hours": 14}
PLACES = ("WEST", "N.Y.C.", "PJM_GEN_KEYSTONE")
RESOURCES = [
    {"name": "GEN", "zone": "A"},
    {"name": "SLACK", "zone": "A"},
    {"name": "BATTERY", "zone": "J", "kind": "storage", "withdrawal_eligible": True},
    {"name": "MILL", "zone": "J", "kind": "load"},
    {"name": "HUB", "zone": "J", "kind": "trading_hub"},
]
PATHS = [("GEN", "MILL"), ("GEN", "BATTERY"), ("GEN", "N.Y.C."), ("BATTERY", "MILL"), ("GEN", "HUB"), ("HUB", "MILL")]


def market(chance):
    """The sections of a random hour, and its real-time quantities by name."""
    requests = [
        imported(
            f"T{number}", kind="internal", poi=poi, pow=pow, mw=chance.randint(1, 60), bid=None, nerc_tag=None, hours=14
        )
        for number, (poi, pow) in enumerate(chance.sample(PATHS, 3))
    ]
    revised = [
        request | {"market": "RT", "mw": chance.randint(1, 60), "submitted_at": f"{DAY} 09:00"}
        for request in requests[:1]
    ]
    requests.append(imported("IMPORT", pow=chance.choice(["MILL", "BATTERY"]), bilateral=True, hours=14))
    served_mw = sum(request["mw"] for request in requests if request["pow"] in ("MILL", "N.Y.C."))
    day_ahead = {"GEN": chance.randint(0, 150), "BATTERY": chance.randint(-40, 40), "IMPORT": chance.randint(70, 100)}
    day_ahead["MILL"] = chance.randint(200, 300)
    day_ahead["SLACK"] = day_ahead["MILL"] + served_mw - day_ahead["GEN"] - day_ahead["BATTERY"] - day_ahead["IMPORT"]
    sections = {
        "resources": RESOURCES,
        "transactions": requests + revised,
        "day_ahead_schedules": [{"resource": name, "energy_mw": mw} | HOUR for name, mw in day_ahead.items()],
        "prices": [
            {"location": place, "market": name, "lbmp": lbmp} | HOUR
            for name, lbmp in (("DA", chance.randint(10, 60)), ("RT", chance.randint(-20, 90)))
            for place in PLACES
        ],
    }
    return sections, {
        "GEN": chance.randint(0, 150),
        "BATTERY": chance.randint(-40, 40),
        "MILL": chance.randint(300, 500),
    }


@pytest.mark.parametrize("seed", range(25))
def test_with_bilaterals_storage_hubs_and_curtailments(seed):
    chance = random.Random(seed)
    sections, metered = market(chance)
    cut_mw = chance.randint(1, 60)
    violation = {"place": "PJM_GEN_KEYSTONE", "problem": "excess_injection", "relief_mw": cut_mw} | HOUR
    curtailed = bidcheck.schedule("curtail", [document(**sections, violations=[violation])])
    (flow,) = curtailed.facts["real_time_schedules"]
    metered["SLACK"] = metered["MILL"] - metered["GEN"] - metered["BATTERY"] - flow["energy_mw"]
    readings = [{"resource": name, "actual_mw": mw} | HOUR for name, mw in metered.items()]
    statement = bidcheck.settle([document(**sections, meter_readings=readings), text(to_json(curtailed), "cut.json")])
    assert not [note for note in statement.notes if "rejected" in note]
    assert sum(line.charge == "Energy imbalance" and line.subject == "IMPORT" for line in statement.lines) >= 1
    assert statement.total() + statement.total(estimate=True) == Decimal(0)
