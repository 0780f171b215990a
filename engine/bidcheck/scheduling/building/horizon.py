"""A run's periods, and the facts that bear on them."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date, datetime
from functools import cached_property
from itertools import accumulate, pairwise
from typing import TypeVar

import numpy as np

from bidcheck.chaining.engines import Engine
from bidcheck.checking import moment_of, sent_at
from bidcheck.facts import calendar
from bidcheck.facts.kinds import KINDS, OWN
from bidcheck.facts.tables import FactRow, Facts
from bidcheck.language import RuleSet
from bidcheck.market.policy import Policy, refusal
from bidcheck.market.records import Bid, Run, Span
from bidcheck.market.timeline import RTC, Timeline
from bidcheck.scheduling.case import Floats
from bidcheck.tabular import Table
from bidcheck.tabular.masks import negated

DAY_AHEAD, RTD = "day-ahead", "rtd"
QUARTER = 15 * calendar.MINUTE
_HISTORY = ("day_ahead_schedule", "real_time_schedule", "sre_commitment")  # a minimum time may reach back for days
B = TypeVar("B", bound=Bid)


@dataclass(frozen=True)
class Horizon:
    policy: Policy
    run: Run
    periods: list[tuple[int, int]]
    notes: dict[str, None]  # in order, each once

    @classmethod
    def of(
        cls,
        rules: RuleSet,
        facts: Facts,
        mode: str,
        *,
        day: date | None,
        at: datetime | str | None,
        area: str | None,
        engine: Engine,
    ) -> "Horizon":
        notes: dict[str, None] = {}
        if mode == DAY_AHEAD:
            first_day = calendar.day_number(day) if day else _first_day(facts, notes)
            start = calendar.at_clock(first_day, 0)
            near = range(first_day - calendar.DAY, first_day + 1)
            facts = sent_at(_within(facts, near), moment_of(at) if at else None)
        else:
            start = calendar.instant(moment_of(at)) if at else _next_start(facts, mode)
            near = range(calendar.day_of(start) - calendar.DAY, calendar.day_of(start) + calendar.DAY + 1)
            facts = sent_at(_within(facts, near), None)
        policy = Policy(rules, with_run(facts, mode, start, area), engine)
        (run,) = policy.records(Run)
        if mode == DAY_AHEAD:
            ends = [*calendar.hours_of(first_day), calendar.at_clock(first_day + calendar.DAY, 0)]
        elif run.step_minutes:
            ends = list(
                accumulate((int(minutes) * calendar.MINUTE for minutes in run.step_minutes.split()), initial=start)
            )
        else:
            raise refusal(f"no {mode} run begins at {calendar.local(start):%H:%M:%S}; see the run_steps table")
        return cls(policy, run, list(pairwise(ends)), notes)

    @property
    def mode(self) -> str:
        return self.run.mode

    @property
    def start(self) -> int:
        return self.periods[0][0]

    @property
    def day(self) -> int:
        return calendar.day_of(self.start)

    @cached_property
    def timeline(self) -> Timeline:
        return Timeline(self.policy, self.run)

    @cached_property
    def hours(self) -> Floats:
        return np.array([(end - start) / calendar.HOUR for start, end in self.periods])

    @cached_property
    def clock_hours(self) -> list[int]:
        """The hour in which each period begins."""
        return [calendar.hour_of(start) for start, _ in self.periods]

    @property
    def labels(self) -> list[str]:
        if self.mode == DAY_AHEAD:
            return [f"hour {calendar.hour_label(hour)}" for hour in self.clock_hours]
        return [f"{calendar.local(start):%H:%M}" for start, _ in self.periods]

    def note(self, text: str) -> None:
        self.notes[text] = None

    def entering(self, type_: type[B]) -> dict[str, list[B | None]]:
        """Each party's bid in each period, of those that the rules let into the run."""
        by_party: dict[str, dict[int, B]] = {}
        for bid in self.policy.records(type_):
            if bid.enters_run and self.clock_hours[0] <= bid.hour <= self.clock_hours[-1]:
                by_party.setdefault(bid.party, {})[bid.hour] = bid
        return {party: [bids.get(hour) for hour in self.clock_hours] for party, bids in by_party.items()}

    def averaged(self, values: Iterable[tuple[Span, float]]) -> Floats:
        """The mean in each period, with later values laid over earlier ones; NaN where none reaches."""
        minutes = np.full((self.periods[-1][1] - self.start) // calendar.MINUTE, np.nan)
        for span, value in values:
            first, last = (max(0, round((time - self.start) / calendar.MINUTE)) for time in span)
            minutes[first:last] = value
        parts = np.split(minutes, [(start - self.start) // calendar.MINUTE for start, _ in self.periods[1:]])
        return np.array([np.nan if np.isnan(part).all() else np.nanmean(part) for part in parts])


def with_run(facts: Facts, mode: str, at_us: int, area: str | None = None) -> Facts:
    run: FactRow = {
        "subject": "run",
        "mode": mode,
        "at": at_us,
        "dispatch_day": calendar.day_of(at_us),
        "area": area,
        "place": f"{at_us % QUARTER / calendar.MINUTE:g}",
    }
    run |= {"file": "", "line": 0, "origin": OWN, "history": True}
    return replace(facts, tables=facts.tables | {"run": Table.of_rows([run])})


def _within(facts: Facts, days: range) -> Facts:
    tables = dict(facts.tables)
    for kind, table in facts.tables.items():
        if KINDS[kind].hourly:
            day = table["day"].array()
            tables[kind] = table.filter((day < days.stop) & ((day >= days.start) | (kind in _HISTORY)))
    return Facts.joined([Facts(tables)])


def days_offered(facts: Facts) -> list[int]:
    kinds = (kind for kind in ("supply_bid", "transaction") if kind in facts.tables)
    offers = Table.joined([facts.tables[kind].select("day", "market", "history") for kind in kinds])
    offered = offers.get("day").only(offers.get("market").equals("DA"))
    days = offered.only(negated(offers.get("history").is_true)).distinct() or offered.distinct()
    if not days:
        raise refusal("the input holds no Day-Ahead offers to schedule")
    return sorted(days)


def _first_day(facts: Facts, notes: dict[str, None]) -> int:
    if len(days := days_offered(facts)) > 1:
        notes[f"The bids cover {len(days)} days, of which this is the first; choose another with --day."] = None
    return days[0]


def last_start(facts: Facts, mode: str) -> int | None:
    starts = (row.get("run_at") for row in facts.rows("real_time_schedule") if (row.get("run") or RTD) == mode)
    return max((int(start) for start in starts if start), default=None)


def _next_start(facts: Facts, mode: str) -> int:
    """Where the last run of this kind left off; or else with the last RTC run, or at the first Real-Time bid."""
    earlier = [
        row
        for row in facts.rows("real_time_schedule")
        if row.get("run_at") and (row.get("run") == RTC) == (mode == RTC)
    ]
    if earlier:
        latest = max(int(row["run_at"] or 0) for row in earlier)
        return min(int(row["end"] or 0) for row in earlier if row["run_at"] == latest)
    if (commitment := last_start(facts, RTC)) is not None:
        return commitment
    if hours := [int(row["hour"] or 0) for row in facts.rows("supply_bid") if row["market"] == "RT"]:
        return min(hours)
    raise refusal("say when the run begins, with --at")
