"""Findings under several choices of which event came last. One that some choice escapes is not certain."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from bidcheck.book.clashes import Cause
from bidcheck.book.standing import Book
from bidcheck.chaining.judging import Verdicts
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import Bools

_WHY = " This is not certain: it turns on which of two inputs that disagree is meant."
_BID = ("file", "line", "subject", "hour")
Key = tuple[object, ...]


def across_choices(verdicts: Sequence[Verdicts]) -> Verdicts:
    """The first choice's verdicts, with the findings of all."""
    first, party = verdicts[0], verdicts[0].registry.party
    keys = [_keys(each) for each in verdicts]
    certain = [
        {key for key, is_certain in zip(own, each.findings["certain"], strict=True) if is_certain}
        for own, each in zip(keys, verdicts, strict=True)
    ]
    untried = {
        (party(each.subject), each.market, each.hour)
        for each in (*first.book.clashes, *first.clashes)
        if each.cause in (Cause.AMENDED, Cause.LATER_RECORD)  # no choice tries the other side of these
    }
    sure = {key for key in set.intersection(*certain) if key[1:] not in untried}
    # Each finding is worded under the choice that has the least at stake.
    stakes = (zip(own, each.findings["mw"], strict=True) for own, each in zip(keys, verdicts, strict=True))
    ranked = sorted(
        ((mw or 0, choice, key) for choice, own in enumerate(stakes) for key, mw in own), key=lambda each: each[:2]
    )
    best = {key: choice for _, choice, key in reversed(ranked)}
    parts = []
    for choice, (own, each) in enumerate(zip(keys, verdicts, strict=True)):
        is_best = np.array([best[key] == choice for key in own], bool)
        is_doubted = np.array([key not in sure for key in own], bool) & each.findings["certain"].array().astype(bool)
        parts.append(_pointing_into(first.book, _doubted(each.findings, is_doubted).filter(is_best), each is first))
    return replace(first, findings=Table.joined(parts))


def _keys(verdicts: Verdicts) -> list[Key]:
    findings = verdicts.findings
    return list(findings.tuples("rule", findings["subject"].mapped(verdicts.registry.party), "market", "hour"))


def _doubted(findings: Table, is_doubted: Bools) -> Table:
    messages = findings["message"]
    return findings.with_columns(
        certain=Cells(findings.height, False).chosen(is_doubted, findings["certain"]),
        message=messages.mapped(lambda message: message + _WHY).chosen(is_doubted, messages),
    )


def _pointing_into(book: Book, findings: Table, is_its_own: bool) -> Table:
    """Each choice sorts the same rows its own way."""
    if is_its_own or not findings.height:
        return findings
    rows = {
        (kind, *bid): row
        for kind in findings["kind"].distinct() & book.tables.keys()
        for row, bid in enumerate(book.tables[kind].tuples(*map(book.tables[kind].get, _BID)))
    }
    return findings.with_columns(
        row=Cells.of([rows.get(tuple(bid), row) for row, *bid in findings.tuples("row", "kind", *_BID)])
    )
