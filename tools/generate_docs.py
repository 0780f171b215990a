"""Writes the generated pages under docs/: `make docs`."""

import re
import sys
from collections.abc import Callable
from pathlib import Path

from bidcheck import RuleError
from bidcheck.language import load_rules
from bidcheck.language.functions import FUNCTIONS
from tools import catalogue_page, coverage_page, fields_page
from tools.markdown import table

DOCS = Path(__file__).parents[1] / "docs"
PAGES: dict[str, Callable[[], str]] = {
    "catalogue.md": lambda: catalogue_page.page(load_rules()),
    "coverage.md": lambda: coverage_page.page(load_rules(), coverage_page.read_outline()),
    "fields.md": fields_page.page,
    "rules.md": lambda: with_functions((DOCS / "rules.md").read_text(encoding="utf-8")),
}


def with_functions(page: str) -> str:
    """The rest of that page is written by hand."""
    rows = [(f"`{function.usage}`", function.meaning) for function in FUNCTIONS.values()]
    return re.sub(r"\| Functions \|.*?(?=\n\n)", lambda _: table(("Functions", "Meaning"), rows), page, flags=re.S)


def main() -> None:
    try:
        pages = {name: write() for name, write in PAGES.items()}
    except (RuleError, coverage_page.CoverageError) as error:
        sys.exit(str(error))
    for name, text in pages.items():
        (DOCS / name).write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
