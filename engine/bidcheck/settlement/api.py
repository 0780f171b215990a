"""Settles from files or from facts."""

from dataclasses import replace
from datetime import datetime

from bidcheck.chaining.engines import Engine
from bidcheck.chaining.policy import Policy
from bidcheck.checking import sent_at
from bidcheck.errors import InputError, Problem
from bidcheck.facts.tables import Facts
from bidcheck.files.sources import Inputs, listed
from bidcheck.language import RuleSet, load_rules
from bidcheck.readers import read_facts
from bidcheck.settlement.estimates import Estimator
from bidcheck.settlement.positions import Positions
from bidcheck.settlement.prices import PriceBook
from bidcheck.settlement.pricing import Pricer, determinations
from bidcheck.settlement.statement import Statement


def settle(
    inputs: Inputs, *, context: Inputs = (), rules: RuleSet | None = None, engine: Engine | str = Engine.POLARS
) -> Statement:
    """Raises InputError if a row is faulty or a price is missing."""
    facts = Facts.joined([read_facts(listed(context)).as_history(), read_facts(listed(inputs))])
    return settle_facts(facts, rules or load_rules(), Engine(engine))


def settle_facts(facts: Facts, rules: RuleSet, engine: Engine = Engine.POLARS) -> Statement:
    policy, book, positions = judged_positions(facts, rules, engine)
    pricer = Pricer(policy, book, positions.requests)
    lines = [*pricer.lines(), *Estimator(policy, pricer, book.notes).lines()]
    if book.missing:
        raise InputError(*book.missing.values())
    real_time = [row for row in policy.rows("position") if row["market"] == "RT" and not row["bilateral"]]
    if unbalanced := sorted(
        {row["subject"] for row in real_time if row["real_time_mw"] is None and row["day_ahead_mw"]}
    ):
        named = ", ".join(unbalanced[:5]) + (" and others" if len(unbalanced) > 5 else "")
        book.notes[f"Where {named} had no real-time schedule or meter reading, nothing is balanced."] = None
    lines.sort(
        key=lambda line: (line.party, line.estimate, line.charge, line.subject, datetime.fromisoformat(line.hour))
    )
    return Statement(rules.digest, lines, determinations(policy), list(book.notes))


def judged_positions(facts: Facts, rules: RuleSet, engine: Engine) -> tuple[Policy, PriceBook, Positions]:
    if facts.problems:
        raise InputError(*facts.problems)

    def judge(given: Facts) -> Policy:
        return Policy(rules, given, engine, exact=True)

    unpriced = sent_at(
        replace(facts, tables={kind: frame for kind, frame in facts.tables.items() if kind != "price"}), None
    )
    policy = judge(unpriced)
    book = PriceBook(facts.tables.get("price"), policy)
    if not (positions := Positions(policy, book.real_time_spans)):
        raise InputError(Problem("", None, "the input holds no schedules or meter readings to settle"))
    return positions.judged(unpriced, judge), book, positions
