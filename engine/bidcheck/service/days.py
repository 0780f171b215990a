"""One Dispatch Day as the service remembers it: what stands, what is missing, the awards, and NYISO's answers."""

from typing import Any

from bidcheck.chaining.verdicts import standing
from bidcheck.checking import claim, report_on, sent_at
from bidcheck.facts import calendar
from bidcheck.facts.fields import ValueType
from bidcheck.facts.kinds import DOWNLOAD, KINDS
from bidcheck.facts.records import plain_value, tables_from_json
from bidcheck.facts.requests import BID_KINDS
from bidcheck.facts.resources import BUS_KINDS
from bidcheck.facts.tables import Facts
from bidcheck.reports import json_report
from bidcheck.reports.builder import ReportBuilder
from bidcheck.service import decisions
from bidcheck.service.calls import Call, Runtime, Write, once
from bidcheck.service.problems import Reply
from bidcheck.service.store import context
from bidcheck.service.stored_facts import usable
from bidcheck.uploading.reconciling import compared


def day(runtime: Runtime, call: Call) -> Reply:
    """A view, and no decision, so it is not logged."""
    number = calendar.day_number(call.options["day"])
    facts = sent_at(decisions.with_remembered(runtime, call, claim(whole_day=call.options["day"])), None)
    report, verdicts = report_on(facts, ReportBuilder(runtime.rules))
    registry = verdicts.registry
    bids = [
        decisions.listed_bid(KINDS[kind], row, registry)
        for kind in BID_KINDS
        if kind in verdicts.tables
        for row in standing(verdicts.tables[kind].filter(day=number), latest_only=True).iter_rows(named=True)
    ]
    awards = {
        (registry.party(row["subject"]), row["hour"]): row
        for row in facts.rows("day_ahead_schedule")
        if row["day"] == number
    }
    units = {registry.party(row["subject"]): row for row in facts.rows("resource")}
    return Reply.of(
        {
            "day": calendar.iso_day(number),
            "hours": list(map(calendar.iso_time, calendar.hours_of(number))),
            "units": [_unit(party, row) for party, row in sorted(units.items()) if row.get("kind") != "trading_hub"],
            "bids": bids,
            "awards": [
                {
                    "party": party,
                    "hour": calendar.iso_time(int(hour or 0)),
                    "energy_mw": plain_value(ValueType.NUMBER, row.get("energy_mw") or 0),
                }
                for (party, hour), row in awards.items()
            ],
            "findings": json_report.to_dict(report)["findings"],
        }
    )


def _unit(party: str, row: dict[str, Any]) -> dict[str, Any]:
    is_bus = row.get("kind") in BUS_KINDS or row.get("bus_qualified.energy") is not None
    return {"party": party, "subject": row["subject"], "kind": "load_bid" if is_bus else "supply_bid"}


def take_response(runtime: Runtime, call: Call) -> Reply:
    """NYISO's answer is remembered, and compared with the verdict on a logged check, export or submission."""

    def work() -> tuple[Reply, Write]:
        sent = tables_from_json(decisions.logged(runtime, call)["facts"])
        reply, rows = (
            Reply.of(compared(runtime.rules, sent, answer, None).to_dict()),
            context.rows_for(answer, call.caller),
        )
        return reply, lambda connection: context.remember(connection, rows)

    given = usable(call.read(runtime))
    answer = Facts.joined(
        [
            Facts(
                {kind: frame.filter(origin=DOWNLOAD) for kind, frame in given.without("resource").tables.items()},
                inputs=given.inputs,
            )
        ]
    )
    return once(runtime, call, given, work)
