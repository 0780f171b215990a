"""The common subset in each peer. Each function builds its rules, untimed, and returns what is timed:
a function from bids (dictionaries of whole numbers) to the set of (line, rule) that it finds."""

import json
from contextlib import suppress

from benchmarks.peers.subset import COLUMNS, VIOLATIONS, compared_fields, has

BATCH = 1_000
CONTEXT = 50


def clips_engine():
    """A template, a rule for each way of failing, and facts asserted through the template, a batch at a time."""
    import clips

    found, environment = set(), clips.Environment()
    environment.define_function(lambda line, rule: found.add((line, str(rule))), "finding")
    environment.build(
        f"(deftemplate bid {' '.join(f'(slot {name})' for name in ('line', 'mode', 'real_time', *COLUMNS))})"
    )
    for rule, ways in VIOLATIONS.items():
        for number, way in enumerate(ways):
            slots = {field: f"?{field}&~nil" for field in compared_fields(way)}
            slots |= {field: {"has": "~nil", "lacks": "nil"}[op] for field, op, _ in way if op in ("has", "lacks")}
            slots |= {field: str(other) for field, op, other in way if op == "==" and isinstance(other, int)}
            tests = (
                f"(test ({op.replace('==', '=')} ?{field} {'?' * isinstance(other, str)}{other}))"
                for field, op, other in way
                if slots[field].startswith("?")
            )
            pattern = " ".join(f"({field} {constraint})" for field, constraint in slots.items())
            environment.build(
                f"(defrule {rule}-{number} (bid (line ?line) {pattern}) {' '.join(tests)} => (finding ?line {rule}))"
            )
    template = environment.find_template("bid")

    def run(bids):
        for start in range(0, len(bids), BATCH):
            for bid in bids[start : start + BATCH]:
                template.assert_fact(**bid)
            environment.run()
            environment.reset()
        return found

    return run


def durable_engine():
    """One ruleset. Facts, since an event fires one rule only; the context is dropped often, to keep it small."""
    from durable.engine import Host, MessageNotHandledException

    operators, found = {"<": "$lt", "<=": "$lte", ">": "$gt"}, set()

    def pattern(field, op, other):
        if op in ("has", "lacks"):
            return {"$ex" if op == "has" else "$nex": {field: 1}}
        sides = {field: {"$m": other} if isinstance(other, str) else other}
        return sides if op == "==" else {operators[op]: sides}

    def action(rule):
        return lambda context: found.add((context.m.line, rule))

    # A rule that only asks for a field to be absent hangs the engine, so each first asks for one that is there.
    definition = {
        f"{rule}-{number}": {
            "all": [{"m": {"$and": [pattern(*test) for test in (*map(has, ["line", *compared_fields(way)]), *way)]}}],
            "run": action(rule),
        }
        for rule, ways in VIOLATIONS.items()
        for number, way in enumerate(ways)
    }
    host = Host({"bids": definition})

    def run(bids):
        is_open = False
        for number, bid in enumerate(bids):
            with suppress(MessageNotHandledException):
                host.assert_fact("bids", {"sid": "bids", "id": number % CONTEXT, **bid})
                is_open = True
            if is_open and (number + 1) % CONTEXT == 0:
                host.delete_state("bids", "bids")
                is_open = False
        return found

    return run


def zen_engine():
    """A decision table that collects every matching row, loaded once and evaluated in batches."""
    import zen

    def expression(way):
        given = [f"{field} != null" for field in compared_fields(way)]
        tests = (
            f"{field} { {'has': '!= null', 'lacks': '== null'}.get(op, f'{op} {other}') }" for field, op, other in way
        )
        return " and ".join([*given, *tests])

    rows = [
        {"_id": rule, "test": " or ".join(f"({expression(way)})" for way in ways), "rule": json.dumps(rule)}
        for rule, ways in VIOLATIONS.items()
    ]
    table = {
        "hitPolicy": "collect",
        "inputs": [{"id": "test", "name": "test"}],
        "outputs": [{"id": "rule", "name": "rule", "field": "rule"}],
    }
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "table", "name": "table", "type": "decisionTableNode", "content": table | {"rules": rows}},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [
        {"id": target, "sourceId": source, "targetId": target} for source, target in (("in", "table"), ("table", "out"))
    ]
    engine = zen.ZenEngine({"loader": {"type": "static", "content": {"bids": {"nodes": nodes, "edges": edges}}}})

    def run(bids):
        found = set()
        for start in range(0, len(bids), BATCH):
            batch = bids[start : start + BATCH]
            for bid, reply in zip(
                batch, engine.evaluate_batch([{"key": "bids", "context": bid} for bid in batch]), strict=True
            ):
                found.update((bid["line"], row["rule"]) for row in reply["data"]["result"])
        return found

    return run


PEERS = {"durable-rules": durable_engine, "CLIPS": clips_engine, "GoRules ZEN": zen_engine}
