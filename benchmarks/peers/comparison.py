"""Evaluation alone, from bids in memory to findings, in bidcheck and in each peer."""

import time
from dataclasses import replace

import numpy as np

from benchmarks.peers.engines import PEERS
from benchmarks.peers.subset import COLUMNS, VIOLATIONS
from bidcheck import load_rules
from bidcheck.chaining.engines import evaluate
from bidcheck.facts.bids import MODES_BY_CODE
from bidcheck.facts.fixed import SCALE
from bidcheck.facts.tables import Facts
from bidcheck.readers import read_facts
from bidcheck.tabular import Cells

CODES = {name: int(code) for code, name in MODES_BY_CODE.items()}
# Spoils every 997th row in one way each, so that rules which the real bids never break are compared too.
SPOILERS = [
    {"mode": "7"},
    {"uol_n": None},
    {"uol_e": -SCALE},
    {"curve.mw#11": 9_000 * SCALE} | {f"curve.mw#{n}": (8_000 + n) * SCALE for n in range(11)},
    {"curve.mw#0": 9_000 * SCALE},
    {"curve.price#0": 9_000 * SCALE},
    {"min_gen_cost": None},
    {"min_gen_mw": 9_000 * SCALE},
    {"mode": "ISO-Committed Fixed", "regulation_mw": SCALE},
    {"mode": "Self-Committed Fixed"} | {f"curve.mw#{n}": None for n in range(11)},
    {"reserve_prices.spin_10": SCALE},
]


def spoiled(bids):
    for turn, changes in enumerate(SPOILERS):
        is_chosen = bids["line"].array() % 997 == turn
        bids = bids.with_columns(
            **{name: Cells(bids.height, cell).chosen(is_chosen, bids.get(name)) for name, cell in changes.items()}
        )
    return bids


def as_dictionaries(bids):
    plain = bids.select("line").with_columns(
        mode=bids["mode"].mapped(lambda mode: CODES.get(mode, 7)).or_else(7),
        real_time=bids["market"].mapped(lambda market: int(market == "RT")),
        **{name: bids.get(column).mapped(lambda cell: cell // (SCALE // 100)) for name, column in COLUMNS.items()},
    )
    return [{name: cell for name, cell in row.items() if cell is not None} for row in plain.rows()]


def timed(run, argument):
    started = time.perf_counter()
    result = run(argument)
    return result, time.perf_counter() - started


def compare(path):
    every = load_rules()
    rules = replace(every, checks=tuple(check for check in every.checks if check.id in VIOLATIONS))
    real = read_facts([path]).tables["supply_bid"]

    def bidcheck(bids):
        return evaluate(rules, Facts({"supply_bid": bids})).findings

    faulty = spoiled(real.take(np.arange(0, real.height, 4)))
    expected_faults = set(bidcheck(faulty).tuples("line", "rule"))
    assert {rule for _, rule in expected_faults} == set(VIOLATIONS)
    findings, own_s = sorted((timed(bidcheck, real) for _ in range(5)), key=lambda result: result[1])[2]
    print(f"{len(VIOLATIONS)} rules on {real.height:,} bids, {findings.height:,} findings")
    print(f"  bidcheck: {own_s:.3f} s, {real.height / own_s:,.0f} bids/s (median of 5, with explanations)")
    bids = as_dictionaries(real)
    for name, build in PEERS.items():
        assert build()(as_dictionaries(faulty)) == expected_faults, f"{name} differs on the spoiled bids"
        found, peer_s = timed(build(), bids)
        assert found == set(findings.tuples("line", "rule")), f"{name} differs on the real bids"
        print(
            f"  {name}: {peer_s:.2f} s, {real.height / peer_s:,.0f} bids/s; bidcheck is {peer_s / own_s:.0f} times as fast"
        )
