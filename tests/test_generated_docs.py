import re

import pytest

from bidcheck.facts.kinds import KINDS_BY_KEY
from bidcheck.facts.relations import RELATIONS
from bidcheck.language import load_rules
from tools import catalogue_page, coverage_page, generate_docs
from tools.coverage_page import CoverageError, Section, places, read_outline


def with_rule_citing(folder, cite):
    (folder / "extra.yaml").write_text(f"- {{id: extra, cite: '{cite}', for: load_bid, require: 'true', title: T}}")
    return load_rules(folder)


def with_section(section):
    outline = read_outline()
    outline.texts[0].sections["4.2.9"] = section
    return outline


@pytest.mark.parametrize("name", generate_docs.PAGES)
def test_a_generated_page_is_up_to_date(name):
    path = generate_docs.DOCS / name
    if not path.exists() or path.read_text(encoding="utf-8") != generate_docs.PAGES[name]():
        pytest.fail(f"docs/{name} is stale; run `make docs` and commit the result", pytrace=False)


@pytest.mark.parametrize("name", generate_docs.PAGES)
def test_every_link_leads_to_a_file_and_a_heading(name):
    page = generate_docs.PAGES[name]()
    headings = {re.sub(r"[^\w -]", "", line).lower().replace(" ", "-") for line in re.findall(r"^#+ (.*)", page, re.M)}
    for target in set(re.findall(r"\]\(([^)]+)\)", page)):
        assert (
            target[1:] in headings if target[0] == "#" else (generate_docs.DOCS / target.partition("#")[0]).exists()
        ), target


def test_a_section_with_neither_rule_nor_reason_is_refused():
    with pytest.raises(CoverageError, match=r"Services Tariff 4\.2\.9 has neither a rule nor a reason"):
        coverage_page.page(load_rules(), with_section(Section(about="New", left_out="Part of it.")))


def test_a_reason_or_a_citation_accounts_for_a_section(tmp_path):
    outline = with_section(Section(about="New", no_rule="A heading."))
    assert "| 4.2.9 | New | *No rule.* A heading. |" in coverage_page.page(load_rules(), outline)
    rules = with_rule_citing(tmp_path, "Services Tariff 4.2.9")
    assert "| 4.2.9 | New | `extra`. |" in coverage_page.page(rules, outline)


@pytest.mark.parametrize(
    "cite", ["Services Tariff 4.2.1.1, 4.4.9", "User Guide 7; OATT 16.3.9", "ICAP Manual Attachment M, Fees"]
)
def test_a_citation_of_a_section_that_is_not_listed_is_refused(tmp_path, cite):
    with pytest.raises(CoverageError, match=r"`extra` cites .* which is not listed"):
        coverage_page.page(with_rule_citing(tmp_path, cite), read_outline())


def test_a_citation_beyond_the_five_texts_is_passed_over(tmp_path):
    rules = with_rule_citing(tmp_path, "Services Tariff 4.21; OATT 17.1")
    assert "`extra`" not in coverage_page.page(rules, read_outline())


def test_a_clause_stays_in_the_document_before_it():
    citation = "Manual M, Limits; 1.1, 1.2; Guide 7.4; 7.5; OATT 16.3.1 names them"
    found = [("Manual M", "Limits"), ("Manual M", "1.1"), ("Manual M", "1.2"), ("OATT", "16.3.1")]
    assert list(places(citation, {"Manual M", "OATT"})) == found


def test_the_catalogue_has_every_rule_and_marks_those_that_may_be_uncertain():
    rules = load_rules()
    heads = re.findall(r"^- \*\*([^*]+)\*\*(.*)", catalogue_page.page(rules), re.M)
    assert {name for name, _ in heads} == set(rules.library.rules)
    marked = {name for name, rest in heads if catalogue_page.UNSURE in rest}
    assert marked == {check.id for check in rules.checks if check.rule.entry.report_if_unsure or check.doubt} != set()
    assert {name for name, rest in heads if ".feature)" in rest} >= {check.id for check in rules.checks}


def test_the_fields_page_has_every_key_of_every_record_and_every_related_fact():
    page = generate_docs.PAGES["fields.md"]()
    for key, kind in KINDS_BY_KEY.items():
        section = page.partition(f"### {key}\n")[2].partition("\n#")[0]
        assert {name for name in kind.model.key_list() if f"`{name}`" not in section} <= {
            "day",
            "hours",
            "start",
            "end",
        }
    assert all(f"| `{name}` |" in page for relations in RELATIONS.values() for name in relations)
