"""Small systems whose schedules can be worked by hand."""

import bidcheck
from bidcheck import RunOptions
from tests.support import ROOT, bid, document

DAY = "2027-07-20"
NEW_YORK = [
    ROOT / "examples" / "new-york" / name
    for name in ("system.yaml", "day-ahead-bids.yaml", "load-bids.csv", "load-forecast.csv")
]


def offer(resource="GT", **changes):
    return bid(resource=resource, hours="0-23", submitted_at="2027-07-19 04:00") | changes


def self_committed(resource="BASE", mw=0, limit_mw=500, price=20, **changes):
    own = {"mode": "Self-Committed Flexible", "self_schedule_mw": mw, "curve": [[limit_mw, price]]}
    unused = dict.fromkeys(("min_gen_mw", "min_gen_cost", "start_up_cost", "reserve_prices"))
    return offer(resource, uol_n=limit_mw, uol_e=limit_mw, **own, **unused) | changes


def battery(**changes):
    levels = {"beginning_energy_mwh": 10, "lower_storage_limit_mwh": 0, "upper_storage_limit_mwh": 20}
    own = {"mode": "ISO-Committed Flexible", "lower_operating_limit": -20, "energy_management": "ISO-Managed"}
    return self_committed("BATTERY", None, 20, **own, **levels) | changes


def imported(name, **changes):
    return {
        "id": name,
        "kind": "import",
        "market": "DA",
        "day": DAY,
        "submitted_at": "2027-07-19 04:00",
        "poi": "PJM_GEN_KEYSTONE",
        "pow": "WEST",
        "mw": 100,
        "service": "firm",
        "nerc_tag": f"TAG-{name}",
        "bid": {"type": "decremental", "price": 30},
    } | changes


def forecast(mw, hours="0-23"):
    return {"zone": "J", "day": DAY, "hours": hours, "forecast_mw": mw}


def scheduled(run="day-ahead", options=None, **sections):
    return bidcheck.schedule(run, [document(**sections)], options or RunOptions(gap=0))
