"""Which field a column's header names, in bidcheck's words or a desk's usual ones."""

import re
from difflib import get_close_matches
from functools import cache, lru_cache

from bidcheck.facts.kinds import KINDS_BY_KEY, FieldSpec, Kind
from bidcheck.facts.records import FieldPath
from bidcheck.limits import MAX_LIST_ITEMS
from bidcheck.readers.sheets import units, vocabulary

Paths = dict[str, FieldPath]

_UNIT_IN_BRACKETS = re.compile(r"\s*[(\[].*[)\]]$")
_NUMBER_WITHIN = re.compile(r"(seg|segment|block|step|point|bid|offer|cap)(\d+)(mw|price)")
_LONGEST_HEADER = 100
_NEAR = 0.8
_WORDS_OF_VALUES = {"mw", "mwh", "kw", "price", "cost", "uol", "hour", "hours", "hr", "hb", "he", "$"}
_MONEY = ("$", "k$", "$/h", "$/MWh", "$/MW")


@lru_cache(maxsize=4096)
def bare(header: str) -> str:
    """Without letter case, spacing, punctuation, or a unit in brackets."""
    return re.sub(r"[\W_]", "", _UNIT_IN_BRACKETS.sub("", header[:_LONGEST_HEADER]).lower().replace("$/mw", "price"))


@lru_cache(maxsize=4096)
def _spellings(header: str) -> tuple[str, ...]:
    """Likeliest first. What follows a name may choose the field: Min Gen ($) is a cost, and Hour (ending) is HE."""
    name, unit = bare(header), units.unit_in_header(header)
    if re.fullmatch(r"hours?|hr|time", name) and re.search(r"[(\[].*\b(HE|end(ing)?)\b", header, re.I):
        return ("he",)
    if re.fullmatch(r"\$ ?(/ ?mwh?r?)? ?\d*", header, re.I):
        name = "price" + re.sub(r"\D", "", header)
    name = _NUMBER_WITHIN.sub(r"\1\3\2", re.sub(r"priceh(?=\d*$)", "price", name))
    if unit in _MONEY:
        name = bare(re.sub(r"(?<=\w) +\$\S*$", "", header)) if header[0] != "$" else name
        return name + "cost", name + "price", _NUMBER_WITHIN.sub(r"\1\3\2", name + "price"), name, bare(header)
    return (name, name + "mw") if unit in units.FACTORS["MW"] else (name,)


def path_of(kind: Kind, header: str) -> FieldPath | None:
    usual, looser = _paths(kind.key)
    return _looked_up(usual, header) or _looked_up(looser, header)


def is_loose(kind: Kind, header: str) -> bool:
    return _looked_up(_paths(kind.key)[0], header) is None


def _looked_up(paths: Paths, header: str) -> FieldPath | None:
    for name in _spellings(header):
        if name in paths:
            return paths[name]
        stem = name.rstrip("0123456789")
        number = int(name[len(stem) :] or 0)
        if 1 <= number <= MAX_LIST_ITEMS and 0 in (path := paths.get(f"{stem}1", ())):
            return tuple(number - 1 if step == 0 else step for step in path)
    return None


@lru_cache(maxsize=4096)
def is_known(header: str) -> bool:
    """To some kind of record."""
    return _looked_up(_paths_of_any_kind(), header) is not None


def name_of(path: FieldPath) -> str:
    """As a column map writes it, such as `curve_mw_2`."""
    numbers = [str(step + 1) for step in path if isinstance(step, int)]
    return "_".join([*(step for step in path if isinstance(step, str)), *numbers])


def spec_of(kind: Kind, path: FieldPath) -> FieldSpec | None:
    return kind.fields.get(".".join(step for step in path if isinstance(step, str)))


def nearest_field(kind: Kind, header: str) -> str | None:
    name, paths = bare(header), _paths(kind.key)[0]
    one_letter_off = (each for each in paths if len(each) == len(name) > 3 and sum(map(str.__ne__, each, name)) == 1)
    near = [*get_close_matches(name, paths, n=1, cutoff=_NEAR), *one_letter_off]
    return name_of(paths[near[0]]) if near else None


def resembles_a_field(kind: Kind, header: str) -> bool:
    """Such a column may hold part of a record, so it is never passed over unasked."""
    words = re.findall(r"[a-z]+|\$", header[:_LONGEST_HEADER].lower())
    is_in_doubt = kind.hourly and re.fullmatch(vocabulary.IN_DOUBT, bare(header))
    return bool(is_in_doubt or nearest_field(kind, header) or not _WORDS_OF_VALUES.isdisjoint(words))


@cache
def _paths_of_any_kind() -> Paths:
    return {name: path for key in KINDS_BY_KEY for paths in _paths(key) for name, path in paths.items()}


@cache
def _paths(key: str) -> tuple[Paths, Paths]:
    """By each header that a table may have: the usual ones, and the looser."""
    kind = KINDS_BY_KEY[key]
    own = _own_paths(kind)
    helpers = [*(vocabulary.OF_TIME if kind.hourly else ()), *(vocabulary.POINT_PTIDS.values() if "poi" in own else ())]
    helpers += [vocabulary.OTHER_NAME] if kind.subject in ("resource", "bus") else []
    named = {name_of(path): path for path in helpers} | own
    usual, looser = (
        {bare(header): named[name] for name, listed in words.items() if name in named for header in listed.split(",")}
        for words in (vocabulary.USUAL, vocabulary.LOOSER)
    )
    for name, path in named.items():
        is_usual = name in own or name in vocabulary.USUAL or path == vocabulary.OTHER_NAME
        (usual if is_usual else looser)[bare(name)] = path
    return usual, looser


def _own_paths(kind: Kind) -> Paths:
    """`uol_n`, `reserve_prices_spin_10`, and `curve_mw_1` for a list's items."""
    own: Paths = {name: (name,) for name in kind.model.key_list()}
    own |= {spelling: (name,) for spelling, name in kind.model.other_spellings.items()}
    for spec in kind.given_fields.values():
        *parents, last = spec.name.split(".")
        if spec.many:
            own[spec.name.replace(".", "_") + "_1"] = (
                (*parents, 0, last) if spec.in_listed_record else (*parents, last, 0)
            )
        if parents and not spec.in_listed_record:
            own[spec.name.replace(".", "_")] = (*parents, last)
    return own
