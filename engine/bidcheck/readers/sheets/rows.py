"""One table as facts, with the account of its every cell."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np

from bidcheck.errors import Problem, quoted
from bidcheck.facts import calendar
from bidcheck.facts.fields import Timed, ValueType
from bidcheck.facts.hours import usual_count
from bidcheck.facts.notation import Notation
from bidcheck.facts.readings import TAB_NAME
from bidcheck.facts.records import FieldPath, nested
from bidcheck.facts.tables import Facts
from bidcheck.limits import Limits
from bidcheck.readers.collector import Collector
from bidcheck.readers.sheets import headers, hours, repeats, units
from bidcheck.readers.sheets.account import Account
from bidcheck.readers.sheets.columns import HOURS
from bidcheck.readers.sheets.layout import Layout
from bidcheck.readers.sheets.notices import Notices
from bidcheck.readers.sheets.objections import Objections
from bidcheck.readers.sheets.periods import FieldError, Periods, Values, usual_step
from bidcheck.readers.sheets.records import Record, Records
from bidcheck.readers.sheets.rounding import Rounding
from bidcheck.readers.sheets.vocabulary import DAY_AND_HOUR, END_TIME, HOUR_ENDING, OF_TIME, OTHER_NAME, POINT_PTIDS
from bidcheck.tabular import Cells, Table

_MOST_HOURS = 25


def read(layout: Layout, limits: Limits, rounds: bool, is_day_first: bool | None) -> Facts:
    collector = Collector(layout.sheet.name, limits)
    if layout.kind.hourly and len(layout.block.body) * _MOST_HOURS > limits.fact_hours:
        collector.refuse_too_many_hours(_least_hours(layout))
    records = Records(layout, collector)
    account = Account(layout, records)
    if problems := Objections(account).problems():
        return Facts(problems=problems, readings=[account.reading(None, None)])
    collector.notation = Notation.shown_by(_pieces(layout, records), layout.sheet.delimiter)
    if is_day_first is not None:
        collector.notation = collector.notation._replace(day_first=is_day_first)
    collector.adjust = rounding = Rounding(layout.kind, rounds)
    if account.has_hours_ending:
        collector.repeated_hour = f"hour ending {hours.SECOND_TWO}"
    _Table(layout, records, collector).add_all()
    facts = collector.facts()
    if (table := facts.tables.get(layout.kind.name)) is not None:
        facts.problems += repeats.collapses(layout, table, records.rows, account.telling_columns)
        facts.tables[layout.kind.name] = _with_energy_as_mw(layout, table, facts.notes)
    facts.problems = list(map(_with_way_out, facts.problems))
    facts.readings = [account.reading(next(iter(facts.readings), None), rounding)]
    facts.notes += [f"{layout.sheet.name}: {note}" for note in Notices(account).notes(rounding)]
    return facts


def _with_energy_as_mw(layout: Layout, table: Table, notes: list[str]) -> Table:
    """MWh are as many MW only in a row that lasts one hour."""
    lengths = table.get("end").array(calendar.HOUR) - table.get("start").array()
    is_of_hours = len(table.groups("line").firsts) < table.height and not layout.across
    for column in (each for each in layout.columns if each.paths and units.is_energy(each.header)):
        name, said = str(column.paths[0][0]), f"{layout.sheet.name}: {quoted(column.header)} is taken as"
        if name not in ("actual_mw", "energy_mw") or name not in table:
            continue
        if (lengths < calendar.HOUR).any():
            mw = np.rint(table[name].array() * (calendar.HOUR / np.minimum(lengths, calendar.HOUR))).astype(np.int64)
            table = table.with_columns(**{name: Cells(table.height, mw, table[name].given)})
            notes.append(f"{said} the energy of each interval, so 10 MWh in a quarter of an hour are 40 MW")
        if is_of_hours:
            notes.append(f"{said} the energy in each of a row's hours, and not as their total")
    return table


def _with_way_out(problem: Problem) -> Problem:
    if problem.cause == "is required" and problem.header and problem.field in ("resource", "bus", "day"):
        return replace(
            problem, cause="is required; an empty cell does not repeat the one above, so fill it down or merge"
        )
    if "the day or the month first" not in problem.cause:
        return problem
    return replace(problem, cause=f"{problem.cause}, or say `dates: month first` in a column map")


class _Table:
    def __init__(self, layout: Layout, records: Records, collector: Collector) -> None:
        self._layout, self._kind, self._records, self._collector = layout, layout.kind, records, collector
        self._periods = Periods(layout.kind, collector.notation)
        self._aliases: set[tuple[object, object]] = set()

    def add_all(self) -> None:
        defaults, blank = {}, Record(self._layout.block.header.line, {}, {})
        try:
            for path, default in self._layout.defaults.values.items():
                defaults[path] = self._records.value(default.value, path, default.factor)
            records: Iterable[Record] = self._records
            if len(times := self._layout.paths & {DAY_AND_HOUR, END_TIME}) == 1:
                self._settle_step(records := list(records), defaults, times.pop())
        except FieldError as error:
            self._records.report(blank, error)
            return
        for record in records:
            try:
                self._add(record, _with_defaults(record.values, defaults))
            except FieldError as error:
                self._records.report(record, error)
            except ValueError as error:
                self._collector.problem(record.line, str(error))

    def _settle_step(self, records: list[Record], defaults: Values, path: FieldPath) -> None:
        """Rows that give only a start, or only an end, last as long as the time between them."""
        moments = []
        for values in (defaults | record.values for record in records):
            with suppress(ValueError, KeyError):  # each row's own fault is reported in its turn
                moments.append((values.get((self._kind.subject,)), self._periods.moment(values, path)))
        column = self._layout.column_of(path)
        if not moments or column is None:
            return
        is_said = (
            self._layout.table_map.target(column.header) or hours.convention_in(self._layout.title.words) is not None
        )
        is_vague = hours.is_vague(headers.bare(column.header)) and not is_said
        labels = [calendar.local(moment).strftime("%H:%M") for _, moment in moments]
        step = usual_step(iter(moments)) if issubclass(self._kind.model, Timed) else calendar.HOUR
        if is_vague and (step < calendar.HOUR or (labels[0], labels[-1], len(labels) % 24) == ("01:00", "00:00", 0)):
            cause = "these times could be the beginnings of their intervals, or the ends; head the column Start Time or End Time"
            raise FieldError(path, cause)
        self._periods.step = step

    def _add(self, record: Record, values: Values) -> None:
        own_hours = self._periods.hours_of(values) if self._kind.hourly else None
        if "ptid" not in self._kind.fields:
            self._take_ptid(record, values, (self._kind.subject,), OTHER_NAME)
        for point, path in POINT_PTIDS.items():
            self._take_ptid(record, values, (point,), path)
        place = partial(self._records.place, record)
        self._collector.add(self._kind.name, nested(values), record.line, hours=own_hours, place=place)

    def _take_ptid(self, record: Record, values: Values, name_path: FieldPath, ptid_path: FieldPath) -> None:
        if (ptid := values.pop(ptid_path, None)) is None:
            return
        name = values.setdefault(name_path, ptid)
        if name != ptid and (name, ptid) not in self._aliases:
            self._aliases.add((name, ptid))
            default = self._layout.defaults.values.get(name_path)
            marks = {"is_label": True} if default and default.source == TAB_NAME else {}
            place = partial(self._records.place, record)
            self._collector.add("alias", {"name": name, "ptid": ptid}, record.line, marks=marks, place=place)


def _with_defaults(values: Values, defaults: Values) -> Values:
    """A constant for a whole list, such as the curve, gives way to any cell of it."""
    roots = {path[0] for path in values}
    return {path: value for path, value in defaults.items() if len(path) > 1 or path[0] not in roots} | values


def _least_hours(layout: Layout) -> Iterator[tuple[int, int]]:
    column = layout.column_of(HOURS, HOUR_ENDING)
    if column or not (HOURS in layout.paths or HOURS in layout.defaults.values):
        for row in layout.block.body:
            yield row.line, usual_count(row.cell(column.position) if column else None)


def _pieces(layout: Layout, records: Records) -> Iterator[str]:
    """The values that show a file's notation. The hours `14,15` or a name `1.5` say nothing of its decimal mark."""
    telling = {spec.root for spec in layout.kind.fields.values() if spec.type is not ValueType.TEXT} - {"hour"}
    telling |= {"from", *(str(path[0]) for path in OF_TIME if path != HOUR_ENDING)}
    positions = [each.position for each in layout.columns if each.hour or any(p[0] in telling for p in each.paths)]
    cells = {row.cell(position) for row in records.rows for position in positions}
    cells |= {each.value for path, each in layout.defaults.values.items() if each.place and path[0] in telling}
    return (piece.strip() for cell in cells if not cell.startswith(("[", "{")) for piece in re.split("[;@|]", cell))
