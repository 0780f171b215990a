"""Settles from files or from facts."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import datetime

from bidcheck.chaining.engines import Engine
from bidcheck.chaining.policy import Policy, Row, span_of
from bidcheck.checking import sent_at
from bidcheck.errors import InputError, Problem
from bidcheck.facts import calendar
from bidcheck.facts.tables import Facts
from bidcheck.files.sources import Inputs
from bidcheck.language import RuleSet, load_rules
from bidcheck.readers import read_with_context
from bidcheck.settlement.estimates import Estimator
from bidcheck.settlement.positions import Positions
from bidcheck.settlement.prices import PriceBook
from bidcheck.settlement.pricing import Pricer, determinations
from bidcheck.settlement.statement import Statement

_NAMES_SHOWN = 5


def settle(
    inputs: Inputs, *, context: Inputs = (), rules: RuleSet | None = None, engine: Engine | str = Engine.POLARS
) -> Statement:
    """Raises InputError if a row is faulty or a price is missing."""
    facts = read_with_context(inputs, context)
    return settle_facts(facts, rules or load_rules(), Engine(engine))


def settle_facts(facts: Facts, rules: RuleSet, engine: Engine = Engine.POLARS) -> Statement:
    if facts.problems:
        raise InputError(*facts.problems)

    def judge(given: Facts) -> Policy:
        return Policy(rules, given, engine, exact=True)

    tables = {kind: frame for kind, frame in facts.tables.items() if kind != "price"}  # no rule reads a price
    unpriced = sent_at(replace(facts, tables=tables), None)
    policy = judge(unpriced)
    _refuse_transactions_without_requests(policy)
    book = PriceBook(facts.tables.get("price"), policy)
    if not (positions := Positions(policy, book.real_time_spans)):
        raise InputError(Problem("", None, "the input holds no schedules or meter readings to settle"))
    policy = positions.judged(unpriced, judge)
    pricer = Pricer(policy, book, positions.requests)
    lines = [*pricer.lines(), *Estimator(policy, pricer, book.notes).lines()]
    if book.missing:
        raise InputError(*book.missing.values())
    lines.sort(
        key=lambda line: (line.party, line.estimate, line.charge, line.subject, datetime.fromisoformat(line.hour))
    )
    return Statement(rules.digest, lines, determinations(policy), [*book.notes, *_gaps(policy)])


def _refuse_transactions_without_requests(policy: Policy) -> None:
    """A schedule alone does not say which way a transaction flows, so it would be paid like a generator."""
    requested = {row["party"] for row in policy.rows("transaction")}
    schedules = (*policy.rows("day_ahead_schedule"), *policy.rows("real_time_schedule"))
    alone = {row["party"]: row for row in schedules if row["role"] == "transaction" and row["party"] not in requested}
    if alone:
        cause = "is a transaction, and its request is rejected or not in the input; add the bids that were scheduled"
        raise InputError(*(Problem(row["file"], row["line"], f"{row['subject']} {cause}") for row in alone.values()))


def _gaps(policy: Policy) -> Iterator[str]:
    """What the input leaves out, so that no silence reads as a zero."""
    positions = policy.rows("position")
    real_time = [row for row in positions if row["market"] == "RT"]
    traded = [row for row in real_time if not row["bilateral"]]
    if names := _named(row for row in traded if row["real_time_mw"] is None and row["day_ahead_mw"]):
        yield f"Where {names} had no real-time schedule or meter reading, nothing is balanced."
    scheduled = {(row["party"], row["day"]) for row in policy.rows("day_ahead_schedule")}
    if names := _named(row for row in traded if row["energy_mw"] and (row["party"], row["day"]) not in scheduled):
        yield f"The input has no Day-Ahead schedule for {names}, which is taken to mean that none was given."
    rejections = policy.verdicts.findings.filter("certain", severity="reject")
    if names := _named(map(Row, rejections.select("subject").unique().to_dicts())):
        yield f"Bids or requests of {names} are rejected, and are left out; `bidcheck check` says why."
    known = {row["party"] for kind in ("resource", "supply_bid", "transaction") for row in policy.rows(kind)}
    if names := _named(row for row in positions if not (row["party"] in known or row["party_kind"] or row["buys"])):
        yield f"With no registration or bid in the input, {names} is taken to supply energy; register a load as one."
    whole = len({row["hour"] for row in positions}) * calendar.HOUR
    if (covered := sum(end - start for start, end in set(map(span_of, real_time)))) < whole:
        yield (
            f"Real time is settled for {covered / calendar.MINUTE:,.10g} of {whole // calendar.MINUTE:,} minutes; "
            "the input has no real-time prices or quantities for the rest."
        )


def _named(positions: Iterable[Row]) -> str:
    names = sorted({row["subject"] for row in positions})
    return ", ".join(names[:_NAMES_SHOWN]) + (" and others" if len(names) > _NAMES_SHOWN else "")
