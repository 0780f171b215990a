"""`bidcheck serve`, `bidcheck keys` and `bidcheck log`. The service is imported only when one of them runs."""

import json
from pathlib import Path
from typing import Annotated, Literal

import typer
from rich.text import Text

from bidcheck.cli import common
from bidcheck.errors import BidcheckError, InputError, Problem, quoted
from bidcheck.files.sources import file_source

keys = typer.Typer(help="Make, list and revoke the service's API keys.", no_args_is_help=True)
log = typer.Typer(help="Export and verify the decision log.", no_args_is_help=True)

DEFAULT_DATABASE = "bidcheck.db"
Database = Annotated[
    str, typer.Option(metavar="URL", envvar="BIDCHECK_DATABASE", help="An SQLite file, or postgresql://user@host/name.")
]
Organisation = Annotated[
    str, typer.Option("--organisation", "--organization", "--org", help="`local` holds what was done without keys.")
]


def serve(
    host: Annotated[str, typer.Option(help="Anything but loopback needs a key to exist.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free one.")] = 8000,
    database: Database = DEFAULT_DATABASE,
    workers: Annotated[int, typer.Option(min=1, help="Processes that answer requests.")] = 1,
    rules: common.Rules = None,
) -> None:
    """Serve the HTTP API and the trading desk's page."""
    from bidcheck.service import server

    server.serve(database, common.rule_set(rules), host, port, workers)


@keys.command()
def create(
    organisation: Organisation,
    role: Annotated[Literal["trader", "auditor", "registrar"], typer.Option()],
    name: Annotated[str | None, typer.Option(help="Who holds the key, for the log.")] = None,
    database: Database = DEFAULT_DATABASE,
) -> None:
    """Make a key and print it, this once. From then on every caller needs one."""
    from bidcheck.service.store import database as databases
    from bidcheck.service.store import keys as store

    with databases.migrated(database) as engine, engine.begin() as connection:
        key = store.create(connection, organisation, store.Role(role), name)
    print(key)


@keys.command("list")
def list_keys(database: Database = DEFAULT_DATABASE) -> None:
    """List the keys by id."""
    from bidcheck.service.store import database as databases
    from bidcheck.service.store import keys as store

    with databases.migrated(database) as engine, engine.connect() as connection:
        for key in store.listing(connection):
            print(
                key["id"],
                key["organisation"],
                key["role"],
                key["name"],
                "revoked" if key["revoked_at"] else "in use",
                sep="\t",
            )


@keys.command()
def revoke(key_id: Annotated[str, typer.Argument(metavar="ID")], database: Database = DEFAULT_DATABASE) -> None:
    """Revoke a key, with effect from its next request."""
    from bidcheck.service.store import database as databases
    from bidcheck.service.store import keys as store

    with databases.migrated(database) as engine, engine.begin() as connection:
        if not store.revoke(connection, key_id):
            raise BidcheckError(f"no key in use has the id {quoted(key_id[:12])}; see `bidcheck keys list`")
    print(f"Key {key_id} is revoked.")


@log.command()
def export(
    organisation: Organisation = "local", database: Database = DEFAULT_DATABASE, output: common.Output = None
) -> None:
    """Write an organisation's chain, an entry to a line."""
    from bidcheck.service.store import database as databases
    from bidcheck.service.store import log as store

    with databases.migrated(database) as engine, common.destination(output) as out:
        out.writelines(store.exported(engine, organisation))


@log.command()
def verify(
    file: Annotated[Path | None, typer.Option(help="An export to verify, in place of the database.")] = None,
    database: Database = DEFAULT_DATABASE,
) -> None:
    """Work out every hash again. The exit status is 1 if a chain is broken."""
    from bidcheck.service.store import database as databases
    from bidcheck.service.store import log as store

    if file is not None:
        with file_source(file).opened() as lines:
            try:
                results = {str(file): store.verify_entries(map(json.loads, lines))}
            except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
                raise InputError(Problem(str(file), None, "is not an export of the decision log")) from error
    else:
        with databases.migrated(database) as engine, engine.connect() as connection:
            results = {name: store.verify(engine, name) for name in store.organisations(connection)}
    if not any(result.entries or result.fault for result in results.values()):
        raise BidcheckError("the log holds no decisions to verify")
    common.show(
        Text(
            f"{name}: {result.fault}"
            if result.fault
            else f"{name}: {result.entries:,} entries are intact; the last hash is {result.head}"
        )
        for name, result in results.items()
    )
    raise typer.Exit(int(not all(result.valid for result in results.values())))
