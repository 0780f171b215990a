"""The balance of each zone and of the system, with linear losses, and interface limits by shift factors."""

from dataclasses import dataclass

import numpy as np

from bidcheck.scheduling.case import SYSTEM, Case, Floats
from bidcheck.scheduling.model import Blame, Indices, Model, Term


@dataclass(frozen=True)
class Network:
    net_injections: dict[str, Indices]
    balances: dict[str, Indices]  # their duals are the zones' prices
    interfaces: list[Indices]
    unserved: list[Indices]  # where the balance may give way


def constrain(
    model: Model, case: Case, injections: list[tuple[str, Term]], load_mw: dict[str, Floats], what: str
) -> Network:
    unbounded, zones = np.full(len(case.hours), np.inf), case.zones
    net = {zone: model.variables(unbounded, lower=-unbounded) for zone in zones}
    balances = {
        zone: model.constrain([(-1, net[zone])], least=load_mw.get(zone, 0), most=load_mw.get(zone, 0))
        for zone in zones
    }
    for zone, term in injections:
        model.add(balances[zone], term)

    def give() -> list[Term]:
        if case.violation_price is None:
            return []
        return [(sign, model.variables(unbounded, cost=case.violation_price * case.hours)) for sign in (1, -1)]

    delivered = [(1 - case.loss_factors.get(zone, 0), net[zone]) for zone in zones]
    blame = Blame(f"supply that cannot be turned down exceeds the {what}", f"supply is short of the {what}")
    imbalance = give()
    model.constrain([*delivered, *imbalance], least=0, most=0, blame=blame)
    interfaces = []
    for interface in case.interfaces:
        flow = [(0, net[SYSTEM]), *((factor, net[zone]) for zone, factor in interface.factors.items())]
        overload = f"the interface {interface.name} is overloaded by the {what}"
        rows = model.constrain(
            [*flow, *give()], least=interface.least_mw, most=interface.most_mw, blame=Blame(overload, overload, 0.9)
        )
        interfaces.append(rows)
    return Network(net, balances, interfaces, [short for _, short in imbalance[:1]])
