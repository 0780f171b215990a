"""Self-contained HTML pages. They hold no script, and everything put into them is escaped."""

from functools import cache
from importlib.metadata import version
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from bidcheck.reports.report import plural


@cache
def _environment() -> Environment:
    loader = PackageLoader("bidcheck.reports")
    environment = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters |= {"commas": "{:,}".format, "plural": plural}
    return environment


def render(template: str, **values: Any) -> bytes:
    return _environment().get_template(template).render(version=version("bidcheck"), **values).encode()
