"""Bytes to text, however Windows or a spreadsheet saved them."""

import codecs
import re

from bidcheck.errors import InputError, Problem

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
OLD_EXCEL_HEAD = b"\xd0\xcf\x11\xe0"
_SNIFFED_BYTES = 200
_FENCED = re.compile(r"(\s*+)```\w*(\n.*\n)```\s*", re.S)
_ODD_SPACES = {"\u00a0": " ", "\u202f": " ", "\u200b": "", "\ufeff": ""}
_NOT_UTF8 = re.compile("[\udc80-\udcff]")
_WINDOWS_1252 = {0xDC00 + byte: bytes([byte]).decode("cp1252", "surrogateescape") for byte in range(0x80, 0x100)}


def decode(name: str, content: bytes) -> str:
    """The text of a file, with "\\n" ending each line."""
    try:
        text = content.decode(encoding) if (encoding := _wide_encoding(content)) else _narrow_text(content)
    except UnicodeError as error:
        raise InputError(Problem(name, None, "not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8")) from error
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(Problem(name, line, "holds a zero byte, so it is not a text file, or is damaged"))
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = with_plain_spaces(text).rstrip("\x1a")
    return fenced[1] + fenced[2] if (fenced := _FENCED.fullmatch(text)) else text  # pasted from a chat or a manual


def with_plain_spaces(text: str) -> str:
    """Text copied from a web page or an e-mail has spaces that look ordinary, or cannot be seen."""
    if not text.isascii():
        for odd, plain in _ODD_SPACES.items():
            text = text.replace(odd, plain)
    return text


def is_code_page_assumed(content: bytes) -> bool:
    """Nothing in a file says which code page it is in, so `decode` can only take it for Windows-1252."""
    if content.isascii() or _wide_encoding(content):
        return False
    return bool(_NOT_UTF8.search(content.decode("utf-8", "surrogateescape")))


def unusual_encoding(content: bytes) -> str:
    """In words; empty for plain ASCII."""
    if wide := _wide_encoding(content):
        return f"it is saved as {wide[:6].upper()}"
    if content.startswith(codecs.BOM_UTF8):
        return "it begins with a byte-order mark"
    return "" if content.isascii() else "it has characters beyond plain ASCII"


def _narrow_text(content: bytes) -> str:
    """UTF-8, and Windows-1252 for each byte that is not: a file edited in two programs may hold both."""
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        text = content.decode("utf-8", "surrogateescape").translate(_WINDOWS_1252)
    text.encode()  # fails on the bytes that Windows-1252 lacks too
    return text


def _wide_encoding(content: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:_SNIFFED_BYTES]
    for start, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if head[start::2].count(0) > len(head) / 3:
            return encoding
    return None
