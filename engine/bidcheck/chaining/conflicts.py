"""Notes on two inputs that disagree. The rules must go by one of them, but never silently."""

from collections.abc import Callable, Iterator
from itertools import islice

from bidcheck.chaining.memory import Memory
from bidcheck.facts import calendar
from bidcheck.facts.kinds import KINDS, OWN
from bidcheck.facts.records import plain_value
from bidcheck.facts.tables import FactRow, Facts
from bidcheck.tabular import Table

_HOURLY = ("day_ahead_schedule", "derate", "ambient_forecast", "sre_commitment")
_MOST_NOTES = 20  # of one kind


def notes(facts: Facts, memory: Memory) -> Iterator[str]:
    if (resources := facts.tables.get("resource")) is not None and resources["origin"].equals(OWN) is not True:
        yield from _of_registrations(facts.rows("resource"), memory.registry.party)
    yield from _of_hours(memory.tables)


def _of_hours(tables: dict[str, Table]) -> Iterator[str]:
    """`tables` have their `party_id`, and each hour's last row is the one that the rules go by."""
    for kind in _HOURLY:
        if (table := tables.get(kind)) is None or len(table["file"].distinct()) == 1:
            continue
        values = [name for name in table.columns if name in KINDS[kind].given_fields and name not in ("day", "role")]
        said = table.ranks(*(table[name].or_else(0) if name.endswith("_mw") else name for name in values))
        files, (firsts, lasts, _) = table.ranks("file"), table.groups("party_id", "hour")
        differs = (said[firsts] != said[lasts]) & (files[firsts] != files[lasts])
        clashes = table.take(lasts[differs]).with_columns(first_file=table["file"].take(firsts[differs]))
        for part in islice(clashes.partitions("subject", "first_file", "file"), _MOST_NOTES):
            (subject, first, last, hour), count = (
                next(part.tuples("subject", "first_file", "file", "hour")),
                part.height,
            )
            when = calendar.hour_text(hour) + (f" and {count - 1:,} more" if count > 1 else "")
            yield f"{first} and {last} disagree on the {KINDS[kind].key} of {subject} for {when}; {last} is used"


def _against_record(statement: FactRow, record: FactRow) -> Iterator[str]:
    """A desk's own registration against NYISO's record of the same party."""
    fields = KINDS["resource"].given_fields
    for column, cell in statement.items():
        name, theirs = column.partition("#")[0], record.get(column)
        if name in fields and name not in ("zone", "kind") and None not in (cell, theirs) and cell != theirs:
            ours, theirs = (str(plain_value(fields[name].type, each)).lower() for each in (cell, theirs))
            yield (
                f"{statement['file']} gives {name} of {statement['subject']} as {ours}, "
                f"but {record['file']} gives {theirs}; {ours} is used"
            )


def _of_registrations(rows: list[FactRow], party_of: Callable[[object], str]) -> Iterator[str]:
    records = {party_of(row["subject"]): row for row in rows if row["origin"] != OWN}
    for row in rows:
        if row["origin"] == OWN and (record := records.get(party_of(row["subject"]))):
            yield from _against_record(row, record)
