"""`bidcheck read` and `bidcheck columns`."""

import json
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer
from rich.text import Text

from bidcheck.cli import common
from bidcheck.cli.rules import Listing, ListingOption
from bidcheck.reports import reading
from bidcheck.reports.formats import format_for


class _MapFormat(StrEnum):
    TEXT = "text"
    YAML = "yaml"


def read(
    files: common.Files,
    columns: common.Columns = None,
    skip_sheets: common.SkipSheets = None,
    round_: common.Round = False,
    format_: ListingOption = None,
    output: common.Output = None,
) -> None:
    """Show how each file and sheet is read, and what is left out. Nothing is judged.

    The exit status is 2 if something cannot be read.
    """
    common.refuse_overwriting(output, [*files, *(columns or ())])
    format_ = format_ or format_for(output, Listing)
    account = reading.read(files, columns=columns, skip_sheets=skip_sheets or (), round=round_)
    common.emit(
        map(Text, account.lines()) if format_ is Listing.TEXT else json.dumps(account.to_dict(), indent=1), output
    )
    common.show_problems(account.problems, everything=True)
    raise typer.Exit(account.exit_status)


def columns(
    sheet: Annotated[Path, typer.Argument(metavar="SHEET", help="A workbook or CSV file with your own headers.")],
    output: common.Output = None,
) -> None:
    """Draft a map from the headers of each sheet to bidcheck's fields, to finish and give as --columns."""
    from bidcheck.readers.sheets.drafting import draft_columns

    format_for(output, _MapFormat)
    common.refuse_overwriting(output, [sheet])
    common.emit(draft_columns(sheet).rstrip(), output)
    if output:
        common.show([Text(f"Wrote {output}. Check it, then give it as --columns.")], stderr=True)
