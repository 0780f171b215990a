"""The command line: a thin front over the Python API."""

import atexit
import gc
import os
import sys
from contextlib import suppress

FAILED_ITSELF = 3


def main() -> None:
    """An internal failure never ends with status 0 or 1, which are verdicts."""
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:  # it was closed, and the exit status is all that is wanted
            setattr(sys, name, os.fdopen(os.open(os.devnull, os.O_WRONLY), "w"))
    statuses: list[int] = []
    if "weakref" not in sys.modules:  # then this runs after the handler that removes temporary files
        atexit.register(_end_at_once, statuses)
    try:
        # Importing makes many objects that live to the end, and collecting among them would only cost time.
        gc.disable()
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # NumPy would start threads for algebra that is never done
        os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # looking for them reads every installed package
        from bidcheck.cli.app import app_for, run

        app = app_for(*sys.argv[1:2])
        gc.freeze()
        gc.enable()
        run(app)
    except SystemExit as stop:
        statuses += [stop.code] if isinstance(stop.code, int) else []
        raise
    except KeyboardInterrupt:
        raise
    except BaseException as error:  # a panic in a Rust library is no Exception
        if os.environ.get("BIDCHECK_TRACEBACK"):
            sys.excepthook(type(error), error, error.__traceback__)
        print(f"error: bidcheck itself failed ({type(error).__name__}), so there is no verdict.", file=sys.stderr)
        print("To see where, run it again with BIDCHECK_TRACEBACK=1.", file=sys.stderr)
        sys.exit(FAILED_ITSELF)


def _end_at_once(statuses: list[int]) -> None:
    """Threads have ended and temporary files are gone. Python would go on to free each object, for nothing."""
    with suppress(OSError, ValueError):
        for status in statuses:
            sys.stdout.flush()
            sys.stderr.flush()
            os._exit(status)
