"""Wording that the notes of schedules and of statements share."""

from collections.abc import Sequence

from bidcheck.reports.report import plural

_NAMES_SHOWN = 5


def first_few(names: Sequence[str]) -> str:
    rest = len(names) - _NAMES_SHOWN
    return ", ".join(names[:_NAMES_SHOWN]) + (f" and {plural(rest, 'other')}" if rest > 0 else "")
