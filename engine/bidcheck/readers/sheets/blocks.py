"""Finds the tables on a sheet: for each, the rows above it, its header of one or two rows, and its body."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from bidcheck.files.sheets import HEADER_SEARCH_ROWS, Row, Sheet
from bidcheck.readers.sheets import hours, units
from bidcheck.readers.sheets.cells import is_date, is_number, is_value

IsKnown = Callable[[str], bool]  # whether a header names a field, to bidcheck or to a column map
FEWEST_FIELDS = 2
_FIELDS_OF_A_PLAIN_HEADER = 3
_NOTATIONS = r"\(?(h[be]|(hour.)?(ending|beginning)|e[psd]?t|[ymdh]{2,4}[-/:][ymdh/: -]+|text|code|name|date|y/n|-+)\)?"


@dataclass
class Block:
    sheet: Sheet
    above: list[Row]  # its title and labelled cells
    heading: list[Row]  # the header, and a second row of it or of units
    header: Row
    body: list[Row] = field(default_factory=list)
    earlier: "Block | None" = None  # on the same sheet

    @cached_property
    def width(self) -> int:
        return max(len(row.cells) for row in (self.header, *self.body))

    def column(self, position: int) -> list[str]:
        """Its cells that hold anything."""
        return [cell for row in self.body if (cell := row.cell(position))]


def blocks_of(sheet: Sheet, is_known: IsKnown) -> list[Block]:
    """None if no row near the top names two fields. A header that comes again begins another table."""
    if (block := _first_block(sheet, is_known)) is None:
        return []
    blocks, rows = [block], sheet.rows
    position = len(block.above) + len(block.heading)
    while position < len(rows):
        row = rows[position]
        if row.cells == block.heading[0].cells or _is_plain_header(row, is_known):
            above = _take_captions(block.body, is_known)
            heading, header = _heading(sheet, rows[position : position + 2], is_known)
            blocks.append(block := Block(sheet, above, heading, header, earlier=block))
            position += len(heading)
        else:
            block.body.append(row)
            position += 1
    return _without_label_rows(blocks)


def _first_block(sheet: Sheet, is_known: IsKnown) -> Block | None:
    rows, best, most = sheet.rows, None, FEWEST_FIELDS - 1
    for position, row in enumerate(rows[:HEADER_SEARCH_ROWS]):
        heading, header = _heading(sheet, rows[position : position + 2], is_known)
        count = _count_known(header.cells, is_known) + FEWEST_FIELDS * hours.are_across(header.cells)
        if count > most and not _is_labelled_values(row):
            best, most = Block(sheet, rows[:position], heading, header), count
            is_plain = _is_plain_header(header, is_known) or (hours.are_across(header.cells) and not _has_values(row))
            if is_plain and any(map(_has_values, rows[position + len(heading) :][:1])):
                break
    return best


def _count_known(cells: Sequence[str], is_known: IsKnown) -> int:
    return sum(map(is_known, {cell for cell in cells if cell and not is_number(cell)}))


def _has_values(row: Row) -> bool:
    return any(cell and is_value(cell) and not units.unit_named(cell) for cell in row.cells)


def _is_labelled_values(row: Row) -> bool:
    """Such as: PTID, 23456, Date, 2027-07-21."""
    cells = list(filter(None, row.cells))
    return sum(map(is_value, cells[1::2])) * 3 >= len(cells) and not any(map(is_value, cells[::2]))


def _is_plain_header(row: Row, is_known: IsKnown) -> bool:
    """One that no record or title could be taken for."""
    if _has_values(row):
        return False
    named = [cell for cell in row.cells if cell and not hours.label_in_header(cell)]
    count = _count_known(named, is_known)
    return (count >= _FIELDS_OF_A_PLAIN_HEADER and 2 * count > len(named)) or (
        count > 0 and hours.are_across(row.cells)
    )


def _take_captions(body: list[Row], is_known: IsKnown) -> list[Row]:
    """The last rows of one table's body that are the title of the next."""
    captions: list[Row] = []
    while body and _is_caption(body[-1], is_known):
        captions.insert(0, body.pop())
    return captions


def _is_caption(row: Row, is_known: IsKnown) -> bool:
    first, *rest = filter(None, row.cells)
    if not rest:
        return is_date(first) or not is_number(first) or re.fullmatch(r"\d{5,6}", first) is not None  # or a PTID
    is_label = first.endswith(":") or ": " in first or (is_known(first) and len(rest) % 2 == 1)
    return (is_label and not any(map(is_value, rest[1::2]))) or not _has_values(row)


def _without_label_rows(blocks: list[Block]) -> list[Block]:
    """A short header over one row, with no hours, is a row of labels over their values, for the table below."""
    first, *rest = blocks
    has_hours = any(re.fullmatch(r"h[be]|hours?|hr|time", cell, re.I) for cell in first.header.cells)
    if rest and len(first.body) <= 1 and not has_hours and first.header.cells != rest[0].header.cells:
        rest[0].above = [*first.above, *first.heading, *first.body, *rest[0].above]
        rest[0].earlier = None
        return rest
    return blocks


def _heading(sheet: Sheet, rows: list[Row], is_known: IsKnown) -> tuple[list[Row], Row]:
    """Two rows are one header where the second gives units, or where together they name more fields than either."""
    upper, lower = rows[0], rows[-1]
    if lower.line != upper.line + 1 or _has_values(lower) or _has_values(upper):
        return [upper], upper
    joined = Row(lower.line, list(_joined(sheet.filled_across(upper), lower, is_known)))
    own = [cell for position, cell in enumerate(lower.cells) if cell and cell != upper.cell(position)]
    counts = [_count_known(row.cells, is_known) for row in (upper, lower, joined)]
    is_units_row = all(units.unit_named(cell) or re.fullmatch(_NOTATIONS, cell, re.I) for cell in own[1:] or own)
    if (counts[2] > max(counts[:2]) and counts[0]) or (is_units_row and counts[0] >= FEWEST_FIELDS):
        return rows, joined
    return [upper], upper


def _joined(upper: Row, lower: Row, is_known: IsKnown) -> Iterator[str]:
    group = ""
    for position in range(max(len(upper.cells), len(lower.cells))):
        above, below = upper.cell(position), lower.cell(position)
        group = above or (group if below else "")
        if above == below or not (group and below):
            yield below or above
        elif is_known(f"{group} {below}") and "$" not in below:
            yield f"{group} {below}"
        elif (
            units.unit_named(below)
            or re.fullmatch(_NOTATIONS, below, re.I)
            or (is_known(above) and not is_known(below))
        ):
            yield f"{group} ({below.strip('()[]')})" if above or not is_known(below) else below
        else:
            yield below if is_known(below) else f"{group} {below}"
