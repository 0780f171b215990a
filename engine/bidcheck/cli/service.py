"""`bidcheck serve`, `backup`, `restore`, `keys` and `log`. The service is imported only when one of them runs."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer
from rich.text import Text

from bidcheck.cli import common
from bidcheck.errors import BidcheckError, InputError, Problem, quoted, suggestion
from bidcheck.files.sources import file_source
from bidcheck.language.loading import reread_rules
from bidcheck.reports.report import plural

if TYPE_CHECKING:
    from bidcheck.service.store.log import Verification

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
    root_path: Annotated[
        str, typer.Option(metavar="PREFIX", help="The path under which a proxy serves it, such as /bidcheck.")
    ] = "",
    metrics: Annotated[bool, typer.Option(help="Serve /metrics, which adds up every organisation's requests.")] = True,
    metrics_token: Annotated[
        str | None,
        typer.Option(metavar="TOKEN", envvar="BIDCHECK_METRICS_TOKEN", help="Only this token may read /metrics."),
    ] = None,
    stop_seconds: Annotated[
        int, typer.Option(min=0, help="How long requests under way have to finish at a stop.")
    ] = 10,
) -> None:
    """Serve the HTTP API and the trading desk's page. The signal HUP makes it read the rules again."""
    from bidcheck.service import server

    options = server.Options(
        root_path, metrics_token or None, metrics, stop_seconds, partial(reread_rules, *rules or ())
    )
    server.serve(database, common.rule_set(rules), host, port, workers, options)


def backup(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The copy: one SQLite file.")],
    database: Database = DEFAULT_DATABASE,
) -> None:
    """Copy the service's whole database as it stands. The service may be running."""
    from bidcheck.service.store import backups

    common.show([Text(f"Wrote {output}, with {plural(backups.backup(database, output), 'logged decision')}.")])


def restore(
    file: Annotated[Path, typer.Argument(metavar="BACKUP", help="From `bidcheck backup`.")],
    database: Database = DEFAULT_DATABASE,
) -> None:
    """Fill a new or empty database, SQLite or PostgreSQL, from a backup."""
    from bidcheck.service.store import backups

    common.show([Text(f"Restored {plural(backups.restore(file, database), 'logged decision')}.")])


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

    with databases.opened(database) as engine, engine.connect() as connection:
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

    with databases.opened(database) as engine, engine.begin() as connection:
        if not store.revoke(connection, key_id):
            raise BidcheckError(f"no key in use has the id {quoted(key_id[:12])}; see `bidcheck keys list`")
    print(f"Key {key_id} is revoked.")


@log.command()
def export(
    organisation: Organisation = "local", database: Database = DEFAULT_DATABASE, output: common.Output = None
) -> None:
    """Write an organisation's log, an entry to a line, with its length, its last hash and the rules that it used."""
    from bidcheck.service.store import database as databases
    from bidcheck.service.store import exports
    from bidcheck.service.store import log as store

    common.refuse_overwriting(output, [Path(str(databases.url_of(database).database))])
    with databases.opened(database) as engine:
        with engine.connect() as connection:
            if organisation not in (known := store.organisations(connection)):
                raise BidcheckError(
                    f"the log has no decisions of {quoted(organisation)}{suggestion(organisation, known)}"
                )
        with common.destination(output) as out:
            out.writelines(exports.exported(engine, organisation))


@log.command()
def verify(
    file: Annotated[Path | None, typer.Option(help="An export to verify, in place of the database.")] = None,
    database: Database = DEFAULT_DATABASE,
    replay: Annotated[
        bool, typer.Option("--replay", help="With --file, also judge each decision again under its own rules.")
    ] = False,
) -> None:
    """Work out every hash again. The exit status is 1 if a chain is broken, or a replay differs."""
    from bidcheck.service.store import database as databases
    from bidcheck.service.store import log as store

    remarks: list[str] = []
    if file is not None:
        results = {str(file): _verify_export(file, replay, remarks)}
    elif replay:
        raise BidcheckError("--replay takes an export; give it with --file")
    else:
        with databases.opened(database) as engine, engine.connect() as connection:
            results = {name: store.verify(engine, name) for name in store.organisations(connection)}
    if not any(result.entries or result.fault for result in results.values()):
        raise BidcheckError("the log holds no decisions to verify")
    said = (
        f"{name}: {each.fault or f'{each.entries:,} entries are intact; the last hash is {each.head}'}"
        for name, each in results.items()
    )
    common.show(map(Text, [*said, *remarks]))
    raise typer.Exit(int(not all(result.valid for result in results.values())))


def _verify_export(file: Path, replay: bool, remarks: list[str]) -> "Verification":
    from bidcheck.service.judging.past_decisions import replayed
    from bidcheck.service.store.exports import Export
    from bidcheck.service.store.log import compiled

    with file_source(file).opened() as lines:
        try:
            result = (export := Export(lines)).verify()
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
            raise InputError(
                Problem(str(file), None, "is cut short, or is not an export of the decision log")
            ) from error
    if not export.stated:
        if replay:
            raise BidcheckError("this export is of format 1, which carries no rules; export the log again to replay it")
        remarks.append(
            "This export is of format 1, which states no length, so entries cut from its end would not show."
        )
    if replay and result.valid:
        with file_source(file).opened() as lines:
            for entry in Export(lines).entries():
                if not replayed(entry, compiled(export.layers[entry["ruleset"]]))["same"]:
                    return replace(result, valid=False, fault=f"entry {entry['sequence']} replays to another report")
        remarks.append("Every decision replays to the same findings.")
    return result
