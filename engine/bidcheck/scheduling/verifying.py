"""The checker, on a schedule that a user brings."""

from dataclasses import replace

import numpy as np

from bidcheck.chaining.policy import Row, by_party, span_of
from bidcheck.scheduling import checker
from bidcheck.scheduling.assembly import case_for
from bidcheck.scheduling.case import SERVICES, Case, Dispatch, Floats
from bidcheck.scheduling.history import History, is_online
from bidcheck.scheduling.horizon import DAY_AHEAD, Horizon, refusal
from bidcheck.scheduling.result import Schedule
from bidcheck.scheduling.runs import left_out
from bidcheck.scheduling.units import Leeway


def verified(horizon: Horizon) -> Schedule:
    policy, given = horizon.policy, _rows_by_period(horizon)
    every = [row for rows in given.values() for row in rows]
    leeway = Leeway(
        any(row["emergency_limits"] for row in every), any(row["instruction"] == "start for pricing" for row in every)
    )
    whole = case_for(horizon, History(policy, horizon.run), leeway)
    units = [unit for unit in whole.units if policy.party(unit.name) in given]
    trades = [trade for trade in whole.trades if policy.party(trade.name) in given]
    has_all_externals = all(policy.party(trade.name) in given for trade in whole.trades if trade.is_external)
    case = replace(whole, units=units, trades=trades, borders=whole.borders if has_all_externals else [])
    is_whole = (len(units), len(trades)) == (len(whole.units), len(whole.trades)) and bool(
        case.load_mw or any(trade.sink for trade in case.trades)
    )
    if not is_whole:
        horizon.note(
            "The input lacks the load or some bidders' schedules, so balance, interfaces and reserves are not checked."
        )

    def amounts(name: str, field: str) -> Floats:
        return np.array([row[field] or 0 for row in given[policy.party(name)]], dtype=float)

    dispatch = Dispatch(
        online=[
            np.array(
                [
                    is_online(row) or (row["committed"] is None and must_run and low <= 0)
                    for row, must_run, low in zip(
                        given[policy.party(unit.name)], unit.must_run, unit.low_mw, strict=True
                    )
                ]
            )
            for unit in case.units
        ],
        output_mw=[amounts(unit.name, "energy_mw") for unit in case.units],
        service_mw=[{name: amounts(unit.name, f"{name}_mw") for name in SERVICES} for unit in case.units],
        trade_mw=_shared_out(case, {trade.name: amounts(trade.name, "energy_mw") for trade in case.trades}),
    )
    violations = checker.violations(case, dispatch, whole_system=is_whole)
    names = [unit.name for unit in units] + [trade.name for trade in trades]
    for party in sorted(given.keys() - set(map(policy.party, names))):
        scheduled = ((label, row) for label, row in zip(case.labels, given[party], strict=True) if is_online(row))
        violations += [
            checker.Violation(row["subject"], label, "is scheduled, but no bid of its stands", "Services Tariff 4.2.3")
            for label, row in scheduled
        ]
    cost = round(checker.bid_cost(case, dispatch), 2)
    schedule = Schedule(f"verify {horizon.mode}", policy.rules.digest, "invalid" if violations else "valid", cost)
    return replace(schedule, violations=violations, left_out=left_out(horizon), notes=list(horizon.notes))


def _rows_by_period(horizon: Horizon) -> dict[str, list[Row]]:
    if horizon.mode == DAY_AHEAD:
        rows = [row for row in horizon.policy.rows("day_ahead_schedule") if row["day"] == horizon.day]
    else:
        rows = [
            row
            for row in horizon.policy.rows("real_time_schedule")
            if (row["run"] or "rtd", row["run_at"]) == (horizon.mode, horizon.start)
        ]
    if not rows:
        raise refusal(
            f"the input holds no {horizon.mode} schedule for this time; a real-time one needs `run` and `run_at`"
        )
    return {
        party: [
            next((row for row in reversed(own) if span_of(row)[0] <= start < span_of(row)[1]), Row())
            for start, _ in horizon.periods
        ]
        for party, own in by_party(rows).items()
    }


def _shared_out(case: Case, totals: dict[str, Floats]) -> list[Floats]:
    """A bus's one figure over its blocks: the fixed one, then the best priced; the last takes what is left."""
    shares = [np.zeros(len(case.hours)) for _ in case.trades]
    for name, total in totals.items():
        for period, left in enumerate(total):
            own = [position for position, trade in enumerate(case.trades) if trade.name == name]
            own.sort(key=lambda position: (-case.trades[position].least_mw[period], case.trades[position].cost[period]))
            for position in own:
                shares[position][period] = (
                    left if position == own[-1] else min(left, case.trades[position].most_mw[period])
                )
                left -= shares[position][period]
    return shares
