"""Units, as a header, a units row or a column map states them."""

import re
from decimal import Decimal

from bidcheck.errors import quoted

# By a field's own unit: the others that it may be given in.
FACTORS = {
    "MW": {"MW": "1", "kW": "0.001", "GW": "1000", "kWh": "0.001"},
    "MWh": {"MWh": "1", "kWh": "0.001", "GWh": "1000"},
    "$/MWh": {"$/MWh": "1", "$/kWh": "1000", "cents/kWh": "10"},
    "$": {"$": "1", "k$": "1000"},
    "hours": {"hours": "1", "minutes": str(Decimal(1) / 60)},
}
# What desks write for a field's own unit. MW for an hour are as many MWh.
_ALSO_WRITTEN = {
    "MW": ("MWh",),
    "MWh": ("MW",),
    "$/MWh": ("$", "$/MW", "$/MW/h"),
    "$": ("$/h", "$/start"),
}
_SPELLINGS = {
    "MW": r"mws?|megawatts?",
    "MWh": r"mwhr?s?",
    "kW": r"kw",
    "kWh": r"kwh",
    "GW": r"gw",
    "GWh": r"gwh",
    "$": r"\$|dollars?",
    "k$": r"k\$|\$k|\$'?000s?|000s|thousands",
    "$/MWh": r"\$/mwhr?",
    "$/MW": r"\$/mw",
    "$/MW/h": r"\$/mw[/-]hr?",
    "$/kWh": r"\$/kwh",
    "cents/kWh": r"(cents?|c|\u00a2)/kwh",
    "cents": r"(cents?|\u00a2)(/\w+)?",
    "$/h": r"\$/(h|hr|hour)",
    "$/start": r"\$/start(up)?",
    "$/MMBtu": r"\$/(mmbtu|dth)",
    "MW/minute": r"mw/min(ute)?",
    "hours": r"h|hrs?|hours?",
    "minutes": r"mins?|minutes",
    "days": r"days",
    "%": r"%.*|pct|percent",
    "a foreign currency": r"(cad|c\$|eur|\u20ac)(/\w+)?",
}
_AFTER_THE_NAME = re.compile(r"[(\[]([^()\[\]]*)[)\]]$|(?<![^\s,])([$%\u00a2][^\s]*)$|(\$)$")


def unit_named(text: str) -> str | None:
    written = re.sub(r"^in |[\s()\[\]]", "", text[:30].lower().replace("usd", "$").replace(" per ", "/"))
    return next((unit for unit, pattern in _SPELLINGS.items() if re.fullmatch(pattern, written)), None)


def unit_in_header(header: str) -> str | None:
    found = _AFTER_THE_NAME.search(header[:100])
    return unit_named(found[found.lastindex or 0]) if found else None


def is_energy(header: str) -> bool:
    return re.search(r"(?<![/a-z])[mk]wh", header, re.I) is not None


def factor(stated: str | None, own: str) -> Decimal:
    """What brings a number in the stated unit to the field's own."""
    if stated is None or not own or stated in (own, *_ALSO_WRITTEN.get(own, ())):
        return Decimal(1)
    if stated not in FACTORS.get(own, {}):
        raise ValueError(f"it is in {quoted(stated)}, where the field is in {own}")
    return Decimal(FACTORS[own][stated])
