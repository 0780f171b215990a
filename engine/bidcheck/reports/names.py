"""Notes on names that fail to meet. A misspelt name hides facts from the rules, and so hides findings."""

from collections import defaultdict
from collections.abc import Callable, Iterator

from bidcheck.chaining.verdicts import Verdicts
from bidcheck.errors import quoted, suggestion
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.tables import Facts

_CONTEXT = ("resource", "day_ahead_schedule", "ambient_forecast", "derate")
_MOST_NAMES = 5  # with more strangers than this, the facts are simply not given


class Names:
    def __init__(self) -> None:
        self._named: defaultdict[str, set[str]] = defaultdict(set)  # by kind
        self._bidders: set[str] = set()
        self._party: Callable[[str], str] = str.upper

    def add_input(self, facts: Facts) -> None:
        for kind in facts.tables.keys() & _CONTEXT:
            self._named[kind].update(facts.tables[kind]["subject"].distinct())

    def add(self, verdicts: Verdicts) -> None:
        self._party = verdicts.registry.party
        if self._named and (bids := verdicts.tables.get("supply_bid")) is not None:
            self._bidders.update(bids["subject"].filter(bids["reported"].is_true).distinct())

    def notes(self) -> Iterator[str]:
        bidding = set(map(self._party, self._bidders))
        for kind, names in sorted(self._named.items()):
            named = set(map(self._party, names))
            lacking = sorted(name for name in self._bidders if self._party(name) not in named)
            unused = sorted(name for name in names if self._party(name) not in bidding)
            for name in lacking if len(lacking) <= _MOST_NAMES else ():
                if (hint := suggestion(name, unused)) or kind == "resource":
                    yield f"{quoted(name)} bids, but is not among the {KINDS[kind].key}{hint}"
