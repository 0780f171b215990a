"""What a missing row means."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bidcheck import InputError, RuleError
from tests.readers.test_mis import schedule_row
from tests.support import bid, check, document, download, errors, failing, gen_bid_row, rules_of, upload

DAY = "2027-07-20"
UNIT = {
    "name": "GT",
    "ptid": 23456,
    "fuel": "gas",
    "operating_capacity_mw": 100,
    "physical_min_mw": 10,
    "normal_response_rates": [5],
    "emergency_response_rate": 5,
    "icap_obligation_mw": 90,
    "reserve_eligible": True,
}
REGISTERED = document("resources.json", resources=[UNIT])


def real_time(**changes):
    return bid(market="RT", expires_at=None, reserve_prices=None) | changes


def is_plain_pass(report):
    return report.verdict.startswith("PASSED.")


def test_an_ordinary_day_passes_with_no_gap_in_both_markets(engine):
    day_ahead = upload(gen_bid_row({2: "07/20/2027 00:00", 3: 24}))
    assert is_plain_pass(check(day_ahead, REGISTERED, engine=engine, strict=True))
    assert is_plain_pass(check(day_ahead, REGISTERED, engine=engine, whole_day=DAY))
    awards = document("awards.json", day_ahead_schedules=[{"resource": "GT", "day": DAY, "hours": 14, "energy_mw": 60}])
    afternoon = document(supply_bids=[real_time(hours="13-15")])
    assert is_plain_pass(check(afternoon, REGISTERED, awards, context=[day_ahead], at=f"{DAY} 09:00", engine=engine))


def test_a_complete_record_closes_a_gap_even_in_an_amendment(engine):
    sent = {"supply_bids": [bid()], "resources": [UNIT]}
    assert failing(check(document(**sent), partial=True, engine=engine)) == []
    whole = [{"about": about, "day": DAY} for about in ("supply_bids", "derates", "transactions")]
    assert check(document(**sent, complete=whole), partial=True, engine=engine).summary.in_breach == 23


def test_a_deletion_withdraws_the_bid_that_stood(engine):
    earlier = document("earlier.json", supply_bids=[bid(hours="0-23")])
    deletion = document(deletions=[{"resource": "GT", "deletes": "supply_bids", "day": DAY, "hours": 14}])
    report = check(deletion, REGISTERED, context=[earlier], engine=engine)
    assert failing(report) == [("capacity-hour-not-bid", 14)]


def test_a_day_cannot_be_both_partial_and_whole():
    with pytest.raises(InputError, match="choose one"):
        check(REGISTERED, partial=True, whole_day=DAY)


@pytest.mark.parametrize(
    "total",
    [
        "day_total(uol_n * start_up_cost)",
        "running_total(uol_n * start_up_cost)",
        "sum(other.uol_n * other.start_up_cost for other in supply_bids)",
    ],
)
def test_a_sum_too_large_to_hold_never_passes(engine, total):
    rules = rules_of(f"- {{id: dear, cite: Policy, for: supply_bid, title: T, require: {total} <= 1000000}}")
    bids = [bid(resource=f"GT{number}", hours="0-23", start_up_cost=999_999_999) for number in range(100)]
    report = check(document(supply_bids=bids), rules=rules, engine=engine)
    assert report.summary.rejected + sum(entry.bids for entry in report.unchecked) == 2400


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        ("sum(other for other in supply_bids) > 0", "needs a number"),
        ("any(other for other in supply_bids if other.uol_n + uol_n > 5)", "one record on each side"),
        ("any(other for other in supply_bids if other.mode < mode)", "no order"),
        ("any(other for other in suply_bids)", "supply_bids"),
    ],
)
def test_a_faulty_search_across_records_is_explained(expression, cause):
    with pytest.raises(RuleError, match=cause):
        rules_of(f"- {{id: a, cite: Policy, for: supply_bid, title: T, require: '{expression}'}}")


def test_records_are_compared_in_order_whichever_side_they_are_on(engine):
    text = "- {id: %s, cite: Policy, for: supply_bid, title: T, require: count(o for o in supply_bids if %s) == 0}\n"
    rules = rules_of(text % ("left", "o.uol_n < uol_n") + text % ("right", "uol_n > o.uol_n"))
    report = check(document(supply_bids=[bid(), bid(resource="BIG", uol_n=200)]), rules=rules, engine=engine)
    assert [(each.rule, each.subject) for each in report.findings] == [("left", "BIG"), ("right", "BIG")]


HOURS = st.sampled_from([13, 14, 15])
CHANGES = st.fixed_dictionaries(
    {"hours": HOURS},
    optional={
        "uol_n": st.sampled_from([50, 101]),
        "min_gen_cost": st.just(900),
        "min_gen_mw": st.just(30),
        "start_up_cost": st.just(1600),
        "mode": st.just("ISO-Committed Fixed"),
        "curve": st.just([[60, 45], [100, 55]]),
    },
)
SELF_COMMITTED = {"mode": "Self-Committed Fixed", "start_up_cost": None, "reserve_prices": None}
RAMPS = st.builds(
    lambda hour, mw: SELF_COMMITTED | {"hours": hour, "self_schedule_mw": [mw] * 4}, HOURS, st.sampled_from([20, 100])
)
CONTEXT = [
    document("resources.json", resources=[UNIT | {"normal_response_rates": [1], "min_run_qualified_gt": True}]),
    document("derates.json", derates=[{"resource": "GT", "day": DAY, "hours": "13-14", "derated_mw": 45}]),
    document("sre.json", sre_commitments=[{"resource": "GT", "day": DAY, "hours": 15}]),
    document("earlier.json", supply_bids=[real_time(hours=14, submitted_at=f"{DAY} 06:00")]),
]
DOWNLOADED = [
    schedule_row(13, "BID REJECTED"),
    schedule_row(14, "BID ACCEPTED", 60),
    schedule_row(15, "BID ACCEPTED", 60),
]


def some_of(items):
    return st.lists(st.booleans(), min_size=len(items), max_size=len(items)).map(
        lambda kept: [item for item, is_kept in zip(items, kept, strict=True) if is_kept]
    )


@settings(max_examples=80)
@given(
    st.sampled_from(["DA", "RT"]),
    st.lists(CHANGES | RAMPS, min_size=1, max_size=3, unique_by=lambda each: each["hours"]),
    st.data(),
)
def test_leaving_facts_out_of_an_amendment_makes_no_failure_and_hides_none(market, changes, data):
    bids = [(bid if market == "DA" else real_time)(**each) for each in changes]

    def judged(bids, context, rows):
        history = [*context, *([download("GEN_SCH", *rows)] if rows else [])]
        at = "2027-07-19 04:30" if market == "DA" else f"{DAY} 11:00"
        report = check(document(supply_bids=bids), context=history, at=at, partial=True)
        assert errors(report) == ""
        return report

    context, rows = data.draw(some_of(CONTEXT)), data.draw(some_of(DOWNLOADED))
    kept = data.draw(some_of(bids)) or bids[:1]
    whole, part = judged(bids, context, rows), judged(kept, data.draw(some_of(context)), data.draw(some_of(rows)))
    remaining = {each["hours"] for each in kept}
    failed_whole, failed_part = ({hour for _, hour in failing(report)} for report in (whole, part))
    assert failed_part <= failed_whole
    if failed_whole & remaining:
        assert not is_plain_pass(part)
