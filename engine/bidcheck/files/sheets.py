"""Delimited text to numbered rows of trimmed text."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import islice
from typing import NamedTuple

from bidcheck.errors import InputError, LimitError, Problem, quoted
from bidcheck.limits import MAX_TABLE_COLUMNS, Limits

HEADER_SEARCH_ROWS = 20  # how far below a title a header is looked for
_DELIMITERS = ",;\t|"
_SNIFFED_LINES = 30
_QUOTED = re.compile(r'"[^"]*"')
_BETWEEN_DIGITS = re.compile(r",(?<=\d,)(?=\d)")
_DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?\n', re.I)
_STRAIGHT_QUOTES = str.maketrans("\u201c\u201d", '""')
_LINE = re.compile(r"[^\n]*+\n|[^\n]++")
_CELL_NAME = re.compile(r"\$?([A-Z]{1,3})\$?([1-9][0-9]{0,9})")
_LINES_PER_ROW = 2
_WIDEST_PADDING = 16_384  # Excel may pad a row with separators up to its last column


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


class Merge(NamedTuple):
    """Lines count from 1, and columns from 0."""

    first_line: int
    first_column: int
    last_line: int
    last_column: int

    @property
    def lines(self) -> range:
        return range(self.first_line, self.last_line + 1)

    @property
    def columns(self) -> range:
        return range(self.first_column, self.last_column + 1)


@dataclass(frozen=True)
class Sheet:
    """The rows of a CSV file or of one worksheet. Empty rows are left out, and trailing empty cells."""

    name: str
    rows: list[Row]
    delimiter: str | None  # None for a worksheet
    held_password: bool = False
    title: str = ""  # of a worksheet
    # How a text file was written, which matters when it is an upload.
    text: str = ""
    encoding: str = ""
    is_hidden: bool = False
    merges: Sequence[Merge] = ()  # each is filled down its first column already
    hidden_lines: frozenset[int] = frozenset()  # by hand or by a filter
    hidden_columns: frozenset[int] = frozenset()
    struck_cells: frozenset[tuple[int, int]] = frozenset()  # lines and columns; not known of .xlsb
    format_marks: Mapping[tuple[int, int], str] = field(default_factory=dict)  # the %, k or HE that a cell shows
    commented_lines: frozenset[int] = frozenset()
    counts_days_from_1904: bool = False  # as old Macs did, where others count from 1900

    @property
    def file(self) -> str:
        return self.name.removesuffix(f"[{self.title}]")

    def cell_name(self, line: int, column: int) -> str:
        return on_sheet(self.title, cell_name(line, column))

    def filled_across(self, row: Row) -> Row:
        """With each merged value in every column that it covers."""
        if not (merges := self._wide_merges.get(row.line)):
            return row
        cells = row.cells + [""] * (MAX_TABLE_COLUMNS - len(row.cells))
        for merge in merges:
            for column in merge.columns[1 : max(MAX_TABLE_COLUMNS - merge.first_column, 0)]:
                cells[column] = cells[merge.first_column]
        return Row(row.line, trimmed(cells))

    @cached_property
    def _wide_merges(self) -> dict[int, list[Merge]]:
        by_line: dict[int, list[Merge]] = {}
        for merge in self.merges:
            for line in merge.lines if len(merge.columns) > 1 else ():
                by_line.setdefault(line, []).append(merge)
        return by_line

    @cached_property
    def _lines(self) -> list[str]:
        return self.text.split("\n")

    def line(self, number: int) -> str:
        return "".join(self._lines[number - 1 : number])


@lru_cache(maxsize=1024)
def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def cell_name(line: int, column: int) -> str:
    return f"{column_letters(column)}{line}"


def on_sheet(title: str | None, cell: str) -> str:
    """As a formula would name it: Offers!K7."""
    if not title:
        return cell
    return f"{title}!{cell}" if re.fullmatch(r"\w+", title) else f"'{title}'!{cell}"


def place_of(name: str) -> tuple[int, int]:
    """The line and column of a cell such as K7."""
    if (match := _CELL_NAME.fullmatch(name.upper())) is None:
        raise ValueError(f"{quoted(name)} is not a cell, such as B3")
    column = 0
    for letter in match[1]:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(match[2]), column - 1


def text_sheet(name: str, text: str, limits: Limits) -> Sheet:
    table = text
    if declared := _DECLARED_DELIMITER.match(text):
        delimiter, table = declared[1], text[declared.end() - 1 :]
        delimiter = delimiter if delimiter in _DELIMITERS else ","
    else:
        delimiter = _delimiter(text)
    return Sheet(name, bounded_rows(name, text_rows(name, table, delimiter, limits), limits), delimiter, text=text)


def text_rows(name: str, text: str, delimiter: str, limits: Limits, first_line: int = 1) -> Iterator[Row]:
    check_line_count(name, text.count("\n"), limits)
    if "\u201d" in text:
        text = text.translate(_STRAIGHT_QUOTES)
    reader = csv.reader(_lines(name, text, delimiter, first_line), delimiter=delimiter, skipinitialspace=True)
    line = first_line
    try:
        for cells in reader:
            if kept := trimmed(cells):
                yield Row(line, kept)
            line = first_line + reader.line_num
    except csv.Error as error:
        raise InputError(Problem(name, line, f"not valid CSV ({error}); look for an unclosed quote")) from error


def check_line_count(name: str, lines: int, limits: Limits) -> None:
    """Empty rows do not count as rows, but they take time to pass over."""
    if lines > _LINES_PER_ROW * limits.rows + 1:
        raise _too_many_rows(name, None, limits)


def _too_many_rows(name: str, line: int | None, limits: Limits) -> LimitError:
    return LimitError(Problem(name, line, f"over the limit of {limits.rows:,} rows; split the file"))


def _too_many_columns(name: str, line: int) -> LimitError:
    return LimitError(Problem(name, line, f"over the limit of {MAX_TABLE_COLUMNS} columns"))


def _lines(name: str, text: str, delimiter: str, first_line: int) -> Iterator[str]:
    """A line far too wide is refused before it is split."""
    for number, match in enumerate(_LINE.finditer(text), start=first_line):
        if len(line := match[0]) > _WIDEST_PADDING and line.count(delimiter) > _WIDEST_PADDING:
            raise _too_many_columns(name, number)
        yield line


def trimmed(cells: list[str]) -> list[str]:
    kept = list(map(str.strip, cells))
    while kept and not kept[-1]:
        kept.pop()
    return kept


def bounded_rows(name: str, rows: Iterable[Row], limits: Limits) -> list[Row]:
    kept: list[Row] = []
    for row in rows:
        if len(kept) == limits.rows:
            raise _too_many_rows(name, row.line, limits)
        if len(row.cells) > MAX_TABLE_COLUMNS:
            raise _too_many_columns(name, row.line)
        kept.append(row)
    return kept


def _delimiter(text: str) -> str:
    """The separator that splits the first lines most. Commas between digits may be decimal, so count for less."""
    sample = _QUOTED.sub("", "".join(islice(io.StringIO(text[:100_000]), _SNIFFED_LINES)))
    counts = {delimiter: float(sample.count(delimiter)) for delimiter in _DELIMITERS}
    counts[","] -= 0.75 * len(_BETWEEN_DIGITS.findall(sample))
    return max(_DELIMITERS, key=counts.__getitem__)
