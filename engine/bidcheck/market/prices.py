"""Finding the price of a bus. One that is missing is an error, never a zero."""

from collections import defaultdict
from collections.abc import Collection
from fractions import Fraction
from functools import cache
from itertools import pairwise

import numpy as np

from bidcheck.errors import InputError, Problem
from bidcheck.facts import calendar
from bidcheck.facts.fixed import SCALE
from bidcheck.facts.kinds import DOWNLOAD, OWN
from bidcheck.facts.tables import Facts
from bidcheck.files.sources import Inputs, listed
from bidcheck.market.policy import STATE, Policy
from bidcheck.market.records import SERVICES, Record, Span
from bidcheck.readers import read_facts
from bidcheck.readers.choices import Maps
from bidcheck.readers.reports.markets import MARKET_ASSUMED
from bidcheck.readers.reports.times import may_hide_a_row
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import (
    both,
    either,
    negated,
)

MARKET_NAMES = {"DA": "Day-Ahead", "RT": "Real-Time"}
_NAME_MARKETS = "Leave one out, or say which is which with --day-ahead-prices FILE and --real-time-prices FILE"
_KEEP_ORDER = "If the clocks go back that day, put the rows in the order of time; otherwise leave one out"
_PRICED_BY_ZONE = (None, "load", "virtual_load", "virtual_supply", "trading_hub")


def read_prices(inputs: Inputs, market: str, maps: Maps = ()) -> Facts:
    """Price files of a market that the user names."""
    facts = read_facts(listed(inputs), None, maps)
    if facts.problems or not facts.inputs:
        return facts
    if not facts.tables or facts.tables.keys() - {"price", "service_price"}:
        raise InputError(
            Problem(facts.inputs[0].name, None, "holds something other than prices; give it as an ordinary input")
        )
    assumed = {note.partition(f": {MARKET_ASSUMED}")[0] for note in facts.notes if MARKET_ASSUMED in note}
    for kind, table in facts.tables.items():
        markets = {part["file"][0]: part["market"].distinct() for part in table.partitions("file")}
        if any(len(own) > 1 for own in markets.values()):
            cause = "has prices of both markets, and says which are which; give it as an ordinary input"
            raise InputError(Problem(max(markets, key=lambda file: len(markets[file])), None, cause))
        facts.notes += [
            f"{file}: taken as {MARKET_NAMES[market]} prices, as you said, though the file says otherwise"
            for file, own in markets.items()
            if own != {market} and file not in assumed
        ]
        if market == "DA" and (within_hours := table.filter(table.get("start").given)).height:
            raise InputError(
                Problem(within_hours["file"][0], None, "has prices by interval, so it is no Day-Ahead report")
            )
        facts.tables[kind] = table.with_columns(market=market)
    facts.notes = [note for note in facts.notes if MARKET_ASSUMED not in note]
    return facts


class Prices:
    """One product's prices, by market and by a point's name or PTID."""

    def __init__(self, prices: Table | None, sheets: Collection[str] = ()) -> None:
        self.sheets = sheets  # the files that are a user's own tables
        self.series: dict[tuple[str, str], Table] = {}
        self.by_hour = cache(self._intervals_by_hour)
        self.real_time_spans: set[Span] = set()
        self.long_spans: set[Span] = set()  # of NYISO's intervals, where a row may be lost
        if prices is None:
            return
        # An hour's average yields to the prices of its intervals.
        prices = prices.sorted(
            Cells(prices.height, either(prices.get("start").given, negated(prices["origin"].equals(DOWNLOAD))))
        )
        by_interval = prices.filter(both(prices["origin"].equals(DOWNLOAD), prices.get("start").given))
        stated = by_interval.counts("start", "end") if by_interval.height else ()
        starts, ends = prices["hour"].array(), prices["hour"].array() + calendar.HOUR
        prices = prices.with_columns(
            start=np.maximum(prices.get("start").array(), starts),
            end=np.minimum(prices.get("end").or_else(Cells(prices.height, ends)).array(), ends),
            point=prices["subject"].mapped(str.upper),
        )
        _refuse_disagreement(prices)
        self.long_spans = set(filter(may_hide_a_row, stated))
        self.real_time_spans = set(prices.filter(prices["market"].equals("RT")).counts("start", "end"))
        for series in prices.partitions("market", "point"):
            keys = (*series.get("ptid").distinct(), series["point"][0])
            self.series |= {(series["market"][0], key): series for key in keys}

    @classmethod
    def of_services(cls, facts: Facts) -> dict[str, "Prices"]:
        """Of each reserve product and of regulation, where the input prices it."""
        table = facts.tables.get("service_price", Table())
        priced = (name for name in SERVICES if name in table)
        return {name: cls(table.with_columns(lbmp=table[name]).filter(table[name].given)) for name in priced}

    def is_of_a_run(self, market: str, point: str) -> bool:
        """A run prices zones only."""
        first = self.series[market, point].row(0)
        return bool(first["origin"] == OWN and first["file"] not in self.sheets)

    def _intervals_by_hour(self, market: str, point: str) -> dict[int, list[tuple[int, int, int]]]:
        by_hour = defaultdict(list)
        if (series := self.series.get((market, point))) is not None:
            for hour, start, end, lbmp in series.tuples("hour", "start", "end", "lbmp"):
                by_hour[hour].append((start, end, lbmp))
        return {hour: _laid_over(intervals) for hour, intervals in by_hour.items()}


def service_books(prices: dict[str, Prices], policy: Policy) -> dict[str, "PriceBook"]:
    return {name: PriceBook(own, policy) for name, own in prices.items()}


def _refuse_disagreement(prices: Table) -> None:
    """Between NYISO's reports. A later run of bidcheck's own may price an interval again."""
    published = prices.filter(prices["origin"].equals(DOWNLOAD))
    places, lbmps = published.groups("point", "market", "start", "end"), published["lbmp"].array()
    firsts = places.firsts[places.of_row]
    for position in np.flatnonzero(lbmps != lbmps[firsts])[:1]:
        row, first = published.row(position), published.row(firsts[position])
        is_one_file = row["file"] == first["file"] and row["line"] != first["line"]
        what, way_out = ("rows", _KEEP_ORDER) if is_one_file else ("reports", _NAME_MARKETS)
        cause = (
            f"two {what} disagree on the {MARKET_NAMES[row['market']]} price for {row['subject']} on {calendar.hour_text(row['hour'])}: "
            f"${row['lbmp'] / SCALE:,.2f} here, and ${first['lbmp'] / SCALE:,.2f} at {first['file']}:{first['line']}. {way_out}"
        )
        raise InputError(Problem(row["file"], row["line"], cause))


class PriceBook:
    def __init__(self, prices: Prices, policy: Policy) -> None:
        self._prices = prices
        self._policy = policy
        self.point_of = cache(self._point_of)
        self.missing: dict[tuple[str, str, int], Problem] = {}
        self.notes: dict[str, None] = {}

    def worth(self, market: str, point: str, span: Span, needed_by: Record) -> Fraction:
        """The dollars for one MW over a span within an hour, with each interval weighted by its real length."""
        hour = calendar.hour_of(span[0])
        total, reached = 0, span[0]
        for start, end, lbmp in self._prices.by_hour(market, point).get(hour, ()):
            if start <= reached < min(end, span[1]):
                total, reached = total + lbmp * (min(end, span[1]) - reached), min(end, span[1])
        if reached < span[1]:
            when = calendar.hour_text(hour)
            after = f", from {calendar.local(reached):%H:%M:%S}" if reached > hour else ""
            if calendar.REPEATED_HOUR in map(calendar.hour_label, (hour, hour + calendar.HOUR)):
                after += "; 01:00 comes twice that day, and a table with no time zone needs the rows of both"
            self.missing.setdefault(
                (market, point, hour),
                Problem(
                    needed_by.file, needed_by.line, f"no {MARKET_NAMES[market]} price for {point} on {when}{after}"
                ),
            )
        return Fraction(total, SCALE * calendar.HOUR)

    def _point_of(self, market: str, name: str, day: int) -> str:
        """The bus's own name or PTID; else, if the input has no price at all for the bus, its zone."""
        policy, registration = self._policy, self._policy.registration(name, day)
        bus = policy.bus(name)
        own = [
            name,
            registration.subject,
            registration.ptid,
            policy.party(name),
            bus,
            policy.rules.looked_up("proxy_price_names", bus, "name"),
        ]
        own += [
            key for each, key in self._prices.series if each == market and bus in (policy.bus(key), policy.party(key))
        ]
        if found := self._first(market, own):
            return found
        zone = policy.zone_of(name, day)
        found = self._first(
            market, [policy.rules.looked_up("load_zones", zone, "price_point"), zone] if zone else [STATE]
        )
        if found and registration.kind not in _PRICED_BY_ZONE and not self._prices.is_of_a_run(market, found):
            self.notes[
                f"The input has no price at the bus of {name}, so it is settled at its zone's, {found.rstrip('.')}."
            ] = None
        return found or name

    def _first(self, market: str, names: list[str | None]) -> str | None:
        return next((name.upper() for name in names if name and (market, name.upper()) in self._prices.series), None)


def _laid_over(intervals: list[tuple[int, int, int]]) -> list[tuple[int, int, int]]:
    """In order of time. Where two overlap, as a corrective run's may, the later in the input holds."""
    pieces = []
    for start, end in pairwise(sorted({time for interval in intervals for time in interval[:2]})):
        covering = (lbmp for first, last, lbmp in reversed(intervals) if first <= start < last)
        if (lbmp := next(covering, None)) is not None:
            pieces.append((start, end, lbmp))
    return pieces
