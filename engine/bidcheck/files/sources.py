"""Paths and uploads to plain files: a folder, a zip or a .gz stands for what it holds."""

import gzip
import io
import os
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path, PurePosixPath
from typing import IO

from bidcheck.errors import InputError, LimitError, Problem, printable
from bidcheck.limits import MAX_ZIP_NESTING, MEGABYTE, Limits

ZIP_HEADS = (b"PK\x03\x04", b"PK\x05\x06")
_GZIP_HEAD = b"\x1f\x8b"
_READ_ERRORS = (OSError, EOFError, ValueError, OverflowError, RuntimeError, zipfile.BadZipFile, zlib.error)
_BOUNDED_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)  # zipfile expands the others without any bound
_HEAD_BYTES = 4096
_OPEN_ARCHIVES = 8
_NOT_DATA_SUFFIXES = {".md", ".pdf", ".html", ".png", ".jpg", ".docx", ".feature", ".db", ".ini"}


@dataclass(frozen=True)
class Upload:
    """A file held in memory."""

    name: str
    content: bytes


Opener = Callable[[], IO[bytes]]
Input = str | os.PathLike[str] | Upload
Inputs = Input | Iterable[Input]


def listed(inputs: Inputs) -> list[Input]:
    return [inputs] if isinstance(inputs, str | os.PathLike | Upload) else list(inputs)


@dataclass(frozen=True)
class Source:
    """One file to read."""

    name: str
    size_bytes: int
    opener: Opener

    @contextmanager
    def opened(self) -> Iterator[IO[bytes]]:
        with reading(self.name), self.opener() as stream:
            yield stream

    @cached_property
    def head(self) -> bytes:
        """Enough to tell its format."""
        with self.opened() as stream:
            return stream.read(_HEAD_BYTES)

    def content(self, limits: Limits) -> bytes:
        if self.size_bytes > limits.file_bytes:
            raise too_large(self.name, "the file is", limits.file_bytes)
        if self.size_bytes <= _HEAD_BYTES:
            return self.head
        with self.opened() as stream:
            return stream.read(self.size_bytes)


def too_large(name: str, what: str, limit_bytes: int) -> LimitError:
    return LimitError(Problem(name, None, f"{what} over the limit of {limit_bytes // MEGABYTE:,} MB; split it"))


@contextmanager
def reading(name: str) -> Iterator[None]:
    """Turn the faults of disks and archives into an error that names the file."""
    try:
        yield
    except _READ_ERRORS as error:
        cause = getattr(error, "strerror", None) or str(error) or "it ends early"
        raise InputError(Problem(name, None, f"cannot be read: {cause}")) from error


class SourceFinder:
    """Lists the files behind some inputs, within one budget of files and unzipped bytes."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._unzipped_bytes = 0
        self._seen: set[Path] = set()
        self._archives: dict[Opener, tuple[IO[bytes], zipfile.ZipFile]] = {}
        self.sources: list[Source] = []
        self.turns: list[int] = []  # for each source, the position of the input that holds it
        self.problems: list[Problem] = []
        self.passed_over: list[str] = []

    def add_all(self, inputs: Iterable[Input]) -> None:
        named = list(inputs)
        last_turns = {given: turn for turn, given in enumerate(named) if not isinstance(given, Upload)}
        for turn, given in enumerate(named):
            if isinstance(given, Upload):
                self._add(_in_memory(printable(given.name), given.content))
            elif Path(given).is_dir():
                for path in sorted(Path(given).rglob("*")):
                    if path.is_file() and self._may_hold_facts(path.relative_to(given).as_posix()):
                        self._add_path(path)
            elif turn == last_turns[given]:  # a file that is named again comes after those between
                self._add_path(Path(given))
            self.turns += [turn] * (len(self.sources) - len(self.turns))

    def pass_over(self, path: Path) -> None:
        """A file that has another part to play, though it may lie in a folder of inputs."""
        self._seen.add(path.resolve())

    def _add_path(self, path: Path) -> None:
        name = _name_of(path)
        try:
            with reading(name):
                if (resolved := path.resolve()) in self._seen:
                    return
                self._seen.add(resolved)
                if path.is_file():
                    source = file_source(path)
                else:  # a pipe can be read only once
                    with path.open("rb") as stream:
                        source = _in_memory(name, stream.read(self._limits.file_bytes + 1))
        except InputError as error:
            self.problems += error.problems
        else:
            self._add(source)

    def _add(self, source: Source, depth: int = 0) -> None:
        if len(self.sources) >= self._limits.files:
            raise LimitError(Problem(source.name, None, f"over the limit of {self._limits.files:,} files"))
        try:
            if depth >= MAX_ZIP_NESTING and source.head.startswith((*ZIP_HEADS, _GZIP_HEAD)):
                raise LimitError(
                    Problem(source.name, None, f"zips are nested over the limit of {MAX_ZIP_NESTING} deep")
                )
            if source.head.startswith(ZIP_HEADS):
                self._add_archive(source, depth)
            elif source.head.startswith(_GZIP_HEAD):
                self._add_gzip(source, depth)
            else:
                self.sources.append(source)
        except LimitError:
            raise
        except InputError as error:
            self.problems += error.problems

    def _add_gzip(self, source: Source, depth: int) -> None:
        """The size that a .gz declares cannot be trusted, so it is unpacked once to be measured."""
        opener, size_bytes = partial(_unpacked, source.content(self._limits)), 0
        with reading(source.name), opener() as stream:
            while block := stream.read(MEGABYTE):
                size_bytes += len(block)
                self._count_unzipped(source.name, len(block))
        self._add(Source(source.name, size_bytes, opener), depth + 1)

    def _count_unzipped(self, name: str, size_bytes: int) -> None:
        self._unzipped_bytes += size_bytes
        if self._unzipped_bytes > self._limits.unzipped_bytes:
            raise too_large(name, "unzipped, the input is", self._limits.unzipped_bytes)

    def _add_archive(self, source: Source, depth: int) -> None:
        content = source.content(self._limits) if depth or source.size_bytes <= MEGABYTE else None
        opener = source.opener if content is None else partial(io.BytesIO, content)
        with reading(source.name):
            archive = self._archive(opener)
        members = [member for member in archive.infolist() if not member.filename.endswith("/")]
        if any(member.compress_type not in _BOUNDED_METHODS for member in members):
            cause = "the zip is not compressed in the usual way (Deflate); unzip it, or zip it again"
            raise InputError(Problem(source.name, None, cause))
        # zipfile never yields more than a member's declared size, so the declared sizes can be trusted.
        unzipped_bytes = sum(member.file_size for member in members)
        self._count_unzipped(source.name, unzipped_bytes)
        if _is_workbook(set(archive.namelist())):
            if unzipped_bytes > self._limits.file_bytes:
                raise too_large(source.name, "unzipped, the workbook is", self._limits.file_bytes)
            self.sources.append(source)
            return
        for member in sorted(members, key=lambda member: member.filename):
            if self._may_hold_facts(member.filename):
                name = f"{source.name}/{printable(member.filename)}"
                self._add(Source(name, member.file_size, partial(self._open_member, opener, member)), depth + 1)

    def _archive(self, opener: Opener) -> zipfile.ZipFile:
        """Only the latest few stay open, since a process may open only so many files."""
        if opener not in self._archives:
            if len(self._archives) == _OPEN_ARCHIVES:
                self._archives.pop(next(iter(self._archives)))[0].close()
            self._archives[opener] = (stream := opener()), zipfile.ZipFile(stream)
        return self._archives[opener][1]

    def _open_member(self, opener: Opener, member: zipfile.ZipInfo) -> IO[bytes]:
        return self._archive(opener).open(member)

    def _may_hold_facts(self, relative_name: str) -> bool:
        path = PurePosixPath(relative_name)
        if any(part.startswith((".", "~$", "__MACOSX")) and part != ".." for part in path.parts):
            return False
        if path.suffix.lower() in _NOT_DATA_SUFFIXES or path.name.lower().endswith(".schema.json"):
            self.passed_over.append(printable(relative_name))
            return False
        return True


def _is_workbook(parts: set[str]) -> bool:
    return bool(parts & {"xl/workbook.xml", "xl/workbook.bin"}) or {"mimetype", "content.xml"} <= parts


def _unpacked(content: bytes) -> IO[bytes]:
    return io.BufferedReader(gzip.GzipFile(fileobj=io.BytesIO(content)))


def _in_memory(name: str, content: bytes) -> Source:
    return Source(name, len(content), partial(io.BytesIO, content))


def file_source(path: Path) -> Source:
    with reading(_name_of(path)):
        return Source(_name_of(path), path.stat().st_size, lambda: path.open("rb"))


def _name_of(path: Path) -> str:
    return printable(str(path).encode(errors="replace").decode())
