"""Checking bids before they are sent, and auditing those that were."""

import os
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime
from functools import partial as partial_call
from pathlib import Path

from bidcheck.book.batches import BATCH_ROWS, DayBatches
from bidcheck.book.notes import on_missing_times
from bidcheck.chaining.engines import EVALUATORS, Engine, amended, disagreements, evaluate
from bidcheck.chaining.judging import Scope, Verdicts
from bidcheck.errors import InputError, Problem, quoted, suggestion
from bidcheck.facts import calendar
from bidcheck.facts.claims import Stance
from bidcheck.facts.kinds import KINDS, OWN
from bidcheck.facts.notation import parse_date, parse_time
from bidcheck.facts.tables import FactRow, Facts, unknown_column
from bidcheck.files.sources import Input, Inputs, listed
from bidcheck.language import RuleSet, Severity, load_rules
from bidcheck.limits import Limits
from bidcheck.readers import read_with_context, stream_facts
from bidcheck.readers.choices import Maps, Names, maps_of, unmet
from bidcheck.readers.sent_times import SentTimes
from bidcheck.reports.builder import ReportBuilder
from bidcheck.reports.report import Report
from bidcheck.reports.since import EarlierReport
from bidcheck.reports.waivers import Waivers
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import negated
from bidcheck.tabular.scratch import Scratch

Progress = Callable[[float], None]  # the share of the work that is done, 0 to 1
_READING_SHARE = 0.5


@dataclass(frozen=True)
class Filters:
    """What an audit reports on. Bids outside them are still read, since other bids are compared with them."""

    first_day: date | None = None
    last_day: date | None = None
    resources: Sequence[str] = ()
    rules: Sequence[str] = ()

    def __str__(self) -> str:
        names = {"resources": self.resources, "rules": self.rules}
        parts = {"from": self.first_day, "until": self.last_day} | {
            key: ", ".join(_names(given)) for key, given in names.items()
        }
        return "; ".join(f"{key} {value}" for key, value in parts.items() if value)


def check(
    inputs: Inputs,
    *,
    at: datetime | str | None = None,
    context: Inputs = (),
    rules: RuleSet | None = None,
    engine: Engine | str = Engine.NUMPY,
    cross_check: bool = False,
    waivers: str | os.PathLike[str] | None = None,
    min_severity: Severity | str = Severity.NOTICE,
    limits: Limits | None = None,
    partial: bool = False,
    whole_day: date | str | None = None,
    strict: bool = False,
    columns: Inputs | None = None,
    skip_sheets: Names = (),
    round: bool = False,
    sent: Input | None = None,
) -> Report:
    """Judge bids that are about to be sent. One with no `submitted_at` is taken as sent `at` that time, or now.

    The files are taken as the whole day of each party that they name. With `partial`, they only amend a day that is
    already bid. With `whole_day`, they and the context are all that the desk has for that Dispatch Day. With `strict`,
    a pass with gaps has the exit status of a failure.

    For a desk's own sheets: `columns` is a column map, or several; `skip_sheets` names sheets to leave out; and `round`
    rounds numbers to the decimals that NYISO takes.

    Of two bids for one hour the later stands: by `submitted_at`, or by `sent`, a table of `file` and `sent_at`, or else
    by the order of the inputs. Files in a folder or zip, and a workbook's sheets, have no order.

    A row that cannot be read is listed in the report's `problems`, and the others are still checked.
    """
    rules, moment = rules or load_rules(), moment_of(at)
    maps = maps_of(columns, skip_sheets, round)
    facts = gathered(rules, inputs, context, moment, claim(partial, whole_day), maps, limits, sent)
    report, _ = report_on(facts, builder_for(rules, waivers, min_severity), Engine(engine), cross_check)
    report.checked_at, report.strict = moment, strict
    return report


def gathered(
    rules: RuleSet,
    inputs: Inputs,
    context: Inputs,
    moment: datetime,
    claimed: Facts,
    maps: Maps,
    limits: Limits | None,
    sent: Input | None = None,
) -> Facts:
    """All the facts of a check, with each bid whole and timed."""
    times = None if sent is None else SentTimes(sent, limits or Limits())
    given = read_with_context(inputs, context, limits, maps, sent=times)
    return amended(rules, sent_at(Facts.joined([given, claimed]), moment))


def report_on(
    facts: Facts, builder: ReportBuilder, engine: Engine = Engine.NUMPY, cross_check: bool = False
) -> tuple[Report, Verdicts]:
    builder.add_input(facts)
    builder.add(verdicts := _verdicts(builder, facts, Scope(), engine, cross_check))
    return builder.finish(), verdicts


def audit(
    inputs: Inputs,
    *,
    context: Inputs = (),
    rules: RuleSet | None = None,
    filters: Filters | None = None,
    engine: Engine | str = Engine.NUMPY,
    cross_check: bool = False,
    waivers: str | os.PathLike[str] | None = None,
    min_severity: Severity | str = Severity.NOTICE,
    limits: Limits | None = None,
    progress: Progress | None = None,
    batch_rows: int = BATCH_ROWS,
    partial: bool = False,
    strict: bool = False,
    columns: Inputs | None = None,
    skip_sheets: Names = (),
    round: bool = False,
    since: Input | None = None,
    prepared_by: str = "",
    sent: Input | None = None,
) -> Report:
    """Judge history of any length, in bounded memory. Deadlines stay unchecked where `submitted_at` is unknown.

    The order of the inputs says nothing. `sent` is a table of `file` and `sent_at`, for bids with no time of their own.
    `since` is an earlier JSON report, against which each incident is new or continuing.
    """
    earlier = None if since is None else EarlierReport.load(since)
    rules, limits, on_progress = rules or load_rules(), limits or Limits(), progress or (lambda _: None)
    scope = _scope(filters or Filters(), rules)
    builder, days, scratch = builder_for(rules, waivers, min_severity), DayBatches(limits, batch_rows), Scratch()
    days.add(claim(partial))
    maps = maps_of(columns, skip_sheets, round)
    times = None if sent is None else SentTimes(sent, limits)
    read = partial_call(stream_facts, limits=limits, column_maps=maps, sent=times)
    for facts in read(listed(context), turn=0):
        builder.add_input(facts := facts.without("upload_line"))
        days.add(facts.as_history())
    for facts in read(listed(inputs), turn=1, progress=lambda share: on_progress(share * _READING_SHARE)):
        builder.add_input(facts := facts.without("upload_line"))  # a kept copy need not have the form that was sent
        days.add(facts)
    builder.add_input(unmet(maps, builder.report.readings))
    if times:
        builder.add_input(times.unmet())
    for position, batch in enumerate(days.batches(scope.first_day, scope.last_day)):
        batch_scope = replace(scope, first_day=batch.first_day, last_day=batch.last_day, undated=position == 0)
        verdicts = _verdicts(builder, sent_at(batch.facts, None), batch_scope, Engine(engine), cross_check)
        builder.add(verdicts, scratch.store if days.is_split else None)
        days.carry(batch, verdicts.book)
        on_progress(_READING_SHARE + (1 - _READING_SHARE) * days.share_done(batch))
    builder.report.filters, builder.report.strict = str(filters or ""), strict
    builder.report.is_audit, builder.report.prepared_by, builder.report.since = True, prepared_by, earlier
    builder.report.keep_alive.append(scratch)
    return builder.finish()


def claim(partial: bool = False, whole_day: date | str | None = None) -> Facts:
    """What the options say that the input is complete about, as a fact."""
    if whole_day is None:
        return claim_of(Stance.PARTIAL if partial else Stance.NAMED_PARTIES)
    if partial:
        raise InputError(
            Problem("", None, "files cannot be both a part of the day and the whole of it; choose one", "partial")
        )
    try:
        return claim_of(Stance.WHOLE_DAY, calendar.day_number(parse_date(whole_day)))
    except ValueError as error:
        raise InputError(Problem("", None, str(error), "whole day")) from error


def claim_of(stance: Stance, whole_day: int | None = None) -> Facts:
    row: FactRow = {"subject": "claim", "stance": stance.value, "whole_day": whole_day, "file": "", "line": 0}
    return Facts({"claim": Table.of_rows([{**row, "origin": OWN, "history": False}])})


def moment_of(at: datetime | str | None) -> datetime:
    """A time with no offset is New York time; one with no date is today's; None is now."""
    try:
        if isinstance(at, str) and re.match(r"\s*\d\d?(:\d\d| ?[ap]\.?m)", at, re.I):
            at = f"{datetime.now(calendar.NEW_YORK):%Y-%m-%d} {at}"
        moment = datetime.now(UTC).replace(microsecond=0) if at is None else parse_time(at)
    except ValueError as error:
        raise InputError(Problem("", None, str(error), "at")) from error
    return moment.astimezone(calendar.NEW_YORK)


def sent_at(facts: Facts, moment: datetime | None) -> Facts:
    """Bids with no time of submission take `moment`; in history, or with no moment, the time is unknown."""
    tables = dict(facts.tables)
    for kind, table in facts.tables.items():
        if "submitted_at" in KINDS[kind].fields:
            stated = table.get("submitted_at")
            if moment is not None:
                stated = stated.or_else(
                    Cells(table.height, calendar.instant(moment), negated(table["history"].is_true))
                )
            tables[kind] = table.with_columns(
                submitted_at=stated, **{unknown_column("submitted_at"): negated(stated.given)}
            )
    return replace(facts, tables=tables, notes=[*facts.notes, *(on_missing_times(facts) if moment else ())])


def builder_for(rules: RuleSet, waivers: str | os.PathLike[str] | None, min_severity: Severity | str) -> ReportBuilder:
    builder = ReportBuilder(rules, Waivers.load(Path(waivers), rules.library.rules) if waivers else None)
    builder.report.min_severity = Severity(min_severity)
    return builder


def _verdicts(builder: ReportBuilder, facts: Facts, scope: Scope, engine: Engine, cross_check: bool) -> Verdicts:
    if not cross_check:
        return evaluate(builder.report.rules, facts, scope, engine)
    by_engine = {each: evaluate(builder.report.rules, facts, scope, each) for each in EVALUATORS}
    builder.report.problems += disagreements(by_engine)
    return by_engine[Engine.DURABLE if engine is Engine.DURABLE else Engine.NUMPY]


def _scope(filters: Filters, rules: RuleSet) -> Scope:
    known, wanted = {check.id for check in rules.checks}, frozenset(_names(filters.rules))
    if unknown := sorted(wanted - known):
        raise InputError(
            *(Problem("", None, f"no rule {quoted(rule)} gives findings{suggestion(rule, known)}") for rule in unknown)
        )
    first_day, last_day = (calendar.day_number(day) if day else None for day in (filters.first_day, filters.last_day))
    return Scope(first_day, last_day, frozenset(_names(filters.resources)), wanted, is_past=True)


def _names(given: Iterable[str]) -> Iterable[str]:
    return [given] if isinstance(given, str) else given
