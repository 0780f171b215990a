"""How a desk wants its sheets read. The choices become a column map, and are remembered for the next file like it."""

import hashlib
import json
import re
from collections.abc import Iterable
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from bidcheck.facts.kinds import KINDS
from bidcheck.files.sources import Upload
from bidcheck.readers.sheets.column_maps import SKIP, ColumnMap, load_column_map
from bidcheck.readers.sheets.drafting import Outline
from bidcheck.readers.sheets.headers import bare
from bidcheck.service.store.drafts import Key, Part, Parts

EVERY_DAY = ""  # the day that choices are kept under
_BY_HEADERS, _BY_NAME, _NOTES = "headers", "sheet", "notes"
_DATE = re.compile(r"\d{1,4}[-_. ]\d{1,2}[-_. ]\d{1,4}|\d{8}|\b[01]\d[0-3]\d\b|\b\d\d?[-.]\d\d?\b| \(\d+\)")
_OF_ONE_DAY = ("day", "start", "end", "day_and_hour", "last_day", "expires_at")  # stale tomorrow, so never remembered
_OF_A_UNIT_LIST = ("ptid", "zone", "fuel")
_MOST_NOTES = 500
Words = Annotated[str, Field(max_length=300)]


class SheetChoices(BaseModel):
    model_config = ConfigDict(extra="forbid")

    skip: bool | None = Field(None, description="By default, only a hidden sheet is skipped.")
    records: Words = Field("", description="The kind of record, such as `load_bids`. By default, the headers decide.")
    columns: dict[Words, Words] = Field({}, description="By header: a field, several with commas between, or `ignore`.")
    constants: dict[Words, Words] = Field({}, description="By field: a value for every row that leaves it empty.")
    hours_across: dict[Literal["labels", "field", "field_in"], Words] = {}

    def as_table_map(self) -> dict[str, Any]:
        columns = {
            header: [name.strip() for name in names.split(",")] if "," in names else names
            for header, names in self.columns.items()
        }
        is_whole = len(self.hours_across) == 2 and all(self.hours_across.values())
        stated = {
            "records": self.records,
            "columns": columns,
            "constants": {name: value for name, value in self.constants.items() if value.strip()},
            "hours_across": is_whole and self.hours_across,
        }
        return {key: value for key, value in stated.items() if value}


class Choices(BaseModel):
    model_config = ConfigDict(extra="forbid")

    sheets: dict[Words, SheetChoices] = {}
    round: bool = False
    dates: Literal["", "month first", "day first"] = ""
    answers: dict[Words, Literal["draft", "file"]] = Field(
        {}, description="By each question's id: which of the two holds."
    )

    def as_column_map(self) -> ColumnMap:
        named = {name: each for name, each in self.sheets.items() if each.skip is not None or each.as_table_map()}
        sheets = {name: SKIP if each.skip else each.as_table_map() for name, each in named.items()}
        stated = {"sheets": sheets, "round": self.round} | ({"dates": self.dates} if self.dates else {})
        return load_column_map(Upload("your choices", json.dumps(stated, ensure_ascii=False).encode()))


def remembered(parts: Parts, outlines: list[Outline]) -> tuple[Choices, bool]:
    """With whether they can be applied unseen. What columns hold goes by the headers; the rest, by the name too."""
    kept = parts.of(_BY_HEADERS, _BY_NAME, names=[key(each) for each in outlines for key in (_of_headers, _of_name)])
    choices = Choices()
    for each in outlines:
        own = kept.get((_BY_NAME, _of_name(each))) or kept.get((_BY_HEADERS, _of_headers(each)), {})
        choices.sheets[each.name] = SheetChoices(**own.get("sheet", {}))
        choices.round, choices.dates = choices.round or own.get("round", False), choices.dates or own.get("dates", "")
    sets_market = any("market" in each.constants for each in choices.sheets.values())  # one layout may serve both
    return choices, not sets_market and all((_BY_NAME, _of_name(each)) in kept for each in outlines)


def as_registrations(choices: Choices, outlines: list[Outline]) -> Choices:
    """A file of one sheet that is added as registrations holds them, though Max MW may head a bid's column too."""
    if len(outlines) == 1 and not set(map(bare, outlines[0].headers)).isdisjoint(_OF_A_UNIT_LIST):
        sheet = choices.sheets[outlines[0].name]
        sheet.records = sheet.records or "resources"
    return choices


def remembering(parts: Parts, outlines: list[Outline], choices: Choices, notes: Iterable[str]) -> dict[Key, Part]:
    seen = list(dict.fromkeys([*map(_gist, notes), *(parts.one(_NOTES) or ())]))
    kept = {(_NOTES, ""): Part(seen[:_MOST_NOTES])}
    for each in outlines:
        sheet, of_file = choices.sheets.get(each.name, SheetChoices()), {"round": choices.round, "dates": choices.dates}
        # A name that only a date tells from another's may be another party's too.
        passing = {*_OF_ONE_DAY, *(kind.subject for kind in KINDS.values() if _DATE.search(each.name))}
        constants = {name: value for name, value in sheet.constants.items() if name not in passing}
        skip = None if _DATE.search(each.name) else sheet.skip
        kept[_BY_NAME, _of_name(each)] = Part(
            of_file | {"sheet": sheet.model_dump() | {"constants": constants, "skip": skip}}
        )
        if not sheet.skip:
            kept[_BY_HEADERS, _of_headers(each)] = Part(
                of_file | {"sheet": sheet.model_dump(exclude={"skip", "constants"})}
            )
    return kept


def are_familiar(parts: Parts, notes: Iterable[str]) -> bool:
    return set(map(_gist, notes)) <= set(parts.one(_NOTES) or ())


def _of_headers(outline: Outline) -> str:
    return _digest([re.sub(r"\s", "", _DATE.sub("", header)).casefold() for header in outline.headers])


def _of_name(outline: Outline) -> str:
    return _digest([_DATE.sub("", outline.name).casefold(), _of_headers(outline), outline.is_hidden])


def _gist(note: str) -> str:
    """Without the numbers, which change from day to day."""
    return _digest(re.sub(r"[\d.,]+", "", note))


def _digest(content: object) -> str:
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()[:32]
