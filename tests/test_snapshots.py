"""The main outputs, word for word. After a deliberate change: UPDATE_SNAPSHOTS=1 pytest tests/test_snapshots.py."""

import os
import re
from pathlib import Path

import pytest
from typer.testing import CliRunner

from bidcheck.cli.app import app_for
from bidcheck.cli.examples import EXAMPLES
from tests.support import IN_TIME, ROOT

SNAPSHOTS = Path(__file__).with_name("snapshots")
UPLOAD = ["examples/desk/day-ahead-upload.txt", "examples/desk/resources.yaml"]
COMMANDS = {
    "check": ["check", *UPLOAD, "--at", IN_TIME],
    "check-explained": ["check", "examples/desk/real-time.yaml", "examples/desk/resources.yaml", "--explain"],
    "check-sheet": ["check", "examples/desk/bid-sheet.csv", "--at", "2027-07-20 04:15"],
    "audit": ["audit", *UPLOAD],
    "audit-page": ["audit", *UPLOAD, "--format", "html", "--prepared-by", "Compliance"],
    "columns": ["columns", "examples/desk/bid-sheet.csv"],
    "rules-show": ["rules", "show", "gas-turbine-bid-raised"],
}


@pytest.mark.parametrize("name", COMMANDS)
def test_the_output_is_as_pinned(name, monkeypatch):
    monkeypatch.chdir(ROOT)
    said = CliRunner().invoke(app_for(), COMMANDS[name], catch_exceptions=False).stdout
    if name == "audit-page":  # its words, up to the appendix
        body = re.sub(r"Prepared [\d: -]+E.T", "Prepared", said[said.index("<h1>") : said.index("Appendix")])
        said = re.sub(r"\n\s*", "\n", re.sub(r"(<[^>]*>)+", " ", body))
    said = re.sub(r"(\.feature):\d+", r"\1", said)
    if os.environ.get("UPDATE_SNAPSHOTS"):
        (SNAPSHOTS / f"{name}.txt").write_text(said, encoding="utf-8")
    assert said == (SNAPSHOTS / f"{name}.txt").read_text(encoding="utf-8")


@pytest.mark.parametrize("command", EXAMPLES)
def test_a_commands_help_has_an_example_that_uses_its_own_options(command):
    said = CliRunner().invoke(app_for(), [*command.split(), "--help"], env={"COLUMNS": "200"}).stdout
    options, _, examples = said.partition("Example:")
    assert f"bidcheck {command}" in examples
    assert [option for option in re.findall(r" (--?[a-z-]+)", examples) if option not in options] == []
