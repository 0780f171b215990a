"""What is left of a definition when an overlay replaces some of its facts, or replaces them on some days."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from datetime import date, timedelta

from bidcheck.language.entries import Placed
from bidcheck.language.own_names import Fact, facts_of
from bidcheck.language.schema import Dated, RuleEntry

Rule = Placed[RuleEntry]
Days = tuple[date | None, date | None]  # the first and the last, either of which may be open
_DAY = timedelta(days=1)


def what_stays(old: list[Rule], new: list[Rule], replaced: set[Fact]) -> Iterator[Rule]:
    """Other rules rest on a fact, so it stays as it was wherever the overlay does not name it."""
    for rule in old:
        if replaced.isdisjoint(facts_of([rule])):
            yield rule
            continue
        facts = rule.entry.derive or {}
        kinds_by_part: defaultdict[tuple[Days, tuple[str, ...]], list[str]] = defaultdict(list)
        for kind in rule.entry.kinds:
            names_by_days = defaultdict(list)
            for name in facts:
                taking_over = [each.entry for each in new if (kind, name) in replaced & facts_of([each])]
                for days in days_left(rule.entry, taking_over):
                    names_by_days[days].append(name)
            for days, names in names_by_days.items():
                kinds_by_part[days, tuple(names)].append(kind)
        for ((first, last), kept), kinds in kinds_by_part.items():
            part = {
                "kinds": kinds,
                "derive": {name: facts[name] for name in kept},
                "first_day": first,
                "last_day": last,
            }
            yield replace(rule, entry=rule.entry.model_copy(update=part))


def days_left(dates: Dated, others: list[RuleEntry]) -> Iterator[Days]:
    """The spans of `dates` on which none of the others is in force."""
    first, last = dates.first_day or date.min, dates.last_day or date.max
    for start, end in sorted((each.first_day or date.min, each.last_day or date.max) for each in others):
        if first < start and first <= last:
            yield _open_ended(first, min(last, start - _DAY))
        if end == date.max:
            return
        first = max(first, end + _DAY)
    if first <= last:
        yield _open_ended(first, last)


def _open_ended(first: date, last: date) -> Days:
    return None if first == date.min else first, None if last == date.max else last
