"""One statement in every format, through the command line."""

import csv
import io
import json
from decimal import Decimal

import openpyxl
import pytest

from tests.support import run

FORMULA = "=SUM(1,2)"
HOUR = {"day": "2027-07-20", "hours": 14}
FACTS = {
    "resources": [{"name": "GEN", "party": FORMULA}],
    "transactions": [
        {"id": "@T", "kind": "internal", "market": "DA", **HOUR, "poi": "GEN", "pow": "N.Y.C.", "mw": 100}
    ],
    "day_ahead_schedules": [
        {"resource": "GEN", **HOUR, "energy_mw": 90},
        {"resource": "GEN", **HOUR, "hours": 15, "energy_mw": 1.5},
        {"resource": "N.Y.C.", **HOUR, "energy_mw": 98765.5},
    ],
    "prices": [
        {"location": "GEN", "market": "DA", "day": HOUR["day"], "lbmp": 0.67},
        {"location": "N.Y.C.", "market": "DA", **HOUR, "lbmp": 1999.99},
    ],
}
# 1.005 and 197,530,012.345 are both halves, which go away from zero.
LINES = [
    (FORMULA, "Day-Ahead energy", Decimal("1.01"), False),
    (FORMULA, "Energy imbalance", Decimal("-6.70"), True),
    ("@T", "Day-Ahead Transmission Usage Charge", Decimal("-199932.00"), False),
    ("N.Y.C.", "Day-Ahead energy", Decimal("-197530012.35"), False),
]
FIRM = Decimal("-197729943.34")


@pytest.fixture
def facts(tmp_path):
    (path := tmp_path / "facts.json").write_text(json.dumps(FACTS))
    return path


def test_text_marks_estimates_and_keeps_them_out_of_the_totals(facts):
    result = run("settle", facts)
    lines = [" ".join(line.split()) for line in result.stdout.splitlines()]
    assert result.returncode == 0
    assert lines[:4] == [
        FORMULA,
        "Day-Ahead energy 1.500 MWh 1.01 [Services Tariff 4.2.6]",
        "Energy imbalance (estimate) -10.000 MWh -6.70 [OATT 16.3.4.2]",
        "firm total 1.01",
    ]
    assert lines[-2].startswith(f"Firm total: {FIRM:,} dollars")
    assert lines[-1] == "Estimates, which are not in that total: -6.70 dollars."


def test_json_is_exact_to_the_cent(facts):
    statement = json.loads(run("settle", facts, "--format", "json").stdout, parse_float=Decimal)
    for rows in (statement["lines"], statement["totals"]):
        assert [(row["party"], row["charge"], row["amount"], row["estimate"]) for row in rows] == LINES
    assert (statement["total"], statement["estimated_total"]) == (FIRM, Decimal("-6.70"))
    assert all(line["basis"].startswith("Estimate: ") == line["estimate"] for line in statement["lines"])


def test_csv_has_no_text_that_runs_as_a_formula(facts):
    rows = list(csv.DictReader(io.StringIO(run("settle", facts, "--format", "csv").stdout)))
    assert [row["party"] for row in rows] == [f"'{FORMULA}", f"'{FORMULA}", "'@T", "N.Y.C."]
    assert rows[2]["subject"] == "'@T"
    assert [(row["amount"], row["estimate"]) for row in rows] == [(str(a), str(e).lower()) for *_, a, e in LINES]
    assert [Decimal(row["mwh"]) for row in rows] == [Decimal("1.5"), -10, -100, Decimal("-98765.5")]


def test_excel_has_numbers_and_no_formula(facts, tmp_path):
    assert run("settle", facts, "--output", tmp_path / "statement.xlsx").returncode == 0
    book = openpyxl.load_workbook(tmp_path / "statement.xlsx")
    assert "f" not in {cell.data_type for sheet in book for row in sheet.iter_rows() for cell in row}

    def read(name):
        header, *rows = book[name].values
        records = (dict(zip(header, row, strict=True)) for row in rows)
        return [(row["party"], row["charge"], Decimal(repr(row["amount"])), row["estimate"]) for row in records]

    assert read("Lines") == LINES
    assert read("Totals") == [*LINES, ("Firm total", None, FIRM, False), ("Estimates", None, Decimal("-6.70"), True)]


def test_a_missing_price_leaves_no_statement(facts, tmp_path):
    facts.write_text(json.dumps(FACTS | {"prices": FACTS["prices"][:1]}))
    result = run("settle", facts, "--output", tmp_path / "statement.csv")
    assert result.returncode == 2
    assert "no Day-Ahead price for N.Y.C. on 2027-07-20 hour 14" in " ".join(result.stderr.split())
    assert not (tmp_path / "statement.csv").exists()
