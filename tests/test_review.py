"""What market staff read."""

import html
import re

import pytest

from bidcheck import InputError, bundled, diff_rules, load_rules, review_rules
from bidcheck.catalogue.entries import rule_entries
from tests.support import bid, document, rules_of

EARLIER_CLOSE = """
parameters:
  day_ahead_close: {values: [{from: 2027-07-20, value: "04:30"}], source: A filing <b>}
"""


def test_every_rule_names_its_fault_and_its_source_and_reads_without_code():
    for entry in rule_entries(load_rules()):
        assert entry.fault or not entry.severity, entry.id
        assert entry.sources or not entry.cite.split()[0].istitle() or entry.cite.startswith("Assumption"), entry.id
        assert [words for _, words in entry.english if re.search(r"_|==|[<>]|\w\(|\w\.[a-z]", words)] == [], entry.id


def test_a_condition_has_its_grouping_and_todays_values():
    rules = rules_of(
        """
        - id: a
          cite: Policy
          for: supply_bid
          title: T
          when: not (market == "DA" or resource.fast_start) and (uol_n > 5 or uol_e - 2 * min_gen_mw <= 0)
          require: submitted_at <= hour - gas_turbine_freeze
        """,
        built_in=True,
    )
    assert next(entry for entry in rule_entries(rules) if entry.id == "a").english[1:] == [
        (
            "When",
            "(the market is not Day-Ahead, and the unit is not a Fast-Start Resource), and "
            "(either UOLn is above 5, or UOLe minus (2 times the minimum generation MW) is at most 0)",
        ),
        (
            "Requires that",
            "the time of sending is no later than the start of the hour minus 135 minutes (gas turbine freeze)",
        ),
    ]


def test_a_copy_of_the_rules_changes_nothing():
    assert diff_rules(load_rules(), load_rules(bundled.RULES)).changes == []


def test_a_change_shows_before_and_after_its_date_its_effect_and_the_scenarios_that_it_breaks():
    changed = rules_of(EARLIER_CLOSE, built_in=True)
    bids = document(supply_bids=[bid(submitted_at="2027-07-19 04:45")])
    review = review_rules(changed, bids, against=load_rules(), topic="requests")
    (change,) = review.amendments
    assert (change.before, change.after) == (["05:00 from 2027-07-20"], ["04:30 from 2027-07-20"])
    assert "Day-Ahead bids close on the morning before the Dispatch Day" in change.bears_on
    assert review.failures
    page = review.to_html()
    assert all(
        words in html.unescape(page)
        for words in ("1 accepted to rejected", "On Dispatch Days from 2027-07-20", changed.digest, "Sign-off")
    )
    assert not any(markup in page for markup in ("<script", "<b>", "src=", "http:", "https:"))


def test_a_topic_has_its_scenarios_results():
    review = review_rules(topic="slips")
    assert (review.failures, "13 of 13 examples as stated" in review.to_html()) == ([], True)
    with pytest.raises(InputError, match="did you mean 'slips'"):
        review_rules(topic="slip")
