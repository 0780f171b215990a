"""Exact decimals as whole millionths, which is how every number is held in a table."""

from decimal import ROUND_05UP, Decimal
from functools import lru_cache

PLACES = 6
SCALE = 1_000_000
LARGEST = 1_000_000_000
LARGEST_RESULT = 1000 * LARGEST * SCALE  # of any arithmetic; beyond it, the result is unknown
_MILLIONTH = Decimal(1) / SCALE


@lru_cache(maxsize=4096)
def to_fixed(number: Decimal | int) -> int:
    # ROUND_05UP never rounds onto a shorter number, so 1500.0000001 stays above 1500.
    return int(Decimal(number).quantize(_MILLIONTH, ROUND_05UP) * SCALE)


def fixed_text(millionths: int, min_places: int = 0) -> str:
    whole, fraction = divmod(abs(millionths), SCALE)
    digits = f"{fraction:0{PLACES}d}".rstrip("0").ljust(min_places, "0")
    return f"{'-' if millionths < 0 else ''}{whole}{'.' if digits else ''}{digits}"
