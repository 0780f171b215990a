"""Each function that the language declares has English, and gives the same known answer on both evaluators."""

import re
from datetime import date

import pytest

from bidcheck import load_rules
from bidcheck.catalogue.english import English
from bidcheck.language.functions import FLAG, FUNCTIONS
from tests.support import bid, check, document, rules_of

# For hour 1 of a bid of hours 0 and 1, whose curve is 60 @ 40, 100 @ 50.
ANSWERS = {
    "has(host_load_mw)": "false",
    "known(resource.physical_min_mw)": "false",
    "first_given(host_load_mw, uol_n)": "100",
    "if_unknown(resource.physical_min_mw, 3)": "3",
    "presumed(resource.physical_min_mw, 3)": "3",
    'unknown("the weather")': "unknown",
    "any(curve.price > 45)": "true",
    "all(curve.price > 45)": "false",
    "min(curve.mw, 70)": "60",
    "max(curve.mw, 70)": "100",
    "sum(curve.mw, host_load_mw)": "160",
    "count(curve.mw, host_load_mw, uol_n)": "3",
    "first(curve.mw)": "60",
    "last(curve.mw)": "100",
    "rising(curve.mw)": "true",
    "never_falls(opportunity_costs)": "false",
    "gapless(curve.mw)": "true",
    "largest_step(curve.mw)": "40",
    "abs(20 - uol_n)": "80",
    "multiple_of(uol_n, 30)": "false",
    "interpolate(curve.mw, curve.price, 70)": "42.5",
    "priced_above(curve.mw, curve.price, curve.mw, opportunity_costs)": "true",
    "is_number(subject)": "false",
    "unregistered(subject)": "true",
    "nearest_registered(subject)": "HARBOR_GT",
    "minutes(90) > minutes(89)": "true",
    'at(day - 1, "05:00")': "2027-07-19 05:00 EDT",
    "date(hour)": "2027-07-20",
    "month(day)": "7",
    "day_total(uol_n)": "200",
    "day_count(uol_n > 0)": "2",
    "running_total(min_gen_mw)": "40",
    "day_first(hour)": "2027-07-20 00:00 EDT",
    "same_all_day(hour)": "false",
}


def value_of(expression, engine, **changes):
    rule = f"""
    - {{id: d, cite: P, for: supply_bid, derive: {{answer: '{expression}'}}}}
    - {{id: r, cite: P, for: supply_bid, require: 'false', severity: notice, message: '{{answer}}'}}
    """
    facts = document(
        resources=[{"name": "HARBOR_GT"}],
        supply_bids=[bid(resource="HARBOUR_GT", hours="0-1", opportunity_costs=[45, 44], **changes)],
    )
    return check(facts, rules=rules_of(rule), engine=engine).findings[-1].message


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_gives_its_answer(name, engine):
    (expression,) = (each for each in ANSWERS if each.startswith(f"{name}("))
    assert value_of(expression, engine) == ANSWERS[expression]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_has_english_for_each_argument_and_for_its_opposite(name):
    function = FUNCTIONS[name]
    for words in (function.english, *([function.denied] if function.gives is FLAG else [])):
        named = set(re.findall(r"{(\w+)}", words))
        assert named
        assert named <= function.takes.keys()
    (expression,) = (each for each in ANSWERS if each.startswith(f"{name}("))
    assert not re.search(r"\w\(|_|{", English(load_rules().library, date(2027, 7, 20)).amount(expression))


@pytest.mark.parametrize(("at", "price"), [(40, "10"), (55, "25"), (80, "32"), (115, "55"), (130, "90")])
def test_interpolation_takes_points_in_any_order(at, price, engine):
    curve = [[60, 40], [120, 90], [50, 10], [110, 20]]
    assert value_of(f"interpolate(curve.mw, curve.price, {at})", engine, curve=curve) == price
