"""The built-in feature files are the document that market staff read, so each keeps to the shape in their README."""

import re

import pytest

from bidcheck import bundled
from bidcheck.language import load_rules
from bidcheck.language.ruleset import reachable
from bidcheck.scenarios.features import read_features
from bidcheck.scenarios.vocabulary import as_matched
from tests.hidden_values import hidden_values
from tools.format_features import formatted

MOST_WORDS = 75
GIVES_FINDING = "rejects|finds a breach|warns|gives a notice|may "
# A placeholder where a step's verb would stand: at its start, or straight after its subject.
VERB_PLACEHOLDER = re.compile(r'^\s*(Given|When|Then|And|But) (|"[^"]*" |the (rule "[^"]*"|bid|schedule|statement) )<')


@pytest.fixture(params=sorted(bundled.FEATURES.rglob("*.feature")), ids=lambda path: f"{path.parent.name}/{path.stem}")
def path(request):
    return request.param


@pytest.fixture
def feature(path):
    return read_features([path])[0]


def judging(provision):
    return [rule for rule in provision.rules if rule in load_rules().check_ids]


def test_every_scenario_stands_under_a_provision(feature):
    assert set(feature.scenarios) == {each for provision in feature.provisions for each in provision.scenarios}


def test_a_provision_has_its_rules_a_short_plain_statement_and_their_section(feature):
    library = load_rules().library
    for provision in feature.provisions:
        assert provision.rules, provision.title
        assert set(provision.rules) <= {*library.rules, *library.tables, *library.parameters}, provision.title
        assert len(judging(provision)) <= 1, provision.title
        assert 5 < len(provision.statement.split()) <= MOST_WORDS, provision.title
        assert not re.search(r"\w_\w|[<>=`]", re.sub(r"\b[A-Z_]+\b", "", provision.statement)), provision.title
        assert provision.section, provision.title
        for rule in judging(provision):
            assert provision.section == library.rules[rule][-1].entry.cite


def test_a_provision_has_two_or_three_key_examples_that_show_it_broken_and_kept(feature):
    for provision in feature.provisions:
        key = [scenario for scenario in provision.scenarios if not scenario.is_boundary]
        assert [len(scenario.examples) for scenario in key] in ([1, 1], [1, 1, 1]), provision.title
        steps = "\n".join(as_matched(step.text) for scenario in key for step in scenario.examples[0].steps)
        for rule in judging(provision):
            assert re.search(rf'the rule "{rule}" ({GIVES_FINDING})', steps), rule
            assert f'the rule "{rule}" passes' in steps, rule


def test_every_scenario_shows_the_values_that_its_rules_read(feature):
    examples = (example for scenario in feature.scenarios for example in scenario.examples)
    hidden = (found for example in examples for found in hidden_values(example, load_rules()))
    assert sorted({f"line {step.line}: {name} is {value}" for step, name, value in hidden}) == []


def test_no_placeholder_stands_for_a_verb_or_is_named_for_a_rule(path):
    text = path.read_text(encoding="utf-8")
    assert list(filter(VERB_PLACEHOLDER.match, text.splitlines())) == []
    columns = {re.sub(r"[\W_]+", "-", name.lower()) for name in re.findall(r"<([^<>]+)>", text)}
    assert columns & load_rules().library.rules.keys() == set()


def test_a_file_is_formatted(path):
    text = path.read_text(encoding="utf-8")
    assert formatted(text) == text


def test_every_rule_in_the_file_of_the_same_name_is_stated(path):
    """A definition that judging rules rest on is stated in their provisions."""
    rules = load_rules()
    reached = reachable((node for check in rules.checks for node in check.expressions), rules.derived)
    serving = {way.rule.entry.id for node in reached & rules.derived.keys() for way in rules.derived[node].derivations}
    file = f"rules/{path.relative_to(bundled.FEATURES).with_suffix('.yaml').as_posix()}"
    own = {name for name, versions in rules.library.rules.items() if versions[0].file == file}
    stated = {rule for each in read_features([bundled.FEATURES]) for one in each.provisions for rule in one.rules}
    assert own - serving - stated == set()


def test_every_judging_rule_is_stated_once():
    provisions = [provision for feature in read_features([bundled.FEATURES]) for provision in feature.provisions]
    assert sorted(rule for provision in provisions for rule in judging(provision)) == load_rules().check_ids
