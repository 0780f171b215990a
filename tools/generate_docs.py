"""Writes the generated pages under docs/: `make docs`."""

import sys
from collections.abc import Callable
from pathlib import Path

from bidcheck import RuleError
from bidcheck.language import load_rules
from tools import catalogue_page, coverage_page, fields_page

DOCS = Path(__file__).parents[1] / "docs"
PAGES: dict[str, Callable[[], str]] = {
    "catalogue.md": lambda: catalogue_page.page(load_rules()),
    "coverage.md": lambda: coverage_page.page(load_rules(), coverage_page.read_outline()),
    "fields.md": fields_page.page,
}


def main() -> None:
    try:
        pages = {name: write() for name, write in PAGES.items()}
    except (RuleError, coverage_page.CoverageError) as error:
        sys.exit(str(error))
    for name, text in pages.items():
        (DOCS / name).write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
