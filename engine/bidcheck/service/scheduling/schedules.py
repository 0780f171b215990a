"""Scheduling jobs and settlement statements."""

import json
import uuid
from dataclasses import replace
from functools import partial
from http import HTTPStatus
from typing import Any

from bidcheck.checking import moment_of
from bidcheck.facts.records import tables_from_json, tables_to_json
from bidcheck.facts.tables import Facts
from bidcheck.files.sources import Upload
from bidcheck.service.judging.decisions import with_remembered
from bidcheck.service.judging.stored_facts import usable
from bidcheck.service.store import queue
from bidcheck.service.store.database import timestamp
from bidcheck.service.work.calls import Call, Commit, Runtime, once
from bidcheck.service.work.problems import RefusedError, Reply, not_found
from bidcheck.settlement.api import settle_facts

MOST_UNFINISHED = 20
_RUN_OPTIONS = ("day", "at", "area", "gap", "time_limit_s", "verify")


def job_with(runtime: Runtime, organisation: str, job_id: str, result: str) -> dict[str, Any]:
    with runtime.engine.connect() as connection:
        job = queue.find(connection, organisation, job_id, result)
    if job is None:
        raise not_found("schedule")
    return job


def result_of(runtime: Runtime, organisation: str, job_id: str, result: str) -> str:
    job = job_with(runtime, organisation, job_id, result)
    if job["state"] != queue.DONE:
        raise RefusedError(HTTPStatus.CONFLICT, f"That schedule has no result; it is {job['state']}.")
    return str(job[result])


def _facts(runtime: Runtime, call: Call) -> Facts:
    """What is remembered, then the inputs and results of the runs that a call follows, then its own files."""
    inputs, results = (
        {job_id: result_of(runtime, call.caller.organisation, job_id, part) for job_id in call.options["after"]}
        for part in ("facts", "schedule")
    )
    files = [Upload(f"schedule {job_id}", text.encode()) for job_id, text in results.items()]
    files += [upload for upload in call.files if upload.content or not results]
    given = usable(replace(call, files=tuple(files)).read(runtime, "schedule"))
    facts = Facts.in_turn([*map(tables_from_json, inputs.values()), given])
    return with_remembered(runtime, call, facts, everyone=call.options["everyone"])


def enqueue(runtime: Runtime, call: Call) -> Reply | Commit:
    def work() -> Commit:
        with runtime.engine.connect() as connection:
            if queue.unfinished(connection, call.caller.organisation) >= MOST_UNFINISHED:
                raise RefusedError(HTTPStatus.TOO_MANY_REQUESTS, f"{MOST_UNFINISHED} schedules are waiting already.")
        heading = {
            "id": uuid.uuid4().hex,
            "caller": call.caller.name,
            "run": call.options["run"],
            "ruleset": runtime.rules.digest,
            "submitted_at": timestamp(),
            "state": queue.QUEUED,
            "finished_at": None,
            "outcome": None,
        }
        row = heading | {
            "organisation": call.caller.organisation,
            "options": json.dumps({name: call.options[name] for name in _RUN_OPTIONS}, default=str),
            "attempts": 0,
            "facts": tables_to_json(facts),
        }
        return Commit(Reply.of(heading, HTTPStatus.ACCEPTED), [partial(queue.add, row=row)])

    moment_of(call.options["at"])  # refused now, and not when the job's turn comes
    facts = _facts(runtime, call)
    return once(runtime, call, facts, work)


def settle(runtime: Runtime, call: Call) -> Reply:
    return Reply.of(settle_facts(_facts(runtime, call), runtime.rules).to_dict())
