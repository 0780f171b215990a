"""The result of any scheduling run."""

from dataclasses import asdict, dataclass, field
from typing import Any

from bidcheck.facts.readings import Reading
from bidcheck.scheduling.checker import Violation

Record = dict[str, Any]
FORMAT_VERSION = 1


@dataclass
class Schedule:
    run: str
    ruleset: str
    status: str  # optimal, time limit, infeasible; or done, short, valid, invalid for runs that solve nothing
    objective: float | None = None  # the total bid cost
    gap: float | None = None
    facts: dict[str, list[Record]] = field(default_factory=dict)  # in bidcheck's own input format
    periods: list[str] = field(default_factory=list)
    series: dict[str, dict[str, list[float]]] = field(
        default_factory=dict
    )  # by topic and name, a value for each period
    actions: list[Record] = field(default_factory=list)  # each with subject, action, mw, when and cite
    faults: list[str] = field(default_factory=list)
    violations: list[Violation] = field(default_factory=list)
    left_out: list[Record] = field(default_factory=list)  # the findings on rejected bids
    notes: list[str] = field(default_factory=list)
    gave_way: list[Record] = field(default_factory=list)  # each with subject, period, cause, amount and binding
    earnings: list[Record] = field(default_factory=list)  # of a price-taker's run, for each unit and set of bids
    readings: list[Reading] = field(default_factory=list)

    @property
    def exit_status(self) -> int:
        return int(bool(self.faults or self.violations or self.left_out))

    @property
    def headline(self) -> str:
        parts = [f"{self.run}: {'STOPPED AT THE TIME LIMIT' if self.status == 'time limit' else self.status}"]
        if self.earnings:
            margins = {each["bids"]: 0.0 for each in self.earnings}
            for each in self.earnings:
                margins[each["bids"]] += each["margin"]
            named = (
                f"${total:,.2f}" + (f" on the {bids} bids" if len(margins) > 1 else "")
                for bids, total in margins.items()
            )
            parts.append(f"margin {', '.join(named)}")
        elif self.objective is not None:
            parts.append(
                f"total bid cost ${self.objective:,.2f}" + ("" if self.gap is None else f", gap {self.gap:.3%}")
            )
            parts.append(
                f"the checker found {len(self.violations) or 'no'} violation{'' if len(self.violations) == 1 else 's'}"
            )
        if count := len({(each["subject"], each["cause"]) for each in self.gave_way if each["binding"]}):
            parts.append(f"{count} limit{'' if count == 1 else 's'} gave way")
        return "; ".join(parts) + "."

    def to_dict(self) -> dict[str, Any]:
        """Also valid input: the readers take its facts and pass over the rest."""
        report = {name: getattr(self, name) for name in ("periods", "series", "actions", "faults", "left_out", "notes")}
        report |= {"gave_way": self.gave_way, "earnings": self.earnings, "reading": list(map(asdict, self.readings))}
        report["violations"] = [violation._asdict() for violation in self.violations]
        heading = {
            "format": FORMAT_VERSION,
            "run": self.run,
            "status": self.status,
            "objective": self.objective,
            "gap": self.gap,
        }
        return heading | {"ruleset": {"digest": self.ruleset}, "report": report} | self.facts


def action(subject: str, what: str, mw: float | None, when: str, cite: str) -> Record:
    return {
        "subject": subject,
        "action": what,
        "mw": None if mw is None else round(float(mw), 3),
        "when": when,
        "cite": cite,
    }
