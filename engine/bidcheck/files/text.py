"""Bytes to text, however Windows or a spreadsheet saved them, with any password taken out."""

import codecs
import re

from bidcheck.errors import InputError, Problem

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OLD_EXCEL_MAGIC = b"\xd0\xcf\x11\xe0"
_SNIFFED_BYTES = 200
# A password may itself hold "&" or a comma, so it runs to the next header record or the end of the line.
_PASSWORD = re.compile(r"PASSWORD[ \t]*=[^\n]*?(?=&[ \t]*(?:DATA.ROWS|BID_TYPE|USERID)[ \t]*=|$)", re.I | re.M)
BLANK_PASSWORD = "PASSWORD="


def decode(name: str, content: bytes) -> str:
    """The text of a file, with "\\n" ending each line."""
    if content.startswith(_OLD_EXCEL_MAGIC):
        raise InputError(Problem(name, None, "an .xls or password-protected workbook; save it as plain .xlsx or CSV"))
    try:
        text = content.decode(_encoding(content))
    except UnicodeDecodeError as error:
        raise InputError(Problem(name, None, "not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8")) from error
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(Problem(name, line, "holds a zero byte, so it is not a text file, or is damaged"))
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text.replace("\ufeff", "").rstrip("\x1a")


def without_password(text: str) -> str:
    """Done before any parsing, so that no error or finding can ever quote an upload's password."""
    return _PASSWORD.sub(BLANK_PASSWORD, text)


def _encoding(content: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:_SNIFFED_BYTES]
    for start, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if head[start::2].count(0) > len(head) / 3:
            return encoding
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"
