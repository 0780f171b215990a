"""bidcheck's own format, as YAML or JSON documents."""

from collections.abc import Iterable
from typing import Any

from bidcheck.errors import quoted, suggestion
from bidcheck.facts.fields import field_name
from bidcheck.facts.kinds import KINDS_BY_KEY
from bidcheck.facts.tables import Facts
from bidcheck.files.documents import LinedDict, LinedList
from bidcheck.limits import Limits
from bidcheck.readers.collector import Collector

FORMAT_VERSION = "1"
RESULT_KEYS = ("run", "id", "status", "objective", "gap", "ruleset", "report")  # beside the facts that a run writes
OWN_PREFIX = "x-"  # of a key or column that is the user's own, and is not read


def read_documents(name: str, documents: Iterable[Any], limits: Limits) -> Facts:
    collector = Collector(name, limits)
    for document in documents:
        if not isinstance(document, LinedDict | None):
            collector.problem(1, "expected lists under keys such as supply_bids and resources")
        elif document:
            for key, records in document.items():
                if not (key in RESULT_KEYS and "run" in document):
                    _read_section(collector, key, records, document.lines.get(key, 1))
    return collector.facts()


def is_users_own(key: str) -> bool:
    return key.lower().startswith(OWN_PREFIX)


def _read_section(collector: Collector, key: str, records: Any, line: int) -> None:
    if key == "$schema" or is_users_own(key) or (key == "format" and records == FORMAT_VERSION):
        return
    if (kind := KINDS_BY_KEY.get(field_name(key))) is None:
        collector.problem(line, f"unknown key {quoted(key)}{suggestion(key, KINDS_BY_KEY)}")
    elif isinstance(records, LinedList):
        for record, record_line in zip(records, records.lines, strict=True):
            collector.add(kind.name, record, record_line)
    elif isinstance(records, dict):
        collector.add(kind.name, records, line)
    elif records is not None:
        collector.problem(line, "expected a list of records", key)
