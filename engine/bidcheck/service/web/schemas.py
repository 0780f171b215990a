"""The shapes of requests and replies, for the OpenAPI document."""

from datetime import date, datetime
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from bidcheck.book.fates import Omission
from bidcheck.book.notes import Unordered
from bidcheck.errors import Problem
from bidcheck.facts.notation import DAY_AFTER_LAST, FIRST_DAY
from bidcheck.facts.readings import Reading, Unread
from bidcheck.facts.tables import InputFile
from bidcheck.reports.incidents import Incident
from bidcheck.reports.report import Coverage, Finding, Gaps, Summary, Unchecked
from bidcheck.settlement.statement import Determination
from bidcheck.uploading.contents import Holding

Record = Annotated[dict[str, Any], Field(description="A record in bidcheck's own input format.")]
PlainText = Annotated[str, Field(max_length=2_000, pattern=r"^[^\x00]*$")]


class RuleSetName(BaseModel):
    digest: str


class CheckReport(BaseModel):
    id: str
    format: int
    ruleset: RuleSetName
    status: int = Field(description="As the command line's exit status: 0 passed, 1 failed, 2 unusable input.")
    verdict: str
    checked_at: datetime | None
    filters: str
    summary: Summary
    gaps: Gaps = Field(default_factory=Gaps)
    inputs: list[InputFile]
    reading: list[Reading] = []
    errors: list[Problem]
    notes: list[str]
    unchecked: list[Unchecked]
    period: dict[str, date] | None = None
    needs_in_words: dict[str, str] = Field({}, description="For each unchecked rule.")
    coverage: list[Coverage] = []
    incidents: list[Incident] = []
    findings: list[Finding]


class Account(BaseModel):
    format: int
    status: int = Field(description="2 if something cannot be read, and otherwise 0.")
    reading: list[Reading]
    gaps: dict[Literal["unread"], list[Unread]]
    errors: list[Problem]
    notes: list[str]


class ProblemDetails(BaseModel):
    type: str
    title: str
    status: int
    detail: str
    errors: list[Problem] = []
    id: str | None = Field(None, description="Of the logged decision, if some rows could be checked.")
    report: CheckReport | None = None


class ListedBid(BaseModel):
    kind: str
    subject: str
    party: str
    market: str
    hour: datetime
    file: str
    line: int
    history: bool
    record: Record


class Bids(BaseModel):
    bids: list[ListedBid]
    complete: bool


class ExportedUpload(BaseModel):
    template: str
    rows: int
    text: str = Field(description="The whole file. USERID and PASSWORD are empty.")
    holds: list[Holding] = []


class Export(BaseModel):
    uploads: list[ExportedUpload] = Field(description="In the order of sending.")
    left_out: list[Omission] = Field([], description="Each record or field of the input that is not in them.")
    report: CheckReport


class Unit(BaseModel):
    party: str
    subject: str
    kind: str = Field(description="Of the bids that it makes.")


class Award(BaseModel):
    party: str
    hour: datetime
    energy_mw: float


class Day(BaseModel):
    day: date
    hours: list[datetime]
    units: list[Unit]
    bids: list[ListedBid]
    awards: list[Award]
    findings: list[Finding]
    unordered: list[Unordered] = Field([], description="Hours whose bid is in doubt, since inputs disagree.")


class ColumnMapText(BaseModel):
    text: str


class SavedColumnMap(ColumnMapText):
    name: str
    recorded_at: datetime
    caller: str


class ColumnMaps(BaseModel):
    maps: list[SavedColumnMap]


class DecisionHeading(BaseModel):
    id: str
    organisation: str
    sequence: int
    recorded_at: datetime
    caller: str
    action: Literal["check", "export", "submission", "application", "ruling", "context", "response", "deletion"]
    ruleset: str
    status: int
    bids: int
    rejected: int
    in_breach: int
    first_day: date | None
    last_day: date | None
    resources: list[str]
    rules: list[str]
    previous_hash: str
    hash: str


class Decisions(BaseModel):
    decisions: list[DecisionHeading]
    next_before: int | None = Field(description="Pass as `before` for the next page.")


class Decision(DecisionHeading):
    facts: dict[str, list[Record]]
    report: CheckReport


class Replay(BaseModel):
    id: str
    same: bool
    differences: list[str]
    report: CheckReport


class Stored(BaseModel):
    stored: dict[str, int] = Field(description="Records or hours kept, by kind.")


class Forgotten(BaseModel):
    forgotten: int


class Registration(BaseModel):
    name: str
    versions: list[Record]


class Registrations(BaseModel):
    resources: list[Registration]


class Application(BaseModel):
    id: str
    resource: str
    status: Literal["submitted", "approved", "refused"]
    submitted_at: datetime
    submitted_by: str
    check_id: str
    effective: date | None
    decided_at: datetime | None
    decided_by: str | None
    reason: str | None
    application: Record


class Applications(BaseModel):
    applications: list[Application]


class SubmittedApplications(Applications):
    report: CheckReport


class Ruling(BaseModel):
    model_config = ConfigDict(extra="forbid")

    status: Literal["approved", "refused"]
    effective: date = Field(ge=FIRST_DAY, lt=DAY_AFTER_LAST, description="The first Dispatch Day it holds for.")
    reason: PlainText | None = None
    supersede: bool = Field(False, description="With a reason: take the place of an earlier decision.")


class Deadline(BaseModel):
    id: str
    name: str
    cite: str
    closes_at: datetime
    day: date
    hour: datetime | None = Field(description="Null if the deadline is for the whole day.")


class Deadlines(BaseModel):
    now: datetime
    deadlines: list[Deadline]


class Identity(BaseModel):
    organisation: str
    name: str
    roles: list[str]


class Health(BaseModel):
    status: Literal["ok"]
    ruleset: str


class Job(BaseModel):
    id: str
    caller: str
    run: str
    ruleset: str
    submitted_at: datetime
    state: Literal["queued", "running", "done", "failed"]
    finished_at: datetime | None
    outcome: str | None = Field(description="The schedule's headline, or why the run failed.")


class Jobs(BaseModel):
    schedules: list[Job]


class Schedule(BaseModel):
    """Its other members are schedules and prices in bidcheck's own input format."""

    model_config = ConfigDict(extra="allow")

    format: int
    run: str
    status: str
    objective: float | None = Field(description="The total bid cost.")
    gap: float | None
    ruleset: RuleSetName
    report: dict[str, Any] = Field(
        description="Periods, series, actions, faults, violations, bids left out, and notes."
    )


class JobInFull(Job):
    schedule: Schedule | None


class Total(BaseModel):
    party: str
    charge: str
    mwh: float | None
    amount: float = Field(description="Dollars, positive when paid to the party.")
    cite: str
    estimate: bool


class StatementLine(Total):
    subject: str
    hour: datetime
    price: float | None
    basis: str = Field(description="Where the price is from, or an estimate's formula.")


class Statement(BaseModel):
    format: int
    ruleset: RuleSetName
    total: float = Field(description="Without the estimates.")
    estimated_total: float
    totals: list[Total]
    lines: list[StatementLine]
    determinations: list[Determination]
    notes: list[str]
    reading: list[Reading] = []
