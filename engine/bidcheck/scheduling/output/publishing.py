"""A solved case as facts that `check`, `settle` and the next run read, and as series for people."""

from collections.abc import Iterator

import numpy as np

from bidcheck.facts import calendar
from bidcheck.facts.kinds import KINDS, OWN
from bidcheck.facts.records import record_of
from bidcheck.market.records import SERVICES, SupplyBid, Transaction
from bidcheck.market.timeline import RTC
from bidcheck.scheduling import checker
from bidcheck.scheduling.building import demand
from bidcheck.scheduling.building.horizon import DAY_AHEAD, Horizon
from bidcheck.scheduling.building.units import Fallbacks
from bidcheck.scheduling.case import SYSTEM, Floats
from bidcheck.scheduling.result import Record
from bidcheck.scheduling.solving.dispatch import Solved
from bidcheck.scheduling.solving.formulation.network import BALANCE
from bidcheck.scheduling.solving.model import Firmness

_MW_PLACES, _PRICE_PLACES = 3, 2


def rounded(values: Floats, places: int) -> list[float]:
    return [round(float(value), places) + 0.0 for value in values]  # adding zero turns -0.0 into 0.0


def trade_totals(solved: Solved) -> dict[str, Floats]:
    totals: dict[str, Floats] = {}
    for trade, mw in zip(solved.case.trades, solved.dispatch.trade_mw, strict=True):
        totals[trade.name] = totals.get(trade.name, 0) + mw
    return totals


def series(solved: Solved) -> dict[str, dict[str, list[float]]]:
    case = solved.case
    zones = [zone for zone in case.zones if zone != SYSTEM] or [SYSTEM]
    shortage_mw: dict[str, Floats] = {}
    for each in solved.gave_way:
        if each.firmness is Firmness.RESERVE or (each.firmness is Firmness.DEMAND and each.subject == BALANCE):
            shortage_mw[each.subject] = shortage_mw.get(each.subject, 0) + each.amounts
    in_mw = {
        "output MW": {unit.name: mw for unit, mw in zip(case.units, solved.dispatch.output_mw, strict=True)},
        "loads and transactions MW": trade_totals(solved),
        "interface flow MW": solved.flow_mw,
        "shortage MW": shortage_mw,
    }
    in_dollars = {
        "LBMP": {zone: solved.prices.lbmp[zone] for zone in zones},
        "interface shadow price": {
            name: prices for name, prices in solved.prices.of_interfaces.items() if np.abs(prices).max() > 0.005
        },
        "ancillary price": {
            f"{name} in {zone}": prices
            for (zone, name), prices in sorted(solved.prices.of_services.items())
            if zone in zones
        },
    }
    return {
        topic: {name: rounded(values, places) for name, values in named.items()}
        for topics, places in ((in_mw, _MW_PLACES), (in_dollars, _PRICE_PLACES))
        for topic, named in topics.items()
        if named
    }


class Publisher:
    def __init__(self, horizon: Horizon, solved: Solved, fallbacks: Fallbacks) -> None:
        self._horizon, self._solved, self._fallbacks = horizon, solved, fallbacks

    def facts(self) -> dict[str, list[Record]]:
        schedules = [*self._unit_records(), *self._trade_records()]
        if self._horizon.mode == DAY_AHEAD:
            periods = range(len(self._horizon.periods))
            facts = {"day_ahead_schedules": schedules, "prices": list(self._prices(periods))}
            services = list(self._service_prices(periods))
        else:
            periods = range(
                self._horizon.mode != RTC
            )  # RTC's prices are advisory, and only a dispatch's first step binds
            facts = {
                "real_time_schedules": [*self._carried("real_time_schedule"), *schedules],
                "prices": [*self._carried("price"), *self._prices(periods)],
            }
            services = [*self._carried("service_price"), *self._service_prices(periods)]
        return facts | ({"service_prices": services} if services else {})

    def _carried(self, kind: str) -> list[Record]:
        """The real-time results of this day and the one before, so that the latest file alone plays the day on."""
        start, mode, kept = self._horizon.start, self._horizon.mode, {}
        table = self._horizon.policy.verdicts.tables.get(kind)
        for row in () if table is None else table.rows():
            begins = row.get("start") or row["hour"]
            if kind == "real_time_schedule":
                is_stale = row.get("advisory") and row.get("run") != RTC
                is_kept = not is_stale and (row.get("run_at") or 0) < start + (row.get("run") != mode)
            else:
                is_kept = row["origin"] == OWN and row["market"] == "RT" and begins < start + (mode == RTC)
            if is_kept and row["day"] >= self._horizon.day - calendar.DAY:
                kept[row["subject"], row.get("run"), row.get("run_at"), begins] = record_of(KINDS[kind], row)
        return list(kept.values())

    def _place(self, location: str, period: int) -> Record:
        return {"location": location, "market": "DA" if self._horizon.mode == DAY_AHEAD else "RT", **self._when(period)}

    def _price_point(self, zone: str) -> str:
        return str(self._horizon.policy.rules.looked_up("load_zones", zone, "price_point") or zone)

    def _service_prices(self, periods: range) -> Iterator[Record]:
        prices, nothing = self._solved.prices.of_services, 0 * self._horizon.hours
        for zone in self._solved.case.zones if prices else ():
            named = {name: rounded(prices.get((zone, name), nothing), _PRICE_PLACES) for name in SERVICES}
            for period in periods:
                yield self._place(self._price_point(zone), period) | {
                    name: each[period] for name, each in named.items()
                }

    def _when(self, period: int) -> Record:
        start, end = self._horizon.periods[period]
        if self._horizon.mode == DAY_AHEAD:
            return {"day": calendar.iso_day(self._horizon.day), "hours": calendar.hour_label(start)}
        return {"start": calendar.iso_time(start), "end": calendar.iso_time(end)}

    def _record(self, name: str, period: int, mw: float, is_binding: bool) -> Record:
        record = {"resource": name, **self._when(period), "energy_mw": mw}
        if self._horizon.mode != DAY_AHEAD:
            record |= {
                "run": self._horizon.mode,
                "run_at": calendar.iso_time(self._horizon.start),
                "advisory": not is_binding,
            }
        return record

    def _unit_records(self) -> Iterator[Record]:
        horizon, case, dispatch = self._horizon, self._solved.case, self._solved.dispatch
        offers = horizon.entering(SupplyBid).values()
        for unit, bids, online, output, services in zip(
            case.units, offers, dispatch.online, dispatch.output_mw, dispatch.service_mw, strict=True
        ):
            levels = [round(level, _MW_PLACES) for level in checker.levels(case, unit, output)]
            for period, mw in enumerate(rounded(output, _MW_PLACES)):
                bid, lead = bids[period] or SupplyBid(), horizon.periods[period][0] - horizon.start
                is_scheduled_by_rtc = bid.scheduled_by_rtc and lead == bid.stop_lead
                record = self._record(
                    unit.name, period, mw, is_scheduled_by_rtc if horizon.mode == RTC else period == 0
                )
                record["committed"] = bool(online[period])
                record |= {
                    f"{name}_mw": held
                    for name, amounts in services.items()
                    if (held := round(float(amounts[period]), _MW_PLACES))
                }
                record |= {"emergency_limits": True} if self._fallbacks.emergency_limits else {}
                was_on = online[period - 1] if period else unit.initial.online if unit.initial else online[0]
                if horizon.mode != DAY_AHEAD:
                    record |= {"level_mwh": levels[period]} if levels else {}
                    if online[period] != was_on and unit.available[period] and not unit.must_run[period]:
                        record["instruction"] = self._instruction(bid, lead, bool(online[period]))
                yield record

    def _instruction(self, bid: SupplyBid, lead: int, is_start: bool) -> str:
        word = "start" if is_start else "stop"
        if lead > (bid.start_lead if is_start else bid.stop_lead):
            return f"advisory {word}"
        return "start for pricing" if is_start and self._fallbacks.pricing_starts and bid.starts_for_pricing else word

    def _trade_records(self) -> Iterator[Record]:
        horizon = self._horizon
        requests = horizon.entering(Transaction)
        for name, mw in trade_totals(self._solved).items():
            bids = requests.get(horizon.policy.party(name))
            kind = horizon.policy.registration(name, horizon.day).kind
            role = "transaction" if bids else kind if kind in ("virtual_load", "virtual_supply") else "load"
            for period, amount in enumerate(rounded(mw, _MW_PLACES)):
                is_binding = period == 0
                if horizon.mode == RTC:
                    is_binding = bids is not None and demand.decided_at(horizon, bids[period], period) == horizon.start
                yield self._record(name, period, amount, is_binding) | {"role": role}

    def _prices(self, periods: range) -> Iterator[Record]:
        solved = self._solved
        places = {self._price_point(zone): (zone, lbmp) for zone, lbmp in solved.prices.lbmp.items()}
        for trade in solved.case.trades:
            for bus, zone in ((trade.entry, trade.source), (trade.exit, trade.sink)):
                if bus and zone:
                    places[bus] = (
                        zone,
                        solved.prices.lbmp[zone]
                        + solved.prices.at_borders.get(bus, 0)
                        + solved.prices.at_borders.get(SYSTEM, 0),
                    )
        for place, (zone, lbmp) in places.items():
            energy = solved.prices.lbmp[SYSTEM]
            parts = [
                rounded(values, _PRICE_PLACES)
                for values in (lbmp, energy, -solved.case.loss_factors.get(zone, 0) * energy)
            ]
            for period in periods:
                total, energy_part, losses = (values[period] for values in parts)
                yield self._place(place, period) | {
                    "lbmp": total,
                    "energy": energy_part,
                    "losses": losses,
                    "congestion": round(total - energy_part - losses, 2) + 0.0,
                }
