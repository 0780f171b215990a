"""`bidcheck rules`."""

import json
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer
from rich.text import Text

from bidcheck.chaining.engines import Engine
from bidcheck.cli import common
from bidcheck.errors import InputError, Problem, RuleError, quoted, suggestion
from bidcheck.language import load_rules
from bidcheck.reports.formats import format_for
from bidcheck.reports.report import plural

app = typer.Typer(help="Read, review, lint, test and compare rules.", no_args_is_help=True)
_BUILT_IN = "built-in"


class Listing(StrEnum):
    TEXT = "text"
    JSON = "json"


ListingOption = Annotated[Listing | None, typer.Option("--format")]


@app.command("list")
def list_rules(
    words: Annotated[
        str | None, typer.Argument(metavar="[WORDS]", help="Only rules whose text or values hold these.")
    ] = None,
    rules: common.Rules = None,
    format_: ListingOption = None,
    output: common.Output = None,
) -> None:
    """List every rule, with its severity and section."""
    from bidcheck.catalogue.entries import in_english, rule_entries

    format_ = format_ or format_for(output, Listing)
    entries = rule_entries(common.rule_set(rules))
    width = max(len(entry.id) for entry in entries)
    entries = [
        each
        for each in entries
        if (words or "").lower() in " ".join([*in_english(each), *each.parameters.values()]).lower()
    ]
    lines = (
        Text.assemble(
            (entry.id.ljust(width), "bold"),
            f"  {entry.severity or 'derives':8} {entry.summary}  ",
            (f"[{entry.cite}]", "dim"),
        )
        for entry in entries
    )
    common.emit(lines if format_ is Listing.TEXT else json.dumps([vars(entry) for entry in entries], indent=1), output)


@app.command()
def show(
    rule_id: Annotated[str, typer.Argument(metavar="ID", help="As a finding or `rules list` gives it.")],
    code: Annotated[bool, typer.Option("--code", help="Show it as it is written in its file.")] = False,
    rules: common.Rules = None,
    format_: ListingOption = None,
    output: common.Output = None,
) -> None:
    """Show a rule: its provision in plain words, its exact conditions, its parameters and its scenarios."""
    from bidcheck.catalogue.entries import described, in_english, rule_entries
    from bidcheck.catalogue.provisions import with_statements
    from bidcheck.scenarios.features import scenarios_by_rule

    format_ = format_ or format_for(output, Listing)
    rule_set = common.rule_set(rules)
    stated = with_statements(rule_set, rule_entries(rule_set), rules or ())
    if not (entries := [entry for entry in stated if entry.id == rule_id]):
        raise InputError(Problem("", None, f"no rule {quoted(rule_id)}{suggestion(rule_id, rule_set.library.rules)}"))
    if format_ is Listing.JSON:
        common.emit(json.dumps([vars(entry) for entry in entries], indent=1), output)
        return
    lines = [line for entry in entries for line in (described if code else in_english)(entry)]
    changed = [entry for entry in stated if entry.id in entries[-1].changed_since_statement and entry.id != rule_id]
    lines += [] if code else [line for entry in changed for line in in_english(entry)]
    lines += [] if code else [f"parameter: {name} = {value}" for name, value in entries[-1].parameters.items()]
    lines += [f"scenario: {found.name} ({found.file}:{found.line})" for found in scenarios_by_rule().get(rule_id, [])]
    common.emit(map(Text, lines), output)


@app.command()
def lint(
    folders: Annotated[list[Path] | None, typer.Argument(metavar="[DIR]...", help="The same as --rules.")] = None,
    rules: common.Rules = None,
) -> None:
    """Check rule files for misspelt names, wrong types, overlapping dates, and facts that scheduling would lack."""
    from bidcheck.language.advice import likely_misspellings, notes_for_lint
    from bidcheck.market.needs import unmet_needs

    rule_set = common.rule_set([*(rules or ()), *(folders or ())])
    library = rule_set.library
    if problems := [*unmet_needs(rule_set), *likely_misspellings(library)]:
        raise RuleError(*problems)
    common.show(Text(f"note: {note}") for note in notes_for_lint(rule_set))
    counts = (
        plural(len(library.rules), "rule"),
        plural(len(library.parameters), "parameter"),
        plural(len(library.tables), "table"),
    )
    common.show([Text(f"No faults in {', '.join(counts)}. Digest: {rule_set.digest}")])


@app.command()
def diff(
    paths: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[OLD] NEW [FILE]...",
            help=f"Two rule folders, either of which may be `{_BUILT_IN}`; then any bids.",
        ),
    ] = None,
    rules: Annotated[
        list[Path] | None, typer.Option(metavar="DIR", help="NEW, against the built-in rules; all arguments are bids.")
    ] = None,
    whole: Annotated[
        bool, typer.Option("--whole", help="The folders are complete rule sets, not laid over the built-in one.")
    ] = False,
    context: common.Context = None,
    columns: common.Columns = None,
    skip_sheets: common.SkipSheets = None,
    round_: common.Round = False,
    format_: ListingOption = None,
    output: common.Output = None,
) -> None:
    """Show what changed between two rule sets, and which verdicts on some bids would change.

    Bids for days before a dated change are also tried as if it were in force.
    """
    from bidcheck.catalogue.differences import diff_rules
    from bidcheck.language.advice import notes_for_reports

    format_ = format_ or format_for(output, Listing)
    given = paths or []
    if rules:
        folders, files = [[], rules], given
    elif given:
        named = given[:2] if len(given) > 1 else [_BUILT_IN, *given]
        folders, files = [[] if name == _BUILT_IN else [Path(name)] for name in named], given[2:]
    else:
        raise InputError(Problem("", None, "give the rule folders to compare: bidcheck rules diff OLD NEW [FILE]..."))
    common.refuse_overwriting(output, map(Path, files))
    old, new = (load_rules(*each, built_in=not (whole and each)) for each in folders)
    with common.progress_bar("Comparing") as progress:
        difference = diff_rules(
            old,
            new,
            files,
            context=context or (),
            progress=progress,
            columns=columns,
            skip_sheets=skip_sheets or (),
            round=round_,
        )
    common.show((Text(f"note: {note}") for note in notes_for_reports(new)), stderr=True)
    common.emit(
        map(Text, difference.lines()) if format_ is Listing.TEXT else json.dumps(difference.to_dict(), indent=1), output
    )


@app.command()
def review(
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help="The page to write, such as review.html.")
    ],
    files: Annotated[
        list[Path] | None, typer.Argument(metavar="[BIDS]...", help="Bids on which to show a change's effect.")
    ] = None,
    rules: Annotated[
        list[Path] | None, typer.Option(metavar="DIR", help="Review what these change in the built-in rules.")
    ] = None,
    topic: Annotated[
        str | None, typer.Option(metavar="NAME", help="Only one topic, such as capacity or deadlines.")
    ] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="With --rules, review all rules and not only the change.")
    ] = False,
    appendix: Annotated[
        bool, typer.Option("--appendix", help="Add each rule's exact conditions, and its boundary tests.")
    ] = False,
    context: common.Context = None,
    columns: common.Columns = None,
    skip_sheets: common.SkipSheets = None,
    round_: common.Round = False,
) -> None:
    """Write the document that market staff sign: each provision in plain words, with examples and what to decide.

    Scenarios (.feature files) in the --rules folders are run too, and supersede built-in ones of the same name.
    Bids for days before a dated change are also tried as if it were in force. All the rules take a minute or two.
    """
    from bidcheck.catalogue.review import review_rules

    if output.suffix.lower() not in (".html", ".htm"):
        raise InputError(
            Problem(str(output), None, "the review is a web page, so its name ends in .html; print it for a PDF")
        )
    against = load_rules() if rules and not everything else None
    with common.progress_bar("Running scenarios") as progress:
        result = review_rules(
            common.rule_set(rules),
            files or (),
            against=against,
            topic=topic,
            context=context or (),
            features=rules or (),
            appendix=appendix,
            columns=columns,
            skip_sheets=skip_sheets or (),
            round=round_,
            progress=progress,
        )
    result.write(output)
    provisions = sum(len(chapter.articles) for chapter in result.chapters)
    said = f"{plural(provisions, 'provision')}; {plural(len(result.failures), 'example')} not as stated"
    common.show([Text(f"The review is in {output}: {said}.")], stderr=True)


@app.command()
def test(
    features: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[FEATURES]...", help="Default: the built-in ones, and those in the --rules folders."),
    ] = None,
    rules: common.Rules = None,
    engine: common.EngineOption = Engine.NUMPY,
) -> None:
    """Run Gherkin scenarios against the rules."""
    from bidcheck.catalogue.effective_days import effective_days
    from bidcheck.scenarios.features import read_examples
    from bidcheck.scenarios.running import failure_of
    from bidcheck.scenarios.superseding import Specification
    from bidcheck.scenarios.world import USUAL_DAY

    rule_set = common.rule_set(rules)
    if features:
        examples = read_examples(features)
    else:
        examples = [example for scenario in Specification.of(rules or ()).scenarios for example in scenario.examples]
    failures: list[Problem] = []
    with common.progress_bar("Running scenarios") as progress:
        for position, example in enumerate(examples, start=1):
            failures += filter(None, [failure_of(example, rule_set, engine)])
            progress(position / len(examples))
    common.show(Text(str(failure)) for failure in failures)
    if failures and rules and (later := [day for day in effective_days(load_rules(), rule_set) if day > USUAL_DAY]):
        note = (
            f"note: An example that names no day runs on {USUAL_DAY}, before your change of {later[0]}. "
            "Name a day in it, or use `rules review`, which runs it as if the change were in force."
        )
        common.show([Text(note)], stderr=True)
    common.show(
        [
            Text(
                f"{len(examples) - len(failures)} passed, {len(failures)} failed",
                "bold red" if failures else "bold green",
            )
        ]
    )
    raise typer.Exit(int(bool(failures)))
