"""Validates one file's records against the models, and gathers the good ones into tables."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from pydantic import ValidationError

from bidcheck.errors import InputError, LimitError, Problem, quoted
from bidcheck.facts import calendar
from bidcheck.facts.fields import Hourly, Model, Timed, ValueType, causes, path_text
from bidcheck.facts.fixed import SCALE
from bidcheck.facts.hours import expand_hours
from bidcheck.facts.kinds import DOWNLOAD, KINDS, ORDERED_KINDS, OWN, Kind
from bidcheck.facts.notation import PLAIN, Notation
from bidcheck.facts.readings import Reading
from bidcheck.facts.records import FieldPath
from bidcheck.facts.tables import FactRow, Facts, flattened, unknown_column
from bidcheck.files.documents import line_of
from bidcheck.limits import MAX_BAD_ROWS_PER_FILE, Limits
from bidcheck.readers.accounts import in_words
from bidcheck.tabular import Cell, Cells, Table
from bidcheck.tabular.masks import without

_RECORDS_PER_TABLE = 20_000


class Place(NamedTuple):
    """Where a table holds a value."""

    line: int
    header: str | None
    cell: str | None


class CellError(ValueError):
    """A fault that a reader finds in one field of a row."""

    def __init__(self, label: str | None, cause: str) -> None:
        super().__init__(cause)
        self.label = label


def too_many_faults(problems: Sequence[Problem]) -> InputError:
    last = problems[:MAX_BAD_ROWS_PER_FILE][-1]
    cause = f"over the limit of {MAX_BAD_ROWS_PER_FILE:,} faults in one file; the file was not read to its end"
    return InputError(Problem(last.file, last.line, cause), *problems[:MAX_BAD_ROWS_PER_FILE])


@dataclass
class _Pending:
    records: list[FactRow] = field(default_factory=list)
    record_of_row: list[int] = field(default_factory=list)
    hours: list[int] = field(default_factory=list)


class Collector:
    def __init__(self, name: str, limits: Limits, origin: str = OWN, notation: Notation = PLAIN) -> None:
        self.name = name
        self.notation = notation
        self.limits = limits
        self.as_of: int | None = None  # a download's time stamp
        self.failed_lines: list[int] = []  # of a download, by NYISO's validation
        self.step: int | None = None  # of the record in hand, where lines do not show the order
        self.adjust: Callable[[FactRow], None] | None = None  # changes each good record before it is kept
        self._origin = origin
        self._readings: dict[str, Reading] = {}  # by kind
        self._pending: dict[str, _Pending] = {}
        self._parts: list[Facts] = []
        self._own = Facts()
        self._row_count = 0
        self.repeated_hour = "hour 25"  # as this file would write it
        self._latest_hours: dict[tuple[Cell, ...], int] = {}
        self._deleted_hours: dict[tuple[Cell, Cell], int] = {}  # by the kind of bid and its number
        self._may_repeat: set[str] = set()  # kinds of bid
        self._lone_first_hours: set[tuple[object, ...]] = set()

    def problem(self, line: int | None, cause: str, label: str | None = None, place: Place | None = None) -> None:
        problems = self._own.problems
        line, header, cell = place or (line, None, None)
        problems.append(Problem(self.name, line, cause, label, header, cell))
        if len(problems) >= MAX_BAD_ROWS_PER_FILE:
            raise too_many_faults(problems)

    @property
    def has_problems(self) -> bool:
        return bool(self._own.problems)

    def note(self, text: str) -> None:
        self._own.notes.append(f"{self.name}: {text}")

    def add(
        self,
        kind_name: str,
        given: object,
        line: int,
        *,
        hours: Sequence[int] | None = None,
        unknown: Iterable[str] = (),
        history: bool = False,
        marks: Mapping[str, Cell] | None = None,
        label: Callable[[FieldPath], str] = path_text,
        place: Callable[[FieldPath], Place | None] = lambda _: None,
    ) -> bool:
        """Add one record, or note what is wrong with it. `hours` stands in for the record's own."""
        kind = KINDS[kind_name]
        # An amendment of a transaction need not say again what kind it is.
        inherits_kind = (
            kind_name == "transaction"
            and isinstance(given, dict)
            and {"based_on", "kind"} & given.keys() == {"based_on"}
        )
        try:
            whole = given | {"kind": "internal"} if inherits_kind and isinstance(given, dict) else given
            model = kind.model.model_validate(whole, context=self.notation)
        except ValidationError as error:
            for path, cause in causes(error):
                self.problem(line_of(given, path, line), cause, label(path) or None, place(path))
            return False
        row = self._row(kind, model, line, unknown, history)
        row |= {**(marks or {}), **({"kind": None} if inherits_kind else {})}
        try:
            if isinstance(model, Timed) and model.start and model.end:
                hours = calendar.hours_touching(calendar.instant(model.start), calendar.instant(model.end))
            elif isinstance(model, Hourly):
                if hours is None:
                    hours = expand_hours(calendar.day_number(model.day), model.hours)
                self._refuse_unmarked_repeat(kind, row, hours)
        except ValueError as error:
            self.problem(line_of(given, ["hours"], line), str(error), label(("hours",)), place(("hours",)))
            return False
        if kind.name == "deletion" and (misuse := self._misused_bid_id(row, hours or ())):
            self.problem(line_of(given, ["bid_id"], line), misuse, label(("bid_id",)), place(("bid_id",)))
            return False
        if self.adjust:
            self.adjust(row)
        self._keep(kind, row, hours or ())
        return True

    def refuse_too_many_hours(self, least_hours: Iterable[tuple[int, int]]) -> None:
        """From each line's number and the hours that it surely has, before any time goes on reading them."""
        total = self._row_count
        for line, count in least_hours:
            if (total := total + count) > self.limits.fact_hours:
                raise self._too_many_hours(line)

    def _too_many_hours(self, line: int) -> LimitError:
        cause = f"over the limit of {self.limits.fact_hours:,} hourly facts; split the file"
        return LimitError(Problem(self.name, line, cause))

    def facts(self) -> Facts:
        for kind_name in list(self._pending):
            self._flush(KINDS[kind_name])
        facts = Facts.joined([*self._parts, self._own])
        facts.readings = list(self._readings.values())
        facts.tables |= {kind: _with_repeats_counted(facts.tables[kind]) for kind in self._may_repeat}
        return facts

    def _row(self, kind: Kind, model: Model, line: int, unknown: Iterable[str], history: bool) -> FactRow:
        row = flattened(model)
        row |= {"subject": row.pop(kind.subject), "file": self.name, "line": line}
        row |= {"origin": self._origin, "history": history}
        if kind.name in ORDERED_KINDS:
            row["step"] = line if self.step is None else self.step
        if self.as_of:
            row["as_of"] = self.as_of
        if kind.omitted_numbers_unknown:
            numbers = {spec.root for spec in kind.fields.values() if spec.type is ValueType.NUMBER}
            unknown = [*unknown, *sorted(name for name in numbers if getattr(model, name) is None)]
        return row | {unknown_column(name): True for name in unknown}

    def _refuse_unmarked_repeat(self, kind: Kind, row: FactRow, hours: Sequence[int]) -> None:
        if len(hours) != 1 or row["history"] or calendar.hour_label(hours[0] + calendar.HOUR) != calendar.REPEATED_HOUR:
            return
        key = (kind.name, row["subject"], row.get("market"), row.get("submitted_at"), hours[0])
        if key in self._lone_first_hours:
            raise ValueError(
                f"01:00 is given twice on the day that the clocks go back; write the second as {self.repeated_hour}"
            )
        self._lone_first_hours.add(key)

    def _misused_bid_id(self, row: FactRow, hours: Sequence[int]) -> str | None:
        if (bid_id := row.get("bid_id")) is None or self._origin == DOWNLOAD:
            return None
        if {self._deleted_hours.setdefault((row["deletes"], bid_id), hours[0])} == set(hours):
            return None
        return (
            f"{quoted(bid_id)} is given for several hours, but each hour's bid has its own number; give each, or none"
        )

    def _keep(self, kind: Kind, row: FactRow, hours: Sequence[int]) -> None:
        self._row_count += len(hours) or 1
        if self._row_count > self.limits.fact_hours:
            raise self._too_many_hours(int(row["line"] or 0))
        if kind.bid and not row["history"]:
            key = (kind.name, str(row["subject"]).upper(), row.get("market"), row.get("submitted_at"))
            if hours[0] <= self._latest_hours.get(key, 0):
                self._may_repeat.add(kind.name)
            self._latest_hours[key] = hours[-1]
        if kind.key:
            if (reading := self._readings.get(kind.name)) is None:
                reading = self._readings[kind.name] = Reading(
                    self.name, kind=kind.key, first=in_words(kind, row, hours)
                )
            reading.records, reading.hours = reading.records + 1, reading.hours + len(hours)
        pending = self._pending.setdefault(kind.name, _Pending())
        pending.record_of_row += [len(pending.records)] * len(hours)
        pending.hours += hours
        pending.records.append(row)
        if len(pending.records) == _RECORDS_PER_TABLE:
            self._flush(kind)

    def _flush(self, kind: Kind) -> None:
        pending = self._pending.pop(kind.name)
        table = Table.of_rows(pending.records)
        if kind.hourly:
            hours, table = Cells.of(pending.hours), table.without("day")
            if len(pending.hours) > len(pending.records):
                table = table.take(np.array(pending.record_of_row))
            table = table.with_columns(hour=hours, day=hours.mapped(calendar.day_of))
        self._parts.append(Facts({kind.name: table}))


def _with_repeats_counted(bids: Table) -> Table:
    """An amendment repeats an hour on purpose."""
    is_amendment = bids.get("based_on").given
    slots = bids.groups(
        bids["subject"].mapped(str.upper), "market", "hour", bids.get("submitted_at"), Cells(bids.height, is_amendment)
    )
    counts = np.zeros(bids.height, np.int64)
    counts[slots.lasts] = slots.sizes
    return bids.with_columns(rows_for_hour=Cells(bids.height, counts * SCALE, without(counts > 1, is_amendment)))
