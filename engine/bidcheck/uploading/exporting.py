"""Checks bids, and writes the uploads that NYISO takes, so that what was checked is what is sent."""

import os
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass, replace
from datetime import date, datetime
from pathlib import Path

from bidcheck import checking
from bidcheck.chaining.engines import Engine
from bidcheck.chaining.verdicts import Verdicts
from bidcheck.errors import BidcheckError, InputError, Problem, once_each
from bidcheck.facts.fixed import SCALE
from bidcheck.facts.kinds import KINDS, MASKED, UPLOAD
from bidcheck.facts.readings import TABLE, Reading
from bidcheck.facts.requests import CONTRACT_PREFIX
from bidcheck.facts.tables import FactRow, Facts
from bidcheck.files.sheets import on_sheet
from bidcheck.files.sources import Inputs, Upload
from bidcheck.language import RuleSet, Severity, load_rules
from bidcheck.limits import Limits
from bidcheck.readers import read_facts
from bidcheck.readers.choices import Names, maps_of
from bidcheck.readers.mis.templates import TEMPLATES
from bidcheck.reports.formats import replacing
from bidcheck.reports.report import Report
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import (
    any_of,
    both,
    either,
    negated,
    shortened,
    without,
)
from bidcheck.uploading.rows import DELETIONS, Line, line_of, merged

CREDENTIALS = ("BIDCHECK_MIS_USERID", "BIDCHECK_MIS_PASSWORD")
_KINDS = ("deletion", "deletion_by_id", *TEMPLATES)  # in the order of sending
_OWNER_ONLY = 0o600


@dataclass(frozen=True)
class MisUpload:
    """One template's rows. It holds no credentials."""

    template: str
    rows: tuple[str, ...]

    def text(self, userid: str = "", password: str = "") -> str:
        header = {"BID_TYPE": self.template, "USERID": userid, "PASSWORD": password, "DATA_ROWS": len(self.rows)}
        return "".join(f"{line}\n" for line in (*(f"{name}={value}&" for name, value in header.items()), *self.rows))


@dataclass(frozen=True)
class Export:
    report: Report
    uploads: list[MisUpload]  # none if a bid is rejected, or cannot be written

    def paths(self, output: Path) -> dict[Path, MisUpload]:
        """One upload takes the name given. Several each gain their template's name, as in upload-GEN_BID.txt."""
        if output.is_dir():
            return {output / f"{each.template}.txt": each for each in self.uploads}
        if len(self.uploads) == 1:
            return {output: self.uploads[0]}
        return {output.with_stem(f"{output.stem}-{each.template}"): each for each in self.uploads}

    def write(
        self, output: str | os.PathLike[str], userid: str | None = None, password: str | None = None
    ) -> list[Path]:
        """All the files, or none. Credentials default to BIDCHECK_MIS_USERID and BIDCHECK_MIS_PASSWORD."""
        userid, password = credentials(userid, password)
        paths = self.paths(Path(output))
        with ExitStack() as drafts:
            for path, upload in paths.items():
                out = drafts.enter_context(replacing(path, _OWNER_ONLY) if password else replacing(path))
                out.write(upload.text(userid, password).encode())
                out.flush()
        return list(paths)


def credentials(userid: str | None = None, password: str | None = None) -> tuple[str, str]:
    userid, password = (
        os.environ.get(name, "") if given is None else given
        for name, given in zip(CREDENTIALS, (userid, password), strict=True)
    )
    for name, value in zip(CREDENTIALS, (userid, password), strict=True):
        if not value.isprintable():
            raise InputError(Problem("", None, "holds a line break or another control character", name))
    return userid, password


def export(
    inputs: Inputs,
    *,
    at: datetime | str | None = None,
    context: Inputs = (),
    rules: RuleSet | None = None,
    engine: Engine | str = Engine.POLARS,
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
) -> Export:
    """Check as `check` does, and make an upload for each template. The result's `write` saves them."""
    rules, moment = rules or load_rules(), checking.moment_of(at)
    maps = maps_of(columns, skip_sheets, round)
    facts = as_uploaded(
        checking.gathered(rules, inputs, context, moment, checking.claim(partial, whole_day), maps, limits)
    )
    report, verdicts = checking.report_on(
        facts, checking.builder_for(rules, waivers, min_severity), Engine(engine), cross_check
    )
    report.checked_at, report.strict = moment, strict
    return Export(report, uploads_of(report, verdicts))


def as_uploaded(facts: Facts) -> Facts:
    """The bids as NYISO will see them, so that they are judged so. The form of the files that held them is no matter."""
    tables, notes, problems = dict(facts.without("upload_line").tables), list(facts.notes), list(facts.problems)
    for kind in tables.keys() & TEMPLATES.keys():
        table = tables[kind]
        is_old = table["history"].is_true
        if kind == "supply_bid":
            durations = table.get("duration_hours").or_else(Cells(table.height, SCALE, negated(is_old)))
            table = _with_start_up_costs(table, problems).with_columns(duration_hours=durations)
        marks = (name for name in table.columns if name.endswith("?") and name != "submitted_at?")
        unknown = {
            name: rows for name in marks if (rows := shortened(without(table[name].is_true, is_old))) is not False
        }
        if unknown:
            source = table["file"].filter(any_of(unknown.values()))[0]
            notes.append(
                f"{source}: its source does not carry these fields, so they are sent empty: {', '.join(name[:-1] for name in unknown)}"
            )
        cleared = {name: table[name].chosen(is_old, False) for name in unknown}
        tables[kind] = table.with_columns(**cleared, origin=table["origin"].chosen(is_old, UPLOAD))
    return replace(facts, tables=tables, notes=notes, problems=problems)


def _with_start_up_costs(bids: Table, problems: list[Problem]) -> Table:
    """An empty start-up cost has a meaning of its own, so an unknown one is never sent as empty."""
    if "start_up_cost?" not in bids.columns:
        return bids
    is_self_committed = bids.get("mode").mapped(lambda mode: mode.startswith("Self")).is_true
    lacking = bids.filter(without(bids["start_up_cost?"].is_true, either(bids["history"].is_true, is_self_committed)))
    cause = "cannot be uploaded: the start-up cost is not known; give it in an amendment, with `based_on: standing`"
    problems += [Problem(file, line, cause) for file, line in sorted(set(lacking.tuples("file", "line")))]
    is_only_a_flag = both(bids["origin"].equals(MASKED), is_self_committed)  # NYISO publishes an empty cost as zero
    return bids.with_columns(start_up_cost=bids.get("start_up_cost").only(negated(is_only_a_flag)))


def uploads_of(report: Report, verdicts: Verdicts) -> list[MisUpload]:
    """Whatever cannot be written is added to the report's problems."""
    problems: list[Problem] = []
    lines = [line_of(kind, row, problems) for kind, row in _to_send(verdicts)]
    if unsent := [
        KINDS[kind].key
        for kind, table in verdicts.tables.items()
        if kind not in _KINDS and table["reported"].is_true is not False
    ]:
        report.notes.append(
            f"NYISO has no upload template for {' or '.join(unsent)}, so they are checked and not exported"
        )
    if not report.summary.rejected:  # a rejection says more of the same value
        report.problems += once_each(_in_its_cell(each, report.readings) for each in problems)
    if not (lines or report.problems):
        report.problems.append(Problem("", None, "the input holds nothing that NYISO takes as an upload"))
    if report.problems or report.summary.rejected:
        return []
    by_template: dict[str, list[Line]] = {template: [] for template in (*DELETIONS.values(), *TEMPLATES.values())}
    for line in lines:
        by_template[line.template].append(line)
    return [_read_back(template, own) for template, own in by_template.items() if own]


def _in_its_cell(problem: Problem, readings: list[Reading]) -> Problem:
    """In a desk's own table, by its header and cell."""
    tables = [each for each in readings if each.name == problem.file and each.format == TABLE]
    if not (above := [each for each in tables if (each.header_line or 0) < (problem.line or 0)]):
        return replace(problem, field=None)
    if "decimal" in problem.cause:
        problem = replace(problem, cause=f"{problem.cause}; round it in the sheet, or give --round")
    if column := above[-1].column_for(problem.field or ""):
        cell = on_sheet(above[-1].sheet, f"{column.column}{problem.line}")
        return replace(problem, header=column.header, cell=cell)
    return problem


def _to_send(verdicts: Verdicts) -> Iterator[tuple[str, FactRow]]:
    """Of several bids for an hour the last, unless a deletion follows it."""
    for kind in (kind for kind in _KINDS if kind in verdicts.tables):
        table = verdicts.tables[kind]
        table = table.filter(
            without(table["reported"].is_true, either(table["withdrawn"].is_true, table.get("by_id").is_true))
        )
        slot = [name for name in ("party_id", "market", "hour", "deletes", "bid_hour") if name in table.columns]
        for row in table.last_of_each(*slot).rows():
            if kind == "deletion" and row["deletes"] == "transaction":
                row["subject"] = verdicts.registry.name_beginning(CONTRACT_PREFIX, row["subject"]) or row["subject"]
            yield kind, row


def _read_back(template: str, lines: list[Line]) -> MisUpload:
    rows = merged(lines) if template == "GEN_BID" else (line.cells for line in lines)
    upload = MisUpload(template, tuple(",".join(cells) for cells in rows))
    facts = read_facts([Upload(template, upload.text("user", "password").encode())])
    again = [line_of(kind, row, facts.problems) for kind in _KINDS for row in facts.rows(kind)]
    is_tidy = set(facts.tables["upload_line"].columns).isdisjoint(KINDS["upload_line"].given_fields)
    if facts.problems or not is_tidy or sorted(again) != sorted(lines):
        cause = f": {facts.problems[0].cause}" if facts.problems else ""
        raise BidcheckError(f"the {template} upload does not read back as it was meant, so nothing is written{cause}")
    return upload
