"""A table of when each file was sent to NYISO, with the columns `file` and `sent_at`."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from bidcheck.errors import InputError, Problem, first_of, once_each, quoted
from bidcheck.facts import calendar
from bidcheck.facts.fields import field_name
from bidcheck.facts.kinds import DOWNLOAD, KINDS, ORDERED_KINDS
from bidcheck.facts.notation import Notation, parse_time, split_time
from bidcheck.facts.tables import Facts
from bidcheck.files.sheets import HEADER_SEARCH_ROWS, Row, Sheet, text_sheet
from bidcheck.files.sources import Input, Upload, file_source
from bidcheck.files.text import decode
from bidcheck.files.workbooks import is_workbook, workbook_sheets
from bidcheck.limits import Limits
from bidcheck.readers.sheets.cells import from_serial

_HEADERS = ("file", "sent_at")
_NAMED = 5
Name = tuple[str, ...]  # the parts of a path


class SentTimes:
    def __init__(self, given: Input, limits: Limits) -> None:
        self.path = None if isinstance(given, Upload) else Path(given)
        if not isinstance(given, Upload):
            source = file_source(Path(given))
            given = Upload(source.name, source.content(limits))
        self._name = given.name
        self._times: dict[Name, int] = {}
        self._lines: dict[Name, int] = {}
        self._matched: defaultdict[Name, set[str]] = defaultdict(set)
        self._unlisted: dict[str, None] = {}
        if problems := list(self._take_rows(_sheet(given, limits))):
            raise InputError(*once_each(problems))

    def _take_rows(self, sheet: Sheet) -> Iterator[Problem]:
        positions, rows = _columns(sheet)
        notation = Notation.shown_by((row.cell(positions[1]) for row in rows), sheet.delimiter)
        for row in rows:
            name, text = (
                _parts(row.cell(positions[0])),
                from_serial(row.cell(positions[1]), sheet.counts_days_from_1904),
            )
            try:
                if not (name and text) or split_time(text, notation)[1] is None:
                    raise ValueError("each row needs a file's name, and a date and time such as 2026-06-30 04:00")
                moment = calendar.instant(parse_time(text, notation))
                if self._times.setdefault(name, moment) != moment:
                    cause = f"{quoted('/'.join(name))} has another time at line {self._lines[name]}"
                    raise ValueError(f"{cause}; if it was sent twice, add a copy under another name")
                self._lines.setdefault(name, row.line)
            except ValueError as error:
                yield Problem(self._name, row.line, str(error), "sent_at")

    def applied(self, file: str, facts: Facts) -> Facts:
        """A record's own `submitted_at` or time stamp stands. The longest ending of its path that is listed is a file's."""
        parts, tables = _parts(file), dict(facts.tables)
        endings = (parts[start:] for start in range(len(parts)))
        name = next((each for each in endings if each in self._times), None) or self._by_longer_path(parts)
        if name is None:
            if any(_lacks_times(kind, facts) for kind in tables):
                self._unlisted[file] = None
            return facts
        self._matched[name].add(file)
        for kind in tables.keys() & ORDERED_KINDS:
            is_sent = "submitted_at" in KINDS[kind].fields and tables[kind]["origin"].equals(DOWNLOAD) is False
            column = "submitted_at" if is_sent else "as_of"
            tables[kind] = tables[kind].with_columns(**{column: tables[kind].get(column).or_else(self._times[name])})
        return replace(facts, tables=tables)

    def _by_longer_path(self, parts: Name) -> Name | None:
        """The table may give a whole path, where the command names the file from a folder within it."""
        found = [name for name in self._times if name[-len(parts) :] == parts]
        return found[0] if len(found) == 1 else None

    def unmet(self) -> Facts:
        found = Facts()
        for name, files in self._matched.items():
            if len(files) > 1:
                cause = f"{quoted('/'.join(name))} could be {' or '.join(sorted(files)[:_NAMED])}; give its folder too"
                found.problems.append(Problem(self._name, self._lines[name], cause, "file"))
        if unknown := ["/".join(name) for name in self._times if name not in self._matched]:
            found.notes.append(f"{self._name}: no input is named {first_of(unknown)}")
        if self._unlisted:
            found.notes.append(f"{self._name}: no time of sending is given for {first_of(list(self._unlisted))}")
        return found


def _lacks_times(kind: str, facts: Facts) -> bool:
    table = facts.tables[kind]
    return (
        "submitted_at" in KINDS[kind].fields and table.get("submitted_at").or_else(table.get("as_of")).given is not True
    )


def _parts(name: str) -> Name:
    return tuple(part for part in re.split(r"[/\\]", name) if part not in ("", "."))


def _sheet(given: Upload, limits: Limits) -> Sheet:
    if not is_workbook(given.content):
        return text_sheet(given.name, decode(given.name, given.content), limits)
    shown = (each for each in workbook_sheets(given.name, given.content, limits) if not each.is_hidden)
    return next(shown, Sheet(given.name, [], None))


def _columns(sheet: Sheet) -> tuple[list[int], list[Row]]:
    for position, row in enumerate(sheet.rows[:HEADER_SEARCH_ROWS]):
        if set(names := list(map(field_name, row.cells))) >= set(_HEADERS):
            return list(map(names.index, _HEADERS)), sheet.rows[position + 1 :]
    raise InputError(Problem(sheet.name, 1, "--sent takes a table with the columns file and sent_at"))
