"""A block of masked bids, parsed by Polars straight into numbers."""

from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np
import polars as pl

from bidcheck.facts.fixed import LARGEST, SCALE
from bidcheck.readers.masked_bids import AS_PUBLISHED, NUMBERS, REQUIRED, TEXTS, Columns, read_cells
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import Rows


def parsed(columns: Columns, content: bytes, lines: range) -> Table | None:
    """By header, and in the order that the rules need, which saves moving every column later. None if it is irregular."""
    names = {position: header for header, position in columns.positions.items()}
    schema = {names.get(n, str(n)): pl.Float64 if names.get(n) in NUMBERS else pl.String for n in range(columns.count)}
    try:
        # All the columns, since Polars would not notice a row with too many if it were asked for some.
        frame = pl.read_csv(content, has_header=False, schema=schema, quote_char=None)
    except pl.exceptions.PolarsError:
        return None
    if frame.height != len(lines) or frame[REQUIRED[0]].has_nulls():
        return None  # rows of bare commas, most likely, which the slower way passes over
    with ThreadPoolExecutor(pl.thread_pool_size()) as pool:
        texts = Table(frame.height, dict(zip(TEXTS, pool.map(_text_cells, frame[list(TEXTS)]), strict=True)))
        units, markets, hours = (read_cells(header, texts[header], AS_PUBLISHED)[0] for header in REQUIRED)
        order = texts.order(units.mapped(str.upper), markets, hours)
        places = np.empty_like(order)
        places[order] = np.arange(frame.height)
        numbers = list(pool.map(partial(_fixed_cells, places=places), frame[list(NUMBERS)]))
    if None in numbers:
        return None
    return texts.take(order).with_columns(**dict(zip(NUMBERS, numbers, strict=True)), line=order + lines.start)


def _text_cells(series: pl.Series) -> Cells:
    series = series.fill_null("")
    texts = series.unique()
    positions = series.cast(pl.Enum(texts)).to_physical().to_numpy()
    return Cells(len(series), positions, True, texts.to_list())


def _fixed_cells(floats: pl.Series, places: Rows) -> Cells | None:
    """None if a number may have lost a digit."""
    if (nulls := floats.null_count()) == len(floats):
        return Cells(nulls, None)
    numbers = (floats.drop_nulls() if nulls else floats).to_numpy()
    whole = np.rint(numbers * SCALE)
    # A float carries 15 digits exactly, so one that scales to a whole number below the limit lost nothing.
    if not (numbers.min() > -LARGEST and numbers.max() < LARGEST and (whole / SCALE == numbers).all()):
        return None
    values, given = np.zeros(len(floats), np.int64), np.zeros(len(floats), bool)
    rows = places.take(np.flatnonzero(floats.is_not_null().to_numpy())) if nulls else places
    values[rows], given[rows] = whole, True
    return Cells(len(floats), values, given if nulls else True)
