"""Runs a schedule from files or from facts."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date, datetime

from bidcheck.chaining.engines import Engine
from bidcheck.checking import moment_of, sent_at
from bidcheck.errors import InputError, quoted, suggestion
from bidcheck.facts import calendar
from bidcheck.facts.market import RUN_MODES
from bidcheck.facts.tables import Facts
from bidcheck.files.sources import Inputs, listed
from bidcheck.language import RuleSet, load_rules
from bidcheck.market.needs import notes_on_needs
from bidcheck.market.overlaps import notes_on_overlaps
from bidcheck.market.policy import STATE, Policy, refusal
from bidcheck.market.prices import read_prices
from bidcheck.readers import read_facts, read_with_context
from bidcheck.readers.choices import Names, maps_of
from bidcheck.readers.pglib import PglibCase
from bidcheck.scheduling.building import benchmark_cases
from bidcheck.scheduling.building.horizon import DAY_AHEAD, Horizon, last_start, with_run
from bidcheck.scheduling.output import decisions
from bidcheck.scheduling.procedures import curtailment, outlook, price_taker
from bidcheck.scheduling.procedures.supplemental import SameDay
from bidcheck.scheduling.procedures.verifying import verified
from bidcheck.scheduling.result import Schedule
from bidcheck.scheduling.solving.dispatch import solve
from bidcheck.scheduling.solving.highs import SolverOptions
from bidcheck.scheduling.solving.runs import optimised


@dataclass(frozen=True)
class RunOptions:
    day: date | None = None  # the Dispatch Day of a Day-Ahead run, or day one of an outlook
    at: datetime | str | None = None  # when a real-time run begins; Day-Ahead, when undated bids were sent
    area: str | None = None  # of a maximum generation pickup
    gap: float = 0.001
    time_limit_s: float = 600
    verify: bool = False  # check the schedule in the input, in place of making one
    engine: Engine = Engine.NUMPY
    progress: Callable[[str], None] | None = None
    price_taker: bool = False  # run the supply bids against the prices in the input, in place of clearing a market
    until: date | None = None  # a price-taker's last day
    compare: Inputs = ()  # a price-taker's second set of bids


def schedule(
    run: str,
    inputs: Inputs,
    options: RunOptions | None = None,
    *,
    context: Inputs = (),
    rules: RuleSet | None = None,
    day_ahead_prices: Inputs = (),
    columns: Inputs | None = None,
    skip_sheets: Names = (),
    round: bool = False,
) -> Schedule:
    """`run` is day-ahead, rtc, rtd, sre, curtail, or a mode of RTD-CAM. Raises InputError if any row is faulty."""
    options, maps = options or RunOptions(), maps_of(columns, skip_sheets, round)
    compared = read_facts(listed(options.compare), None, maps)
    beside = [read_prices(day_ahead_prices, "DA", maps), replace(compared, tables={})]
    facts = read_with_context(inputs, context, None, maps, beside)
    return schedule_facts(run, facts, rules or load_rules(), options, compared)


def schedule_facts(
    run: str, facts: Facts, rules: RuleSet, options: RunOptions, compared: Facts | None = None
) -> Schedule:
    """`compared` is what the files of `options.compare` hold."""
    if facts.problems:
        raise InputError(*facts.problems)
    _refuse_faulty_options(run, facts, rules, options)
    result = _scheduled(run, facts.without("upload_line"), rules, options, compared or Facts())
    result.notes += [*facts.notes, *notes_on_overlaps(facts), *notes_on_needs(rules)]
    result.readings = facts.readings
    return result


def _refuse_faulty_options(run: str, facts: Facts, rules: RuleSet, options: RunOptions) -> None:
    if run not in RUN_MODES:
        raise refusal(f"there is no run {quoted(run)}{suggestion(run, RUN_MODES)}")
    if not (0 <= options.gap <= 1 and options.time_limit_s >= 0):
        raise refusal("the gap is a share from 0 to 1, and the time limit is not negative")
    if options.area and options.area.upper() != STATE and not rules.looked_up("regions", options.area, "zones"):
        raise refusal(f"{quoted(options.area)} is no area; use NYCA, East, Southeast, New York City or Long Island")
    if options.verify and (run in ("sre", "curtail") or "benchmark_case" in facts.tables):
        raise refusal("only a Day-Ahead or real-time schedule of bids can be verified")
    if options.price_taker and (run != DAY_AHEAD or options.verify):
        raise refusal("--price-taker goes with `schedule day-ahead`, and not with --verify")
    if (options.until or listed(options.compare)) and not options.price_taker:
        raise refusal("--until and --compare go with --price-taker")


def _scheduled(run: str, facts: Facts, rules: RuleSet, options: RunOptions, compared: Facts) -> Schedule:
    solver = SolverOptions(options.gap, options.time_limit_s, options.progress)
    if options.price_taker:
        sets = {price_taker.FIRST: facts}
        if listed(options.compare):
            if "supply_bid" not in compared.tables:
                raise refusal("the files to compare hold no supply bids")
            sets[price_taker.SECOND] = Facts.in_turn([facts.without("supply_bid"), compared.without("upload_line")])
        sets = {name: sent_at(each, moment_of(options.at)) if options.at else each for name, each in sets.items()}
        return price_taker.evaluate(sets, rules, (options.day, options.until), options.engine, solver)
    if "benchmark_case" in facts.tables:
        return _benchmark(run, facts, rules, solver)
    if run in ("sre", "curtail"):
        return _after_the_schedule(run, facts, rules, options, solver)
    at = options.at
    if options.verify and not at and (latest := last_start(facts, run)) is not None:
        at = calendar.iso_time(latest)
    horizon = Horizon.of(rules, facts, run, day=options.day, at=at, area=options.area, engine=options.engine)
    return verified(horizon) if options.verify else decisions.schedule_of(horizon, optimised(horizon, solver))


def _benchmark(run: str, facts: Facts, rules: RuleSet, solver: SolverOptions) -> Schedule:
    if run != DAY_AHEAD or facts.row_count > 1:
        raise refusal("a pglib-uc case is scheduled alone, with `schedule day-ahead`")
    case = benchmark_cases.case_of(PglibCase.model_validate_json(facts.tables["benchmark_case"]["content"][0]))
    return decisions.checked(run, rules.digest, solve(case, solver, share_ties=False))


def _after_the_schedule(run: str, facts: Facts, rules: RuleSet, options: RunOptions, solver: SolverOptions) -> Schedule:
    def first_hour(*kinds: str) -> int | None:
        return min((int(row["hour"] or 0) for kind in kinds for row in facts.rows(kind)), default=None)

    trouble = first_hour("violation") if run == "curtail" else first_hour("deficiency", "reliability_request")
    if run == "sre" and trouble is None and "outlook" not in facts.tables:
        raise refusal("there is nothing to evaluate; give `outlooks`, `deficiencies` or `reliability_requests`")
    now = calendar.instant(moment_of(options.at)) if options.at else trouble or first_hour("outlook") or 0
    policy = Policy(rules, with_run(sent_at(facts, None), run, now), options.engine)
    causes = ("violation",) if run == "curtail" else ("deficiency", "reliability_request", "outlook")
    hours = {hour for kind in causes if kind in facts.tables for hour in facts.tables[kind]["hour"].distinct()}
    result = Schedule(run, rules.digest, "done", left_out=decisions.rejected_among(policy, hours))
    if run == "curtail":
        curtailment.relieve(policy, result)
        return result
    SameDay(policy, result).evaluate()
    if earliest := first_hour("outlook"):
        first_day = calendar.day_number(options.day) if options.day else calendar.day_of(earliest) - calendar.DAY
        result.notes.append(f"Day one is {calendar.day_date(first_day)}; choose another with --day.")
        outlook.evaluate(policy, first_day, solver, result)
    result.status = "short" if result.faults else result.status
    return result
