"""docs/coverage.md: each section of the source texts against the rules that cite it, or the reason that none does."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import yaml
from pydantic import BaseModel, ConfigDict, ValidationError

from bidcheck.language import RuleSet
from bidcheck.language.terms import sources_of
from tools.markdown import codes, document, table

OUTLINE = Path(__file__).with_name("coverage.yaml")
_NUMBER = re.compile(r"\d+(\.\d+)*")
_INTRODUCTION = """\
Each section of the five source texts, against the [rules and tables](catalogue.md) that cite it or the reason that
none does, and what is left out of it.

**bidcheck is not NYISO's own validator.** It is a model-written reading of the texts below, which differ in age and
may have been superseded. Some are converted redlines, in which struck and inserted words run together. A bid that
passes here can still be refused, and the tariff in force governs.

*Scheduling* is the solver and the procedures in `engine/bidcheck/scheduling`; *settlement* is the code in
`engine/bidcheck/settlement`. Both act on facts that the rules derive, and neither is NYISO's software."""


_GUIDE = "User's Guide"
_ABOUT_THE_GUIDE = """\
From NYISO's Market Participant's User's Guide, version 18.0, effective 2026-09-18. The division into validations is
model-made. A rule only warns where NYISO has published bids that break it, or where the Guide does not say that the
bid is refused."""


class CoverageError(Exception):
    """The outline and the rules do not account for each other."""


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Section(_Entry):
    about: str
    also_cited_as: list[str] = []
    no_rule: str | None = None
    in_code: str | None = None
    left_out: str | None = None


class SourceText(_Entry):
    title: str
    cited_as: str
    within: str = ""
    sections: dict[str, Section]

    def holds(self, place: str) -> bool:
        return not self.within or f"{place}.".startswith(f"{self.within}.")

    def section_cited_as(self, place: str) -> str | None:
        return next((name for name, each in self.sections.items() if place in (name, *each.also_cited_as)), None)


class Validation(_Entry):
    section: str
    about: str
    rules: list[str]


class Outline(_Entry):
    texts: list[SourceText]
    guide_validations: list[Validation]
    beyond: str
    left_out_beyond: dict[str, str]


Citers = dict[tuple[str, str], list[str]]  # by a text's title and a section


def read_outline(path: Path = OUTLINE) -> Outline:
    try:
        # The base loader keeps a section number such as 5.70 as it is written.
        return Outline.model_validate(yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader))
    except (yaml.YAMLError, ValidationError) as error:
        raise CoverageError(f"{path}: {error}") from error


def page(rules: RuleSet, outline: Outline) -> str:
    citers = _citers(rules, outline)
    summary = (
        (
            text.title,
            sources_of(rules.library, f"{text.cited_as} {text.within}")[0].age,
            str(len(text.sections)),
            str(sum(title == text.title for title, _ in citers)),
        )
        for text in outline.texts
    )
    blocks = [_INTRODUCTION, table(("Text", "Age", "Sections", "Cited by a rule or table"), summary)]
    for text in outline.texts:
        rows = (_row(name, section, citers.get((text.title, name), [])) for name, section in text.sections.items())
        blocks += [f"## {text.title}", table(("Section", "Subject", "Rules, or why none", "Left out"), rows)]
    headings = ("Section", "Validation", "Rules", "Severity")
    blocks += ["## Validations of the User's Guide", _ABOUT_THE_GUIDE, table(headings, _guide_rows(rules, outline))]
    blocks += ["## Beyond these texts", outline.beyond.strip()]
    blocks += [table(("Not encoded", "Why"), outline.left_out_beyond.items())]
    return document("Tariff coverage", "rules/ and tools/coverage.yaml", blocks)


def _guide_rows(rules: RuleSet, outline: Outline) -> Iterator[tuple[str, ...]]:
    entries = {check.id: check.rule.entry for check in rules.checks}
    validations = list(outline.guide_validations)
    listed = {rule for each in validations for rule in each.rules}
    if unknown := sorted(listed - entries.keys()):
        raise CoverageError(f"tools/{OUTLINE.name}: no rule gives findings as {', '.join(unknown)}")
    for rule in sorted(entries.keys() - listed):
        if cited := [place for _, place in places(entries[rule].cite, {_GUIDE}) if _NUMBER.match(place)]:
            validations.append(Validation(section=", ".join(cited), about=entries[rule].title or rule, rules=[rule]))
    for each in sorted(validations, key=lambda each: each.section):
        severities = dict.fromkeys(entries[rule].severity for rule in each.rules)
        yield each.section, each.about, codes(each.rules), ", ".join(severities)


def places(citation: str, documents: set[str]) -> Iterator[tuple[str, str]]:
    """The document and place of each part of a citation such as `OATT 16.3.1; Services Tariff 4.2.1.7, 4.4.1.2.2`.

    A clause that begins with a number or a footnote stays in the document before it. Any other clause that names none
    of `documents` is another source or a remark, and is passed over, as is a document cited as a whole.
    """
    current = None
    for clause in map(str.strip, citation.split(";")):
        if not re.match(r"\d|footnote ", clause):
            current = next((name for name in sorted(documents) if clause.startswith(name)), None)
        if current:
            for part in filter(None, map(str.strip, clause.removeprefix(current).split(","))):
                yield current, number[0] if (number := _NUMBER.match(part)) else part


def _citations(rules: RuleSet) -> Iterator[tuple[str, str]]:
    """Who cites what, with the rules that give findings first."""
    entries = [version.entry for versions in rules.library.rules.values() for version in versions]
    for entry in sorted(entries, key=lambda entry: (not entry.require, entry.id)):
        yield f"`{entry.id}`", entry.cite
    for name, definition in sorted(rules.library.tables.items()):
        in_rows = (row.cells["cite"] for row in rules.library.table_rows[name] if "cite" in row.cells)
        yield from ((f"table {codes([name])}", str(citation)) for citation in (definition.source, *in_rows))


def _citers(rules: RuleSet, outline: Outline) -> Citers:
    """Raises CoverageError with every citation of an unlisted section, and every section left unaccounted for."""
    citers: Citers = defaultdict(list)
    faults = []
    for citer, citation in _citations(rules):
        for cited_as, place in places(citation, {text.cited_as for text in outline.texts}):
            for text in (text for text in outline.texts if text.cited_as == cited_as and text.holds(place)):
                if (section := text.section_cited_as(place)) is None:
                    faults.append(f"{citer} cites {cited_as} {place}, which is not listed")
                elif citer not in citers[text.title, section]:
                    citers[text.title, section].append(citer)
    faults += [
        f"{text.cited_as} {name} has neither a rule nor a reason; cite it in a rule, or give it `no_rule`"
        for text in outline.texts
        for name, section in text.sections.items()
        if (text.title, name) not in citers and not section.no_rule
    ]
    if faults:
        raise CoverageError("\n".join(f"tools/{OUTLINE.name}: {fault}" for fault in dict.fromkeys(faults)))
    return dict(citers)


def _row(name: str, section: Section, citers: list[str]) -> tuple[str, ...]:
    covered = f"{', '.join(citers)}." if citers else f"*No rule.* {section.no_rule}"
    return name, section.about, f"{covered} {section.in_code or ''}", section.left_out or ""
