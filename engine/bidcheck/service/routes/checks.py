"""Checking bids, and recording those that were really sent."""

from fastapi import APIRouter, Request, Response

from bidcheck.service import deciding, schemas
from bidcheck.service.access import Reader, Trader
from bidcheck.service.routes.common import (
    BODY_NAME,
    TAKES_FILES,
    At,
    FileName,
    IdempotencyKey,
    Partial,
    Strict,
    WholeDay,
    run,
    run_on_files,
)

router = APIRouter(prefix="/v1", tags=["checks"])


def _chosen(**options: object) -> dict[str, object]:
    """An option that is left alone is no part of what an Idempotency-Key stands for."""
    return {name: value for name, value in options.items() if value}


@router.post("/checks", response_model=schemas.CheckReport, openapi_extra=TAKES_FILES)
async def check_bids(
    request: Request,
    caller: Trader,
    at: At = None,
    name: FileName = BODY_NAME,
    partial: Partial = False,
    whole_day: WholeDay = None,
    strict: Strict = False,
    idempotency_key: IdempotencyKey = None,
) -> Response:
    """Judge bids against the rules and the remembered context. The decision is logged, and changes no later verdict."""
    options = _chosen(partial=partial, whole_day=whole_day, strict=strict)
    return await run_on_files(request, deciding.check, caller, name, idempotency_key, at=at, **options)


@router.post("/submissions", response_model=schemas.CheckReport, openapi_extra=TAKES_FILES)
async def record_submission(
    request: Request,
    caller: Trader,
    at: At = None,
    name: FileName = BODY_NAME,
    partial: Partial = False,
    whole_day: WholeDay = None,
    strict: Strict = False,
    idempotency_key: IdempotencyKey = None,
) -> Response:
    """Judge bids that were really sent to NYISO, and remember those that are not rejected."""
    options = _chosen(partial=partial, whole_day=whole_day, strict=strict)
    return await run_on_files(request, deciding.submit, caller, name, idempotency_key, at=at, **options)


@router.get("/checks/{id}", response_model=schemas.CheckReport)
async def get_report(request: Request, caller: Reader, id: str) -> Response:
    """The report of a check or submission, as it was first given."""
    return await run(request, deciding.report_again, caller, id=id)


@router.get("/checks/{id}/bids", response_model=schemas.Bids)
async def get_bids(request: Request, caller: Reader, id: str) -> Response:
    """The bids that were judged, hour by hour, and the earlier ones that they were compared with."""
    return await run(request, deciding.bids, caller, id=id)
