"""The marks of an OpenDocument spreadsheet, which is what LibreOffice saves."""

import zipfile
from itertools import product

from bidcheck.files.sheets import Merge
from bidcheck.files.workbooks.marks import NOT_COMPUTED, SOME_ERROR, Attributes, Budget, Marks, scan_xml

MAIN_PART = "content.xml"
_CELLS = ("table-cell", "covered-table-cell")
_HIDDEN = ("collapse", "filter")


def marks_of(archive: zipfile.ZipFile, budget: Budget) -> dict[str, Marks]:
    scan = _Scan(budget)
    scan_xml(archive.read(MAIN_PART), scan.start, scan.end, scan.text)
    return scan.by_sheet


class _Scan:
    """One element may stand for many equal rows or cells."""

    def __init__(self, budget: Budget) -> None:
        self.by_sheet: dict[str, Marks] = {}
        self._marks = Marks(budget)
        self._lines, self._columns = range(1, 1), range(0)
        self._is_row_hidden = self._has_paragraph = False
        self._cell: Attributes = {}
        self._text = self._style = ""
        self._struck_styles: set[str] = set()
        self._struck_columns: list[range] = []  # for their cells that have no style of their own

    def start(self, name: str, attributes: Attributes) -> None:
        if name == "style":
            self._style = attributes.get("name", "")
        elif name == "text-properties" and attributes.get("text-line-through-style", "none") != "none":
            self._struck_styles.add(self._style)
        elif name == "table":
            self._struck_columns = []
            self._marks = self.by_sheet[attributes.get("name", "")] = Marks(self._marks.budget)
            self._lines, self._columns = range(1, 1), range(0)
        elif name == "table-row":
            self._lines, self._columns = _next(self._lines, attributes.get("number-rows-repeated")), range(0)
            self._is_row_hidden = attributes.get("visibility") in _HIDDEN
        elif name in _CELLS or name == "table-column":
            self._columns = _next(self._columns, attributes.get("number-columns-repeated"))
            self._cell, self._text, self._has_paragraph = attributes, "", False
            if attributes.get("visibility") in _HIDDEN:
                self._marks.hide_columns(self._columns.start, self._columns.stop - 1)
            if attributes.get("default-cell-style-name") in self._struck_styles:
                self._struck_columns.append(self._columns)
        elif name == "annotation":
            self._marks.commented_lines.add(self._lines.start)
        elif name == "p":
            self._has_paragraph = True
        elif name == "s":  # a run of spaces
            self._marks.budget.spend(0, max(int(attributes.get("c", 1)), 1) * len(self._lines) * len(self._columns))

    def text(self, text: str) -> None:
        self._text += text

    def end(self, name: str) -> None:
        if name not in _CELLS:
            return
        cell, marks = self._cell, self._marks
        if "value-type" in cell or "formula" in cell:
            characters = len(self._text) + len(cell.get("string-value", ""))
            marks.add_value(self._lines[-1], self._columns[-1], characters * len(self._lines) * len(self._columns))
            marks.hidden_lines.update(self._lines if self._is_row_hidden else ())
            marks.struck_cells.update(product(self._lines, self._columns) if self._is_struck() else ())
            if cell.get("value-type") in ("percentage", "float") and self._text.rstrip().endswith(("%", "k")):
                marks.format_marks |= dict.fromkeys(product(self._lines, self._columns), self._text.rstrip()[-1])
            for line, column in product(self._lines, self._columns) if self._error() else ():
                marks.add_error(line, column, self._error())
        height, width = (int(cell.get(f"number-{what}-spanned", 1)) for what in ("rows", "columns"))
        if height * width > 1:
            line, column = self._lines.start, self._columns.start
            marks.add_merge(Merge(line, column, line + height - 1, column + width - 1))

    def _is_struck(self) -> bool:
        if "style-name" in self._cell:
            return self._cell["style-name"] in self._struck_styles
        return any(self._columns.start in columns for columns in self._struck_columns)

    def _error(self) -> str:
        if self._cell.get("value-type") == "error":
            return self._text if self._text.startswith("#") else SOME_ERROR
        # LibreOffice gives a formula whose result is the empty text no type, but does give it a paragraph.
        return "" if "value-type" in self._cell or self._has_paragraph else NOT_COMPUTED


def _next(before: range, repeated: str | None) -> range:
    return range(before.stop, before.stop + max(int(repeated or 1), 1))
