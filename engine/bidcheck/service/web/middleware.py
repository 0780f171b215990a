"""Around every request: the size limit, protective headers, metrics and the request log."""

import secrets
import time
from http import HTTPStatus

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from bidcheck.limits import MEGABYTE
from bidcheck.service.monitoring import events, metrics
from bidcheck.service.web.routes.common import response
from bidcheck.service.work.calls import MAX_BODY_BYTES
from bidcheck.service.work.problems import RefusedError, Reply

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
        started_s, received_bytes, request_id = time.perf_counter(), 0, secrets.token_hex(6)
        status: int | None = None

        async def bounded_receive() -> Message:
            nonlocal received_bytes
            message = await receive()
            received_bytes += len(message.get("body", b""))
            if received_bytes > MAX_BODY_BYTES:
                raise RefusedError(*_TOO_LARGE)
            return message

        async def protected_send(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS | {"X-Request-Id": request_id})
                _record(scope, request_id, status := message["status"], time.perf_counter() - started_s)
            await send(message)

        refusal = _refusal(scope)
        try:
            await (response(refusal) if refusal else self._app)(scope, bounded_receive, protected_send)
        except Exception as error:
            events.failure(request_id, error)
            if status is None:
                failed = Reply.problem(
                    HTTPStatus.INTERNAL_SERVER_ERROR, "bidcheck failed; the server's log has the cause."
                )
                await response(failed)(scope, receive, protected_send)


def _record(scope: Scope, request_id: str, status: int, elapsed_s: float) -> None:
    """By the route's name, since an address may hold a resource's."""
    route, caller = getattr(scope.get("route"), "name", "other"), scope.get("state", {}).get("caller")
    metrics.observe(route, status, elapsed_s)
    who = {"organisation": caller.organisation, "caller": caller.name} if caller else {}
    events.event(
        "request",
        id=request_id,
        method=scope["method"],
        route=route,
        status=int(status),
        ms=round(elapsed_s * 1000),
        **who,
    )


def _refusal(scope: Scope) -> Reply | None:
    declared = Headers(scope=scope).get("content-length", "0")
    if declared.isdecimal() and int(declared) > MAX_BODY_BYTES:
        return Reply.problem(*_TOO_LARGE)
    if "\0" in scope["path"] or b"%00" in scope["query_string"]:  # PostgreSQL cannot hold it
        return Reply.problem(HTTPStatus.UNPROCESSABLE_ENTITY, "The address holds a zero byte.")
    return None
