"""A real server process on a free loopback port."""

import os
import shutil
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, suppress

import httpx


@contextmanager
def served(database, *options, command=(sys.executable, "-m", "bidcheck"), **popen):
    arguments = [*command, "serve", "--port", "0", "--database", str(database), *map(str, options)]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, text=True, start_new_session=True, **popen) as process:
        try:
            process.url = process.stdout.readline().split()[-1].rstrip("/")
            httpx.get(f"{process.url}/healthz", timeout=120, trust_env=False).raise_for_status()
            yield process
        finally:
            process.terminate()
            with suppress(subprocess.TimeoutExpired):
                process.wait(15)
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def client_of(server, key=None):
    return httpx.Client(
        base_url=server.url, headers={"Authorization": f"Bearer {key}"} if key else {}, timeout=120, trust_env=False
    )


def eventually(attempt, tries=600):
    for _ in range(tries):
        if result := attempt():
            return result
        time.sleep(0.1)
    raise AssertionError("it never happened")


def chromium_options():
    """None if there is no Chromium."""
    path = os.environ.get("BIDCHECK_CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
    quiet = [
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
    ]
    return path and {"executable_path": path, "args": quiet}
