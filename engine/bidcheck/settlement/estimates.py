"""Make-whole estimates for the two guarantees, whose real formulas are not in the texts in hand."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from bidcheck.chaining.bid_curves import hourly_cost, start_up_cost
from bidcheck.chaining.policy import Policy, Row, by_hour
from bidcheck.facts import calendar
from bidcheck.settlement.pricing import CENTS, Pricer, hours_of
from bidcheck.settlement.statement import Line, rounded

_MARGIN = (
    "Estimate: for the hour, the change in Day-Ahead bid cost from the Day-Ahead schedule less what the change was "
    "paid, if above zero."
)
_COST = (
    "Estimate: for the day's eligible intervals, start-up, minimum generation and energy bid costs beyond the "
    "Day-Ahead schedule less the Real-Time revenue, if above zero."
)
Bids = dict[tuple[str, int], Row]


class Estimator:
    def __init__(self, policy: Policy, pricer: Pricer, notes: dict[str, None]) -> None:
        self._policy, self._pricer, self._notes = policy, pricer, notes
        standing = sorted(
            (bid for bid in policy.rows("supply_bid") if not bid["replaced"]), key=lambda bid: bid["market"]
        )
        self._latest_bids, self._first_bids = by_hour(standing), by_hour(reversed(standing))
        self._commitments = by_hour(policy.rows("sre_commitment"))
        self._is_on_line = {
            (row["party"], row["end"]): bool(
                row["day_ahead_mw"] if row["real_time_mw"] is None else row["real_time_mw"]
            )
            for row in sorted(policy.rows("position"), key=lambda row: row["market"])
        }

    def lines(self) -> Iterator[Line]:
        for positions in self._eligible("margin_assured", "hour", self._first_bids):
            loss = self._loss(positions, self._first_bids)
            yield from self._line(positions[0], "Day-Ahead Margin Assurance Payment", loss, "margin_assured", _MARGIN)
        for positions in self._eligible("cost_guaranteed", "day", self._latest_bids):
            loss = self._loss(positions, self._latest_bids) + self._start_up_costs(positions)
            for line in self._line(positions[0], "Bid Production Cost guarantee", loss, "cost_guaranteed", _COST):
                yield line
                if payer := positions[0]["uplift_borne_by"]:
                    yield replace(line, party=payer, amount=-line.amount)

    def _eligible(self, flag: str, period: str, bids: Bids) -> Iterator[list[Row]]:
        groups: dict[tuple[str, int], list[Row]] = defaultdict(list)
        for position in sorted(
            (row for row in self._policy.rows("position") if row[flag]), key=lambda row: row["start"]
        ):
            groups[position["party"], position[period]].append(position)
        for positions in groups.values():
            with_bids = [position for position in positions if _key(position) in bids]
            if with_bids and all(_key(position) in bids for position in filter(_has_moved, positions)):
                yield with_bids
            else:
                self._notes[
                    f"No make-whole estimate is given for {positions[0]['subject']}, since its bids are not in the input."
                ] = None

    def _loss(self, positions: list[Row], bids: Bids) -> Fraction:
        total = Fraction()
        for position in filter(_has_moved, positions):
            bid, before, after = bids[_key(position)], position["day_ahead_mw"], position["real_time_mw"]
            total += (_cost(bid, after) - _cost(bid, before)) * hours_of(position)
            total -= Fraction(after - before) * self._pricer.worth(position)
        return total

    def _start_up_costs(self, positions: list[Row]) -> Fraction:
        """Of each start outside the Day-Ahead schedule, and of one that was aborted."""
        aborted = [position for position in positions if self._commitments.get(_key(position), Row())["aborted"]]
        started = [
            position
            for position in positions
            if position["real_time_mw"]
            and not position["day_ahead_mw"]
            and not self._is_on_line.get((position["party"], position["start"]))
        ]
        bids = (self._latest_bids[_key(position)] for position in started or aborted[:1])
        return sum((Fraction(start_up_cost(self._policy, bid)) for bid in bids), Fraction())

    def _line(self, position: Row, charge: str, loss: Fraction, flag: str, basis: str) -> Iterator[Line]:
        rules = self._policy.rules
        cite = rules.derived[rules.derived_nodes("position")[flag]].derivations[0].rule.entry.cite
        if (amount := rounded(loss, CENTS)) > 0:
            hour = calendar.iso_time(position["hour"])
            yield Line(
                self._pricer.party_of(position),
                charge,
                hour,
                None,
                None,
                amount,
                cite,
                position["subject"],
                True,
                basis,
            )


def _key(position: Row) -> tuple[str, int]:
    return position["party"], position["hour"]


def _has_moved(position: Row) -> bool:
    return position["real_time_mw"] not in (None, position["day_ahead_mw"])


def _cost(bid: Row, output_mw: Decimal) -> Fraction:
    return Fraction(hourly_cost(bid, output_mw) if output_mw else 0)
