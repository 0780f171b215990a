"""The hours that a party answers for, bid or not, so that rules can speak of an hour with no bid."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from bidcheck.chaining.completeness import Completeness
from bidcheck.facts import calendar
from bidcheck.facts.claims import Stance
from bidcheck.facts.kinds import HOUR_GRIDS
from bidcheck.facts.resources import CAPACITY_FIELDS, is_bus
from bidcheck.tabular import Table
from bidcheck.tabular.masks import (
    Rows,
    both,
    either,
    rows_of,
    without,
)

_PLACE = ("subject", "file", "line", "origin")
_PER_PARTY = 2**24  # a party and an hour or day, packed into one integer
PartyDay = tuple[int, int]


def hour_grid(grid: str, tables: Mapping[str, Table], completeness: Completeness) -> Table | None:
    """Rows are numbered through the tables in `sources`, and each hour points at one of them."""
    sources: list[Table] = []
    days: dict[PartyDay, int] = {}
    sent_hours, sent_rows = [], []
    for table, rows in _sent(HOUR_GRIDS[grid], tables):
        offset = sum(source.height for source in sources)
        days = {key: offset + row for key, row in _party_days(table, rows).items()} | days
        sent_hours.append(_packed(table["party_id"].array()[rows], table["hour"].array()[rows], calendar.HOUR))
        sent_rows.append(offset + rows)
        sources.append(table)
    first_left_out = sum(source.height for source in sources)
    if "resource" in tables:
        left_out = _left_out(grid, tables, completeness, {day for _, day in days})
        days = {key: first_left_out + row for key, row in left_out.items()} | days
        sources.append(tables["resource"])
    if not days:
        return None
    ordered = sorted(days)
    hours_of = {day: np.array(calendar.hours_of(day)) for day in {day for _, day in ordered}}
    counts = [len(hours_of[day]) for _, day in ordered]
    parties, day_numbers = np.repeat(ordered, counts, axis=0).T
    hours, places = (
        np.concatenate([hours_of[day] for _, day in ordered]),
        np.repeat([days[key] for key in ordered], counts),
    )
    columns = {"party_id": parties, "day": day_numbers, "hour": hours, "left_out": places >= first_left_out}
    # A finding on an hour points at the line that bid it or deleted it.
    for keys, rows in zip(sent_hours, sent_rows, strict=True) if completeness.stance is not Stance.UNSTATED else ():
        places[np.searchsorted(_packed(parties, hours, calendar.HOUR), keys)] = rows
    known = Table.joined([source.select(*_PLACE) for source in sources]).take(places)
    return known.with_columns(**columns, history=False, market="DA")


def _packed(parties: Rows, times: Rows, step: int) -> Rows:
    return parties * _PER_PARTY + times // step


def _party_days(table: Table, rows: Rows) -> dict[PartyDay, int]:
    """Each with the first of its rows."""
    parties, days = table["party_id"].array()[rows], table["day"].array()[rows]
    _, firsts = np.unique(_packed(parties, days, calendar.DAY), return_index=True)
    return dict(
        zip(zip(parties[firsts].tolist(), days[firsts].tolist(), strict=True), rows[firsts].tolist(), strict=True)
    )


def _sent(bid_kind: str, tables: Mapping[str, Table]) -> Iterator[tuple[Table, Rows]]:
    """The Day-Ahead bids and deletions that are to be judged."""
    for kind in (bid_kind, "deletion"):
        if (table := tables.get(kind)) is not None:
            counts = without(
                table["market"].equals("DA"), either(table["history"].is_true, table.get("overruns").is_true)
            )
            if len(rows := rows_of(both(counts, kind == bid_kind or table["deletes"].equals(bid_kind)), table.height)):
                yield table, rows


def _left_out(
    grid: str, tables: Mapping[str, Table], completeness: Completeness, judged: set[int]
) -> dict[PartyDay, int]:
    """The registered parties that the claim makes the input answer for, though it may hold no bid of theirs."""
    resources = tables["resource"]

    def cells(name: str) -> list[Any]:
        return resources.get(name).to_list()

    def on_days(wanted: list[bool], days: set[int]) -> dict[PartyDay, int]:
        versions = enumerate(zip(wanted, cells("party_id"), cells("valid_from"), strict=True))
        return {
            (party, day): row
            for row, (is_wanted, party, since) in versions
            if is_wanted
            for day in days
            if (since or 0) <= day
        }

    found: dict[PartyDay, int] = {}
    bids = tables.get("supply_bid")
    if (
        grid == "supply_hour"
        and bids is not None
        and judged
        and completeness.stance in (Stance.NAMED_PARTIES, Stance.WHOLE_DAY)
    ):
        sells = [any((mw or 0) > 0 for mw in row) for row in zip(*map(cells, CAPACITY_FIELDS), strict=True)]
        bidding = _party_days(bids, rows_of(bids["market"].equals("DA"), bids.height))
        found = {key: row for key, row in on_days(sells, judged).items() if key not in bidding}
    if completeness.whole_day is not None:
        kinds = zip(cells("kind"), cells("bus_qualified.energy"), strict=True)
        wanted = [not is_bus(kind, flag) if grid == "supply_hour" else kind == "load" for kind, flag in kinds]
        found |= on_days(wanted, {completeness.whole_day})
    return found
