"""Puts the events of each slot, which is one party's hour in one market, in the order of the evidence."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from bidcheck.book.clashes import Clash, settled_by_choice
from bidcheck.book.evidence import SLOT, is_new, is_value, times_of
from bidcheck.book.responses import with_acceptances_placed
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import Rows, in_full


class Ordered(NamedTuple):
    """Where there are deletions, the rows of both tables have `event`, which counts them together."""

    records: Table
    deletions: Table
    clashes: list[Clash]


def by_arrival(table: Table, *keys: str) -> Table:
    """Sorted by some keys, then with history first, and then by time."""
    if table.height == 1:
        return table
    return table.sorted(*(key for key in keys if key in table), _era(table), times_of(table))


def in_order(kind: str, records: Table, deletions: Table, choice: int, party: Callable[[str], str]) -> Ordered:
    """By slot, and within it from first to last. `choice` picks among events that nothing puts in order."""
    events = Table.joined([records, deletions]) if deletions.height else records
    slots = events.ranks(*(key for key in SLOT if key in events))
    if not deletions.height and (slots[1:] > slots[:-1]).all():
        return Ordered(records, deletions, [])
    order, clashes = slots.argsort(kind="stable"), []
    if (np.diff(slots[order]) == 0).any():
        order = _by_place_and_time(events, slots)
        for span, rows in _contested(kind, events, slots, order):
            positions, clash = settled_by_choice(kind, rows, choice, party)
            order[span] = order[span][positions]
            clashes += [clash] if clash else []
    if not deletions.height:
        return Ordered(records.take(order), deletions, clashes)
    is_record, numbers = order < records.height, np.arange(events.height)
    return Ordered(
        records.take(order[is_record]).with_columns(event=numbers[is_record]),
        deletions.take(order[~is_record] - records.height).with_columns(event=numbers[~is_record]),
        clashes,
    )


def without_replaced(kind: str, accepted: Table, party: Callable[[str], str]) -> Table:
    """Of bids that were all accepted: the last for each party and hour, as a desk sent it and as NYISO gave it back."""
    named = with_acceptances_placed(kind, accepted.with_columns(party_id=accepted["subject"].mapped(party)), party)
    ordered, _, clashes = in_order(kind, named, Table(), 0, party)
    marked = ordered.with_columns(is_timed=times_of(ordered).given)  # a note compares the last with a time and without
    return accepted if clashes else marked.last_of_each(*SLOT[:3], "origin", "is_timed").without("party_id", "is_timed")


def _era(table: Table) -> Cells:
    """A key that sorts history first."""
    return Cells(table.height, is_new(table))


def _by_place_and_time(events: Table, slots: Rows) -> Rows:
    """First by their places in the input. Those with a time then change places among themselves, to suit it."""
    eras = events.ranks(Cells(events.height, slots), _era(events))
    order = events.order(Cells(events.height, eras), *map(events.get, ("turn", "lot", "step", "is_response")))
    times = times_of(events)
    has_time = in_full(times.given, events.height)[order]
    timed = order[has_time]
    order[has_time] = timed[np.lexsort((times.array()[timed], eras[timed]))]
    return order


def _contested(kind: str, events: Table, slots: Rows, order: Rows) -> Iterator[tuple[slice, list[dict[str, object]]]]:
    """The slots in which sources with no order among them say different things: their spans in `order`, and events."""
    if len(events.get("lot").distinct()) < 2:
        return
    peers = events.groups(Cells(events.height, slots), _era(events), events.get("turn"))
    is_shared = _varies(events["lot"].array(), peers.of_row, peers.firsts)
    if not len(near := order[np.isin(slots[order], slots[is_shared])]):
        return
    part = events.take(near)
    values = [column for column in part.columns if is_value(kind, column) or (kind, column) == ("derate", "lot")]
    said = part.ranks(part.get("deletes"), *values)
    own = part.groups(Cells(part.height, slots[near]))
    differs = np.isin(own.of_row, own.of_row[_varies(said, own.of_row, own.firsts)])
    rows, ordered_slots, taken = part.filter(differs).rows(), slots[order], 0
    for slot in np.unique(slots[near][differs]):
        start, stop = np.searchsorted(ordered_slots, [slot, slot + 1]).tolist()
        yield slice(start, stop), rows[taken : taken + stop - start]
        taken += stop - start


def _varies(values: Rows, group_of_row: Rows, firsts: Rows) -> Rows:
    """The rows whose value is not that of their group's first."""
    return np.flatnonzero(values != values[firsts][group_of_row])
