"""Nineteen rules that every peer can state: those that need only the bid's own fields.

Each rule is given as the ways of breaking it, and each way as tests that must all hold. bidcheck itself runs its
YAML, so equal findings also show that this table says the same.
"""

STEPS, QUARTERS = range(12), range(4)
FLEXIBLE, FIXED, ISO_COMMITTED, SELF_COMMITTED = (3, 4), (5, 6), (3, 6), (4, 5)
RESERVES = ("spin_10", "non_sync_10", "spin_30", "non_sync_30")
REGULATION = ("regulation_mw", "regulation_price", "regulation_movement_price")


def has(field):
    return (field, "has", None)


def lacks(field):
    return (field, "lacks", None)


def in_modes(modes, *tests):
    return [[("mode", "==", mode), *tests] for mode in modes]


DAY_AHEAD, REAL_TIME = ("real_time", "==", 0), ("real_time", "==", 1)
VIOLATIONS = {
    "bid-mode-invalid": [[("mode", "<", 3)], [("mode", ">", 6)]],
    "upper-limit-missing": [
        [lacks("uol_n")],
        *([lacks("uol_e"), test] for test in (lacks("regulation_mw"), has("mw0"), has("min_gen_mw"))),
    ],
    "regulation-only-offer": [[has("regulation_mw"), lacks("mw0"), lacks("uol_e"), lacks("min_gen_mw")]],
    "emergency-limit-below-normal": [[("uol_e", "<", "uol_n")]],
    "expiration-blank": [[DAY_AHEAD, lacks("expires_at")]],
    "curve-too-many-steps": [[has("mw11")]],
    "curve-incomplete": [
        *([one(f"mw{n}"), other(f"price{n}")] for n in STEPS for one, other in ((has, lacks), (lacks, has))),
        *([has(f"mw{n}"), lacks(f"mw{n - 1}")] for n in STEPS[1:]),
    ],
    "curve-mw-not-rising": [[(f"mw{n}", "<=", f"mw{n - 1}")] for n in STEPS[1:]],
    "curve-price-not-rising": [[(f"price{n}", "<=", f"price{n - 1}")] for n in STEPS[1:]],
    "curve-without-range": [
        way for op in "<>" for way in in_modes(FLEXIBLE, has("mw0"), ("min_gen_mw", "==", "uol_n"), ("uol_n", op, 0))
    ],
    "minimum-generation-half-given": [
        *in_modes(ISO_COMMITTED, has("min_gen_mw"), lacks("min_gen_cost")),
        *in_modes(ISO_COMMITTED, lacks("min_gen_mw"), has("min_gen_cost")),
    ],
    "minimum-above-normal-limit": [[("min_gen_mw", ">", "uol_n")]],
    "regulation-in-fixed-mode": in_modes(FIXED, ("regulation_mw", ">", 0)),
    "regulation-offer-incomplete": [
        [("regulation_mw", ">", 0) if given == "regulation_mw" else has(given), lacks(missing)]
        for given in REGULATION
        for missing in REGULATION
        if given != missing
    ],
    "self-schedule-missing": in_modes([5], DAY_AHEAD, *(lacks(f"self{n}") for n in QUARTERS)),
    "self-committed-curve-missing": in_modes([5], lacks("mw0")),
    "self-schedule-above-limit": [
        way for n in QUARTERS for way in in_modes(SELF_COMMITTED, (f"self{n}", ">", "uol_n"))
    ],
    "real-time-reserve-price": [[REAL_TIME, (product, ">", 0)] for product in RESERVES],
    "self-commitment-quarters": [
        way for n in QUARTERS for way in in_modes(SELF_COMMITTED, REAL_TIME, lacks(f"self{n}"))
    ],
}
COLUMNS = {name: name for name in ("uol_n", "uol_e", "min_gen_mw", "min_gen_cost", "expires_at", *REGULATION)}
COLUMNS |= {f"{part}{n}": f"curve.{part}#{n}" for part in ("mw", "price") for n in STEPS}
COLUMNS |= {f"self{n}": f"self_schedule_mw#{n}" for n in QUARTERS} | {
    name: f"reserve_prices.{name}" for name in RESERVES
}


def compared_fields(way):
    return sorted(
        {
            side
            for field, op, other in way
            if op not in ("has", "lacks")
            for side in (field, other)
            if isinstance(side, str)
        }
    )
