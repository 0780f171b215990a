"""Telling NYISO's price files apart, and those that cannot be trusted. The figures are made up."""

import csv
import io
from datetime import datetime, timedelta
from decimal import Decimal

import pytest

import bidcheck
from bidcheck import InputError
from bidcheck.readers import read_facts
from tests.support import data, document, run, text

HEADER = "Time Stamp,Name,PTID,LBMP ($/MWHr),Marginal Cost Losses ($/MWHr),Marginal Cost Congestion ($/MWHr)\n"
VIRTUAL = document(
    resources=[{"name": "DESK", "kind": "virtual_supply", "zone": "J"}],
    day_ahead_schedules=[{"resource": "DESK", "day": "2027-07-20", "hours": 0, "energy_mw": 60}],
)


def report(name, *rows):
    return text(HEADER + "".join(f"07/20/2027 {clock},N.Y.C.,61761,{lbmp},0,0\n" for clock, lbmp in rows), name)


DAY_AHEAD = report("20270720damlbmp_zone.csv", ("00:00", 30))


def amounts(*inputs, **options):
    statement = bidcheck.settle([VIRTUAL, *inputs], **options)
    return [line.amount for line in statement.lines], " ".join(statement.notes)


@pytest.mark.parametrize("name", ["20270720rt.csv", "20270720rtlbmp_zone.csv", "Real-Time prices.csv"])
def test_a_name_marks_hourly_real_time_prices(name):
    found, notes = amounts(report(name, ("00:00", 50)), DAY_AHEAD)
    assert found == [1800, -3000]
    assert "hourly averages" in notes


def test_two_unmarked_files_that_disagree_are_an_error_until_the_user_says_which_is_which():
    one, other = report("a.csv", ("00:00", 30)), report("b.csv", ("00:00", 50))
    with pytest.raises(InputError, match=r"b\.csv:2: two reports disagree .* at a\.csv:2.* --real-time-prices"):
        amounts(one, other)
    assert amounts(day_ahead_prices=[one], real_time_prices=[other]) == ([1800, -3000], "")
    assert amounts(one, other, real_time_prices=[other])[0] == [1800, -3000]
    assert "a.csv: read as Day-Ahead prices" in amounts(one, one)[1]


def test_prices_by_interval_hold_over_the_hours_average():
    by_interval = report("b.csv", *((f"{minute // 60:02}:{minute % 60:02}:00", 40) for minute in range(5, 65, 5)))
    assert amounts(DAY_AHEAD, by_interval, report("rt.csv", ("00:00", 50)))[0] == [1800, -2400]
    with pytest.raises(InputError, match="no Day-Ahead report"):
        amounts(day_ahead_prices=[by_interval])


def test_look_ahead_rows_are_not_settled():
    rows = [("00:05:00", 40), ("00:15:00", 900), ("00:30:00", 900), ("00:45:00", 900)]
    found, notes = amounts(DAY_AHEAD, report("realtime_zone.csv", *rows))
    assert found == [1800, -200]
    assert "after 00:05 are look-ahead prices" in notes
    assert "no real-time prices or quantities for 2027-07-20 00:05 to 07-20 01:00" in notes


def test_a_final_file_may_have_quarter_hour_gaps():
    rows = [("00:15:00", 40), ("00:30:00", 40), ("00:35:00", 40)]
    assert amounts(DAY_AHEAD, report("realtime_zone.csv", *rows))[0] == [1800, -1400]
    late = text(
        HEADER
        + "".join(
            f"{stamp},N.Y.C.,61761,1,0,0\n"
            for stamp in ("07/20/2027 23:30:00", "07/20/2027 23:45:00", "07/21/2027 00:00:00")
        )
    )
    assert read_facts([late]).row_count == 3


def test_lost_seconds_are_named():
    assert "dropped the seconds" in amounts(DAY_AHEAD, report("realtime_zone.csv", ("0:05", 40), ("0:07", 41)))[1]
    assert "seconds" not in amounts(DAY_AHEAD, report("realtime_zone.csv", ("0:05", 40), ("0:10", 41)))[1]
    with pytest.raises(InputError, match="twice, because a spreadsheet has dropped the seconds"):
        amounts(DAY_AHEAD, report("realtime_zone.csv", ("0:05", 40), ("0:05", 41)))


def test_a_custom_export_is_read_and_rtcs_is_refused():
    headers = "Zone Name,Zone PTID,{0} Zonal LBMP,{0} Zonal Losses,{0} Zonal Congestion,{0} Zonal Price Version\n"
    export = (
        f"Eastern Date Hour,Eastern Date Hour Time Zone,{headers.format('DAM')}7/20/27 0:00,EDT,N.Y.C.,61761,30,1,0,1\n"
    )
    assert amounts(text(export, "export.csv"))[0] == [1800]
    with pytest.raises(InputError, match="RTC's prices, which are advisory"):
        amounts(
            text(f"RTC End Time Stamp,{headers.format('RTC')}2027/07/20 00:15:00,N.Y.C.,61761,30,1,0,1\n", "export.csv")
        )


def test_the_five_minute_load_report_is_a_meter():
    rows = "".join(
        f"07/20/2027 00:{minute:02}:00,EDT,N.Y.C.,61761,{mw}\n" for minute, mw in [(0, 60), (5, ""), (10, 120)]
    )
    load = text("Time Stamp,Time Zone,Name,PTID,Load\n" + rows, "20270720pal.csv")
    bought = document(day_ahead_schedules=[{"resource": "N.Y.C.", "day": "2027-07-20", "hours": 0, "energy_mw": 0}])
    real_time = report("realtime_zone.csv", ("00:05:00", 1), ("00:10:00", 1), ("00:15:00", 1))
    assert bidcheck.settle([bought, load, real_time]).total() == -20


def test_an_old_fuel_mix_report_has_another_header_and_repeats_stamps():
    rows = "".join(f"01/05/2016 03:{minute},EST,Hydro,{mw}\n" for minute, mw in [(10, 1), (15, 2), (15, 3)])
    facts = read_facts([text("Time Stamp,Time Zone,Fuel Category,Gen MWh\n" + rows)])
    assert (facts.problems, len(facts.tables["fuel_mix"]["start"].distinct())) == ([], 2)


def test_nyisos_reserve_prices_settle_a_day():
    files = [data(f"ancillary/20240413{name}.csv") for name in ("damlbmp_zone", "damasp", "rtasp")]
    award = {"resource": "GT", "day": "2024-04-13", "regulation_mw": 10}
    statement = bidcheck.settle(
        [document(resources=[{"name": "GT", "zone": "F"}], day_ahead_schedules=[award]), *files]
    )
    rows = (row for row in csv.DictReader(io.StringIO(files[1].read_text())) if row["Name"] == "CAPITL")
    assert statement.total(estimate=True) == 10 * sum(Decimal(row["NYCA Regulation Capacity ($/MWHr)"]) for row in rows)
    assert statement.total() == 0


def test_a_missing_input_is_still_an_error_beside_a_named_price_file(tmp_path):
    with pytest.raises(InputError, match="absent"):
        amounts(tmp_path / "absent.csv", day_ahead_prices=[DAY_AHEAD])


def frame(market, *rows, columns="Interval Start,Interval End,Market,Location,LMP,Congestion,Loss"):
    """Each row is a start, an end and an LMP, with 2 of congestion and 1 of losses."""
    lines = (
        f"2027-07-20 {start}:00-04:00,2027-07-20 {end}:00-04:00,{market},N.Y.C.,{lmp},2,1" for start, end, lmp in rows
    )
    return text("\n".join([columns, *lines]), "lmp.csv")


FIVE_MINUTES = [f"{minute // 60:02}:{minute % 60:02}" for minute in range(0, 65, 5)]


def test_a_gridstatus_frame_says_its_market_and_has_the_tariffs_sign():
    day_ahead = frame("DAY_AHEAD_HOURLY", ("00:00", "01:00", 30))
    real_time = frame("REAL_TIME_5_MIN", *zip(FIVE_MINUTES, FIVE_MINUTES[1:], [10] * 11 + [130], strict=False))
    assert amounts(day_ahead, real_time)[0] == [1800, -1200]  # 60 MW at $30, bought back at a mean of $20
    (row,) = read_facts([day_ahead]).rows("price")
    assert [row[name] // 10**6 for name in ("energy", "congestion", "losses")] == [27, 2, 1]
    assert "advisory" in str(read_facts([frame("REAL_TIME_15_MIN", ("00:00", "00:15", 30))]).problems[0])


@pytest.mark.parametrize(
    "content",
    [
        f"{HEADER}07/19/2027 23:00,N.Y.C.,61761,9,0,0\n{HEADER}07/20/2027 00:00,N.Y.C.,61761,30,0,0\n",
        "Time Stamp,Name,LBMP ($/MWHr)\n07/20/2027 00:00,N.Y.C.,30\n",
    ],
)
def test_files_may_be_joined_or_cut_down(content):
    assert amounts(text(content, "damlbmp.csv"))[0] == [1800]


def test_prices_thinned_to_quarter_hours_are_refused_and_one_lost_row_is_named():
    with pytest.raises(InputError, match="only every 15 minutes"):
        amounts(DAY_AHEAD, report("realtime_zone.csv", *((f"{clock}:00", 20) for clock in FIVE_MINUTES[3::3])))
    gappy = report("realtime_zone.csv", *((f"{clock}:00", 20) for clock in FIVE_MINUTES[1:] if clock != "00:20"))
    assert "no price of N.Y.C. is stamped within 2027-07-20 00:15-00:25" in amounts(DAY_AHEAD, gappy)[1]


def test_one_01_00_on_the_autumn_day_prices_neither_hour():
    rows = "".join(f"11/07/2027 {hour:02}:00,N.Y.C.,61761,30,0,0\n" for hour in range(24))
    award = {"resource": "DESK", "day": "2027-11-07", "hours": 1, "energy_mw": 60}
    unit = document(resources=[{"name": "DESK", "zone": "J"}], day_ahead_schedules=[award])
    with pytest.raises(InputError, match="01:00 comes twice"):
        bidcheck.settle([unit, text(HEADER + rows, "damlbmp.csv")])


def test_an_hour_that_the_awards_skip_is_named():
    hourly = {"resource": "GT", "day": "2027-07-20"}
    unit = document(
        resources=[{"name": "GT", "zone": "J"}],
        day_ahead_schedules=[hourly | {"hours": "0,2", "energy_mw": 60}],
        meter_readings=[hourly | {"hours": "0-2", "actual_mw": 60}],
    )
    prices = [report(name, *((f"0{hour}:00", 30) for hour in range(3))) for name in ("damlbmp.csv", "rtlbmp.csv")]
    assert "skips GT on 2027-07-20 hour 1," in " ".join(bidcheck.settle([unit, *prices]).notes)


@pytest.mark.parametrize(("header", "reading"), [("Metered MW", 40), ("Metered MWh", 10), ("Meter (kWh)", 10_000)])
def test_energy_metered_by_the_quarter_hour_is_not_taken_for_mw(header, reading):
    rows = "".join(f"GT,2027-07-20 00:{minute:02},{reading}\n" for minute in (0, 15, 30, 45))
    unit, meter = (
        document(resources=[{"name": "GT", "zone": "J"}]),
        text(f"Unit,Start Time,{header}\n{rows}", "meter.csv"),
    )
    assert bidcheck.settle([unit, meter, report("rtlbmp.csv", ("00:00", 30), ("01:00", 30))]).total() == 40 * 30


def test_a_day_that_the_awards_skip_is_named_with_no_real_time_input():
    awards = [{"resource": "GT", "day": f"2027-07-{day}", "hours": "7-9", "energy_mw": 60} for day in (19, 21)]
    rows = "".join(f"07/{day}/2027 {hour:02}:00,N.Y.C.,61761,30,0,0\n" for day in (19, 20, 21) for hour in range(24))
    unit = document(resources=[{"name": "GT", "zone": "J"}], day_ahead_schedules=awards)
    assert "skips GT on 2027-07-20 hours 7-9," in " ".join(
        bidcheck.settle([unit, text(HEADER + rows, "damlbmp.csv")]).notes
    )


def own_prices(name, *rows):
    return text("location,market,day,hours,lbmp\n" + "".join(f"{row}\n" for row in rows), name)


REAL_TIME = own_prices("rt.csv", "N.Y.C.,RT,2027-07-20,0,50")


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("location,market,day,hours,lbmp\nN.Y.C.,RT,2027-07-20,0,51", "prices of N.Y.C. overlap on 2027-07-20 hour 0"),
        ("Unit,Date,HB,Award MW\nDESK,2027-07-20,0,25", "Day-Ahead schedules of DESK"),
        ("Unit,Date,HB,Award MW\nDESK,2027-07-20,0,60\nDESK,2027-07-20,0,60", "more.csv:2 and more.csv:3"),
        ("resource,day,hours,actual_mw\nGT,2027-07-20,0,5\nGT,2027-07-20,0,6", "meter readings of GT"),
        ("name,kind,zone\nDESK,virtual_load,J", "DESK is registered at"),
    ],
)
def test_own_rows_that_cover_the_same_time_are_named(table, said):
    at_bus = own_prices("bus.csv", "GT,RT,2027-07-20,0,50")
    assert said in amounts(DAY_AHEAD, REAL_TIME, at_bus, text(table, "more.csv"))[1]


def test_the_same_price_or_award_in_a_second_file_draws_no_note():
    again = text("Unit,Date,HB,Award MW\nDESK,2027-07-20,0,60", "again.csv")
    assert amounts(DAY_AHEAD, REAL_TIME, own_prices("b.csv", "N.Y.C.,RT,2027-07-20,0,50"), again) == ([1800, -3000], "")


def test_a_generator_that_takes_its_zones_price_from_an_own_table_is_noted():
    unit = document(
        resources=[{"name": "GT", "kind": "generator", "zone": "J"}],
        day_ahead_schedules=[{"resource": "GT", "day": "2027-07-20", "hours": 0, "energy_mw": 60}],
    )
    statement = bidcheck.settle([unit, own_prices("da.csv", "N.Y.C.,DA,2027-07-20,0,30")])
    assert "no price at the bus of GT" in " ".join(statement.notes)


STAMPED = "Time Stamp,Name,LBMP"


@pytest.mark.parametrize(
    "table",
    [
        f"{STAMPED},Market\n07/20/2027 00:00,N.Y.C.,50,RT\n07/20/2027 00:00,N.Y.C.,30,DA",
        f"{STAMPED},DA/RT\n07/20/2027 00:00,N.Y.C.,50,RT\n07/20/2027 00:00,N.Y.C.,30,DA",
        f"Real-Time prices\n{STAMPED}\n07/20/2027 00:00,N.Y.C.,50",
        f"RT prices in UTC\n{STAMPED}\n07/20/2027 04:00,N.Y.C.,50",
        f"{STAMPED},Market,Time Zone\n07/20/2027 04:00,N.Y.C.,50,Real-Time,UTC",
        "Time Stamp,Name,RT LBMP\n07/20/2027 00:00,N.Y.C.,50",
        "Date,HE,Node,RT LBMP\n2027-07-20,1,N.Y.C.,50",
    ],
)
def test_what_an_analysts_table_says_of_its_market_and_time_zone_holds_over_its_name(table):
    assert amounts(DAY_AHEAD, text(table, "da.csv"))[0] == [1800, -3000]


@pytest.mark.parametrize(
    ("table", "said"),
    [
        (f"Hour ending\n{STAMPED}\n07/20/2027 01:00,N.Y.C.,30", "put the columns Date and HE"),
        (f"{STAMPED} ($/kWh)\n07/20/2027 00:00,N.Y.C.,0.03", "it says 'kWh'"),
        (f"{STAMPED},Time Zone\n07/20/2027 00:00,N.Y.C.,30,CDT", "neither New York's nor UTC"),
        ("Time Stamp (CPT),Name,LBMP\n07/20/2027 00:00,N.Y.C.,30", "it says 'CPT'"),
        (f"Prices in Central time\n{STAMPED}\n07/20/2027 00:00,N.Y.C.,30", "neither New York's time nor UTC"),
        (f"{STAMPED}\n07/20/2027 00:00,N.Y.C.,30\nAll times are hour ending", "move it there"),
        ("Time Stamp,Name,DA LBMP,RT LBMP\n07/20/2027 00:00,N.Y.C.,30,50", "two columns for lbmp"),
    ],
)
def test_a_table_with_nyisos_headers_that_means_something_else_is_refused(table, said):
    with pytest.raises(InputError, match=said):
        amounts(text(table, "da.csv"))


@pytest.mark.parametrize(
    ("table", "said"),
    [
        (f"{STAMPED},Corrected LBMP\n07/20/2027 00:00,N.Y.C.,30,99", "did not read 'Corrected LBMP'"),
        (f"{STAMPED},Time Zone\n07/20/2027 00:00,N.Y.C.,30,EST", "it says EST"),
        (f"{STAMPED},Market\n07/20/2027 00:00,N.Y.C.,30,NYISO", "neither DA nor RT"),
        (f"Preliminary\n{STAMPED}\n07/20/2027 00:00,N.Y.C.,30", "'Preliminary'"),
        (f"{STAMPED},Market\n07/20/2027 00:00,N.Y.C.,30,RT", "though the file says otherwise"),
    ],
)
def test_what_is_passed_over_in_a_price_file_is_noted(table, said):
    found, notes = amounts(day_ahead_prices=[text(table, "da.csv")])
    assert (found, said in notes) == ([1800], True)


def test_a_files_name_may_say_that_its_stamps_are_utc_or_hour_ending():
    assert amounts(report("da_utc.csv", ("04:00", 30)))[0] == [1800]
    with pytest.raises(InputError, match="hour ending"):
        amounts(report("DA hour ending.csv", ("01:00", 30)))


@pytest.mark.parametrize(
    ("first", "minutes", "is_noted"), [(60, 60, True), (0, 60, False), (0, 5, True), (5, 5, False)]
)
def test_stamps_that_miss_a_whole_day_by_one_step_are_noted(first, minutes, is_noted):
    stamps = (datetime(2027, 7, 20) + timedelta(minutes=each) for each in range(first, first + 1440, minutes))
    prices = text(f"{STAMPED}\n" + "".join(f"{stamp:%m/%d/%Y %H:%M:%S},N.Y.C.,30\n" for stamp in stamps), "rt.csv")
    assert ("off by that step" in " ".join(read_facts([prices]).notes)) == is_noted


TWO_HOURS = [(f"{minute // 60:02}:{minute % 60:02}:00", 160 if minute == 35 else 40) for minute in range(5, 125, 5)]


@pytest.mark.parametrize("rows", [sorted(TWO_HOURS, key=lambda row: -row[1]), TWO_HOURS[::-1], TWO_HOURS * 2])
def test_the_order_of_a_price_files_rows_is_no_matter(rows):
    assert amounts(DAY_AHEAD, report("rt.csv", *rows)) == ([1800, -3000], "")


def test_the_lost_row_that_a_statement_uses_is_named_apart_and_beside_a_csv(tmp_path):
    lossy = report("rt.csv", *(row for row in TWO_HOURS if ":35" not in row[0]))
    for each in (VIRTUAL, DAY_AHEAD, lossy):
        (tmp_path / each.name).write_bytes(each.content)
    result = run("settle", *tmp_path.iterdir(), "--format", "csv")
    assert "the statement uses 2027-07-20 00:30 to 07-20 00:40." in " ".join(result.stderr.split())


def test_stamps_that_miss_some_whole_hours_by_one_step_are_noted():
    prices = report("rt.csv", *((f"06:{minute:02}:00", 40) for minute in range(0, 60, 5)))
    assert "off by that step" in " ".join(read_facts([prices]).notes)


@pytest.mark.parametrize(("registration", "is_noted"), [({}, True), ({"kind": "load"}, False)])
def test_a_role_that_a_registration_overrules_is_noted(registration, is_noted):
    award = {"resource": "TOWN", "day": "2027-07-20", "hours": 0, "energy_mw": 5, "role": "load"}
    facts = document(resources=[{"name": "TOWN", "zone": "J"} | registration], day_ahead_schedules=[award])
    assert ("gives TOWN the role load" in " ".join(bidcheck.settle([facts, DAY_AHEAD]).notes)) == is_noted
