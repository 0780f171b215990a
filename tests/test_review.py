"""What market staff read."""

import html
import json
import re

import pytest
from playwright.sync_api import sync_playwright

from bidcheck import InputError, bundled, diff_rules, load_rules, review_rules
from bidcheck.catalogue.entries import rule_entries
from bidcheck.scenarios.features import read_features
from bidcheck.scenarios.superseding import Specification
from tests.service.running import chromium_options
from tests.support import DESK, bid, document, rules_of, run, unavailable

EARLIER_CLOSE = """
parameters:
  day_ahead_close: {values: [{from: 2027-07-20, value: "04:30"}], source: A filing <b>}
"""


FILING = """
parameters:
  bid_price_floor: {values: [{from: 2091-01-01, value: -10}], source: A filing}
  max_start_up_bid: {unit: $, source: A filing, values: [{from: 2091-01-01, value: 1000}]}
rules:
  - {id: too-dear, title: Cheap starts, cite: A filing, from: 2091-01-01, for: supply_bid, require: start_up_cost <= max_start_up_bid}
"""


def words_of(review):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", review.to_html())).split())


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
    assert (change.before, change.after) == (["05:00 (for days from 2027-07-20)"], ["04:30 (for days from 2027-07-20)"])
    assert "Day-Ahead bids close on the morning before the Dispatch Day" in change.bears_on
    assert review.failures
    page = review.to_html()
    assert all(
        words in html.unescape(page)
        for words in ("1 accepted to rejected", "On Dispatch Days from 2027-07-20", changed.digest, "Sign-off")
    )
    assert not any(markup in page for markup in ("<script", "<b>", "src=", "http:", "https:"))


def test_a_topic_has_contents_statements_examples_and_what_to_decide():
    review = review_rules(topic="capacity")
    page = words_of(review)
    assert review.failures == []
    for words in (
        "Contents",
        "A capacity supplier bids every hour of the Day-Ahead Market",
        "Then the bid is in breach of this rule.",
        "ELR minimum hours 4 hours",
        "Sign-off: Capacity obligations",
        "Beyond its first and last points, an ambient curve is held level.",
        "Wind, solar and landfill gas may be exempt",
        "marked as a draft for discussion",
    ):
        assert words in page
    assert ("Requires that" in page, "Examples:" in page) == (False, False)
    with pytest.raises(InputError, match="did you mean 'slips'"):
        review_rules(topic="slip")


def test_the_appendix_has_the_conditions_and_the_boundary_tables():
    page = words_of(review_rules(topic="slips", appendix=True))
    assert ("Requires that" in page, "Examples:" in page) == (True, True)


@pytest.mark.parametrize(("topic", "most"), [("capacity", 15), pytest.param(None, 100, marks=pytest.mark.slow)])
def test_the_review_prints_to_few_pages(topic, most, tmp_path):
    if not chromium_options():
        unavailable("Chromium is not on the PATH; set BIDCHECK_CHROMIUM")
    review_rules(topic=topic).write(tmp_path / "review.html")
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(**chromium_options()).new_page()
        page.goto((tmp_path / "review.html").as_uri())
        assert 5 < len(re.findall(rb"/Type /Page\b", page.pdf(format="Letter"))) <= most


@pytest.fixture
def filing(tmp_path):
    (tmp_path / "change.yaml").write_text(FILING)
    return tmp_path


def test_a_failing_example_that_may_predate_the_change_is_told_so(filing):
    (filing / "own.feature").write_text(
        'Feature: F\n Scenario: S\n  When "GT" sends a Day-Ahead bid for hour 1\n  Then "UOLn" is 1 for "GT"\n'
    )
    result = run("rules", "test", "--rules", filing, filing / "own.feature")
    assert (result.returncode, "before your change of 2091-01-01" in " ".join(result.stderr.split())) == (1, True)


def test_the_review_says_what_a_change_switches_off_and_that_it_shows_the_last_stage(tmp_path):
    rule = "- {id: wind-mode, title: T, cite: A filing, from: 2091-01-01, for: supply_bid, require: 'true'}"
    floor = "{bid_price_floor: {value: -10, from: 2090-03-01, until: 2090-08-31}}"
    (tmp_path / "change.yaml").write_text(f"parameters: {floor}\nrules:\n{rule}")
    page = words_of(review_rules(load_rules(tmp_path), against=load_rules()))
    assert "nothing is checked under it before 2091-01-01" in page
    assert "The change comes in stages, on 2090-03-01, 2091-01-01." in page


def test_a_future_change_is_worded_as_of_its_day_and_tried_as_if_it_were_in_force(filing):
    bids = document(supply_bids=[bid(hours="0-4"), bid(day="2091-01-02", expires_at=None)])
    review = review_rules(load_rules(filing), bids, against=load_rules(), features=[filing])
    assert review.difference.transitions == {"accepted to rejected": 1}
    assert review.difference.as_if_in_force[0].transitions == {"accepted to rejected": 6}
    page = words_of(review)
    for words in (
        "at most $1000 (maximum start-up bid)",
        "bid price floor -$10/MWh",
        "5 of the bids given are for a day before",
    ):
        assert words in page
    assert "Written before the change to bid price floor" in page
    (broken,) = (failure.cause for failure in review.failures if "bids the floor" in failure.cause)
    assert broken.startswith("As if the rules of 2091-01-01 were in force on its day")
    assert "It was run as if the rules of 2091-01-01 were in force on its day" in page
    assert json.loads(json.dumps(review.difference.to_dict()))["as_if_in_force"][0]["effective_day"] == "2091-01-01"


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        (
            "tables: {prohibited_paths: {rows: [{path: 9, enters: PJM, noticed: 2090-01-01, from: 2091-01-01}]}}",
            "prohibited-path",
        ),
        (
            "tables: {prohibited_paths: {rows: [{path: 9, enters: PJM, noticed: 2090-12-31, from: 2091-01-01}]}}",
            "prohibited-path",
        ),
        ("""- {id: a, cite: P, for: transaction, title: T, when: 'tariff_day > "2091-01-01"', require: mw < 0}""", "a"),
        ("""- {id: a, cite: P, for: transaction, title: T, when: 'day >= "2091-01-01"', require: mw < 0}""", "a"),
        (
            "parameters: {start: {unit: date, source: P, value: 2091-01-01}}\n"
            "rules: [{id: a, cite: P, for: transaction, title: T, when: day >= start, require: mw < 0}]",
            "a",
        ),
        (
            "- {id: a, cite: P, for: transaction, title: T, from: 2091-01-01, until: 2091-01-31, require: mw < 0}\n"
            "- {id: b, cite: P, for: transaction, title: T, from: 2092-01-01, require: mw > 0}",
            "a",
        ),
    ],
)
def test_every_part_of_a_change_that_is_still_to_come_is_tried(change, rule):
    difference = diff_rules(load_rules(), rules_of(change, built_in=True), DESK / "transactions.csv")
    assert difference.transitions == {}
    assert any(trial.findings_gained[rule] for trial in difference.as_if_in_force)


def test_a_statement_is_left_out_once_a_later_overlay_changes_its_values(tmp_path):
    for name, cap in (("first", 1500), ("second", 700)):
        (tmp_path / name).mkdir()
        (tmp_path / name / "cap.yaml").write_text(f"parameters: {{bid_price_cap: {cap}}}")
    (tmp_path / "first" / "cap.feature").write_text(
        "Feature: F\n @price-above-cap\n Rule: R\n  No step is above $1,500.\n"
    )
    first, both = (("--rules", tmp_path / "first", *more) for more in ((), ("--rules", tmp_path / "second")))
    assert run("rules", "show", "price-above-cap", *first).stdout.count("No step is above $1,500.") == 1
    shown = run("rules", "show", "price-above-cap", *both).stdout
    assert ("$1,500" in shown, "your rules change bid_price_cap" in shown) == (False, True)


def test_a_dated_rule_that_ends_the_old_one_on_earlier_days_says_so():
    rule = "- {id: wind-mode, cite: P, from: 2091-01-01, for: supply_bid, title: T, require: 'true'}"
    (change,) = review_rules(rules_of(rule, built_in=True), against=load_rules()).amendments
    assert "Before 2091-01-01 the rule would no longer apply at all" in change.takes_effect


def test_own_scenarios_supersede_by_name_or_as_a_copy_of_a_whole_file(tmp_path):
    def superseded():
        return {(scenario.file, scenario.name) for scenario in Specification.of([tmp_path]).superseded}

    (loads,) = read_features([bundled.FEATURES / "loads.feature"])
    first = loads.scenarios[0].name
    own = 'Feature: Ours\n Scenario: {}\n  When "A" sends a Day-Ahead bid\n  Then nothing is rejected\n'
    (tmp_path / "loads.feature").write_text(own.format("Something else"))
    assert superseded() == set()
    (tmp_path / "other.feature").write_text(own.format(first))
    assert superseded() == {("features/loads.feature", first)}
    (tmp_path / "loads.feature").write_text(own.format("Something else").replace("Ours", loads.title))
    assert superseded() == {("features/loads.feature", scenario.name) for scenario in loads.scenarios}
