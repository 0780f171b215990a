"""Checking bids, and recording those that were really sent."""

from typing import Annotated, Any

from fastapi import APIRouter, Depends, Query, Request, Response

from bidcheck.service.judging import decisions, past_decisions
from bidcheck.service.web import schemas
from bidcheck.service.web.access import Reader, Trader
from bidcheck.service.web.routes.common import (
    BODY_NAME,
    TAKES_FILES,
    At,
    FileName,
    IdempotencyKey,
    Partial,
    Strict,
    TableOptions,
    WholeDay,
    run,
    run_on_files,
)

router = APIRouter(prefix="/v1", tags=["checks"])


async def _options(
    tables: TableOptions,
    at: At = None,
    partial: Partial = False,
    whole_day: WholeDay = None,
    strict: Strict = False,
) -> dict[str, Any]:
    """An option that is left alone is no part of what an Idempotency-Key stands for."""
    chosen = {"partial": partial, "whole_day": whole_day, "strict": strict}
    return {"at": at} | tables | {name: value for name, value in chosen.items() if value}


Options = Annotated[dict[str, Any], Depends(_options)]


@router.post("/checks", response_model=schemas.CheckReport, openapi_extra=TAKES_FILES)
async def check_bids(
    request: Request,
    caller: Trader,
    options: Options,
    name: FileName = BODY_NAME,
    idempotency_key: IdempotencyKey = None,
) -> Response:
    """Judge bids against the rules and the remembered context. The decision is logged, and changes no later verdict."""
    return await run_on_files(request, decisions.check, caller, name, idempotency_key, **options)


@router.post("/exports", response_model=schemas.Export, openapi_extra=TAKES_FILES)
async def export_bids(
    request: Request,
    caller: Trader,
    options: Options,
    process_unidentified_bids: Annotated[
        bool, Query(description="Let NYISO go on with deletions or confirmations of bids that it lacks.")
    ] = False,
    name: FileName = BODY_NAME,
    idempotency_key: IdempotencyKey = None,
) -> Response:
    """Check bids, and give the uploads for NYISO, with their credentials empty. A rejected bid gives none."""
    options |= {"process_unidentified_bids": True} if process_unidentified_bids else {}
    return await run_on_files(request, decisions.export, caller, name, idempotency_key, **options)


@router.post("/submissions", response_model=schemas.CheckReport, openapi_extra=TAKES_FILES)
async def record_submission(
    request: Request,
    caller: Trader,
    options: Options,
    as_exported: Annotated[bool, Query(description="What was sent is the export of these files.")] = False,
    name: FileName = BODY_NAME,
    idempotency_key: IdempotencyKey = None,
) -> Response:
    """Judge bids that were really sent to NYISO, and remember those that are not rejected."""
    options |= {"as_exported": True} if as_exported else {}
    return await run_on_files(request, decisions.submit, caller, name, idempotency_key, **options)


@router.get("/checks/{id}", response_model=schemas.CheckReport)
async def get_report(request: Request, caller: Reader, id: str) -> Response:
    """The report of a check or submission, as it was first given."""
    return await run(request, past_decisions.report_again, caller, id=id)


@router.get("/checks/{id}/bids", response_model=schemas.Bids)
async def get_bids(request: Request, caller: Reader, id: str) -> Response:
    """The bids that were judged, hour by hour, and the earlier ones that they were compared with."""
    return await run(request, past_decisions.bids, caller, id=id)
