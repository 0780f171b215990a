"""A new save of a file that was added before, and the awards and derates that it no longer has."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping

from bidcheck.book.standing import Book, last_in_each_slot
from bidcheck.facts import calendar
from bidcheck.facts.fixed import fixed_text
from bidcheck.facts.kinds import OWN
from bidcheck.facts.tables import Facts
from bidcheck.service.drafts.questions import FILE, Difference, Question
from bidcheck.service.drafts.records import Row, Slot
from bidcheck.tabular import Table

_AMOUNTS = {"derate": ("derated_mw", "Derate"), "day_ahead_schedule": ("energy_mw", "Award")}
_OF_A_SAVE = r"\.\w+$|(?<![a-z])(rev(ised)?|ver|v|r|copy( of)?|final|new|old|updated?|corrected)(?![a-z])"


def are_saves_of_one(name: str, other: str) -> bool:
    """As desk.xlsx and 'Desk rev2 (1).xlsx' may be. A sheet's name, in brackets, does not count."""
    ours, theirs = (
        re.findall(r"[^\W\d_]+", re.sub(_OF_A_SAVE, " ", re.sub(r"\[.*\]$", "", each.lower())))
        for each in (name, other)
    )
    return ours == theirs


class Dropped:
    """The remembered awards and derates that an earlier save gave for the same days, and that this one lacks."""

    def __init__(self, file: str, stored: Facts, given: Facts) -> None:
        self._file, self._asked = file, list[tuple[Question, str, list[Row]]]()
        book = Book.of(stored)
        for kind in _AMOUNTS.keys() & given.tables.keys() & book.tables.keys():
            self._asked += self._of_kind(kind, book, given.tables[kind])
        self.questions = [question for question, _, _ in self._asked]

    def _of_kind(self, kind: str, book: Book, new: Table) -> Iterator[tuple[Question, str, list[Row]]]:
        (name, words), party = _AMOUNTS[kind], book.registry.party
        days, covered = new["day"].distinct(), set(new.tuples(new["subject"].mapped(party), "hour"))
        alike: defaultdict[tuple[str, int, int, str], list[Row]] = defaultdict(list)
        for row in last_in_each_slot(book.tables[kind]).rows():
            is_lacking = row["day"] in days and (party(row["subject"]), row["hour"]) not in covered
            if is_lacking and row.get(name) and are_saves_of_one(row["file"], self._file):
                alike[party(row["subject"]), row["day"], row[name], row["file"]].append(row)
        for (whose, day, mw, file), rows in alike.items():
            slots = [Slot("supply_bid", whose, "DA", row["hour"]) for row in rows]
            difference = Difference(words, f"{fixed_text(mw)} MW", "none", f"from {file}", None)
            yield Question.of(calendar.iso_day(day), slots, difference), kind, rows

    def cancelled(self, answers: Mapping[str, str]) -> Facts:
        """Records of 0 MW, for those that the user lets go."""
        rows: defaultdict[str, list[Row]] = defaultdict(list)
        for question, kind, own in self._asked:
            place: Row = {"file": self._file, "line": 1, "origin": OWN, "history": False, _AMOUNTS[kind][0]: 0}
            if answers[question.id] == FILE:
                rows[kind] += [place | {name: row[name] for name in ("subject", "day", "hour")} for row in own]
        return Facts({kind: Table.of_rows(own) for kind, own in rows.items()})
