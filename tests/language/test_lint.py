import pytest

from bidcheck import RuleError
from tests.support import rules_of


def require(expression, rule_id="a", extra=""):
    return f"- id: {rule_id}\n  cite: Policy\n  for: supply_bid\n  require: {expression}\n  title: T\n{extra}"


def derive(name, expression):
    return f"- id: {name}\n  cite: Policy\n  for: supply_bid\n  derive:\n    {name}: {expression}\n"


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        (require("start_up_cst > 0"), 4, "did you mean 'start_up_cost'"),
        (require("resource.reserve_eligble"), 4, "did you mean 'resource.reserve_eligible'"),
        (require("risng(curve.mw)"), 4, "did you mean 'rising'"),
        (require('market == "DAM"'), 4, "did you mean 'DA'"),
        (require('uol_n > "high"'), 4, "type error"),
        (require("uol_n"), 4, "expected a condition"),
        (require("submitted_at < hour - 75"), 4, "type error"),
        (require("mode < mode"), 4, "has no order"),
        (require("curve.mw > 0"), 4, "is a list"),
        (require("day_ahead_bid"), 4, "is a related fact"),
        (require("uol_n = 5"), 4, "compare with =="),
        (require("__import__('os').system('true') == 0"), 4, "not part of the rule language"),
        (require("uol_n.__class__ == 0"), 4, "unknown name"),
        (require("uol_n > 1e999"), 4, "not a number"),
        (require("uol_n > " + "-" * 60 + "1"), 4, "nested over the limit"),
        (require("uol_n > " + "(" * 300 + "1" + ")" * 300), 4, "nested over the limit"),
        (require("uol_n > 0", extra="  message: The {uol_x}\n"), 6, "unknown name 'uol_x'"),
        (require("uol_n > 0", extra="  severty: warning\n"), 6, "did you mean 'severity'"),
        (require("uol_n > 0", extra="  title: Again\n"), 6, "duplicate key 'title'"),
        (require("uol_n > 0") + require("uol_e > 0"), 6, "duplicate id"),
        (require("uol_n > 0").replace("  cite: Policy\n", ""), 1, "citation"),
        (
            require("uol_n > 0", extra="  until: 2020-01-01\n") + require("uol_e > 0", extra="  from: 2020-01-01\n"),
            7,
            "overlapping",
        ),
        (
            "parameters:\n  p:\n    unit: MW\n    source: S\n    values:\n    - {value: 1}\n    - {value: 2, from: 2020-01-01}\n",
            7,
            "overlapping",
        ),
        ("parameters:\n  p: {value: 1}\n", 2, "needs a unit and a source"),
        ("parameters:\n  p: {value: soon, unit: minutes, source: S}\n", 2, "not a number"),
        ("tables:\n  t:\n    source: S\n    keys: [name]\n    rows:\n    - {nme: A}\n", 6, "did you mean 'name'"),
        (derive("p", "not q") + derive("q", "p"), 4, "cannot settle"),
        (derive("p", "q + 1") + derive("q", "p"), 5, "cannot settle"),
        (derive("p", "previous_hour.p" + " == false"), 4, "cannot settle"),
        (derive("uol_n", "5"), 5, "already names something else"),
        (require("not replaced"), 1, "cannot settle"),
        ("- !!python/object/apply:os.system [true]\n", 1, "not allowed"),
    ],
)
def test_a_fault_is_named_with_its_line(text, line, said):
    with pytest.raises(RuleError) as raised:
        rules_of(text)
    assert any(problem.line == line and said in str(problem) for problem in raised.value.problems), raised.value


def test_one_fault_does_not_hide_the_next():
    with pytest.raises(RuleError) as raised:
        rules_of(
            require("nothing > 0") + require("uol_n > mode", "b") + require("uol_n > 0", "c", "  severity: fatal\n")
        )
    assert [problem.line for problem in raised.value.problems] == [4, 9, 16]


def test_a_misspelt_override_is_not_taken_for_a_new_parameter():
    with pytest.raises(RuleError, match="did you mean 'real_time_lead'"):
        rules_of("parameters:\n  real_time_led: 60\n", built_in=True)
