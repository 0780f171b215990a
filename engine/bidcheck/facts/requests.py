"""What participants send to NYISO about bids that it already holds, and NYISO's record of a contract."""

from collections.abc import Mapping
from typing import Annotated, ClassVar

from pydantic import Field

from bidcheck.facts.fields import Flag, Hourly, Market, Model, Text, Time, choice

BID_KINDS = ("supply_bid", "load_bid", "transaction")
BidKind = Annotated[str, choice(*BID_KINDS, aliases={f"{kind}s": kind for kind in BID_KINDS})]
GoesOn = Annotated[Flag | None, Field(description="NYISO goes on with the file, even if it does not hold this bid.")]
CONTRACT_PREFIX = "transaction "  # keeps NYISO's number for a contract apart from a PTID with the same digits


class Deletion(Hourly):
    """Withdraws the bid that stands for each of its hours."""

    other_spellings: ClassVar[Mapping[str, str]] = {**Hourly.other_spellings, "bus": "resource", "id": "resource"}

    resource: Text = Field(description="A supplier, a load bus, or a transaction's id.")
    deletes: BidKind = Field(description="The kind of bid.")
    market: Market = "DA"
    submitted_at: Time | None = Field(None, description="When the deletion was, or will be, sent.")
    bid_id: Text | None = Field(None, description="NYISO's number for the bid, of one hour.")
    process_unidentified: GoesOn = None


class DeletionById(Model):
    """Withdraws the bid that has this number. A download or response among the inputs says which bid that is."""

    bid_id: Text
    deletes: BidKind = Field(description="The kind of bid.")
    submitted_at: Time | None = Field(None, description="When the deletion was, or will be, sent.")
    process_unidentified: GoesOn = None


class Refusal(Hourly):
    """A row of a response or download that failed NYISO's validation."""

    resource: Text
    refuses: BidKind
    market: Market = "DA"
    message: Text


class Confirmation(Model):
    """A party's agreement to a transaction bid, or its refusal."""

    reference: Text = Field(description="The bid's number, or else the contract's.")
    confirmed: Flag
    bid_id: Text | None = None
    transaction_id: Text | None = None
    bid_hour: Time | None = Field(None, description="When the bid's hour begins.")
    submitted_at: Time | None = Field(None, description="When the confirmation was, or will be, sent.")
    process_unidentified: GoesOn = None


class Contract(Model):
    """NYISO's record of an internal transaction, which all its hourly bids share."""

    user_reference: Text = Field(description="The transaction's `id`.")
    transaction_id: Text = Field(description="NYISO's number for it.")
    poi: Text | None = None
    pow: Text | None = None
    source_owner: Text | None = None
    sink_owner: Text | None = None
