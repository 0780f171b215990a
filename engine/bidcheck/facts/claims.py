"""What an input claims to be complete about. It decides whether a missing row means "none" or "unknown"."""

from enum import StrEnum
from typing import Annotated

from pydantic import Field

from bidcheck.facts.fields import Day, Hourly, Market, Model, Number, Text, choice

EVERYONE = "*"
# The kinds of record that an input can be complete about, by their keys in a file.
LISTED_KINDS = {
    "supply_bids": "supply_bid",
    "load_bids": "load_bid",
    "transactions": "transaction",
    "day_ahead_schedules": "day_ahead_schedule",
    "sre_commitments": "sre_commitment",
    "demand_calls": "demand_call",
    "derates": "derate",
    "schedule_changes": "schedule_change",
}


class Stance(StrEnum):
    NAMED_PARTIES = "named parties"  # the files are the whole day of each party that they name
    PARTIAL = "partial"  # they amend a day that is already bid
    WHOLE_DAY = "whole day"  # they are all that the desk has for one Dispatch Day
    UNSTATED = "unstated"  # of a logged decision that records no claim; it replays as it was judged


class Claim(Model):
    """What the whole input claims, by the options that it was checked with."""

    name: Text = "claim"
    stance: Annotated[str, choice(*map(str, Stance))]
    whole_day: Day | None = None
    more_absent: Number | None = Field(None, description="Absent capacity suppliers beyond those that the input holds.")


class Complete(Hourly):
    """States that the input holds every record of one kind for some hours, so that a missing one means none."""

    about: Annotated[str, choice(*LISTED_KINDS)] = Field(description="The key of the records.")
    resource: Text = Field(EVERYONE, description="Whose records; `*` is everyone's.")
    market: Market | None = Field(None, description="Of bids. Default: both.")
