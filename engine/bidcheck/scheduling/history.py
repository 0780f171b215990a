"""What earlier runs decided: the state that a run finds, and the plan that it must respect."""

from collections.abc import Callable
from math import inf

from bidcheck.chaining.policy import Policy, Row, by_hour, by_party, span_of
from bidcheck.facts import calendar
from bidcheck.scheduling.case import REGULATION, SPINNING, State
from bidcheck.scheduling.horizon import QUARTER, RTC

_LOOK_BACK_STEP = 5 * calendar.MINUTE
_LOOK_BACK = 24 * calendar.HOUR
_JUST_BEFORE = 1


def is_online(row: Row) -> bool:
    if row["committed"] is not None:
        return bool(row["committed"])
    return any(row[f"{name}_mw"] for name in ("energy", *SPINNING, REGULATION))


def is_dispatch(row: Row) -> bool:
    """A base point that was really sent."""
    return row["run"] != RTC and not row["advisory"]


class History:
    def __init__(self, policy: Policy, run: Row) -> None:
        self._start = run["at"]
        day_ahead = [
            row for row in policy.rows("day_ahead_schedule") if run["in_real_time"] or row["hour"] < self._start
        ]
        self._day_ahead = by_hour(day_ahead)
        self._scheduled_days = {(row["party"], row["day"]) for row in day_ahead}
        self.follows_day_ahead = bool(run["in_real_time"]) and any(
            day == calendar.day_of(self._start) for _, day in self._scheduled_days
        )
        # A run that is made again takes the place of its earlier result.
        earlier = [row for row in policy.rows("real_time_schedule") if not _is_superseded(row, run)]
        self.real_time_rows = sorted(earlier, key=lambda row: row["run_at"] or 0)
        self._real_time = by_party(self.real_time_rows)
        self._stated = {row["party"]: row for row in policy.rows("initial_state")}

    def day_ahead(self, party: str, time: int) -> State | None:
        if (party, calendar.day_of(time)) not in self._scheduled_days:
            return None
        row = self._day_ahead.get((party, calendar.hour_of(time)), Row())
        return State(is_online(row), row["energy_mw"] or 0)

    def planned(self, party: str, time: int) -> State | None:
        """The Day-Ahead schedule, as RTC and any start or stop in a corrective mode have since changed it."""
        plan = self.day_ahead(party, time)
        for row in self._real_time.get(party, ()):
            start, end = span_of(row)
            is_ordered = row["instruction"] in ("start", "stop", "start for pricing") and row["run"] != RTC
            if start <= time and (is_ordered or (time < end and row["run"] in (RTC, None))):
                plan = State(is_online(row), row["energy_mw"] or 0)
        return plan

    def binding_mw(self, party: str, time: int) -> float:
        """A transaction's schedule in force."""
        if row := self._covering(party, time, lambda row: row["run"] in (RTC, None) and not row["advisory"]):
            return float(row["energy_mw"] or 0)
        return (self.day_ahead(party, time) or State(False, 0)).mw

    def initial(self, party: str) -> State | None:
        before = self._start - _JUST_BEFORE
        if row := self._covering(party, before, is_dispatch):
            online, mw = is_online(row), row["energy_mw"] or 0
        elif stated := self._stated_state(party):
            return stated
        elif plan := self.planned(party, before):
            online, mw = plan.online, plan.mw
        else:
            return None
        return State(online, mw, self._hours_in_state(party, online))

    def level_mwh(self, party: str) -> float | None:
        ended = [row for row in self._real_time.get(party, ()) if is_dispatch(row) and span_of(row)[1] <= self._start]
        level: float | None = ended[-1]["level_mwh"] if ended else self._stated.get(party, Row())["level_mwh"]
        return level

    def day_ahead_before(self, party: str) -> list[tuple[float, float]]:
        """The MW and hours of the day's schedule up to the run's start."""
        hours = (hour for hour in calendar.hours_of(calendar.day_of(self._start)) if hour < self._start)
        return [
            (self._day_ahead.get((party, hour), Row())["energy_mw"] or 0, min(1, (self._start - hour) / calendar.HOUR))
            for hour in hours
        ]

    def _stated_state(self, party: str) -> State | None:
        if (row := self._stated.get(party)) is None:
            return None
        online = bool(row["initial_mw"]) if row["online"] is None else row["online"]
        return State(online, row["initial_mw"], inf if row["hours_in_state"] is None else row["hours_in_state"])

    def _covering(self, party: str, time: int, wanted: Callable[[Row], bool]) -> Row | None:
        rows = reversed(self._real_time.get(party, ()))
        return next((row for row in rows if span_of(row)[0] <= time < span_of(row)[1] and wanted(row)), None)

    def _hours_in_state(self, party: str, online: bool) -> float:
        step = _LOOK_BACK_STEP if party in self._real_time else QUARTER
        stated = self._stated_state(party)  # as the first dispatch found it
        for elapsed in range(step, _LOOK_BACK, step):
            time, hours = self._start - elapsed - _JUST_BEFORE, elapsed / calendar.HOUR
            if row := self._covering(party, time, is_dispatch):
                was_online = is_online(row)
            elif stated:
                return hours + (stated.hours if stated.online == online else 0)
            elif plan := self.planned(party, time):
                was_online = plan.online
            else:
                break
            if was_online != online:
                return hours
        return inf


def _is_superseded(row: Row, run: Row) -> bool:
    return bool(
        row["run_at"] and (row["run_at"] > run["at"] or (row["run_at"] == run["at"] and row["run"] == run["mode"]))
    )
