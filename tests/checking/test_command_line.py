import json
import os
import subprocess
import sys
import zipfile

import pytest

from tests.support import CASES, DESK, IN_TIME, PASSWORD, bid, check, document, gen_bid_row, run, upload


def saved(tmp_path, given):
    (tmp_path / given.name).write_bytes(given.content)
    return tmp_path / given.name


def test_json_has_the_documented_shape():
    result = run("check", CASES / "real-time.yaml", "--format", "json", "--min-severity", "reject")
    report = json.loads(result.stdout)
    assert (result.returncode, report["format"], report["ruleset"]["digest"][:7]) == (1, 1, "sha256:")
    assert report["summary"].items() >= {"bids": 29, "rejected": 2, "in_breach": 0}.items()
    assert report["summary"]["findings"]["notice"] == 24
    assert {finding["severity"] for finding in report["findings"]} == {"reject"}
    assert (
        report["findings"][0].items()
        >= {
            "rule": "start-up-bid-raised",
            "certain": True,
            "cite": "Services Tariff 4.4.1.2.1",
            "line": 32,
            "subject": "GT-1",
            "market": "RT",
            "hour": "2027-07-20T14:00:00-04:00",
        }.items()
    )
    assert {"rule", "bids", "needs"} == set(report["unchecked"][0])


def test_text_groups_hours_and_ends_with_the_verdict_and_what_was_not_checked():
    output = run("check", DESK / "day-ahead-upload.txt", DESK / "resources.yaml", "--at", IN_TIME).stdout
    expected = [
        "[Services Tariff 4.2.1.3.2]",
        "HARBOR_GT DA 2027-07-20 hours 16-18",
        "fix:",
        "FAILED. 96 bids",
        "Not checked",
    ]
    positions = [output.index(words) for words in expected]
    assert positions == sorted(positions)


def test_a_bad_row_gives_status_2_and_the_rest_is_still_checked(tmp_path):
    path = saved(tmp_path, upload(gen_bid_row({6: "lots"}), gen_bid_row({2: "07/20/2027 15:00", 7: 99})))
    result = run("check", path, "--at", IN_TIME)
    assert result.returncode == 2
    assert "upload.txt:5: field 6 (uol_n): 'lots' is not a number" in result.stderr
    assert "emergency-limit-below-normal" in result.stdout
    assert PASSWORD[:4] not in result.stdout + result.stderr


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["check", "no-such-file.csv"], "no-such-file.csv: cannot be read"),
        (["check", DESK / "resources.yaml"], "holds no bids"),
        (["audit", DESK / "resources.yaml"], "holds no bids"),
        (["check", CASES / "real-time.yaml", "--at", "soon"], "'soon' is not a date"),
        (["check", CASES / "real-time.yaml", "--rules", "nowhere"], "nowhere: no such folder"),
        (["check", CASES / "real-time.yaml", "--output", CASES / "real-time.yaml"], "is one of the inputs"),
        (["check", CASES / "real-time.yaml", "--output", "nowhere/report.json"], "cannot be written"),
        (["audit", CASES / "real-time.yaml", "--rule", "mode-chnged"], "did you mean 'mode-changed'"),
        (["rules", "show", "mode-chnged"], "did you mean 'mode-changed'"),
    ],
)
def test_unusable_input_gives_status_2_and_the_cause(arguments, said):
    result = run(*arguments)
    assert (result.returncode, said in result.stderr) == (2, True), result.stderr


def test_a_name_that_looks_like_markup_stays_text(tmp_path):
    path = saved(tmp_path, document(supply_bids=[bid(resource="[red]X[/blue]", uol_e=1)]))
    assert "[red]X[/blue] DA" in run("check", path, "--at", IN_TIME).stdout


def test_own_parameter_values_are_laid_over_the_built_in_ones(tmp_path):
    (tmp_path / "policy.yaml").write_text("parameters:\n  real_time_lead: {value: 60}\n")
    report = json.loads(run("check", CASES / "real-time.yaml", "--rules", tmp_path, "--format", "json").stdout)
    assert report["summary"]["rejected"] == 1
    assert "real_time_lead = 60 minutes" in run("rules", "show", "real-time-bid-late", "--rules", tmp_path).stdout


def test_lint_passes_the_built_in_rules_and_names_the_line_of_a_fault(tmp_path):
    assert run("rules", "lint").returncode == 0
    (tmp_path / "own.yaml").write_text("- id: a\n  cite: Policy\n  for: supply_bid\n  require: uol_m > 0\n  title: T\n")
    result = run("rules", "lint", "--rules", tmp_path)
    assert result.returncode == 2
    assert "own.yaml:4: a: unknown name 'uol_m'; did you mean 'uol_" in result.stderr


def test_rules_are_listed_with_their_sections():
    listed = {rule["id"]: rule for rule in json.loads(run("rules", "list", "--format", "json").stdout)}
    assert listed["prohibited-path"]["cite"] == "OATT 16.3.3.8"


def test_names_that_nearly_meet_are_pointed_out():
    schedule = {"resource": "Astor2", "day": "2027-07-20", "mw": 5}
    facts = document(
        supply_bids=[bid(resource="Astor 2")], resources=[{"name": "Astor-2"}], day_ahead_schedules=[schedule]
    )
    assert check(facts).notes == [
        "'Astor 2' bids, but is not among the day_ahead_schedules; did you mean 'Astor2'?",
        "'Astor 2' bids, but is not among the resources; did you mean 'Astor-2'?",
    ]
    assert check(document(supply_bids=[bid()], resources=[{"name": "gt"}], day_ahead_schedules=[schedule])).notes == []


def test_an_output_is_never_written_in_another_format_than_its_name_says(tmp_path):
    refused, written = (run("rules", "list", "-o", tmp_path / name) for name in ("rules.xlsx", "rules.json"))
    assert (refused.returncode, "writes text, json" in refused.stderr, written.returncode) == (2, True, 0)
    assert [json.loads(path.read_text())[0].keys() >= {"id", "cite"} for path in tmp_path.iterdir()] == [True]


def test_more_zips_than_a_process_may_have_open_are_read(tmp_path):
    resource = pytest.importorskip("resource")
    for number in range(60):
        with zipfile.ZipFile(tmp_path / f"{number}.zip", "w") as archive:
            archive.writestr(
                "bids.json", document(supply_bids=[bid(resource=f"U{number}", submitted_at=IN_TIME)]).content
            )
            archive.writestr("padding.pdf", bytes(1_100_000))  # too large to be held in memory
    result = run("audit", tmp_path, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_NOFILE, (48, 48)))
    assert (result.returncode, "60 bids checked" in result.stdout) == (0, True)


@pytest.mark.parametrize("error", ["BaseException('panic')", "EOFError()"])
def test_an_internal_failure_is_never_taken_for_a_verdict(error):
    script = f"import bidcheck.checking, bidcheck.cli\ndef fail(*a, **k): raise {error}\n"
    script += "bidcheck.checking.check = fail\nbidcheck.cli.main()"
    result = subprocess.run([sys.executable, "-c", script, "check", "any"], capture_output=True, text=True)
    assert (result.returncode, "no verdict" in result.stderr, "Traceback" in result.stderr) == (3, True, False)


def test_a_small_check_does_without_polars():
    """Importing it would take longer than the check."""
    command = [sys.executable, "-X", "importtime", "-m", "bidcheck", "check", DESK / "day-ahead-upload.txt"]
    result = subprocess.run(command, capture_output=True, text=True)
    assert ("bids checked" in result.stdout, "numpy" in result.stderr, "polars" in result.stderr) == (True, True, False)


def test_a_command_leaves_no_temporary_files_behind(tmp_path):
    script = """
import bidcheck.cli, sys
class Splitting:
    def find_spec(self, name, *_):
        if name == "bidcheck.cli.examples":
            import bidcheck.checking
            bidcheck.checking.audit.__kwdefaults__["batch_rows"] = 1
sys.meta_path.insert(0, Splitting())
sys.addaudithook(lambda event, _: event == "tempfile.mkdtemp" and print("made a folder"))
bidcheck.cli.main()
"""
    command = [sys.executable, "-c", script, "audit", DESK / "day-ahead-upload.txt"]
    result = subprocess.run(command, capture_output=True, text=True, env=os.environ | {"TMPDIR": str(tmp_path)})
    assert (result.returncode, "made a folder" in result.stdout, list(tmp_path.iterdir())) == (1, True, [])


@pytest.mark.parametrize("descriptor", [1, 2])
def test_a_closed_stream_does_not_change_the_exit_status(descriptor):
    result = run("check", DESK / "day-ahead-upload.txt", "--at", IN_TIME, preexec_fn=lambda: os.close(descriptor))
    assert (result.returncode, result.stderr) == (1, "")


def test_two_files_of_schedules_with_no_amounts_give_a_verdict():
    schedule = {"resource": "GT", "day": "2027-07-20"}
    files = [document(name, day_ahead_schedules=[schedule]) for name in ("a.json", "b.json")]
    assert check(document(supply_bids=[bid()]), *files).problems == []
