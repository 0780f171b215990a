"""Masked bids as NYISO publishes them, parsed by Polars a block at a time, so that size does not matter.

A block that is laid out in any other way is split into text cells first, like every other file.
"""

import hashlib
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import numpy as np
import polars as pl

from bidcheck.facts.fixed import LARGEST, SCALE
from bidcheck.facts.notation import Notation
from bidcheck.facts.tables import Facts, InputFile
from bidcheck.files.credentials import without_credentials
from bidcheck.files.sheets import text_rows
from bidcheck.files.sources import Source
from bidcheck.files.text import decode
from bidcheck.limits import MEGABYTE, Limits
from bidcheck.readers.masked_bids import NUMBERS, REQUIRED, TEXTS, Columns, bounded, facts_of, from_rows
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.frames import text_cells

_BLOCK_BYTES = 16 * MEGABYTE
_COMMAS = Notation(in_table=True)


class _Block(NamedTuple):
    content: bytes
    lines: int
    commas: int


def stream(source: Source, on_bytes: Callable[[int], None]) -> Iterator[Facts]:
    return bounded(_streamed(source, on_bytes))


def _streamed(source: Source, on_bytes: Callable[[int], None]) -> Iterator[Facts]:
    # The next block is unzipped and hashed while Polars parses this one; both release the interpreter's lock.
    with source.opened() as opened, ThreadPoolExecutor(1) as reader:
        digest = hashlib.sha256(header := opened.readline(_BLOCK_BYTES))

        def next_block() -> _Block:
            content = opened.read(_BLOCK_BYTES) + opened.readline(_BLOCK_BYTES)
            digest.update(content)
            return _Block(content, content.count(b"\n") + (not content.endswith(b"\n")), content.count(b","))

        columns = Columns(source.name, next(text_rows(source.name, decode(source.name, header), ",", Limits())))
        coming, first_line = reader.submit(next_block), 2
        while (block := coming.result()).content:
            coming = reader.submit(next_block)
            if (cells := _parsed_by_polars(columns, block, first_line)) is not None:
                yield facts_of(columns.name, cells, _COMMAS)
            else:
                text = without_credentials(decode(source.name, block.content))
                yield from from_rows(columns, text_rows(source.name, text, ",", Limits(), first_line), _COMMAS)
            first_line += block.lines
            on_bytes(len(block.content))
    yield Facts(inputs=[InputFile(source.name, f"sha256:{digest.hexdigest()}")])


def _parsed_by_polars(columns: Columns, block: _Block, first_line: int) -> Table | None:
    if b'"' in block.content or block.commas != (columns.count - 1) * block.lines:
        return None
    names = {position: header for header, position in columns.positions.items()}
    schema = {names.get(n, str(n)): pl.Float64 if names.get(n) in NUMBERS else pl.String for n in range(columns.count)}
    try:
        frame = pl.read_csv(block.content, has_header=False, schema=schema, quote_char=None)
    except pl.exceptions.PolarsError:
        return None
    if frame.height != block.lines or frame[REQUIRED[0]].has_nulls():
        return None  # rows of bare commas, most likely, which the slower way passes over
    columns_read = {header: text_cells(frame[header]) for header in TEXTS}
    for header in NUMBERS:
        if (cells := _fixed_cells(frame[header])) is None:
            return None
        if cells.given is not False:
            columns_read[header] = cells
    return Table(frame.height, columns_read).with_columns(line=np.arange(first_line, first_line + frame.height))


def _fixed_cells(floats: pl.Series) -> Cells | None:
    """None if a number may have lost a digit."""
    if (nulls := floats.null_count()) == len(floats):
        return Cells(nulls, None)
    scaled = (floats.drop_nulls() if nulls else floats).to_numpy() * SCALE
    whole, size = np.rint(scaled), np.abs(scaled)
    # A float carries 15 digits exactly, so one that scales to a whole number below the limit lost nothing.
    if not (size.max() < LARGEST * SCALE and (np.abs(whole - scaled) <= size * 4e-16).all()):
        return None
    if not nulls:
        return Cells(len(floats), whole.astype(np.int64))
    given, values = floats.is_not_null().to_numpy(), np.zeros(len(floats), np.int64)
    values[given] = whole
    return Cells(len(floats), values, given)
