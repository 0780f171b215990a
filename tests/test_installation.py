"""Installed outside the checkout, with no compiler and no system time zone database.

The wheel gets the oldest version of each library that pyproject.toml allows.
"""

import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import openpyxl
import pytest

from tests.service.running import client_of, served
from tests.support import DESK, IN_TIME, ROOT, bid, document

ODD_NAME = "<r><t>GT</t></r>"


def python_of(version):
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    for path in (sys.executable, shutil.which(f"python{version}"), *pyenv.glob(f"versions/{version}.*/bin/python")):
        if path and f" {version}." in subprocess.run([path, "--version"], capture_output=True, text=True).stdout:
            return path
    pytest.skip(f"Python {version} is not installed")


@pytest.mark.parametrize(("version", "source"), [("3.11", "wheel"), ("3.13", "git")])
@pytest.mark.slow
def test_once_installed_it_checks_a_file_and_serves_its_page(version, source, tmp_path):
    environment = os.environ | {
        "CC": "no-compiler",
        "CXX": "no-compiler",
        "PYTHONTZPATH": "",
        "PYTHONPATH": "",
        "PYTHONDONTWRITEBYTECODE": "",
    }

    def call(*command, status=0):
        result = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True, timeout=600)
        assert result.returncode == status, result.stdout + result.stderr
        return result.stdout

    call(python_of(version), "-m", "venv", "venv")
    scripts = tmp_path / "venv" / ("Scripts" if os.name == "nt" else "bin")
    pip, bidcheck = (scripts / "python", "-m", "pip"), scripts / "bidcheck"
    if source == "wheel":
        call(*pip, "wheel", "--no-deps", ROOT)
    package = next(tmp_path.glob("*.whl")) if source == "wheel" else f"git+{ROOT.as_uri()}"
    needs = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    (tmp_path / "floors.txt").write_text("\n".join(re.sub(r"(\[.*\])?>=", "==", need) for need in needs))
    versions = tmp_path / "floors.txt" if source == "wheel" else ROOT / "constraints.txt"
    call(*pip, "install", "--only-binary", ":all:", "--no-compile", "-c", versions, package)
    shutil.copytree(DESK, tmp_path / "desk")
    report = call(bidcheck, "check", "desk/day-ahead-upload.txt", "desk/resources.yaml", "--at", IN_TIME, status=1)
    assert "Services Tariff 4.2" in report
    (tmp_path / "odd.json").write_bytes(document(supply_bids=[bid(resource=ODD_NAME, uol_e=1)]).content)
    call(bidcheck, "check", "odd.json", "-o", "odd.xlsx", status=1)
    assert openpyxl.load_workbook(tmp_path / "odd.xlsx")["Findings"]["C2"].value == ODD_NAME
    with (
        served(
            "desk.db", "--workers", 2 if source == "wheel" else 1, command=[bidcheck], cwd=tmp_path, env=environment
        ) as server,
        client_of(server) as client,
    ):
        assert "<title>bidcheck" in client.get("/").text
        assert client.get("/page/main.js").is_success
        files = [("files", each) for each in client.get("/v1/examples").json()[0]["files"].items()]
        assert client.post("/v1/checks", files=files, params={"at": IN_TIME}).json()["summary"]["rejected"] == 3
