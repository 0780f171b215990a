"""Words above or below a table that would change what its cells mean. They are never passed over as a mere title."""

import re
from collections.abc import Iterator, Sequence

from bidcheck.errors import Problem, quoted
from bidcheck.files.sheets import Row
from bidcheck.readers.sheets import cells, headers, hours, leftovers, titles, units
from bidcheck.readers.sheets.columns import DAY, HOURS
from bidcheck.readers.sheets.defaults import BY_DEFAULT, MARKET, days_meant
from bidcheck.readers.sheets.layout import Layout
from bidcheck.readers.sheets.titles import Words
from bidcheck.readers.sheets.vocabulary import DAY_AND_HOUR, HOUR_ENDING, LAST_DAY

_OTHER_UNIT = (
    r"(?:\bin (?:\$ ?)?|[(\[]|\b(?:units?|uom)\W+)(kWh?|GWh?|\$ ?/ ?kWh|cents|k\$|\$ ?k|\$'?000s?|thousands)(?![\w/-])"
)
_NOT_TO_SEND = r"\b(do ?n.?t (send|submit|upload|bid|use)|not for (submission|upload)|superseded|obsolete)\b"
_END_OF_RANGE = r"(valid|good)?(to|thru|through|until|end)|(no|numberof)?days"
_SOME_DAYS = r"\b(mon\w*\W+(to |thru )?fri|weekdays?|weekends?|business days)"
_SOME_HOURS = r"\b(H[BE] ?\d\d?\b(?! ?- ?2[34])|H[BE] ?([2-9]|[12]\d)\b|(on|off).?peak|peak hours|[257]x(8|16))"
_SHOWN_AS_A_LABEL = r"(?:market|(?:\w+ )?(?:date|day))\b\W*"


def problems(layout: Layout, remarks: Sequence[Row], last_line: int) -> Iterator[Problem]:
    """`remarks` are the rows within and below the table that are no records. The last record is at `last_line`."""
    title = layout.title
    labels = [each for each in title.labels if not layout.named(each.text).is_ignored]
    above = title.lines
    above += [Words(f"{each.text}: {each.value}", each.line, each.column) for each in labels]
    below = [Words(" ".join(filter(None, row.cells)), row.line, _first_filled(row)) for row in remarks]
    found = [
        (words, cause)
        for words in (Words(layout.sheet.title, 0, 0), *above, *below)
        for cause in _of_any(layout, words.text)
    ]
    found += [(words, cause) for words in below for cause in _of_remark(layout, words.text)]
    found += _of_other_days(layout, [*title.free_text, *(each for each in below if each.line < last_line)])
    found += _of_labels(layout)
    market = layout.defaults.values.get(MARKET)
    if market and market.source == BY_DEFAULT and len(titles.markets_in(title.words)) > 1:
        words = next(each for each in above if titles.markets_in(each.text))
        found.append((words, "the title names both markets; add a cell labelled Market, or a Market column"))
    if layout.kind.submission and (warning := re.search(_NOT_TO_SEND, title.hints, re.I)):
        cause = f"its name or title says {quoted(warning[0])}; leave it out with --skip-sheet, or reword that"
        yield Problem(layout.sheet.name, layout.block.header.line, cause)
    for words, cause in found:
        cell = layout.sheet.cell_name(words.line, words.column) if words.line else None
        yield Problem(layout.sheet.name, words.line or None, cause, cell=cell)


def _of_labels(layout: Layout) -> Iterator[tuple[Words, str]]:
    """A label takes one value. More beside it, or the end of a range, would be lost."""
    beside = {(each.line, each.column - 1): each for each in layout.title.free_text}
    for label in layout.title.labels:
        column, place = layout.named(label.text), Words(label.value, label.line, label.column)
        if (label.line, label.column) not in layout.defaults.used:
            is_range = re.fullmatch(_END_OF_RANGE, headers.bare(label.text)) and cells.is_value(label.value)
            if leftovers.switches_off(label.text, {label.value}) and layout.kind.submission and not column.is_ignored:
                yield (
                    place,
                    f"{quoted(label.text)} seems to say that this sheet is not to be sent; if so, use --skip-sheet",
                )
            elif is_range and layout.kind.hourly and not (column.paths or column.is_ignored):
                yield (
                    place,
                    f"{quoted(label.text)} is not read; for several days, label two cells Start Date and End Date",
                )
        elif more := beside.get((label.line, label.column)):
            with_unit = layout.named(f"{label.text} ({more.text})") if units.unit_named(more.text) else column
            if with_unit.fault or with_unit.factor != column.factor:
                yield more, f"a unit here is not read; put it in the label, as in {label.text} ({more.text})"
            elif _are_alike(label.value, more.text):
                yield more, f"{quoted(label.text)} takes one value, and this second one would be lost; keep one"


def _are_alike(one: str, other: str) -> bool:
    return one != other and any(
        test(one) and test(other) for test in (cells.is_number, cells.is_date, cells.market_named)
    )


def _of_other_days(layout: Layout, texts: list[Words]) -> Iterator[tuple[Words, str]]:
    """A weekday or a day with no year gives no date, but shows when a copied tab or table has kept an old one."""
    if (given := layout.defaults.values.get(DAY)) is None or not (days := days_meant(str(given.value), layout.sheet)):
        return
    for words in (Words(layout.sheet.title, 0, 0), *texts):
        if not titles.is_about_the_sheet(words.text) and titles.names_another_day(words.text, days):
            said = str(given.value).removesuffix(" 00:00:00")
            cause = f"{quoted(words.text)} names another day than {said}, from {given.source}, a {min(days):%A}"
            yield words, f"{cause}; mend it, or give the whole date"


def _first_filled(row: Row) -> int:
    return next(position for position, cell in enumerate(row.cells) if cell)


def _of_any(layout: Layout, text: str) -> Iterator[str]:
    is_converted = any(each.factor != 1 for each in layout.columns)
    is_mapped = any(target.unit for target in layout.table_map.columns.values())
    if (unit := re.search(_OTHER_UNIT, text[:300], re.I)) and not (is_converted or is_mapped):
        yield (
            f"this says {quoted(unit[1])}, but no header does, so the numbers would be taken as MW and dollars. Put the "
            "unit in each header that it is for, as in UOLN (kW) or Startup Cost (k$), or give it in a column map"
        )
    if (days := re.search(_SOME_DAYS, text[:300], re.I)) and LAST_DAY in {*layout.paths, *layout.defaults.values}:
        yield f"this says {quoted(days[0])}, but every day from the first to the last would be bid; give each run of days"
    has_hours = HOURS in layout.paths or not {HOURS, HOUR_ENDING}.isdisjoint(layout.defaults.values)
    if (some := re.search(_SOME_HOURS, text[:300], re.I)) and layout.kind.bid and not has_hours:
        yield f"this says {quoted(some[0])}, but with no hours each row would bid the whole day; add a column headed HE or HB"
    zone = re.search(hours.OTHER_ZONE, text[:300], re.I)
    if zone and layout.kind.hourly and not (titles.is_about_the_sheet(text) or re.search(r"\d:\d\d", text)):
        yield f"this says {quoted(zone[0])}, but bidcheck takes New York's time; restate the hours, and remove this"


def _of_remark(layout: Layout, text: str) -> Iterator[str]:
    """Only what stands above a table is read into it."""
    way_out = "only what stands above the header is read, so move it there, or delete it"
    given, times = layout.defaults.values, layout.column_of(HOURS, DAY_AND_HOUR)
    if times and hours.is_vague(headers.bare(times.header)) and hours.convention_in(text):
        yield f"this says that hours are named by their ending, but they would be taken as beginnings; {way_out}"
    if not re.match(_SHOWN_AS_A_LABEL, text, re.I) or titles.is_about_the_sheet(text):
        return
    if MARKET in given and set(titles.markets_in(text)) - {cells.market_named(str(given[MARKET].value))}:
        yield f"this names another market than the rows would be taken for; {way_out}"
    stated = {day for date in titles.dates_in(text) for day in days_meant(date, layout.sheet)}
    if DAY in given and stated and stated.isdisjoint(days_meant(str(given[DAY].value), layout.sheet)):
        yield f"this names another day than the rows would be taken for; {way_out}"
