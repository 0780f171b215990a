"""The header of an MIS file. Its secrets are gone before it is read."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from bidcheck.facts.fields import field_name
from bidcheck.files.credentials import UNREADABLE
from bidcheck.files.sheets import HEADER_SEARCH_ROWS, Row, Sheet

_RECORD = re.compile(r"\s*([A-Za-z_ ]{1,40}?)\s*=([^&]*)(&?)")
_OPENING_RECORD = re.compile(rf"(BID.TYPE|USERID|PASSWORD|TIME.STAMP|DATA.ROWS|QUERY.TYPE|{UNREADABLE})\s*=", re.I)


class Record(NamedTuple):
    line: int
    written_name: str
    value: str
    is_filled: bool
    has_ampersand: bool


@dataclass(frozen=True)
class Header:
    first_line: int
    records: dict[str, Record]
    rows: list[Row]  # those that follow it

    @property
    def bid_type(self) -> str:
        return field_name(self.records["BID_TYPE"].value).upper()


def header_of(sheet: Sheet) -> Header | None:
    openings = (n for n, row in enumerate(sheet.rows[:HEADER_SEARCH_ROWS]) if _OPENING_RECORD.match(row.cells[0]))
    if (start := next(openings, None)) is None:
        return None
    rows, records = sheet.rows[start:], {}
    for position, row in enumerate(rows):
        rest = row.cells[0]
        while found := _RECORD.match(rest):
            name, value, rest = found[1].upper().replace(" ", "_"), found[2].strip(' "'), rest[found.end() :]
            records[name] = Record(row.line, found[1], value, bool(value), bool(found[3]))
        shares_line = len(row.cells) > 1 and list(records)[-1:] == [
            "DATA_ROWS"
        ]  # with a row whose first field is empty
        if rest.strip("& ") or rest == row.cells[0] or shares_line:
            first_row = Row(row.line, [rest.strip(' "'), *row.cells[1:]])
            return Header(rows[0].line, records, [first_row, *rows[position + 1 :]])
    return Header(rows[0].line, records, [])
