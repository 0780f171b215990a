import pytest

from bidcheck.market.wording import first_few


@pytest.mark.parametrize(
    ("names", "text"),
    [
        ("", ""),
        ("ABCDE", "A, B, C, D, E"),
        ("ABCDEF", "A, B, C, D, E and 1 other"),
        ("ABCDEFG", "A, B, C, D, E and 2 others"),
    ],
)
def test_a_note_names_the_first_few_and_counts_the_rest(names, text):
    assert first_few(list(names)) == text
