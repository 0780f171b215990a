"""A user's rule files keep working over the rules of a later release."""

import json
import zipfile
from pathlib import Path

import pytest
import yaml

from bidcheck import RuleError, load_rules
from bidcheck.language import compile_rules
from bidcheck.language.entries import Entries
from bidcheck.scenarios.features import read_examples
from bidcheck.scenarios.running import failure_of
from tests.support import DESK, bid, check, document, failing, rules_of, run

RELEASES = sorted(Path(__file__).with_name("released").glob("*.zip"))  # each one's rules folder
LOGIC = {"kinds", "when", "derive", "first_day", "last_day"}
SOLD = {"name": "GT", "icap_obligation_mw": 100, "icap_share": 1, "operating_capacity_mw": 100}
OWN_AWARD = """
- {id: desk-award, cite: Desk policy, for: supply_bid, derive: {awarded_mw: uol_n / 2}}
- {id: desk-small, cite: Desk policy, title: Small, for: supply_bid, require: awarded_mw <= 10, message: "{awarded_mw}", severity: warning}
"""


@pytest.fixture(params=RELEASES, ids=lambda path: path.stem)
def release(request):
    with zipfile.ZipFile(request.param) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist() if name.endswith(".yaml")}


def over_todays(layer):
    return compile_rules([*load_rules().layers, layer])


def as_layer(rules):
    return {"mine.yaml": json.dumps([rule.written for rule in rules])}


def judges_the_example_desk(rules):
    inputs = (DESK / name for name in ("day-ahead-upload.txt", "real-time.yaml", "transactions.csv", "resources.yaml"))
    report = check(*inputs, rules=rules)
    return report.problems == [] and "curve-price-not-rising" in dict(failing(report))


def test_a_releases_whole_folder_lies_over_todays_rules(release):
    assert judges_the_example_desk(over_todays(release))


def test_each_of_a_releases_rules_lies_over_todays_by_itself(release):
    """A judging rule gives no other a fact, so those can be tried all at once."""
    old, today = Entries(release, True, []).rules, load_rules().library.rules

    def logic(versions):
        return [version.entry.model_dump(include=LOGIC) for version in versions]

    groups = {"judging": [version for versions in old.values() for version in versions if version.entry.require]}
    groups |= {name: each for name, each in old.items() if each[0].entry.derive and logic(each) != logic(today[name])}
    assert len(groups) > 5
    assert [name for name, rules in groups.items() if not judges_the_example_desk(over_todays(as_layer(rules)))] == []


def test_a_rule_replaces_only_the_facts_that_it_names(engine):
    overlay = "- {id: capacity-sold, cite: Desk policy, for: supply_bid, derive: {icap_sold_mw: 50}}"
    facts = document(resources=[SOLD | {"classes": "CLR"}], supply_bids=[bid(hours="0-22", uol_n=40, uol_e=49)])
    report = check(facts, rules=rules_of(overlay, built_in=True), engine=engine)
    said = {finding.rule: finding.message for finding in report.findings if finding.severity == "breach"}
    assert said == {  # still a CLR, whose UOLn is free; and an unbid hour still owes what was sold
        "emergency-limit-below-obligation": "UOLe of 49 MW is below the ICAP obligation of 50 MW.",
        "capacity-hour-not-bid": "No Day-Ahead bid stands for the hour, and the resource has sold 100 MW of capacity.",
    }


@pytest.mark.parametrize(
    ("dates", "rejected"), [("from: 2027-07-21", True), ("until: 2027-07-19", True), ("from: 2027-07-20", False)]
)
def test_a_dated_definition_leaves_the_built_in_one_on_other_days(dates, rejected):
    later = (
        f"""- {{id: market-close, cite: P, {dates}, for: supply_bid, derive: {{closes_at: 'at(day - 1, "10:00")'}}}}"""
    )
    report = check(document(supply_bids=[bid(submitted_at="2027-07-19 09:00")]), rules=rules_of(later, built_in=True))
    assert failing(report) == ([("day-ahead-bid-late", 14)] if rejected else [])


@pytest.mark.parametrize(
    ("overlay", "said"),
    [
        (
            "id: market-close, when: market == 'DA', derive: {closes_at: hour}",
            "gives closes_at only where market == 'DA'",
        ),
        (
            "id: prices-beyond-bounds, when: market == 'RT', derive: {priced_over_cap: 'false'}",
            "Elsewhere a flag is false",
        ),
        ("id: ours, title: T, when: resource.zone == 'J', require: 'true'", "so J is not N.Y.C."),
        ("id: wind-mode, title: T, from: 2091-01-01, require: 'true'", "nothing is checked under it before 2091-01-01"),
        ("id: wind-mode, title: T, until: 2027-06-30, require: 'true'", "under it from 2027-07-01 on"),
        ("id: day-ahead-bid-late, title: T, require: 'true'", "nothing is checked under it for transaction."),
        ("id: wind-mode, title: T, severity: warning, require: 'true'", "replaces the built-in rule, and fails no bid"),
        ("id: prices-beyond-bounds, derive: {priced_over_cap: max(curve.price) > 800}", "not read `bid_price_cap`"),
    ],
)
def test_a_report_says_what_an_overlay_switches_off_by_the_way(overlay, said):
    rules = rules_of(f"- {{cite: P, for: supply_bid, {overlay}}}", built_in=True)
    assert said in check(document(supply_bids=[bid()]), rules=rules).notes[0]


def test_a_definition_under_a_judging_rules_id_takes_no_check_away(engine):
    rules = rules_of(
        "- {id: emergency-limit-below-normal, cite: P, for: supply_bid, derive: {desk_high: uol_n > 500}}",
        built_in=True,
    )
    facts = document(supply_bids=[bid(uol_n=100, uol_e=90)])
    assert (
        failing(check(facts, rules=rules, engine=engine))
        == failing(check(facts))
        == [("emergency-limit-below-normal", 14)]
    )


def test_an_own_name_wins_in_own_rules_and_nowhere_else(engine):
    facts = document(
        supply_bids=[bid(), bid(market="RT", uol_n=70, expires_at=None, reserve_prices=None)],
        day_ahead_schedules=[{"resource": "GT", "day": "2027-07-20", "hours": 14, "energy_mw": 80}],
    )
    found = check(facts, rules=rules_of(OWN_AWARD, built_in=True), engine=engine).findings
    assert sorted(finding.message for finding in found if finding.rule == "desk-small") == ["35", "50"]
    assert ["under the 80 MW" in finding.message for finding in found if finding.rule == "limit-below-schedule"] == [
        True
    ]


@pytest.mark.parametrize(
    "own",
    [
        "rules: [{id: a, cite: P, for: supply_bid, derive: {refusal: 7}}, JUDGE]",  # a field's name
        "rules: [{id: a, cite: P, for: supply_bid, derive: {refusal: max_stops, max_stops: 7}}, JUDGE]",  # a parameter's
        "parameters: {refusal: {unit: MW, source: P, value: 7}}\nrules: [JUDGE]",
        "parameters: {priced_mw: {unit: MW, source: P, value: 7}}\n"
        "rules: [{id: a, cite: P, for: supply_bid, derive: {refusal: priced_mw}}, JUDGE]",
        "parameters: {tag_close: {unit: MW, source: P, value: 7}}\n"
        "rules: [{id: a, cite: P, for: supply_bid, derive: {refusal: tag_close}}, JUDGE]",
        "tables: {load_zones: {source: P, keys: [unit], columns: {mw: MW}, rows: [{unit: GT, mw: 7}]}}\n"
        "rules: [{id: a, cite: P, for: supply_bid, derive: {refusal: 'load_zones[subject].mw'}}, JUDGE]",
    ],
)
def test_any_kind_of_own_name_may_be_one_that_the_built_in_rules_have_taken(own):
    judge = "{id: b, cite: P, for: supply_bid, require: refusal < 7, message: 'got {refusal}'}"
    report = check(document(supply_bids=[bid()]), rules=rules_of(own.replace("JUDGE", judge), built_in=True))
    assert [(finding.rule, finding.message) for finding in report.findings] == [("b", "got 7")]


def test_a_flag_that_no_own_rule_reads_adds_to_the_built_in_one_and_one_that_is_read_does_not():
    exempting = "- {id: ours, cite: P, for: [supply_bid, supply_hour], derive: {exempt: 'subject == \"GT\"'}}\n"
    reading = "- {id: reads, cite: P, for: supply_bid, title: T, require: exempt}\n"
    facts = document(resources=[SOLD], supply_bids=[bid(hours="0-22")])
    added, own = (check(facts, rules=rules_of(text, built_in=True)) for text in (exempting, exempting + reading))
    assert (failing(added), "adds to the built-in exempt" in added.notes[0]) == ([], True)
    assert failing(own) == [("capacity-hour-not-bid", 23)]
    assert "`exempt` is also a built-in name" in own.notes[0]


def test_an_own_scenario_asks_about_the_own_fact(tmp_path):
    (tmp_path / "own.feature").write_text(
        'Feature: F\n Scenario: S\n  When "GT" sends a Day-Ahead bid for hour 1\n  Then "awarded MW" is 50 for "GT"\n'
    )
    assert failure_of(*read_examples([tmp_path]), rules_of(OWN_AWARD, built_in=True)) is None


def test_a_field_that_is_derived_and_never_read_is_an_error():
    with pytest.raises(RuleError, match="uol_n already names something else"):
        rules_of("- {id: a, cite: P, for: supply_bid, derive: {uol_n: 5}}", built_in=True)


def test_the_lint_says_what_an_overlay_keeps_and_hides_and_finds_a_misspelt_fact(tmp_path):
    partial = {"id": "capacity-sold", "cite": "P", "for": "supply_bid", "derive": {"icap_sold_mw": "5"}}
    (tmp_path / "own.yaml").write_text(yaml.safe_dump([*yaml.safe_load(OWN_AWARD), partial]))
    said = " ".join(run("rules", "lint", tmp_path).stdout.split())
    assert "`awarded_mw` is also a built-in name" in said
    assert "These stay as built in: ambient_unit, limited_resource" in said
    (tmp_path / "own.yaml").write_text("- {id: response-in-run, cite: Own 1, for: supply_bid, derive: {ramp_rat: 5}}\n")
    result = run("rules", "lint", tmp_path)
    assert (result.returncode, "the built-in `ramp_rate` stays" in " ".join(result.stderr.split())) == (2, True)


def test_the_lint_says_when_a_replacement_judges_fewer_bids(tmp_path):
    rule = "- {id: curve-too-many-steps, cite: P, title: T, for: supply_bid, when: market == 'RT', require: 'true'}"
    (tmp_path / "own.yaml").write_text(rule)
    assert "judges only where market == 'RT'" in " ".join(run("rules", "lint", tmp_path).stdout.split())


@pytest.mark.parametrize("dates", ["", ", from: 2091-01-01"])
def test_a_report_says_when_a_desks_own_parameter_is_the_tariffs_too(dates):
    own = (
        f"parameters: {{bid_price_cap: {{unit: $/MWh, source: Desk policy, value: 1500{dates}}}}}\n"
        "rules: [{id: ours, cite: P, for: supply_bid, title: T, require: max(curve.price) <= bid_price_cap}]"
    )
    (note,) = check(document(supply_bids=[bid()]), rules=rules_of(own, built_in=True)).notes
    assert "your value of 1500 holds for the built-in rules too" in note


def test_with_several_folders_a_report_names_each_own_name():
    other = "- {id: theirs, cite: P, for: supply_bid, title: T, require: awarded_mw >= 0}"
    rules = compile_rules([*load_rules().layers, {"desk.yaml": OWN_AWARD}, {"filing.yaml": other}])
    assert "`awarded_mw` is also a built-in name" in check(document(supply_bids=[bid()]), rules=rules).notes[0]
