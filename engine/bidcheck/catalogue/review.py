"""The document that market staff sign: each provision as it is written, with its examples and their results."""

import os
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from functools import cached_property
from pathlib import Path

from bidcheck.catalogue.amendments import Amendment, amendment_of
from bidcheck.catalogue.decisions import Decision, decisions_on
from bidcheck.catalogue.differences import Difference, diff_rules
from bidcheck.catalogue.effective_days import effective_days
from bidcheck.catalogue.english import value_on
from bidcheck.catalogue.entries import RuleDescription, dates_text, rule_entries
from bidcheck.catalogue.provisions import Article, articles_of
from bidcheck.catalogue.telling import told
from bidcheck.checking import Progress
from bidcheck.errors import InputError, Problem, quoted, suggestion
from bidcheck.facts import calendar
from bidcheck.files.sources import Inputs, listed
from bidcheck.language import RuleSet, compile_rules, load_rules
from bidcheck.language.advice import notes_for_reports
from bidcheck.language.terms import spelt_out
from bidcheck.readers.choices import Names
from bidcheck.reports import pages
from bidcheck.reports.conclusion import topic_title
from bidcheck.reports.formats import replacing
from bidcheck.scenarios.features import Example, Scenario
from bidcheck.scenarios.running import failure_of, months_named
from bidcheck.scenarios.superseding import Specification
from bidcheck.scenarios.world import USUAL_DAY

# As a day's work meets them. Any other topic follows, by its name.
_ORDER = ("own", "deadlines", "supply", "real_time", "resources", "capacity", "loads", "transactions", "requests")


@dataclass
class Trial:
    scenario: Scenario
    examples: int = 0
    failures: list[Problem] = field(default_factory=list)
    is_as_if_in_force: bool = False  # some example ran under the rules of a later day than its own


@dataclass(frozen=True)
class Chapter:
    """One topic, which is signed by itself."""

    number: int
    title: str
    articles: list[Article]
    decisions: list[Decision]


@dataclass(frozen=True)
class Review:
    rules: RuleSet
    scope: str
    entries: list[RuleDescription]
    definitions: list[RuleDescription]  # that they rest on
    trials: dict[str, list[Trial]]  # by rule
    difference: Difference | None
    amendments: list[Amendment]
    chapters: list[Chapter] = field(default_factory=list)
    day: date = field(default_factory=date.today)  # whose values are shown
    superseded: list[Scenario] = field(default_factory=list)  # built-in scenarios that a desk's own have replaced
    appendix: bool = False
    stages: list[date] = field(default_factory=list)  # the days on which parts of the change take effect

    @property
    def all_trials(self) -> list[Trial]:
        return list(self.trial_of.values())

    @property
    def failures(self) -> list[Problem]:
        return self.failures_among(self.trial_of)

    @property
    def notes(self) -> list[str]:
        """What the change does by the way."""
        return [note.replace("`", "") for note in notes_for_reports(self.rules)]

    @cached_property
    def trial_of(self) -> dict[Scenario, Trial]:
        return {trial.scenario: trial for trials in self.trials.values() for trial in trials}

    def failures_among(self, scenarios: Iterable[Scenario]) -> list[Problem]:
        return [failure for scenario in scenarios for failure in self.trial_of[scenario].failures]

    def to_html(self) -> str:
        articles = [article for chapter in self.chapters for article in chapter.articles]
        return pages.render(
            "review.html",
            review=self,
            library=self.rules.library.as_seen(True),
            now=datetime.now(calendar.NEW_YORK),
            articles=articles,
            trial_of=self.trial_of,
            rule_names={rule: f"rule {each.number}" for each in articles for rule in each.provision.rules},
            titles={check.id: check.fault for check in self.rules.checks},
            told=told,
            value_on=value_on,
            spelt_out=spelt_out,
            dates_text=dates_text,
        ).decode()

    def write(self, path: str | os.PathLike[str]) -> None:
        with replacing(Path(path)) as out:
            out.write(self.to_html().encode())


def review_rules(
    rules: RuleSet | None = None,
    inputs: Inputs = (),
    *,
    against: RuleSet | None = None,
    topic: str | None = None,
    context: Inputs = (),
    features: Sequence[Path] = (),
    progress: Progress | None = None,
    columns: Inputs | None = None,
    skip_sheets: Names = (),
    round: bool = False,
    appendix: bool = False,
) -> Review:
    """All of some rules, one topic of them, or, `against` older rules, what has changed and its effect on some bids.

    The `appendix` has each rule's conditions, generated from its YAML, and the boundary tables.
    """
    rules = rules or load_rules()
    if against is None and listed(inputs):
        raise InputError(Problem("", None, "bids show the effect of a change, so give the change too, with --rules"))
    day, difference, amendments, scope = datetime.now(calendar.NEW_YORK).date(), None, [], "All rules"
    if against is not None:
        difference = diff_rules(
            against, rules, inputs, context=context, columns=columns, skip_sheets=skip_sheets, round=round
        )
        scope = "A change to the rules"
        day = max(day, difference.effective_day or day)
    everything, specification = rule_entries(rules, day), Specification.of(features)
    articles = all_articles = articles_of(rules, everything, specification)
    if against is not None and difference is not None:
        entries = (rule_entries(against), rule_entries(rules))  # each as of its own first day
        amendments = [amendment_of(change, (against, rules), entries) for change in difference.changes]
        articles = _affected(articles, {change.name for change in difference.changes}, specification)
    if topic is not None:
        name = _topic_named(topic, {article.topic for article in all_articles})
        articles = [article for article in articles if article.topic == name]
        scope = f"{scope}: {topic_title(name)}".removeprefix("All rules: ")
    stated = {rule for article in articles for rule in article.provision.rules}
    needed = {name for article in articles for name in article.names} - stated
    scenarios = [scenario for article in articles for scenario in article.scenarios]
    if against is not None:  # a change can break any scenario that names one of its rules
        scenarios += [each for each in specification.scenarios if each.rules & stated]
    runner = _Runner(rules, difference.effective_day if difference else None)
    return Review(
        rules,
        scope,
        [entry for entry in everything if entry.id in stated],
        [entry for entry in everything if entry.id in needed],
        _trials(runner, articles, list(dict.fromkeys(scenarios)), progress or (lambda _: None)),
        difference,
        amendments,
        _chapters(rules, articles, everything),
        day,
        sorted(specification.superseded, key=lambda scenario: (scenario.file, scenario.line)),
        appendix,
        effective_days(against, rules) if against else [],
    )


def _affected(articles: list[Article], changed: set[str], specification: Specification) -> list[Article]:
    own = {scenario for feature in specification.own for scenario in feature.scenarios}
    return [article for article in articles if article.names & changed or own.intersection(article.scenarios)]


def _topic_named(topic: str, topics: set[str]) -> str:
    if (name := topic.lower().replace("-", "_").replace(" ", "_")) not in topics:
        cause = f"no topic {quoted(topic)}{suggestion(name, topics)}. The topics are {', '.join(sorted(topics))}"
        raise InputError(Problem("", None, cause))
    return name


def _chapters(rules: RuleSet, articles: list[Article], entries: list[RuleDescription]) -> list[Chapter]:
    topics = {article.topic for article in articles}
    chapters = []
    for number, topic in enumerate(
        [*(each for each in _ORDER if each in topics), *sorted(topics - {*_ORDER})], start=1
    ):
        own = [article for article in articles if article.topic == topic]
        for position, article in enumerate(own, start=1):
            article.number = f"{number}.{position}"
        chapters.append(
            Chapter(number, topic_title(topic), own, decisions_on(own, entries, rules.library.as_seen(True)))
        )
    return chapters


class _Runner:
    """Most examples are set on one usual day. So that they meet a change that comes later, its rules govern them."""

    def __init__(self, rules: RuleSet, day: date | None) -> None:
        self._rules, self._day = rules, day
        self._as_of_day = compile_rules(rules.layers, as_of=day) if day and day > USUAL_DAY else None

    def rules_in_advance(self, example: Example) -> RuleSet | None:
        months = months_named(example)
        is_usual = months <= {f"{USUAL_DAY:%Y-%m}"} if example.is_built_in else not months
        return self._as_of_day if is_usual else None

    def failure_of(self, example: Example) -> Problem | None:
        in_advance = self.rules_in_advance(example)
        failure = failure_of(example, in_advance or self._rules)
        if failure and in_advance:
            return replace(failure, cause=f"As if the rules of {self._day} were in force on its day: {failure.cause}")
        return failure


def _trials(
    runner: _Runner, articles: list[Article], scenarios: list[Scenario], progress: Progress
) -> dict[str, list[Trial]]:
    under = {scenario: article.provision.rules for article in articles for scenario in article.scenarios}
    by_rule = defaultdict(list)
    for done, scenario in enumerate(scenarios, start=1):
        failures = [failure for example in scenario.examples if (failure := runner.failure_of(example))]
        trial = Trial(scenario, len(scenario.examples), failures, any(map(runner.rules_in_advance, scenario.examples)))
        for rule in {*scenario.rules, *under.get(scenario, ())} or {""}:
            by_rule[rule].append(trial)
        progress(done / len(scenarios))
    return dict(sorted(by_rule.items()))
