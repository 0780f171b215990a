"""A report boiled down for people: each rule's count with a few runs of findings, and the facts most wanted."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from bidcheck.facts import calendar
from bidcheck.facts.relations import RELATIONS
from bidcheck.language import Severity, terms
from bidcheck.reports.incidents import label_of
from bidcheck.reports.report import Report
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import Rows

_SAME_RUN = ("rule", "certain", "waived", "subject", "market", "file", "message", "fix")
_REGISTRATIONS = "registrations, as your own file or a GEN_DETAIL download"
_SCHEDULES = "Day-Ahead schedules, as your own file or a GEN_SCH download"
_SUPPLIED_BY = {
    **dict.fromkeys(("resource", "source", "sink"), _REGISTRATIONS),
    **dict.fromkeys(("day_ahead_schedule", "scheduled_day"), _SCHEDULES),
    **dict.fromkeys(
        ("day_ahead_bid", "day_ahead_day"), "the Day-Ahead bids for Real-Time hours that lack one, with --context"
    ),
    **dict.fromkeys(("previous_hour", "next_day"), "bids for the hour before and the day after, with --context"),
    "earlier_bid": "earlier bids for the same hours, with --context",
    "other_hours": "the other hours of the day, with --context",
    "supply_bids": "the other bids of the hour, or a `complete` record",
    "transactions": "the other transactions of the hour, or a `complete` record",
    "derate": "derates, or a `complete` record",
    "schedule_change": "schedule changes, or a `complete` record",
    "co_located_bid": "the co-located unit's bid, and both registrations",
    "commitment": "commitment parameters, as your own file or UC_DATA",
    "ambient_forecast": "ambient forecasts",
    "sre_commitment": "supplemental commitments",
    "demand_call": "demand response calls",
    "submitted_at": "the times at which the bids were sent",
}
# Where the input has some facts of a kind, only what they lack is asked for.
_REST_OF = {
    "resource": "registrations for the parties that have none, or that give these fields",
    "day_ahead_schedule": "Day-Ahead schedules for the parties and hours that those given do not show",
}
_TARGETS = {name: relation.target for relations in RELATIONS.values() for name, relation in relations.items()}
_OTHER_FACTS = "fields that the input does not carry"


@dataclass
class RuleGroup:
    rule: str
    severity: Severity
    certain: bool
    waived: bool
    cite: str
    title: str
    count: int = 0
    subjects: set[str] = field(default_factory=set)
    run_count: int = 0
    runs: list[dict[str, Any]] = field(default_factory=list)  # a finding, with last_hour, last_line and hours

    @property
    def label(self) -> str:
        return label_of(self.severity, self.certain, self.waived)

    @property
    def fails(self) -> bool:
        return self.certain and not self.waived and self.severity in (Severity.REJECT, Severity.BREACH)


@dataclass(frozen=True)
class Want:
    """One kind of fact that was missing, and what it would have let bidcheck check."""

    supply: str
    facts: list[str]  # in words
    rules: list[str]
    bids: int  # the most that any one of the rules left unchecked


def rule_groups(report: Report, runs_per_rule: int) -> list[RuleGroup]:
    """Gravest first, with what fails the run before what does not."""
    groups: dict[tuple[Any, ...], RuleGroup] = {}
    for runs in map(_runs, report.listed()):
        for part in runs.partitions("rule", "severity", "certain", Cells(runs.height, runs["waived"].given)):
            first = part.row(0)
            key = (first["rule"], Severity(first["severity"]), first["certain"], first["waived"] is not None)
            group = groups.setdefault(key, RuleGroup(*key, first["cite"], first["title"]))
            group.count += int(part["hours"].array().sum())
            group.run_count += part.height
            group.subjects |= part["subject"].distinct()
            group.runs += part.head(runs_per_rule - len(group.runs)).rows()
    order = Severity.NOTICE.and_graver()
    return sorted(
        groups.values(), key=lambda group: (not group.fails, order.index(group.severity), group.rule, group.waived)
    )


def _runs(findings: Table) -> Table:
    """Findings that differ only in being for consecutive hours of a day, as one row."""
    keys, hours = findings.ranks(*_SAME_RUN, "day"), findings["hour"].array()
    keys = findings.ranks(Cells(findings.height, keys), Cells(findings.height, _layers(findings, keys)))
    order = np.lexsort((hours, keys))
    is_edge = np.ones(findings.height + 1, bool)
    is_edge[1:-1] = (np.diff(keys[order]) != 0) | (np.diff(hours[order]) != calendar.HOUR)
    firsts, lasts, counts = order[is_edge[:-1]], order[is_edge[1:]], np.diff(np.flatnonzero(is_edge))
    as_listed = firsts.argsort()
    last_hour, last_line = (findings[name].take(lasts[as_listed]) for name in ("hour", "line"))
    return findings.take(firsts[as_listed]).with_columns(
        last_hour=last_hour, last_line=last_line, hours=counts[as_listed]
    )


def _layers(findings: Table, keys: Rows) -> Rows:
    """0 for most findings; 1 for those of a line that bids an hour again, and so on, so that it has its own runs."""
    hours = findings.groups(Cells(findings.height, keys), "hour")
    if len(hours.firsts) == findings.height:
        return np.zeros(findings.height, np.int64)
    by_line, repeats = np.lexsort((findings["line"].array(), hours.of_row)), np.empty(findings.height, np.int64)
    repeats[by_line] = np.arange(findings.height) - np.repeat(hours.sizes.cumsum() - hours.sizes, hours.sizes)
    lines = findings.groups(Cells(findings.height, keys), "line")
    layers = np.zeros(len(lines.firsts), np.int64)
    np.maximum.at(layers, lines.of_row, repeats)
    return layers[lines.of_row]


def when_text(run: dict[str, Any]) -> str:
    if run["hour"] is None:
        return ""
    first, last = (calendar.hour_label(run[key]) for key in ("hour", "last_hour"))
    hours = f"hour {first}" if run["hours"] == 1 else f"hours {first}-{last}"
    return " ".join(filter(None, (run["market"], calendar.iso_day(run["day"]), hours)))


def where_text(run: dict[str, Any]) -> str:
    return f"{run['file']}:{run['line']}" + (f"-{run['last_line']}" if run["last_line"] > run["line"] else "")


def wants(report: Report) -> list[Want]:
    """What to supply so that more is checked, the most useful first."""
    facts: dict[str, Counter[str]] = defaultdict(Counter)
    rules: dict[str, dict[str, int]] = defaultdict(dict)
    for entry in report.unchecked:
        for need in entry.needs:
            supply = _SUPPLIED_BY.get(root := need.partition(".")[0], _OTHER_FACTS)
            if (target := _TARGETS.get(root, "")) in report.kinds_given:
                supply = _REST_OF.get(target, supply)
            facts[supply][need] += 1
            rules[supply][entry.rule] = entry.bids
    found = [
        Want(
            supply,
            [terms.label(report.rules.library, need) for need, _ in needs.most_common() if need not in _SUPPLIED_BY],
            list(rules[supply]),
            max(rules[supply].values()),
        )
        for supply, needs in facts.items()
    ]
    can_fail = set(report.gaps.unchecked_rules)

    def untested(want: Want) -> int:
        return sum(bids for rule, bids in rules[want.supply].items() if rule in can_fail)

    return sorted(found, key=lambda want: (-untested(want), -len(want.rules), want.supply))


def reasons(because: str) -> list[tuple[str, str, str]]:
    """Each fact behind a finding: its words, its value, and the section that derives it."""
    plain = {"true": "yes", "false": "no"}
    return [
        (step.get("term", step["fact"]), plain.get(step["value"], step["value"]), step.get("cite", ""))
        for step in json.loads(because)
    ]


def needs_text(report: Report, needs: Iterable[str]) -> str:
    return "; ".join(dict.fromkeys(terms.label(report.rules.library, need) for need in needs))
