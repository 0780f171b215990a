"""Each version of each rule, as plain data."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from bidcheck.language import RuleSet
from bidcheck.language.nodes import Node
from bidcheck.language.ruleset import reachable
from bidcheck.language.schema import Dated, Parameter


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


def rule_entries(rules: RuleSet) -> list[RuleDescription]:
    """In the order of the files."""
    expressions: dict[int, list[Node]] = {}
    for check in rules.checks:
        expressions.setdefault(id(check.rule), []).extend(check.conditions)
    for fact in rules.derived.values():
        for derivation in fact.derivations:
            expressions.setdefault(id(derivation.rule), []).extend((derivation.when, derivation.value))
    descriptions = []
    for placed in (version for versions in rules.library.rules.values() for version in versions):
        entry = placed.entry
        named = {node.label for node in reachable(expressions[id(placed)], rules.derived) if node.op == "named"}
        descriptions.append(
            RuleDescription(
                id=entry.id,
                summary=entry.title or entry.message or ", ".join(entry.derive or ()),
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
                parameters={
                    name: parameter_text(value) for name, value in rules.library.parameters.items() if name in named
                },
                file=placed.file,
                line=placed.line,
                doubt=entry.doubt,
                doubt_when=entry.doubt_when,
            )
        )
    return sorted(descriptions, key=lambda description: (description.file, description.line))


def parameter_text(parameter: Parameter) -> str:
    """The values that can ever apply, in the order in which they are tried."""
    texts = []
    for version in parameter.values:
        unit = "" if parameter.unit in ("time of day", "text", "date", "number") else f" {parameter.unit}"
        texts.append(f"{version.value}{unit}{dates_text(version)}")
        if not dates_text(version):
            break
    return "; otherwise ".join(texts)


def dates_text(dates: Dated | RuleDescription) -> str:
    return (f" from {dates.first_day}" if dates.first_day else "") + (
        f" until {dates.last_day}" if dates.last_day else ""
    )


def described(rule: RuleDescription) -> Iterator[str]:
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
    texts = {"doubt": rule.doubt, "message": rule.message, "fix": rule.fix, "note": rule.note}
    yield from (f"  {label}: {text}" for label, text in texts.items() if text)
    yield f"  in: {rule.file}:{rule.line}"
    yield ""
