"""The examples of docs/rules.md, taken out of the page and followed as a reader would."""

import json
import re
import shlex
import shutil
import subprocess
import sys

import pytest

from bidcheck import bundled
from bidcheck.language import load_rules
from bidcheck.language.functions import FUNCTIONS
from bidcheck.scenarios.features import read_examples
from bidcheck.scenarios.running import failure_of
from tests.support import ROOT, bid

PAGE = (ROOT / "docs" / "rules.md").read_text(encoding="utf-8")
DESK_SCENARIO = """\
Feature: The desk's ceiling
  Scenario Outline: The ceiling is the fuel's cost and the day's markup
    Given "GT" is registered with:
      | fuel | <fuel> |
    When "<unit>" sends a Day-Ahead bid for hour 23 on <day> with:
      | curve | <curve> |
    Then the rule "above-desk-ceiling" <outcome>

    Examples:
      | unit  | fuel     | day        | curve       | outcome      |
      | GT    | gas      | 2027-12-31 | 100 @ 80    | passes       |
      | GT    | gas      | 2027-12-31 | 100 @ 80.01 | warns        |
      | GT    | gas      | 2028-01-01 | 100 @ 70.01 | warns        |
      | GT    | KEROSENE | 2028-01-01 | 100 @ 161   | warns        |
      | GT    | hydro    | 2028-01-01 | 100 @ 999   | passes       |
      | GT    | gas      | 2028-01-01 | empty       | passes       |
      | OTHER | gas      | 2028-01-01 | 100 @ 10    | is unchecked |
"""


def example(heading, language):
    section = PAGE.partition(f"\n## {heading}\n")[2].partition("\n## ")[0]
    (found,) = re.findall(rf"^```{language}\n(.*?)^```", section, re.M | re.S)
    return found


def failures(feature, rules):
    return [str(failure) for each in read_examples([feature]) if (failure := failure_of(each, rules))]


def edit(path, change):
    before = path.read_text(encoding="utf-8")
    after = change(before)
    assert after != before
    path.write_text(after, encoding="utf-8")


@pytest.fixture
def checkout(tmp_path):
    shutil.copytree(bundled.RULES, tmp_path / "rules")
    shutil.copytree(bundled.FEATURES, tmp_path / "features")
    return tmp_path


@pytest.fixture
def desk(tmp_path):
    (tmp_path / "my-rules").mkdir()
    (tmp_path / "my-rules" / "desk.yaml").write_text(example("A rule file", "yaml"))
    (tmp_path / "my.feature").write_text(DESK_SCENARIO)
    return tmp_path


def test_every_function_is_on_the_page_and_no_other():
    table = PAGE.partition("| Functions |")[2].partition("\n\n")[0]
    assert set(re.findall(r"`(\w+)\(", table)) == set(FUNCTIONS)


def test_the_overlay_commands_work_on_the_rule_file(desk):
    bids = {
        "resources": [{"name": "GT", "fuel": "gas"}],
        "supply_bids": [bid(curve=[[100, 81]], submitted_at="2027-07-19 04:00")],
    }
    (desk / "bids.yaml").write_text(json.dumps(bids))
    said = ["No faults", "7 passed, 0 failed", "above-desk-ceiling", "Bid at most $80"]
    for line, words in zip(example("Overlays", "text").splitlines(), said, strict=True):
        command = shlex.split(line.partition("   ")[0])
        done = subprocess.run([sys.executable, "-m", *command], cwd=desk, capture_output=True, text=True, timeout=120)
        assert (done.returncode, words in done.stdout) == (0, True), f"{line}\n{done.stdout}{done.stderr}"


def test_a_later_overlay_replaces_a_rule_and_comes_first_in_parameters_and_tables(desk):
    (desk / "later.yaml").write_text(
        "parameters: {desk_markup: {from: 2028-01-01, value: 41}}\n"
        "tables: {fuel_costs: {rows: [{fuel: gas, cost: 29, from: 2028-01-01}]}}\n"
        "rules: [{id: mode-changed, cite: Desk policy 3, for: supply_bid, require: 'true', title: Off}]\n"
    )
    rules = load_rules(desk / "my-rules", desk / "later.yaml")
    assert [version.entry.title for version in rules.library.rules["mode-changed"]] == ["Off"]
    edit(desk / "my.feature", lambda text: text.replace("100 @ 161   | warns ", "100 @ 161   | passes"))
    assert failures(desk / "my.feature", rules) == []


def test_a_changed_threshold_fails_its_scenario_until_the_examples_change_too(checkout):
    heading, feature = "Changing a threshold", checkout / "features" / "real_time" / "services.feature"
    line, examples = example(heading, "yaml"), example(heading, "gherkin")
    edit(checkout / "rules" / "parameters.yaml", lambda text: re.sub(r"  demand_side_price_floor:.*\n", line, text))
    rules = load_rules(checkout / "rules", built_in=False)
    assert any("expected 'pass', found 'rejection'" in failure for failure in failures(feature, rules))
    edit(feature, lambda text: re.sub(r"      Examples:\n.*\| price floor \|\n(.+\n)+", examples, text))
    assert failures(feature, rules) == []


def test_a_ninth_path_takes_one_row_and_one_scenario(checkout):
    heading, feature = "Adding a prohibited path", checkout / "features" / "tables" / "prohibited_paths.feature"
    edit(feature, lambda text: f"{text}\n{example(heading, 'gherkin')}")
    (failure,) = failures(feature, load_rules())
    assert "expected 'rejects', found 'passes'" in failure
    edit(checkout / "rules" / "tables" / "prohibited_paths.yaml", lambda text: text + example(heading, "yaml"))
    assert failures(feature, load_rules(checkout / "rules", built_in=False)) == []
