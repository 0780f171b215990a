"""Writes constraints.txt from the installed versions: `python -m tools.freeze`."""

from importlib.metadata import distributions
from pathlib import Path

UNPINNED = {"bidcheck", "pip", "setuptools"}

if __name__ == "__main__":
    pins = sorted(
        {f"{each.name.lower()}=={each.version}" for each in distributions() if each.name.lower() not in UNPINNED}
    )
    header = "# The versions that the tests pass with: pip install -c constraints.txt ."
    Path("constraints.txt").write_text("\n".join([header, *pins, ""]), encoding="utf-8")
