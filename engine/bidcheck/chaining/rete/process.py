"""Runs the durable evaluator in a child process, where a crash of its C code becomes an error and nothing worse."""

import atexit
import pickle
import subprocess
import sys
import threading
from contextlib import suppress
from importlib.util import find_spec

from bidcheck.chaining.judging import Scope, Verdicts
from bidcheck.errors import BidcheckError, EngineError
from bidcheck.facts.tables import Facts
from bidcheck.language import RuleSet


def why_unavailable() -> str | None:
    if sys.version_info >= (3, 13):
        return "durable-rules 2.0.28 does not import on Python 3.13 or later; use Python 3.11 or 3.12"
    if find_spec("durable") is None:
        return 'durable-rules is not installed; `pip install ".[durable]"` builds it, and needs a C compiler'
    return None


class Child:
    """Started on first use and kept, since building the networks costs more than a small check."""

    def __init__(self) -> None:
        self.process: subprocess.Popen[bytes] | None = None
        self._lock = threading.Lock()
        atexit.register(self.stop)

    def judge(self, rules: RuleSet, facts: Facts, scope: Scope, choice: int) -> Verdicts:
        if reason := why_unavailable():
            raise EngineError(f"the durable evaluator is unavailable: {reason}")
        with self._lock:
            if self.process is None:
                command = [sys.executable, "-P", "-m", "bidcheck.chaining.rete.child"]
                self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
            assert self.process.stdin and self.process.stdout
            try:
                pickle.dump((rules.digest, rules.layers, facts, scope, choice), self.process.stdin)
                self.process.stdin.flush()
                reply: Verdicts | BidcheckError = pickle.load(self.process.stdout)
            except (OSError, EOFError, pickle.UnpicklingError) as error:
                raise EngineError(
                    f"the durable evaluator crashed (exit status {self.stop()}); there is no verdict"
                ) from error
            except BaseException:
                self.stop()  # its reply would otherwise answer the next question
                raise
            if isinstance(reply, BidcheckError):
                self.stop()
                raise reply
            return reply

    def stop(self) -> int | None:
        process, self.process = self.process, None
        if process is None:
            return None
        process.kill()
        with suppress(OSError):
            process.communicate()
        return process.wait()


CHILD = Child()
