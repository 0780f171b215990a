"""Checks and submissions: judge the facts with what is remembered, and log the decision before replying."""

import json
import uuid
from dataclasses import dataclass, replace
from http import HTTPStatus
from typing import Any

import polars as pl
import sqlalchemy as sa

from bidcheck.chaining.engines import amended
from bidcheck.chaining.memory import Memory
from bidcheck.chaining.verdicts import MARKS, Verdicts
from bidcheck.checking import claim, claim_of, moment_of, report_on, sent_at
from bidcheck.errors import InputError, LimitError, Problem
from bidcheck.facts import calendar
from bidcheck.facts.claims import Stance
from bidcheck.facts.kinds import KINDS, Kind
from bidcheck.facts.records import record_of, tables_from_json, tables_to_json
from bidcheck.facts.registry import Registry
from bidcheck.facts.tables import Facts
from bidcheck.reports import json_report
from bidcheck.reports.builder import ReportBuilder
from bidcheck.reports.report import Report
from bidcheck.service import recall
from bidcheck.service.calls import Call, Runtime, Write, once
from bidcheck.service.problems import Reply, not_found
from bidcheck.service.store import context, log
from bidcheck.uploading.exporting import MisUpload, as_uploaded, uploads_of

_MOST_BIDS_LISTED = 20_000
_REPLAYED_PARTS = ("summary", "gaps", "findings", "unchecked")


@dataclass(frozen=True)
class Decision:
    report: Report
    verdicts: Verdicts
    entry: dict[str, Any]
    refused_uploads: set[str]
    uploads: list[MisUpload]

    @property
    def reply(self) -> Reply:
        if self.report.problems:
            return Reply.unusable(
                InputError(*self.report.problems), id=self.entry["id"], report=json.loads(self.entry["report"])
            )
        return Reply(HTTPStatus.OK, self.entry["report"])


def with_remembered(
    runtime: Runtime, call: Call, given: Facts, *, everyone: bool = False, most_absent: int | None = None
) -> Facts:
    with runtime.engine.connect() as connection:
        store = context.Remembered(connection, call.caller.organisation)
        facts = recall.with_remembered(store, given, everyone, most_absent)
    if facts.row_count > call.limits.fact_hours:
        cause = f"with what is remembered, over the limit of {call.limits.fact_hours:,} hourly facts; send fewer days"
        raise LimitError(Problem("", None, cause))
    return facts


def judged(
    runtime: Runtime, call: Call, given: Facts, most_absent: int | None
) -> tuple[Facts, ReportBuilder, Verdicts]:
    moment = moment_of(call.options.get("at"))
    facts = amended(runtime.rules, sent_at(with_remembered(runtime, call, given, most_absent=most_absent), moment))
    if call.options.get("as_exported"):
        facts = as_uploaded(facts)
    report, verdicts = report_on(facts, builder := ReportBuilder(runtime.rules))
    if report.gaps.more_absent_suppliers and not report.gaps.absent_suppliers:  # the first few owe nothing
        return judged(runtime, call, given, None)
    report.checked_at, report.strict = moment, call.options.get("strict", False)
    return facts, builder, verdicts


def decide(runtime: Runtime, call: Call, given: Facts, action: str) -> Decision:
    claimed = claim(call.options.get("partial", False), call.options.get("whole_day"))
    facts, builder, verdicts = judged(runtime, call, Facts.joined([given, claimed]), recall.SUPPLIERS_NAMED)
    report = builder.report
    uploads = uploads_of(report, verdicts) if action == "export" and not report.problems else []
    if report.problems and not (report.summary.bids or report.summary.other_records):
        raise InputError(*report.problems)
    decision_id = uuid.uuid4().hex
    subjects = (name for frame in verdicts.tables.values() for name in set(frame["subject"].filter(frame["reported"])))
    days = [calendar.iso_day(day) for day in report.bids_by_day]
    entry = {
        "id": decision_id,
        "organisation": call.caller.organisation,
        "caller": call.caller.name,
        "action": action,
        "ruleset": runtime.rules.digest,
        "status": report.exit_status,
        **{name: getattr(report.summary, name) for name in ("bids", "rejected", "in_breach")},
        "first_day": min(days, default=None),
        "last_day": max(days, default=None),
        "resources": log.searchable(
            name for subject in subjects for name in (subject.upper(), verdicts.registry.party(subject))
        ),
        "rules": log.searchable(verdicts.findings["rule"].to_list()),
        "facts": tables_to_json(facts),
        "report": f'{{"id": "{decision_id}", {json_report.to_bytes(report).decode()[1:]}',
    }
    return Decision(report, verdicts, entry, builder.refused_uploads, uploads)


def check(runtime: Runtime, call: Call) -> Reply:
    def work() -> tuple[Reply, Write]:
        decision = decide(runtime, call, given, "check")
        return decision.reply, lambda connection: log.append(connection, decision.entry)

    given = call.read(runtime)
    return once(runtime, call, given, work)


def export(runtime: Runtime, call: Call) -> Reply:
    def work() -> tuple[Reply, Write]:
        decision = decide(runtime, replace(call, options={**call.options, "as_exported": True}), given, "export")
        uploads = [
            {"template": each.template, "rows": len(each.rows), "text": each.text()} for each in decision.uploads
        ]
        reply = Reply(HTTPStatus.OK, f'{{"uploads": {json.dumps(uploads)}, "report": {decision.entry["report"]}}}')
        return decision.reply if decision.report.problems else reply, lambda connection: log.append(
            connection, decision.entry
        )

    given = call.read(runtime)
    return once(runtime, call, given, work)


def submit(runtime: Runtime, call: Call) -> Reply:
    """A check whose bids were really sent: those that are not rejected become history. A faulty file adds none."""

    def work() -> tuple[Reply, Write]:
        decision = decide(runtime, call, given, "submission")
        accepted = {
            kind: frame.filter(
                "reported", ~pl.col("rejected"), ~pl.col("file").is_in(list(decision.refused_uploads))
            ).drop("party_id", *MARKS)
            for kind, frame in decision.verdicts.tables.items()
            if kind != "application" and not decision.report.problems
        }
        accepted |= (
            {}
            if decision.report.problems
            else {kind: given.tables[kind] for kind in given.tables.keys() & {"alias", "refusal"}}
        )
        rows = context.rows_for(Facts.joined([Facts(accepted)]), call.caller)

        def write(connection: sa.Connection) -> None:
            log.append(connection, decision.entry)
            context.remember(connection, rows)

        return decision.reply, write

    given = call.read(runtime)
    return once(runtime, call, given, work)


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
    memory = Memory.of(tables_from_json(logged(runtime, call)["facts"]))
    frames = {KINDS[kind]: frame for kind, frame in memory.tables.items() if KINDS[kind].bid}
    listed = [
        listed_bid(kind, row, memory.registry)
        for kind, frame in frames.items()
        for row in frame.head(_MOST_BIDS_LISTED).iter_rows(named=True)
    ]
    return Reply.of({"bids": listed, "complete": len(listed) == sum(frame.height for frame in frames.values())})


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
    with runtime.engine.connect() as connection:
        rules = (
            runtime.rules if entry["ruleset"] == runtime.rules.digest else log.rules_of(connection, entry["ruleset"])
        )
    facts, first = tables_from_json(entry["facts"]), json.loads(entry["report"])
    if "claim" not in facts.tables:
        facts = Facts.joined([facts, claim_of(Stance.UNSTATED)])
    report, _ = report_on(
        replace(facts, problems=[Problem(**error) for error in first["errors"]]), ReportBuilder(rules)
    )
    report.strict = first["status"] == 1 and not (first["summary"]["rejected"] or first["summary"]["in_breach"])
    again = json_report.to_dict(report)
    differences = [part for part in _REPLAYED_PARTS if part in first and not _still_holds(first[part], again[part])]
    as_given = {name: first[name] for name in ("id", "checked_at", "inputs", "notes")}
    return Reply.of(
        {"id": entry["id"], "same": not differences, "differences": differences, "report": again | as_given}
    )
