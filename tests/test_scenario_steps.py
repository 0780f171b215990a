import pytest

from bidcheck.language import load_rules
from bidcheck.scenarios.features import read_examples
from bidcheck.scenarios.running import failure_of


@pytest.mark.parametrize(
    ("then", "said"),
    [
        ('Then the rule "curve-mw-not-rising" rejects', "expected 'rejects', found 'passes'"),
        ('Then the rule "curve-mw-not-risng" passes', "did you mean 'curve-mw-not-rising'"),
        ('Then the rule "non-firm-service" passes', "sends nothing of the kind"),
        ('Then the result under "fuel-price-out-of-range" is pass', "expected 'pass', found 'not applicable'"),
        ('Then the result under "expiration-after-hour" is pass', "expected 'pass', found 'nothing to check'"),
        ("Then 1 bid is rejected", "expected 1, found 0"),
        ("Then all is well", "none of the steps"),
        ('Then rule "curve-mw-not-rising" reject', 'did you mean: the rule "curve-mw-not-rising" rejects'),
        ("", "ends without a `Then`"),
    ],
)
def test_a_wrong_scenario_fails_and_says_why(tmp_path, then, said):
    feature = tmp_path / "own.feature"
    feature.write_text(f'Feature: F\n Scenario: S\n  When "A" sends a Day-Ahead bid for hour 1\n  {then}\n')
    (example,) = read_examples([feature])
    assert said in str(failure_of(example, load_rules()))


def test_steps_take_the_tariffs_terms_ordinary_dates_and_sentences(tmp_path):
    (tmp_path / "own.feature").write_text("""Feature: F
      Scenario: S
        Given the Dispatch Day is July 21, 2027
        And "A" has sent a Day-Ahead bid for hour 1 on 21 July 2027 with:
          | Start-Up Bid | $1,000 |
        And "A" has a Day-Ahead schedule for hour 1 with:
          | energy MW | 45 |
        When "A" sends a Real-Time bid for hour 1 on 07/21/2027 with:
          | Start-Up Bid           | $1,001   |
          | Incremental Energy Bid | 100 @ 50 |
        Then the bid is rejected under "start-up-bid-raised"
        And the bid satisfies "min-gen-cost-raised" for hour 1
        And the rule "start-up-bid-raised" rejects the bid
    """)
    (example,) = read_examples([tmp_path])
    assert (failure_of(example, load_rules()), len(example.rules)) == (None, 2)
