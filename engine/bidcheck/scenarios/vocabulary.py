"""The market's words for facts and fields, and the ordinary records that a scenario's tables change."""

import re
from contextlib import suppress
from functools import cache
from typing import Any

from bidcheck.errors import quoted, suggestion
from bidcheck.facts.kinds import KINDS, model_specs
from bidcheck.facts.notation import PLAIN, parse_date

FACTS = {
    "Day-Ahead schedule": "day_ahead_schedule",
    "ambient forecast": "ambient_forecast",
    "derate": "derate",
    "schedule change": "schedule_change",
    "supplemental commitment": "sre_commitment",
    "demand response call": "demand_call",
    "commitment parameters": "commitment",
    "application": "application",
    "load forecast": "load_forecast",
    "meter reading": "meter_reading",
    "price": "price",
    "reserve and regulation price": "service_price",
    "real-time schedule": "real_time_schedule",
    "loss factor": "zone",
    "interface limit": "interface",
    "border limit": "border",
    "requirement": "requirement",
    "initial state": "initial_state",
    "reliability request": "reliability_request",
    "outlook": "outlook",
    "deficiency": "deficiency",
    "violation": "violation",
    "countdown": "upcoming_hour",
    "curve spreadsheet row": "curve_row",
    "deletion by bid id": "deletion_by_id",
    "confirmation": "confirmation",
    "contract": "contract",
    "complete list": "complete",
}
EMPTY = "empty"

_SENTENCES = {
    "is rejected under": "rejects",
    "is in breach of": "finds a breach",
    "draws a warning under": "warns",
    "draws a notice under": "gives a notice",
    "may be rejected under": "may reject",
    "may be in breach of": "may find a breach",
    "may draw a warning under": "may warn",
    "cannot be checked under": "is unchecked",
    "satisfies": "passes",
    "is outside": "does not apply",
    "draws no finding under": "finds nothing",
}
_SENTENCE = re.compile(rf'the (?:[\w-]+ ){{1,3}}?({"|".join(_SENTENCES)}) (?:the rule )?("[^"]+")')
_ORDINARY_DATE = re.compile(
    r'"[^"]*"|(?:[A-Z][a-z]+day,? )?(\d\d? [A-Z][a-z]+,? \d{4}|[A-Z][a-z]+ \d\d?,? \d{4}|\d\d?/\d\d?/\d{4})'
)

_WORDS = {
    "start up bid": "start up cost",
    "minimum generation bid": "min gen cost",
    "incremental energy bids": "curve",
    "incremental energy bid": "curve",
    "energy curve": "curve",
    "normal upper operating limit": "uol n",
    "emergency upper operating limit": "uol e",
    "beginning energy level": "beginning energy",
    "bid mode": "mode",
    "minimum generation": "min gen",
    "minimum": "min",
    "maximum": "max",
    "emergency upper limit": "uol e",
    "normal upper limit": "uol n",
    "point of injection": "poi",
    "point of withdrawal": "pow",
    "sent at": "submitted at",
    "expiration": "expires at",
    "self committed": "self schedule",
    "gas turbine": "gt",
    "10 minute unit": "ten minute unit",
    "30 minute unit": "thirty minute unit",
    "15 minute unit": "fifteen minute unit",
    "10 minute spinning reserve price": "reserve prices spin 10",
    "30 minute spinning reserve price": "reserve prices spin 30",
    "10 minute non synchronised reserve price": "reserve prices non sync 10",
    "30 minute non synchronised reserve price": "reserve prices non sync 30",
    "10 minute spinning reserve": "spin 10",
    "30 minute spinning reserve": "spin 30",
    "10 minute non synchronised reserve": "non sync 10",
    "30 minute non synchronised reserve": "non sync 30",
}

ORDINARY: dict[str, dict[str, Any]] = {
    "supply_bid": {
        "mode": "ISO-Committed Flexible",
        "uol_n": "100",
        "uol_e": "100",
        "min_gen_mw": "20",
        "min_gen_cost": "800",
        "start_up_cost": "1500",
        "curve": "60 @ 40; 100 @ 50",
    },
    "storage": {
        "mode": "ISO-Committed Flexible",
        "uol_n": "20",
        "uol_e": "20",
        "lower_operating_limit": "-20",
        "curve": "0 @ 15; 20 @ 60",
        "energy_management": "ISO-Managed",
        "beginning_energy_mwh": "40",
        "lower_storage_limit_mwh": "0",
        "upper_storage_limit_mwh": "80",
    },
    "self_committed": {
        "mode": "Self-Committed Flexible",
        "uol_n": "100",
        "uol_e": "100",
        "self_schedule_mw": "50",
        "curve": "60 @ 40; 100 @ 50",
    },
    "load_bid": {"forecast_mw": "100", "fixed_mw": "90"},
    "internal": {"poi": "GEN", "pow": "N.Y.C."},
    "import": {"poi": "PJM_GEN_KEYSTONE", "pow": "CAPITL", "source_area": "PJM", "sink_area": "NYISO"},
    "export": {"poi": "GEN", "pow": "PJM_GEN_KEYSTONE", "source_area": "NYISO", "sink_area": "PJM"},
    "wheel": {"poi": "HQ_GEN_WHEEL", "pow": "PJM_GEN_KEYSTONE", "source_area": "HQ", "sink_area": "PJM"},
    "application": {
        "ptid": "900001",
        "request_letter": "yes",
        "engineer_letter": "yes",
        "electronic_curves": "yes",
        **{f"contact.{part}": "given" for part in ("name", "address", "phone", "fax", "email")},
    },
}
for _kind in ("internal", "import", "export", "wheel"):
    ORDINARY[_kind] |= {"kind": _kind, "mw": "100", "service": "firm"}
    if _kind != "internal":
        _bid_type = "sink_price_cap" if _kind == "export" else "decremental"
        ORDINARY[_kind] |= {"bid.type": _bid_type, "bid.price": "30"}


def as_matched(step: str) -> str:
    """With ordinary dates, and outcomes that are whole sentences, in the one form that the steps match."""

    def iso(found: re.Match[str]) -> str:
        with suppress(ValueError):
            return parse_date(found[1], PLAIN._replace(day_first=False)).isoformat() if found[1] else found[0]
        return found[0]

    step = _SENTENCE.sub(lambda found: f"the rule {found[2]} {_SENTENCES[found[1]]}", _ORDINARY_DATE.sub(iso, step))
    return re.sub(r'^(the rule "[^"]+" (?:may )?(?:rejects?|passes)) the (?:bid|transaction)', r"\1", step)


@cache
def bare(words: str) -> str:
    """A label or a field's name, in a form in which the two can be compared."""
    text = re.sub(r"[\W_]+", " ", words.lower())
    for phrase, name in _WORDS.items():
        text = text.replace(phrase, name)
    return text.replace(" ", "")


def matching(label: str, names: list[str]) -> str:
    """The name that a label stands for. The unit at a name's end may be left out."""
    for suffix in ("", "mw", "mwh", "hours"):
        if found := [name for name in names if bare(name) == bare(label) + suffix]:
            return found[0]
    spoken = [re.sub("[_.]", " ", name) for name in names]
    raise ValueError(f"no field is called {quoted(label)}{suggestion(label, spoken)}")


@cache
def field_names(kind: str) -> list[str]:
    model = KINDS[kind].model
    nested = (
        spec.name.rpartition(".")[0] if spec.in_listed_record else spec.name
        for spec in model_specs(model)
        if "." in spec.name
    )
    return [*model.key_list(), *nested]
