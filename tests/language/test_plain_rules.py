"""What the engine does so that a judging rule need only state its provision."""

import re

import pytest

from bidcheck import RuleError, load_rules
from bidcheck.language import terms
from bidcheck.language.functions import FLAG
from bidcheck.language.ruleset import reachable
from tests.support import bid, check, document, rules_of

BOUNDED = """
- id: amount
  cite: P
  for: supply_bid
  derive: {amount_mw: resource.physical_min_mw}
  bounds: {amount_mw: {at_least: 10, at_most: 20}}
- {id: r, cite: P, for: supply_bid, title: T, require: "REQUIRE"}
"""


def result(report, rule="r"):
    (counts,) = (each for each in report.coverage if each.rule == rule)
    return next((name for name in ("failed", "unchecked", "passed") if getattr(counts, name)), "nothing")


def test_no_built_in_judging_rule_asks_whether_a_fact_is_known():
    entries = (version.entry for versions in load_rules().library.rules.values() for version in versions)
    conditions = {entry.id: [*entry.when, *entry.require, *entry.doubt_when] for entry in entries if entry.require}
    plumbing = re.compile(r"\b(known|if_unknown|presumed|unknown)\(")
    assert [rule for rule, texts in conditions.items() if any(map(plumbing.search, texts))] == []


def test_every_flag_is_worded_as_a_clause_and_nothing_else_is():
    rules = load_rules()
    nodes = reachable([*(node for check in rules.checks for node in check.expressions), *rules.derived], rules.derived)
    facts = {(node.label, node.type is FLAG) for node in nodes if node.op in ("field", "derived")}
    assert sorted(name for name, is_flag in facts if terms.is_clause(terms.term(rules.library, name)) != is_flag) == []


@pytest.mark.parametrize(
    ("require", "expected"),
    [
        ("20 >= amount_mw", "passed"),
        ("20 > amount_mw", "unchecked"),
        ("10 >= amount_mw", "unchecked"),
        ("10 > amount_mw", "failed"),
        ("amount_mw <= 9.9", "failed"),
        ("not amount_mw < 10", "passed"),
        ("amount_mw == 30", "unchecked"),
        ("host_load_mw >= amount_mw", "nothing"),
    ],
)
def test_bounds_settle_a_comparison_with_an_unknown_amount(require, expected, engine):
    rules = rules_of(BOUNDED.replace("REQUIRE", require))
    assert result(check(document(supply_bids=[bid()]), rules=rules, engine=engine)) == expected


def test_a_known_amount_is_compared_whatever_its_bounds(engine):
    facts = document(resources=[{"name": "GT", "physical_min_mw": 25}], supply_bids=[bid()])
    assert (
        result(check(facts, rules=rules_of(BOUNDED.replace("REQUIRE", "amount_mw <= 20")), engine=engine)) == "failed"
    )


@pytest.mark.parametrize(
    ("bounds", "said"),
    [
        ("{amount: {at_least: 1}}", "no rule derives amount; did you mean 'amount_mw'"),
        ("{amount_mw: {at_least: mode}}", "must be one number"),
        ("{amount_mw: {at_least: '1 if amount_mw > 2 else 3'}}", "its own bounds"),
    ],
)
def test_bad_bounds_are_named(bounds, said):
    with pytest.raises(RuleError, match=said):
        rules_of(re.sub("bounds: .*", f"bounds: {bounds}", BOUNDED).replace("REQUIRE", "true"))


@pytest.mark.parametrize(
    ("require", "expected"),
    [
        ("host_load_mw > 0", "nothing"),
        ("not host_load_mw > 0", "nothing"),
        ("host_load_mw > 0 and uol_n > 0", "passed"),
        ("host_load_mw > 0 or uol_n < 0", "nothing"),
        ("host_load_mw > 0 or (uol_n > 0 and uol_e < 0)", "nothing"),
        ("not (host_load_mw > 0 or uol_n < 0)", "passed"),
        ("not has(host_load_mw)", "passed"),
        ("not hosts", "nothing"),
        ("not small", "passed"),
        ("rising(opportunity_costs)", "nothing"),
        ("rising(curve.mw)", "passed"),
        ("all(opportunity_costs > 0)", "nothing"),
        ("not any(curve.mw < 0)", "passed"),
        ("host_load_mw > 0 if uol_n > 0 else true", "nothing"),
    ],
)
def test_a_rule_passes_only_if_it_has_something_to_look_at(require, expected, engine):
    flags = "- {id: d, cite: P, for: supply_bid, derive: {hosts: host_load_mw > 0, small: uol_n < 5 or hosts}}"
    rules = rules_of(f"{flags}\n- {{id: r, cite: P, for: supply_bid, title: T, require: '{require}'}}")
    assert result(check(document(supply_bids=[bid()]), rules=rules, engine=engine)) == expected


def test_lawful_hours_pass_the_obligation_and_rules_with_no_evidence_pass_nothing(engine):
    unit = {"name": "GT", "fuel": "gas", "icap_obligation_mw": 100}
    facts = document(resources=[unit], supply_bids=[bid(hours="0-22"), bid(hours=23, uol_n=90)])
    counts = {each.rule: (each.passed, each.failed) for each in check(facts, engine=engine).coverage}
    assert counts["normal-limit-below-obligation"] == (23, 1)
    assert counts["refused-by-nyiso"] == counts["beginning-level-outside-limits"] == (0, 0)
