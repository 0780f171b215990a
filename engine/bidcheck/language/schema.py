"""What a rule file may hold."""

from collections.abc import Iterable
from datetime import date
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, StringConstraints, model_validator

from bidcheck.facts.fields import Day, Flag, Many, Model, Text, choice, field_name
from bidcheck.facts.kinds import KINDS

SEVERITIES = ("reject", "breach", "warning", "notice")
_OF_A_FINDING = {"severity", "message", "fix", "report_if_unsure", "doubt", "fault", "at_stake_mw"}
Name = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]
Conditions = Annotated[list[Text], BeforeValidator(lambda value: value if isinstance(value, list) else [value])]


class Dated(Model):
    first_day: Day | None = Field(None, alias="from", description="The first Dispatch Day on which this holds.")
    last_day: Day | None = Field(None, alias="until", description="The last Dispatch Day on which this holds.")

    @model_validator(mode="after")
    def _runs_forward(self) -> Self:
        if self.first_day and self.last_day and self.last_day < self.first_day:
            raise ValueError("`until` is before `from`")
        return self

    def overlaps(self, other: "Dated") -> bool:
        first = max(self.first_day or date.min, other.first_day or date.min)
        return first <= min(self.last_day or date.max, other.last_day or date.max)


class Bound(Model):
    at_least: Text | None = None
    at_most: Text | None = None


class RuleEntry(Dated):
    """A rule either derives facts or requires something."""

    id: Annotated[str, StringConstraints(pattern=r"^[A-Za-z0-9][A-Za-z0-9_.-]{0,99}$")]
    title: Text | None = Field(None, description="What the rule demands.")
    fault: Text | None = Field(None, description="The title of a finding: what is wrong, in a few words.")
    cite: Text = Field(description="The section that the rule rests on.")
    note: Text | None = Field(None, description="How the text was read.")
    assumption: Text | None = Field(None, description="What was assumed where the text is silent. A reviewer decides.")
    kinds: Many[Annotated[str, choice(*KINDS)]] = Field(alias="for", min_length=1)
    when: Conditions = Field([], description="All must hold for the rule to apply.")
    derive: dict[Name, Text] | None = None
    bounds: dict[Name, Bound] = Field({}, description="What a derived amount lies between, even where it is unknown.")
    require: Conditions | None = Field(None, description="All must hold, or there is a finding.")
    severity: Annotated[str, choice(*SEVERITIES)] = "reject"
    report_if_unsure: Flag = Field(False, description="Give an uncertain finding when `when` is unknown.")
    report_when: Conditions = Field([], description="Give it where all of these hold, and not where `require` fails.")
    doubt: Text | None = Field(None, description="Why the source may be wrong. The finding is then not certain.")
    doubt_when: Conditions = Field([], description="The doubt holds only where all of these may.")
    at_stake_mw: Text | None = Field(None, description="How many MW a finding concerns, such as a shortfall.")
    message: Text | None = None
    fix: Text | None = None

    @property
    def logic_text(self) -> str:
        """Its conditions and definitions as one text, to be searched."""
        return " ".join([*self.when, *(self.require or ()), *(self.derive or {}).values()])

    @model_validator(mode="after")
    def _derives_or_requires(self) -> Self:
        if bool(self.derive) == bool(self.require):
            raise ValueError("a rule has either `derive` or `require`")
        if self.require and not (self.message or self.title):
            raise ValueError("a rule with `require` needs a `message` or a `title`")
        if self.doubt_when and not self.doubt:
            raise ValueError("`doubt_when` needs a `doubt` that says why")
        if self.report_when and not self.report_if_unsure:
            raise ValueError("`report_when` needs `report_if_unsure: true`")
        if self.bounds and (self.require or self.when or self.first_day or self.last_day):
            raise ValueError("`bounds` always hold, so they belong to a rule with `derive`, and no `when` or dates")
        if self.derive and (stray := _OF_A_FINDING & self.model_fields_set):
            raise ValueError(f"`{min(stray)}` belongs to a rule with `require`")
        return self


class DatedValue(Dated):
    value: Text
    source: Text | None = None


class Parameter(Model):
    unit: Text | None = Field(None, description="minutes, time of day, date, text, or a number's unit.")
    source: Text | None = None
    description: Text | None = None
    values: list[DatedValue] = Field(min_length=1, description="`value: X` is short for one undated value.")

    @classmethod
    def prepared(cls, given: Any) -> Any:
        if isinstance(given, str):
            return {"values": [{"value": given}]}
        if isinstance(given, dict) and {"value", "values"} & set(map(field_name, given)) == {"value"}:
            dated = ("value", "from", "until")
            rest = {key: value for key, value in given.items() if field_name(key) not in dated}
            return rest | {"values": [{key: value for key, value in given.items() if key not in rest}]}
        return given


class Table(Model):
    source: Text | None = None
    description: Text | None = None
    key_names: list[Name] = Field([], alias="keys", description="What a lookup gives, in order.")
    columns: dict[Name, Text] = Field({}, description="Each column's unit: text, flag, date, or a number's unit.")
    rows: list[dict[str, Text | list[Text] | None]] = []


class Source(Model):
    """A text that rules cite."""

    title: Text
    age: Text = Field(description="What is known of its age, in words.")
    dated: Day | None = None
    may_be_outdated: Flag = Field(
        False, description="It is old, undated or not in hand, so a reviewer must confirm it."
    )


class RuleFile(Model):
    """A file is this mapping, or just the list of its rules."""

    parameters: dict[Name, Parameter] = {}
    tables: dict[Name, Table] = {}
    rules: list[RuleEntry] = []
    terms: dict[str, Text] = Field({}, description="The words for facts, in reports and reviews.")
    sources: dict[str, Source] = Field({}, description="By the words with which a citation begins.")


def first_overlap(versions: Iterable[Dated]) -> tuple[int, int] | None:
    """The positions of the first two versions that are in force on the same day."""
    listed = list(versions)
    pairs = ((early, late) for late in range(len(listed)) for early in range(late))
    return next(((early, late) for early, late in pairs if listed[early].overlaps(listed[late])), None)
