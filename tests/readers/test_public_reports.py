from collections import Counter
from datetime import UTC, datetime

import pytest

from bidcheck.readers import read_facts
from tests.support import data, run, text

PRICES = "Time Stamp,Name,PTID,LBMP ($/MWHr),Marginal Cost Losses ($/MWHr),Marginal Cost Congestion ($/MWHr)"
LOADS = "Time Stamp,Time Zone,Name,PTID,Integrated Load"
MILLION = 1_000_000


def read(*lines, name="report.csv"):
    return read_facts([text("\n".join(lines) + "\n", name)])


def price(stamp, figures="30,1,-4"):
    return f"{stamp},WEST,61752,{figures}"


def table(facts, kind, *columns):
    """Times as UTC clock times, and numbers in their own units."""

    def plain(column, cell):
        if column in ("hour", "start", "end"):
            return f"{datetime.fromtimestamp(cell / MILLION, UTC):%H:%M:%S}".removesuffix(":00")
        return cell / MILLION if isinstance(cell, int) else cell

    assert facts.problems == []
    return [tuple(map(plain, columns, row)) for row in facts.tables[kind].tuples(*columns)]


def test_posted_congestion_takes_the_tariffs_sign():
    facts = read(PRICES, price("07/20/2027 14:00"))
    columns = ("subject", "ptid", "market", "hour", "lbmp", "energy", "losses", "congestion")
    assert table(facts, "price", *columns) == [("WEST", "61752", "DA", "18:00", 30, 25, 1, 4)]


def test_a_real_time_stamp_ends_its_interval_and_a_long_gap_stays_unpriced():
    stamps = ("00:05:00", "00:07:30", "00:20:00", "00:55:00", "01:02:00")
    facts = read(PRICES, *(price(f"01/20/2027 {stamp}") for stamp in stamps))
    assert table(facts, "price", "hour", "start", "end") == [
        ("05:00", "05:00", "05:05"),
        ("05:00", "05:05", "05:07:30"),
        ("05:00", "05:07:30", "05:20"),
        ("05:00", "05:50", "05:55"),
        ("05:00", "05:55", "06:02"),
        ("06:00", "05:55", "06:02"),
    ]


def test_the_name_of_a_real_time_report_decides_where_its_stamps_cannot():
    facts = read(PRICES, price("01/20/2027 14:00:00"), name="20270120realtime_zone.csv")
    assert table(facts, "price", "market", "start", "end") == [("RT", "18:55", "19:00")]


def test_a_forecast_tells_the_repeated_hour_by_order_and_leaves_out_the_total():
    facts = read("Time Stamp,N.Y.C.,West,NYISO", "11/07/2027 01:00,40,10,50", "11/07/2027 01:00,41,11,52")
    assert table(facts, "load_forecast", "subject", "hour", "forecast_mw") == [
        ("N.Y.C.", "05:00", 40),
        ("WEST", "05:00", 10),
        ("N.Y.C.", "06:00", 41),
        ("WEST", "06:00", 11),
    ]


def test_a_time_zone_column_holds_over_the_order_of_rows():
    facts = read(LOADS, "11/07/2027 01:00:00,EST,WEST,61752,10.5", "11/07/2027 01:00:00,EDT,WEST,61752,11.5")
    assert table(facts, "meter_reading", "hour", "actual_mw") == [("06:00", 10.5), ("05:00", 11.5)]


def test_bid_load_is_net_of_virtual_supply():
    header = "Time Stamp,Time Zone,Name,PTID,Energy Bid Load,Bilateral Load,Price Cap Load,Virtual Load,Virtual Supply"
    facts = read(header, "01/20/2027 00:00:00,EST,WEST,61752,800,200,30,4,-100")
    assert table(facts, "load_bid", "subject", "fixed_mw") == [("WEST", 934)]


def test_the_fuel_mix_is_by_interval():
    facts = read("Time Stamp,Time Zone,Fuel Category,Gen MW", "01/20/2027 00:05:00,EST,Wind,120.5")
    assert table(facts, "fuel_mix", "subject", "start", "end", "generation_mw") == [("Wind", "05:00", "05:05", 120.5)]


@pytest.mark.parametrize(
    ("row", "said"),
    [
        (price("07/20/2027 15:00", "dear,1,0"), "LBMP ($/MWHr): 'dear' is not a number"),
        (price("07/20/2027 15:00", ",1,0"), "LBMP ($/MWHr): is required"),
        (price("07/20/2027 15:00", "30,1"), "Marginal Cost Congestion ($/MWHr): is required"),
        (price("07/20/2027 15:00", "1,030.5,1,0"), "the row has 7 cells under 6 headers"),
        (price("07/20/2027 15:30"), "Time Stamp: '07/20/2027 15:30' is not the beginning of an hour"),
        (price("07/20/2027 25:00"), "Time Stamp: '07/20/2027 25:00' is not a time of day"),
        (price("03/14/2027 02:00"), "Time Stamp: '03/14/2027 02:00' does not exist in New York"),
        (price("02/30/2027 15:00"), "Time Stamp: "),
        (price("12/31/9999 23:00"), "Time Stamp: "),
    ],
)
def test_a_bad_row_has_its_line_and_cause_and_the_rest_is_read(row, said):
    facts = read(PRICES, price("07/20/2027 14:00"), row, price("07/20/2027 16:00"))
    (problem,) = facts.problems
    assert str(problem).startswith(f"report.csv:3: {said}")
    assert facts.tables["price"]["market"].to_list() == ["DA", "DA"]


@pytest.mark.parametrize(
    ("name", "lines", "said"),
    [
        (
            "a.csv",
            [PRICES, price("01/20/2027 00:05:00"), price("01/20/2027 00:05:00") + "1"],
            "3: Time Stamp: WEST has this time stamp twice",
        ),
        ("a.csv", ["Time Stamp,LBMP", *["01/20/2027 00:00,3"] * 2], "1: the report has no column for"),
        ("20270120rtc_zone.csv", [PRICES, price("01/20/2027 00:15")], "1: these are RTC's prices"),
    ],
)
def test_a_report_that_would_be_misread_is_refused_once(name, lines, said):
    (problem,) = read(*lines, name=name).problems
    assert str(problem).startswith(f"{name}:{said}")


def test_the_command_line_names_a_bad_row_and_passes_over_an_empty_report(tmp_path):
    (tmp_path / "loads.csv").write_text(f"{LOADS}\n07/20/2027 14:00:00,EDT,WEST,61752,NaN\n")
    (tmp_path / "prices.csv").write_text(f"{PRICES}\n")
    result = run("settle", "loads.csv", "prices.csv", cwd=tmp_path)
    assert result.returncode == 2
    assert "loads.csv:2: Integrated Load: 'NaN' is not a number" in result.stderr


@pytest.mark.parametrize(
    ("name", "kind", "subjects", "hours"),
    [
        ("market/20191201palIntegrated_csv.zip", "meter_reading", 11, 744),
        ("market/20191201zonalBidLoad_csv.zip", "load_bid", 11, 744),
        ("market/20191201isolf_csv.zip", "load_forecast", 11, 744 + 5 * 24),
        ("market/20191201rtfuelmix_csv.zip", "fuel_mix", 7, 744),
        ("clock-change/20190310isolf.csv", "load_forecast", 11, 6 * 24 - 1),
        ("clock-change/20191103isolf.csv", "load_forecast", 11, 6 * 24 + 1),
    ],
)
def test_a_real_report_has_every_hour(name, kind, subjects, hours):
    facts = read_facts([data(name)])
    assert facts.problems == []
    assert len(set(facts.tables[kind].tuples("subject", "hour"))) == subjects * hours


@pytest.mark.parametrize(("day", "hours"), [("20190310", 23), ("20191103", 25)])
def test_real_intervals_fill_a_clock_change_day(day, hours):
    seconds = Counter()
    prices = read_facts([data(f"clock-change/{day}realtime_zone.csv")]).tables["price"]
    for name, start, end in set(prices.tuples("subject", "start", "end")):
        seconds[name] += (end - start) // MILLION
    assert list(seconds.values()) == [hours * 3600] * 15


def test_every_real_zone_has_the_same_energy_part():
    """Which holds only if the posted congestion is read with the right sign."""
    prices = read_facts([data("market/20191201damlbmp_zone_csv.zip")]).tables["price"]
    spreads = [max(hour["energy"]) - min(hour["energy"]) for hour in prices.partitions("hour")]
    assert len(spreads) == 744
    assert max(spreads) <= 0.03 * MILLION < max(prices["congestion"])
