"""Hourly facts that bids are judged against."""

from collections.abc import Mapping
from typing import Annotated, ClassVar

from pydantic import Field

from bidcheck.facts.fields import MW, Flag, Hourly, Number, Text, Time, choice

SreCause = Annotated[
    str, choice("day_ahead_resource_lost", "real_time_resource_lost", "transmission_lost", "load_increase", "other")
]


class ResourceHour(Hourly):
    resource: Text = Field(description="Name or PTID.")


class Awards(ResourceHour):
    other_spellings: ClassVar[Mapping[str, str]] = {**Hourly.other_spellings, "id": "resource", "bus": "resource"}

    resource: Text = Field(description="A supplier, a load bus, or a transaction's id.")
    energy_mw: MW | None = Field(None, description="Supplied, bought or moved; negative when a supplier withdraws.")
    spin_10_mw: MW | None = None
    non_sync_10_mw: MW | None = None
    spin_30_mw: MW | None = None
    non_sync_30_mw: MW | None = None
    regulation_mw: MW | None = None
    role: Annotated[str, choice("load", "virtual_load", "virtual_supply", "transaction")] | None = Field(
        None, description="Of what is not a supplier, so that `settle` knows who pays without a registration."
    )
    committed: Flag | None = Field(None, description="Default: whether it has energy, spinning reserve or regulation.")
    emergency_limits: Flag | None = Field(None, description="The run used UOLe in place of UOLn.")


class DayAheadSchedule(Awards):
    """A Day-Ahead award."""

    other_spellings: ClassVar[Mapping[str, str]] = {**Awards.other_spellings, "mw": "energy_mw"}


class AmbientForecast(ResourceHour):
    """The expected value of the variable on a unit's ambient curve."""

    value: Number


class Derate(ResourceHour):
    """Capacity reported to NYISO as out of service for the Day-Ahead Market."""

    derated_mw: MW = Field(description="The MW lost.")


class ScheduleChange(ResourceHour):
    """A CLR's or ELR's schedule, as changed after the Day-Ahead Market."""

    modified_mw: MW = Field(description="The new schedule. For a derate, also the new upper limit.")
    requested_by: Annotated[str, choice("supplier", "ISO")] = "supplier"
    submitted_at: Time | None = Field(None, description="When the request was, or will be, sent.")


class SreCommitment(ResourceHour):
    """Hours for which Supplemental Resource Evaluation committed a unit."""

    committed: Flag = Field(True, description="False states that the day has no such commitment.")
    cause: SreCause | None = None
    aborted: Flag | None = Field(None, description="A long start-up that NYISO ordered and then called off.")
    lost_resource: Text | None = None


class DemandCall(ResourceHour):
    """Hours in which NYISO called on a demand response program, in the resource's area."""

    program: Annotated[str, choice("SCR", "EDRP", "none")] = Field(description="`none` states that no call was made.")
    reduction_mw: MW | None = Field(None, description="What the resource delivered, for settlement.")
    to_avoid_shortage: Flag | None = Field(None, description="The call was made to avoid a shortage of reserves.")
