"""The choice of evaluator, and the comparison of the two."""

from dataclasses import replace
from enum import StrEnum

import numpy as np

from bidcheck.book.amendments import made_whole
from bidcheck.chaining.doubts import across_choices
from bidcheck.chaining.judging import Scope, Verdicts, judge
from bidcheck.chaining.vector.evaluation import VectorEvaluation
from bidcheck.errors import InputError, Problem
from bidcheck.facts.requests import BID_KINDS
from bidcheck.facts.tables import Facts
from bidcheck.language import RuleSet
from bidcheck.tabular import Table

_SHOWN_DISAGREEMENTS = 50


class Engine(StrEnum):
    NUMPY = "numpy"
    DURABLE = "durable"
    POLARS = "polars"  # another name for NUMPY, which programs and scripts may still give


EVALUATORS = (Engine.NUMPY, Engine.DURABLE)


def amended(rules: RuleSet, facts: Facts) -> Facts:
    return made_whole(
        facts, rules, lambda earlier: judge(rules, earlier, VectorEvaluation, Scope(derive=BID_KINDS)).book
    )


def evaluate(rules: RuleSet, facts: Facts, scope: Scope | None = None, engine: Engine = Engine.NUMPY) -> Verdicts:
    if problems := (facts := amended(rules, replace(facts, problems=[]))).problems:
        raise InputError(*problems)
    first = _judged(rules, facts, scope or Scope(), engine, 0)
    if not (first.book.clashes or first.clashes):
        return first
    others = (_judged(rules, facts, scope or Scope(), engine, choice) for choice in range(1, first.book.choices))
    return across_choices([first, *others])


def _judged(rules: RuleSet, facts: Facts, scope: Scope, engine: Engine, choice: int) -> Verdicts:
    if engine is Engine.DURABLE:
        from bidcheck.chaining.rete.process import CHILD

        return CHILD.judge(rules, facts, scope, choice)
    return judge(rules, facts, VectorEvaluation, scope, choice)


def disagreements(by_engine: dict[Engine, Verdicts]) -> list[Problem]:
    """Each finding that one evaluator gives and the other does not, to the letter, and each count that differs."""
    problems = []
    for engine, other in zip(by_engine, reversed(by_engine), strict=True):
        ours, theirs = by_engine[engine].findings, by_engine[other].findings
        ranks = Table.joined([ours, theirs]).ranks(*ours.columns)
        alone = ours.filter(~np.isin(ranks[: ours.height], ranks[ours.height :]))
        problems += [
            Problem(
                row["file"],
                row["line"],
                f"the evaluators disagree: only {engine} finds {row['rule']}: {row['message']}",
            )
            for row in alone.head(_SHOWN_DISAGREEMENTS).rows()
        ]
    for rule in sorted({rule for verdicts in by_engine.values() for rule in verdicts.unchecked}):
        said = {
            engine: (verdicts.unchecked[rule], sorted(verdicts.needs[rule])) for engine, verdicts in by_engine.items()
        }
        if len(set(map(repr, said.values()))) > 1:
            counts = "; ".join(
                f"{engine} {count} for want of {', '.join(needs)}" for engine, (count, needs) in said.items()
            )
            problems.append(Problem("", None, f"the evaluators disagree on what {rule} leaves unchecked: {counts}"))
    return problems
