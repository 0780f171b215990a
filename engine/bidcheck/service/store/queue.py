"""The queue of scheduling jobs. A worker holds one on a lease, so that a dead worker's job is taken up again."""

from datetime import UTC, datetime, timedelta
from typing import Any, NamedTuple

import sqlalchemy as sa

from bidcheck.service.store.database import timestamp
from bidcheck.service.store.schema import jobs

QUEUED, RUNNING, DONE, FAILED = "queued", "running", "done", "failed"
LEASE_S = 10
MOST_ATTEMPTS = 3
_HEADING = [
    jobs.c[name] for name in ("id", "caller", "run", "ruleset", "submitted_at", "state", "finished_at", "outcome")
]


class Lease(NamedTuple):
    id: str
    attempts: int  # tells this holder from any later one


def headings(connection: sa.Connection, organisation: str, limit: int) -> list[dict[str, Any]]:
    newest = sa.select(*_HEADING).filter_by(organisation=organisation).order_by(jobs.c.submitted_at.desc())
    return list(map(dict, connection.execute(newest.limit(limit)).mappings()))


def find(connection: sa.Connection, organisation: str, job_id: str, result: str) -> dict[str, Any] | None:
    """A job's heading with one of its results."""
    query = sa.select(*_HEADING, jobs.c[result]).filter_by(organisation=organisation, id=job_id)
    return next(map(dict, connection.execute(query).mappings()), None)


def unfinished(connection: sa.Connection, organisation: str) -> int:
    own = sa.select(sa.func.count()).where(jobs.c.organisation == organisation, jobs.c.state.in_((QUEUED, RUNNING)))
    return connection.execute(own).scalar_one()


def add(connection: sa.Connection, row: dict[str, Any]) -> None:
    connection.execute(jobs.insert(), row)


def remove(connection: sa.Connection, organisation: str, job_id: str) -> int:
    return connection.execute(jobs.delete().filter_by(organisation=organisation, id=job_id)).rowcount


def claim(engine: sa.Engine) -> Lease | None:
    """The oldest job that nobody holds."""
    is_free = (jobs.c.state == QUEUED) | ((jobs.c.state == RUNNING) & (jobs.c.leased_until < timestamp()))
    with engine.connect() as connection:
        free = connection.execute(
            sa.select(jobs.c.id, jobs.c.attempts).where(is_free).order_by(jobs.c.submitted_at)
        ).first()
    if free is None:
        return None
    taking = jobs.update().where(is_free).filter_by(id=free.id, attempts=free.attempts)
    with engine.begin() as connection:
        is_won = connection.execute(
            taking.values(state=RUNNING, attempts=free.attempts + 1, leased_until=_lease_end())
        ).rowcount
    return Lease(free.id, free.attempts + 1) if is_won else None


def renew(engine: sa.Engine, lease: Lease) -> bool:
    """False once the job is finished, removed, or in other hands."""
    return _change(engine, lease, leased_until=_lease_end())


def give_back(engine: sa.Engine, lease: Lease) -> None:
    """An orderly stop is not the job's fault, so the attempt does not count."""
    _change(engine, lease, state=QUEUED, attempts=lease.attempts - 1)


def finish(engine: sa.Engine, lease: Lease, state: str, outcome: str, **results: str) -> None:
    _change(engine, lease, state=state, outcome=outcome.replace("\0", ""), finished_at=timestamp(), **results)


def _change(engine: sa.Engine, lease: Lease, **values: object) -> bool:
    with engine.begin() as connection:
        return bool(
            connection.execute(jobs.update().filter_by(**lease._asdict(), state=RUNNING).values(values)).rowcount
        )


def _lease_end() -> str:
    return timestamp(datetime.now(UTC) + timedelta(seconds=LEASE_S))
