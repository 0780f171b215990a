"""Turning a request into a call, and a reply into a response."""

from datetime import date
from http import HTTPStatus
from typing import Annotated, Any

from fastapi import Depends, Header, Query, Request, Response
from fastapi.dependencies.models import Dependant
from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser

from bidcheck.errors import InputError, Problem, quoted, suggestion
from bidcheck.files.sources import Upload
from bidcheck.service.store.keys import Caller
from bidcheck.service.work.calls import LIMITS, MAX_BODY_BYTES, Call, Runtime
from bidcheck.service.work.problems import PROBLEM_JSON, RefusedError, Reply
from bidcheck.service.work.workers import Work

IdempotencyKey = Annotated[
    str | None,
    Header(max_length=200, description="A request repeated with the same key is stored once, and answered alike."),
]
FileName = Annotated[
    str, Query(min_length=1, max_length=200, description="What findings call a file sent as the body.")
]
At = Annotated[str | None, Query(max_length=60, description="When bids with no `submitted_at` are sent. Default: now.")]
Partial = Annotated[bool, Query(description="The files amend a day that is already bid; what they lack is unknown.")]
WholeDay = Annotated[
    date | None,
    Query(description="The files, with what is remembered, are all that the desk has for this Dispatch Day."),
]
Strict = Annotated[bool, Query(description="A pass with gaps has the `status` of a failure.")]
BODY_NAME = "request"


async def _table_options(
    columns: Annotated[
        str | None, Query(max_length=100, description="A saved column map. Default: any that fits.")
    ] = None,
    skip_sheet: Annotated[tuple[str, ...], Query(max_length=100, description="A sheet to leave out; repeatable.")] = (),
    round: Annotated[bool, Query(description="Round a sheet's numbers to the decimals that NYISO takes.")] = False,
) -> dict[str, Any]:
    """An option that is left alone is no part of what an Idempotency-Key stands for."""
    chosen = {"columns": columns, "skip_sheet": skip_sheet, "round": round}
    return {name: value for name, value in chosen.items() if value}


TableOptions = Annotated[dict[str, Any], Depends(_table_options)]

_FILE = {"type": "string", "format": "binary"}
_FILES = {"type": "array", "items": _FILE}
TAKES_FILES: dict[str, Any] = {
    "requestBody": {
        "required": True,
        "description": "Any file that the command line takes, as the body or as uploads. Parts named `context` are history.",
        "content": {
            "application/octet-stream": {"schema": _FILE},
            "multipart/form-data": {"schema": {"type": "object", "properties": {"files": _FILES, "context": _FILES}}},
        },
    }
}


class _InMemoryParser(MultiPartParser):
    spool_max_size = MAX_BODY_BYTES  # a temporary file would put an upload's password on disk


def response(reply: Reply) -> Response:
    is_problem = reply.status >= HTTPStatus.BAD_REQUEST
    headers = {"WWW-Authenticate": "Bearer"} if reply.status == HTTPStatus.UNAUTHORIZED else {}
    if reply.status in (HTTPStatus.SERVICE_UNAVAILABLE, HTTPStatus.TOO_MANY_REQUESTS):
        headers["Retry-After"] = "2"
    return Response(reply.body, reply.status, headers, PROBLEM_JSON if is_problem else "application/json")


def runtime_of(request: Request) -> Runtime:
    runtime: Runtime = request.app.state.workers.runtime
    return runtime


async def run(request: Request, work: Work, caller: Caller, key: str | None = None, **options: Any) -> Response:
    call = Call(caller, request.url.path, options=options, idempotency_key=key)
    return response(await request.app.state.workers.run(work, call))


async def call_with_files(request: Request, caller: Caller, name: str, key: str | None, **options: Any) -> Call:
    known = _query_parameters(request.scope["route"].dependant)
    if unknown := set(request.query_params).difference(known):  # a misspelt `at` would change the verdict
        raise InputError(Problem("", None, f"unknown parameter {quoted(min(unknown))}; there are {', '.join(known)}"))
    parts = [("files", Upload(name, await request.body()))] if not _is_multipart(request) else await _parts(request)
    files, context = (
        tuple(upload for part, upload in parts if (part == "context") is wanted) for wanted in (False, True)
    )
    return Call(caller, request.url.path, files, context, options, key)


async def run_on_files(
    request: Request, work: Work, caller: Caller, name: str, key: str | None, **options: Any
) -> Response:
    return response(
        await request.app.state.workers.run(work, await call_with_files(request, caller, name, key, **options))
    )


def _query_parameters(dependant: Dependant) -> list[str]:
    inherited = [name for each in dependant.dependencies for name in _query_parameters(each)]
    return [*inherited, *(parameter.alias for parameter in dependant.query_params)]


def _is_multipart(request: Request) -> bool:
    return request.headers.get("content-type", "").lower().startswith("multipart/form-data")


async def _parts(request: Request) -> list[tuple[str, Upload]]:
    bounds = {"max_files": LIMITS.files, "max_fields": LIMITS.files, "max_part_size": MAX_BODY_BYTES}
    try:
        form = await _InMemoryParser(request.headers, request.stream(), **bounds).parse()
    except (MultiPartException, ValueError, LookupError) as error:
        detail = f"The multipart body cannot be read, or has over {LIMITS.files} parts."
        raise RefusedError(HTTPStatus.UNPROCESSABLE_ENTITY, detail) from error
    parts = []
    for part, value in form.multi_items():
        if (
            part not in ("context", "content")
            and part.lower().startswith("co")
            and (hint := suggestion(part, ["context"]))
        ):
            raise InputError(Problem("", None, f"the part {quoted(part)} would be judged as new bids{hint}"))
        if isinstance(value, UploadFile):
            name, content = value.filename or part, await value.read()
        else:
            name, content = part, value.encode(errors="replace")
        parts.append((part, Upload("".join(filter(str.isprintable, name[:200])), content)))
    await form.close()
    return parts
