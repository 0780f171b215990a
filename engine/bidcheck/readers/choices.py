"""What a user says about how tables are to be read, and what of it found nothing to apply to."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from typing import TYPE_CHECKING

from bidcheck.errors import Problem, quoted
from bidcheck.facts.readings import TABLE, Reading
from bidcheck.facts.tables import Facts
from bidcheck.files.sources import Inputs, listed

if TYPE_CHECKING:
    from bidcheck.readers.sheets.column_maps import ColumnMap

Maps = Sequence["ColumnMap"]
Names = str | Iterable[str]
_NEAR = 0.8


def maps_of(columns: Inputs | None = None, skip_sheets: Names = (), rounds: bool = False) -> list["ColumnMap"]:
    """--skip-sheet and --round say what a map can, so they become one more."""
    skipped = (skip_sheets,) if isinstance(skip_sheets, str) else tuple(skip_sheets)
    if not (columns or skipped or rounds):
        return []
    from bidcheck.readers.sheets.column_maps import ColumnMap, load_column_map  # a small check does without

    return [*map(load_column_map, listed(columns or ())), ColumnMap("", skip_sheets=skipped, rounds=rounds)]


def unmet(maps: Maps, readings: Sequence[Reading]) -> Facts:
    """A name that is nearly a sheet's is a slip, which would let through what was to be left out."""
    if not (chosen := [each for each in maps if each.is_chosen]):
        return Facts()
    from bidcheck.readers.sheets.column_maps import is_named, sheet_name

    found, titles = Facts(), {sheet_name(each.file, each.sheet) for each in readings}
    for each in chosen:
        source, names = each.name or "--skip-sheet", (*each.skip_sheets, *each.sheets)
        others = {title.casefold(): title for title in titles if not any(is_named(title, name) for name in names)}
        for name in (name for name in names if not any(is_named(title, name) for title in titles)):
            if near := get_close_matches(name.casefold(), others, n=1, cutoff=_NEAR):
                cause = f"no sheet is named {quoted(name)}; did you mean {quoted(others[near[0]])}?"
                found.problems.append(Problem(source, None, cause))
            else:
                found.notes.append(f"{source}: no sheet is named {quoted(name)}")
        if each.table and each.table.kind and not any(reading.column_map == each.name for reading in readings):
            cause = f"no table of {each.table.kind.key} has this map's headers, so it is not used"
            if each.table.constants and any((one.format, one.kind) == (TABLE, each.table.kind.key) for one in readings):
                found.problems.append(Problem(each.name, None, f"{cause}, nor its constants; mend its `columns`"))
            else:
                found.notes.append(f"{each.name}: {cause}")
    return found
