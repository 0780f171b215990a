"""The values that hold for every row of a table: from a column map, from labelled cells, and from the tab's name."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from typing import Any

from bidcheck.errors import Problem, quoted
from bidcheck.facts.kinds import Kind
from bidcheck.facts.notation import Notation, split_time
from bidcheck.facts.readings import TAB_NAME, TITLE
from bidcheck.facts.records import FieldPath
from bidcheck.files.sheets import Sheet, place_of
from bidcheck.readers.collector import Place
from bidcheck.readers.sheets import cells, headers, titles
from bidcheck.readers.sheets.column_maps import TableMap
from bidcheck.readers.sheets.columns import DAY, HOURS, named_column
from bidcheck.readers.sheets.titles import Label, Title
from bidcheck.readers.sheets.vocabulary import DAY_AND_HOUR, DAY_OF_TRADING, HOUR_ENDING, OTHER_NAME

MARKET: FieldPath = ("market",)
BY_MAP, BY_DEFAULT, BY_TITLE = "the column map", "by default", "its title"
# Above a table these are a working figure or a remark far more often than part of each bid.
_ONLY_IN_COLUMNS = ("fuel_price", "fuel_type", "submitted_at", "bid_id", "party", "based_on", "clear", "day_and_hour")
_OTHER_CELL = re.compile(r"='?(.+?)'?!(\$?[A-Za-z]{1,3}\$?\d{1,7})")


@dataclass(frozen=True)
class Default:
    value: Any
    source: str
    place: Place | None = None
    factor: Decimal = Decimal(1)


@dataclass
class Defaults:
    kind: Kind
    title: Title
    table_map: TableMap
    in_columns: set[FieldPath]  # with `hours` for any column that gives them
    workbook: Mapping[str, Sheet]
    earlier: "Defaults | None" = None  # of the table above, on the same sheet
    values: dict[FieldPath, Default] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    overruled: list[tuple[FieldPath, Default]] = field(default_factory=list)  # by a column or the map
    passed_over: list[Label] = field(default_factory=list)  # though they name a field
    used: set[tuple[int, int]] = field(default_factory=set)  # the cells above the table that were read

    def __post_init__(self) -> None:
        self._sheet, self._subject = self.title.block.sheet, (self.kind.subject,)
        for name, value in self.table_map.constants.items():
            self._take_constant(headers.path_of(self.kind, name) or (), value)
        self._settled = self.in_columns | self.values.keys()
        if self.kind.hourly or self.kind.subject == "resource":
            for label in sorted(self.title.labels, key=lambda label: is_day_of_trading(label.text)):
                if not (DAY in self.values and is_day_of_trading(label.text)):
                    self._take_label(label)
            self._take_day()
            self._inherit()
            self._take_party()
            self._take_market()

    def _lacks(self, path: FieldPath) -> bool:
        return path not in self.in_columns and path not in self.values

    def _take_constant(self, path: FieldPath, value: Any) -> None:
        if not (isinstance(value, str) and (reference := _OTHER_CELL.fullmatch(value))):
            self.values[path] = Default(without_lines(value), BY_MAP)
            return
        sheet, (line, column) = self.workbook.get(reference[1].casefold()), place_of(reference[2])
        text = next((row.cell(column) for row in sheet.rows if row.line == line), "") if sheet else ""
        self.values[path] = Default(text, value[1:], Place(line, None, value[1:]))
        if not text:
            cause = (
                f"{self.table_map.name} takes it from {value[1:]}, which is {'empty' if sheet else 'on no sheet here'}"
            )
            self.problems.append(Problem(self._sheet.name, None, cause, headers.name_of(path)))

    def _take_label(self, label: Label) -> None:
        column = named_column(self.kind, self.table_map, label.text)
        place = Place(label.line, label.text, self._sheet.cell_name(label.line, label.column))
        is_mapped = self.table_map.target(label.text) is not None
        for path in column.paths:
            is_no_market = path == MARKET and not cells.market_named(label.value)
            if is_no_market or (path[0] in _ONLY_IN_COLUMNS and not is_mapped):
                self.passed_over += [] if is_no_market else [label]
                continue
            name, ptid = titles.name_and_ptid(label.value) if path == self._subject else (label.value, "")
            for each, value in ((path, name), (OTHER_NAME, ptid)):
                if value and self._offer(each, Default(value, str(place.cell), place, column.factor), column.fault):
                    self.used.add((label.line, label.column))

    def _offer(self, path: FieldPath, default: Default, fault: str = "") -> bool:
        """Whether it is taken. Two that disagree are an error."""
        claimed = {OTHER_NAME: self._subject, HOUR_ENDING: HOURS}.get(path, path)
        if claimed in self._settled or (path == DAY and self._has_days_in_times()):
            self.overruled.append((path, default))
            return False
        first = self.values.setdefault(path, default)
        if not (fault or self._agree(path, first.value, default.value)):
            fault = f"{first.source} says {quoted(first.value)}, but {default.source} says {quoted(default.value)}"
        if fault:
            line, header, cell = default.place or first.place or (None, None, None)
            fault += "; for several days, label two cells Start Date and End Date" * (
                first.source == default.source and path == DAY
            )
            cause = f"{fault}; mend the sheet, or settle it in a column map, under `constants` or with `ignore`"
            self.problems.append(Problem(self._sheet.name, line, cause, headers.name_of(path), header, cell))
        return True

    def _has_days_in_times(self) -> bool:
        return ("start",) in self.in_columns or (DAY_AND_HOUR in self.in_columns and DAY in self.in_columns)

    def _agree(self, path: FieldPath, one: str, other: str) -> bool:
        if path == DAY:
            return bool(days_meant(one, self._sheet) & days_meant(other, self._sheet)) or one == other
        return (cells.market_named(one) or one.casefold()) == (cells.market_named(other) or other.casefold())

    def _take_day(self) -> None:
        if not self.kind.hourly:
            return
        # Beside a labelled day, another date counts only in words about the bids.
        of_bids = {each.line for each in self.title.free_text if re.search(r"(?i)offer|\bbids?\b", each.text)}
        for words in [each for each in self.title.dates() if DAY not in self.values or each.line in of_bids]:
            place = Place(words.line, None, self._sheet.cell_name(words.line, words.column))
            if self._offer(DAY, Default(words.text, str(place.cell), place)):
                self.used.add((words.line, words.column))
        for written in titles.dates_in(self._sheet.title) if self.earlier is None else ():
            self._offer(DAY, Default(written, TAB_NAME))

    def _inherit(self) -> None:
        """A header that is only repeated keeps all; under a title of its own, a table keeps only the day and market."""
        has_title = bool(self.title.block.above)
        for path, default in self.earlier.values.items() if self.earlier else ():
            if path in (DAY, MARKET) or (self.earlier and self.earlier.kind is self.kind and not has_title):
                is_restated = path == MARKET and titles.markets_in(self.title.words)
                if (
                    self._lacks(path)
                    and path[0] in (*self.kind.fields, *self.kind.model.key_list(), "ptid")
                    and not is_restated
                ):
                    is_of_a_title = default.source == BY_TITLE
                    self.values[path] = (
                        replace(default, source="the title of a table above") if is_of_a_title else default
                    )

    def _take_party(self) -> None:
        if self._subject in self._settled or self.kind.subject not in ("resource", "bus"):
            return
        for words in self.title.ptids():
            place = Place(words.line, None, self._sheet.cell_name(words.line, words.column))
            self._offer(OTHER_NAME, Default(words.text, str(place.cell), place))
        is_labelled = self._subject in self.values or OTHER_NAME in self.values
        name, ptid = titles.party_in_tab(self._sheet.title)
        if not is_labelled and (not self._keeps_party() if self.earlier else not (name or ptid)):
            self._take_party_from_title()
            return
        if ptid:
            self._offer(OTHER_NAME, Default(ptid, TAB_NAME))
        # Beside a PTID, a tab's name may be no unit's. It is taken where the title repeats it.
        if name and (OTHER_NAME not in self.values or name.casefold() in self.title.words.casefold()):
            self.values.setdefault(self._subject, Default(name, TAB_NAME))
        if self._subject not in self.values and OTHER_NAME in self.values:
            self.values[self._subject] = self.values.pop(OTHER_NAME)

    def _take_party_from_title(self) -> None:
        """A guess, which only the registrations can confirm."""
        texts = (each for each in self.title.free_text if not cells.is_date(each.text))
        named = [
            (each.line, ptid or name)
            for each in texts
            for name, ptid in [titles.party_in_tab(each.text)]
            if name or ptid
        ]
        if len(names := [name for line, name in named if line == named[0][0]]) == 1:
            self.values[self._subject] = Default(names[0], TITLE)

    def _keeps_party(self) -> bool:
        """A later table whose title says no more than its day or market is of the same party."""
        if any(any(titles.party_in_tab(words.text)) for words in self.title.free_text if not cells.is_date(words.text)):
            return False
        earlier = self.earlier.values if self.earlier else {}
        self.values |= {path: earlier[path] for path in (self._subject, OTHER_NAME) if path in earlier}
        return True

    def _take_market(self) -> None:
        if "market" not in self.kind.fields or not (
            self.kind.bid or self.kind.model.model_fields["market"].is_required()
        ):
            return
        in_tab, in_title = titles.markets_in(self._sheet.title), titles.markets_in(self.title.words)
        of_prices = (cell for cell in self.title.block.header.cells if re.search("LB?MP|price", cell, re.I))
        if self.kind.name == "price" and len(in_header := titles.markets_in(" ".join(of_prices))) == 1:
            self._offer(MARKET, Default(in_header[0], "a header"))
        if len(in_title) == 1 and (MARKET not in self.values or MARKET in self._settled):
            self._offer(MARKET, Default(in_title[0], BY_TITLE))
        if len(in_tab) == 1 and not (self.earlier and MARKET in self.values):
            self._offer(MARKET, Default(in_tab[0], TAB_NAME))
        if self.kind.bid and self._lacks(MARKET):
            self.values[MARKET] = Default("DA", BY_DEFAULT)
        if self.kind.name == "transaction" and self._lacks(("kind",)) and _is_internal(self.title.hints):
            self.values["kind",] = Default("internal", BY_TITLE)
        if "side" in self.kind.fields and self._lacks(("side",)) and (side := _side_in(self.title.hints)):
            self.values["side",] = Default(side, BY_TITLE)


def _side_in(words: str) -> str | None:
    """Where a title speaks of one side of virtual trading, and of nothing that is on the other."""
    if re.search(r"\bINCs\b|(?i:virtual supply)", words) and not re.search(r"\bDEC|(?i:load|demand|buy)", words):
        return "sell"
    if re.search(r"\bDECs\b|(?i:virtual (load|demand))", words) and not re.search(r"\bINC|(?i:supply|sell)", words):
        return "buy"
    return None


def _is_internal(words: str) -> bool:
    return bool(re.search("bilateral|internal", words, re.I)) and not re.search(
        "import|export|wheel|external", words, re.I
    )


def is_day_of_trading(header: str) -> bool:
    return re.fullmatch(DAY_OF_TRADING, headers.bare(header)) is not None


def days_meant(text: str, sheet: Sheet) -> set[date]:
    """Two, where it could have the day or the month first."""
    return set(_days(cells.from_serial(text, sheet.counts_days_from_1904)))


def _days(text: str) -> Iterator[date]:
    for day_first in (False, True):
        try:
            yield split_time(text, Notation(day_first=day_first))[0]
        except ValueError:
            continue


def without_lines(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: without_lines(item) for key, item in value.items()}
    return [without_lines(item) for item in value] if isinstance(value, list) else value
