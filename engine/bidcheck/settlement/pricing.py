"""Positions, with the MW that the rules derived for each charge, to statement lines."""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction

from bidcheck.chaining.policy import Policy, Row, span_of
from bidcheck.errors import InputError, Problem
from bidcheck.facts import calendar
from bidcheck.settlement.prices import PriceBook
from bidcheck.settlement.statement import Determination, Line, rounded

MWH_PLACES, PRICE_PLACES, CENTS = 6, 6, 2


def hours_of(position: Row) -> Fraction:
    return Fraction(position["end"] - position["start"], calendar.HOUR)


class Pricer:
    def __init__(self, policy: Policy, book: PriceBook, requests: dict[tuple[str, int], Row]) -> None:
        self._policy, self._book, self._requests = policy, book, requests

    def lines(self) -> Iterator[Line]:
        for charge in self._policy.rules.library.table_rows["charges"]:
            (quantity,), terms = charge.keys["quantity"], charge.cells
            by_hour: dict[tuple[str, str, int], list[Row]] = defaultdict(list)
            for position in self._policy.rows("position"):
                if position[quantity.lower()]:
                    by_hour[position["party"], position["market"], position["hour"]].append(position)
            for positions in by_hour.values():
                yield self._line(positions, quantity.lower(), Row(terms))

    def _line(self, positions: list[Row], quantity: str, terms: Row) -> Line:
        first = positions[0]
        mwh = sum((Fraction(position[quantity]) * hours_of(position) for position in positions), Fraction())
        amount = sum(
            (Fraction(position[quantity]) * self.worth(position, terms["point"]) for position in positions), Fraction()
        )
        points = " less ".join(point for point, _ in self._points(first, terms["point"]))
        basis = f"{'Day-Ahead' if first['market'] == 'DA' else 'Real-Time'} LBMP at {points}"
        if terms["estimate"]:
            basis = f"Estimate: the shortfall times the {basis}. The tariff's own rate is not in hand."
        price = rounded(amount / mwh, PRICE_PLACES).normalize() if mwh else None
        party, hour = self.party_of(first, terms["payer"]), calendar.iso_time(first["hour"])
        numbers = (rounded(mwh, MWH_PLACES).normalize(), price, rounded(amount, CENTS))
        return Line(
            party, terms["charge"], hour, *numbers, terms["cite"], first["subject"], bool(terms["estimate"]), basis
        )

    def worth(self, position: Row, point: str = "own") -> Fraction:
        """The dollars for one MW held throughout a position."""
        place = (position["file"], position["line"])
        worths = (
            sign * self._book.worth(position["market"], name, span_of(position), place)
            for name, sign in self._points(position, point)
        )
        return sum(worths, Fraction())

    def _points(self, position: Row, point: str) -> list[tuple[str, int]]:
        request = self._requests.get((position["party"], position["hour"]), Row())
        own = request["pow" if request["kind"] == "export" else "poi"] or position["subject"]
        names = {"own": [(own, 1)], "usage": [(request["pow"], 1), (request["poi"], -1)]}.get(point) or [
            (request[point], 1)
        ]
        if not all(name for name, _ in names):
            cause = f"the rules give {position['subject']} a charge at a transaction's points, and it has none"
            raise InputError(Problem(position["file"], position["line"], cause))
        return [(self._book.point_of(position["market"], name, position["day"]), sign) for name, sign in names]

    def party_of(self, position: Row, end: str | None = None) -> str:
        request = self._requests.get((position["party"], position["hour"]), Row())
        name = request[end] if end else position["subject"]
        registration = self._policy.registration(name, position["day"])
        return str((not end and request["owner"]) or registration["owner"] or registration["subject"] or name)


def determinations(policy: Policy) -> list[Determination]:
    """What each derive rule with a title says of each hour."""
    found: dict[Determination, None] = {}
    for name, node in policy.rules.derived_nodes("position").items():
        entry = policy.rules.derived[node].derivations[0].rule.entry
        for position in policy.rows("position") if entry.title else ():
            if value := position[name]:
                finding = entry.title if value is True else f"{entry.title}: {value}"
                found[
                    Determination(position["subject"], calendar.iso_time(position["hour"]), str(finding), entry.cite)
                ] = None
    return list(found)
