"""Tables set aside on disk, so that memory stays bounded."""

import json
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from bidcheck.tabular.cells import Cells
from bidcheck.tabular.table import Table

_GIVEN = " given"


@dataclass(frozen=True)
class Stored:
    """The arrays are in an Arrow file, and the rest in JSON beside it."""

    path: Path

    def load(self) -> Table:
        import polars as pl

        height, columns = json.loads(self.path.with_suffix(".json").read_bytes())
        arrays = {series.name: series.to_numpy() for series in pl.read_ipc(self.path.read_bytes())}
        return Table(
            height,
            {
                name: Cells(height, arrays.get(name, cell), arrays.get(name + _GIVEN, True), texts)
                for name, (cell, texts) in columns.items()
            },
        )


class Scratch:
    """A private folder, made when first needed and removed with this object."""

    def __init__(self) -> None:
        self._folder: TemporaryDirectory[str] | None = None
        self._count = 0

    def store(self, table: Table) -> Stored:
        import polars as pl

        self._folder = self._folder or TemporaryDirectory(prefix="bidcheck-", ignore_cleanup_errors=True)
        self._count += 1
        path = Path(self._folder.name, f"{self._count}.arrow")
        columns = [(name, cells.packed()) for name, cells in table.columns.items()]
        arrays = {name: cells.values for name, cells in columns if cells.varies}
        arrays |= {name + _GIVEN: cells.given for name, cells in columns if not isinstance(cells.given, bool)}
        pl.DataFrame(arrays or {_GIVEN: [True]}).write_ipc(path, compression="lz4")
        rest = {name: (None if cells.varies else cells.values, cells.texts) for name, cells in columns}
        path.with_suffix(".json").write_text(json.dumps([table.height, rest]))
        return Stored(path)
