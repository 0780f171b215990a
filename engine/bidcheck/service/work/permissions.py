"""Which kinds of fact each route takes, and from whom. Every file that a request brings passes through here."""

from collections.abc import Collection
from http import HTTPStatus

from bidcheck.facts.kinds import KINDS
from bidcheck.facts.requests import BID_KINDS
from bidcheck.service.store.keys import Caller, Role
from bidcheck.service.work.problems import RefusedError

REGISTRATIONS = ("resource", "curve_row")
_REGISTRARS = {*REGISTRATIONS, "application"}
# Any other action takes every kind. Its route is open only to those who may see bids, and it stores no registration.
_ONLY = {
    "application": _REGISTRARS,
    "response": {*BID_KINDS, "refusal", "alias", "commitment", "confirmation", "deletion", "day_ahead_schedule"},
}


def role_for(kind: str) -> Role:
    """Who may store or forget a kind of fact."""
    return Role.REGISTRAR if kind in _REGISTRARS else Role.TRADER


def refuse_forbidden_facts(action: str, caller: Caller, kinds: Collection[str]) -> None:
    if action in _ONLY and (others := sorted(set(kinds) - _ONLY[action])):
        what = (KINDS[others[0]].key or "MIS uploads").replace("_", " ")
        raise RefusedError(HTTPStatus.FORBIDDEN, f"This route takes no {what}.")
    if action == "context" and (lacking := set(map(role_for, kinds)) - caller.roles):
        raise RefusedError(HTTPStatus.FORBIDDEN, f"Some of these facts may be stored only by a {lacking.pop()}.")
