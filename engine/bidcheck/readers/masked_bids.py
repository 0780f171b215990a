"""NYISO's masked generator bids (report P-27), read a block at a time so that size does not matter.

A block laid out as NYISO publishes it is parsed by Polars straight into numbers. Any other block, or file, is
split into text cells first, and each distinct cell is read like those of every other format.
"""

import codecs
import hashlib
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, time
from functools import lru_cache
from itertools import islice
from typing import Any, NamedTuple

import polars as pl

from bidcheck.errors import InputError, Problem, quoted
from bidcheck.facts import calendar
from bidcheck.facts.bids import MODE, MODES_BY_CODE
from bidcheck.facts.fields import MARKET, TEXT, field_name
from bidcheck.facts.fixed import LARGEST, SCALE, to_fixed
from bidcheck.facts.kinds import KINDS, MASKED
from bidcheck.facts.notation import Notation, parse_flag, parse_number, split_time
from bidcheck.facts.tables import Facts, InputFile, dtype_of, unknown_column
from bidcheck.files.credentials import without_credentials
from bidcheck.files.sheets import HEADER_SEARCH_ROWS, Row, Sheet, text_rows
from bidcheck.files.sources import Source
from bidcheck.files.text import decode
from bidcheck.limits import MAX_BAD_ROWS_PER_FILE, MEGABYTE, Limits
from bidcheck.readers.collector import too_many_faults

_BLOCK_BYTES = 16 * MEGABYTE
_ROWS_PER_BLOCK = 30_000
_KIND = KINDS["supply_bid"]
_COMMAS = Notation(in_table=True)
_ZERO_START_UP = "Zero Start-Up Cost"
_NUMBERS = {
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
_TEXTS: dict[str, tuple[str, _Parser]] = {
    "Masked Gen ID": ("subject", TEXT.parse),
    "Date Time": ("hour", _utc_hour),
    "Market": ("market", MARKET.parse),
    "Expiration": ("expires_at", _utc_time),
    "Bid SCHD Type Id": ("mode", _mode),
    _ZERO_START_UP: ("start_up_cost?", lambda text, _: not parse_flag(text)),
}
_PARSERS = _TEXTS | {header: (column, _fixed) for header, column in _NUMBERS.items()}
_REQUIRED = ("Masked Gen ID", "Date Time", "Market")
_CARRIED = {unknown_column(column.rstrip("?")) for column, _ in _PARSERS.values()} | {"day?"}
_UNKNOWN = sorted({unknown_column(name) for name in _KIND.given_fields} - _CARRIED)


class _Block(NamedTuple):
    content: bytes
    lines: int
    commas: int


class _Columns:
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


def read_sheet(sheet: Sheet, _limits: Limits) -> Facts | None:
    for position, row in enumerate(sheet.rows[:HEADER_SEARCH_ROWS]):
        if _is_header(row.cells):
            rows = sheet.rows[position + 1 :]
            notation = Notation.shown_by((cell for row in rows for cell in row.cells), sheet.delimiter)
            return Facts.joined(_bounded(_from_rows(_Columns(sheet.name, row), rows, notation)))
    return None


def is_as_published(head: bytes) -> bool:
    """Whether a file begins with the comma-separated header, and so can be streamed."""
    first_line, line_end, _ = head.removeprefix(codecs.BOM_UTF8).partition(b"\n")
    return bool(line_end) and b"\r" not in first_line[:-1] and _is_header(first_line.decode("latin-1").split(","))


def stream(source: Source, on_bytes: Callable[[int], None]) -> Iterator[Facts]:
    return _bounded(_streamed(source, on_bytes))


def _streamed(source: Source, on_bytes: Callable[[int], None]) -> Iterator[Facts]:
    # The next block is unzipped and hashed while Polars parses this one; both release the interpreter's lock.
    with source.opened() as opened, ThreadPoolExecutor(1) as reader:
        digest = hashlib.sha256(header := opened.readline(_BLOCK_BYTES))

        def next_block() -> _Block:
            content = opened.read(_BLOCK_BYTES) + opened.readline(_BLOCK_BYTES)
            digest.update(content)
            return _Block(content, content.count(b"\n") + (not content.endswith(b"\n")), content.count(b","))

        columns = _Columns(source.name, next(text_rows(source.name, decode(source.name, header), ",", Limits())))
        coming, first_line = reader.submit(next_block), 2
        while (block := coming.result()).content:
            coming = reader.submit(next_block)
            if (frame := _parsed_by_polars(columns, block, first_line)) is not None:
                yield _facts(columns.name, frame, _COMMAS)
            else:
                text = without_credentials(decode(source.name, block.content))
                yield from _from_rows(columns, text_rows(source.name, text, ",", Limits(), first_line), _COMMAS)
            first_line += block.lines
            on_bytes(len(block.content))
    yield Facts(inputs=[InputFile(source.name, f"sha256:{digest.hexdigest()}")])


def _parsed_by_polars(columns: _Columns, block: _Block, first_line: int) -> pl.DataFrame | None:
    if b'"' in block.content or block.commas != (columns.count - 1) * block.lines:
        return None
    names = {position: header for header, position in columns.positions.items()}
    schema = {names.get(n, str(n)): pl.Float64 if names.get(n) in _NUMBERS else pl.String for n in range(columns.count)}
    try:
        frame = pl.read_csv(block.content, has_header=False, schema=schema, quote_char=None)
    except pl.exceptions.PolarsError:
        return None
    if frame[_REQUIRED[0]].has_nulls():  # rows of bare commas, most likely, which the slower way passes over
        return None
    filled = [header for header in _NUMBERS if frame[header].null_count() < frame.height]
    scaled = pl.col(filled) * SCALE
    # A float carries 15 digits exactly, so one that scales to a whole number below the limit lost nothing.
    is_exact = ((scaled.round() - scaled).abs() <= scaled.abs() * 4e-16) & (pl.col(filled).abs() < LARGEST)
    if frame.height != block.lines or not all(frame.select(is_exact.all()).row(0) if filled else ()):
        return None
    lines = pl.int_range(first_line, first_line + block.lines, dtype=pl.Int64).alias("line")
    return frame.select(*_TEXTS, scaled.round().cast(pl.Int64), lines)


def _from_rows(columns: _Columns, rows: Iterable[Row], notation: Notation) -> Iterator[Facts]:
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
            header: pl.Series(
                [row.cells[position] if position < len(row.cells) else "" for row in block], dtype=pl.String
            )
            for header, position in columns.positions.items()
        }
        lines = pl.Series([row.line for row in block], dtype=pl.Int64)
        yield _facts(columns.name, pl.DataFrame(cells | {"line": lines}), notation)


def _facts(name: str, cells: pl.DataFrame, notation: Notation) -> Facts:
    """Read the columns that are still text, and set aside the rows in which one cannot be read."""
    problems: list[Problem] = []
    values = [pl.col("line")]
    for header, (column, parse) in _PARSERS.items():
        if header not in cells.columns:
            continue
        if cells[header].dtype != pl.String:
            values.append(pl.col(header).alias(column))
            continue
        texts = cells[header].fill_null("")
        parsed, faults = _parse_distinct(texts, parse, notation, header)
        dtype = dtype_of(_KIND, column)
        if any(value is not None for value in parsed.values()):
            values.append(pl.lit(texts.replace_strict(parsed, default=None, return_dtype=dtype)).alias(column))
        elif header in _TEXTS:
            values.append(pl.lit(None, dtype).alias(column))
        if faults:
            bad = pl.DataFrame([cells["line"], texts]).filter(texts.is_in(list(faults)))
            problems += [Problem(name, line, faults[text], header) for line, text in bad.iter_rows()]
    frame = cells.select(values)
    if problems:
        frame = frame.filter(~pl.col("line").is_in([problem.line for problem in problems]))
    days = {hour: calendar.day_of(hour) for hour in frame["hour"].unique()}
    frame = frame.with_columns(
        *(pl.lit(True).alias(column) for column in _UNKNOWN),
        pl.col("start_up_cost?").fill_null(True),
        start_up_cost=pl.when(~pl.col("start_up_cost?")).then(pl.lit(0, pl.Int64)),
        day=pl.col("hour").replace_strict(days, default=None, return_dtype=pl.Int64),
        file=pl.lit(name),
        origin=pl.lit(MASKED),
        history=pl.lit(False),
    )
    return Facts({_KIND.name: frame}, sorted(problems, key=lambda problem: problem.line or 0))


def _parse_distinct(
    texts: pl.Series, parse: _Parser, notation: Notation, header: str
) -> tuple[dict[str, Any], dict[str, str]]:
    parsed, faults = {}, {}
    for text in texts.unique():
        try:
            if text.strip():
                parsed[text] = parse(text.strip(), notation)
            elif header in _REQUIRED:
                faults[text] = "is required"
        except ValueError as error:
            faults[text] = str(error)
    return parsed, faults


def _bounded(parts: Iterable[Facts]) -> Iterator[Facts]:
    count = 0
    for part in parts:
        count += len(part.problems)
        if count >= MAX_BAD_ROWS_PER_FILE:
            raise too_many_faults(part.problems)
        yield part
