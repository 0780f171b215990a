"""Each stated limit refuses at its real value, within caps on memory and CPU time; and the manual states them all."""

import io
import json
import os
import re
import subprocess
import sys
import zipfile
from dataclasses import asdict

import openpyxl
import pytest

from bidcheck import limits
from bidcheck.limits import MEGABYTE, Limits
from tests.support import ROOT, gen_bid_row, upload

LIMITS = Limits()
MEMORY_BYTES = 1_000 * MEGABYTE
CPU_SECONDS = 30  # for each command
HEADER = "resource,market,day,hours\n"
RULE = "- {{id: a{}, cite: P, for: supply_bid, title: T, require: '{}'}}\n"
# The cap is on data, not on address space, of which Polars reserves far more than it uses.
CAPPED = f"""
import contextlib, io, json, resource, sys, time
resource.setrlimit(resource.RLIMIT_DATA, ({MEMORY_BYTES},) * 2)
from bidcheck.cli.app import run
for arguments in json.load(sys.stdin):
    hard_cap = resource.getrlimit(resource.RLIMIT_CPU)[1]
    resource.setrlimit(resource.RLIMIT_CPU, (int(time.process_time()) + {CPU_SECONDS}, hard_cap))
    sys.argv[1:] = ["check", *arguments]
    try:
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(said := io.StringIO()):
            run()
    except SystemExit as stop:
        print(json.dumps([stop.code, said.getvalue()]), flush=True)
"""


def zipped(members, declared_bytes=None, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(out := io.BytesIO(), "w", method) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
        if declared_bytes:  # really compressing so much would take minutes, and nothing may be unzipped anyway
            archive.filelist[-1].file_size = declared_bytes
    return out.getvalue()


def nested_zips(depth):
    return zipped({"inner.zip": nested_zips(depth - 1)}) if depth else HEADER


def workbook(rows_xml, doctype="", declared_bytes=None):
    openpyxl.Workbook().save(out := io.BytesIO())
    with zipfile.ZipFile(out) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    namespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    sheet = f'{doctype}<worksheet xmlns="{namespace}"><sheetData>{rows_xml}</sheetData></worksheet>'
    return zipped(members | {"xl/worksheets/sheet1.xml": sheet}, declared_bytes)


def entity_bomb():
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
    return workbook("<row><c><v>&e10;</v></c></row>", f'<!DOCTYPE worksheet [<!ENTITY e0 "1">{entities}]>')


def aliases(first, each, count):
    return f"x-0: &a0 {first}\n" + "".join(f"x-{n + 1}: &a{n + 1} [{f'*a{n}, ' * each}]\n" for n in range(count))


def over(limit, what):
    return f"over the limit of {limit:,} {what}"


TOO_LARGE = over(LIMITS.file_bytes // MEGABYTE, "MB")
INPUTS = {
    "file size": (lambda: zipped({"bids.csv": HEADER}, LIMITS.file_bytes + 1), TOO_LARGE),
    "unzipped size": (
        lambda: zipped({"bids.csv": HEADER}, LIMITS.unzipped_bytes + 1),
        over(LIMITS.unzipped_bytes // MEGABYTE, "MB"),
    ),
    "zip without bound": (lambda: zipped({"bids.csv": HEADER}, method=zipfile.ZIP_BZIP2), "zip it again"),
    "files": (lambda: zipped(dict.fromkeys(map(str, range(LIMITS.files + 1)), "")), over(LIMITS.files, "files")),
    "zip nesting": (lambda: nested_zips(limits.MAX_ZIP_NESTING + 1), over(limits.MAX_ZIP_NESTING, "deep")),
    "rows": (lambda: HEADER + "A\n" * LIMITS.rows, over(LIMITS.rows, "rows")),
    "empty rows": (lambda: "\n" * 20 * LIMITS.rows + HEADER, over(LIMITS.rows, "rows")),
    "columns": (lambda: "a," * 20 * MEGABYTE, over(limits.MAX_TABLE_COLUMNS, "columns")),
    "hour expansion": (
        lambda: upload(*[gen_bid_row({3: limits.MAX_HOURS_PER_ROW})] * 5_000).content,
        over(LIMITS.fact_hours, "hourly facts"),
    ),
    "YAML aliases": (lambda: aliases("a", 10, 15), over(LIMITS.yaml_values, "values")),
    "YAML aliases of long text": (lambda: aliases("a" * MEGABYTE, 10, 5), over(LIMITS.yaml_values, "values")),
    "YAML nesting": (lambda: "[" * MEGABYTE, over(limits.MAX_NESTING, "levels")),
    "YAML nesting by aliases": (lambda: aliases("a", 1, 2_000), over(limits.MAX_NESTING, "levels")),
    "xlsx unzipped size": (lambda: workbook("", declared_bytes=LIMITS.file_bytes), TOO_LARGE),
    "xlsx rows": (lambda: workbook('<row r="2000000000"><c><v>1</v></c></row>'), over(LIMITS.rows, "rows")),
    "xlsx implied cells": (lambda: workbook('<row><c r="XFD1"/></row>' * 100_000), TOO_LARGE),
    "xlsx entities": (entity_bomb, "the workbook is damaged"),
}
# These spoil only their own row or file.
FAULTS = {
    "meter_readings: [{resource: A, start: 2027-01-01 00:00, end: 2127-01-01 00:00, actual_mw: 1}]": f"{limits.MAX_HOURS_PER_ROW:,} hours",
    f"resources: [{{name: A, classes: [{'CLR,' * 5_000}]}}]": over(limits.MAX_LIST_ITEMS, "items"),
    f"resources: [{{name: {'A' * MEGABYTE}}}]": over(limits.MAX_TEXT_CHARACTERS, "characters"),
    HEADER + "A,DA,never\n" * 50_000: over(limits.MAX_BAD_ROWS_PER_FILE, "faults"),
}
EXPRESSIONS = {
    "not " * 400 + "true": over(limits.MAX_EXPRESSION_DEPTH, "levels"),
    "(" * 900 + "true" + ")" * 900: over(limits.MAX_EXPRESSION_DEPTH, "levels"),
    "1+" * 900 + "1 > 0": over(limits.MAX_EXPRESSION_DEPTH, "levels"),
    "1+" * MEGABYTE + "1 > 0": over(limits.MAX_EXPRESSION_CHARACTERS, "characters"),
}


def refusals(*commands):
    """What each run of `bidcheck check` says. They share a process, as starting one takes longer than most do."""
    pytest.importorskip("resource", reason="this system cannot cap a process")
    result = subprocess.run(
        [sys.executable, "-c", CAPPED],
        input=json.dumps(commands, default=str),
        capture_output=True,
        encoding="utf-8",
        timeout=600,
        env=os.environ | {"POLARS_MAX_THREADS": "2"},  # each thread's stack counts as data
    )
    answers = [json.loads(line) for line in result.stdout.splitlines()]
    assert result.returncode == 0, f"{commands[len(answers) :][:1]} ended the process: {result.stderr[-2000:]}"
    assert [status for status, _ in answers] == [2] * len(commands)
    return [said for _, said in answers]


def written(path, content):
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def test_input_beyond_each_limit_is_refused_within_the_caps(tmp_path):
    commands = [[written(tmp_path / case, make())] for case, (make, _) in INPUTS.items()]
    for (case, (_, cause)), said in zip(INPUTS.items(), refusals(*commands), strict=True):
        assert re.search(f"{case}.*{cause}", said)


def test_a_huge_file_is_refused_without_being_read(tmp_path):
    with (path := tmp_path / "huge.csv").open("wb") as stream:
        stream.truncate(2 * MEMORY_BYTES)
    assert f"huge.csv: the file is {TOO_LARGE}" in refusals([path])[0]


def test_a_value_beyond_each_limit_is_refused_within_the_caps(tmp_path):
    commands = [[written(tmp_path / f"given{n}", content)] for n, content in enumerate(FAULTS)]
    for cause, said in zip(FAULTS.values(), refusals(*commands), strict=True):
        assert re.search(rf"given\d:\d+: .*{cause}", said)


def test_an_expression_beyond_each_limit_is_refused_within_the_caps(tmp_path):
    rules = "".join(RULE.format(n, expression) for n, expression in enumerate(EXPRESSIONS))
    (said,) = refusals([written(tmp_path / "bids.csv", HEADER), "--rules", written(tmp_path / "rules.yaml", rules)])
    for line, cause in enumerate(EXPRESSIONS.values(), start=1):
        assert re.search(rf"rules.yaml:{line}: .*{cause}", said)


def test_the_manual_states_every_limit():
    section = (ROOT / "docs" / "formats.md").read_text(encoding="utf-8").partition("\n## Limits\n")[2]
    stated = {
        name: int(number.replace(",", "")) * (MEGABYTE if unit else 1)
        for number, unit, name in re.findall(r"\| ([\d,]+)( MB)? \| `(\w+)` \|", section)
    }
    assert stated == asdict(LIMITS) | {name: value for name, value in vars(limits).items() if name.startswith("MAX_")}
