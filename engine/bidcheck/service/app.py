"""The application: routes, error handling and the page."""

import gc
import mimetypes
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from http import HTTPStatus
from importlib.metadata import version
from pathlib import Path
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from bidcheck.errors import InputError, Problem
from bidcheck.service.monitoring import events
from bidcheck.service.scheduling.schedule_runner import ScheduleRunner
from bidcheck.service.store.database import UNAVAILABLE
from bidcheck.service.web import schemas
from bidcheck.service.web.middleware import Middleware
from bidcheck.service.web.routes import checks, context, decisions, drafts, market, reference, uploads
from bidcheck.service.web.routes.common import response
from bidcheck.service.work.calls import Runtime, Settings
from bidcheck.service.work.problems import PROBLEM_JSON, RefusedError, Reply
from bidcheck.service.work.upkeep import Upkeep
from bidcheck.service.work.workers import Workers, end_with_parent, end_within

_LAST_S = 5  # after the last request, for the process to end
_OBJECTS_BETWEEN_COLLECTIONS = 20_000
_PAGE = Path(__file__).with_name("page")
_PROBLEMS: dict[int | str, dict[str, Any]] = {
    status: {"model": schemas.ProblemDetails, "description": HTTPStatus(status).phrase}
    for status in (400, 401, 403, 404, 409, 413, 422, 429, 503)
}


def create_app(settings: Settings) -> FastAPI:
    """The database must have been prepared; see `server.prepare`."""

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        if settings.is_own_process:
            events.to_standard_error()
            end_with_parent()
        runtime = Runtime.open(settings)
        app.state.settings, app.state.workers = settings, (workers := Workers(settings, runtime))
        app.state.runner = runner = ScheduleRunner(settings.database, runtime.engine)
        upkeep = Upkeep(settings, workers)
        if settings.is_own_process:  # the rules and libraries live to the end, and a check leaves little garbage
            gc.freeze()
            gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        yield
        if settings.is_own_process:
            end_within(_LAST_S)
        for part in (upkeep, runner, workers):
            part.close()
        runtime.engine.dispose()

    # The interactive documentation pages are off because they load scripts from outside.
    app = FastAPI(
        title="bidcheck",
        version=version("bidcheck"),
        summary="Checks NYISO bids against the tariff.",
        lifespan=lifespan,
        servers=[{"url": settings.root_path}] if settings.root_path else None,
        docs_url=None,
        redoc_url=None,
        generate_unique_id_function=lambda route: route.name,
    )
    for routes in (checks, uploads, drafts, context, decisions, market, reference):
        app.include_router(routes.router, responses=_PROBLEMS)
    for error_type in (
        RefusedError,
        InputError,
        RequestValidationError,
        HTTPException,
        ClientDisconnect,
        *UNAVAILABLE,
    ):
        app.add_exception_handler(error_type, _as_problem)
    app.add_middleware(Middleware)
    mimetypes.add_type("text/javascript", ".js")  # Windows may have it registered as plain text
    app.mount("/page", StaticFiles(directory=_PAGE), name="page")
    app.add_route("/", lambda _: FileResponse(_PAGE / "index.html"), include_in_schema=False)
    _declare_problem_json(app.openapi())
    return app


async def _as_problem(request: Request, error: Exception) -> Response:
    match error:
        case RefusedError():
            reply = error.reply
        case InputError():
            reply = Reply.unusable(error)
        case RequestValidationError():
            faults = (Problem("", None, fault["msg"], ".".join(map(str, fault["loc"]))) for fault in error.errors())
            reply = Reply.unusable(InputError(*faults))
        case HTTPException():
            answer = response(Reply.problem(error.status_code, error.detail))
            answer.headers.update(error.headers or {})
            return answer
        case ClientDisconnect():
            reply = Reply.problem(HTTPStatus.BAD_REQUEST, "The request was cut short.")
        case _:
            events.failure(getattr(request.scope.get("route"), "name", "other"), error)
            reply = Reply.problem(
                HTTPStatus.SERVICE_UNAVAILABLE, "The database is unavailable, so nothing is acknowledged."
            )
    return response(reply)


def _declare_problem_json(document: dict[str, Any]) -> None:
    """FastAPI files every reply under its route's own media type."""
    for operations in document["paths"].values():
        for operation in operations.values():
            for status in _PROBLEMS:
                declared = operation["responses"][str(status)]
                declared["content"] = {PROBLEM_JSON: {"schema": {"$ref": "#/components/schemas/ProblemDetails"}}}
