"""The example desk: its units, and a draft with two mistakes for the day that is about to close."""

from dataclasses import dataclass, replace

from bidcheck import bundled
from bidcheck.checking import moment_of
from bidcheck.facts import calendar
from bidcheck.files.sources import Upload
from bidcheck.readers import read_facts
from bidcheck.service.drafts.draft import Draft, committed
from bidcheck.service.drafts.editing import copied
from bidcheck.service.drafts.view import reply_of
from bidcheck.service.judging.deadlines import next_day_ahead
from bidcheck.service.judging.stored_facts import storing
from bidcheck.service.store.keys import at_example_desk
from bidcheck.service.work.calls import Call, Commit, Runtime
from bidcheck.service.work.problems import Reply

_UNITS, _BIDS = "resources.yaml", "day-ahead-upload.txt"


@dataclass(frozen=True)
class ExampleDesk:
    day: str


def set_up(runtime: Runtime, call: Call) -> Reply | Commit:
    """What is there already is left as it is."""
    call = replace(call, caller=at_example_desk(call.caller))
    day = moment_of(next_day_ahead(runtime.rules, moment_of(None)) + " 12:00").date()
    with runtime.engine.connect() as connection:
        draft = Draft(connection, call, calendar.day_number(day))
    reply = reply_of(ExampleDesk(day.isoformat()))
    if draft.entries:
        return reply
    units, bids = (
        read_facts([Upload(name, (bundled.EXAMPLES / "desk" / name).read_bytes())]) for name in (_UNITS, _BIDS)
    )
    entries = {
        draft.standing.slot_of("supply_bid", row | {"hour": hour}): copied(
            "supply_bid", row, str(row["subject"]), draft.day, "the example"
        )
        for row in bids.rows("supply_bid")
        for hour in calendar.hours_of(draft.day)
        if calendar.local(hour).hour == calendar.local(int(row["hour"] or 0)).hour
    }
    draft.change(entries, "Added the example's bids")
    return committed(
        reply, [draft], [] if "resource" in draft.history.tables else storing(runtime, call, units, "context")
    )
