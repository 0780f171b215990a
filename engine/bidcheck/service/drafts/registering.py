"""A file's registrations, which are to replace the stored ones."""

from dataclasses import replace

from bidcheck.facts.kinds import OWN
from bidcheck.facts.registry import Registry
from bidcheck.facts.tables import Facts
from bidcheck.language import RuleSet
from bidcheck.service.drafts import fields
from bidcheck.tabular import Table

_KIND = "resource"


def over_stored(rules: RuleSet, stored: Facts, given: Facts) -> tuple[Facts, list[str]]:
    """A sheet has only some of the fields, so the others are kept. With what changes for each unit, in words."""
    party = Registry(stored).party
    earlier = {
        (party(row["subject"]), row.get("valid_from")): row for row in stored.rows(_KIND) if row["origin"] == OWN
    }
    rows, changes = [], []
    for row in given.rows(_KIND):
        old = earlier.get((party(row["subject"]), row.get("valid_from"))) if row["origin"] == OWN else None
        lacking = fields.texts(_KIND, old).keys() - fields.texts(_KIND, row).keys()
        rows.append(
            new := fields.with_fields_of(row, old, list(lacking)) if old and row["file"] in given.sheets else row
        )
        if old and (told := fields.changes_in_words(rules, _KIND, old, new, fields.differing(_KIND, old, new))):
            changes.append(f"It changes {row['subject']}. {'; '.join(told)}.")
    return replace(given, tables=given.tables | ({_KIND: Table.of_rows(rows)} if rows else {})), changes
