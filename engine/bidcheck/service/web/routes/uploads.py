"""From a desk's own sheet to the upload, and NYISO's answer to it."""

from datetime import date
from http import HTTPStatus
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from bidcheck.errors import InputError, Problem
from bidcheck.files.credentials import without_credentials
from bidcheck.files.sources import Upload
from bidcheck.files.text import decode
from bidcheck.readers.sheets.drafting import draft_columns
from bidcheck.reports.reading import Account
from bidcheck.service.judging import days
from bidcheck.service.store import column_maps
from bidcheck.service.web import schemas
from bidcheck.service.web.access import Anyone, Reader, Trader
from bidcheck.service.web.routes.common import (
    BODY_NAME,
    TAKES_FILES,
    FileName,
    IdempotencyKey,
    TableOptions,
    run,
    run_on_files,
    runtime_of,
)
from bidcheck.service.work.calls import Call, Runtime
from bidcheck.service.work.problems import RefusedError, Reply, not_found
from bidcheck.uploading.reconciling import Reconciliation

router = APIRouter(prefix="/v1", tags=["uploads"])
MapName = Annotated[str, Query(min_length=1, max_length=100, description="The map's name.")]
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


@router.get("/days", response_model=schemas.Day)
async def get_day(request: Request, caller: Reader, day: date) -> Response:
    """Each registered unit's standing bids and awards on a Dispatch Day, and the obligations that are not yet met."""
    return await run(request, days.day, caller, day=day)


@router.post("/checks/{id}/response", response_model=Reconciliation, openapi_extra=TAKES_FILES)
async def take_response(
    request: Request, caller: Trader, id: str, name: FileName = BODY_NAME, idempotency_key: IdempotencyKey = None
) -> Response:
    """Compare NYISO's response with a verdict, and remember it. The bids that NYISO refused no longer stand."""
    return await run_on_files(request, days.take_response, caller, name, idempotency_key, id=id)


@router.post("/readings", response_model=schemas.Account, openapi_extra=TAKES_FILES)
async def read_files(request: Request, caller: Trader, tables: TableOptions, name: FileName = BODY_NAME) -> Response:
    """How each file and sheet is read, and what is left out. Nothing is judged or stored."""
    return await run_on_files(request, _read, caller, name, None, **tables)


@router.get("/template", response_class=Response, responses={200: {"content": {_XLSX: {}}}})
def get_template(_caller: Anyone) -> Response:
    """A blank workbook for bids and registrations."""
    from bidcheck.starter.workbook import blank_workbook

    return Response(blank_workbook(), media_type=_XLSX)


@router.get("/columns")
def list_column_maps(request: Request, caller: Reader) -> schemas.ColumnMaps:
    """The saved column maps, newest first. One applies by itself to a sheet that has all the headers that it lists."""
    with runtime_of(request).engine.connect() as connection:
        return schemas.ColumnMaps.model_validate({"maps": column_maps.listing(connection, caller.organisation)})


@router.post("/columns", response_model=schemas.ColumnMapText, openapi_extra=TAKES_FILES)
async def draft_column_map(request: Request, caller: Trader, name: FileName = BODY_NAME) -> Response:
    """Draft a column map from a sheet. Nothing is stored."""
    return await run_on_files(request, _draft, caller, name, None)


@router.put("/columns", response_model=schemas.ColumnMapText, openapi_extra=TAKES_FILES)
async def save_column_map(request: Request, caller: Trader, map: MapName) -> Response:
    """Save a column map, in place of any of the same name."""
    return await run_on_files(request, _save, caller, map, None, map=map)


@router.delete("/columns")
def forget_column_map(request: Request, caller: Trader, map: MapName) -> schemas.Forgotten:
    """Forget a column map."""
    with runtime_of(request).engine.begin() as connection:
        if not column_maps.forget(connection, caller.organisation, map):
            raise not_found("column map")
    return schemas.Forgotten(forgotten=1)


def _only_file(call: Call) -> Upload:
    if len(call.files) != 1:
        raise InputError(Problem("", None, "send one file"))
    return call.files[0]


def _read(runtime: Runtime, call: Call) -> Reply:
    return Reply.of(Account.of(call.read(runtime, "check")).to_dict())


def _draft(_runtime: Runtime, call: Call) -> Reply:
    return Reply.of({"text": draft_columns(_only_file(call), limits=call.limits)})


def _save(runtime: Runtime, call: Call) -> Reply:
    name, upload = call.options["map"], _only_file(call)
    if len(upload.content) > column_maps.MOST_BYTES or not name.isprintable():
        raise InputError(
            Problem("", None, f"a column map has a printable name, and at most {column_maps.MOST_BYTES:,} bytes")
        )
    column_maps.parsed(name, text := without_credentials(decode(name, upload.content)), False)
    with runtime.engine.begin() as connection:
        column_maps.save(connection, call.caller, name, text)
        if len(column_maps.listing(connection, call.caller.organisation)) > column_maps.MOST_MAPS:
            raise RefusedError(HTTPStatus.CONFLICT, f"There are {column_maps.MOST_MAPS} column maps; forget one first.")
    return Reply.of({"text": text})
