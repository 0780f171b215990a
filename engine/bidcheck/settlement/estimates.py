"""Make-whole estimates for the two guarantees, whose real formulas are not in the texts in hand."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from bidcheck.chaining.bid_curves import energy_cost, hourly_cost, start_up_cost
from bidcheck.chaining.policy import Policy, Row, by_hour
from bidcheck.facts import calendar
from bidcheck.settlement.pricing import CENTS, Pricer, hours_of
from bidcheck.settlement.statement import Line, rounded

_MARGIN = "Estimate: for the hour, the change in bid cost from the Day-Ahead schedule less what the change was paid, if above zero."
_COST = (
    "Estimate: for the day's eligible intervals, start-up, minimum generation and energy bid costs beyond the "
    "Day-Ahead schedule less the Real-Time revenue, if above zero."
)


class Estimator:
    def __init__(self, policy: Policy, pricer: Pricer, notes: dict[str, None]) -> None:
        self._policy, self._pricer, self._notes = policy, pricer, notes
        standing = [bid for bid in policy.rows("supply_bid") if not bid["replaced"]]
        self._bids = by_hour(sorted(standing, key=lambda bid: bid["market"]))  # the Real-Time one, where there is one
        self._commitments = by_hour(policy.rows("sre_commitment"))

    def lines(self) -> Iterator[Line]:
        for positions in self._eligible("margin_assured", "hour"):
            loss = sum((self._loss(position, energy_cost) for position in positions), Fraction())
            yield from self._line(positions[0], "Day-Ahead Margin Assurance Payment", loss, "margin_assured", _MARGIN)
        for positions in self._eligible("cost_guaranteed", "day"):
            loss = sum((self._loss(position, _added_cost) for position in positions), self._start_up_costs(positions))
            for line in self._line(positions[0], "Bid Production Cost guarantee", loss, "cost_guaranteed", _COST):
                yield line
                if payer := positions[0]["uplift_borne_by"]:
                    yield replace(line, party=payer, amount=-line.amount)

    def _eligible(self, flag: str, period: str) -> Iterator[list[Row]]:
        groups: dict[tuple[str, int], list[Row]] = defaultdict(list)
        for position in sorted(
            (row for row in self._policy.rows("position") if row[flag]), key=lambda row: row["start"]
        ):
            groups[position["party"], position[period]].append(position)
        for positions in groups.values():
            if all((position["party"], position["hour"]) in self._bids for position in positions):
                yield positions
            else:
                self._notes[
                    f"No make-whole estimate is given for {positions[0]['subject']}, since its bids are not in the input."
                ] = None

    def _loss(self, position: Row, cost_of: Callable[[Row, Decimal, Decimal], Decimal]) -> Fraction:
        before, after = position["day_ahead_mw"], position["real_time_mw"]
        if after is None or after == before:
            return Fraction()
        cost = Fraction(cost_of(self._bids[position["party"], position["hour"]], before, after)) * hours_of(position)
        return cost - Fraction(after - before) * self._pricer.worth(position)

    def _start_up_costs(self, positions: list[Row]) -> Fraction:
        """Of each supplemental start, an aborted one too; a unit that is scheduled Day-Ahead was starting anyway."""
        total, running_until = Fraction(), None
        for position in positions:
            key = (position["party"], position["hour"])
            commitment = self._commitments.get(key, Row())
            if commitment["aborted"] or (position["real_time_mw"] and not position["day_ahead_mw"]):
                total += Fraction(start_up_cost(self._policy, self._bids[key])) * (position["start"] != running_until)
            if commitment["aborted"] or position["real_time_mw"]:
                running_until = position["end"]
        return total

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


def _added_cost(bid: Row, before_mw: Decimal, after_mw: Decimal) -> Decimal:
    return Decimal((hourly_cost(bid, after_mw) if after_mw else 0) - (hourly_cost(bid, before_mw) if before_mw else 0))
