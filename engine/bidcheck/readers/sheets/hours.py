"""Hours as a desk's sheet labels them."""

import re
from collections.abc import Sequence
from itertools import pairwise

from bidcheck.errors import quoted
from bidcheck.facts import calendar
from bidcheck.facts.notation import refuse_cell_error

SECOND_TWO = "2X"  # the hour ending that the autumn change repeats
_LABEL = r"(?:h\.?e\.? ?)?(\d\d?)(?:[.,:]00?){0,2}"
_ENDING = re.compile(rf"{_LABEL}(?:([x*b])| ?(?:-|\u2013|to) ?{_LABEL})?", re.I | re.ASCII)
_HEADER = re.compile(r"(h[be]?|hr|hour)?[ _]?(\d\d?[x*]?)(?:[.:]00?){0,2}", re.I | re.ASCII)
_SAYS_ENDING, _SAYS_BEGINNING = r"\bHE\b(?! ?\d\d?\b)|(?i:hours?.ending)", r"\bHB\b(?! ?\d\d?\b)|(?i:hours?.beginning)"
_ZONE_NAMES = "central|pacific|mountain"
OTHER_ZONE = (
    rf"\b(?-i:[CMP][PSD]T|UTC|GMT)\b|\b(?:{_ZONE_NAMES})(?: \w+)? time\b"
    rf"|\b(?:times?|stamps?|time ?zone|tz|hours)\W+(?:are )?(?:in )?(?:US/)?(?:{_ZONE_NAMES}|CT|MT|PT)\b(?! hudson)"
)
_FEWEST_NAMED_HOURS, _FEWEST_BARE_HOURS = 2, 5


def from_hour_ending(cell: str) -> str:
    """The same hours, named by their beginning."""
    return ";".join(_beginning(part.strip()) for part in re.split(r";|,(?!00?$)", cell))


def _beginning(text: str) -> str:
    if (match := _ENDING.fullmatch(text)) is None or (match[2] and int(match[1]) != 2):
        refuse_cell_error(text)
        if re.match(r"\d{4}-\d\d-|\d+[-/][a-z]{3}|[a-z]{3}-\d", text, re.I):
            raise ValueError(f"{quoted(text)} looks like a range that Excel made a date; format the column as text")
        raise ValueError(f"{quoted(text)} is not an hour ending (15) or a range of them (1-24)")
    if match[2]:
        return str(calendar.REPEATED_HOUR)
    labels = [int(label) for label in (match[1], match[3]) if label]
    if 25 in labels:
        cause = "hour ending 25 could be the repeated hour, or the last of hours that are counted from 1 to 25"
        raise ValueError(f"{cause}; label the hours by the clock, and write the second hour ending 2 as {SECOND_TWO}")
    if labels == [0] and ":" in text:
        raise ValueError(f"{quoted(text)} could end this day or the one before; write a day's last hour as 24")
    if not all(1 <= label <= 24 for label in labels):
        raise ValueError(f"{quoted(text)} is not an hour ending, which runs from 1 to 24; for hours beginning use HB")
    if labels != sorted(labels):
        raise ValueError(f"the range {quoted(text)} runs backwards; split it at midnight")
    return "-".join(str(label - 1) for label in labels)


def label_in_header(header: str) -> str | None:
    """Of a sheet that lays its hours out across."""
    return match[2] if (match := _HEADER.fullmatch(header.strip())) else None


def are_across(headers: Sequence[str]) -> bool:
    """Whether headers name a run of hours. Bare numbers must be enough to tell from a row of MW."""
    found = [match for header in headers if (match := _HEADER.fullmatch(header))]
    if sum(bool(match[1]) for match in found) >= _FEWEST_NAMED_HOURS:
        return True
    numbers = [int(match[2].rstrip("xX*")) for match in found]
    steps = sum(after == before + 1 <= calendar.REPEATED_HOUR for before, after in pairwise(numbers))
    return steps >= max(_FEWEST_BARE_HOURS, len(numbers) - 3)


def are_ending(headers: Sequence[str], words: str) -> bool | None:
    """Whether hours across are named by their ending; None if neither they nor the words around them show it."""
    found = [match for header in headers if (match := _HEADER.fullmatch(header))]
    numbers = [int(match[2].rstrip("xX*")) for match in found]
    if len(prefixes := {(match[1] or "").upper() for match in found} & {"HE", "HB"}) == 1:
        return prefixes == {"HE"}
    if (said := convention_in(words)) is not None:
        return said
    return True if 24 in numbers and 0 not in numbers else False if numbers[:1] == [0] and 24 not in numbers else None


def is_vague(bare_header: str) -> bool:
    """Whether a header leaves open which end of an hour names it."""
    return re.fullmatch(r"hours?|hr|(date(and)?)?(time(stamp)?)?|period|interval", bare_header) is not None


def convention_in(words: str) -> bool | None:
    """True where some words say that hours are named by their ending, and False where by their beginning."""
    ending, beginning = (re.search(pattern, words) for pattern in (_SAYS_ENDING, _SAYS_BEGINNING))
    return None if bool(ending) == bool(beginning) else bool(ending)
