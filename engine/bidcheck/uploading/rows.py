"""Facts as the rows of MIS uploads. A value is written exactly, or not at all."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from bidcheck.errors import Problem, quoted
from bidcheck.facts import calendar
from bidcheck.facts.fixed import fixed_text
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.notation import PLAIN
from bidcheck.facts.registry import Registry
from bidcheck.facts.requests import CONTRACT_PREFIX
from bidcheck.readers.mis import form
from bidcheck.readers.mis.templates import FIRM_PRIORITY, TEMPLATES, UPLOADS, Char, Codes, Field, Moment, position_of
from bidcheck.tabular import Cell, Cells, Table
from bidcheck.tabular.masks import Mask, both, either, negated, without

DELETIONS = {"supply_bid": "DELETE_GEN_BID", "load_bid": "DELETE_LOAD_BID", "transaction": "DELETE_TRAN_BID"}
_SAME_AT_NYISO = "NYISO's contract must already have it"
# What a desk may say of a bid that an upload does not, and why that does no harm.
NOT_SENT = {
    "source_owner": _SAME_AT_NYISO,
    "sink_owner": _SAME_AT_NYISO,
    "source_area": "an internal transaction needs none",
    "sink_area": "an internal transaction needs none",
    "party": "it is only for statements",
    "bilateral": "an internal transaction always is one",
    "awaits_confirmation": "NYISO sets it",
    "side": "the bus decides it",
}
_SAID_OTHERWISE = {"day", "market", "submitted_at", "bid_id", "transaction_id", "deletes", "kind", "service"}
_DURATION, _TIME = (position_of(name, UPLOADS["GEN_BID"]) for name in ("duration_hours", "time"))


def by_template(kind: str, records: Table) -> Iterator[tuple[str, Table]]:
    if kind in TEMPLATES:
        yield TEMPLATES[kind], records
    else:
        yield from ((DELETIONS[part["deletes"][0]], part) for part in records.partitions("deletes"))


def named_as_at_nyiso(kind: str, template: str, records: Table, registry: Registry) -> Table:
    """By the registered name; or by the PTID, where the field cannot hold the name."""
    if kind == "deletion" and template == DELETIONS["transaction"]:
        numbered = records["subject"].mapped(lambda name: registry.name_beginning(CONTRACT_PREFIX, name) or name)
        return records.with_columns(subject=numbered)

    def best(field: Field, name: str) -> str:
        names = registry.names_at_nyiso(name)
        return next((each for each in names if not any(_flaws(each, field))), names[0])

    for field in (each for each in UPLOADS[template] if isinstance(each.form, Char) and each.form.or_ptid):
        if (column := "subject" if _column(field) == KINDS[kind].subject else _column(field)) in records:
            records = records.with_columns(**{column: records[column].mapped(partial(best, field))})
    return records


def written(kind: str, template: str, records: Table) -> Table:
    """A column of text for each of the template's fields, by its position; and each row's `hour`."""
    values = _values(kind, template, records)
    columns = {
        str(position): values.get(_column(field)).mapped(partial(_text, field))
        for position, field in enumerate(UPLOADS[template])
    }
    return Table(records.height, columns | {"hour": records.get("hour")})


def faults(kind: str, template: str, records: Table, texts: Table) -> Iterator[Problem]:
    """What stops some records from being written as `texts`."""
    found: list[tuple[str | None, str, Mask]] = [
        (None, cause, mask) for cause, mask in _beyond_template(kind, template, records)
    ]
    for position, field in enumerate(UPLOADS[template]):
        for text in sorted((cells := texts[str(position)]).distinct()):
            causes = (f"{field.title} is {quoted(text)}{words}" for words in _flaws(text, field))
            found += [(_name(field), cause, cells.equals(text)) for cause in causes]
    is_faulty: Mask = False
    for name, cause, mask in found:
        is_faulty = either(is_faulty, mask)
        yield from _at_their_lines(records, mask, cause, name)
    placed = {_column(field) for field in UPLOADS[template]}
    for column in (column for column in records.columns if column not in placed):
        name = column.partition("#")[0]
        if name in KINDS[kind].given_fields and name not in (*NOT_SENT, *_SAID_OTHERWISE):
            cause = f"{name} has no place in a {template} upload; leave it out"
            yield from _at_their_lines(records, without(records[column].given, is_faulty), cause, name)


def _at_their_lines(records: Table, mask: Mask, cause: str, name: str | None) -> Iterator[Problem]:
    places = records.select("file", "line").filter(mask).counts("file", "line") if np.any(mask) else ()
    return (Problem(file, line, f"cannot be uploaded: {cause}", name) for file, line in places)


def _values(kind: str, template: str, records: Table) -> Table:
    values = records.with_columns(**{KINDS[kind].subject: records["subject"]}, time=records.get("hour"))
    if kind == "supply_bid":
        return values.with_columns(duration_hours="1")
    if kind == "deletion" and template == DELETIONS["transaction"]:
        return values.with_columns(transaction_id=records["subject"].mapped(_contract_number))
    return values.with_columns(
        priority=Cells(records.height, str(FIRM_PRIORITY), records.get("service").equals("firm"))
    )


def _contract_number(name: str) -> str | None:
    return name.removeprefix(CONTRACT_PREFIX) if name.startswith(CONTRACT_PREFIX) else None


def _beyond_template(kind: str, template: str, records: Table) -> Iterator[tuple[str, Mask]]:
    has_no_id = negated(records.get("bid_id").given)
    if kind == "transaction":
        for sort in sorted(records["kind"].distinct() - {"internal"}):
            cause = f"TRAN_BID takes only internal transactions; give the {sort} with --context, and enter it by hand"
            yield cause, records["kind"].equals(sort)
        is_non_firm = both(records["kind"].equals("internal"), records.get("service").equals("non-firm"))
        yield "a non-firm transaction has a NERC priority that the input does not give", is_non_firm
    elif kind == "confirmation":
        cause = "a confirmation needs NYISO's number; give its bid_id, or its transaction_id and bid_hour"
        yield cause, without(has_no_id, records.get("transaction_id").given)
    elif kind == "deletion" and template == DELETIONS["transaction"]:
        cause = (
            "a transaction is deleted by NYISO's number for it; give that under `contracts`, or add a TRAN_SCH download"
        )
        yield cause, without(has_no_id, records["subject"].mapped(_contract_number).given)
    elif kind == "deletion" and template == DELETIONS["load_bid"]:
        yield "a load bid is only ever Day-Ahead, and this would delete that one", records["market"].equals("RT")


def _column(field: Field) -> str:
    path = field.path or ()
    return ".".join(step for step in path if isinstance(step, str)) + "".join(
        f"#{step}" for step in path if isinstance(step, int)
    )


def _name(field: Field) -> str:
    """As a table's header would have it: curve_price_1."""
    name, _, position = _column(field).replace(".", "_").partition("#")
    return f"{name}_{int(position) + 1}" if position else name


def _text(field: Field, cell: Cell) -> str:
    if isinstance(field.form, Codes):
        meaning = str(cell).lower() if isinstance(cell, bool) else cell
        return next((code for code, each in field.form.meanings.items() if each == meaning), str(cell))
    if not isinstance(cell, int):
        return cell or ""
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
    elif not (cell.isascii() and cell.isprintable()) or set(cell) & set(',"&='):
        yield f", and an upload takes plain ASCII with no comma, quote, & or ={advice}"
    else:
        plain = {"dates": ", but the field holds whole minutes", "numbers": ", but the field holds only a plain number"}
        yield from ((words or plain[sort]) + advice for sort, words in form.of_cell(cell, field.form, PLAIN))


def lines(template: str, texts: Table) -> tuple[str, ...]:
    texts = _merged(texts) if template == "GEN_BID" else texts
    columns = (texts[str(position)].or_else("") for position in range(len(UPLOADS[template])))
    return tuple(map(",".join, texts.tuples(*columns)))


def _merged(texts: Table) -> Table:
    """Equal consecutive hours of GEN_BID as one row. No row runs past midnight, or over a change of the clocks."""
    said = texts.ranks(*(name for name in texts.columns if name not in (str(_TIME), "hour")))
    hours, labels = texts["hour"].array(), texts["hour"].mapped(calendar.hour_label).array()
    goes_on = (np.diff(said) == 0) & (np.diff(hours) == calendar.HOUR) & (np.diff(labels) == 1)
    starts = np.flatnonzero(np.concatenate(([True], ~goes_on)))
    durations = Cells(len(starts), np.diff(starts, append=texts.height)).mapped(str)
    return texts.take(starts).with_columns(**{str(_DURATION): durations})


def are_the_same(one: Table, other: Table) -> bool:
    """Whatever the order of their rows."""
    joined = Table.joined([one, other])
    said = joined.ranks(*joined.columns)
    return np.array_equal(np.sort(said[: one.height]), np.sort(said[one.height :]))
