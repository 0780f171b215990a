"""Where the rules, scenarios and examples that ship with bidcheck are."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
_CHECKOUT = _PACKAGE.parents[1]
# An editable install reads the checkout, so that an edit to rules/ takes effect at once.
_IS_CHECKOUT = _PACKAGE.parent.name == "engine" and (_CHECKOUT / "rules").is_dir()
_ROOT = _CHECKOUT if _IS_CHECKOUT else _PACKAGE / "data"

RULES = _ROOT / "rules"
FEATURES = _ROOT / "features"
EXAMPLES = _ROOT / "examples"
