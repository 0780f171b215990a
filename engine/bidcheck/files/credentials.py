"""Takes the secrets out of an MIS header, before anything parses it, digests it or could quote it.

Nothing of a header is kept but the records that are known to be harmless. However a password is mistyped, it then goes.
"""

import re

HIDDEN = "*"
UNREADABLE = "UNREADABLE"  # stands for whatever is not a known record
CREDENTIALS = ("USERID", "PASSWORD")
HARMLESS = {
    "BID_TYPE": r"(?!.*(PASS|PWD|USER))[A-Z_ -]{0,30}",
    "QUERY_TYPE": r"(?!.*(PASS|PWD|USER))[A-Z_ -]{0,30}",
    "DATA_ROWS": r"[\d., -]{0,12}",
    "TIME_STAMP": r"[\d/:.T +-]{0,40}( ?[AP]M)?",
    "PROCESS_UNIDENTIFIED_BIDS": r"[YN]?",
}
HEAD_LINES = 40
_NAMES = "|".join(name.replace("_", ".") for name in (*HARMLESS, *CREDENTIALS))
_RECORD = re.compile(rf"({_NAMES})([ \t]*=)", re.I)
_SECRET = re.compile(r'PASSW(?:OR)?D[ \t]*=|(?:^|&)[ "]*PASSW(?:OR)?D[ \t]*[:,;\t][^\n]*&', re.I | re.M)
_OPENS = re.compile(rf'[ "]*(?:{_NAMES})[ \t]*=', re.I)
_LOOKS_LIKE_RECORD = re.compile(
    r'[ "]*(?:[A-Z_ -]{1,30}=|(?:PASS\w*|PWD|USER ?ID)[ \t]*[:,;\t](?![^,;\t]*\d/\d))', re.I
)
_PADDING = ' \t,;|"'
_CELLS_IN_A_ROW = 3


def without_credentials(text: str) -> str:
    *head, rest = text.split("\n", HEAD_LINES)
    head, rest = ([*head, rest], "") if len(head) < HEAD_LINES else (head, "\n" + rest)
    if "PASSW" in rest.upper():  # of a second upload in the same file
        rest = "\n".join(_record_line(line) if _SECRET.search(line) else line for line in rest.split("\n"))
    return "\n".join(head_without_credentials(head)) + rest


def head_without_credentials(lines: list[str]) -> list[str]:
    marked = [
        number
        for number, line in enumerate(lines)
        if ("=" in line or "&" in line) and (_OPENS.match(line) or _SECRET.search(line))
    ]
    if not marked:
        return lines
    if not any(_OPENS.match(line) or line.rstrip(_PADDING).endswith("&") for line in lines):  # no MIS file
        return [_record_line(line) if number in marked else line for number, line in enumerate(lines)]
    marked = [number for number, line in enumerate(lines) if number in marked or ("=" in line and _RECORD.search(line))]
    end = marked[0] + 1
    while end < len(lines) and (end <= marked[-1] or _goes_on(lines[end - 1], lines[end])):
        end += 1
    header = [
        line
        if number > marked[0] and number not in marked and _is_row(line) and _counted(lines[:number])
        else _record_line(line)
        for number, line in enumerate(lines[:end])
    ]
    return header + lines[end:]


def _counted(lines: list[str]) -> bool:
    return any(re.search("DATA.ROWS", line, re.I) for line in lines)


def _is_row(line: str) -> bool:
    return not _LOOKS_LIKE_RECORD.match(line) and len(re.split("[,;\t|]", line.rstrip(_PADDING))) >= _CELLS_IN_A_ROW


def _goes_on(before: str, line: str) -> bool:
    """Whether a line after the last known record is still of the header."""
    if _is_row(line) and not line.rstrip(_PADDING).endswith("&"):
        return False
    is_left_open = _SECRET.search(before) and before.rstrip(_PADDING).endswith("=")
    return bool(is_left_open or _LOOKS_LIKE_RECORD.match(line) or line.rstrip(_PADDING).endswith("&"))


def _record_line(line: str) -> str:
    if re.fullmatch(r'"?sep=."?', line, re.I):
        return line
    before, *parts = _RECORD.split(line)
    kept = _unknown(before)
    for name, sign, value in zip(parts[::3], parts[1::3], parts[2::3], strict=True):
        kept += name + sign + _value(re.sub(r"\W", "_", name.upper()), value)
    return kept.replace('"', "") if kept != line and kept.count('"') % 2 else kept


def _unknown(text: str) -> str:
    return f"{UNREADABLE}={HIDDEN}&" if text.strip(_PADDING + "&") else text


def _value(name: str, text: str) -> str:
    if name not in HARMLESS:  # it may hold & or a comma, so it runs to the next record or the end of the line
        value = text.rstrip(_PADDING)
        return (HIDDEN if value.strip("& ") else "") + ("&" if value.endswith("&") else "") + text[len(value) :]
    value, ampersand, rest = text.partition("&")
    if not re.fullmatch(HARMLESS[name], value.strip(_PADDING), re.I):
        value = HIDDEN
    is_first_row = name == "DATA_ROWS" and not _LOOKS_LIKE_RECORD.match(rest) and "&" not in rest
    return value + ampersand + (rest if is_first_row else _unknown(rest))
