"""What is the same for every organisation: the rules, deadlines, examples, health and metrics."""

from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from http import HTTPStatus

from fastapi import APIRouter, Depends, Request, Response
from fastapi.responses import PlainTextResponse

from bidcheck import bundled
from bidcheck.catalogue.entries import RuleDescription, rule_entries
from bidcheck.catalogue.provisions import with_statements
from bidcheck.checking import moment_of
from bidcheck.language import RuleSet
from bidcheck.scenarios.features import scenarios_by_rule
from bidcheck.service.judging.deadlines import next_deadlines
from bidcheck.service.monitoring import metrics
from bidcheck.service.store.database import probe
from bidcheck.service.web import schemas
from bidcheck.service.web.access import Anyone, may_see_metrics
from bidcheck.service.web.routes.common import At, runtime_of
from bidcheck.service.work.problems import RefusedError, not_found

router = APIRouter(tags=["reference"])
_entries = lru_cache(maxsize=2)(rule_entries)
_NEW_YORK = ("system.yaml", "day-ahead-bids.yaml", "load-bids.csv", "load-forecast.csv")
_EXAMPLES = {
    "Day-Ahead upload": ("2027-07-19 04:40", None, ["desk/day-ahead-upload.txt", "desk/resources.yaml"]),
    "Real-Time bids": (None, None, ["desk/real-time.yaml", "desk/resources.yaml"]),
    "Transactions": (None, None, ["desk/transactions.csv"]),
    "Try a small New York": (None, "day-ahead", [f"new-york/{name}" for name in _NEW_YORK]),
}


@dataclass
class Catalogue:
    digest: str
    rules: list[RuleDescription]


@dataclass
class Scenario:
    name: str
    file: str
    line: int
    text: str
    is_boundary: bool


@dataclass
class RuleInFull:
    versions: list[RuleDescription]
    scenarios: list[Scenario]


@dataclass
class Example:
    title: str
    at: str | None
    run: str | None  # null for an example of a check
    files: dict[str, str]


@router.get("/v1/rules")
def list_rules(request: Request, _caller: Anyone) -> Catalogue:
    """The rule catalogue."""
    return Catalogue(runtime_of(request).rules.digest, _entries(runtime_of(request).rules, moment_of(None).date()))


@router.get("/v1/rules/{id}")
def get_rule(request: Request, _caller: Anyone, id: str) -> RuleInFull:
    """A rule's dated versions, and the scenarios that specify it."""
    stated = _stated(runtime_of(request).rules, moment_of(None).date())
    if not (versions := [entry for entry in stated if entry.id == id]):
        raise not_found("rule")
    scenarios = scenarios_by_rule().get(id, [])
    return RuleInFull(
        versions, [Scenario(each.name, each.file, each.line, each.text, each.is_boundary) for each in scenarios]
    )


@lru_cache(maxsize=2)
def _stated(rules: RuleSet, today: date) -> list[RuleDescription]:
    return with_statements(rules, _entries(rules, today), ())


@router.get("/v1/deadlines", response_model=schemas.Deadlines)
def list_deadlines(request: Request, _caller: Anyone, at: At = None) -> object:
    """The next close of each market, soonest first."""
    now = moment_of(at)
    return {"now": now, "deadlines": next_deadlines(runtime_of(request).rules, now)}


@router.get("/v1/examples")
def list_examples(_caller: Anyone) -> list[Example]:
    """Files to try."""
    return [
        Example(
            title,
            at,
            run,
            {path.rpartition("/")[2]: (bundled.EXAMPLES / path).read_text(encoding="utf-8") for path in paths},
        )
        for title, (at, run, paths) in _EXAMPLES.items()
    ]


@router.get("/v1/me")
def get_identity(caller: Anyone) -> schemas.Identity:
    """Whose key this is."""
    return schemas.Identity(organisation=caller.organisation, name=caller.name, roles=sorted(caller.roles))


@router.get("/healthz")
def get_health(request: Request) -> schemas.Health:
    """503 while the database cannot be reached or takes no writes, or schedules are not being run. Needs no key."""
    probe(runtime_of(request).engine)
    if not request.app.state.runner.is_alive:
        raise RefusedError(HTTPStatus.SERVICE_UNAVAILABLE, "Schedules are not being run; restart the service.")
    return schemas.Health(status="ok", ruleset=runtime_of(request).rules.digest)


@router.get("/metrics", response_class=PlainTextResponse, dependencies=[Depends(may_see_metrics)])
def get_metrics() -> Response:
    """Prometheus metrics. They name routes and statuses, never organisations or resources."""
    return PlainTextResponse(metrics.exposition(), media_type=metrics.MEDIA_TYPE)
