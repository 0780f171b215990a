"""What changed between two rule sets, and what that would have done to some bids."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from datetime import date
from functools import partial
from typing import Any

import polars as pl

from bidcheck.catalogue.effective_days import day_after_any_wait, effective_days
from bidcheck.catalogue.entries import dates_text, described, parameter_text, rule_entries
from bidcheck.chaining.findings import FINDINGS_SCHEMA
from bidcheck.checking import Progress, audit
from bidcheck.errors import InputError
from bidcheck.facts import calendar
from bidcheck.facts.kinds import HOUR_GRIDS
from bidcheck.files.sources import Inputs, listed
from bidcheck.language import RuleSet, Severity, compile_rules
from bidcheck.language.terms import spelt_out
from bidcheck.readers.choices import Names
from bidcheck.reports.report import Report, plural
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.frames import to_frame

_PLACE = ["kind", "file", "line", "subject", "market", "hour"]
_FINDING = [*_PLACE, "rule", "severity", "certain"]
_ACCEPTED = "accepted"
_DAYS_AT_ONCE = 15
_SHOWN_VERDICTS = 20
_KEPT_VERDICTS = 100_000


@dataclass(frozen=True)
class Change:
    what: str  # rule, parameter or table
    name: str
    change: str  # added, removed or changed
    before: list[str]  # the lines that only the old one has
    after: list[str]


@dataclass
class Difference:
    old_digest: str
    new_digest: str
    changes: list[Change]
    bids: int = 0
    transitions: Counter[str] = field(default_factory=Counter)  # such as "accepted to rejected"
    findings_gained: Counter[str] = field(default_factory=Counter)
    findings_lost: Counter[str] = field(default_factory=Counter)
    unchecked_change: dict[str, int] = field(default_factory=dict)
    needs: list[str] = field(default_factory=list)  # the facts that would decide the bids that become unchecked
    verdicts: list[dict[str, Any]] = field(default_factory=list)  # the first that change
    effective_day: date | None = None  # of a dated change; of several, the last
    bids_before_effective_day: int = 0
    is_after_waiting: bool = False  # of a trial: its day is only one by which everything binds
    # Where bids are for earlier days: their verdicts under the rules of each day on which a part takes effect.
    as_if_in_force: list["Difference"] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": 1,
            **vars(self),
            "changes": list(map(asdict, self.changes)),
            "effective_day": self.effective_day and self.effective_day.isoformat(),
            "as_if_in_force": [each.to_dict() for each in self.as_if_in_force],
        }

    @property
    def timing(self) -> str:
        """Why the bids may not show the change."""
        count = self.bids_before_effective_day
        some = f"{count:,} of the bids given {'is' if count == 1 else 'are'}"
        if self.is_after_waiting:
            return f"A new row of a table may have to wait out its notice, which it surely has by {self.effective_day}."
        return f"{'Every bid given is' if count >= self.bids else some} for a day before {self.effective_day}."

    def lines(self) -> Iterator[str]:
        for change in self.changes:
            yield f"{change.change} {change.what} {change.name}"
            yield from (
                f"  {sign} {line}" for sign, lines in (("-", change.before), ("+", change.after)) for line in lines
            )
        yield f"{plural(len(self.changes), 'change')} to the rules."
        if self.bids:
            yield from ("", *self._effect())
        for trial in self.as_if_in_force:
            yield from ("", f"{trial.timing} As if the rules of that day were in force already:", *trial._effect())

    def _effect(self) -> Iterator[str]:
        for verdict in self.verdicts[:_SHOWN_VERDICTS]:
            place = " ".join(str(verdict[key]) for key in ("subject", "market", "hour") if verdict[key])
            yield f"{verdict['file']}:{verdict['line']}: {place}: {verdict['before']} to {verdict['after']} ({', '.join(verdict['rules'])})"
        for rule in sorted({*self.findings_gained, *self.findings_lost, *self.unchecked_change}):
            counts = f"{self.findings_gained[rule]:,} findings gained, {self.findings_lost[rule]:,} lost"
            yield f"{rule}: {counts}" + (
                f", {more:+,} bids unchecked" if (more := self.unchecked_change.get(rule)) else ""
            )
        moves = "".join(f"; {count:,} {transition}" for transition, count in sorted(self.transitions.items()))
        yield f"Of {plural(self.bids, 'bid')}, {plural(self.transitions.total(), 'verdict')} would change{moves}."
        if self.needs:
            most = max(self.unchecked_change.values())
            needs = ", ".join(spelt_out(need.removeprefix("resource.")) for need in self.needs)
            yield f"Undecided: at least {plural(most, 'more bid')}, for want of {needs}."


def diff_rules(
    old: RuleSet,
    new: RuleSet,
    inputs: Inputs = (),
    *,
    context: Inputs = (),
    progress: Progress | None = None,
    columns: Inputs | None = None,
    skip_sheets: Names = (),
    round: bool = False,
) -> Difference:
    """Compare two rule sets, and, given bids, audit them under each.

    Bids for days before a dated change are audited again, under the rules of each day on which a part takes effect.
    """
    days = effective_days(old, new)
    difference = Difference(old.digest, new.digest, changes_between(old, new), effective_day=max(days, default=None))
    if not (files := listed(inputs)):
        return difference
    on_progress = progress or (lambda _: None)
    audited = partial(audit, files, context=listed(context), columns=columns, skip_sheets=skip_sheets, round=round)
    before = audited(rules=old, progress=lambda share: on_progress(share / 2))
    if before.problems:
        raise InputError(*before.problems)
    _compare(before, audited(rules=new, progress=lambda share: on_progress((1 + share) / 2)), difference)
    difference.bids_before_effective_day = _bids_before(before, difference.effective_day or date.min)
    for day in [*days, *day_after_any_wait(old, new)]:
        if earlier := _bids_before(before, day):
            trial = Difference(old.digest, new.digest, [], effective_day=day, bids_before_effective_day=earlier)
            trial.is_after_waiting = day not in days
            then = [audited(rules=compile_rules(rules.layers, as_of=day), progress=on_progress) for rules in (old, new)]
            _compare(then[0], then[1], trial)
            if day in days or trial.findings_gained != (difference.as_if_in_force or [difference])[-1].findings_gained:
                difference.as_if_in_force.append(trial)
    return difference


def changes_between(old: RuleSet, new: RuleSet) -> list[Change]:
    return list(_changes(_contents(old), _contents(new)))


def _bids_before(report: Report, day: date) -> int:
    return sum(bids for each, bids in report.bids_by_day.items() if calendar.day_date(each) < day)


def _contents(rules: RuleSet) -> dict[tuple[str, str], list[str]]:
    contents: dict[tuple[str, str], list[str]] = {}
    for entry in rule_entries(rules):
        lines = (line.strip() for line in described(entry))
        contents.setdefault(("rule", entry.id), []).extend(
            line for line in lines if line and not line.startswith(("in:", "where:"))
        )
    library = rules.library.as_seen(True)
    for name, parameter in library.parameters.items():
        contents["parameter", name] = [parameter_text(parameter)]
    for name, rows in library.table_rows.items():
        contents["table", name] = list(dict.fromkeys(row.text + dates_text(row.dates) for row in rows))
    return contents


def _changes(old: dict[tuple[str, str], list[str]], new: dict[tuple[str, str], list[str]]) -> Iterator[Change]:
    for key in sorted({*old, *new}):
        before, after = old.get(key, []), new.get(key, [])
        if before != after or (key in old) != (key in new):
            change = "added" if key not in old else "removed" if key not in new else "changed"
            yield Change(
                *key,
                change,
                [line for line in before if line not in after],
                [line for line in after if line not in before],
            )


def _compare(before: Report, after: Report, difference: Difference) -> None:
    difference.bids = before.summary.bids + before.summary.other_records
    unchecked = Counter({entry.rule: entry.bids for entry in after.unchecked})
    unchecked.subtract({entry.rule: entry.bids for entry in before.unchecked})
    difference.unchecked_change = {rule: change for rule, change in unchecked.items() if change}
    difference.needs = sorted({need for entry in after.unchecked if unchecked[entry.rule] > 0 for need in entry.needs})
    days = sorted({day for report in (before, after) for each in report.listed() for day in _days(each).distinct()})
    for start in range(0, len(days), _DAYS_AT_ONCE):
        old, new = (_findings_on(report, days[start : start + _DAYS_AT_ONCE]) for report in (before, after))
        lost, gained = (
            one.join(other, on=_FINDING, how="anti", nulls_equal=True) for one, other in ((old, new), (new, old))
        )
        difference.findings_lost.update(dict(lost["rule"].value_counts().iter_rows()))
        difference.findings_gained.update(dict(gained["rule"].value_counts().iter_rows()))
        changed = pl.concat([lost, gained]).group_by(_PLACE).agg(rules=pl.col("rule").unique().sort())
        for name, findings in (("before", old), ("after", new)):
            changed = changed.join(_verdicts(findings, name), on=_PLACE, how="left", nulls_equal=True)
        changed = changed.with_columns(pl.col("before", "after").fill_null(_ACCEPTED)).filter(
            pl.col("before") != pl.col("after")
        )
        is_hour = pl.col("kind").is_in(
            list(HOUR_GRIDS)
        )  # it goes unbid because its bid is rejected: one change, not two
        changed = changed.filter(~is_hour | is_hour.all().over("subject", "market", "hour"))
        difference.transitions.update(
            {f"{a} to {b}": count for a, b, count in changed.group_by("before", "after").len().iter_rows()}
        )
        kept = changed.sort("hour", "file", "line").head(_KEPT_VERDICTS - len(difference.verdicts))
        difference.verdicts += [
            row | {"hour": row["hour"] and calendar.iso_time(row["hour"])} for row in kept.to_dicts()
        ]


def _days(findings: Table) -> Cells:
    return findings["day"].or_else(0)


def _findings_on(report: Report, days: list[int]) -> pl.DataFrame:
    parts = [findings.select(*_FINDING).filter(_days(findings).is_in(days)) for findings in report.listed()]
    return to_frame(Table.joined(parts), {name: FINDINGS_SCHEMA[name] for name in _FINDING})


def _verdicts(findings: pl.DataFrame, name: str) -> pl.DataFrame:
    rejected, in_breach = (
        (pl.col("certain") & (pl.col("severity") == each.value)).any() for each in (Severity.REJECT, Severity.BREACH)
    )
    verdict = pl.when(rejected).then(pl.lit("rejected")).when(in_breach).then(pl.lit("in breach"))
    return findings.group_by(_PLACE).agg(verdict.alias(name))
