"""Starting the service."""

import logging
import os
import signal
import socket
import threading
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import uvicorn
from uvicorn.supervisors import Multiprocess

from bidcheck.errors import BidcheckError
from bidcheck.language import RuleSet
from bidcheck.reports.formats import replacing
from bidcheck.service.app import create_app
from bidcheck.service.monitoring import events
from bidcheck.service.store import keys, log
from bidcheck.service.store.database import migrated, opened
from bidcheck.service.web.access import is_loopback
from bidcheck.service.work.calls import Settings


def prepare(database: str, rules: RuleSet, host: str = "127.0.0.1") -> Settings:
    """Migrate the database and keep the rule set in it, so that its decisions can always be replayed."""
    with migrated(database) as engine, engine.begin() as connection:
        if not (is_loopback(host) or keys.any_made(connection)):
            raise BidcheckError(
                f"with no key, the service listens on loopback only; run `bidcheck keys create` before using --host {host}"
            )
        log.keep_rules(connection, rules)
    return Settings(database, tuple(rules.layers))


@dataclass(frozen=True)
class Options:
    root_path: str = ""
    metrics_token: str | None = None
    has_metrics: bool = True
    stop_s: int = 10  # for requests under way to finish
    reread_rules: Callable[[], RuleSet] | None = None


def serve(database: str, rules: RuleSet, host: str, port: int, workers: int, options: Options | None = None) -> None:
    options = options or Options()
    events.to_standard_error()
    with ExitStack() as stack:
        folder = Path(stack.enter_context(TemporaryDirectory(prefix="bidcheck-")))
        settings = replace(
            prepare(database, rules, host),
            root_path=f"/{options.root_path.strip('/')}".rstrip("/"),
            metrics_token=options.metrics_token,
            has_metrics=options.has_metrics,
            rules_file=str(folder / "rules"),
            is_own_process=True,
        )
        # No access log of uvicorn's: addresses hold the names of resources.
        config = uvicorn.Config(
            partial(create_app, settings),
            factory=True,
            workers=workers,
            timeout_graceful_shutdown=options.stop_s,
            log_level="warning",
            access_log=False,
        )
        listener = stack.enter_context(_listener(host, port))
        if workers > 1:
            os.environ["PROMETHEUS_MULTIPROC_DIR"] = str(folder)
        server = uvicorn.Server(config) if workers == 1 else Multiprocess(config, sockets=[listener])
        if options.reread_rules and hasattr(signal, "SIGHUP"):
            reload = partial(_reload, settings, options.reread_rules)
            signal.signal(signal.SIGHUP, lambda *_: threading.Thread(target=reload, daemon=True).start())
        print(
            f"bidcheck is serving at http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}/",
            flush=True,
        )
        if isinstance(server, uvicorn.Server):
            server.run([listener])
        else:
            server.run()


def _reload(settings: Settings, reread_rules: Callable[[], RuleSet]) -> None:
    """Faulty rules change nothing. Each worker finds the new digest in the file."""
    try:
        rules = reread_rules()
        with opened(settings.database) as engine, engine.begin() as connection:
            log.keep_rules(connection, rules)
        with replacing(Path(str(settings.rules_file))) as out:
            out.write(rules.digest.encode())
    except BidcheckError as error:
        events.event("rules not reloaded", logging.ERROR, cause=str(error))
    else:
        events.event("rules reloaded", ruleset=rules.digest)


def _listener(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET, backlog=1024
        )
    except OSError as error:
        raise BidcheckError(f"cannot listen on {host} port {port}: {error.strerror}") from error
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
