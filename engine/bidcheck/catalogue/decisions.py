"""What a reviewer must decide before signing a topic: its assumptions, its doubts and its old sources."""

from collections import defaultdict
from collections.abc import Container, Iterator
from itertools import groupby
from typing import NamedTuple

from bidcheck.catalogue.entries import RuleDescription, parameter_text
from bidcheck.catalogue.provisions import Article
from bidcheck.language import terms
from bidcheck.language.library import Library

ASSUMPTION, DOUBT, OLD_SOURCE = KINDS = ("Assumption", "Doubt", "Old source")


class Decision(NamedTuple):
    kind: str
    question: str
    articles: str  # their numbers


def decisions_on(articles: list[Article], entries: list[RuleDescription], library: Library) -> list[Decision]:
    numbers: defaultdict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for article in articles:
        for point in _points(article, entries, library):
            numbers[point][article.number] = None
    decisions = (Decision(kind, question, _in_runs(articles, among)) for (kind, question), among in numbers.items())
    return sorted(decisions, key=lambda decision: KINDS.index(decision.kind))


def _in_runs(articles: list[Article], numbers: Container[str]) -> str:
    runs = (
        list(run) for is_among, run in groupby((each.number for each in articles), numbers.__contains__) if is_among
    )
    return ", ".join(f"{run[0]} to {run[-1]}" if len(run) > 2 else ", ".join(run) for run in runs)


def _points(article: Article, entries: list[RuleDescription], library: Library) -> Iterator[tuple[str, str]]:
    names = article.names
    yield from ((ASSUMPTION, entry.assumption) for entry in entries if entry.id in names and entry.assumption)
    for name in sorted(names & library.parameters.keys()):
        parameter = library.parameters[name]
        for source in {version.source or "" for version in parameter.values}:
            if "assum" in source.lower():
                reason = source.removeprefix("Assumption").lstrip(";:, ")
                value = f"The {terms.spelt_out(name)} is taken as {parameter_text(parameter)}"
                yield ASSUMPTION, f"{value}: {reason}." if reason else f"{value}."
    for name in sorted(names & library.tables.keys()):
        if "assum" in (source := library.tables[name].source or "").lower():
            yield ASSUMPTION, f"The table of {terms.spelt_out(name)} rests on: {source}."
    yield from ((DOUBT, entry.doubt[0].upper() + entry.doubt[1:]) for entry in article.entries if entry.doubt)
    for citation in (article.provision.section, *(entry.cite for entry in article.entries)):
        sources = terms.sources_of(library, citation)
        yield from ((OLD_SOURCE, f"{each.title}. {each.age}") for each in sources if each.may_be_outdated)
