"""The next deadlines, as the rules in force work them out."""

from datetime import datetime
from typing import Any

from bidcheck.chaining.engines import evaluate
from bidcheck.chaining.judging import Scope
from bidcheck.facts import calendar
from bidcheck.facts.fields import ValueType
from bidcheck.facts.kinds import OWN
from bidcheck.facts.tables import FactRow, Facts
from bidcheck.language import RuleSet
from bidcheck.tabular import Table

_KIND = "upcoming_hour"
_DAY_AHEAD = "day_ahead_bids_close"
_DAYS_AHEAD = 4


def next_deadlines(rules: RuleSet, now: datetime) -> list[dict[str, Any]]:
    now_us = calendar.instant(now)
    days = [calendar.day_of(now_us) + ahead * calendar.DAY for ahead in range(_DAYS_AHEAD)]
    rows = _closes(rules, days)
    found = []
    for name, node in rules.derived_nodes(_KIND).items():
        still_open = [row for row in rows if node.type is ValueType.TIME and (row[name] or 0) >= now_us]
        if still_open:
            first, entry = still_open[0], rules.derived[node].derivations[0].rule.entry
            is_for_one_hour = sum(row[name] == first[name] for row in still_open) == 1
            deadline = {
                "id": name,
                "name": entry.title or name,
                "cite": entry.cite,
                "closes_at": calendar.iso_time(first[name]),
            }
            deadline["day"] = calendar.iso_day(first["day"])
            found.append(
                (first[name], deadline | {"hour": calendar.iso_time(first["hour"]) if is_for_one_hour else None})
            )
    return [deadline for _, deadline in sorted(found, key=lambda pair: pair[0])]


def day_ahead_close(rules: RuleSet, day: int) -> int | None:
    return _closes(rules, [day])[0].get(_DAY_AHEAD)


def next_day_ahead(rules: RuleSet, now: datetime) -> str:
    """The first Dispatch Day whose Day-Ahead Market is still open."""
    deadlines = next_deadlines(rules, now)
    return str(next((each for each in deadlines if each["id"] == _DAY_AHEAD), deadlines[0])["day"])


def _closes(rules: RuleSet, days: list[int]) -> list[dict[str, Any]]:
    """A row for each hour, with each of its deadlines."""
    common: FactRow = {"subject": "desk", "file": "", "line": 0, "origin": OWN, "history": False}
    hours = Table.of_rows([{**common, "day": day, "hour": hour} for day in days for hour in calendar.hours_of(day)])
    return evaluate(rules, Facts({_KIND: hours}), Scope(derive=(_KIND,))).tables[_KIND].rows()
