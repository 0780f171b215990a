"""Registrations, schedules and other facts that later checks are judged against."""

from functools import partial
from http import HTTPStatus
from typing import Any

from bidcheck.book import recall
from bidcheck.book.amendments import has_amendments
from bidcheck.errors import InputError, Problem
from bidcheck.facts.kinds import KINDS, KINDS_BY_KEY
from bidcheck.facts.records import record_of
from bidcheck.facts.registry import Registry
from bidcheck.facts.tables import Facts
from bidcheck.service.judging import registrations
from bidcheck.service.judging.decisions import change_logged
from bidcheck.service.store import context
from bidcheck.service.work import permissions
from bidcheck.service.work.calls import Call, Commit, Runtime, Write, once
from bidcheck.service.work.permissions import REGISTRATIONS
from bidcheck.service.work.problems import Reply, not_found


def remember(runtime: Runtime, call: Call) -> Reply | Commit:
    """All of the files' facts are kept, or, if any row is faulty, none."""

    def work() -> Commit:
        return Commit(
            Reply.of({"stored": _counts(given)}, HTTPStatus.CREATED), storing(runtime, call, given, "context")
        )

    given = usable(call.read(runtime, "context"))
    if has_amendments(given):
        raise InputError(Problem("", None, "an amendment goes to /v1/submissions, which makes it whole", "based_on"))
    if "application" in given.tables:
        raise InputError(Problem("", None, "applications go to /v1/applications, where they are checked and decided"))
    return once(runtime, call, given, work)


def storing(runtime: Runtime, call: Call, facts: Facts, action: str) -> list[Write]:
    if "alias" in facts.tables:  # a trader's name for a unit never joins two registered ones
        names = Facts({"alias": facts.tables["alias"]})
        with runtime.engine.connect() as connection:
            stored, _ = recall.bearing_on(context.Remembered(connection, call.caller.organisation), names)
        facts = Facts.joined([facts.without("alias"), registrations.reconciled(stored, names, stored_governs=True)])
    words = ", ".join(f"{key.replace('_', ' ')} ({count:,})" for key, count in _counts(facts).items())
    rows = context.rows_for(facts, call.caller)
    return [
        change_logged(runtime, call, action, f"Stored: {words or 'refusals'}.", facts),
        partial(context.remember, rows=rows),
    ]


def _counts(facts: Facts) -> dict[str, int]:
    return {KINDS[kind].key: table.height for kind, table in facts.tables.items() if KINDS[kind].key}


def forget(runtime: Runtime, call: Call) -> Commit:
    resource, key, day = (call.options[name] for name in ("resource", "kind", "day"))
    if key not in KINDS_BY_KEY or key == "applications":
        raise not_found("kind of context")
    permissions.refuse_forbidden_facts("context", call.caller, [kind := KINDS_BY_KEY[key].name])
    with runtime.engine.connect() as connection:
        ids, facts = context.Remembered(connection, call.caller.organisation).matching(resource, kind, day)
    if not ids:
        raise not_found("fact")
    words = f"Forgotten: the {key.replace('_', ' ')} of {resource}{f' for {day}' if day else ''}."
    writes: list[Write] = [change_logged(runtime, call, "deletion", words, facts), partial(context.forget, ids=ids)]
    return Commit(Reply.of({"forgotten": len(ids)}), writes)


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
