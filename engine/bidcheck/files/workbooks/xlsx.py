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
    part,
    part_paths,
    scan_xml,
)

MAIN_PART = "xl/workbook.xml"
_TRUE = ("1", "true")
_XLSXWRITERS_CALC_ID = "124519"


def marks_of(archive: zipfile.ZipFile, budget: Budget) -> dict[str, Marks]:
    main, paths, lengths = archive.read(MAIN_PART), part_paths(archive, MAIN_PART), _shared_text_lengths(archive)
    scans, struck_styles = {}, _struck_styles(archive)
    for sheet in elements(main, "sheet"):
        scan = scans[sheet["name"]] = _Scan(Marks(budget), lengths, struck_styles)
        if content := part(archive, paths.get(sheet.get("id", ""), "")):
            scan_xml(content, scan.start, scan.end, scan.text)
    holds_zeros = _holds_zeros_for_results(main, any(scan.has_results for scan in scans.values()))
    from_1904 = any(each.get("date1904") in _TRUE for each in elements(main, "workbookPr"))
    for scan in scans.values():
        scan.marks.counts_days_from_1904 = from_1904
        for line, column in scan.zero_formulas if holds_zeros else ():
            scan.marks.add_error(line, column, NOT_COMPUTED)
    return {name: scan.marks for name, scan in scans.items()}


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


def _struck_styles(archive: zipfile.ZipFile) -> set[str]:
    """The numbers of the cell formats whose font is struck through."""
    within, fonts_struck, fonts_used = set[str](), list[bool](), list[str]()

    def start(name: str, attributes: Attributes) -> None:
        within.add(name)
        if name == "font" and "fonts" in within:
            fonts_struck.append(False)
        elif name == "strike" and {"fonts", "font"} <= within:
            fonts_struck[-1] = attributes.get("val", "1") in _TRUE
        elif name == "xf" and "cellXfs" in within:
            fonts_used.append(attributes.get("fontId", ""))

    if content := part(archive, "xl/styles.xml"):
        scan_xml(content, start, within.discard)
    struck = {str(number) for number, is_struck in enumerate(fonts_struck) if is_struck}
    return {str(number) for number, font in enumerate(fonts_used) if font in struck}


class _Scan:
    def __init__(self, marks: Marks, shared_text_lengths: list[int], struck_styles: set[str]) -> None:
        self.marks = marks
        self.zero_formulas: list[tuple[int, int]] = []
        self.has_results = False
        self._shared_text_lengths = shared_text_lengths
        self._line, self._column, self._type = 0, -1, ""
        self._struck_styles, self._is_struck = struck_styles, False
        self._inside = ""
        self._texts: dict[str, str] = {}  # of the cell's value `v`, formula `f` and inline text `t`

    def start(self, name: str, attributes: Attributes) -> None:
        if name == "c":
            place = place_of(attributes["r"]) if "r" in attributes else (self._line, self._column + 1)
            (self._line, self._column), self._type, self._texts = place, attributes.get("t", "n"), {}
            self._is_struck = attributes.get("s") in self._struck_styles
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
            if self._is_struck and value:
                self.marks.struck_cells.add(place)
            if formula not in (None, "0") and value == "0":
                self.zero_formulas.append(place)
            elif formula is not None:
                self.has_results = True
