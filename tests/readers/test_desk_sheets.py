"""A desk's sheet as it is, with and without a column map."""

import pytest

import bidcheck
from bidcheck.facts.calendar import hour_label
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.records import record_of
from bidcheck.readers import read_facts
from bidcheck.readers.sheets.column_maps import load_column_map
from tests.support import check, errors, text


def read(sheet, column_map=None, kind="supply_bid"):
    facts = read_facts(
        [text(sheet, "sheet.csv")], column_maps=[load_column_map(text(column_map, "map.yaml"))] if column_map else []
    )
    return [record_of(KINDS[kind], row) for row in facts.rows(kind)], facts


@pytest.mark.parametrize(
    "spell", [str, str.upper, lambda header: header.lower().replace(" ", ""), lambda header: header.replace(" ", "_")]
)
def test_usual_headers_need_no_map(spell):
    header = "Generator,PTID,Date,HE,Market,Mode,UOLN (MW),Min Gen MW,Startup Cost,MW 1,Price 1,MW2,Price2,Trader"
    records, facts = read(f"{spell(header)}\nGT,23456,2027-07-20,24,HAM,3,45,20,1200,35,71,47,78,night")
    assert records == [
        {
            "resource": "GT",
            "day": "2027-07-20",
            "hours": 23,
            "market": "RT",
            "mode": "ISO-Committed Flexible",
            "uol_n": 45,
        }
        | {"min_gen_mw": 20, "start_up_cost": 1200, "curve": [{"mw": 35, "price": 71}, {"mw": 47, "price": 78}]}
    ]
    assert [row["ptid"] for row in facts.rows("alias")] == ["23456"]
    assert ["trader" in note.lower() or "hour ending" in note for note in facts.notes] == [True, True]


@pytest.mark.parametrize(("title", "market", "said"), [("Real-Time offers\n", "RT", "title"), ("", "DA", "by default")])
def test_with_no_column_for_it_the_market_is_noted(title, market, said):
    records, facts = read(f"{title}PTID,Date,HB,UOLN\n23456,2027-07-20,3,45")
    assert (records[0]["resource"], records[0]["market"], said in facts.notes[0]) == ("23456", market, True)


def test_hours_ending_on_the_autumn_day():
    _, facts = read("Unit,Date,HE,UOLN\n" + "\n".join(f"GT,2027-11-07,{label},1" for label in ("1", "2", "2X", "HE03")))
    assert [hour_label(row["hour"]) for row in facts.rows("supply_bid")] == [0, 1, 25, 2]


@pytest.mark.parametrize(
    ("sheet", "cause"),
    [
        ("Unit,Date,HE,UOLN\nGT,2027-07-20,0,1", "runs from 1 to 24"),
        ("Unit,Date,HE,UOLN\nGT,2027-11-07,25,1", "as 2X"),
        ("Unit,Date,HE,UOLN\nGT,2027-11-07,2,1\nGT,2027-11-07,2,1", "hour ending 2X"),
        ("Unit,Date,HB,HE,UOLN\nGT,2027-07-20,1,2,1", "given twice"),
        ("Unit,Date,UOLN,Startup Cots\nGT,2027-07-20,1,1", "did you mean 'start_up_cost'"),
        ("Unit,Date,UOLN,Top MW\nGT,2027-07-20,1,1", "--columns"),
    ],
)
def test_what_might_be_misread_is_refused(sheet, cause):
    assert cause in errors(read(sheet)[1])


def test_a_map_renames_converts_and_fills_in():
    column_map = """
    columns: {Station: resource, Top: {field: uol_n, unit: kW}, Fuel Price: ignore}
    constants: {market: DA, mode: 3, day: 2027-07-20, curve: [[50, 70]]}
    """
    records, _ = read("Station,HB,Top,Fuel Price,Mode\nGT,1,45500,3.1,\nGT,2,100,3.1,6", column_map)
    assert [(each["uol_n"], each["mode"][-5:], each["curve"], "fuel_price" in each) for each in records] == [
        (45.5, "xible", [{"mw": 50, "price": 70}], False),
        (0.1, "Fixed", [{"mw": 50, "price": 70}], False),
    ]


def test_hours_across_hold_one_field_or_the_one_that_a_row_names():
    one = "records: load_bids\nhours_across: {labels: HE, field: forecast_mw}"
    records, _ = read("Bus,Date,1,2,24\nTOWN,2027-07-20,10,,30", one, "load_bid")
    assert [(each["hours"], each["forecast_mw"]) for each in records] == [(0, 10), (23, 30)]
    named = "columns: {Top: uol_n}\nhours_across: {labels: HB, field_in: Item}"
    records, _ = read("Unit,Date,Item,HB0,HB1\nGT,2027-07-20,Top,45,46\nGT,2027-07-20,Price1,70,71", named)
    assert [(each["hours"], each["uol_n"], each["curve"]) for each in records] == [
        (0, 45, [{"price": 70}]),
        (1, 46, [{"price": 71}]),
    ]


@pytest.mark.parametrize(
    ("column_map", "said"),
    [
        ("columns:\n  Top: uol_m", "map.yaml:2: 'uol_m' is no field"),
        ("columns:\n  A: mode\n  Top:", "map.yaml:3: say which field"),
        ("columns:\n  Top: {field: uol_n, unit: $/kWh}", "it takes MW, kW, GW"),
        ("colums: {}", "unknown key"),
        ("hours_across: {field: uol_n}", "labels: HB"),
        ("- a", "has the keys"),
    ],
)
def test_a_faulty_map_is_refused_with_its_line(column_map, said):
    with pytest.raises(bidcheck.InputError, match=said):
        load_column_map(text(column_map, "map.yaml"))


def test_a_draft_works_once_its_blanks_are_filled():
    sheet = text("Unit,Date,HB,UOLN,Top MW,Notes\nGT,2027-07-20,1,45,50,fine")
    draft = bidcheck.draft_columns(sheet)
    with pytest.raises(bidcheck.InputError, match="say which field"):
        check(sheet, columns=text(draft))
    report = check(sheet, columns=text(draft.replace('"Top MW":', '"Top MW": uol_e').replace("# mode", "mode")))
    assert (errors(report), {"bid-mode-invalid", "upper-limit-missing"} & {each.rule for each in report.findings}) == (
        "",
        set(),
    )


def test_rows_that_bid_the_same_hours_draw_a_warning():
    sheet = "resource,market,day,x-HB,uol_n\n" + "".join(f"GT,DA,2027-07-20,{hour},45\n" for hour in range(7, 23))
    warnings = {
        (each.line, each.message[:7]) for each in check(text(sheet)).findings if each.rule == "hour-bid-twice-in-file"
    }
    assert warnings == {(17, "16 rows")}
