"""The commands, and the turning of errors into messages."""

import io
import os
import sys
from importlib import import_module
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from bidcheck.cli.common import UNUSABLE, show_problems
from bidcheck.cli.examples import add_examples
from bidcheck.errors import BidcheckError, InputError, Problem

_HOMES = {
    "init": "starter.init",
    "check": "checks.check",
    "export": "uploads.export",
    "read": "sheets.read",
    "columns": "sheets.columns",
    "reconcile": "uploads.reconcile",
    "audit": "checks.audit",
    "settle": "market.settle",
    "serve": "service.serve",
    "backup": "service.backup",
    "restore": "service.restore",
    "schedule": "market.app",
    "rules": "rules.app",
    "keys": "service.keys",
    "log": "service.log",
}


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


def app_for(first_word: str = "") -> typer.Typer:
    """With only the command that is asked for, since setting up the others takes longer than a small check."""
    app = typer.Typer(
        cls=_Commands,
        callback=_options,
        help="Check NYISO bids against the tariff.\n\n"
        "Exit status: 0 passed, 1 rejected or in breach, 2 unusable input, 3 a fault in bidcheck.",
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,  # they would print local variables, and bids are trade secrets
    )
    for name in [first_word] if first_word in _HOMES else _HOMES:
        module, _, member = _HOMES[name].partition(".")
        if isinstance(command := getattr(import_module(f"bidcheck.cli.{module}"), member), typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command()(command)
    add_examples(app)
    return app


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"bidcheck {version('bidcheck')}")
        raise typer.Exit


def _options(
    _version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


def run(app: typer.Typer | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a Windows console may lack a name's letters
    try:
        (app or app_for())(prog_name="bidcheck")
    except BidcheckError as error:
        show_problems(error.problems if isinstance(error, InputError) else [Problem("", None, str(error))])
        sys.exit(UNUSABLE)
    except (OSError, MemoryError) as error:
        show_problems([Problem("", None, str(error) or "out of memory")])
        sys.exit(UNUSABLE)
