"""`bidcheck init`."""

import os
import shlex
import subprocess
from pathlib import Path
from typing import Annotated

import typer
from rich.text import Text

from bidcheck.cli import common


def init(folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="Made if it is missing.")] = Path()) -> None:
    """Write starter files, an Excel template and JSON Schemas for a new desk. Nothing is overwritten."""
    from bidcheck.starter import desk

    lines = [
        f"Wrote {file.path}: {file.purpose}" if file.is_new else f"Kept {file.path}, which was there already"
        for file in desk.write_desk(folder)
    ]
    bids, resources, rules, waivers = (
        str(folder / name) for name in (desk.BIDS, desk.RESOURCES, desk.RULES, desk.WAIVERS)
    )
    join = subprocess.list2cmdline if os.name == "nt" else shlex.join
    command = join(["bidcheck", "check", bids, resources, "--rules", rules, "--waivers", waivers])
    common.show(map(Text, [*lines, "", "Next, check the bid:", f"  {command}"]))
