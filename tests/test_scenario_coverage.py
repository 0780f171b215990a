import re

import pytest

from bidcheck import bundled
from bidcheck.language import load_rules
from bidcheck.scenarios.features import read_examples
from bidcheck.scenarios.running import failure_of

GIVES_FINDING = "rejects|finds a breach|warns|gives a notice|may "


@pytest.mark.parametrize("outcome", [GIVES_FINDING, "passes"])
def test_every_rule_has_a_scenario_with_the_outcome(outcome):
    steps = "\n".join(step.text for example in read_examples([bundled.FEATURES]) for step in example.steps)
    shown = set(re.findall(rf'^the rule "([^"]+)" (?:{outcome})', steps, re.M))
    assert {check.id for check in load_rules().checks} - shown == set()


@pytest.mark.parametrize(
    ("then", "said"),
    [
        ('Then the rule "curve-mw-not-rising" rejects', "expected 'rejects', found 'passes'"),
        ('Then the rule "curve-mw-not-risng" passes', "did you mean 'curve-mw-not-rising'"),
        ('Then the rule "non-firm-service" passes', "sends nothing of the kind"),
        ("Then 1 bid is rejected", "expected 1, found 0"),
        ("Then all is well", "none of the steps"),
        ("", "ends without a `Then`"),
    ],
)
def test_a_wrong_scenario_fails_and_says_why(tmp_path, then, said):
    feature = tmp_path / "own.feature"
    feature.write_text(f'Feature: F\n Scenario: S\n  When "A" sends a Day-Ahead bid for hour 1\n  {then}\n')
    (example,) = read_examples([feature])
    assert said in str(failure_of(example, load_rules()))
