"""Writes a new desk's files."""

import json
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from importlib.resources import files
from pathlib import Path
from string import Template

from bidcheck.errors import InputError, Problem
from bidcheck.facts import calendar
from bidcheck.starter.schemas import schemas
from bidcheck.starter.workbook import blank_workbook

BIDS, RESOURCES, WAIVERS, RULES, WORKBOOK = "bids.yaml", "resources.yaml", "waivers.yaml", "desk-rules", "template.xlsx"
_DAYS_AHEAD = 7  # so that the starter bid is still in time when its new owner comes back to it


@dataclass(frozen=True)
class StarterFile:
    path: Path
    purpose: str
    is_new: bool  # False if a file of this name was there already, and is left as it was


def write_desk(folder: Path, today: date | None = None) -> list[StarterFile]:
    day = (today or datetime.now(calendar.NEW_YORK).date()) + timedelta(days=_DAYS_AHEAD)
    contents = {
        RESOURCES: ("your units, as registered with NYISO", _text(RESOURCES, day)),
        BIDS: (f"a Day-Ahead bid for {day}", _text(BIDS, day)),
        WORKBOOK: ("a blank workbook, for bids kept in Excel", blank_workbook()),
        WAIVERS: ("findings that should not fail a run", _text(WAIVERS, day)),
        f"{RULES}/policy.yaml": ("your own rules, over the built-in ones", _text("policy.yaml", day)),
    }
    for name, schema in schemas().items():
        contents[f"schemas/{name}.schema.json"] = ("for editors", json.dumps(schema, indent=1).encode() + b"\n")
    return [
        StarterFile(folder / name, purpose, _create(folder / name, content))
        for name, (purpose, content) in contents.items()
    ]


def _text(name: str, day: date) -> bytes:
    template = files(__package__).joinpath("files", name).read_text(encoding="utf-8")
    return Template(template).safe_substitute(day=day, eve=day - timedelta(days=1)).encode()


def _create(path: Path, content: bytes) -> bool:
    if path.is_symlink() or path.exists():
        return False
    if blocker := next((parent for parent in path.parents if parent.is_file()), None):
        raise InputError(Problem(str(blocker), None, "is a file, where a folder is needed; choose another folder"))
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("xb") as stream:
            stream.write(content)
    except OSError as error:
        raise InputError(Problem(str(path), None, f"cannot be written: {error.strerror}")) from error
    return True
