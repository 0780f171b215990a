"""Feature files: provisions and scenarios for people to read, and single examples to run."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path
from textwrap import dedent, indent
from typing import Any

from gherkin.errors import CompositeParserException, ParserException
from gherkin.parser import Parser
from gherkin.pickles.compiler import Compiler

from bidcheck import bundled
from bidcheck.errors import InputError, Problem
from bidcheck.files.sources import file_source
from bidcheck.files.text import decode
from bidcheck.limits import Limits
from bidcheck.scenarios.vocabulary import as_matched

Table = list[list[str]]
BOUNDARY, FIRST = "boundary", "first"
_NAMED_RULE = re.compile(r'the (?:rule|result under) "([^"]+)"')
_SECTION = re.compile(r"^\s*Sections?:(.*)", re.M | re.S)


@dataclass(frozen=True)
class Step:
    text: str
    table: Table
    line: int
    keyword: str = ""


@dataclass(frozen=True)
class Example:
    """A scenario, or one row of an outline's examples, with its background."""

    name: str
    file: str
    line: int
    scenario_line: int
    steps: tuple[Step, ...]
    is_built_in: bool = False

    @property
    def rules(self) -> set[str]:
        return {rule for step in self.steps for rule in _NAMED_RULE.findall(as_matched(step.text))}


@dataclass(frozen=True)
class Scenario:
    name: str
    file: str
    line: int
    text: str  # as it is written, with its background, so that it reads alone
    is_boundary: bool = field(default=False, compare=False)
    examples: tuple[Example, ...] = field(default=(), compare=False)

    @property
    def rules(self) -> set[str]:
        return {rule for example in self.examples for rule in example.rules}


@dataclass(frozen=True)
class Provision:
    """A Gherkin `Rule:`. Its tags are the ids of the rules that enforce it."""

    title: str
    statement: str
    section: str
    rules: tuple[str, ...]
    file: str
    line: int
    scenarios: tuple[Scenario, ...]
    background: tuple[Step, ...] = ()  # the first steps of each of its examples


@dataclass(frozen=True)
class Feature:
    title: str
    description: str
    file: str
    provisions: tuple[Provision, ...]
    scenarios: tuple[Scenario, ...]  # those of its provisions too
    opens_topic: bool = False  # the review puts it before the other files of its folder


def read_features(paths: Iterable[Path]) -> list[Feature]:
    features = []
    for given in paths:
        for path in sorted(given.rglob("*.feature")) if given.is_dir() else [given]:
            name = path.relative_to(given.parent).as_posix() if given == bundled.FEATURES else str(path)
            text = decode(name, file_source(path).content(Limits()))
            features.append(_feature(name, text, path.resolve().is_relative_to(bundled.FEATURES.resolve())))
    return features


def read_examples(paths: Iterable[Path]) -> list[Example]:
    scenarios = (scenario for feature in read_features(paths) for scenario in feature.scenarios)
    if not (examples := [example for scenario in scenarios for example in scenario.examples]):
        raise InputError(Problem(", ".join(map(str, paths)), None, "holds no scenarios"))
    return examples


@cache
def built_in_features() -> list[Feature]:
    return read_features([bundled.FEATURES])


@cache
def scenarios_by_rule() -> dict[str, list[Scenario]]:
    """The built-in scenarios that name each rule, or stand under its provision."""
    found: dict[str, dict[Scenario, None]] = defaultdict(dict)
    for feature in built_in_features():
        for provision in feature.provisions:
            for rule in provision.rules:
                found[rule] |= dict.fromkeys(provision.scenarios)
    for scenario in (scenario for feature in built_in_features() for scenario in feature.scenarios):
        for rule in scenario.rules:
            found[rule][scenario] = None
    return {rule: list(scenarios) for rule, scenarios in found.items()}


@lru_cache(maxsize=200)
def _feature(name: str, text: str, is_built_in: bool) -> Feature:
    try:
        document: Any = Parser().parse(text)
    except (CompositeParserException, ParserException) as error:
        first = error.errors[0] if isinstance(error, CompositeParserException) else error
        raise InputError(Problem(name, first.location["line"], f"not valid Gherkin: {first}")) from error
    return _Document(name, text, document, is_built_in).feature()


class _Document:
    def __init__(self, name: str, text: str, document: Any, is_built_in: bool) -> None:
        self._name = name
        self._lines = text.split("\n")
        self._root = document.get("feature", {})
        parts = {part["id"]: part for part in _parts(document)}
        self._examples: dict[str, list[Example]] = {}
        for pickle in Compiler().compile(document | {"uri": name}):
            steps = tuple(_step(step, parts[step["astNodeIds"][0]]) for step in pickle["steps"])
            scenario, row = (parts[pickle["astNodeIds"][end]] for end in (0, -1))
            example = Example(pickle["name"], name, _line(row), _line(scenario), steps, is_built_in)
            self._examples.setdefault(scenario["id"], []).append(example)

    def feature(self) -> Feature:
        provisions = tuple(self._provision(rule) for rule in _children(self._root, "rule"))
        scenarios = (*self._scenarios(self._root), *(each for provision in provisions for each in provision.scenarios))
        description = _in_one_line(self._root.get("description", ""))
        return Feature(
            self._root.get("name", ""), description, self._name, provisions, scenarios, FIRST in _tags(self._root)
        )

    def _provision(self, rule: Any) -> Provision:
        statement, section, *_ = *map(_in_one_line, _SECTION.split(rule["description"])), ""
        ids = tuple(tag for tag in _tags(rule) if tag != BOUNDARY)
        scenarios = self._scenarios(self._root, rule)
        shared = sum(len(each["steps"]) for parent in (self._root, rule) for each in _children(parent, "background"))
        background = next((example.steps[:shared] for each in scenarios for example in each.examples), ())
        return Provision(rule["name"], statement, section, ids, self._name, _line(rule), scenarios, background)

    def _scenarios(self, *parents: Any) -> tuple[Scenario, ...]:
        """Those directly under the last of the parents."""
        backgrounds = [self._body(each) for parent in parents for each in _children(parent, "background")]
        return tuple(
            Scenario(
                scenario["name"],
                self._name,
                _line(scenario),
                "\n".join([f"{scenario['keyword']}: {scenario['name']}", *backgrounds, self._body(scenario)]),
                any(BOUNDARY in _tags(each) for each in (*parents, scenario)),
                tuple(self._examples.get(scenario["id"], ())),
            )
            for scenario in _children(parents[-1], "scenario")
        )

    def _body(self, part: Any) -> str:
        return indent(dedent("\n".join(self._lines[_line(part) : max(map(_line, _parts(part)))])), "  ")


def _children(parent: Any, kind: str) -> list[Any]:
    return [child[kind] for child in parent.get("children", ()) if kind in child]


def _tags(part: Any) -> list[str]:
    return [tag["name"].removeprefix("@") for tag in part.get("tags", ())]


def _line(part: Any) -> int:
    return int(part["location"]["line"])


def _in_one_line(text: str) -> str:
    return " ".join(text.split())


def _step(step: Any, written: Any) -> Step:
    rows = step.get("argument", {}).get("dataTable", {}).get("rows", [])
    table = [[cell["value"] for cell in row["cells"]] for row in rows]
    return Step(step["text"], table, _line(written), written["keyword"].strip())


def _parts(part: Any) -> Iterator[Any]:
    if isinstance(part, dict) and "id" in part:
        yield part
    for child in part.values() if isinstance(part, dict) else part if isinstance(part, list) else ():
        yield from _parts(child)
