"""What NYISO's first pass would find amiss in an upload that bidcheck can read all the same.

This only describes. The rules under rules/uploads.yaml say what is refused, and what merely draws a warning.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from functools import lru_cache
from itertools import compress

from bidcheck.errors import quoted
from bidcheck.facts.notation import Notation, is_plain_number, parse_number
from bidcheck.files.credentials import CREDENTIALS, UNREADABLE
from bidcheck.files.sheets import Row, Sheet
from bidcheck.limits import MAX_TEXT_CHARACTERS
from bidcheck.readers.mis.header import Header
from bidcheck.readers.mis.templates import Char, Codes, Form, Layout, Moment, Num

Flaw = tuple[str, str]  # a field of UploadLine, and the words for it
_MOMENT = re.compile(r"\d\d?/\d\d?/\d{4} \d\d?:\d\d", re.ASCII)
_SEPARATORS = {";": "semicolons", "\t": "tabs", "|": "bars"}
_QUOTED = re.compile(r'"[^"]*"')
_SPACE_AFTER = re.compile(r'\s(?<=[^\s,]\s)\s*"?(,|$)')
_MOST_FLAWS = 12  # of one sort in one row


def as_fields(flaws: Iterable[Flaw]) -> dict[str, str]:
    by_sort = defaultdict(list)
    for sort, words in flaws:
        by_sort[sort].append(words)
    return {sort: _listed(words) for sort, words in by_sort.items()}


def _listed(words: list[str]) -> str:
    more = [f"and {len(words) - _MOST_FLAWS} more"] if len(words) > _MOST_FLAWS else []
    return "".join(filter(str.isprintable, "; ".join([*words[:_MOST_FLAWS], *more])))[:MAX_TEXT_CHARACTERS]


def written_fields(sheet: Sheet, row: Row) -> int:
    """How many fields a row has as it is written, counting the empty ones at its end."""
    line = sheet.line(row.line)
    return (_QUOTED.sub("", line) if '"' in line else line).count(",") + 1 if sheet.delimiter == "," else 0


def of_file(sheet: Sheet, header: Header) -> Iterator[Flaw]:
    if sheet.delimiter is None:
        yield "file_form", "it is an Excel workbook"
    elif sheet.delimiter != "," and any(len(row.cells) > 1 for row in header.rows):
        yield "file_form", f"its fields are separated by {_SEPARATORS[sheet.delimiter]}"
    if sheet.encoding:
        yield "encoding", sheet.encoding
    if header.first_line != sheet.rows[0].line or sheet.line(1).lower().startswith("sep="):
        yield "header", "something stands above the header"
    if record := header.records.get(UNREADABLE):
        is_above = all(record.line <= other.line for other in header.records.values())
        what = (
            "something stands above the header" if is_above else f"line {record.line} holds no record that NYISO takes"
        )
        yield "header", f"{what}; it is not shown, since it may be a password"
    if unended := [name for name, record in header.records.items() if not record.has_ampersand]:
        yield "header", f"{', '.join(unended)} {'does' if len(unended) == 1 else 'do'} not end with &"
    for name, record in header.records.items():
        if record.written_name.upper() != name:
            yield "header", f"{name} is written without its underscore"
        elif record.written_name != name:
            yield "letter_case", f"the name of the {name} record is not in capitals"
    if (written := header.records["BID_TYPE"].value) != header.bid_type:
        sort = "letter_case" if written.upper() == header.bid_type else "header"
        yield sort, f"the template is written {quoted(written)}, not {header.bid_type}"
    for name in CREDENTIALS:
        if name not in header.records or not header.records[name].is_filled:
            yield "credentials", f"{name} is {'empty' if name in header.records else 'missing'}"
    yield from _padding_of_file(sheet, header)


def _padding_of_file(sheet: Sheet, header: Header) -> Iterator[Flaw]:
    lines = {record.line for record in header.records.values()} - {row.line for row in header.rows[:1]}
    if any(re.search(r"[\s,]$|\s[=&]|=\s", sheet.line(line)) for line in lines):
        yield "padding", "the header has spaces or commas around its records"
    if (
        sheet.text
        and sheet.rows[-1].line > len(sheet.rows)
        and not any("\n" in cell for row in header.rows for cell in row.cells)
    ):
        yield "padding", "there are empty lines among the header and rows"


def of_row(sheet: Sheet, row: Row, layout: Layout, notation: Notation, is_older: bool) -> Iterator[Flaw]:
    """`row` is in today's layout."""
    for number, (field, cell) in compress(enumerate(zip(layout, row.cells, strict=False), start=1), row.cells):
        if field.form and (flaws := of_cell(cell, field.form, notation)):
            for sort, words in flaws:
                yield sort, f"field {number} ({field.title}) is {quoted(cell)}{words}"
    if is_older:
        yield "older_layout", f"the row is laid out in {len(layout) + 1} fields, and today's layout has {len(layout)}"
    elif written_fields(sheet, row) > len(layout):
        yield "padding", f"commas run on past the template's {len(layout)} fields"
    # The Guide's own example has a space before a value, so only one after a value counts.
    if sheet.delimiter == "," and _SPACE_AFTER.search(sheet.line(row.line)):
        yield "padding", "a value has spaces after it"


@lru_cache(maxsize=4096)
def of_cell(cell: str, form: Form, notation: Notation) -> tuple[Flaw, ...]:
    """Each flaw's words go on from "the field is <cell>"."""
    match form:
        case Moment() if not _MOMENT.fullmatch(cell):
            return (("dates", ""),)
        case Codes():
            return tuple(_of_code(cell, form))
        case Num():
            return tuple(_of_number(cell, form, notation))
        case Char(or_ptid=True) if re.fullmatch(r"\d[\d,.E+]*[,.][\d,.E+]*", cell):
            return (("numbers", ""),)
        case Char(width=width) if len(cell) > width:
            return (("sizes", f", but the field holds at most {width} characters"),)
    return ()


def _of_code(cell: str, form: Codes) -> Iterator[Flaw]:
    if cell in form.meanings:
        return
    codes = list(form.meanings)
    if cell.upper() in form.meanings:
        yield "letter_case", f", not {cell.upper()}"
    # A number that is no code, or a stray letter, is a wrong value and not a wrong spelling; another rule finds it.
    elif not is_plain_number(cell) and len(cell) > 1:
        yield "codes", f", where NYISO takes {', '.join(codes[:-1])} or {codes[-1]}"


def _of_number(cell: str, form: Num, notation: Notation) -> Iterator[Flaw]:
    if not is_plain_number(cell):
        yield "numbers", ""
    try:
        number = Decimal(cell) if is_plain_number(cell) else parse_number(cell, notation)
    except ValueError:
        return
    whole, _, decimals = f"{number.copy_abs():f}".partition(".")
    if len(whole.lstrip("0")) > form.digits - form.decimals or len(decimals.rstrip("0")) > form.decimals:
        yield "sizes", f", but the field holds {form}"
