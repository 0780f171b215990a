"""Which field a column's header names, in bidcheck's words or a desk's usual ones."""

import re
from difflib import get_close_matches
from functools import cache, lru_cache

from bidcheck.facts.kinds import KINDS_BY_KEY, Kind
from bidcheck.facts.records import FieldPath
from bidcheck.limits import MAX_LIST_ITEMS

# Columns that are no field themselves, but say something of one.
HOUR_ENDING: FieldPath = ("hour_ending",)
DAY_AND_HOUR: FieldPath = ("day_and_hour",)
OTHER_NAME: FieldPath = ("ptid",)

_UNIT_IN_BRACKETS = re.compile(r"\s*[(\[].*[)\]]$")
_LONGEST_HEADER = 100
_NEAR = 0.8
_WORDS_OF_VALUES = {"mw", "mwh", "kw", "price", "cost", "uol", "hour", "hours", "hr", "hb", "he", "$"}
_OF_ANY_KIND = {
    "resource": "unit, unit name, generator, generator name, gen, gen name, resource name",
    "name": "unit, unit name, generator, generator name, resource, resource name",
    "bus": "load, load bus, bus name, load name",
    "day": "dispatch day, operating day, market day, delivery date, flow date, bid date, trade date",
    "hours": "HB, hour begin, hours beginning, hr",
    "market": "mkt, market type",
    "mode": "bid mode, operating mode, schedule type, bid schedule type, mode code",
    "expires_at": "expiration, expires, expiry",
    "uol_n": "UOL normal, normal UOL, UOLn MW, normal upper operating limit, upper operating limit, UOL",
    "uol_e": "UOL emergency, emergency UOL, UOLe MW, emergency upper operating limit",
    "lower_operating_limit": "LOL",
    "min_gen_mw": "min gen, minimum generation, minimum generation MW, min MW",
    "min_gen_cost": "min gen price, minimum generation cost, min gen bid",
    "start_up_cost": "start up, start up bid, start cost",
    "self_schedule_mw": "self schedule, self committed MW, self commit MW",
    "regulation_mw": "reg MW, regulation capacity",
    "regulation_price": "reg price, reg cost, regulation cost",
    "regulation_movement_price": "reg movement price, movement price",
    "curve_mw_1": "MW 1, dispatch MW 1, bid MW 1, quantity 1",
    "curve_price_1": "price 1, dispatch price 1, bid price 1",
    "price_caps_mw_1": "MW 1, price cap MW 1",
    "price_caps_price_1": "price 1, price cap 1",
    "forecast_mw": "forecast",
    "fixed_mw": "fixed",
    "min_run_hours": "min run, min run time, minimum run time",
    "min_down_hours": "min down, min down time, minimum down time",
    "max_stops_per_day": "max stops, stops per day",
    "poi": "source",
    "pow": "sink",
    "id": "user reference, user ref, reference",
} | {
    f"reserve_prices_{product}_{minutes}": ", ".join(
        f"{name}{suffix}" for name in (f"{product} {minutes}", f"{minutes} min {product}") for suffix in ("", " price")
    )
    for product in ("spin", "non_sync")
    for minutes in (10, 30)
}


@lru_cache(maxsize=4096)
def bare(header: str) -> str:
    """Without letter case, spacing, punctuation, or a unit in brackets."""
    return re.sub(r"[\W_]", "", _UNIT_IN_BRACKETS.sub("", header[:_LONGEST_HEADER]).lower().replace("$/mw", "price"))


def path_of(kind: Kind, header: str) -> FieldPath | None:
    name, paths = bare(header), _paths(kind.key)
    if name in paths:
        return paths[name]
    stem = name.rstrip("0123456789")
    number = int(name[len(stem) :] or 0)
    if 1 <= number <= MAX_LIST_ITEMS and 0 in (path := paths.get(f"{stem}1", ())):
        return tuple(number - 1 if step == 0 else step for step in path)
    return None


def name_of(path: FieldPath) -> str:
    """As a column map writes it, such as `curve_mw_2`."""
    numbers = [str(step + 1) for step in path if isinstance(step, int)]
    return "_".join([*(step for step in path if isinstance(step, str)), *numbers])


def nearest_field(kind: Kind, header: str) -> str | None:
    name, paths = bare(header), _paths(kind.key)
    one_letter_off = (each for each in paths if len(each) == len(name) > 3 and sum(map(str.__ne__, each, name)) == 1)
    near = [*get_close_matches(name, paths, n=1, cutoff=_NEAR), *one_letter_off]
    return name_of(paths[near[0]]) if near else None


def resembles_a_field(kind: Kind, header: str) -> bool:
    """Such a column may hold part of a bid, so it is never passed over unasked."""
    words = re.findall(r"[a-z]+|\$", header[:_LONGEST_HEADER].lower())
    return nearest_field(kind, header) is not None or not _WORDS_OF_VALUES.isdisjoint(words)


@cache
def _paths(key: str) -> dict[str, FieldPath]:
    """By each header that a table may have: `uol_n`, `reserve_prices_spin_10`, and `curve_mw_1` for a list's items."""
    kind = KINDS_BY_KEY[key]
    own: dict[str, FieldPath] = {name: (name,) for name in kind.model.key_list()}
    own |= {spelling: (name,) for spelling, name in kind.model.other_spellings.items()}
    for spec in kind.given_fields.values():
        *parents, last = spec.name.split(".")
        if spec.many:
            own[spec.name.replace(".", "_") + "_1"] = (
                (*parents, 0, last) if spec.in_listed_record else (*parents, last, 0)
            )
        if parents and not spec.in_listed_record:
            own[spec.name.replace(".", "_")] = (*parents, last)
    usual = {
        header: own[name] for name, headers in _OF_ANY_KIND.items() if name in own for header in headers.split(",")
    }
    if kind.hourly:
        usual |= dict.fromkeys(("HE", "hour ending", "hours ending", "hour end"), HOUR_ENDING)
        usual |= dict.fromkeys(("date time", "date and time", "day and hour"), DAY_AND_HOUR)
    if kind.subject in ("resource", "bus"):
        usual["ptid"] = OTHER_NAME
    return {bare(header): path for header, path in (usual | own).items()}
