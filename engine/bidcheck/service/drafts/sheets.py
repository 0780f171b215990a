"""The account of a reading, sheet by sheet, with what the page needs to let a person change it."""

import re
from dataclasses import dataclass

from bidcheck.facts.kinds import KINDS, KINDS_BY_KEY
from bidcheck.facts.readings import TABLE, Reading
from bidcheck.files.sheets import column_letters
from bidcheck.readers.sheets.account import shown
from bidcheck.readers.sheets.column_maps import sheet_name
from bidcheck.readers.sheets.drafting import Outline
from bidcheck.reports.report import plural
from bidcheck.service.drafts.fields import kind_name
from bidcheck.service.drafts.wording import plain


@dataclass(frozen=True)
class SheetColumn:
    letters: str
    header: str
    key: str  # by which a choice names it
    sample: str
    field: str  # as a column map names it; empty if it is not read as one
    remark: str  # why it is not, or how it is converted
    is_hour: bool  # of those that are laid out across


@dataclass(frozen=True)
class SheetAccount:
    name: str
    is_table: bool  # whose reading can be changed
    is_hidden: bool
    records: str  # the key of their kind
    gives: list[str]
    first: str
    columns: list[SheetColumn]
    has_hours_across: bool
    for_every_row: list[str]
    left_out: list[str]


def accounts(readings: list[Reading], outlines: list[Outline]) -> list[SheetAccount]:
    by_name = {each.name: each for each in outlines}
    grouped: dict[str, list[Reading]] = {name: [] for name in by_name}
    for each in readings:
        grouped.setdefault(sheet_name(each.file, each.sheet), []).append(each)
    return [_account(name, own, by_name.get(name)) for name, own in grouped.items()]


def _account(name: str, readings: list[Reading], outline: Outline | None) -> SheetAccount:
    if any(each.kind and each.format != TABLE for each in readings):
        outline = None
    first = next((each for each in readings if each.kind), Reading(name))
    of_columns = {f"column {column_letters(position)}" for position in range(len(outline.headers) if outline else 0)}
    return SheetAccount(
        name,
        outline is not None,
        bool(outline and outline.is_hidden),
        first.kind or "",
        [_gives(each) for each in readings if each.kind and each.records],
        plain(first.first),
        [_column(first, outline, position) for position in range(len(outline.headers))] if outline else [],
        bool(outline and outline.has_hours_across),
        [
            f"{plain(each.field)} is {each.value} ({plain(each.source)})"
            for reading in readings
            for each in reading.given
        ],
        [
            f"{each.where}{f' “{each.text}”' if each.text else ''}: {plain(each.why)}"
            for reading in readings
            for each in reading.left_out
            if reading is not first or each.where not in of_columns
        ],
    )


def _gives(reading: Reading) -> str:
    hours = f" for {plural(reading.hours, 'hour')}" if reading.hours else ""
    kind = KINDS_BY_KEY.get(reading.kind or "") or KINDS[reading.kind or ""]  # a kind that no file lists has no key
    return f"{kind_name(kind)}: {plural(reading.records, 'record')}{hours}"


def _column(reading: Reading, outline: Outline, position: int) -> SheetColumn:
    letters, header = column_letters(position), outline.headers[position]
    key = header if header and outline.headers.count(header) == 1 else f"column {letters}"
    use = next((each.field for each in reading.columns if each.column == letters), "")
    why = next((each.why for each in reading.left_out if each.where == f"column {letters}"), "")
    field, _, factor = use.partition(", times ")
    is_field = re.fullmatch(r"[\w, ]+", field) and " " not in field.replace(", ", "")
    remark = f"multiplied by {factor}" if factor else "" if is_field else use or why
    sample = "" if shown(header) != header[: len(shown(header))] else shown(outline.samples[position])
    return SheetColumn(letters, header, key, sample, field if is_field else "", plain(remark), use.startswith("hour "))
