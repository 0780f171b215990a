"""What the service remembers: registrations, applications, schedules, derates, forecasts and earlier bids."""

from datetime import date
from http import HTTPStatus
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from bidcheck.facts.kinds import KINDS_BY_KEY
from bidcheck.service.judging import applications, stored_facts
from bidcheck.service.web import schemas
from bidcheck.service.web.access import Anyone, Registrar, Writer
from bidcheck.service.web.routes.common import (
    BODY_NAME,
    TAKES_FILES,
    FileName,
    IdempotencyKey,
    TableOptions,
    run,
    run_on_files,
)

router = APIRouter(prefix="/v1", tags=["context"])


@router.post("/context", status_code=HTTPStatus.CREATED, response_model=schemas.Stored, openapi_extra=TAKES_FILES)
async def store_context(
    request: Request,
    caller: Writer,
    tables: TableOptions,
    name: FileName = BODY_NAME,
    idempotency_key: IdempotencyKey = None,
) -> Response:
    """Remember facts, without judging them. A registrar stores registrations; a trader stores the rest."""
    return await run_on_files(request, stored_facts.remember, caller, name, idempotency_key, **tables)


@router.delete("/context", response_model=schemas.Forgotten)
async def forget_context(
    request: Request,
    caller: Writer,
    resource: Annotated[str, Query(max_length=2_000)],
    kind: Annotated[str, Query(json_schema_extra={"enum": list(KINDS_BY_KEY)})],
    day: Annotated[date | None, Query(description="Required for facts that have hours.")] = None,
) -> Response:
    """Forget one kind of fact about a resource. Logged decisions keep the facts that they used."""
    return await run(request, stored_facts.forget, caller, resource=resource, kind=kind, day=day and str(day))


@router.get("/resources", response_model=schemas.Registrations)
async def list_resources(request: Request, caller: Anyone) -> Response:
    """Each registered resource, with the dated versions of its registration."""
    return await run(request, stored_facts.resources, caller)


@router.get("/resources/{name:path}", response_model=schemas.Registration)
async def get_resource(request: Request, caller: Anyone, name: str) -> Response:
    """One resource, by name or PTID."""
    return await run(request, stored_facts.resources, caller, name=name)


@router.post(
    "/applications",
    status_code=HTTPStatus.CREATED,
    response_model=schemas.SubmittedApplications,
    openapi_extra=TAKES_FILES,
)
async def submit_applications(
    request: Request,
    caller: Writer,
    tables: TableOptions,
    name: FileName = BODY_NAME,
    idempotency_key: IdempotencyKey = None,
) -> Response:
    """Submit applications for CLR, ELR or ambient status, with any spreadsheet of curves."""
    return await run_on_files(request, applications.apply, caller, name, idempotency_key, **tables)


@router.get("/applications", response_model=schemas.Applications)
async def list_applications(request: Request, caller: Anyone) -> Response:
    """The organisation's applications, newest first."""
    return await run(request, applications.list_applications, caller)


@router.post("/applications/{id}/decision", response_model=schemas.Application)
async def decide_application(
    request: Request, caller: Registrar, id: str, ruling: schemas.Ruling, idempotency_key: IdempotencyKey = None
) -> Response:
    """Approve or refuse an application. An approval changes the registration from its effective day."""
    said = ruling.model_dump(exclude=None if ruling.supersede else {"supersede"})
    return await run(request, applications.rule_on_application, caller, idempotency_key, id=id, **said)
