"""Names that fail to meet. A misspelt name hides facts from the rules, and so hides findings."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator

from bidcheck.chaining.judging import Verdicts
from bidcheck.errors import Problem, quoted, suggestion
from bidcheck.facts.kinds import KINDS
from bidcheck.facts.readings import TAB_NAME, TABLE, TITLE, Reading
from bidcheck.facts.tables import FactRow, Facts

_CONTEXT = ("resource", "day_ahead_schedule", "ambient_forecast", "derate")
_MOST_NAMES = 5  # with more strangers than this, the facts are simply not given


class Names:
    def __init__(self) -> None:
        self._named: defaultdict[str, set[str]] = defaultdict(set)  # by kind
        self._bidders: set[str] = set()
        self._party: Callable[[str], str] = str.upper
        self._ptids: dict[str, set[str]] = {}  # of each registered name, in capitals
        self._pairs: list[FactRow] = []  # of a name and a PTID, from a desk's tables
        self._tables: list[Reading] = []
        self._subjects: defaultdict[str, set[str]] = defaultdict(set)  # of the bids in each of those

    def add_input(self, facts: Facts) -> None:
        for kind in facts.tables.keys() & _CONTEXT:
            self._named[kind].update(facts.tables[kind]["subject"].distinct())
        if (resources := facts.tables.get("resource")) is not None:
            for name, ptid in resources.tuples("subject", resources.get("ptid")):
                self._ptids.setdefault(name.upper(), set()).update([ptid] if ptid else [])
        if tables := [each for each in facts.readings if each.format == TABLE]:
            self._tables += tables
            names = {each.name for each in tables}
            for bids in (facts.tables[kind] for kind in ("supply_bid", "load_bid") if kind in facts.tables):
                for file, subject in bids.filter(bids["file"].is_in(names)).counts("file", "subject"):
                    self._subjects[file].add(subject)
            self._pairs += [row for row in facts.rows("alias") if row["file"] in names]

    def add(self, verdicts: Verdicts) -> None:
        self._party = verdicts.registry.party
        if self._named and (bids := verdicts.tables.get("supply_bid")) is not None:
            self._bidders.update(bids["subject"].filter(bids["reported"].is_true).distinct())

    def notes(self) -> Iterator[str]:
        yield from self._on_rows_of_another()
        bidding = set(map(self._party, self._bidders))
        for kind, names in sorted(self._named.items()):
            named = set(map(self._party, names))
            lacking = sorted(name for name in self._bidders if self._party(name) not in named)
            unused = sorted(name for name in names if self._party(name) not in bidding)
            if kind != "resource":  # a name that is registered is no misspelling
                unused = [name for name in unused if name.upper() not in self._ptids]
            for name in lacking if len(lacking) <= _MOST_NAMES else ():
                if (hint := suggestion(name, unused)) or kind == "resource":
                    yield f"{quoted(name)} bids, but is not among the {KINDS[kind].key}{hint}"

    def _on_rows_of_another(self) -> Iterator[str]:
        """A tab or a title that names one registered party, over rows that are all for another."""
        owners = self._owners()
        for table in (each for each in self._tables if len(self._subjects[each.name]) == 1):
            subject = min(self._subjects[table.name])
            whose = owners.get(subject, subject.upper())
            for where, text in (("tab", table.sheet or ""), ("title", _title(table))):
                named = self._named_in(text) | {owners[word] for word in _words(text).split() if word in owners}
                if named and whose in self._ptids and whose not in named:
                    yield f"{table.name}: its {where} names {min(named)}, but its rows are for {whose}, which is used"

    def _owners(self) -> dict[str, str]:
        return {ptid: name for name, ptids in self._ptids.items() for ptid in ptids}

    def problems(self) -> list[Problem]:
        """A tab that was copied for another unit often keeps the old name or PTID, and would bid for the wrong one."""
        if not self._tables:
            return []
        owners = self._owners()
        return [*self._of_pairs(owners), *self._of_tabs(owners)]

    def _of_pairs(self, owners: dict[str, str]) -> Iterator[Problem]:
        first_with: dict[str, FactRow] = {}  # by name
        for row in self._pairs:
            name, ptid = str(row["subject"]).upper(), str(row["ptid"])
            first = first_with.setdefault(name, row)
            if self._ptids.get(name) and ptid not in self._ptids[name]:
                other = f"is registered with {min(self._ptids[name])}"
            elif name in self._ptids and owners.get(ptid, name) != name:
                other = f"that is registered for {owners[ptid]}"
            elif first["ptid"] != ptid and not row.get("is_label"):
                other = f"has {first['ptid']} at {first['file']}:{first['line']}"
            else:
                continue
            cause = f"{quoted(row['subject'])} has the PTID {ptid} here, but {other}; mend the name or the PTID"
            yield Problem(str(row["file"]), int(row["line"] or 0), cause)

    def _of_tabs(self, owners: dict[str, str]) -> Iterator[Problem]:
        by_letters = {_letters(name): name for name in self._ptids}
        guessed = (TITLE, TAB_NAME) if self._ptids else (TITLE,)  # with no registrations, a tab is taken at its word
        for table in self._tables:
            named = [each for each in table.given if each.field in ("resource", "bus", "ptid")]
            registered = {owners.get(each.value, each.value.upper()) for each in named} & self._ptids.keys()
            tab, title = table.sheet or "", _title(table)
            in_tab = by_letters.get(_letters(tab)) or max(self._named_in(tab), default=None)
            is_another = in_tab not in registered and registered.isdisjoint(self._named_in(tab))
            if in_tab and registered and is_another and self._is_alone_on_its_sheet(table):
                source = "its PTID" if named[0].source == TAB_NAME else named[0].source
                cause = f"the tab is named for {in_tab}, but {source} says {min(registered)}; mend either"
                yield Problem(table.name, table.header_line, cause)
            elif registered and (in_title := self._named_in(title)) and registered.isdisjoint(in_title):
                cause = f"the title names {min(in_title)}, but {named[0].source} says {min(registered)}; mend either"
                yield Problem(table.name, table.header_line, cause)
            elif len(named) == 1 and not registered and named[0].source in guessed:
                hint = suggestion(named[0].value, self._ptids) or "."
                cause = (
                    f"only {named[0].source} says whose rows these are, and {quoted(named[0].value)} is not registered{hint} "
                    "Name the unit in a cell labelled Unit above the table, or leave the sheet out with --skip-sheet"
                )
                yield Problem(table.name, table.header_line, cause)

    def _named_in(self, text: str) -> set[str]:
        return {name for name in self._ptids if f" {_words(name)} " in f" {_words(text)} "}

    def _is_alone_on_its_sheet(self, table: Reading) -> bool:
        return sum(each.name == table.name for each in self._tables) == 1


def _title(table: Reading) -> str:
    return " ".join(each.text for each in table.left_out if each.why == TITLE)


def _words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", text.upper()))


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name.upper()))
