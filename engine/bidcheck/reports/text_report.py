"""The report for a terminal. A long one is cut to its counts and first examples; other formats hold everything."""

from collections.abc import Iterator, Sequence
from typing import IO

from rich.text import Text

from bidcheck.errors import Problem
from bidcheck.facts import calendar
from bidcheck.language import Severity
from bidcheck.reports import incidents, reading
from bidcheck.reports.report import Report, plural
from bidcheck.reports.summaries import RuleGroup, reasons, rule_groups, wants, when_text, where_text

_COLOURS = {Severity.REJECT: "red", Severity.BREACH: "magenta", Severity.WARNING: "yellow", Severity.NOTICE: "cyan"}
_FEW_RUNS = 40  # up to this many runs of findings are all shown
_RUNS_OF_A_FAILING_RULE = 10
_SHOWN_PROBLEMS = 30
_SHOWN_NOTES = 20
_SHOWN_TABLES = 20
_SHOWN_FACTS = 4
_SHOWN_WANTS = 5
_SHOWN_INCIDENTS = 3


def lines(
    report: Report, *, explain: bool = False, everything: bool = False, with_errors: bool = True
) -> Iterator[Text]:
    if report.is_audit:
        yield from _conclusion_lines(report)
    groups = rule_groups(report, 2**31 if everything else _FEW_RUNS)
    show_all = everything or sum(group.run_count for group in groups) <= _FEW_RUNS
    for group in groups:
        if report.is_audit and group.severity is Severity.NOTICE and not everything:
            yield Text(
                f"{group.label} {group.rule}: {group.title} ({plural(group.count, 'finding')}; --all lists them)\n",
                "dim",
            )
            continue
        shown = group.runs if show_all else group.runs[: _RUNS_OF_A_FAILING_RULE if group.fails else 1]
        yield from _group_lines(group, shown, explain)
    if with_errors:
        yield from error_lines(report.problems, everything)
    tables = reading.headlines(report.readings)
    yield from _first_few("read", "table", tables, len(tables) if everything else _SHOWN_TABLES)
    yield from _first_few("note", "note", report.notes, len(report.notes) if everything else _SHOWN_NOTES)
    if report.notes or tables:
        yield Text()
    yield Text(
        report.verdict,
        "bold red" if report.fails or report.problems else "bold yellow" if report.gaps else "bold green",
    )
    yield from _tally_lines(report, cut=not show_all)
    yield from _unchecked_lines(report)


def _first_few(label: str, noun: str, said: Sequence[str], most: int) -> Iterator[Text]:
    yield from (Text(f"{label}: {each}") for each in said[:most])
    if len(said) > most:
        yield Text(f"... and {plural(len(said) - most, f'more {noun}')}; --all lists them")


def _conclusion_lines(report: Report) -> Iterator[Text]:
    from bidcheck.reports.conclusion import Conclusion

    conclusion = Conclusion(report)
    yield from (Text.assemble((f"{heading}: ", "bold"), words) for heading, words in conclusion.paragraphs())
    for number, each in enumerate(incidents.records(conclusion.matters.head(_SHOWN_INCIDENTS)), start=1):
        extent = [each.when, "" if each.mwh is None else f"{each.mwh:,.1f} MWh at stake", each.since]
        yield Text(f"  {number}. {each.label}: {each.title}. {', '.join(filter(None, [each.subject, *extent]))}")
    for span in report.since.gone[:_SHOWN_INCIDENTS] if report.since else ():
        yield Text(f"  gone: {span.rule}. {span.subject} {calendar.hour_text(span.start) if span.start else ''}")
    yield Text()


def error_lines(problems: Sequence[Problem], everything: bool = False) -> Iterator[Text]:
    shown = problems if everything else problems[:_SHOWN_PROBLEMS]
    yield from (Text.assemble(("error", "bold red"), f": {problem}") for problem in shown)
    if len(shown) < len(problems):
        yield Text(f"... and {plural(len(problems) - len(shown), 'more error')}")


def _group_lines(group: RuleGroup, runs: list[dict[str, object]], explain: bool) -> Iterator[Text]:
    yield Text.assemble(
        (group.label, f"bold {_COLOURS[group.severity]}"), " ", (group.rule, "bold"), f": {group.title}  [{group.cite}]"
    )
    for position, run in enumerate(runs):
        yield Text.assemble(
            "  ", (f"{run['subject']} {when_text(run)}".strip(), "bold"), ("  " + where_text(run), "dim")
        )
        following = runs[position + 1] if position + 1 < len(runs) else {}
        if not explain and all(following.get(key) == run[key] for key in ("message", "fix", "waived")):
            continue
        yield Text(f"    {run['message']}")
        for fact, value, cite in reasons(str(run["because"])) if explain else ():
            yield Text(f"      {fact}: {value}" + (f"  ({cite})" if cite else ""), "dim")
        if run["waived"]:
            yield Text(f"    waived: {run['waived']}")
        elif run["fix"]:
            yield Text.assemble(("    fix: ", "green"), str(run["fix"]))
    if len(runs) < group.run_count:
        yield Text(
            f"  ... {plural(group.count, 'finding')} in all, on {plural(len(group.subjects), 'resource')}", "dim"
        )
    yield Text()


def _tally_lines(report: Report, cut: bool) -> Iterator[Text]:
    summary = report.summary
    counts = [f"{count:,} {severity}" for severity, count in summary.findings.items() if count]
    counts += [f"{summary.uncertain:,} not certain"] if summary.uncertain else []
    if counts:
        yield Text(
            f"Findings: {', '.join(counts)}" + (f"; {summary.waived:,} of them waived." if summary.waived else ".")
        )
    if report.filters:
        yield Text(f"Only: {report.filters}.")
    if cut:
        yield Text("Only examples are shown; --all, or --format html, csv or json, gives the rest.", "dim")


def _unchecked_lines(report: Report) -> Iterator[Text]:
    if not report.unchecked:
        if report.summary.bids or report.summary.other_records:
            yield Text("Not checked: nothing; every rule that applies had the facts that it needs.")
        return
    yield Text(f"Not checked: {plural(len(report.unchecked), 'rule')}, for want of", "bold")
    wanted = wants(report)
    for want in wanted[:_SHOWN_WANTS]:
        facts = "; ".join(want.facts[:_SHOWN_FACTS]) + ("; ..." if len(want.facts) > _SHOWN_FACTS else "")
        yield Text.assemble(f"  {want.supply}: {plural(len(want.rules), 'rule')}, up to {plural(want.bids, 'bid')}")
        if facts:
            yield Text(f"    {facts}", "dim")
    if rest := wanted[_SHOWN_WANTS:]:
        yield Text("  and " + "; ".join(want.supply.partition(", ")[0] for want in rest))


def write(report: Report, out: IO[bytes], *, explain: bool = False, everything: bool = False) -> None:
    out.writelines(f"{line.plain}\n".encode() for line in lines(report, explain=explain, everything=everything))
