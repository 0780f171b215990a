"""Bids that start from another bid, and state only what changes."""

from collections.abc import Callable
from dataclasses import replace

from bidcheck.chaining.verdicts import Verdicts, standing
from bidcheck.errors import Problem, quoted, suggestion
from bidcheck.facts import calendar
from bidcheck.facts.bids import DAY_AHEAD, PREVIOUS_DAY, STANDING
from bidcheck.facts.fields import field_name
from bidcheck.facts.kinds import KINDS, Kind
from bidcheck.facts.registry import Registry
from bidcheck.facts.tables import FactRow, Facts, unknown_column
from bidcheck.language import RuleSet
from bidcheck.tabular import Table
from bidcheck.tabular.masks import (
    any_of,
    negated,
)

Slot = tuple[str, str, int]  # a party, a market and an hour
_OF_ONE_SENDING = ("submitted_at", "bid_id", "duration_hours", "awaits_confirmation", "based_on", "clear")
_WANTED = {STANDING: "bid for that hour", PREVIOUS_DAY: "bid for the day before", DAY_AHEAD: "Day-Ahead bid"}


def has_amendments(facts: Facts) -> bool:
    return any("based_on" in table.columns or "clear#0" in table.columns for table in facts.tables.values())


def made_whole(facts: Facts, rules: RuleSet, judge: Callable[[Facts], Verdicts]) -> Facts:
    """Each amendment as a whole bid. One that has nothing to start from is left out, and is among the problems."""
    if not has_amendments(facts):
        return facts
    tables, problems = dict(facts.tables), list(facts.problems)
    amendments: dict[str, list[FactRow]] = {}
    for kind, table in facts.tables.items():
        if columns := [name for name in table.columns if name.partition("#")[0] in ("based_on", "clear")]:
            is_amendment = any_of(table[name].given for name in columns)
            amendments[kind] = table.filter(is_amendment).rows()
            tables[kind] = table.filter(negated(is_amendment)).without(*columns)
    verdicts = judge(Facts.joined([Facts(tables)]))
    for kind, rows in amendments.items():
        stands = standing(verdicts.tables[kind], latest_only=True).rows() if kind in verdicts.tables else []
        book = _Book(KINDS[kind], rules, verdicts.registry, stands, tables[kind].rows())
        for row in sorted(rows, key=lambda row: not row["history"]):
            try:
                book.amend(row)
            except ValueError as error:
                problems.append(Problem(str(row["file"]), int(row["line"] or 0), str(error), "based_on"))
        tables[kind] = Table.of_rows(book.rows)
    return Facts.joined([replace(facts, tables=tables, problems=list(dict.fromkeys(problems)))])


class _Book:
    def __init__(
        self, kind: Kind, rules: RuleSet, registry: Registry, stands: list[FactRow], rows: list[FactRow]
    ) -> None:
        self._kind, self._party = kind, registry.party
        self._cleared_in_real_time = [
            name for name in kind.model.key_list() if rules.looked_up("cleared_in_real_time", name, "cleared")
        ]
        self._standing = {self._slot(row): row for row in stands}
        self._unsent = {self._slot(row): place for place, row in enumerate(rows) if not row["history"]}
        self.rows = rows

    def amend(self, changes: FactRow) -> None:
        """A bid that is to be sent together with its amendment is mended in place, even if it is faulty."""
        if (basis := changes.get("based_on")) is None:
            raise ValueError("is required with `clear`")
        party, market, hour = slot = self._slot(changes)
        place = None if changes["history"] else self._unsent.get(slot)
        if place is not None and self.rows[place].get("submitted_at") != changes.get("submitted_at"):
            place = None
        source = {
            STANDING: slot,
            PREVIOUS_DAY: (party, market, calendar.same_hour_day_before(hour)),
            DAY_AHEAD: (party, "DA", hour),
        }[str(basis)]
        base = self.rows[place] if place is not None and basis == STANDING else self._standing.get(source)
        if base is None:
            cause = f"no {_WANTED[str(basis)]} stands for {quoted(changes['subject'])} to start from"
            raise ValueError(f"{cause}; give that bid with --context, or state the whole bid")
        emptied = [
            *_OF_ONE_SENDING,
            *self._cleared(changes),
            *(self._cleared_in_real_time * (base["market"] != market)),
        ]
        whole = self._standing[slot] = self._merged(base, changes, emptied)
        if place is None:
            self.rows.append(whole)
            self._unsent |= {} if changes["history"] else {slot: len(self.rows) - 1}
        else:
            self.rows[place] = whole

    def _cleared(self, changes: FactRow) -> list[str]:
        names = {name.replace(".", "_"): name for name in (*self._kind.model.key_list(), *self._kind.given_fields)}
        for name in (self._kind.subject, "day", "hours", "market"):
            del names[name]
        asked = [
            field_name(cell).replace(".", "_")
            for column, cell in changes.items()
            if cell and column.startswith("clear#")
        ]
        if unknown := [name for name in asked if name not in names]:
            raise ValueError(f"{quoted(unknown[0])} is no field that can be cleared{suggestion(unknown[0], names)}")
        return [names[name] for name in asked]

    def _merged(self, base: FactRow, changes: FactRow, emptied: list[str]) -> FactRow:
        """A list, such as the curve, is replaced whole."""
        fields = self._kind.given_fields
        stated = {column: cell for column, cell in changes.items() if cell is not None}
        restated = [
            fields[name].root if fields[name].in_listed_record else name
            for name in map(_field, stated)
            if name in fields
        ]
        gone = {*emptied, *restated}
        kept: FactRow = {}
        for column, cell in base.items():
            name = _field(column)
            is_value = name in fields and gone.isdisjoint((name, fields[name].root))
            if is_value or (column.endswith("?") and column not in map(unknown_column, gone)):
                kept[column] = cell
        if expires_at := kept.get("expires_at"):
            days = (int(changes["day"] or 0) - int(base["day"] or 0)) // calendar.DAY
            kept["expires_at"] = calendar.days_later(int(expires_at), days)
        return kept | {column: cell for column, cell in stated.items() if _field(column) not in ("based_on", "clear")}

    def _slot(self, row: FactRow) -> Slot:
        return self._party(row["subject"]), str(row["market"]), int(row["hour"] or 0)


def _field(column: str) -> str:
    return column.partition("#")[0]
