"""Rounds a table's numbers to the decimals that NYISO's fields hold, or counts those that have more."""

from dataclasses import dataclass, field
from functools import cache

from bidcheck.facts.fixed import SCALE
from bidcheck.facts.kinds import KINDS, Kind
from bidcheck.facts.tables import FactRow
from bidcheck.readers.mis.templates import TEMPLATES, UPLOADS, Num

_MEASURED_IN = ("MW", "MWh", "$", "$/MWh", "$/MMBtu")  # a count or a duration that is not whole is a mistake


@dataclass
class Rounding:
    kind: Kind
    is_asked: bool
    count: int = 0  # of the numbers with too many decimals
    largest_moves: dict[str, int] = field(default_factory=dict)  # by unit

    def __call__(self, row: FactRow) -> None:
        steps = _steps(self.kind.name)
        for column, cell in row.items():
            name = column.partition("#")[0]
            if (step := steps.get(name)) and isinstance(cell, int) and cell % step:
                rounded = (abs(cell) + step // 2) // step * step * (1 if cell > 0 else -1)  # half away from zero
                unit = self.kind.fields[name].unit
                self.count += 1
                self.largest_moves[unit] = max(self.largest_moves.get(unit, 0), abs(rounded - cell))
                row[column] = rounded if self.is_asked else cell


@cache
def _steps(kind_name: str) -> dict[str, int]:
    """The smallest step of each field, by its name."""
    forms = {
        ".".join(step for step in each.path if isinstance(step, str)): each.form
        for each in UPLOADS.get(TEMPLATES.get(kind_name, ""), ())
        if each.path and isinstance(each.form, Num)
    }
    fields = KINDS[kind_name].fields
    return {
        name: SCALE // 10**form.decimals
        for name, form in forms.items()
        if name in fields and fields[name].unit in _MEASURED_IN
    }
