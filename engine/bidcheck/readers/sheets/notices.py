"""The notes on a table that was read."""

import re
from collections.abc import Iterator
from datetime import datetime, time
from itertools import pairwise

from bidcheck.errors import first_of, nearest, quoted
from bidcheck.facts import calendar
from bidcheck.readers.sheets import cells, headers, hours, leftovers, titles
from bidcheck.readers.sheets.account import IGNORED, Account, rows_text, shown
from bidcheck.readers.sheets.columns import DAY, HOURS
from bidcheck.readers.sheets.defaults import BY_DEFAULT, BY_MAP, MARKET, days_meant
from bidcheck.readers.sheets.leftovers import REMARKS, Outcome
from bidcheck.readers.sheets.rounding import Rounding
from bidcheck.readers.sheets.vocabulary import DAY_AND_HOUR, DURATION, END_TIME, HOUR_ENDING, LAST_HOUR, OTHER_NAME

_HOW_TO_IGNORE = "that is a gap until a column map reads it or says `ignore`"
_SCRATCH = r"\b(draft|what.?if|scratch|test|old|backup|bak|copy|scenario|sandbox|archive)\b"
# A field, a header that it may be read from, and the sense in which it then is.
_TWO_SENSES = (
    ("min_gen_cost", "price", "dollars for an hour at minimum generation, and not as $/MWh"),
    (".*_mwh", r"\bSOC\b(?!.*MWh)", "MWh, and not as a share of the battery"),
    ("day", r"^trad(e|ing)", "the Dispatch Day, and not as the day before it"),
    ("lower_operating_limit", "charg|withdraw", "it stands, though withdrawal must be negative"),
    ("price_caps", "cum|total", "a block of its own, which adds to the others"),
    ("curve", r"\binc|block size|(block|seg).*MW$", "the MW at the end of its step, and not as the step's size"),
    ("mw|fixed_mw|forecast_mw", "MWh", "MW in each of the row's hours, and not as their total"),
)
_LONGEST_DAY_HOURS = 25
_MARKETS = {"DA": "Day-Ahead", "RT": "Real-Time"}


class Notices:
    def __init__(self, account: Account) -> None:
        self._account, self._layout, self._records = account, account.layout, account.records
        self._sheet, self._block = account.layout.sheet, account.layout.block

    def notes(self, rounding: Rounding) -> Iterator[str]:
        """What a user should know without asking for the whole account."""
        layout = self._layout
        if layout.table_map.name:
            yield f"read with the column map {layout.table_map.name}"
        for outcome, words in (
            (Outcome.GAP, f"; {_HOW_TO_IGNORE}"),
            (Outcome.LISTED, ", which bidcheck has no use for"),
        ):
            named = [
                quoted(each.header) if each.header else each.letters.removeprefix("column ")
                for each, verdict in self._account.unread
                if verdict.outcome is outcome and verdict.why not in (IGNORED, "empty")
            ]
            if named:
                verb = "did not read" if outcome is Outcome.GAP else "passed over"
                yield f"{verb} the {'column' if len(named) == 1 else 'columns'} {', '.join(named)}{words}"
        for why, rows in self._records.left_out.items():
            said = f", such as {quoted(shown(next(filter(None, rows[0].cells))))}" if why == REMARKS else ""
            yield f"left out {rows_text([row.line for row in rows])}: {why}{said}"
        if self._account.has_hours_ending:
            yield "its hours are hour ending (HE); findings name an hour by its beginning, so HE 15 is hour 14"
        elif self._may_be_hours_ending():
            yield "its hours are taken as hour beginning, so 7 runs from 07:00 to 08:00; if they are endings, head the column HE"
        yield from self._notes_on_zone()
        yield from self._notes_on_market()
        yield from self._notes_on_doubts()
        yield from self._notes_on_headers()
        yield from self._notes_on_titles()
        if layout.kind.submission and re.search(_SCRATCH, self._sheet.title.replace("_", " "), re.I):
            yield "its name suggests a draft, but its rows are read like any others; if they are not meant, use --skip-sheet"
        yield from self._notes_on_ends()
        if self._runs_past_midnight():
            yield "its hours run past midnight, but all are taken for the one day; if some are for the next, add a Date column"
        if rounding.count and not rounding.is_asked:
            yield "some numbers have more decimals than NYISO takes, though the sheet may not show them; --round rounds them"

    def _notes_on_zone(self) -> Iterator[str]:
        """Some desks write EST for New York's time all year, and others mean the one offset."""
        words = " ".join([self._sheet.title, self._layout.title.words, *self._block.header.cells])
        if self._layout.kind.hourly and (zone := re.search(r"(?<![A-Z])E[SD]T(?![A-Za-z])", words)):
            days = {day for text in self._account.values_used(DAY) for day in days_meant(text, self._sheet)}
            noons = (datetime.combine(day, time(12), calendar.NEW_YORK) for day in days)
            if {noon.tzname() for noon in noons} != {zone[0]}:
                yield f"it says {zone[0]}, but its hours are taken by New York's clocks, which change in spring and autumn"

    def _notes_on_ends(self) -> Iterator[str]:
        rows = self._records.rows
        if end := self._layout.column_of(END_TIME, LAST_HOUR, DURATION):
            open_ended = [row.line for row in rows if not row.cell(end.position)]
            if open_ended and self._layout.column_of(HOURS, HOUR_ENDING, DAY_AND_HOUR):
                yield f"{quoted(end.label)} is empty in {rows_text(open_ended)}, so nothing after the hour that it names is bid"
        if duration := self._layout.column_of(DURATION):
            lengths = ((row.line, row.cell(duration.position)) for row in rows)
            if long := [
                line for line, cell in lengths if re.fullmatch(r"\d{2,4}", cell) and int(cell) > _LONGEST_DAY_HOURS
            ]:
                yield f"{quoted(duration.label)} is taken as hours, so {rows_text(long)} will run on into later days"

    def _runs_past_midnight(self) -> bool:
        column = self._layout.column_of(HOURS, HOUR_ENDING)
        if column is None or DAY in self._layout.paths:
            return False
        labels = [
            int(cell) for row in self._records.rows if (cell := row.cell(column.position)).isdecimal() and len(cell) < 3
        ]
        return len(set(labels)) == len(labels) and any(pair in ((24, 1), (23, 0)) for pair in pairwise(labels))

    def _may_be_hours_ending(self) -> bool:
        column = self._layout.column_of(HOURS, DAY_AND_HOUR)
        if (
            column is None
            or headers.bare(column.header) not in ("hour", "hr", "time")
            or self._layout.column_of(END_TIME, DURATION)
            or any(map(cells.clock_span, self._block.column(column.position)))
            or self._layout.table_map.target(column.header)
        ):
            return False
        is_said = hours.convention_in(f"{self._layout.title.words} {column.header}") is not None
        return not (
            is_said
            or any(re.search(r"^0+\b|[ T]00:00|^12(:00)* ?AM", cell) for cell in self._block.column(column.position))
        )

    def _notes_on_market(self) -> Iterator[str]:
        kind, market = self._layout.kind, self._layout.defaults.values.get(MARKET)
        if market and market.source != BY_MAP and not market.place and kind.model.model_fields["market"].is_required():
            why = BY_DEFAULT if market.source == BY_DEFAULT else f"as {market.source} says"
            yield f"no column gives the market, so the {'bids' if kind.bid else 'rows'} are taken as {_MARKETS[market.value]}, {why}"

    def _notes_on_doubts(self) -> Iterator[str]:
        layout, rows = self._layout, self._records.rows
        if hidden := [row.line for row in rows if row.line in self._sheet.hidden_lines]:
            yield f"read {rows_text(hidden)} too, though hidden or filtered out; delete what is not meant"
        for column in layout.columns:
            if column.is_read and column.position in self._sheet.hidden_columns:
                yield f"read the column {quoted(column.label)} too, though it is hidden"
            if column.overruled:
                yield f"read the column {quoted(column.label)} unconverted, as the column map says, though {column.overruled}"
            if column.factor != 1 and not layout.table_map.target(column.header):
                yield f"converted the column {quoted(column.label)} from the unit in its header"
        if commented := [row.line for row in rows if row.line in self._sheet.commented_lines]:
            yield f"did not read the comments on cells in {rows_text(commented)}"
        if timed := layout.column_of(HOURS, HOUR_ENDING):
            untimed = [row.line for row in rows if not row.cell(timed.position)]
            if 0 < len(untimed) < len(rows):
                yield f"{quoted(timed.label)} is empty in {rows_text(untimed)}, which is taken to mean the whole day"
        remarks = [each.position for each, verdict in self._account.unread if verdict.why == REMARKS]
        if figures := [
            (row.line, row.cell(n)) for row in rows for n in remarks if re.search(r"\d ?MW|\$\d", row.cell(n))
        ]:
            yield f"took nothing from the remarks in {rows_text([line for line, _ in figures])}, such as {quoted(shown(figures[0][1]))}"
        if lines := [row.line for row in rows if any(leftovers.says_not_to_send(row.cell(n)) for n in remarks)]:
            yield f"read {rows_text(lines)}, though a remark there suggests that it is not to be sent; delete what is not meant"
        # No list of telling words is complete, so a remark that marks out some rows is shown.
        told = {*lines, *(line for line, _ in figures)}
        for position in remarks if layout.kind.bid else ():
            marked = [row for row in rows if row.cell(position) and row.line not in told]
            if 0 < len(marked) < len(rows):
                said = first_of(list(dict.fromkeys(quoted(shown(row.cell(position))) for row in marked)))
                yield f"read {rows_text([row.line for row in marked])} like the others, whatever the remark there means: {said}"

    def _notes_on_headers(self) -> Iterator[str]:
        """Those that desks use in two senses."""
        layout = self._layout
        read = [(each.header, each.paths[0][0]) for each in layout.columns if each.paths]
        read += [(each.place.header or "", path[0]) for path, each in layout.defaults.values.items() if each.place]
        for header, name in read:
            for field, pattern, sense in _TWO_SENSES:
                if re.fullmatch(field, str(name)) and re.search(pattern, header, re.I):
                    yield f"{quoted(header)} is taken as {sense}"

    def _unread_words(self) -> Iterator[str]:
        """No list of telling words is complete, so whatever is more than a plain title is shown to the reader."""
        layout = self._layout
        title, party = layout.title, layout.defaults.values.get((layout.kind.subject,))
        for words in title.lines:
            if titles.says_more_than(words.text, f"{party.value if party else ''} {self._sheet.title}"):
                yield words.text
        for label in title.labels:
            is_said = layout.named(label.text).paths or layout.named(label.text).is_ignored
            is_said = is_said and label not in layout.defaults.passed_over
            if not (is_said or leftovers.is_for_remarks(label.text) or titles.is_about_the_sheet(label.text)):
                yield f"{label.text}: {label.value}"

    def _notes_on_titles(self) -> Iterator[str]:
        if self._layout.kind.submission and (unread := list(map(quoted, map(shown, self._unread_words())))):
            yield f"took nothing from {first_of(unread)} above the table; if that changes the rows, write it into them"
        for default in self._account.other_days():
            yield f"{default.source} says {default.value.removesuffix(' 00:00:00')}, but the rows are for another day, which is used"
        for path, default in self._layout.defaults.overruled:
            used, column = self._account.values_used(path), self._layout.column_of(path)
            if path == MARKET and used and cells.market_named(default.value) not in map(cells.market_named, used):
                yield f"{default.source} says {default.value}, but the rows are for the other market, which is used"
            elif path not in (MARKET, DAY) and column and default.value.casefold() not in map(str.casefold, used):
                empty = ", even in the rows where it is empty" if "" in used else ""
                yield f"{default.source} says {quoted(default.value)}, but the column {quoted(column.label)} is used in its place{empty}"
        yield from self._notes_on_cells_beside()
        yield from self._notes_on_labels_above()
        yield from self._notes_on_tab()

    def _notes_on_cells_beside(self) -> Iterator[str]:
        """In the header's row, a cell with nothing under it may be a title or a label, and no header."""
        header, found, is_apart = self._block.header.cells, [], False
        for position, text in enumerate(header):
            is_empty = not any(row.cell(position) for row in self._records.rows)
            is_apart = is_empty and (is_apart or not text)
            is_no_header = text.endswith(":") or cells.is_value(text) or len(text.split()) > 2
            if text and is_empty and (is_apart or (is_no_header and not self._layout.named(text).paths)):
                found.append(f"{quoted(shown(text))} ({self._sheet.cell_name(self._block.header.line, position)})")
        if found:
            yield f"took nothing from {first_of(found)} beside the headers; if that holds for the rows, move it above the table"

    def _notes_on_labels_above(self) -> Iterator[str]:
        """A cell at the top of a sheet may be meant for all its tables, or only for the first."""
        layout = top = self._layout
        while top.earlier:
            top = top.earlier
        given = {*layout.paths, *layout.defaults.values, (layout.kind.subject,), OTHER_NAME}
        lacking = [each.place for path, each in top.defaults.values.items() if each.place and path not in given]
        if top.kind is layout.kind and (labels := [f"{each.header} ({each.cell})" for each in lacking if each.header]):
            yield (
                f"the table at row {self._block.header.line} does not take {', '.join(labels)} from the top of the sheet, "
                "since it has a title of its own; if that holds for it too, repeat it there"
            )

    def _notes_on_tab(self) -> Iterator[str]:
        """A tab that was copied and renamed may still hold the old unit or day in its cells."""
        layout, title = self._layout, self._sheet.title
        days = {day for text in self._account.values_used(DAY) for day in days_meant(text, self._sheet)}
        if layout.column_of(DAY) and days and titles.names_another_day(title, days):
            yield "its name is for another day than its rows, whose own day is used"
        if layout.column_of(DAY) and days and titles.names_another_day(layout.title.words, days):
            yield "its title is for another day than its rows, whose own day is used"
        names = {name.upper() for name in self._account.values_used((layout.kind.subject,))} - {""}
        original = re.sub(r" \(\d\)$", "", title)  # less the number that Excel gives a copy
        in_tab = titles.party_in_tab(original)[0].upper()
        is_labelled = bool((party := layout.defaults.values.get((layout.kind.subject,))) and party.place)
        is_apart = is_labelled and layout.earlier is None
        if len(names) == 1 and (_is_a_sibling(in_tab, min(names)) or (is_apart and _is_unlike(in_tab, min(names)))):
            yield f"its name is {quoted(title)}, but its rows are for {min(names)}, which is used"


def _is_a_sibling(in_tab: str, name: str) -> bool:
    """Whether a tab is named for another unit than `name`, as CT2 and Unit 2 are beside RIVER_CT1."""
    ours, theirs = (re.sub(r"[\W_]", "", each) for each in (in_tab, name))
    if ours in theirs or theirs in ours:
        return False
    numbers = [[digits.lstrip("0") for digits in re.findall(r"\d+", each)][-1:] for each in (in_tab, name)]
    if all(numbers) and not name.isdecimal():
        return numbers[0] != numbers[1] or bool(nearest(in_tab, [name]))
    return bool(nearest(in_tab, [name]))


def _is_unlike(in_tab: str, name: str) -> bool:
    """Whether a tab has a name of its own, no word of which is part of `name`."""
    words = re.findall(r"[^\W\d_]{2,}", in_tab)
    return bool(words) and not name.isdecimal() and not any(word in name for word in words)
