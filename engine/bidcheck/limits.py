"""Bounds on input, set well above real use so that a damaged file is refused quickly."""

from dataclasses import dataclass

MEGABYTE = 1_000_000

MAX_NESTING = 20
MAX_ZIP_NESTING = 3
MAX_LIST_ITEMS = 100
MAX_TABLE_COLUMNS = 500
MAX_TEXT_CHARACTERS = 2_000
MAX_HOURS_PER_ROW = 9_000
MAX_BAD_ROWS_PER_FILE = 1_000
MAX_EXPRESSION_CHARACTERS = 2_000
MAX_EXPRESSION_DEPTH = 40


@dataclass(frozen=True)
class Limits:
    """The bounds that differ between the command line and the service."""

    file_bytes: int = 100 * MEGABYTE  # of a file that is read whole; masked bids are streamed
    unzipped_bytes: int = 20_000 * MEGABYTE
    files: int = 20_000
    rows: int = 1_000_000  # of a file that is read whole
    fact_hours: int = 5_000_000  # held in memory at once, after hours are expanded
    yaml_values: int = 5_000_000  # after aliases are expanded
