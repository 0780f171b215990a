"""The marks of a binary Excel workbook. Each part is a run of records, as Microsoft's [MS-XLSB] lays them out."""

import struct
import zipfile
from collections.abc import Iterator

from bidcheck.files.sheets import Merge
from bidcheck.files.workbooks.marks import ERRORS_BY_CODE, SOME_ERROR, Budget, Marks, part, part_paths

MAIN_PART = "xl/workbook.bin"
_ROW, _SHARED_TEXT_CELL, _SHARED_TEXT, _COLUMNS, _PROPERTIES, _SHEET, _MERGE = 0, 7, 19, 60, 153, 156, 176
_CELLS, _SHORT_CELLS, _VALUE_CELLS, _ERROR_CELLS = range(1, 12), range(12, 19), range(2, 12), (3, 11)
_HIDDEN_ROW_BIT = 0x10


def marks_of(archive: zipfile.ZipFile, budget: Budget) -> dict[str, Marks]:
    paths, by_sheet, from_1904 = part_paths(archive, MAIN_PART), {}, False
    lengths = [len(body) for type_, body in _records(part(archive, "xl/sharedStrings.bin")) if type_ == _SHARED_TEXT]
    for type_, body in _records(archive.read(MAIN_PART)):
        if type_ == _PROPERTIES:
            from_1904 = bool(body[0] & 1)
        elif type_ == _SHEET:
            link, rest = _text(body[8:])
            marks = by_sheet[_text(rest)[0]] = Marks(budget, counts_days_from_1904=from_1904)
            _scan(part(archive, paths.get(link, "")), marks, lengths)
    return by_sheet


def _scan(content: bytes, marks: Marks, shared_text_lengths: list[int]) -> None:
    line, column = 1, -1
    for type_, body in _records(content):
        if type_ in _SHORT_CELLS:  # the same as a full cell, in the column after the last
            type_, body = type_ - _SHORT_CELLS.start + 1, struct.pack("<I", column + 1) + body
        if type_ in _CELLS:
            column = _number(body)
        if type_ == _ROW:
            line, column = _number(body) + 1, -1
            marks.hidden_lines.update([line] if body[11] & _HIDDEN_ROW_BIT else [])
        elif type_ in _ERROR_CELLS:
            marks.add_error(line, column, ERRORS_BY_CODE.get(body[8], SOME_ERROR))
        elif type_ in _VALUE_CELLS:
            length = shared_text_lengths[_number(body[8:])] if type_ == _SHARED_TEXT_CELL else 0
            marks.add_value(line, column, length)
        elif type_ == _COLUMNS and body[16] & 1:
            marks.hide_columns(_number(body), _number(body[4:]))
        elif type_ == _MERGE:
            first_row, last_row, first_column, last_column = struct.unpack_from("<4I", body)
            marks.add_merge(Merge(first_row + 1, first_column, last_row + 1, last_column))


def _records(content: bytes) -> Iterator[tuple[int, bytes]]:
    offset = 0
    while offset < len(content):
        type_, offset = _short_number(content, offset)
        size, offset = _short_number(content, offset)
        yield type_, content[offset : offset + size]
        offset += size


def _short_number(content: bytes, offset: int) -> tuple[int, int]:
    """Seven bits to a byte; the eighth says that another byte follows. Gives the number and where it ends."""
    number = 0
    for position in range(4):
        byte = content[offset + position]
        number |= (byte & 0x7F) << (7 * position)
        if byte < 0x80:
            break
    return number, offset + position + 1


def _number(body: bytes) -> int:
    return int.from_bytes(body[:4], "little")


def _text(body: bytes) -> tuple[str, bytes]:
    end = 4 + 2 * _number(body)
    return body[4:end].decode("utf-16-le"), body[end:]
