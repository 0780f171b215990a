"""What each worker does every second: take up reloaded rules, and keep an SQLite file up to date with its log."""

import threading
from contextlib import suppress
from pathlib import Path

from bidcheck.service.monitoring import events
from bidcheck.service.store.database import UNAVAILABLE, checkpoint
from bidcheck.service.work.calls import Settings
from bidcheck.service.work.workers import Workers

_EVERY_S = 1


class Upkeep:
    def __init__(self, settings: Settings, workers: Workers) -> None:
        self._rules_file = Path(settings.rules_file) if settings.rules_file else None
        self._workers = workers
        self._stopping = threading.Event()
        self._once()  # a worker that starts after a reload must not begin under the old rules
        threading.Thread(target=self._keep_up, daemon=True).start()

    def close(self) -> None:
        self._stopping.set()

    def _keep_up(self) -> None:
        while not self._stopping.wait(_EVERY_S):
            try:
                self._once()
            except Exception as error:
                events.failure("upkeep", error)

    def _once(self) -> None:
        with suppress(*UNAVAILABLE, FileNotFoundError):
            checkpoint(self._workers.runtime.engine)
            if self._rules_file:
                self._workers.runtime = self._workers.runtime.under(self._rules_file.read_text())
