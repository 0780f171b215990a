"""Options and output that several commands share."""

import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import IO, TYPE_CHECKING, Annotated

import typer
from rich.text import Text

from bidcheck.chaining.engines import Engine
from bidcheck.errors import InputError, Problem
from bidcheck.facts.notation import parse_date
from bidcheck.language import RuleSet, load_rules
from bidcheck.reports.formats import replacing
from bidcheck.reports.text_report import error_lines

if TYPE_CHECKING:
    from rich.console import Console

UNUSABLE = 2
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")

Files = Annotated[
    list[Path],
    typer.Argument(
        metavar="FILE...", help="Bids, registrations, schedules and so on, in any format. Folders and zips are opened."
    ),
]
Context = Annotated[
    list[Path] | None,
    typer.Option(
        "--context",
        metavar="FILE",
        help="Bids that were sent earlier. New bids are compared with them; they are not judged again.",
    ),
]
Columns = Annotated[
    list[Path] | None,
    typer.Option(
        "--columns", metavar="FILE", help="A map of your sheets' columns; see `bidcheck columns`. Repeatable."
    ),
]
SkipSheets = Annotated[
    list[str] | None,
    typer.Option("--skip-sheet", metavar="NAME", help="Leave this sheet out; * stands for anything. Repeatable."),
]
Round = Annotated[
    bool, typer.Option("--round", help="Round a sheet's numbers to the decimals that NYISO takes, before judging them.")
]
Rules = Annotated[
    list[Path] | None,
    typer.Option(
        "--rules",
        metavar="DIR",
        help="A folder of your own rules or values, which add to or replace the built-in ones.",
    ),
]
Output = Annotated[
    Path | None,
    typer.Option("--output", "-o", metavar="FILE", help="Write to this file. Its ending chooses the format."),
]
EngineOption = Annotated[
    Engine,
    typer.Option(
        "--engine", help="What runs the rules. `durable` is a slow second opinion, and `polars` is the same as `numpy`."
    ),
]


def rule_set(folders: list[Path] | None) -> RuleSet:
    return load_rules(*folders or ())


def day_of(text: str | None, option: str) -> date | None:
    try:
        return None if text is None else parse_date(text)
    except ValueError as error:
        raise InputError(Problem("", None, str(error), option)) from error


def _terminal(stderr: bool) -> "Console | None":
    """None where the output is plain, as in a pipe."""
    if not ((sys.stderr if stderr else sys.stdout).isatty() or os.environ.keys() & {"FORCE_COLOR", "TTY_COMPATIBLE"}):
        return None
    from rich.console import Console

    console = Console(stderr=stderr, soft_wrap=True, highlight=False)
    return console if console.is_terminal else None


def show(lines: Iterable[Text], *, stderr: bool = False) -> None:
    console = _terminal(stderr)
    for line in lines:
        line.plain = _CONTROLS.sub("?", line.plain)
        if console:
            console.print(line)
        else:
            print(line.plain, file=sys.stderr if stderr else sys.stdout)


def show_problems(problems: Sequence[Problem], everything: bool = False) -> None:
    show(error_lines(problems, everything), stderr=True)


def refuse_overwriting(output: Path | None, inputs: Iterable[Path | None]) -> None:
    if output and output.exists() and any(path and path.exists() and output.samefile(path) for path in inputs):
        raise InputError(Problem(str(output), None, "is one of the inputs; choose another name for the output"))


@contextmanager
def destination(output: Path | None, *, binary: bool = False) -> Iterator[IO[bytes]]:
    if output is not None:
        with replacing(output) as out:
            yield out
    elif binary and sys.stdout.isatty():
        raise InputError(Problem("", None, "this format is not text; give --output FILE"))
    else:
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()


@contextmanager
def progress_bar(description: str) -> Iterator[Callable[[float], None]]:
    """Shown only to a person at a terminal, and gone once the work is done."""
    if not (console := _terminal(stderr=True)):
        yield lambda _: None
        return
    from rich.progress import Progress

    with Progress(console=console, transient=True) as bar:
        task = bar.add_task(description, total=1)
        yield lambda share: bar.update(task, completed=share)


@contextmanager
def status_line(description: str) -> Iterator[Callable[[str], None] | None]:
    if not (console := _terminal(stderr=True)):
        yield None
        return
    with console.status(description) as status:
        yield lambda words: status.update(f"{description}: {words}")


def emit(content: str | Iterable[Text], output: Path | None) -> None:
    """Styled lines for a terminal, or the same plainly in a file."""
    if output is None and not isinstance(content, str):
        show(content)
        return
    with destination(output) as out:
        out.write((content if isinstance(content, str) else "\n".join(line.plain for line in content)).encode() + b"\n")
