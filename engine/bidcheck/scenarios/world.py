"""The facts that a scenario has stated so far, and the verdicts on them."""

from dataclasses import dataclass, field
from datetime import date, timedelta
from typing import Any

from bidcheck.chaining.engines import Engine, evaluate
from bidcheck.chaining.judging import Scope, Verdicts
from bidcheck.checking import claim, sent_at
from bidcheck.facts import calendar
from bidcheck.facts.hours import expand_hours, parse_hours
from bidcheck.facts.kinds import KINDS, OWN
from bidcheck.facts.notation import parse_date
from bidcheck.facts.records import nested
from bidcheck.facts.tables import Facts
from bidcheck.language import RuleSet
from bidcheck.limits import Limits
from bidcheck.readers.collector import Collector
from bidcheck.scenarios.features import Table
from bidcheck.scenarios.vocabulary import EMPTY, field_names, matching
from bidcheck.scheduling.building.horizon import with_run

UNKNOWN = "unknown"
USUAL_DAY = date(2027, 7, 20)


@dataclass
class Record:
    kind: str
    values: dict[str, Any]
    history: bool = False
    origin: str = OWN
    unknown: set[str] = field(default_factory=set)

    def change(self, table: Table) -> None:
        for row in table:
            if len(row) != 2:
                raise ValueError("each row of the table is a field and its value")
            name = matching(row[0], field_names(self.kind))
            self.values.pop(name, None)
            if row[1] == UNKNOWN:
                self.unknown.add(name)
            elif row[1] not in (EMPTY, ""):
                self.values[name] = row[1]


@dataclass
class World:
    rules: RuleSet
    engine: Engine = Engine.NUMPY
    reads_own_names: bool = False  # a name that an overlay has for its own means the overlay's fact
    day: date = USUAL_DAY
    records: list[Record] = field(default_factory=list)
    outputs: list[Facts] = field(default_factory=list)  # of the files and runs so far
    claim: Facts = field(default_factory=claim)
    run: tuple[str, int, str | None] | None = None
    results: dict[object, Any] = field(default_factory=dict)

    def state(self, record: Record) -> None:
        self.records.append(record)
        self.results.clear()

    def hours(self, written: str | None, day: str | None = None) -> list[int]:
        number = calendar.day_number(parse_date(day) if day else self.day)
        return expand_hours(number, parse_hours(written.replace(" and ", ",")) if written else None)

    def timely(self, market: str, day: date) -> str:
        """A time at which a bid for any hour of a day is in time."""
        return f"{day - timedelta(days=1)} {'04:00' if market == 'DA' else '12:00'}"

    def facts(self) -> Facts:
        parts = []
        for number, record in enumerate(self.records, start=1):
            collector = Collector("scenario", Limits(), record.origin)
            given = nested({tuple(name.split(".")): value for name, value in record.values.items()})
            collector.add(record.kind, given, number, history=record.history, unknown=record.unknown)
            parts.append(collector.facts())
        facts = Facts.in_turn([*parts, *self.outputs, self.claim])
        if facts.problems:
            raise ValueError("; ".join(f"{problem.field}: {problem.cause}" for problem in facts.problems))
        return sent_at(facts, None)

    def verdicts(self, *, derive: bool = False) -> Verdicts:
        if derive not in self.results:
            scope = Scope(trace=True, derive=tuple(KINDS) if derive else ())
            facts = with_run(self.facts(), *self.run) if self.run else self.facts()
            self.results[derive] = evaluate(self.rules, facts, scope, self.engine)
        verdicts: Verdicts = self.results[derive]
        return verdicts
