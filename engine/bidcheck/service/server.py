"""Starting the service."""

import os
import socket
from contextlib import ExitStack
from functools import partial
from tempfile import TemporaryDirectory

import uvicorn
from uvicorn.supervisors import Multiprocess

from bidcheck.errors import BidcheckError
from bidcheck.language import RuleSet
from bidcheck.service.access import is_loopback
from bidcheck.service.app import create_app
from bidcheck.service.calls import Settings
from bidcheck.service.store import keys, log
from bidcheck.service.store.database import migrated


def prepare(database: str, rules: RuleSet, host: str = "127.0.0.1") -> Settings:
    """Migrate the database and keep the rule set in it, so that its decisions can always be replayed."""
    with migrated(database) as engine, engine.begin() as connection:
        if not (is_loopback(host) or keys.any_made(connection)):
            raise BidcheckError(
                f"with no key, the service listens on loopback only; run `bidcheck keys create` before using --host {host}"
            )
        log.keep_rules(connection, rules)
    return Settings(database, tuple(rules.layers))


def serve(database: str, rules: RuleSet, host: str, port: int, workers: int) -> None:
    # No access log: addresses hold the names of resources.
    config = uvicorn.Config(
        partial(create_app, prepare(database, rules, host)),
        factory=True,
        workers=workers,
        log_level="warning",
        access_log=False,
    )
    with ExitStack() as stack:
        listener = stack.enter_context(_listener(host, port))
        print(
            f"bidcheck is serving at http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}/",
            flush=True,
        )
        if workers == 1:
            uvicorn.Server(config).run([listener])
        else:
            os.environ["PROMETHEUS_MULTIPROC_DIR"] = stack.enter_context(TemporaryDirectory(prefix="bidcheck-"))
            Multiprocess(config, sockets=[listener]).run()


def _listener(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET, backlog=1024
        )
    except OSError as error:
        raise BidcheckError(f"cannot listen on {host} port {port}: {error.strerror}") from error
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
