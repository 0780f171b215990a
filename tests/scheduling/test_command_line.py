"""`bidcheck schedule`, as a user runs it."""

import csv
import json
import sys

import pytest

from bidcheck.cli import app
from tests.scheduling.systems import DAY, forecast, offer, self_committed
from tests.support import run

NAME = "<b>[red]GT&"


@pytest.fixture
def command(tmp_path, monkeypatch, capfd):
    """Runs in this process, for speed, in a folder with system.json."""
    system = {
        "supply_bids": [offer(NAME), self_committed(price=100)],
        "load_forecasts": [forecast(0), forecast(80, 14)],
    }
    (tmp_path / "system.json").write_text(json.dumps(system))
    monkeypatch.chdir(tmp_path)

    def invoke(*arguments):
        monkeypatch.setattr(sys, "argv", ["bidcheck", *arguments])
        with pytest.raises(SystemExit) as stop:
            app.run()
        return stop.value.code or 0, *capfd.readouterr()

    return invoke


@pytest.mark.usefixtures("command")
def test_text():
    result = run("schedule", "day-ahead", "system.json")
    assert result.returncode == 0
    assert [line.split()[3] for line in result.stdout.splitlines() if line.startswith(NAME)] == ["0.0", "80.0"]
    assert result.stdout.endswith("total bid cost $4,900.00, gap 0.000%; the checker found no violations.\n")


def test_html_has_plots_and_keeps_markup_in_names_as_text(command, tmp_path):
    assert command("schedule", "day-ahead", "system.json", "-o", "day.html")[0] == 0
    page = (tmp_path / "day.html").read_text(encoding="utf-8")
    assert 'aria-label="output MW by period"' in page
    assert 'aria-label="LBMP by period"' in page
    assert "&lt;b&gt;[red]GT&amp;" in page
    assert NAME not in page


@pytest.mark.parametrize("output", ["day.json", "day.csv"])
def test_check_and_verify_read_the_schedule_back(command, tmp_path, output):
    assert command("schedule", "day-ahead", "system.json", "-o", output)[0] == 0
    assert command("schedule", "day-ahead", "system.json", output, "--verify")[1].endswith(
        "verify day-ahead: valid; total bid cost $4,900.00; the checker found no violations.\n"
    )
    raised = offer(NAME, market="RT", hours="13-14", start_up_cost=1600, expires_at=None, submitted_at=f"{DAY} 09:00")
    (tmp_path / "raised.json").write_text(json.dumps({"supply_bids": [raised]}))
    context = ("--context", "system.json", "--context", output)
    status, out, _ = command("check", "raised.json", *context, "--format", "csv")
    findings = [row for row in csv.DictReader(out.splitlines()) if row["rule"] == "start-up-bid-raised"]
    assert (status, [row["hour"][11:13] for row in findings]) == (1, ["14"])


def test_a_real_time_csv_starts_the_next_run(command):
    assert command("schedule", "rtd", "system.json", "--at", f"{DAY} 14:00", "-o", "first.csv")[0] == 0
    status, out, _ = command("schedule", "cam", "system.json", "first.csv", "--mode", "asap", "--format", "json")
    assert (status, json.loads(out)["report"]["periods"]) == (0, ["14:05"])


@pytest.mark.parametrize("output", ["day.txt", "day.json", "day.csv", "day.html"])
def test_every_format_says_what_gave_way(command, tmp_path, output):
    (tmp_path / "peak.json").write_text(json.dumps({"load_forecasts": [forecast(700, 14)]}))
    status, _, err = command("schedule", "day-ahead", "system.json", "peak.json", "-o", output)
    assert (status, "1 limit gave way" in err) == (1, True)
    # A CSV holds the schedule alone, so that it can be read back.
    assert "supply is short of the load in hour 14" in (
        err if output == "day.csv" else (tmp_path / output).read_text(encoding="utf-8")
    )


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["day-ahead", "--gap", "2"], "gap"),
        (["day-ahead", "--gap", "nan"], "gap"),
        (["day-ahead", "--time-limit", "-1"], "time limit"),
        (["day-ahead", "--day", "tomorrow"], "--day"),
        (["day-ahead", "--day", "2027-07-25"], "no bid"),
        (["day-ahead", "--mode", "rtc"], "--mode"),
        (["day-ahead", "--verify"], "holds no day-ahead schedule"),
        (["day-ahead", "-o", "system.json"], "system.json"),
        (["day-ahead", "missing.json"], "missing.json"),
        (["rtd"], "--at"),
        (["rtd", "--at", "noon"], "noon"),
        (["rtd", "--day", DAY], "--at"),
        (["rtc", "--at", f"{DAY} 14:05"], "no rtc run begins at 14:05"),
        (["rtc", "--at", f"{DAY} 23:00"], "a gap is not a zero"),
        (["cam"], "--mode"),
        (["cam", "--mode", "asap", "--area", "East"], "--area"),
        (["cam", "--mode", "max-gen-pickup", "--area", "Jersey"], "is no area"),
    ],
)
def test_a_bad_option_is_explained(command, arguments, words):
    status, out, err = command("schedule", arguments[0], "system.json", *arguments[1:])
    assert (status, out) == (2, "")
    assert words in " ".join(err.split())
