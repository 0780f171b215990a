"""The geometry of step charts, for a template to draw as SVG."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

WIDTH, HEIGHT, LEFT, TOP, BOTTOM = 900, 260, 60, 10, 24
_MOST_SERIES = 11
_MOST_LABELS = 12
_COLOURS = (
    "#0072b2",
    "#e69f00",
    "#009e73",
    "#cc79a7",
    "#56b4e9",
    "#d55e00",
    "#7b61c9",
    "#8c6d31",
    "#a6b000",
    "#17becf",
    "#333333",
    "#aab2bd",
)

Series = Mapping[str, Sequence[float]]


@dataclass(frozen=True)
class Chart:
    shapes: list[tuple[str, str, str]]  # name, colour, path
    is_filled: bool
    levels: list[tuple[str, float]]  # label and y
    times: list[tuple[str, float]]  # label and x
    size: tuple[int, int, int] = (WIDTH, HEIGHT, LEFT)


class _Frame:
    def __init__(self, periods: Sequence[str], values: Sequence[float]) -> None:
        self._count = len(periods)
        low, high = min(0, *values), max(1, *values)
        magnitude = 10 ** math.floor(math.log10((high - low) / 5))
        step = next(each * magnitude for each in (1, 2, 5, 10) if each * magnitude >= (high - low) / 5)
        ticks = [number * step for number in range(math.ceil(low / step), math.ceil(high / step) + 1)]
        self._low, self._high = low, ticks[-1]  # a little charging should not cost a whole band below zero
        self.levels = [(f"{tick:,.6g}", self._y(tick)) for tick in ticks]
        self.times = [
            (periods[n], self._x(n + 0.5)) for n in range(0, self._count, math.ceil(self._count / _MOST_LABELS))
        ]

    def _x(self, periods: float) -> float:
        return round(LEFT + periods / self._count * (WIDTH - LEFT), 1)

    def _y(self, value: float) -> float:
        return round(TOP + float((self._high - value) / (self._high - self._low)) * (HEIGHT - TOP - BOTTOM), 1)

    def corners(self, values: Sequence[float]) -> list[str]:
        return [f"{self._x(period + edge)} {self._y(value)}" for period, value in enumerate(values) for edge in (0, 1)]


def lines(periods: Sequence[str], series: Series) -> Chart:
    shown = dict(list(series.items())[: len(_COLOURS)])
    frame = _Frame(periods, [value for values in shown.values() for value in values])
    shapes = [
        (name, colour, "M" + "L".join(frame.corners(values)))
        for (name, values), colour in zip(shown.items(), _COLOURS, strict=False)
    ]
    return Chart(shapes, False, frame.levels, frame.times)


def stacked(periods: Sequence[str], series: Series) -> Chart:
    """The largest first, and the rest as one. Withdrawals are stacked below zero."""
    ranked = sorted((item for item in series.items() if any(item[1])), key=lambda item: -sum(map(abs, item[1])))
    if rest := [values for _, values in ranked[_MOST_SERIES:]]:
        ranked[_MOST_SERIES:] = [(f"{len(rest)} others", [sum(column) for column in zip(*rest, strict=True)])]
    reached, bands = {True: [0.0] * len(periods), False: [0.0] * len(periods)}, []
    for _, values in ranked:
        bases = [reached[value >= 0][period] for period, value in enumerate(values)]
        for period, value in enumerate(values):
            reached[value >= 0][period] += value
        bands.append((bases, [base + value for base, value in zip(bases, values, strict=True)]))
    frame = _Frame(periods, [*reached[True], *reached[False]])
    paths = ("M" + "L".join([*frame.corners(tops), *reversed(frame.corners(bases))]) + "Z" for bases, tops in bands)
    return Chart(
        list(zip((name for name, _ in ranked), _COLOURS, paths, strict=False)), True, frame.levels, frame.times
    )
