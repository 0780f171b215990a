"""How a fact finds the facts that it is compared with."""

from dataclasses import dataclass
from enum import Enum, auto

from bidcheck.facts.calendar import HOUR


class Match(Enum):
    PARTY = auto()  # the party's record; of a registration, the version in force that day
    HOUR = auto()  # the party's fact for the hour; of bids, the one that stands
    DAY_BEFORE = auto()  # the same, for the hour of the same name on the day before
    DAY = auto()  # the party's last fact of the day
    EARLIER = auto()  # the bid that stood for the hour when this one was sent
    CO_LOCATED = auto()  # the bid of another unit at the same site
    ONLY = auto()  # the last record of its kind, whoever's it is


class Missing(Enum):
    """What it means when the input holds no match."""

    UNKNOWN = auto()  # there always is such a fact, so the input lacks it
    EMPTY = auto()  # the rule asks only what the input holds
    BY_COMPLETENESS = auto()  # empty where the input is complete about such facts, and otherwise unknown


@dataclass(frozen=True)
class Relation:
    name: str
    target: str
    match: Match
    description: str
    missing: Missing = Missing.BY_COMPLETENESS
    market: str | None = None  # default: the fact's own
    offset: int = 0  # microseconds for Match.HOUR, whole days for Match.DAY
    party_field: str | None = None  # default: the fact's subject


def _hourly(name: str, description: str, missing: Missing = Missing.BY_COMPLETENESS) -> Relation:
    return Relation(name, name, Match.HOUR, description, missing)


def _registration(name: str, description: str, party_field: str | None = None) -> Relation:
    return Relation(name, "resource", Match.PARTY, description, Missing.UNKNOWN, party_field=party_field)


def _day_ahead_bid(target: str) -> Relation:
    return Relation("day_ahead_bid", target, Match.HOUR, "The Day-Ahead bid that stands for the hour.", market="DA")


def _standing(name: str, target: str, market: str) -> Relation:
    what = f"{'Day-Ahead' if market == 'DA' else 'Real-Time'} {target.replace('_', ' ')}"
    return Relation(name, target, Match.HOUR, f"The {what} that stands for the hour, if any.", Missing.EMPTY, market)


def _among_bids(kind: str) -> list[Relation]:
    return [
        _day_ahead_bid(kind),
        _SCHEDULE,
        _RUN,
        _standing("real_time_bid", kind, "RT"),
        Relation("earlier_bid", kind, Match.EARLIER, "The bid that this one would replace."),
        Relation("previous_hour", kind, Match.HOUR, "The bid that stands for the hour before.", offset=-HOUR),
        Relation("next_hour", kind, Match.HOUR, "The bid that stands for the hour after.", offset=HOUR),
        Relation("next_day", kind, Match.DAY, "The last bid that stands for the next day.", offset=1),
        Relation("day_ahead_day", kind, Match.DAY, "The day's last Day-Ahead bid that stands.", market="DA"),
    ]


_RESOURCE = _registration("resource", "The registration in force.")
_COMMITMENT = Relation("commitment", "commitment", Match.PARTY, "The unit's commitment parameters.", Missing.UNKNOWN)
_DELETION = _hourly("deletion", "A deletion of the hour's Day-Ahead bid, if any.", Missing.EMPTY)
_RUN = Relation("run", "run", Match.ONLY, "The scheduling run in hand.", Missing.EMPTY)
_CHANGE = _hourly("schedule_change", "A CLR's or ELR's changed schedule for the hour.")
_SCHEDULE = _hourly("day_ahead_schedule", "The Day-Ahead schedule for the hour.")
_OBLIGATION_FACTS = [
    _RESOURCE,
    _hourly("ambient_forecast", "The ambient condition expected in the hour.", Missing.UNKNOWN),
    _hourly("derate", "The derate reported for the hour."),
]

_MARKETS = (("day_ahead", "DA"), ("real_time", "RT"))

_BY_KIND = {
    "supply_bid": [
        *_among_bids("supply_bid"),
        *_OBLIGATION_FACTS,
        Relation(
            "previous_day",
            "supply_bid",
            Match.DAY_BEFORE,
            "The bid that stands for this hour of the day before, if the input holds one.",
            Missing.EMPTY,
        ),
        _COMMITMENT,
        _CHANGE,
        _hourly("reliability_request", "A request to commit the unit in the hour.", Missing.EMPTY),
        Relation(
            "co_located_bid", "supply_bid", Match.CO_LOCATED, "The bid of another unit at the site.", Missing.UNKNOWN
        ),
        _hourly("sre_commitment", "A supplemental commitment for the hour."),
        _hourly("demand_call", "A demand response call in the hour."),
    ],
    "load_bid": [*_among_bids("load_bid"), _RESOURCE],
    "transaction": [
        *_among_bids("transaction"),
        _registration("source", "The registration of the Point of Injection.", "poi"),
        _registration("sink", "The registration of the Point of Withdrawal.", "pow"),
        Relation("contract", "contract", Match.PARTY, "NYISO's record of the transaction, if any.", Missing.EMPTY),
    ],
    "supply_hour": [*_OBLIGATION_FACTS, _day_ahead_bid("supply_bid"), _DELETION],
    "load_hour": [
        _RESOURCE,
        _day_ahead_bid("load_bid"),
        _DELETION,
        Relation("previous_hour", "load_bid", Match.HOUR, "The bid that stands for the hour before.", offset=-HOUR),
    ],
    "schedule_change": [
        _RESOURCE,
        _SCHEDULE,
        _day_ahead_bid("supply_bid"),
        Relation("scheduled_day", "day_ahead_schedule", Match.DAY, "The day's last Day-Ahead schedule."),
    ],
    "day_ahead_schedule": [_RESOURCE, _day_ahead_bid("supply_bid")],
    "position": [
        _RESOURCE,
        _CHANGE,
        _hourly("day_ahead_schedule", "The Day-Ahead schedule for the hour, if any.", Missing.EMPTY),
        _hourly("sre_commitment", "A supplemental commitment for the hour, if any.", Missing.EMPTY),
        _hourly("demand_call", "A demand response call in the hour, if any.", Missing.EMPTY),
        *(_standing(f"{when}_bid", "supply_bid", market) for when, market in _MARKETS),
        *(_standing(f"{when}_request", "transaction", market) for when, market in _MARKETS),
        _standing("load_bid", "load_bid", "DA"),
    ],
    "contract": [
        _registration("source", "The registration of the Point of Injection.", "poi"),
        _registration("sink", "The registration of the Point of Withdrawal.", "pow"),
    ],
    "deletion": [_RESOURCE],
    "requirement": [_RUN],
    "interface": [_RUN],
    "commitment": [_RESOURCE],
    "application": [_RESOURCE],
}
RELATIONS = {kind: {relation.name: relation for relation in relations} for kind, relations in _BY_KIND.items()}
