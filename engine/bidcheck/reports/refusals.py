"""What NYISO would do with an upload that has a fault (User's Guide 8.1)."""

from collections.abc import Iterator

import polars as pl

from bidcheck.chaining.verdicts import Verdicts
from bidcheck.facts.kinds import UPLOAD
from bidcheck.readers.mis.templates import BATCH_ROWS


def refused_whole(findings: pl.DataFrame, rejections: pl.Series) -> set[str]:
    """The uploads that NYISO's first pass would refuse for their form. `rejections` marks those that count."""
    return set(findings["file"].filter(rejections & (findings["kind"] == "upload_line")))


def notes(verdicts: Verdicts, refused: set[str]) -> Iterator[str]:
    for file in sorted(refused):
        yield f"{file}: NYISO refuses a whole file for a fault of form, so none of its rows would be taken"
    for frame in verdicts.tables.values():
        if not frame["rejected"].any() or frame["line"].n_unique() <= BATCH_ROWS:
            continue
        rows = (
            frame.filter(pl.col("origin") == UPLOAD, "reported").group_by("file", "line").agg(pl.col("rejected").any())
        )
        for (file,), part in sorted(rows.sort("line").partition_by("file", as_dict=True).items()):
            if file not in refused and part.height > BATCH_ROWS and part["rejected"].any():
                kept = int(part["rejected"].arg_true()[0]) // BATCH_ROWS * BATCH_ROWS
                yield (
                    f"{file}: NYISO takes {BATCH_ROWS} rows at a time, and stops at the batch that breaks a business "
                    f"rule. It may keep {f'only the first {kept:,} rows' if kept else 'none of the rows'}, "
                    "so mend the file and send all of it again"
                )
