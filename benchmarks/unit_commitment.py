"""pglib-uc cases in bidcheck and in Egret, on the same HiGHS with one thread and a gap of 0.1%.

    python -m benchmarks.unit_commitment [CASE.json ...]

Each run is a process of its own, timed from reading the file to the solution. bidcheck's time includes its prices
and its checker. Processor time stands beside elapsed time, since it suffers less from other work on the machine.
"""

import math
import statistics
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

from tests.support import DATA

GAP = 0.001


def with_bidcheck(case):
    import bidcheck

    schedule = bidcheck.schedule("day-ahead", case, bidcheck.RunOptions(gap=GAP, time_limit_s=3600))
    assert (schedule.status, schedule.violations) == ("optimal", []), schedule.headline
    return schedule.objective, schedule.objective * (1 - schedule.gap)


def with_egret(case):
    from egret.models.unit_commitment import create_tight_unit_commitment_model
    from egret.parsers.pglib_uc_parser import create_ModelData
    from pyomo.contrib.appsi.solvers import Highs

    model = create_tight_unit_commitment_model(
        create_ModelData(str(case)), network_constraints="copperplate_power_flow"
    )
    solver = Highs()
    solver.config.mip_gap, solver.highs_options = GAP, {"threads": 1}
    results = solver.solve(model)
    return results.best_feasible_objective, results.best_objective_bound


def timed(solve, case):
    started_s, processor_s = time.perf_counter(), time.process_time()
    return *solve(case), time.perf_counter() - started_s, time.process_time() - processor_s


def main(cases):
    ratios = []
    for case in cases:
        with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as pool:
            ours, egret = (pool.submit(timed, solve, case).result() for solve in (with_bidcheck, with_egret))
        for name, (cost, bound, elapsed_s, processor_s) in (("bidcheck", ours), ("Egret", egret)):
            print(
                f"{case.stem}, {name}: cost {cost:,.2f}, bound {bound:,.2f}, {elapsed_s:.1f} s, processor {processor_s:.1f} s"
            )
        print(f"  cost {ours[0] / egret[0] - 1:+.4%}", flush=True)
        assert math.floor(egret[1]) <= ours[0] <= egret[0] * (1 + GAP)
        ratios.append((ours[2] / egret[2], ours[3] / egret[3]))
    elapsed, processor = map(statistics.geometric_mean, zip(*ratios, strict=True))
    print(f"bidcheck's time over Egret's, geometric mean: {elapsed:.2f} elapsed, {processor:.2f} processor")


if __name__ == "__main__":
    main(list(map(Path, sys.argv[1:])) or sorted((DATA / "pglib-uc").glob("*.json")) or sys.exit(__doc__))
