"""`bidcheck schedule` and `bidcheck settle`. Their libraries are imported only when one of them runs."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Literal

import typer
from rich.text import Text

from bidcheck.chaining.engines import Engine
from bidcheck.cli import common
from bidcheck.errors import InputError, Problem
from bidcheck.facts.market import CAM_MODES
from bidcheck.reports.formats import format_for

app = typer.Typer(help="Schedule bids, Day-Ahead or in real time.", no_args_is_help=True)

_RUNS = {
    "day-ahead": "Commit and dispatch a Dispatch Day at least bid cost (SCUC), or solve a pglib-uc case.",
    "rtc": "Real-Time Commitment, for the 2.5 hours from its posting.",
    "rtd": "Real-Time Dispatch: one binding five-minute step and four advisory ones.",
    "cam": "Real-Time Dispatch in a Corrective Action Mode, chosen with --mode.",
    "sre": "Supplemental Resource Evaluation: long start-ups, Transmission Owners' requests and deficiencies.",
    "curtail": "Relieve security violations, by the steps of OATT 16.3.4.4.",
}

_PRICES_HELP = "A file of {} prices, whatever its name."


def _command(name: str) -> Callable[..., None]:
    def command(
        files: common.Files,
        day: Annotated[
            str | None, typer.Option("--day", metavar="DAY", help="The Dispatch Day. Default: the first with bids.")
        ] = None,
        at: Annotated[
            str | None, typer.Option(metavar="TIME", help="When a real-time run begins. Default: where the last ended.")
        ] = None,
        mode: Annotated[
            str | None, typer.Option("--mode", metavar="MODE", help=", ".join(CAM_MODES), hidden=name != "cam")
        ] = None,
        area: Annotated[
            str | None, typer.Option(help="Of a maximum generation pickup. Default: NYCA.", hidden=name != "cam")
        ] = None,
        gap: Annotated[float, typer.Option(help="Stop this close to the least cost; 0.001 is 0.1%.")] = 0.001,
        time_limit: Annotated[
            float, typer.Option(metavar="SECONDS", help="Stop then, with the best schedule so far.")
        ] = 600,
        verify: Annotated[
            bool,
            typer.Option(
                "--verify", help="Check the schedule in the input; make none.", hidden=name in ("sre", "curtail")
            ),
        ] = False,
        price_taker: Annotated[
            bool,
            typer.Option(
                "--price-taker",
                help="Run your supply bids against the prices in the input.",
                hidden=name != "day-ahead",
            ),
        ] = False,
        until: Annotated[
            str | None,
            typer.Option(metavar="DAY", help="With --price-taker, the last day.", hidden=name != "day-ahead"),
        ] = None,
        compare: Annotated[
            list[Path] | None,
            typer.Option(metavar="FILE", help="With --price-taker, a second set of bids.", hidden=name != "day-ahead"),
        ] = None,
        day_ahead_prices: Annotated[
            list[Path] | None,
            typer.Option(metavar="FILE", help=_PRICES_HELP.format("Day-Ahead"), hidden=name != "day-ahead"),
        ] = None,
        context: common.Context = None,
        columns: common.Columns = None,
        skip_sheets: common.SkipSheets = None,
        round_: common.Round = False,
        rules: common.Rules = None,
        format_: Annotated[
            Literal["text", "json", "csv", "html"] | None,
            typer.Option("--format", help="JSON is the input of later runs."),
        ] = None,
        output: common.Output = None,
        engine: common.EngineOption = Engine.NUMPY,
    ) -> None:
        from bidcheck.scheduling import api, writing

        if mode not in (CAM_MODES if name == "cam" else (None,)):
            raise InputError(
                Problem("", None, f"`schedule cam`, and it alone, takes one of {', '.join(CAM_MODES)}", "--mode")
            )
        if area and mode != "max-gen-pickup":
            raise InputError(Problem("", None, "only a maximum generation pickup has an area", "--area"))
        if day and name in ("rtc", "rtd", "cam"):
            raise InputError(Problem("", None, "a real-time run takes its day from --at", "--day"))
        common.refuse_overwriting(
            output, [*files, *(context or ()), *(compare or ()), *(day_ahead_prices or ()), *(columns or ())]
        )
        chosen = writing.ScheduleFormat(format_ or format_for(output, writing.ScheduleFormat))
        with common.status_line("Scheduling") as progress:
            options = api.RunOptions(common.day_of(day, "--day"), at, area, gap, time_limit, verify, engine, progress)
            options = replace(
                options, price_taker=price_taker, until=common.day_of(until, "--until"), compare=compare or ()
            )
            schedule = api.schedule(
                mode or name,
                files,
                options,
                context=context or (),
                rules=common.rule_set(rules),
                day_ahead_prices=day_ahead_prices or (),
                columns=columns,
                skip_sheets=skip_sheets or (),
                round=round_,
            )
        with common.destination(output) as out:
            writing.write(schedule, chosen, out)
        if output is not None or chosen is writing.ScheduleFormat.CSV:  # a CSV has no room for these
            said = [f"at fault: {fault}" for fault in schedule.faults]
            is_csv = chosen is writing.ScheduleFormat.CSV
            said += [note for note in schedule.notes if is_csv or note.startswith("Warning")]
            common.show(map(Text, [*said, schedule.headline + (f" It is in {output}." if output else "")]), stderr=True)
        raise typer.Exit(schedule.exit_status)

    return command


for _name, _help in _RUNS.items():
    app.command(_name, help=_help)(_command(_name))


def settle(
    files: common.Files,
    context: common.Context = None,
    columns: common.Columns = None,
    skip_sheets: common.SkipSheets = None,
    round_: common.Round = False,
    rules: common.Rules = None,
    format_: Annotated[Literal["text", "json", "csv", "xlsx"] | None, typer.Option("--format")] = None,
    output: common.Output = None,
    engine: common.EngineOption = Engine.NUMPY,
    day_ahead_prices: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help=_PRICES_HELP.format("Day-Ahead"))
    ] = None,
    real_time_prices: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help=_PRICES_HELP.format("Real-Time"))
    ] = None,
) -> None:
    """Work out statements from schedules and prices, bidcheck's own or NYISO's."""
    from bidcheck.settlement import api, writing

    common.refuse_overwriting(
        output, [*files, *(context or ()), *(day_ahead_prices or ()), *(real_time_prices or ()), *(columns or ())]
    )
    chosen = writing.StatementFormat(format_ or format_for(output, writing.StatementFormat))
    statement = api.settle(
        files,
        context=context or (),
        rules=common.rule_set(rules),
        engine=engine,
        day_ahead_prices=day_ahead_prices or (),
        real_time_prices=real_time_prices or (),
        columns=columns,
        skip_sheets=skip_sheets or (),
        round=round_,
    )
    with common.destination(output, binary=chosen is writing.StatementFormat.XLSX) as out:
        writing.write(statement, chosen, out)
    if output is not None or chosen is writing.StatementFormat.CSV:  # a CSV has no room for these
        common.show((Text(f"note: {note}") for note in statement.notes), stderr=True)
