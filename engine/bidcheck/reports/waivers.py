"""Waivers: findings that stay visible but no longer fail a run."""

from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from pydantic import Field, ValidationError

from bidcheck.errors import InputError, Problem, quoted, suggestion
from bidcheck.facts import calendar
from bidcheck.facts.fields import Many, Text, causes, field_name, path_text
from bidcheck.facts.registry import Registry
from bidcheck.files.documents import LinedList, line_of, load_documents
from bidcheck.files.sources import file_source
from bidcheck.files.text import decode
from bidcheck.language.schema import Dated
from bidcheck.limits import Limits
from bidcheck.tabular import Cells, Table
from bidcheck.tabular.masks import (
    both,
    shortened,
)


class Waiver(Dated):
    rule: Many[Text] = Field(min_length=1)
    resource: Many[Text] | None = Field(None, description="Default: every resource.")
    reason: Text

    def covers(self, day: int) -> bool:
        return (self.first_day or date.min) <= calendar.day_date(day) <= (self.last_day or date.max)


def _listed(document: object) -> object:
    """A file is the list of its waivers, bare or under the key `waivers`."""
    keys = [key for key in document if key != "$schema"] if isinstance(document, dict) else []
    return document[keys[0]] if isinstance(document, dict) and list(map(field_name, keys)) == ["waivers"] else document


@dataclass
class Waivers:
    entries: list[tuple[str, Waiver]] = field(default_factory=list)  # each with its file and line
    _used: set[int] = field(default_factory=set)

    @classmethod
    def load(cls, path: Path, rule_ids: Collection[str]) -> "Waivers":
        name, waivers, problems = str(path), cls(), []
        by_lower_case = {rule.lower(): rule for rule in rule_ids}
        for document in load_documents(name, decode(name, file_source(path).content(Limits())), Limits()):
            if (listed := _listed(document)) is None:
                continue
            if not isinstance(listed, LinedList):
                raise InputError(
                    Problem(name, 1, "expected a list of waivers, each with rule, resource, from, until, reason")
                )
            for written, line in zip(listed, listed.lines, strict=True):
                try:
                    waiver = Waiver.model_validate(written)
                except ValidationError as error:
                    problems += [
                        Problem(name, line_of(written, at, line), cause, path_text(at)) for at, cause in causes(error)
                    ]
                    continue
                rules = [rule if rule in rule_ids else by_lower_case.get(rule.lower(), rule) for rule in waiver.rule]
                unknown = (rule for rule in rules if rule not in rule_ids)
                problems += [
                    Problem(name, line, f"unknown rule {quoted(rule)}{suggestion(rule, rule_ids)}") for rule in unknown
                ]
                waivers.entries.append((f"{name}:{line}", waiver.model_copy(update={"rule": rules})))
        if problems:
            raise InputError(*problems)
        return waivers

    def applied(self, findings: Table, registry: Registry) -> Table:
        """The findings with a column `waived`: the reason of the first waiver that covers each."""
        reasons = Cells(findings.height, None)
        parties = findings["subject"].mapped(registry.party) if self.entries else reasons
        for position, (_, waiver) in reversed(list(enumerate(self.entries))):
            covered = findings["rule"].is_in(waiver.rule)
            if waiver.resource:
                covered = both(covered, parties.is_in(set(map(registry.party, waiver.resource))))
            if waiver.first_day or waiver.last_day:
                covered = both(covered, findings["day"].mapped(waiver.covers).is_true)
            if (covered := shortened(covered)) is not False:
                self._used.add(position)
                reasons = Cells(findings.height, waiver.reason).chosen(covered, reasons)
        return findings.with_columns(waived=reasons)

    def unused(self) -> list[str]:
        places = (place for position, (place, _) in enumerate(self.entries) if position not in self._used)
        return [f"{place}: this waiver covers no finding" for place in places]
