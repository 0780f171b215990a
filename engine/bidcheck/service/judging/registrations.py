"""A request's own registrations, against those that a registrar has stored."""

from dataclasses import replace

import numpy as np

from bidcheck.facts.kinds import KINDS, OWN
from bidcheck.facts.registry import Registry
from bidcheck.facts.tables import FactRow, Facts
from bidcheck.language.terms import spelt_out

_MOST_NOTES = 20
_NAMING = ("resource", "curve_row", "application", "alias")


def reconciled(stored: Facts, given: Facts, stored_governs: bool) -> Facts:
    """The given facts: less what would override a stored registration, or else with a note that they do."""
    if given.tables.keys().isdisjoint(_NAMING):
        return given
    registry = Registry(stored)
    registered: dict[str, list[FactRow]] = {}
    for row in (*stored.rows("application"), *stored.rows("resource")):
        registered.setdefault(registry.party(row["subject"]), []).append(row)
    tables, departures = dict(given.tables), {}
    for kind in given.tables.keys() & _NAMING:
        overrides = []
        for row in given.rows(kind):
            parties = {registry.party(row[name]) for name in ("subject", "ptid") if row.get(name)}
            theirs = [each for party in parties for each in registered.get(party, [])]
            is_own_matter = (kind == "alias" and len(parties & registered.keys()) < 2) or (
                kind == "application" and not row.get("approved_from")
            )
            overrides.append(
                bool(theirs) and not is_own_matter and not (kind == "curve_row" and "application" in tables)
            )
            if overrides[-1] and (what := _departure(kind, row, theirs)):
                departures[row["subject"]] = what
        if stored_governs:
            tables[kind] = tables[kind].filter(~np.array(overrides))
    outcome = (
        "The stored one governs, and is used"
        if stored_governs
        else "This is a what-if: a submission is judged by the stored one"
    )
    notes = [
        f"the registration given for {name} departs from the stored one, in {what}. {outcome}"
        for name, what in departures.items()
    ]
    if len(notes) > _MOST_NOTES:
        notes[_MOST_NOTES:] = [f"so do {len(notes) - _MOST_NOTES:,} more of the registrations given"]
    return Facts.joined([replace(given, tables=tables, notes=[*notes, *given.notes])])


def _departure(kind: str, row: FactRow, stored: list[FactRow]) -> str:
    if kind != "resource":
        return {"alias": "its PTID", "curve_row": "its ambient curve"}.get(kind, "an approval")
    fields = KINDS[kind].given_fields

    def differing(other: FactRow) -> list[str]:
        columns = (
            row.keys() | other.keys()
            if row["origin"] == OWN == other["origin"]
            else {name for name in row if row[name] is not None}
        )
        names = {
            column.partition("#")[0] for column in columns if (row.get(column) or None) != (other.get(column) or None)
        }
        return sorted(names & fields.keys())

    return ", ".join(map(spelt_out, min(map(differing, stored), key=len)[:5]))
