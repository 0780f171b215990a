"""Statements on NYISO's published prices, against sums that use nothing of bidcheck's."""

import csv
import io
import zipfile
from collections import defaultdict
from datetime import UTC, date, datetime, timedelta, timezone
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction

import pytest

from bidcheck.errors import InputError
from bidcheck.settlement.api import settle
from tests.support import data, document, text

DAY_AHEAD, REAL_TIME = "market/20191201damlbmp_zone_csv.zip", "market/20191201realtime_zone_csv.zip"
LOADS, BUSES = "market/20191201palIntegrated_csv.zip", "market/20191202damlbmp_gen.csv"
LBMP, LOSSES, POSTED = "LBMP ($/MWHr)", "Marginal Cost Losses ($/MWHr)", "Marginal Cost Congestion ($/MWHr)"


def rows_of(name, place):
    if name.endswith(".zip"):
        with zipfile.ZipFile(data(name)) as archive:
            contents = [archive.read(member).decode() for member in sorted(archive.namelist())]
    else:
        contents = [data(name).read_text()]
    return [row for content in contents for row in csv.DictReader(io.StringIO(content)) if row["Name"] == place]


def day_of(name, number):
    with zipfile.ZipFile(data(name)) as archive:
        member = sorted(archive.namelist())[number - 1]
        return text(archive.read(member).decode(), member)


def cents(amount):
    amount = Fraction(amount)
    return (Decimal(amount.numerator) / amount.denominator).quantize(Decimal("0.01"), ROUND_HALF_UP)


def hourly_means(rows):
    """Each stamp ends an interval. Clock changes show in the stamps as a step back, or a step of over an hour."""
    stamps = [datetime.strptime(row["Time Stamp"], "%m/%d/%Y %H:%M:%S") for row in rows]
    before, elapsed, means = stamps[0].replace(hour=0, minute=0, second=0), 0, defaultdict(Fraction)
    for stamp, row in zip(stamps, rows, strict=True):
        seconds = int((stamp - before).total_seconds()) % 3600
        for hour in range(elapsed // 3600, (elapsed + seconds - 1) // 3600 + 1):
            inside = min(elapsed + seconds, 3600 * (hour + 1)) - max(elapsed, 3600 * hour)
            means[hour] += Fraction(row[LBMP]) * inside / 3600
        before, elapsed = stamp, elapsed + seconds
    return list(means.values())


def amounts(statement, party, charge):
    return [line.amount for line in statement.lines if (line.party, line.charge) == (party, charge)]


@pytest.mark.slow
def test_december_equals_the_sums_of_every_hour():
    days = [str(date(2019, 12, number)) for number in range(1, 32)]
    facts = document(
        resources=[{"name": "GT", "zone": "F"}, {"name": "SHORT", "kind": "virtual_supply", "zone": "J"}],
        day_ahead_schedules=[
            {"resource": name, "day": day, "energy_mw": mw}
            for day in days
            for name, mw in (("GT", 87.3), ("SHORT", 11))
        ],
        meter_readings=[{"resource": "GT", "day": day, "actual_mw": 91.7} for day in days],
    )
    statement = settle([facts, data(DAY_AHEAD), data(REAL_TIME)])
    total = 0
    for party, zone, mw, deviation in (("GT", "CAPITL", "87.3", "4.4"), ("SHORT", "N.Y.C.", "11", "-11")):
        sold = [cents(Decimal(mw) * Decimal(row[LBMP])) for row in rows_of(DAY_AHEAD, zone)]
        balanced = [cents(Fraction(deviation) * mean) for mean in hourly_means(rows_of(REAL_TIME, zone))]
        assert len(sold) == len(balanced) == 744
        assert amounts(statement, party, "Day-Ahead energy") == sold
        assert amounts(statement, party, "Real-Time balancing energy") == balanced
        total += sum(sold) + sum(balanced)
    assert statement.total() == total
    skipped, zonal = statement.notes
    assert "stamped within 2019-12-12 12:15-12:30," in skipped  # NYISO's own file goes from one to the other
    assert zonal == "The input has no price at the bus of GT, so it is settled at its zone's, CAPITL."


def test_metered_load_is_balanced_by_the_real_length_of_each_interval():
    hours = slice(29 * 24, 30 * 24)  # 30 December has the month's most uneven intervals
    facts = document(day_ahead_schedules=[{"resource": "LONGIL", "day": "2019-12-30", "energy_mw": 2000}])
    statement = settle([facts, *(day_of(name, 30) for name in (DAY_AHEAD, REAL_TIME, LOADS))])
    prices = rows_of(REAL_TIME, "LONGIL")
    bought = [2000 - Fraction(row["Integrated Load"]) for row in rows_of(LOADS, "LONGIL")[hours]]
    expected = [cents(mw * mean) for mw, mean in zip(bought, hourly_means(prices)[hours], strict=True)]
    assert amounts(statement, "LONGIL", "Real-Time balancing energy") == expected
    assert sum(row["Time Stamp"].startswith("12/30/") for row in prices) > 24 * 12


@pytest.mark.parametrize(("day", "hours", "offset"), [("2019-03-10", 23, -5), ("2019-11-03", 25, -4)])
def test_a_clock_change_day_has_each_hour_at_its_own_price(day, hours, offset):
    day_ahead, real_time = (f"clock-change/{day.replace('-', '')}{name}_zone.csv" for name in ("damlbmp", "realtime"))
    labels = [0, 1, *([25, 2] if hours == 25 else []), *range(3, 24)]
    facts = document(
        day_ahead_schedules=[
            {"resource": "WEST", "day": day, "hours": label, "energy_mw": 100 + place}
            for place, label in enumerate(labels)
        ],
        meter_readings=[{"resource": "WEST", "day": day, "actual_mw": 150.5}],
    )
    statement = settle([facts, data(day_ahead), data(real_time)])
    bought = [-(100 + place) * Decimal(row[LBMP]) for place, row in enumerate(rows_of(day_ahead, "WEST"))]
    means = hourly_means(rows_of(real_time, "WEST"))
    balanced = [cents((place - Fraction("50.5")) * mean) for place, mean in enumerate(means)]
    assert amounts(statement, "WEST", "Day-Ahead energy") == bought
    assert amounts(statement, "WEST", "Real-Time balancing energy") == balanced
    midnight = datetime.fromisoformat(day).replace(tzinfo=timezone(timedelta(hours=offset)))
    stated = [datetime.fromisoformat(line.hour).astimezone(UTC) for line in statement.lines]
    assert stated == [midnight + timedelta(hours=place) for place in range(hours)] * 2


def test_a_usage_charge_is_the_losses_less_the_posted_congestion_between_its_ends():
    request = {"id": "T", "kind": "internal", "market": "DA", "day": "2019-12-02", "mw": 100, "service": "firm"}
    facts = document(transactions=[request | {"poi": "24138", "pow": "WEST"}])
    statement = settle([facts, data(BUSES), day_of(DAY_AHEAD, 2)])
    ends = zip(rows_of(BUSES, "59TH STREET_GT_1"), rows_of(DAY_AHEAD, "WEST")[24:48], strict=True)
    for (source, sink), amount in zip(
        ends, amounts(statement, "T", "Day-Ahead Transmission Usage Charge"), strict=True
    ):
        apart = {column: Decimal(sink[column]) - Decimal(source[column]) for column in (LBMP, LOSSES, POSTED)}
        assert amount == -100 * apart[LBMP]
        assert abs(amount + 100 * (apart[LOSSES] - apart[POSTED])) <= 2  # each posted figure is rounded
    assert statement.total() > 0  # out of the city, against the congestion


@pytest.mark.parametrize(
    ("report", "stamps", "said"),
    [
        (DAY_AHEAD, ("12/02/2019 14:00",), "no Day-Ahead price for WEST on 2019-12-02 hour 14"),
        (
            REAL_TIME,
            tuple(f'"12/02/2019 14:{tens}' for tens in "123"),
            "no Real-Time price for WEST on 2019-12-02 hour 14, from 14:05:00",
        ),
    ],
)
def test_a_missing_price_is_an_error_with_its_bus_and_hour(report, stamps, said):
    files = {name: day_of(name, 2) for name in (DAY_AHEAD, REAL_TIME)}
    lines = files[report].content.decode().splitlines()
    files[report] = text("\n".join(line for line in lines if not line.startswith(stamps)), files[report].name)
    day = {"resource": "WEST", "day": "2019-12-02"}
    facts = document(day_ahead_schedules=[day | {"energy_mw": 5}], meter_readings=[day | {"actual_mw": 6}])
    with pytest.raises(InputError) as raised:
        settle([facts, *files.values()])
    assert [(problem.file, problem.cause) for problem in raised.value.problems] == [("facts.json", said)]


def test_a_bus_that_no_report_prices_is_an_error():
    facts = document(day_ahead_schedules=[{"resource": "NOWHERE", "day": "2019-12-02", "hours": 3, "energy_mw": 5}])
    with pytest.raises(InputError, match="no Day-Ahead price for NOWHERE on 2019-12-02 hour 3"):
        settle([facts, day_of(DAY_AHEAD, 2)])
