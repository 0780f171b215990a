"""Rules beside the provisions that state them, and the scenarios that specify them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, partial
from itertools import takewhile
from operator import eq
from pathlib import Path

from bidcheck.catalogue.differences import changes_between
from bidcheck.catalogue.entries import RuleDescription
from bidcheck.language import RuleSet, load_rules, rule_set_of
from bidcheck.language.entries import Layer
from bidcheck.reports.conclusion import topic_of
from bidcheck.scenarios.features import Feature, Provision, Scenario
from bidcheck.scenarios.superseding import Specification


@dataclass
class Article:
    """One provision as it is reviewed. A rule that no feature file states has an article with no statement."""

    provision: Provision
    topic: str
    feature: Feature | None
    entries: list[RuleDescription]  # the rules that it is tagged with
    scenarios: list[Scenario] = field(default_factory=list)
    predates: list[str] = field(default_factory=list)  # what an overlay has changed since the statement was written
    number: str = ""

    @property
    def judging(self) -> list[RuleDescription]:
        """The versions of its rule that gives findings."""
        return [entry for entry in self.entries if entry.severity]

    @property
    def names(self) -> set[str]:
        """Every rule, parameter and table that it rests on."""
        return {*self.provision.rules, *(name for entry in self.entries for name in entry.rests_on)}

    @property
    def key_examples(self) -> list[Scenario]:
        return [scenario for scenario in self.scenarios if not scenario.is_boundary]

    @property
    def boundaries(self) -> list[Scenario]:
        return [scenario for scenario in self.scenarios if scenario.is_boundary]


def articles_of(rules: RuleSet, entries: list[RuleDescription], specification: Specification) -> list[Article]:
    by_id: defaultdict[str, list[RuleDescription]] = defaultdict(list)
    for entry in entries:
        by_id[entry.id].append(entry)
    changed_after = cache(partial(_changed_after, rules))

    def article(provision: Provision, topic: str, feature: Feature, layers_seen: int) -> Article:
        made = Article(provision, topic, feature, [entry for rule in provision.rules for entry in by_id[rule]])
        made.predates = sorted(changed_after(layers_seen) & made.names)
        return made

    own = {
        provision.rules[0]: article(provision, "own", feature, _layers_up_to(rules, feature))
        for feature in specification.own
        for provision in feature.provisions
        if provision.rules
    }
    articles = []
    for feature in sorted(specification.built_in, key=lambda each: not each.opens_topic):
        topic = topic_of(feature.file.replace("features/", "rules/", 1))
        for provision in feature.provisions:
            stated = own.pop(provision.rules[0], None) or article(provision, topic, feature, 0)
            scenarios = [each for each in provision.scenarios if each not in specification.superseded]
            if stated.entries or _names_a_value(rules, provision):
                articles.append(replace(stated, topic=topic, feature=feature, scenarios=scenarios))
    articles += own.values()
    articles += _unstated(by_id, articles, changed_after(0))
    _place(specification.own, articles)
    return articles


def _changed_after(rules: RuleSet, layers_seen: int) -> set[str]:
    """By the layers after the first few; with none seen, since the built-in rules."""
    if rules is load_rules() or layers_seen == len(rules.layers):
        return set()
    seen = rule_set_of(rules.layers[:layers_seen]) if layers_seen else load_rules()
    return {change.name for change in changes_between(seen, rules)}


def _layers_up_to(rules: RuleSet, feature: Feature) -> int:
    """How many the writer of a feature file had before them: up to the one whose files lie nearest to it."""
    folders = Path(feature.file).parent.parts

    def nearness(layer: Layer) -> int:
        return max(sum(takewhile(bool, map(eq, folders, Path(name).parts))) for name in layer)

    return max(enumerate(map(nearness, rules.layers), start=1), key=lambda each: each[::-1])[0]


def _names_a_value(rules: RuleSet, provision: Provision) -> bool:
    return not {*rules.library.parameters, *rules.library.tables}.isdisjoint(provision.rules)


def _unstated(by_id: dict[str, list[RuleDescription]], articles: list[Article], changed: set[str]) -> Iterator[Article]:
    stated = {rule for article in articles for rule in article.provision.rules}
    for rule, versions in by_id.items():
        if versions and rule not in stated and ((last := versions[-1]).severity or rule in changed):
            yield Article(
                Provision(last.summary, "", last.cite, (rule,), last.file, last.line, ()), last.topic, None, versions
            )


def _first_by_rule(articles: list[Article]) -> dict[str, Article]:
    return {rule: article for article in reversed(articles) for rule in article.provision.rules}


def _place(features: list[Feature], articles: list[Article]) -> None:
    """A desk's scenario goes under its own provision, or else with the first rule that it names."""
    by_rule = _first_by_rule(articles)
    by_scenario = {scenario: article for article in articles for scenario in article.provision.scenarios}
    for feature in features:
        rest = Article(Provision(feature.title, feature.description, "", (), feature.file, 1, ()), "own", feature, [])
        for scenario in feature.scenarios:
            named = (by_rule[rule] for rule in sorted(scenario.rules) if rule in by_rule)
            article = by_scenario.get(scenario) or next(named, rest)
            if scenario not in by_scenario and article.provision.statement and len(scenario.examples) > 1:
                scenario = replace(scenario, is_boundary=True)
            article.scenarios.append(scenario)
        articles += [rest] if rest.scenarios else []


def with_statements(rules: RuleSet, entries: list[RuleDescription], folders: Sequence[Path]) -> list[RuleDescription]:
    """Each on its rule's latest version. One that was written before an overlay changed the rule is left out."""
    articles = articles_of(rules, entries, Specification.of(folders))
    by_rule = _first_by_rule(articles)
    latest = {entry.id: entry for entry in sorted(entries, key=lambda entry: entry.first_day or "")}

    def stated(entry: RuleDescription) -> RuleDescription:
        if (
            (article := by_rule.get(entry.id)) is None
            or not article.provision.statement
            or entry is not latest[entry.id]
        ):
            return entry
        statement = None if article.predates else article.provision.statement
        return replace(entry, statement=statement, changed_since_statement=article.predates)

    return list(map(stated, entries))
