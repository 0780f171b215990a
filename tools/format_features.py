"""Indents the feature files and lines up their tables: `python -m tools.format_features [FILE]...`."""

import re
import sys
from itertools import groupby
from pathlib import Path

from bidcheck import bundled

_STEP = re.compile(r"(Given|When|Then|And|But) ")
_SCENARIO = re.compile(r"(Scenario|Scenario Outline|Example|Background):")


def formatted(text: str) -> str:
    lines = re.sub(r"\n{3,}", "\n\n", re.sub(r"[ \t]+\n", "\n", text)).strip().split("\n")
    out = []
    for is_table, run in groupby(_indented([line.strip() for line in lines]), lambda each: each[1].startswith("|")):
        depths, words = zip(*run, strict=True)
        words = _lined_up(words) if is_table else words
        out += [("  " * depth + line).rstrip() for depth, line in zip(depths, words, strict=True)]
    return "\n".join(out) + "\n"


def _indented(lines):
    scenario_depth, prose_depth, in_scenario, waiting = 1, 1, False, []
    for line in lines:
        if line.startswith(("@", "#")):  # it goes with the line after it
            waiting.append(line)
            continue
        if line.startswith("Feature:"):
            depth = 0
        elif line.startswith("Rule:"):
            depth, scenario_depth, prose_depth, in_scenario = 1, 2, 2, False
        elif _SCENARIO.match(line):
            depth, prose_depth, in_scenario = scenario_depth, scenario_depth + 1, True
        elif line.startswith("|"):
            depth = scenario_depth + 2
        else:
            depth = scenario_depth + 1 if in_scenario and _STEP.match(line) else prose_depth
        yield from ((depth, each) for each in (*waiting, line))
        waiting = []


def _lined_up(rows):
    cells = [[cell.strip() for cell in re.split(r"(?<!\\)\|", row)[1:-1]] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [
        "| " + " | ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)) + " |" for row in cells
    ]


if __name__ == "__main__":
    for path in map(Path, sys.argv[1:] or bundled.FEATURES.rglob("*.feature")):
        path.write_text(formatted(path.read_text(encoding="utf-8")), encoding="utf-8")
