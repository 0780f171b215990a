"""A desk's workbook gives what it shows, or says why not."""

import gzip
import io
import json
import zipfile
from datetime import datetime
from pathlib import Path

import pytest
import xlsxwriter
from openpyxl.comments import Comment
from openpyxl.styles import Font

import bidcheck
from bidcheck import Upload
from tests.readers.books import HEADER, UNITS, bids_in, book, exported, offer
from tests.support import DESK, IN_TIME, check, document, errors, rules_of, run, text

DAY = datetime(2027, 7, 20)
PLAIN = [["Unit", "Date", "HB", *HEADER], ["ELM", DAY, 14, *offer()]]
ELM_AT_14 = [("ELM", "07/20/2027 14:00", "1", "DAM", "1500", "30")]
EXAMPLE = (DESK / "workbook.xlsx").read_bytes()


def strict(content):
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(out := io.BytesIO(), "w") as target:
        for name in source.namelist():
            part = source.read(name).replace(
                b"schemas.openxmlformats.org/spreadsheetml/2006/main", b"purl.oclc.org/ooxml/spreadsheetml/main"
            )
            old, new = b"schemas.openxmlformats.org/officeDocument/2006/rel", b"purl.oclc.org/ooxml/officeDocument/rel"
            target.writestr(name, part.replace(old, new))
    return out.getvalue()


SAVED = {"xlsx": EXAMPLE, "strict": strict(EXAMPLE), "gz": gzip.compress(EXAMPLE)} | {
    path.suffix: path.read_bytes() for path in (Path(__file__).parent / "workbooks").glob("workbook.*")
}


@pytest.mark.parametrize("way", sorted(SAVED))
def test_the_example_gives_one_upload_in_every_format(way):
    """7.6 and 16.4 MMBtu/MWh at $4.137 are $31.4412 and $67.8468; the start-up costs are merged cells."""
    result = bidcheck.export([Upload("book", SAVED[way]), DESK / "resources.yaml"], at="2027-07-20 04:15", round=True)
    assert bids_in(result) == [
        ("HARBOR_CC", "07/21/2027 00:00", "24", "DAM", "14000", "31.44"),
        ("HARBOR_GT", "07/21/2027 00:00", "24", "DAM", "1500", "67.85"),
    ]
    assert [each.sheet for each in result.report.readings if each.kind is None] == ["Inputs", "Draft"]
    assert sum(each.rounded for each in result.report.readings) == 96


@pytest.mark.parametrize(
    "rows",
    [
        [["Unit", "Date", "Time", *HEADER], ["ELM", 46588, "14:00", *offer()]],
        [["Unit", "Date", "Time", *HEADER], ["ELM", "Tuesday, July 20, 2027", "14:00-15:00", *offer()]],
        [["All times are hour ending"], ["Unit", "Date", "Time", *HEADER], ["ELM", DAY, "15:00", *offer()]],
        [["Unit", "Start Time", "Duration", "DA/RT", *HEADER], ["ELM", DAY.replace(hour=14), 1, "DA", *offer()]],
        [["Trade Date", "2027-07-19"], ["Flow Date", DAY], ["Unit", "HE", *HEADER], ["ELM", 15, *offer()]],
        [["Date", DAY], ["ELM"], ["HE", *HEADER], [15, *offer()], ["Total", None, 100]],
        [["Unit", "Hour Ending", *HEADER], ["ELM", DAY.replace(hour=15), *offer()]],
        [["The peak is HE 8-23"], ["Unit", "Date", "Time", *HEADER], ["ELM", DAY, "14:00", *offer()]],
        [["Unit", "Date", "Hour", *HEADER], ["ELM", DAY, "14:00-15:00", *offer()]],
        [["Unit", "Date", "Hour", *HEADER], [None, None, "(ending)"], ["ELM", DAY, 15, *offer()]],
        [["#", *PLAIN[0], "Notes"], [1, *PLAIN[1], "ask the plant"]],
    ],
)
def test_usual_layouts_need_no_map(rows):
    result = exported(book({"Offers": rows}))
    assert (errors(result.report), bids_in(result), result.report.gaps.unread) == ("", ELM_AT_14, [])


@pytest.mark.parametrize("first", [10, 40])
def test_prices_that_rise_by_one_are_not_taken_for_hours_across(first):
    rows = [[name, *(offer(first + hour)[field] for hour in range(8))] for field, name in enumerate(HEADER)]
    given = book({"ELM": [["Date", DAY], ["Parameter", *(f"HE{hour + 1:02}" for hour in range(8))], *rows]})
    assert [bid[-1] for bid in bids_in(exported(given))] == [str(first + hour) for hour in range(8)]


def test_a_ptid_above_each_table_names_its_unit():
    rows = [["Date", DAY], ["PTID", 23001], ["HB", *HEADER], [14, *offer()], [23002], ["HB", *HEADER], [15, *offer()]]
    assert [bid[0] for bid in bids_in(exported(book({"Offers": rows})))] == ["23001", "23002"]


def test_a_title_that_says_more_than_whose_offer_it_is_is_quoted():
    def notes(*above):
        rows = [*above, ["Date", "HB", *HEADER], [DAY, 14, *offer()]]
        return " ".join(exported(book({"ELM": rows})).report.notes)

    assert "took nothing" not in notes(["ELM: Day-Ahead offers for 2027-07-20"], ["Prepared by", "JM"])
    assert "took nothing from 'MW are block sizes', 'Adder: 5'" in notes(["MW are block sizes"], ["Adder", 5])


def test_a_login_that_is_kept_above_the_bids_is_never_shown():
    result = exported(book({"Offers": [["MIS password", "hunter-two"], *PLAIN]}))
    assert (bids_in(result), "hunter" in json.dumps(bidcheck.to_dict(result.report))) == (ELM_AT_14, False)


@pytest.mark.parametrize(
    ("sheets", "said"),
    [
        ({"Offers": [*PLAIN, ["OAK", DAY, None, *offer()]]}, "'HB' is empty in row 3"),
        ({"Offers": [["UOLN", 80], *PLAIN]}, "says '80', but the column 'UOLN' is used"),
        ({"Offers": [["DAM offers - Jul 21"], *PLAIN]}, "its title is for another day"),
        ({"Offers": [[*PLAIN[0], None, "DRAFT"], PLAIN[1]]}, "'DRAFT' (Offers!M1) beside the headers"),
        ({"Offers": [[*PLAIN[0], "All times Central"], PLAIN[1]]}, "took nothing from 'All times Central'"),
        ({"Offers": [["Min Run Time", 4], *PLAIN]}, "took nothing from 'Min Run Time: 4'"),
        ({"Jul 21": PLAIN}, "its name is for another day"),
        ({"ELM 2": [PLAIN[0], ["ELM 1", *PLAIN[1][1:]]]}, "its rows are for ELM 1"),
        ({"CT2": [PLAIN[0], ["RIVER_CT1", *PLAIN[1][1:]]]}, "its rows are for RIVER_CT1"),
        ({"Unit 2": [["Unit", "RIVER_CT1"], PLAIN[0][1:], PLAIN[1][1:]]}, "its rows are for RIVER_CT1"),
        ({"OAK": [["PTID", *PLAIN[0][1:]], [23001, *PLAIN[1][1:]]]}, "its tab names OAK, but its rows are for ELM"),
        ({"23002": PLAIN}, "its tab names OAK"),
        ({"Offers": [["OAK"], *PLAIN]}, "its title names OAK"),
        ({"Offers": [[*PLAIN[0], "Max SOC"], [*PLAIN[1], 90]]}, "'Max SOC' is taken as MWh"),
        ({"Offers": [["Unit", "Trade Date", "HB", *HEADER], PLAIN[1]]}, "is taken as the Dispatch Day"),
        ({"Offers": [[*PLAIN[0], "Comments"], [*PLAIN[1], "derate to 80 MW"]]}, "such as 'derate to 80 MW'"),
        ({"Draft": PLAIN}, "its name suggests a draft"),
    ],
)
def test_what_may_be_a_slip_is_read_with_a_note(sheets, said):
    report = exported(book(sheets)).report
    assert (errors(report), said in " ".join(report.notes)) == ("", True)


def test_a_units_row_converts_thousands_and_minutes():
    units = [None, None, None, "min", None, "MW", "MW", "MW", "$", "$000", "MW", "$/MWh"]
    rows = [
        ["Unit", "Date", "HB", "Duration", *HEADER],
        units,
        ["ELM", DAY, 14, 120, 3, 100, 110, 20, 800, 1.5, 110, 30],
    ]
    assert bids_in(exported(book({"Offers": rows}))) == [("ELM", "07/20/2027 14:00", "2", "DAM", "1500", "30")]


def test_a_duration_and_a_market_column_are_read():
    rows = [["Unit", "Date", "HB", "Duration", "DA/RT", *HEADER], ["ELM", DAY, 7, 16, "RT", *offer()]]
    assert bids_in(exported(book({"Offers": rows}))) == [("ELM", "07/20/2027 07:00", "16", "HAM", "1500", "30")]


def test_a_duration_that_the_hours_belie_is_refused():
    record = {"resource": "ELM", "market": "DA", "day": "2027-07-20", "hours": 7, "duration_hours": 16}
    assert "is 16, but `hours` names only 1" in errors(check(document(supply_bids=[record])))


def test_a_hidden_sheet_is_listed_and_a_filtered_row_is_data():
    def finish(made):
        made["Old"].sheet_state = "hidden"
        made["Offers"].row_dimensions[2].hidden = True

    result = exported(book({"Offers": PLAIN, "Old": [PLAIN[0], ["ELM", DAY, 14, *offer(28)]]}, finish))
    assert bids_in(result) == ELM_AT_14
    assert "[Old]: not read, as it is hidden" in " ".join(result.report.notes)
    assert "read row 2 too, though hidden" in " ".join(result.report.notes)


def test_an_unread_column_is_a_gap_until_a_map_ignores_it():
    given = book({"Offers": [[*PLAIN[0], "Heat Rate"], [*PLAIN[1], 9.8]]})
    report = exported(given).report
    assert bidcheck.to_dict(report)["gaps"]["unread"] == [
        {"file": "book.xlsx", "sheet": "Offers", "header": "Heat Rate"}
    ]
    assert "'Heat Rate' not read" in report.verdict
    assert exported(given, columns=text("columns: {Heat Rate: ignore}")).report.gaps.unread == []


@pytest.mark.parametrize(
    ("sheets", "cause"),
    [
        ({"Offers": [[*PLAIN[0], "Top MW"], [*PLAIN[1], 120]]}, "Offers!L1 (Top MW)"),
        ({"Offers": [[*PLAIN[0], "Submit?"], [*PLAIN[1], "N"]]}, "not to be sent"),
        ({"Offers": [[*PLAIN[0], "Case"], [*PLAIN[1], "A7"], ["ELM", DAY, 14, *offer(40), "B2"]]}, "tells them apart"),
        ({"Offers": [PLAIN[0], ["ELM", DAY, 14, *offer("=9*4")]]}, "Offers!K2 (Price1): the cell is a formula"),
        ({"Offers": [["All values in kW"], *PLAIN]}, "this says 'kW'"),
        ({"Offers": [["Units", "kW"], *PLAIN]}, "this says 'kW'"),
        ({"Jul 21": [["Date", DAY], ["Unit", "HB", *HEADER], ["ELM", 14, *offer()]]}, "names another day"),
        (
            {"Offers": [["Date", DAY], ["Wednesday"], ["Unit", "HB", *HEADER], ["ELM", 14, *offer()]]},
            "names another day",
        ),
        ({"ELM": [["Date", DAY], ["HB", *HEADER], [14, *offer()], [23002], [15, *offer()]]}, "may name another unit"),
        ({"ELM": [["Date", DAY], ["HB", *HEADER], [14, *offer()], ["2027-07-21"], [15, *offer()]]}, "names a day"),
        ({"ELM": [["Date", DAY, "To", "2027-07-21"], ["HB", *HEADER], [14, *offer()]]}, "Start Date and End Date"),
        ({"ELM": [["Date", DAY], ["Market", "DA", "RT"], ["HB", *HEADER], [14, *offer()]]}, "takes one value"),
        ({"ELM": [["Date", DAY], ["Reg Price", 5, "$/kWh"], ["HB", *HEADER], [14, *offer()]]}, "a unit here"),
        ({"Offers": [["Unit", "Date", "Hour", *HEADER], ["ELM", DAY, "07:00-23:00", *offer()]]}, "an hour more"),
        ({"Offers": [["Submit?", "No"], *PLAIN]}, "not to be sent"),
        ({"Offers": [["Start-up cost in $ thousands"], *PLAIN]}, "this says 'thousands'"),
        ({"Offers (CPT)": PLAIN}, "this says 'CPT'"),
        ({"Offers": [["Offer for HE 8-23"], ["Unit", "Date", *HEADER], ["ELM", DAY, *offer()]]}, "the whole day"),
        (
            {"Offers": [["Unit", "Date", "Start", "Hours", *HEADER], ["ELM", DAY, "06:00", 16, *offer()]]},
            "head it Duration",
        ),
        ({"What-if (do not submit)": PLAIN}, "says 'do not submit'"),
        ({"Offers": [["Time Zone", "CPT"], *PLAIN]}, "this says 'CPT'"),
        ({"Offers": [*PLAIN, ["Market:", "RT"]]}, "names another market"),
        ({"Offers": [["Real-time offers, after the DA award"], *PLAIN]}, "both markets"),
        ({"ELM": [["OAK offers"], ["Date", "HB", *HEADER], [DAY, 14, *offer()]]}, "the title names OAK"),
        ({"ELM": [["Offer for 7/21/2027"], ["Trade Date", "HB", *HEADER], [DAY, 14, *offer()]]}, "the day of trading"),
        ({"Offers": PLAIN, "Load": [["Bus", "Date", "HB", "MW"], ["TOWN", DAY, 14, 50]]}, "more than one kind"),
        ({"Offers": PLAIN, "Load": [["Bus", "HE1", "HE2"], ["TOWN", 50, 60]]}, "hours_across"),
        ({"Offers": PLAIN, "Plan": [["HE", "Alpha", "Beta"], [1, 50, 60]]}, "--skip-sheet 'Plan'"),
        ({"Offers": PLAIN, "Old": [PLAIN[0], ["ELM", DAY, 14, *offer(28)]]}, "nothing says which came last"),
        ({"Offers": [*PLAIN, ["Second thoughts"], PLAIN[0], ["ELM", DAY, 14, *offer(28)]]}, "nothing says which"),
    ],
)
def test_what_could_change_the_upload_is_refused_with_its_cause(sheets, cause):
    result = exported(book(sheets))
    assert (result.uploads, result.report.exit_status) == ([], 2)
    assert cause in errors(result.report)


def test_a_value_that_is_struck_through_is_refused():
    def finish(made):
        made["Offers"]["K2"].font = Font(strike=True)

    assert "struck through" in errors(exported(book({"Offers": PLAIN}, finish)).report)


def test_so_is_one_in_an_ods_file():
    struck = b'<style:text-properties style:text-line-through-style="solid"/></style:style>'
    with zipfile.ZipFile(io.BytesIO(SAVED[".ods"])) as source, zipfile.ZipFile(out := io.BytesIO(), "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"</style:style>", struck))
    assert "struck through" in errors(exported(Upload("book.ods", out.getvalue())).report)


@pytest.mark.parametrize(("cell", "code"), [("E2", "0%"), ("I2", '"$"0.0"k"'), ("C2", '"HE"00')])
def test_a_format_that_changes_what_a_number_means_is_refused(cell, code):
    def finish(made):
        made["Offers"][cell].number_format = code

    (problem,) = exported(book({"Offers": PLAIN}, finish)).report.problems
    assert (problem.cell, "its format shows" in problem.cause) == (f"Offers!{cell}", True)


def test_a_comment_on_a_record_is_pointed_out():
    def finish(made):
        made["Offers"]["E1"].comment = made["Offers"]["E2"].comment = Comment("derated to 80", "desk")

    assert "comments on cells in row 2" in " ".join(exported(book({"Offers": PLAIN}, finish)).report.notes)


def test_a_formula_saved_as_zero_by_a_program_that_computes_nothing_is_refused():
    with xlsxwriter.Workbook(out := io.BytesIO()) as made:
        sheet = made.add_worksheet("Offers")
        for line, row in enumerate([PLAIN[0], ["ELM", "2027-07-20", 14, *offer("=9*4")]]):
            sheet.write_row(line, 0, row)
    assert "K2 (Price1): the cell is a formula" in errors(exported(Upload("book.xlsx", out.getvalue())).report)


def test_one_cause_gives_one_message_with_its_count():
    rows = [PLAIN[0], *(["ELM", DAY, hour, *offer(f"tbd {hour}")] for hour in range(24))]
    (problem,) = exported(book({"Offers": rows})).report.problems
    assert (problem.cell, problem.header, problem.count) == ("Offers!K2", "Price1", 24)


@pytest.mark.parametrize(("price", "rounded"), [(30.005, "30.01"), (-30.005, "-30.01"), (30.0049, "30")])
def test_rounding_is_half_away_from_zero_and_only_when_asked(price, rounded):
    given = book({"Offers": [PLAIN[0], ["ELM", DAY, 14, *offer(price)]]})
    assert exported(given).uploads == []
    result = exported(given, round=True)
    assert (bids_in(result)[0][-1], "rounded 1 of its numbers" in " ".join(result.report.notes)) == (rounded, True)


def test_a_map_applies_only_where_its_headers_are_and_settles_the_order_of_dates():
    offers = [["Station", "Date", "HB", *HEADER], ["ELM", "8/7/2027", 14, *offer()]]
    given = book(
        {"Offers": offers, "Load": [["Bus", "Date", "HB", "Fixed MW"], ["TOWN", DAY, 14, 50]], "Plan": [["HE"]]}
    )
    column_map = text("columns: {Station: resource}\ndates: month first\nsheets: {Plan: skip}")
    uploads = exported(given, columns=column_map, rules=rules_of("[]")).uploads
    assert [each.rows[0].split(",")[:2] for each in uploads] == [
        ["ELM", "08/07/2027 14:00"],
        ["TOWN", "07/20/2027 14:00"],
    ]


def test_a_sheet_to_skip_that_is_misspelt_is_an_error():
    given = book({"Offers": PLAIN, "Old offers": [PLAIN[0], ["ELM", DAY, 15, *offer()]]})
    assert bids_in(exported(given, skip_sheets="old*")) == ELM_AT_14
    assert "did you mean 'Old offers'" in errors(exported(given, skip_sheets="Old ofers").report)


def test_read_shows_the_account_that_a_report_carries(tmp_path):
    (path := tmp_path / "book.xlsx").write_bytes(book({"Offers": PLAIN}).content)
    assert "K  Price1 -> curve_price_1" in run("read", path).stdout
    account = json.loads(run("read", path, "--format", "json").stdout)["reading"]
    assert account == bidcheck.to_dict(bidcheck.check([path, UNITS], at=IN_TIME))["reading"][:1]
    assert (account[0]["kind"], account[0]["records"], account[0]["hours"]) == ("supply_bids", 1, 1)


def test_labelled_cells_that_a_table_does_not_take_are_noted():
    table = [["HB", *HEADER], [14, *offer()]]
    rows = [["Date:", DAY], ["Spin 10:", 4], ["Fuel Price:", 3.1], ["Unit:", "ELM"], *table, ["Unit:", "OAK"], *table]
    notes = " ".join(exported(book({"Offers": rows})).report.notes)
    assert "the table at row 8 does not take Spin 10 (Offers!B2)" in notes
    assert "took nothing from 'Fuel Price: 3.1'" in notes


@pytest.mark.parametrize("tab", ["ELM (23002)", "ELM - 23002"])
def test_a_tab_whose_name_and_ptid_are_of_two_units_is_refused(tab):
    result = exported(book({tab: [row[1:] for row in PLAIN]}))
    assert "the tab is named for ELM, but its PTID says OAK" in errors(result.report)


def test_a_sheet_with_a_few_hours_across_is_not_left_out_as_having_none():
    result = exported(book({"Offers": PLAIN, "OAK": [["HE", 8, 9, 10], ["UOLN", 90, 90, 80]]}))
    assert (result.uploads, "[OAK]" in errors(result.report)) == ([], True)


def test_a_units_number_before_a_month_in_its_tab_is_part_of_its_name():
    result = bidcheck.export([book({"ELM 1 Jul 20": [row[1:] for row in PLAIN]})], at=IN_TIME)
    assert [bid[0] for bid in bids_in(result)] == ["ELM 1"]


@pytest.mark.parametrize("span", ["6:00 AM - 9:00 AM", "6am-9am", "06:00-09:00"])
def test_a_range_of_clock_times_stops_at_its_end_under_time_and_is_asked_about_under_hours(span):
    under = {
        name: book({"ELM": [["Date", name, *HEADER], ["2027-07-20", span, *offer()]]}) for name in ("Time", "Hours")
    }
    assert [bid[1:3] for bid in bids_in(exported(under["Time"]))] == [("07/20/2027 06:00", "3")]
    assert "may stop at the second time" in errors(exported(under["Hours"]).report)


@pytest.mark.parametrize("tab", ["Wed", "0721", "072127", "07212027"])
def test_a_tab_named_for_another_day_than_its_labelled_cell_is_refused(tab):
    rows = [["Date", "2027-07-20"], ["Unit", "HE", *HEADER], ["ELM", 7, *offer()]]
    assert "names another day" in errors(exported(book({tab: rows})).report)


@pytest.mark.parametrize(
    ("tab", "rows", "said"),
    [
        ("Oak", [["Unit", "ELM"], ["Date", "HE", *HEADER], ["2027-07-20", 7, *offer()]], "its rows are for ELM"),
        ("ELM", [["Date", "First HE", "Last HE", *HEADER], ["2027-07-20", 7, None, *offer()]], "'Last HE' is empty"),
        ("ELM", [["Date", "HE", "Duration", *HEADER], ["2027-07-20", 7, 60, *offer()]], "taken as hours"),
        ("ELM", [["Date", "Time", *HEADER], ["2027-07-20", "07:00", *offer()]], "taken as hour beginning"),
        (
            "ELM",
            [
                ["Date", "HE", *HEADER, "Notes"],
                ["2027-07-20", 7, *offer()],
                ["2027-07-20", 8, *offer(), "on maintenance"],
            ],
            "'on maintenance'",
        ),
    ],
)
def test_what_a_desk_may_have_meant_otherwise_is_told(tab, rows, said):
    assert said in " ".join(exported(book({tab: rows})).report.notes)
