"""The document that market staff sign: rules in English, with their sources and the results of their scenarios."""

import os
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from pathlib import Path

from bidcheck import bundled
from bidcheck.catalogue.differences import Change, Difference, diff_rules
from bidcheck.catalogue.english import in_force, value_text
from bidcheck.catalogue.entries import RuleDescription, dates_text, rule_entries
from bidcheck.checking import Progress
from bidcheck.errors import InputError, Problem, quoted, suggestion
from bidcheck.facts import calendar
from bidcheck.files.sources import Inputs, listed
from bidcheck.language import RuleSet, load_rules
from bidcheck.language.schema import Parameter
from bidcheck.language.terms import spelt_out
from bidcheck.readers.choices import Names
from bidcheck.reports import pages
from bidcheck.reports.conclusion import topic_title
from bidcheck.reports.formats import replacing
from bidcheck.scenarios.features import Example, Scenario, read_examples, read_features
from bidcheck.scenarios.running import failure_of


@dataclass
class Trial:
    scenario: Scenario
    examples: int = 0
    failures: list[Problem] = field(default_factory=list)


@dataclass(frozen=True)
class Amendment:
    """One change, in words."""

    title: str
    change: str
    takes_effect: str
    before: list[str]
    after: list[str]
    bears_on: list[str]


@dataclass(frozen=True)
class Review:
    rules: RuleSet
    scope: str
    entries: list[RuleDescription]
    definitions: list[RuleDescription]  # that they rest on
    trials: dict[str, list[Trial]]  # by rule
    difference: Difference | None
    amendments: list[Amendment]

    @property
    def all_trials(self) -> list[Trial]:
        return list({trial.scenario: trial for trials in self.trials.values() for trial in trials}.values())

    @property
    def failures(self) -> list[Problem]:
        return [failure for trial in self.all_trials for failure in trial.failures]

    def to_html(self) -> str:
        now = datetime.now(calendar.NEW_YORK)
        titles = {entry.id: entry.fault or entry.summary for entry in (*self.entries, *self.definitions)}
        return pages.render(
            "review.html",
            review=self,
            now=now,
            topic_title=topic_title,
            titles=titles,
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
) -> Review:
    """All of some rules, one topic of them, or, `against` older rules, what has changed and its effect on some bids."""
    rules = rules or load_rules()
    if against is None and listed(inputs):
        raise InputError(Problem("", None, "bids show the effect of a change, so give the change too, with --rules"))
    everything = entries = rule_entries(rules)
    difference, amendments, scope = None, [], "All rules"
    if against is not None:
        difference = diff_rules(
            against, rules, inputs, context=context, columns=columns, skip_sheets=skip_sheets, round=round
        )
        changed, before = {change.name for change in difference.changes}, rule_entries(against)
        entries = [entry for entry in entries if not changed.isdisjoint((entry.id, *entry.rests_on))]
        amendments = [_amendment(change, (against, rules), (before, everything)) for change in difference.changes]
        scope = "A change to the rules"
    if topic is not None:
        topics = sorted({entry.topic for entry in everything})
        if (name := topic.lower().replace("-", "_").replace(" ", "_")) not in topics:
            raise InputError(
                Problem(
                    "", None, f"no topic {quoted(topic)}{suggestion(name, topics)}. The topics are {', '.join(topics)}"
                )
            )
        entries, scope = (
            [entry for entry in entries if entry.topic == name],
            f"{scope}: {topic_title(name)}".removeprefix("All rules: "),
        )
    shown = {entry.id for entry in entries}
    needed = {name for entry in entries for name in entry.rests_on} - shown
    trials = _trials(rules, entries, everything, [bundled.FEATURES, *features], progress or (lambda _: None))
    return Review(
        rules, scope, entries, [each for each in everything if each.id in needed], trials, difference, amendments
    )


def _trials(
    rules: RuleSet,
    entries: list[RuleDescription],
    everything: list[RuleDescription],
    paths: list[Path],
    progress: Progress,
) -> dict[str, list[Trial]]:
    """A scenario that names no rule goes with the first rule of the file that its own file mirrors."""
    first_in = {
        entry.file.replace("rules/", "features/", 1).replace(".yaml", ".feature"): entry.id
        for entry in reversed(everything)
    }
    wanted = {entry.id for entry in entries}

    def rules_of(example: Example) -> set[str]:
        return wanted.intersection(example.rules or [first_in.get(example.file, "")])

    examples, scenarios = (
        [each for each in read_examples(paths) if rules_of(each)],
        {(one.file, one.line): one for each in read_features(paths) for one in each.scenarios},
    )
    trials: dict[Scenario, Trial] = {}
    by_rule: defaultdict[str, dict[Scenario, Trial]] = defaultdict(dict)
    for done, example in enumerate(examples, start=1):
        scenario = scenarios[example.file, example.scenario_line]
        trial = trials.setdefault(scenario, Trial(scenario))
        trial.examples += 1
        trial.failures += filter(None, [failure_of(example, rules)])
        for rule in rules_of(example):
            by_rule[rule][scenario] = trial
        progress(done / len(examples))
    return {rule: list(own.values()) for rule, own in sorted(by_rule.items())}


def _amendment(
    change: Change, rule_sets: tuple[RuleSet, RuleSet], entries: tuple[list[RuleDescription], list[RuleDescription]]
) -> Amendment:
    bears_on = list(
        dict.fromkeys(each.summary for each in entries[1] if change.name in each.rests_on and each.severity)
    )
    if change.what == "rule":
        old, new = ([each for each in listing if each.id == change.name] for listing in entries)
        before, after = ([line for each in versions for line in _rule_lines(each)] for versions in (old, new))
        days = [dates_text(each).strip() for each in new if not set(_rule_lines(each)) <= set(before)]
        if before == after:  # only the words of a finding differ
            before, after = change.before, change.after
        return Amendment(f"Rule: {(new or old)[-1].summary}", change.change, _effective(days), before, after, bears_on)
    if change.what == "parameter":
        values = [rules.library.parameters.get(change.name) for rules in rule_sets]
        before, after, days = _parameter_lines(*values)
    else:
        before, after = ([spelt_out(line) for line in lines] for lines in (change.before, change.after))
        rows = rule_sets[1].library.table_rows.get(change.name, [])
        days = [dates_text(row.dates).strip() for row in rows if row.text + dates_text(row.dates) in change.after]
    return Amendment(
        f"{change.what.capitalize()}: {spelt_out(change.name)}",
        change.change,
        _effective(days),
        before,
        after,
        bears_on,
    )


def _effective(days: list[str]) -> str:
    if not days or "" in days:
        return "On every Dispatch Day, past days too, since it has no date"
    return f"On Dispatch Days {'; '.join(dict.fromkeys(days))}"


def _rule_lines(entry: RuleDescription) -> Iterator[str]:
    yield f"Finding: {entry.severity or 'none'}. Section: {entry.cite}"
    yield from (f"{heading} {words}" for heading, words in entry.english)
    yield from filter(None, [entry.doubt])


def _parameter_lines(old: Parameter | None, new: Parameter | None) -> tuple[list[str], list[str], list[str]]:
    """Before and after, in each span of days in which they differ; and those spans."""
    versions = [version for each in (old, new) if each for version in each.values]
    firsts = {version.first_day or date.min for version in versions}
    edges = sorted(
        {date.min, *firsts, *(version.last_day + timedelta(days=1) for version in versions if version.last_day)}
    )
    before, after, spans = [], [], []
    for first, following in zip(edges, [*edges[1:], None], strict=True):
        texts = [
            value_text(each, version) if each and (version := in_force(each, first)) else "no value"
            for each in (old, new)
        ]
        if texts[0] != texts[1]:
            span = (f" from {first}" if first != date.min else "") + (
                f" until {following - timedelta(days=1)}" if following else ""
            )
            before.append(texts[0] + span)
            after.append(texts[1] + span)
            spans.append(span.strip())
    return before, after, spans
