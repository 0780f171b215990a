"""Events that disagree, with nothing to say which came last. The rules are then applied once for each choice."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from bidcheck.book.evidence import Event, agree, precedes
from bidcheck.facts.kinds import DOWNLOAD
from bidcheck.tabular import Cells, Table


@dataclass(frozen=True)
class Clash:
    """For one party and hour."""

    kind: str
    subject: str
    market: str | None
    hour: int | None
    places: tuple[tuple[str, int], ...]  # the file and line of each rival
    is_new: bool = False  # what is to be sent turns on it
    is_amended: bool = False  # an amendment starts from one of the rivals
    may_add_up: bool = False  # the rivals are derates of one file


def settled_by_choice(
    kind: str, events: list[dict[str, Any]], choice: int, party: Callable[[str], str]
) -> tuple[list[int], Clash | None]:
    """The positions of one slot's events, with those that may be the last at the end, and the chosen one last of all."""
    for event in events:
        echoes = (each for each in events if each["origin"] == DOWNLOAD and agree(kind, event, each, party))
        event["echoed_at"] = max((each.get("as_of") or 0 for each in echoes), default=0) * (event["origin"] != DOWNLOAD)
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
    is_new = not latest[-1]["history"]
    return positions, Clash(kind, first["subject"], first.get("market"), first.get("hour"), places, is_new, is_amended)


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


def with_overlaps_chosen(derates: Table, choice: int) -> tuple[Table, list[Clash]]:
    """Two derates of one file for one hour may be a correction, or two outages at once. `derates` are in order."""
    groups = derates.groups("party_id", "hour", "file", derates.get("turn"))
    counts = np.isin(groups.lasts, derates.groups("party_id", "hour").lasts) & (groups.sizes > 1)
    clashes, lost_mw = [], derates["derated_mw"].array().copy()
    for first, last in zip(groups.firsts[counts], groups.lasts[counts], strict=True):
        places = tuple((derates["file"][row], derates["line"][row]) for row in (first, last))
        clashes.append(Clash("derate", derates["subject"][last], None, derates["hour"][last], places, may_add_up=True))
    if choice % 2:
        totals = np.zeros(len(groups.lasts), np.int64)
        np.add.at(totals, groups.of_row, lost_mw)
        lost_mw[groups.lasts] = totals
    return derates.with_columns(derated_mw=Cells(derates.height, lost_mw)), clashes
