"""Masked bids as NYISO publishes them, read a block at a time, so that size does not matter.

A block that is laid out in any other way is split into text cells first, like every other file.
"""

import hashlib
import io
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from importlib import import_module
from typing import IO, NamedTuple

import numpy as np

from bidcheck.facts.tables import Facts, InputFile
from bidcheck.files.credentials import without_credentials
from bidcheck.files.sheets import text_rows
from bidcheck.files.sources import Source
from bidcheck.files.text import decode
from bidcheck.limits import MEGABYTE, Limits
from bidcheck.readers.masked_bids import AS_PUBLISHED, Columns, bounded, facts_of, from_rows

_BLOCK_BYTES = 96 * MEGABYTE  # about as many bids as a batch holds
_PIECE_BYTES = 8 * MEGABYTE  # of a block that has a fault, so that only this much is read the slow way
_COUNTED_BYTES = MEGABYTE // 4


class _Block(NamedTuple):
    content: bytes
    lines: int
    commas: int

    @classmethod
    def read(cls, opened: IO[bytes], size_bytes: int) -> "_Block":
        content = opened.read(size_bytes) + opened.readline(_PIECE_BYTES)
        array = np.frombuffer(content, np.uint8)
        parts = [array[start : start + _COUNTED_BYTES] for start in range(0, len(array), _COUNTED_BYTES)]
        line_ends, commas = (sum(int(np.count_nonzero(part == byte)) for part in parts) for byte in b"\n,")
        return cls(content, line_ends + (not content.endswith(b"\n")), commas)


def stream(source: Source, on_bytes: Callable[[int], None]) -> Iterator[Facts]:
    return bounded(_streamed(source, on_bytes))


def _streamed(source: Source, on_bytes: Callable[[int], None]) -> Iterator[Facts]:
    # Unzipping, counting and hashing release the interpreter's lock, so they go on beside the other work.
    with source.opened() as opened, ThreadPoolExecutor(1) as reader:
        digest = hashlib.sha256(header := opened.readline(_PIECE_BYTES))
        columns = Columns(source.name, next(text_rows(source.name, decode(source.name, header), ",", Limits())))
        next_block = partial(reader.submit, _Block.read, opened, min(_BLOCK_BYTES, source.size_bytes))
        coming, first_line = next_block(), 2
        import_module("polars")
        while (block := coming.result()).content:
            reader.submit(digest.update, block.content)
            coming = next_block()
            yield from _read(columns, block, first_line)
            first_line += block.lines
            on_bytes(len(block.content))
    yield Facts(inputs=[InputFile(source.name, f"sha256:{digest.hexdigest()}")])


def _read(columns: Columns, block: _Block, first_line: int, is_piece: bool = False) -> Iterator[Facts]:
    from bidcheck.readers.masked_frames import parsed

    is_regular = b'"' not in block.content and block.commas == (columns.count - 1) * block.lines
    if is_regular and (cells := parsed(columns, block.content, range(first_line, first_line + block.lines))):
        yield facts_of(columns.name, cells, AS_PUBLISHED)
    elif is_piece:
        text = without_credentials(decode(columns.name, block.content))
        yield from from_rows(columns, text_rows(columns.name, text, ",", Limits(), first_line), AS_PUBLISHED)
    else:
        opened = io.BytesIO(block.content)
        while (piece := _Block.read(opened, _PIECE_BYTES)).content:
            yield from _read(columns, piece, first_line, is_piece=True)
            first_line += piece.lines
