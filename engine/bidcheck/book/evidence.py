"""What says which of two events came first, and whether it matters. Events are rows of facts."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any

from bidcheck.facts.kinds import DOWNLOAD, KINDS, OWN
from bidcheck.facts.tables import unknown_column
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import Mask, negated

Event = Mapping[str, Any]
SLOT = ("party_id", "market", "hour", "valid_from", "bid_hour")  # what an event shares with the one that it replaces
# These tell one sending from another, and say nothing of what was sent.
_OF_THE_SENDING = {"day", "market", "submitted_at", "bid_id", "duration_hours", "transaction_id", "awaits_confirmation"}
_OF_THE_SENDING |= {"role", "side", "valid_from", "bid_hour"}
_POINTS = ("poi", "pow")


def time_of(event: Event) -> int | None:
    """`not_before` keeps an amendment, or a response, with the bid that it belongs to, whatever the clocks say."""
    return event.get("not_before") or event.get("submitted_at") or event.get("as_of")


def times_of(events: Table) -> Cells:
    return events.get("not_before").or_else(events.get("submitted_at")).or_else(events.get("as_of"))


def is_new(events: Table) -> Mask:
    return negated(events["history"].is_true)


def is_deletion(event: Event) -> bool:
    return event.get("deletes") is not None


def precedes(one: Event, other: Event) -> bool | None:
    """None where nothing says. `echoed_at` is the stamp of NYISO's answer to a bid, and `numbered` the number that it got."""
    if one["history"] != other["history"]:
        return bool(one["history"])
    for ours, theirs in ((time_of(one), time_of(other)), (one.get("turn"), other.get("turn"))):
        if ours is not None and theirs is not None and ours != theirs:
            return bool(ours < theirs)
    if one.get("lot") == other.get("lot") or None in (one.get("lot"), other.get("lot")):
        return bool(_step(one) < _step(other))
    ours, theirs = (each.get("echoed_at") or time_of(each) for each in (one, other))
    if ours and theirs and ours != theirs:
        return bool(ours < theirs)
    for bid, deletion in ((one, other), (other, one)):
        if is_deletion(deletion) and deletion.get("bid_id") and deletion["bid_id"] == bid.get("numbered"):
            return bid is one
    if bool(one.get("amends")) != bool(other.get("amends")) and not (is_deletion(one) or is_deletion(other)):
        return bool(other.get("amends"))
    return None


def _step(event: Event) -> tuple[int, bool, bool]:
    return event.get("step") or 0, bool(event.get("is_response")), is_deletion(event)


@cache
def is_value(kind: str, column: str) -> bool:
    name = column.partition("#")[0]
    return name in KINDS[kind].given_fields and name not in _OF_THE_SENDING


def agree(kind: str, one: Event, other: Event, party: Callable[[str], str]) -> bool:
    """Whether either would leave the same standing, as far as both formats carry it."""
    if is_deletion(one) or is_deletion(other):
        return is_deletion(one) == is_deletion(other)
    if kind == "derate" and one["origin"] == other["origin"] == OWN and one.get("lot") != other.get("lot"):
        return False  # two outages may be of one size

    def differs(column: str) -> bool:
        ours, theirs = one.get(column), other.get(column)
        if ours == theirs or one.get(unknown_column(column)) or other.get(unknown_column(column)):
            return False
        if column in _POINTS and ours and theirs:
            return party(ours) != party(theirs)
        return bool(ours or theirs) or kind != "day_ahead_schedule"  # an award of nothing is no award

    return not any(differs(column) for column in one.keys() | other.keys() if is_value(kind, column))


def repeats(kind: str, answer: Event, event: Event, party: Callable[[str], str]) -> bool:
    """Whether all that NYISO's answer states is so in the event."""
    stated = {
        column: cell for column, cell in event.items() if answer.get(column) is not None or not is_value(kind, column)
    }
    return agree(kind, answer, stated, party)


def echoed_at(kind: str, event: Event, of_its_slot: Sequence[Event], party: Callable[[str], str]) -> int | None:
    """The stamp of the latest answer that repeats it, unless that may as well answer another upload of the same."""
    answers = [each for each in of_its_slot if each["origin"] == DOWNLOAD != event["origin"] and each.get("as_of")]
    in_full = [each for each in answers if agree(kind, each, event, party)]
    stamps = {each["as_of"] for each in in_full or answers if repeats(kind, each, event, party)}
    alike = (each for each in of_its_slot if stamps and each["origin"] != DOWNLOAD and agree(kind, each, event, party))
    return (
        max(stamps)
        if stamps and len({each.get("lot") for each in alike if not each.get("refusal")}) <= len(stamps)
        else None
    )
