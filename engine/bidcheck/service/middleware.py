"""Around every request: the size limit, protective headers and metrics."""

import time
from http import HTTPStatus

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from bidcheck.limits import MEGABYTE
from bidcheck.service import metrics
from bidcheck.service.calls import MAX_BODY_BYTES
from bidcheck.service.problems import RefusedError, Reply
from bidcheck.service.routes.common import response

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_TOO_LARGE = (
    HTTPStatus.REQUEST_ENTITY_TOO_LARGE,
    f"The body is over the limit of {MAX_BODY_BYTES // MEGABYTE} MB; zip it.",
)


class Middleware:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        started_s, received_bytes = time.perf_counter(), 0

        async def bounded_receive() -> Message:
            nonlocal received_bytes
            message = await receive()
            received_bytes += len(message.get("body", b""))
            if received_bytes > MAX_BODY_BYTES:
                raise RefusedError(*_TOO_LARGE)
            return message

        async def protected_send(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
                route = scope.get("route")
                metrics.observe(getattr(route, "name", "other"), message["status"], time.perf_counter() - started_s)
            await send(message)

        refusal = _refusal(scope)
        await (response(refusal) if refusal else self._app)(scope, bounded_receive, protected_send)


def _refusal(scope: Scope) -> Reply | None:
    declared = Headers(scope=scope).get("content-length", "0")
    if declared.isdecimal() and int(declared) > MAX_BODY_BYTES:
        return Reply.problem(*_TOO_LARGE)
    if "\0" in scope["path"] or b"%00" in scope["query_string"]:  # PostgreSQL cannot hold it
        return Reply.problem(HTTPStatus.UNPROCESSABLE_ENTITY, "The address holds a zero byte.")
    return None
