"""A statement."""

from collections import defaultdict
from dataclasses import asdict, dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import Any

from bidcheck.facts.readings import Reading

FORMAT_VERSION = 1


def rounded(amount: Fraction, places: int) -> Decimal:
    """Halves go away from zero."""
    units = int(abs(amount) * 10**places + Fraction(1, 2))
    return Decimal(-units if amount < 0 else units).scaleb(-places)


@dataclass(frozen=True)
class Line:
    party: str
    charge: str
    hour: str
    mwh: Decimal | None  # with the sign of the amount at a positive price
    price: Decimal | None  # over several intervals, weighted by MWh
    amount: Decimal  # positive when paid to the party
    cite: str
    subject: str
    estimate: bool
    basis: str  # where the price is from, or an estimate's formula


@dataclass(frozen=True)
class Determination:
    """What the rules decide about an hour, apart from money."""

    subject: str
    hour: str
    finding: str
    cite: str


@dataclass
class Statement:
    ruleset: str
    lines: list[Line] = field(default_factory=list)
    determinations: list[Determination] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    readings: list[Reading] = field(default_factory=list)

    def total(self, *, estimate: bool = False) -> Decimal:
        """The firm total, or that of the estimates. The two are never added."""
        return sum((line.amount for line in self.lines if line.estimate == estimate), Decimal("0.00"))

    def by_party_and_charge(self) -> list[dict[str, Any]]:
        grouped: dict[tuple[str, bool, str, str], list[Line]] = defaultdict(list)
        for line in self.lines:
            grouped[line.party, line.estimate, line.charge, line.cite].append(line)
        return [
            {"party": party, "charge": charge, "mwh": sum(line.mwh or Decimal() for line in lines)}
            | {"amount": sum(line.amount for line in lines), "cite": cite, "estimate": estimate}
            for (party, estimate, charge, cite), lines in sorted(grouped.items())
        ]

    def to_dict(self) -> dict[str, Any]:
        """Amounts become JSON numbers, which print to the cent exactly."""

        def plain(record: dict[str, Any]) -> dict[str, Any]:
            return {name: float(value) if isinstance(value, Decimal) else value for name, value in record.items()}

        return {
            "format": FORMAT_VERSION,
            "ruleset": {"digest": self.ruleset},
            **plain({"total": self.total(), "estimated_total": self.total(estimate=True)}),
            "totals": list(map(plain, self.by_party_and_charge())),
            "lines": [plain(vars(line)) for line in self.lines],
            "determinations": list(map(vars, self.determinations)),
            "notes": self.notes,
            "reading": list(map(asdict, self.readings)),
        }
