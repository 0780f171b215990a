"""Applications for CLR, ELR or ambient status, and a registrar's rulings on them."""

import json
import uuid
from datetime import date
from functools import partial
from http import HTTPStatus
from typing import Any

import sqlalchemy as sa

from bidcheck.book.standing import as_facts
from bidcheck.errors import InputError, Problem
from bidcheck.facts import calendar
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.records import record_of, tables_from_json, tables_to_json
from bidcheck.facts.tables import Facts
from bidcheck.service.judging.decisions import change_logged, decide
from bidcheck.service.judging.stored_facts import usable
from bidcheck.service.store import context
from bidcheck.service.store.database import timestamp
from bidcheck.service.store.schema import applications
from bidcheck.service.work.calls import Call, Commit, Runtime, once
from bidcheck.service.work.problems import RefusedError, Reply, not_found
from bidcheck.tabular import Table

_SUBMITTED, _APPROVED = "submitted", "approved"
_DECIDED = "The application is already decided. To correct the decision, send `supersede: true` with a reason."


def apply(runtime: Runtime, call: Call) -> Reply | Commit:
    """An incomplete application is refused with its findings. Either way the check is logged."""

    def work() -> Commit:
        decision = decide(runtime, call, given, "application")
        report = json.loads(decision.entry["report"])
        if decision.report.summary.rejected:
            refusal = Reply.problem(HTTPStatus.UNPROCESSABLE_ENTITY, "The application is incomplete.", report=report)
            return Commit(refusal, [decision.logging])
        judged = decision.verdicts.tables["application"]
        sent = as_facts(judged.filter(judged["reported"].is_true))
        rows = [_application_row(call, one, decision.entry["id"]) for one in sent.slices(1)]
        reply = Reply.of({"applications": list(map(_shown, rows)), "report": report}, HTTPStatus.CREATED)
        return Commit(reply, [decision.logging, partial(_insert, rows=rows)], decision.recalled)

    given = usable(call.read(runtime, "application"))
    if "application" not in given.tables or given.tables["application"]["history"].is_true is True:
        raise InputError(Problem("", None, "the input holds no application"))
    if "approved_from" in given.tables["application"].columns:
        raise InputError(Problem("", None, "is set by a registrar's decision, not by the applicant", "approved_from"))
    return once(runtime, call, given, work)


def _insert(connection: sa.Connection, rows: list[dict[str, Any]]) -> None:
    connection.execute(applications.insert(), rows)


def _application_row(call: Call, one: Table, check_id: str) -> dict[str, Any]:
    return dict.fromkeys(applications.c.keys()) | {
        "id": uuid.uuid4().hex,
        "organisation": call.caller.organisation,
        "resource": one["subject"][0],
        "status": _SUBMITTED,
        "submitted_at": timestamp(),
        "submitted_by": call.caller.name,
        "check_id": check_id,
        "facts": tables_to_json(Facts({"application": one})),
    }


def _shown(row: Any) -> dict[str, Any]:
    record = record_of(KINDS["application"], tables_from_json(row["facts"]).rows("application")[0])
    return {name: value for name, value in row.items() if name not in ("facts", "organisation")} | {
        "application": record
    }


def list_applications(runtime: Runtime, call: Call) -> Reply:
    query = (
        applications.select()
        .filter_by(organisation=call.caller.organisation)
        .order_by(applications.c.submitted_at.desc())
    )
    with runtime.engine.connect() as connection:
        return Reply.of({"applications": [_shown(row) for row in connection.execute(query).mappings()]})


def rule_on_application(runtime: Runtime, call: Call) -> Reply | Commit:
    options = call.options
    ruling = {"status": options["status"], "effective": options["effective"].isoformat(), "reason": options["reason"]}
    ruling |= {"decided_at": timestamp(), "decided_by": call.caller.name}

    def work() -> Commit:
        with runtime.engine.connect() as connection:
            own = applications.select().filter_by(organisation=call.caller.organisation, id=options["id"])
            if (row := connection.execute(own).mappings().first()) is None:
                raise not_found("application")
        if row["status"] != _SUBMITTED and not (options.get("supersede") and options["reason"]):
            raise RefusedError(HTTPStatus.CONFLICT, _DECIDED)
        before, after = (context.rows_for(_approval(each), call.caller) for each in (row, {**row, **ruling}))
        words = f"The application {row['id']} of {row['resource']} is {ruling['status']} from {ruling['effective']}."
        if row["status"] != _SUBMITTED:
            words += f" This supersedes the decision that it was {row['status']} from {row['effective']}."
        words += f" Reason: {ruling['reason']}" if ruling["reason"] else ""
        logging = change_logged(runtime, call, "ruling", words, _approval({**row, **ruling}), [row["resource"]])
        return Commit(
            Reply.of(_shown({**row, **ruling})),
            [logging, partial(_rule, row=dict(row), ruling=ruling, before=before, after=after)],
        )

    return once(runtime, call, Facts(), work)


def _approval(row: Any) -> Facts:
    if row["status"] != _APPROVED:
        return Facts()
    effective = calendar.day_number(date.fromisoformat(row["effective"]))
    return Facts(
        {"application": tables_from_json(row["facts"]).tables["application"].with_columns(approved_from=effective)}
    )


def _rule(
    connection: sa.Connection,
    row: dict[str, Any],
    ruling: dict[str, Any],
    before: list[dict[str, Any]],
    after: list[dict[str, Any]],
) -> None:
    as_read = {name: row[name] for name in ("organisation", "id", "status", "decided_at")}
    if not connection.execute(applications.update().filter_by(**as_read).values(ruling)).rowcount:
        raise RefusedError(HTTPStatus.CONFLICT, _DECIDED)
    for stored in before:
        context.Remembered(connection, row["organisation"]).forget_approval(stored)
    context.remember(connection, after)
