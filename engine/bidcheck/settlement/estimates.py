"""Make-whole estimates for the guarantees, whose real formulas are not in the texts in hand."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction

from bidcheck.facts import calendar
from bidcheck.market.bid_curves import hourly_cost, start_up_cost
from bidcheck.market.policy import Policy, by_hour
from bidcheck.market.records import Position, Run, SreCommitment, SupplyBid
from bidcheck.market.timeline import Timeline
from bidcheck.settlement.pricing import CENTS, Pricer, exact, hours_of
from bidcheck.settlement.statement import Line, rounded

_MARGIN = (
    "Estimate: for the hour, the change in Day-Ahead bid cost from the Day-Ahead schedule less what the change was "
    "paid, if above zero."
)
_COST = (
    "Estimate: for the day's eligible intervals, start-up, minimum generation and energy bid costs beyond the "
    "Day-Ahead schedule less the Real-Time revenue, if above zero."
)
_DAY_AHEAD_COST = (
    "Estimate: for the day, the start-up, minimum generation and energy bid costs of the Day-Ahead schedule, less its "
    "worth at the LBMP and the margin on its reserves and regulation, if above zero."
)
Bids = dict[tuple[str, int], SupplyBid]


class Estimator:
    def __init__(self, policy: Policy, timeline: Timeline, pricer: Pricer, notes: dict[str, None]) -> None:
        self._policy, self._timeline, self._pricer, self._notes = policy, timeline, pricer, notes
        self._day_ahead_market = Timeline(policy, Run(in_real_time=True, at=-1))  # before any real-time run
        standing = sorted((bid for bid in policy.records(SupplyBid) if not bid.replaced), key=lambda bid: bid.market)
        self._latest_bids, self._first_bids = by_hour(standing), by_hour(reversed(standing))
        self._aborted = {key for key, row in by_hour(policy.records(SreCommitment)).items() if row.aborted}
        self._is_on_line = {
            (row.party, row.end): bool(row.day_ahead_mw if row.real_time_mw is None else row.real_time_mw)
            for row in sorted(policy.records(Position), key=lambda row: row.market)
        }

    def lines(self, service_lines: list[Line]) -> Iterator[Line]:
        for positions in self._eligible(lambda row: row.margin_assured and row.hour, self._first_bids):
            loss = self._loss(positions, self._first_bids)
            yield from self._line(positions[0], "Day-Ahead Margin Assurance Payment", loss, "margin_assured", _MARGIN)
        for positions in self._eligible(lambda row: row.cost_guaranteed and row.day, self._latest_bids):
            loss = self._loss(positions, self._latest_bids) + self._start_up_costs(positions)
            for line in self._line(positions[0], "Bid Production Cost guarantee", loss, "cost_guaranteed", _COST):
                yield line
                if payer := positions[0].uplift_borne_by:
                    yield replace(line, party=payer, amount=-line.amount)
        earned: dict[tuple[str, str], list[Line]] = defaultdict(list)
        for line in service_lines:
            if line.charge.startswith("Day-Ahead"):
                earned[line.subject, line.hour].append(line)
        for positions in self._eligible(lambda row: row.day_ahead_cost_guaranteed and row.day, self._first_bids):
            loss = sum(
                (self._day_ahead_loss(row, earned[row.subject, calendar.iso_time(row.hour)]) for row in positions),
                Fraction(),
            )
            charge = "Day-Ahead Bid Production Cost guarantee"
            yield from self._line(positions[0], charge, loss, "day_ahead_cost_guaranteed", _DAY_AHEAD_COST)

    def _eligible(self, period_if_eligible: Callable[[Position], int], bids: Bids) -> Iterator[list[Position]]:
        groups: dict[tuple[str, int], list[Position]] = defaultdict(list)
        for position in sorted(filter(period_if_eligible, self._policy.records(Position)), key=lambda row: row.span):
            groups[position.party, period_if_eligible(position)].append(position)
        for positions in groups.values():
            with_bids = [position for position in positions if position.key in bids]
            if with_bids and all(position.key in bids for position in filter(_has_moved, positions)):
                yield with_bids
            else:
                name = positions[0].subject
                self._notes[f"No make-whole estimate is given for {name}, since its bids are not in the input."] = None

    def _loss(self, positions: list[Position], bids: Bids) -> Fraction:
        total = Fraction()
        for position in filter(_has_moved, positions):
            bid, before, after = bids[position.key], position.day_ahead_mw, position.real_time_mw or 0
            total += (_cost(bid, after) - _cost(bid, before)) * hours_of(position)
            total -= exact(after - before) * self._pricer.worth(position)
        return total

    def _day_ahead_loss(self, position: Position, service_lines: list[Line]) -> Fraction:
        bid, award = self._first_bids[position.key], self._timeline.day_ahead[position.key]
        loss = _cost(bid, award.energy_mw) - exact(award.energy_mw) * self._pricer.worth(position)
        if service_lines:
            loss += exact(sum(mw * (bid.availability_bids[name] or 0) for name, mw in award.service_mw.items()))
            loss -= sum(Fraction(line.amount) for line in service_lines)
        if (state := self._day_ahead_market.state(*position.key)) and not state.online:
            loss += exact(start_up_cost(self._policy, bid, state.hours))
        return loss

    def _start_up_costs(self, positions: list[Position]) -> Fraction:
        """Of each start outside the Day-Ahead schedule, and of one that was aborted."""
        aborted = [position for position in positions if position.key in self._aborted]
        started = [
            position
            for position in positions
            if position.real_time_mw
            and not position.day_ahead_mw
            and not self._is_on_line.get((position.party, position.start))
        ]
        bids = (self._latest_bids[position.key] for position in started or aborted[:1])
        return sum((exact(start_up_cost(self._policy, bid)) for bid in bids), Fraction())

    def _line(self, position: Position, charge: str, loss: Fraction, flag: str, basis: str) -> Iterator[Line]:
        rules = self._policy.rules
        cite = rules.derived[rules.derived_nodes("position")[flag]].derivations[0].rule.entry.cite
        if (amount := rounded(loss, CENTS)) > 0:
            party, hour = self._pricer.party_of(position), calendar.iso_time(position.hour)
            yield Line(party, charge, hour, None, None, amount, cite, position.subject, True, basis)


def _has_moved(position: Position) -> bool:
    return position.real_time_mw not in (None, position.day_ahead_mw)


def _cost(bid: SupplyBid, output_mw: float) -> Fraction:
    return exact(hourly_cost(bid, output_mw) if output_mw else 0)
