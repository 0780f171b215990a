"""`bidcheck export` and `bidcheck reconcile`."""

import json
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer
from rich.text import Text

from bidcheck.chaining.engines import Engine
from bidcheck.cli import checks, common
from bidcheck.cli.rules import Listing, ListingOption
from bidcheck.errors import InputError, Problem
from bidcheck.language import Severity
from bidcheck.reports.formats import Format, format_for


class _UploadFormat(StrEnum):
    TEXT = "text"
    CSV = "csv"


def export(
    files: common.Files,
    output: Annotated[
        Path,
        typer.Option(
            "--output", "-o", metavar="FILE", help="The upload. Several templates give upload-GEN_BID.txt and so on."
        ),
    ],
    at: checks.At = None,
    partial: checks.Partial = False,
    whole_day: checks.WholeDay = None,
    strict: checks.Strict = False,
    process_unidentified_bids: Annotated[
        bool,
        typer.Option(
            "--process-unidentified-bids", help="Let NYISO go on with deletions or confirmations of bids that it lacks."
        ),
    ] = False,
    context: common.Context = None,
    columns: common.Columns = None,
    skip_sheets: common.SkipSheets = None,
    round_: common.Round = False,
    rules: common.Rules = None,
    format_: Annotated[Listing, typer.Option("--format", help="Of the report, which is printed.")] = Listing.TEXT,
    min_severity: checks.MinSeverity = Severity.NOTICE,
    waivers: checks.Waivers = None,
    explain: checks.Explain = False,
    everything: checks.Everything = False,
    engine: common.EngineOption = Engine.NUMPY,
    cross_check: checks.CrossCheck = False,
) -> None:
    """Check bids, then write the file to upload to NYISO.

    A rejected bid gives no file. A breach gives the file, and exit status 1. Credentials come from
    BIDCHECK_MIS_USERID and BIDCHECK_MIS_PASSWORD.
    """
    from bidcheck.uploading import exporting

    format_for(output, _UploadFormat)
    userid, password = exporting.credentials()
    result = exporting.export(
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
        process_unidentified_bids=process_unidentified_bids,
    )
    paths = result.paths(output)
    for path in paths:
        common.refuse_overwriting(path, [*files, *(context or ()), waivers, *(columns or ())])
    for path in filter(Path.is_file, (*paths, *result.earlier_files(output))):
        if any(path.resolve().is_relative_to(folder.resolve()) for folder in files if folder.is_dir()):
            cause = "is an earlier upload in a folder of your inputs, so it would be sent again; move it, and write elsewhere"
            raise InputError(Problem(str(path), None, cause))
    result.write(output, userid, password)
    checks.show_report(result.report, Format(format_), None, explain, everything)
    said = list(result.lines(output, everything))
    if paths and not (userid and password):
        unset = [name for name, value in zip(exporting.CREDENTIALS, (userid, password), strict=True) if not value]
        said.append(
            f"The header's credentials are left empty. Fill them in before you upload, or set {' and '.join(unset)}."
        )
    if paths and "&" in userid + password:
        said.append("Your credentials hold an &, which also ends a header record, so NYISO may cut them short.")
    common.show(map(Text, said), stderr=format_ is Listing.JSON)
    raise typer.Exit(result.report.exit_status)


def reconcile(
    upload: Annotated[Path, typer.Argument(metavar="UPLOAD", help="The file that you sent.")],
    response: Annotated[Path, typer.Argument(metavar="RESPONSE", help="NYISO's answer to it.")],
    facts: Annotated[
        list[Path] | None, typer.Argument(metavar="[FILE]...", help="Registrations and other facts.")
    ] = None,
    at: Annotated[
        str | None, typer.Option(metavar="TIME", help="When it was sent. Default: the response's time stamp.")
    ] = None,
    context: common.Context = None,
    columns: common.Columns = None,
    skip_sheets: common.SkipSheets = None,
    round_: common.Round = False,
    rules: common.Rules = None,
    format_: ListingOption = None,
    output: common.Output = None,
) -> None:
    """List where NYISO's response to an upload disagrees with bidcheck. The exit status is 1 if it does."""
    from bidcheck.uploading import reconciling

    format_, earlier = format_ or format_for(output, Listing), [*(facts or ()), *(context or ())]
    common.refuse_overwriting(output, [upload, response, *earlier, *(columns or ())])
    result = reconciling.reconcile(
        upload,
        response,
        at=at,
        context=earlier,
        rules=common.rule_set(rules),
        columns=columns,
        skip_sheets=skip_sheets or (),
        round=round_,
    )
    common.emit(
        map(Text, result.lines()) if format_ is Listing.TEXT else json.dumps(result.to_dict(), indent=1), output
    )
    raise typer.Exit(result.exit_status)
