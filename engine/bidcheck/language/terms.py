"""The market's words for the names in rules, and the texts that rules cite."""

import re
from collections.abc import Iterator

from bidcheck.facts.relations import RELATIONS
from bidcheck.language.library import Library
from bidcheck.language.schema import Source

_RELATED = {name for relations in RELATIONS.values() for name in relations}
_SPELLINGS = {
    "day ahead": "Day-Ahead",
    "real time": "Real-Time",
    "start up": "start-up",
    "co located": "co-located",
    "non sync": "non-synchronised",
    "uol n": "UOLn",
    "uol e": "UOLe",
    "min gen": "minimum generation",
    "min": "minimum",
    "max": "maximum",
    "mwh": "MWh",
    "poi": "Point of Injection",
    "pow": "Point of Withdrawal",
} | {word.lower(): word for word in ("MW", "ICAP", "ELR", "CLR", "CTS", "NERC", "PTID", "SRE", "RTC", "LBMP")}
_SPELT = re.compile(rf"\b({'|'.join(_SPELLINGS)})\b")
_REGISTRATION = "resource"


def spelt_out(name: str) -> str:
    return _SPELT.sub(lambda found: _SPELLINGS[found[0]], re.sub("[_.]", " ", name))


def is_clause(words: str) -> bool:
    return re.search(r"\b(is|has|may|can|lists)\b", words) is not None


def term(library: Library, name: str) -> str:
    """A noun with its article, or a clause. A field of a related fact says whose it is."""
    if name in library.terms or " " in name:
        return library.terms.get(name, name)
    root, _, rest = name.partition(".")
    if root not in _RELATED or not rest:
        return f"the {spelt_out(name)}"
    owner, inner = term(library, root), term(library, rest)
    if is_clause(inner):
        return inner if root in (_REGISTRATION, "sre_commitment") else f"by {owner}, {inner}"
    if root == _REGISTRATION:
        return f"the registered {inner.removeprefix('the ')}"
    return f"{inner} of {owner}"


def label(library: Library, name: str) -> str:
    """For a list of facts, such as the reasons for a finding."""
    words = term(library, re.sub(r"\[.*\]", "", name))
    return f"whether {words}" if is_clause(words) and " " not in name else words.removeprefix("the ")


def sources_of(library: Library, citation: str) -> list[Source]:
    found = {key: None for place in _places(citation) if (key := _longest_key(library, place))}
    return [library.sources[key] for key in found]


def _places(citation: str) -> Iterator[str]:
    """`OATT 16.3.1, 7.2; Services Tariff 4.2` as three whole citations."""
    document = ""
    for part in map(str.strip, re.split("[;,]", citation)):
        if part[:1].isdigit():
            yield f"{document} {part}"
        else:
            document = re.sub(r" \d[\d.]*$", "", part)
            yield part


def _longest_key(library: Library, place: str) -> str | None:
    return max((key for key in library.sources if re.match(rf"{re.escape(key)}(?!\d)", place)), key=len, default=None)
