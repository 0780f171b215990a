"""The tables, against Polars and plain lists."""

from collections import Counter

import numpy as np
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bidcheck.tabular import Cells, Table
from bidcheck.tabular.frames import to_frame
from bidcheck.tabular.masks import FEW_ROWS, in_full
from bidcheck.tabular.repeats import factorised
from bidcheck.tabular.scratch import Scratch

SCHEMA = {"text": str, "flag": bool, "small": int, "large": int, "larger": int}
CELLS = {
    "text": st.sampled_from(["", "a", "B", "é", "=1"]),
    "flag": st.booleans(),
    "small": st.integers(-1, 1),
    "large": st.sampled_from([-(10**15), 0, 10**15]),
    "larger": st.sampled_from([-(10**18), 7, 10**18]),  # too far apart to be packed with another key
}
ROWS = st.lists(st.fixed_dictionaries({name: st.none() | cells for name, cells in CELLS.items()}), max_size=8)
KEYS = st.lists(st.sampled_from(list(SCHEMA)), min_size=1, unique=True)
EXAMPLES = settings(max_examples=60, deadline=None)


def both_ways(parts, copies=1):
    """Joined from parts, so that a column may be the same in one, varied in another and absent from a third."""
    sparse = [[{name: cell for name, cell in row.items() if cell is not None} for row in part] for part in parts]
    table = Table.joined([Table.of_rows(rows * copies) for rows in sparse])
    frame = pl.DataFrame([row for rows in parts for row in rows * copies], schema=SCHEMA)
    return table.with_columns(**{name: table.get(name) for name in SCHEMA}).select(*SCHEMA), frame


@EXAMPLES
@given(st.lists(ROWS, min_size=1, max_size=3), KEYS, st.sampled_from([1, 300]))
def test_sorting_and_grouping_agree_with_polars(parts, keys, copies):
    table, frame = both_ways(parts, copies)
    assert to_frame(table.sorted(*keys), SCHEMA).equals(frame.sort(keys, maintain_order=True))
    assert table.last_of_each(*keys).rows() == frame.unique(keys, keep="last", maintain_order=True).to_dicts()
    assert table.counts(*keys) == Counter(frame.select(keys).iter_rows())
    assert [part.rows() for part in table.partitions(*keys)] == [part.to_dicts() for part in frame.partition_by(keys)]


@EXAMPLES
@given(st.lists(ROWS, min_size=1, max_size=3), st.sampled_from(list(SCHEMA)), st.data())
def test_a_column_does_as_its_list_would(parts, name, data):
    table, frame = both_ways(parts)
    mask = np.array(data.draw(st.lists(st.booleans(), min_size=table.height, max_size=table.height)), bool)
    cells, listed, cell = table[name].filter(mask), frame[name].filter(mask).to_list(), data.draw(CELLS[name])
    assert [cells[row] for row in range(cells.height)] == list(cells) == listed
    assert cells.distinct() == set(listed) - {None}
    assert in_full(cells.equals(cell), cells.height).tolist() == [each == cell for each in listed]
    assert list(cells.or_else(cell)) == [cell if each is None else each for each in listed]
    said = cells.mapped(lambda each: None if each == cell else repr(each))
    assert list(said) == [None if each in (cell, None) else repr(each) for each in listed]


@EXAMPLES
@given(st.lists(ROWS, min_size=1, max_size=3))
def test_a_table_comes_back_from_disk_as_it_was(parts):
    table, frame = both_ways(parts)
    scratch = Scratch()
    assert scratch.store(table).load().rows() == frame.to_dicts()


@pytest.mark.parametrize("run_length", [1, 24])
def test_distinct_values_of_a_large_column(run_length):
    values = np.repeat(np.random.default_rng(0).integers(-50, 50, 2 * FEW_ROWS), run_length)
    distinct, places = factorised(values)
    assert distinct.tolist() == sorted(set(values.tolist())) == sorted(Cells(len(values), values).distinct())
    assert (distinct[places] == values).all()


def test_a_part_of_a_table_takes_only_its_own_texts_to_disk():
    table, scratch = Table.of_rows([{"id": f"bid {number}"} for number in range(100)]), Scratch()
    assert scratch.store(table.take(np.array([7, 3]))).load()["id"].texts == ["bid 3", "bid 7"]
