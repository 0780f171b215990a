"""What NYISO would do with an upload that has a fault (User's Guide 8.1)."""

from collections.abc import Iterator

from bidcheck.chaining.judging import Verdicts
from bidcheck.facts.kinds import UPLOAD
from bidcheck.facts.readings import MIS_FILE, Reading
from bidcheck.readers.mis.templates import BATCH_ROWS
from bidcheck.tabular import Table
from bidcheck.tabular.masks import (
    Mask,
    both,
)


def refused_whole(findings: Table, rejections: Mask) -> set[str]:
    """The uploads that NYISO's first pass would refuse for their form. `rejections` marks those that count."""
    return findings["file"].filter(both(rejections, findings["kind"].equals("upload_line"))).distinct()


def notes(verdicts: Verdicts, refused: set[str], readings: list[Reading]) -> Iterator[str]:
    uploads = {
        each.name for each in readings if each.format == MIS_FILE
    }  # a sheet that is exported is judged as one too
    for file in sorted(refused):
        yield f"{file}: NYISO refuses a whole file for a fault of form, so none of its rows would be taken"
    for table in verdicts.tables.values():
        if table["rejected"].is_true is False:
            continue
        sent = table.select("file", "line", "rejected").filter(
            both(table["origin"].equals(UPLOAD), table["reported"].is_true)
        )
        for part in sent.sorted("file").partitions("file"):
            file, lines = part["file"][0], sorted(part["line"].distinct())
            rejected = part["line"].filter(part["rejected"].is_true).distinct()
            if (file in uploads or len(lines) > BATCH_ROWS) and file not in refused and 0 < len(rejected) < len(lines):
                kept = lines.index(min(rejected)) // BATCH_ROWS * BATCH_ROWS
                yield (
                    f"{file}: NYISO takes {BATCH_ROWS} rows at a time, and stops at the batch that breaks a business "
                    f"rule. It may keep {f'only the first {kept:,} rows' if kept else 'none of the rows'}, "
                    "so mend the file and send all of it again"
                )
