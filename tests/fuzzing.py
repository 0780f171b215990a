"""Damage for the fuzz tests to do to a good file. Set BIDCHECK_FUZZ=20 for twenty times as many examples."""

import os
import re

from hypothesis import strategies as st

EXAMPLES_FACTOR = int(os.environ.get("BIDCHECK_FUZZ", "1"))
PIECES = [
    *",;\t\n\r\"'&=:#[]{}()@|*-.\\ \0\u00a0\u201d\u2028\u00b2\u0663\u0130",
    *("", "0", "-1", "25", "1e99", "1e-99", "9" * 50, "0.5", "NaN", "null", "Y", "DAM", "HAM", "#N/A", "1,000", "8999"),
    *("11/07/2027 25:00", "03/14/2027 02:00", "12/31/2199 23:00", "1990-01-01", "0000-00-00", "14:00+23:59", "12 AM"),
    *("[]", "{}", "[[]]", "[null]", "{a: b}", "[{}]", "*large", "&a ", "<<: ", "!!str ", "!%ff ", "---\n", "? "),
    *("DATA_ROWS=", "BID_TYPE=", "TIME_STAMP=", "curve", "curve_mw_100", "hours", "from", "day", "values", "rows"),
]


@st.composite
def damaged(draw, text):
    """The text with a few of its words, values or marks replaced, added to, or copied from elsewhere in it."""
    tokens = re.findall(r"\d[\d/: .-]*\d|[\w.]+|.", text, re.S)
    pieces = st.sampled_from(PIECES) | st.sampled_from(tokens[:]) | st.text(max_size=3)
    for _ in range(draw(st.integers(1, 4))):
        position = draw(st.integers(0, len(tokens) - 1))
        tokens[position] = draw(pieces) + draw(st.sampled_from(["", tokens[position]]))
    return "".join(tokens)
