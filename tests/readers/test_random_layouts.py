"""One day's bids, laid out in random ways, give the clean upload or a refusal that names the cause."""

from datetime import datetime

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.readers.books import HEADER, bids_in, book, exported, offer
from tests.support import errors

DAY, HOURS, PTIDS = datetime(2027, 7, 20), range(6, 14), {"ELM": 23001, "OAK": 23002}
HOUR_FORMS = {"HB": int, "HE": lambda hour: hour + 1, "Start Time": "{:02}:00".format}
HARMLESS = {"Notes": "call the plant", "Heat Rate": 9.8, "Trader": "night"}
HARMFUL = {"Top MW": 120, "Submit?": "N", "Basis": "RT", "Measure": "kW"}
LAYOUTS = st.fixed_dictionaries(
    {
        "unit_in": st.sampled_from(["column", "tab", "label", "ptid label", "stacked"]),
        "day_in": st.sampled_from(["column", "serial", "label", "title"]),
        "hours": st.sampled_from([*HOUR_FORMS, "across"]),
        "order": st.permutations(range(len(HEADER))),
        "strays": st.lists(st.sampled_from([*HARMLESS] * 4 + [*HARMFUL]), max_size=2, unique=True),
        "margin": st.integers(0, 2),
    }
    | dict.fromkeys(["merges", "totals", "hides_column", "hides_row", "hidden_draft", "working_sheet"], st.booleans())
)


def price(unit, hour):
    return hour + (30 if unit == "ELM" else 50)


CLEAN = sorted(
    (unit, f"07/20/2027 {hour:02}:00", "1", "DAM", "1500", str(price(unit, hour))) for unit in PTIDS for hour in HOURS
)


def table(layout, units):
    """The rows above, the header and the body."""
    keys = {"Unit": None} if layout["unit_in"] == "column" else {}
    keys |= {"column": {"Date": DAY}, "serial": {"Date": 46588}}.get(layout["day_in"], {})
    strays = {name: (HARMLESS | HARMFUL)[name] for name in layout["strays"]}
    above = {"label": [["Flow Date:", DAY]], "title": [["Offers for 2027-07-20"]]}.get(layout["day_in"], [])
    naming = {"label": ["Unit:", units[0]], "stacked": ["Unit:", units[0]], "ptid label": ["PTID", PTIDS[units[0]]]}
    above += [naming[layout["unit_in"]]] if layout["unit_in"] in naming else []

    def lead(unit):
        return [cell or unit for cell in keys.values()]

    def values(unit, hour):
        return [offer(price(unit, hour))[field] for field in layout["order"]]

    if layout["hours"] == "across":
        header = [*keys, "Item", *(f"HE{hour + 1}" for hour in HOURS), *strays]
        body = [
            [*lead(unit), HEADER[field], *(offer(price(unit, hour))[field] for hour in HOURS), *strays.values()]
            for unit in units
            for field in layout["order"]
        ]
        return above, header, body
    header = [*keys, layout["hours"], *(HEADER[field] for field in layout["order"]), *strays]
    body = [
        [*lead(unit), HOUR_FORMS[layout["hours"]](hour), *values(unit, hour), *strays.values()]
        for unit in units
        for hour in HOURS
    ]
    return above, header, body


def laid_out(layout):
    sheets, tables = {}, []
    for number, units in enumerate([list(PTIDS)] if layout["unit_in"] == "column" else [[unit] for unit in PTIDS]):
        title = {"tab": units[0], "stacked": "Offers"}.get(layout["unit_in"], f"Sheet{number + 1}")
        rows, (above, header, body) = sheets.setdefault(title, []), table(layout, units)
        own = [*above, header, *body]
        if layout["totals"] and "UOLN" in header:
            own.append(["Total", *[None] * (header.index("UOLN") - 1), 100 * len(body)])
        tables.append((title, len(rows) + len(above) + 2, len(body), header))
        rows += [*([None] * layout["margin"] + row for row in own), []]
    if layout["hidden_draft"]:
        sheets["Draft"] = [["Unit", "Date", "HB", *HEADER], ["ELM", DAY, HOURS[0], *offer(5)]]
    if layout["working_sheet"]:
        sheets["Gas"] = [["Hub", "Index"], ["Transco", 4.1]]

    def finish(made):
        for title, first, count, header in tables:
            sheet = made[title]
            if layout["merges"] and "Startup Cost" in header:
                column = layout["margin"] + header.index("Startup Cost") + 1
                sheet.merge_cells(start_row=first, end_row=first + count - 1, start_column=column, end_column=column)
            sheet.row_dimensions[first + 1].hidden = layout["hides_row"]
            sheet.column_dimensions["F"].hidden = layout["hides_column"]
        if layout["hidden_draft"]:
            made["Draft"].sheet_state = "hidden"

    return book(sheets, finish)


@settings(max_examples=150)
@given(LAYOUTS)
def test_a_layout_gives_the_clean_upload_or_names_what_stops_it(layout):
    result = exported(laid_out(layout))
    if harmful := [name for name in layout["strays"] if name in HARMFUL]:
        assert result.uploads == []
        assert any(name in errors(result.report) for name in harmful), (layout, errors(result.report))
    else:
        names = {str(ptid): name for name, ptid in PTIDS.items()}
        found = [(names.get(unit, unit), *rest) for unit, *rest in bids_in(result)]
        assert (errors(result.report), found) == ("", CLEAN)
        assert {each.header for each in result.report.gaps.unread} == {"Heat Rate"} & set(layout["strays"])
