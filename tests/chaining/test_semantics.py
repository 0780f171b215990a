"""The meaning of the rule language, on both evaluators."""

import pytest

from bidcheck import RuleError
from tests.support import bid, check, document, failing, rules_of

UNKNOWN = "resource.physical_min_mw > 0"
EMPTY = "host_load_mw > 0"


def rule(rule_id="r", **keys):
    lines = [f"- id: {rule_id}", "cite: Policy", "for: supply_bid", *(f"{key}: {value}" for key, value in keys.items())]
    return "\n  ".join(lines) + ("\n  title: T\n" if "require" in keys else "\n")


def outcome(engine, rules, *bids):
    report = check(document(supply_bids=list(bids or [bid()])), rules=rules_of(rules), engine=engine)
    if report.findings:
        return "found" if report.findings[0].certain else "doubted"
    return "unchecked" if report.unchecked else "quiet"


@pytest.mark.parametrize(
    ("when", "require", "expected"),
    [
        ("true", "false", "found"),
        ("true", UNKNOWN, "unchecked"),
        (UNKNOWN, "false", "unchecked"),
        (UNKNOWN, "true", "quiet"),
        ("false", UNKNOWN, "quiet"),
        ("true", f"{UNKNOWN} and false", "found"),
        ("true", f"{UNKNOWN} or true", "quiet"),
        ("true", f"not {UNKNOWN}", "unchecked"),
        (EMPTY, "false", "quiet"),
        (f"not {EMPTY}", "false", "quiet"),
        ("true", EMPTY, "quiet"),
        ("true", f"not {EMPTY}", "quiet"),
        ("true", f"{EMPTY} and false", "found"),
        ("true", "host_load_mw > resource.physical_min_mw", "quiet"),
        ("true", "uol_n / 0 > 1", "unchecked"),
        ("true", "999999999 * 999999999 > 0", "unchecked"),
        ("true", "has(at(day + 999999999, '05:00'))", "unchecked"),
    ],
)
def test_three_valued_logic(engine, when, require, expected):
    assert outcome(engine, rule(when=f'["{when}"]', require=f'"{require}"')) == expected


def test_a_rule_may_ask_for_an_uncertain_finding_which_rejects_nothing(engine):
    rules = rules_of(rule(when=f"[{UNKNOWN}]", require="false", report_if_unsure="true"))
    report = check(document(supply_bids=[bid()]), rules=rules, engine=engine)
    assert [(finding.certain, finding.needs) for finding in report.findings] == [(False, ["resource.physical_min_mw"])]
    assert report.exit_status == 0


@pytest.mark.parametrize(
    "truth",
    [
        "0.1 + 0.2 == 0.3",
        "1.1 * 1.1 == 1.21",
        "98 * 93.5 / 98 == 93.5",
        "2 / 3 == 0.666667 and -2 / 3 == -0.666667",
        "1500.0000001 > 1500",
        "interpolate(curve.mw, curve.price, 70) == 42.5",
        "interpolate(curve.mw, curve.price, 0) == 40 and interpolate(curve.mw, curve.price, 999) == 50",
        "sum(curve.mw, host_load_mw) == 160 and count(curve.mw, host_load_mw) == 2",
        "first_given(host_load_mw, 7) == 7 and if_unknown(resource.physical_min_mw, 8) == 8",
        "at('2027-11-08', '00:00') - at('2027-11-07', '00:00') == minutes(25 * 60)",
        "at('2027-03-15', '00:00') - at('2027-03-14', '00:00') == minutes(23 * 60)",
        "date(hour) == '2027-07-20' and month(day) == 7",
    ],
)
def test_a_true_statement(engine, truth):
    assert outcome(engine, rule(when=f'["{truth}"]', require="false")) == "found"


@pytest.mark.parametrize("order", [1, -1])
def test_derived_facts_chain_whatever_the_order_of_the_file(engine, order):
    parts = [rule("c", require="not b"), rule("b", derive="{b: a > 150}"), rule("a", derive="{a: uol_n * 2}")]
    assert outcome(engine, "".join(parts[::order])) == "found"


def test_a_flag_spreads_through_a_cycle_until_nothing_new_follows(engine):
    rules = rule("seed", derive="{hot: uol_n < 100}") + rule("spread", derive="{hot: previous_hour.hot}")
    bids = [bid(hours="0-23"), bid(hours=20, uol_n=90)]
    report = check(
        document(supply_bids=bids), rules=rules_of(rules + rule(require="not hot", severity="breach")), engine=engine
    )
    assert sorted({hour for _, hour in failing(report)}) == [20, 21, 22, 23]


def test_two_rules_that_give_one_fact_different_values_are_an_error(engine):
    rules = rule("one", derive="{x: 1}") + rule("two", derive="{x: 2}") + rule(require="x > 0")
    with pytest.raises(RuleError, match="one value where another rule gives it another"):
        outcome(engine, rules)


@pytest.mark.parametrize(
    ("day", "expected"), [("2027-07-19", "unchecked"), ("2027-07-20", "found"), ("2027-07-21", "quiet")]
)
def test_the_bids_own_day_picks_a_parameters_value(engine, day, expected):
    values = "[{from: 2027-07-20, until: 2027-07-20, value: 99}, {from: 2027-07-21, value: 100}]"
    rules = f"parameters:\n  most: {{unit: MW, source: S, values: {values}}}\nrules:\n" + rule(require="uol_n <= most")
    assert outcome(engine, rules, bid(day=day)) == expected


def test_each_rejection_leaves_the_bid_before_it_standing(engine):
    rules = rules_of(rule(when="[known(earlier_bid)]", require="uol_n <= earlier_bid.uol_n"))
    bids = [
        bid(uol_n=limit, submitted_at=f"2027-07-19 0{turn}:00") for turn, limit in enumerate([50, 90, 80, 70, 40, 45])
    ]
    report = check(document(supply_bids=bids[::-1]), rules=rules, engine=engine)
    assert sorted(step["value"] for f in report.findings for step in f.because if step["fact"] == "uol_n") == [
        "45",
        "70",
        "80",
        "90",
    ]


def test_a_registration_version_holds_from_its_day(engine):
    versions = [
        {"name": "GT", "operating_capacity_mw": 100},
        {"name": "gt", "from": "2027-07-21", "operating_capacity_mw": 90},
    ]
    bids = [bid(), bid(day="2027-07-21", hours=3)]
    assert failing(check(document(resources=versions, supply_bids=bids), engine=engine)) == [
        ("normal-limit-above-registered", 3)
    ]
