"""NYISO's masked generator bids (report P-27). Each distinct cell is read like those of every other format."""

import codecs
from collections.abc import Callable, Iterable, Iterator
from datetime import UTC, datetime, time
from functools import lru_cache
from itertools import islice
from typing import Any

from bidcheck.errors import InputError, Problem, quoted
from bidcheck.facts import calendar
from bidcheck.facts.bids import MODE, MODES_BY_CODE
from bidcheck.facts.fields import MARKET, TEXT, field_name
from bidcheck.facts.fixed import to_fixed
from bidcheck.facts.kinds import KINDS, MASKED
from bidcheck.facts.notation import Notation, parse_flag, parse_number, split_time
from bidcheck.facts.tables import Facts, unknown_column
from bidcheck.files.sheets import HEADER_SEARCH_ROWS, Row, Sheet
from bidcheck.limits import MAX_BAD_ROWS_PER_FILE, Limits
from bidcheck.readers.collector import too_many_faults
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import negated

_ROWS_PER_BLOCK = 30_000
_KIND = KINDS["supply_bid"]
AS_PUBLISHED = Notation(in_table=True)
_ZERO_START_UP = "Zero Start-Up Cost"
NUMBERS = {
    "Duration": "duration_hours",
    "Upper Oper Limit": "uol_n",
    "Emer Oper Limit": "uol_e",
    "Fixed Min Gen MW": "min_gen_mw",
    "Fixed Min Gen Cost": "min_gen_cost",
    **{f"Dispatch MW{step + 1}": f"curve.mw#{step}" for step in range(12)},
    **{f"Dispatch $/MW{step + 1}": f"curve.price#{step}" for step in range(12)},
    **{f"Self Commit MW{quarter + 1}": f"self_schedule_mw#{quarter}" for quarter in range(4)},
    "10 Min Non-Synch Cost": "reserve_prices.non_sync_10",
    "10 Min Spin Cost": "reserve_prices.spin_10",
    "30 Min Non-Synch Cost": "reserve_prices.non_sync_30",
    "30 Min Spin Cost": "reserve_prices.spin_30",
    "Regulation MW": "regulation_mw",
    "Regulation Cost": "regulation_price",
    "Regulation Movement Cost": "regulation_movement_price",
}


@lru_cache(maxsize=20_000)
def _utc_time(text: str, notation: Notation) -> int:
    day, clock = split_time(text, notation)
    if clock is None or clock.hour > 23:
        raise ValueError(f"{quoted(text)} is not a time like 01DEC2019:05:00:00")
    return calendar.instant(datetime.combine(day, time(clock.hour), clock.zone or UTC) + clock.within_hour)


def _utc_hour(text: str, notation: Notation) -> int:
    if (instant_us := _utc_time(text, notation)) % calendar.HOUR:
        raise ValueError(f"{quoted(text)} is not on the hour")
    return instant_us


def _mode(text: str, notation: Notation) -> object:
    return MODES_BY_CODE.get(text.removesuffix(",0")) or MODE.parse(text, notation)


def _fixed(text: str, notation: Notation) -> int:
    return to_fixed(parse_number(text, notation))


_Parser = Callable[[str, Notation], object]
TEXTS: dict[str, tuple[str, _Parser]] = {
    "Masked Gen ID": ("subject", TEXT.parse),
    "Date Time": ("hour", _utc_hour),
    "Market": ("market", MARKET.parse),
    "Expiration": ("expires_at", _utc_time),
    "Bid SCHD Type Id": ("mode", _mode),
    _ZERO_START_UP: ("start_up_cost?", lambda text, _: not parse_flag(text)),
}
_PARSERS = TEXTS | {header: (column, _fixed) for header, column in NUMBERS.items()}
REQUIRED = ("Masked Gen ID", "Market", "Date Time")
_CARRIED = {unknown_column(column.rstrip("?")) for column, _ in _PARSERS.values()} | {"day?"}
_UNKNOWN = sorted({unknown_column(name) for name in _KIND.given_fields} - _CARRIED)


class Columns:
    """Where each needed column is in one file."""

    def __init__(self, name: str, header: Row) -> None:
        found = [field_name(cell) for cell in header.cells]
        if missing := [wanted for wanted in _PARSERS if field_name(wanted) not in found]:
            raise InputError(Problem(name, header.line, f"these masked bids lack the columns {', '.join(missing)}"))
        self.name = name
        self.count = len(found)
        self.positions = {wanted: found.index(field_name(wanted)) for wanted in _PARSERS}


def _is_header(cells: Iterable[str]) -> bool:
    return {"masked_gen_id", "date_time"} <= {field_name(cell) for cell in cells}


def read(sheet: Sheet, _limits: Limits) -> Facts | None:
    for position, row in enumerate(sheet.rows[:HEADER_SEARCH_ROWS]):
        if _is_header(row.cells):
            rows = sheet.rows[position + 1 :]
            notation = Notation.shown_by((cell for row in rows for cell in row.cells), sheet.delimiter)
            return Facts.joined(bounded(from_rows(Columns(sheet.name, row), rows, notation)))
    return None


def is_as_published(head: bytes) -> bool:
    """Whether a file begins with the comma-separated header, and so can be streamed."""
    first_line, line_end, _ = head.removeprefix(codecs.BOM_UTF8).partition(b"\n")
    return bool(line_end) and b"\r" not in first_line[:-1] and _is_header(first_line.decode("latin-1").split(","))


def from_rows(columns: Columns, rows: Iterable[Row], notation: Notation) -> Iterator[Facts]:
    remaining = iter(rows)
    while block := list(islice(remaining, _ROWS_PER_BLOCK)):
        # Every bid has cells up to its mode; a row that stops sooner, or runs over, has lost or gained a comma.
        widths = range(columns.positions[_ZERO_START_UP] + 1, columns.count + 1)
        cause = f"the row does not have the {columns.count} columns of the header"
        yield Facts(problems=[Problem(columns.name, row.line, cause) for row in block if len(row.cells) not in widths])
        block = [
            row
            for row in block
            if len(row.cells) in widths and not (row.cells[0][:1] in "mM" and _is_header(row.cells))
        ]
        cells = {
            header: Cells.of([row.cells[position] if position < len(row.cells) else "" for row in block])
            for header, position in columns.positions.items()
        }
        cells["line"] = Cells.of([row.line for row in block])
        yield facts_of(columns.name, Table(len(block), cells), notation)


def facts_of(name: str, cells: Table, notation: Notation) -> Facts:
    """Read the columns that are still text, and set aside the rows in which one cannot be read."""
    problems: list[Problem] = []
    columns = {"line": cells["line"]}
    for header, (column, _) in _PARSERS.items():
        if (values := cells.get(header)).is_text:
            texts, (values, faults) = values, read_cells(header, values, notation)
            if faults:
                bad = cells.filter(texts.is_in(faults)).tuples("line", header)
                problems += [Problem(name, line, faults[text], header) for line, text in bad]
        if values.given is not False or header in TEXTS:
            columns[column] = values
    bids = Table(cells.height, columns)
    if problems:
        bids = bids.filter(negated(bids["line"].is_in({problem.line for problem in problems})))
    lacks_cost = bids["start_up_cost?"].or_else(True)
    bids = bids.with_columns(
        **dict.fromkeys(_UNKNOWN, True),
        **{"start_up_cost?": lacks_cost},
        start_up_cost=Cells(bids.height, 0, negated(lacks_cost.is_true)),
        day=bids["hour"].mapped(calendar.day_of),
        file=name,
        origin=MASKED,
        history=False,
    )
    return Facts({_KIND.name: bids}, sorted(problems, key=lambda problem: problem.line or 0))


def read_cells(header: str, texts: Cells, notation: Notation) -> tuple[Cells, dict[str, str]]:
    """The values, and what is wrong with each text that has none."""
    parsed: dict[str, Any] = {}
    faults, parse = {}, _PARSERS[header][1]
    for text in texts.distinct():
        try:
            if text.strip():
                parsed[text] = parse(text.strip(), notation)
            elif header in REQUIRED:
                faults[text] = "is required"
        except ValueError as error:
            faults[text] = str(error)
    return texts.mapped(parsed.get), faults


def bounded(parts: Iterable[Facts]) -> Iterator[Facts]:
    count = 0
    for part in parts:
        count += len(part.problems)
        if count >= MAX_BAD_ROWS_PER_FILE:
            raise too_many_faults(part.problems)
        yield part
