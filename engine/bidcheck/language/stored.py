"""Compiled rule sets, kept on disk so that a new process need not compile them again.

They are pickles, so one is read only from a folder and a file that belong to this user and that nobody else can write.
"""

import gc
import hashlib
import json
import os
import pickle
import stat
import sys
import tempfile
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

import pydantic

from bidcheck.language.entries import Layer
from bidcheck.language.ruleset import RuleSet

_MOST_KEPT = 20
_COMPILER = ("language", "facts", "files")  # the packages whose code decides what compiling gives


def stored_or(compile_: Callable[[Sequence[Layer]], RuleSet], layers: Sequence[Layer]) -> RuleSet:
    if (folder := _private_folder()) is None:
        return compile_(layers)
    path = folder / f"{_key(layers)}.rules"
    if (rules := _read(path)) is None:
        rules = compile_(layers)
        with suppress(OSError, RecursionError):
            _write(path, rules)
    return rules


def _private_folder() -> Path | None:
    """None if there is to be no cache: BIDCHECK_CACHE is empty, or the folder cannot be trusted."""
    named = os.environ.get("BIDCHECK_CACHE")
    if named == "" or not hasattr(os, "getuid"):
        return None
    with suppress(OSError, RuntimeError):
        folder = Path(named) if named else Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "bidcheck")
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        return folder if _is_private(folder.stat()) else None
    return None


def _is_private(status: os.stat_result) -> bool:
    return status.st_uid == os.getuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)


def _key(layers: Sequence[Layer]) -> str:
    package = Path(__file__).parents[1]
    sources = [package / "limits.py", *(path for name in _COMPILER for path in sorted((package / name).glob("*.py")))]
    code = hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()
    described = json.dumps([code, sys.version, pydantic.VERSION, [dict(layer) for layer in layers]])
    return hashlib.sha256(described.encode()).hexdigest()


def _read(path: Path) -> RuleSet | None:
    was_collecting = gc.isenabled()
    gc.disable()  # all that is loaded lives on, so looking for garbage among it only costs time
    try:
        with os.fdopen(os.open(path, os.O_RDONLY | os.O_NOFOLLOW), "rb") as file:
            if not _is_private(os.fstat(file.fileno())):
                return None
            digest, content = file.read(hashlib.sha256().digest_size), file.read()
        rules = pickle.loads(content) if hashlib.sha256(content).digest() == digest else None
    except OSError:
        return None
    finally:
        if was_collecting:
            gc.enable()
    return rules if isinstance(rules, RuleSet) else None


def _write(path: Path, rules: RuleSet) -> None:
    content = pickle.dumps(rules)
    with tempfile.NamedTemporaryFile(dir=path.parent, suffix=".rules", delete=False) as file:
        file.write(hashlib.sha256(content).digest() + content)
    Path(file.name).replace(path)
    for old in sorted(path.parent.glob("*.rules"), key=os.path.getmtime)[:-_MOST_KEPT]:
        old.unlink()
