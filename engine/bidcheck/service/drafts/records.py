"""What a draft is made of. A draft holds whole bids, never a file with changes laid over it."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Self

from bidcheck.facts import calendar

Row = dict[str, Any]


class Slot(NamedTuple):
    """The place of one record. One that is no bid, such as commitment parameters, has no market, and may have no hour."""

    kind: str
    party: str
    market: str = ""
    hour: int = 0


@dataclass(frozen=True)
class Entry:
    """What the draft says of one slot."""

    subject: str
    row: Row | None  # None says that no bid is to stand
    original: Row | None  # before any edit; where the two differ, the entry is edited
    file: str = ""  # that it was taken from
    place: str = ""  # there, in words
    edited_by: str = ""
    edited_at: str = ""
    is_sent: bool = False  # it stood when it was last changed, or was recorded as sent since


@dataclass(frozen=True)
class Hours:
    """Some hours of one row of the grid."""

    kind: str
    party: str
    market: str
    hours: list[str]

    @classmethod
    def of(cls, slots: Iterable[Slot]) -> list[Self]:
        by_row: defaultdict[tuple[str, str, str], list[str]] = defaultdict(list)
        for kind, party, market, hour in sorted(slots):
            by_row[kind, party, market] += [calendar.iso_time(hour)] if market else []
        return [cls(*row, hours) for row, hours in by_row.items()]


@dataclass
class Step:
    """One change to a draft, which can be undone as a whole."""

    number: int  # the revision that it made
    by: str
    window: str  # one open page, so that nobody is warned of their own changes
    at: str
    words: str
    slots: list[Slot]
    is_undo: bool = False
    undone_by: str = ""

    def __post_init__(self) -> None:
        self.slots = [Slot(*each) for each in self.slots]


@dataclass
class Sending:
    """One file that was downloaded, and what became of it."""

    number: int
    name: str
    template: str
    slots: list[Slot]
    revision: int  # of the draft that it was written from
    judged_at: str
    downloaded_by: str
    downloaded_at: str
    recorded_by: str = ""
    recorded_at: str = ""
    answers: dict[str, str | None] = field(default_factory=dict)  # by position in `slots`: why NYISO refused it, if so
    responses: list[str] = field(default_factory=list)  # their digests

    def __post_init__(self) -> None:
        self.slots = [Slot(*each) for each in self.slots]


@dataclass
class Source:
    """A file that was added. Its records are kept, and never the file, which may hold a password."""

    name: str
    by: str
    at: str
    notes: list[str]
    unread: list[str]  # columns that are gaps


def numbered(number: int) -> str:
    """A part's name, which sorts as the number does."""
    return f"{number:09}"
