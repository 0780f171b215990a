"""Positions, with the MW that the rules derived for each charge, to statement lines."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

from bidcheck.facts import calendar
from bidcheck.facts.fixed import SCALE
from bidcheck.market.policy import Policy, refusal
from bidcheck.market.prices import MARKET_NAMES, PriceBook
from bidcheck.market.records import Position, Transaction
from bidcheck.settlement.statement import Determination, Line, rounded

MWH_PLACES, PRICE_PLACES, CENTS = 6, 6, 2


@dataclass(frozen=True)
class _Charge:
    """A row of the table of charges."""

    charge: str = ""
    point: str = "own"
    cite: str = ""
    payer: str | None = None
    estimate: bool = False
    of: str = "the shortfall"


def exact(number: float) -> Fraction:
    """As it was written, since facts have six decimal places."""
    return Fraction(round(number * SCALE), SCALE)


def hours_of(position: Position) -> Fraction:
    return Fraction(position.span[1] - position.span[0], calendar.HOUR)


def figures(mwh: Fraction, amount: Fraction) -> tuple[Decimal, Decimal | None, Decimal]:
    """A line's MWh, price and amount."""
    price = rounded(amount / mwh, PRICE_PLACES).normalize() if mwh else None
    return rounded(mwh, MWH_PLACES).normalize(), price, rounded(amount, CENTS)


class Pricer:
    def __init__(self, policy: Policy, book: PriceBook, requests: dict[tuple[str, int], Transaction]) -> None:
        self._policy, self._book, self._requests = policy, book, requests

    def lines(self) -> Iterator[Line]:
        for row in self._policy.rules.library.table_rows["charges"]:
            (quantity,) = map(str.lower, row.keys["quantity"])
            cells: dict[str, Any] = dict(row.cells)
            terms = _Charge(
                **{name: cell for name, cell in cells.items() if hasattr(_Charge, name) and cell is not None}
            )
            by_hour: dict[tuple[str, str, int], list[Position]] = defaultdict(list)
            for position in self._policy.records(Position):
                if position.derived.get(quantity):
                    by_hour[position.party, position.market, position.hour].append(position)
            for positions in by_hour.values():
                yield self._line(positions, quantity, terms)

    def _line(self, positions: list[Position], quantity: str, terms: _Charge) -> Line:
        first = positions[0]
        mwh = sum((exact(each.derived[quantity]) * hours_of(each) for each in positions), Fraction())
        amount = sum((exact(each.derived[quantity]) * self.worth(each, terms.point) for each in positions), Fraction())
        basis = f"{MARKET_NAMES[first.market]} LBMP at {' less '.join(point for point, _ in self._points(first, terms.point))}"
        if terms.estimate:
            basis = f"Estimate: {terms.of} times the {basis}. The tariff's own rate is not in hand."
        party, hour = self.party_of(first, terms.payer), calendar.iso_time(first.hour)
        return Line(party, terms.charge, hour, *figures(mwh, amount), terms.cite, first.subject, terms.estimate, basis)

    def worth(self, position: Position, point: str = "own") -> Fraction:
        """The dollars for one MW held throughout a position."""
        points = self._points(position, point)
        return sum(
            (sign * self._book.worth(position.market, name, position.span, position) for name, sign in points),
            Fraction(),
        )

    def _points(self, position: Position, point: str) -> list[tuple[str, int]]:
        request = self._requests.get(position.key) or Transaction()
        own = (request.pow if request.kind == "export" else request.poi) or position.subject
        names = {"own": [(own, 1)], "usage": [(request.pow, 1), (request.poi, -1)]}.get(point) or [
            (_end(request, point), 1)
        ]
        if not all(name for name, _ in names):
            raise refusal(
                f"the rules give {position.subject} a charge at a transaction's points, and it has none", position
            )
        return [(self._book.point_of(position.market, name, position.day), sign) for name, sign in names]

    def party_of(self, position: Position, end: str | None = None) -> str:
        request = self._requests.get(position.key) or Transaction()
        name = _end(request, end) if end else position.subject
        registration = self._policy.registration(name, position.day)
        return (None if end else request.owner) or registration.owner or registration.subject or name


def _end(request: Transaction, name: str) -> str:
    return {"poi": request.poi, "pow": request.pow}.get(name, "")


def determinations(policy: Policy) -> list[Determination]:
    """What each derive rule with a title says of each hour."""
    found: dict[Determination, None] = {}
    for name, node in policy.rules.derived_nodes("position").items():
        entry = policy.rules.derived[node].derivations[0].rule.entry
        for position in policy.records(Position) if entry.title else ():
            if value := position.derived[name]:
                shown = f"{value:.15g}" if isinstance(value, float) else value
                finding = entry.title if value is True else f"{entry.title}: {shown}"
                found[Determination(position.subject, calendar.iso_time(position.hour), str(finding), entry.cite)] = (
                    None
                )
    return list(found)
