"""The balance of each zone and of the system, with linear losses, and interface limits by shift factors."""

from dataclasses import dataclass

import numpy as np

from bidcheck.scheduling.case import SYSTEM, Case, Floats
from bidcheck.scheduling.solving.model import Firmness, Indices, Model, SoftLimit, Term

BALANCE = "system"  # the subject of what is said about it


@dataclass(frozen=True)
class Network:
    net_injections: dict[str, Indices]
    balances: dict[str, Indices]  # their duals are the zones' prices
    interfaces: list[tuple[Indices, Indices]]  # the rows of each limit, forward and reverse
    unserved: Indices


def constrain(
    model: Model, case: Case, injections: list[tuple[str, Term]], forecast_mw: dict[str, Floats] | None = None
) -> Network:
    """For the load of the case, or for a forecast that the same commitment should be able to serve."""
    is_forecast = forecast_mw is not None
    what, load_mw = "forecast load" if is_forecast else "load", forecast_mw or case.load_mw
    unbounded, zones = np.full(len(case.hours), np.inf), case.zones
    net = {zone: model.variables(unbounded, lower=-unbounded) for zone in zones}
    balances = {
        zone: model.constrain([(-1, net[zone])], least=load_mw.get(zone, 0), most=load_mw.get(zone, 0))
        for zone in zones
    }
    for zone, term in injections:
        model.add(balances[zone], term)

    # A shortage falls on all firm load alike.
    firm_mw = {zone: np.maximum(mw, 0) for zone, mw in (forecast_mw or case.firm_load_mw).items()}
    unserved = model.variables(total_mw := sum(firm_mw.values(), 0 * case.hours))
    for zone, mw in firm_mw.items():
        model.add(balances[zone], (mw / np.where(total_mw > 0, total_mw, 1), unserved))
    short, surplus = f"supply is short of the {what}", f"supply that cannot be turned down exceeds the {what}"
    demand, balance = (Firmness.FORECAST,) * 2 if is_forecast else (Firmness.DEMAND, Firmness.BALANCE)
    model.constrain([(1, unserved)], most=0, soft=SoftLimit(BALANCE, short, "", demand, price=case.shortage_price))
    delivered = [(1 - case.loss_factors.get(zone, 0), net[zone]) for zone in zones]
    model.constrain(delivered, least=0, most=0, soft=SoftLimit(BALANCE, surplus, short, balance))

    reliefs: dict[str, Indices] = {}
    interfaces = []
    for interface in case.interfaces:
        if interface.facility not in reliefs:
            step_mw, prices = (np.array(column)[:, None] for column in zip(*interface.relief, strict=True))
            relief = reliefs[interface.facility] = model.variables(step_mw, cost=prices * case.hours)
            model.priced_relief += [] if is_forecast else [(relief[:-1], 0), (relief[-1:], Firmness.TRANSMISSION)]
        flow = [(0, net[SYSTEM]), *((factor, net[zone]) for zone, factor in interface.factors.items())]
        forward = model.constrain([*flow, (-1, reliefs[interface.facility])], most=interface.most_mw)
        interfaces.append(
            (forward, model.constrain([*flow, (1, reliefs[interface.facility])], least=interface.least_mw))
        )
    return Network(net, balances, interfaces, unserved)
