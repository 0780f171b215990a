"""The worked cases, whose right results are stated at the top of each file."""

from tests.support import CASES, check, failing


def test_attachment_m_offers_meet_their_obligations(engine):
    summary = check(CASES / "attachment-m.yaml", engine=engine).summary
    assert (summary.bids, summary.rejected, summary.in_breach) == (96, 0, 0)


def test_real_time_hours_14_and_17_are_rejected(engine):
    report = check(CASES / "real-time.yaml", engine=engine)
    assert failing(report) == [("real-time-bid-late", 17), ("start-up-bid-raised", 14)]


def test_loop_and_late_are_rejected(engine):
    report = check(CASES / "transactions.yaml", engine=engine)
    assert {finding.subject for finding in report.findings if finding.severity == "reject"} == {"LOOP", "LATE"}


def test_a_finding_carries_its_chain_of_facts_and_rules(engine):
    finding = next(
        f for f in check(CASES / "real-time.yaml", engine=engine).findings if f.rule == "start-up-bid-raised"
    )
    chain = {step["fact"]: step for step in finding.because}
    assert chain["day_ahead_schedule.energy_mw"]["value"] == "45"
    assert chain["scheduled_day_ahead"]["rule"] == "scheduled-day-ahead"
    assert list(chain).index("day_ahead_schedule.energy_mw") < list(chain).index("scheduled_day_ahead")
    assert (chain["start_up_cost"]["value"], finding.fix) == ("$1500.01", "Bid at most $1500.00.")
