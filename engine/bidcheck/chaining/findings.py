"""The table of findings. Each distinct explanation is worded once, however many hours share it."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from bidcheck.chaining.explanation import Explanation, explainer_of
from bidcheck.chaining.results import Evaluation
from bidcheck.language.ruleset import Check, RuleSet
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import Rows

_SOURCE = {"rule": str, "severity": str, "title": str, "cite": str, "kind": str, "certain": bool}
_PLACE = {"file": str, "line": int, "subject": str, "market": str, "day": int, "hour": int}
_WORDS = {name: int if name == "mw" else str for name in Explanation._fields}
# `row`, with `kind`, tells apart the bids of one batch.
FINDINGS_SCHEMA: dict[str, type[str | int]] = {**_SOURCE, "row": int, **_PLACE, **_WORDS}
NO_FINDINGS = Table().with_columns(**dict.fromkeys(FINDINGS_SCHEMA))


class Findings:
    def __init__(self, rules: RuleSet, evaluation: Evaluation) -> None:
        self._rules = rules
        self._evaluation = evaluation
        self._distinct: list[tuple[object, ...]] = []
        self._by_kind: defaultdict[str, list[tuple[Rows, Rows]]] = defaultdict(list)  # rows, and what each is told

    def add(self, check: Check, outcome: str, rows: Rows) -> None:
        explanations, positions = explainer_of(self._rules, check).explain(self._evaluation, rows, outcome)
        self._by_kind[check.kind].append((rows, positions + len(self._distinct)))
        entry = check.rule.entry
        source = (entry.id, entry.severity, check.fault, entry.cite, check.kind, outcome == "failed")
        self._distinct += [(*source, *explanation) for explanation in explanations]

    def table(self, tables: Mapping[str, Table]) -> Table:
        if not self._distinct:
            return NO_FINDINGS
        columns = zip((*_SOURCE, *_WORDS), map(Cells.of, zip(*self._distinct, strict=True)), strict=True)
        places, told = [], []
        for kind, found in self._by_kind.items():
            rows = np.concatenate([rows for rows, _ in found])
            told += [positions for _, positions in found]
            place = Table(len(rows), {name: tables[kind].get(name).take(rows) for name in _PLACE})
            places.append(place.with_columns(row=rows))
        words = Table(len(self._distinct), dict(columns)).take(np.concatenate(told))
        return words.with_columns(**Table.joined(places).columns)
