"""Checks a schedule against its case, period by period. It shares no code with the formulation."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from math import inf
from typing import NamedTuple

from bidcheck.scheduling.case import (
    NON_SYNC,
    REGULATION,
    SERVICES_OF,
    SPINNING,
    Case,
    Dispatch,
    Flags,
    Floats,
    Trade,
    Unit,
)

TOLERANCE = 0.002  # schedules are written to the kilowatt


class Violation(NamedTuple):
    subject: str
    period: str
    cause: str
    cite: str


class _Run(NamedTuple):
    """A stretch of periods on line or off."""

    online: bool
    end: int  # the first period after it
    hours: float


Fault = tuple[int, str, str]
_OPERATING, _SERVICES, _NETWORK = "Services Tariff 4.2.3", "Services Tariff 4.2.1.3.1", "OATT 16.3.3"


def violations(case: Case, dispatch: Dispatch, *, whole_system: bool = True) -> list[Violation]:
    """Without `whole_system`, the schedule is of some parties only, so nothing that sums over all is checked."""
    found: list[tuple[str, Fault]] = []
    for unit, online, output, services in zip(
        case.units, dispatch.online, dispatch.output_mw, dispatch.service_mw, strict=True
    ):
        faults = (
            _limits(unit, online, output, services),
            _ramps(unit, online, output, services),
            _times(case, unit, online),
            _level(case, unit, output, services),
        )
        found += [(unit.name, fault) for each in faults for fault in each]
    for trade, mw in zip(case.trades, dispatch.trade_mw, strict=True):
        found += [(trade.name, fault) for fault in _trade(trade, mw)]
    found += _shared_limits(case, dispatch)
    if whole_system:
        found += _system(case, dispatch)
    return [Violation(subject, case.labels[period], cause, cite) for subject, (period, cause, cite) in found]


def _limits(unit: Unit, online: Flags, output: Floats, services: dict[str, Floats]) -> Iterator[Fault]:
    for t, (is_on, mw) in enumerate(zip(online, output, strict=True)):
        held = {name: float(amounts[t]) for name, amounts in services.items()}
        spinning, off_line = (sum(held.get(name, 0) for name in names) for names in (SPINNING, NON_SYNC))
        regulation = 0 if unit.regulation_only else held.get(REGULATION, 0)
        low, high = (unit.low_mw[t], unit.high_mw[t]) if is_on else (0, 0)
        if is_on and not unit.available[t]:
            yield t, "is on line, but has no bid that allows it", _OPERATING
        elif not is_on and unit.must_run[t] and unit.available[t]:
            yield t, "is off line, but must run", _OPERATING
        elif mw + spinning + regulation > high + TOLERANCE:
            yield (
                t,
                f"is scheduled to {mw + spinning + regulation:g} MW with its services, over its limit of {high:g}",
                _OPERATING,
            )
        elif mw - regulation < low - TOLERANCE:
            yield t, f"may fall to {mw - regulation:g} MW, under its minimum of {low:g}", _OPERATING
        for name, amount in held.items():
            offered = unit.offers[name].limit_mw[t] if name in unit.offers else 0
            if not -TOLERANCE <= amount <= offered + TOLERANCE:
                yield t, f"carries {amount:g} MW of {name}, but offers {offered:g}", _SERVICES
        if spinning > unit.spinning_limit_mw + TOLERANCE:
            yield t, f"carries {spinning:g} MW of spinning reserve, beyond its response rate", _SERVICES
        if off_line > (0 if is_on else max(unit.high_mw[t], 0)) + TOLERANCE:
            yield t, f"carries {off_line:g} MW of non-synchronised reserve that it could not give", _SERVICES


def _ramps(unit: Unit, online: Flags, output: Floats, services: dict[str, Floats]) -> Iterator[Fault]:
    def reserve(t: int) -> float:
        return (
            sum(services[name][t] for name in SPINNING if name in services)
            if unit.reserve_shares_ramp and t >= 0
            else 0
        )

    for t in range(0 if unit.initial else 1, len(online)):
        was_on, before = (
            (unit.initial.online, unit.initial.mw) if unit.initial and not t else (online[t - 1], output[t - 1])
        )
        if was_on and online[t]:
            if (
                output[t] + reserve(t) - before > unit.ramp_up_mw[t] + TOLERANCE
                or before - output[t] > unit.ramp_down_mw[t] + TOLERANCE
            ):
                yield t, f"moves from {before:g} to {output[t]:g} MW, faster than its response rate", _OPERATING
        elif online[t] and output[t] + reserve(t) > unit.low_mw[t] + unit.start_room_mw[t] + TOLERANCE:
            yield t, f"starts at {output[t]:g} MW, more than it can reach", _OPERATING
        elif was_on and not online[t]:
            above = before - unit.low_mw[max(t - 1, 0)]
            too_steep = unit.reserve_shares_ramp and above > unit.ramp_down_mw[t] + TOLERANCE
            if too_steep or above + reserve(t - 1) > unit.stop_room_mw[max(t - 1, 0)] + TOLERANCE:
                yield t, f"stops from {before:g} MW, more than it can shed", _OPERATING


def _ended_runs(case: Case, unit: Unit, online: Flags) -> Iterator[_Run]:
    state, hours = (unit.initial.online, unit.initial.hours) if unit.initial else (online[0], inf)
    for t, is_on in enumerate(online):
        if is_on != state:
            yield _Run(bool(state), t, hours)
            state, hours = is_on, 0
        hours += case.hours[t]


def _times(case: Case, unit: Unit, online: Flags) -> Iterator[Fault]:
    stops = 0
    for run in _ended_runs(case, unit, online):
        if run.online and unit.available[run.end]:
            if run.hours < unit.min_run_hours - 1e-6:
                yield (
                    run.end,
                    f"stops after {run.hours:g} hours, under its minimum run time of {unit.min_run_hours:g}",
                    _OPERATING,
                )
            if (stops := stops + 1) > unit.max_stops:
                yield run.end, f"stops more than {unit.max_stops:g} times", _OPERATING
        elif not run.online and run.hours < unit.min_down_hours - 1e-6 and not unit.must_run[run.end]:
            yield (
                run.end,
                f"starts after {run.hours:g} hours, under its minimum down time of {unit.min_down_hours:g}",
                _OPERATING,
            )


def levels(case: Case, unit: Unit, output: Floats) -> Iterator[float]:
    """What ISO-Managed storage holds at the end of each period."""
    if unit.storage:
        level = unit.storage.level_mwh
        for mw, hours in zip(output, case.hours, strict=True):
            yield (level := level - mw * hours * (unit.storage.efficiency if mw < 0 else 1))


def _level(case: Case, unit: Unit, output: Floats, services: dict[str, Floats]) -> Iterator[Fault]:
    if (storage := unit.storage) is None:
        return
    before, slack = storage.level_mwh, 10 * TOLERANCE
    for t, level in enumerate(levels(case, unit, output)):
        reserve = sum(held[t] for name, held in services.items() if name != REGULATION)
        if not storage.lower_mwh[t] - slack <= level <= storage.upper_mwh[t] + slack:
            yield t, f"would hold {level:g} MWh, outside its storage limits", "Services Tariff 4.2.1.3.4"
        elif reserve * storage.reserve_backing_hours > max(min(before, level) - storage.lower_mwh[t], 0) + slack:
            yield t, f"carries {reserve:g} MW of reserve without the energy to sustain it", "Dispatch Manual 6.1.1"
        before = level


def _trade(trade: Trade, mw: Floats) -> Iterator[Fault]:
    for t, amount in enumerate(mw):
        if not trade.least_mw[t] - TOLERANCE <= amount <= trade.most_mw[t] + TOLERANCE:
            yield t, f"is scheduled at {amount:g} MW, outside {trade.least_mw[t]:g} to {trade.most_mw[t]:g}", _NETWORK
    for periods in trade.level_groups:
        if max(mw[t] for t in periods) - min(mw[t] for t in periods) > TOLERANCE:
            yield periods[0], "changes within the hour", "OATT 16.3.1"
    for block in trade.blocks:
        for is_taken, group in groupby(block.periods, lambda t: mw[t] > TOLERANCE):
            run = list(group)
            is_short = len(run) < min(block.min_run_periods, len(block.periods))
            if is_taken and (is_short or any(mw[t] < trade.most_mw[t] - TOLERANCE for t in run)):
                yield run[0], "has only part of a block that must be taken whole", _OPERATING


def _shared_limits(case: Case, dispatch: Dispatch) -> Iterator[tuple[str, Fault]]:
    slack = TOLERANCE * (1 + len(case.trades))
    for border in case.borders:
        before = border.initial_mw
        for t in range(len(case.hours)):
            crossings = zip(case.trades, dispatch.trade_mw, strict=True)
            net = sum(
                mw[t] * ((trade.entry in border.factors) - (trade.exit in border.factors)) for trade, mw in crossings
            )
            if not border.least_mw[t] - slack <= net <= border.most_mw[t] + slack:
                yield border.name, (t, f"has net imports of {net:g} MW, beyond its transfer limit", _NETWORK)
            if before is not None and abs(net - before) > border.ramp_mw + slack:
                yield border.name, (t, f"changes by {abs(net - before):g} MW, beyond its ramp limit", _NETWORK)
            before = net
    for site in case.sites:
        for t in range(len(case.hours)):
            total = sum(
                mw[t] for unit, mw in zip(case.units, dispatch.output_mw, strict=True) if unit.name in site.factors
            )
            if not site.least_mw[t] - slack <= total <= site.most_mw[t] + slack:
                yield site.name, (t, f"totals {total:g} MW, beyond the site's limits", "User's Guide 7.4")


def _system(case: Case, dispatch: Dispatch) -> Iterator[tuple[str, Fault]]:
    slack = TOLERANCE * (1 + len(case.units) + len(case.trades)) / 4
    for t in range(len(case.hours)):
        net: dict[str | None, float] = defaultdict(float, {zone: -mw[t] for zone, mw in case.load_mw.items()})
        for unit, mw in zip(case.units, dispatch.output_mw, strict=True):
            net[unit.zone] += mw[t]
        for trade, mw in zip(case.trades, dispatch.trade_mw, strict=True):
            net[trade.source] += mw[t]
            net[trade.sink] -= mw[t]
        if abs(surplus := sum(mw * (1 - case.loss_factors.get(zone, 0)) for zone, mw in net.items() if zone)) > slack:
            yield "system", (t, f"supply differs from load and losses by {surplus:+g} MW", _OPERATING)
        for interface in case.interfaces:
            flow = sum(factor * net[zone] for zone, factor in interface.factors.items())
            if not interface.least_mw[t] - slack <= flow <= interface.most_mw[t] + slack:
                yield interface.name, (t, f"carries {flow:g} MW, beyond its limit", _OPERATING)
        for requirement in case.requirements:
            needed = sum(mw[t] for mw, price in requirement.steps if price == inf)
            if (carried := _carried(case, dispatch, requirement.product, requirement.zones, t)) < needed - slack:
                yield requirement.name, (t, f"has {carried:g} of the {needed:g} MW that it must have", _OPERATING)


def _carried(case: Case, dispatch: Dispatch, product: str, zones: frozenset[str] | None, t: int) -> float:
    inside = (
        held for unit, held in zip(case.units, dispatch.service_mw, strict=True) if zones is None or unit.zone in zones
    )
    return float(sum(held[name][t] for held in inside for name in SERVICES_OF[product] if name in held))


def bid_cost(case: Case, dispatch: Dispatch) -> float:
    """The total as bid. Purchases with a price cap count against it."""
    total = sum(
        float((trade.cost * mw * case.hours).sum()) for trade, mw in zip(case.trades, dispatch.trade_mw, strict=True)
    )
    for unit, online, output, services in zip(
        case.units, dispatch.online, dispatch.output_mw, dispatch.service_mw, strict=True
    ):
        total += sum(
            unit.start_cost.after(run.hours, run.end) for run in _ended_runs(case, unit, online) if not run.online
        )
        total += sum(
            float((unit.offers[name].price * mw * case.hours).sum())
            for name, mw in services.items()
            if name in unit.offers
        )
        for t in (t for t, is_on in enumerate(online) if is_on):
            hourly, left = unit.low_cost[t], output[t] - unit.low_mw[t]
            for width, price in zip(unit.step_mw[:, t], unit.step_price[:, t], strict=True):
                hourly, left = hourly + price * max(min(width, left), 0), left - width
            total += hourly * case.hours[t]
    return float(total)
