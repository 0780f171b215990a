"""Whatever a rule file holds, it compiles or is refused with its place; and what compiles can be run."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bidcheck import RuleError, to_dict
from bidcheck.language.functions import FUNCTIONS
from tests.fuzzing import EXAMPLES_FACTOR, damaged
from tests.support import bid, check, document, rules_of

FILE = """\
parameters:
  cap: {unit: MW, source: Policy, values: [{value: 90, until: 2027-12-31}, {value: 80, from: 2028-01-01}]}
  close: {unit: time of day, source: Policy, value: "04:50"}
tables:
  units:
    source: Policy
    keys: [name]
    columns: {size: MW, since: date}
    rows: [{name: [GT, CT], size: 5, since: 2027-01-01, from: 2020-01-01}]
rules:
  - &large {id: large, cite: Policy, for: supply_bid, derive: {large: uol_n > cap}}
  - id: too-large
    cite: Policy
    for: [supply_bid]
    when: [subject in units]
    require: not large or submitted_at > at(day, close)
    message: "{uol_n} is over {units[subject].size}"
"""
FACTS = document(supply_bids=[bid(), bid(market="RT", uol_n=None, curve=None)], resources=[{"name": "GT"}])
NUMBERS = ["uol_n", "cap", "0", "1.5", "999999999", "0.000001", "fuel_price", "resource.physical_min_mw"]
NUMBERS += ["units[subject].size", "day_ahead_bid.uol_n", "unknown('x')"]
OTHERS = ["curve.mw", "curve.price", "day_ahead_bid.curve.mw", "resource.classes", "day", "hour", "close", "mode"]
OTHERS += ["large", "true", "'DA'", "'2027-07-20'", "'99:00'", "units", "resource", "replaced", "1e999", "[]", "None"]
OPERATORS = ["+", "-", "*", "/", "<", "==", "and", "or", "in", "not in", "**", "is", ","]


def filled(forms, *parts):
    return st.builds(str.format, st.sampled_from(forms), *parts)


def any_syntax(inner):
    calls = st.builds("{}({})".format, st.sampled_from(list(FUNCTIONS)), st.lists(inner, max_size=4).map(", ".join))
    forms = [*(f"({{}} {op} {{}})" for op in OPERATORS), "(not {})", "-{}", "({} if {} else {})", "{}[{}]", "{}.size"]
    return calls | filled([*forms, "({} < {} < {})", "[{}, {}]"], inner, inner, inner)


def well_typed(inner):
    forms = [f"({{}} {op} {{}})" for op in "+-*/"] + ["abs({})", "max({}, {}, curve.mw)", "sum({}, {})", "count({})"]
    forms += ["first_given({}, {})", "if_unknown({}, {})", "day_total({})", "running_total({})", "month(day + {})"]
    forms += ["(date(hour + minutes({})) - day)", "((at(day - {}, close) - hour) / minutes({}))"]
    forms += ["interpolate(curve.mw, curve.price, {})", "({} if multiple_of({}, {}) else 0)"]
    return filled([*forms, "({} if any(curve.mw > {}) else {})"], inner, inner, inner)


def with_rule(expression):
    quoted = expression.replace("'", "''")
    return FILE + f"  - id: fuzzed\n    cite: Policy\n    for: supply_bid\n    title: T\n    require: '{quoted}'\n"


def assert_refused_or_runs(text):
    try:
        rules = rules_of(text)
    except RuleError as error:
        assert error.problems
        assert all(problem.file == "own.yaml" and problem.cause for problem in error.problems)
    else:
        assert to_dict(check(FACTS, rules=rules))["summary"]["bids"] == 2


@settings(max_examples=150 * EXAMPLES_FACTOR)
@given(st.recursive(st.sampled_from(NUMBERS + OTHERS), any_syntax, max_leaves=6), st.sampled_from(["{}", "has({})"]))
def test_any_expression_is_refused_or_runs(expression, form):
    assert_refused_or_runs(with_rule(form.format(expression)))


@settings(max_examples=50 * EXAMPLES_FACTOR)
@given(st.recursive(st.sampled_from(NUMBERS[:-1]), well_typed, max_leaves=8))
def test_any_arithmetic_runs_and_can_be_worded(expression):
    rules = rules_of(with_rule("false") + f'    message: "{{{expression}}} {{day + {expression}}}"\n')
    assert [finding["rule"] for finding in to_dict(check(FACTS, rules=rules))["findings"]].count("fuzzed") >= 1


@settings(max_examples=100 * EXAMPLES_FACTOR)
@given(st.text(max_size=30) | damaged("any(curve.price > 1.5) and market in ['DA'] or -uol_n / 2 == cap"))
def test_any_text_as_an_expression_is_refused_or_runs(expression):
    assert_refused_or_runs(with_rule(expression))


@settings(max_examples=150 * EXAMPLES_FACTOR)
@given(damaged(FILE))
def test_a_damaged_rule_file_is_refused_or_runs(text):
    assert_refused_or_runs(text)


@pytest.mark.parametrize("form", ["has({})", "true == ({}) == true", "({}) in [true, false]"])
def test_nesting_does_not_double_the_work_at_each_level(form):
    expression = "uol_n > 0"
    for _ in range(35):
        expression = form.format(expression)
    report = check(FACTS, rules=rules_of(with_rule(f"not ({expression})")))
    assert "fuzzed" in [finding["rule"] for finding in to_dict(report)["findings"]]


@pytest.mark.parametrize("step", [1, -1])
def test_deep_expressions_built_on_each_other_are_refused_or_run(step):
    chain = [
        f"  - {{id: d{(n * step) % 100:02}, cite: P, for: supply_bid, derive: {{d{n}: {'-' * 30}{f'd{n + 1}' if n < 38 else 1}}}}}\n"
        for n in range(1, 39)
    ]
    assert_refused_or_runs(with_rule("d1 < 0") + "".join(chain))
