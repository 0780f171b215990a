"""What each unit's Day-Ahead bids would earn at given prices, if it were scheduled for its own greatest margin."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from math import inf

import numpy as np

from bidcheck.chaining.engines import Engine
from bidcheck.errors import InputError
from bidcheck.facts import calendar
from bidcheck.facts.tables import Facts
from bidcheck.language import RuleSet
from bidcheck.market.policy import refusal
from bidcheck.market.prices import PriceBook, Prices, service_books
from bidcheck.market.records import LoadBid, SupplyBid, Transaction
from bidcheck.market.timeline import Entry
from bidcheck.scheduling import checker
from bidcheck.scheduling.building.assembly import sites_for, units_for
from bidcheck.scheduling.building.horizon import DAY_AHEAD, Horizon, days_offered
from bidcheck.scheduling.building.units import Fallbacks
from bidcheck.scheduling.case import SYSTEM, Case, Dispatch, Flags, Floats, Limit, Offer, Trade, Unit
from bidcheck.scheduling.output.decisions import left_out
from bidcheck.scheduling.output.publishing import rounded
from bidcheck.scheduling.result import Record, Schedule, action
from bidcheck.scheduling.solving.dispatch import Solved, solve
from bidcheck.scheduling.solving.highs import TIME_LIMIT, SolverOptions

FIRST, SECOND = "first", "second"
_CITE = "Services Tariff 4.2.3"
_TIE_BREAK = 1e-4  # $/MWh: a bid that equals the price is accepted


@dataclass(frozen=True)
class _UnitDay:
    unit: Unit
    lbmp: Floats
    online: Flags
    output_mw: Floats
    service_mw: dict[str, Floats]
    service_revenue: float
    bid_cost: float


def evaluate(
    sets: Mapping[str, Facts],
    rules: RuleSet,
    days: tuple[date | None, date | None],
    engine: Engine,
    options: SolverOptions,
) -> Schedule:
    """Each set of facts holds one set of bids. Each day starts from the schedule of the day before."""
    offered = sorted({day for facts in sets.values() for day in days_offered(facts)})
    first = calendar.day_number(days[0]) if days[0] else offered[0]
    last = calendar.day_number(days[1]) if days[1] else first if days[0] else offered[-1]
    if not (chosen := [day for day in offered if first <= day <= last]):
        raise refusal(f"no Day-Ahead bid is for the days from {calendar.iso_day(first)} to {calendar.iso_day(last)}")
    schedule = Schedule("price-taker", rules.digest, "optimal")
    hours = [hour for day in chosen for hour in calendar.hours_of(day)]
    schedule.periods = [
        f"{calendar.local(hour):%m-%d} {calendar.hour_label(hour)}"
        if len(chosen) > 1
        else f"hour {calendar.hour_label(hour)}"
        for hour in hours
    ]
    for name, facts in sets.items():
        taker = _Taker(schedule, name, len(sets) > 1, hours)
        energy_prices, service_prices = Prices(facts.tables.get("price"), facts.sheets), Prices.of_services(facts)
        unpriced = facts.without("price", "service_price")
        for day in chosen:
            horizon = Horizon.of(
                rules, unpriced, DAY_AHEAD, day=calendar.day_date(day), at=None, area=None, engine=engine
            )
            taker.run_day(horizon, energy_prices, service_prices, options)
        schedule.earnings += taker.earnings()
    if not schedule.earnings:
        raise refusal("every bid for these days is rejected; `bidcheck check` says why")
    schedule.objective = round(sum(each["bid_cost"] for each in schedule.earnings if each["bids"] == FIRST), 2)
    schedule.notes = list(
        dict.fromkeys([*schedule.notes, "The bids are taken not to move the prices. No make-whole payment is counted."])
    )
    return schedule


class _Taker:
    def __init__(self, schedule: Schedule, name: str, is_compared: bool, hours: list[int]) -> None:
        self._schedule, self._name, self._hours = schedule, name, hours
        self._suffix = f" ({name} bids)" if is_compared else ""
        self._entries: list[tuple[str, Entry]] = []
        self._days: dict[str, list[_UnitDay]] = defaultdict(list)

    def run_day(
        self, horizon: Horizon, energy_prices: Prices, service_prices: dict[str, Prices], options: SolverOptions
    ) -> None:
        for party, entry in self._entries:
            horizon.timeline.add(party, entry)
        if len(horizon.entering(LoadBid)) + len(horizon.entering(Transaction)):
            horizon.note("Only supply bids are run against the prices; load bids and transactions are left out.")
        book, services = PriceBook(energy_prices, horizon.policy), service_books(service_prices, horizon.policy)
        units, offers = units_for(horizon, Fallbacks()), list(horizon.entering(SupplyBid).values())
        lbmps = {unit.name: _prices(horizon, book, bids) for unit, bids in zip(units, offers, strict=True)}
        if book.missing:
            raise InputError(*book.missing.values())
        paid = {
            unit.name: {name: _prices(horizon, services[name], bids) for name in unit.offers if name in services}
            for unit, bids in zip(units, offers, strict=True)
        }
        if any(unit.offers.keys() - paid[unit.name].keys() for unit in units) or any(
            each.missing for each in services.values()
        ):
            horizon.note("Offers of reserves and regulation earn nothing where the input has no price for them.")
        if any(unit.initial is None and not unit.must_run[0] for unit in units):
            horizon.note(
                "A unit with no initial state may be on line at midnight without paying for a start; give `initial_states`."
            )
        sites = sites_for(horizon, units)
        groups = [([unit for unit in units if unit.name in site.factors], [site]) for site in sites]
        groups += [([unit], []) for unit in units if not any(unit.name in site.factors for site in sites)]
        for group, site in groups:
            for day in self._solved(horizon, group, site, lbmps, paid, options):
                self._record(horizon, day)
        self._schedule.notes += [*horizon.notes, *book.notes]
        self._schedule.left_out += left_out(horizon)

    def _solved(
        self,
        horizon: Horizon,
        units: list[Unit],
        sites: list[Limit],
        lbmps: dict[str, Floats],
        paid: dict[str, dict[str, Floats]],
        options: SolverOptions,
    ) -> Iterator[_UnitDay]:
        """With the prices taken off their bids, least cost is greatest margin. The market takes or gives any amount."""
        any_mw = 1 + sum(np.maximum(np.abs(unit.low_mw), np.abs(unit.high_mw)) for unit in units) + 0 * horizon.hours
        market = Trade("market", None, SYSTEM, -any_mw, any_mw, 0 * horizon.hours, exit=SYSTEM)
        net = [_net_of_prices(unit, lbmps[unit.name], paid[unit.name]) for unit in units]
        case = Case(horizon.labels, horizon.hours, net, {}, [market], sites=sites)
        solved = solve(case, replace(options, gap=0), share_ties=False)
        if not isinstance(solved, Solved):
            raise refusal(
                f"no schedule was found for {units[0].name}" + " in the time allowed" * (solved.status == TIME_LIMIT)
            )
        self._schedule.faults += [
            f"{each.text} on {calendar.iso_day(horizon.day)}, in {case.periods_text(each.amounts > 0)}"
            for each in solved.gave_way
        ]
        found = solved.dispatch
        for unit, online, mw, held in zip(units, found.online, found.output_mw, found.service_mw, strict=True):
            cost = checker.bid_cost(replace(case, units=[unit], trades=[]), Dispatch([online], [mw], [held], []))
            revenue = sum(float(paid[unit.name][name] @ each) for name, each in held.items())
            yield _UnitDay(unit, lbmps[unit.name], online, mw, held, revenue, cost)

    def _record(self, horizon: Horizon, day: _UnitDay) -> None:
        name, schedule = day.unit.name, self._schedule
        self._days[name].append(day)
        first = self._hours.index(horizon.start)
        for topic, label, values in (("output MW", name + self._suffix, day.output_mw), ("LBMP", name, day.lbmp)):
            series = schedule.series.setdefault(topic, {}).setdefault(label, [0.0] * len(self._hours))
            series[first : first + len(values)] = rounded(values, 3)
        for period, (start, end) in enumerate(horizon.periods):
            online, mw = bool(day.online[period]), round(float(day.output_mw[period]), 3) + 0.0
            self._entries.append((horizon.policy.party(name), Entry(start, end, online, mw)))
            record = {"resource": name, "day": calendar.iso_day(horizon.day), "hours": calendar.hour_label(start)}
            held = {
                f"{each}_mw": round(float(amounts[period]), 3)
                for each, amounts in day.service_mw.items()
                if amounts[period]
            }
            if self._name == FIRST:
                schedule.facts.setdefault("day_ahead_schedules", []).append(
                    record | {"energy_mw": mw, "committed": online} | held
                )
        reasons = np.array([_why_idle(day, period) for period in range(len(horizon.periods))])
        labelled = Case(horizon.labels, horizon.hours, [], {})
        for reason in filter(None, dict.fromkeys(reasons)):
            when = f"{calendar.iso_day(horizon.day)}, {labelled.periods_text(reasons == reason)}"
            schedule.actions.append(action(name + self._suffix, f"did not run: {reason}", None, when, _CITE))

    def earnings(self) -> Iterator[Record]:
        for name, days in self._days.items():
            energy = round(sum(float(day.lbmp @ day.output_mw) for day in days), 2)
            services, cost = (
                round(sum(day.service_revenue for day in days), 2),
                round(sum(day.bid_cost for day in days), 2),
            )
            yield {
                "unit": name,
                "bids": self._name,
                "hours_run": sum(int((np.abs(day.output_mw) > checker.TOLERANCE).sum()) for day in days),
                "mwh": round(sum(float(day.output_mw.sum()) for day in days), 3),
                "energy_revenue": energy,
                "service_revenue": services,
                "revenue": round(energy + services, 2),
                "bid_cost": cost,
                "margin": round(energy + services - cost, 2),
            }


def _prices(horizon: Horizon, book: PriceBook, bids: list[SupplyBid | None]) -> Floats:
    """Zero in an hour with no bid."""
    point = book.point_of("DA", next(bid.subject for bid in bids if bid), horizon.day)
    return np.array([float(book.worth("DA", point, bid.span, bid)) if bid else 0 for bid in bids], dtype=float)


def _net_of_prices(unit: Unit, lbmp: Floats, paid: dict[str, Floats]) -> Unit:
    return replace(
        unit,
        zone=SYSTEM,
        low_cost=unit.low_cost - (lbmp + _TIE_BREAK) * unit.low_mw,
        step_price=unit.step_price - lbmp - _TIE_BREAK,
        offers={
            name: Offer(offer.limit_mw * (paid[name] > 0), offer.price - paid[name])
            for name, offer in unit.offers.items()
            if name in paid
        },
    )


def _why_idle(day: _UnitDay, period: int) -> str:
    unit, price = day.unit, day.lbmp[period]
    if abs(day.output_mw[period]) > checker.TOLERANCE:
        return ""
    if not unit.available[period]:
        return "no bid stands that it could start on in time" if unit.high_mw[period] else "no bid stands"
    if any(held[period] > checker.TOLERANCE for held in day.service_mw.values()):
        return "its capacity earned more as reserve or regulation"
    if unit.storage or unit.low_mw[period] < 0:
        return "at that price its bid, or its energy level, kept it from charging or discharging"
    mw = unit.low_mw[period] + np.cumsum([0, *unit.step_mw[:, period]])
    costs = unit.low_cost[period] + np.cumsum([0, *(unit.step_mw[:, period] * unit.step_price[:, period])])
    if not (mw > 0).any():
        return "it offered no energy"
    if price < (least := (costs[mw > 0] / mw[mw > 0]).min()):
        return f"the price was under its least average cost, ${least:,.2f}/MWh"
    hours_off = (0 if unit.initial.online else unit.initial.hours) if unit.initial else inf
    for online in day.online[:period]:
        hours_off = 0 if online else hours_off + 1
    if hours_off < unit.min_down_hours:
        return "it was within its minimum down time"
    return "the price covered its running cost, but not a start with its minimum times and limits"
