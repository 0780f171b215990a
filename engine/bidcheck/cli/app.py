"""The commands, and the turning of errors into messages."""

import io
import os
import sys
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from bidcheck.cli import checks, market, rules, service, starter, uploads
from bidcheck.cli.common import UNUSABLE, show_problems
from bidcheck.cli.examples import add_examples
from bidcheck.errors import BidcheckError, InputError, Problem


class _Commands(TyperGroup):
    def invoke(self, ctx: Any) -> Any:
        """Typer would end these two with status 1, which means that a bid is rejected."""
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            sys.exit(UNUSABLE)
        except EOFError as error:
            raise RuntimeError from error


app = typer.Typer(
    cls=_Commands,
    help="Check NYISO bids against the tariff.\n\nExit status: 0 passed, 1 rejected or in breach, 2 unusable input, 3 a fault in bidcheck.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,  # they would print local variables, and bids are trade secrets
)
app.command()(starter.init)
app.command()(checks.check)
app.command()(uploads.export)
app.command()(uploads.columns)
app.command()(uploads.reconcile)
app.command()(checks.audit)
app.command()(market.settle)
app.command()(service.serve)
app.command()(service.backup)
app.command()(service.restore)
app.add_typer(market.app, name="schedule")
app.add_typer(rules.app, name="rules")
app.add_typer(service.keys, name="keys")
app.add_typer(service.log, name="log")
add_examples(app)


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"bidcheck {version('bidcheck')}")
        raise typer.Exit


@app.callback()
def _options(
    _version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


def run() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a Windows console may lack a name's letters
    try:
        app(prog_name="bidcheck")
    except BidcheckError as error:
        show_problems(error.problems if isinstance(error, InputError) else [Problem("", None, str(error))])
        sys.exit(UNUSABLE)
    except (OSError, MemoryError) as error:
        show_problems([Problem("", None, str(error) or "out of memory")])
        sys.exit(UNUSABLE)
