"""Checks bids, and writes the uploads that NYISO takes, so that what was checked is what is sent."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, datetime
from pathlib import Path

from bidcheck import checking
from bidcheck.book.fates import Omission
from bidcheck.chaining.engines import Engine
from bidcheck.errors import InputError, Problem
from bidcheck.files.sources import Inputs
from bidcheck.language import RuleSet, Severity, load_rules
from bidcheck.limits import Limits
from bidcheck.readers.choices import Names, maps_of
from bidcheck.reports.formats import replace_all
from bidcheck.reports.report import Report, plural
from bidcheck.uploading.contents import table_of
from bidcheck.uploading.sending import as_sent
from bidcheck.uploading.uploads import TEMPLATES_IN_ORDER, MisUpload, uploads_of

CREDENTIALS = ("BIDCHECK_MIS_USERID", "BIDCHECK_MIS_PASSWORD")
_OWNER_ONLY, _ANYONE = 0o600, 0o666
_ROWS_SHOWN = 30


@dataclass(frozen=True)
class Export:
    report: Report
    uploads: list[MisUpload]  # in the order of sending; none if a bid is rejected, or cannot be written
    left_out: list[Omission] = field(default_factory=list)  # each record or field of the input that they do not hold

    def paths(self, output: Path) -> dict[Path, MisUpload]:
        """One upload takes the name given. Several each gain their template's name, as in upload-GEN_BID.txt."""
        if len(self.uploads) == 1 and not output.is_dir():
            return {output: self.uploads[0]}
        return {_named_for(each.template, output): each for each in self.uploads}

    def earlier_files(self, output: str | os.PathLike[str]) -> list[Path]:
        """The uploads that an earlier export left under the same name, and that `write` does not replace."""
        output = Path(output)
        names = (output, *(_named_for(template, output) for template in TEMPLATES_IN_ORDER))
        return [path for path in names if path.is_file() and path not in self.paths(output)]

    def write(
        self, output: str | os.PathLike[str], userid: str | None = None, password: str | None = None
    ) -> list[Path]:
        """All the files, or none. Credentials default to BIDCHECK_MIS_USERID and BIDCHECK_MIS_PASSWORD."""
        userid, password = credentials(userid, password)
        contents = {path: each.text(userid, password).encode() for path, each in self.paths(Path(output)).items()}
        replace_all(contents, _OWNER_ONLY if password else _ANYONE)
        return list(contents)

    def lines(self, output: Path, everything: bool = False) -> Iterator[str]:
        """What was written, and what was not."""
        most = None if everything else _ROWS_SHOWN
        for path, each in self.paths(output).items():
            goes_on = ", with PROCESS_UNIDENTIFIED_BIDS=Y" if each.process_unidentified_bids else ""
            yield f"Wrote {path}: {each.template}, {plural(len(each.rows), 'row')}{goes_on}."
            yield from (f"  {line}" for line in table_of(each.holds, most))
        if not self.uploads:
            yield "No upload is written, and no file is changed."
        elif not self.left_out:
            yield "Every bid that was read is in the upload."
        else:
            yield "Not in the upload:"
            yield from (f"  {each}" for each in self.left_out[:most])
            if more := len(self.left_out) - len(self.left_out[:most]):
                yield f"  ... and {more:,} more; --all lists them"
        if len(self.uploads) > 1:
            yield "Upload them in that order."
        for path in self.earlier_files(output):
            yield f"warning: {path} is from an earlier export, and was not replaced. Do not send it by mistake."


def _named_for(template: str, output: Path) -> Path:
    return output / f"{template}.txt" if output.is_dir() else output.with_stem(f"{output.stem}-{template}")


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
    process_unidentified_bids: bool = False,
) -> Export:
    """Check as `check` does, with every bid as sent `at` that time, and make an upload for each template.

    The result's `write` saves them. With `process_unidentified_bids`, NYISO goes on with a file of deletions or
    confirmations that names a bid which it does not hold.
    """
    rules, moment = rules or load_rules(), checking.moment_of(at)
    maps = maps_of(columns, skip_sheets, round)
    facts = checking.gathered(rules, inputs, context, moment, checking.claim(partial, whole_day), maps, limits)
    facts, sent_already = as_sent(rules, facts, moment)
    builder = checking.builder_for(rules, waivers, min_severity)
    report, verdicts = checking.report_on(facts, builder, Engine(engine), cross_check)
    report.checked_at, report.strict = moment, strict
    uploads, left_out = uploads_of(report, verdicts.book, process_unidentified_bids)
    return Export(report, uploads, [*sent_already, *left_out])
