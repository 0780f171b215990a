"""The commitment parameters that NYISO publishes with its masked bids."""

from bidcheck.errors import InputError, Problem
from bidcheck.facts.fields import field_name
from bidcheck.facts.kinds import MASKED
from bidcheck.facts.notation import Notation
from bidcheck.facts.tables import Facts
from bidcheck.files.sheets import HEADER_SEARCH_ROWS, Sheet
from bidcheck.limits import Limits
from bidcheck.readers.collector import CellError, Collector
from bidcheck.readers.mis.rows import PlacedRow
from bidcheck.readers.mis.templates import UC_DATA, Field

_HEADERS = [
    "masked_gen_id",
    "min_run_time",
    "min_down_time",
    "max_stops_per_day",
    "start_up_notification",
    *(
        f"{stem}_{point}"
        for stem in (
            "start_up_bid_time",
            "start_up_bid_cost",
            "notification_hours_to_start",
            "notification_hours_off_line",
        )
        for point in range(1, 7)
    ),
]


def read(sheet: Sheet, limits: Limits) -> Facts | None:
    for position, header in enumerate(sheet.rows[:HEADER_SEARCH_ROWS]):
        names = [field_name(cell) for cell in header.cells]
        if set(_HEADERS[:2]) <= set(names):
            rows = sheet.rows[position + 1 :]
            break
    else:
        return None
    if missing := [name for name in _HEADERS if name not in names]:
        raise InputError(Problem(sheet.name, header.line, f"the columns {', '.join(missing)} are missing"))
    layout = [dict(zip(_HEADERS, UC_DATA, strict=True)).get(name, Field(None)) for name in names]
    notation = Notation.shown_by((cell for row in rows for cell in row.cells), sheet.delimiter)
    collector = Collector(sheet.name, limits, MASKED, notation)
    for row in rows:
        try:
            placed = PlacedRow(collector, row, layout)
            placed.refuse_extra_fields()
            placed.add("commitment")
        except CellError as error:
            collector.problem(row.line, str(error), error.label)
    collector.note("the rows have no dates; where a generator has several, bids are compared with its last")
    return collector.facts()
