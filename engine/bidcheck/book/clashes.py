"""Events that disagree, with nothing to say which came last. The rules are then applied once for each choice."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from operator import itemgetter
from typing import Any

import numpy as np

from bidcheck.book.evidence import Event, agree, echoed_at, is_deletion, precedes
from bidcheck.tabular import Cells, Table


class Cause(Enum):
    NO_ORDER = auto()
    AMENDED = auto()  # nothing orders the rivals, and an amendment starts from one of them
    OVERLAP = auto()  # they are derates of one file, and may add up
    LATER_RECORD = auto()  # NYISO later held a bid that no upload shows


@dataclass(frozen=True)
class Clash:
    """For one party and hour."""

    kind: str
    subject: str
    market: str | None
    hour: int | None
    places: tuple[tuple[str, int], ...]  # the file and line of each rival
    cause: Cause
    is_new: bool = False  # what is to be sent turns on it

    @property
    def choices(self) -> int:
        """Each rival may be the last; and derates may add up."""
        return len(self.places) + (self.kind == "derate" and self.cause is Cause.NO_ORDER)


def settled_by_choice(
    kind: str, events: list[dict[str, Any]], choice: int, party: Callable[[str], str]
) -> tuple[list[int], Clash | None]:
    """The positions of one slot's events, with those that may be the last at the end, and the chosen one last of all."""
    for event in events:
        event["echoed_at"] = echoed_at(kind, event, events, party)
    issued: dict[str, int] = {}  # each number, by the stamp of the first answer that gives it
    for answer in sorted(
        (each for each in events if each.get("as_of") and each.get("bid_id")), key=itemgetter("as_of")
    ):
        issued.setdefault(answer["bid_id"], answer["as_of"])
    numbers = {stamp: number for number, stamp in issued.items()}
    for event in (each for each in events if not is_deletion(each)):
        event["numbered"] = numbers.get(event["echoed_at"] or event.get("as_of") or 0)
    taken = [each for each in events if not each.get("refusal") or each.get("sent_after_refusal")] or events
    latest = _latest(taken)
    rivals = _distinct(kind, latest, party)
    is_amended = len(rivals) == 1 and any(each.get("base_in_doubt") for each in latest)
    if is_amended:
        rivals = _distinct(kind, _latest([each for each in taken if not each.get("base_in_doubt")]), party)
    elif len(rivals) > 1:
        chosen = rivals[-1 - choice % len(rivals)]
        latest = [*(each for each in latest if each is not chosen), chosen]
    last = [next(position for position, each in enumerate(events) if each is event) for event in latest]
    positions = [*(position for position in range(len(events)) if position not in last), *last]
    if len(rivals) < 2:
        return positions, None
    first, places = rivals[0], tuple((each["file"], each["line"]) for each in rivals)
    cause, is_new = Cause.AMENDED if is_amended else Cause.NO_ORDER, not latest[-1]["history"]
    return positions, Clash(kind, first["subject"], first.get("market"), first.get("hour"), places, cause, is_new)


def _latest(events: Sequence[Event]) -> list[Event]:
    """Those that nothing is known to follow."""
    latest = [one for one in events if not any(precedes(one, other) for other in reversed(events) if other is not one)]
    return latest or list(events[-1:])


def _distinct(kind: str, events: Sequence[Event], party: Callable[[str], str]) -> list[Event]:
    kept: list[Event] = []
    for event in events:
        is_same_source = [each.get("lot") is None or each.get("lot") == event.get("lot") for each in kept]
        kept = [each for each, is_same in zip(kept, is_same_source, strict=True) if not is_same]
        kept = [*(each for each in kept if not agree(kind, each, event, party)), event]
    return kept


def with_sums_chosen(
    derates: Table, unordered: list[Clash], choice: int, party: Callable[[str], str]
) -> tuple[Table, list[Clash]]:
    """Two derates for one hour may be a correction, or two outages at once. `derates` are in order."""
    slots, of_file = derates.groups("party_id", "hour"), derates.groups("party_id", "hour", "file", derates.get("turn"))
    if len(slots.lasts) == derates.height:
        return derates, []
    overlaps, lost_mw = [], derates["derated_mw"].array().copy()
    counts = np.isin(of_file.lasts, slots.lasts) & (of_file.sizes > 1)
    for first, last in zip(of_file.firsts[counts], of_file.lasts[counts], strict=True):
        places = tuple((derates["file"][row], derates["line"][row]) for row in (first, last))
        overlaps.append(Clash("derate", derates["subject"][last], None, derates["hour"][last], places, Cause.OVERLAP))
    totals = np.zeros(len(of_file.lasts), np.int64)
    np.add.at(totals, of_file.of_row, lost_mw)
    if choice % 2:
        lost_mw[of_file.lasts] = totals
    keys = derates.tuples(derates["subject"].mapped(party), "hour", "file", "line")
    rows = {key: row for row, key in enumerate(keys)}
    for clash in (each for each in unordered if choice % each.choices == each.choices - 1):
        rivals = [rows[party(clash.subject), clash.hour, *place] for place in clash.places]
        lost_mw[slots.lasts[slots.of_row[rivals[0]]]] = totals[of_file.of_row[rivals]].sum()
    return derates.with_columns(derated_mw=Cells(derates.height, lost_mw)), overlaps
