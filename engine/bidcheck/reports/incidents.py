"""Findings as incidents: one rule, one subject, consecutive hours."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime

import numpy as np
import polars as pl

from bidcheck.chaining.findings import NO_FINDINGS
from bidcheck.facts import calendar
from bidcheck.facts.fixed import SCALE
from bidcheck.language import Severity
from bidcheck.language.ruleset import FAILING

_SAME = ("rule", "subject", "market", "severity", "certain", "waived")
_OF_THE_FIRST = ("title", "cite", "message", "file", "line")
_GRAVITY = {name: rank for rank, name in enumerate(Severity.NOTICE.and_graver())}
_FAILS = pl.col("severity").is_in(FAILING)
# What fails comes first, then what may, then warnings, what is waived, and notices.
_STANDING = (
    pl.when(pl.col("severity") == Severity.NOTICE.value)
    .then(4)
    .when(pl.col("waived").is_not_null())
    .then(3)
    .when(~_FAILS)
    .then(2)
    .when(~pl.col("certain"))
    .then(1)
    .otherwise(0)
)
LABEL = pl.when("certain").then("severity").otherwise("possible " + pl.col("severity"))


@dataclass(frozen=True)
class Incident:
    rule: str
    subject: str
    start: datetime | None  # None for a record that has no hour
    end: datetime | None  # when its last hour ends
    hours: int
    mwh: float | None  # at stake, where the rule says how many MW are
    market: str | None
    severity: Severity
    certain: bool
    waived: str | None
    title: str
    cite: str
    message: str  # of its first hour
    file: str
    line: int
    since: str | None = None  # against an earlier report: new or continuing

    @property
    def label(self) -> str:
        return ("" if self.certain else "possible ") + self.severity + (" (waived)" if self.waived else "")

    @property
    def when(self) -> str:
        if self.start is None or self.end is None:
            return ""
        first, last = calendar.instant(self.start), calendar.instant(self.end) - calendar.HOUR
        if calendar.day_of(first) != calendar.day_of(last):
            return f"{calendar.hour_text(first)} to {calendar.hour_text(last)}"
        return (
            calendar.hour_text(first)
            if first == last
            else f"{calendar.hour_text(first).replace('hour', 'hours')}-{calendar.hour_label(last)}"
        )


def ranked(frames: Iterable[pl.DataFrame]) -> pl.DataFrame:
    parts = [_joined(_hours(frame)) for frame in frames]
    if not parts:
        return _hours(NO_FINDINGS.with_columns(waived=pl.lit(None, pl.String)))
    table = parts[0] if len(parts) == 1 else _joined(pl.concat(parts))
    order = [
        _STANDING,
        pl.col("severity").replace_strict(_GRAVITY),
        -pl.col("mwh").fill_null(-1),
        pl.col("start") - pl.col("end"),
    ]
    return table.sort([*order, "start", "rule", "subject", "market", "file", "line"], nulls_last=True)


def _hours(findings: pl.DataFrame) -> pl.DataFrame:
    named = {"start": findings["hour"], "end": findings["hour"] + calendar.HOUR, "mwh": findings["mw"]}
    return pl.DataFrame(
        [*(findings[name] for name in (*_SAME, *_OF_THE_FIRST)), *(each.alias(name) for name, each in named.items())]
    )


def _joined(spans: pl.DataFrame) -> pl.DataFrame:
    """Spans that meet become one. An hour that has a finding twice, for a bid that was sent twice, counts once."""
    keys = pl.DataFrame([spans[name] for name in _SAME]).hash_rows().to_numpy()
    start, end, mwh = (
        np.nan_to_num(spans[name].to_numpy(), nan=-1).astype(np.int64) for name in ("start", "end", "mwh")
    )
    order = np.lexsort((start, keys))
    keys, start, end, mwh = keys[order], start[order], end[order], mwh[order]
    goes_on = np.concatenate(([False], (keys[1:] == keys[:-1]) & (start[1:] <= end[:-1]) & (start[1:] >= 0)))
    is_repeat = goes_on & (start == np.roll(start, 1))
    firsts = np.flatnonzero(~goes_on)
    ends, totals = np.maximum.reduceat(end, firsts), np.add.reduceat(np.where(is_repeat, 0, mwh.clip(0)), firsts)
    figures = {"end": ends, "mwh": np.where(np.maximum.reduceat(mwh, firsts) < 0, -1, totals)}
    columns = [pl.Series(name, cells).scatter(np.flatnonzero(cells < 0), None) for name, cells in figures.items()]
    return pl.DataFrame([series for series in spans[order[firsts]] if series.name not in figures] + columns)


def records(table: pl.DataFrame) -> Iterator[Incident]:
    for row in table.iter_rows(named=True):
        start, end, mwh = row["start"], row["end"], row["mwh"]
        times = {"start": start and calendar.local(start), "end": end and calendar.local(end)}
        figures = {"hours": (end - start) // calendar.HOUR if start else 0, "mwh": None if mwh is None else mwh / SCALE}
        row.update(times, **figures, severity=Severity(row["severity"]))
        yield Incident(**row)
