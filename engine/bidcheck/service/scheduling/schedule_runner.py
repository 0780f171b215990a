"""Takes scheduling jobs from the queue, one at a time, and solves each in a process of its own."""

import json
import threading
from datetime import date
from multiprocessing import get_context

import sqlalchemy as sa

from bidcheck.errors import BidcheckError
from bidcheck.facts.records import tables_from_json
from bidcheck.service.monitoring import events
from bidcheck.service.store import log, queue
from bidcheck.service.store.database import open_database
from bidcheck.service.store.schema import jobs
from bidcheck.service.work.workers import end_with_parent

_POLL_S = 1
_STOP_S = 3


class ScheduleRunner:
    def __init__(self, database: str, engine: sa.Engine) -> None:
        self._database, self._engine = database, engine
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._take_jobs, daemon=True)
        self._thread.start()

    @property
    def is_alive(self) -> bool:
        return self._thread.is_alive()

    def close(self) -> None:
        self._stopping.set()
        self._thread.join(_STOP_S)

    def _take_jobs(self) -> None:
        is_failing = False
        while not self._stopping.wait(_POLL_S):
            try:
                while not self._stopping.is_set() and (lease := queue.claim(self._engine)):
                    self._see_through(lease)
                is_failing = False
            except Exception as error:  # the lease then lapses, and the job is taken up again
                if not is_failing:
                    events.failure("schedules", error)
                is_failing = True

    def _see_through(self, lease: queue.Lease) -> None:
        if lease.attempts > queue.MOST_ATTEMPTS:
            outcome = (
                f"The run stopped {queue.MOST_ATTEMPTS} times without a result; the server's log may have the cause."
            )
            queue.finish(self._engine, lease, queue.FAILED, outcome)
            return
        process = get_context("spawn").Process(target=_solve, args=(self._database, lease))
        process.start()
        try:
            while process.is_alive() and not self._stopping.is_set() and queue.renew(self._engine, lease):
                process.join(_POLL_S)
        finally:
            process.kill()
            process.join()
        if self._stopping.is_set():
            queue.give_back(self._engine, lease)


def _solve(database: str, lease: queue.Lease) -> None:
    from bidcheck.scheduling import api, writing  # the solver is not loaded into the server itself

    end_with_parent()
    engine = open_database(database)
    with engine.connect() as connection:
        if (job := connection.execute(jobs.select().filter_by(id=lease.id)).first()) is None:
            return
        rules = log.rules_of(connection, job.ruleset)
    options = json.loads(job.options)
    options["day"] = options["day"] and date.fromisoformat(options["day"])
    try:
        schedule = api.schedule_facts(job.run, tables_from_json(job.facts), rules, api.RunOptions(**options))
    except BidcheckError as error:
        queue.finish(engine, lease, queue.FAILED, str(error))
    else:
        results = {"schedule": writing.to_json(schedule), "page": writing.to_html(schedule).decode()}
        queue.finish(engine, lease, queue.DONE, schedule.headline, **results)
