"""The steps of a scenario. features/README.md is their manual."""

import json
import re
from collections.abc import Callable
from functools import lru_cache

from bidcheck.chaining.results import Unknown
from bidcheck.chaining.wording import value_text
from bidcheck.checking import claim, moment_of, sent_at
from bidcheck.errors import quoted, suggestion
from bidcheck.facts.kinds import DOWNLOAD, KINDS, OWN, UPLOAD
from bidcheck.facts.notation import parse_date
from bidcheck.facts.tables import unknown_column
from bidcheck.files.sources import Upload
from bidcheck.language import RuleSet, compile_rules
from bidcheck.language.ruleset import derived_column
from bidcheck.language.terms import spelt_out
from bidcheck.readers import read_facts
from bidcheck.reports.builder import ReportBuilder
from bidcheck.scenarios.features import Table
from bidcheck.scenarios.vocabulary import FACTS, ORDINARY, bare, matching
from bidcheck.scenarios.world import Record, World
from bidcheck.tabular.masks import both

STEPS: list[tuple[re.Pattern[str], Callable[..., None]]] = []

WHO = r'"(?P<who>[^"]+)"'
HOURS = r"(?: (?:for|in) hours? (?P<hours>\d[-\d, ]*?(?: and [-\d]+)?))?(?: on (?P<day>[-\d]+))?"
WITH = r"(?: with:)?"
_MARKET = r"(?P<market>Day-Ahead|Real-Time)"
_TRANSACTION = r"(?P<what>import|export|wheel|internal)(?: transaction)?"
_WHICH = rf"(?: for {WHO})?(?P<last> for the last one sent)?"
_MARKETS = {"Day-Ahead": "DA", "Real-Time": "RT"}
_BIDS = {
    "bid": "supply_bid",
    "storage bid": "storage",
    "self-committed bid": "self_committed",
    "load bid": "load_bid",
}
_FINDINGS = {"reject": "rejection", "breach": "breach", "warning": "warning", "notice": "notice"}
_NO_FINDING = {"unchecked": "not checked", "passed": "pass", "idle": "nothing to check", None: "not applicable"}
# The first of these that any bid has speaks for all.
RESULTS = [*_FINDINGS.values(), *(f"possible {finding}" for finding in _FINDINGS.values()), *_NO_FINDING.values()]
_RESULTS_OF_VERBS = {
    "rejects": {"rejection"},
    "finds a breach": {"breach"},
    "warns": {"warning"},
    "gives a notice": {"notice"},
    "may reject": {f"possible {finding}" for finding in _FINDINGS.values()},
    "may find a breach": {"possible breach"},
    "may warn": {"possible warning"},
    "may give a notice": {"possible notice"},
    "is unchecked": {"not checked"},
    "passes": {"pass", "nothing to check"},
    "does not apply": {"not applicable", "nothing to check"},
    "finds nothing": {"pass", "nothing to check", "not applicable"},
}
_ENCODINGS = {"UTF-16": "utf-16", "UTF-8 with a byte-order mark": "utf-8-sig"}


class ExpectationError(AssertionError):
    """A scenario's `Then` is not so."""


def step(pattern: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    def register(function: Callable[..., None]) -> Callable[..., None]:
        STEPS.append((re.compile(pattern), function))
        return function

    return register


def ordinary_record_of(text: str) -> tuple[str, str] | None:
    """Of a step that starts from an ordinary bid: its kind, and which ordinary bid."""
    for pattern, function in STEPS:
        if function in (_bid, _transaction) and (match := pattern.fullmatch(text)):
            ordinary = _BIDS.get(match["what"], match["what"])
            return (
                "transaction" if function is _transaction else "load_bid" if ordinary == "load_bid" else "supply_bid",
                ordinary,
            )
    return None


def expect(expected: object, found: object, detail: str = "") -> None:
    if expected != found:
        raise ExpectationError(f"expected {expected!r}, found {found!r}. {detail}".strip())


@step(r"the Dispatch Day is (?P<day>[-\d]+)")
def _dispatch_day(world: World, _table: Table, day: str) -> None:
    world.day = parse_date(day)


@step(rf"{WHO} is registered{WITH}")
def _registered(world: World, table: Table, who: str) -> None:
    earlier = (record for record in world.records if record.kind == "resource" and record.values["name"] == who)
    if (record := next(earlier, None)) is None:
        world.state(record := Record("resource", {"name": who}))
    record.change(table)
    world.results.clear()


@step(rf"{WHO} has an? member{WITH}")
def _member(world: World, table: Table, who: str) -> None:
    _registered(world, [], who)
    registration = next(
        record for record in world.records if record.kind == "resource" and record.values["name"] == who
    )
    registration.values.setdefault("members", []).append({row[0]: row[-1] for row in table})


@step(rf"{WHO} has (?:the|an|this) ambient curve(?: with)?:")
def _ambient_curve(world: World, table: Table, who: str) -> None:
    """Of its application, if it has sent one, or else of its registration."""
    if not table or [bare(cell) for cell in table[0][1:]] not in (["uoln"], ["uoln", "uole"]):
        raise ValueError("the table's first row names the condition, then UOLn, and then UOLe if the curve has it")
    curve = [["ambient curve", "; ".join(" @ ".join(row) for row in table[1:])]]
    applications = [
        record for record in world.records if record.kind == "application" and record.values["resource"] == who
    ]
    if applications:
        applications[-1].change(curve)
    else:
        _registered(world, curve, who)


@step(r"the table (?P<name>[a-z ]+) has the added row:")
def _table_row(world: World, table: Table, name: str) -> None:
    added = {"tables": {name.replace(" ", "_"): {"rows": [{row[0].replace(" ", "_"): row[-1] for row in table}]}}}
    world.rules = _with_overlay(world.rules, json.dumps(added))


@lru_cache(maxsize=8)
def _with_overlay(rules: RuleSet, text: str) -> RuleSet:
    return compile_rules([*rules.layers, {"scenario": text}])


@step(rf"{WHO} (?P<verb>has|sends) (?:an? )?(?P<fact>{'|'.join(FACTS)}){HOURS}{WITH}")
def _fact(world: World, table: Table, who: str, verb: str, fact: str, hours: str | None, day: str | None) -> None:
    kind = KINDS[FACTS[fact]]
    values = {kind.subject: who, **ORDINARY.get(kind.name, {})}
    if kind.hourly:
        values |= _when(world, hours, day)
    world.state(record := Record(kind.name, values, history=kind.submission and verb == "has"))
    record.change(table)
    if "start" in record.values:  # an interval of the day, written as two times of day
        day = record.values.pop("day")
        record.values |= {end: f"{day} {record.values[end]}" for end in ("start", "end") if end in record.values}


@step(rf"{WHO} (?P<verb>sends|uploads|has sent) a {_MARKET} (?P<what>{'|'.join(_BIDS)}){HOURS}{WITH}")
def _bid(
    world: World, table: Table, who: str, verb: str, market: str, what: str, hours: str | None, day: str | None
) -> None:
    kind = KINDS["load_bid" if what == "load bid" else "supply_bid"]
    values = {kind.subject: who, **ORDINARY[_BIDS[what]], **_sending(world, market, hours, day)}
    if verb == "uploads" and kind.name == "supply_bid":
        values["duration_hours"] = "1"
    world.state(record := Record(kind.name, values, verb == "has sent", UPLOAD if verb == "uploads" else OWN))
    record.change(table)


@step(rf"the {_TRANSACTION} {WHO} (?P<verb>is|was) requested {_MARKET}{HOURS}{WITH}")
def _transaction(
    world: World, table: Table, what: str, who: str, verb: str, market: str, hours: str | None, day: str | None
) -> None:
    values = {"id": who, **ORDINARY[what], **_sending(world, market, hours, day)}
    values |= {} if what == "internal" else {"nerc_tag": f"TAG-{who}"}
    world.state(record := Record("transaction", values, history=verb == "was"))
    record.change(table)


@step(rf"{WHO} (?P<verb>deletes|has deleted) its {_MARKET} (?P<what>bid|load bid|transaction){HOURS}{WITH}")
def _deletion(
    world: World, table: Table, who: str, verb: str, market: str, what: str, hours: str | None, day: str | None
) -> None:
    values = {"resource": who, "deletes": _BIDS.get(what, what), **_sending(world, market, hours, day)}
    world.state(record := Record("deletion", values, history=verb != "deletes"))
    record.change(table)


@step(r"that comes from a download")
def _downloaded(world: World, _table: Table) -> None:
    if not world.records:
        raise ValueError("no step before this one states a record")
    world.records[-1].origin, world.records[-1].history = DOWNLOAD, True
    world.results.clear()


@step(r"the files only amend a day that is already bid")
def _partial(world: World, _table: Table) -> None:
    world.claim = claim(partial=True)
    world.results.clear()


@step(r"the files are all that the desk has for the Dispatch Day")
def _whole_day(world: World, _table: Table) -> None:
    world.claim = claim(whole_day=world.day)
    world.results.clear()


@step(rf"a file(?: saved as (?P<saved>{'|'.join(_ENCODINGS)}))? holds the lines:")
def _file(world: World, table: Table, saved: str | None) -> None:
    content = (
        "".join(f"{row[0]}\n" for row in table).replace("[space]", " ").encode(_ENCODINGS.get(saved or "", "utf-8"))
    )
    facts = read_facts([Upload(f"file {len(world.outputs) + 1}", content)])
    world.outputs.append(sent_at(facts, moment_of(world.timely("DA", world.day))))
    world.results.clear()


def _when(world: World, hours: str | None, day: str | None) -> dict[str, str]:
    return {"day": day or world.day.isoformat()} | ({"hours": hours.replace(" and ", ",")} if hours else {})


def _sending(world: World, market: str, hours: str | None, day: str | None) -> dict[str, str]:
    when = _when(world, hours, day)
    return when | {
        "market": _MARKETS[market],
        "submitted_at": world.timely(_MARKETS[market], parse_date(when["day"])),
    }


@step(rf'the result under "(?P<rule>[^"]+)" is (?P<result>{"|".join(RESULTS)}|no finding){_WHICH}{HOURS}')
def _result(world: World, _table: Table, rule: str, result: str, **which: str | None) -> None:
    accepted = _RESULTS_OF_VERBS["finds nothing"] if result == "no finding" else {result}
    found, detail = _results(world, rule, **which)
    expect(result, result if accepted.issuperset(found) else " and ".join(found), detail)


@step(rf'the rule "(?P<rule>[^"]+)" (?P<verb>{"|".join(_RESULTS_OF_VERBS)}){_WHICH}{HOURS}')
def _outcome(world: World, _table: Table, rule: str, verb: str, **which: str | None) -> None:
    found, detail = _results(world, rule, **which)
    expect(verb, verb if _RESULTS_OF_VERBS[verb].issuperset(found) else " and ".join(map(_verb_of, found)), detail)


def _verb_of(result: str) -> str:
    fitting = (verb for verb, results in _RESULTS_OF_VERBS.items() if result in results)
    return min(fitting, key=lambda verb: len(_RESULTS_OF_VERBS[verb]))


def _results(
    world: World, rule: str, who: str | None, last: str | None, hours: str | None, day: str | None
) -> tuple[list[str], str]:
    """Of each hour that is named, or else of all the bids together; and what explains them."""
    if not (severities := {check.severity for check in world.rules.checks if check.id == rule}):
        raise ValueError(f"no rule {quoted(rule)} gives findings{suggestion(rule, world.rules.library.rules)}")
    verdicts, wanted_hours = world.verdicts(), world.hours(hours, day) if hours or day else None
    rows = [
        row
        for trace in verdicts.traces
        if trace.rule == rule
        for row in trace.rows()
        if who in (None, row.subject) and (wanted_hours is None or row.hour in wanted_hours)
    ]
    if not rows:
        raise ExpectationError("the scenario sends nothing of the kind that this rule is for")
    own = verdicts.findings.filter(verdicts.findings["rule"].equals(rule))
    severity = own["severity"][0] if own.height else severities.pop()
    possible = f"possible {_FINDINGS[severity]}"
    words = _NO_FINDING | {"failed": _FINDINGS[severity], "doubted": possible, "disputed": possible}
    last_line = max(row.line for row in rows)
    found = sorted({words[row.outcome] for row in rows if not last or row.line == last_line}, key=RESULTS.index)
    needs = f"It needs {', '.join(map(spelt_out, sorted(verdicts.needs[rule])))}." if verdicts.unchecked[rule] else ""
    return found if hours else found[:1], own["message"][0] if own.height else needs


@step(r"(?P<count>nothing|\d+ (?:bids?|hours?)) (?:is|are) (?P<state>rejected|in breach)")
def _totals(world: World, _table: Table, count: str, state: str) -> None:
    severity = "reject" if state == "rejected" else "breach"
    findings = world.verdicts().findings
    failing = findings.filter(both(findings["certain"].is_true, findings["severity"].equals(severity)))
    found = len(failing.counts("kind", "row"))
    expect(0 if count == "nothing" else int(count.split()[0]), found, ", ".join(sorted(failing["rule"].distinct())))


@step(r"the verdict is (?P<verdict>PASSED|PASSED WITH GAPS|FAILED)")
def _verdict(world: World, _table: Table, verdict: str) -> None:
    builder = ReportBuilder(world.rules)
    builder.add_input(world.facts())
    builder.add(world.verdicts())
    report = builder.finish()
    expect(verdict, report.verdict.partition(".")[0], f"{report.verdict} {', '.join(report.gaps.unchecked_rules)}")


@step(r'a finding says "(?P<words>.+)"')
def _says(world: World, _table: Table, words: str) -> None:
    texts = {f"{message} {fix}" for message, fix in world.verdicts().findings.tuples("message", "fix")}
    if not any(words in text for text in texts):
        raise ExpectationError(f"no finding says so. They say: {' | '.join(sorted(texts))}")


@step(rf'"(?P<label>[^"]+)" is (?!paid )(?P<value>.+?) for {WHO}{HOURS}')
def _derived(world: World, _table: Table, label: str, value: str, who: str, hours: str | None, day: str | None) -> None:
    name = matching(label, [node.label for node in world.rules.derived])
    name = derived_column(name, world.reads_own_names and name in world.rules.library.own_names)
    found = set()
    for kind, table in world.verdicts(derive=True).tables.items():
        if (node := world.rules.derived_nodes(kind).get(name)) is not None:
            for row in table.filter(
                both(table["subject"].equals(who), kind == "run" or table["reported"].is_true)
            ).rows():
                if not (hours or day) or row.get("hour") in world.hours(hours, day):
                    found.add(value_text(node, Unknown if row.get(unknown_column(name)) else row[name]))
    expect({"yes": "true", "no": "false"}.get(value, value), " and ".join(sorted(found)))
