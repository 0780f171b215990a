"""Reading a logged decision again, and replaying it."""

import json
from dataclasses import replace
from http import HTTPStatus
from typing import Any

from bidcheck.book.standing import Book
from bidcheck.checking import claim_of, report_on
from bidcheck.errors import LimitError, Problem
from bidcheck.facts import calendar
from bidcheck.facts.claims import Stance
from bidcheck.facts.kinds import KINDS, Kind
from bidcheck.facts.readings import Unread
from bidcheck.facts.records import record_of, tables_from_json
from bidcheck.facts.registry import Registry
from bidcheck.facts.tables import Facts
from bidcheck.language import RuleSet
from bidcheck.reports import json_report
from bidcheck.reports.builder import ReportBuilder
from bidcheck.service.store import log
from bidcheck.service.work.calls import Call, Runtime
from bidcheck.service.work.problems import Reply, not_found

_MOST_BIDS_LISTED = 20_000
_REPLAYED_PARTS = ("summary", "gaps", "findings", "unchecked")
_VERDICTS = ("check", "export", "submission", "application")  # other entries record a change, and judge nothing


def logged(runtime: Runtime, call: Call) -> log.Entry:
    with runtime.engine.connect() as connection:
        entry = log.find(connection, call.caller.organisation, call.options["id"])
    if entry is None:
        raise not_found("decision")
    if entry["bids"] > call.limits.fact_hours:
        raise LimitError(Problem("", None, "the decision is too large"))
    return entry


def report_again(runtime: Runtime, call: Call) -> Reply:
    return Reply(HTTPStatus.OK, logged(runtime, call)["report"])


def heading(entry: log.Entry) -> dict[str, Any]:
    lists = {name: [each for each in entry[name].split("\n") if each] for name in ("resources", "rules")}
    return {name: value for name, value in entry.items() if name not in ("facts", "report")} | lists


def in_full(runtime: Runtime, call: Call) -> Reply:
    entry = logged(runtime, call)
    facts = tables_from_json(entry["facts"])
    records = {
        KINDS[kind].key or kind: [record_of(KINDS[kind], row) | _provenance(row) for row in facts.rows(kind)]
        for kind in facts.without("upload_line").tables
    }
    return Reply.of(heading(entry) | {"facts": records, "report": json.loads(entry["report"])})


def bids(runtime: Runtime, call: Call) -> Reply:
    """The bids behind a decision, in the order of sending, with the history that they were compared with."""
    book = Book.of(tables_from_json(logged(runtime, call)["facts"]))
    tables = {KINDS[kind]: table for kind, table in book.tables.items() if KINDS[kind].bid}
    listed = [
        listed_bid(kind, row, book.registry)
        for kind, table in tables.items()
        for row in table.head(_MOST_BIDS_LISTED).rows()
    ]
    return Reply.of({"bids": listed, "complete": len(listed) == sum(table.height for table in tables.values())})


def listed_bid(kind: Kind, row: dict[str, Any], registry: Registry) -> dict[str, Any]:
    whose = {"kind": kind.name, "subject": row["subject"], "party": registry.party(row["subject"])}
    when = {"market": row["market"], "hour": calendar.iso_time(row["hour"])}
    return whose | when | _provenance(row) | {"record": record_of(kind, row)}


def _provenance(row: dict[str, Any]) -> dict[str, Any]:
    return {name: row[name] for name in ("file", "line", "history")}


def _still_holds(first: Any, again: Any) -> bool:
    """A later release may add members to a report, and that is no difference."""
    if isinstance(first, dict) and isinstance(again, dict):
        return all(name in again and _still_holds(value, again[name]) for name, value in first.items())
    if isinstance(first, list) and isinstance(again, list):
        return len(first) == len(again) and all(map(_still_holds, first, again))
    return bool(first == again)


def replay(runtime: Runtime, call: Call) -> Reply:
    entry = logged(runtime, call)
    return Reply.of(replayed(entry, runtime.under(entry["ruleset"]).rules))


def replayed(entry: log.Entry, rules: RuleSet) -> dict[str, Any]:
    again = first = json.loads(entry["report"])
    if entry["action"] in _VERDICTS:
        facts = replace(tables_from_json(entry["facts"]), problems=[Problem(**error) for error in first["errors"]])
        if "claim" not in facts.tables:
            facts = Facts.joined([facts, claim_of(Stance.UNSTATED)])
        report, _ = report_on(facts, ReportBuilder(rules))
        report.gaps.unread = [Unread(**each) for each in first.get("gaps", {}).get("unread", ())]  # files are not kept
        report.strict = first["status"] == 1 and not (first["summary"]["rejected"] or first["summary"]["in_breach"])
        again = json_report.to_dict(report)
    differences = [part for part in _REPLAYED_PARTS if part in first and not _still_holds(first[part], again[part])]
    as_given = {name: first[name] for name in ("id", "checked_at", "inputs", "reading", "notes") if name in first}
    return {"id": entry["id"], "same": not differences, "differences": differences, "report": again | as_given}
