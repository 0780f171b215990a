"""Where work runs. Small work takes turns on one thread; the rest goes to other processes, and stalls nobody.

One thread, because Polars gives up the interpreter's lock at every step, and threads that fight over it are slower
together than in a queue.
"""

import asyncio
import os
import threading
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from dataclasses import replace
from functools import cache
from http import HTTPStatus
from multiprocessing import get_context, parent_process

from bidcheck.errors import InputError, LimitError
from bidcheck.limits import MEGABYTE, Limits
from bidcheck.service.calls import Call, Runtime, Settings
from bidcheck.service.problems import RefusedError, Reply

Work = Callable[[Runtime, Call], Reply]

_SMALL = Limits(
    file_bytes=MEGABYTE // 4, unzipped_bytes=MEGABYTE // 4, files=20, rows=600, fact_hours=3_000, yaml_values=20_000
)
_PROCESSES = 2
_RUSH = 4
_MOST_WAITING = 16
_desk_of_process: list[Runtime] = []


class Workers:
    def __init__(self, settings: Settings, runtime: Runtime) -> None:
        self._runtime = runtime
        self._thread = ThreadPoolExecutor(1)
        self._processes = cache(
            lambda: ProcessPoolExecutor(_PROCESSES, get_context("spawn"), _start_process, (settings,))
        )
        self._queued = 0  # for the thread
        self._waiting = 0  # for the processes

    async def run(self, work: Work, call: Call) -> Reply:
        """How large work is shows only once its files are unzipped and expanded, so try it under small limits."""
        is_rush = self._queued >= _RUSH and self._waiting < _PROCESSES  # then an idle process lends a hand
        if not is_rush and sum(len(upload.content) for upload in (*call.files, *call.context)) <= _SMALL.file_bytes:
            self._queued += 1
            try:
                with suppress(LimitError):
                    return await asyncio.wrap_future(
                        self._thread.submit(work, self._runtime, replace(call, limits=_SMALL))
                    )
            finally:
                self._queued -= 1
        return await self.run_large(work, call)

    async def run_large(self, work: Work, call: Call) -> Reply:
        if self._waiting >= _MOST_WAITING:
            raise RefusedError(HTTPStatus.TOO_MANY_REQUESTS, "Too many large requests are waiting; try again shortly.")
        self._waiting += 1
        try:
            return await asyncio.wrap_future(self._processes().submit(_in_process, work, call))
        except BrokenProcessPool as error:
            self._processes.cache_clear()
            raise RefusedError(HTTPStatus.SERVICE_UNAVAILABLE, "The worker stopped; send the request again.") from error
        finally:
            self._waiting -= 1

    def close(self) -> None:
        self._thread.shutdown()
        self._processes().shutdown(cancel_futures=True)


def end_with_parent() -> None:
    """Otherwise a server that is killed outright would leave its helpers behind."""

    def watch() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def _start_process(settings: Settings) -> None:
    end_with_parent()
    _desk_of_process.append(Runtime.open(settings))


def _in_process(work: Work, call: Call) -> Reply:
    try:
        return work(_desk_of_process[0], call)
    except InputError as error:
        return Reply.unusable(error)
