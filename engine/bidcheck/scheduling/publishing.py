"""A solved case as facts that `check`, `settle` and the next run read, and as series for people."""

from collections.abc import Iterator

import numpy as np

from bidcheck.chaining.policy import Row
from bidcheck.facts import calendar
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.records import record_of
from bidcheck.scheduling import checker, demand
from bidcheck.scheduling.case import SYSTEM, Floats
from bidcheck.scheduling.horizon import DAY_AHEAD, RTC, Horizon
from bidcheck.scheduling.result import Record
from bidcheck.scheduling.solving import TOLERANCE_MW, Solved
from bidcheck.scheduling.units import Leeway

_MW_PLACES, _PRICE_PLACES = 3, 2


def _rounded(values: Floats, places: int) -> list[float]:
    return [round(float(value), places) + 0.0 for value in values]  # adding zero turns -0.0 into 0.0


def trade_totals(solved: Solved) -> dict[str, Floats]:
    totals: dict[str, Floats] = {}
    for trade, mw in zip(solved.case.trades, solved.dispatch.trade_mw, strict=True):
        totals[trade.name] = totals.get(trade.name, 0) + mw
    return totals


def series(solved: Solved) -> dict[str, dict[str, list[float]]]:
    case = solved.case
    zones = [zone for zone in case.zones if zone != SYSTEM] or [SYSTEM]
    in_mw = {
        "output MW": {unit.name: mw for unit, mw in zip(case.units, solved.dispatch.output_mw, strict=True)},
        "loads and transactions MW": trade_totals(solved),
        "interface flow MW": solved.flow_mw,
        "shortage MW": {name: mw for name, mw in solved.shortage_mw.items() if mw.max() > TOLERANCE_MW},
    }
    in_dollars = {
        "LBMP": {zone: solved.lbmp[zone] for zone in zones},
        "interface shadow price": {
            name: prices for name, prices in solved.shadow_prices.items() if np.abs(prices).max() > 0.005
        },
        "ancillary price": {
            f"{name} in {zone}": prices
            for (zone, name), prices in sorted(solved.service_prices.items())
            if zone in zones
        },
    }
    return {
        topic: {name: _rounded(values, places) for name, values in named.items()}
        for topics, places in ((in_mw, _MW_PLACES), (in_dollars, _PRICE_PLACES))
        for topic, named in topics.items()
        if named
    }


class Publisher:
    def __init__(self, horizon: Horizon, solved: Solved, leeway: Leeway) -> None:
        self._horizon, self._solved, self._leeway = horizon, solved, leeway

    def facts(self) -> dict[str, list[Record]]:
        schedules = [*self._unit_records(), *self._trade_records()]
        if self._horizon.mode == DAY_AHEAD:
            return {"day_ahead_schedules": schedules, "prices": list(self._prices(range(len(self._horizon.periods))))}
        prices = self._prices(
            range(self._horizon.mode != RTC)
        )  # RTC's are advisory, and only a dispatch's first step binds
        return {
            "real_time_schedules": [*self._carried("real_time_schedule"), *schedules],
            "prices": [*self._carried("price"), *prices],
        }

    def _carried(self, kind: str) -> list[Record]:
        """Earlier real-time results that still matter, so that the latest file alone plays the hour on."""
        start, mode, kept = self._horizon.start, self._horizon.mode, {}
        for row in (
            self._horizon.policy.verdicts.tables[kind].iter_rows(named=True)
            if kind in self._horizon.policy.verdicts.tables
            else ()
        ):
            if kind == "price":
                is_kept = (
                    row["origin"] == "own"
                    and row["market"] == "RT"
                    and (row.get("start") or row["hour"]) < start + (mode == RTC)
                )
            else:
                is_stale = row.get("advisory") and row.get("run") != RTC
                is_kept = not is_stale and (row.get("run_at") or 0) < start + (row.get("run") != mode)
            if is_kept:
                kept[row["subject"], row.get("run"), row.get("run_at"), row.get("start") or row["hour"]] = record_of(
                    KINDS[kind], row
                )
        return list(kept.values())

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
        offers = horizon.entering("supply_bid").values()
        for unit, bids, online, output, services in zip(
            case.units, offers, dispatch.online, dispatch.output_mw, dispatch.service_mw, strict=True
        ):
            levels = [round(level, _MW_PLACES) for level in checker.levels(case, unit, output)]
            for period, mw in enumerate(_rounded(output, _MW_PLACES)):
                bid, lead = bids[period] or Row(), horizon.periods[period][0] - horizon.start
                is_scheduled_by_rtc = bool(bid["scheduled_by_rtc"]) and lead == bid["stop_lead"]
                record = self._record(
                    unit.name, period, mw, is_scheduled_by_rtc if horizon.mode == RTC else period == 0
                )
                record["committed"] = bool(online[period])
                record |= {
                    f"{name}_mw": held
                    for name, amounts in services.items()
                    if (held := round(float(amounts[period]), _MW_PLACES))
                }
                record |= {"emergency_limits": True} if self._leeway.emergency_limits else {}
                was_on = online[period - 1] if period else unit.initial.online if unit.initial else online[0]
                if horizon.mode != DAY_AHEAD:
                    record |= {"level_mwh": levels[period]} if levels else {}
                    if online[period] != was_on and unit.available[period] and not unit.must_run[period]:
                        record["instruction"] = self._instruction(bid, lead, bool(online[period]), unit.priced_relaxed)
                yield record

    @staticmethod
    def _instruction(bid: Row, lead: int, is_start: bool, is_for_pricing: bool) -> str:
        word = "start" if is_start else "stop"
        if lead > (bid[f"{word}_lead"] or 0):
            return f"advisory {word}"
        return "start for pricing" if is_start and is_for_pricing else word

    def _trade_records(self) -> Iterator[Record]:
        horizon = self._horizon
        requests = horizon.entering("transaction")
        for name, mw in trade_totals(self._solved).items():
            bids = requests.get(horizon.policy.party(name))
            kind = horizon.policy.registration(name, horizon.day)["kind"]
            role = "transaction" if bids else kind if kind in ("virtual_load", "virtual_supply") else "load"
            for period, amount in enumerate(_rounded(mw, _MW_PLACES)):
                is_binding = period == 0
                if horizon.mode == RTC:
                    is_binding = (
                        bids is not None and demand.decided_at(horizon, bids[period] or Row(), period) == horizon.start
                    )
                yield self._record(name, period, amount, is_binding) | {"role": role}

    def _prices(self, periods: range) -> Iterator[Record]:
        solved, rules = self._solved, self._horizon.policy.rules
        places = {
            rules.looked_up("load_zones", zone, "price_point") or zone: (zone, lbmp)
            for zone, lbmp in solved.lbmp.items()
        }
        for trade in solved.case.trades:
            for bus, zone in ((trade.entry, trade.source), (trade.exit, trade.sink)):
                if bus and zone:
                    places[bus] = (
                        zone,
                        solved.lbmp[zone] + solved.border_prices.get(bus, 0) + solved.border_prices.get(SYSTEM, 0),
                    )
        for place, (zone, lbmp) in places.items():
            energy = solved.lbmp[SYSTEM]
            parts = [
                _rounded(values, _PRICE_PLACES)
                for values in (lbmp, energy, -solved.case.loss_factors.get(zone, 0) * energy)
            ]
            for period in periods:
                total, energy_part, losses = (values[period] for values in parts)
                record = {
                    "location": place,
                    "market": "DA" if self._horizon.mode == DAY_AHEAD else "RT",
                    **self._when(period),
                }
                yield record | {
                    "lbmp": total,
                    "energy": energy_part,
                    "losses": losses,
                    "congestion": round(total - energy_part - losses, 2) + 0.0,
                }
