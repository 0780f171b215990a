"""Where work runs. Small work takes turns on one thread; the rest goes to other processes, and stalls nobody.

One thread, because threads that fight over the interpreter's lock are slower together than in a queue.
Commits run apart, each organisation's in turn, so that a lock on one stalls no other.
"""

import asyncio
import os
import threading
from collections import defaultdict
from collections.abc import AsyncIterator, Callable
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import asynccontextmanager, suppress
from dataclasses import replace
from functools import cache
from http import HTTPStatus
from multiprocessing import get_context, parent_process

from bidcheck.errors import InputError, LimitError
from bidcheck.limits import MEGABYTE, Limits
from bidcheck.service.store.database import LOCK_WAIT_S
from bidcheck.service.work.calls import Call, Commit, OvertakenError, Runtime, Settings
from bidcheck.service.work.problems import RefusedError, Reply

Work = Callable[[Runtime, Call], Reply | Commit]

_SMALL = Limits(
    file_bytes=MEGABYTE // 4, unzipped_bytes=MEGABYTE // 4, files=20, rows=600, fact_hours=3_000, yaml_values=20_000
)
_PROCESSES = 2
_RUSH = 4
_MOST_WAITING = 16
_COMMITS_AT_ONCE = 32
_MOST_TRIES = 50
_runtime_of_process: list[Runtime] = []


class Workers:
    def __init__(self, settings: Settings, runtime: Runtime) -> None:
        self.runtime = runtime  # replaced when the rules are reloaded
        self._committing = ThreadPoolExecutor(_COMMITS_AT_ONCE)
        self._turns: defaultdict[str, asyncio.Lock] = defaultdict(asyncio.Lock)
        self._submitting: defaultdict[str, asyncio.Lock] = defaultdict(asyncio.Lock)
        self._thread = ThreadPoolExecutor(1)
        self._processes = cache(
            lambda: ProcessPoolExecutor(_PROCESSES, get_context("spawn"), _start_process, (settings,))
        )
        self._queued = 0  # for the thread
        self._waiting = 0  # for the processes

    async def run(self, work: Work, call: Call, *, is_large: bool = False) -> Reply:
        do, organisation = self._in_process if is_large else self._wherever_it_fits, call.caller.organisation
        result = await do(work, call)
        if isinstance(result, Reply):
            return result
        if result.basis is None:
            return await self._committed(result, organisation)
        # One at a time, so that only another server can overtake work that is being done again.
        async with _within(self._submitting[organisation], 3 * LOCK_WAIT_S):
            for _ in range(_MOST_TRIES):
                with suppress(OvertakenError):
                    return result if isinstance(result, Reply) else await self._committed(result, organisation)
                result = await do(work, call)
        raise _busy()

    async def _wherever_it_fits(self, work: Work, call: Call) -> Reply | Commit:
        """How large work is shows only once its files are unzipped and expanded, so try it under small limits."""
        is_rush = self._queued >= _RUSH and self._waiting < _PROCESSES  # then an idle process lends a hand
        if not is_rush and sum(len(upload.content) for upload in (*call.files, *call.context)) <= _SMALL.file_bytes:
            self._queued += 1
            try:
                with suppress(LimitError):
                    return await asyncio.wrap_future(
                        self._thread.submit(work, self.runtime, replace(call, limits=_SMALL))
                    )
            finally:
                self._queued -= 1
        return await self._in_process(work, call)

    async def _in_process(self, work: Work, call: Call) -> Reply | Commit:
        if self._waiting >= _MOST_WAITING:
            raise RefusedError(HTTPStatus.TOO_MANY_REQUESTS, "Too many large requests are waiting; try again shortly.")
        self._waiting += 1
        try:
            return await asyncio.wrap_future(
                self._processes().submit(_work_in_process, work, call, self.runtime.rules.digest)
            )
        except BrokenProcessPool as error:
            self._processes.cache_clear()
            raise RefusedError(HTTPStatus.SERVICE_UNAVAILABLE, "The worker stopped; send the request again.") from error
        finally:
            self._waiting -= 1

    async def _committed(self, commit: Commit, organisation: str) -> Reply:
        async with _within(self._turns[organisation], 3 * LOCK_WAIT_S):
            return await asyncio.wrap_future(self._committing.submit(commit.done, self.runtime.engine))

    def close(self) -> None:
        """Work that is still under way has not been acknowledged, so it can be dropped."""
        for executor in (self._thread, self._committing, self._processes()):
            executor.shutdown(wait=False, cancel_futures=True)


@asynccontextmanager
async def _within(lock: asyncio.Lock, wait_s: float) -> AsyncIterator[None]:
    try:
        async with asyncio.timeout(wait_s):
            await lock.acquire()
    except TimeoutError:
        raise _busy() from None
    try:
        yield
    finally:
        lock.release()


def _busy() -> RefusedError:
    return RefusedError(HTTPStatus.SERVICE_UNAVAILABLE, "The log is busy, so nothing is acknowledged.")


def end_with_parent() -> None:
    """Otherwise a server that is killed outright would leave its helpers behind."""

    def watch() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def end_within(seconds: float) -> None:
    """Python would otherwise wait, at its exit, for a thread or process that is stuck."""
    timer = threading.Timer(seconds, os._exit, [0])
    timer.daemon = True
    timer.start()


def _start_process(settings: Settings) -> None:
    end_with_parent()
    _runtime_of_process.append(Runtime.open(settings))


def _work_in_process(work: Work, call: Call, rules_digest: str) -> Reply | Commit:
    try:
        _runtime_of_process[0] = _runtime_of_process[0].under(rules_digest)
        return work(_runtime_of_process[0], call)
    except InputError as error:
        return Reply.unusable(error)
