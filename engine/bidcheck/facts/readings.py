"""The account of a reading: what each file or sheet gave, from which cells, and what was left out."""

from dataclasses import dataclass, field

TABLE, MIS_FILE = "table", "an MIS file"
TAB_NAME = "the tab's name"
TITLE = "a title"


@dataclass(frozen=True)
class ColumnUse:
    column: str  # its letters
    header: str
    field: str


@dataclass(frozen=True)
class Given:
    """A value for every row, from outside the table's columns."""

    field: str
    value: str
    source: str  # a cell, the tab's name, the column map or a default


@dataclass(frozen=True)
class LeftOut:
    where: str  # such as "column M" or "rows 29, 30"
    text: str  # its header, or its first words
    why: str


@dataclass(frozen=True)
class Unread:
    """A column of numbers, dates or codes that was not read, and that the user did not say to ignore."""

    file: str
    sheet: str | None
    header: str


@dataclass
class Reading:
    """Of one table, or of one kind of record in a file. One with no `kind` gave nothing, and `left_out` says why."""

    file: str
    sheet: str | None = None
    format: str = ""
    kind: str | None = None  # the key of its records, such as supply_bids
    records: int = 0
    hours: int = 0
    first: str = ""  # the first record, in words
    header_line: int | None = None
    column_map: str | None = None
    columns: list[ColumnUse] = field(default_factory=list)
    given: list[Given] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)  # headers
    rounded: int = 0  # how many numbers moved
    rounded_by: dict[str, float] = field(default_factory=dict)  # the largest move, by unit
    name: str = ""  # as findings and errors name it, such as book.xlsx[Offers]

    def __post_init__(self) -> None:
        self.name = self.name or self.file

    def column_for(self, name: str) -> ColumnUse | None:
        """The one column that gives a field, or the list that it is part of."""
        for wanted in (name, name.partition("_")[0]):
            if len(found := [each for each in self.columns if wanted in each.field.split(", ")]) == 1:
                return found[0]
        return None

    @property
    def gaps(self) -> list[Unread]:
        return [Unread(self.file, self.sheet, header) for header in self.unread]
