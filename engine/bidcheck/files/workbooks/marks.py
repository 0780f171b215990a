"""What a worksheet shows beyond its values.

calamine reads the values. It gives an error such as #N/A as an empty cell and says nothing of formulas, of hidden rows
or, in most formats, of merges. Each format's module finds those, and bounds the sheet before it is loaded.
"""

import posixpath
import re
import zipfile
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.parsers import expat

from bidcheck.files.sheets import Merge, cell_name, check_line_count
from bidcheck.files.sources import too_large
from bidcheck.limits import MAX_TABLE_COLUMNS, Limits

NOT_COMPUTED = "#FORMULA!"  # spelt like Excel's own errors, which no field accepts
ERRORS_BY_CODE = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
SOME_ERROR = "#VALUE!"
_BYTES_PER_CELL = 15  # what the smallest cell takes in the file, so only cells that the file merely implies add up

Attributes = dict[str, str]


class Budget:
    """One for a whole workbook: a small file can repeat a long text, or imply many empty cells."""

    def __init__(self, name: str, limits: Limits) -> None:
        self._name, self._limits = name, limits
        self._bytes = 0

    def spend(self, cells: int, characters: int = 0, what: str = "with all its cells") -> None:
        self._bytes += cells * _BYTES_PER_CELL + characters
        if self._bytes > self._limits.file_bytes:
            raise too_large(self._name, f"{what}, the workbook is", self._limits.file_bytes)

    def reach(self, line: int) -> None:
        check_line_count(self._name, line, self._limits)


@dataclass
class Marks:
    budget: Budget
    errors: dict[int, dict[int, str]] = field(default_factory=dict)  # by line, then by column
    merges: list[Merge] = field(default_factory=list)
    hidden_lines: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck_cells: set[tuple[int, int]] = field(default_factory=set)
    format_marks: dict[tuple[int, int], str] = field(default_factory=dict)
    commented_lines: set[int] = field(default_factory=set)
    counts_days_from_1904: bool = False
    height: int = 0
    width: int = 0

    def add_value(self, line: int, column: int, characters: int = 0) -> None:
        if line > self.height or column >= self.width:
            self.budget.reach(line)
            height, width = max(line, self.height), max(column + 1, self.width)
            added = height * width - self.height * self.width
            self.budget.spend(added, what=f"with all its cells as far as {cell_name(line, column)}")
            self.height, self.width = height, width
        self.budget.spend(0, characters)

    def add_error(self, line: int, column: int, error: str) -> None:
        self.add_value(line, column)
        self.errors.setdefault(line, {})[column] = error

    def add_merge(self, merge: Merge) -> None:
        self.budget.spend(0, max(len(merge.lines), 1) * min(max(len(merge.columns), 1), MAX_TABLE_COLUMNS))
        self.merges.append(merge)

    def hide_columns(self, first: int, last: int) -> None:
        self.hidden_columns.update(range(max(first, 0), min(last + 1, MAX_TABLE_COLUMNS)))


class Worksheet(NamedTuple):
    title: str
    is_hidden: bool
    values: Sequence[Iterable[object]]  # from A1
    marks: Marks


def mark_in_format(code: str) -> str:
    """What a number format shows beside a number that changes its meaning: %, k or HE."""
    if "%" in re.sub(r'"[^"]*"|[\\_].', "", code):
        return "%"
    shown = re.sub(r'[\\"]|\[.*?\]', "", code)
    return "HE" if shown.startswith("HE") else "k" if re.search(r"[0#] ?k\b", shown, re.I) else ""


def scan_xml(
    content: bytes,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] = lambda _: None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Names come without their prefixes, which differ between programs, and between Strict and ordinary .xlsx."""

    def started(name: str, attributes: Attributes) -> None:
        if ":" in "".join(attributes):
            attributes = {key.rpartition(":")[2]: value for key, value in attributes.items()}
        start(name.rpartition(":")[2], attributes)

    def refuse_entities(*_: object) -> None:
        raise ValueError("no workbook declares entities")

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EntityDeclHandler = started, refuse_entities
    parser.EndElementHandler = lambda name: end(name.rpartition(":")[2])
    parser.CharacterDataHandler = text
    parser.Parse(content, True)


def elements(content: bytes, wanted: str) -> list[Attributes]:
    found: list[Attributes] = []
    scan_xml(content, lambda name, attributes: found.append(attributes) if name == wanted else None)
    return found


def part(archive: zipfile.ZipFile, path: str) -> bytes:
    """Empty if there is none. Letter case does not count in a part's name."""
    found = next((name for name in archive.namelist() if name.lower() == path.lower()), None)
    return archive.read(found) if found else b""


def part_paths(archive: zipfile.ZipFile, main_part: str) -> dict[str, str]:
    """Where each part of an Excel workbook is, by the id under which the workbook lists it."""
    folder, name = posixpath.split(main_part)
    content = part(archive, f"{folder}/_rels/{name}.rels")
    links = elements(content, "Relationship") if content else []
    return {link["Id"]: posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/") for link in links}
