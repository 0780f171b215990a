"""The service's own log: a line of JSON for each event. It names no resource, price or key."""

import json
import logging
import sys
import traceback

from bidcheck.service.store.database import UNAVAILABLE, cause_of, timestamp

_LOG = logging.getLogger("bidcheck")


def to_standard_error() -> None:
    if not _LOG.handlers:
        _LOG.addHandler(logging.StreamHandler(sys.stderr))
        _LOG.setLevel(logging.INFO)
        _LOG.propagate = False


def event(name: str, level: int = logging.INFO, **details: object) -> None:
    if _LOG.isEnabledFor(level):
        _LOG.log(
            level,
            json.dumps({"time": timestamp(), "level": logging.getLevelName(level).lower(), "event": name, **details}),
        )


def failure(where: str, error: BaseException) -> None:
    """An error's own words may quote a bid, so only the database's are kept."""
    if isinstance(error, UNAVAILABLE):
        event("database unavailable", logging.ERROR, where=where, cause=cause_of(error))
    else:
        frames = [f"{frame.filename}:{frame.lineno}" for frame in traceback.extract_tb(error.__traceback__)[-8:]]
        event("failure", logging.ERROR, where=where, error=type(error).__name__, frames=frames)
