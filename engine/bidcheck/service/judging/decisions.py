"""Checks, exports and submissions: judge the facts with what is remembered, and log the decision before replying."""

import json
import uuid
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from functools import partial
from http import HTTPStatus
from typing import Any

from bidcheck.book import recall
from bidcheck.book.fates import Omission
from bidcheck.book.standing import as_facts
from bidcheck.chaining.engines import amended
from bidcheck.chaining.judging import Verdicts
from bidcheck.checking import claim, moment_of, report_on, sent_at
from bidcheck.errors import InputError, LimitError, Problem
from bidcheck.facts import calendar
from bidcheck.facts.records import tables_to_json
from bidcheck.facts.tables import Facts
from bidcheck.reports import json_report
from bidcheck.reports.builder import ReportBuilder
from bidcheck.reports.report import Report
from bidcheck.service.judging import registrations
from bidcheck.service.store import context, log
from bidcheck.service.work.calls import Call, Commit, Runtime, Write, once
from bidcheck.service.work.problems import Reply
from bidcheck.service.work.remembering import Recalled, digest_of
from bidcheck.tabular.masks import (
    either,
    negated,
    without,
)
from bidcheck.uploading.exporting import Export
from bidcheck.uploading.sending import as_sent
from bidcheck.uploading.uploads import clash_problems, uploads_of

_STORED = ("submission", "application")  # these go by the stored registrations, and as if one at a time


@dataclass(frozen=True)
class Decision:
    report: Report
    facts: Facts
    verdicts: Verdicts
    entry: dict[str, Any]
    refused_uploads: set[str]
    export: Export
    recalled: Recalled | None  # for a decision that stores something

    @property
    def reply(self) -> Reply:
        if self.report.problems:
            return Reply.unusable(
                InputError(*self.report.problems), id=self.entry["id"], report=json.loads(self.entry["report"])
            )
        return Reply(HTTPStatus.OK, self.entry["report"])

    @property
    def logging(self) -> Write:
        return partial(log.append, entry=self.entry)


def with_remembered(runtime: Runtime, call: Call, given: Facts, *, everyone: bool = False) -> Facts:
    with runtime.engine.connect() as connection:
        recalled, given = recall.bearing_on(context.Remembered(connection, call.caller.organisation), given, everyone)
    return _together(call, recalled, given, stored_governs=False)


def _together(call: Call, recalled: Facts, given: Facts, stored_governs: bool) -> Facts:
    facts = Facts.joined([recalled, registrations.reconciled(recalled, given, stored_governs)])
    if facts.row_count > call.limits.fact_hours:
        cause = f"with what is remembered, over the limit of {call.limits.fact_hours:,} hourly facts; send fewer days"
        raise LimitError(Problem("", None, cause))
    return facts


def decide(
    runtime: Runtime, call: Call, given: Facts, action: str, most_absent: int | None = recall.SUPPLIERS_NAMED
) -> Decision:
    moment, organisation, is_stored = moment_of(call.options.get("at")), call.caller.organisation, action in _STORED
    claimed = Facts.joined([given, claim(call.options.get("partial", False), call.options.get("whole_day"))])
    with runtime.engine.connect() as connection:
        chain_length = log.length_of(connection, organisation) if is_stored else 0
        history, counted = recall.bearing_on(context.Remembered(connection, organisation), claimed, False, most_absent)
    recalled = Recalled(organisation, claimed, most_absent, chain_length, digest_of(history)) if is_stored else None
    facts = amended(runtime.rules, sent_at(_together(call, history, counted, stored_governs=is_stored), moment))
    left_out: list[Omission] = []
    if is_exported := action == "export" or call.options.get("as_exported"):
        facts, left_out = as_sent(runtime.rules, facts, moment)
    report, verdicts = report_on(facts, builder := ReportBuilder(runtime.rules))
    if report.gaps.more_absent_suppliers and not report.gaps.absent_suppliers:  # the first few owe nothing
        return decide(runtime, call, given, action, None)
    report.checked_at, report.strict = moment, call.options.get("strict", False)
    export = Export(report, [], left_out)
    if action == "export" and not report.problems:
        uploads, more = uploads_of(report, verdicts.book, call.options.get("process_unidentified_bids", False))
        export = Export(report, uploads, [*left_out, *more])
    elif is_exported:
        report.problems += clash_problems(verdicts.book)
    if report.problems and not (report.summary.bids or report.summary.other_records):
        raise InputError(*report.problems)
    subjects = {
        name
        for table in verdicts.tables.values()
        for name in table["subject"].filter(table["reported"].is_true).distinct()
    }
    names = [*subjects, *map(verdicts.registry.party, subjects)]
    entry = _entry(call, action, report, facts, names, json_report.to_bytes(report).decode())
    return Decision(report, facts, verdicts, entry, builder.refused_uploads, export, recalled)


def change_logged(
    runtime: Runtime, call: Call, action: str, words: str, facts: Facts, names: Iterable[str] = ()
) -> Write:
    """What is stored or forgotten decides later verdicts, so it has its entry in the chain too."""
    report = Report(runtime.rules, inputs=facts.inputs, checked_at=moment_of(None))
    said = json_report.heading(report) | {
        "verdict": f"RECORDED. {words}",
        "coverage": [],
        "incidents": [],
        "findings": [],
    }
    subjects = [*names, *(name for table in facts.tables.values() for name in table["subject"].distinct())]
    entry = _entry(call, action, report, facts, subjects, json.dumps(said))
    if days := {day for table in facts.tables.values() if "day" in table for day in table["day"].distinct()}:
        entry |= {"first_day": calendar.iso_day(min(days)), "last_day": calendar.iso_day(max(days))}
    return partial(log.append, entry=entry)


def _entry(
    call: Call, action: str, report: Report, facts: Facts, names: Iterable[str], report_json: str
) -> dict[str, Any]:
    decision_id = uuid.uuid4().hex
    first_day, last_day = map(calendar.iso_day, report.period) if report.period else (None, None)
    return {
        "id": decision_id,
        "organisation": call.caller.organisation,
        "caller": call.caller.name,
        "action": action,
        "ruleset": report.rules.digest,
        "status": report.exit_status,
        **{name: getattr(report.summary, name) for name in ("bids", "rejected", "in_breach")},
        "first_day": first_day,
        "last_day": last_day,
        "resources": log.searchable(map(str.upper, names)),
        "rules": log.searchable(report.failed + report.not_certain),
        "facts": tables_to_json(facts),
        "report": f'{{"id": "{decision_id}", {report_json[1:]}',
    }


def check(runtime: Runtime, call: Call) -> Reply | Commit:
    def work() -> Commit:
        decision = decide(runtime, call, given, "check")
        return Commit(decision.reply, [decision.logging])

    given = call.read(runtime, "check")
    return once(runtime, call, given, work)


def export(runtime: Runtime, call: Call) -> Reply | Commit:
    def work() -> Commit:
        decision = decide(runtime, call, given, "export")
        uploads = [
            {"template": each.template, "rows": len(each.rows), "text": each.text(), "holds": each.holds}
            for each in decision.export.uploads
        ]
        written = json.dumps({"uploads": uploads, "left_out": decision.export.left_out}, default=asdict)
        reply = Reply(HTTPStatus.OK, f'{written[:-1]}, "report": {decision.entry["report"]}}}')
        return Commit(decision.reply if decision.report.problems else reply, [decision.logging])

    given = call.read(runtime, "export")
    return once(runtime, call, given, work)


def submit(runtime: Runtime, call: Call) -> Reply | Commit:
    """A check whose bids were really sent: those that are not rejected become history. A faulty file adds none."""

    def work() -> Commit:
        decision = decide(runtime, call, given, "submission")
        return Commit(decision.reply, recording(decision, call), decision.recalled)

    given = call.read(runtime, "submission")
    return once(runtime, call, given, work)


def recording(submission: Decision, call: Call) -> list[Write]:
    rows = [] if submission.report.problems else context.rows_for(accepted(submission), call.caller)
    return [submission.logging, partial(context.remember, rows=rows)]


def accepted(decision: Decision) -> Facts:
    tables = {}
    for kind, table in decision.verdicts.tables.items():
        is_refused = either(table["rejected"].is_true, table["file"].is_in(decision.refused_uploads))
        tables[kind] = as_facts(table.filter(without(table["reported"].is_true, is_refused)))
    if (aliases := decision.facts.tables.get("alias")) is not None:  # a later bid may name the unit the other way
        tables["alias"] = aliases.filter(negated(aliases["history"].is_true))
    return Facts.joined([Facts(tables).without("application")])
