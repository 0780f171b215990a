"""The days on which the parts of a change to the rules take effect."""

import re
from collections.abc import Iterator
from datetime import date, timedelta

from bidcheck.facts.notation import parse_date
from bidcheck.language import RuleSet
from bidcheck.language.schema import Dated, RuleEntry
from bidcheck.language.scope import TARIFF_DAY

_DAY, _YEAR = timedelta(days=1), timedelta(days=366)
_DAY_IN_A_CONDITION = re.compile(rf"\b(?:{TARIFF_DAY}|day) *(>=|>|<=|<) *[\"'](\d{{4}}-\d\d-\d\d)")


def effective_days(old: RuleSet, new: RuleSet, only: str | None = None) -> list[date]:
    """Of all that differs, or `only` of what has one name. What only ends, takes effect on the day after."""
    parameters = new.library.as_seen(True).parameters
    standing, days = list(_dated_parts(old)), set()
    for dates, name, content in (
        part for part in _dated_parts(new) if only in (None, part[1]) and part not in standing
    ):
        first, last = dates
        if first or (last and last < date.max):
            days.add(first or (last or date.min) + _DAY)
        if isinstance(content, str) and name in parameters and parameters[name].unit == "date":
            days.add(parse_date(content))
        if isinstance(content, RuleEntry):
            for sign, day in _DAY_IN_A_CONDITION.findall(content.logic_text):
                days.add(date.fromisoformat(day) + _DAY * (sign in (">", "<=")))
    return sorted(days)


def day_after_any_wait(old: RuleSet, new: RuleSet) -> list[date]:
    """A table's new row may have a date of its own to wait for, as a prohibited path waits for a week's notice."""
    tables = (name for name, table in new.library.tables.items() if "date" in table.columns.values())
    is_changed = any(new.library.table_rows[name] != old.library.table_rows.get(name) for name in tables)
    return [day + _YEAR for day in effective_days(old, new)[-1:] if is_changed]


def _dated_parts(rules: RuleSet) -> Iterator[tuple[tuple[date | None, date | None], str, object]]:
    def days(dated: Dated) -> tuple[date | None, date | None]:
        return dated.first_day, dated.last_day

    library = rules.library.as_seen(True)
    for name, versions in library.rules.items():
        yield from ((days(each.entry), name, each.entry) for each in versions)
    for name, parameter in library.parameters.items():
        yield from ((days(each), name, each.value) for each in parameter.values)
    for name, rows in library.table_rows.items():
        yield from ((days(each.dates), name, each.text) for each in rows)
