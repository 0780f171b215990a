"""Facts as the rows of MIS uploads. A value is written exactly, or not at all."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from bidcheck.errors import Problem, quoted
from bidcheck.facts import calendar
from bidcheck.facts.fixed import fixed_text
from bidcheck.facts.kinds import KINDS, Kind
from bidcheck.facts.notation import PLAIN
from bidcheck.facts.requests import CONTRACT_PREFIX
from bidcheck.facts.tables import FactRow
from bidcheck.readers.mis import form
from bidcheck.readers.mis.templates import FIRM_PRIORITY, TEMPLATES, UPLOADS, Char, Codes, Field, Moment, position_of
from bidcheck.tabular import Cell

DELETIONS = {"supply_bid": "DELETE_GEN_BID", "load_bid": "DELETE_LOAD_BID", "transaction": "DELETE_TRAN_BID"}
# What bidcheck or NYISO knows about a bid, and an upload does not say.
_NOT_SENT = {"day", "market", "submitted_at", "bid_id", "transaction_id", "deletes", "kind", "service", "party"}
_NOT_SENT |= {"source_owner", "sink_owner", "source_area", "sink_area", "awaits_confirmation", "bilateral", "side"}
_DURATION, _TIME = (position_of(name, UPLOADS["GEN_BID"]) for name in ("duration_hours", "time"))


class Line(NamedTuple):
    template: str
    hour: int
    cells: tuple[str, ...]


def line_of(kind_name: str, row: FactRow, problems: list[Problem]) -> Line:
    kind, template = KINDS[kind_name], TEMPLATES.get(kind_name) or DELETIONS[str(row["deletes"])]
    values = _values(kind, row)
    causes: list[tuple[str | None, str]] = [(None, cause) for cause in _beyond_template(kind, row)]
    cells = []
    for field in UPLOADS[template]:
        cell = _written(field, values.pop(_column(field), None))
        causes += [(_name(field), f"{field.title} is {quoted(cell)}{words}") for words in _flaws(cell, field)]
        cells.append(cell)
    left = {column.partition("#")[0] for column in values} & kind.given_fields.keys() - _NOT_SENT
    if not causes:
        causes += [(name, f"{name} has no place in a {template} upload; leave it out") for name in sorted(left)]
    file, line = str(row["file"]), int(row["line"] or 0)
    problems += [Problem(file, line, f"cannot be uploaded: {cause}", name) for name, cause in causes]
    return Line(template, int(row.get("hour") or 0), tuple(cells))


def _values(kind: Kind, row: FactRow) -> FactRow:
    values: FactRow = {column: cell for column, cell in row.items() if cell is not None}
    values |= {kind.subject: row["subject"], "time": row.get("hour")}
    if kind.name == "supply_bid":
        values["duration_hours"] = "1"
    elif values.get("service") == "firm":
        values["priority"] = str(FIRM_PRIORITY)
    elif values.get("deletes") == "transaction" and kind.name == "deletion":
        name = str(values.pop("resource"))
        values["transaction_id"] = name.removeprefix(CONTRACT_PREFIX) if name.startswith(CONTRACT_PREFIX) else None
    return values


def _beyond_template(kind: Kind, row: FactRow) -> Iterator[str]:
    if kind.name == "transaction" and row["kind"] != "internal":
        yield f"TRAN_BID takes only internal transactions; give the {row['kind']} with --context, and enter it by hand"
    elif row.get("service") == "non-firm":
        yield "a non-firm transaction has a NERC priority that the input does not give"
    elif kind.name == "confirmation" and not (row.get("bid_id") or row.get("transaction_id")):
        yield "a confirmation needs NYISO's number; give its bid_id, or its transaction_id and bid_hour"
    is_unnumbered = kind.name == "deletion" and not (
        row.get("bid_id") or str(row["subject"]).startswith(CONTRACT_PREFIX)
    )
    if is_unnumbered and row["deletes"] == "transaction":
        yield "a transaction is deleted by NYISO's number for it; give its bid_id, or add a TRAN_SCH download"


def _column(field: Field) -> str:
    path = field.path or ()
    return ".".join(step for step in path if isinstance(step, str)) + "".join(
        f"#{step}" for step in path if isinstance(step, int)
    )


def _name(field: Field) -> str:
    """As a table's header would have it: curve_price_1."""
    name, _, position = _column(field).replace(".", "_").partition("#")
    return f"{name}_{int(position) + 1}" if position else name


def _written(field: Field, cell: Cell) -> str:
    if cell is None:
        return ""
    if isinstance(field.form, Codes):
        meaning = str(cell).lower() if isinstance(cell, bool) else cell
        return next((code for code, each in field.form.meanings.items() if each == meaning), str(cell))
    if isinstance(cell, str):
        return cell
    if isinstance(field.form, Moment):
        moment = calendar.local(cell)
        seconds = f":{moment:%S}" if cell % calendar.MINUTE else ""
        return f"{moment:%m/%d/%Y} {calendar.hour_label(cell):02}:{moment:%M}{seconds}"
    return fixed_text(cell)


def _flaws(cell: str, field: Field) -> Iterator[str]:
    """Each goes on from "the field is <cell>"."""
    if not (cell and field.form):
        return
    advice = "; name it by its PTID" if isinstance(field.form, Char) and field.form.or_ptid else ""
    if isinstance(field.form, Codes) and cell not in field.form.meanings:
        yield f", where NYISO takes {', '.join(field.form.meanings)}"
    elif not cell.isascii() or set(cell) & set(',"&='):
        yield f", and an upload takes plain ASCII with no comma, quote, & or ={advice}"
    else:
        plain = {"dates": ", but the field holds whole minutes", "numbers": ", but the field holds only a plain number"}
        yield from ((words or plain[sort]) + advice for sort, words in form.of_cell(cell, field.form, PLAIN))


def merged(lines: list[Line]) -> Iterator[tuple[str, ...]]:
    """Equal consecutive hours of GEN_BID as one row. No row runs past midnight, or over a change of the clocks."""
    starts = [0, *(n for n, pair in enumerate(pairwise(lines), start=1) if not _goes_on(*pair)), len(lines)]
    for start, stop in pairwise(starts):
        cells = lines[start].cells
        yield (*cells[:_DURATION], str(stop - start), *cells[_DURATION + 1 :])


def _goes_on(one: Line, other: Line) -> bool:
    is_next = (
        other.hour == one.hour + calendar.HOUR and calendar.hour_label(other.hour) == calendar.hour_label(one.hour) + 1
    )
    return is_next and (one.cells[:_TIME], one.cells[_TIME + 1 :]) == (other.cells[:_TIME], other.cells[_TIME + 1 :])
