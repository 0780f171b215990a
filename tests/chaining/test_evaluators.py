"""The two evaluators against each other, and the durable one's failures."""

import os
import signal
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bidcheck import EngineError, load_rules
from bidcheck.chaining import engines
from bidcheck.chaining.rete import process
from bidcheck.facts.bids import MODES_BY_CODE
from bidcheck.facts.claims import LISTED_KINDS
from bidcheck.facts.requests import BID_KINDS
from bidcheck.tabular.masks import negated
from tests.support import CASES, check, document


def some(*values):
    return st.sampled_from(values)


def record(required, **optional):
    return st.fixed_dictionaries(required, optional=optional)


MW = some(-20, 0, 0.1, 20, 50, 100, 100.1)
PRICE = some(-1000.01, 0, 40, 40.005, 75, 1000, 1000.01)
FLAG = st.booleans()
CURVE = st.lists(st.tuples(MW | st.none(), PRICE | st.none()), max_size=3) | st.just([[60, 40], [100, 50]])
WHEN = {"day": some("2018-12-18", "2026-11-01", "2026-11-02"), "hours": some("0-1", 1, "2-3", 23)}
WHO = {"resource": some("A", "b", "1")}
SENDING = {"market": some("DA", "RT"), "submitted_at": some("2018-12-17 04:00", "2026-10-31 04:48", "2026-10-31 23:00")}
MEMBER = record({"kind": some("generator", "storage", "demand_side")}, regulation=FLAG, inverter_based=FLAG)
FACTS = record(
    {
        "supply_bids": st.lists(
            record(
                WHO
                | WHEN
                | SENDING
                | {"mode": some(*MODES_BY_CODE.values()), "uol_n": MW, "uol_e": some(100.1, 50), "curve": CURVE},
                **dict.fromkeys(
                    ["min_gen_mw", "regulation_mw", "host_load_mw", "lower_operating_limit", "beginning_energy_mwh"], MW
                ),
                **dict.fromkeys(
                    ["lower_storage_limit_mwh", "upper_storage_limit_mwh", "co_location_injection_limit_mw"], MW
                ),
                **dict.fromkeys(["min_gen_cost", "start_up_cost", "fuel_price", "regulation_price"], PRICE),
                self_schedule_mw=st.lists(MW | st.none(), max_size=4),
                energy_management=some("I", "S"),
            ),
            min_size=1,
            max_size=8,
        )
    },
    resources=st.lists(
        record(
            {
                "name": some("A", "B"),
                "kind": some("generator", "storage", "der_aggregation", "behind_the_meter", "demand_side"),
            },
            **dict.fromkeys(["reserve_eligible", "min_run_qualified_gt", "iso_committed_fixed_approved"], FLAG),
            **dict.fromkeys(["operating_capacity_mw", "icap_obligation_mw", "daily_energy_limit_mwh"], MW),
            **dict.fromkeys(["fast_start", "ten_minute_unit", "fixed_block", "exempt_from_daily_bid"], FLAG),
            day_ahead_qualified=record({}, spin_10=FLAG, regulation=FLAG),
            ptid=st.just(1),
            fuel=st.just("wind"),
            co_location=st.just("SITE"),
            roundtrip_efficiency=some(0, 0.85),
            classes=st.lists(some("CLR", "ELR", "ambient"), unique=True),
            normal_response_rates=st.lists(some(0.1, 5), max_size=4),
            members=st.lists(MEMBER, max_size=2),
            ambient=st.just({"reference": 92, "curve": [[59, 100, 110], [92, 89], [104, 85, 93.5]]}),
        ),
        max_size=2,
    ),
    day_ahead_schedules=st.lists(record(WHO | WHEN, energy_mw=MW, regulation_mw=MW), max_size=3),
    ambient_forecasts=st.lists(record(WHO | WHEN | {"value": some(40, 80, 97, 110)}), max_size=2),
    derates=st.lists(record(WHO | WHEN | {"derated_mw": MW}), max_size=2),
    sre_commitments=st.lists(record(WHO | WHEN), max_size=1),
    schedule_changes=st.lists(record(WHO | WHEN | {"modified_mw": MW}), max_size=2),
    deletions=st.lists(record(WHO | WHEN | SENDING | {"deletes": some(*BID_KINDS)}), max_size=2),
    complete=st.lists(record(WHEN | {"about": some(*LISTED_KINDS)}, **WHO), max_size=2),
    load_bids=st.lists(
        record({"bus": some("A", "L")} | WHEN | SENDING, forecast_mw=MW, fixed_mw=MW, price_caps=CURVE), max_size=2
    ),
    transactions=st.lists(
        record(
            {"id": some("T", "A"), "kind": some("import", "export", "wheel", "internal")} | WHEN | SENDING,
            **dict.fromkeys(["poi", "pow"], some("24063", "pjm_gen_htp_proxy", "NPX_GEN_CSC", "CAPITL", "A", "?")),
            **dict.fromkeys(["source_area", "sink_area"], some("PJM", "IESO", "MISO", "?")),
            mw=MW,
            variable_scheduling=FLAG,
            nerc_tag=some("TAG", "tag", "OTHER"),
            bid=record({}, type=some("cts", "decremental"), price=PRICE),
        ),
        max_size=3,
    ),
)


@settings(max_examples=100)
@given(FACTS, some({}, {"partial": True}, {"whole_day": "2026-11-01"}))
def test_the_evaluators_agree_on_generated_bids(durable, facts, claim):
    report = check(document(**facts), cross_check=True, **claim)
    assert [problem for problem in report.problems if "disagree" in problem.cause] == []


def test_a_disagreement_is_reported_and_fails_the_run(durable, monkeypatch):
    honest = process.CHILD.judge

    def forgetful(*arguments):
        verdicts = honest(*arguments)
        return replace(
            verdicts, findings=verdicts.findings.filter(negated(verdicts.findings["rule"].equals("prohibited-path")))
        )

    monkeypatch.setattr(process.CHILD, "judge", forgetful)
    report = check(CASES / "transactions.yaml", cross_check=True)
    assert report.exit_status == 2
    assert "only numpy finds prohibited-path" in str(report.problems[0])


def test_a_crash_is_an_error_and_the_next_run_starts_afresh(durable):
    check(CASES / "transactions.yaml", engine=durable)
    os.kill(process.CHILD.process.pid, signal.SIGSEGV)
    with pytest.raises(EngineError, match="crashed"):
        check(CASES / "transactions.yaml", engine=durable)
    assert check(CASES / "transactions.yaml", engine=durable).summary.rejected == 2


def test_a_lost_fact_is_an_error(durable, monkeypatch):
    from durable.engine import Closure

    from bidcheck.chaining.rete.network import GIVEN, Network

    rules = load_rules()
    rule = next(each for each in rules.checks if each.id == "emergency-limit-below-normal")
    network = Network.of_check(rules, rule.when, rule.require)
    assert network.decide(((2,), (GIVEN, 1, 2))) == ("failed",)
    monkeypatch.setattr(Closure, "assert_fact", lambda *_: None)
    with pytest.raises(EngineError, match="lost a fact"):
        network.decide(((2,), (GIVEN, 3, 2)))


def test_an_unavailable_evaluator_says_why(monkeypatch):
    monkeypatch.setattr(process, "find_spec", lambda _: None)
    with pytest.raises(EngineError, match=r"unavailable: .*(C compiler|Python 3\.13)"):
        check(CASES / "transactions.yaml", engine=engines.Engine.DURABLE)
