"""The marks of an .xlsx or .xlsm workbook, ordinary or Strict."""

import zipfile

from bidcheck.files.sheets import Merge, place_of
from bidcheck.files.workbooks.marks import (
    NOT_COMPUTED,
    SOME_ERROR,
    Attributes,
    Budget,
    Marks,
    elements,
    mark_in_format,
    part,
    part_paths,
    scan_xml,
)

MAIN_PART = "xl/workbook.xml"
_TRUE = ("1", "true")
_XLSXWRITERS_CALC_ID = "124519"


def marks_of(archive: zipfile.ZipFile, budget: Budget) -> dict[str, Marks]:
    main, paths, lengths = archive.read(MAIN_PART), part_paths(archive, MAIN_PART), _shared_text_lengths(archive)
    scans, styles = {}, _Styles(archive)
    for sheet in elements(main, "sheet"):
        scan = scans[sheet["name"]] = _Scan(Marks(budget), lengths, styles)
        if content := part(archive, path := paths.get(sheet.get("id", ""), "")):
            scan_xml(content, scan.start, scan.end, scan.text)
            scan.marks.commented_lines = _commented_lines(archive, path)
    holds_zeros = _holds_zeros_for_results(main, any(scan.has_results for scan in scans.values()))
    from_1904 = any(each.get("date1904") in _TRUE for each in elements(main, "workbookPr"))
    for scan in scans.values():
        scan.marks.counts_days_from_1904 = from_1904
        for line, column in scan.zero_formulas if holds_zeros else ():
            scan.marks.add_error(line, column, NOT_COMPUTED)
    return {name: scan.marks for name, scan in scans.items()}


def _commented_lines(archive: zipfile.ZipFile, sheet_path: str) -> set[int]:
    parts = (part(archive, path) for path in part_paths(archive, sheet_path).values() if "/comments" in path)
    return {place_of(each["ref"])[0] for content in filter(None, parts) for each in elements(content, "comment")}


def _holds_zeros_for_results(main: bytes, has_other_results: bool) -> bool:
    """A program that computes nothing stores 0 for a formula, and asks Excel to compute it when the file is opened.

    XlsxWriter does so for each formula that its caller gives no result for, so there any 0 is in doubt.
    """
    settings = next(iter(elements(main, "calcPr")), {})
    is_put_off = settings.get("fullCalcOnLoad") in _TRUE or settings.get("calcOnSave") in ("0", "false")
    return is_put_off and (settings.get("calcId") == _XLSXWRITERS_CALC_ID or not has_other_results)


def _shared_text_lengths(archive: zipfile.ZipFile) -> list[int]:
    lengths = [0]

    def count(text: str) -> None:
        lengths[-1] += len(text)

    if content := part(archive, "xl/sharedStrings.xml"):
        scan_xml(content, lambda name, _: lengths.append(0) if name == "si" else None, text=count)
    return lengths[1:]


class _Styles:
    """By the number of a cell's format: whether its font is struck through, and the mark that it shows."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.struck: set[str] = set()
        self.format_marks: dict[str, str] = {}
        self._within: set[str] = set()
        self._struck_fonts: set[str] = set()
        self._fonts = self._count = 0
        self._codes = dict.fromkeys(("9", "10"), "0%")  # the built-in percentages
        if content := part(archive, "xl/styles.xml"):
            scan_xml(content, self._start, self._within.discard)

    def _start(self, name: str, attributes: Attributes) -> None:
        self._within.add(name)
        if name == "numFmt" and "numFmts" in self._within:
            self._codes[attributes.get("numFmtId", "")] = attributes.get("formatCode", "")
        elif name == "font" and "fonts" in self._within:
            self._fonts += 1
        elif name == "strike" and "fonts" in self._within and attributes.get("val", "1") in _TRUE:
            self._struck_fonts.add(str(self._fonts - 1))
        elif name == "xf" and "cellXfs" in self._within:
            number, self._count = str(self._count), self._count + 1
            self.struck |= {number} if attributes.get("fontId") in self._struck_fonts else set()
            self.format_marks[number] = mark_in_format(self._codes.get(attributes.get("numFmtId", ""), ""))


class _Scan:
    def __init__(self, marks: Marks, shared_text_lengths: list[int], styles: _Styles) -> None:
        self.marks = marks
        self.zero_formulas: list[tuple[int, int]] = []
        self.has_results = False
        self._shared_text_lengths = shared_text_lengths
        self._line, self._column, self._type = 0, -1, ""
        self._styles, self._style = styles, ""
        self._inside = ""
        self._texts: dict[str, str] = {}  # of the cell's value `v`, formula `f` and inline text `t`

    def start(self, name: str, attributes: Attributes) -> None:
        if name == "c":
            place = place_of(attributes["r"]) if "r" in attributes else (self._line, self._column + 1)
            (self._line, self._column), self._type, self._texts = place, attributes.get("t", "n"), {}
            self._style = attributes.get("s", "")
        elif name in ("v", "f", "t"):
            self._inside = name
            self._texts.setdefault(name, "")
        elif name == "row":
            self._line, self._column = int(attributes.get("r", self._line + 1)), -1
            if attributes.get("hidden") in _TRUE:
                self.marks.hidden_lines.add(self._line)
        elif name == "col" and attributes.get("hidden") in _TRUE:
            self.marks.hide_columns(int(attributes["min"]) - 1, int(attributes["max"]) - 1)
        elif name == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            self.marks.add_merge(Merge(*place_of(first), *place_of(last or first)))

    def text(self, text: str) -> None:
        if self._inside:
            self._texts[self._inside] += text

    def end(self, name: str) -> None:
        self._inside = ""
        if name == "c":
            self._end_cell(self._texts.get("v", self._texts.get("t")), self._texts.get("f"))
        elif name == "row":
            self.marks.budget.spend(0, self._column + 1)

    def _end_cell(self, value: str | None, formula: str | None) -> None:
        place = self._line, self._column
        if self._type == "e":
            self.marks.add_error(*place, value or SOME_ERROR)
        elif formula is not None and (value is None or (not value and self._type == "n")):
            self.marks.add_error(*place, NOT_COMPUTED)
        elif value is not None:
            is_shared = self._type == "s" and value != ""
            self.marks.add_value(*place, self._shared_text_lengths[int(value)] if is_shared else len(value))
            if value and self._style in self._styles.struck:
                self.marks.struck_cells.add(place)
            if value and self._type == "n" and (mark := self._styles.format_marks.get(self._style)):
                self.marks.format_marks[place] = mark
            if formula not in (None, "0") and value == "0":
                self.zero_formulas.append(place)
            elif formula is not None:
                self.has_results = True
