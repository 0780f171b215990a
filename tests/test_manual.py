"""Runs the commands in the `sh` blocks of the README and the manual, page by page and in order."""

import json
import re
import shlex
import shutil
from collections import Counter

import pytest

from tests.support import ROOT, run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SERVES = ["bidcheck", "serve"]  # it never ends; the service's own tests start it


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


def commands(page):
    lines = "".join(blocks(page, "sh")).replace("\\\n", " ").splitlines()
    split = (shlex.split(line, comments=True) for line in lines)
    return [words[1:] for words in split if words[:1] == ["bidcheck"] and words[:2] != SERVES]


@pytest.fixture
def checkout(tmp_path):
    for folder in ("examples", "rules", "features"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    return tmp_path


@pytest.mark.parametrize(
    "page", [page for page in PAGES if commands(page) and page.stem != "tutorial"], ids=lambda page: page.stem
)
def test_the_commands_of_a_page_run(page, checkout):
    for block in blocks(page, "yaml"):
        if named := re.match(r"# (\S+\.yaml)\n", block):
            (checkout / named[1]).parent.mkdir(parents=True, exist_ok=True)
            (checkout / named[1]).write_text(block, encoding="utf-8")
    for arguments in commands(page):
        result = run(*arguments, cwd=checkout)
        assert result.returncode in (0, 1), (arguments, result.stdout, result.stderr)


def test_the_python_example_runs(checkout, monkeypatch, capsys):
    monkeypatch.chdir(checkout)
    exec(blocks(ROOT / "docs" / "checking.md", "python")[0], {})
    assert "Price each step" in capsys.readouterr().out
    assert "FAILED" in (checkout / "report.html").read_text(encoding="utf-8")


def test_the_tutorial_takes_a_day_from_check_to_settlement(checkout):
    for arguments in commands(ROOT / "docs" / "tutorial.md"):
        result = run(*arguments, cwd=checkout)
        assert result.returncode == 0, (arguments, result.stdout, result.stderr)
    day_ahead, statement = (json.loads((checkout / name).read_text()) for name in ("day-ahead.json", "statement.json"))
    prices = {
        record["hours"]: record["lbmp"] for record in day_ahead["prices"] if record["location"] in ("J", "N.Y.C.")
    }
    owed = sum(
        record["energy_mw"] * prices[record["hours"]]
        for record in day_ahead["day_ahead_schedules"]
        if record["resource"] == "CITY_LOAD"
    )
    paid = Counter()
    for line in statement["lines"]:
        paid[line["subject"], line["charge"]] += line["amount"]
    assert paid["CITY_LOAD", "Day-Ahead energy"] == pytest.approx(-owed, abs=0.12)  # half a cent in each hour
    assert any(amount for (_, charge), amount in paid.items() if charge == "Real-Time balancing energy")


@pytest.mark.parametrize(
    "page", [*PAGES, ROOT / "features" / "README.md"], ids=lambda page: f"{page.parent.name}/{page.stem}"
)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
