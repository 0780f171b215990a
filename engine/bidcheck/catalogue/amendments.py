"""Each change to the rules in words: what stood before, what stands after, and from when."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta

from bidcheck.catalogue.differences import Change
from bidcheck.catalogue.effective_days import effective_days
from bidcheck.catalogue.english import in_force, value_text
from bidcheck.catalogue.entries import RuleDescription, dates_text
from bidcheck.language import RuleSet
from bidcheck.language.schema import Parameter
from bidcheck.language.terms import spelt_out


@dataclass(frozen=True)
class Amendment:
    """One change, in words."""

    title: str
    change: str
    takes_effect: str
    before: list[str]
    after: list[str]
    bears_on: list[str]


def amendment_of(
    change: Change, rule_sets: tuple[RuleSet, RuleSet], entries: tuple[list[RuleDescription], list[RuleDescription]]
) -> Amendment:
    bears_on = list(
        dict.fromkeys(each.summary for each in entries[1] if change.name in each.rests_on and each.severity)
    )
    if change.what == "rule":
        old, new = ([each for each in listing if each.id == change.name] for listing in entries)
        before, after = ([line for each in versions for line in _rule_lines(each)] for versions in (old, new))
        old_files = {each.file for each in old}
        written = [each for each in new if each.file not in old_files] or new  # the rest is what stays of the old
        days = [dates_text(each).strip() for each in written if not set(_rule_lines(each)) <= set(before)]
        if before == after:  # only the words of a finding differ
            before, after = change.before, change.after
        names = [change.name, *(name for each in new for name in each.parameters)]
        if days == [""] and (dated := sorted({day for name in names for day in effective_days(*rule_sets, only=name)})):
            days = [f"as its conditions say, which change on {', '.join(map(str, dated))}"]
        effective = _effective(days) + _days_left_without(old, new)
        return Amendment(f"Rule: {(written or old)[-1].summary}", change.change, effective, before, after, bears_on)
    if change.what == "parameter":
        values = [rules.library.as_seen(True).parameters.get(change.name) for rules in rule_sets]
        before, after, days = _parameter_lines(*values)
    else:
        before, after = ([spelt_out(line) for line in lines] for lines in (change.before, change.after))
        rows = rule_sets[1].library.as_seen(True).table_rows.get(change.name, [])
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


def _days_left_without(old: list[RuleDescription], new: list[RuleDescription]) -> str:
    """A rule takes the place of every version with its id, so a dated one ends the old one on earlier days too."""
    starts = [min(each.first_day or "" for each in versions) for versions in (old, new) if versions]
    ends = [max(each.last_day or "open" for each in versions) for versions in (old, new) if versions]
    if len(ends) == 2 and ends[1] < ends[0]:
        return f". After {ends[1]} the rule is repealed"
    if len(starts) == 2 and starts[0] < starts[1]:
        return f". Before {starts[1]} the rule would no longer apply at all; to keep it, give the old version too, with an end date"
    return ""


def _rule_lines(entry: RuleDescription) -> Iterator[str]:
    yield f"{f'Finding: {entry.severity}' if entry.severity else 'A definition'}. Section: {entry.cite}"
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
            days = f" (for days{span})" if span else ""
            before.append(texts[0] + days)
            after.append(texts[1] + days)
            spans.append(span.strip())
    return before, after, spans
