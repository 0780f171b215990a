"""One Dispatch Day as the service remembers it: what stands, what is missing, the awards, and NYISO's answers."""

from dataclasses import asdict
from typing import Any

from bidcheck.checking import claim, report_on, sent_at
from bidcheck.errors import InputError, Problem
from bidcheck.facts import calendar
from bidcheck.facts.fields import ValueType
from bidcheck.facts.kinds import DOWNLOAD, KINDS
from bidcheck.facts.records import plain_value, tables_from_json
from bidcheck.facts.requests import BID_KINDS
from bidcheck.facts.resources import is_bus
from bidcheck.reports import json_report
from bidcheck.reports.builder import ReportBuilder
from bidcheck.service.judging import decisions, past_decisions
from bidcheck.service.judging.stored_facts import storing, usable
from bidcheck.service.work.calls import Call, Commit, Runtime, once
from bidcheck.service.work.problems import Reply
from bidcheck.uploading.reconciling import compared


def day(runtime: Runtime, call: Call) -> Reply:
    """A view, and no decision, so it is not logged."""
    number = calendar.day_number(call.options["day"])
    facts = sent_at(decisions.with_remembered(runtime, call, claim(whole_day=call.options["day"])), None)
    report, verdicts = report_on(facts, ReportBuilder(runtime.rules))
    registry = verdicts.registry
    bids = [
        past_decisions.listed_bid(KINDS[kind], row, registry)
        for kind in BID_KINDS
        if kind in verdicts.tables
        for row in verdicts.book.standing(kind, number).rows()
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
            "unordered": list(map(asdict, report.gaps.unordered)),
            "findings": json_report.to_dict(report)["findings"],
        }
    )


def _unit(party: str, row: dict[str, Any]) -> dict[str, Any]:
    kind = "load_bid" if is_bus(row.get("kind"), row.get("bus_qualified.energy")) else "supply_bid"
    return {"party": party, "subject": row["subject"], "kind": kind}


def take_response(runtime: Runtime, call: Call) -> Reply | Commit:
    """NYISO's answer is remembered, and compared with the verdict on a logged check, export or submission."""

    def work() -> Commit:
        reply = Reply.of(compared(runtime.rules, tables_from_json(entry["facts"]), given, None).to_dict())
        return Commit(reply, storing(runtime, call, given, "response"))

    entry = past_decisions.logged(runtime, call)
    given = usable(call.read(runtime, "response"))
    if any(table["origin"].equals(DOWNLOAD) is not True for table in given.tables.values()):
        raise InputError(Problem("", None, "send NYISO's response alone; its header begins with TIME_STAMP"))
    return once(runtime, call, given, work)
