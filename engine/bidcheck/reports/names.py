"""Notes on names that fail to meet. A misspelt name hides facts from the rules, and so hides findings."""

from collections import defaultdict
from collections.abc import Iterator

from bidcheck.chaining.verdicts import Verdicts
from bidcheck.errors import quoted, suggestion
from bidcheck.facts.kinds import KINDS

_CONTEXT = ("resource", "day_ahead_schedule", "ambient_forecast", "derate")
_MOST_NAMES = 5  # with more strangers than this, the facts are simply not given


class Names:
    def __init__(self) -> None:
        self._bidders: dict[str, str] = {}
        self._named: defaultdict[str, dict[str, str]] = defaultdict(dict)  # by kind and party

    def add(self, verdicts: Verdicts) -> None:
        party = verdicts.registry.party
        for kind, frame in verdicts.tables.items():
            if kind == "supply_bid":
                self._bidders |= {
                    party(name): name for name in sorted(frame["subject"].filter(frame["reported"]).unique())
                }
            elif kind in _CONTEXT:
                self._named[kind] |= {party(name): name for name in sorted(frame["subject"].unique())}

    def notes(self) -> Iterator[str]:
        for kind, named in sorted(self._named.items()):
            unused = [name for party, name in named.items() if party not in self._bidders]
            lacking = sorted(name for party, name in self._bidders.items() if party not in named)
            for name in lacking if len(lacking) <= _MOST_NAMES else ():
                if (hint := suggestion(name, unused)) or kind == "resource":
                    yield f"{quoted(name)} bids, but is not among the {KINDS[kind].key}{hint}"
