"""Feature files as scenarios for people to read, and as single examples to run."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import Path
from textwrap import dedent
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
_NAMED_RULE = re.compile(r'the rule "([^"]+)"')


@dataclass(frozen=True)
class Step:
    text: str
    table: Table
    line: int


@dataclass(frozen=True)
class Example:
    """A scenario, or one row of an outline's examples, with its background."""

    name: str
    file: str
    line: int
    scenario_line: int
    steps: tuple[Step, ...]

    @property
    def rules(self) -> set[str]:
        return {rule for step in self.steps for rule in _NAMED_RULE.findall(as_matched(step.text))}


@dataclass(frozen=True)
class Scenario:
    name: str
    file: str
    line: int
    text: str


def read_examples(paths: Iterable[Path]) -> list[Example]:
    examples = [example for name, text in _texts(paths) for example in _examples(name, text)]
    if not examples:
        raise InputError(Problem(", ".join(map(str, paths)), None, "holds no scenarios"))
    return examples


def scenarios_in(paths: Iterable[Path]) -> dict[tuple[str, int], Scenario]:
    """By file and line. Each one's text has its feature's background, so that it reads alone."""
    found = {}
    for name, text in _texts(paths):
        lines, background = text.split("\n"), []
        starts = [n for n, line in enumerate(lines) if re.match(r"\s*(Scenario|Example:|Background|Rule:|@)", line)]
        for start, end in pairwise([*starts, len(lines)]):
            keyword, _, title = lines[start].strip().partition(":")
            if keyword == "Background":
                background = "\n".join(lines[start + 1 : end]).rstrip().split("\n")
            else:
                source = dedent("\n".join([lines[start], *background, *lines[start + 1 : end]])).strip()
                found[name, start + 1] = Scenario(title.strip(), name, start + 1, source)
    return found


@cache
def scenarios_by_rule() -> dict[str, list[Scenario]]:
    """The built-in scenarios that name each rule."""
    found: dict[str, dict[Scenario, None]] = defaultdict(dict)
    scenarios = scenarios_in([bundled.FEATURES])
    for example in read_examples([bundled.FEATURES]):
        for rule in example.rules:
            found[rule][scenarios[example.file, example.scenario_line]] = None
    return {rule: list(own) for rule, own in found.items()}


def _texts(paths: Iterable[Path]) -> Iterator[tuple[str, str]]:
    for given in paths:
        for path in sorted(given.rglob("*.feature")) if given.is_dir() else [given]:
            name = path.relative_to(given.parent).as_posix() if given == bundled.FEATURES else str(path)
            yield name, decode(name, file_source(path).content(Limits()))


@lru_cache(maxsize=200)
def _examples(name: str, text: str) -> list[Example]:
    return list(_compiled(name, text))


def _compiled(name: str, text: str) -> Iterator[Example]:
    try:
        document: Any = Parser().parse(text)
    except (CompositeParserException, ParserException) as error:
        first = error.errors[0] if isinstance(error, CompositeParserException) else error
        raise InputError(Problem(name, first.location["line"], f"not valid Gherkin: {first}")) from error
    lines = dict(_lines(document))
    for pickle in Compiler().compile(document | {"uri": name}):
        steps = tuple(Step(step["text"], _table(step), lines[step["astNodeIds"][0]]) for step in pickle["steps"])
        yield Example(pickle["name"], name, lines[pickle["astNodeIds"][-1]], lines[pickle["astNodeIds"][0]], steps)


def _table(step: Any) -> Table:
    rows = step.get("argument", {}).get("dataTable", {}).get("rows", [])
    return [[cell["value"] for cell in row["cells"]] for row in rows]


def _lines(part: Any) -> Iterator[tuple[str, int]]:
    if isinstance(part, dict) and "id" in part:
        yield part["id"], part["location"]["line"]
    for child in part.values() if isinstance(part, dict) else part if isinstance(part, list) else ():
        yield from _lines(child)
