"""What an upload holds, in a line for each party and day; and what of the input it does not hold."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from bidcheck.book import fates
from bidcheck.book.fates import Omission
from bidcheck.book.standing import Book
from bidcheck.facts import calendar
from bidcheck.facts.fixed import SCALE
from bidcheck.facts.hours import runs
from bidcheck.facts.kinds import KINDS
from bidcheck.tabular import Table
from bidcheck.tabular.masks import Rows
from bidcheck.uploading.rows import DELETIONS, NOT_SENT
from bidcheck.uploading.sending import SENT_KINDS

Range = tuple[float, float]
_MW = {
    "supply_bid": ("uol_n", "lower_operating_limit", "min_gen_mw", "curve.mw", "self_schedule_mw"),
    "load_bid": ("forecast_mw", "fixed_mw", "price_caps.mw"),
    "transaction": ("mw",),
}
_PRICES = {"supply_bid": ("curve.price",), "load_bid": ("price_caps.price",)}
_HEADERS = ("Party", "Market", "Day", "Hours", "MW", "$/MWh", "Note")


@dataclass(frozen=True)
class Holding:
    party: str  # as it is written
    market: str | None
    day: str | None
    hours: str | None  # by their beginnings
    mw: Range | None  # the least and the most
    price: Range | None  # of energy
    unregistered: list[str]  # the party, or a transaction's points, if the registrations given lack them
    about: str = ""  # what a bid's number stands for, or a confirmation's answer
    name: str | None = None  # as it is registered, where the upload gives a PTID

    @property
    def cells(self) -> list[str]:
        remark = f"not among the registrations: {', '.join(self.unregistered)}" if self.unregistered else self.about
        ranges = (_range_text(self.mw, "g"), _range_text(self.price, ".2f"))
        return [self.party, self.market or "", self.day or "", self.hours or "", *ranges, remark]


def _range_text(ends: Range | None, form: str) -> str:
    return " to ".join(dict.fromkeys(format(end, form) for end in ends or ()))


def holdings(kind: str, template: str, records: Table, book: Book) -> list[Holding]:
    registry, about = book.registry, _about(kind, records, book)
    groups = records.groups("subject", records.get("market"), records.get("day"))
    rows_by_group = np.split(groups.of_row.argsort(kind="stable"), groups.sizes.cumsum()[:-1])
    labels = records.get("hour").mapped(calendar.hour_label).array()
    mw, prices = (_ranges(records, names.get(kind, ()), groups.of_row) for names in (_MW, _PRICES))
    is_numbered = kind in ("deletion_by_id", "confirmation") or template == DELETIONS["transaction"]
    points = ("poi", "pow") if kind == "transaction" else () if is_numbered else ("subject",)
    firsts = records.take(groups.firsts)
    heads = firsts.tuples("subject", firsts.get("market"), firsts.get("day"), *map(firsts.get, points))
    return [
        Holding(
            f"bid {name}" if kind == "deletion_by_id" else name,
            market,
            day and calendar.iso_day(day),
            day and runs(labels[rows].tolist()),
            mw[group],
            prices[group],
            [each for each in named if each and not registry.is_registered(each)],
            about.get(name, ""),
            registry.registered_name(name) if points == ("subject",) and name.isdecimal() else None,
        )
        for group, ((name, market, day, *named), rows) in enumerate(zip(heads, rows_by_group, strict=True))
    ]


def _about(kind: str, records: Table, book: Book) -> dict[str, str]:
    if kind == "confirmation":
        answers = records.counts("subject", "confirmed")
        words = {(True, False): "confirmed", (False, True): "refused", (True, True): "confirmed in part"}
        return {name: words[(name, True) in answers, (name, False) in answers] for name, _ in answers}
    if kind != "deletion_by_id" or (found := book.tables.get("deletion")) is None:
        return {}
    rows = found.tuples(found.get("bid_id"), "subject", "market", "hour")
    return {bid_id: f"{name} {market} {calendar.hour_text(hour)}" for bid_id, name, market, hour in rows}


def _ranges(records: Table, names: Sequence[str], group_of_row: Rows) -> list[Range | None]:
    least, most = (np.full(group_of_row.max() + 1, end) for end in (np.inf, -np.inf))
    for column in (cells for name, cells in records.columns.items() if name.partition("#")[0] in names):
        values = np.where(column.given, column.array() / SCALE, np.nan)
        np.fmin.at(least, group_of_row, values)
        np.fmax.at(most, group_of_row, values)
    return [(low, high) if low <= high else None for low, high in zip(least.tolist(), most.tolist(), strict=True)]


def table_of(listed: Sequence[Holding], most_rows: int | None) -> Iterator[str]:
    """An unregistered party is always shown."""
    shown = [each for place, each in enumerate(listed) if most_rows is None or place < most_rows or each.unregistered]
    rows = [list(_HEADERS), *(each.cells for each in shown)]
    used = [position for position in range(len(_HEADERS)) if any(row[position] for row in rows[1:])]
    widths = {position: max(len(row[position]) for row in rows) for position in used}
    yield from ("  ".join(row[position].ljust(widths[position]) for position in used).rstrip() for row in rows)
    if len(shown) < len(listed):
        yield f"... and {len(listed) - len(shown):,} more; --all lists them"


def left_out(book: Book) -> Iterator[Omission]:
    """Each record of the input that is replaced or withdrawn, or that no template takes."""
    for kind, table in book.tables.items():
        if kind in SENT_KINDS:
            yield from fates.omissions(kind, fates.replaced(kind, table))
            yield from fates.omissions(kind, fates.deleted(book, kind))
        elif KINDS[kind].submission:
            why = "NYISO has no upload template for it, so it is checked and not exported"
            yield from fates.omissions(kind, table.filter(table["reported"].is_true).with_columns(why=why))


def fields_not_sent(kind: str, template: str, records: Table) -> Iterator[Omission]:
    for name in (name for name in NOT_SENT if name in records):
        why = f"{name} is not sent, as {template} has no field for it; {NOT_SENT[name]}"
        yield from fates.omissions(kind, records.filter(records[name].given).with_columns(why=why))
