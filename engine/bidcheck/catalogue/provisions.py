"""Rules beside the provisions that state them, and the scenarios that specify them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from bidcheck.catalogue.differences import changes_between
from bidcheck.catalogue.entries import RuleDescription
from bidcheck.language import RuleSet, load_rules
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
    by_id = defaultdict(list)
    for entry in entries:
        by_id[entry.id].append(entry)
    changed = {change.name for change in changes_between(load_rules(), rules)} if rules is not load_rules() else set()
    own = [(feature, provision) for feature in specification.own for provision in feature.provisions if provision.rules]
    restated = {provision.rules[0]: provision for _, provision in own}
    articles = []
    for feature in sorted(specification.built_in, key=lambda each: not each.opens_topic):
        topic = topic_of(feature.file.replace("features/", "rules/", 1))
        for provision in feature.provisions:
            article = Article(restated.pop(provision.rules[0], provision), topic, feature, [])
            article.entries = [entry for rule in article.provision.rules for entry in by_id[rule]]
            article.scenarios = [each for each in provision.scenarios if each not in specification.superseded]
            article.predates = sorted(changed & article.names) if article.provision is provision else []
            if (
                article.entries
                or any(map(rules.library.tables.get, provision.rules))
                or _has_parameter(rules, provision)
            ):
                articles.append(article)
    for feature, provision in own:
        if restated.get(provision.rules[0]) is provision:
            articles.append(
                Article(provision, "own", feature, [each for rule in provision.rules for each in by_id[rule]])
            )
    articles += _unstated(by_id, articles, changed)
    _place(specification.own, articles)
    return articles


def _has_parameter(rules: RuleSet, provision: Provision) -> bool:
    return not rules.library.parameters.keys().isdisjoint(provision.rules)


def _unstated(by_id: dict[str, list[RuleDescription]], articles: list[Article], changed: set[str]) -> Iterator[Article]:
    stated = {rule for article in articles for rule in article.provision.rules}
    for rule, versions in by_id.items():
        if versions and rule not in stated and ((last := versions[-1]).severity or rule in changed):
            yield Article(
                Provision(last.summary, "", last.cite, (rule,), last.file, last.line, ()), last.topic, None, versions
            )


def _place(features: list[Feature], articles: list[Article]) -> None:
    """A desk's scenario goes under its own provision, or else with the first rule that it names."""
    by_rule = {rule: article for article in reversed(articles) for rule in article.provision.rules}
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
    """A statement that was written before an overlay changed its rule is left out, since it may now be wrong."""
    articles = articles_of(rules, entries, Specification.of(folders))
    statements = {
        rule: article.provision.statement
        for article in reversed(articles)
        for rule in article.provision.rules
        if not article.predates
    }
    return [replace(entry, statement=statements.get(entry.id) or None) for entry in entries]
