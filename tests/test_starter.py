import json
import shlex
from datetime import date, datetime

import openpyxl
import pytest
import yaml
from jsonschema import Draft7Validator

from bidcheck import InputError, load_rules
from bidcheck.facts.kinds import KINDS_BY_KEY
from bidcheck.readers import read_facts
from bidcheck.starter.desk import write_desk
from bidcheck.starter.schemas import schemas
from tests.readers.samples import OWN
from tests.support import CASES, ROOT, bid, check, errors, failing, run

VALIDATORS = {name: Draft7Validator(schema) for name, schema in schemas().items()}


class EditorLoader(yaml.SafeLoader):
    """As editors read YAML, dates are text."""


EditorLoader.add_constructor("tag:yaml.org,2002:timestamp", EditorLoader.construct_scalar)


def faults(schema, text):
    documents = yaml.load_all(text, EditorLoader)
    return [error.message[-200:] for document in documents for error in VALIDATORS[schema].iter_errors(document)]


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    write_desk(folder := tmp_path_factory.mktemp("desk"), date(2027, 7, 13))
    return folder


def test_the_command_that_init_prints_passes_with_nothing_unchecked(tmp_path):
    started = run("init", "my desk", cwd=tmp_path)
    program, *arguments = shlex.split(started.stdout.splitlines()[-1].replace("\\", "/"))
    checked = run(*arguments, cwd=tmp_path)
    assert (started.returncode, program, checked.returncode) == (0, "bidcheck", 0)
    assert checked.stdout.strip().startswith("PASSED. 2")  # 23 to 25 bids
    assert "Not checked: nothing" in checked.stdout


@pytest.mark.parametrize("today", [date(2027, 3, 7), date(2027, 10, 31)])
def test_the_starter_bid_is_clean_on_the_days_that_the_clocks_change(tmp_path, today):
    write_desk(tmp_path, today)
    report = check(tmp_path / "bids.yaml", tmp_path / "resources.yaml", at=f"{today} 23:00")
    assert (report.summary.bids in (23, 25), list(report.findings), errors(report)) == (True, [], "")


def test_no_file_is_overwritten(tmp_path):
    (tmp_path / "bids.yaml").write_text("mine")
    assert [file.path.name for file in write_desk(tmp_path) if not file.is_new] == ["bids.yaml"]
    assert not any(file.is_new for file in write_desk(tmp_path))
    assert (tmp_path / "bids.yaml").read_text() == "mine"
    with pytest.raises(InputError, match="is a file, where a folder is needed"):
        write_desk(tmp_path / "bids.yaml")


def test_the_starter_rule_fires_and_the_starter_waiver_covers_it(desk, tmp_path):
    (tmp_path / "bids.yaml").write_text((desk / "bids.yaml").read_text().replace("74.50", "600"))
    (tmp_path / "waivers.yaml").write_text(waivers := (desk / "waivers.yaml").read_text().replace("#  ", "  "))
    report = check(tmp_path / "bids.yaml", rules=load_rules(desk / "desk-rules"), waivers=tmp_path / "waivers.yaml")
    assert {(finding.rule, bool(finding.waived)) for finding in report.findings} == {("desk-price-limit", True)}
    assert faults("waivers", waivers) == []


def filled_in(desk, path, records):
    book = openpyxl.load_workbook(desk / "template.xlsx")
    for key, record in records.items():
        headers = [cell.value for cell in book[key][1]]
        for header, value in record.items():
            book[key].cell(2, headers.index(header) + 1, value)
    book.save(path)
    return path


def test_the_template_is_blank_and_each_sheet_is_read_as_its_kind(desk, tmp_path):
    blank = read_facts([desk / "template.xlsx"])
    assert (blank.row_count, blank.problems, blank.notes) == (0, [], [])
    day = {"day": datetime(2027, 7, 20), "hours": "7-8"}
    offer = bid(uol_e=90, curve="60 @ 40; 100 @ 50", **day)
    offer["reserve_prices_spin_10"] = offer.pop("reserve_prices")["spin_10"]
    records = {
        "supply_bids": offer,
        "load_bids": {"bus": "CITY", "forecast_mw": 5, **day},
        "transactions": {"id": "T", "kind": "import", "market": "DA", "bid_quarter_hour_prices": "1; 2; 3; 4", **day},
        "commitment_parameters": {"resource": "GT", "start_up_curve": "8 @ 900"},
        "resources": {"name": "GT", "reserve_eligible": True, "classes": "CLR; ELR"},
        "ambient_curves": {"resource": "GT", "at": 59},
        "day_ahead_schedules": {"resource": "GT", "energy_mw": 5, **day},
    }
    facts = read_facts([path := filled_in(desk, tmp_path / "filled.xlsx", records)])
    assert (set(facts.tables), facts.problems) == ({KINDS_BY_KEY[key].name for key in records}, [])
    assert ("emergency-limit-below-normal", 8) in failing(check(path))


def test_the_template_has_notes_and_drop_down_lists_and_keeps_hours_as_text(desk):
    sheet = openpyxl.load_workbook(desk / "template.xlsx")["supply_bids"]
    letters = {cell.value: cell.column_letter for cell in sheet[1] if cell.comment.text}
    lists = {str(rule.sqref).partition("2:")[0]: rule.formula1 for rule in sheet.data_validations.dataValidation}
    assert (len(letters), lists[letters["market"]]) == (sheet.max_column, '"DA,RT"')
    assert "Self-Committed Fixed" in lists[letters["mode"]]
    assert sheet.column_dimensions[letters["hours"]].number_format == "@"


@pytest.mark.parametrize("name", ["bids.yaml", "resources.yaml", "waivers.yaml", "desk-rules/policy.yaml"])
def test_a_starter_file_points_to_a_schema_that_accepts_it(desk, name):
    text = (desk / name).read_text()
    pointer = text.splitlines()[0].removeprefix("# yaml-language-server: $schema=")
    schema = json.loads(((desk / name).parent / pointer).read_text())
    assert list(Draft7Validator(schema).iter_errors(yaml.load(text, EditorLoader))) == []


@pytest.mark.parametrize("name", VALIDATORS)
def test_a_schema_is_valid_json_schema(name):
    assert Draft7Validator(Draft7Validator.META_SCHEMA).is_valid(VALIDATORS[name].schema)


@pytest.mark.parametrize(
    ("schema", "folder"), [("rules", ROOT / "rules"), ("input", ROOT / "examples"), ("input", CASES)]
)
def test_the_schemas_accept_every_file_of_the_project(schema, folder):
    found = {path.name: faults(schema, path.read_text(encoding="utf-8")) for path in folder.rglob("*.yaml")}
    assert found
    assert {name: said for name, said in found.items() if said} == {}


@pytest.mark.parametrize(
    ("schema", "text", "right", "misspelt"),
    [
        ("input", OWN["yaml"], "supply_bids", "supply_bid"),
        ("input", OWN["yaml"], "uol_e", "uol_m"),
        ("input", OWN["yaml"], "spin_10", "spin10"),
        ("input", "supply_bids: [{resource: A, market: DA, date: 2027-07-20, curve: [{mw: 1}]}]", "mw", "mww"),
        ("input", "supply_bids: [{resource: A, market: DA, day: 2027-07-20}]", "market: DA,", ""),
        ("rules", "- {id: a, cite: P, for: supply_bid, title: T, require: uol_n > 0}", "require", "requires"),
        ("rules", "parameters: {a: 5, b: {value: 5, until: 2027-01-01}}", "until", "untill"),
        ("waivers", "- {rule: a, resource: [A, 5], reason: Agreed}", "resource", "resorce"),
    ],
)
def test_a_misspelt_or_missing_field_is_not_accepted(schema, text, right, misspelt):
    assert faults(schema, text) == []
    assert faults(schema, text.replace(right, misspelt)) != []
