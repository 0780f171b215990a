"""A scheduling problem as plain numbers, with all policy already decided. Arrays have a value for each period."""

from dataclasses import dataclass, field
from math import inf

import numpy as np
from numpy.typing import NDArray

from bidcheck.market.records import NON_SYNC as NON_SYNC
from bidcheck.market.records import REGULATION as REGULATION
from bidcheck.market.records import SPINNING as SPINNING

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]

SYSTEM = "NYCA"  # also the zone of whatever has none
# A faster reserve counts towards a slower requirement.
SERVICES_OF = {
    "spinning": ("spin_10",),
    "10-minute": ("spin_10", "non_sync_10"),
    "30-minute": (*SPINNING, *NON_SYNC),
    "regulation": (REGULATION,),
}


@dataclass(frozen=True)
class State:
    online: bool
    mw: float
    hours: float = inf  # on line, or off
    hours_before: float = inf  # in the state before that


@dataclass(frozen=True)
class Offer:
    limit_mw: Floats
    price: Floats


@dataclass(frozen=True)
class Storage:
    level_mwh: float
    lower_mwh: Floats
    upper_mwh: Floats
    efficiency: float  # all of the loss falls on withdrawal
    reserve_backing_hours: float = 0  # for which it must hold the energy to give its reserves


@dataclass(frozen=True)
class StartCost:
    bid: Floats  # NaN where the curve holds
    hours_off: tuple[float, ...] = (0,)
    costs: tuple[float, ...] = (0,)
    stepped: bool = False  # each cost holds from its hours on; otherwise costs are interpolated

    def after(self, hours_off: float, period: int) -> float:
        if not np.isnan(self.bid[period]):
            return float(self.bid[period])
        if self.stepped:
            return self.costs[max(0, sum(lag <= hours_off + 1e-9 for lag in self.hours_off) - 1)]
        return float(np.interp(hours_off, self.hours_off, self.costs))


@dataclass(frozen=True)
class FastStart:
    """How a unit's fixed costs enter the price."""

    eligible: Flags
    start_cost: StartCost
    start_up_hours: float  # for which the start-up cost counts


@dataclass(frozen=True)
class Unit:
    name: str
    zone: str
    low_mw: Floats  # when on line
    high_mw: Floats
    low_cost: Floats  # for an hour at low_mw
    step_mw: Floats  # steps by periods: the blocks between low_mw and high_mw
    step_price: Floats
    must_run: Flags
    available: Flags
    start_cost: StartCost
    ramp_up_mw: Floats  # from the period before
    ramp_down_mw: Floats
    start_room_mw: Floats  # above low_mw, in a run's first period
    stop_room_mw: Floats  # and in its last
    min_run_hours: float = 0
    min_down_hours: float = 0
    max_stops: float = inf
    offers: dict[str, Offer] = field(default_factory=dict)
    spinning_limit_mw: float = inf
    reserve_shares_ramp: bool = False  # pglib-uc's convention: reserve uses up ramp, start and stop room
    regulation_only: bool = False
    initial: State | None = None  # None leaves the first period free
    storage: Storage | None = None
    fast_start: FastStart | None = None


@dataclass(frozen=True)
class Block:
    """Periods in each of which a trade is taken in full or not at all, and then for a minimum run."""

    periods: tuple[int, ...]
    min_run_periods: int


@dataclass(frozen=True)
class Trade:
    """A block of energy that is injected, withdrawn or moved: a load, virtual or transaction."""

    name: str
    source: str | None
    sink: str | None
    least_mw: Floats
    most_mw: Floats
    cost: Floats  # for each MWh; a purchase's value is a negative cost
    entry: str | None = None  # proxy buses
    exit: str | None = None
    level_groups: tuple[tuple[int, ...], ...] = ()  # periods that share one MW
    blocks: tuple[Block, ...] = ()
    cut_price: Floats | float = 0  # for each MWh below most_mw; it steers the run, and is no part of the bid cost

    @property
    def is_external(self) -> bool:
        return bool(self.entry or self.exit)

    @property
    def is_load(self) -> bool:
        return bool(self.sink) and not self.is_external


@dataclass(frozen=True)
class Requirement:
    name: str
    product: str
    zones: frozenset[str] | None  # None is everywhere
    steps: tuple[tuple[Floats, float], ...]  # MW, and the price of going without them; inf if they must be met
    reliability: bool = False


@dataclass(frozen=True)
class Limit:
    """A bound on a weighted sum: of zones' net injections, of a border's net imports, or of a site's outputs."""

    name: str
    factors: dict[str, float]
    least_mw: Floats
    most_mw: Floats
    ramp_mw: float = inf
    initial_mw: float | None = None
    facility: str = ""  # interfaces of one facility share their relief
    relief: tuple[tuple[float, float], ...] = ()  # the MW and price of each step by which an interface may be exceeded


@dataclass(frozen=True)
class Case:
    labels: list[str]  # of the periods, for messages
    hours: Floats  # their lengths
    units: list[Unit]
    load_mw: dict[str, Floats]  # by zone: what must be served, apart from trades
    trades: list[Trade] = field(default_factory=list)
    requirements: list[Requirement] = field(default_factory=list)
    interfaces: list[Limit] = field(default_factory=list)
    borders: list[Limit] = field(default_factory=list)
    sites: list[Limit] = field(default_factory=list)
    loss_factors: dict[str, float] = field(default_factory=dict)
    forecast_mw: dict[str, Floats] | None = None  # a load that the committed units must also be able to serve
    shortage_price: float = 0  # of load that goes unserved in a binding period; 0 leaves the price to the last MW
    binding_periods: int | None = None  # the rest are advisory. Default: all

    @property
    def is_binding(self) -> Flags:
        return np.arange(len(self.hours)) < (self.binding_periods or len(self.hours))

    @property
    def firm_load_mw(self) -> dict[str, Floats]:
        """By zone: the load that is bought at any price."""
        totals = dict(self.load_mw)
        for trade in self.trades:
            if trade.sink and trade.is_load:
                totals[trade.sink] = totals.get(trade.sink, 0) + trade.least_mw
        return totals

    def periods_text(self, periods: Flags) -> str:
        found = np.flatnonzero(periods)
        runs = np.split(found, np.flatnonzero(np.diff(found) > 1) + 1)
        return ", ".join(self.labels[run[0]] + (f" to {self.labels[run[-1]]}" if len(run) > 1 else "") for run in runs)

    @property
    def zones(self) -> list[str]:
        ends = (zone for trade in self.trades for zone in (trade.source, trade.sink) if zone)
        factored = (zone for interface in self.interfaces for zone in interface.factors)
        named = (*self.load_mw, *(self.forecast_mw or ()), *self.loss_factors)
        return sorted({SYSTEM, *named, *ends, *factored, *(unit.zone for unit in self.units)})


@dataclass(frozen=True)
class Dispatch:
    """A schedule for a case. Units and trades are in the case's order."""

    online: list[Flags]
    output_mw: list[Floats]
    service_mw: list[dict[str, Floats]]
    trade_mw: list[Floats]
