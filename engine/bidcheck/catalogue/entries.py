"""Each version of each rule, as plain data."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, datetime

from bidcheck.catalogue.english import English
from bidcheck.facts import calendar
from bidcheck.facts.fields import ValueType
from bidcheck.facts.kinds import KINDS
from bidcheck.language import RuleSet, terms
from bidcheck.language.library import Library
from bidcheck.language.nodes import Node
from bidcheck.language.ruleset import reachable
from bidcheck.language.schema import Dated, Parameter, RuleEntry
from bidcheck.reports.conclusion import topic_of

_IN_DOUBT = "In doubt when"


@dataclass(frozen=True)
class RuleDescription:
    id: str
    summary: str
    severity: str | None  # None for a rule that derives facts
    cite: str
    kinds: list[str]
    first_day: str | None
    last_day: str | None
    when: list[str]
    require: list[str]
    derive: dict[str, str]
    report_if_unsure: bool
    message: str | None
    fix: str | None
    note: str | None
    parameters: dict[str, str]
    file: str
    line: int
    doubt: str | None = None
    doubt_when: list[str] = field(default_factory=list)
    fault: str | None = None
    at_stake_mw: str | None = None
    topic: str = ""
    sources: list[str] = field(default_factory=list)  # each text that it cites, with its age
    english: list[tuple[str, str]] = field(default_factory=list)  # its conditions, each under a heading
    rests_on: list[str] = field(default_factory=list)  # the rules that derive its facts, and its parameters and tables
    assumption: str | None = None
    report_when: list[str] = field(default_factory=list)
    bounds: dict[str, dict[str, str]] = field(default_factory=dict)
    statement: str | None = None  # the provision as its feature file words it; given only for a rule in full
    changed_since_statement: list[str] = field(default_factory=list)  # by an overlay; there is then no statement

    @property
    def in_doubt_where(self) -> str:
        headings = [heading for heading, _ in self.english]
        first = headings.index(_IN_DOUBT) if self.doubt_when else 0
        return ", and ".join(words for _, words in self.english[first : first + len(self.doubt_when)])


def rule_entries(rules: RuleSet, today: date | None = None) -> list[RuleDescription]:
    """In the order of the files. A rule that is not in force today is worded as of the nearest day on which it is."""
    today = today or datetime.now(calendar.NEW_YORK).date()
    expressions: dict[int, list[Node]] = {}
    for check in rules.checks:
        expressions.setdefault(id(check.rule), []).extend(check.conditions)
    for fact in rules.derived.values():
        for derivation in fact.derivations:
            expressions.setdefault(id(derivation.rule), []).extend((derivation.when, derivation.value))
    descriptions = []
    flags = {node.label for node in rules.derived if node.type is ValueType.FLAG}
    for placed in (version for versions in rules.library.rules.values() for version in versions):
        entry, library = placed.entry, rules.library.as_seen(placed.in_overlay)
        english = English(library, min(max(today, entry.first_day or today), entry.last_day or date.max))
        reached = reachable(expressions[id(placed)], rules.derived)
        named = {node.label.partition("[")[0].rpartition(" in ")[2] for node in reached if node.op == "named"}
        deriving = {
            way.rule.entry.id for node in reached & rules.derived.keys() for way in rules.derived[node].derivations
        }
        descriptions.append(
            RuleDescription(
                id=entry.id,
                summary=entry.title or entry.message or _defining(entry, library),
                severity=entry.severity if entry.require else None,
                cite=entry.cite,
                kinds=entry.kinds,
                first_day=str(entry.first_day) if entry.first_day else None,
                last_day=str(entry.last_day) if entry.last_day else None,
                when=entry.when,
                require=entry.require or [],
                derive=entry.derive or {},
                report_if_unsure=entry.report_if_unsure,
                message=entry.message,
                fix=entry.fix,
                note=entry.note,
                parameters={name: parameter_text(value) for name, value in library.parameters.items() if name in named},
                file=placed.file,
                line=placed.line,
                doubt=entry.doubt,
                doubt_when=entry.doubt_when,
                fault=entry.fault,
                at_stake_mw=entry.at_stake_mw,
                topic=topic_of(placed.file),
                sources=[f"{each.title}. {each.age}" for each in terms.sources_of(rules.library, entry.cite)],
                english=list(_in_english(entry, english, flags, library)),
                rests_on=sorted({*named, *deriving} - {entry.id}),
                assumption=entry.assumption,
                report_when=entry.report_when,
                bounds={name: bound.model_dump(exclude_none=True) for name, bound in entry.bounds.items()},
            )
        )
    return sorted(descriptions, key=lambda description: (description.file, description.line))


def _defining(entry: RuleEntry, library: Library) -> str:
    return f"Works out: {'; '.join(terms.label(library, name) for name in entry.derive or ())}"


def _in_english(entry: RuleEntry, english: English, flags: set[str], library: Library) -> Iterator[tuple[str, str]]:
    kinds = (library.terms.get(kind) or terms.spelt_out(KINDS[kind].key or kind) for kind in entry.kinds)
    yield "Applies to", ", ".join(kinds) + dates_text(entry)
    for heading, texts in (
        ("When", entry.when),
        ("Requires that", entry.require or []),
        (_IN_DOUBT, entry.doubt_when),
        ("Reported as possible, though not checked, when", entry.report_when),
    ):
        yield from (("and" if position else heading, english.condition(text)) for position, text in enumerate(texts))
    yield from (
        ("Defines", english.definition(name, text, name in flags)) for name, text in (entry.derive or {}).items()
    )
    for name, bound in entry.bounds.items():
        sides = (f"{side.replace('_', ' ')} {english.amount(text)}" for side, text in bound if text)
        yield "Bounds", f"even where it is unknown, {terms.term(library, name)} is {', and '.join(sides)}"


def parameter_text(parameter: Parameter) -> str:
    """The values that can ever apply, in the order in which they are tried."""
    texts: dict[str, str] = {}
    for version in parameter.values:
        unit = "" if parameter.unit in ("time of day", "text", "date", "number") else f" {parameter.unit}"
        texts.setdefault(dates_text(version), f"{version.value}{unit}{dates_text(version)}")
        if not dates_text(version):
            break
    return "; otherwise ".join(texts.values())


def dates_text(dates: Dated | RuleDescription) -> str:
    return (f" from {dates.first_day}" if dates.first_day else "") + (
        f" until {dates.last_day}" if dates.last_day else ""
    )


def in_english(rule: RuleDescription) -> Iterator[str]:
    yield f"{rule.id}: {rule.summary}"
    if rule.statement:
        yield f"  {rule.statement}"
    elif rule.changed_since_statement:
        yield f"  Its written statement is left out, since your rules change {', '.join(rule.changed_since_statement)}."
    if rule.severity:
        yield f"  Finding: {rule.severity}{f', {rule.fault}' if rule.fault else ''}"
    yield f"  Section: {rule.cite}"
    yield from (f"  Source: {source}" for source in rule.sources)
    remarks = {"Doubt": rule.doubt, "Assumption": rule.assumption, "Note": rule.note}
    yield from (f"  {label}: {text}" for label, text in remarks.items() if text)
    yield from (f"  {heading}{'' if heading == 'and' else ':'} {words}" for heading, words in rule.english)
    yield ""


def described(rule: RuleDescription) -> Iterator[str]:
    """As it is written in its file."""
    yield f"{rule.id}: {rule.summary}"
    yield f"  {rule.severity or 'derives facts'}, for {', '.join(rule.kinds)}{dates_text(rule)}"
    if rule.report_if_unsure:
        yield "  gives an uncertain finding where `when` is unknown"
    yield f"  cite: {rule.cite}"
    yield from (f"  when: {condition}" for condition in rule.when)
    yield from (f"  require: {condition}" for condition in rule.require)
    yield from (f"  derive: {name} = {expression}" for name, expression in rule.derive.items())
    yield from (f"  where: {name} = {value}" for name, value in rule.parameters.items())
    yield from (f"  doubt_when: {condition}" for condition in rule.doubt_when)
    yield from (f"  report_when: {condition}" for condition in rule.report_when)
    yield from (
        f"  bounds: {name} {side} {text}" for name, sides in rule.bounds.items() for side, text in sides.items()
    )
    texts = {
        "fault": rule.fault,
        "at_stake_mw": rule.at_stake_mw,
        "doubt": rule.doubt,
        "message": rule.message,
        "fix": rule.fix,
        "note": rule.note,
        "assumption": rule.assumption,
    }
    yield from (f"  {label}: {text}" for label, text in texts.items() if text)
    yield f"  in: {rule.file}:{rule.line}"
    yield ""
