"""The output formats of a report, and writing a file so that a failure never leaves half of one."""

import os
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from enum import StrEnum
from importlib import import_module
from pathlib import Path
from typing import IO, TypeVar

from bidcheck.errors import InputError, Problem
from bidcheck.reports.report import Report

AnyFormat = TypeVar("AnyFormat", bound=StrEnum)
_OTHER_FORMATS = ["pdf", "doc", "docx", "rtf", "odt", "xls", "xlsm", "xlsb", "ods", "tsv", "ppt", "pptx", "yaml"]
_OTHER_FORMATS += ["png", "jpg", "jpeg", "gif", "svg", "zip", "gz"]
_FORMATS_BY_SUFFIX = {"xml": "junit", "htm": "html", "yml": "yaml"}


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"
    CSV = "csv"
    XLSX = "xlsx"
    PARQUET = "parquet"
    HTML = "html"
    JUNIT = "junit"


_WRITERS = {
    format_: f"{format_}_report.write" for format_ in (Format.TEXT, Format.JSON, Format.HTML, Format.JUNIT, Format.XLSX)
}
_WRITERS |= {format_: f"table_report.write_{format_}" for format_ in (Format.CSV, Format.PARQUET)}


def format_for(path: Path | None, formats: type[AnyFormat]) -> AnyFormat:
    """The format that a file's name suggests, or else text."""
    suffix = path.suffix.lower().lstrip(".") if path else ""
    suggested = _FORMATS_BY_SUFFIX.get(suffix, suffix)
    if suggested in (*Format, *_OTHER_FORMATS) and suggested not in list(formats):
        raise InputError(
            Problem(
                str(path),
                None,
                f"this command writes {', '.join(formats)}, and does not write .{suffix}; choose another name",
            )
        )
    return formats(suggested if suggested in list(formats) else "text")


def write_to(report: Report, format_: Format, out: IO[bytes]) -> None:
    # Imported on demand, so that a plain check does not wait for the libraries of the other formats.
    module, _, function = _WRITERS[format_].partition(".")
    getattr(import_module(f"bidcheck.reports.{module}"), function)(report, out)


def write_report(report: Report, path: str | os.PathLike[str], format: Format | str | None = None) -> None:
    """Write a report to a file, by default in the format that its name suggests."""
    with replacing(Path(path)) as out:
        write_to(report, Format(format) if format else format_for(Path(path), Format), out)


@contextmanager
def replacing(path: Path, permissions: int = 0o666) -> Iterator[IO[bytes]]:
    with ExitStack() as drafts:
        with _drafting(path, permissions, drafts) as (out, draft):
            yield out
        _put_in_place({path: draft} if draft else {})


def replace_all(contents: Mapping[Path, bytes], permissions: int) -> None:
    """Every file, or none."""
    with ExitStack() as drafts:
        written: dict[Path, Path] = {}
        for path, content in contents.items():
            with _drafting(path, permissions, drafts) as (out, draft):
                out.write(content)
            written |= {path: draft} if draft else {}
        _put_in_place(written)


@contextmanager
def _drafting(path: Path, permissions: int, drafts: ExitStack) -> Iterator[tuple[IO[bytes], Path | None]]:
    """A file beside the one meant, which is removed unless it is put in place. A device is written to directly."""
    is_device = path.exists() and not path.is_file()
    draft = None if is_device else _beside(path, "part")
    with _naming(path), open(draft or path, "wb", opener=lambda name, flags: os.open(name, flags, permissions)) as out:
        if draft:
            drafts.callback(draft.unlink, missing_ok=True)
        yield out, draft
        if draft:
            out.flush()
            os.fsync(out.fileno())
            if path.exists():  # what was private stays so
                draft.chmod(draft.stat().st_mode & path.stat().st_mode & 0o777)


def _put_in_place(drafts: Mapping[Path, Path]) -> None:
    """If one cannot take its place, as when another program holds the file open, those before it are put back."""
    with ExitStack() as kept, ExitStack() as undoing:
        for number, (path, draft) in enumerate(drafts.items(), start=1):
            target, earlier = path.resolve(), _beside(path, "old")
            with _naming(path):
                if not target.exists():
                    undoing.callback(target.unlink, missing_ok=True)
                elif number < len(drafts):
                    target.replace(earlier)
                    kept.callback(earlier.unlink, missing_ok=True)
                    undoing.callback(earlier.replace, target)
                draft.replace(target)
        undoing.pop_all()


def _beside(path: Path, suffix: str) -> Path:
    return (target := path.resolve()).with_name(f".{target.name}.{os.getpid()}.{suffix}")


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(Problem(str(path), None, f"cannot be written: {error.strerror}")) from error
