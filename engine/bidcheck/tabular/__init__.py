"""Tables of whole numbers, flags and text, on NumPy.

A check makes hundreds of small steps over a few rows, most of whose columns are empty or the same throughout. Here
such a step costs microseconds, and nothing at all for such a column. Polars takes over for large files and for Parquet.
"""

from bidcheck.tabular.cells import Cell, Cells
from bidcheck.tabular.table import Table

__all__ = ["Cell", "Cells", "Table"]
