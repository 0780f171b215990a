"""Who is who: names and PTIDs resolved to parties, and several statements about one resource made into one."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import Any

from bidcheck.errors import nearest
from bidcheck.facts.kinds import DOWNLOAD, KINDS, OWN
from bidcheck.facts.requests import CONTRACT_PREFIX
from bidcheck.facts.tables import FactRow, Facts, unknown_column
from bidcheck.tabular import Table

_CURVE_COLUMNS = ("at", "uol_n", "uol_e")


class Registry:
    def __init__(self, facts: Facts) -> None:
        self._canonical: dict[str, str] = {}
        self._ids: dict[str, int] = {}
        resources, applications = facts.rows("resource"), facts.rows("application")
        for row in (*resources, *facts.rows("alias"), *applications):
            if row.get("ptid"):
                self._link(str(row["subject"]), str(row["ptid"]))
        for table in (facts.tables[kind] for kind in ("contract", "transaction") if kind in facts.tables):
            for name, number in table.counts("subject", "transaction_id") if "transaction_id" in table else ():
                if number:
                    self._link(name, CONTRACT_PREFIX + number)
        self.tables: dict[str, Table] = {}
        curves = self._by_party(facts.rows("curve_row"))

        def with_curves(rows: list[FactRow]) -> list[FactRow]:
            return [_with_curve(row, curves.get(self.party(row["subject"]), [])) for row in rows]

        applications = with_curves(applications)
        approved = self._by_party(row for row in applications if row.get("approved_from") is not None)
        stated = self._by_party(resources)
        self._registered = {party: str(rows[-1]["subject"]) for party, rows in (stated | approved).items()}
        self._known_as = [*resources, *facts.rows("alias")]
        if curves or approved or len(stated) < len(resources):
            resources = [
                version
                for party in {**stated, **approved}
                for version in _with_approvals(with_curves(_versions(stated.get(party, []))), approved.get(party, []))
            ]
            changed = {"resource": resources, "application": applications}
            self.tables = {kind: Table.of_rows(rows) for kind, rows in changed.items() if rows}

    def party(self, subject: Any) -> str:
        """One key for all the ways of naming a party: its name in any case, or its PTID."""
        key = str(subject).upper()
        while key in self._canonical:
            key = self._canonical[key]
        return key

    def party_id(self, subject: str) -> int:
        return self._ids.setdefault(self.party(subject), len(self._ids))

    def name_beginning(self, prefix: str, subject: Any) -> str | None:
        """Another name of the same party."""
        names = (name for name in self._canonical if name.startswith(prefix.upper()))
        return next((prefix + name[len(prefix) :] for name in names if self.party(name) == self.party(subject)), None)

    def names_at_nyiso(self, subject: str) -> list[str]:
        """The ways in which an upload may name a party, the best first."""
        rows = self._rows_by_party.get(self.party(subject), [])
        ptids = [str(row["ptid"]) for row in reversed(rows) if row.get("ptid")]
        if subject in ptids:
            return [subject]
        # NYISO's own spelling comes before a registration's, and that before a sheet's.
        named = [row for row in reversed(rows) if row["origin"] == DOWNLOAD]
        named += [row for row in reversed(rows) if "kind" in row]
        is_label = any(row.get("is_label") and str(row["subject"]).upper() == subject.upper() for row in rows)
        return [*(str(row["subject"]) for row in named[:1]), *([] if named or is_label else [subject]), *ptids]

    @cached_property
    def _rows_by_party(self) -> dict[str, list[FactRow]]:
        return self._by_party(self._known_as)

    def is_registered(self, name: str) -> bool:
        return self.party(name) in self._registered

    def lacks(self, name: str) -> bool:
        """Whether there are registrations, and none of them is of this party."""
        return bool(self._registered) and self.party(name) not in self._registered

    def registered_name(self, subject: str) -> str | None:
        return self._registered.get(self.party(subject))

    def nearest_name(self, name: str) -> str | None:
        return nearest(name, self._registered.values())

    def _link(self, name: str, ptid: str) -> None:
        if (first := self.party(name)) != (second := self.party(ptid)):
            if second == ptid.upper():
                self._canonical[second] = first
            else:
                self._canonical[first] = second

    def _by_party(self, rows: Iterable[FactRow]) -> dict[str, list[FactRow]]:
        grouped = defaultdict(list)
        for row in rows:
            grouped[self.party(row["subject"])].append(row)
        return grouped


def _versions(rows: list[FactRow]) -> list[FactRow]:
    """The last statement for each date, with what it leaves unsaid taken from NYISO's own record."""
    rows = sorted(rows, key=lambda row: (row.get("as_of") or 0, not row["history"]))
    statements = {row.get("valid_from"): row for row in rows if row["origin"] == OWN}
    downloaded = [row for row in rows if row["origin"] != OWN]
    if not downloaded:
        return list(statements.values())
    return [
        *([] if None in statements else downloaded[-1:]),
        *(_filled(row, downloaded[-1]) for row in statements.values()),
    ]


def _filled(statement: FactRow, record: FactRow) -> FactRow:
    said = {column.partition("#")[0] for column, cell in statement.items() if cell is not None}
    filled = dict(statement)
    for column, cell in record.items():
        if cell is not None and column[-1] != "?" and column.partition("#")[0] not in said:
            filled |= {column: cell, unknown_column(column): None}
    return filled


def _with_curve(row: FactRow, points: list[FactRow]) -> FactRow:
    if not points or row.get("ambient.curve.at#0") is not None:
        return row
    by_condition = {int(point["at"] or 0): point for point in points}
    return row | {
        "ambient?": None,
        **{
            f"ambient.curve.{column}#{position}": by_condition[condition].get(column)
            for position, condition in enumerate(sorted(by_condition))
            for column in _CURVE_COLUMNS
        },
    }


def _with_approvals(versions: list[FactRow], approved: list[FactRow]) -> list[FactRow]:
    """An approved application adds its classes, curve and energy limit to the registration, from its day on."""
    by_day = {int(version.get("valid_from") or 0): version for version in versions}
    for application in sorted(approved, key=lambda row: int(row["approved_from"] or 0)):
        day = int(application["approved_from"] or 0)
        unregistered = {unknown_column(name): True for name in KINDS["resource"].model.model_fields}
        unregistered_row = {
            key: application[key] for key in ("subject", "file", "line", "origin", "history")
        } | unregistered
        by_day.setdefault(day, by_day.get(max((each for each in by_day if each < day), default=-1), unregistered_row))
        by_day |= {
            each: _granted(row, application) | {"valid_from": each} for each, row in by_day.items() if each >= day
        }
    return list(by_day.values())


def _granted(version: FactRow, application: FactRow) -> FactRow:
    classes = {
        cell: None
        for row in (version, application)
        for column, cell in row.items()
        if column.startswith("classes#") and cell
    }
    granted: FactRow = {f"classes#{position}": name for position, name in enumerate(classes)} | {"classes?": None}
    for column, cell in application.items():
        if cell is not None and column.startswith(("ambient.", "daily_energy_limit_mwh")):
            granted |= {column: cell, unknown_column(column): None}
    has_curve = "ambient.curve.at#0" in granted
    return {
        column: cell for column, cell in version.items() if not (has_curve and column.startswith("ambient.curve"))
    } | granted
