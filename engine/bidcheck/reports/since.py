"""An earlier report, against which incidents are new, continuing or gone."""

import json
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date, datetime
from pathlib import Path
from typing import Any, NamedTuple

from bidcheck.errors import InputError, Problem
from bidcheck.facts import calendar
from bidcheck.files.sources import Input, Upload, file_source
from bidcheck.tabular import Cells, Table

NEW, CONTINUING = "new", "continuing"
Period = tuple[int, int] | None


class Span(NamedTuple):
    rule: str
    subject: str
    start: int | None
    end: int | None


@dataclass
class EarlierReport:
    """Where both reports cover an incident's hours it must meet an incident of the other; elsewhere its rule and subject do."""

    name: str
    period: Period
    spans: list[Span]
    gone: list[Span] = field(default_factory=list)

    @classmethod
    def load(cls, given: Input) -> "EarlierReport":
        name = given.name if isinstance(given, Upload) else str(given)
        try:
            if isinstance(given, Upload):
                report = json.loads(given.content, object_hook=_without_evidence)
            else:
                with file_source(Path(given)).opened() as stream:
                    report = json.loads(stream.read(), object_hook=_without_evidence)
            spans = _spans(report)
            hours = [span.start for span in spans if span.start]
            days = [calendar.day_number(date.fromisoformat(day)) for day in (report.get("period") or {}).values()]
        except (InputError, ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
            if isinstance(error, InputError) and not Path(name).is_file():
                raise
            cause = "is not a JSON report of bidcheck's; write the earlier audit with -o report.json"
            raise InputError(Problem(name, None, cause, "--since")) from error
        days = days or list(map(calendar.day_of, hours))
        return cls(name, (min(days), max(days)) if days else None, spans)

    def compared_with(self, incidents: Table, period: Period) -> Table:
        now = [Span(*row) for row in incidents.tuples(*Span._fields)]
        self.gone = [
            span for span, goes_on in zip(self.spans, _found(self.spans, now, period), strict=True) if not goes_on
        ]
        states = [CONTINUING if is_old else NEW for is_old in _found(now, self.spans, self.period)]
        return incidents.with_columns(since=Cells.of(states))


def _without_evidence(record: dict[str, Any]) -> Any:
    """A year's findings would not fit in memory whole."""
    if "because" in record:
        return record["rule"], record["subject"], record["hour"]
    return None if "fact" in record else record


def _spans(report: dict[str, Any]) -> list[Span]:
    def instant(text: str | None) -> int | None:
        return calendar.instant(datetime.fromisoformat(text)) if text else None

    if "incidents" in report:
        return [
            Span(each["rule"], each["subject"], instant(each["start"]), instant(each["end"]))
            for each in report["incidents"]
        ]
    spans: list[Span] = []
    for rule, subject, hour in sorted(
        {(rule, subject, instant(hour) or 0) for rule, subject, hour in report["findings"]}
    ):
        if hour and spans and spans[-1][:2] == (rule, subject) and spans[-1].end == hour:
            spans[-1] = spans[-1]._replace(end=hour + calendar.HOUR)
        else:
            spans.append(Span(rule, subject, hour or None, hour + calendar.HOUR if hour else None))
    return spans


def _found(spans: list[Span], others: list[Span], period: Period) -> list[bool]:
    """`period` is that of the report that `others` are from."""
    alike = defaultdict(list)
    for other in others:
        alike[other.rule, other.subject.upper()].append(other)

    def is_found(span: Span) -> bool:
        same = alike.get((span.rule, span.subject.upper()), [])
        if not (span.start and span.end and period and period[0] <= calendar.day_of(span.start) <= period[1]):
            return bool(same)
        return any((other.start or 0) <= span.end and span.start <= (other.end or 0) for other in same)

    return list(map(is_found, spans))
