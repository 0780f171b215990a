"""The table of findings. Each distinct explanation is worded once, however many hours share it."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np
import polars as pl

from bidcheck.chaining.explanation import Explanation, explainer_of
from bidcheck.chaining.masks import Rows
from bidcheck.chaining.results import Evaluation
from bidcheck.language.ruleset import Check, RuleSet

_SOURCE = pl.Schema(
    {
        "rule": pl.String,
        "severity": pl.String,
        "title": pl.String,
        "cite": pl.String,
        "kind": pl.String,
        "certain": pl.Boolean,
    }
)
_PLACE = pl.Schema(
    {"file": pl.String, "line": pl.Int64, "subject": pl.String, "market": pl.String, "day": pl.Int64, "hour": pl.Int64}
)
_WORDS = pl.Schema([(name, pl.Int64 if name == "mw" else pl.String) for name in Explanation._fields])
# `row`, with `kind`, tells apart the bids of one batch.
FINDINGS_SCHEMA = pl.Schema([*_SOURCE.items(), ("row", pl.UInt32), *_PLACE.items(), *_WORDS.items()])
NO_FINDINGS = FINDINGS_SCHEMA.to_frame()


class Findings:
    def __init__(self, rules: RuleSet, evaluation: Evaluation) -> None:
        self._rules = rules
        self._evaluation = evaluation
        self._distinct: list[tuple[object, ...]] = []
        self._by_kind: defaultdict[str, list[tuple[Rows, Rows]]] = defaultdict(list)  # rows, and what each is told

    def add(self, check: Check, outcome: str, rows: Rows) -> None:
        explanations, positions = explainer_of(self._rules, check).explain(self._evaluation, rows, outcome)
        self._by_kind[check.kind].append((rows, np.array(positions) + len(self._distinct)))
        entry = check.rule.entry
        source = (entry.id, entry.severity, check.fault, entry.cite, check.kind, outcome == "failed")
        self._distinct += [(*source, *explanation) for explanation in explanations]

    def table(self, tables: Mapping[str, pl.DataFrame]) -> pl.DataFrame:
        if not self._distinct:
            return NO_FINDINGS
        columns = zip({**_SOURCE, **_WORDS}.items(), zip(*self._distinct, strict=True), strict=True)
        distinct = pl.DataFrame([pl.Series(name, cells, dtype) for (name, dtype), cells in columns])
        parts = []
        for kind, found in self._by_kind.items():
            rows, told = (pl.Series("row", np.concatenate(each).astype(np.uint32)) for each in zip(*found, strict=True))
            frame = tables[kind]
            columns_by_name = {series.name: series for series in distinct[told]} | {"row": rows}
            for name, dtype in _PLACE.items():
                is_there = name in frame.columns
                columns_by_name[name] = (
                    frame[name][rows] if is_there else pl.Series(name, [None], dtype).new_from_index(0, len(rows))
                )
            parts.append(pl.DataFrame([columns_by_name[name] for name in FINDINGS_SCHEMA]))
        return pl.concat(parts) if len(parts) > 1 else parts[0]
