"""docs/catalogue.md: every rule, parameter and table, for readers who know the market and not the code."""

from collections.abc import Iterator
from datetime import date
from itertools import groupby
from pathlib import PurePosixPath

from bidcheck import bundled
from bidcheck.catalogue.entries import RuleDescription, dates_text, rule_entries
from bidcheck.catalogue.provisions import with_statements
from bidcheck.language import RuleSet
from bidcheck.language.schema import Table
from bidcheck.scenarios.features import scenarios_by_rule
from tools.markdown import document, table

UNSURE = "**may be uncertain**"
_INTRODUCTION = f"""\
Everything that bidcheck enforces, in the order of the files under `rules/`. Statements and notes are paraphrases: the
cited section governs. The conditions under each statement are generated from the rules, with each parameter's latest value.
[Coverage](coverage.md) lists what is left out. The linked scenarios are model-written examples of each rule at work.

A rule applies to a record *when* all its conditions hold, and gives a finding if something that it *requires* is
false. A rule with no severity gives no finding: it *defines* a fact for other rules, scheduling or settlement.
Dates are Dispatch Days, both ends included; a rule with none holds on every day.

| Mark | Meaning |
|---|---|
| **reject** | NYISO refuses the bid. |
| **breach** | NYISO takes the bid, but an obligation is broken. |
| **warning** | Allowed, or not known to be refused, and probably a mistake. |
| **notice** | NYISO will alter the bid or treat it specially. |
| {UNSURE} | Its finding rejects nothing where the input does not show that it applies, or its source is in doubt. |"""


def page(rules: RuleSet) -> str:
    entries = with_statements(rules, rule_entries(rules, date.max), ())
    by_file = {file: list(group) for file, group in groupby(entries, lambda rule: rule.file)}
    blocks = [_INTRODUCTION, _contents(list(by_file))]
    for file, entries in by_file.items():
        blocks += [f"## {_heading(file)}", f"From [{file}](../{file}).", "\n".join(map(_entry, entries))]
    blocks += ["## Parameters", table(("Parameter", "Value", "Unit", "Dates", "Source"), _parameter_rows(rules))]
    blocks += ["## Tables", "A lookup takes the first row that matches. A blank key matches anything."]
    for name, definition in sorted(rules.library.tables.items()):
        blocks += _table_blocks(name, definition)
    return document("Rule catalogue", "rules/ and features/", blocks)


def _heading(file: str) -> str:
    return ": ".join(PurePosixPath(file).with_suffix("").parts[1:]).replace("_", " ").capitalize()


def _contents(files: list[str]) -> str:
    headings = [*map(_heading, files), "Parameters", "Tables"]
    lines = []
    for subject, group in groupby(headings, lambda heading: heading.partition(": ")[0]):
        links = [f"[{each.rpartition(': ')[2]}](#{each.lower().replace(':', '').replace(' ', '-')})" for each in group]
        lines.append(f"- {links[0]}" if links[0].startswith(f"[{subject}]") else f"- {subject}: {', '.join(links)}")
    return "\n".join(lines)


def _entry(rule: RuleDescription) -> str:
    is_titled = not rule.summary.startswith("Works out")
    marks = [f"**{rule.severity}**" if rule.severity else "", UNSURE if rule.report_if_unsure or rule.doubt else ""]
    links = ", ".join(f"[{PurePosixPath(file).name}](../{file})" for file in _feature_files(rule))
    facts = [", ".join(filter(None, marks)), rule.cite, dates_text(rule).strip(), links]
    head = f"- **{rule.id}**{f': {rule.summary}' if is_titled else ''} ({' · '.join(filter(None, facts))})"
    conditions = [f"{heading}{'' if heading == 'and' else ':'} {words}" for heading, words in rule.english]
    assumption = rule.assumption and f"Assumption: {rule.assumption}"
    doubt = rule.doubt and f"Not certain: {rule.doubt}"
    return "\n  - ".join(
        filter(None, [head, rule.severity and rule.statement, *conditions, doubt, assumption, rule.note])
    )


def _feature_files(rule: RuleDescription) -> list[str]:
    """Those that name the rule; for one that none names, the file that mirrors its own, if there is one."""
    if named := {scenario.file for scenario in scenarios_by_rule().get(rule.id, ())}:
        return sorted(named)
    mirror = PurePosixPath(rule.file).relative_to("rules").with_suffix(".feature")
    return [f"features/{mirror}"] if (bundled.FEATURES / mirror).is_file() else []


def _parameter_rows(rules: RuleSet) -> Iterator[tuple[str, ...]]:
    for name, parameter in sorted(rules.library.parameters.items()):
        for version in parameter.values:
            yield f"`{name}`", version.value, parameter.unit or "", dates_text(version) or "all", version.source or ""


def _table_blocks(name: str, definition: Table) -> list[str]:
    dates = [column for column in ("from", "until") if any(row.get(column) for row in definition.rows)]
    others = [*definition.columns, *dates]
    rows = [[_cell(row.get(column)) for column in (*definition.key_names, *others)] for row in definition.rows]
    return [
        f"### {name}",
        f"{definition.description or ''} Source: {definition.source}.".strip(),
        table([*(f"{key} (key)" for key in definition.key_names), *others], rows) if rows else "It has no rows.",
    ]


def _cell(value: str | list[str] | None) -> str:
    return " or ".join(value) if isinstance(value, list) else value or ""
