"""Chooses the reader for each file."""

import hashlib
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from importlib import import_module
from typing import TYPE_CHECKING

from bidcheck.errors import InputError, LimitError, Problem
from bidcheck.facts.tables import Facts, InputFile
from bidcheck.files.credentials import without_credentials
from bidcheck.files.documents import load_documents
from bidcheck.files.sheets import Sheet, text_sheet
from bidcheck.files.sources import ZIP_HEADS, Input, Inputs, Source, SourceFinder, listed
from bidcheck.files.text import decode, is_code_page_assumed, unusual_encoding
from bidcheck.files.workbooks import workbook_sheets
from bidcheck.limits import Limits
from bidcheck.readers import masked_bids, own

if TYPE_CHECKING:
    from bidcheck.readers.sheets.column_maps import ColumnMap

Progress = Callable[[float], None]  # the share of the bytes that is read
Maps = Sequence["ColumnMap"]

# In the order of trying. Each is imported when its turn comes, which spares a small check the rest.
_SHEET_READERS = ("mis.files", "masked_bids", "masked_commitments", "public_reports")
_COMMENTS = re.compile(r"\s*+(?:#[^\n]*+\s*+)*+")
_DOCUMENT_START = re.compile(r"""[{\[]|---|%YAML|- |["']?[\w$ -]{1,60}["']?[ \t]*:(?=\s|$)""")


def read_facts(inputs: Iterable[Input], limits: Limits | None = None, column_maps: Maps = ()) -> Facts:
    """Everything that the inputs state. What cannot be read is in the result's `problems`."""
    limits = limits or Limits()
    parts, row_count = [], 0
    for part in stream_facts(inputs, limits, column_maps=column_maps):
        parts.append(part)
        row_count += part.row_count
        if row_count > limits.fact_hours:
            cause = f"over the limit of {limits.fact_hours:,} hourly facts at once; split the input, or audit it"
            raise LimitError(Problem(next(iter(part.tables.values()))["file"][0], None, cause))
    return Facts.in_turn(parts)


def read_with_context(inputs: Inputs, context: Inputs, limits: Limits | None = None, column_maps: Maps = ()) -> Facts:
    """The context comes first, as history."""
    return Facts.joined(
        [read_facts(listed(context), limits, column_maps).as_history(), read_facts(listed(inputs), limits, column_maps)]
    )


def stream_facts(
    inputs: Iterable[Input],
    limits: Limits,
    *,
    by_name: bool = False,
    progress: Progress | None = None,
    column_maps: Maps = (),
) -> Iterator[Facts]:
    """The same facts a part at a time. With `by_name`, the order in which inputs were given does not matter."""
    finder = SourceFinder(limits)
    finder.add_all(inputs)
    yield Facts(
        problems=finder.problems, notes=[f"{name}: not read, as it is no data file" for name in finder.passed_over]
    )
    sources = sorted(finder.sources, key=lambda source: source.name) if by_name else finder.sources
    total_bytes, read_bytes = sum(source.size_bytes for source in sources), 0

    def on_bytes(count: int) -> None:
        nonlocal read_bytes
        read_bytes += count
        if progress:
            progress(read_bytes / max(total_bytes, 1))

    for source in sources:
        try:
            if masked_bids.is_as_published(source.head):
                from bidcheck.readers import masked_blocks  # a small check does without its threads and Polars

                yield from masked_blocks.stream(source, on_bytes)
            else:
                yield from _read_whole(source, limits, column_maps)
                on_bytes(source.size_bytes)
        except LimitError:
            raise
        except InputError as error:
            yield Facts(problems=list(error.problems))


def _read_whole(source: Source, limits: Limits, column_maps: Maps) -> Iterator[Facts]:
    name, content = source.name, source.content(limits)
    if content.startswith(ZIP_HEADS):
        sheets = workbook_sheets(name, content, limits)
        held_password = any(sheet.held_password for sheet in sheets)
        yield _identified(
            name, repr([sheet.rows for sheet in sheets]).encode() if held_password else content, held_password
        )
        if not sheets:
            raise InputError(Problem(name, None, "the workbook is empty"))
        for sheet in sheets:
            try:
                yield _read_sheet(sheet, limits, column_maps) or _unrecognised(sheet, in_workbook=len(sheets) > 1)
            except LimitError:
                raise
            except InputError as error:
                yield Facts(problems=list(error.problems))
        return
    text = without_credentials(as_written := decode(name, content))
    held_password = text != as_written
    yield _identified(name, text.encode() if held_password else content, held_password)
    if is_code_page_assumed(content):
        yield Facts(notes=[f"{name}: not UTF-8, so read as Windows-1252; if a name looks wrong, save it as UTF-8"])

    def as_sheet() -> Sheet:
        return replace(text_sheet(name, text, limits), encoding=unusual_encoding(content))

    yield _read_text(name, text, as_sheet, limits, column_maps)


def _read_text(name: str, text: str, as_sheet: Callable[[], Sheet], limits: Limits, column_maps: Maps) -> Facts:
    if not text.strip():
        raise InputError(Problem(name, None, "the file is empty"))
    comments = _COMMENTS.match(text)
    if not _DOCUMENT_START.match(text, comments.end() if comments else 0):
        sheet = as_sheet()
        return _read_sheet(sheet, limits, column_maps) or _unrecognised(sheet)
    try:
        documents = load_documents(name, text, limits)
        if len(documents) == 1 and isinstance(documents[0], dict) and "thermal_generators" in documents[0]:
            from bidcheck.readers import pglib

            facts = pglib.read(name, documents[0])
        else:
            facts = own.read_documents(name, documents, limits)
    except LimitError:
        raise
    except InputError as error:
        facts = Facts(problems=list(error.problems))
    if (
        facts.problems
        and not facts.tables
        and re.match(r"\w[^\n]*+\n(?:[^\n]*+\n){0,20}?(?:[^\s#-][^\n:]*[,;\t=])", text)
    ):
        # A table under a title such as "Bids: July" begins like YAML.
        return _read_sheet(as_sheet(), limits, column_maps) or facts
    return facts


def _read_sheet(sheet: Sheet, limits: Limits, column_maps: Maps) -> Facts | None:
    for reader in _SHEET_READERS if sheet.rows else ():
        facts: Facts | None = import_module(f"bidcheck.readers.{reader}").read(sheet, limits)
        if facts is not None:
            return facts
    from bidcheck.readers.sheets import rows

    return rows.read(sheet, limits, column_maps)


def _unrecognised(sheet: Sheet, in_workbook: bool = False) -> Facts:
    if in_workbook and all(len(row.cells) <= 2 for row in sheet.rows):
        return Facts(notes=[f"{sheet.name}: not read, as it holds no table"])
    cause = (
        "not a format that bidcheck knows; expected an MIS file (BID_TYPE=...), one of NYISO's reports, "
        "YAML or JSON, or a table with headers such as Unit, Date, HB. For other headers, `bidcheck columns` drafts a map"
    )
    return Facts(problems=[Problem(sheet.name, sheet.rows[0].line if sheet.rows else None, cause)])


def _identified(name: str, content: bytes, password_removed: bool) -> Facts:
    return Facts(inputs=[InputFile(name, f"sha256:{hashlib.sha256(content).hexdigest()}", password_removed)])
