"""Schedules, which run in the background, and settlement."""

import json
from datetime import date
from http import HTTPStatus
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import HTMLResponse

from bidcheck.facts.market import RUN_MODES
from bidcheck.facts.notation import DAY_AFTER_LAST, FIRST_DAY
from bidcheck.service.scheduling import schedules
from bidcheck.service.store import queue
from bidcheck.service.web import schemas
from bidcheck.service.web.access import Reader, Trader
from bidcheck.service.web.routes.common import (
    BODY_NAME,
    TAKES_FILES,
    FileName,
    IdempotencyKey,
    TableOptions,
    call_with_files,
    response,
    run_on_files,
    runtime_of,
)
from bidcheck.service.work.problems import Reply, not_found

router = APIRouter(prefix="/v1", tags=["schedules"])
After = Annotated[
    tuple[str, ...],
    Query(max_length=50, description="Ids of finished schedules, whose inputs and results come before the files."),
]
Everyone = Annotated[
    bool, Query(description="Use all that is remembered for these days, not only of the parties that the input names.")
]


@router.post("/schedules", response_model=schemas.Job, status_code=HTTPStatus.ACCEPTED, openapi_extra=TAKES_FILES)
async def start_schedule(
    request: Request,
    caller: Trader,
    tables: TableOptions,
    run: Annotated[str, Query(pattern=f"^({'|'.join(RUN_MODES)})$")] = RUN_MODES[0],
    day: Annotated[date | None, Query(ge=FIRST_DAY, lt=DAY_AFTER_LAST)] = None,
    at: Annotated[str | None, Query(max_length=60, description="When a real-time run begins.")] = None,
    area: Annotated[str | None, Query(max_length=60, description="Of a maximum generation pickup.")] = None,
    gap: Annotated[float, Query(ge=0, le=1)] = 0.001,
    time_limit_s: Annotated[float, Query(ge=0, le=3600)] = 600,
    verify: Annotated[bool, Query(description="Check the schedule in the input; make none.")] = False,
    after: After = (),
    everyone: Everyone = False,
    name: FileName = BODY_NAME,
    idempotency_key: IdempotencyKey = None,
) -> Response:
    """Queue a run. It is stored before the reply, and is taken up again if the server stops."""
    options = {
        "run": run,
        "day": day,
        "at": at,
        "area": area,
        "gap": gap,
        "time_limit_s": time_limit_s,
        "verify": verify,
    }
    return await run_on_files(
        request, schedules.enqueue, caller, name, idempotency_key, **options, **tables, after=after, everyone=everyone
    )


@router.get("/schedules", response_model=schemas.Jobs)
def list_schedules(request: Request, caller: Reader, limit: Annotated[int, Query(ge=1, le=500)] = 50) -> object:
    """The organisation's runs, newest first."""
    with runtime_of(request).engine.connect() as connection:
        return {"schedules": queue.headings(connection, caller.organisation, limit)}


@router.get("/schedules/{id}", response_model=schemas.JobInFull)
def get_schedule(request: Request, caller: Reader, id: str) -> Response:
    """A run's state, and its schedule once it is done."""
    job = schedules.job_with(runtime_of(request), caller.organisation, id, "schedule")
    return response(Reply.of(job | {"schedule": json.loads(job["schedule"] or "null")}))


@router.get("/schedules/{id}/page", response_class=HTMLResponse)
def get_schedule_page(request: Request, caller: Reader, id: str) -> str:
    """A finished schedule as one page with plots, to be saved."""
    return schedules.result_of(runtime_of(request), caller.organisation, id, "page")


@router.delete("/schedules/{id}")
def remove_schedule(request: Request, caller: Trader, id: str) -> schemas.Forgotten:
    """Stop a run if it is under way, and remove it."""
    with runtime_of(request).engine.begin() as connection:
        if not (removed := queue.remove(connection, caller.organisation, id)):
            raise not_found("schedule")
    return schemas.Forgotten(forgotten=removed)


@router.post("/settlements", response_model=schemas.Statement, openapi_extra=TAKES_FILES)
async def settle(
    request: Request,
    caller: Reader,
    tables: TableOptions,
    after: After = (),
    everyone: Everyone = False,
    name: FileName = BODY_NAME,
) -> Response:
    """The statement for some schedules and prices. Nothing is stored."""
    call = await call_with_files(request, caller, name, None, **tables, after=after, everyone=everyone)
    return response(await request.app.state.workers.run(schedules.settle, call, is_large=True))
