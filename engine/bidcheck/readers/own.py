"""bidcheck's own format, as YAML or JSON documents."""

from collections.abc import Iterable, Iterator
from typing import Any

from bidcheck.errors import Problem, quoted, suggestion
from bidcheck.facts.fields import field_name
from bidcheck.facts.fixed import SCALE
from bidcheck.facts.hours import usual_count
from bidcheck.facts.kinds import KINDS_BY_KEY
from bidcheck.facts.tables import Facts
from bidcheck.files.documents import LinedDict, LinedList
from bidcheck.limits import Limits
from bidcheck.readers.collector import Collector
from bidcheck.tabular import Table

FORMAT_VERSION = "1"
_MOST_HOURS = 25
RESULT_KEYS = ("run", "id", "status", "objective", "gap", "ruleset", "report")  # beside the facts that a run writes
OWN_PREFIX = "x-"  # of a key or column that is the user's own, and is not read


def read_documents(name: str, documents: Iterable[Any], limits: Limits) -> Facts:
    collector = Collector(name, limits)
    collector.step = 0  # JSON may have all its records on one line
    for document in documents:
        if not isinstance(document, LinedDict | None):
            collector.problem(1, "expected lists under keys such as supply_bids and resources")
        elif document:
            for key, records in document.items():
                if not (key in RESULT_KEYS and "run" in document):
                    _read_section(collector, key, records, document.lines.get(key, 1))
    facts = collector.facts()
    if (bids := facts.tables.get("supply_bid")) is not None and "duration_hours" in bids:
        facts.problems += _durations_not_bid(bids)
    return facts


def _durations_not_bid(bids: Table) -> Iterator[Problem]:
    """`hours` alone says which hours are bid, so one that is meant to last longer would be cut short."""
    lasting = bids.filter(bids["duration_hours"].given)
    counts = lasting.counts("subject", "market", "duration_hours")
    for file, line, *bid in lasting.counts("file", "line", "subject", "market", "duration_hours"):
        duration, count = bid[-1] / SCALE, counts[tuple(bid)]
        if count < duration and duration.is_integer():
            cause = f"is {duration:g}, but `hours` names only {count}; name every hour, as in `hours: 7-22`"
            yield Problem(file, line, cause, "duration_hours")


def is_users_own(key: str) -> bool:
    return key.lower().startswith(OWN_PREFIX)


def _hours_of(record: Any) -> int:
    if not isinstance(record, dict):
        return 0
    named = (
        str(value)
        for key, value in record.items()
        if key[:4].lower() in ("hour", "star") and key != "start_up_cost" and value
    )
    return usual_count(next(named, None))


def _add(collector: Collector, kind: str, record: Any, line: int) -> None:
    collector.step = (collector.step or 0) + 1
    collector.add(kind, record, line)


def _read_section(collector: Collector, key: str, records: Any, line: int) -> None:
    if key == "$schema" or is_users_own(key) or (key == "format" and records == FORMAT_VERSION):
        return
    if (kind := KINDS_BY_KEY.get(field_name(key))) is None:
        collector.problem(line, f"unknown key {quoted(key)}{suggestion(key, KINDS_BY_KEY)}")
    elif isinstance(records, LinedList):
        if kind.hourly and len(records) * _MOST_HOURS > collector.limits.fact_hours:
            collector.refuse_too_many_hours(zip(records.lines, map(_hours_of, records), strict=True))
        for record, record_line in zip(records, records.lines, strict=True):
            _add(collector, kind.name, record, record_line)
    elif isinstance(records, dict):
        _add(collector, kind.name, records, line)
    elif records is not None:
        collector.problem(line, "expected a list of records", key)
