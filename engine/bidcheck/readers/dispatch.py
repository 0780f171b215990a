"""Chooses the reader for each file."""

import hashlib
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from importlib import import_module

from bidcheck.errors import InputError, LimitError, Problem, once_each, quoted
from bidcheck.facts.kinds import ORDERED_KINDS
from bidcheck.facts.readings import MIS_FILE, Reading
from bidcheck.facts.tables import Facts, InputFile
from bidcheck.files.credentials import without_credentials
from bidcheck.files.documents import load_documents
from bidcheck.files.sheets import Sheet, text_sheet
from bidcheck.files.sources import Input, Inputs, Source, SourceFinder, listed
from bidcheck.files.text import decode, is_code_page_assumed, unusual_encoding
from bidcheck.files.workbooks import is_workbook, workbook_sheets
from bidcheck.limits import Limits
from bidcheck.readers import accounts, masked_bids, own
from bidcheck.readers.choices import Maps, unmet
from bidcheck.readers.sent_times import SentTimes

Progress = Callable[[float], None]  # the share of the bytes that is read

# In the order of trying. Each is imported when its turn comes, which spares a small check the rest.
_SHEET_READERS = {
    "mis.files": MIS_FILE,
    "masked_bids": "NYISO's masked bids",
    "masked_commitments": "NYISO's masked commitment parameters",
    "reports.published": "one of NYISO's public reports",
    "reports.gridstatus": "NYISO's prices, as gridstatus gives them",
}
_AND = ", "
_COMMENTS = re.compile(r"\s*+(?:#[^\n]*+\s*+)*+")
_DOCUMENT_START = re.compile(r"""[{\[]|---|%YAML|- |["']?[\w$ -]{1,60}["']?[ \t]*:(?=\s|$)""")


def read_facts(
    inputs: Iterable[Input], limits: Limits | None = None, column_maps: Maps = (), sent: SentTimes | None = None
) -> Facts:
    """Everything that the inputs state. What cannot be read is in the result's `problems`."""
    limits = limits or Limits()
    parts, row_count = [], 0
    for part in stream_facts(inputs, limits, column_maps=column_maps, sent=sent):
        parts.append(part)
        row_count += part.row_count
        if row_count > limits.fact_hours:
            cause = f"over the limit of {limits.fact_hours:,} hourly facts at once; split the input, or audit it"
            raise LimitError(Problem(next(iter(part.tables.values()))["file"][0], None, cause))
    return Facts.joined(parts)


def read_with_context(
    inputs: Inputs,
    context: Inputs,
    limits: Limits | None = None,
    column_maps: Maps = (),
    beside: Sequence[Facts] = (),
    sent: SentTimes | None = None,
) -> Facts:
    """The context comes first, as history. `beside` is what was already read with the same maps."""
    history = read_facts(listed(context), limits, column_maps, sent).as_history()
    facts = Facts.in_turn([history, read_facts(listed(inputs), limits, column_maps, sent), *beside])
    return Facts.joined([facts, unmet(column_maps, facts.readings), *([sent.unmet()] if sent else [])])


def stream_facts(
    inputs: Iterable[Input],
    limits: Limits,
    *,
    turn: int | None = None,
    progress: Progress | None = None,
    column_maps: Maps = (),
    sent: SentTimes | None = None,
) -> Iterator[Facts]:
    """The same facts a part at a time. With a `turn`, all take that one, so the order of the inputs says nothing."""
    finder = SourceFinder(limits)
    if sent and sent.path:
        finder.pass_over(sent.path)
    finder.add_all(inputs)
    passed_over = (accounts.left_out(name, "it is no data file", "the whole file") for name in finder.passed_over)
    yield Facts.joined([Facts(problems=finder.problems), *passed_over])
    sources = list(zip(finder.sources, finder.turns, strict=True))
    if turn is not None:
        sources = [(source, turn) for source in sorted(finder.sources, key=lambda source: source.name)]
    total_bytes, read_bytes = sum(source.size_bytes for source in finder.sources), 0

    def on_bytes(count: int) -> None:
        nonlocal read_bytes
        read_bytes += count
        if progress:
            progress(read_bytes / max(total_bytes, 1))

    for source, own_turn in sources:
        try:
            for part in _read_source(source, limits, column_maps, on_bytes):
                yield (sent.applied(source.name, part) if sent else part).placed(turn=own_turn)
        except LimitError:
            raise
        except InputError as error:
            yield Facts(problems=list(error.problems))


def _read_source(source: Source, limits: Limits, column_maps: Maps, on_bytes: Callable[[int], None]) -> Iterator[Facts]:
    if masked_bids.is_as_published(source.head):
        yield from (_in_lots(part, f"{source.size_bytes} {source.head!r}") for part in _streamed(source, on_bytes))
        return
    parts, readings = _read_whole(source, limits, column_maps), list[Reading]()
    yield (identity := next(parts))
    for number, part in enumerate(parts):
        readings += part.readings
        yield _in_lots(part, f"{identity.inputs[0].digest} {number}")
    yield accounts.rounded(source.name, readings)
    on_bytes(source.size_bytes)


def _in_lots(facts: Facts, content: str) -> Facts:
    """A lot is numbered by its content, so that nothing can turn on a file's name. A sheet may have counted several."""
    first = int.from_bytes(hashlib.sha256(content.encode()).digest()[:6])
    ordered = {kind: table for kind, table in facts.tables.items() if kind in ORDERED_KINDS}
    lots = {
        kind: table.with_columns(lot=table.get("lot").or_else(0).mapped(first.__add__))
        for kind, table in ordered.items()
    }
    return replace(facts, tables=facts.tables | lots)


def _streamed(source: Source, on_bytes: Callable[[int], None]) -> Iterator[Facts]:
    from bidcheck.readers import masked_blocks  # a small check does without its threads and Polars

    reading = Reading(source.name, format=_SHEET_READERS["masked_bids"], kind="supply_bids")
    for part in masked_blocks.stream(source, on_bytes):
        if (bids := part.tables.get("supply_bid")) is not None and bids.height:
            reading.first = reading.first or next(accounts.of_tables("", Facts({"supply_bid": bids.head(1)}))).first
            reading.records = reading.hours = reading.hours + bids.height
        yield part
    yield Facts(readings=[reading])


def _read_whole(source: Source, limits: Limits, column_maps: Maps) -> Iterator[Facts]:
    name, content = source.name, source.content(limits)
    if is_workbook(content):
        yield from _read_workbook(name, content, limits, column_maps)
        return
    text = without_credentials(as_written := decode(name, content))
    held_password = text != as_written
    yield _identified(name, text.encode() if held_password else content, held_password)
    if is_code_page_assumed(content):
        yield Facts(notes=[f"{name}: not UTF-8, so read as Windows-1252; if a name looks wrong, save it as UTF-8"])

    def as_sheet() -> Sheet:
        return replace(text_sheet(name, text, limits), encoding=unusual_encoding(content))

    yield _read_text(name, text, as_sheet, limits, column_maps)


def _read_workbook(name: str, content: bytes, limits: Limits, column_maps: Maps) -> Iterator[Facts]:
    sheets = workbook_sheets(name, content, limits)
    held_password = any(sheet.held_password for sheet in sheets)
    yield _identified(
        name, repr([sheet.rows for sheet in sheets]).encode() if held_password else content, held_password
    )
    if not sheets:
        raise InputError(Problem(name, None, "the workbook is empty"))
    by_title, parts = {sheet.title.casefold(): sheet for sheet in sheets}, []
    for sheet in sheets:
        try:
            parts.append(_read_sheet(sheet, limits, column_maps, by_title) or _unrecognised(sheet, len(sheets) > 1))
        except LimitError:
            raise
        except InputError as error:
            parts.append(Facts(problems=list(error.problems), readings=[Reading(sheet.name)]))
        for reading in parts[-1].readings:
            reading.file, reading.sheet = name, sheet.title
    yield from (replace(part, problems=[], notes=[]) for part in parts)
    problems = once_each(problem for part in parts for problem in part.problems)
    yield Facts(problems=problems, notes=_for_several_sheets(name, sheets, parts))


def _for_several_sheets(file: str, sheets: list[Sheet], parts: list[Facts]) -> list[str]:
    """A note that holds for several sheets is given once."""
    titles: dict[str, list[str]] = {}
    for sheet, part in zip(sheets, parts, strict=True):
        for note in dict.fromkeys(part.notes):
            titles.setdefault(note.removeprefix(f"{sheet.name}: "), []).append(sheet.title)
    return [f"{file}{f'[{_AND.join(own)}]' if sheets[0].name != file else ''}: {note}" for note, own in titles.items()]


def is_document(text: str) -> bool:
    """Whether it begins as YAML or JSON does."""
    comments = _COMMENTS.match(text)
    return bool(_DOCUMENT_START.match(text, comments.end() if comments else 0))


def may_be_titled_table(text: str) -> bool:
    """A table under a title such as "Bids: July" begins like YAML."""
    return bool(re.match(r"\w[^\n]*+\n(?:[^\n]*+\n){0,20}?(?:[^\s#-][^\n:]*[,;\t=])", text))


def _read_text(name: str, text: str, as_sheet: Callable[[], Sheet], limits: Limits, column_maps: Maps) -> Facts:
    if not text.strip():
        raise InputError(Problem(name, None, "the file is empty"))
    if not is_document(text):
        sheet = as_sheet()
        return _read_sheet(sheet, limits, column_maps, {}) or _unrecognised(sheet)
    try:
        documents = load_documents(name, text, limits)
        if len(documents) == 1 and isinstance(documents[0], dict) and "thermal_generators" in documents[0]:
            from bidcheck.readers import pglib

            facts = _accounted(name, pglib.read(name, documents[0]), "a pglib-uc case")
        else:
            facts = _accounted(name, own.read_documents(name, documents, limits), "YAML or JSON")
    except LimitError:
        raise
    except InputError as error:
        facts = Facts(problems=list(error.problems))
    if facts.problems and not facts.tables and may_be_titled_table(text):
        return _read_sheet(as_sheet(), limits, column_maps, {}) or facts
    return facts


def _read_sheet(sheet: Sheet, limits: Limits, column_maps: Maps, workbook: Mapping[str, Sheet]) -> Facts | None:
    if why := _why_left_out(sheet, column_maps, workbook):
        return accounts.left_out(sheet.name, why)
    for reader, format_ in _SHEET_READERS.items() if sheet.rows else ():
        if reader == "reports.gridstatus" and any(each.reads_prices_of(sheet) for each in column_maps):
            continue
        facts: Facts | None = import_module(f"bidcheck.readers.{reader}").read(sheet, limits)
        if facts is not None:
            for reading in facts.readings:
                reading.unread = [
                    name for name in reading.unread if not any(m.ignores(sheet, name) for m in column_maps)
                ]
            if unread := dict.fromkeys(quoted(name) for reading in facts.readings for name in reading.unread):
                facts.notes.append(f"{sheet.name}: did not read {', '.join(unread)}; a column map can say `ignore`")
            return _accounted(sheet.name, facts, format_)
    from bidcheck.readers.sheets import tables

    facts = tables.read(sheet, limits, column_maps, workbook)
    return facts and replace(facts, problems=once_each(facts.problems))


def _why_left_out(sheet: Sheet, column_maps: Maps, workbook: Mapping[str, Sheet]) -> str | None:
    maps = [each for each in column_maps if each.is_chosen or each.is_for(workbook.values())]
    if any(each.skips(sheet) for each in maps):
        return "you said to skip it"
    is_named = any(sheet.title.casefold() in map(str.casefold, each.sheets) for each in maps)
    return "it is hidden; unhide it if it is meant" if sheet.is_hidden and not is_named else None


def _accounted(name: str, facts: Facts, format_: str) -> Facts:
    facts.readings = facts.readings or list(accounts.of_tables(name, facts.without("upload_line"))) or [Reading(name)]
    for reading in facts.readings:
        reading.format = reading.format or format_
    return facts


def _unrecognised(sheet: Sheet, is_one_of_several: bool = False) -> Facts:
    if is_one_of_several:
        from bidcheck.readers.sheets import tables

        return tables.not_understood(sheet)
    cause = (
        "not a format that bidcheck knows; expected an MIS file (BID_TYPE=...), one of NYISO's reports, "
        "YAML or JSON, or a table with headers such as Unit, Date, HB. For other headers, `bidcheck columns` drafts a map"
    )
    problem = Problem(sheet.name, sheet.rows[0].line if sheet.rows else None, cause)
    return Facts(problems=[problem], readings=accounts.left_out(sheet.name, "not understood").readings)


def _identified(name: str, content: bytes, password_removed: bool) -> Facts:
    return Facts(inputs=[InputFile(name, f"sha256:{hashlib.sha256(content).hexdigest()}", password_removed)])
