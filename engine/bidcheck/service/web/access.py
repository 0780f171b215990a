"""Who is calling, and whether they may."""

import ipaddress
import secrets
from collections.abc import Callable
from http import HTTPStatus
from typing import Annotated
from urllib.parse import urlsplit

from fastapi import Depends, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from bidcheck.service.store import keys
from bidcheck.service.store.keys import Caller, Role
from bidcheck.service.work.problems import RefusedError, not_found

_EXAMPLE_DESK = "x-example-desk"
_BEARER = HTTPBearer(
    auto_error=False, description="A key from `bidcheck keys create`. None is needed until one is made."
)


def is_loopback(host: str | None) -> bool:
    try:
        return host == "localhost" or ipaddress.ip_address(host or "").is_loopback
    except ValueError:
        return False


Bearer = Annotated[HTTPAuthorizationCredentials | None, Depends(_BEARER)]


def _caller(request: Request, bearer: Bearer) -> Caller:
    request.state.caller = caller = _identified(request, bearer)
    return keys.at_example_desk(caller) if _EXAMPLE_DESK in request.headers else caller


def may_see_metrics(request: Request, bearer: Bearer) -> None:
    """They add up every organisation's requests, so an operator can keep them from the organisations' keys."""
    settings = request.app.state.settings
    if not settings.has_metrics:
        raise not_found("route")
    if settings.metrics_token is None:
        _caller(request, bearer)
    elif not (bearer and secrets.compare_digest(bearer.credentials.encode(), settings.metrics_token.encode())):
        raise RefusedError(HTTPStatus.UNAUTHORIZED, "The metrics need the operator's token.")


def _identified(request: Request, bearer: HTTPAuthorizationCredentials | None) -> Caller:
    with request.app.state.workers.runtime.engine.connect() as connection:
        if bearer and (caller := keys.caller_of(connection, bearer.credentials)):
            return caller
        if bearer or keys.any_made(connection):
            raise RefusedError(HTTPStatus.UNAUTHORIZED, "Send a valid key as `Authorization: Bearer KEY`.")
    if not _is_own_machine_and_page(request):
        raise RefusedError(
            HTTPStatus.FORBIDDEN, "Without keys, the service answers only this machine and its own page."
        )
    return keys.LOCAL


def _is_own_machine_and_page(request: Request) -> bool:
    """The Host check stops DNS rebinding. The rest stop a proxy's callers, and a page of another site or local port."""
    host = request.headers.get("host", "")
    try:
        host_name = urlsplit(f"//{host}").hostname
    except ValueError:
        return False
    return (
        is_loopback(request.client.host if request.client else None)
        and is_loopback(host_name)
        and not (
            request.app.state.settings.root_path
            or "x-forwarded-for" in request.headers
            or "forwarded" in request.headers
        )
        and request.headers.get("origin", f"http://{host}") == f"http://{host}"
        and request.headers.get("sec-fetch-site", "none") in ("none", "same-origin")
    )


def _with_role(*roles: Role) -> Callable[[Caller], object]:
    async def allowed(caller: Annotated[Caller, Depends(_caller)]) -> Caller:
        if caller.roles.isdisjoint(roles):
            raise RefusedError(HTTPStatus.FORBIDDEN, f"This needs the role of {' or '.join(roles)}.")
        return caller

    return allowed


Anyone = Annotated[Caller, Depends(_caller)]
Trader = Annotated[Caller, Depends(_with_role(Role.TRADER))]
Auditor = Annotated[Caller, Depends(_with_role(Role.AUDITOR))]
Registrar = Annotated[Caller, Depends(_with_role(Role.REGISTRAR))]
Reader = Annotated[Caller, Depends(_with_role(Role.TRADER, Role.AUDITOR))]  # may see bids
Writer = Annotated[Caller, Depends(_with_role(Role.TRADER, Role.REGISTRAR))]
