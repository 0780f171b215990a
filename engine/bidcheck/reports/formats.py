"""The output formats of a report, and writing a file so that a failure never leaves half of one."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from importlib import import_module
from pathlib import Path
from typing import IO

from bidcheck.errors import InputError, Problem
from bidcheck.reports.report import Report


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"

    @classmethod
    def for_path(cls, path: Path | None) -> "Format":
        suffix = path.suffix.lower().lstrip(".") if path else ""
        return next((member for member in cls if suffix == member.value), cls.TEXT)


def write_to(report: Report, format_: Format, out: IO[bytes]) -> None:
    import_module(f"bidcheck.reports.{format_}_report").write(report, out)


def write_report(report: Report, path: str | os.PathLike[str], format: Format | str | None = None) -> None:
    """Write a report to a file, by default in the format that its name suggests."""
    with replacing(Path(path)) as out:
        write_to(report, Format(format) if format else Format.for_path(Path(path)), out)


@contextmanager
def replacing(path: Path) -> Iterator[IO[bytes]]:
    is_device = path.exists() and not path.is_file()
    target = path if is_device else path.resolve()
    draft = target if is_device else target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        with draft.open("wb") as out:
            yield out
        if not is_device:
            draft.replace(target)
    except OSError as error:
        raise InputError(Problem(str(path), None, f"cannot be written: {error.strerror}")) from error
    finally:
        if not is_device and draft.is_file():
            draft.unlink()
