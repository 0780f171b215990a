"""The report as JUnit XML: a test case for each rule, and one for each error in the input."""

import re
from collections import Counter
from dataclasses import replace
from typing import IO
from xml.etree.ElementTree import Element, ElementTree, SubElement, indent

from bidcheck.language import Severity
from bidcheck.reports.report import Report, plural
from bidcheck.reports.summaries import needs_text, rule_groups, when_text, where_text

_RUNS_PER_RULE = 50
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def write(report: Report, out: IO[bytes]) -> None:
    suites = Element("testsuites")
    suite = SubElement(suites, "testsuite", name="bidcheck")
    # Listed whatever the least severity asked for, so that a failing run never looks green.
    groups = rule_groups(replace(report, min_severity=Severity.NOTICE), _RUNS_PER_RULE)
    unchecked = {entry.rule: entry for entry in report.unchecked}
    incident_counts = Counter(report.incident_table["rule"].to_list())
    for coverage in (each for each in report.coverage if each.rule in report.rules_run):
        case = SubElement(suite, "testcase", classname="bidcheck.rules", name=(rule := coverage.rule))
        properties = SubElement(case, "properties")
        for name, value in (vars(coverage) | {"incidents": incident_counts[rule]}).items():
            if name != "rule":
                SubElement(properties, "property", name=name, value=str(value))
        for group in (group for group in groups if group.rule == rule):
            lines = (
                f"{where_text(run)}: {run['subject']} {when_text(run)}: {run['message']} {run['fix']}"
                for run in group.runs
            )
            heading = f"{group.label}: {group.title}; {plural(group.count, 'finding')} under {group.cite}"
            detail = (
                SubElement(case, "failure", type=group.severity, message=heading)
                if group.fails
                else SubElement(case, "system-out")
            )
            detail.text = _clean("\n".join([heading, *lines]))
        if rule in unchecked and case.find("failure") is None:
            needs = needs_text(report, unchecked[rule].needs)
            SubElement(
                case, "skipped", message=_clean(f"unchecked for {plural(unchecked[rule].bids, 'bid')}: needs {needs}")
            )
    if report.strict and report.gaps:
        case = SubElement(suite, "testcase", classname="bidcheck.input", name="gaps")
        SubElement(case, "failure", type="gaps", message=_clean(str(report.gaps)))
    for problem in report.problems:
        case = SubElement(
            suite, "testcase", classname="bidcheck.input", name=_clean(f"{problem.file}:{problem.line or 0}")
        )
        SubElement(case, "error", message=_clean(str(problem)))
    tags = {
        "tests": "testcase",
        "failures": "testcase[failure]",
        "errors": "testcase[error]",
        "skipped": "testcase[skipped]",
    }
    for element in (suites, suite):
        element.attrib |= {name: str(len(suite.findall(path))) for name, path in tags.items()}
    indent(suites)
    ElementTree(suites).write(out, encoding="utf-8", xml_declaration=True)


def _clean(text: str) -> str:
    return _NOT_IN_XML.sub("\ufffd", text)
