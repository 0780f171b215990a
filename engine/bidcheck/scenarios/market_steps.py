"""The steps for scheduling and settlement."""

from decimal import Decimal
from typing import Any

from bidcheck.errors import InputError
from bidcheck.facts import calendar
from bidcheck.facts.market import RUN_MODES
from bidcheck.facts.notation import parse_number, parse_time
from bidcheck.files.sources import Upload
from bidcheck.market.records import SERVICES
from bidcheck.readers import read_facts
from bidcheck.scenarios.features import Table
from bidcheck.scenarios.steps import HOURS, WHO, ExpectationError, expect, step
from bidcheck.scenarios.vocabulary import matching
from bidcheck.scenarios.world import World
from bidcheck.scheduling import writing
from bidcheck.scheduling.api import RunOptions, schedule_facts
from bidcheck.scheduling.result import Schedule
from bidcheck.settlement import writing as statements
from bidcheck.settlement.api import settle_facts
from bidcheck.settlement.statement import Statement

_NUMBER = r"(?P<value>-?\$?[\d,.]+)"
_WHEN = rf"(?: at (?P<clock>\d+:\d\d))?{HOURS}"
_RUN = rf'"(?P<run>{"|".join(RUN_MODES)})"(?: at (?P<clock>\d+:\d\d))?(?: in "(?P<area>[^"]+)")?'


@step(rf"NYISO (?P<verb>runs|verifies) {_RUN}")
def _run(world: World, _table: Table, verb: str, run: str, clock: str | None, area: str | None) -> None:
    options = RunOptions(
        world.day, clock and f"{world.day} {clock}", area, gap=0, verify=verb == "verifies", engine=world.engine
    )
    schedule = schedule_facts(run, world.facts(), world.rules, options)
    named = {each["subject"] for each in schedule.gave_way}
    if verb == "runs" and (refused := [each for each in schedule.violations if each.subject not in named]):
        raise ExpectationError(f"the checker refuses the schedule: {refused[0]}")
    world.outputs.append(read_facts([Upload(run, writing.to_json(schedule).encode())]))
    world.results = {"schedule": schedule}


@step(rf"the run in hand is {_RUN}")
def _run_in_hand(world: World, _table: Table, run: str, clock: str | None, area: str | None) -> None:
    world.run = (run, calendar.instant(parse_time(f"{world.day} {clock or '00:00'}")), area)
    world.results.clear()


@step(r"the day is settled")
def _settle(world: World, _table: Table) -> None:
    try:
        world.results = {"statement": settle_facts(world.facts(), world.rules, world.engine)}
    except InputError as error:
        world.results = {"statement": Statement("", notes=[str(error)])}


def _result(world: World, name: str) -> Any:
    if name not in world.results:
        raise ValueError(f"there is no {name} yet")
    return world.results[name]


def _values(
    world: World, records: list[dict[str, Any]], field: str, clock: str | None, hours: str | None, day: str | None
) -> str:
    """The distinct values of a field at a time or in some hours, from the latest record for each."""
    times = [calendar.instant(parse_time(f"{world.day} {clock}"))] if clock else world.hours(hours, day)

    def covers(record: dict[str, Any], time: int) -> bool:
        if "start" in record:
            return calendar.instant(parse_time(record["start"])) <= time < calendar.instant(parse_time(record["end"]))
        return bool(record["day"] == str(calendar.local(time).date()) and record["hours"] == calendar.hour_label(time))

    found = (
        next((record.get(field) or 0 for record in reversed(records) if covers(record, time)), None) for time in times
    )
    return " and ".join(sorted({"nothing" if value is None else f"{value:g}" for value in found}))


def _number(written: str) -> str:
    return f"{float(parse_number(written)):g}"


@step(rf"{WHO} is scheduled at {_NUMBER} MW(?: of (?P<service>[-\w ]+?))?{_WHEN}")
def _scheduled(world: World, _table: Table, who: str, value: str, service: str | None, **when: str | None) -> None:
    schedule: Schedule = _result(world, "schedule")
    records = [
        record
        for key, listed in schedule.facts.items()
        if key.endswith("schedules")
        for record in listed
        if record["resource"] == who
    ]
    field = matching(service or "energy", [f"{name}_mw" for name in ("energy", *SERVICES)])
    expect(_number(value), _values(world, records, field, **when), " ".join(schedule.faults))


@step(rf"the (?P<part>LBMP|energy part|loss part|congestion part) at {WHO} is {_NUMBER}{_WHEN}")
def _price(world: World, _table: Table, part: str, who: str, value: str, **when: str | None) -> None:
    records = [record for record in _result(world, "schedule").facts.get("prices", []) if record["location"] == who]
    expect(_number(value), _values(world, records, {"loss part": "losses"}.get(part, part.split()[0].lower()), **when))


@step(rf"the price of (?P<service>[-\w ]+?) in {WHO} is {_NUMBER} (?:at|in) (?P<period>hour \d+|\d\d:\d\d)")
def _service_price(world: World, _table: Table, service: str, who: str, value: str, period: str) -> None:
    schedule: Schedule = _result(world, "schedule")
    prices = schedule.series.get("ancillary price", {}).get(f"{matching(service, list(SERVICES))} in {who}")
    expect(_number(value), f"{prices[schedule.periods.index(period)] if prices else 0:g}")


@step(rf"the total bid cost is {_NUMBER}")
def _cost(world: World, _table: Table, value: str) -> None:
    expect(float(parse_number(value)), _result(world, "schedule").objective)


@step(r'the (?P<name>schedule|statement) (?P<verb>says|does not say) "(?P<words>.+)"')
def _says(world: World, _table: Table, name: str, verb: str, words: str) -> None:
    text = "\n".join((writing.text if name == "schedule" else statements.text)(_result(world, name)))
    if (words in text) != (verb == "says"):
        raise ExpectationError(f"it reads: {' | '.join(line for line in text.splitlines()[-12:])}")


@step(rf'{WHO} (?P<verb>is paid|pays) (?P<estimate>an estimated )?{_NUMBER} for "(?P<charge>[^"]+)"')
def _amount(world: World, _table: Table, who: str, verb: str, estimate: str | None, value: str, charge: str) -> None:
    statement: Statement = _result(world, "statement")
    lines = [
        line for line in statement.lines if (line.party, line.charge, line.estimate) == (who, charge, bool(estimate))
    ]
    if not statement.ruleset:
        raise ExpectationError(f"the day could not be settled: {statement.notes[0]}")
    expect(parse_number(value) * (1 if verb == "is paid" else -1), sum((line.amount for line in lines), Decimal()))
