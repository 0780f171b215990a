"""`bidcheck check` and `bidcheck audit`."""

from pathlib import Path
from typing import Annotated

import typer
from rich.text import Text

from bidcheck import checking
from bidcheck.chaining.engines import Engine
from bidcheck.cli import common
from bidcheck.language import Severity
from bidcheck.reports import text_report
from bidcheck.reports.formats import Format, format_for, write_to
from bidcheck.reports.report import Report, plural

FormatOption = Annotated[Format | None, typer.Option("--format", help="Default: text, or what --output suggests.")]
MinSeverity = Annotated[
    Severity, typer.Option(help="List only findings of this severity or worse. The summary still counts all.")
]
CrossCheck = Annotated[bool, typer.Option("--cross-check", help="Run both evaluators, and fail if they disagree.")]
Waivers = Annotated[Path | None, typer.Option(metavar="FILE", help="Findings that should not fail the run.")]
Explain = Annotated[bool, typer.Option("--explain", help="Show the facts and rules behind each finding.")]
Everything = Annotated[bool, typer.Option("--all", help="List every finding, however many.")]
Partial = Annotated[
    bool,
    typer.Option(
        "--partial", help="The files amend a day that is already bid; hours that they do not show are unknown."
    ),
]
WholeDay = Annotated[
    str | None,
    typer.Option(metavar="DAY", help="The files are all that you have for this Dispatch Day; judge every obligation."),
]
At = Annotated[
    str | None, typer.Option(metavar="TIME", help="When the bids will be sent, such as 04:15 for today. Default: now.")
]
Sent = Annotated[
    Path | None,
    typer.Option(metavar="FILE", help="When each file was sent: a table with the columns file and sent_at."),
]
Strict = Annotated[bool, typer.Option("--strict", help="Exit with status 1 on PASSED WITH GAPS.")]


def check(
    files: common.Files,
    at: At = None,
    partial: Partial = False,
    whole_day: WholeDay = None,
    strict: Strict = False,
    sent: Sent = None,
    context: common.Context = None,
    columns: common.Columns = None,
    skip_sheets: common.SkipSheets = None,
    round_: common.Round = False,
    rules: common.Rules = None,
    format_: FormatOption = None,
    output: common.Output = None,
    min_severity: MinSeverity = Severity.NOTICE,
    waivers: Waivers = None,
    explain: Explain = False,
    everything: Everything = False,
    engine: common.EngineOption = Engine.NUMPY,
    cross_check: CrossCheck = False,
) -> None:
    """Check bids before you send them: what NYISO would refuse, under which section, and how to mend it."""
    common.refuse_overwriting(output, [*files, *(context or ()), waivers, sent, *(columns or ())])
    format_ = format_ or format_for(output, Format)
    report = checking.check(
        files,
        at=at,
        context=context or (),
        rules=common.rule_set(rules),
        engine=engine,
        cross_check=cross_check,
        waivers=waivers,
        min_severity=min_severity,
        partial=partial,
        whole_day=whole_day,
        strict=strict,
        columns=columns,
        skip_sheets=skip_sheets or (),
        round=round_,
        sent=sent,
    )
    show_report(report, format_, output, explain, everything)
    raise typer.Exit(report.exit_status)


def audit(
    files: common.Files,
    first_day: Annotated[str | None, typer.Option("--from", metavar="DAY", help="The first Dispatch Day.")] = None,
    last_day: Annotated[
        str | None, typer.Option("--until", "--to", metavar="DAY", help="The last Dispatch Day.")
    ] = None,
    resource: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Only this resource; repeatable.")] = None,
    rule: Annotated[list[str] | None, typer.Option(metavar="ID", help="Only this rule; repeatable.")] = None,
    since: Annotated[
        Path | None, typer.Option(metavar="REPORT", help="An earlier JSON report; say what is new, continuing or gone.")
    ] = None,
    prepared_by: Annotated[str, typer.Option(metavar="NAME", help="For the report. Default: your account.")] = "",
    partial: Partial = False,
    strict: Strict = False,
    sent: Sent = None,
    context: common.Context = None,
    columns: common.Columns = None,
    skip_sheets: common.SkipSheets = None,
    round_: common.Round = False,
    rules: common.Rules = None,
    format_: FormatOption = None,
    output: common.Output = None,
    min_severity: MinSeverity = Severity.NOTICE,
    waivers: Waivers = None,
    explain: Explain = False,
    everything: Everything = False,
    engine: common.EngineOption = Engine.NUMPY,
    cross_check: CrossCheck = False,
) -> None:
    """Audit past bids, and say what was tested, what was found, and what could not be tested.

    Write .html for a report to sign, .xlsx for a workbook, or .json to compare a later audit with.
    """
    common.refuse_overwriting(output, [*files, *(context or ()), waivers, sent, *(columns or ())])
    format_ = format_ or format_for(output, Format)
    filters = checking.Filters(
        common.day_of(first_day, "--from"), common.day_of(last_day, "--until"), resource or (), rule or ()
    )
    with common.progress_bar("Auditing") as progress:
        report = checking.audit(
            files,
            context=context or (),
            rules=common.rule_set(rules),
            filters=filters,
            engine=engine,
            cross_check=cross_check,
            waivers=waivers,
            min_severity=min_severity,
            progress=progress,
            since=since,
            prepared_by=prepared_by,
            partial=partial,
            strict=strict,
            columns=columns,
            skip_sheets=skip_sheets or (),
            round=round_,
            sent=sent,
        )
    show_report(report, format_, output, explain, everything)
    raise typer.Exit(report.exit_status)


def show_report(report: Report, format_: Format, output: Path | None, explain: bool, everything: bool) -> None:
    common.show_problems(report.problems, everything)
    if format_ is Format.TEXT and output is None:
        common.show(text_report.lines(report, explain=explain, everything=everything, with_errors=False))
    else:
        with common.destination(output, binary=format_ in (Format.XLSX, Format.PARQUET)) as out:
            if format_ is Format.TEXT:
                text_report.write(report, out, explain=explain, everything=everything)
            else:
                write_to(report, format_, out)
        if output is not None:
            said = [f"{report.verdict} The report is in {output}."]
            said += [f"Not certain: {plural(report.summary.uncertain, 'finding')}."] if report.summary.uncertain else []
            said += [f"Not checked: {plural(len(report.unchecked), 'rule')}."] if report.unchecked else []
            common.show([Text(" ".join(said))], stderr=True)
