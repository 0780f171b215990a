"""Registrations, applications and other context that later checks are judged against."""

import json
import uuid
from http import HTTPStatus
from typing import Any

import polars as pl
import sqlalchemy as sa

from bidcheck.chaining.amendments import has_amendments
from bidcheck.chaining.verdicts import MARKS
from bidcheck.errors import InputError, Problem
from bidcheck.facts import calendar
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.records import record_of, tables_from_json, tables_to_json
from bidcheck.facts.registry import Registry
from bidcheck.facts.tables import Facts
from bidcheck.service.calls import Call, Runtime, Write, once
from bidcheck.service.decisions import decide
from bidcheck.service.problems import RefusedError, Reply, not_found
from bidcheck.service.store import context, log
from bidcheck.service.store.database import timestamp
from bidcheck.service.store.keys import Role
from bidcheck.service.store.schema import applications

REGISTRATIONS = ("resource", "curve_row")
_SUBMITTED, _APPROVED = "submitted", "approved"


def role_for(kind: str) -> Role:
    return Role.REGISTRAR if kind in (*REGISTRATIONS, "application") else Role.TRADER


def remember(runtime: Runtime, call: Call) -> Reply:
    """All of the files' facts are kept, or, if any row is faulty, none."""

    def work() -> tuple[Reply, Write]:
        rows = context.rows_for(given, call.caller)
        counts = {KINDS[kind].key: frame.height for kind, frame in given.tables.items() if KINDS[kind].key}
        return Reply.of({"stored": counts}, HTTPStatus.CREATED), lambda connection: context.remember(connection, rows)

    given = usable(call.read(runtime))
    if has_amendments(given):
        raise InputError(Problem("", None, "an amendment goes to /v1/submissions, which makes it whole", "based_on"))
    if "application" in given.tables:
        raise InputError(Problem("", None, "applications go to /v1/applications, where they are checked and decided"))
    if lacking := {role_for(kind) for kind in given.tables} - call.caller.roles:
        raise RefusedError(HTTPStatus.FORBIDDEN, f"Some of these facts may be stored only by a {lacking.pop()}.")
    return once(runtime, call, given, work)


def usable(facts: Facts) -> Facts:
    facts = facts.without("upload_line")  # only a check judges an upload's form
    if facts.problems or not facts.tables:
        raise InputError(*facts.problems or [Problem("", None, "the input holds no facts")])
    return facts


def resources(runtime: Runtime, call: Call) -> Reply:
    """Each resource with the dated versions of its registration, approved applications included."""
    with runtime.engine.connect() as connection:
        facts = context.Remembered(connection, call.caller.organisation).of_kinds((*REGISTRATIONS, "application"))
    registry = Registry(facts)
    by_party: dict[str, list[dict[str, Any]]] = {}
    for row in sorted(
        Facts(facts.tables | registry.tables).rows("resource"), key=lambda row: row.get("valid_from") or 0
    ):
        by_party.setdefault(registry.party(row["subject"]), []).append(record_of(KINDS["resource"], row))
    listed = {
        party: {"name": versions[-1]["name"], "versions": versions} for party, versions in sorted(by_party.items())
    }
    if (name := call.options.get("name")) is None:
        return Reply.of({"resources": list(listed.values())})
    if registry.party(name) not in listed:
        raise not_found("resource")
    return Reply.of(listed[registry.party(name)])


def apply(runtime: Runtime, call: Call) -> Reply:
    """An incomplete application is refused with its findings. Either way the check is logged."""

    def work() -> tuple[Reply, Write]:
        decision = decide(runtime, call, given, "application")
        report, rows = json.loads(decision.entry["report"]), []
        if decision.report.summary.rejected:
            reply = Reply.problem(HTTPStatus.UNPROCESSABLE_ENTITY, "The application is incomplete.", report=report)
        else:
            sent = decision.verdicts.tables["application"].filter("reported").drop("party_id", *MARKS)
            rows = [_application_row(call, one, decision.entry["id"]) for one in sent.iter_slices(1)]
            reply = Reply.of({"applications": list(map(_shown, rows)), "report": report}, HTTPStatus.CREATED)

        def write(connection: sa.Connection) -> None:
            log.append(connection, decision.entry)
            if rows:
                connection.execute(applications.insert(), rows)

        return reply, write

    given = usable(call.read(runtime))
    if "application" not in given.tables or given.tables["application"]["history"].all():
        raise InputError(Problem("", None, "the input holds no application"))
    if "approved_from" in given.tables["application"].columns:
        raise InputError(Problem("", None, "is set by a registrar's decision, not by the applicant", "approved_from"))
    return once(runtime, call, given, work)


def _application_row(call: Call, one: pl.DataFrame, check_id: str) -> dict[str, Any]:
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


def rule_on_application(runtime: Runtime, call: Call) -> Reply:
    options = call.options
    this = {"organisation": call.caller.organisation, "id": options["id"]}
    ruling = {"status": options["status"], "effective": options["effective"].isoformat(), "reason": options["reason"]}
    ruling |= {"decided_at": timestamp(), "decided_by": call.caller.name}

    def work() -> tuple[Reply, Write]:
        with runtime.engine.connect() as connection:
            row = connection.execute(applications.select().filter_by(**this)).mappings().first()
        if row is None:
            raise not_found("application")
        effective = pl.lit(calendar.day_number(options["effective"]), pl.Int64)
        approved = tables_from_json(row["facts"]).tables["application"].with_columns(approved_from=effective)
        rows = context.rows_for(Facts({"application": approved}), call.caller) if options["status"] == _APPROVED else []

        def write(connection: sa.Connection) -> None:
            if not connection.execute(
                applications.update().filter_by(**this, status=_SUBMITTED).values(ruling)
            ).rowcount:
                raise RefusedError(HTTPStatus.CONFLICT, "The application is already decided.")
            context.remember(connection, rows)

        return Reply.of(_shown(dict(row) | ruling)), write

    return once(runtime, call, Facts(), work)
