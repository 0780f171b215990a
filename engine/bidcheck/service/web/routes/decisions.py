"""The decision log."""

from datetime import date
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import StreamingResponse

from bidcheck.checking import moment_of
from bidcheck.service.judging import past_decisions
from bidcheck.service.store import exports, log
from bidcheck.service.web import schemas
from bidcheck.service.web.access import Auditor, Reader
from bidcheck.service.web.routes.common import run, runtime_of

router = APIRouter(prefix="/v1/decisions", tags=["decisions"])
Words = Annotated[str | None, Query(max_length=2_000)]
_JSON_LINES = "application/x-ndjson"


@router.get("", response_model=schemas.Decisions)
def search_decisions(
    request: Request,
    caller: Reader,
    resource: Words = None,
    rule: Annotated[str | None, Query(max_length=100, description="A rule that gave a finding.")] = None,
    by: Annotated[str | None, Query(max_length=200, description="Part of the caller's name.")] = None,
    status: Annotated[int | None, Query(ge=0, le=2)] = None,
    day: Annotated[date | None, Query(description="A Dispatch Day that the bids cover.")] = None,
    since: Words = None,
    until: Words = None,
    before: Annotated[
        int | None, Query(ge=0, lt=2**31, description="Only entries with a lower sequence number.")
    ] = None,
    limit: Annotated[int, Query(ge=1, le=500)] = 50,
) -> object:
    """Search the organisation's decisions, newest first."""
    first, last = (moment_of(time) if time else None for time in (since, until))
    with runtime_of(request).engine.connect() as connection:
        found = log.search(
            connection, caller.organisation, log.Search(resource, rule, by, status, day, first, last, before, limit)
        )
    return {
        "decisions": list(map(past_decisions.heading, found)),
        "next_before": found[-1]["sequence"] if len(found) == limit else None,
    }


@router.get("/export", response_class=StreamingResponse, responses={200: {"content": {_JSON_LINES: {"schema": {}}}}})
def export_decisions(request: Request, caller: Auditor) -> Response:
    """The whole chain, an entry to a line, in the form that `bidcheck log verify --file` takes."""
    headers = {"Content-Disposition": 'attachment; filename="decisions.ndjson"'}
    return StreamingResponse(
        exports.exported(runtime_of(request).engine, caller.organisation), headers=headers, media_type=_JSON_LINES
    )


@router.get("/verify")
def verify_decisions(request: Request, caller: Auditor) -> log.Verification:
    """Work out every hash of the organisation's chain again."""
    return log.verify(runtime_of(request).engine, caller.organisation)


@router.get("/{id}", response_model=schemas.Decision)
async def get_decision(request: Request, caller: Reader, id: str) -> Response:
    """Who asked, when, the facts used, the rule set and the report."""
    return await run(request, past_decisions.in_full, caller, id=id)


@router.post("/{id}/replay", response_model=schemas.Replay)
async def replay_decision(request: Request, caller: Reader, id: str) -> Response:
    """Judge the logged facts again under the rules of their time. Nothing is stored."""
    return await run(request, past_decisions.replay, caller, id=id)
