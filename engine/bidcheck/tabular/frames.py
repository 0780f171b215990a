"""Tables for Polars. Importing it takes longer than a small check, so only large or columnar files bring it in."""

from collections.abc import Mapping

import polars as pl

from bidcheck.tabular.cells import Cells
from bidcheck.tabular.table import Table

Schema = Mapping[str, type[str | int]]  # str, int or bool for each column
_DTYPES = {str: pl.String(), int: pl.Int64(), bool: pl.Boolean()}


def to_frame(table: Table, schema: Schema) -> pl.DataFrame:
    return pl.DataFrame([_series(table.get(name), _DTYPES[type_]).alias(name) for name, type_ in schema.items()])


def _series(cells: Cells, dtype: pl.DataType) -> pl.Series:
    if not cells.varies:
        series = pl.Series([cells.values], dtype=dtype).new_from_index(0, cells.height)
    elif cells.texts is None:
        series = pl.Series(cells.values, dtype=dtype)
    else:
        series = pl.Series(cells.texts, dtype=dtype).gather(cells.values)
    return (
        series if isinstance(cells.given, bool) else pl.select(pl.when(pl.Series(cells.given)).then(series)).to_series()
    )
