import hashlib
import json
from datetime import date

import polars as pl
import pytest

from bidcheck import Filters, InputError, audit, diff_rules, load_rules, to_dict
from bidcheck.chaining.vector import evaluation
from bidcheck.readers import masked_blocks
from tests.support import CASES, bid, document, failing, rules_of, run, text

DAYS = [f"2027-11-{day:02}" for day in range(5, 10)]  # over the autumn clock change
RESOURCES = document(
    "resources.json", resources=[{"name": "GT", "ptid": 7, "normal_response_rates": [1], "icap_obligation_mw": 0}]
)


def fixed(day, mw, **changes):
    return bid(day=day, hours=None, mode="Self-Committed Fixed", start_up_cost=None, self_schedule_mw=mw) | changes


@pytest.fixture
def history():
    """Output jumps by 61 MW at each midnight, and the Real-Time bids are in another file than the Day-Ahead ones."""
    files = [document(f"{day}.json", supply_bids=[fixed(day, 20 + 61 * (n % 2))]) for n, day in enumerate(DAYS)]
    files.append(
        document(
            "real-time.json",
            supply_bids=[fixed(day, 20, resource="7", market="RT", hours=3, min_gen_cost=801) for day in DAYS],
        )
    )
    schedules = [{"resource": "GT", "day": day, "energy_mw": 20} for day in DAYS]
    return [
        *files,
        RESOURCES,
        document(
            "other.json",
            day_ahead_schedules=schedules,
            commitment_parameters=[{"resource": "GT", "max_stops_per_day": 0}],
        ),
    ]


@pytest.mark.parametrize("batch_rows", [1, 60, 130])
@pytest.mark.parametrize("order", [1, -1])
def test_results_depend_on_neither_the_split_nor_the_order_of_files(history, batch_rows, order):
    whole = audit(history)
    assert failing(whole) == [("min-gen-cost-raised", 3)] * 5 + [("self-schedule-ramp", 0)] * 4
    assert to_dict(audit(history[::order], batch_rows=batch_rows)) == to_dict(whole)


def test_a_chain_of_rejections_crosses_the_boundary_between_batches():
    rules = rules_of("- {id: rest, cite: Policy, for: supply_bid, title: T, require: not known(previous_hour)}")
    bids = document(supply_bids=[bid(day=day, hours=None) for day in DAYS])
    assert audit(bids, rules=rules).summary.rejected == 60  # every second one of 121 hours
    assert to_dict(audit(bids, rules=rules, batch_rows=1)) == to_dict(audit(bids, rules=rules))


@pytest.mark.parametrize("batch_rows", [1, 1000])
def test_a_program_gets_the_findings_as_polars_frames(history, batch_rows):
    report = audit(history, batch_rows=batch_rows, min_severity="reject")
    listed = [(finding.rule, finding.line, finding.market) for finding in report.findings]
    for frame in (pl.concat(report.frames()), pl.concat(report.listed_parts()).collect()):
        assert frame.select("rule", "line", "market").rows() == listed != []
    assert (
        pl.concat(part.lazy() for part in report.parts).collect().height
        == sum(report.failed.values()) + report.summary.uncertain
    )


def test_working_out_a_run_of_like_bids_once_changes_no_finding(real_lines, monkeypatch):
    bids = text(
        "\n".join([real_lines[0], *(line for line in real_lines[1:] if line.split(",", 1)[0].endswith("36180"))])
    )
    monkeypatch.setattr(evaluation, "FEW_ROWS", 0)
    by_runs = to_dict(audit(bids))
    monkeypatch.setattr(evaluation, "FEW_ROWS", 10**9)
    assert by_runs == to_dict(audit(bids))
    assert by_runs["findings"]


@pytest.mark.parametrize("block_bytes", [5_000, 10**6])
def test_a_faulty_masked_bid_costs_only_its_own_line(real_lines, monkeypatch, block_bytes):
    monkeypatch.setattr(masked_blocks, "_BLOCK_BYTES", block_bytes)
    monkeypatch.setattr(masked_blocks, "_PIECE_BYTES", 2_000)
    lines = list(real_lines[:101])
    cells = lines[60].split(",")
    lines[60] = ",".join([*cells[:5], "lots", *cells[6:]])
    report = audit(bids := text("\n".join(lines)))
    assert [(each.line, each.field) for each in report.problems] == [(61, "Upper Oper Limit")]
    assert report.summary.bids == 99
    assert report.inputs[0].digest == f"sha256:{hashlib.sha256(bids.content).hexdigest()}"


def test_the_real_bids_split_and_shuffled_give_the_same_findings(real_lines):
    header, rows = real_lines[0], [line for line in real_lines[1:] if line.split(",", 1)[0].endswith("36180")]
    files = [text("\n".join([header, *rows[part::3]]), f"{part}.csv") for part in range(3)]
    assert to_dict(audit(files[::-1], batch_rows=len(rows) // 4)) == to_dict(audit(files))


@pytest.mark.parametrize("batch_rows", [1, 1000])
@pytest.mark.parametrize(
    ("filters", "bids", "failures"),
    [
        (Filters(first_day=date(2027, 11, 9)), 25, 2),
        (Filters(last_day=date(2027, 11, 5)), 25, 1),
        (Filters(resources=["7"], rules=["self-schedule-ramp"]), 126, 4),
    ],
)
def test_filters_narrow_the_report_but_not_what_bids_are_compared_with(history, filters, bids, failures, batch_rows):
    report = audit(history, filters=filters, batch_rows=batch_rows)
    assert (report.summary.bids, len(failing(report))) == (bids, failures)


def test_filters_that_match_nothing_are_not_a_pass(history):
    assert audit(history, filters=Filters(resources=["OTHER"])).exit_status == 2


def test_progress_rises_to_the_end(history):
    audit(history, progress=(shares := []).append, batch_rows=1)
    assert (shares, shares[-1]) == (sorted(shares), 1)


@pytest.mark.parametrize(
    ("waiver", "status", "waived"), [("resource: 7", 0, 9), ("until: 2027-11-08", 1, 7), ("resource: OTHER", 1, 0)]
)
def test_a_waived_finding_stays_visible_and_stops_failing(history, tmp_path, waiver, status, waived):
    (path := tmp_path / "waivers.yaml").write_text(
        f"- rule: [min-gen-cost-raised, self-schedule-ramp]\n  reason: Agreed\n  {waiver}\n"
    )
    report = audit(history, waivers=path)
    assert (report.exit_status, len(failing(report)), report.summary.waived) == (status, 9, waived)
    assert [finding.waived for finding in report.findings].count("Agreed") == waived
    assert any("covers no finding" in note for note in report.notes) == (not waived)


@pytest.mark.parametrize(
    ("content", "said"),
    [("- {rule: mode-chnged, reason: R}", "did you mean"), ("- {rule: mode-changed}", "reason: is required")],
)
def test_a_faulty_waiver_is_an_error(history, tmp_path, content, said):
    (path := tmp_path / "waivers.yaml").write_text(content)
    with pytest.raises(InputError, match=f"waivers.yaml:1.*{said}"):
        audit(history, waivers=path)


def test_a_diff_names_the_changes_and_the_verdicts_that_they_move(tmp_path):
    (tmp_path / "filing.yaml").write_text(
        "parameters: {real_time_lead: 76}\ntables:\n  prohibited_paths:\n    rows: [{path: 9, enters: HQ, sink: PJM}]\n"
        "rules:\n- {id: start-up-bid-raised, cite: Filing, for: supply_bid, title: T, require: start_up_cost < 9000}\n"
    )
    result = json.loads(run("rules", "diff", "built-in", tmp_path, CASES, "--format", "json").stdout)
    assert [(change["what"], change["name"]) for change in result["changes"]] == [
        ("parameter", "real_time_lead"),
        ("rule", "start-up-bid-raised"),
        ("table", "prohibited_paths"),
    ]
    assert result["changes"][2]["after"] == ["path 9, enters HQ, sink PJM"]
    moved = [(verdict["subject"], verdict["hour"][11:13], verdict["after"]) for verdict in result["verdicts"]]
    assert moved == [("GT-1", "14", "accepted"), ("WHEEL", "14", "rejected"), ("GT-1", "16", "rejected")]


def test_a_rule_set_does_not_differ_from_itself():
    difference = diff_rules(load_rules(), load_rules(), CASES)
    assert (difference.changes, difference.verdicts, difference.bids) == ([], [], 129)


def test_a_diff_counts_the_bids_that_it_cannot_decide(tmp_path):
    (tmp_path / "new.yaml").write_text(
        "- {id: small, cite: F, for: supply_bid, title: T, require: resource.operating_capacity_mw < 9}"
    )
    *_, last = diff_rules(load_rules(), load_rules(tmp_path), document(supply_bids=[bid(hours="1-3")])).lines()
    assert last == "Undecided: at least 3 more bids, for want of operating capacity MW."
